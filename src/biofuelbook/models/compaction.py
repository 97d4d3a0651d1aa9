"""Fit the density of a compact against the pressure that made it.

With pressure P in MPa, density D, bulk density D0 and particle density Ds, the models are

- ``heckel``: ``-ln(1 - D / Ds) = m P + b``
- ``jones``: ``ln D = m ln P + b``
- ``walker``: ``Ds / D = m ln P + b``
- ``kawakita``: ``1 - D0 / D = a b P / (1 + b P)``
- ``cooper_eaton``: ``(1 - D0 / D) / (1 - D0 / Ds) = a1 exp(-k1 / P) + a2 exp(-k2 / P)``
- ``cooper_eaton_one_term``: the same with one term, ``a exp(-k / P)``

The densities share any one unit.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from biofuelbook.models._compaction_laws import LAWS, straight_line
from biofuelbook.models._fields import single
from biofuelbook.models._series import labelled
from biofuelbook.models._statistics import student_t
from biofuelbook.models._unlikely import Usual
from biofuelbook.models._validate import Array, Floats, first_where, paired, positive
from biofuelbook.models._warning import warn

__all__ = ["MODELS", "CompactionFit", "KawakitaFit", "fit", "fit_kawakita"]

#: The names that `fit` takes, as a tuple.
MODELS = tuple(LAWS)

# No density is measured better than this, however well a curve happens to pass through it.
_BEST_PRECISION = 0.001
_MOST_EVALUATIONS = 200
_LEAST_EXPLAINED = 0.8
_PARTICLE_SLACK = 1.01  # a pycnometer's readings scatter by up to 1 %
_PEAK_MPA = Usual(0.001, 3000, {"kPa": 1e-3, "Pa": 1e-6})
_TOLERANCES = dict.fromkeys(("xtol", "ftol", "gtol"), 1e-10)


@dataclass(frozen=True, eq=False, kw_only=True)
class CompactionFit:
    r"""A fitted model, from `fit`.

    Attributes:
        model: Its name.
        parameters: Their values, by name.
        stderr: Their standard errors; infinite where the data say nothing about one.
        unidentified: Parameters that the data cannot pin down. Their values mean nothing,
            although the curve may still fit well.
        pressure_mpa: The pressures that were fitted.
        density: The densities that were fitted.

    Notes:
        .. math::

            s^2 = \frac{\sum_i (D_i - \hat D_i)^2}{N - k}

        This s is `residual_sd`, for N readings and k parameters. A fit `is_poor` if it explains
        under 80 % of the variance, misses an upward bend, ends on a bound or has an unphysical
        constant.

        Valid for pressures within those fitted.

    References:
        Mani (2005), Section 4.3.
    """

    model: str
    parameters: dict[str, float]
    stderr: dict[str, float]
    unidentified: tuple[str, ...]
    pressure_mpa: Array = field(repr=False)
    density: Array = field(repr=False)
    _densities: tuple[float, float] = field(repr=False)

    @property
    def is_identifiable(self) -> bool:
        """Whether the data pin down every parameter."""
        return not self.unidentified

    @labelled()
    def predict(self, pressure_mpa: ArrayLike) -> Floats:
        """The density at a pressure. One outside the bulk and particle densities warns.

        Args:
            pressure_mpa: Pressure in MPa.

        Returns:
            The density, in the unit of the data.
        """
        pressure = np.asarray(positive("pressure_mpa", pressure_mpa))
        density, (bulk, particle) = self._curve(pressure), self._densities
        # Where the readings themselves pass the particle density, the curve may follow them.
        is_read = (self.density.max() > particle) & (pressure <= self.pressure_mpa.max())
        if bad := first_where((density > _PARTICLE_SLACK * particle) & ~is_read, density, pressure):
            warn(
                f"the {self.model} fit gives {bad[0]:.4g} at {bad[1]:g} MPa, above the "
                f"particle_density of {particle:g}, which no compact can pass"
            )
        if bad := first_where(density < bulk, density, pressure):
            warn(
                f"the {self.model} fit gives {bad[0]:.4g} at {bad[1]:g} MPa, below the "
                f"bulk_density of {bulk:g}, as if pressing loosened the grind"
            )
        return density

    def _curve(self, pressure: Array) -> Array:
        law = LAWS[self.model]
        with np.errstate(all="ignore"):
            density = law.density(law.curve(pressure, *self.parameters.values()), *self._densities)
        if bad := first_where(~np.isfinite(density) | (density <= 0), pressure):
            raise ValueError(
                f"the {self.model} fit gives no density at {bad[0]:g} MPa, too far from its data"
            )
        return density

    @property
    def residuals(self) -> Array:
        """Measured less fitted density."""
        return self.density - self._curve(self.pressure_mpa)

    @property
    def residual_sd(self) -> float:
        """Typical miss in density, per degree of freedom, so that extra parameters are paid for."""
        return float(
            np.sqrt(np.sum(self.residuals**2) / (len(self.density) - len(self.parameters)))
        )

    @property
    def cautions(self) -> tuple[str, ...]:
        """Why the fit is poor, a sentence for each reason; empty if none is found."""
        found = []
        explained = 1 - self.residual_sd**2 / np.var(self.density, ddof=1)
        if explained < _LEAST_EXPLAINED:
            found.append(
                f"The {self.model} curve explains only {max(100 * explained, 0):.0f} % of the "
                "variance in density."
            )
        if _bends_up(self.pressure_mpa, self.density) and _bends_up(
            self.pressure_mpa, self.residuals
        ):
            found.append(
                f"The density rises ever faster with pressure, which {self.model} cannot follow."
            )
        for (name, value), limit in zip(
            self.parameters.items(), LAWS[self.model].limits, strict=False
        ):
            if value >= 0.999 * limit:
                found.append(f"The fit ended on its bound {name} = {limit:g}, not on a best value.")
        if self.model == "kawakita" and self.parameters["a"] >= 1:
            found.append(f"With a = {self.parameters['a']:.3g}, the compact would lose all volume.")
        return tuple(found)

    @property
    def is_poor(self) -> bool:
        """Whether the curve misses the data or is unphysical. `cautions` says how."""
        return bool(self.cautions)


def _bends_up(pressure: Array, values: Array) -> bool:
    """Whether a parabola through the values curves upwards by more than their scatter explains."""
    if len(np.unique(pressure)) < 4:
        return False
    x = (pressure - pressure.mean()) / pressure.std()
    (bend, *_), covariance = np.polyfit(x, values, 2, cov=True)
    doubt = student_t(len(x) - 3, 0.99) * np.sqrt(covariance[0, 0])
    return bool(bend > max(doubt, 1e-9 * np.abs(values).max()))


class KawakitaFit(CompactionFit):
    r"""A `CompactionFit` with Kawakita's two constants at hand.

    Attributes:
        model: ``"kawakita"``.
        parameters: The ratio ``a``, and ``b`` in 1/MPa.
        stderr: Their standard errors.
        unidentified: Those that the data cannot pin down.
        pressure_mpa: The pressures that were fitted, in MPa.
        density: The densities that were fitted.

    Notes:
        .. math::

            1 - \frac{D_0}{D} = \frac{a b P}{1 + b P}

        Valid for soft, fluffy powders, with a below 1.

    References:
        Kawakita and Ludde (1971), as cited in Mani (2005), Eqs 4.8 and 4.9.
    """

    @property
    def a(self) -> float:
        """The volume reduction at infinite pressure."""
        return self.parameters["a"]

    @property
    def b(self) -> float:
        """In 1/MPa. Half of that reduction is reached at 1/b."""
        return self.parameters["b"]


_FIT_CLASSES: dict[str, type[CompactionFit]] = {"kawakita": KawakitaFit}


def _checked(
    model: str,
    pressure_mpa: ArrayLike,
    density: ArrayLike,
    bulk_density: float,
    particle_density: float | None,
) -> tuple[Array, Array, tuple[float, float]]:
    if model not in LAWS:
        raise ValueError(f"model must be one of {MODELS}; got {model!r}")
    pressure, measured = paired(
        pressure_mpa=positive("pressure_mpa", pressure_mpa), density=positive("density", density)
    )
    needed = len(LAWS[model].names) + 1
    if (different := len(np.unique(pressure))) < needed:
        raise ValueError(
            f"too few points: {model} needs {needed} different pressures; got {different}"
        )
    if (slope := straight_line(np.log(pressure), measured)[0]) <= 1e-9 * measured.mean():
        raise ValueError(
            f"a compact's density rises with pressure; these have a trend of {slope:.3g}"
        )
    _PEAK_MPA("the highest pressure_mpa", pressure.max())
    bulk = single(positive)("bulk_density", np.squeeze(bulk_density))
    if measured.min() <= bulk:
        raise ValueError(
            f"density must be above the bulk_density of {bulk:g}; got {measured.min():g}. Are "
            "both in one unit?"
        )
    Usual(measured.min() / 100, measured.min(), {"g/cm³": 1000})("bulk_density", bulk)
    if particle_density is None:
        if LAWS[model].needs_particle_density:
            raise ValueError(f"{model} needs particle_density; got None")
        return pressure.copy(), measured.copy(), (bulk, np.inf)
    particle = single(positive)("particle_density", np.squeeze(particle_density))
    if particle <= bulk:
        raise ValueError(
            f"particle_density must be above the bulk_density of {bulk:g}; got {particle:g}. Are "
            "both in one unit?"
        )
    Usual(bulk, 50 * measured.max(), {"kg/m³": 1e-3})("particle_density", particle)
    if LAWS[model].needs_voids and (bad := first_where(measured >= particle, measured, pressure)):
        raise ValueError(
            f"{model} is undefined at {bad[1]:g} MPa: the density of {bad[0]:g} is not below the "
            f"particle_density of {particle:g}. Check both, or use another model"
        )
    return pressure.copy(), measured.copy(), (bulk, particle)


def _error_gains(function: Callable[[Array], Array], at: Array) -> Array:
    """Each parameter's standard error for a unit error in the function's values."""
    steps = 1e-6 * np.maximum(np.abs(at), 1e-6)
    jacobian = np.array(
        [function(at + step) - function(at - step) for step in np.diag(steps)]
    ).T / (2 * steps)
    sizes = np.linalg.norm(jacobian, axis=0)
    _, singular, directions = np.linalg.svd(
        jacobian / np.where(sizes > 0, sizes, 1), full_matrices=False
    )
    gains = np.linalg.norm(directions / np.maximum(singular, 1e-30)[:, None], axis=0)
    return np.where(gains > 1e8, np.inf, gains / sizes)


def _slopes(function: Callable[[Array], Array], at: Array) -> Array:
    """Forward differences. For a few parameters, scipy's own spend most of their time on checks."""
    steps, here = 1.5e-8 * np.maximum(np.abs(at), 1), function(at)
    slopes: Array = np.array([function(at + step) - here for step in np.diag(steps)]).T / steps
    return slopes


def _least_squares(
    misses: Callable[[Array], Array], start: Sequence[float], limits: Sequence[float]
) -> tuple[Array, bool]:
    """The best parameters, and whether the search converged."""
    from scipy.optimize import least_squares, leastsq

    bounds = (0, np.array(limits)) if limits else (-np.inf, np.inf)
    if len(start) == 2:  # MINPACK is far quicker, but knows no bounds and strays with more
        values, _, found, _, status = leastsq(
            misses, start, full_output=True, maxfev=_MOST_EVALUATIONS, **_TOLERANCES
        )
        is_inside = np.all((bounds[0] < values) & (values < bounds[1]))
        if status in (1, 2, 3, 4) and is_inside and np.isfinite(found["fvec"]).all():
            return values, True
    result = least_squares(
        misses,
        start,
        partial(_slopes, misses),
        bounds,
        x_scale="jac",
        max_nfev=_MOST_EVALUATIONS,
        **_TOLERANCES,
    )
    return result.x, result.success


@labelled(skip=["bulk_density", "particle_density"])
def fit(
    model: str,
    pressure_mpa: ArrayLike,
    density: ArrayLike,
    bulk_density: float,
    particle_density: float | None = None,
    method: Literal["density", "nonlinear", "linear"] = "density",
) -> CompactionFit:
    r"""Fit one of ``MODELS``. It finds its own starting values.

    Args:
        model: Which equation.
        pressure_mpa: Pressures in MPa, at least one more than the model has parameters.
        density: The density reached at each, in any unit.
        bulk_density: Density of the loose grind, in the same unit.
        particle_density: Density without voids, in the same unit. Jones and Kawakita do without it.
        method: What least squares acts on. ``"density"`` makes models comparable. ``"nonlinear"``
            takes the left side of the model's equation. ``"linear"`` takes its straight-line plot,
            which differs from that only for Kawakita.

    Returns:
        A `CompactionFit`. Read its ``cautions`` and ``unidentified`` before using the parameters.

    Notes:
        .. math::

            \text{Heckel:} \quad -\ln(1 - D / D_s) = m P + b

            \text{Jones:} \quad \ln D = m \ln P + b

            \text{Walker:} \quad D_s / D = m \ln P + b

            \text{Kawakita:} \quad 1 - D_0 / D = a b P / (1 + b P)

            \text{Cooper-Eaton:} \quad \frac{1 - D_0 / D}{1 - D_0 / D_s} = \sum_j a_j e^{-k_j / P}

        Valid for one material at one moisture, whose density rises with pressure from above the
        bulk density. Heckel also needs it to stay below the particle density.

    References:
        Mani (2005), Eqs 4.1 to 4.9, and the five models' authors as cited there.

    Examples:
        >>> jones = fit("jones", [31, 62, 93, 124], [748, 884, 956, 991], bulk_density=97)
        >>> round(jones.parameters["m"], 2), round(jones.residual_sd)
        (0.2, 16)
    """
    pressure, measured, densities = _checked(
        model, pressure_mpa, density, bulk_density, particle_density
    )
    law = LAWS[model]
    methods = ("density", "nonlinear", "linear") if law.line else ("density", "nonlinear")
    if method not in methods:
        raise ValueError(f"method for {model} must be one of {methods}; got {method!r}")

    def scale(quantity: Array) -> Array:
        if method == "density":
            return law.density(quantity, *densities)
        return law.ordinate(pressure, quantity) if method == "linear" else quantity

    def misses(values: Array) -> Array:
        return scale(law.curve(pressure, *values)) - target

    observed = law.quantity(measured, *densities)
    target, line = scale(observed), law.line(pressure, observed) if law.line else ()
    with np.errstate(all="ignore"):
        if line and np.array_equal(target, law.ordinate(pressure, observed)):
            values, has_converged = np.array(line), True
        else:
            start = line or law.guess(pressure, observed)
            values, has_converged = _least_squares(misses, start, law.limits)
        if law.terms > 1:  # the term of the lower pressure comes first
            terms = values.reshape(law.terms, -1)
            values = terms[np.argsort(terms[:, -1], kind="stable")].ravel()
        gains = _error_gains(misses, values)
        noise = np.sqrt(np.sum(misses(values) ** 2) / (len(pressure) - len(values)))
        least_noise = np.abs(
            scale(law.quantity(measured * (1 - _BEST_PRECISION), *densities)) - target
        ).mean()
    is_loose = gains * max(noise, least_noise) > (np.abs(values) if law.has_sizes else np.inf)
    if law.terms:  # half a term means nothing
        is_loose = np.repeat(is_loose.reshape(law.terms, -1).any(axis=1), len(values) // law.terms)
    # Two terms may slide along a valley for ever. That is a finding, not a failure.
    if not (has_converged or (law.terms > 1 and is_loose.any())) or not np.isfinite(noise):
        raise ValueError(
            f"the {model} fit did not converge; check that density rises with pressure_mpa"
        )
    if law.has_sizes and not law.limits and values.min() <= 0:
        found = " and ".join(f"{n} = {v:.3g}" for n, v in zip(law.names, values, strict=True))
        raise ValueError(
            f"{model} needs a density that rises with pressure and levels off; these give {found}"
        )
    return _FIT_CLASSES.get(model, CompactionFit)(
        model=model,
        parameters=dict(zip(law.names, values.tolist(), strict=True)),
        stderr={
            name: float(gain * noise if np.isfinite(gain) else gain)
            for name, gain in zip(law.names, gains, strict=True)
        },
        unidentified=tuple(name for name, loose in zip(law.names, is_loose, strict=True) if loose),
        pressure_mpa=pressure,
        density=measured,
        _densities=densities,
    )


def fit_kawakita(
    pressure_mpa: ArrayLike,
    density: ArrayLike,
    bulk_density: float,
    method: Literal["linear", "nonlinear", "density"] = "linear",
) -> KawakitaFit:
    r"""`fit` for Kawakita.

    Args:
        pressure_mpa: Three or more different pressures, in MPa.
        density: The density reached at each, in any unit.
        bulk_density: Density of the loose grind, in the same unit.
        method: Least squares on P/C (``"linear"``), on C (``"nonlinear"``) or on ``"density"``.

    Returns:
        A `KawakitaFit`. Read its ``cautions`` before using ``a`` and ``b``.

    Notes:
        .. math::

            \frac{P}{C} = \frac{1}{a b} + \frac{P}{a}, \qquad C = 1 - \frac{D_0}{D}

        Valid for soft, fluffy powders, whose density rises with pressure and levels off.

    References:
        Kawakita and Ludde (1971), as cited in Mani (2005), Eqs 4.8 and 4.9.

    Examples:
        >>> pressures = [31.08, 62.17, 93.25, 124.34, 136.77]
        >>> wheat = fit_kawakita(pressures, [778, 889, 937, 980, 1030], bulk_density=106.73)
        >>> round(wheat.a, 2), round(1 / wheat.b, 2)
        (0.91, 1.71)
    """
    found = fit("kawakita", pressure_mpa, density, bulk_density, method=method)
    assert isinstance(found, KawakitaFit)
    return found
