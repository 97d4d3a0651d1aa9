"""Seeded Monte Carlo draws and Sobol indices, for independent inputs that are uniform in ranges."""

from collections.abc import Callable, Mapping

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from biofuelbook.models._validate import Array, count, finite

__all__ = ["draw", "sobol_indices"]

Ranges = Mapping[str, tuple[float, float]]


def _limits(ranges: Ranges) -> Array:
    if not ranges:
        raise ValueError("ranges must hold at least one input; got none")
    for name, ends in ranges.items():
        if np.shape(finite(f"the range of {name}", ends)) != (2,) or ends[0] >= ends[1]:
            raise ValueError(f"the range of {name} must be (low, high), low first; got {ends}")
    return np.array(list(ranges.values()), dtype=float)


def draw(ranges: Ranges, draws: int, *, seed: int) -> dict[str, Array]:
    """An array of draws for each input, by name.

    >>> print(draw({"price": (10, 20)}, 100_000, seed=1)["price"].mean().round(1))
    15.0
    """
    random, size = np.random.default_rng(seed), count("draws", draws)
    return {
        name: random.uniform(low, high, size)
        for name, (low, high) in zip(ranges, _limits(ranges), strict=True)
    }


def sobol_indices(
    model: Callable[[dict[str, Array]], ArrayLike], ranges: Ranges, *, seed: int, draws: int = 4096
) -> pd.DataFrame:
    """Each input's share of the variance of a model, largest first.

    ``Alone`` is the first-order index, and ``Total`` adds all interactions with other inputs.
    ``model`` takes what `draw` gives and returns a number for each draw. It is run on
    ``draws``, a power of two, times two more than the number of inputs.

    >>> ranges = {"a": (0, 1), "b": (0, 1)}
    >>> sobol_indices(lambda x: x["a"] + 2 * x["b"], ranges, seed=1)["Total"].round(2).to_dict()
    {'b': 0.8, 'a': 0.2}
    """
    from scipy import stats  # slow to import, and seldom needed

    if count("draws", draws).bit_count() != 1:
        raise ValueError(f"draws must be a power of two, such as 4096; got {draws}")

    def run(sample: Array) -> Array:
        result = np.array(
            finite("the model's result", model(dict(zip(ranges, sample, strict=True))))
        )
        if result.shape != sample.shape[1:]:
            raise ValueError(f"model must give one number for each draw; got shape {result.shape}")
        return result

    spreads = [stats.uniform(low, high - low) for low, high in _limits(ranges)]
    found = stats.sobol_indices(func=run, n=draws, dists=spreads, rng=seed)
    shares = {"Alone": np.ravel(found.first_order), "Total": np.ravel(found.total_order)}
    return pd.DataFrame(shares, index=list(ranges)).sort_values("Total", ascending=False)
