import numpy as np
import pytest
from numpy.polynomial.polynomial import polyfromroots

from biofuelbook.models.cashflow import NoUniqueIRRError, internal_rates, irr, npv


def test_a_bond_at_par_yields_its_coupon():
    bond = [-1000, *[70] * 29, 1070]
    assert irr(bond) == pytest.approx(0.07)
    assert npv([0, 0.07], bond) == pytest.approx([2100, 0], abs=1e-8)


def test_rates_that_were_built_in_are_all_found(rng):
    for _ in range(100):
        rates = np.sort(rng.choice(np.arange(-0.5, 1.5, 0.05), rng.integers(1, 5), replace=False))
        flows = polyfromroots([*(1 / (1 + rates)), -1.3, 0.9 + 0.2j, 0.9 - 0.2j]).real
        assert internal_rates(flows) == pytest.approx(rates, abs=1e-7)


@pytest.mark.parametrize("times", [2, 3])
def test_a_repeated_root_is_one_rate(times):
    assert irr(polyfromroots([1 / 1.1] * times)) == pytest.approx(0.1, abs=1e-5)


def test_idle_years_at_either_end_change_nothing():
    assert irr([0, 0, -100, 110, 0]) == pytest.approx(0.1)


@pytest.mark.parametrize(
    ("flows", "message", "count"),
    [
        ([-5, -1], "no internal rate of return: the NPV is negative", 0),
        ([100, -150, 100], "no internal rate of return: the NPV is positive", 0),
        ([7], "no internal rate", 0),
        ([-100, 230, -132], r"2 internal rates of return \(10.00%, 20.00%\)", 2),
        ([0, 0], "all zero", 0),
    ],
)
def test_none_or_several_says_so(flows, message, count):
    with pytest.raises(NoUniqueIRRError, match=message) as error:
        irr(flows)
    assert len(error.value.rates) == count


@pytest.mark.parametrize(
    ("rate", "flows", "message"),
    [
        (10, [1], "fraction 0.1"),
        (-1, [1], "above -1"),
        (0.1, [], "each year"),
        (0.1, [np.inf], "finite"),
    ],
)
def test_bad_input_names_its_cause(rate, flows, message):
    with pytest.raises(ValueError, match=message):
        npv(rate, flows)
