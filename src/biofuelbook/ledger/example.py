"""The annotated example of the verdicts page: one real cell for each mark."""

from html import escape

from biofuelbook import display
from biofuelbook.ledger import cells, explaining, lookup, naming, precision
from biofuelbook.ledger.grades import MARKS, grade
from biofuelbook.ledger.records import Check
from biofuelbook.ledger.side_by_side import footnote_list, source_title

#: One for each mark. Between them they have every part that a cell can have.
EXAMPLES = (
    ("you2008", "table-4: Heat exchangers, 30,000 t/y"),
    ("sultana2010", "table-6: Transport, Minimum yield"),
    ("sultana2010", "table-6: Total, Average yield"),
    ("mani2005", "table-4-4: a, 0.8 mm, Switchgrass, 12 %"),
    ("you2008", "table-3: Diesel price (USD/t), July 2007"),
    ("mani2005", "table-4-4: a, 3.2 mm, Wheat straw, 15 %"),
)


def _parts(check: Check, entry: cells.Entry) -> list[tuple[str, str]]:
    """Each thing in the cell, and what it tells."""
    shown = precision.shown(check)
    usual = f" No ± is shown, so the tolerance is {explaining.tolerance_reason(check)}"
    is_usual = shown.tolerance and not shown.is_special
    parts = [
        (entry.published, "is the published value."),
        (shown.value, f"is our value.{usual if is_usual else ''}"),
        (MARKS[grade(check)], f"means {grade(check)}. {explaining.MEANINGS[grade(check)]}"),
    ]
    parts += [
        (entry.tolerance, "is our tolerance. The authors did not give it."),
        (entry.notes, "leads to the notes under the table."),
        (entry.miss, "is how far our value lies above (+) or below (−) the published one."),
        (entry.from_printed, "is what we compute if we add nothing to what is printed."),
    ]
    if not check.independent:
        parts.append(("The faint tint", "says that it is not independent evidence."))
    return [(part, text) for part, text in parts if part]


def annotated_cells() -> str:
    """A table in HTML. Its cells carry no ids, since each check's address lies in its chapter."""
    footnotes: dict[str, int] = {}
    rows = []
    for source, key in EXAMPLES:
        check = lookup.check_of(source, key)
        entry = cells.entry(check, footnotes)
        where = f"{source_title(source)}, {naming.place(check)}: {naming.name(check)}"
        parts = "".join(
            f"<li><strong>{escape(part)}</strong> {escape(display.bind_units(text))}</li>"
            for part, text in _parts(check, entry)
        )
        cell = entry.html(is_stacked=True).replace("<td id=", "<td data-check=")
        link = (
            f'<a href="{check.url.removeprefix("book/")}">{escape(display.bind_units(where))}</a>'
        )
        row = f"<tr>{cell}<td>{link}<ul>{parts}</ul></td></tr>"
        rows.append(f'<tbody data-checks="{check.label}">{row}</tbody>')
    return (
        '<div class="annotated-cells"><table><thead><tr><th>The cell</th>'
        f"<th>Where it is, and what its parts mean</th></tr></thead>{''.join(rows)}</table>"
        f"{footnote_list([source for source, _ in EXAMPLES], footnotes)}</div>"
    )
