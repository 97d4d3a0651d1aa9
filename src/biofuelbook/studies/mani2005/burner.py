"""The thesis' burner calculation (Table 2.5), with the quirks of its program."""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from biofuelbook.models.combustion import drying_cost_usd_per_t
from biofuelbook.studies.inputs import Inputs

FUELS = ("Natural gas", "Coal", "Sawdust", "Wood pellets")
ELEMENTS = ("Carbon", "Hydrogen", "Oxygen", "Nitrogen", "Sulphur", "Ash")
_METHANE = np.array([0.75, 0.25, 0, 0, 0, 0])

# Each vector is in the order CO2, O2, N2, H2O, SO2.
_GASES = (
    "CO₂ (% by volume)",
    "O₂ (% by volume)",
    "N₂ (% by volume)",
    "H₂O (% by volume)",
    "SO₂ (ppm)",
)
_MOLAR_MASS = np.array([44, 32, 28, 18, 64])
_AIR = np.array([0.003, 0.23, 0.759, 0.008, 0])
_AMBIENT_C = 20


def _molar_cp(kelvin: float) -> np.ndarray:
    """In kJ/(kmol K), from the handbook formulas that the program uses."""
    calories = [
        10.34 + 0.00274 * kelvin - 195_500 / kelvin**2,
        8.27 + 0.000258 * kelvin - 187_700 / kelvin**2,
        6.5 + 0.001 * kelvin,
        8.22 + 0.00015 * kelvin + 1.34e-6 * kelvin**2,
        7.7 + 0.0053 * kelvin - 8.3e-7 * kelvin**2,
    ]
    return np.multiply(4.184, calories, dtype=float)


def burn(
    analysis: np.ndarray,
    hhv_mj_per_kg: float,
    moisture: float,
    efficiency: float,
    gas_c: float,
    *,
    moisture_in_percent: bool = True,
) -> dict[str, float]:
    """Air, hot gas and its composition for a kilogram of fuel, by the program's energy balance."""
    from scipy.optimize import brentq

    carbon, hydrogen, oxygen, nitrogen, sulphur, ash = analysis
    oxygen_needed = carbon * 32 / 12 + hydrogen * 8 + sulphur - oxygen
    added = np.array(
        [carbon * 44 / 12, -oxygen_needed, nitrogen, 9 * hydrogen + moisture, 2 * sulphur]
    )
    # The program puts the moisture in percent into a formula for fractions.
    wet = 100 * moisture if moisture_in_percent else moisture
    fuel_kj = (
        1000 * hhv_mj_per_kg * (1 - moisture) * efficiency
        - 9 * hydrogen * 2442
        + (1.7 * (1 - wet) + 4.184 * wet) * _AMBIENT_C
    )
    # The air is credited with the latent heat of its humidity, which is never paid back.
    air_kj = 1.06 * _AMBIENT_C + _AIR[3] * (2500 + 1.88 * _AMBIENT_C)
    molar_cp = _molar_cp(gas_c + 273.13)

    def mole_fractions(air: float) -> np.ndarray:
        moles = (added + air * _AIR) / _MOLAR_MASS
        return np.asarray(moles / moles.sum())

    def surplus_kj(air: float) -> float:
        mass = added + air * _AIR
        # Its mean molar mass is weighted by mass, and its heat capacity is that of the hot gas.
        kmol = mass.sum() ** 2 / (mass @ _MOLAR_MASS)
        return float(fuel_kj + air * air_kj - (kmol * molar_cp @ mole_fractions(air) + ash) * gas_c)

    stoichiometric = oxygen_needed / _AIR[1]
    air = brentq(surplus_kj, stoichiometric, 2000)
    composition = mole_fractions(air) * [100, 100, 100, 100, 1e6]
    return {
        "Stoichiometric air (kg/kg)": stoichiometric,
        "air": air,
        "gas": air + 1 - ash,
        **dict(zip(_GASES, composition, strict=True)),
    }


def analysis_of(inputs: Inputs, fuel: str) -> tuple[np.ndarray, float]:
    """Mass fractions of the dry fuel, and its higher heating value in MJ/kg."""
    if fuel == FUELS[0]:
        quoted = inputs.values("drying-quoted")
        return _METHANE, quoted["gas_mj_per_t"] / quoted["gas_kg_per_t"]
    column = inputs.values("fuels", fuel)
    return np.array([column[f"{name} (%)"] for name in ELEMENTS]) / 100, column[
        "Higher heating value (MJ/kg)"
    ]


def price_usd_per_t(inputs: Inputs, fuel: str) -> float:
    price = inputs.values("firing", fuel)["Price (USD/t; gas in USD/GJ)"]
    return price * analysis_of(inputs, fuel)[1] if fuel == FUELS[0] else price


def burn_as_stated(inputs: Inputs, fuel: str) -> dict[str, float]:
    setting = inputs.values("firing", fuel)
    return burn(
        *analysis_of(inputs, fuel),
        setting["Moisture (% wet basis)"] / 100,
        setting["Efficiency (%)"] / 100,
        setting["Gas temperature (°C)"],
    )


def burn_as_run(inputs: Inputs, fuel: str, *, moisture_in_percent: bool = True) -> dict[str, float]:
    """Wood analyses are scaled to the wet fuel, and pellets burn at the gas's efficiency."""
    setting = inputs.values("firing", fuel)
    analysis, hhv = analysis_of(inputs, fuel)
    moisture = setting["Moisture (% wet basis)"] / 100
    efficiency = inputs.values("firing", FUELS[0] if fuel == "Wood pellets" else fuel)[
        "Efficiency (%)"
    ]
    return burn(
        analysis * (1 if fuel == "Coal" else 1 - moisture),
        hhv,
        moisture,
        efficiency / 100,
        setting["Gas temperature (°C)"],
        moisture_in_percent=moisture_in_percent,
    )


def _table(
    inputs: Inputs, burnt: Mapping[str, dict[str, float]], ratio: str, gas_kg_per_s: float
) -> pd.DataFrame:
    dryer = inputs.values("single-pass")
    water_kg_per_h = (
        3600 * dryer["feed_kg_per_s"] * (dryer["moisture_percent"] / 100 - dryer["measured_db"])
    )
    table = pd.DataFrame(dict(burnt))
    table.loc["Actual air (kg/kg)"] = table.loc[ratio]
    table.loc["Fuel (kg/h)"] = fuel_kg_per_h = 3600 * gas_kg_per_s / table.loc["gas"].to_numpy()
    prices = [price_usd_per_t(inputs, fuel) for fuel in FUELS]
    table.loc["Drying cost (USD per t of water)"] = np.asarray(
        drying_cost_usd_per_t(fuel_kg_per_h, prices, water_kg_per_h)
    )
    return table


def table_2_5(inputs: Inputs) -> pd.DataFrame:
    """The program with printed inputs. None is printed for gas, so only Eq 2.2 applies to it."""
    burnt = {fuel: burn_as_stated(inputs, fuel) for fuel in FUELS}
    table = _table(inputs, burnt, "air", inputs.values("programs", "Single pass")["gas_kg_per_s"])
    table.loc[~table.index.str.startswith(("Stoichiometric", "SO₂")), FUELS[0]] = np.nan
    return table


def table_2_5_reconstructed(inputs: Inputs) -> pd.DataFrame:
    burnt = {fuel: burn_as_run(inputs, fuel) for fuel in FUELS}
    return _table(inputs, burnt, "gas", inputs.inferred("burner_gas_kg_per_s"))


def text(inputs: Inputs) -> dict[str, float]:
    analysis, hhv = analysis_of(inputs, "Coal")
    analysis[ELEMENTS.index("Sulphur")] = (
        inputs.values("drying-quoted")["low_sulphur_percent"] / 100
    )
    setting = inputs.values("firing", "Coal")
    burnt = burn(
        analysis,
        hhv,
        setting["Moisture (% wet basis)"] / 100,
        setting["Efficiency (%)"] / 100,
        setting["Gas temperature (°C)"],
    )
    return {"SO₂ from coal with 0.4 % sulphur (ppm)": burnt["SO₂ (ppm)"]}
