"""From a series of oil and diesel prices to a biodiesel plant's margins."""

import re
from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from biofuelbook.models._validate import Array, positive
from biofuelbook.models.biodiesel import Plant
from biofuelbook.recipes._series import says
from biofuelbook.recipes._sheet import Sheet, Source
from biofuelbook.recipes._units import factor, split
from biofuelbook.studies.conclusions import biodiesel, market

_DIESEL = r"(?:bio)?diesel|gas ?oil|ulsd|b100"
_DATE = r"date|month|year|period|quarter|week|day|time"
_USUAL_USD_PER_T = {"oil": (150, 4000), "diesel": (120, 4000)}
_COMMON_UNITS = ("USD/t", "USD/gal", "USD/L", "USD/kg", "USD/lb", "cents/lb", "cents/L")
_MONEY = dict.fromkeys(["USD", "$", "US$", "DOLLAR", "DOLLARS"], 1.0)
_MONEY |= dict.fromkeys(["CENT", "CENTS", "USCENTS", "C", "¢", "USC"], 0.01)
_SIGNS = {"€": "EUR", "£": "GBP"}
# To pint, a barrel is not the oil trade's, and mt is a millitonne.
_AMOUNTS = dict.fromkeys(["bbl", "barrel"], (42, "gal")) | {"short ton": (2000, "lb")}
_AMOUNTS |= dict.fromkeys(["mt", "ton", "metric ton", "metric tonne"], (1, "t"))
_AMOUNTS |= dict.fromkeys(["us gal", "us gallon"], (1, "gal"))
_MOST_NAMED = 5


def _headers(sheet: Sheet, columns: Mapping[str, str]) -> dict[str, list[str]]:
    headers = list(sheet.table.columns)
    free = [header for header in headers if header not in columns.values()]
    diesel = [h for h in free if says(_DIESEL, h)]
    oil = [h for h in free if says("oil|soy(?:bean)?(?:oil)?|feedstock", h) and h not in diesel]
    oil = [h for h in oil if not says("brent|wti|petroleum|heating", h)]
    dates = [h for h in free if says(_DATE, h) and h not in oil + diesel]
    found = {"date": dates or [h for h in free if h == "index"], "oil": oil, "diesel": diesel}
    for name, fitting in found.items():
        if name in columns:
            found[name] = fitting = [h for h in headers if h == columns[name]]
        if not fitting or (len(fitting) > 1 and name != "date"):
            raise ValueError(
                f"the table needs one column with values for {columns.get(name, name)!r}; got "
                f"{len(fitting)} among {headers}. Name it, as in columns={{{name!r}: 'its header'}}"
            )
    return found


def _dates(table: pd.DataFrame) -> list[str]:
    def text(cell: Any) -> str:
        shown = f"{cell:.10g}" if isinstance(cell, float) else str(cell)
        return shown.strip().removesuffix(" 00:00:00")

    return ["-".join(text(c) for c in row if pd.notna(c)) for row in table.to_numpy(object)]


def _money(text: str) -> str:
    return _SIGNS.get(text.strip(), text.replace(" ", "").upper())


def _per(unit: str) -> tuple[str, str]:
    money, _, amount = re.sub(r"(?i)\bper ", "/", unit).partition("/")
    return _money(money), amount.strip()


def _usd_per_t(unit: str, t_per_m3: float, rates: Mapping[str, float]) -> float:
    """What a price of one in this unit is in USD/t."""
    money, amount = _per(unit)
    count, amount = _AMOUNTS.get(amount.lower(), (1, amount))
    tonnes = factor(amount, "t") or (factor(amount, "m**3") or 0) * t_per_m3
    if not tonnes:
        raise ValueError(
            f"a price's unit must be money per mass or volume, such as {_COMMON_UNITS}; got "
            f"{unit!r}. Mend the header, or give units={{'oil': ..., 'diesel': ...}}"
        )
    if money not in rates:
        raise ValueError(
            f"a price must be in USD or US cents; got {unit!r}. Say what one {money} is worth in "
            f"USD, as in rates={{{money!r}: ...}}"
        )
    return rates[money] / (count * tonnes)


def _stated_unit(header: str) -> str:
    bare = re.search(
        r"(?i)(?:\b(?:usd|eur|gbp|cad|cents?)|[$€£¢])(?: ?/ ?| per )[a-z ]+$",
        header.replace("_", " "),
    )
    return bare[0] if bare else split(header)[1]


def _unit(sheet: Sheet, header: str, stated: str, in_cell: str) -> str:
    """A cell's own unit comes first. What neither it nor the header says is taken from USD/t."""
    (money, amount), (own_money, own_amount) = _per(stated), _per(in_cell)
    if own_money == "$" and not own_amount and money and money not in _MONEY:
        own_money = money  # the header says whose dollar it is
    money, amount = own_money or money, own_amount or amount
    unit = f"{money or 'USD'}/{amount or 't'}"
    if not (money and amount):
        sheet.doubt(f"{header!r} has no full unit, and is taken as {unit}. Write it in the header.")
    if amount.lower() == "ton":
        sheet.doubt(f"The ton of {header!r} is taken as 1000 kg. Write 't' or 'short ton'.")
    return unit


def _some(dates: Any) -> str:
    more = len(dates) - _MOST_NAMED
    return ", ".join(dates[:_MOST_NAMED]) + f" and {more} more" * (more > 0)


def _prices_usd_per_t(
    sheet: Sheet, name: str, header: str, unit: str | None, rates: Mapping[str, float], dates: Any
) -> Array:
    is_oil = name == "oil"
    density = market.market_figures()["oil_density"] if is_oil else market.sold_density_t_per_m3()
    given, in_cells = sheet.parse(sheet.table[header], f"column {header!r}")
    if (bad := (given <= 0) | np.isinf(given)).any():
        raise ValueError(
            f"{header!r} must be finite and above 0; got {given[bad][0]:g} for {dates[bad][0]}"
        )
    prices = given.copy()
    for in_cell in dict.fromkeys(in_cells[~np.isnan(given)]):
        used = _unit(sheet, header, unit or _stated_unit(header), in_cell)
        prices[in_cells == in_cell] *= (ratio := _usd_per_t(used, density, rates))
        if ratio != 1:
            by_volume = ratio != _usd_per_t(used, 1, rates)
            sheet.note(f"{header!r} is converted to USD/t{f', at {density:g} kg/L' * by_volume}.")
        if is_oil and re.search("(?i)bbl|barrel", used):
            sheet.doubt(f"{header!r} is priced by the barrel. It must be vegetable oil, not crude.")
    low, high = _USUAL_USD_PER_T[name]
    if (odd := (prices < low) | (prices > high)).any():
        value = given[odd][0]
        likely = [u for u in _COMMON_UNITS if low <= value * _usd_per_t(u, density, _MONEY) <= high]
        sheet.doubt(
            f"{header!r} is unlikely for {_some(dates[odd])}: {value:g} gives {prices[odd][0]:.4g} "
            f"USD/t, where {low} to {high} is usual."
            + f" If it is in {' or '.join(likely)}, say so in the header."
            * bool(likely)
        )
    if (missing := np.isnan(prices)).any():
        sheet.doubt(f"{header!r} has no value for {_some(dates[missing])}. Such rows are left out.")
    return prices


def biodiesel_margins(
    source: Source,
    *,
    plant: Plant | None = None,
    columns: Mapping[str, str] | None = None,
    units: Mapping[str, str] | None = None,
    rates: Mapping[str, float] | None = None,
    **reading: Any,
) -> pd.DataFrame:
    """A biodiesel plant's margin before tax at each date's prices of vegetable oil and diesel.

    Biodiesel sells at the price of diesel, litre for litre or tonne for tonne, as the price is
    given. Only these two prices change from row to row, and nothing is added for freight.

    Args:
        source: A path or DataFrame with a date, an oil price and a diesel price. Each price has
            its unit in its header, such as USD/t, USD/gal (US gallons), USD/L or cents/lb.
        plant: Your plant. The default is ``"Our case"`` in `conclusions.biodiesel_plants`, whose
            other costs are in money of July 2007.
        columns: The header of ``"date"``, ``"oil"`` or ``"diesel"``, if it is not found.
        units: The unit of ``"oil"`` or ``"diesel"``, in place of its header's.
        rates: USD for one unit of another currency, as in ``{"EUR": 1.1}``.
        reading: Passed to `read_table`.

    Returns:
        A row for each date that has both prices, with ``oil_usd_per_t``, ``diesel_usd_per_t``, and
        the plant's ``break_even_usd_per_t`` and ``margin_usd_per_t``. For comparison,
        ``published_margin_usd_per_t`` and ``real_yields_margin_usd_per_t`` are those of the plant
        of You et al. (2008), with its own yields and with real ones. `plot` draws them on a map.
    """
    columns, units = columns or {}, units or {}
    for argument, given, keys in (
        ("columns", columns, ["date", "oil", "diesel"]),
        ("units", units, ["oil", "diesel"]),
    ):
        if unknown := [key for key in given if key not in keys]:
            raise ValueError(f"{argument} takes the keys {keys}; got {unknown}")
    if not isinstance(plant, Plant | None):
        raise ValueError(f"plant must be a Plant, as from you2008.plant(); got {plant!r}")
    usd = _MONEY | {
        _money(name): float(positive(f"the rate of {name}", rate))
        for name, rate in (rates or {}).items()
    }
    sheet = Sheet(source, reading)
    headers = _headers(sheet, columns)
    labels = _dates(sheet.table[headers["date"]])
    dates = np.array([label or f"row {i}" for i, label in enumerate(labels, 1)], object)
    if "" in labels:
        sheet.doubt(f"There is no date in {_some(dates[np.array(labels) == ''])} of the data.")
    oil, diesel = (
        _prices_usd_per_t(sheet, name, headers[name][0], units.get(name), usd, dates)
        for name in ("oil", "diesel")
    )
    table = pd.DataFrame(
        {"oil_usd_per_t": oil, "diesel_usd_per_t": diesel}, pd.Index(list(dates), name="date")
    ).dropna()
    if table.empty:
        raise ValueError("the table needs a row with both an oil and a diesel price; got none")

    plants = biodiesel.biodiesel_plants()
    if plant is None:
        sheet.note("The plant is our own case. Its costs besides oil are in money of July 2007.")
    else:
        del plants["Our case"]
        plants["Your plant"] = plant
    lines = {name: biodiesel.break_even_line(case) for name, case in plants.items()}
    published, real, own = (a + b * table["oil_usd_per_t"] for a, b in lines.values())
    table = table.assign(
        break_even_usd_per_t=own,
        margin_usd_per_t=table["diesel_usd_per_t"] - own,
        published_margin_usd_per_t=table["diesel_usd_per_t"] - published,
        real_yields_margin_usd_per_t=table["diesel_usd_per_t"] - real,
    )
    return sheet.finish(table, "biodiesel_margins", lines)
