"""Purchase prices in USD of 1985, from Walas (1990) as cited in Mani (2005), Eqs 5.10-5.16.

A size outside a correlation's range is refused. Move a price to another year with
``scaling.escalate``, and scale other equipment (Eq 5.17) with ``scaling.scale_cost``.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.polynomial.polynomial import polyval
from numpy.typing import ArrayLike

from biofuelbook.models._validate import Floats, within

__all__ = ["CORRELATIONS", "Correlation", "price_usd_1985"]


class Correlation(NamedTuple):
    """What a price depends on, its range, and the formula."""

    size: str
    smallest: float
    largest: float
    formula: Callable[[Floats], Floats]


def _log_parabola(size: Floats, *coefficients: float) -> Floats:
    price: Floats = np.exp(polyval(np.log(size), coefficients))
    return price


def _motor(hp: Floats) -> Floats:
    small, large = (
        _log_parabola(hp, 5.1532, 0.28931, 0.14357),
        _log_parabola(hp, 5.3858, 0.31004, 0.07406),
    )
    return 1.2 * np.where(hp < 7.5, small, large)[()]


#: By name. The thesis gives gas flows in ft³/min, but the formulas need thousands of them.
CORRELATIONS = {
    "screw_conveyor": Correlation("length in ft", 7, 100, lambda x: 400 * x**0.78),
    "bucket_elevator": Correlation("height in ft", 10, 100, lambda x: 4220 * x**0.63),
    "fan": Correlation(
        "flow in thousand standard ft³/min",
        2,
        900,
        lambda x: 2200 * _log_parabola(x, 0.04, 0.1821, 0.0786),
    ),
    "rotary_dryer": Correlation(
        "shell area in ft²", 200, 3000, lambda x: 1120 * _log_parabola(x, 4.9504, -0.5827, 0.0925)
    ),
    "motor": Correlation("power in hp", 1, 350, _motor),
    # No lower limit is printed for the drive, so it has the motor's.
    "variable_speed_drive": Correlation(
        "power in hp", 1, 75, lambda x: 12_000 / (1.562 + 7.877 / x)
    ),
    "multicyclone": Correlation(
        "flow in thousand standard ft³/min", 9, 180, lambda x: 1560 * x**0.68
    ),
}


def price_usd_1985(equipment: str, size: ArrayLike) -> Floats:
    """The price of one of ``CORRELATIONS``, at a size in that correlation's unit.

    >>> round(price_usd_1985("screw_conveyor", 50))
    8458
    """
    if equipment not in CORRELATIONS:
        raise ValueError(f"equipment must be one of {list(CORRELATIONS)}; got {equipment!r}")
    unit, smallest, largest, formula = CORRELATIONS[equipment]
    return formula(within(f"the {equipment}'s {unit}", size, smallest, largest))
