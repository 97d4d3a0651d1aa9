"""Print the whole book as one PDF."""

from __future__ import annotations

import re
import shutil
import sys
from importlib import metadata
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING

from biofuelbook import building

if TYPE_CHECKING:
    from playwright.sync_api import Browser, Page, Playwright

_BROWSERS = ("chromium", "chromium-browser", "google-chrome", "chrome", "msedge")
_MOST_DRAFTS = 4
_PATIENCE_MS = 300_000
# The text width of A4 within the margins of print.css, so that figures are drawn to fit.
_WIDTH_PX = 680


def find_browser() -> str | None:
    return next(filter(None, map(shutil.which, _BROWSERS)), None)


def launch(playwright: Playwright) -> Browser:
    return playwright.chromium.launch(
        executable_path=find_browser(), args=["--disable-background-networking"]
    )


def wait_until_drawn(page: Page) -> None:
    """Maths and sliders are drawn after the page has loaded."""
    page.wait_for_function("!document.querySelector('.book-slider:not([data-shown])')")
    page.evaluate(
        "async () => { await window.MathJax?.startup?.promise; await document.fonts.ready }"
    )


def page_numbers(pdf: bytes) -> dict[str, int]:
    """The page of each link target. Chromium writes its pages in order, and uncompressed."""
    text = pdf.decode("latin-1")
    pages = re.findall(r"(\d+) 0 obj\s*<<\s*/Type /Page\b", text)
    targets = re.findall(r"/(to-\d+) \[(\d+) 0 R", text)
    return {name: pages.index(page) + 1 for name, page in targets}


def _draft(page: Page, source: Path, numbers: dict[str, int]) -> bytes:
    # Loaded afresh, because Chromium breaks the pages differently when it prints a page again.
    page.goto(source.resolve().as_uri())
    wait_until_drawn(page)
    page.add_style_tag(url="_static/print.css")
    page.add_script_tag(url="_static/print.js")
    about = metadata.metadata("biofuelbook")
    page.evaluate("layOutBook", {k: about[k] for k in ("Name", "Summary", "Author", "Version")})
    page.evaluate("numberContents", numbers)
    return page.pdf(prefer_css_page_size=True, print_background=True, outline=True, tagged=True)


def _print(page: Page, folder: Path) -> bytes:
    # The builder writes links as if its one page lay at the top.
    source = next(folder.glob("book/*.html")).replace(folder / "book.html")
    page.set_default_timeout(_PATIENCE_MS)
    page.emulate_media(media="screen")  # so that what print.js measures is what is printed
    # CSS cannot tell Chromium to quote a page number, so each draft takes them from the last.
    quoted: dict[str, int] = {}
    for _ in range(_MOST_DRAFTS):
        pdf = _draft(page, source, quoted)
        if (found := page_numbers(pdf)) == quoted:
            return pdf
        quoted = found
    raise ValueError("the pages of the PDF keep moving, so its contents cannot be numbered")


def print_book() -> int:
    """Build the site, then print it as one PDF beside it."""
    if not find_spec("playwright"):
        raise ValueError("the PDF needs Playwright: install biofuelbook with its extra `pdf`")
    from playwright.sync_api import Error, sync_playwright

    # Starting the browser is tried first, so that its absence does not cost a build.
    with sync_playwright() as playwright:
        try:
            launch(playwright).close()
        except Error as error:
            raise ValueError(
                "the PDF needs a browser, and none would start: put Chromium or Chrome on the "
                f"PATH, or run `playwright install chromium`. {error.message.splitlines()[0]}"
            ) from error
    if status := building.build():
        return status
    folder = building.output_folder() / "singlehtml"
    shutil.rmtree(folder, ignore_errors=True)
    print("Printing the book", flush=True)
    if not building.run_sphinx("singlehtml", folder):
        print("The PDF failed: see the warnings above.", file=sys.stderr)
        return 1
    target = folder.with_name("biofuelbook.pdf")
    with sync_playwright() as playwright:
        page = launch(playwright).new_page(viewport={"width": _WIDTH_PX, "height": 1000})
        target.write_bytes(_print(page, folder))
    print(f"Open {target}")
    return 0
