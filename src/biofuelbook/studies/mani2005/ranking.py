"""Chapter 5: the ranking of the five dryer fuels."""

from functools import cache

import numpy as np
import pandas as pd

from biofuelbook.models import promethee
from biofuelbook.models.promethee import Criterion
from biofuelbook.studies.inputs import Inputs, once_per_inputs
from biofuelbook.studies.mani2005 import impacts, scenarios
from biofuelbook.studies.mani2005.impacts import IMPACTS
from biofuelbook.studies.mani2005.materials import INPUTS

FUELS = scenarios.SCENARIOS[:5]
GROUPS = ("Energy", "Environment", "Cost", "Quality")
# Any upper threshold from 1 to just under 2 gives the published flows.
_QUALITY_P = 1.5


def criteria() -> list[Criterion]:
    """The seven criteria of Table 5.4, equally weighted by group."""
    return [
        Criterion(
            name=name, direction="max", weight=weight, function="level", q=threshold, p=_QUALITY_P
        )
        if name == "Quality"
        else Criterion(name=name, direction="min", weight=weight, function="v_shape", p=threshold)
        for name in INPUTS.values("criteria", "Weight")
        for weight, threshold in [INPUTS.row("criteria", name).tolist()]
    ]


def criterion_weights(group_weights: np.ndarray) -> np.ndarray:
    """Weights of the criteria from those of ``GROUPS``, along the last axis."""
    names = INPUTS.values("criteria", "Weight")
    spread = [
        [1 / len(IMPACTS) if g == "Environment" and n in IMPACTS else float(g == n) for n in names]
        for g in GROUPS
    ]
    return np.asarray(np.asarray(group_weights) @ np.array(spread))


def cost_gaps(inputs: Inputs) -> list[float]:
    """USD/t above coal. For pellets and gas the flows show only a gap of at least the threshold."""
    wet, dry = (inputs.inferred(f"ranking_{name}_sawdust_usd_per_t") for name in ("wet", "dry"))
    threshold = inputs.values("criteria", "Threshold")["Cost"]
    return [dry + threshold, wet, dry, 0, dry + 2 * threshold]


@cache
def _known_columns(reading: str) -> pd.DataFrame:
    energy = INPUTS.table("energy") if reading == "published" else scenarios.corrected_energy()
    table = impacts.scenario_impacts(reading).assign(
        Energy=energy.T["Total"], Quality=INPUTS.table("fuel-quality")["Value"]
    )
    return table.loc[list(FUELS)]


def decision_matrix(reading: str = "corrected", inputs: Inputs = INPUTS) -> pd.DataFrame:
    """The five fuels on the seven `criteria`, from the ``"published"`` or ``"corrected"`` tables.

    The thesis does not print its costs, so that column holds gaps fitted to Table 5.11.
    """
    if reading not in ("published", "corrected"):
        raise ValueError(f"reading must be 'published' or 'corrected'; got {reading!r}")
    return _known_columns(reading).assign(Cost=cost_gaps(inputs))[[c.name for c in criteria()]]


@once_per_inputs
def _rebuilt(inputs: Inputs) -> promethee.Ranking:
    return promethee.rank(decision_matrix("published", inputs), criteria())


def table_5_10(inputs: Inputs) -> pd.DataFrame:
    limits = promethee.stability_intervals(
        _rebuilt(inputs).criterion_flows, [c.weight for c in criteria()]
    )
    return limits.astype(object).where(np.isfinite(limits), "no limit")


def table_5_11(inputs: Inputs) -> pd.DataFrame:
    """The thesis' "double" weight is a half, and so three times each of the others."""
    groups = np.vstack([np.ones(len(GROUPS)), 1 + 2 * np.eye(len(GROUPS))])
    weights = criterion_weights(groups / groups.sum(axis=1, keepdims=True))
    return pd.DataFrame(
        _rebuilt(inputs).criterion_flows.to_numpy() @ weights.T,
        index=FUELS,
        columns=["Equal", *GROUPS],
    )


def order_of(flows: pd.Series) -> str:
    return ", ".join(flows.sort_values(ascending=False).index).lower()


def implied_flows(published: pd.DataFrame) -> pd.DataFrame:
    """Each group's own flows, from a table like 5.11. A half weight is 2/3 equal and 1/3 alone."""
    return (3 * published[list(GROUPS)]).sub(2 * published["Equal"], axis="index")


def text(inputs: Inputs) -> dict[str, float | str]:
    """From the published flows: a true doubling is 4/5 of the equal weights and 1/5 cost alone."""
    published = inputs.table("net-flows")
    doubled = 0.8 * published["Equal"] + 0.2 * implied_flows(published)["Cost"]
    low, high = inputs.row("stable-energy-weight", "Energy")
    tried = inputs.values("assessment")["tried_energy_weight"]
    return {
        "First with the cost weight doubled": order_of(doubled).partition(",")[0],
        "Last with the cost weight doubled": order_of(doubled).rpartition(", ")[2],
        "Order with an energy weight of 0.46": "stays" if low < tried < high else "changes",
    }


def text_reconstructed(inputs: Inputs) -> dict[str, float | str]:
    relations = _rebuilt(inputs).partial_order
    return {
        "Order with equal weights": order_of(table_5_11(inputs)["Equal"]),
        "Pellets against dry sawdust, in PROMETHEE I": str(relations.at["Pellets", "Dry sawdust"]),
    }
