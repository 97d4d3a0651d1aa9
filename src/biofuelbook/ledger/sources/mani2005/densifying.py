"""Chapters 3 and 4: grinding, pelleting and briquetting."""

import numpy as np

from biofuelbook.ledger.records import Comparison, Inference, Lookup
from biofuelbook.studies.inputs import Inputs
from biofuelbook.studies.mani2005 import briquetting, milling, pelleting


def _light_load(screen: str) -> Inference:
    grind = f"Corn stover, {screen}"

    def density(inputs: Inputs, published: Lookup) -> float:
        """Kawakita's line is linear in the missing point's P/C, so 1/b gives it directly."""
        data = pelleting.pressed(grind, inputs)
        light = pelleting.pressure_mpa(inputs.values("pelleter")["light_load_n"], inputs)
        known = np.array(data.pressure_mpa) / (1 - data.bulk_density / np.array(data.density))
        slope, intercept = np.linalg.pinv(np.vander([light, *data.pressure_mpa], 2))
        weights = (
            intercept - published(f"table-4-4: 1/b (MPa), {screen}, Corn stover, 12 %") * slope
        )
        return float(data.bulk_density / (1 + light * weights[0] / (weights[1:] @ known)))

    return Inference(
        pelleting.light_load_constant(grind), f"{grind}: density at 500 N, in kg/m³", density
    )


INFERENCES = tuple(map(_light_load, pelleting.SCREENS))

COMPARISONS = (
    Comparison("table-3-2", milling.table_3_2),
    Comparison("figure-3-2", milling.figure_3_2),
    Comparison("text-grinding", milling.text, discrete=["*"]),
    Comparison("table-4-3", pelleting.table_4_3),
    Comparison(
        "table-4-4",
        pelleting.table_4_4,
        pelleting.table_4_4_reconstructed,
        "one Cooper-Eaton term in place of two, and for corn stover a fitted density at 500 N",
    ),
    Comparison("text-pelleting", pelleting.text, discrete=["*"]),
    Comparison("table-4-5", briquetting.table_4_5),
    Comparison("table-4-6", briquetting.table_4_6),
    Comparison("table-4-7", briquetting.table_4_7),
    Comparison("equation-4-11", briquetting.equation_4_11),
    Comparison("text-briquetting", briquetting.text),
)


def figures() -> dict[str, float]:
    misses = pelleting.pooled(pelleting.residual_sds())
    return {f"{model}_miss": float(miss) for model, miss in misses.items()}
