"""Chapter 5: what the text says of energy, emissions and cost."""

import numpy as np
import pandas as pd

from biofuelbook.studies.inputs import Inputs
from biofuelbook.studies.mani2005.factors import POLLUTANTS
from biofuelbook.studies.mani2005.impacts import potentials, scenario_impacts
from biofuelbook.studies.mani2005.inputs import SCENARIOS
from biofuelbook.studies.mani2005.inventories import SOURCES, fitted_masses
from biofuelbook.studies.mani2005.scenarios import KW_PER_HP, drying_percent, motors_hp


def on_energy(inputs: Inputs) -> dict[str, float | str]:
    """Statements on energy, checked against Tables 5.1 and 5.5. The mills run at full power."""
    energy, motors = inputs.table("energy").T, motors_hp(inputs)
    mj_per_hp = 3.6 * KW_PER_HP / inputs.values("scenarios", "Coal")["Pellets (t/h)"]

    def is_typical(step: str, *mj_per_t: float) -> bool:
        least, most = inputs.row("typical-energy", step)
        return all(least <= value <= most for value in mj_per_t)

    claims = {
        "Heat of the six dryers is within 300 to 3500 MJ/t": is_typical(
            "Drying", *energy["Fuel"].drop("No dryer")
        ),
        "The hammer mill is within 100 to 180 MJ/t": is_typical(
            "Grinding", motors["Hammer mill"] * mj_per_hp
        ),
        "The pellet mill is within 100 to 300 MJ/t": is_typical(
            "Densification", motors["Pellet mill"] * mj_per_hp
        ),
        "Electricity is the same for the five fuels": len(set(energy["Electricity"][:5])) == 1,
        "Diesel energy is the same for the five fuels": len(set(energy["Diesel"][:5])) == 1,
    }
    second = str(energy["Total"].nsmallest(2).index[-1])
    return {
        **{claim: "yes" if holds else "no" for claim, holds in claims.items()},
        "Second least energy": second if second == "Princeton" else second.lower(),
        "Drying's share of the energy in the conclusions, lowest (%)": min(drying_percent(inputs)),
    }


def on_emissions(inputs: Inputs) -> dict[str, float | str]:
    """Statements, checked against the thesis' own tables."""
    table, energy = scenario_impacts("published"), inputs.table("energy")
    coal, gas = (inputs.values("largest-shares", name) for name in ("Coal flue", "Gas production"))
    emitted = inputs.table("inventory")
    gases = emitted.loc[["CO2", "SOx", "HF", "HCl"], ["Pellets", "Coal", "Gas"]]
    smog = emitted.drop(columns="No dryer").mul(potentials()["Smog"], axis="index")
    worst = str(table.idxmax().mode()[0]).lower()

    def first(values: pd.Series, count: int = 1) -> str:
        return ", ".join(values.nlargest(count).index).lower()

    return {
        "Most heat": first(energy.T["Fuel"]),
        "Least energy": first(-energy.T["Total"]),
        "Drying's share of the energy, lowest (%)": min(drying_percent(inputs)),
        "Most CO2": first(emitted.T["CO2"], 2),
        "Flue gas's share of five coal emissions, lowest (%)": float(pd.Series(coal).min()),
        "Production's share of three gas emissions, lowest (%)": float(pd.Series(gas).min()),
        "Most climate impact": first(table["Climate"], 2),
        "Least smog": first(-table["Smog"]),
        "Highest in most impacts": worst,
        "Coal gives more CO2, SOx, HF and HCl than pellets or gas": (
            "yes" if (gases.T.idxmax() == "Coal").all() else "no"
        ),
        "Largest part of the smog of the six plants that dry": ", ".join(
            smog.idxmax().unique()
        ).lower(),
        "Highest environmental burden in the summary": worst,
        "Highest environmental burden in the conclusions": worst,
    }


def on_emissions_reconstructed(inputs: Inputs) -> dict[str, float | str]:
    """The statements that need the emissions by source."""
    masses = dict(zip(SCENARIOS, np.nan_to_num(fitted_masses(inputs)), strict=True))
    kept = [name not in ("CO2", "Terpene") for name in POLLUTANTS]
    flue = {
        name: masses[name][kept, SOURCES.index("Flue gas")].sum()
        for name in ("Pellets", "Coal", "Gas")
    }
    fuel = masses["Pellets"][:, SOURCES.index("Fuel production")].sum() / masses["Pellets"].sum()
    return {
        "Fuel pellets' share of their plant's emissions (%)": 100 * fuel,
        "Least from the flue of pellets, coal and gas, without CO2 and terpene": min(
            flue, key=flue.__getitem__
        ).lower(),
    }
