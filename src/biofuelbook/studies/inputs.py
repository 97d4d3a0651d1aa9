"""A source's printed and inferred inputs, as stored under ``data/``."""

from collections.abc import Callable, Mapping
from dataclasses import fields, replace
from functools import lru_cache, wraps
from typing import Any, TypeVar

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from biofuelbook.paths import DATA
from biofuelbook.studies.files import is_number, sheet

__all__ = ["Inputs"]


Design = TypeVar("Design")


def once_per_inputs(build: Callable[["Inputs"], Design]) -> Callable[["Inputs"], Design]:
    """Keep what a function builds from a set of inputs. The result must not be changed."""
    return wraps(build)(lru_cache(maxsize=256)(build))


def changed(design: Design, changes: Mapping[str, Any]) -> Design:
    """A copy of a dataclass with a reader's changes. A mistyped name gets the list of names."""
    names = [field.name for field in fields(design)]  # type: ignore[arg-type]
    if unknown := sorted(changes.keys() - set(names)):
        raise ValueError(f"{type(design).__name__} has no {unknown}; its fields are {names}")
    return replace(design, **changes)  # type: ignore[type-var]


class Inputs:
    """The inputs of one source. ``name`` is a file in its ``inputs`` folder, without ``.csv``.

    Numbers come as floats, and NaN stands where nothing is printed.

    >>> Inputs("you2008").values("prices")["oil"]
    487.0
    """

    def __init__(self, source: str) -> None:
        if not (DATA / source / "inputs").is_dir():
            known = sorted(folder.parent.name for folder in DATA.glob("*/inputs"))
            raise ValueError(f"source must be one of {known}; got {source!r}")
        self.source = source

    def _cell(self, name: str, row: str, column: str) -> Any:
        text = sheet(self.source, "inputs", name).rows[row][column]
        return float(text or "nan") if not text or is_number(text) else text

    def printed(self, name: str) -> pd.DataFrame:
        """A table as text, with the digits as printed, for display."""
        cells = sheet(self.source, "inputs", name).frame()
        return cells.set_index("Quantity") if "Quantity" in cells else cells

    def table(self, name: str) -> pd.DataFrame:
        """A whole table."""
        cells = sheet(self.source, "inputs", name)
        columns = {column: list(self.values(name, column).values()) for column in cells.columns}
        return pd.DataFrame(columns, index=pd.Index(list(cells.rows), name=cells.corner))

    def values(self, name: str, column: str = "Value") -> dict[str, float]:
        """One column of a table, by row name."""
        rows = sheet(self.source, "inputs", name).rows
        return {row: self._cell(name, row, column) for row in rows}

    def row(self, name: str, row: str) -> NDArray[np.float64]:
        """One row of a table of numbers."""
        columns = sheet(self.source, "inputs", name).columns
        return np.array([self._cell(name, row, column) for column in columns], dtype=float)

    def inferred(self, name: str) -> float:
        """A constant that the source does not print, found by fitting to its results."""
        constants = sheet(self.source, "inferred", "constants").rows
        if name not in constants:
            raise ValueError(f"{self.source} infers {list(constants)}; got {name!r}")
        return float(constants[name]["Value"])
