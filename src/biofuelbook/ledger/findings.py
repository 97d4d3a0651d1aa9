"""The findings, as the book shows them."""

import textwrap
from collections.abc import Callable
from functools import partial

from biofuelbook import display
from biofuelbook._labels import anchor
from biofuelbook.ledger import errata, lookup
from biofuelbook.ledger.errata import Erratum, Withdrawn
from biofuelbook.ledger.records import Source
from biofuelbook.ledger.reports import markdown_table, table_link
from biofuelbook.ledger.sources import SOURCES


def _in_order(source: Source, changes: str | None) -> list[Erratum]:
    found = [e for e in errata.load(source.key)[0] if changes in (None, e.changes)]
    return sorted(found, key=lambda finding: finding.number or 0)


def _weight(finding: Erratum) -> tuple[int, int]:
    return list(errata.KINDS).index(finding.status), errata.EFFECTS.index(finding.changes)


def _framed(source: str, finding: Erratum | Withdrawn, title: str, paragraphs: list[str]) -> str:
    """An entry under its number, which is its permalink, and above any reply."""
    label = f"{source}-{finding.id}"
    number = f"[Finding {finding.code}](#{label}). " if finding.code else ""
    parts = [anchor(label), f"### {number}{title}", *paragraphs]
    if reply := finding.reply:
        parts += [
            f"**Reply from {reply.who}, {reply.date.day} {reply.date:%B %Y}.**",
            textwrap.indent(reply.text.strip(), "> ", lambda _: True),
        ]
    return "\n\n".join([*filter(None, parts), "[How to dispute this finding](#dispute)"])


def _entry(source: str, finding: Erratum, fill: Callable[[str], str]) -> str:
    links = "; ".join(
        f"{table_link(label)} ({count})"
        for label in lookup.labels(source)
        if (count := sum(finding.id in check.errata for check in lookup.checks(label)))
    )
    is_note = finding.status == "note"
    # Two numbers can conflict for certain while we do not know which of them is right.
    verb = "changes" if finding.status == "proved" and finding.cause == "known" else "can change"
    defence = "The interpretation that suits the source" if is_note else "In the source's defence"
    standing = "no error is claimed" if is_note else f"it {verb} {finding.changes}"
    if finding.changes == "nothing else" and not is_note:
        standing = "no other result depends on it"
    cause = f"**Cause: {finding.cause}.** {fill(finding.explanation)}".strip()
    paragraphs = [
        f"*{finding.where}. {finding.kind}; {standing}.*",
        f"**Printed.** {fill(finding.printed)}",
        f"**What follows.** {fill(finding.follows)}",
        f"**{defence}.** {fill(finding.defence)}",
        cause if finding.explanation or not is_note else "",
        f"**Consequence.** {fill(finding.consequence)}",
        links and f"Checks affected: {links}.",
    ]
    return _framed(source, finding, finding.title, paragraphs)


def in_full(source: Source, changes: str | None = None) -> str:
    """One source's findings as Markdown, with the withdrawn ones last."""
    names = {"ours": lambda key: lookup.check_of(source.key, key).computed, **source.figures()}
    fill = partial(errata.fill, names=names)
    entries = [_entry(source.key, finding, fill) for finding in _in_order(source, changes)]
    for gone in [] if changes else errata.withdrawn(source.key):
        paragraphs = [
            f"*{gone.where}. We withdrew our finding on this.*",
            f"**What holds.** {fill(gone.holds)}",
        ]
        entries.append(_framed(source.key, gone, f"Withdrawn: {gone.title}", paragraphs))
    return "\n\n".join(entries)


def _overview(changes: str | None) -> str:
    found = [(source.key, e) for source in SOURCES for e in _in_order(source, changes)]
    rows = [
        {
            "Finding": f"[{finding.code}.\u00a0{finding.title}](#{source}-{finding.id})",
            "Status": finding.status,
            "Its cause": "–" if finding.status == "note" else finding.cause,
            "Can change": "–"
            if finding.status == "note"
            else finding.changes.replace(" ", "\u00a0"),
        }
        for source, finding in sorted(found, key=lambda pair: _weight(pair[1]))
    ]
    header = ["Finding", "Status", "Its cause"]
    header += [] if changes else ["Can change"]
    table = markdown_table(header, [[row[name] for name in header] for row in rows])
    which = f"The findings that can change {changes}" if changes else "All findings"
    return f"Table: {which}, with the proved ones first.\n\n{table}"


def statuses(source: str) -> dict[str, str]:
    """The status of each of a source's findings, by its id.

    >>> statuses("you2008")["glycerine-yield"]
    'proved'
    """
    lookup.labels(source)  # refuses an unknown source
    standing = {finding.id: finding.status for finding in errata.load(source)[0]}
    return standing | {finding.id: "withdrawn" for finding in errata.withdrawn(source)}


def show_errata(source: str | None = None, *, changes: str | None = None) -> None:
    """Show one source's findings in full, or a linked list of every source's, proved ones first.

    ``changes`` keeps those that change ``"a conclusion"``, ``"results"`` or ``"nothing else"``.
    """
    if changes not in (None, *errata.EFFECTS):
        raise ValueError(f"changes must be one of {errata.EFFECTS}; got {changes!r}")
    owner = source and lookup.find(lookup.labels(source)[0])[0]
    display.show_markdown(in_full(owner, changes) if owner else _overview(changes))
