"""Tables that read alike in the site, in JupyterLab and as text."""

import re
from collections.abc import Mapping, Sequence
from decimal import Decimal
from html import escape
from types import SimpleNamespace
from typing import Any

import pandas as pd
from tabulate import tabulate

from biofuelbook._labels import with_file_names

__all__ = ["prose", "show_table"]

PLOTLY_MIME = "application/vnd.plotly.v1+json"
PROSE_MARK = "<span hidden></span>"
_SHORT_CHARACTERS = 24
_SAID = SimpleNamespace()
_UNITS = "[kMG]?(?:Wh?e?|J|Pa|N|g|t)|[µmck]?m[²³]?|L|K|s|min|h|y|hp|rpm|ha|USD|NTD|million|thousand"
_BEFORE_UNIT = re.compile(
    rf"(?:(?<=\d)|(?<=\d</span>)) (?=%|°|(?:{_UNITS})(?![\w'-]))|(?<=million) (?=USD|t\b)"
)
_POWER_OF_TEN = re.compile(r"(?<![\w.])([\d.]+)e(?:\+|(-))0*(\d+)\b")
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def digits(value: float, spec: str) -> str:
    """Format a number so that noise in its last bits cannot change what is shown."""
    text = format(float(f"{value:.10g}"), spec)
    return text.removeprefix("-") if not text.strip("-0.%") else text


def grouped(text: str) -> str:
    """A printed number with thousands separators and a true minus. Other text is left alone."""
    if not re.fullmatch(r"-?\d+(\.\d+)?", text):
        return text
    return (f"{Decimal(text):,}" if abs(float(text)) >= 1e4 else text).replace("-", "−")


def bind_units(text: str) -> str:
    """Keep each unit on the line of its number.

    >>> bind_units("12 % of 3.2 mm grinds, in 5 tests").split(" ")
    ['12\\xa0%', 'of', '3.2\\xa0mm', 'grinds,', 'in', '5', 'tests']
    """
    return _BEFORE_UNIT.sub("\u00a0", text)


def _typeset(text: str) -> str:
    """A capital E is left alone, since that is how a source prints some tables.

    >>> _typeset("2.9e-06 kg and 3.39E+01 in batch b3e-12").replace("\u00a0", "")
    '2.9×10⁻⁶kg and 3.39E+01 in batch b3e-12'
    """
    return _POWER_OF_TEN.sub(
        lambda m: f"{m[1]}\u00a0×\u00a010" + "".join(m.groups("")[1:]).translate(_SUPERSCRIPTS),
        bind_units(text),
    )


def text_table(header: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    return tabulate(rows, header, disable_numparse=True)


def emit(bundle: Mapping[str, str], metadata: Mapping[str, Any] | None = None) -> None:
    # Imported here, so that the command line does not wait for IPython.
    from IPython.display import display

    display(bundle, metadata=metadata, raw=True)


def publish(caption: str, html_table: str, text: str, footer: str = "") -> None:
    html_table = re.sub(r"(?<=>)[^<]+", lambda between: _typeset(between[0]), html_table)
    # JupyterLab would typeset anything between two dollar signs.
    html = (
        '<div class="book-table tex2jax_ignore mathjax_ignore">\n'
        f'<p class="caption">{escape(bind_units(caption))}</p>\n'
        f'<div class="scroll" tabindex="0"><table>\n{html_table}\n</table></div>\n{footer}</div>'
    )
    emit({"text/html": html, "text/plain": f"{caption}\n\n{text}"})


def show_markdown(text: str) -> None:
    emit({"text/markdown": with_file_names(text), "text/plain": text})


def prose(**texts: str) -> SimpleNamespace:
    """Formatted numbers for a chapter's prose. Readers see no output, but nbval does.

    `biofuelbook refresh` writes each into the ``<span data-say="name"></span>`` that marks its
    place. The namespace that is returned holds those of all calls, for MyST's ``{eval}`` role.
    """
    spaced = {name: re.sub(r"(?<=\d)%", " %", text) for name, text in texts.items()}
    lines = "\n".join(f"{name} = {text}" for name, text in spaced.items())
    emit({"text/html": PROSE_MARK, "text/plain": lines})
    vars(_SAID).update(spaced)
    return _SAID


def _cell(tag: str, attributes: str, text: str) -> str:
    """A text of several words says how long it is, so that the site can share out the width."""
    if " " in text:
        attributes += f' class="{"long" if len(text) > _SHORT_CHARACTERS else "short"}"'
    return f"<{tag}{attributes}>{escape(text)}</{tag}>"


def row_header(label: str) -> str:
    return _cell("th", ' scope="row" style="text-align:left"', label)


def show_table(table: pd.DataFrame, caption: str, formats: str | Mapping[str, str] = ",g") -> None:
    """Show a whole table under a caption. Labels stay text, and a missing value shows as a dash.

    ``formats`` is one format for all numbers, such as ``".1f"``, or one by column or row name.
    """

    def shown(value: Any, row: str, column: str) -> str:
        if isinstance(value, str) or pd.isna(value):
            return grouped(value) if isinstance(value, str) else "–"
        spec = formats if isinstance(formats, str) else formats.get(column, formats.get(row, ",g"))
        return re.sub("^-", "−", digits(value, spec))

    header = [str(table.index.name or ""), *map(str, table.columns)]
    rows = [
        [str(row), *(shown(v, str(row), c) for c, v in zip(header[1:], values, strict=True))]
        for row, *values in table.itertuples()
    ]
    is_number = re.compile(r"[-−+<>\d–]").match
    styles = [
        ""
        if sum(map(bool, map(is_number, column))) * 2 >= sum(map(bool, column))
        else ' style="text-align:left"'
        for column in zip(*rows, strict=True)
    ] or [""] * len(header)
    styles[0] = ' style="text-align:left"'

    def cells(tag: str, texts: Sequence[str], first: int) -> str:
        pairs = list(zip(styles, texts, strict=True))[first:]
        return "".join(_cell(tag, style, text) for style, text in pairs)

    body = "\n".join(f"<tr>{row_header(row[0])}{cells('td', row, 1)}</tr>" for row in rows)
    html = f"<thead><tr>{cells('th', header, 0)}</tr></thead>\n<tbody>\n{body}\n</tbody>"
    publish(caption, html, text_table(header, rows))
