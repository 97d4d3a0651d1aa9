"""Chapter 3: grinding energy, and the properties of the grinds."""

import numpy as np
import pandas as pd

from biofuelbook.models._validate import Floats
from biofuelbook.models.replicates import Regression, regress
from biofuelbook.studies.inputs import Inputs
from biofuelbook.studies.mani2005.materials import INPUTS

#: The four materials of the grinding and pelleting tests.
MATERIALS = ("Wheat straw", "Barley straw", "Corn stover", "Switchgrass")
SCREENS_MM = (0.8, 1.6, 3.2)
REPLICATES = 3


def readings(material: str, state: str, inputs: Inputs = INPUTS) -> tuple[np.ndarray, ...]:
    """Screens, and the energy's mean and deviation, for a ``dry`` or ``moist`` material."""
    mean, sd = (
        inputs.row(name, f"{material}, {state}")
        for name in ("grinding-energy", "grinding-deviations")
    )
    return tuple(np.asarray(values)[~np.isnan(mean)] for values in (SCREENS_MM, mean, sd))


def energy_fit(material: str, state: str, degree: int, inputs: Inputs = INPUTS) -> Regression:
    screens, mean, sd = readings(material, state, inputs)
    return regress(np.vander(screens, degree + 1), mean, sd, REPLICATES)


def survey_kwh_per_t(capacity_t_per_h: Floats) -> Floats:
    """Eqs 3.3 and 3.4: the line through a survey of commercial mills."""
    quoted = INPUTS.values("grinding-quoted")
    return quoted["survey_slope"] + quoted["survey_intercept"] / capacity_t_per_h


def wood_chip_kwh_per_t(sieve_mm: Floats) -> Floats:
    """Eq 3.5. Its logarithm must be to base 10: the natural one gives negative energies."""
    quoted = INPUTS.values("grinding-quoted")
    return quoted["chip_slope"] * np.log10(sieve_mm) + quoted["chip_intercept"]


def table_3_2(inputs: Inputs) -> dict[str, float]:
    coarse = inputs.values("grinding-energy", "3.2 mm")
    return {material: coarse[f"{material}, moist"] for material in MATERIALS}


def figure_3_2(inputs: Inputs) -> dict[str, float]:
    r_squared = [energy_fit(material, "dry", 1, inputs).r_squared for material in MATERIALS]
    return {
        "Lowest R² of the four lines": min(r_squared),
        "Highest R² of the four lines": max(r_squared),
    }


def _always(holds: pd.Series | pd.DataFrame | list[bool]) -> str:
    cases = np.ravel(holds)
    return "always" if cases.all() else f"in {cases.sum()} of {cases.size}"


def text(inputs: Inputs) -> dict[str, float | str]:
    energy, grinds = inputs.table("grinding-energy"), inputs.table("grinds")
    dry, moist = (energy.filter(like=s, axis="index").set_axis(MATERIALS) for s in ("dry", "moist"))
    tests = pd.concat([dry, moist], axis="columns", ignore_index=True)
    quoted, lab = inputs.values("grinding-quoted"), table_3_2(inputs)
    ratios = [
        quoted[f"{name}_{end}"] / lab[material]
        for name, material in (("straw", "Wheat straw"), ("switchgrass", "Switchgrass"))
        for end in ("low", "high")
    ]
    curved = [m for m in MATERIALS if m != "Barley straw"]
    rises, falls = (moist - dry).to_numpy().ravel(), np.diff(energy).ravel()
    bulk = grinds["Bulk density (kg/m³)"]
    return {
        **{
            f"Energy, {row}, {screen} (kWh/t)": kwh
            for row, kwhs in energy.iterrows()
            for screen, kwh in kwhs.items()
        },
        **{
            f"{name}, {grind}": value
            for name, values in grinds.items()
            for grind, value in values.items()
        },
        "Switchgrass takes the most energy": _always(tests.idxmax() == "Switchgrass"),
        "Corn stover takes the least energy": _always(tests.idxmin() == "Corn stover"),
        "Moisture raises the energy": _always(list(rises[~np.isnan(rises)] > 0)),
        "A wider screen lowers the energy": _always(list(falls[~np.isnan(falls)] < 0)),
        "A parabola fits the moist grinds better": _always(
            [
                energy_fit(m, "moist", 2, inputs).r_squared
                > energy_fit(m, "moist", 1, inputs).r_squared
                for m in curved
            ]
        ),
        "Corn stover packs densest at 3.2 and 1.6 mm": _always(
            ["Corn" in str(bulk.filter(like=screen).idxmax()) for screen in ("3.2", "1.6")]
        ),
        "Commercial over laboratory energy, lowest": min(ratios),
        "Commercial over laboratory energy, highest": max(ratios),
    }
