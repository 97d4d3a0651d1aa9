"""Rank alternatives on several criteria by PROMETHEE I and II.

Each alternative is compared with every other. Its leaving flow is how much it is preferred on
average, its entering flow how much the others are, and its net flow the difference. Flows
are divided by the number of other alternatives, and weights by their sum.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray

from biofuelbook.models._preferences import Criterion, single_flows
from biofuelbook.models._series import in_order
from biofuelbook.models._validate import Array, finite, non_negative, positive
from biofuelbook.models._warning import warn

__all__ = ["Criterion", "Ranking", "net_flows", "rank", "ranks", "stability_intervals"]

# Flows closer than this are equal but for rounding.
_TIE = 1e-12


def ranks(flows: ArrayLike) -> NDArray[np.int_]:
    r"""Places by net flow along the last axis, from 1. Ties share the better place.

    Args:
        flows: Net flows, with the alternatives along the last axis.

    Returns:
        The places, in the shape of ``flows``.

    Notes:
        .. math::

            r(a) = 1 + \#\{ b : \phi(b) > \phi(a) \}

        Valid for finite flows. Those within 1e-12 of each other are tied.

    References:
        Brans et al. (1986), as cited in Mani (2005), Table 5.3.

    Examples:
        >>> ranks([0.1, 0.3, 0.1, -0.5]).tolist()
        [2, 1, 2, 4]
    """
    values = np.asarray(finite("flows", flows))
    if not values.ndim:
        raise ValueError(f"flows must have a value for each alternative; got only {values:g}")
    order = np.argsort(-values, axis=-1)
    is_new = np.diff(np.take_along_axis(-values, order, -1), prepend=-np.inf) > _TIE
    places = np.maximum.accumulate(is_new * np.arange(1, values.shape[-1] + 1), axis=-1)
    return np.take_along_axis(places, np.argsort(order, axis=-1), -1)


@dataclass(frozen=True, eq=False)
class Ranking:
    r"""The result of `rank`. Flows are Series for a DataFrame, and arrays for an array.

    Attributes:
        phi_plus: Leaving flows.
        phi_minus: Entering flows.
        phi_net: Net flows, which give the complete order of PROMETHEE II.
        criterion_flows: The net flows that each criterion would give alone.

    Notes:
        .. math::

            \phi(a) = \phi^+(a) - \phi^-(a)

        Valid for this set of alternatives: adding or removing one can reorder the others.

    References:
        Brans et al. (1986), as cited in Mani (2005), Eq 5.21 and Table 5.3.
    """

    phi_plus: Any
    phi_minus: Any
    phi_net: Any
    criterion_flows: pd.DataFrame

    @property
    def table(self) -> pd.DataFrame:
        """Places and flows, best first."""
        columns = {
            "Place": ranks(self.phi_net),
            "Leaving": self.phi_plus,
            "Entering": self.phi_minus,
            "Net": self.phi_net,
        }
        arrays = {name: np.asarray(column) for name, column in columns.items()}
        return pd.DataFrame(arrays, index=self.criterion_flows.index).sort_values(
            "Place", kind="stable"
        )

    @property
    def partial_order(self) -> pd.DataFrame:
        """PROMETHEE I. A row is ``better``, ``worse``, ``equal`` or ``incomparable``."""
        gains = [
            np.subtract.outer(f, f)
            for f in (np.asarray(self.phi_plus), -np.asarray(self.phi_minus))
        ]
        wins = (gains[0] > _TIE) | (gains[1] > _TIE)
        words = np.array(["equal", "better", "worse", "incomparable"])[wins + 2 * wins.T]
        return pd.DataFrame(
            words, index=self.criterion_flows.index, columns=self.criterion_flows.index
        )


def _by_name(what: str, table: pd.DataFrame, names: Sequence[str]) -> pd.DataFrame:
    """The table with its columns in the order of the criteria."""

    def folded(labels: Iterable[object]) -> list[str]:
        return ["".join(str(label).casefold().split()) for label in labels]

    columns = list(table.columns)
    for given, wanted in ((columns, list(names)), (folded(columns), folded(names))):
        if len(given) == len(set(wanted)) == len(wanted) and set(given) == set(wanted):
            return table if given == wanted else table.iloc[:, [given.index(n) for n in wanted]]
    if set(given) & set(wanted):
        raise ValueError(f"criteria must match the {what}'s columns {columns}; got {names}")
    if set(folded(table.index)) == set(wanted):
        raise ValueError(f"{what} must have the criteria as columns; got them as rows. Pass its .T")
    if len(columns) == len(names) > 1 and any(isinstance(label, str) for label in columns):
        warn(
            f"no column of {what}, {columns}, has the name of a criterion, {names}, so they are "
            "paired by position"
        )
    return table


def _values(matrix: ArrayLike | pd.DataFrame, criteria: Sequence[Criterion]) -> Array:
    names = [criterion.name for criterion in criteria]
    if len(set(names)) != len(names):
        raise ValueError(f"criteria must have different names; got {names}")
    if isinstance(matrix, pd.DataFrame):
        matrix = _by_name("matrix", matrix, names)
        numbers = matrix.apply(pd.to_numeric, errors="coerce").to_numpy(dtype=float)
        for row, column in np.argwhere(~np.isfinite(numbers))[:1]:
            raise ValueError(
                f"matrix has a missing or non-numeric value for {matrix.index[row]!r} in "
                f"{matrix.columns[column]!r}: {matrix.iat[row, column]!r}"
            )
        matrix = numbers
    values = np.asarray(finite("matrix (no value may be missing)", matrix))
    if values.ndim < 2 or values.shape[-1] != len(criteria) or values.shape[-2] < 2:
        raise ValueError(
            f"matrix must have 2 or more alternatives as rows, and a column for each of the "
            f"{len(criteria)} criteria; got shape {values.shape}"
        )
    return values


def _shares(criteria: Sequence[Criterion], weights: ArrayLike | None = None) -> Array:
    names = [c.name for c in criteria]
    if isinstance(weights, pd.DataFrame):
        weights = _by_name("weight table", weights, names)
    weights = in_order("weights", weights, names, "the criteria")
    given = np.asarray(
        non_negative("weights", [c.weight for c in criteria] if weights is None else weights)
    )
    if given.shape[-1:] != (len(criteria),):
        raise ValueError(
            f"weights must have one value for each of the {len(criteria)} criteria; got shape "
            f"{given.shape}"
        )
    total = positive("the sum of the weights", given.sum(axis=-1, keepdims=True))
    return np.asarray(given / total)


def _flows(values: Array, criteria: Sequence[Criterion]) -> tuple[Array, Array]:
    leaving, entering = zip(
        *(single_flows(values[..., j], c) for j, c in enumerate(criteria)), strict=True
    )
    return np.stack(leaving, axis=-1), np.stack(entering, axis=-1)


def rank(matrix: ArrayLike | pd.DataFrame, criteria: Sequence[Criterion]) -> Ranking:
    r"""Rank the rows of a matrix, whose columns are the criteria.

    Args:
        matrix: Alternatives by criteria, each column in the unit of its thresholds. A DataFrame's
            columns are matched by name, whatever their case and spacing. If no name matches they go
            by position, with a warning if they have names.
        criteria: One for each column.

    Returns:
        A `Ranking`. Net flows lie between -1 and 1.

    Notes:
        .. math::

            \pi(a, b) = \frac{\sum_j w_j P_j(a, b)}{\sum_j w_j}

            \phi^+(a) = \frac{\sum_b \pi(a, b)}{n - 1}

            \phi^-(a) = \frac{\sum_b \pi(b, a)}{n - 1}

        Valid for two or more alternatives, with no value missing.

    References:
        Brans et al. (1986), as cited in Mani (2005), Eqs 5.18 to 5.21, which do not divide by n -
        1.

    Examples:
        >>> criteria = [
        ...     Criterion(name="Cost", direction="min", weight=3, function="v_shape", p=10),
        ...     Criterion(name="Quality", direction="max", weight=1),
        ... ]
        >>> print(rank([[50, 1], [55, 2]], criteria).phi_net)
        [ 0.125 -0.125]
    """
    values = _values(matrix, criteria)
    if values.ndim != 2:
        raise ValueError(
            f"matrix must be one table; got shape {values.shape}. Use net_flows for many"
        )
    shares, (leaving, entering) = _shares(criteria), _flows(values, criteria)
    index = matrix.index if isinstance(matrix, pd.DataFrame) else None
    flows = [leaving @ shares, entering @ shares, (leaving - entering) @ shares]
    plus, minus, net = (flow if index is None else pd.Series(flow, index) for flow in flows)
    return Ranking(
        plus, minus, net, pd.DataFrame(leaving - entering, index, [c.name for c in criteria])
    )


def net_flows(
    matrices: ArrayLike | pd.DataFrame,
    criteria: Sequence[Criterion],
    weights: ArrayLike | None = None,
) -> Array:
    r"""Net flows for many matrices, many weightings, or both at once.

    Args:
        matrices: Shape ``(..., alternatives, criteria)``, each column in the unit of its
            thresholds.
        criteria: One for each column.
        weights: Shape ``(..., criteria)``, on any scale, in place of the criteria's own. The
            leading axes broadcast with those of ``matrices``. A Series or a DataFrame is matched by
            name.

    Returns:
        An array of shape ``(..., alternatives)``.

    Notes:
        .. math::

            \phi(a) = \frac{\sum_j w_j \phi_j(a)}{\sum_j w_j}

        Here :math:`\phi_j` is the net flow on criterion j alone.

        Valid for two or more alternatives, and weights of zero or more with a positive sum.

    References:
        Brans et al. (1986), as cited in Mani (2005), Eqs 5.18 to 5.21.
    """
    leaving, entering = _flows(_values(matrices, criteria), criteria)
    return np.asarray(np.einsum("...nk,...k->...n", leaving - entering, _shares(criteria, weights)))


def stability_intervals(criterion_flows: pd.DataFrame, weights: ArrayLike) -> pd.DataFrame:
    r"""How far each weight can move, with the others fixed, before the complete order changes.

    Args:
        criterion_flows: The table of that name in a `Ranking`.
        weights: One for each criterion, on any scale. A Series is matched by name.

    Returns:
        A row for each criterion. ``Lowest`` and ``Highest`` are on the scale of the given weights,
        and the two shares are the same limits over the new sum.

    Notes:
        .. math::

            w_j^* = w_j - \frac{\sum_k w_k (\phi_k(a) - \phi_k(b))}{\phi_j(a) - \phi_j(b)}

        At this weight, neighbours a and b change places. Net flows are linear in a weight, so the
        limits are exact.

        Valid for a change in one weight at a time.

    References:
        Derived from Mani (2005), Eqs 5.18 to 5.21.
    """
    criterion_flows = pd.DataFrame(criterion_flows)
    weights = in_order("weights", weights, criterion_flows.columns, "the criteria")
    flows, given = (
        np.asarray(finite("criterion_flows", criterion_flows)),
        np.asarray(non_negative("weights", weights)),
    )
    if given.shape != flows.shape[1:]:
        raise ValueError(
            f"weights must have one value for each of the {flows.shape[1]} criteria; got shape "
            f"{given.shape}"
        )
    total = positive("the sum of the weights", given.sum())
    # The order holds as long as each alternative stays ahead of the next.
    slopes = -np.diff(flows[np.argsort(-flows @ given, kind="stable")], axis=0)
    leads = (slopes @ given)[:, None]
    is_moving, is_tied = np.abs(slopes) > _TIE, leads <= _TIE * total
    crossings = given - np.where(is_tied, 0, leads) / np.where(is_moving, slopes, 1)
    lowest = np.where(is_moving & ((slopes > 0) | is_tied), crossings, 0).max(axis=0, initial=0)
    highest = np.where(is_moving & ((slopes < 0) | is_tied), crossings, np.inf).min(axis=0)
    limits = {"Weight": given, "Lowest": lowest, "Highest": highest}
    for name, limit in (("Lowest share", lowest), ("Highest share", highest)):
        new_sum = total - given + limit
        limits[name] = 1 - (total - given) / np.where(new_sum > 0, new_sum, np.inf)
    return pd.DataFrame(limits, index=criterion_flows.columns)
