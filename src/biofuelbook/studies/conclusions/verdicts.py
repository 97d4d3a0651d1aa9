"""Our verdict on each headline conclusion, with the numbers behind it."""

import numpy as np
import pandas as pd

from biofuelbook.models import promethee, uncertainty
from biofuelbook.models.biodiesel import appraise
from biofuelbook.models.pellet_plant import optimum
from biofuelbook.studies import mani2005, sultana2010
from biofuelbook.studies.conclusions import biodiesel, fuels, straw
from biofuelbook.studies.conclusions.ranges import DRAWS, SEED, Draws, Ranges

_Row = tuple[str, str, str]


def middle_90(values: pd.Series, spec: str) -> str:
    """The 5th to the 95th percentile as text, with a format such as ``".0f"``."""
    return f"{values.quantile(0.05):{spec}} to {values.quantile(0.95):{spec}}"


def _drawn(ranges: Ranges) -> Draws:
    return uncertainty.draw(ranges, DRAWS, seed=SEED)


def _straw() -> tuple[_Row, _Row]:
    plant = sultana2010.plant("corrected")
    size, cost = optimum(plant, *straw.SIZES_T_PER_Y)
    low, high = (
        sultana2010.with_findings(
            "transport", "running-costs", haul_lost_straw=hauled
        ).cost_usd_per_t(size)
        for hauled in (False, True)
    )
    costs, real_costs = (
        straw.straw_outcomes(plant, _drawn(straw.straw_ranges(real_capital=real)))["Cost (USD/t)"]
        for real in (False, True)
    )
    first, second = straw.straw_sobol(plant, straw.straw_ranges()).index[:2]
    lines = pd.Series(plant.costs_usd_per_t(straw.published_size_t_per_y()))
    return (
        f"{np.round(size, -3):,.0f} t/y at an estimated {cost:.0f} USD/t, or {low:.0f} to "
        f"{high:.0f} USD/t without our conjectures",
        f"{middle_90(costs, '.0f')} USD/t, or {middle_90(real_costs, '.0f')} with the "
        "announced capital of other pellet plants",
        "Size and cost both hold, roughly",
    ), (f"{lines.idxmax()} is the largest cost", f"{first} first, {second.lower()} second", "Holds")


def _fuel() -> _Row:
    order = promethee.rank(mani2005.decision_matrix(), mani2005.criteria()).table.index
    gas_first = (fuels.lead_of_gas(fuels.fuel_flows(_drawn(fuels.fuel_ranges()))) > 0).mean()
    return (
        ", ".join(order[:3]).capitalize() + ", with our estimate of the costs",
        f"Gas is first in {100 * gas_first:.0f} % of draws from assumed ranges",
        "Holds as stated",
    )


def _biodiesel() -> _Row:
    steps = biodiesel.biodiesel_steps()
    capped, real = (
        plant.biodiesel_price_usd_per_t - appraise(plant).break_even_usd_per_t
        for plant in (steps["Glycerine at its limit"], steps["Biodiesel yield of US plants"])
    )
    margins = pd.Series(biodiesel.biodiesel_margin_usd_per_t(_drawn(biodiesel.biodiesel_ranges())))
    return (
        f"At the paper's prices, earns an estimated {real:.0f} USD/t with both yields revised, or "
        f"loses {-capped:.0f} with glycerine alone revised",
        f"Loses an estimated {middle_90(-margins, '.0f')} USD/t in July 2007, over all yields, "
        "with world and US prices standing in for Taiwan's",
        "Holds at the paper's prices with real yields. At world prices of soybean oil we "
        "estimate a loss even on its own yields, though a low-cost plant free of fuel tax "
        "might have broken even",
    )


def summary() -> pd.DataFrame:
    """Each conclusion, corrected and under uncertainty. The verdicts are our judgement."""
    size, field = _straw()
    rows = {
        "At the average yield, the best straw plant makes 150,000 t/y at 129 USD/t": size,
        "The field cost matters most": field,
        "At equal weights, pellets or dry sawdust may be the best alternative to gas": _fuel(),
        "A biodiesel plant of 100,000 t/y is feasible": _biodiesel(),
    }
    columns = ["Corrected", "Under uncertainty", "Verdict"]
    return pd.DataFrame(list(rows.values()), list(rows), columns).rename_axis("As published")
