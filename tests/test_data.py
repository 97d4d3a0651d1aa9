"""The data folder as a whole."""

import pytest

from biofuelbook.ledger import results
from biofuelbook.paths import DATA
from biofuelbook.studies.files import datapackage, read_sheet

RESOURCES = datapackage()["resources"]


def having(field):
    found = [resource for resource in RESOURCES if field in resource]
    return pytest.mark.parametrize("resource", found, ids=lambda resource: resource["name"])


def test_every_file_is_described():
    files = sorted(file.relative_to(DATA).as_posix() for file in DATA.glob("*/*/*.csv"))
    assert sorted(resource["path"] for resource in RESOURCES) == files
    assert all(r["from"] and r["title"] and r["unit"] for r in RESOURCES)
    assert len({resource["name"] for resource in RESOURCES}) == len(RESOURCES)


@having("rounded")
def test_rounded_names_a_row_or_a_column(resource):
    sheet = read_sheet(DATA / resource["path"])
    cells = [f"{row}, {column}" for row in sheet.rows for column in sheet.columns]
    assert set(resource["rounded"]) <= {*sheet.rows, *sheet.columns, *cells}


@having("copy_of")
def test_copies_equal_the_results_that_they_repeat(resource):
    source = resource["path"].partition("/")[0]
    rows = read_sheet(DATA / resource["path"]).rows
    for name in resource["copy_of"]:
        pairs = [
            (copy, cell.text)
            for cell in results.cells(source, name)
            if (copy := rows.get(cell.row, {}).get(cell.column or "Value"))
        ]
        assert pairs
        assert [pair for pair in pairs if pair[0] != pair[1]] == []
