"""Build the site, and the Sphinx extension that the site uses."""

import hashlib
import os
import re
import shutil
import sys
import time
from importlib import metadata
from pathlib import Path
from typing import Any

from docutils import nodes
from jupyter_book.sphinx import build_sphinx
from myst_nb.core.render import MimeData, NbElementRenderer
from sphinx.application import Sphinx

from biofuelbook import notebooks
from biofuelbook.kernels import use_local_sockets
from biofuelbook.paths import BOOK, DATA, ROOT

_BUILD = ROOT / "_build"
# Each worker holds a kernel as well, and two stay well under 1 GB.
_MOST_WORKERS = 2


class FigureRenderer(NbElementRenderer):  # type: ignore[misc]
    """Passes on the alt text of `plots.show_figure`, which MyST-NB would drop."""

    def render_image(self, data: MimeData) -> list[nodes.Element]:
        images: list[nodes.Element] = super().render_image(data)
        if alt := data.output_metadata.get(data.mime_type, {}).get("alt"):
            images[0]["alt"] = alt
        return images


def _report_progress(app: Sphinx, docname: str, source: list[str]) -> None:
    print(f"  running {docname}", flush=True)


def _cite(app: Sphinx, docname: str, source: list[str]) -> None:
    """Turn links to the references into BibTeX citations. JupyterLab can show only the links."""
    source[0] = re.sub(r"\[[^][]+\]\(references\.md#(\w+)\)", r"{cite:t}`\1`", source[0])


def _drop_thebe(app: Sphinx, page: str, template: str, context: dict[str, Any], _: object) -> None:
    """The book offers no live kernel, and Thebe's script logs an error on every page."""
    scripts = context["script_files"]
    scripts[:] = [s for s in scripts if "thebe" not in f"{s.filename} {s.attributes}".lower()]


def _allow_parallel_reading(app: Sphinx) -> None:
    """These declare nothing, which forbids it; but none keeps state while pages are read."""
    for name in ("sphinx_multitoc_numbering", "sphinx-mathjax-offline", "sphinx_jupyterbook_latex"):
        app.extensions[name].parallel_read_safe = True


def setup(app: Sphinx) -> dict[str, bool]:
    app.connect("builder-inited", _allow_parallel_reading)
    app.connect("source-read", _report_progress)
    app.connect("source-read", _cite)
    app.connect("html-page-context", _drop_thebe, priority=900)
    return {"parallel_read_safe": True, "parallel_write_safe": True}


def fingerprint() -> str:
    """Changes with whatever can change a page without Sphinx knowing."""
    files = [
        *(ROOT / "src").rglob("*.py"),
        *filter(Path.is_file, DATA.rglob("*")),
        *ROOT.glob("_*.yml"),
    ]
    # A label that is gone breaks links on pages that did not change, so prose counts too.
    files += [file for kind in ("*.py", "*.md", "*.bib") for file in BOOK.glob(kind)]
    digest = hashlib.sha256()
    for file in sorted(files):
        digest.update(file.relative_to(ROOT).as_posix().encode() + file.read_bytes())
    versions = sorted(f"{package.name} {package.version}" for package in metadata.distributions())
    digest.update(" ".join(versions).encode())
    return digest.hexdigest()


def _write_redirect(site: Path) -> None:
    target = "book/index.html"
    (site / "index.html").write_text(
        f'<!doctype html><html lang="en"><title>biofuelbook</title>'
        f'<meta http-equiv="refresh" content="0; url={target}">'
        f'<a href="{target}">biofuelbook</a>\n',
        encoding="utf-8",
    )


def build() -> int:
    """Run the chapters and write the site. Any warning is a failure."""
    if faults := [fault for chapter in notebooks.chapters() for fault in notebooks.faults(chapter)]:
        raise ValueError("; ".join(faults) + ". Run `biofuelbook refresh`")
    started, site, stamp, state = time.monotonic(), _BUILD / "html", _BUILD / "stamp", fingerprint()
    if not (stamp.exists() and stamp.read_text(encoding="utf-8") == state):
        for folder in (site, _BUILD / ".doctrees", _BUILD / "jupyter_execute"):
            shutil.rmtree(folder, ignore_errors=True)
    # Sphinx does not repeat a warning for a page that it has cached, so only success is stamped.
    stamp.unlink(missing_ok=True)
    print("Building the book", flush=True)
    use_local_sockets()
    status = build_sphinx(
        str(ROOT),
        str(site),
        noconfig=True,
        path_config=ROOT / "_config.yml",
        confoverrides={
            "external_toc_path": (ROOT / "_toc.yml").as_posix(),
            "latex_individualpages": False,
        },
        warningiserror=True,
        keep_going=True,
        quiet=True,
        jobs=min(os.cpu_count() or 1, _MOST_WORKERS),
    )
    if status != 0:
        print("The build failed: see the warnings above.", file=sys.stderr)
        return 1
    _write_redirect(site)
    stamp.write_text(state, encoding="utf-8")
    print(f"Built in {time.monotonic() - started:.0f} s. Open {site / 'index.html'}")
    return 0
