"""What readers see a row, a column or a check called. Keys never change, so these lie over them."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from biofuelbook.ledger import results
from biofuelbook.ledger.records import Check
from biofuelbook.studies.files import describe, sheet


@dataclass(frozen=True)
class _Names:
    """Regular expressions with their replacements, and a unit to quote in place of the table's."""

    rows: Mapping[str, str] = field(default_factory=dict)
    columns: Mapping[str, str] = field(default_factory=dict)
    unit: str = ""


_SCREEN = {r"(?<=, )(\d\.\d mm)": r"\1 screen"}
_PLANTS = {"^(Pellets|... sawdust|Coal|Gas)$": r"\1 as fuel", "Princeton": "Princeton plant"}
_FORMULAS = {
    r"(?<=[OHN])2": "₂",
    r"(?<=H)3": "₃",
    r"(?<=H)4": "₄",
    "^VOC": "Volatile organics (VOC)",
    "^PM": "Particles (PM)",
}
_CAPACITY = {"t/y$": "t/y plant"}
_VARIANCE = _Names({"Interaction": "Pressure × moisture"}, {"^([Fp])$": r"\1 value"})

_NAMES = {
    "you2008-table-4": _Names(columns=_CAPACITY),
    "you2008-table-5": _Names(columns=_CAPACITY, unit="thousand USD/y, for 2003 unless stated"),
    "you2008-table-6": _Names(columns=_CAPACITY),
    "you2008-table-7": _Names(
        {
            r"(capital) \(": r"\1, 2003 (",
            r"(cost|profit|Return|price|credit) \(": r"\1, July 2007 (",
        },
        _CAPACITY,
    ),
    "you2008-table-7-others": _Names({r"Zhang (\w+)": r"Zhang et al., process \1"}),
    "sultana2010-table-6": _Names(
        {"^(Total|Field|Transport|Staff|Energy)$": r"\1 cost"},
        unit="USD of 2008 per tonne of pellets",
    ),
    "sultana2010-figure-6": _Names({"^Total ": "Total cost "}),
    "mani2005-table-2-6": _Names({r"\(db\)": "(kg/kg, dry basis)"}),
    "mani2005-table-2-7": _Names({r"\(db\)": "(kg/kg, dry basis)"}),
    "mani2005-table-2-8": _Names({r"\(db\)": "(kg/kg, dry basis)"}),
    "mani2005-text-grinding": _Names(_SCREEN),
    "mani2005-table-4-4": _Names(
        {
            "^(Pr|Pd|a₁)": r"Cooper-Eaton \1",
            "^(a,|1/b)": r"Kawakita \1",
            r"^a\*": "Initial porosity a*",
            **_SCREEN,
        },
        {"%$": "% moisture"},
    ),
    "mani2005-table-4-5": _VARIANCE,
    "mani2005-table-4-6": _Names({"%$": "% moisture"}),
    "mani2005-table-4-7": _VARIANCE,
    "mani2005-table-5-5": _Names(columns=_PLANTS),
    "mani2005-table-5-6": _Names(_FORMULAS, _PLANTS),
    "mani2005-table-5-7": _Names(_FORMULAS),
    "mani2005-table-5-8": _Names(_FORMULAS),
    "mani2005-table-5-9": _Names(_FORMULAS),
    "mani2005-table-v-2": _Names(_FORMULAS),
    "mani2005-table-vii-2": _Names(
        columns={"(Installed)": r"\1 (USD)", "(charge|Operating|Total)": r"\1 (USD/y)"}
    ),
    "mani2005-table-5-10": _Names(columns={"(Lowest|Highest)": r"\1 weight"}),
    "mani2005-table-5-11": _Names(
        columns={"^(?!Equal)(.+)": r"\1 weight doubled", "^Equal": "Equal weights"}
    ),
}


def _renamed(text: str, rules: Mapping[str, str]) -> str:
    for pattern, replacement in rules.items():
        text = re.sub(pattern, replacement, text)
    return text


def row_name(label: str, row: str) -> str:
    """In a list of quantities, the file's column ``Name`` comes before any rule.

    >>> row_name("mani2005-table-4-4", "a, 3.2 mm")
    'Kawakita a, 3.2 mm screen'
    >>> row_name("mani2005-text-emissions", "Most heat")
    'Plant that uses the most heat'
    """
    source, _, file = label.partition("-")
    given = sheet(source, "results", file).rows[row].get("Name")
    return given or _renamed(row, _NAMES.get(label, _Names()).rows)


def column_name(label: str, column: str) -> str:
    return _renamed(column, _NAMES.get(label, _Names()).columns)


def name(check: Check) -> str:
    """Its row and column, as its table shows them."""
    cell = results.cell_of(check.source, check.key)
    parts = row_name(check.label, cell.row), column_name(check.label, cell.column)
    return ", ".join(filter(None, parts))


def context(check: Check) -> str:
    """What its name leaves to the caption: the table's subject, and the unit."""
    about = describe(check.source, "results", results.cell_of(check.source, check.key).name)
    has_unit = about["unit"].startswith("in ") or re.search(r"\((?!VOC|PM)", name(check))
    unit = "" if has_unit else _NAMES.get(check.label, _Names()).unit or about["unit"]
    is_needless = about["from"] == "Running text" or name(check).startswith(about["title"])
    title = "" if is_needless else about["title"]
    return ", ".join(filter(None, [title, unit]))


def place(check: Check) -> str:
    """Where it is printed, as a citation gives it."""
    if check.item == "Running text":
        return "running text"
    return re.sub(r"^Section (?=[A-Z])", "", check.item)
