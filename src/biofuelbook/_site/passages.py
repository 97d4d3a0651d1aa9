"""Read a finished page as sentences, for the search to index and to quote."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field

from bs4 import BeautifulSoup, Tag

_HEADINGS = {"h1", "h2", "h3", "h4", "h5", "h6", "dt"}
_BLOCKS = {"p", "li", "dt", "dd", "tr", "caption", "figcaption", "summary", "blockquote"}
# Highlighted code and the ledger's tables are most of a page's markup, so they go before the slow
# parser sees them. Those tables are searched as checks instead.
_BULK = re.compile(r"<pre\b.*?</pre>|<tbody data-checks=.*?</tbody>", re.DOTALL)
# Code, controls and footnote marks.
_UNREAD = (
    ".no-search, script, style, template, svg, button, label, noscript, .headerlink, "
    "div.math, .cell details > summary, .book-table sup, .tally, .plot, .toctree-wrapper, "
    ".section-number, .citation > .label, .field-list > dt"
)
_SYMBOLS = {"times": "×", "cdot": "·", "varphi": "φ", "lambda": "λ", "le": "≤", "ge": "≥"}


@dataclass
class Section:
    """What stands under one heading: each passage with its nearest anchor."""

    heading: str
    anchor: str
    passages: list[tuple[str, str]] = field(default_factory=list)


@dataclass
class Page:
    anchors: list[str]
    sections: list[Section]
    #: The anchors of the book's own chapters, figures, tables and equations, by their numbers.
    numbered: dict[str, str]


def _symbol(command: re.Match[str]) -> str:
    name = command[1]
    if name in ("ln", "log", "exp", "sin", "sinh"):
        return f" {name}"
    try:
        return _SYMBOLS.get(name) or unicodedata.lookup(
            f"greek {'capital' if name.istitle() else 'small'} letter {name}"
        )
    except KeyError:
        return command[0]


def plain_maths(tex: str) -> str:
    r"""Inline maths as text, if it can be read so.

    >>> [plain_maths(tex) for tex in (r"\(\rho_0\)", r"\(2\,P_r / T\)", r"\(\sqrt{x}\)")]
    ['ρ₀', '2 Pr / T', '[formula]']
    """
    text = re.sub(r"\\[,; ]", " ", tex.strip()[2:-2]).replace("{,}", ",")
    text = re.sub(r"\\([A-Za-z]+)", _symbol, text)
    text = re.sub(r"_(\d)", lambda index: chr(ord("₀") + int(index[1])), text)
    text = re.sub(r"_(?:([A-Za-z])|\{(\w+)\})", r"\1\2", text)
    return "[formula]" if re.search(r"[\\{}^_]", text) else text.replace("-", "−")


def _text(tag: Tag) -> str:
    return " ".join(tag.get_text().split())


def _cells(row: Tag) -> list[str]:
    cells = row.find_all(("th", "td"), recursive=False)
    return [_text(cell) for cell in cells for _ in range(int(str(cell.get("colspan", "1"))))]


def _row(row: Tag) -> str:
    """A table's row as a sentence, in which each cell is named by its column."""
    table = row.find_parent("table")
    head = table.thead if table else None
    headers = [_cells(line) for line in head.find_all("tr")] if head else []
    label, *cells = _cells(row) or [""]
    parts = []
    for column, cell in enumerate(cells, 1):
        name = ", ".join(filter(None, (line[column] for line in headers if column < len(line))))
        if cell not in ("", "–"):
            parts.append(f"{name}: {cell}".removeprefix(": ").removesuffix("."))
    return " — ".join(filter(None, [label, "; ".join(parts)])) + "."


def _says_something(tag: Tag) -> bool:
    """A paragraph that is little but links only points to what the search finds anyway."""
    linked = 0 if tag.name == "tr" else sum(len(_text(link)) for link in tag.find_all("a"))
    return linked < 0.7 * len(_text(tag))


def _anchor(tag: Tag) -> str:
    return next((str(owner["id"]) for owner in (tag, *tag.parents) if owner.get("id")), "")


def _blocks(parent: Tag) -> Iterator[Tag]:
    """Headings, rows and the innermost blocks of text, in reading order."""
    for tag in parent.find_all(recursive=False):
        is_whole = tag.name in ("tr", "h1", "h2", "h3", "h4", "h5", "h6")
        if is_whole or (tag.name in _BLOCKS and not tag.find(_BLOCKS)):
            yield tag
        elif tag.name != "thead":
            yield from _blocks(tag)


def _select(soup: Tag, selectors: str) -> list[Tag]:
    """Matching is slow, so it is tried only on tags with a name or class that ends a selector."""
    ends = set(re.findall(r"([\w-]+)(?:,|$)", selectors))
    tags = [t for t in soup.find_all() if t.name in ends or ends & {*t.get_attribute_list("class")}]
    return list(soup.css.compile(selectors).filter(tags))


def _keep_prose(soup: BeautifulSoup) -> None:
    for tag in _select(soup, "p + div.math"):
        tag.find_previous_siblings("p", limit=1)[0].append(" [formula].")
    for tag in [*_select(soup, _UNREAD), *soup.find_all(hidden=True)]:
        tag.extract()
    for tag in _select(soup, "span.math"):
        tag.string = plain_maths(tag.get_text())
    for tag in _select(soup, "dt.sig"):
        tag.string = "".join(name.get_text() for name in _select(tag, ".sig-name"))
    for tag in soup.find_all("code"):
        if re.search(r"[{}\"\\]|\w\(.+\)", tag.get_text()):
            tag.string = "[code]"
    for tag in _select(soup, ".caption-number"):
        tag.string = f"{_text(tag)}. "
    for tag in soup.find_all("br"):
        tag.replace_with(" ")


def _only_anchors(bulk: re.Match[str]) -> str:
    return "".join(f"<i {anchor}></i>" for anchor in re.findall(r'<td (id="[^"]+")', bulk[0]))


def read(body: str) -> Page:
    soup = BeautifulSoup(_BULK.sub(_only_anchors, body), "html.parser")
    anchors = [str(tag["id"]) for tag in soup.find_all(id=True)]
    numbered = {
        f"Equation {number[0]}": _anchor(tag)
        for tag in _select(soup, ".eqno")
        if (number := re.search(r"\w+-\d+", tag.get_text()))
    }
    if (title := soup.select_one("h1 > .section-number")) and title.parent:
        numbered[f"Chapter {_text(title).rstrip('.')}"] = _anchor(title)
    _keep_prose(soup)
    sections: list[Section] = []
    for tag in _blocks(soup):
        if tag.name in _HEADINGS:
            sections.append(Section(_text(tag), _anchor(tag)))
        elif sections and _says_something(tag):
            text = _row(tag) if tag.name == "tr" else _text(tag)
            # A heading in a cell's output opens no section, so what follows is not inside it.
            anchor = _anchor(tag)
            is_nearer = anchor and anchors.index(anchor) > _position(anchors, sections[-1].anchor)
            sections[-1].passages.append((text, anchor if is_nearer else ""))
            if caption := re.match(r"(?:Figure|Table) \w+-\d+", text):
                numbered.setdefault(caption[0], anchor)
    return Page(anchors, sections, numbered)


def _position(anchors: list[str], anchor: str) -> int:
    return anchors.index(anchor) if anchor else -1
