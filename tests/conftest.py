import os
import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

from biofuelbook import printing
from biofuelbook.paths import ROOT


@pytest.fixture
def rng():
    return np.random.default_rng(2008)


@pytest.fixture(scope="session")
def need():
    def skip_unless(is_there, reason):
        if not is_there:
            (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)

    return skip_unless


@pytest.fixture(scope="session")
def chromium(need):
    need(printing.find_browser(), "the browser tests need Chromium or Chrome on the PATH")


class Checkout:
    """A scratch copy of the project, to break on purpose."""

    def __init__(self, root: Path):
        self.root = root
        for folder in ("src", "data", "book"):
            shutil.copytree(ROOT / folder, root / folder, ignore=shutil.ignore_patterns(".*"))
        for file in ("_config.yml", "_toc.yml", "pyproject.toml", "conftest.py"):
            shutil.copy(ROOT / file, root)

    def edit(self, file, old, new):
        path = self.root / file
        text = path.read_text(encoding="utf-8")
        assert old in text
        path.write_text(text.replace(old, new, 1), encoding="utf-8")

    def write(self, file, text):
        (self.root / file).write_text(text, encoding="utf-8")

    def read(self, file):
        return (self.root / file).read_text(encoding="utf-8")

    def python(self, *arguments):
        return subprocess.run(
            [sys.executable, *arguments],
            cwd=self.root,
            env=os.environ | {"PYTHONPATH": str(self.root / "src"), "PYTHONUTF8": "1"},
            capture_output=True,
            encoding="utf-8",
        )

    def run(self, *arguments):
        return self.python("-m", "biofuelbook", *arguments)


@pytest.fixture
def checkout(tmp_path):
    return Checkout(tmp_path)
