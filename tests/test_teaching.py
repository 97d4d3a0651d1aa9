"""The pattern that lets a student follow a chapter, and redo its numbers."""

import re

import nbformat
import pytest
import yaml

from biofuelbook.ledger import errata
from biofuelbook.ledger.sources import SOURCES
from biofuelbook.paths import BOOK, ROOT

PARTS = [
    [entry["file"].removeprefix("book/") for entry in part["chapters"]]
    for part in yaml.safe_load((ROOT / "_toc.yml").read_text(encoding="utf-8"))["parts"]
]
LESSONS = [name for opening, *names in PARTS if opening.startswith("part_") for name in names]
PLUMBING = re.compile(r"ledger\.show|show_figure|show_slider|plots\.subplots|alt=")
each_lesson = pytest.mark.parametrize("name", LESSONS)


def cells(name):
    return nbformat.read(BOOK / f"{name}.ipynb", 4).cells


def tags(cell):
    return set(cell.metadata.get("tags", ()))


def prose(name):
    return "\n\n".join(cell.source for cell in cells(name) if cell.cell_type == "markdown")


def visible(name):
    folded = {"hide-input", "remove-input", "hide-cell"}
    return [c for c in cells(name) if c.cell_type == "code" and not folded & tags(c)]


def test_every_notebook_that_shows_the_ledger_s_tables_is_a_lesson():
    twins = {file.stem for file in BOOK.glob("*.py") if "ledger.show(" in file.read_text("utf-8")}
    assert twins and twins <= set(LESSONS)


@pytest.mark.parametrize("name", [name for name in LESSONS if name != "own_data"])
def test_a_lesson_shows_its_working_and_sets_its_conclusion_apart(name):
    assert "> **Conclusion" in prose(name)
    worked = [cell for cell in visible(name) if "worked" in tags(cell)]
    assert any(cell.outputs for cell in worked)


@each_lesson
def test_plumbing_is_folded(name):
    assert [cell.source for cell in visible(name) if PLUMBING.search(cell.source)] == []


@each_lesson
def test_a_lesson_links_the_glossary_and_ends_with_take_aways_and_exercises(name):
    text = prose(name)
    ending = ["Try your own", "What to take away", "Exercises"]
    assert [title for title in re.findall(r"(?m)^## (.*)", text) if title in ending] == ending
    assert "glossary.md#term-" in text


@each_lesson
def test_each_exercise_has_a_folded_solution(name):
    solutions = [cell for cell in cells(name) if "solution" in tags(cell)]
    assert len(solutions) == prose(name).count("**Exercise ") > 0
    assert all("hide-cell" in tags(cell) and cell.outputs for cell in solutions)


@pytest.mark.parametrize("file", sorted(BOOK.glob("*.ipynb")), ids=lambda file: file.stem)
def test_a_cell_of_numbers_for_the_prose_shows_nothing_else(file):
    """The site hides such a cell whole."""
    for cell in cells(file.stem):
        shown = [output.get("data", {}).get("text/html", "") for output in cell.get("outputs", [])]
        if "remove-input" in tags(cell) and "<span hidden></span>" in shown:
            assert set(shown) == {"<span hidden></span>"}


def test_the_front_page_names_each_finding_that_bears_on_a_conclusion_at_its_status():
    hedged = next(part for part in prose("index").split("\n\n") if "only conjectures" in part)
    for source in SOURCES:
        for finding in errata.load(source.key)[0]:
            link = f"errata.ipynb#{source.key}-{finding.id})"
            assert link in prose("index") or finding.changes != "a conclusion"
            if link in prose("index"):
                assert finding.status == ("conjecture" if link in hedged else "proved")
