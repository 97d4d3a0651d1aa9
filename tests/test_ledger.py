"""The book's own ledger."""

import json
import re
from collections import defaultdict

import pytest

from biofuelbook import cli, display, ledger
from biofuelbook.ledger import errata, lookup, stored
from biofuelbook.ledger.sources import SOURCES
from biofuelbook.paths import ROOT

each_source = pytest.mark.parametrize("source", SOURCES, ids=lambda source: source.key)


def test_every_verdict_is_the_expected_one():
    assert lookup.surprises(ledger.checks()) == []


def test_every_miss_and_gap_is_explained():
    open_ended = [c for c in ledger.checks() if c.verdict in ("differs", "unrecoverable")]
    assert [c.key for c in open_ended if not (c.errata or c.remarks)] == []


@each_source
def test_every_pattern_finds_a_check(source):
    keys = [check.key for check in ledger.checks(source.key)]
    causes, notes = errata.load(source.key)
    patterns = [errata.Note(checks=[p], text="") for e in (*causes, *notes) for p in e.checks]
    assert [p.checks for p in patterns if not any(errata.covers(p, key) for key in keys)] == []
    assert len({erratum.id for erratum in causes}) == len(causes)


@each_source
def test_every_finding_has_a_defence_with_a_computed_number(source):
    assert [e.id for e in errata.load(source.key)[0] if "{{" not in e.defence] == []


@each_source
def test_no_number_is_counted_in_two_tables(source):
    """Values that match to nine digits, whatever the unit's prefix, are one computation."""
    seen = defaultdict(set)
    for check in ledger.checks(source.key):
        if check.independent and check.verdict.agrees and isinstance(check.computed, float):
            digits = f"{abs(check.computed):.8e}".partition("e")[0]
            if not digits.endswith("0000"):  # a round value can recur by chance
                seen[digits].add(check.key)
    assert [keys for keys in seen.values() if len(keys) > 1] == []


def test_the_scoreboard_counts_no_fitted_check_as_evidence():
    evidence, everything = ledger.scoreboard(independent=True), ledger.scoreboard()
    assert evidence["fitted"].sum() == 0 < everything["fitted"].sum()
    assert evidence.sum().sum() == sum(check.independent for check in ledger.checks())
    assert everything.sum().sum() == len(ledger.checks())


def test_the_book_calls_them_findings():
    pages = [ROOT / "README.md", *(ROOT / "book").glob("*.py"), *(ROOT / "book").glob("*.md")]
    word = re.compile(r"(?<![\w/.`])errat(?:a|um)(?![\w*]|\.\w)", re.IGNORECASE)
    assert [page.name for page in pages if word.search(page.read_text(encoding="utf-8"))] == []


@each_source
def test_inferred_constants_are_derived_again(source):
    kept, derived = stored.inferred_constants(source.key), stored.derive_constants(source)
    assert [float(c.pop("Value")) for c in kept] == pytest.approx(
        [float(c.pop("Value")) for c in derived], rel=1e-6
    )
    assert kept == derived


def test_only_the_ledger_names_the_results_folder():
    package = ROOT / "src/biofuelbook"
    files = [*package.rglob("*.py"), *(ROOT / "book").glob("*.py")]
    naming = [file for file in files if '"results"' in file.read_text(encoding="utf-8")]
    assert [file.name for file in naming if package / "ledger" not in file.parents] == []


def test_json_has_the_promised_fields(capsys):
    assert cli.main(["check", "--json"]) == 0
    records = json.loads(capsys.readouterr().out)
    oil = next(r for r in records if (r["item"], r["quantity"]) == ("Table 5", "Oil, 30,000 t/y"))
    assert oil.pop("note").startswith("Tolerance 0.5")
    assert oil == {
        "source": "you2008",
        "item": "Table 5",
        "quantity": "Oil, 30,000 t/y",
        "published": "23376",
        "computed": 30_000 / 0.625 * 487 / 1000,
        "from_printed": 30_000 / 0.625 * 487 / 1000,
        "verdict": "reproduced",
        "id": "you2008-table-5-oil-30000-t-y",
        "tolerance": 0.5,
        "independent": True,
        "slight": False,
        "url": "book/biodiesel_costs.html#you2008-table-5-oil-30000-t-y",
    }
    assert len({r["id"] for r in records}) == len(records)
    assert len({(r["source"], r["item"], r["quantity"]) for r in records}) == len(records)


@pytest.mark.parametrize(
    "call",
    [
        lambda: ledger.show("you2008-table-9"),
        lambda: ledger.checks("nobody"),
        lambda: ledger.scoreboard("nobody"),
    ],
)
def test_an_unknown_label_lists_the_known_ones(call):
    with pytest.raises(ValueError, match="must be one of you2008"):
        call()


@pytest.mark.parametrize(
    ("label", "row", "miss"),
    [
        # 53 (30 / 8) ** 0.65 is 125.1, against a printed 122.
        ("you2008-table-4", "Pumps", "+2.6"),
        # 23.48 NTD/L at 32.78 NTD/USD and 0.85 kg/L is 842.7 USD/t, against a printed 856.
        ("you2008-table-3", "Diesel price (USD/t)", "−1.6"),
    ],
)
def test_a_table_signs_each_miss_as_ours_less_the_published(monkeypatch, label, row, miss):
    shown = []
    monkeypatch.setattr(display, "emit", shown.append)
    ledger.show(label, row, row)
    for text in shown[0].values():
        assert f"{miss}\u00a0%" in text


def test_the_parts_of_a_wide_table_hold_each_check_once(monkeypatch):
    shown, label = [], "mani2005-table-4-4"
    monkeypatch.setattr(display, "emit", shown.append)
    ledger.show(label, last_column="Switchgrass, 12 %")
    ledger.show(label, first_column="Wheat straw, 15 %")
    first, second = (re.findall(r'<td id="([^"]+)"', part["text/html"]) for part in shown)
    assert sorted(first + second) == sorted(check.id for check in ledger.checks(label))
    assert "porosity" not in shown[1]["text/plain"]  # it is printed for 12 % alone


@pytest.mark.parametrize(
    ("part", "message"),
    [
        ({"first_column": "Rye"}, "has the columns .*'8000 t/y'.* got 'Rye'"),
        ({"first_row": "Pumps", "last_row": "Reactor"}, "has 'Reactor' before 'Pumps'"),
    ],
)
def test_a_part_that_a_table_lacks_is_refused(part, message):
    with pytest.raises(ValueError, match=message):
        ledger.show("you2008-table-4", **part)
