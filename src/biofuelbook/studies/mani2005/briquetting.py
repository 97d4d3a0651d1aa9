"""Chapter 4: the energy of briquetting corn stover."""

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from biofuelbook.models.replicates import Regression, anova_table, regress, two_way_anova
from biofuelbook.studies.inputs import Inputs
from biofuelbook.studies.mani2005.materials import INPUTS

LEVELS = (5, 10, 15)  # of the pressure in MPa, and of the moisture in %
_SOURCES = ["Pressure", "Moisture", "Interaction", "Error"]
_REPLICATES, _DENSITY_REPLICATES = 5, 20


def grid(column: str, name: str = "briquette-energy", inputs: Inputs = INPUTS) -> np.ndarray:
    """A column of Table 4.6, by pressure and moisture."""
    return np.reshape(list(inputs.values(name, column).values()), (len(LEVELS), -1))


def terms(pressure_mpa: ArrayLike, moisture_percent: ArrayLike) -> np.ndarray:
    p, m = (values.ravel() for values in np.broadcast_arrays(pressure_mpa, moisture_percent))
    return np.column_stack([np.ones(len(p)), p, m, p * m])


def energy_fit(inputs: Inputs = INPUTS) -> Regression:
    mean, sd = (
        grid("Total", name, inputs).ravel() for name in ("briquette-energy", "briquette-deviations")
    )
    return regress(terms(np.array(LEVELS)[:, None], LEVELS), mean, sd, _REPLICATES)


def equation_4_11(inputs: Inputs) -> dict[str, float]:
    fit = energy_fit(inputs)
    names = ("Constant", "Pressure", "Moisture", "Pressure × moisture")
    return dict(zip(names, fit.coefficients, strict=True)) | {"R²": fit.r_squared}


def table_4_5(inputs: Inputs) -> pd.DataFrame:
    """The densities are not printed, so this starts from the sums of squares."""
    k = len(LEVELS)
    freedoms = [k - 1, k - 1, (k - 1) ** 2, k * k * (_DENSITY_REPLICATES - 1)]
    return anova_table(
        list(inputs.values("briquette-density-squares").values()), freedoms
    ).set_axis(_SOURCES)


def table_4_6(inputs: Inputs) -> pd.DataFrame:
    energy = inputs.table("briquette-energy")
    return energy.assign(Total=energy["Compression"] + energy["Extrusion"])


def table_4_7(inputs: Inputs) -> pd.DataFrame:
    mean, sd = (
        grid("Total", name, inputs) for name in ("briquette-energy", "briquette-deviations")
    )
    return two_way_anova(mean, sd, _REPLICATES).set_axis(_SOURCES)


def text(inputs: Inputs) -> dict[str, float | str]:
    total = grid("Total", inputs=inputs)
    share, quoted = 100 * grid("Extrusion", inputs=inputs) / total, inputs.values("pelleter")
    compress, push = quoted["grass_compression_mj_per_t"], quoted["grass_extrusion_mj_per_t"]
    return {
        "Extrusion's largest share (%)": share.max(),
        "Extrusion's share at 15 MPa (%)": share[-1].mean(),
        "Compression's share for meadow grass, upper end (%)": 100 * compress / (compress + push),
        "Lowest energy (MJ/t)": total.min(),
        "Highest energy (MJ/t)": total.max(),
        "Larger part at 5 MPa": "compression" if share[0].max() < 50 else "extrusion",
        "Effects that are significant at 5 %": float((table_4_7(inputs)["p"] < 0.05).sum()),
        "Energy as moisture grows": "falls"
        if total[:, -1].mean() < total[:, 0].mean()
        else "rises",
    }
