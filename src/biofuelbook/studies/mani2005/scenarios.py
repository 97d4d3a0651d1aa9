"""Chapter 5: the seven plants, and their energy (Table 5.5). Amounts are per tonne of pellets."""

import numpy as np
import pandas as pd

from biofuelbook.studies.inputs import Inputs, once_per_inputs
from biofuelbook.studies.mani2005.materials import INPUTS

#: The thesis' scenarios 1 to 7, named after their dryer fuel.
SCENARIOS = ("Pellets", "Wet sawdust", "Dry sawdust", "Coal", "Gas", "No dryer", "Princeton")
KWH, DIESEL, FUEL = "Electricity (kWh/t)", "Diesel (L/t, printed as L/h)", "Fuel (kg/t)"
ENERGY_PARTS = ("Electricity", "Fuel", "Diesel")
_VEHICLES = ("Front end loader", "Fork lift", "Dump truck")
_KW_PER_HP, _KW_PER_METRIC_HP = 0.7457, 0.736


def heat_constant(scenario: str) -> str:
    return f"energy_{scenario.lower().replace(' ', '_')}_mj_per_kg"


def _energy(inputs: Inputs, fuel_mj_per_kg: list[float], diesel_mj_per_l: float) -> pd.DataFrame:
    kwh, fuel, diesel = (inputs.row("scenarios", row) for row in (KWH, FUEL, DIESEL))
    parts = np.array([3.6 * kwh, fuel * fuel_mj_per_kg, diesel * diesel_mj_per_l])
    return pd.DataFrame(
        [*parts, parts.sum(axis=0)], index=[*ENERGY_PARTS, "Total"], columns=SCENARIOS
    )


def table_5_5(inputs: Inputs) -> pd.DataFrame:
    """With Table 2.1's heating values, as fired. None is printed for gas, shavings or diesel."""

    def as_fired(fuel: str, moisture_percent: float) -> float:
        return inputs.values("fuels", fuel)["Higher heating value (MJ/kg)"] * (
            1 - moisture_percent / 100
        )

    wet = dict(
        zip(
            ("pellets", "sawdust"),
            (
                inputs.values("firing", f)["Moisture (% wet basis)"]
                for f in ("Wood pellets", "Sawdust")
            ),
            strict=True,
        )
    )
    dried = inputs.values("assessment")["dried_moisture_percent"]
    wood = [
        as_fired("Wood pellets", wet["pellets"]),
        as_fired("Sawdust", wet["sawdust"]),
        as_fired("Sawdust", dried),
    ]
    return _energy(inputs, [*wood, as_fired("Coal", 0), np.nan, 0, np.nan], np.nan)


@once_per_inputs
def table_5_5_reconstructed(inputs: Inputs) -> pd.DataFrame:
    """Princeton's shavings carry the heating value of coal."""
    coal = inputs.values("fuels", "Coal")["Higher heating value (MJ/kg)"]
    pellets, wet, dry, gas = (inputs.inferred(heat_constant(SCENARIOS[i])) for i in (0, 1, 2, 4))
    return _energy(
        inputs, [pellets, wet, dry, coal, gas, 0, coal], inputs.inferred("energy_diesel_mj_per_l")
    )


def corrected_energy(inputs: Inputs = INPUTS) -> pd.DataFrame:
    """Table 5.5 with each plant's own diesel, and shavings as dry sawdust."""
    table = table_5_5_reconstructed(inputs).copy()
    shavings = inputs.values("scenarios", "Princeton")[FUEL] * inputs.inferred(
        heat_constant("Dry sawdust")
    )
    table.loc["Fuel", "Princeton"] = shavings
    table.loc["Total"] = table.loc[list(ENERGY_PARTS)].sum()
    return table


def _rates(inputs: Inputs, left_out: tuple[str, ...], kw_per_hp: float) -> dict[str, float]:
    hp = inputs.values("motors", "Power (hp)")
    output = inputs.values("scenarios", "Coal")["Pellets (t/h)"]
    motors = sum(power for name, power in hp.items() if name not in (*_VEHICLES, *left_out))
    diesel_l_per_h = 0.73 * 0.305 * kw_per_hp * sum(hp[name] for name in _VEHICLES)  # Eq 5.1
    return {
        "Electricity, from Table 5.1 (kWh/t)": motors * kw_per_hp / output,
        "Diesel, from Eq 5.1 (L/t)": diesel_l_per_h / output,
    }


def rates(inputs: Inputs) -> dict[str, float]:
    """The rates of the 7.8 t/h plants, from the tables that they should follow from."""
    output = inputs.values("scenarios", "Coal")["Pellets (t/h)"]
    burnt = inputs.values("burner-rates", "Fuel (kg/h)")
    fuels = {
        f"{name}, from Table 2.5 (kg/t)": kg_per_h / output for name, kg_per_h in burnt.items()
    }
    return _rates(inputs, (), _KW_PER_HP) | fuels


def rates_reconstructed(inputs: Inputs) -> dict[str, float]:
    name = "Electricity, from Table 5.1 (kWh/t)"
    return {name: _rates(inputs, ("Conveyors and elevators",), _KW_PER_METRIC_HP)[name]}
