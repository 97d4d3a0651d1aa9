"""The scoreboard, the errata and the inferred constants, as the book shows them."""

from collections import Counter
from collections.abc import Iterable, Sequence
from functools import partial

import pandas as pd
from tabulate import tabulate

from biofuelbook import display
from biofuelbook.ledger import book, errata, stored
from biofuelbook.ledger.errata import Erratum
from biofuelbook.ledger.records import Source, Value, Verdict
from biofuelbook.ledger.side_by_side import source_title
from biofuelbook.ledger.sources import SOURCES
from biofuelbook.studies.files import describe


def _labels(source: str) -> list[str]:
    book.checks(source)  # refuses an unknown source
    return [label for label, (owner, _) in book.LABELS.items() if owner.key == source]


def scoreboard(source: str | None = None) -> pd.DataFrame:
    """How many checks have each verdict: by source, or by table for one source."""
    groups = _labels(source) if source else [source.key for source in SOURCES]
    counts = [Counter(check.verdict for check in book.checks(group)) for group in groups]
    rows = [[count[verdict] for verdict in Verdict] for count in counts]
    return pd.DataFrame(rows, index=groups, columns=[str(verdict) for verdict in Verdict])


def _markdown_table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    return tabulate(rows, header, tablefmt="pipe")


def _table_link(label: str) -> str:
    source, comparison = book.find(label)
    return f"[{describe(source.key, 'results', comparison.name)['from']}](#{label})"


def show_scoreboard(source: str | None = None) -> None:
    """Show `scoreboard` with totals, each row linked to its place in the book."""
    board = scoreboard(source)

    def name(label: str) -> str:
        if not source:
            return f"[{source_title(label)}](#{label}-scoreboard)"
        title = describe(source, "results", book.find(label)[1].name)["title"]
        return f"{_table_link(label)}: {title}"

    rows = [[name(str(label)), sum(counts), *counts] for label, *counts in board.itertuples()]
    if len(rows) > 1:
        rows.append(["**All**", board.sum().sum(), *board.sum()])
    header = ["Item" if source else "Source", "Checks", *(f"{v.mark} {v}" for v in Verdict)]
    display.show_markdown(_markdown_table(header, rows))


def show_inferred(source: str, prefix: str = "") -> None:
    """Show a source's fitted constants whose names start with a prefix, and what each used up."""
    _labels(source)
    used: set[str] = set()

    def places(constant: dict[str, str]) -> str:
        """What this constant uses up beyond those above it, by item."""
        keys = stored.fitted_to(constant)
        fresh = [key for key in keys if key not in used] or keys
        used.update(keys)
        checks = [book.check_of(source, key) for key in fresh]
        if len(checks) == 1:
            return f"{checks[0].item}: {checks[0].quantity}"
        counts = Counter(check.item for check in checks)
        return ", ".join(f"{count} in {item}" for item, count in counts.items())

    constants = [c for c in stored.inferred_constants(source) if c["name"].startswith(prefix)]
    table = pd.DataFrame(
        [(float(f"{float(c['Value']):.5g}"), places(c)) for c in constants],
        index=pd.Index([constant["Meaning"] for constant in constants], name="Constant"),
        columns=["Value", "Results used up"],
    )
    caption = f"Constants that are not printed in {source_title(source)}. We fitted them."
    display.show_table(table, caption, ",.10g")


def _ours(source: str, key: str) -> Value:
    return book.check_of(source, key).computed


def _erratum_text(source: Source, erratum: Erratum, figures: dict[str, object]) -> str:
    fill = partial(errata.fill, names={"ours": partial(_ours, source.key), **figures})
    linked = {
        label: count
        for label in _labels(source.key)
        if (count := sum(erratum.id in check.errata for check in book.checks(label)))
    }
    links = ", ".join(f"{count} in {_table_link(label)}" for label, count in linked.items())
    status = "Proved" if erratum.proved else "Conjectured"
    paragraphs = [
        f"({source.key}-{erratum.id})=\n### {erratum.title}",
        f"*{erratum.where}. {status}; changes {erratum.changes}.*",
        f"**Printed.** {fill(erratum.printed)}",
        f"**What follows.** {fill(erratum.follows)}",
        f"**Consequence.** {fill(erratum.consequence)}",
        f"Checks: {links}." if links else "",
    ]
    return "\n\n".join(filter(None, paragraphs))


def show_errata(source: str | None = None, *, changes: str | None = None) -> None:
    """Show one source's errata in full, or a linked list of every source's, gravest first.

    ``changes`` keeps those that change ``"a conclusion"``, ``"results"`` or ``"nothing else"``.
    """
    if changes not in (None, *errata.EFFECTS):
        raise ValueError(f"changes must be one of {errata.EFFECTS}; got {changes!r}")
    owners = [book.find(_labels(source)[0])[0]] if source else SOURCES
    found = [
        (owner, erratum)
        for effect in ([changes] if changes else errata.EFFECTS)
        for owner in owners
        for erratum in errata.load(owner.key)[0]
        if erratum.changes == effect
    ]
    if source:
        figures = dict(owners[0].figures())
        display.show_markdown("\n\n".join(_erratum_text(*pair, figures) for pair in found))
        return
    rows = [
        (
            f"[{erratum.title}](#{owner.key}-{erratum.id})",
            source_title(owner.key).replace(" ", "\u00a0"),
            erratum.changes.replace(" ", "\u00a0"),
            "proved" if erratum.proved else "conjectured",
        )
        for owner, erratum in found
    ]
    table = pd.DataFrame(rows, columns=["Erratum", "Source", "Changes", "Cause"])
    shown = table.drop(columns="Changes") if changes else table
    display.show_markdown(_markdown_table(list(shown.columns), shown.to_numpy().tolist()))
