"""The data folder's CSV files, kept as text so that printed digits survive."""

import csv
import json
import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import pandas as pd

from biofuelbook.paths import DATA

NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?")


def is_number(text: str) -> bool:
    return NUMBER.fullmatch(text) is not None


@dataclass(frozen=True)
class Sheet:
    """A file's cells by row and column. Its first column, headed ``corner``, names the rows."""

    corner: str
    columns: list[str]
    rows: dict[str, dict[str, str]]

    def frame(self) -> pd.DataFrame:
        return pd.DataFrame.from_dict(self.rows, orient="index").rename_axis(self.corner)


@cache
def read_sheet(path: Path) -> Sheet:
    with path.open(encoding="utf-8-sig", newline="") as file:
        (corner, *columns), *lines = filter(None, csv.reader(file))
    rows: dict[str, dict[str, str]] = {}
    for name, *cells in lines:
        if name in rows or len(cells) != len(columns):
            raise ValueError(f"{path}: row {name!r} must stand once, with {len(columns)} values")
        rows[name] = dict(zip(columns, cells, strict=True))
    return Sheet(corner, columns, rows)


@cache
def datapackage() -> dict[str, Any]:
    package: dict[str, Any] = json.loads((DATA / "datapackage.json").read_text(encoding="utf-8"))
    return package


@cache
def describe(source: str, folder: str, name: str) -> dict[str, Any]:
    """A data file's entry in ``datapackage.json``."""
    path = f"{source}/{folder}/{name}.csv"
    for resource in datapackage()["resources"]:
        if resource["path"] == path:
            return dict(resource)
    raise ValueError(f"data/{path} is not listed in data/datapackage.json")


@cache
def sheet(source: str, folder: str, name: str) -> Sheet:
    return read_sheet(DATA / describe(source, folder, name)["path"])
