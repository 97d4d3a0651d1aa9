"""Chapter 5: the four impact categories (Appendix V)."""

import pandas as pd

from biofuelbook.models.emissions import Inventory
from biofuelbook.studies.inputs import Inputs
from biofuelbook.studies.mani2005.factors import POLLUTANTS
from biofuelbook.studies.mani2005.inventories import inventory
from biofuelbook.studies.mani2005.materials import INPUTS
from biofuelbook.studies.mani2005.scenarios import FUEL, SCENARIOS

IMPACTS = ("Climate", "Acid rain", "Smog", "Toxicity")
# How the appendix's compounds stand for the inventory's pollutants.
_STANDS_FOR = {
    "SO2": "SOx", "NO2": "NOx", "PM10": "PM", "Methane": "CH4",
    "Terpenes": "Terpene", "Benzenes": "Benzene",
}  # fmt: skip


def table_v_2(inputs: Inputs) -> pd.DataFrame:
    acids = inputs.table("acids")
    protons = acids["Protons"] / acids["Molar mass (kg/mol)"]
    return pd.DataFrame(
        {"Protons (mol/kg)": protons, "Acid rain potential": protons / protons["SO2"]}
    )


def potentials() -> pd.DataFrame:
    """Each pollutant's weight in each impact, for `Inventory.impacts`.

    Climate is in kg of CO2, acid rain in kg of SO2, and toxicity on the appendix's scale. Smog is
    mass times reactivity, since the benchmark of Eq 5.4 is not printed.
    """
    lists = [
        INPUTS.table("warming")["Value"],
        table_v_2(INPUTS)["Acid rain potential"],
        INPUTS.table("reactivities")["Value"],
        INPUTS.table("toxicities")["Value"],
    ]
    columns = [values.rename(_STANDS_FOR).reindex(POLLUTANTS, fill_value=0.0) for values in lists]
    return pd.DataFrame(dict(zip(IMPACTS, columns, strict=True)))


def coal_metals_toxicity_per_kg() -> float:
    """Of the 14 trace elements that have a potential."""
    return float(INPUTS.table("trace-elements").prod(axis="columns", skipna=False).sum())


def scenario_impacts(reading: str = "corrected") -> pd.DataFrame:
    """The impacts of all ``SCENARIOS`` for a tonne of pellets, with coal's trace metals.

    ``reading`` is one of `inventory`'s, or ``"published"`` to start from Table 5.6.
    """
    published, weights = INPUTS.table("inventory"), potentials()
    table = pd.DataFrame(
        {
            name: (
                Inventory({name: 1}, published)
                if reading == "published"
                else inventory(name, reading)
            ).impacts(weights)
            for name in SCENARIOS
        }
    ).T
    table["Toxicity"] += (
        (table.index == "Coal")
        * INPUTS.values("scenarios", "Coal")[FUEL]
        * coal_metals_toxicity_per_kg()
    )
    return table


def text(inputs: Inputs) -> dict[str, float | str]:
    """Statements, checked against the thesis' own tables."""
    table, energy = scenario_impacts("published"), inputs.table("energy")
    coal, gas = (inputs.values("largest-shares", name) for name in ("Coal flue", "Gas production"))
    drying = 100 * (energy.loc["Fuel"] / energy.loc["Total"]).drop("No dryer")

    def first(values: pd.Series, count: int = 1) -> str:
        return ", ".join(values.nlargest(count).index).lower()

    return {
        "Most heat": first(energy.T["Fuel"]),
        "Least energy": first(-energy.T["Total"]),
        "Drying's share of the energy, lowest (%)": float(drying.to_numpy().min()),
        "Most CO2": first(inputs.table("inventory").T["CO2"], 2),
        "Flue gas's share of five coal emissions, lowest (%)": float(pd.Series(coal).min()),
        "Production's share of three gas emissions, lowest (%)": float(pd.Series(gas).min()),
        "Most climate impact": first(table["Climate"], 2),
        "Least smog": first(-table["Smog"]),
        "Highest in most impacts": str(table.idxmax().mode()[0]).lower(),
    }
