"""Discounted cash flow. Flows fall at the end of each year, and the first is year 0."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.polynomial import Polynomial
from numpy.polynomial.polynomial import polyval
from numpy.typing import ArrayLike

from biofuelbook.models._validate import Array, Floats, count, finite, fraction

__all__ = ["Finance", "NoUniqueIRRError", "internal_rates", "irr", "npv"]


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


@dataclass(frozen=True, kw_only=True)
class Finance:
    """A project that is built, starts up, and sells at a price that rises with inflation.

    The last year of construction is year 0. Prices and running costs are those of year 1,
    and there is no income tax.

    Attributes:
        discount_rate: The return that the project must earn, inflation included.
        inflation: Yearly rise of the price and of all running costs.
        life_y: Years of operation.
        construction_spread: Share of the capital spent in each year of construction.
        operating_factors: Share of the time that the plant runs in its first years. The last
            one holds for the rest of its life, and is what its capacity refers to.

    With no inflation, delay or start-up, the charge is the usual capital recovery factor:

    >>> print(Finance(discount_rate=0.1, life_y=30).capital_charge_rate.round(4))
    0.1061
    """

    discount_rate: Floats
    life_y: int
    inflation: Floats = 0.0
    construction_spread: Sequence[float] = (1.0,)
    operating_factors: Sequence[float] = (1.0,)

    def __post_init__(self) -> None:
        fraction("discount_rate", self.discount_rate, ends="[)")
        fraction("inflation", self.inflation, -1, 1, ends="()")
        fraction("operating_factors", self.operating_factors, ends="(]")
        if not 0 < len(self.operating_factors) <= count("life_y", self.life_y):
            raise ValueError(
                f"operating_factors must cover 1 to life_y = {self.life_y} years; "
                f"got {len(self.operating_factors)}"
            )
        spent = np.sum(fraction("construction_spread", self.construction_spread))
        if not np.isclose(spent, 1):
            raise ValueError(f"construction_spread must add up to 1; got {spent:g}")

    @property
    def output_shares(self) -> Array:
        """Output in each year of operation, as a share of capacity."""
        factors = np.asarray(self.operating_factors, dtype=float)
        return np.pad(
            factors / factors[-1], (0, int(self.life_y) - len(factors)), constant_values=1
        )

    def present_value(self, amounts: ArrayLike) -> Floats:
        """Value in year 0 of amounts for years 1, 2 and on, given in the money of year 1."""
        real_discount = np.divide(np.add(1, self.inflation), np.add(1, self.discount_rate))
        value: Floats = polyval(real_discount, _years(amounts)) / np.add(1, self.discount_rate)
        return value

    @cached_property
    def capital_charge_rate(self) -> Floats:
        """The share of the capital that a year at full output must earn, in the money of year 1."""
        spent = polyval(np.add(1, self.discount_rate), list(self.construction_spread)[::-1])
        rate: Floats = np.divide(spent, self.present_value(self.output_shares))
        return rate

    @cached_property
    def start_up_penalty(self) -> Floats:
        """The factor by which a slow start raises a fixed yearly cost, per tonne."""
        shares = self.output_shares
        return self.present_value(np.ones_like(shares)) / self.present_value(shares)
