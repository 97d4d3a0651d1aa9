"""The computed parts of each source's one-page report."""

from collections import Counter
from collections.abc import Callable
from functools import cache, partial
from html import escape

from biofuelbook import display
from biofuelbook._labels import book_labels
from biofuelbook.ledger import errata, headlines, lookup
from biofuelbook.ledger.grades import MARKS, grade
from biofuelbook.ledger.headlines import Advice, Headline
from biofuelbook.ledger.records import Verdict
from biofuelbook.ledger.side_by_side import source_title
from biofuelbook.models.biodiesel import appraise
from biofuelbook.studies import conclusions, mani2005, outside

__all__ = ["facts", "show_findings", "show_headlines"]

_HEADER = ("Published", "Quote it?", "What to write")
_LEFT = 'style="text-align:left"'


def _printed(headline: Headline) -> str:
    text = headline.check.published.replace("< ", "<\u00a0").replace("> ", ">\u00a0")
    return f"{float(text):g}" if "E+" in text else display.grouped(text)


def facts(source: str) -> dict[str, str]:
    """A source's counts, and its headline numbers as published, by name, for `display.prose`.

    The counts by verdict are of independent checks.

    >>> facts("you2008")["break_even"]
    '678'
    """
    printed = {headline.name: _printed(headline) for headline in headlines.load(source)}
    checks, findings = lookup.checks(source), errata.load(source)[0]
    independent = Counter(check.verdict for check in checks if check.independent)
    counts = {
        "checks": len(checks),
        "independent": independent.total(),
        **{str(verdict): independent[verdict] for verdict in Verdict},
        "fitted": sum(check.verdict is Verdict.FITTED for check in checks),
        "slight": sum(check.slight and check.independent for check in checks),
        "findings": len(findings),
        "proved": sum(finding.status == "proved" for finding in findings),
    }
    return {name: str(count) for name, count in counts.items()} | printed


@cache
def _filler(source: str) -> Callable[..., str]:
    """Fills a template as a finding's is filled, and with the book's own estimates besides."""
    names = {
        **lookup.find(lookup.labels(source)[0])[0].figures(),
        "ours": lambda key: lookup.check_of(source, key).computed,
        "printed": lambda key: float(lookup.check_of(source, key).published),
        "break_even": lambda to: appraise(conclusions.biodiesel_steps()[to]).break_even_usd_per_t,
        "wood_costs": mani2005.estimated_costs,
        "outside": lambda model: "{:.1f} to {:.1f}".format(*outside.ratio_range(model)),
    }
    return partial(errata.fill, names=names)


def what_to_write(headline: Headline) -> str:
    return display.bind_units(_filler(headline.check.source)(headline.write))


def show_findings(source: str) -> None:
    """List the findings that bear on a source's conclusions, each with its code and status."""
    fill = _filler(source)
    lines = [
        f"- **[{found.code}](#{source}-{found.id}), {found.status}.** {fill(text)}"
        for found, text in headlines.what_matters(source)
    ]
    display.show_markdown(display.bind_units("\n".join(lines)))


def _link(text: str, label: str, anchor: str = "") -> str:
    return f'<a href="{book_labels()[label]}#{anchor or label}">{escape(text)}</a>'


def _row(headline: Headline, link: Callable[..., str]) -> list[str]:
    """The number and its place, the advice and its grounds, and what to write."""
    check = headline.check
    grounds = [f"{MARKS[grade(check)]}\u00a0{grade(check)}"]
    grounds += [
        link(found.code, f"{check.source}-{found.id}")
        + " overturns it" * (found.id in headline.contradicted_by)
        for found in headline.findings
    ]
    grounds += [link("outside figures", "outside-evidence")] if headline.outside else []
    if len(grounds) == 1 and not check.independent:
        grounds += ["not independent"]
    return [
        link(display.bind_units(headline.what.format(_printed(headline))), check.label, check.id),
        check.item.replace(" ", "\u00a0"),
        headline.advice,
        ", ".join(grounds),
        what_to_write(headline),
    ]


def show_headlines(source: str) -> None:
    """Show a source's headline numbers, whether each may be quoted, and what to write."""
    found = sorted(headlines.load(source), key=lambda each: list(Advice).index(each.advice))
    body = "\n".join(
        f'<tr><th scope="row" {_LEFT}>{number} <small>({place})</small></th>'
        f"<td {_LEFT}><strong>{advice}</strong><br><small>{grounds}</small></td>"
        f"<td {_LEFT}>{escape(write)}</td></tr>"
        for number, place, advice, grounds, write in (_row(each, _link) for each in found)
    )
    head = "".join(f"<th {_LEFT}>{name}</th>" for name in _HEADER)
    text = "\n".join(" | ".join(_row(each, lambda words, *_: words)) for each in found)
    caption = f"Which headline numbers of {source_title(source)} to quote."
    if all(each.advice is not Advice.SAFE for each in found):
        caption += " None is safe as it stands."
    display.publish(
        caption,
        f'<thead><tr>{head}</tr></thead>\n<tbody class="headlines">\n{body}\n</tbody>',
        f"{text}\n\n{headlines.RULE}",
        f'<p class="tally">{headlines.RULE}</p>\n',
    )
