"""Verdicts as readers see them, with slight misses set apart from material ones."""

from collections import Counter
from collections.abc import Iterable

from biofuelbook.ledger.records import Check, Verdict

SLIGHT = "slightly off"
#: Each grade's symbol, in the order shown.
MARKS: dict[str, str] = {
    **{verdict: verdict.mark for verdict in Verdict if verdict.agrees},
    SLIGHT: "△",
    **{verdict: verdict.mark for verdict in Verdict if not verdict.agrees},
}


def grade(check: Check) -> str:
    return SLIGHT if check.slight else check.verdict


def tally(checks: Iterable[Check]) -> str:
    counts = Counter(map(grade, checks))
    words = {Verdict.DIFFERS.value: "differ"} if counts[Verdict.DIFFERS] > 1 else {}
    return " · ".join(
        f"{mark}\u00a0{counts[name]}\u00a0{words.get(name, name)}"
        for name, mark in MARKS.items()
        if counts[name]
    )
