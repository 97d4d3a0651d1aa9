"""The ledger's entries for You et al. (2008)."""

from biofuelbook.ledger.records import Comparison, Inference, Lookup, Source
from biofuelbook.models.biodiesel import appraise, stoichiometric_yields
from biofuelbook.studies.inputs import Inputs
from biofuelbook.studies.you2008 import design, tables, text
from biofuelbook.studies.you2008.design import LARGE, SIZES


def _usd_per_t(published: Lookup, line: str) -> float:
    """A line per tonne of biodiesel. The largest plant prints it with the most digits."""
    return published(f"table-5: {line}, {LARGE}") * 1000 / SIZES[LARGE]


def _rate(line: str, name: str) -> Inference:
    meaning = f"{line}, in USD per tonne of biodiesel"
    return Inference(name, meaning, lambda _, published: _usd_per_t(published, line))


def _hours_per_week(inputs: Inputs, published: Lookup) -> float:
    quoted = inputs.values("quoted")
    hourly = quoted["zhang_wage_usd_per_h"] * quoted["zhang_operators"]
    weeks = inputs.values("assumptions")["weeks_per_y"]
    return published("text: Wages of Zhang's three operators (USD/y)") / hourly / weeks


INFERENCES = (
    Inference(
        "methanol_t_per_t",
        "Methanol, in tonnes per tonne of biodiesel",
        lambda inputs, published: (
            _usd_per_t(published, "Methanol") / inputs.values("prices")["methanol"]
        ),
    ),
    *(_rate(line, name) for line, name in design.UNPRINTED_COSTS.items()),
    Inference(
        "utility_price_unit_usd",
        "Unit of the electricity and cooling water prices, in USD per tonne of biodiesel",
        lambda inputs, published: (
            _usd_per_t(published, "Electricity") / inputs.values("prices")["electricity"]
        ),
    ),
    Inference(
        "diesel_2007_ntd_per_l",
        "Diesel price in July 2007, in NTD per litre",
        lambda inputs, published: (
            _usd_per_t(published, "Revenue, July 2007")
            / design.diesel_price_usd_per_t(inputs, "July 2007", ntd_per_l=1)
        ),
    ),
    Inference("working_hours_per_week", "Hours that an operator works in a week", _hours_per_week),
)

_RATES = "the per-tonne costs and the 2007 diesel price fitted to the largest plant"
_TABLE_5_TOTALS = {
    "Direct costs": [
        *("Oil", "Methanol", *design.UNPRINTED_COSTS, "Electricity", "Cooling water"),
        *("Operating labour", "Supervision", "Maintenance", "Operating supplies"),
        *("Laboratory", "Royalties"),
    ],
    "Indirect costs": ["Overhead", "Local taxes", "Insurance"],
    "General expenses": ["Administration", "Distribution and selling", "Research"],
    "Production cost": ["Direct costs", "Indirect costs", "Depreciation", "General expenses"],
}
_TABLE_4_TOTALS = {
    "Basic module cost": ["Bare equipment", "Contingency and fees"],
    "Fixed capital": ["Basic module cost", "Auxiliary facilities"],
    "Total capital": ["Fixed capital", "Working capital"],
}


def _figures() -> dict[str, float]:
    most = stoichiometric_yields()
    glycerine = design.most_glycerine_yield()
    capped = appraise(design.plant(glycerine_yield=glycerine))
    complete = appraise(design.plant(glycerine_yield=glycerine, biodiesel_yield=most["biodiesel"]))
    return {
        "most_glycerol": 100 * most["glycerol"],
        "most_glycerine": 100 * glycerine,
        "capped_break_even": float(capped.break_even_usd_per_t),
        "complete_break_even": float(complete.break_even_usd_per_t),
        "cost_with_207": tables.small_plant_with_printed_royalties(design.INPUTS, 207),
    }


SOURCE = Source(
    "you2008",
    (
        Comparison("table-2", tables.table_2),
        Comparison("table-3", tables.table_3),
        Comparison("table-4", tables.table_4, totals=_TABLE_4_TOTALS),
        Comparison(
            "table-5", tables.table_5, tables.table_5_reconstructed, _RATES, _TABLE_5_TOTALS
        ),
        Comparison("table-6", tables.table_6),
        Comparison("table-7", tables.table_7, tables.table_7_reconstructed, _RATES),
        Comparison("text", text.from_printed, text.reconstructed, f"{_RATES}, or a 40-hour week"),
    ),
    INFERENCES,
    _figures,
)
