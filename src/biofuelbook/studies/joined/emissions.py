"""What a site's plant emits for a dry tonne of pellets, from the roadside to its gate."""

import pandas as pd

from biofuelbook.models.emissions import Inventory, grid_factors
from biofuelbook.models.pellet_plant import PelletPlant
from biofuelbook.studies import mani2005, sultana2010
from biofuelbook.studies.inputs import Inputs, once_per_inputs
from biofuelbook.studies.joined import feedstock
from biofuelbook.studies.joined.heat import Fire
from biofuelbook.studies.joined.money import OUTSIDE
from biofuelbook.studies.joined.site import OWN_FEEDSTOCK, Site
from biofuelbook.studies.mani2005.impacts import coal_metals_toxicity_per_kg
from biofuelbook.studies.mani2005.inputs import DIESEL

_PAPER, _THESIS = sultana2010.INPUTS, mani2005.INPUTS
#: The thesis' scenario that stands for each fuel.
SCENARIO_OF = dict(zip(mani2005.FUELS, ("Gas", "Coal", "Wet sawdust", "Pellets"), strict=True))
SCENARIO_OF[OWN_FEEDSTOCK] = SCENARIO_OF["Sawdust"]
_SO2_PER_SULPHUR = 2


def grid_sources() -> pd.DataFrame:
    """Kilograms of each pollutant for a kWh from each kind of power plant; NaN if none is cited.

    ``CO2`` is all greenhouse gases over the life cycle, as CO2e: the medians of the IPCC's reviews.
    ``SOx`` and ``NOx`` of coal, gas and oil are US means of 2018, at the stack only. All else is
    the middle of the life-cycle ranges in the thesis' Appendix IV.
    """
    return _sources(OUTSIDE)


@once_per_inputs
def _sources(outside: Inputs) -> pd.DataFrame:
    cited = outside.table("site-grid").drop(columns="Citation").T / 1000
    thesis = {name: mani2005.grid({str(name): 1}) for name in _THESIS.table("power-plants-low")}
    both = cited.combine_first(pd.DataFrame(thesis))
    return both.loc[_THESIS.table("power-plants-low").index, cited.columns]


def _grid(site: Site, cautions: list[str]) -> pd.Series:
    sources, whole = grid_sources(), sum(site.grid_mix.values())
    mix = {name: share / whole for name, share in site.grid_mix.items() if share}
    gaps: dict[str, list[str]] = {}
    for name in mix:
        if unknown := ", ".join(sources.index[sources[name].isna()]):
            gaps.setdefault(unknown, []).append(name.lower())
    if gaps:
        listed = "; ".join(f"{what} from {', '.join(names)}" for what, names in gaps.items())
        cautions.append(
            f"Electricity's emissions leave out, for want of a cited factor: {listed}. They are "
            "not zero over the life cycle, so acid rain and toxicity are too low. "
            "The climate impact counts every kind of power plant."
        )
    # A pollutant stays unknown if no source in use has a factor for it.
    known = sources[list(mix)].dropna(how="all").fillna(0)
    blend = pd.Series(grid_factors(mix, known))
    blend["CO2"] = feedstock.given_or(site.grid_kg_co2e_per_kwh, blend["CO2"])
    return blend


def _per_kg_burnt(site: Site, fuel: str) -> pd.Series:
    factors = mani2005.inventory(SCENARIO_OF[fuel]).factors
    kg = factors[["Fuel production", "Flue gas"]].sum(axis="columns", min_count=1)
    if fuel == OWN_FEEDSTOCK and site.is_crop:
        kg.update(pd.Series(OUTSIDE.values("site-straw-flue")) / 1000)
        kg["SOx"] = _SO2_PER_SULPHUR * float(feedstock.as_fuel(site).as_fired["sulphur"])
    return kg


def _sold_dry_share() -> float:
    """Dry matter in one of the thesis' tonnes of pellets."""
    return float(1 - mani2005.fuel_burner("Wood pellets").fuel.moisture)


def diesel_l(site: Site, plant: PelletPlant, t_per_y: float) -> float:
    """For the haul, and for the vehicles in the yard."""
    if site.is_crop:
        yard = _PAPER.values("quoted")["loader_l_per_h"] / _PAPER.values("quoted")["base_t_per_h"]
    else:
        rates = _THESIS.values("scenarios", "Gas")
        per_wet_t = rates[DIESEL] * rates["Pellets (t/h)"] / rates["Feed (t/h)"]
        yard = per_wet_t * float(plant.straw_t_per_t)
    return yard + site.haul_diesel_l_per_t_km * float(plant.straw_t_per_t * plant.haul_km(t_per_y))


def inventory(
    site: Site, dryer: Fire, steam: Fire, kwh: float, diesel: float, cautions: list[str]
) -> Inventory:
    own = mani2005.inventory(SCENARIO_OF[dryer.fuel]).factors
    sources = {
        # The corrected factors for producing diesel include its exhaust.
        "Diesel": (diesel, own["Diesel production"]),
        "Electricity": (kwh, _grid(site, cautions)),
        "Steam": (steam.kg, _per_kg_burnt(site, steam.fuel)),
        "Dryer fuel": (dryer.kg, _per_kg_burnt(site, dryer.fuel)),
        "Dryer dust": (float(dryer.kg > 0), own["Dryer"].where(own.index == "PM", 0)),
    }
    if not site.is_crop:  # Terpenes come from softwood.
        released = (own if dryer.kg else mani2005.inventory("No dryer").factors)["Dryer"]
        sources["Wood"] = (1 / _sold_dry_share(), released.where(own.index == "Terpene", 0))
    elif any(fire.kg and fire.fuel == OWN_FEEDSTOCK for fire in (dryer, steam)):
        cautions.append(
            "The smoke of a burnt crop is rough: all its sulphur leaves as SO2, NOx and dust are "
            "from one test of rice straw with no filter, and the rest is as for wood. Its ash and "
            "chlorine may need a more expensive burner."
        )
    factors = pd.DataFrame({name: kg for name, (_, kg) in sources.items()}, index=own.index)
    return Inventory({name: amount for name, (amount, _) in sources.items()}, factors)


def impacts(emitted: Inventory, fires: tuple[Fire, Fire], warming: str) -> pd.Series:
    potentials = mani2005.potentials()
    if warming == "current":
        current = pd.Series(OUTSIDE.values("site-warming"))
        potentials["Climate"] = current.reindex(potentials.index, fill_value=0.0)
    weighed: pd.Series = emitted.impacts(potentials)
    coal_kg = sum(fire.kg for fire in fires if fire.fuel == "Coal")
    weighed["Toxicity"] += coal_kg * coal_metals_toxicity_per_kg()
    return weighed
