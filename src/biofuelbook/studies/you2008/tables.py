"""The paper's tables, computed by its own method and conventions. Money is thousand USD."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from biofuelbook.models.biodiesel import Plant, price_per_litre
from biofuelbook.models.costing import annual_costs, capital_costs
from biofuelbook.studies._frames import by_row, frame
from biofuelbook.studies.inputs import Inputs, once_per_inputs
from biofuelbook.studies.you2008 import plants
from biofuelbook.studies.you2008.inputs import CAPACITIES, LARGE, MEDIUM, SIZES, SMALL, YEARS

__all__ = ["table_5", "table_5_reconstructed"]

# The paper prints no quantity of methanol, catalyst, utilities or waste for its plants.
_NEEDS_UNPRINTED = (
    *("Methanol", "Royalties", "Direct", "Distribution", "Research", "General", "Production"),
    *("Manufacturing", "Profit", "Income tax", "Net profit", "Return", "Break-even"),
)


def _by_size(rows: Mapping[str, Any]) -> pd.DataFrame:
    return frame(list(rows.values()), rows, SIZES)


@once_per_inputs
def table_2(inputs: Inputs) -> pd.DataFrame:
    """Oxygen by difference. An element below its detection limit counts as zero."""
    measured = inputs.table("elements").apply(pd.to_numeric, errors="coerce")
    return pd.DataFrame([100 - measured.sum()], index=["Oxygen, by difference"])


def table_3(inputs: Inputs) -> pd.DataFrame:
    """The diesel price per tonne, from the pump prices in the footnotes."""
    prices = {year: plants.diesel_price_usd_per_t(inputs, year) for year in YEARS}
    return pd.DataFrame([prices], index=["Diesel price (USD/t)"])


@once_per_inputs
def table_4(inputs: Inputs) -> pd.DataFrame:
    """Each item scaled from the small plant, then the mark-ups on the printed items."""
    items = {item.name: item.cost(CAPACITIES) / 1000 for item in plants.equipment(inputs)}
    printed_items = sum(inputs.row("equipment-costs", name) for name in items)
    return _by_size(items | capital_costs(printed_items, plants.stated_plant(inputs).factors))


def neutraliser_by_volume(inputs: Inputs) -> pd.DataFrame:
    """The largest neutraliser, scaled from the middle one by the footnote's ratio of sizes."""
    sizes = inputs.printed("equipment-sizes").loc["Neutraliser"]
    middle_m, large_m = (np.array(sizes[size].split("×"), dtype=float) for size in (MEDIUM, LARGE))
    diameters, lengths = large_m / middle_m
    exponent = inputs.values("assumptions")["scale_exponent"]
    cost = inputs.values("equipment-costs", MEDIUM)["Neutraliser"]
    return pd.DataFrame({LARGE: {"Neutraliser": cost * (diameters**2 * lengths) ** exponent}})


def pumps_from_middle_plant(inputs: Inputs, cost: float) -> pd.DataFrame:
    """The largest plant's pumps, scaled from a given cost for the middle plant's."""
    exponent = inputs.values("assumptions")["scale_exponent"]
    return pd.DataFrame({LARGE: {"Pumps": cost * (SIZES[LARGE] / SIZES[MEDIUM]) ** exponent}})


def _table_5(
    inputs: Inputs, plant: Plant, price: Callable[[str], float], small_plant_labour: float
) -> dict[str, Any]:
    assumed = inputs.values("assumptions")
    labour = small_plant_labour * assumed["labour_step"] ** np.arange(3)
    costs = annual_costs(
        {name: cost / 1000 for name, cost in plant.variable_costs_usd_per_y.items()},
        labour,
        inputs.row("carried", "Fixed capital"),
        plant.glycerine_credit_usd_per_y / 1000,
        plant.factors,
    )
    rows = costs | {"Operating labour": np.array([assumed["labour_usd_per_y"] / 1000, *labour[1:]])}
    for year in YEARS:
        inflation = plants.inflation(inputs, year)
        manufacturing = costs["Manufacturing cost"] * inflation
        revenue = CAPACITIES * price(year) / 1000
        profit = revenue - manufacturing
        tax = plant.factors.income_tax_of_profit * profit  # negative on a loss
        # Depreciation is already in the cost, and it and the capital stay at 2003 prices.
        returned = (profit - tax - costs["Depreciation"]) / inputs.row("carried", "Total capital")
        break_even = manufacturing * 1000 / CAPACITIES
        ntd_per_usd = inputs.values("markets", year)["Exchange rate (NTD/USD)"]
        density = assumed["density_kg_per_l"]
        lines = {
            "Glycerine credit": costs["By-product credit"] * inflation,
            "Manufacturing cost": manufacturing,
            "Revenue": revenue,
            "Profit before tax": profit,
            "Income tax": tax,
            "Net profit": profit - tax,
            "Return (%)": 100 * returned,
            "Break-even price (USD/t)": break_even,
            "Break-even price (USD/L)": price_per_litre(break_even, density),
            "Break-even price (NTD/L)": price_per_litre(break_even, density, ntd_per_usd),
        }
        rows |= {f"{name}, {year}": values for name, values in lines.items()}
    return rows


@once_per_inputs
def table_5(inputs: Inputs) -> pd.DataFrame:
    """Table 5's lines that printed inputs give. The others are NaN."""
    rows = _table_5(
        inputs,
        plants.stated_plant(inputs),
        lambda year: inputs.values("markets", year)["Diesel price (USD/t)"],
        inputs.values("assumptions")["labour_usd_per_y"] / 1000,
    )
    unknown = np.full(len(SIZES), np.nan)
    return _by_size(rows | {name: unknown for name in rows if name.startswith(_NEEDS_UNPRINTED)})


def _completed_table_5(inputs: Inputs, plant: Plant) -> pd.DataFrame:
    # The labour, and two rows for 2007, start from an earlier figure as printed, after rounding.
    rows = _table_5(
        inputs,
        plant,
        lambda year: plants.reconstructed_price_usd_per_t(inputs, year),
        inputs.row("carried", "Operating labour")[0],
    )
    year = YEARS[1]
    credit = inputs.row("carried", "Glycerine credit, 2003") * plants.inflation(inputs, year)
    usd_per_l = inputs.row("carried", f"Break-even price (USD/L), {year}")
    ntd_per_usd = inputs.values("markets", year)["Exchange rate (NTD/USD)"]
    rows[f"Glycerine credit, {year}"] = credit
    rows[f"Break-even price (NTD/L), {year}"] = usd_per_l * ntd_per_usd
    return _by_size(rows)


@once_per_inputs
def table_5_reconstructed(inputs: Inputs) -> pd.DataFrame:
    """Every line of Table 5, with the inferred constants."""
    return _completed_table_5(inputs, plants.reconstructed_plant(inputs))


def table_5_with_royalties(inputs: Inputs, royalties: float) -> pd.DataFrame:
    """`table_5_reconstructed`, with the small plant's royalties held at a given sum."""
    plant = plants.reconstructed_plant(inputs)
    shares = np.full(len(SIZES), plant.factors.royalties_of_manufacturing)
    shares[0] = royalties / small_plant_with_printed_royalties(inputs, royalties)
    factors = replace(plant.factors, royalties_of_manufacturing=shares)
    return _completed_table_5(inputs, replace(plant, factors=factors))


def table_5_with_exchange_rate(inputs: Inputs, ntd_per_l: float) -> pd.DataFrame:
    """The large plant's price for 2003, at the rate implied by the middle one's price."""
    usd_per_l = table_5_reconstructed(inputs).loc["Break-even price (USD/L), 2003"].to_dict()
    price = usd_per_l[LARGE] * ntd_per_l / usd_per_l[MEDIUM]
    return pd.DataFrame({LARGE: {"Break-even price (NTD/L), 2003": price}})


@once_per_inputs
def table_6(inputs: Inputs) -> pd.DataFrame:
    """The glycerine credit and the oil, as percent of Table 5's printed production cost."""
    plant = plants.stated_plant(inputs)
    percent = 100 / (inputs.row("carried", "Production cost") * 1000)
    return _by_size(
        {
            "Glycerine credit": plant.glycerine_credit_usd_per_y * percent,
            "Oil": plant.variable_costs_usd_per_y["Oil"] * percent,
        }
    )


def _table_7(inputs: Inputs, costs: pd.DataFrame) -> pd.DataFrame:
    capital, yearly = by_row(table_4(inputs)), by_row(costs)
    return _by_size(
        {
            "Fixed capital (million USD)": capital["Fixed capital"] / 1000,
            "Total capital (million USD)": capital["Total capital"] / 1000,
            **{
                f"{name} (million USD/y)": yearly[f"{name}, July 2007"] / 1000
                for name in ("Manufacturing cost", "Net profit", "Glycerine credit")
            },
            **{
                name: yearly[f"{name}, July 2007"]
                for name in ("Return (%)", "Break-even price (USD/t)")
            },
        }
    )


def table_7(inputs: Inputs) -> pd.DataFrame:
    """The paper's own three columns, as far as printed inputs give them."""
    return _table_7(inputs, table_5(inputs))


def table_7_reconstructed(inputs: Inputs) -> pd.DataFrame:
    """The paper's own three columns, with the inferred constants."""
    return _table_7(inputs, table_5_reconstructed(inputs))


@once_per_inputs
def table_7_others(inputs: Inputs) -> pd.DataFrame:
    """The other studies' capital, returns and break-even prices, by the paper's formulas."""

    def column(name: str) -> np.ndarray:
        return np.array(list(inputs.values("other-studies", name).values()))

    factors, fixed = plants.stated_plant(inputs).factors, column("Fixed capital (million USD)")
    returned = column("Net profit (million USD/y)") - factors.depreciation_of_fixed_capital * fixed
    cost_usd_per_y = 1e6 * column("Manufacturing cost (million USD/y)")
    columns = {
        "Total capital (million USD)": fixed * (1 + factors.working_of_fixed_capital),
        "Return (%)": 100 * returned / column("Total capital (million USD)"),
        "Break-even price (USD/t)": cost_usd_per_y / column("Capacity (t/y)"),
    }
    studies = inputs.values("other-studies", "Capacity (t/y)")
    return frame(np.column_stack(list(columns.values())), studies, columns)


def small_plant_with_printed_royalties(inputs: Inputs, royalties: float) -> float:
    """The 8000 t/y plant's manufacturing cost in 2003, with the royalties held at a given sum."""
    lines = table_5_reconstructed(inputs)[SMALL]
    factors = plants.stated_plant(inputs).factors
    still_levied = factors.selling_of_manufacturing + factors.research_of_manufacturing
    extra = (royalties - lines["Royalties"]) / (1 - still_levied)
    return float(lines["Manufacturing cost, 2003"] + extra)
