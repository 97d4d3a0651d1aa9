"""How far the rounding of printed inputs can move a result.

A study is run again for each rounded number that it reads, with that number raised by half
a unit of its last digit. The sizes of the moves add up to the worst case, to first order.
"""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from itertools import product
from typing import Any

import pandas as pd

from biofuelbook.ledger import results
from biofuelbook.ledger.records import Source, Study, Value
from biofuelbook.studies.files import describe, is_number, sheet
from biofuelbook.studies.inputs import Inputs

Values = dict[tuple[str, str], Value]


@dataclass(frozen=True)
class Rounded:
    """A printed number that was rounded: a cell of an input file, or a published result."""

    file: str
    quantity: str
    copy_of: tuple[str, ...] = ()


class Probe(Inputs):
    """Inputs that note which rounded numbers are read, with one of them nudged.

    Inferred constants are derived afresh, so a nudge reaches them as it would a new fit.
    """

    def __init__(self, source: Source, nudged: Rounded | None = None) -> None:
        super().__init__(source.key)
        self.read: dict[Rounded, None] = {}  # an ordered set
        self._nudged = nudged
        self._inferences = {inference.name: inference for inference in source.inferences}
        self._derived: dict[str, float] = {}

    def _shift(self, number: Rounded, text: str) -> float:
        self.read[number] = None
        return results.half_unit(text) if number == self._nudged else 0.0

    def _cell(self, name: str, row: str, column: str) -> Any:
        value, entry = super()._cell(name, row, column), describe(self.source, "inputs", name)
        rounded = entry.get("rounded", ())
        if row in rounded or column in rounded or f"{row}, {column}" in rounded:
            cells = sheet(self.source, "inputs", name).rows[row]
            if is_number(text := cells[column]) and value != 0:  # a zero means "none"
                label = cells.get("Quantity", row)
                quantity = label if column == "Value" else f"{label}, {column}"
                value += self._shift(Rounded(name, quantity, tuple(entry.get("copy_of", ()))), text)
        return value

    def inferred(self, name: str) -> float:
        if name not in self._derived:
            self._derived[name] = float(self._inferences[name].derive(self, self._published))
        return self._derived[name]

    def _published(self, key: str) -> float:
        text = results.text_of(self.source, key)
        return float(text) + self._shift(Rounded("results", key), text)


@cache
def _nudged(source: Source, number: Rounded) -> Probe:
    """One probe serves all of a source's tables, so that they share what it has derived."""
    return Probe(source, number)


def flatten(outcome: pd.DataFrame | Mapping[str, Any]) -> Values:
    """A study's outcome by row and column, without the cells that it leaves empty."""
    pairs: Iterable[tuple[Any, Any]]
    if isinstance(outcome, pd.DataFrame):
        pairs = zip(product(outcome.index, outcome.columns), outcome.to_numpy().flat, strict=True)
    else:
        pairs = (((row, ""), value) for row, value in outcome.items())
    return {
        place: value if isinstance(value, str) else float(value)
        for place, value in pairs
        if isinstance(value, str) or not (value is None or math.isnan(value))
    }


def moves(source: Source, study: Study) -> dict[tuple[str, str], dict[Rounded, float]]:
    """For each result, how far each rounded number can move it."""
    probe = Probe(source)
    base = flatten(study(probe))
    found: dict[tuple[str, str], dict[Rounded, float]] = {cell: {} for cell in base}
    for number in probe.read:
        for cell, value in flatten(study(_nudged(source, number))).items():
            before = base.get(cell)
            if isinstance(value, float) and isinstance(before, float):
                move = abs(value - before)
                if move > 1e-11 * abs(before):
                    found[cell][number] = move
    return found
