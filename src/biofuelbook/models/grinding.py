"""Grinding: the energy that a mill uses, and the size of what it makes."""

from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from biofuelbook.models._validate import (
    Floats,
    first_where,
    fraction,
    non_negative,
    paired,
    positive,
)

__all__ = [
    "ParticleSize",
    "motor_kwh_per_t",
    "particle_size",
    "pycnometer_volume",
    "size_reduction",
]


def pycnometer_volume(
    cell: ArrayLike, reference: ArrayLike, before: ArrayLike, after: ArrayLike
) -> Floats:
    """True volume of a sample, ``V_c - V_R (P_1 / P_2 - 1)`` (Mani 2005, Eq 3.1).

    Gas in the ``reference`` volume at the gauge pressure ``before`` expands into the sample's
    ``cell``, and settles at ``after``. The result has the unit of the volumes.

    >>> pycnometer_volume(150, 90, 120, 48)
    15.0
    """
    empty, ratio = positive("cell", cell), positive("before", before) / positive("after", after)
    volume = empty - positive("reference", reference) * (ratio - 1)
    if bad := first_where((volume <= 0) | (volume >= empty), volume, empty):
        raise ValueError(
            f"the pressures give a sample volume of {bad[0]:g}; it must lie between 0 and the "
            f"cell's {bad[1]:g}"
        )
    return volume


def motor_kwh_per_t(
    current_a: ArrayLike,
    voltage_v: ArrayLike,
    throughput_t_per_h: ArrayLike,
    power_factor: ArrayLike = 0.93,
) -> Floats:
    """Specific energy of a mill with a three-phase motor (Mani 2005, Eqs 3.2 and 3.3).

    >>> round(motor_kwh_per_t(120, 600, 5), 1)
    23.2
    """
    kva = positive("current_a", current_a) * positive("voltage_v", voltage_v) * 1.7320508 / 1000
    kw = kva * fraction("power_factor", power_factor, ends="(]")
    return kw / positive("throughput_t_per_h", throughput_t_per_h)


def size_reduction(
    law: Literal["kick", "bond", "rittinger"], feed_mm: ArrayLike, product_mm: ArrayLike
) -> Floats:
    """What a classical law of grinding holds the energy proportional to.

    With feed size F and product size P, that is ``ln(F / P)`` for Kick, ``P**-0.5 - F**-0.5``
    for Bond, and ``1 / P - 1 / F`` for Rittinger.

    >>> size_reduction("rittinger", 10, 0.5)
    1.9
    """
    feed, product = positive("feed_mm", feed_mm), positive("product_mm", product_mm)
    if bad := first_where(product > feed, product, feed):
        raise ValueError(f"product_mm must not exceed feed_mm; got {bad[0]:g} and {bad[1]:g}")
    laws: dict[str, Floats] = {
        "kick": np.log(feed / product),
        "bond": product**-0.5 - feed**-0.5,
        "rittinger": 1 / product - 1 / feed,
    }
    if law not in laws:
        raise ValueError(f"law must be one of {list(laws)}; got {law!r}")
    return laws[law]


class ParticleSize(NamedTuple):
    """A grind's size by mass: geometric mean, and geometric deviation in mm and as a ratio."""

    mean_mm: float
    deviation_mm: float
    deviation_ratio: float


def particle_size(
    opening_mm: ArrayLike,
    retained: ArrayLike,
    *,
    pan_mm: float = 0.037,
    top_mm: float | None = None,
) -> ParticleSize:
    """Geometric mean diameter and deviation from a sieve analysis, by the method of ASABE S319.

    The mass on a sieve is given the geometric mean of its opening and the next larger one.

    Args:
        opening_mm: Sieve openings in any order, with 0 for the pan.
        retained: Mass on each, in any one unit.
        pan_mm: The smallest size in the pan.
        top_mm: The largest size on the top sieve; √2 times its opening if left out.

    >>> round(particle_size([1, 0.5, 0.25], [10, 80, 10], top_mm=2).mean_mm, 3)
    0.707
    """
    openings, masses = paired(
        opening_mm=non_negative("opening_mm", opening_mm),
        retained=non_negative("retained", retained),
    )
    if len(set(openings)) != len(openings) or len(openings) < 2:
        raise ValueError(
            f"opening_mm must list 2 or more sieves, each once; got {openings.tolist()}"
        )
    positive("the sum of retained", masses.sum())
    order = np.argsort(openings)
    largest = positive("top_mm", 2**0.5 * openings.max() if top_mm is None else top_mm)
    edges = np.append(np.where(openings == 0, positive("pan_mm", pan_mm), openings)[order], largest)
    if np.any(np.diff(edges) <= 0):
        raise ValueError(
            "pan_mm must be below the finest sieve and top_mm above the coarsest; got the sizes "
            f"{edges.tolist()}"
        )
    log_sizes = (np.log(edges[:-1]) + np.log(edges[1:])) / 2
    centre = np.average(log_sizes, weights=masses[order])
    spread = np.sqrt(np.average((log_sizes - centre) ** 2, weights=masses[order]))
    return ParticleSize(
        float(np.exp(centre)), float(np.exp(centre) * np.sinh(spread)), float(np.exp(spread))
    )
