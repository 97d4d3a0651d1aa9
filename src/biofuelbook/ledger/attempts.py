"""Run a study, and set each of its values against the published one."""

import re
from dataclasses import dataclass, field
from functools import cache, cached_property

from biofuelbook.display import digits, grouped
from biofuelbook.ledger import results, rounding
from biofuelbook.ledger.records import Comparison, Source, Study, Value
from biofuelbook.ledger.results import Cell
from biofuelbook.studies.files import describe, is_number
from biofuelbook.studies.inputs import Inputs


def _short(value: float) -> str:
    return f"{float(digits(value, '.3g')):,.10g}"


class PrintedOnly(Inputs):
    """Inputs for a study whose results may be called reproduced."""

    def inferred(self, name: str) -> float:
        raise ValueError(f"a study from printed inputs alone cannot read the inferred {name}")


@cache
def inputs_of(source: Source, kind: type[Inputs] = Inputs) -> Inputs:
    """One set of each kind serves all of a source's tables, so that they share what it keeps."""
    return kind(source.key)


@dataclass(frozen=True)
class Attempt:
    """One study's value for one cell."""

    cell: Cell
    value: Value = None
    moves: dict[rounding.Rounded, float] = field(default_factory=dict)

    @cached_property
    def is_numeric(self) -> bool:
        return isinstance(self.value, float) and is_number(self.cell.text)

    @cached_property
    def tolerance(self) -> float:
        return self.cell.half_unit + sum(self.moves.values()) if self.is_numeric else 0

    @cached_property
    def agrees(self) -> bool:
        return results.agrees(self.cell.text, self.value, self.tolerance)

    @cached_property
    def miss(self) -> float:
        return float(self.value or 0) - float(self.cell.text) if self.is_numeric else 0

    def widened_by(self, source: str) -> str:
        """Names the rounded number that moves this value most."""
        if not (self.is_numeric and self.moves):
            return ""
        largest = max(self.moves, key=lambda number: float(f"{self.moves[number]:.6g}"))
        if largest.file == "results":
            cell = results.cell_of(source, largest.quantity)
            name = f"“{cell.quantity}” of {cell.item}"
        else:
            origin = describe(source, "inputs", largest.file).get("from", "")
            is_one_table = re.fullmatch(r"Table \S+", origin)
            name = f"“{largest.quantity}”{f' of {origin}' if is_one_table else ''}"
        # No count: the noise of a fit adds tiny moves, and differs between machines.
        is_alone = self.moves[largest] > 0.999 * sum(self.moves.values())
        return f"{name}, printed as {grouped(largest.text)}{'' if is_alone else ', and others'}"

    def derivation(self, source: str) -> str:
        if not self.is_numeric:
            return ""
        half = self.cell.half_unit
        text = f"Off by {_short(abs(self.miss))}. " if not self.agrees else ""
        if not self.moves:
            return f"{text}Tolerance {half:g}, half a unit of the last printed digit."
        return (
            f"{text}Tolerance {_short(self.tolerance)}: {half:g} for the last printed digit, "
            f"the rest for the rounding of {self.widened_by(source)}."
        )


def attempt_all(
    source: Source, comparison: Comparison, study: Study | None, inputs: Inputs
) -> dict[str, Attempt]:
    values = rounding.flatten(study(inputs)) if study else {}
    moves = rounding.moves(source, study) if study and "*" not in comparison.discrete else {}
    attempts = {}
    for cell in results.cells(source.key, comparison.name):
        place = cell.row, cell.column
        allowance = {} if cell.matches(comparison.discrete) else moves.get(place, {})
        attempts[cell.key] = attempt = Attempt(cell, values.get(place), allowance)
        if any(n.quantity == cell.quantity and cell.name in n.copy_of for n in attempt.moves):
            raise ValueError(f"{source.key} {cell.key} is computed from a copy of itself")
    return attempts
