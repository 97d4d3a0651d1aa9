"""Drying constants and isotherms of the thesis' materials (Table 2.3)."""

from collections.abc import Callable

import numpy as np

from biofuelbook.models._validate import Floats
from biofuelbook.studies.inputs import Inputs

INPUTS = Inputs("mani2005")


def drying_constant(
    inputs: Inputs, material: str, offset_c: float = 0
) -> Callable[[Floats], Floats]:
    """``k = a exp(-b / T)``. The programs put T in °C; Eq 2.29 adds 273."""
    a, b = (float(value) for value in inputs.row("kinetics", material))
    return lambda gas_c: a * np.exp(-b / np.maximum(gas_c + offset_c, 1e-3))


def grass_isotherm(gas_c: Floats, relative_humidity: Floats) -> Floats:
    """The BET form, with the programs' sign in the exponent of C."""
    kelvin = gas_c + 273.13
    monolayer, c = 3.9229e-4 * np.exp(1858.8 / kelvin), 323.1769 * np.exp(-974.55 / kelvin)
    rh = relative_humidity
    return monolayer * c * rh / ((1 - rh) * (1 + (c - 1) * rh))


def wood_isotherm(_: Floats, relative_humidity: Floats) -> Floats:
    """Nelson's isotherm, with the moisture term inside the inner exponential."""
    return np.maximum(0.304 * (1 - np.log(-np.log(relative_humidity) / 0.0304) / 5), 0)
