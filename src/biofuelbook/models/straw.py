"""Straw supply: how much a field can spare, and what it costs to bring in.

Tonnes are green (as collected, with their moisture) unless a name says dry.
"""

from collections.abc import Mapping

import numpy as np
from numpy.typing import ArrayLike

from biofuelbook.models._validate import (
    Floats,
    first_where,
    fraction,
    non_negative,
    positive,
    within,
)

__all__ = ["draw_area_ha", "haul_km", "net_yield", "nutrient_cost"]

_HA_PER_KM2 = 100
# Above any harvest on record, so a larger number is in kg/ha.
_MOST_GRAIN_T_PER_HA = 50


def net_yield(
    grain_t_per_ha: ArrayLike,
    straw_to_grain: ArrayLike,
    *,
    soil_t_per_ha: ArrayLike,
    harvest_share: ArrayLike,
    livestock_t_per_ha: ArrayLike,
    loss_share: ArrayLike,
    allow_zero: bool = False,
) -> Floats:
    """Straw that reaches the plant, in t/ha: ``((G r - soil) h - livestock) (1 - loss)``.

    The soil keeps its part, the baler picks up a share ``h`` of the rest, livestock take
    theirs, and a share is lost on the way. A crop that leaves nothing is refused, or gives
    zero with ``allow_zero``. Wheat in Table 1 of Sultana et al. (2010):

    >>> print(net_yield(2.66, 1.1, soil_t_per_ha=0.75, harvest_share=0.7,
    ...                 livestock_t_per_ha=0.66, loss_share=0.15).round(2))
    0.73
    """
    grain = non_negative("grain_t_per_ha", grain_t_per_ha)
    if np.any(grain > _MOST_GRAIN_T_PER_HA):
        raise ValueError(
            f"grain_t_per_ha must be at most {_MOST_GRAIN_T_PER_HA}; got {np.max(grain):g}. "
            "If that is in kg/ha, divide it by 1000"
        )
    ratio = fraction("straw_to_grain", straw_to_grain, 0, 10, ends="(]")
    share = fraction("harvest_share", harvest_share, ends="(]")
    needed = (
        non_negative("soil_t_per_ha", soil_t_per_ha)
        + non_negative("livestock_t_per_ha", livestock_t_per_ha) / share
    ) / ratio
    if not allow_zero and (bad := first_where(grain <= needed, grain, needed)):
        raise ValueError(
            f"grain_t_per_ha of {bad[0]:g} leaves no straw to collect: it must be above "
            f"{bad[1]:.3g} to cover the soil and the livestock"
        )
    kept = 1 - fraction("loss_share", loss_share, ends="[)")
    return np.maximum(grain - needed, 0) * ratio * share * kept


def nutrient_cost(
    contents: Mapping[str, Floats],
    fertiliser_usd_per_t: Mapping[str, Floats],
    fertiliser_grades: Mapping[str, Floats],
) -> Floats:
    """Cost in USD of replacing the nutrients in a tonne of straw: ``sum(content price / grade)``.

    Each mapping is by nutrient. Contents are mass fractions of the straw, and grades are mass
    fractions of the fertiliser.

    >>> round(nutrient_cost({"K": 0.016}, {"K": 440}, {"K": 0.83}), 2)
    8.48
    """
    if unpriced := sorted(
        contents.keys() - (fertiliser_usd_per_t.keys() & fertiliser_grades.keys())
    ):
        raise ValueError(f"every nutrient needs a fertiliser price and grade; {unpriced} lack one")
    return sum(
        # No straw is a tenth nutrient, so more than that is a percent.
        fraction(f"content of {name}", content, 0, 0.1)
        * non_negative(f"price of {name}", fertiliser_usd_per_t[name])
        / fraction(f"grade of {name}", fertiliser_grades[name], ends="(]")
        for name, content in contents.items()
    )


def draw_area_ha(
    straw_t_per_y: ArrayLike, net_yield_t_per_ha: ArrayLike, cropped_share: ArrayLike
) -> Floats:
    """The land around a plant that supplies it, when only a share of that land grows straw.

    >>> draw_area_ha(150_000, 0.5, 0.3)
    1000000.0
    """
    per_ha = positive("net_yield_t_per_ha", net_yield_t_per_ha)
    share = fraction("cropped_share", cropped_share, ends="(]")
    return positive("straw_t_per_y", straw_t_per_y) / (per_ha * share)


def haul_km(area_ha: ArrayLike, tortuosity: ArrayLike) -> Floats:
    """Mean one-way road distance to the centre of a circle: two thirds of its radius.

    ``tortuosity`` is the road distance over the straight one, from 1 to 5.

    >>> print(haul_km(1_000_000, 1.27).round(1))
    47.8
    """
    radius_km = np.sqrt(positive("area_ha", area_ha) / _HA_PER_KM2 / np.pi)
    return 2 / 3 * radius_km * within("tortuosity", tortuosity, 1, 5)
