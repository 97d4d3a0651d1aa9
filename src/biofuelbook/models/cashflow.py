"""Discounted cash flow. Flows fall at the end of each year, and the first is year 0."""

import numpy as np
from numpy.polynomial import Polynomial
from numpy.typing import ArrayLike

from biofuelbook.models._validate import Array, Floats, finite, fraction

__all__ = ["NoUniqueIRRError", "internal_rates", "irr", "npv"]


class NoUniqueIRRError(ValueError):
    """A cash flow has no internal rate of return, or several. ``rates`` lists them."""

    rates: tuple[float, ...] = ()


def _years(cash_flows: ArrayLike) -> Array:
    flows = np.asarray(finite("cash_flows", cash_flows))
    if flows.ndim == 0 or flows.shape[-1] == 0:
        raise ValueError(f"cash_flows must list one amount for each year; got {cash_flows!r}")
    return flows


def npv(rate: ArrayLike, cash_flows: ArrayLike) -> Floats:
    """Net present value, ``sum(F[t] / (1 + rate) ** t)``.

    ``rate`` is a fraction a year, above -1 and below 2; more is taken for a percent and
    refused. Years run along the last axis of ``cash_flows``.

    >>> print(npv(0.10, [-100, 60, 60]).round(2))
    4.13
    """
    flows = _years(cash_flows)
    growth = 1 + np.expand_dims(fraction("rate", rate, -1, 2, ends="()"), -1)
    value: Floats = np.sum(flows / growth ** np.arange(flows.shape[-1]), axis=-1)
    return value


def internal_rates(cash_flows: ArrayLike) -> tuple[float, ...]:
    """Every rate above -1 at which the net present value is zero, lowest first.

    >>> [round(rate, 2) for rate in internal_rates([-100, 230, -132])]
    [0.1, 0.2]
    """
    flows = _years(cash_flows)
    if flows.ndim != 1:
        raise ValueError(f"cash_flows must be one flat list; got shape {flows.shape}")
    if not flows.any():
        raise NoUniqueIRRError("cash_flows are all zero, so every rate gives an NPV of zero")

    # The NPV is a polynomial in the discount factor 1 / (1 + rate).
    value = Polynomial(np.trim_zeros(flows))
    size = Polynomial(np.abs(value.coef))

    def is_zero(factor: float) -> bool:
        return bool(abs(value(factor)) <= 1e-10 * size(factor))

    # Rounding splits a repeated root into close neighbours, which may be complex.
    roots = value.roots()
    groups: list[list[float]] = []
    for factor in np.sort(roots.real[roots.real > 0]):
        if factor in roots or is_zero(factor):
            if (
                groups
                and factor < 1.001 * groups[-1][-1]
                and is_zero((factor + groups[-1][-1]) / 2)
            ):
                groups[-1].append(factor)
            else:
                groups.append([factor])
    return tuple(float(1 / np.mean(group) - 1) for group in reversed(groups))


def irr(cash_flows: ArrayLike) -> float:
    """The internal rate of return, as a fraction a year.

    Raises `NoUniqueIRRError` if there is none, or more than one.

    >>> round(irr([-100, 60, 60]), 4)
    0.1307
    """
    rates = internal_rates(cash_flows)
    if len(rates) == 1:
        return rates[0]
    if rates:
        found = f"{len(rates)} internal rates of return ({', '.join(f'{r:.2%}' for r in rates)})"
    else:
        sign = "positive" if np.sum(_years(cash_flows)) > 0 else "negative"
        found = f"no internal rate of return: the NPV is {sign} at every rate"
    error = NoUniqueIRRError(f"cash_flows have {found}. Judge the project by its NPV")
    error.rates = rates
    raise error
