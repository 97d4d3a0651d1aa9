"""Our version of the thesis' calculation, against its own programs run in Octave."""

from pathlib import Path

import pandas as pd
import pytest
from numpy.testing import assert_allclose

from biofuelbook.studies.mani2005 import INPUTS, burner, dryer_runs

LISTINGS = Path(__file__).parent / "listings"
RUNS = {
    **{f"single_pass_rowp{d}": dryer_runs.single_pass(d) for d in (250, 1200, 1500)},
    **{
        f"triple_pass_{name}_{gas_c}C": dryer_runs.triple_pass(fraction, gas_c=gas_c)
        for name, fraction in (("stem", "Stems"), ("leaf", "Leaves"))
        for gas_c in (400, 600)
    },
}


@pytest.mark.parametrize("name", RUNS)
def test_every_section_of_the_dryers(name):
    theirs, ours = pd.read_csv(LISTINGS / f"{name}.csv").to_numpy(), RUNS[name].solve().to_numpy()
    assert_allclose(ours[:, :2], theirs[:, 2:4], atol=0.001)
    assert_allclose(ours[:, 2:], theirs[:, 4:], atol=0.1)
    assert RUNS[name].residence_s == pytest.approx(theirs[-1, 1], abs=0.1)


@pytest.mark.parametrize(
    "case", list(pd.read_csv(LISTINGS / "burner.csv").itertuples()), ids=lambda c: c.case
)
def test_the_burner(case):
    analysis = (case.C, case.H, case.O, case.N, case.S, case.ash)
    ours = burner.burn(
        analysis, case.HHV_kJ_kg / 1000, case.moisture_pct / 100, case.efficiency, case.T_C
    )
    theirs = [
        case.AF_stoich,
        case.air_per_fuel,
        case.flue_per_fuel,
        case.CO2_pct,
        case.O2_pct,
        case.N2_pct,
        case.H2O_pct,
        case.SO2_ppmv,
    ]
    assert_allclose(list(ours.values()), theirs, rtol=1e-5)


def test_the_fuel_analyses_add_up():
    assert_allclose(INPUTS.table("fuels").iloc[:-1].sum(), 100, atol=0.11)
