import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from biofuelbook import ledger
from biofuelbook.models import straw
from biofuelbook.studies.sultana2010 import INPUTS, straw_yields, yearly_straw_yields

RULES = {
    "soil_t_per_ha": 0.75,
    "harvest_share": 0.7,
    "livestock_t_per_ha": 0.66,
    "loss_share": 0.15,
}


def test_net_yield_takes_each_deduction_in_turn():
    assert straw.net_yield(3, 1.1, **RULES) == pytest.approx(((3.3 - 0.75) * 0.7 - 0.66) * 0.85)
    assert straw.net_yield(1, 1.1, **RULES, allow_zero=True) == 0


def test_the_mean_haul_is_that_of_random_fields(rng):
    x, y = rng.uniform(-10, 10, (2, 200_000))
    distance_km = np.hypot(x, y)
    assert straw.haul_km(np.pi * 100 * 100, 1) == pytest.approx(
        distance_km[distance_km < 10].mean(), rel=0.005
    )


def test_a_readers_harvests_go_through_table_1():
    harvests = pd.DataFrame(
        {
            " Year": [1, 1, 2],
            "CROP": ["wheat ", "Oats", "oats"],
            "yield_kg_per_ha": [2660, 2490, 900],
        }
    )
    found = yearly_straw_yields(harvests)
    assert_allclose(
        found.xs(1, level="Year").loc[["Wheat", "Oats"]], straw_yields().loc[["Wheat", "Oats"]]
    )
    assert found.loc[("Oats", 2), "Net yield, dry"] == 0


def test_the_transcription_meets_the_papers_own_totals():
    assert INPUTS.table("power").sum(axis=None) == pytest.approx(300 / 0.34, rel=0.01)
    for case, misprint in (("Average", 0.06), ("Maximum", 0), ("Minimum", -0.02)):
        total, *lines = [
            float(c.published) for c in ledger.checks("sultana2010-table-6") if case in c.quantity
        ][3:]
        assert total - sum(lines) == pytest.approx(misprint, abs=1e-9)


def harvests(**changes):
    return yearly_straw_yields(
        pd.DataFrame({"year": [1, 2], "crop": "wheat", "yield": 3} | changes)
    )


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: straw.net_yield([3, 1.2], 1.1, **RULES), "1.2 leaves no straw .* above 1.54"),
        (lambda: straw.net_yield(3, 1.1, **RULES | {"harvest_share": 70}), "fraction 0.7"),
        (lambda: straw.draw_area_ha(1000, 0.5, 1.2), "cropped_share"),
        (lambda: straw.nutrient_cost({"N": 0.66}, {"N": 1}, {"N": 1}), "content of N"),
        (lambda: straw.nutrient_cost({"N": 0.01}, {}, {"N": 1}), "lack one"),
        (lambda: harvests(crop="rye"), "Rye"),
        (lambda: harvests(year=[1, 1]), "Wheat 1 has more"),
        (lambda: harvests(**{"yield": 2660}), "kg/ha"),
        (lambda: harvests(**{"yield": [3, None]}), "nan at position 1"),
        (lambda: harvests(yield_t_per_ha=3), "one of"),
    ],
)
def test_bad_input_names_its_cause(call, message):
    with pytest.raises(ValueError, match=message):
        call()
