"""The scoreboard and the inferred constants, as the book shows them."""

from collections import Counter
from collections.abc import Iterable, Sequence

import pandas as pd
from tabulate import tabulate

from biofuelbook import display
from biofuelbook.ledger import lookup, naming, stored
from biofuelbook.ledger.grades import MARKS, grade
from biofuelbook.ledger.records import Check, Verdict
from biofuelbook.ledger.side_by_side import source_title
from biofuelbook.ledger.sources import SOURCES
from biofuelbook.studies.files import describe


def _groups(source: str | None, independent: bool) -> dict[str, list[Check]]:
    labels = lookup.labels(source) if source else [source.key for source in SOURCES]
    return {
        label: [check for check in lookup.checks(label) if check.independent or not independent]
        for label in labels
    }


def scoreboard(source: str | None = None, *, independent: bool = False) -> pd.DataFrame:
    """How many checks have each verdict: by source, or by table for one source.

    With ``independent``, only the checks that add evidence are counted.
    """
    rows = {
        label: Counter(check.verdict for check in checks)
        for label, checks in _groups(source, independent).items()
    }
    counts = [[count[verdict] for verdict in Verdict] for count in rows.values()]
    return pd.DataFrame(counts, list(rows), [str(verdict) for verdict in Verdict])


def by_grade(source: str | None = None, *, independent: bool) -> pd.DataFrame:
    """`scoreboard` with the slight misses apart, and with totals."""
    groups = _groups(source, independent)
    if len(groups) > 1:
        groups["All"] = [check for checks in groups.values() for check in checks]
    counts = [Counter(map(grade, checks)) for checks in groups.values()]
    rows = [[count.total(), *(count[name] for name in MARKS)] for count in counts]
    board = pd.DataFrame(rows, list(groups), ["checks", *map(str, MARKS)])
    return board.drop(columns=str(Verdict.FITTED)) if independent else board


def markdown_table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    return tabulate(rows, header, tablefmt="pipe")


def table_link(label: str) -> str:
    source, comparison = lookup.find(label)
    about = describe(source.key, "results", comparison.name)
    return f"[{about['from']}: {about['title']}](#{label})"


def show_scoreboard(source: str | None = None) -> None:
    """Show the independent checks by verdict, and then all, each row linked to its place."""

    def name(label: str) -> str:
        if label == "All":
            return "**All**"
        return table_link(label) if source else f"[{source_title(label)}](#{label}-scoreboard)"

    def table(board: pd.DataFrame) -> str:
        # Long item names leave room for the marks alone; the legend spells them out.
        marks = [MARKS[name] if source else f"{MARKS[name]} {name}" for name in board.columns[1:]]
        header = ["Item" if source else "Source", "Checks", *marks]
        return markdown_table(header, [[name(row), *rest] for row, *rest in board.itertuples()])

    evidence, everything = (table(by_grade(source, independent=only)) for only in (True, False))
    of = f" of {source_title(source)}" if source else ""
    title = f"Table: All checks{of}, with those that are fitted, repeated, trivial or implied."
    legend = " · ".join(f"{mark}\u00a0{name}" for name, mark in MARKS.items()) if source else ""
    parts = [legend, f"Table: Independent checks{of}.", evidence, title, everything]
    display.show_markdown("\n\n".join(filter(None, parts)))


def show_inferred(source: str, prefix: str = "") -> None:
    """Show a source's fitted constants whose names start with a prefix, and what each used up."""
    lookup.labels(source)
    used: set[str] = set()

    def places(constant: dict[str, str]) -> str:
        """What this constant uses up beyond those above it, by item."""
        keys = stored.fitted_to(constant)
        fresh = [key for key in keys if key not in used] or keys
        used.update(keys)
        checks = [lookup.check_of(source, key) for key in fresh]
        if len(checks) == 1:
            return f"{checks[0].item}: {naming.name(checks[0])}"
        counts = Counter(check.item for check in checks)
        return ", ".join(
            f"{item} ({count} result{'s' * (count > 1)})" for item, count in counts.items()
        )

    constants = [c for c in stored.inferred_constants(source) if c["name"].startswith(prefix)]
    table = pd.DataFrame(
        [(float(f"{float(c['Value']):.5g}"), places(c)) for c in constants],
        index=pd.Index([constant["Meaning"] for constant in constants], name="Constant"),
        columns=["Value", "Results that we fitted it to"],
    )
    caption = f"Constants that we fitted to the results of {source_title(source)}."
    display.show_table(table, caption, ",.10g")
