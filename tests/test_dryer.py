from dataclasses import replace

import numpy as np
import pytest
import scipy_dryer
from numpy.testing import assert_allclose
from scipy.integrate import solve_ivp

from biofuelbook.models import _moist_gas as gas
from biofuelbook.models.cascade import Cascade, Particle
from biofuelbook.models.dryer import Dryer, RangeWarning
from biofuelbook.studies.mani2005 import alfalfa_dryer, fuel_burner, sawdust_dryer

pytestmark = pytest.mark.filterwarnings("ignore::biofuelbook.models.dryer.RangeWarning")


@pytest.fixture(params=["slow sawdust", "fast sawdust", "alfalfa"])
def wild(request, rng):
    """Two thousand cases far beyond normal use: dryer, inlet gas, and the solution."""

    def draw(low, high):
        return np.exp(rng.uniform(np.log(low), np.log(high), 2000))

    base = (
        alfalfa_dryer()
        if request.param == "alfalfa"
        else sawdust_dryer(kinetics="Table 2.3" if "fast" in request.param else "program")
    )
    feeds = {
        name: replace(
            feed, dry_kg_per_s=draw(0.05, 5), moisture_db=draw(0.02, 4), inlet_c=draw(5, 60)
        )
        for name, feed in base.feeds.items()
    }
    drum = replace(base.drum, length_m=draw(3, 30), shell_loss_kw_per_m2_k=draw(0.001, 0.05))
    dryer = replace(base, drum=drum, feeds=feeds)
    inlet = draw(70, 900), draw(2, 30), draw(0.002, 0.2)
    return dryer, inlet, dryer.dry(*inlet)


def test_water_and_energy_close_everywhere(wild):
    dryer, (_, flow, _), out = wild
    water = flow * out.humidity
    energy = flow * gas.enthalpy(out.gas_c, out.humidity) + out.shell_loss_kw
    for name, feed in dryer.feeds.items():
        moisture = out.moisture_db[name]
        water = water + feed.dry_kg_per_s * moisture
        energy += (
            feed.dry_kg_per_s * (feed.dry_cp_kj_per_kg_k + 4.186 * moisture) * out.feed_c[name]
        )
    assert_allclose(water / water[0], 1, rtol=1e-9)
    assert_allclose(energy / energy[0], 1, rtol=1e-9)


def test_the_gas_never_passes_saturation(wild):
    saturation = gas.relative_humidity(wild[2].gas_c, wild[2].humidity)
    assert saturation.max() == pytest.approx(1, abs=1e-6)  # some cases do reach it


def test_the_feed_never_cools_below_the_wet_bulb(wild):
    dryer, _, out = wild
    wet_bulb = gas.wet_bulb_c(gas.enthalpy(out.gas_c, out.humidity), out.humidity, 40.0, 20)
    for name, feed in dryer.feeds.items():
        floor = np.minimum(feed.inlet_c, np.minimum.accumulate(wet_bulb))
        assert (out.feed_c[name] - floor).min() > -1e-6


@pytest.mark.parametrize(
    ("dryer", "inlet"),
    [
        (sawdust_dryer(), (255, 11, 0.02)),
        (sawdust_dryer(kinetics="Table 2.3"), (255, 11, 0.02)),
        (alfalfa_dryer(), (600, 9, 0.01)),
    ],
)
def test_finer_grids_converge_on_scipys_answer(dryer, inlet):
    gas_c, moistures = scipy_dryer.outlet(dryer, *inlet, rtol=1e-9)
    errors = []
    for refinement in (1, 8):
        out = replace(dryer, steps=dryer.steps * refinement).dry(*inlet)
        errors.append(np.abs([x[-1] for x in out.moisture_db.values()] - np.array(moistures)).max())
        assert out.gas_c[-1] == pytest.approx(gas_c, abs=0.2 / refinement)
    assert errors[0] < 1e-3
    assert errors[1] < errors[0] / 8


def test_a_dry_feed_makes_a_parallel_flow_heat_exchanger():
    dryer = sawdust_dryer(moisture_db=0, dry_kg_per_s=8, inlet_c=45)
    dryer = replace(dryer, drum=replace(dryer.drum, length_m=1, shell_loss_kw_per_m2_k=0))
    out = dryer.dry(55, 11, 0)
    area = np.pi / 4 * 3.8**2
    units = (
        0.423 * (11 / area) ** 0.8 * area * (1 / (11 * gas.heat_capacity(53, 0)) + 1 / (8 * 1.4))
    )
    assert out.gas_c[-1] - out.feed_c["sawdust"][-1] == pytest.approx(10 * np.exp(-units), rel=1e-3)


def test_splitting_a_feed_in_two_changes_nothing():
    whole = sawdust_dryer()
    feed = whole.feeds["sawdust"]
    parts = {
        name: replace(feed, dry_kg_per_s=1.16 * share) for name, share in (("a", 0.3), ("b", 0.7))
    }
    assert Dryer(whole.drum, parts).dry(255, 11, 0.02).product_db == pytest.approx(
        whole.dry(255, 11, 0.02).product_db
    )


def test_a_batch_gives_what_each_case_gives():
    batch = sawdust_dryer(moisture_db=[0.4, 3]).dry([[100], [300]], 11, 0.02)
    assert batch.product_db[0, 1] == pytest.approx(
        sawdust_dryer(moisture_db=3).dry(100, 11, 0.02).product_db
    )


def test_the_cascade_solves_the_particles_equation_of_motion():
    drum, particle = sawdust_dryer().drum, Particle("sphere", 0.002, 500)
    cascade = Cascade(drum, drum._passages[0], particle)
    k = 0.75 * particle.drag_coefficient(8 * 0.002 / 3e-5) * 0.8 / (0.002 * 500)
    flight = solve_ivp(
        lambda _, y: [y[1], k * (10 - y[1]) ** 2], (0, cascade.fall_s), [0, 0], rtol=1e-9
    )
    assert cascade.speed_m_per_s(0, 8, 0.8, 3e-5) * cascade.cycle_s == pytest.approx(
        flight.y[0, -1], rel=1e-5
    )


def test_moist_air_matches_a_psychrometric_chart():
    assert gas.relative_humidity(30, 0.0133) == pytest.approx(0.5, abs=0.005)
    assert gas.wet_bulb_c(gas.enthalpy(30, 0.0133), 0.0133, 15, 8) == pytest.approx(22.0, abs=0.15)


def test_the_designed_inlet_reaches_the_target():
    dryer, burner = sawdust_dryer(), fuel_burner("Sawdust")
    inlet_c = dryer.inlet_c_for([0.08, 0.3], burner, 11.25)
    assert_allclose(dryer.fired(burner, inlet_c, 11.25)[1].product_db, [0.08, 0.3], atol=1e-5)


def test_a_correlation_outside_its_range_says_so():
    with pytest.warns(RangeWarning, match="4000 to 8000.*3490"):
        sawdust_dryer().dry(255, 11, 0.02)
    assert sawdust_dryer().dry(200, 14, 0.02).cautions == ()


DRUM = alfalfa_dryer().drum


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: replace(DRUM, diameters_m=[2, 1]), "pass 2 is -0.5 m deep"),
        (lambda: replace(DRUM, flight_m=0.4), "no room for flights"),
        (lambda: replace(DRUM, speed_rpm=30), "sticks to the wall"),
        (lambda: replace(DRUM, diameters_m=2), "one diameter for each pass"),
        (lambda: Particle("disc", 0.01, 500), "thickness_m"),
        (lambda: Particle("sphere", 1.5, 500), "in mm"),
        (lambda: sawdust_dryer(moisture_db=67), "fraction 0.67"),
        (lambda: sawdust_dryer().dry(30, 11, 0.1), "more than gas at 30 °C can hold"),
        (lambda: sawdust_dryer().dry(255, 0, 0.02), "dry_gas_kg_per_s"),
        (
            lambda: sawdust_dryer(drying_rate_per_s=lambda t: np.nan).dry(255, 11, 0.02),
            "could not be solved",
        ),
        (
            lambda: sawdust_dryer().inlet_c_for(0.05, fuel_burner("Coal"), 1),
            "out of reach: at the limit of 900",
        ),
        (
            lambda: sawdust_dryer().inlet_c_for(0.9, fuel_burner("Coal"), 11),
            "out of reach: at the limit of 40",
        ),
    ],
)
def test_bad_input_names_its_cause(call, message):
    with pytest.raises(ValueError, match=message):
        call()
