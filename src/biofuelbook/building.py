"""Build the site."""

import hashlib
import os
import shutil
import sys
import time
from importlib import metadata
from pathlib import Path

from jupyter_book.sphinx import build_sphinx

from biofuelbook import notebooks
from biofuelbook.kernels import use_local_sockets
from biofuelbook.paths import BOOK, DATA, ROOT

_BUILD = ROOT / "_build"
# Each worker holds a kernel as well, and two stay well under 1 GB.
_MOST_WORKERS = 2


def fingerprint() -> str:
    """Changes with whatever can change a page without Sphinx knowing."""
    files = [
        *(ROOT / "src").rglob("*.py"),
        *filter(Path.is_file, DATA.rglob("*")),
        *ROOT.glob("_*.yml"),
    ]
    # A label that is gone breaks links on pages that did not change, so prose counts too.
    files += [
        file for kind in ("*.py", "*.md", "*.bib", "templates/*.csv") for file in BOOK.glob(kind)
    ]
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


def run_sphinx(builder: str, target: Path) -> bool:
    """Whether it ran without a warning. Builders share the chapters that were already run."""
    use_local_sockets()
    status = build_sphinx(
        str(ROOT),
        str(target),
        builder=builder,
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
    return bool(status == 0)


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
    if not run_sphinx("html", site):
        print("The build failed: see the warnings above.", file=sys.stderr)
        return 1
    _write_redirect(site)
    stamp.write_text(state, encoding="utf-8")
    print(f"Built in {time.monotonic() - started:.0f} s. Open {site / 'index.html'}")
    return 0
