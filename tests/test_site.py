"""The built site, as a reader's Chromium sees it."""

from contextlib import suppress
from functools import cache
from pathlib import Path
from urllib.parse import unquote, urldefrag, urljoin, urlsplit

import pydata_sphinx_theme
import pytest
import yaml
from axe_playwright_python.sync_playwright import Axe
from browsing import PHONE, SITE
from bs4 import BeautifulSoup
from playwright.sync_api import TimeoutError as PlaywrightTimeout
from playwright.sync_api import expect

from biofuelbook._site import pdf
from biofuelbook.paths import ROOT

TOC = yaml.safe_load((ROOT / "_toc.yml").read_text(encoding="utf-8"))
MOST_BYTES, MOST_BYTES_WITH_MATHS_OR_SLIDERS, MOST_SHARED_BYTES = 1_000_000, 3_000_000, 600_000
DESKTOP = {"width": 1280, "height": 720}


def listed(entry):
    if isinstance(entry, dict):
        yield from (entry[key] for key in ("root", "file") if key in entry)
        entry = list(entry.values())
    for child in entry if isinstance(entry, list) else []:
        yield from listed(child)


@cache
def anchors(file):
    soup = BeautifulSoup(file.read_text(encoding="utf-8"), "html.parser")
    return {tag["id"] for tag in soup.find_all(id=True)}


def broken_links(page, home):
    hrefs = page.eval_on_selector_all("a[href]", "all => all.map(a => a.getAttribute('href'))")
    for href in sorted(set(hrefs)):
        if href.startswith("https://"):
            continue
        url, anchor = urldefrag(urljoin(page.url, href))
        file = SITE / unquote(url.removeprefix(home).partition("?")[0])
        if not (url.startswith(home) and file.is_file()):
            yield f"broken link: {href}"
        elif anchor and unquote(anchor) not in anchors(file):
            yield f"broken anchor: {href}"


def unrendered(page):
    return page.evaluate(r"""() => {
      const article = document.querySelector("article.bd-article");
      const all = (selector) => [...article.querySelectorAll(selector)];
      const prose = article.cloneNode(true);
      prose.querySelectorAll("pre, code, script, .math, .mathjax_ignore").forEach(e => e.remove());
      return [
        ...all("img").filter(i => !i.naturalWidth).map(i => `broken image: ${i.src}`),
        ...all(".math").filter(m => !m.querySelector("mjx-container"))
          .map(m => `maths not rendered: ${m.textContent}`),
        ...all("mjx-merror, mjx-mtext[style*='red']").map(m => `bad TeX: ${m.outerHTML}`),
        ...(prose.textContent.match(/\$\$|\\[a-z]+\{|\{eval\}/g) ?? []).map(t => `raw text: ${t}`),
      ];
    }""")


def stuck_sliders(page):
    for box in page.locator(".book-slider").all():
        shapes = box.locator(".panel .series")
        drawn = []
        for key, stop in (("End", box.locator("input").get_attribute("max")), ("Home", "0")):
            box.locator("input").press(key)
            expect(box).to_have_attribute("data-shown", stop)
            drawn.append(shapes.evaluate_all("all => all.map(s => s.getAttribute('d'))"))
        if drawn[0] == drawn[1]:
            yield f"slider moves nothing: {box.locator('label').inner_text()}"


def overflow(page):
    # The theme gives the article a scroll bar of its own, which is no better.
    for selector in ("html", ".bd-article-container"):
        if excess := page.eval_on_selector(selector, "e => e.scrollWidth - e.clientWidth"):
            yield f"{selector} is {excess} px too wide"


def visit(page, home, name):
    """Load a page, and give the size of each file that the browser asks for, then or later."""
    sizes = {}

    def weigh(request):
        file = SITE / unquote(urlsplit(request.url.removeprefix(home)).path)
        if request.url.startswith(home) and file.is_file():
            sizes[file.relative_to(SITE).as_posix()] = file.stat().st_size

    page.on("request", weigh)
    page.goto(f"{home}{name}.html")
    pdf.wait_until_drawn(page)
    # A headless browser asks for no favicon, and for a lazy image only when it is in view.
    page.evaluate("""async () => {
      const icon = new Image();
      icon.src = document.querySelector("link[rel=icon]").href;
      for (const image of document.images) image.loading = "eager";
      await Promise.allSettled([icon, ...document.images].map(image => image.decode()));
    }""")
    return sizes


def excess_weight(page, sizes):
    has_maths = page.locator("article .math").count()
    has_sliders = page.locator("article .book-slider").count()
    most = MOST_BYTES_WITH_MATHS_OR_SLIDERS if has_maths or has_sliders else MOST_BYTES
    if (total := sum(sizes.values())) >= most:
        heaviest = sorted(sizes.items(), key=lambda item: -item[1])[:5]
        yield f"loads {total} bytes, and may load {most}: {heaviest}"
    if not has_maths and any("mathjax" in name for name in sizes):
        yield "loads MathJax, and has no maths"


def cut_off(page):
    """Each box that hides part of a table, code block or equation must scroll, and say so."""
    find = """() => {
      const boxes = new Set();
      for (let e of document.querySelectorAll("article :is(table, pre, mjx-container)")) {
        if (e.checkVisibility()) for (; e; e = e.parentElement) boxes.add(e);
      }
      return [...boxes].filter(box => {
        const {overflowX} = getComputedStyle(box);
        const inline = box.matches("span.math") && box.querySelector("mjx-math");
        const width = inline ? inline.getBoundingClientRect().width : box.scrollWidth;
        if (overflowX === "visible" || width <= box.clientWidth + 1) return false;
        const says = getComputedStyle(box, "::before").content.includes("Scroll");
        return !(overflowX === "auto" && says);
      }).map(box => `cut off at ${innerWidth} px: ${box.outerHTML.slice(0, 150)}`);
    }"""
    with suppress(PlaywrightTimeout):  # the cues follow a resize by a frame or two
        page.wait_for_function(f"() => !({find})().length", timeout=3000)
    return page.evaluate(find)


def missing_icons(page):
    """A glyph that the icon font lacks is drawn as it would be without that font."""
    return page.evaluate("""async () => {
      const pen = new OffscreenCanvas(40, 40).getContext("2d", {willReadFrequently: true});
      const drawn = (glyph, font) => {
        pen.reset();
        pen.font = font;
        pen.fillText(glyph, 2, 30);
        return pen.getImageData(0, 0, 40, 40).data.join();
      };
      const faults = new Set();
      for (const e of document.querySelectorAll("[class*='fa-'], .admonition-title, a.download")) {
        const styles = ["::before", "::after"].map(side => getComputedStyle(e, side));
        const icon = styles.find(s => s.fontFamily.includes("Awesome") && s.content.length === 3);
        if (!icon) {
          if (e.matches(".fa-solid, .fas, .fab")) faults.add(`no icon: ${e.className}`);
          continue;
        }
        const [glyph, size] = [icon.content[1], `${icon.fontWeight} 24px`];
        await document.fonts.load(`${size} ${icon.fontFamily}`, glyph);
        if (drawn(glyph, `${size} ${icon.fontFamily}, serif`) === drawn(glyph, `${size} serif`)) {
          faults.add(`no glyph: ${e.className}`);
        }
      }
      return [...faults];
    }""")


def drop_repeats(page):
    """Axe needs minutes for thousands of like cells, so keep one part of each look."""
    page.evaluate("""() => {
      const seen = new Set();
      for (const part of document.querySelectorAll("article :is(tbody tr, pre > span, dl.py)")) {
        const before = seen.size;
        for (const e of [part, ...part.querySelectorAll("*")]) {
          const styles = [e, e.closest("td")].map(s => s?.getAttribute("style"));
          seen.add([e.tagName, e.className, styles, e.closest("table")?.className].join());
        }
        if (seen.size === before) part.remove();
      }
      document.querySelectorAll("mjx-math").forEach(glyphs => glyphs.remove());
    }""")


def barriers(page, **options):
    return page.evaluate(
        """async (options) => (await axe.run("article.bd-article", options)).violations
          .filter(rule => ["serious", "critical"].includes(rule.impact))
          .flatMap(({id, nodes}) => nodes.map(n => `${id}: ${n.html} ${n.failureSummary}`))
        """,
        {"resultTypes": ["violations"], "preload": False, **options},
    )


@pytest.mark.parametrize("name", list(listed(TOC)))
def test_a_page_works(name, page, home, faults):
    page.set_viewport_size(DESKTOP)
    sizes = visit(page, home, name)
    page.evaluate("document.querySelectorAll('article details').forEach(d => d.open = true)")
    faults += [*broken_links(page, home), *unrendered(page), *stuck_sliders(page)]
    faults += [*cut_off(page), *missing_icons(page)]
    faults += page.locator("article [data-scrolls] caption").all_inner_texts()  # a desktop has room

    page.set_viewport_size(PHONE)
    # The theme makes a table that has to scroll focusable, but only a moment after a resize.
    page.wait_for_function("""[...document.querySelectorAll(".pst-scrollable-table-container")]
      .every(box => box.scrollWidth <= box.clientWidth || box.tabIndex === 0)""")
    faults += [*overflow(page), *cut_off(page), *excess_weight(page, sizes)]
    page.evaluate(Axe().axe_script)
    faults += barriers(page, runOnly=["scrollable-region-focusable"])
    drop_repeats(page)
    faults += barriers(page)

    page.emulate_media(color_scheme="dark")
    expect(page.locator("html")).to_have_attribute("data-theme", "dark")
    faults += (f"dark: {b}" for b in barriers(page, runOnly=["color-contrast"]))
    assert not faults, "\n".join(faults)


def test_what_all_pages_share_leaves_room_for_their_content(page, home):
    sizes = visit(page, home, "book/references")
    del sizes["book/references.html"]
    assert "_static/styles/pydata-sphinx-theme.css" in sizes
    assert sum(sizes.values()) <= MOST_SHARED_BYTES


def test_a_page_looks_the_same_with_the_themes_whole_stylesheet(page, home):
    def looks():
        visit(page, home, "book/scale_up")
        page.get_by_label("Download this page").click()
        page.locator(".btn-download-source-button").hover()
        page.locator(".tooltip.show").wait_for()  # a script makes it, and its classes
        return page.evaluate("""() => [...document.querySelectorAll("body *:not(mjx-container *)")]
          .map(e => [e.tagName, e.className, ...["display", "color", "background", "font", "margin",
            "padding", "border", "position", "width"].map(p => getComputedStyle(e)[p])].join())""")

    trimmed = looks()
    whole = next(Path(pydata_sphinx_theme.__file__).parent.rglob("pydata-sphinx-theme.css"))
    page.route("**/pydata-sphinx-theme.css*", lambda route: route.fulfill(path=whole))
    assert looks() == trimmed


def test_the_first_screen_holds_the_findings_their_caveat_and_the_picture(page, home):
    page.set_viewport_size(DESKTOP | {"height": 900})
    visit(page, home, "book/index")
    assert page.locator("#main-findings > li").count() == 4
    for part in ("#main-findings", "#main-findings + blockquote", "article figure img"):
        expect(page.locator(part)).to_be_in_viewport(ratio=0.99)


def test_the_api_page_has_no_scraps_of_autodoc(home):
    """Napoleon takes all before a colon in a property's first line for its type."""
    html = (SITE / "book/api.html").read_text(encoding="utf-8")
    assert [scrap for scrap in ("Alias for field", ">Type<", "0x7f") if scrap in html] == []


def test_a_line_of_84_characters_fits_the_desktop_column(page, home):
    page.set_viewport_size(DESKTOP)
    visit(page, home, "book/burner")
    code = page.locator(".cell_input pre:visible").first
    height = "(pre, count) => (pre.textContent = 'x'.repeat(count), pre.clientHeight)"
    assert code.evaluate(height, 84) == code.evaluate(height, 1) < code.evaluate(height, 200)


def test_every_chapter_links_the_page_on_running_it_and_calls_its_code_code(home):
    chapters = [name for name in listed(TOC) if (ROOT / f"{name}.ipynb").exists()]
    pages = [(SITE / f"{name}.html").read_text(encoding="utf-8") for name in chapters]
    assert all('<a href="run.html">Run this book</a>' in p.partition("<article")[2] for p in pages)
    assert any("Show the code" in html for html in pages)
    assert not any("Show the source" in html for html in pages)
    assert any("Show the table" in html for html in pages)
    assert not any("Show the output" in html for html in pages)


@pytest.mark.parametrize("wrong", ["gone.html", "book/old/deep/"])
def test_a_wrong_address_at_any_depth_leads_back(wrong, page, home):
    page.route(home + wrong, lambda route: route.fulfill(status=404, path=SITE / "404.html"))
    page.goto(home + wrong)
    front, finder = page.get_by_role("link").all()
    finding = "book/find" if "book/find" in listed(TOC) else "search"
    expect(finder).to_have_attribute("href", f"{home}{finding}.html")
    front.click()
    page.wait_for_url(f"{home}{TOC['root']}.html")


def test_the_front_door_leads_to_a_search_that_finds_kawakita(page, home, faults):
    page.goto(home)
    page.wait_for_url(f"{home}{TOC['root']}.html")
    page.locator("button.search-button__button:visible").first.click()
    page.locator("input[type=search]:visible").fill("Kawakita")
    page.keyboard.press("Enter")
    page.wait_for_url("**/search.html?q=Kawakita")
    page.locator("#search-results a[href*='compaction.html']").first.click()
    page.wait_for_url("**/compaction.html*")
    expect(page.locator("article.bd-article")).to_contain_text("Kawakita")
    assert not faults, "\n".join(faults)
