"""One cell of a table of checks."""

import re
from dataclasses import dataclass
from html import escape

from biofuelbook import display
from biofuelbook.ledger import precision, results
from biofuelbook.ledger.grades import MARKS, SLIGHT, grade
from biofuelbook.ledger.records import Check, Verdict

# Translucent, so that one set of tints serves light and dark themes.
_OPACITIES = {
    Verdict.REPRODUCED: 0.2,
    Verdict.RECONSTRUCTED: 0.2,
    Verdict.FITTED: 0.3,
    SLIGHT: 0.3,
    Verdict.DIFFERS: 0.28,
    Verdict.UNRECOVERABLE: 0.16,
}
_SLIGHT_COLOUR = "#CC79A7"
_PALER = 0.35  # for a check that is not independent


@dataclass(frozen=True)
class Entry:
    """What one cell shows. All that follows our value is small, and stands under it."""

    published: str = ""
    ours: str = ""
    tolerance: str = ""
    notes: str = ""
    miss: str = ""
    from_printed: str = ""
    check: Check | None = None

    def html(self, is_stacked: bool, has_room: bool = True) -> str:
        """Without room, the mark may wrap, and the value from printed inputs is in the tooltip."""
        attributes = 'class="ours"'
        if self.check:
            outcome = grade(self.check)
            colour = _SLIGHT_COLOUR if self.check.slight else self.check.verdict.colour
            opacity = _OPACITIES[outcome] * (1 if self.check.independent else _PALER)
            tint = ",".join([*map(str, bytes.fromhex(colour[1:])), f"{opacity:.2f}"])
            unseen = "" if has_room or not self.from_printed else f" Also {self.from_printed}."
            title = escape(f"{outcome.capitalize()}. {self.check.note}{unseen}")
            attributes = (
                f'id="{self.check.id}" {attributes} '
                f'style="background-color:rgba({tint})" title="{title}"'
            )
        small = [f"{self.tolerance} {self.notes}".strip(), self.miss]
        ours = escape(self.ours if has_room else self.ours.replace("\u00a0", " "))
        ours += "".join(f"<br><small>{escape(line)}</small>" for line in small if line)
        if has_room and self.from_printed:
            # A browser would break 2.15E-04 at its hyphen.
            aside = re.sub(r"inputs:\s\S+$", r"<span>\g<0></span>", escape(self.from_printed))
            ours += f'<br><small class="from-printed">{aside}</small>'
        if is_stacked:
            return f"<td {attributes}><b>{escape(self.published)}</b><br>{ours}</td>"
        return f"<td>{escape(self.published)}</td><td {attributes}>{ours}</td>"

    def text(self) -> str:
        parts = [self.ours, self.tolerance, self.notes]
        parts += [f"({aside})" for aside in (self.miss, self.from_printed) if aside]
        return f"{self.published} | {' '.join(filter(None, parts))}" if self.published else ""


def _why_wide(check: Check) -> list[str]:
    """A footnote where agreement would surprise: the digits differ, and by 1 % or more."""
    if not (check.verdict.agrees and check.widened_by):
        return []
    half = results.cell_of(check.source, check.key).half_unit
    if results.agrees(check.published, check.computed, half):
        return []
    if results.is_slight(check.published, check.computed):
        return []
    return [f"The tolerance is wide because we start from rounded numbers: {check.widened_by}."]


def entry(check: Check, footnotes: dict[str, int]) -> Entry:
    """A check's cell. Its findings and remarks join the footnotes, if they are not there yet."""
    shown = precision.shown(check)
    notes = (*check.errata, *check.remarks, *_why_wide(check))
    numbers = sorted(footnotes.setdefault(note, len(footnotes) + 1) for note in notes)
    is_other = shown.from_printed not in ("", shown.value)
    return Entry(
        display.grouped(check.published),
        f"{shown.value}\u00a0{MARKS[grade(check)]}".lstrip(),
        f"±{shown.tolerance}" if shown.is_special else "",
        f"[{','.join(map(str, numbers))}]" if numbers else "",
        shown.miss and f"off by {shown.miss}\u00a0%",
        f"ours from printed inputs:\u00a0{shown.from_printed}" if is_other else "",
        check,
    )
