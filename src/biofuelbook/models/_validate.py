"""Argument checks shared by the models. Each returns its value as a float or an array."""

from collections.abc import Callable
from typing import TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array: TypeAlias = NDArray[np.float64]
Floats: TypeAlias = float | Array


def _require(
    name: str, value: ArrayLike, allowed: str, holds: Callable[[Array], ArrayLike], hint: str = ""
) -> Floats:
    try:
        numbers = np.asarray(value, dtype=float)
    except (TypeError, ValueError):
        raise ValueError(f"{name} must be {allowed}; got {value!r}") from None
    is_good = np.isfinite(numbers) & np.asarray(holds(numbers))
    if not is_good.all():
        position = int(np.argmin(is_good))
        bad = float(numbers.flat[position])
        where = f" at position {position}" if numbers.ndim else ""
        advice = hint.format(bad / 100) if 1 < bad <= 100 else ""
        raise ValueError(f"{name} must be {allowed}; got {bad:g}{where}{advice}")
    return numbers if numbers.ndim else float(numbers)


def finite(name: str, value: ArrayLike) -> Floats:
    return _require(name, value, "a finite number", np.isfinite)


def positive(name: str, value: ArrayLike) -> Floats:
    return _require(name, value, "a positive number", lambda x: x > 0)


def non_negative(name: str, value: ArrayLike) -> Floats:
    return _require(name, value, "zero or a positive number", lambda x: x >= 0)


def count(name: str, value: float) -> int:
    return int(
        _require(
            name, value, "a whole number of 1 or more", lambda x: (x >= 1) & (x == np.floor(x))
        )
    )


def fraction(
    name: str, value: ArrayLike, low: float = 0, high: float = 1, *, ends: str = "[]"
) -> Floats:
    """Check a ratio that people also quote in percent."""
    return within(name, value, low, high, ends=ends, is_ratio=True)


def within(
    name: str,
    value: ArrayLike,
    low: float,
    high: float,
    *,
    ends: str = "[]",
    is_ratio: bool = False,
) -> Floats:
    """Check a range. ``ends`` is in interval notation."""
    above = np.greater_equal if ends[0] == "[" else np.greater
    below = np.less_equal if ends[1] == "]" else np.less
    allowed = (
        f"{'at least' if ends[0] == '[' else 'above'} {low:g} and "
        f"{'at most' if ends[1] == ']' else 'below'} {high:g}"
    )
    hint = ". If that is a percent, write it as the fraction {:g}" if is_ratio else ""
    return _require(name, value, allowed, lambda x: above(x, low) & below(x, high), hint)


def paired(**columns: Floats) -> list[Array]:
    """Check that the columns of a data set are flat and equally long."""
    arrays = [np.asarray(column) for column in columns.values()]
    if any(array.ndim != 1 or array.shape != arrays[0].shape for array in arrays):
        shapes = ", ".join(f"{name} {np.shape(column)}" for name, column in columns.items())
        raise ValueError(f"{' and '.join(columns)} must be lists of equal length; got {shapes}")
    return arrays


def first_where(is_bad: ArrayLike, *values: ArrayLike) -> list[float]:
    """The values at the first place where a condition holds, for an error message; else empty."""
    if not np.any(is_bad):
        return []
    flags, *arrays = np.broadcast_arrays(is_bad, *values)
    return [float(array.flat[np.argmax(flags)]) for array in arrays]
