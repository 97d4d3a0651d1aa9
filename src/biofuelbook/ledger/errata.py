"""A source's findings, and its notes on checks, from ``data/<source>/errata*.toml``."""

import datetime
import re
import tomllib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cache
from typing import Any

import jinja2

from biofuelbook.paths import DATA

#: What a finding can change, from most to least.
EFFECTS = ("a conclusion", "results", "nothing else")
#: Each status, and what readers see it called. "Proved" means that printed numbers contradict each
#: other on every reasonable reading. A conjecture fails on some reading. A slip in the copy may
#: be the fault of the machine that extracted our text. A note claims no error.
KINDS = {
    "proved": "Proved finding",
    "conjecture": "Conjecture",
    "slip in our copy": "Slip in our copy",
    "note": "Note",
}
CAUSES = ("known", "suspected", "unknown")

_POWER = re.compile(r" ?\*\* ?(?:(-?[\d.]+)|\(([^()]+)\))")
_JINJA = jinja2.Environment(undefined=jinja2.StrictUndefined)


@dataclass(frozen=True, kw_only=True)
class Note:
    """A remark on the checks whose keys match any of the patterns."""

    checks: Sequence[str]
    text: str


@dataclass(frozen=True, kw_only=True)
class Reply:
    """An answer to a finding, in its writer's own words. It is Markdown, and no template."""

    who: str
    date: datetime.date
    text: str

    def __post_init__(self) -> None:
        if not isinstance(self.date, datetime.date):
            raise ValueError(f"a reply's date must be YYYY-MM-DD, unquoted; got {self.date!r}")
        for name in ("who", "text"):
            if not (value := getattr(self, name)).strip():
                raise ValueError(f"a reply's {name} must not be empty; got {value!r}")


@dataclass(frozen=True, kw_only=True)
class _Finding:
    """``number`` is stored with a finding and never changes, because readers cite it."""

    source: str = ""
    number: int | None = None
    reply: Reply | None = None

    @property
    def code(self) -> str:
        """The source's initial and the number, as in "Y3". It is empty without a number."""
        return "" if self.number is None else f"{self.source[:1].upper()}{self.number}"


@dataclass(frozen=True, kw_only=True)
class Erratum(_Finding):
    """One finding. Its prose is a template; see `fill`.

    ``defence`` is the reading most favourable to the authors, with the number that it gives.
    ``status`` says whether the discrepancy survives that, and ``cause`` whether we know how it
    arose. ``explanation`` gives a cause that is known or suspected.
    """

    id: str
    title: str
    where: str
    printed: str
    follows: str
    defence: str
    consequence: str
    changes: str
    status: str
    cause: str = "unknown"
    explanation: str = ""
    checks: Sequence[str] = ()

    def __post_init__(self) -> None:
        for name, allowed in (("changes", EFFECTS), ("status", tuple(KINDS)), ("cause", CAUSES)):
            if (value := getattr(self, name)) not in allowed:
                raise ValueError(f"{self.id}: {name} must be one of {allowed}; got {value!r}")
        if self.cause != "unknown" and not self.explanation:
            raise ValueError(f"{self.id}: a {self.cause} cause needs an explanation")

    @property
    def kind(self) -> str:
        return KINDS[self.status]


@dataclass(frozen=True, kw_only=True)
class Withdrawn(_Finding):
    """A finding that did not survive. Readers link to its id, so it says what holds."""

    id: str
    title: str
    where: str
    holds: str


def covers(entry: Note | Erratum, key: str) -> bool:
    return any(fnmatchcase(key, pattern) for pattern in entry.checks)


@cache
def _entries(source: str, table: str) -> list[dict[str, Any]]:
    paths = sorted((DATA / source).glob("errata*.toml"))
    files = [tomllib.loads(path.read_text(encoding="utf-8")) for path in paths]
    return [entry for file in files for entry in file.get(table, [])]


def _findings(source: str, table: str) -> list[dict[str, Any]]:
    return [
        entry | {"source": source, "reply": Reply(**entry["reply"]) if "reply" in entry else None}
        for entry in _entries(source, table)
    ]


def load(source: str) -> tuple[list[Erratum], list[Note]]:
    return (
        [Erratum(**entry) for entry in _findings(source, "erratum")],
        [Note(**entry) for entry in _entries(source, "note")],
    )


def withdrawn(source: str) -> list[Withdrawn]:
    return [Withdrawn(**entry) for entry in _findings(source, "withdrawn")]


def _digits(value: float, decimals: int = 0) -> str:
    return f"{value:{',' if abs(value) >= 1e4 else ''}.{decimals}f}".replace("-", "−")


def _work(arithmetic: str, decimals: int = 0) -> str:
    """Show a sum with its result, so that the result is never typed.

    >>> _work("0.03 * 6576")
    '0.03 × 6576 = 197'
    >>> _work("2 * 1.06 ** -10 * (30 / 8) ** 0.65", 2)
    '2 × 1.06<sup>−10</sup> × (30 / 8)<sup>0.65</sup> = 2.64'
    """
    shown = _POWER.sub(lambda power: f"<sup>{power[1] or power[2]}</sup>", arithmetic)
    shown = shown.replace("**", "^").replace("*", "×").replace("-", "−")
    result: Any = _JINJA.compile_expression(arithmetic)()
    return f"{shown} = {_digits(result, decimals)}"


def fill(template: str, names: Mapping[str, Any]) -> str:
    """Fill in ``{{ work("2 * 3") }}``, ``{{ ours(key) | digits(1) }}`` and a source's figures."""
    _JINJA.filters["digits"] = _digits
    return _JINJA.from_string(template).render(names, work=_work).strip()
