"""What a source declares to the ledger, and the checks that come out."""

import re
import unicodedata
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any, TypeAlias

import pandas as pd

from biofuelbook._labels import book_labels
from biofuelbook.studies.inputs import Inputs

Value: TypeAlias = float | str | None
#: A table labelled like the source's, or a mapping: by quantity, or by row and column.
Outcome: TypeAlias = pd.DataFrame | Mapping[str, Any] | Mapping[tuple[str, str], Any]
Study: TypeAlias = Callable[[Inputs], Outcome]
#: Gives a published number by its key, such as ``"table-5: Oil, 8000 t/y"``.
Lookup: TypeAlias = Callable[[str], float]
#: Leads from a pattern of quantities to the keys of other results.
Links: TypeAlias = Mapping[str, Sequence[str]]

# Some quantities differ by one of these alone.
_SIGNS = str.maketrans({"−": " minus ", "+": " plus ", "*": " star ", "%": " percent "})


class Verdict(StrEnum):
    """The five outcomes of a check."""

    REPRODUCED = "reproduced"
    RECONSTRUCTED = "reconstructed"
    FITTED = "fitted"
    DIFFERS = "differs"
    UNRECOVERABLE = "unrecoverable"

    @property
    def mark(self) -> str:
        """The symbol that stands for the verdict in tables."""
        return "✓◆○✗?"[list(Verdict).index(self)]

    @property
    def colour(self) -> str:
        """The hue that stands for the verdict in tables and figures."""
        return ("#009E73", "#0072B2", "#E69F00", "#D53C00", "#808080")[list(Verdict).index(self)]

    @property
    def agrees(self) -> bool:
        """Whether our value matches the published one, as evidence or not."""
        return self not in (Verdict.DIFFERS, Verdict.UNRECOVERABLE)


@dataclass(frozen=True)
class Comparison:
    """How to recompute the file ``results/<name>.csv``.

    A pattern picks quantities as a shell picks files. In a key that a pattern leads to, ``{row}``
    and ``{column}`` stand for those of the cell that it picked.

    Attributes:
        name: The file's name, such as ``table-5``.
        from_printed: The study that uses printed inputs alone. It cannot read inferred ones.
        reconstruction: The study that adds unprinted inputs or steps.
        adds: Names what the reconstruction adds.
        totals: For each row that is a sum, the rows that it sums.
        discrete: Patterns for results that move in steps. Rounded inputs give them no allowance.
        guided: Patterns for results that we looked at to choose a step. They count as fitted.
        rests_on: The key of a result that all these are measured from. Unless that one is
            reproduced, none of these is.
        validated_by: For a pattern, the keys of results that the reconstruction must give before
            it may judge those cells. Without an entry, it cannot count against a statement.
        repeats: For a pattern, the key of the result that those cells print again.
        implied: For a pattern, the keys of the results that settle those cells. A function that
            derives this mapping may stand in its place.
        trivial: For a pattern, why those cells could hardly fail, as a sentence.
        carried: For the key of a result that differs, the study again with that printed value in
            place of ours. A miss that this removes is inherited.
    """

    name: str
    from_printed: Study | None = None
    reconstruction: Study | None = None
    adds: str = ""
    totals: Mapping[str, Sequence[str]] = field(default_factory=dict)
    discrete: Sequence[str] = ()
    guided: Sequence[str] = ()
    rests_on: str = ""
    validated_by: Links = field(default_factory=dict)
    repeats: Mapping[str, str] = field(default_factory=dict)
    implied: Links | Callable[[], Links] = field(default_factory=dict)
    trivial: Mapping[str, str] = field(default_factory=dict)
    carried: Mapping[str, Callable[[Inputs, float], Outcome]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        if self.reconstruction and not self.adds:
            raise ValueError(f"{self.name} has a reconstruction, so `adds` must name what it adds")


@dataclass(frozen=True)
class Inference:
    """An unprinted constant: what it is, and the code that finds it from published results."""

    name: str
    meaning: str
    derive: Callable[[Inputs, Lookup], float]


@dataclass(frozen=True, eq=False)
class Source:
    """One publication's entries. ``figures`` gives values for its errata to quote."""

    key: str
    comparisons: Sequence[Comparison]
    inferences: Sequence[Inference] = ()
    figures: Callable[[], Mapping[str, Any]] = dict


@dataclass(frozen=True, kw_only=True)
class Check:
    """One published result and its verdict.

    Attributes:
        source: The publication's key, such as ``you2008``.
        item: Where it is printed, such as ``Table 5`` or ``Section 2.3``.
        quantity: Which result, as row and column.
        published: The digits or the statement, as printed.
        computed: The value that the verdict rests on.
        from_printed: The value from printed inputs alone.
        verdict: The outcome.
        note: The cause, any unprinted inputs, and the tolerance with its derivation.
        expected: The stored verdict, or None for a new check.
        key: Its name within the source, such as ``table-5: Oil, 8000 t/y``.
        tolerance: The largest difference that counts as agreement.
        remarks: The parts of the note that explain the verdict.
        errata: Identifiers of the findings that bear on it.
        independent: Whether it adds evidence. It does not if it is fitted, a repeat, trivially
            true, or implied by another check; the note then says which.
        slight: Whether it differs, but by less than 1 %.
        needs: The unprinted inputs or steps behind ``computed``, if there are any.
        widened_by: The rounded numbers that widen the tolerance, in words, if any do.
        dependence: Why it is not independent, as a sentence.
        repeats: The key of the result that it prints again, if there is one.
    """

    source: str
    item: str
    quantity: str
    published: str
    computed: Value
    from_printed: Value
    verdict: Verdict
    note: str
    expected: Verdict | None
    key: str
    tolerance: float
    remarks: tuple[str, ...]
    errata: tuple[str, ...]
    independent: bool = True
    slight: bool = False
    needs: str = ""
    widened_by: str = ""
    dependence: str = ""
    repeats: str = ""

    @property
    def label(self) -> str:
        """The label of its table, such as ``you2008-table-5``."""
        return f"{self.source}-{self.key.partition(': ')[0]}"

    @property
    def url(self) -> str:
        """The page and anchor of its cell, from the root of the site."""
        return f"book/{book_labels()[self.label].removesuffix('.ipynb')}.html#{self.id}"

    @property
    def id(self) -> str:
        """A name that is unique in the book, stays the same between releases, and fits a URL."""
        text = unicodedata.normalize("NFKD", f"{self.source} {self.key}").lower()
        text = re.sub(r"(?<=\d),(?=\d{3})|'", "", text).translate(_SIGNS)
        return "-".join(re.findall("[a-z0-9]+", text))
