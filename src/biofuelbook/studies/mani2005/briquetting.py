"""Chapter 4: the energy of briquetting corn stover."""

import numpy as np
from numpy.typing import ArrayLike

from biofuelbook.models.replicates import Regression, regress
from biofuelbook.studies.inputs import Inputs
from biofuelbook.studies.mani2005.inputs import INPUTS

__all__ = ["LEVELS", "grid"]

#: The levels of the pressure in MPa and of the moisture in %, which are 5, 10 and 15.
LEVELS = (5, 10, 15)
EFFECTS = ["Pressure", "Moisture", "Interaction", "Error"]
REPLICATES, DENSITY_REPLICATES = 5, 20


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
    return regress(terms(np.array(LEVELS)[:, None], LEVELS), mean, sd, REPLICATES)
