"""The 100,000 t/y biodiesel plant, at the paper's prices and at the market's."""

from dataclasses import replace

import numpy as np

from biofuelbook.models._validate import Array, Floats
from biofuelbook.models.biodiesel import Plant, appraise
from biofuelbook.studies import you2008
from biofuelbook.studies.conclusions.market import market_figures
from biofuelbook.studies.conclusions.ranges import Draws, Ranges, ends, range_table

_PRICES = {
    "Diesel price": "biodiesel_price_usd_per_t",
    "Oil price": "oil_price_usd_per_t",
    "Methanol price": "methanol_price_usd_per_t",
    "Glycerine price": "glycerine_price_usd_per_t",
}


def biodiesel_ranges(prices: str = "market") -> Ranges:
    """The ranges of the biodiesel plant's inputs, for July 2007.

    ``prices`` is ``"market"`` for the outside evidence, or ``"paper"`` for assumed ranges around
    the paper's own values. The yields are in tonnes per tonne of oil, and the rest are multiples
    of the paper's values.
    """
    if prices not in ("market", "paper"):
        raise ValueError(f"prices must be 'market' or 'paper'; got {prices!r}")
    base, ranges, units = you2008.plant(), ends(prices), range_table(prices)["Unit"]
    for name in units.index[units == "USD/t"]:
        (low, high), papers = ranges[name], getattr(base, _PRICES[name])
        ranges[name] = (low / papers, high / papers)
    return ranges


def _with_capital(plant: Plant, multiple: Floats) -> Plant:
    dearer = [replace(item, base_cost=item.base_cost * multiple) for item in plant.equipment]
    return replace(plant, equipment=dearer)


def biodiesel_margin_usd_per_t(draws: Draws) -> Array:
    """Selling price less break-even price of the 100,000 t/y plant."""
    base = you2008.plant()
    plant = replace(
        _with_capital(base, draws["Equipment cost"]),
        biodiesel_yield=draws["Biodiesel yield"],
        glycerine_yield=draws["Glycerine yield"],
        **{field: getattr(base, field) * draws[name] for name, field in _PRICES.items()},
    )
    return np.asarray(plant.biodiesel_price_usd_per_t - appraise(plant).break_even_usd_per_t)


def biodiesel_plants() -> dict[str, Plant]:
    """The paper's plant ``"As published"``, with ``"Real yields"``, and as ``"Our case"``.

    Real yields are the US industry's for biodiesel, and the chemical limit for glycerine. Our
    case also takes the middle of the cited ranges of the glycerine price and of capital.
    All three keep the paper's prices of oil, methanol and diesel.
    """
    ranges, published = ends("market"), you2008.plant()
    real = replace(
        published,
        biodiesel_yield=market_figures()["real_yield"],
        glycerine_yield=ranges["Glycerine yield"][1],
    )
    estimate = replace(
        _with_capital(real, sum(ranges["Equipment cost"]) / 2),
        glycerine_price_usd_per_t=sum(ranges["Glycerine price"]) / 2,
    )
    return {"As published": published, "Real yields": real, "Our case": estimate}


def biodiesel_steps() -> dict[str, Plant]:
    """From the published plant to the market of July 2007. Each step keeps those before it."""
    published, real, estimate = biodiesel_plants().values()
    figures = market_figures()
    oils = {
        "Oil at the IMF's price": "oil_imf",
        "Oil at the World Bank's price": "oil_world_bank",
        "Freight and tax on that oil": "oil_delivered",
    }
    return {
        "As published": published,
        "Glycerine at its limit": replace(published, glycerine_yield=real.glycerine_yield),
        "Biodiesel yield of US plants": real,
        "Capital of real plants": replace(real, equipment=estimate.equipment),
        "Glycerine at the crude price": estimate,
    } | {step: replace(estimate, oil_price_usd_per_t=figures[oil]) for step, oil in oils.items()}


def break_even_line(plant: Plant) -> tuple[float, float]:
    """The break-even price is linear in the oil price: its intercept in USD/t, and its slope."""
    oil = plant.oil_price_usd_per_t
    here = appraise(plant).break_even_usd_per_t
    if np.ndim(here):
        raise ValueError(f"plant must hold one case; got {np.size(here)}. Give single numbers")
    slope = (
        appraise(replace(plant, oil_price_usd_per_t=oil + 100)).break_even_usd_per_t - here
    ) / 100
    return float(here - slope * oil), float(slope)


def highest_oil_price_usd_per_t(plant: Plant) -> float:
    """The oil price at which a plant just breaks even. It is negative if free oil would not do."""
    intercept, slope = break_even_line(plant)
    return float((plant.biodiesel_price_usd_per_t - intercept) / slope)
