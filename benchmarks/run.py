"""Measure the package's speed and memory. Run with ``make bench``."""

import timeit
import tracemalloc
import warnings
from collections.abc import Callable

import numpy as np
import scipy_dryer
from pymcdm.methods import PROMETHEE_II

from biofuelbook.models import compaction, promethee
from biofuelbook.models.dryer import RangeWarning
from biofuelbook.studies import mani2005, sultana2010

RNG = np.random.default_rng(0)


def seconds(call: Callable[[], object], repeat: int = 5) -> float:
    """The best of several runs."""
    return min(timeit.repeat(call, number=1, repeat=repeat))


def peak_mb(call: Callable[[], object]) -> float:
    tracemalloc.start()
    call()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6


def report(what: str, result: str) -> None:
    print(f"{what:<58}{result}", flush=True)


def pellet_plant() -> None:
    yields, sizes = RNG.uniform([0.1, 1e4], [1, 5e5], (100_000, 2)).T
    time = seconds(lambda: sultana2010.plant(net_yield_t_per_ha=yields).cost_usd_per_t(sizes))
    report("Pellet plant, 100,000 cases", f"{1000 * time:.0f} ms")


def dryer() -> None:
    single, triple = mani2005.sawdust_dryer(), mani2005.alfalfa_dryer()
    report(
        "Single pass dryer, one solve",
        f"{1000 * seconds(lambda: single.dry(255, 11, 0.02)):.1f} ms",
    )
    report(
        "Triple pass dryer, one solve", f"{1000 * seconds(lambda: triple.dry(600, 9, 0.01)):.1f} ms"
    )

    points = RNG.uniform([180, 9, 0.01], [360, 16, 0.04], (10_000, 3))
    sample = points[:100]

    def loop(rtol: float) -> np.ndarray:
        return np.array(
            [scipy_dryer.outlet(single, *point, rtol)[1][0] for point in sample.tolist()]
        )

    exact = loop(1e-9)
    error = np.abs(single.dry(*sample.T).product_db - exact).max()
    # scipy gets the loosest tolerance at which it is as accurate.
    rtol = next(
        r
        for r in (1e-2, 3e-3, 1e-3, 3e-4, 1e-4, 1e-5, 1e-6)
        if np.abs(loop(r) - exact).max() <= error
    )
    batch = seconds(lambda: single.dry(*points.T), 3)
    looped = seconds(lambda: loop(rtol), 3) * len(points) / len(sample)
    report(
        "Dryer, 10,000 cases at once",
        f"{batch:.2f} s, {peak_mb(lambda: single.dry(*points.T)):.0f} MB",
    )
    report(
        f"  against a scipy loop (both within {error:.0e} in moisture)",
        f"{looped / batch:.0f} times faster",
    )


def compaction_fits() -> None:
    grinds = [mani2005.pressed(grind) for grind in mani2005.GRINDS]
    time = seconds(
        lambda: [compaction.fit(m, *data) for data in grinds for m in compaction.MODELS[3:]]
    )
    report("All fits of Table 4.4", f"{time:.2f} s")


def rankings() -> None:
    def criteria(function: str = "v_shape") -> list[promethee.Criterion]:
        return [
            promethee.Criterion(name=str(j), direction="max", function=function, p=0.3)
            for j in range(7)
        ]

    def theirs(matrix: np.ndarray) -> np.ndarray:
        # With thresholds, one of their objects cannot be called twice.
        return PROMETHEE_II("vshape", p=[0.3] * 7)(
            matrix, np.full(7, 1 / 7), np.ones(7), validation=False
        )

    small, large, huge = RNG.random((100_000, 5, 7)), RNG.random((2000, 7)), RNG.random((20_000, 7))
    ours = seconds(lambda: promethee.net_flows(small, criteria()), 3)
    looped = 50 * seconds(lambda: [theirs(matrix) for matrix in small[:2000]], 3)
    report(
        "PROMETHEE, 100,000 rankings of 5 x 7",
        f"{ours:.2f} s, {looped / ours:.0f} times faster than pymcdm",
    )
    ours = seconds(lambda: promethee.rank(large, criteria()), 3)
    report(
        "PROMETHEE, 2000 x 7",
        f"{ours:.2f} s, {seconds(lambda: theirs(large), 3) / ours:.1f} times faster than pymcdm",
    )
    report("PROMETHEE, 20,000 x 7", f"{peak_mb(lambda: promethee.rank(huge, criteria())):.0f} MB")


if __name__ == "__main__":
    warnings.simplefilter("ignore", RangeWarning)
    for benchmark in (pellet_plant, dryer, compaction_fits, rankings):
        benchmark()
