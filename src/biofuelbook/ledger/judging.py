"""Give each published result its verdict."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from fnmatch import fnmatchcase

from biofuelbook.display import digits
from biofuelbook.ledger import errata, results, rounding, stored
from biofuelbook.ledger.records import Check, Comparison, Source, Study, Value, Verdict
from biofuelbook.ledger.results import Cell
from biofuelbook.studies.files import is_number
from biofuelbook.studies.inputs import Inputs


def _short(value: float) -> str:
    return f"{float(digits(value, '.3g')):,.10g}"


class PrintedOnly(Inputs):
    """Inputs for a study whose results may be called reproduced."""

    def inferred(self, name: str) -> float:
        raise ValueError(f"a study from printed inputs alone cannot read the inferred {name}")


@dataclass(frozen=True)
class Attempt:
    """One study's value for one cell."""

    cell: Cell
    value: Value = None
    moves: dict[rounding.Rounded, float] = field(default_factory=dict)

    @property
    def is_numeric(self) -> bool:
        return isinstance(self.value, float) and is_number(self.cell.text)

    @property
    def tolerance(self) -> float:
        return self.cell.half_unit + sum(self.moves.values()) if self.is_numeric else 0

    @property
    def agrees(self) -> bool:
        return results.agrees(self.cell.text, self.value, self.tolerance)

    @property
    def miss(self) -> float:
        return float(self.value or 0) - float(self.cell.text) if self.is_numeric else 0

    def derivation(self) -> str:
        if not self.is_numeric:
            return ""
        half = self.cell.half_unit
        text = f"Off by {_short(abs(self.miss))}. " if not self.agrees else ""
        if not self.moves:
            return f"{text}Tolerance {half:g}, half a unit of the last printed digit."
        largest = max(self.moves, key=lambda number: float(f"{self.moves[number]:.6g}"))
        # No count: the noise of a fit adds tiny moves, and differs between machines.
        is_alone = self.moves[largest] > 0.999 * sum(self.moves.values())
        others = "" if is_alone else " and others"
        return (
            f"{text}Tolerance {_short(self.tolerance)}: {half:g} for the last printed digit, "
            f"the rest for the rounding of “{largest.quantity}”{others}."
        )


def _matches(cell: Cell, patterns: Sequence[str]) -> bool:
    return any(fnmatchcase(cell.quantity, pattern) for pattern in patterns)


def _attempts(
    source: Source, comparison: Comparison, study: Study | None, inputs: Inputs
) -> dict[str, Attempt]:
    values = rounding.flatten(study(inputs)) if study else {}
    moves = rounding.moves(source, study) if study and "*" not in comparison.discrete else {}
    attempts = {}
    for cell in results.cells(source.key, comparison.name):
        place = cell.row, cell.column
        allowance = {} if _matches(cell, comparison.discrete) else moves.get(place, {})
        attempts[cell.key] = attempt = Attempt(cell, values.get(place), allowance)
        if any(n.quantity == cell.quantity and cell.name in n.copy_of for n in attempt.moves):
            raise ValueError(f"{source.key} {cell.key} is computed from a copy of itself")
    return attempts


def judge(source: Source, comparison: Comparison, twin: Callable[[str], Check]) -> list[Check]:
    """The checks of one result file. ``twin`` finds the check that a list entry repeats."""
    stated = _attempts(source, comparison, comparison.from_printed, PrintedOnly(source.key))
    rebuilt = _attempts(source, comparison, comparison.reconstruction, Inputs(source.key))
    used_up = {k for c in stored.inferred_constants(source.key) for k in stored.fitted_to(c)}

    def parts(cell: Cell) -> list[str]:
        suffix = f", {cell.column}" if cell.column else ""
        return [f"{cell.name}: {row}{suffix}" for row in comparison.totals.get(cell.row, ())]

    def is_reproduced(key: str) -> bool:
        cell = stated[key].cell
        base = cell.repeats or comparison.rests_on
        twin_allows = not base or twin(base).verdict is Verdict.REPRODUCED
        return stated[key].agrees and twin_allows and all(map(is_reproduced, parts(cell)))

    def decide(key: str) -> tuple[Verdict, Attempt]:
        if is_reproduced(key):
            return Verdict.REPRODUCED, stated[key]
        attempt = rebuilt[key]
        if attempt.value is None:
            verdict = Verdict.UNRECOVERABLE if stated[key].value is None else Verdict.DIFFERS
            return verdict, stated[key]
        if not attempt.agrees:
            return Verdict.DIFFERS, attempt
        repeats = attempt.cell.repeats
        is_used = key in used_up or _matches(attempt.cell, comparison.guided)
        if is_used or (repeats and twin(repeats).verdict is Verdict.FITTED):
            return Verdict.FITTED, attempt
        # Parts that miss by more than their total may do are errors that cancel.
        misses = [a.miss for v, a in map(decide, parts(attempt.cell)) if v is Verdict.DIFFERS]
        cancels = sum(map(abs, misses)) > attempt.tolerance
        return Verdict.DIFFERS if cancels else Verdict.RECONSTRUCTED, attempt

    expected = stored.expected_verdicts(source.key)
    source_errata, notes = errata.load(source.key)

    def check(key: str) -> Check:
        verdict, attempt = decide(key)
        remarks = [note.text for note in notes if errata.covers(note, key)]
        if verdict is Verdict.DIFFERS and attempt.agrees:
            remarks.append("It matches, but its parts do not: that is not agreement.")
        causes = [erratum for erratum in source_errata if errata.covers(erratum, key)]
        basis = {
            Verdict.RECONSTRUCTED: f"Needs {comparison.adds}.",
            Verdict.FITTED: "Used to find an unprinted input, so it is no evidence.",
        }.get(verdict, "")
        sentences = [*(f"Erratum: {e.title}." for e in causes), *remarks, basis]
        return Check(
            source=source.key,
            item=attempt.cell.item,
            quantity=attempt.cell.quantity,
            published=attempt.cell.text,
            computed=attempt.value,
            from_printed=stated[key].value,
            verdict=verdict,
            note=" ".join(filter(None, [*sentences, attempt.derivation()])),
            expected=expected.get(key),
            key=key,
            tolerance=attempt.tolerance,
            remarks=tuple(remarks),
            errata=tuple(erratum.id for erratum in causes),
        )

    return [check(key) for key in stated]
