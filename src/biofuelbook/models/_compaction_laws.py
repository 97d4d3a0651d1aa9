"""The compaction equations. Public through ``models.compaction``."""

from collections.abc import Callable, Sequence
from itertools import combinations
from typing import NamedTuple

import numpy as np

from biofuelbook.models._validate import Array

#: Limit of a Cooper-Eaton term, which would fill every void at 1. Unbounded, a fit can run away.
MOST_FILLED = 2


class Law(NamedTuple):
    """An equation in the quantity that its author plotted against pressure.

    ``quantity`` and ``density`` convert between the two, given the bulk and particle densities.
    """

    names: tuple[str, ...]
    curve: Callable[..., Array]  # of pressure and the parameters
    quantity: Callable[[Array, float, float], Array]
    density: Callable[[Array, float, float], Array]
    start: Callable[[Array, Array], Sequence[float]]  # from pressure and quantity
    needs_particle_density: bool = True


def _line(x: Array, y: Array) -> Sequence[float]:
    return list(np.polyfit(x, y, 1))


def _kawakita_start(pressure: Array, reduction: Array) -> Sequence[float]:
    slope, intercept = _line(pressure, pressure / reduction)
    if min(slope, intercept) > 0:
        return 1 / slope, slope / intercept
    return reduction.max(), 100 / pressure.max()


def _cooper_eaton(pressure: Array, *parameters: float) -> Array:
    return np.asarray(np.exp(-np.divide.outer(parameters[1::2], pressure)).T @ parameters[::2]).T


def _cooper_eaton_start(terms: int) -> Callable[[Array, Array], Sequence[float]]:
    """The equation is linear in each a, so only the k are searched, on a grid."""

    def start(pressure: Array, filled: Array) -> Sequence[float]:
        grid = np.geomspace(pressure.min() / 300, pressure.max() * 3, 30)
        ks = np.array(list(combinations(grid, terms)))
        design = np.exp(-ks[:, None, :] / pressure[:, None])
        weights = np.clip(np.linalg.pinv(design) @ filled, 1e-6, MOST_FILLED - 1e-6)
        best = np.argmin(np.sum((np.einsum("gpt,gt->gp", design, weights) - filled) ** 2, axis=1))
        return list(np.column_stack([weights[best], ks[best]]).flat)

    return start


def _voids_filled(density: Array, bulk: float, particle: float) -> Array:
    return (1 - bulk / density) / (1 - bulk / particle)


def _density_when_filled(filled: Array, bulk: float, particle: float) -> Array:
    return bulk / (1 - filled * (1 - bulk / particle))


LAWS = {
    "heckel": Law(
        ("m", "b"),
        lambda p, m, b: m * p + b,
        lambda density, _, particle: -np.log(1 - density / particle),
        lambda y, _, particle: particle * (1 - np.exp(-y)),
        _line,
    ),
    "jones": Law(
        ("m", "b"),
        lambda p, m, b: m * np.log(p) + b,
        lambda density, *_: np.log(density),
        lambda y, *_: np.exp(y),
        lambda p, y: _line(np.log(p), y),
        needs_particle_density=False,
    ),
    "walker": Law(
        ("m", "b"),
        lambda p, m, b: m * np.log(p) + b,
        lambda density, _, particle: particle / density,
        lambda y, _, particle: particle / y,
        lambda p, y: _line(np.log(p), y),
    ),
    "kawakita": Law(
        ("a", "b"),
        lambda p, a, b: a * b * p / (1 + b * p),
        lambda density, bulk, _: 1 - bulk / density,
        lambda y, bulk, _: bulk / (1 - y),
        _kawakita_start,
        needs_particle_density=False,
    ),
    "cooper_eaton": Law(
        ("a1", "k1", "a2", "k2"),
        _cooper_eaton,
        _voids_filled,
        _density_when_filled,
        _cooper_eaton_start(2),
    ),
    "cooper_eaton_one_term": Law(
        ("a", "k"), _cooper_eaton, _voids_filled, _density_when_filled, _cooper_eaton_start(1)
    ),
}
