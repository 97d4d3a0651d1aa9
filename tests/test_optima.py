"""The table of the straw plant's optima, against what the stored pages show."""

import json
import re
from functools import cache

import nbformat
import pytest

from biofuelbook.paths import BOOK

CAPTION = "Every optimum of the straw plant"
PAGES = {
    "front page": "index.ipynb",
    "part": "part_straw.md",
    "plant": "straw_plant.ipynb",
    "fit": "straw_reconstruction.ipynb",
    "findings": "errata.ipynb",
    "conclusions": "conclusions.ipynb",
    "report": "report_sultana2010.ipynb",
    "design": "own_plant.ipynb",
    "here": "straw_planning.ipynb",
}
OTHER_YIELDS = "; maximum and minimum yield"
MOVED = "; one input moved by up to 50 %"
# As a rule, one paragraph or table must show all of a row's sizes and costs. These pages show only
# a part. A size alone proves little, so each has a pattern for its place, with groups for the part.
N = r"(\d[\d,]*(?:\.\d+)?)"
IN_PART = {
    ("Published", "front page"): rf"best plant size, {N} tonnes",
    ("Published", "conclusions"): rf"Sultana[^*]*? {N} tonnes a year[^.]*? {N} USD/t",
    ("Published" + OTHER_YIELDS, "part"): rf"drought, the best size falls to {N}",
    ("Published" + OTHER_YIELDS, "plant"): rf"Published +150,000 +{N} +{N}",
    ("Published" + OTHER_YIELDS, "findings"): rf"optima of [^.]*? not {N} and {N}",
    ("Published" + OTHER_YIELDS, "report"): rf"lowest yield, {N}",
    ("Published" + MOVED, "fit"): rf"size with transport cost −50 % \(t/y\) +{N}.*?\(t/y\) +{N}",
    ("Published" + MOVED, "findings"): rf"takes the optimum to [^.]*?= {N}",
    ("Printed inputs, one way", "fit"): rf"Optimum size \(t/y\) [^(]*\(ours[^:]*: {N}",
    ("Printed inputs, one way", "findings"): rf"{N} for a one-way haul\.",
    ("Printed inputs, one way" + OTHER_YIELDS, "plant"): rf"One way +\S+,000 +{N} +{N}",
    ("Printed inputs, one way" + OTHER_YIELDS, "fit"): (
        rf"size at the maximum yield [^:]*: {N}.*?minimum yield [^:]*: {N}"
    ),
    ("Printed inputs, round trip", "findings"): rf"{N} t/y for a round trip",
    ("Printed inputs, round trip" + OTHER_YIELDS, "plant"): rf"Round trip +\S+,000 +{N} +{N}",
    ("Printed inputs, one way, fixed power" + OTHER_YIELDS, "plant"): (
        rf"One way, fixed power +\S+,000 +{N} +{N}"
    ),
    ("Printed inputs, round trip, fixed power" + OTHER_YIELDS, "plant"): (
        rf"Round trip, fixed power +\S+,000 +{N} +{N}"
    ),
    ("Printed inputs, round trip, fixed power" + OTHER_YIELDS, "findings"): (
        rf"give optima of {N} and {N}"
    ),
    ("Printed inputs, one way" + MOVED, "fit"): (
        rf"size with transport cost −50 % [^:]*: {N}.*?\+50 % [^:]*: {N}"
    ),
    ("Fitted" + MOVED, "fit"): rf"size with transport cost −50 % [^|]*\| {N}.*?\+50 % [^|]*\| {N}",
    ("Fitted, with the finding on electricity", "report"): rf"grows with output[^.]*? {N} t/y",
    ("Our design for Alberta, with its own harvest and prices", "design"): rf"Cost, dry +{N} CAD",
    ("Our design for Denmark, with its own harvest and prices", "design"): (
        rf"Cost, dry [^E]*? {N} EUR"
    ),
    ("The two proved findings", "conclusions"): rf"paper's size the cost is then {N}",
    ("The two proved findings; trucks also paid for lost straw", "conclusions"): (
        rf"or {N} if trucks are paid for the lost straw"
    ),
}


def shown(cell):
    """A cell's paragraphs, tables and slider labels, without code."""
    if cell.cell_type == "markdown":
        yield from cell.source.split("\n\n")
    if "remove-input" in cell.metadata.get("tags", ()) and "prose(" in cell.source:
        return
    for output in cell.get("outputs", ()):
        data = output.get("data", {})
        if slider := data.get("application/vnd.plotly.v1+json"):
            yield " ".join(re.findall(r'"label": "(.*?)"', json.dumps(slider["layout"]["sliders"])))
        elif "text/html" in data:
            yield data.get("text/plain", "")
        else:
            yield from data.get("text/plain", "").split("\n\n")


@cache
def passages(file):
    if file.endswith(".md"):
        return (BOOK / file).read_text(encoding="utf-8").split("\n\n")
    found, is_example = [], False
    for cell in nbformat.read(BOOK / file, 4).cells:
        for text in shown(cell):
            if text.startswith("## "):
                is_example = text.startswith("## Try your own")
            if not is_example:
                found.append(re.sub(r"</?span[^>]*>", "", text))
    return found


def elsewhere(file):
    """Each passage on one line, but for the table under test."""
    return [re.sub(r"\s", " ", text) for text in passages(file) if not text.startswith(CAPTION)]


def rows():
    (table,) = [text for text in passages(PAGES["here"]) if text.startswith(CAPTION)]
    lines = re.split(r"(?m)^-[- ]+\n", table)[1].strip().splitlines()
    for name, _, sizes, costs, where in (re.split(" {2,}", line.strip()) for line in lines):
        yield (
            name,
            (
                [float(size) for size in re.findall(N, sizes)],
                [float(cost) for cost in re.findall(N, costs.split(",")[0])],
                where.lower().split(", "),
            ),
        )


ROWS = dict(rows())


def is_size(text, thousands):
    return float(text.replace(",", "")) in (thousands, 1000 * thousands)


def is_cost(text, cost):
    """Whether both can be roundings of one number. The table has one decimal at most."""
    return abs(float(text.replace(",", "")) - cost) <= (0.0501 if "." in text else 0.5501)


def has_whole(passage, sizes, costs):
    numbers = re.findall(N, passage)
    if sizes == [150]:  # Many pages round the published cost at this size, which proves nothing.
        numbers = [n for n in numbers if n not in ("129", "130")]
    return all(any(is_size(n, size) for n in numbers) for size in sizes) and all(
        any(is_cost(n, cost) for n in numbers) for cost in costs
    )


@pytest.mark.parametrize(("name", "page"), [(n, p) for n, row in ROWS.items() for p in row[2]])
def test_a_page_shows_the_optimum_that_the_table_places_there(name, page):
    sizes, costs, _ = ROWS[name]
    texts = elsewhere(PAGES[page])
    if pattern := IN_PART.get((name, page)):
        match = next(filter(None, (re.search(pattern, text) for text in texts)), None)
        assert match, f"{PAGES[page]} has nothing like {pattern}"
        for number in match.groups():
            assert any(is_size(number, s) for s in sizes) or any(is_cost(number, c) for c in costs)
    else:
        assert any(has_whole(text, sizes, costs) for text in texts)


def test_every_exception_belongs_to_a_row_and_one_of_its_pages():
    assert [key for key in IN_PART if key[0] not in ROWS or key[1] not in ROWS[key[0]][2]] == []


@pytest.mark.parametrize("page", ["plant", "findings", "conclusions", "report", "here"])
def test_a_size_that_is_quoted_with_its_cost_has_a_row_that_names_the_page(page):
    size, cost = r"(?P<size>\d+,000) t/y", r"(?<![\d.])(?P<cost>1\d\d(?:\.\d+)?) USD/t"
    quoted = [
        match
        for text in elsewhere(PAGES[page])
        if not text.startswith("The printed inputs give")  # a cost at the paper's size
        for pattern in (rf"{size},? at (?:an estimated )?{cost}", rf"{cost} at {size}")
        for match in re.finditer(pattern, text)
    ]
    assert quoted

    def has_row(match):
        thousands = float(match["size"].removesuffix(",000"))
        return any(
            page in pages
            and min(sizes) <= thousands <= max(sizes)
            and any(is_cost(match["cost"], c) for c in costs)
            for sizes, costs, pages in ROWS.values()
        )

    assert [
        match[0] for match in quoted if "Best:" not in match.string and not has_row(match)
    ] == []
