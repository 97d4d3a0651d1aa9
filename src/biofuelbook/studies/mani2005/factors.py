"""Emission factors in kg, three ways: as printed, as the thesis used them, and corrected.

Each set maps a source to its factors by pollutant. A factor that is not known is left out.
"""

from functools import cache

import numpy as np
import pandas as pd

from biofuelbook.models.emissions import grid_factors
from biofuelbook.studies.inputs import Inputs, once_per_inputs
from biofuelbook.studies.mani2005.materials import INPUTS

POLLUTANTS = (
    "CO2",
    "CO",
    "SOx",
    "NOx",
    "CH4",
    "NH3",
    "Terpene",
    "VOC",
    "PM",
    "N2O",
    "HCl",
    "HF",
    "Benzene",
    "Formaldehyde",
)
Factors = dict[str, dict[str, float]]

#: The factors that had to be fitted: for each source, the scenario and the pollutants.
FITTED = {
    "Diesel production": ("Gas", ("CH4", "VOC", "N2O", "HCl", "HF", "Benzene", "Formaldehyde")),
    "Diesel use": ("Gas", ("CO2", "CO", "SOx", "NOx", "PM")),
    "Coal production": ("Coal", ("CO", "CH4", "NH3", "VOC", "PM", "N2O")),
    "Coal flue": ("Coal", ("CO2", "CO", "SOx", "NOx", "CH4", "NH3", "VOC", "PM", "HCl", "HF")),
    "Gas production": ("Gas", ("PM", "N2O", "Benzene")),
    "Gas flue": ("Gas", ("CO", "NOx", "NH3", "PM")),
    "Wood flue": ("Pellets", ("CO", "SOx", "NOx", "Benzene")),
}

_KG_PER_LB, _MJ_PER_MMBTU, _KG_PER_SHORT_TON = 0.45359237, 1055.056, 907.18474
METHANE_KG_PER_M3 = 0.68  # at 15 °C
_METHANE_CO2 = 44.009 / 16.043


def constant_name(source: str, pollutant: str) -> str:
    return f"emission_{source}_{pollutant}".lower().replace(" ", "_")


def _known(values: dict[str, float], unit_kg: float) -> dict[str, float]:
    return {
        name: value * unit_kg
        for name, value in values.items()
        if name in POLLUTANTS and not np.isnan(value)
    }


@once_per_inputs
def _midpoints(inputs: Inputs) -> pd.DataFrame:
    low, high = (inputs.table(f"power-plants-{end}") for end in ("low", "high"))
    unit_kg = np.where(low.index == "CO2", 1e-3, 1e-6)
    return ((low + high) / 2).mul(unit_kg, axis="index")


def grid(mix: dict[str, float] | None = None) -> dict[str, float]:
    """Kilograms per kWh for shares of ``Gas``, ``Hydro``, ``Coal`` and ``Biomass`` plants.

    Each plant is at the middle of its range in Appendix IV. The default is British Columbia's
    mix. The greenhouse gases are all counted as CO2.

    >>> round(grid({"Coal": 0.5, "Gas": 0.5})["CO2"], 3)
    0.718
    """
    hydro = INPUTS.values("assessment")["hydro_percent"] / 100
    return grid_factors(
        {"Hydro": hydro, "Gas": 1 - hydro} if mix is None else mix, _midpoints(INPUTS)
    )


_home_grid = cache(grid)


def wood_flue(inputs: Inputs, column: str, moisture: float) -> dict[str, float]:
    """Appendix IV's factors per kg as fired. The carbon dioxide of wood counts as zero."""
    mj_per_kg = inputs.values("fuels", "Sawdust")["Higher heating value (MJ/kg)"] * (1 - moisture)
    return _known(inputs.values("solid-flue", column), _KG_PER_LB / _MJ_PER_MMBTU * mj_per_kg) | {
        "CO2": 0.0
    }


def gas_flue(inputs: Inputs, m3_per_kg: float) -> dict[str, float]:
    return _known(inputs.values("gas-flue"), m3_per_kg / 1e6)


@once_per_inputs
def printed(inputs: Inputs) -> Factors:
    """Appendix IV, with its units converted."""
    coal, analysis = inputs.values("solid-flue", "Coal (lb/ton)"), inputs.values("fuels", "Coal")
    for pollutant, element in (("CO2", "Carbon"), ("SOx", "Sulphur"), ("PM", "Ash")):
        coal[pollutant] *= analysis[f"{element} (%)"]
    return {
        **{
            f"{column.partition(' (')[0]} production": _known(
                inputs.values("fuel-production", column), 1e-3
            )
            for column in ("Gas (g/kg)", "Coal (g/kg)", "Diesel (g/L)")
        },
        "Diesel use": {},
        "Electricity": _home_grid(),
        "Coal flue": _known(coal, _KG_PER_LB / _KG_PER_SHORT_TON),
        "Gas flue": gas_flue(inputs, 1 / METHANE_KG_PER_M3),
    }


@once_per_inputs
def fitted(inputs: Inputs) -> Factors:
    """The printed factors where the thesis used them, and fitted ones elsewhere."""
    kept = printed(inputs) | {
        "Coal flue": {},
        "Gas flue": gas_flue(inputs, inputs.inferred("emission_gas_m3_per_kg")),
        "Wood flue": {"CO2": 0.0},
    }
    return kept | {
        source: kept[source] | {p: inputs.inferred(constant_name(source, p)) for p in pollutants}
        for source, (_, pollutants) in FITTED.items()
    }


def corrected(inputs: Inputs) -> Factors:
    """The fitted factors, with their unit slips and double counts mended."""
    used, stated = fitted(inputs), printed(inputs)
    density_slip = 1 / METHANE_KG_PER_M3 / inputs.inferred("emission_gas_m3_per_kg")
    return used | {
        # The factors for producing diesel already hold its exhaust.
        "Diesel use": dict.fromkeys(used["Diesel production"], 0.0),
        "Coal flue": used["Coal flue"] | {p: stated["Coal flue"][p] for p in ("HCl", "HF")},
        "Gas flue": {p: kg * density_slip for p, kg in used["Gas flue"].items()}
        | {"CO2": _METHANE_CO2},
    }
