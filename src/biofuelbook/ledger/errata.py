"""A source's errata and notes, from ``data/<source>/errata*.toml``."""

import tomllib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cache
from typing import Any

import jinja2

from biofuelbook.paths import DATA

#: What an erratum can change, gravest first.
EFFECTS = ("a conclusion", "results", "nothing else")

_JINJA = jinja2.Environment(undefined=jinja2.StrictUndefined)


@dataclass(frozen=True, kw_only=True)
class Note:
    """A remark on the checks whose keys match any of the patterns."""

    checks: Sequence[str]
    text: str


@dataclass(frozen=True, kw_only=True)
class Erratum:
    """One cause of disagreement. Its prose is a template; see `fill`."""

    id: str
    title: str
    where: str
    printed: str
    follows: str
    consequence: str
    changes: str
    proved: bool
    checks: Sequence[str] = ()

    def __post_init__(self) -> None:
        if self.changes not in EFFECTS:
            raise ValueError(f"{self.id}: changes must be one of {EFFECTS}; got {self.changes!r}")


def covers(entry: Note | Erratum, key: str) -> bool:
    return any(fnmatchcase(key, pattern) for pattern in entry.checks)


@cache
def load(source: str) -> tuple[list[Erratum], list[Note]]:
    paths = sorted((DATA / source).glob("errata*.toml"))
    files = [tomllib.loads(path.read_text(encoding="utf-8")) for path in paths]
    return (
        [Erratum(**entry) for file in files for entry in file.get("erratum", [])],
        [Note(**entry) for file in files for entry in file.get("note", [])],
    )


def _digits(value: float, decimals: int = 0) -> str:
    return f"{value:{',' if abs(value) >= 1e4 else ''}.{decimals}f}".replace("-", "−")


def _work(arithmetic: str, decimals: int = 0) -> str:
    """Show a sum with its result, so that the result is never typed.

    >>> _work("0.03 * 6576")
    '0.03 × 6576 = 197'
    """
    shown = arithmetic.replace("**", "^").replace("*", "×").replace("-", "−")
    result: Any = _JINJA.compile_expression(arithmetic)()
    return f"{shown} = {_digits(result, decimals)}"


def fill(template: str, names: Mapping[str, Any]) -> str:
    """Fill in ``{{ work("2 * 3") }}``, ``{{ ours(key) | digits(1) }}`` and a source's figures."""
    _JINJA.filters["digits"] = _digits
    return _JINJA.from_string(template).render(names, work=_work).strip()
