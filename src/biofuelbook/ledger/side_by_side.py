"""Show a published table with our values and verdicts in its cells."""

from collections.abc import Iterable
from html import escape

from biofuelbook import display
from biofuelbook.ledger import cells, errata, lookup, naming, precision, results, rounding
from biofuelbook.ledger.cells import Entry
from biofuelbook.ledger.grades import tally
from biofuelbook.ledger.records import Check
from biofuelbook.studies._edits import readers_edits
from biofuelbook.studies.files import datapackage, describe, sheet
from biofuelbook.studies.inputs import Inputs

_MOST_COLUMNS_SIDE_BY_SIDE = 2
_MOST_COLUMNS_WITH_ROOM = 4


def source_title(source: str) -> str:
    return str(next(s["title"] for s in datapackage()["sources"] if s["name"] == source))


def edits_of(source: str) -> str:
    """What a reader has changed in this source's data."""
    return "; ".join(str(edit) for edit in readers_edits().used if edit.path.startswith(source))


def _caption(source: str, name: str, is_stacked: bool) -> str:
    about = describe(source, "results", name)
    unit = "" if about["unit"].startswith("in ") else f" ({about['unit']})"
    origin = f"{about['from']} of {source_title(source)}"
    if about["from"] == "Running text":
        origin = f"results from the text of {source_title(source)}"
    elif not about["from"].startswith("Table"):
        origin = f"the results that go with {origin}"
    where = (
        "under the published ones, which are bold" if is_stacked else "beside the published ones"
    )
    return f"{about['title']}{unit}: {origin}, with our values {where}."


def _tolerances(checks: list[Check]) -> list[str]:
    """The rule that gives each cell's tolerance, for a reader who has only the page."""
    shown = [precision.shown(check) for check in checks if check.tolerance]
    if not shown:
        return []
    rule = "Tolerance: half a unit of the last published digit"
    if not any(numbers.is_special for numbers in shown):
        return [f"{rule}."]
    return [f"{rule}, or else the ± in the cell, which allows for the source's rounding."]


def finding_link(finding: errata.Erratum) -> str:
    """Its status and code, and its title as a link."""
    return (
        f'{finding.kind} {finding.code}: <a href="errata.ipynb#{finding.source}-{finding.id}">'
        f"{escape(display.bind_units(finding.title))}</a>."
    )


def footnote_list(sources: Iterable[str], footnotes: Iterable[str]) -> str:
    """Each footnote is the id of a finding in one of the sources, or a remark."""
    links = {f.id: finding_link(f) for source in sources for f in errata.load(source)[0]}
    items = [
        f"<li>{links.get(note) or escape(display.bind_units(note))}</li>\n" for note in footnotes
    ]
    return f"<ol>\n{''.join(items)}</ol>\n" if items else ""


def _footer(source: str, checks: list[Check], footnotes: dict[str, int]) -> tuple[str, str]:
    independent = [check for check in checks if check.independent]
    counts = [f"Independent checks: {tally(independent) or 'none'}."]
    if len(independent) < len(checks):
        counts.append(f"All cells, the faint ones included: {tally(checks)}.")
    if edits := edits_of(source):
        counts.append(f"These verdicts rest on edited data ({edits}).")
    counts += _tolerances(checks)
    html = (
        f'<p class="tally">{"<br>".join(map(escape, counts))} '
        '<a href="verdicts.md">What the marks mean</a></p>\n'
    )
    titles = {finding.id: finding.title for finding in errata.load(source)[0]}
    lines = [f"[{number}] {titles.get(note, note)}" for note, number in footnotes.items()]
    return html + footnote_list([source], footnotes), "\n".join([*counts, *lines])


def _part(
    label: str, kind: str, names: list[str], first: str | None, last: str | None
) -> list[str]:
    for name in (first, last):
        if name is not None and name not in names:
            raise ValueError(f"{label} has the {kind} {names}; got {name!r}")
    part = names[names.index(first or names[0]) : names.index(last or names[-1]) + 1]
    if not part:
        raise ValueError(
            f"{label} has {last!r} before {first!r}; give the first of its {kind} first"
        )
    return part


def show(
    label: str,
    first_row: str | None = None,
    last_row: str | None = None,
    *,
    first_column: str | None = None,
    last_column: str | None = None,
) -> None:
    """Show a source's table, such as ``"you2008-table-5"``, with ours beside every number.

    The other arguments show a part of a long or a wide table.
    """
    source, comparison = lookup.find(label)
    printed = sheet(source.key, "results", comparison.name).frame()
    is_list = results.LIST_COLUMN in printed
    rows = _part(label, "rows", list(printed.index), first_row, last_row)
    every_column = [""] if is_list else list(printed.columns)
    columns = _part(label, "columns", every_column, first_column, last_column)
    by_quantity = {check.quantity: check for check in lookup.checks(label)}
    study = comparison.from_printed or comparison.reconstruction
    has_inputs = study and (printed == results.INPUT).any(axis=None)
    given = rounding.flatten(study(Inputs(source.key))) if study and has_inputs else {}
    footnotes: dict[str, int] = {}

    def entry(row: str, column: str) -> Entry:
        if check := by_quantity.get(f"{row}, {column}" if column else row):
            return cells.entry(check, footnotes)
        if printed.at[row, column] == results.INPUT:
            number = display.digits(float(given[row, column] or 0), "g")
            return Entry(display.grouped(number), "input")
        return Entry()

    grid = {row: [entry(row, column) for column in columns] for row in rows}
    grid = {row: entries for row, entries in grid.items() if any(e.published for e in entries)}
    row_names = {row: naming.row_name(label, row) for row in rows}
    column_names = [naming.column_name(label, column) for column in columns]
    is_wordy = sum(bool(cell.from_printed) for row in grid.values() for cell in row) > len(grid)
    is_stacked = is_wordy or len(columns) > _MOST_COLUMNS_SIDE_BY_SIDE
    has_room = len(columns) <= _MOST_COLUMNS_WITH_ROOM
    corner = str(printed.index.name)
    pairs = "<th>Published</th><th>Ours</th>" * len(columns)
    span = "" if is_stacked else ' colspan="2" style="text-align:center"'
    names = "".join(f"<th{span}>{escape(name)}</th>" for name in column_names)
    top = f'<tr><th style="text-align:left">{escape(corner)}</th>{pairs if is_list else names}</tr>'
    head = top if is_list or is_stacked else f"{top}<tr><td></td>{pairs}</tr>"
    body = "\n".join(
        ('<tr class="total">' if row in comparison.totals else "<tr>")
        + display.row_header(row_names[row])
        + "".join(cell.html(is_stacked, has_room) for cell in entries)
        + "</tr>"
        for row, entries in grid.items()
    )

    shown = [cell.check for entries in grid.values() for cell in entries if cell.check]
    footer_html, footer_text = _footer(source.key, shown, footnotes)
    text = display.text_table(
        [corner, *(f"{name} published | ours".strip() for name in column_names)],
        [[row_names[row], *(cell.text() for cell in entries)] for row, entries in grid.items()],
    )
    html = f'<thead>{head}</thead>\n<tbody data-checks="{label}">\n{body}\n</tbody>'
    caption = _caption(source.key, comparison.name, is_stacked)
    if len(rows) < len(printed) or columns != every_column:
        caption += " We show it in parts."
    display.publish(caption, html, f"{text}\n\n{footer_text}", footer_html)
