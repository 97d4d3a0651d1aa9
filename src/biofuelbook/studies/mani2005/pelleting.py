"""Chapter 4: the single pellet tests, and Table 4.4."""

from functools import cache
from typing import Any, Literal, NamedTuple

import numpy as np
import pandas as pd

from biofuelbook.models import compaction
from biofuelbook.studies.inputs import Inputs, once_per_inputs
from biofuelbook.studies.mani2005.materials import INPUTS
from biofuelbook.studies.mani2005.milling import MATERIALS

SCREENS = ("3.2 mm", "1.6 mm", "0.8 mm")
#: The twelve grinds, such as ``"Wheat straw, 3.2 mm"``.
GRINDS = tuple(f"{material}, {screen}" for material in MATERIALS for screen in SCREENS)


class Pressed(NamedTuple):
    """One grind's readings, in the order that `compaction.fit` takes them."""

    pressure_mpa: tuple[float, ...]
    density: tuple[float, ...]
    bulk_density: float
    particle_density: float


def pressure_mpa(load_n: Any, inputs: Inputs = INPUTS) -> Any:
    return load_n / (np.pi / 4 * inputs.values("pelleter")["die_mm"] ** 2)


def pressed(grind: str, inputs: Inputs = INPUTS) -> Pressed:
    """The readings of one of ``GRINDS`` at 12 % moisture (Tables 3.3 and 4.3), in kg/m³."""
    if grind not in GRINDS:
        raise ValueError(f"grind must be one of {GRINDS}; got {grind!r}")
    *_, bulk, particle = inputs.row("grinds", grind)
    pressures = pressure_mpa(np.array(list(inputs.values("loads").values())), inputs)
    return Pressed(tuple(pressures), tuple(inputs.row("pellet-densities", grind)), bulk, particle)


def light_load_constant(grind: str) -> str:
    return f"pellet_density_at_500_n_{grind.split()[-2].replace('.', '_')}_mm"


def with_light_load(grind: str, inputs: Inputs = INPUTS) -> Pressed:
    """Corn stover had a sixth load, which Table 4.3 omits. Its density is fitted."""
    data = pressed(grind, inputs)
    if not grind.startswith("Corn"):
        return data
    light = pressure_mpa(inputs.values("pelleter")["light_load_n"], inputs)
    density = inputs.inferred(light_load_constant(grind))
    return data._replace(pressure_mpa=(light, *data.pressure_mpa), density=(density, *data.density))


@cache
def _parameters(
    model: str, data: Pressed, method: Literal["linear", "nonlinear"]
) -> dict[str, float]:
    return compaction.fit(model, *data, method=method).parameters


def _table_4_4(readings: dict[str, Pressed], *, with_one_term: bool) -> pd.DataFrame:
    cells: dict[str, dict[str, float]] = {f"{material}, 12 %": {} for material in MATERIALS}
    for grind, data in readings.items():
        material, screen = grind.split(", ")
        kawakita = _parameters("kawakita", data, "linear")
        row = {
            "a": kawakita["a"],
            "1/b (MPa)": 1 / kawakita["b"],
            "a*": 1 - data.bulk_density / data.particle_density,
        }
        if with_one_term:
            row["a₁ + a₂"] = _parameters("cooper_eaton_one_term", data, "nonlinear")["a"]
        cells[f"{material}, 12 %"] |= {f"{name}, {screen}": value for name, value in row.items()}
    return pd.DataFrame(cells)


@once_per_inputs
def table_4_4(inputs: Inputs) -> pd.DataFrame:
    return _table_4_4({grind: pressed(grind, inputs) for grind in GRINDS}, with_one_term=False)


def table_4_4_reconstructed(inputs: Inputs) -> pd.DataFrame:
    return _table_4_4(
        {grind: with_light_load(grind, inputs) for grind in GRINDS}, with_one_term=True
    )


def table_4_3(inputs: Inputs) -> dict[str, float]:
    return {
        f"Pressure at {name} (MPa)": pressure_mpa(load, inputs)
        for name, load in inputs.values("loads").items()
    }


def residual_sds(inputs: Inputs = INPUTS) -> pd.DataFrame:
    """Each model's typical miss in density, for every grind. NaN where Heckel is undefined."""

    def miss(model: str, data: Pressed) -> float:
        is_undefined = model == "heckel" and max(data.density) >= data.particle_density
        return np.nan if is_undefined else compaction.fit(model, *data).residual_sd

    rows = [
        [miss(model, pressed(grind, inputs)) for model in compaction.MODELS] for grind in GRINDS
    ]
    return pd.DataFrame(rows, index=GRINDS, columns=compaction.MODELS)


def pooled(misses: pd.DataFrame) -> pd.Series:
    """The root mean square over the grinds that every model can fit."""
    return (misses.dropna() ** 2).mean() ** 0.5


def text(inputs: Inputs) -> dict[str, float | str]:
    strength = table_4_4(inputs).filter(like="1/b", axis="index").mean()
    ranked = pooled(residual_sds(inputs)).drop("cooper_eaton_one_term").sort_values()
    best = sorted(str(name).replace("_", "-").title() for name in ranked.index[:2])
    return {
        "Highest pressure (MPa)": max(table_4_3(inputs).values()),
        "The two models that fit best": ", ".join(best),
        "Highest 1/b": str(strength.idxmax()).partition(",")[0].lower(),
        "Lowest 1/b": str(strength.idxmin()).partition(",")[0].lower(),
    }
