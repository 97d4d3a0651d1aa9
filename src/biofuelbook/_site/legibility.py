"""Fit code, tables and equations to the column, and name what a fold holds."""

import re
from typing import Any

from sphinx.application import Sphinx

# MyST-NB's words. In this book a source is a publication.
_FOLDED = {"source": "code", "content": "code and its output"}
_PROMPT = re.compile(r'(admonition-title">(?:Show|Hide) the )(source|content)(?=</p>)')
_FOLD_OF_OUTPUT = re.compile(
    r'<details class="admonition hide below-input">.*?</details>', re.DOTALL
)


def _named_for_its_tables(fold: re.Match[str]) -> str:
    count = fold[0].count("<table")
    name = "output" if not count else "table" if count == 1 else f"{count} tables"
    return fold[0].replace(" the output</p>", f" the {name}</p>", 2)


def _fit(app: Sphinx, page: str, template: str, context: dict[str, Any], _: object) -> None:
    if "body" not in context:
        return
    context["body"] = _PROMPT.sub(lambda found: found[1] + _FOLDED[found[2]], context["body"])
    context["body"] = _FOLD_OF_OUTPUT.sub(_named_for_its_tables, context["body"])
    is_for_paper = app.builder.name == "singlehtml"
    if not is_for_paper and re.search(r'<table|<pre|class="[^"]*\bmath\b', context["body"]):
        app.add_js_file("scroll-cues.js", loading_method="defer")


def setup(app: Sphinx) -> None:
    app.add_css_file("fitting.css")
    app.connect("html-page-context", _fit)
