"""Readings of the thesis' two dryers, and the results that it prints for them."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np
import pandas as pd

from biofuelbook.models import _moist_gas
from biofuelbook.studies.inputs import Inputs, once_per_inputs
from biofuelbook.studies.mani2005 import materials, residence
from biofuelbook.studies.mani2005.materials import INPUTS
from biofuelbook.studies.mani2005.residence import PI
from biofuelbook.studies.mani2005.scheme import Run

#: Table 2.7's variables, and the argument of `single_pass` that each one sets.
VARIED = {
    "Gas temperature (°C)": "gas_c",
    "Gas flow (kg/s)": "gas_kg_per_s",
    "Feed moisture (db)": "moisture_db",
    "Drum speed (rpm)": "speed_rpm",
}
CHANGES = {"−40 %": 0.6, "Base": 1.0, "+40 %": 1.4}


def _transfer_kw_per_m3_k(gas_kg_per_s: float, area_m2: float) -> float:
    return float(0.425 * (gas_kg_per_s / area_m2) ** 0.8)


def single_pass(
    density_kg_per_m3: float,
    kinetics: str = "Sawdust, program",
    inputs: Inputs = INPUTS,
    **changes: float,
) -> Run:
    """The single pass program, which never sets its particle density."""
    drum, program = inputs.values("single-pass"), inputs.values("programs", "Single pass")
    gas_kg_per_s = changes.get("gas_kg_per_s", program["gas_kg_per_s"])
    sections = int(program["sections"])
    section_m, diameter = drum["length_m"] / sections, drum["diameter_m"]
    area = PI * diameter**2 / 4
    moisture = changes.get("moisture_db", drum["moisture_percent"] / 100)
    return Run(
        inlet=(
            moisture,
            program["humidity"],
            program["feed_c"],
            changes.get("gas_c", program["gas_c"]),
        ),
        feed_kg_per_s=drum["feed_kg_per_s"],
        gas_kg_per_s=gas_kg_per_s,
        residence_s=residence.single_pass_s(
            inputs,
            density_kg_per_m3,
            changes.get("gas_c", drum["gas_c"]),
            gas_kg_per_s,
            changes.get("speed_rpm", drum["speed_rpm"]),
        ),
        length_m=drum["length_m"],
        transfer_kw_per_k=[_transfer_kw_per_m3_k(gas_kg_per_s, area) * area * section_m] * sections,
        loss_kw_per_k=program["loss_kw_per_m2_k"] * 3.14 * diameter * section_m,
        air_cp=program["air_cp"],
        feed_cp=lambda x, _: program["dry_cp"] + program["water_cp"] * x,
        drying_per_s=materials.drying_constant(inputs, kinetics),
        equilibrium_db=lambda gas_c, _: materials.grass_isotherm(
            gas_c, program["relative_humidity"]
        ),
        output_step_s=program["output_step_s"],
        holds_inlet_cp=True,
    )


def single_pass_text(*, kelvin: bool = False, inputs: Inputs = INPUTS) -> Run:
    """The text's inputs in steady state. What the text omits comes from the program."""
    drum = inputs.values("single-pass")
    density, gas_c = drum["bulk_kg_per_m3"], drum["gas_c"]
    flow = drum["gas_m3_per_s"] * residence.air_kg_per_m3(gas_c)
    run = single_pass(density, inputs=inputs, gas_c=gas_c, gas_kg_per_s=flow)

    def equilibrium_db(t_c: float, humidity: float) -> float:
        saturation = np.clip(_moist_gas.relative_humidity(t_c, humidity), 1e-9, 0.999)
        return float(materials.wood_isotherm(t_c, saturation))

    return replace(
        run,
        residence_s=residence.single_pass_s(
            inputs, density, gas_c, flow, drum["speed_rpm"], as_text=True
        ),
        transfer_kw_per_k=[kw_per_k * 423 / 425 for kw_per_k in run.transfer_kw_per_k],
        feed_cp=lambda x, t_c: (1.13 * (1 + 0.0043 * t_c) + 4.19 * x) / (1 + x),
        drying_per_s=materials.drying_constant(inputs, "Sawdust, Table 2.3", 273 if kelvin else 0),
        equilibrium_db=equilibrium_db,
        is_steady=True,
    )


def triple_pass(fraction: str, inputs: Inputs = INPUTS, **changes: float) -> Run:
    """The triple pass program, which gives the whole feed to ``"Stems"`` or to ``"Leaves"``."""
    drum, program = inputs.values("triple-pass"), inputs.values("programs", "Triple pass") | changes
    areas = 3.14 / 4 * np.diff(np.square([0, drum["inner_m"], drum["middle_m"], drum["outer_m"]]))
    flow_areas = [PI / 4 * drum["inner_m"] ** 2, *areas[1:]]  # the program has two values of pi
    coefficients = np.array([_transfer_kw_per_m3_k(program["gas_kg_per_s"], a) for a in flow_areas])
    per_pass = int(program["sections"]) // len(areas)
    section_m = drum["length_m"] / per_pass
    return Run(
        inlet=(program["moisture_db"], program["humidity"], program["feed_c"], program["gas_c"]),
        feed_kg_per_s=drum["feed_kg_per_s"],
        gas_kg_per_s=program["gas_kg_per_s"],
        residence_s=sum(residence.triple_pass_s(inputs, fraction)),
        length_m=len(areas) * drum["length_m"],
        transfer_kw_per_k=list(np.repeat(coefficients * areas * section_m, per_pass)),
        loss_kw_per_k=0,
        air_cp=program["air_cp"],
        feed_cp=lambda x, _: program["dry_cp"] + program["water_cp"] * x,
        drying_per_s=materials.drying_constant(inputs, fraction),
        equilibrium_db=lambda gas_c, _: materials.grass_isotherm(
            gas_c, program["relative_humidity"]
        ),
        output_step_s=program["output_step_s"],
        holds_inlet_cp=False,
    )


def _program_density(inputs: Inputs) -> float:
    return inputs.values("programs", "Single pass")["unused_density"]


@once_per_inputs
def _single_profile(inputs: Inputs) -> pd.DataFrame:
    return single_pass(_program_density(inputs), inputs=inputs).solve()


def table_2_6(inputs: Inputs) -> dict[str, float]:
    return _single_profile(inputs).iloc[-1].to_dict()  # type: ignore[return-value]


def table_2_7(inputs: Inputs) -> pd.DataFrame:
    base = pd.Series(inputs.values("sensitivity-base"))
    return pd.DataFrame({label: base * ratio for label, ratio in CHANGES.items()})


def sensitivities(
    outlet: Callable[..., float | np.ndarray], inputs: Inputs = INPUTS
) -> dict[str, np.ndarray]:
    """A result at -40 %, the base and +40 % of each variable. ``outlet`` takes them by keyword."""
    base = {VARIED[name]: value for name, value in inputs.values("sensitivity-base").items()}
    unchanged = outlet(**base)
    return {
        name: np.array(
            [
                outlet(**base | {key: base[key] * r}) if r != 1 else unchanged
                for r in CHANGES.values()
            ]
        )
        for name, key in VARIED.items()
    }


def order_of(results: dict[str, np.ndarray], column: int) -> str:
    """The variables by how far they move one result from -40 % to +40 %, largest first."""
    spans = {name: abs(values[-1, column] - values[0, column]) for name, values in results.items()}
    return ", ".join(
        name.partition(" (")[0].lower() for name in sorted(spans, key=lambda n: -spans[n])
    )


@once_per_inputs
def table_2_8(inputs: Inputs) -> dict[str, float]:
    stems, leaves = (
        triple_pass(fraction, inputs).solve().iloc[-1] for fraction in ("Stems", "Leaves")
    )
    return {
        "Gas (°C)": stems["Gas (°C)"],
        "Leaf moisture (db)": leaves["Moisture (db)"],
        "Stem moisture (db)": stems["Moisture (db)"],
    }


def text(inputs: Inputs) -> dict[str, float | str]:
    profile, triple = _single_profile(inputs), table_2_8(inputs)
    moisture = profile["Moisture (db)"].to_numpy()
    early = moisture[0] - np.interp(2, profile.index, moisture)

    def outlet(**changes: float) -> np.ndarray:
        run = single_pass(_program_density(inputs), "Sawdust, program", inputs, **changes)
        return np.asarray(run.solve().iloc[-1])

    varied = sensitivities(outlet, inputs)
    less_gas, base, _ = varied["Gas flow (kg/s)"][:, 0]
    return {
        "Water gone after 2 m (% of all evaporated)": float(
            100 * early / (moisture[0] - moisture[-1])
        ),
        "Sawdust at the outlet (°C)": profile["Feed (°C)"].iloc[-1],
        "Order of effect on the outlet gas": order_of(varied, 3),
        "Order of effect on the outlet moisture": order_of(varied, 0),
        "Product with less gas": "wetter" if less_gas > base else "drier",
        "Residence time of leaves (s)": sum(residence.triple_pass_s(inputs, "Leaves")),
        "Residence time of stems (s)": sum(residence.triple_pass_s(inputs, "Stems")),
        "Drier fraction at the outlet": "leaves"
        if triple["Leaf moisture (db)"] < triple["Stem moisture (db)"]
        else "stems",
    }
