"""Build the site."""

import hashlib
import os
import shutil
import sys
import time
from functools import partial
from importlib import metadata
from pathlib import Path

from jupyter_book.sphinx import build_sphinx
from sphinx import builders
from sphinx.util.parallel import make_chunks

from biofuelbook import notebooks
from biofuelbook.kernels import use_local_sockets
from biofuelbook.paths import DATA, PACKAGE, ROOT, files_under, holds_book, workspace, writable

# Marks a _build folder as ours, and holds the fingerprint of its last good build.
_STAMP = ".biofuelbook"
# Each worker holds a kernel as well, and two stay well under 1 GB.
_MOST_WORKERS = 2


def source_folder(folder: Path | None = None) -> Path:
    """The book to build: the workspace's own if it has one, or else the package's."""
    root = workspace(folder)
    return root if holds_book(root) else ROOT


def output_folder(folder: Path | None = None) -> Path:
    """The workspace's ``_build``. A build clears parts of it, so it must be empty or ours."""
    output = workspace(folder) / "_build"
    output.mkdir(parents=True, exist_ok=True)
    if output.parent != ROOT and not (output / _STAMP).exists() and any(output.iterdir()):
        raise ValueError(f"{output} was not made by biofuelbook; move it, or build elsewhere")
    (output / _STAMP).touch()
    return output


def fingerprint(source: Path) -> str:
    """Changes with whatever can change a page without Sphinx knowing."""
    # A label that is gone breaks links on pages that did not change, so prose counts too.
    files = [*PACKAGE.rglob("*.py"), *files_under(DATA), *files_under(source / "book")]
    digest = hashlib.sha256()
    for file in sorted([*files, *source.glob("_*.yml")]):
        digest.update(os.fsencode(file) + file.read_bytes())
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


def run_sphinx(builder: str, target: Path, folder: Path | None = None) -> bool:
    """Whether it ran without a warning. Builders share the chapters that were already run."""
    source = source_folder(folder)
    use_local_sockets()
    # The workers fill the cores, so threads inside numpy would only wait for each other.
    os.environ.setdefault("OMP_NUM_THREADS", "1")
    # Sphinx hands out a dozen pages at a time, which leaves a worker idle. This makes it four.
    vars(builders)["make_chunks"] = partial(make_chunks, maxbatch=1)
    status = build_sphinx(
        str(source),
        str(writable(target)),
        builder=builder,
        noconfig=True,
        path_config=source / "_config.yml",
        confoverrides={
            "external_toc_path": (source / "_toc.yml").as_posix(),
            "latex_individualpages": False,
        },
        warningiserror=True,
        keep_going=True,
        quiet=True,
        jobs=min(os.cpu_count() or 1, _MOST_WORKERS),
    )
    return bool(status == 0)


def build(folder: Path | None = None) -> int:
    """Run the chapters and write the site. Any warning is a failure."""
    started, source = time.monotonic(), source_folder(folder)
    if faults := notebooks.book_faults(source):
        raise ValueError("; ".join(faults) + ". Run `biofuelbook refresh`")
    output, state = output_folder(folder), fingerprint(source)
    site, stamp = output / "html", output / _STAMP
    if stamp.read_text(encoding="utf-8") != state:
        for stale in (site, output / ".doctrees", output / "jupyter_execute"):
            shutil.rmtree(stale, ignore_errors=True)
    # Sphinx does not repeat a warning for a page that it has cached, so only success is stamped.
    stamp.write_text("", encoding="utf-8")
    print(f"Building the chapters in {source / 'book'}", flush=True)
    if not run_sphinx("html", site, folder):
        print("The build failed: see the warnings above.", file=sys.stderr)
        return 1
    _write_redirect(site)
    stamp.write_text(state, encoding="utf-8")
    print(f"Built in {time.monotonic() - started:.0f} s. Open {site / 'index.html'}")
    return 0
