"""Mani (2005): drying, grinding and densifying biomass, and the choice of a dryer fuel."""

from biofuelbook.studies.mani2005.burner import FUELS
from biofuelbook.studies.mani2005.materials import INPUTS
from biofuelbook.studies.mani2005.milling import MATERIALS
from biofuelbook.studies.mani2005.pelleting import GRINDS, pressed
from biofuelbook.studies.mani2005.plants import alfalfa_dryer, fuel_burner, sawdust_dryer

__all__ = [
    "FUELS",
    "GRINDS",
    "INPUTS",
    "MATERIALS",
    "alfalfa_dryer",
    "fuel_burner",
    "pressed",
    "sawdust_dryer",
]
