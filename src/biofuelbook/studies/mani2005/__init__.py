"""Mani (2005): drying, grinding and densifying biomass, and the choice of a dryer fuel."""

from biofuelbook.studies.mani2005.burner import FUELS
from biofuelbook.studies.mani2005.factors import grid
from biofuelbook.studies.mani2005.impacts import potentials, scenario_impacts
from biofuelbook.studies.mani2005.inventories import inventory
from biofuelbook.studies.mani2005.materials import INPUTS
from biofuelbook.studies.mani2005.milling import MATERIALS
from biofuelbook.studies.mani2005.pelleting import GRINDS, pressed
from biofuelbook.studies.mani2005.plant_costs import estimated_costs
from biofuelbook.studies.mani2005.plants import alfalfa_dryer, fuel_burner, sawdust_dryer
from biofuelbook.studies.mani2005.ranking import criteria, decision_matrix
from biofuelbook.studies.mani2005.scenarios import SCENARIOS

__all__ = [
    "FUELS",
    "GRINDS",
    "INPUTS",
    "MATERIALS",
    "SCENARIOS",
    "alfalfa_dryer",
    "criteria",
    "decision_matrix",
    "estimated_costs",
    "fuel_burner",
    "grid",
    "inventory",
    "potentials",
    "pressed",
    "sawdust_dryer",
    "scenario_impacts",
]
