"""A check in words: our value, its tolerance, its verdict, and a sentence to cite."""

import re
from functools import cache
from importlib import metadata

from biofuelbook import display
from biofuelbook.ledger import errata, headlines, lookup, naming, precision, results, source_reports
from biofuelbook.ledger.grades import SLIGHT, grade
from biofuelbook.ledger.records import Check, Verdict
from biofuelbook.ledger.side_by_side import edits_of, source_title
from biofuelbook.studies.files import is_number

MEANINGS = {
    Verdict.REPRODUCED: "It follows from the printed inputs by the printed method.",
    Verdict.RECONSTRUCTED: "It follows once we add inputs or steps that are not printed. "
    "This result played no part in finding them.",
    Verdict.FITTED: "It agrees, but we used it to find an unprinted input or step, "
    "so the agreement confirms nothing.",
    SLIGHT: "Our value lies outside the tolerance, but by less than 1 % of the published one.",
    Verdict.DIFFERS: "Our result does not agree with the published one.",
    Verdict.UNRECOVERABLE: "We cannot test it with what is printed. That is no sign of an error.",
}
# No status may sound surer in a citation than it is.
_FINDINGS = {
    "proved": "a discrepancy in the printed figures",
    "conjecture": "a possible discrepancy that remains a conjecture",
    "slip in our copy": "a slip that may lie only in its machine-extracted copy of the text",
    "note": "a note that claims no error",
}
_BOUNDS = {"<": "less than ", "<=": "at most ", ">": "more than ", ">=": "at least "}


def shown_value(check: Check) -> str:
    """Our value as its table shows it."""
    return precision.shown(check).value or "–"


def published_value(check: Check) -> str:
    is_round = results.cell_of(check.source, check.key).is_round
    return f"{'about ' if is_round else ''}{display.grouped(check.published)}"


def meaning(check: Check) -> str:
    """What its verdict says, and what we added to reach it."""
    added = f" Our calculation adds {check.needs}." if check.needs else ""
    return MEANINGS[grade(check)] + (added if check.computed is not None else "")


def evidence(check: Check) -> str:
    """Whether it is independent evidence, and if not, why not."""
    if check.verdict is Verdict.UNRECOVERABLE:
        return "No. We could not test it."
    if check.independent:
        return "Yes. We did not fit it, and it does not follow from another check."
    return f"No. {check.dependence}"


def tolerance_reason(check: Check) -> str:
    """The tolerance, and where it comes from."""
    if check.computed is None:
        return "None, since we have no value to compare."
    if isinstance(check.computed, str):
        return "None. This is a statement, which either holds or does not."
    if not check.tolerance:
        return "None. This is a bound, which our value must meet."
    cell = results.cell_of(check.source, check.key)
    digit = "half a unit of the last printed digit"
    if cell.half_unit > results.half_unit(cell.text):
        digit = "half a unit of the tens, since the source gives the number as approximate"
    elif cell.half_unit < results.half_unit(cell.text):
        digit = "half a unit of the table's last decimal, since the table drops final zeros"
    tolerance, half = precision.shown(check).tolerance, precision.margin(check, cell.half_unit)
    if tolerance == half:
        return f"±{tolerance}, which is {digit}."
    return (
        f"±{tolerance}. Of this, {half} is {digit}. The rest is how far our value can move "
        f"because it starts from numbers that were rounded for print: {check.widened_by}."
    )


def findings(check: Check) -> list[errata.Erratum]:
    """Those on it or on the number that it repeats, and for a headline those on its inputs."""
    ids = {*check.errata, *lookup.original(check).errata}
    if headline := headlines.of(check):
        ids |= {finding.id for finding in headline.findings}
    return [found for found in errata.load(check.source)[0] if found.id in ids] if ids else []


def advice(check: Check) -> str:
    """Whether to quote it. Only a headline number has had its inputs weighed, and can be safe."""
    if headline := headlines.of(check):
        return f"{headline.advice}. {source_reports.what_to_write(headline)}"
    if codes := [finding.code for finding in findings(check) if finding.status != "note"]:
        return f"With a caveat. First read what {' and '.join(codes)} can change, and by how much."
    if check.verdict is Verdict.DIFFERS:
        return "With a caveat. Give our value beside it."
    if check.verdict in (Verdict.FITTED, Verdict.UNRECOVERABLE):
        return "As the source's own result, which this book neither confirms nor disputes."
    return "As the source's result. This check tests its arithmetic, and not its inputs."


@cache
def _book() -> str:
    return f"biofuelbook (version {metadata.version('biofuelbook')})"


def _claim(check: Check) -> str:
    authors = f"{source_title(check.source).removesuffix(')')}, {naming.place(check)})"
    context = naming.context(check)
    # A title that starts with a name, such as Cooper-Eaton, keeps its capital.
    about = (
        context and f" ({re.sub('^[A-Z](?=[a-z]+(?:[ ,]|$))', lambda c: c[0].lower(), context)})"
    )
    if is_number(check.published.lstrip("<>= ")):
        value = re.sub("^[<>]=? ?", lambda sign: _BOUNDS[sign[0].strip()], published_value(check))
        return f"{authors} reported {value} for “{naming.name(check)}”{about}"
    # The words are ours, so they must not pass for a quotation.
    summary = f"“{naming.name(check)}: {check.published}”{about}"
    return f"{authors} made a statement that can be summarised as {summary}"


def _outcome(check: Check) -> str:
    if check.verdict is Verdict.UNRECOVERABLE:
        return (
            f"{_book()} could not test this with the information available to it, "
            "which does not imply an error"
        )
    if check.verdict is Verdict.FITTED:
        return (
            f"{_book()} matches this, but used it to infer an unprinted input or step, "
            "so the match is not a confirmation"
        )
    shown = precision.shown(check)
    basis = "with added inputs or steps that the source does not print"
    start = f"a recomputation in {_book()}, {basis if check.needs else 'from the printed inputs'},"
    value = f"“{shown.value}”" if isinstance(check.computed, str) else shown.value
    if check.verdict.agrees:
        within = f" within rounding (±{shown.tolerance})" if shown.tolerance else ""
        result = "agrees" if value.startswith("“") else f"gives {value}, which agrees{within}"
        return f"{start} {result}{'' if check.independent else ', though not as a separate test'}"
    if results.agrees(check.published, check.computed, check.tolerance):
        return f"{start} gives {value}, but from parts that do not match the published ones"
    size = re.sub("^−(.*)", r"\1 % lower", re.sub(r"^\+(.*)", r"\1 % higher", shown.miss))
    if size and check.published.startswith("-"):
        size = ""  # "higher" would read as a larger loss
    if check.slight:
        return f"{start} gives {value}, a slight difference{size and f' ({size})'}"
    return f"{start} gives {value}{f', which is {size}' if size else ' instead'}"


def sentence(check: Check) -> str:
    """What to write when quoting this result, with the source and this book cited."""
    parts = [f"{_claim(check)}; {_outcome(check)}."]
    related = findings(check)
    if related:
        kinds = [
            f"{words} (finding{'s' * (len(codes) > 1)} {' and '.join(codes)})"
            for status, words in _FINDINGS.items()
            if (codes := [finding.code for finding in related if finding.status == status])
        ]
        parts.append(f"The book relates this result to {' and to '.join(kinds)}.")
    if (headline := headlines.of(check)) and headline.contradicted_by:
        parts.append("The book disputes an input that this result rests on.")
    if replies := [f"by {f.reply.who} to finding {f.code}" for f in related if f.reply]:
        parts.append(f"It records a reply {' and one '.join(replies)}.")
    elif check.verdict is Verdict.DIFFERS or any(f.status != "note" for f in related):
        who = "authors have" if "et al." in source_title(check.source) else "author has"
        parts.append(f"The original {who} not confirmed any discrepancy.")
    if edits := edits_of(check.source):
        parts.append(f"This rests on edited data ({edits}).")
    return " ".join(parts)
