"""Fit a scale factor to quotes. Public through ``models.scaling``."""

from dataclasses import dataclass, field
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from biofuelbook.models._series import labelled
from biofuelbook.models._statistics import student_t
from biofuelbook.models._validate import Array, Floats, paired, positive


@dataclass(frozen=True, eq=False)
class PowerLawFit:
    """``cost = coefficient * capacity ** exponent``, as `fit_power_law` found it.

    Intervals use Student's t on the number of points less two. They are exact for the
    log method. For the nonlinear one they are linearised, and are the wider of two: that for a
    scatter of constant size, and that for a scatter in proportion to cost, as quotes have.

    Attributes:
        coefficient: Cost at a capacity of 1, in the units of the data.
        exponent: The scale factor n.
        exponent_stderr: Standard error of the exponent. The nonlinear method's takes the scatter
            as constant, so judge that method by `exponent_interval`.
        method: ``"log"`` or ``"nonlinear"``.
        capacity: The capacities that were fitted.
        cost: The costs that were fitted.

    Notes:
        .. math::

            C = a S^n

        Valid for capacities within those fitted. Beyond them, `band` holds only if the power law
        does.

    References:
        Basu (2013), Eq 2.7.
    """

    coefficient: float
    exponent: float
    exponent_stderr: float
    method: str
    capacity: Array = field(repr=False)
    cost: Array = field(repr=False)
    # Of (log cost at the geometric mean capacity, exponent), for each kind of scatter.
    _covariance: Array = field(repr=False)

    def exponent_interval(self, confidence: float = 0.95) -> tuple[float, float]:
        """Confidence limits of the exponent.

        Args:
            confidence: A fraction between 0 and 1.

        Returns:
            The lower and the upper limit.
        """
        stderr = float(np.sqrt(self._covariance[:, 1, 1].max()))
        margin = student_t(len(self.cost) - 2, confidence) * stderr
        return self.exponent - margin, self.exponent + margin

    @labelled()
    def predict(self, capacity: ArrayLike) -> Floats:
        """Cost on the fitted curve.

        Args:
            capacity: In the unit of the data.

        Returns:
            The cost, in the unit of the data.
        """
        cost: Floats = self.coefficient * positive("capacity", capacity) ** self.exponent
        return cost

    @labelled()
    def band(self, capacity: ArrayLike, confidence: float = 0.95) -> tuple[Floats, Floats]:
        """Confidence limits of the curve. At a capacity of 1, they are the coefficient's.

        Args:
            capacity: In the unit of the data.
            confidence: A fraction between 0 and 1.

        Returns:
            The lower and the upper cost. They bound the curve; single quotes scatter more widely.
        """
        x = np.log(positive("capacity", capacity)) - np.log(self.capacity).mean()
        variances = [
            level + 2 * cross * x + slope * x**2 for (level, cross), (_, slope) in self._covariance
        ]
        spread = np.exp(student_t(len(self.cost) - 2, confidence) * np.max(variances, 0) ** 0.5)
        return self.predict(capacity) / spread, self.predict(capacity) * spread


def _fit_costs(design: Array, costs: Array, start: Array) -> tuple[Array, Array]:
    """The two constants of ``costs = exp(design @ constants)``, and their covariance."""
    import lmfit  # slower to load than all the rest of the package

    def curve(parameters: lmfit.Parameters) -> Array:
        return np.asarray(np.exp(design @ [p.value for p in parameters.values()]))

    result = lmfit.minimize(
        lambda p: curve(p) - costs,
        lmfit.create_params(level=start[0], exponent=start[1]),
        Dfun=lambda p: curve(p)[:, None] * design,
        xtol=1e-13,
        ftol=1e-13,
    )
    if not result.success or getattr(result, "covar", None) is None:
        raise ValueError(
            f"the nonlinear fit of cost on capacity did not converge: {result.message}"
        )
    return np.array([p.value for p in result.params.values()]), result.covar


@labelled()
def fit_power_law(
    capacity: ArrayLike, cost: ArrayLike, method: Literal["log", "nonlinear"] = "log"
) -> PowerLawFit:
    r"""Fit ``cost = coefficient * capacity ** exponent`` by least squares.

    Args:
        capacity: Positive sizes in any one unit, at least two of them different.
        cost: Positive costs in one year's money. It takes three distinct points to
            estimate an error.
        method: ``"log"`` minimises errors in log cost, so every quote counts alike.
            ``"nonlinear"`` minimises errors in cost, so the most expensive quotes count most.

    Returns:
        A `PowerLawFit`, with the two constants and their confidence limits.

    Notes:
        .. math::

            \min_{a, n} \sum_i \left( g(C_i) - g(a S_i^n) \right)^2

        Here g is the logarithm for the log method, and the cost itself for the nonlinear one.

        Valid for independent quotes for one kind of equipment, in one currency and year.

    References:
        Basu (2013), Eq 2.7.

    Examples:
        The whole plant of You et al. (2008), Table 4:

        >>> fit = fit_power_law([8000, 30_000, 100_000], [765, 2288, 6616])
        >>> round(fit.exponent, 3), round(fit.exponent_stderr, 3)
        (0.854, 0.015)
    """
    if method not in ("log", "nonlinear"):
        raise ValueError(f"method must be 'log' or 'nonlinear'; got {method!r}")
    sizes, costs = paired(capacity=positive("capacity", capacity), cost=positive("cost", cost))
    points, different_sizes = len(np.unique(sizes + 1j * costs)), len(np.unique(sizes))
    if points < 3 or different_sizes < 2:
        raise ValueError(
            "too few distinct points: a scale factor and its error need at least 3, at 2 or more "
            f"capacities; got {points} at {different_sizes}"
        )

    # Centred on the geometric means, the fit is as well conditioned in any units.
    log_size, log_cost = np.log(sizes).mean(), np.log(costs).mean()
    design = np.column_stack([np.ones_like(sizes), np.log(sizes) - log_size])
    y = np.log(costs) - log_cost

    values = np.linalg.lstsq(design, y)[0]
    variance = np.sum((design @ values - y) ** 2) / (len(y) - 2)
    if method == "nonlinear":
        values, covariance = _fit_costs(design, np.exp(y), values)
        fitted = np.exp(design @ values)
        # How far the two constants move for a relative error in each quote.
        gains = np.linalg.pinv(fitted[:, None] * design) * fitted
        covariances = [covariance, variance * gains @ gains.T]
    else:
        covariances = [variance * np.linalg.inv(design.T @ design)]

    level, exponent = values.tolist()
    return PowerLawFit(
        coefficient=float(np.exp(log_cost + level - exponent * log_size)),
        exponent=exponent,
        exponent_stderr=float(np.sqrt(covariances[0][1, 1])),
        method=method,
        capacity=sizes.copy(),
        cost=costs.copy(),
        _covariance=np.array(covariances),
    )
