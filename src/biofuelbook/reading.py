"""Read a reader's own table from a file."""

import csv
import io
from pathlib import Path

import pandas as pd


def read_table(path: str | Path) -> pd.DataFrame:
    """A UTF-8 file of comma- or tab-separated values as a DataFrame, with numbers as numbers.

    The first line is the header, and decimals are marked by a point. A row of another
    length, or a column that mixes numbers with text, is refused.
    """
    try:
        text = Path(path).read_text(encoding="utf-8-sig")
    except (OSError, UnicodeDecodeError) as error:
        raise ValueError(f"cannot read {path} as UTF-8 text: {error}") from None
    delimiter = "\t" if "\t" in text.partition("\n")[0] else ","
    reader = csv.reader(io.StringIO(text), delimiter=delimiter)
    rows = {n: [cell.strip() for cell in row] for n, row in enumerate(reader, start=1) if any(row)}
    header = rows.pop(min(rows)) if rows else []
    if not rows or len(set(header)) != len(header) or len(header) < 2:
        raise ValueError(
            f"{path} needs a header of two or more different names, separated by commas or tabs, "
            f"and a row of data; got the header {header} and {len(rows)} rows"
        )
    for line, row in rows.items():
        if len(row) != len(header):
            raise ValueError(f"{path}, line {line}: {len(row)} cells under {len(header)} headers")

    table = pd.DataFrame.from_dict(rows, orient="index", columns=header)
    for name in header:
        numbers = pd.to_numeric(table[name], errors="coerce")
        words = table[name][numbers.isna() & (table[name] != "")]
        if words.empty:
            table[name] = numbers
        elif numbers.notna().any():
            raise ValueError(
                f"{path}, line {words.index[0]}: {words.iloc[0]!r} is not a number, "
                f"but other cells of column {name!r} are"
            )
    return table.reset_index(drop=True)
