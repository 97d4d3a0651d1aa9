"""Time and memory of a cold build, made in a scratch copy so that no cache can help it."""

import os
import pickle
import shutil
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import psutil

from biofuelbook.paths import ROOT

_SAMPLE_EVERY_S = 0.5  # reading the memory takes time from the build


class Build(NamedTuple):
    seconds: float
    peak_mb: float
    chapter_seconds: dict[str, float]


def _tree_mb(parent: psutil.Process) -> float:
    """Forked workers share pages. Linux's proportional set size counts each of them once."""
    total = 0
    for process in (parent, *parent.children(recursive=True)):
        with suppress(psutil.NoSuchProcess, psutil.AccessDenied):  # it has just ended
            total += process.memory_full_info().pss if psutil.LINUX else process.memory_info().rss
    return total / 1e6


def cold_build() -> Build:
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder) / "book"
        shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns(".*", "_build"))
        started, peak_mb = time.perf_counter(), 0.0
        build = psutil.Popen(
            [sys.executable, "-m", "biofuelbook", "build"],
            cwd=copy,
            env=os.environ | {"PYTHONPATH": str(copy / "src")},
            stdout=subprocess.DEVNULL,
        )
        while build.poll() is None:
            peak_mb = max(peak_mb, _tree_mb(build))
            time.sleep(_SAMPLE_EVERY_S)
        seconds = time.perf_counter() - started
        if build.returncode:
            sys.exit("The build failed, so it has no time to report.")
        sphinx = pickle.loads((copy / "_build/.doctrees/environment.pickle").read_bytes())
    runs = {Path(page).name: notes.get("exec_data") for page, notes in sphinx.nb_metadata.items()}
    return Build(seconds, peak_mb, {name: run["runtime"] for name, run in runs.items() if run})
