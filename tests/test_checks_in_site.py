"""Each check's cell, address and explanation: as shown, as stored, and in the built site."""

import json
import re
from collections import defaultdict
from dataclasses import replace
from datetime import date
from decimal import Decimal
from importlib import metadata

import pytest
from axe_playwright_python.sync_playwright import Axe
from browsing import PHONE, SITE
from bs4 import BeautifulSoup
from playwright.sync_api import expect

from biofuelbook import display, ledger
from biofuelbook._site import check_panels
from biofuelbook.ledger import errata, example, explaining, lookup, naming, precision
from biofuelbook.ledger.grades import MARKS, grade
from biofuelbook.paths import BOOK

TOTAL = "book/straw_reconstruction.html#sultana2010-table-6-total-average-yield"
FOLDED = "book/emissions.html#mani2005-table-5-9-benzene-total-kg-t"
NUMBER = r"-?[\d.]+(?:[eE][-+]?\d+)?"


def plain(text):
    text = re.sub(r"\s×\s10(?=[⁻⁰¹²³⁴-⁹])", "e", text)
    return text.translate(str.maketrans("\u00a0−⁻⁰¹²³⁴⁵⁶⁷⁸⁹", " --0123456789", ","))


def ids_in(html):
    return re.findall(r'<[^<>]* id="([^"]+)"', html)


def pages_by_id(pages):
    found = defaultdict(list)
    for name, html in pages:
        for anchor in ids_in(html):
            found[anchor].append(f"{name}#{anchor}")
    return found


@pytest.fixture(scope="module")
def tables():
    shown = []
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(display, "emit", shown.append)
        for label in lookup.LABELS:
            ledger.show(label)
    return BeautifulSoup("".join(bundle["text/html"] for bundle in shown), "html.parser")


def readers_grade(cell):
    """Apply the rule under the table to a cell's digits, in exact arithmetic."""
    lines = [plain(line) for line in cell.stripped_strings]
    published = lines.pop(0) if cell.b else plain(cell.find_previous_sibling("td").text)
    ours = Decimal(re.match(NUMBER, lines[0])[0])
    sign, limit = re.fullmatch(f"([<>]?) ?({NUMBER})", published).groups()
    limit = Decimal(limit)
    stated = re.search(f"±({NUMBER})", " ".join(lines))
    tolerance = Decimal(stated[1]) if stated else Decimal("0.5").scaleb(limit.as_tuple().exponent)
    if {"<": ours < limit, ">": ours > limit, "": abs(ours - limit) <= tolerance}[sign]:
        return "agrees"
    return "slightly off" if abs(ours - limit) < abs(limit) / 100 else "differs"


def test_a_reader_reaches_every_verdict_from_the_digits_shown(tables):
    cells = {cell["id"]: cell for cell in tables.select("td[id]")}
    numeric = [check for check in ledger.checks() if isinstance(check.computed, float)]
    assert len(numeric) > 1000
    assert {check.id: readers_grade(cells[check.id]) for check in numeric} == {
        check.id: "agrees" if check.verdict.agrees else grade(check) for check in numeric
    }


@pytest.mark.parametrize(
    ("computed", "text"), [(0.8449996, "0.8449996"), (0.8452, "0.8452"), (0.8471, "0.847")]
)
def test_digits_are_added_only_near_the_edge(computed, text):
    check = lookup.check_of("mani2005", "table-4-4: a*, 0.8 mm, Switchgrass, 12 %")
    assert check.published == "0.85"
    assert precision.shown(replace(check, computed=computed, tolerance=0.005)).value == text


def test_a_wide_tolerance_has_its_reason_under_the_table(tables):
    cell = tables.find(id="you2008-table-4-heat-exchangers-30000-t-y")
    # 4 stands for 3.5 to 4.5, and 0.5 + 0.5 (30 / 8) ** 0.65 is 1.68.
    number = re.fullmatch(r"11 9\.4 ✓ ±1\.7 \[(\d)\]", plain(cell.get_text(" ")))[1]
    note = cell.find_parent(class_="book-table").select("ol > li")[int(number) - 1]
    assert "“Heat exchangers 8000 t/y” of Table 4 printed as 4." in plain(note.text)


def test_labels_say_what_they_are_and_keep_their_units(tables):
    cell = tables.find(id="mani2005-table-4-4-a-3-2-mm-wheat-straw-12-percent")
    assert cell.parent.th.text == "Kawakita a, 3.2\u00a0mm screen"
    assert cell.find_parent("table").select("thead th")[1].text == "Wheat straw, 12\u00a0% moisture"
    assert len({(c.label, naming.name(c)) for c in ledger.checks()}) == len(ledger.checks())
    assert all("with our values" in caption.text for caption in tables.select(".caption"))


@pytest.mark.parametrize(
    ("source", "key", "words"),
    [
        (
            "you2008",
            "table-3: Diesel price (USD/t), July 2007",
            ["You et al. (2008, Table 3) reported 856", "gives 842.7, which is 1.6 % lower"],
        ),
        ("you2008", "table-4: Pumps, 30,000 t/y", ["2.6 % higher", "remains a conjecture"]),
        (
            "you2008",
            "table-4: Heat exchangers, 30,000 t/y",
            ["thousand USD of 2003", "from the printed inputs, gives 9.4, which agrees"],
        ),
        ("mani2005", "text-briquetting: Extrusion's largest share (%)", ["reported more than 60"]),
        ("mani2005", "text-dryers: Residence time of stems (s)", ["reported about 200"]),
        ("mani2005", "table-5-6: NH3, Pellets", ["does not imply an error"]),
    ],
)
def test_a_sentence_gives_the_facts(source, key, words):
    sentence = explaining.sentence(lookup.check_of(source, key))
    assert [part for part in words if part not in sentence] == []


def test_no_sentence_claims_more_than_its_check():
    book = f"biofuelbook (version {metadata.version('biofuelbook')})"
    for check in ledger.checks():
        sentence, findings = explaining.sentence(check), explaining.findings(check)
        statuses = {finding.status for finding in findings}
        assert book in sentence
        assert f"({check.source[-4:]}, " in sentence
        assert all(finding.code in sentence for finding in findings)
        assert (" agrees" in sentence) == (check.verdict in ("reproduced", "reconstructed"))
        assert ("not a confirmation" in sentence) == (check.verdict == "fitted")
        assert ("conjecture" in sentence) == ("conjecture" in statuses)
        assert ("a discrepancy in the printed" in sentence) == ("proved" in statuses)
        if check.verdict == "reconstructed":
            assert "does not print" in sentence
        if check.verdict == "differs" or statuses - {"note"}:
            assert re.search("not confirmed|records a reply", sentence)


def test_a_sentence_does_not_speak_for_authors_who_may_have_replied(monkeypatch):
    check = lookup.check_of("you2008", "table-4: Pumps, 30,000 t/y")
    assert "The original authors have not confirmed" in explaining.sentence(check)
    reply = errata.Reply(who="A. Reader", date=date(2026, 1, 1), text="I agree.")
    answered = replace(explaining.findings(check)[0], reply=reply)
    monkeypatch.setattr(explaining, "findings", lambda _: [answered])
    assert explaining.sentence(check).endswith("It records a reply by A. Reader to finding Y7.")


def test_the_example_has_a_real_cell_for_each_mark(tables):
    html = example.annotated_cells()
    cells = BeautifulSoup(html, "html.parser").select("td[data-check]")
    checks = {check.id: check for check in ledger.checks()}
    assert [grade(checks[cell["data-check"]]) for cell in cells] == list(MARKS)
    assert ids_in(html) == []
    for cell in cells:
        original = tables.find(id=cell["data-check"])
        ours = plain(list(cell.stripped_strings)[1])
        assert ours in plain(original.text)
        assert cell["style"] == original["style"]
        explained = " ".join(part.text for part in cell.parent.select("li strong"))
        assert set(cell.get_text(" ").split()) <= set(explained.split())


def test_the_verdicts_page_has_the_ledgers_marks():
    page = (BOOK / "verdicts.md").read_text(encoding="utf-8")
    assert {name: mark for mark, name in re.findall(r"(?m)^\| (\S) \| (.+?) \|", page)} == MARKS


def test_the_data_page_documents_every_field():
    page = (BOOK / "data.md").read_text(encoding="utf-8")
    assert [name for name in lookup.records()[0] if f"`{name}`" not in page] == []


def test_a_table_shown_twice_or_elsewhere_leaves_one_address():
    table = '<tbody data-checks="you2008-table-3"><tr><td id="x">1</td></tr></tbody>'
    home = "book/biodiesel_costs"
    assert ids_in(check_panels.with_single_ids(table * 2, home, {home})) == ["x"]
    assert ids_in(check_panels.with_single_ids(table, "book/mine", {home})) == []
    assert ids_in(check_panels.with_single_ids(table, "book/mine", {"book/mine"})) == ["x"]


def test_each_check_is_stored_once_in_the_chapter_that_its_url_names():
    def html(file):
        cells = json.loads(file.read_bytes())["cells"]
        outputs = (output for cell in cells for output in cell.get("outputs", ()))
        return "".join("".join(output.get("data", {}).get("text/html", "")) for output in outputs)

    found = pages_by_id((f"book/{file.stem}.html", html(file)) for file in BOOK.glob("*.ipynb"))
    assert [check.id for check in ledger.checks() if found[check.id] != [check.url]] == []


@pytest.mark.usefixtures("home")
def test_each_check_is_once_in_the_site_and_has_a_panel():
    pages = {
        file.relative_to(SITE).as_posix(): file.read_text(encoding="utf-8")
        for file in SITE.glob("book/*.html")
    }
    found = pages_by_id(pages.items())
    assert [check.id for check in ledger.checks() if found[check.id] != [check.url]] == []
    for label in lookup.LABELS:
        script = (SITE / f"_static/checks/{label}.js").read_text(encoding="utf-8")
        assert all(f'"{check.id}"' in script for check in ledger.checks(label))
    assert "Tolerance 0." not in pages["book/emissions.html"]  # the panels have it


def test_follow_129_42_open_it_by_keyboard_and_copy_its_sentence(page, home, faults):
    (check,) = (c for c in ledger.checks("sultana2010-table-6") if c.published == "129.42")
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.goto(home + check.url)
    cell, panel = page.locator(f"#{check.id}"), page.get_by_role("dialog", name="Total cost")
    expect(cell).to_be_in_viewport(ratio=1)
    expect(cell).to_be_focused()
    expect(cell).not_to_have_css("box-shadow", "none")

    page.keyboard.press("Enter")
    for words in ("Table 6", "129.42", "Fitted.", "half a unit of the last printed digit"):
        expect(panel).to_contain_text(words)
    panel.get_by_role("button", name="Copy sentence").press("Enter")
    expect(panel.get_by_role("status")).to_have_text("The sentence is copied.")
    assert page.evaluate("navigator.clipboard.readText()") == explaining.sentence(check)
    panel.get_by_role("button", name="Copy link").press("Enter")
    expect(panel.get_by_role("status")).to_have_text("The link is copied.")
    assert page.evaluate("navigator.clipboard.readText()") == home + TOTAL
    page.keyboard.press("Escape")
    expect(panel).to_be_hidden()
    expect(cell).to_be_focused()

    for key in ("ArrowRight", "ArrowDown", "ArrowLeft", *["ArrowDown"] * 3, "Space"):
        page.keyboard.press(key)
    panel = page.get_by_role("dialog", name="Transport cost, Average yield")
    expect(panel).to_contain_text("Proved finding S1")
    assert panel.locator("dd a").first.get_attribute("href").startswith("errata.html#sultana2010-")
    page.evaluate(Axe().axe_script)
    for scheme in ("light", "dark"):
        page.emulate_media(color_scheme=scheme)
        expect(page.locator("html")).to_have_attribute("data-theme", scheme)
        result = page.evaluate("axe.run('dialog.check-panel', {preload: false})")
        faults += [f"{scheme}: {rule['id']}" for rule in result["violations"]]
    page.keyboard.press("Escape")
    page.keyboard.press("Tab")
    assert not page.evaluate("document.activeElement.matches('td')")
    assert not faults, "\n".join(faults)


@pytest.mark.usefixtures("home")
@pytest.mark.parametrize("has_clipboard", [True, False])
def test_open_it_by_touch_and_copy_from_a_local_folder(browser, has_clipboard):
    with browser.new_context(viewport=PHONE, has_touch=True, reduced_motion="reduce") as context:
        page = context.new_page()
        if not has_clipboard:
            page.add_init_script("delete Navigator.prototype.clipboard")
        page.goto(f"{SITE.resolve().as_uri()}/{TOTAL}")
        page.locator(":target").tap()
        page.get_by_role("button", name="Copy sentence").tap()
        expect(page.locator(".check-panel [role=status]")).to_have_text("The sentence is copied.")
        page.locator(".check-panel .close").tap()
        expect(page.locator(".check-panel")).to_be_hidden()
        page.evaluate("document.body.appendChild(document.createElement('textarea')).focus()")
        page.keyboard.press("ControlOrMeta+v")
        expect(page.locator("body > textarea")).to_have_value(
            re.compile(r"^Sultana et al\. \(2010, Table 6\) reported 129\.42 .*not a confirmation")
        )


def test_an_address_opens_its_fold_and_scrolls_sideways(page, home, faults):
    page.set_viewport_size(PHONE)
    page.goto(home + FOLDED)
    expect(page.locator("td:target")).to_be_in_viewport(ratio=0.9)
    for number in ("5.7", "5.8", "5.9", *(f"IV.{n}" for n in range(1, 7))):
        page.evaluate("document.querySelectorAll('details').forEach(fold => fold.open = false)")
        page.goto(f"{home}book/emissions.html#mani2005-table-{number.lower().replace('.', '-')}")
        captions = page.locator(".book-table :is(caption, .caption)")
        expect(captions.filter(has_text=f"Table {number}").first).to_be_in_viewport()
    assert not faults, "\n".join(faults)


@pytest.mark.parametrize("name", ["straw_reconstruction", "emissions", "plant_cost", "compaction"])
def test_wide_tables_fit_a_desktop_and_need_no_script_for_tolerances(name, browser, home):
    desktop = {"width": 1280, "height": 900}
    with browser.new_context(viewport=desktop, java_script_enabled=False) as context:
        page = context.new_page()
        page.goto(f"{home}book/{name}.html")
        tables = page.locator(".book-table:has([data-checks]):visible")
        excess = tables.locator(".scroll").evaluate_all(
            "all => all.map(box => box.scrollWidth - box.clientWidth)"
        )
        assert set(excess) == {0}
        page.emulate_media(media="print")
        expect(tables.first.get_by_text("Tolerance: half a unit")).to_be_visible()
        expect(tables.locator("small", has_text="±").first).to_be_visible()
