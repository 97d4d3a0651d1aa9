"""A source's headline numbers, from ``data/<source>/report.toml``, and whether to quote each."""

import tomllib
from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import cache
from typing import Any

from biofuelbook.ledger import errata, lookup
from biofuelbook.ledger.errata import Erratum
from biofuelbook.ledger.records import Check, Verdict
from biofuelbook.paths import DATA

RULE = (
    "Safe: an independent check reproduces or reconstructs it, and no finding or outside figure "
    "tells against it. Do not quote: it differs by 1\u00a0% or more, or a proved finding overturns "
    "it. All else needs a caveat. Which numbers a finding affects is our judgement. We checked "
    "calculations, and repeated no measurement."
)


class Advice(StrEnum):
    """Whether to quote a number as it is printed."""

    SAFE = "Safe"
    CAVEAT = "With a caveat"
    AVOID = "Do not quote"


@dataclass(frozen=True, kw_only=True)
class Headline:
    """A number that readers are likely to quote.

    A check asks only whether a number follows from its inputs, so the last three fields say what
    is known about those inputs.

    Attributes:
        name: Its name in the report's prose.
        check: Its entry in the ledger.
        what: Says what it is, with ``{}`` in place of the published value.
        write: What to write when quoting it, as a template for `errata.fill`.
        contradicted_by: Proved findings that show it to be wrong, though they lie on other checks.
        doubted_by: Findings on its inputs that do not settle whether it is wrong.
        outside: The model of `studies.outside` whose cases lie far from it or from its inputs.
    """

    name: str
    check: Check
    what: str
    write: str
    contradicted_by: Sequence[str] = ()
    doubted_by: Sequence[str] = ()
    outside: str = ""

    def __post_init__(self) -> None:
        for found in self.findings:
            if found.id in self.contradicted_by and found.status != "proved":
                raise ValueError(
                    f"{self.name}: contradicted_by takes proved findings only; got {found.id!r}, "
                    f"which is a {found.status}. Move it to doubted_by"
                )

    @property
    def findings(self) -> list[Erratum]:
        """All that bear on it or on its inputs."""
        ids = dict.fromkeys([*self.contradicted_by, *self.check.errata, *self.doubted_by])
        return [finding(self.check.source, name) for name in ids]

    @property
    def advice(self) -> Advice:
        """Applies `RULE`."""
        check = self.check
        against = {*check.errata, *self.contradicted_by}
        is_contradicted = any(f.status == "proved" and f.id in against for f in self.findings)
        if is_contradicted or (check.verdict is Verdict.DIFFERS and not check.slight):
            return Advice.AVOID
        follows = check.independent and check.verdict in (Verdict.REPRODUCED, Verdict.RECONSTRUCTED)
        is_doubted = self.outside or any(f.status != "note" for f in self.findings)
        return Advice.SAFE if follows and not is_doubted else Advice.CAVEAT


def finding(source: str, name: str) -> Erratum:
    standing = {found.id: found for found in errata.load(source)[0]}
    if name not in standing:
        raise ValueError(f"a finding must be one of {', '.join(standing)}; got {name!r}")
    return standing[name]


@cache
def _report(source: str) -> dict[str, Any]:
    lookup.labels(source)  # refuses an unknown source
    return tomllib.loads((DATA / source / "report.toml").read_text(encoding="utf-8"))


def load(source: str) -> list[Headline]:
    return [
        Headline(**entry | {"check": lookup.check_of(source, entry["check"])})
        for entry in _report(source)["headline"]
    ]


@cache
def _by_original(source: str) -> dict[str, Headline]:
    return {lookup.original(headline.check).key: headline for headline in load(source)}


def of(check: Check) -> Headline | None:
    """The report's entry on a number, wherever the source prints that number."""
    return _by_original(check.source).get(lookup.original(check).key)


def what_matters(source: str) -> list[tuple[Erratum, str]]:
    """The findings that bear on a conclusion, each with a template that says how."""
    return [(finding(source, name), text) for name, text in _report(source)["matters"].items()]
