"""What a planner says about a site, and the checks on it."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from difflib import get_close_matches
from functools import partial
from typing import Any

from biofuelbook.models._fields import Check, each, listed, optional, single, store
from biofuelbook.models._unlikely import (
    ELECTRICITY_PRICE,
    ELECTRICITY_USE,
    HAUL_PRICE,
    STRAW_PRICE,
    Usual,
    held_back,
)
from biofuelbook.models._validate import count, fraction, non_negative, positive, within
from biofuelbook.models._warning import warn
from biofuelbook.models.combustion import Fuel
from biofuelbook.studies import basu2013, mani2005
from biofuelbook.studies.joined import money as currencies
from biofuelbook.studies.joined.money import FULL_TIME_H_PER_Y, OUTSIDE, PRICES, Money

SAWMILL, GAS = "Sawmill residue", mani2005.FUELS[0]
#: The feedstocks that need no data from the reader. The thesis ground the first four.
FEEDSTOCKS = (*mani2005.MATERIALS, "Rice straw", SAWMILL)
#: The fuel of a plant that burns part of what it buys.
OWN_FEEDSTOCK = "Own feedstock"

_SHARE = partial(fraction, ends="(]")
_KEPT = Usual(0, 20, {"kg/ha": 1e-3})
_MOISTURE_UNITS: dict[str, Any] = {
    "kg of water per dry kg (dry basis)": lambda ratio: ratio / (1 + abs(ratio)),
    "percent": 1e-2,
}
_EFFICIENCY = single(Usual(0.3, 1, check=_SHARE))
_NUMBERS: dict[str, Check] = {
    "grain_t_per_ha": Usual(
        0,
        20,
        {
            "hkg/ha": 0.1,
            "bushels of wheat an acre": 0.06725,
            "bushels of maize an acre": 0.06277,
            "kg/ha": 1e-3,
        },
    ),
    "straw_to_grain": partial(fraction, high=10, ends="(]"),
    "biomass_dry_t_per_ha": Usual(0, 17, {"kg/ha": 1e-3}, positive),
    "cropped_share": _SHARE,
    "soil_t_per_ha": _KEPT,
    "livestock_t_per_ha": _KEPT,
    "harvest_share": _SHARE,
    "loss_share": partial(fraction, ends="[)"),
    "haul_km": Usual(0, 400, {"m": 1e-3}),
    "supply_dry_t_per_y": Usual(1000, 1e7, {"thousand t/y": 1e3, "kg/y": 1e-3}, positive),
    "straw_usd_per_dry_t": STRAW_PRICE,
    "haul_usd_per_t_km": HAUL_PRICE,
    "electricity_usd_per_kwh": ELECTRICITY_PRICE,
    "exchange_rate_per_usd": positive,
    "cost_year": count,
    "cost_index": Usual(
        300,
        3000,
        {
            "multiples of 2008's level": lambda ratio: ratio * basu2013.cepci()[2008],
            "percent of 2008's level": lambda percent: percent / 100 * basu2013.cepci()[2008],
        },
        positive,
    ),
    "discount_rate": Usual(0, 0.4, {"percent": 1e-2}, partial(fraction, ends="[)")),
    "inflation": Usual(-0.05, 0.3, {"percent": 1e-2}, partial(fraction, low=-1, ends="()")),
    "life_y": Usual(1, 59, {"months": 1 / 12}, count),
    "buildings_share": Usual(0, 1.5, {"percent": 1e-2}, partial(fraction, high=3)),
    "pellet_moisture": partial(fraction, high=0.2),
    "screen_mm": Usual(
        0.5, 13, {"µm": 1e-3, "inches": 25.4, "m": 1e3}, partial(within, low=0.2, high=50)
    ),
    "grinding_kwh_per_t": Usual(1, 200, {"MWh/t": 1e3, "MJ/t": 1 / 3.6, "kJ/t": 1 / 3600}),
    "pelleting_kwh_per_t": ELECTRICITY_USE,
    "electricity_kwh_per_t": ELECTRICITY_USE,
    "heating_value_gj_per_t": Usual(
        12, 24, {"kJ/kg": 1e-3, "Btu/lb": 2.326e-3, "kcal/kg": 4.1868e-3, "kWh/kg": 3.6}, positive
    ),
    "grid_kg_co2e_per_kwh": Usual(0, 1.6, {"g/kWh": 1e-3}),
}
_STAFF = single(Usual(0.2, 500, {"paid hours a year": 1 / FULL_TIME_H_PER_Y}))
# Each price in the site's currency, and the field that takes it in USD.
_IN_USD = {
    "feedstock_price_per_dry_t": "straw_usd_per_dry_t",
    "haul_price_per_t_km": "haul_usd_per_t_km",
    "electricity_price_per_kwh": "electricity_usd_per_kwh",
    "fuel_price_per_gj": "fuel_usd_per_gj",
}
_GRAIN = ("grain_t_per_ha", "straw_to_grain")
_CROP_ONLY = (
    *(*_GRAIN, "biomass_dry_t_per_ha", "cropped_share", "soil_t_per_ha", "livestock_t_per_ha"),
    *("harvest_share", "loss_share", "screen_mm", "grinds_like"),
    *("grinding_kwh_per_t", "pelleting_kwh_per_t"),
)
_SAWMILL_ONLY = ("haul_km", "supply_dry_t_per_y")


def _by_name(check: Check) -> Check:
    """An optional field that may hold a Series, whose labels `store` must leave alone."""
    checked = optional(check)
    vars(checked)["whole"] = True
    return checked


def _feedstock(name: str, value: Any) -> str:
    if not isinstance(value, str) or not value.strip():
        raise ValueError(
            f"{name} must be one of {FEEDSTOCKS} or another crop's name; got {value!r}"
        )
    spelt = value.strip().capitalize()
    if spelt not in FEEDSTOCKS and (near := get_close_matches(spelt, FEEDSTOCKS, 1, 0.9)):
        raise ValueError(f"{name} {value!r} is not known. Did you mean {near[0]!r}?")
    return spelt


def _currency(name: str, value: Any) -> str:
    if not (isinstance(value, str) and re.fullmatch("[A-Za-z]{3}", value)):
        raise ValueError(f"{name} must be a code of three letters, such as 'EUR'; got {value!r}")
    return value.upper()


def _staff(name: str, value: Any) -> Any:
    if isinstance(value, str) and value not in ("scaled", "fixed"):
        raise ValueError(f"{name} must be 'scaled', 'fixed' or a number of people; got {value!r}")
    return value if isinstance(value, str) else _STAFF(name, value)


def _efficiency(name: str, value: Any) -> Any:
    if not hasattr(value, "keys"):
        return _EFFICIENCY(name, value)
    if unknown := [fuel for fuel in dict(value) if fuel not in (*mani2005.FUELS, OWN_FEEDSTOCK)]:
        raise ValueError(f"{name} must be for {(*mani2005.FUELS, OWN_FEEDSTOCK)}; got {unknown}")
    return each(_EFFICIENCY)(name, value)


def _grid(name: str, value: Any) -> dict[str, float]:
    mix: dict[str, float] = each(single(fraction), "share of {key}")(name, value)
    if GAS in mix:
        mix["Gas"] = mix.get("Gas", 0) + mix.pop(GAS)
    sources = list(OUTSIDE.values("site-grid", "CO2"))
    if unknown := [source for source in mix if source not in sources]:
        raise ValueError(f"unknown power plant {unknown[0]!r} in {name}; there are {sources}")
    # Published shares are rounded.
    if abs(sum(mix.values()) - 1) > 0.0101:
        raise ValueError(f"the shares of {name} must add up to 1; got {sum(mix.values()):g}")
    return mix


_FUEL_PRICES = each(single(Usual(0.1, 100, {"USD/MJ": 1e3})), "the price of {key}")
_FIELDS: dict[str, Check] = {
    "feedstock": _feedstock,
    "currency": _currency,
    **{name: optional(single(check)) for name, check in _NUMBERS.items()},
    "haul_diesel_l_per_t_km": single(Usual(0, 0.5, {"litres for a tonne and 100 km": 1e-2})),
    "fuel_usd_per_gj": _by_name(_FUEL_PRICES),
    "staff": optional(_staff),
    "burner_efficiency": _by_name(_efficiency),
    "grid_mix": _by_name(_grid),
    "sizes_t_per_y": listed(positive),
}


def gj_per_t(fuel: Fuel) -> float:
    """The higher heating value as fired."""
    return float(fuel.hhv_mj_per_kg * (1 - fuel.moisture))


@dataclass(frozen=True, kw_only=True)
class Site:
    """A region, its feedstock and its prices.

    Every site needs ``moisture``, ``grid_mix``, and prices for feedstock and electricity. A crop
    also needs a yield, ``cropped_share`` and a price for hauling. Where a field is None, the plant
    takes the value of Sultana et al. (2010), "the paper", or of Mani (2005), "the thesis".

    Attributes:
        feedstock: One of ``FEEDSTOCKS``, or the name of another crop, which then needs
            ``heating_value_gj_per_t`` or ``analysis``.
        moisture: Water in the delivered feedstock, as a fraction of its wet mass: up to 0.5 for a
            crop, and 0.6 for sawmill residue.
        heating_value_gj_per_t: Higher heating value of the dry feedstock, if not its analysis'.
        analysis: The feedstock as a `Fuel`, in place of the cited one. Its moisture is not used.
        grain_t_per_ha: Crops: mean yield of grain.
        straw_to_grain: Crops: mass of straw over mass of grain.
        biomass_dry_t_per_ha: Crops: standing dry matter, in place of those two, as for a grass.
        cropped_share: Crops: share of the land around the plant that sells to it.
        soil_t_per_ha: Crops: straw left to protect the soil, at 14 % moisture. Alberta's is 0.75.
        livestock_t_per_ha: Crops: straw for feed and bedding, likewise. Alberta's is 0.66.
        harvest_share: Crops: share of what the soil can spare that a baler picks up, 0.7.
        loss_share: Crops: share lost on the way to the plant, 0.15.
        haul_km: Sawmill residue: one-way distance from the mill. None is next door.
        supply_dry_t_per_y: Sawmill residue: all that is on offer, which limits the plant's size.
        currency: Code of the currency of all money whose name does not say ``usd``.
        cost_year: The year of the prices, to which the sources' costs are raised. None is 2008.
        exchange_rate_per_usd: What one USD buys of the currency. It is built in for CAD, DKK, EUR,
            GBP, INR, JPY and SEK from 2021 to 2026.
        cost_index: The price level of equipment in that year on the CEPCI's scale, where 2008 is
            575.4. It is built in from 1990 to 2026.
        feedstock_price_per_dry_t: Price at the roadside or at the sawmill.
        haul_price_per_t_km: Trucking of a wet tonne, per km of one-way distance.
        electricity_price_per_kwh: Price of electricity, delivered.
        fuel_price_per_gj: Price of each of ``mani2005.FUELS`` that is on offer, by its higher
            heating value. Gas raises a crop plant's steam if it is priced; else the dryer's fuel.
        price_per_sold_t: Selling price at the gate of a tonne of bagged pellets, with its water.
        straw_usd_per_dry_t: In place of ``feedstock_price_per_dry_t``, in USD.
        haul_usd_per_t_km: In place of ``haul_price_per_t_km``, in USD.
        electricity_usd_per_kwh: In place of ``electricity_price_per_kwh``, in USD.
        fuel_usd_per_gj: In place of ``fuel_price_per_gj``, in USD.
        wage_per_h: The employer's mean cost of a paid hour, with all benefits.
        staff: People on the payroll, as full-time posts of 2080 hours a year; or ``"scaled"`` for
            a crew that follows the size, or ``"fixed"`` for the source's crew at any size. None is
            scaled for sawmill residue and for a given size below the paper's 44,000 t/y, and
            otherwise fixed, as in the paper.
        discount_rate: The return that the plant must earn, with inflation. The paper has 0.1.
        inflation: Yearly rise of all prices. The paper has 0.02.
        life_y: Years of operation, at least 3. The paper has 30. Nothing is replaced in them.
        buildings_share: Land, buildings and storage, as a share of the installed equipment. None
            adds none for a crop, and for sawmill residue the share that the paper's results imply.
        buildings_cost: The same as one sum, at any size.
        pellet_moisture: Water in the pellets as sold: the paper's 0.1, or the thesis' 0.06 for
            wood. It converts dry tonnes to sold ones, and does not change the drying.
        screen_mm: Crops: screen of the hammer mill, 3.2. The thesis measured from 0.8 to 3.2.
        grinds_like: Crops: the one of ``mani2005.MATERIALS`` whose grinding energy to take.
        grinding_kwh_per_t: Crops: electricity of the hammer mill, in place of the measured one.
        pelleting_kwh_per_t: Crops: electricity of the pellet mill. The paper has 47.
        electricity_kwh_per_t: Electricity of the whole plant, in place of the sum of its loads.
        burner_efficiency: Share of the fuel's net heat that reaches the dryer, as one number or by
            fuel. The thesis has 0.9 for gas, 0.8 for coal and pellets, and 0.6 for sawdust, which
            we assume for the plant's own feedstock too.
        haul_diesel_l_per_t_km: Diesel for hauling, with the empty return. The default is assumed.
        grid_mix: Shares of the electricity, by the names in `grid_sources`, or "Natural gas".
        grid_kg_co2e_per_kwh: The grid's own climate factor, in place of the one from its mix.
        sizes_t_per_y: The smallest and the largest plant to consider.
    """

    feedstock: str = FEEDSTOCKS[0]
    moisture: float
    heating_value_gj_per_t: float | None = None
    analysis: Fuel | None = None

    grain_t_per_ha: float | None = None
    straw_to_grain: float | None = None
    biomass_dry_t_per_ha: float | None = None
    cropped_share: float | None = None
    soil_t_per_ha: float | None = None
    livestock_t_per_ha: float | None = None
    harvest_share: float | None = None
    loss_share: float | None = None
    haul_km: float | None = None
    supply_dry_t_per_y: float | None = None

    currency: str = "USD"
    cost_year: int | None = None
    exchange_rate_per_usd: float | None = None
    cost_index: float | None = None
    feedstock_price_per_dry_t: float | None = None
    haul_price_per_t_km: float | None = None
    electricity_price_per_kwh: float | None = None
    fuel_price_per_gj: Mapping[str, float] | None = None
    price_per_sold_t: float | None = None
    straw_usd_per_dry_t: float | None = None
    haul_usd_per_t_km: float | None = None
    electricity_usd_per_kwh: float | None = None
    fuel_usd_per_gj: Mapping[str, float] | None = None

    wage_per_h: float | None = None
    staff: float | str | None = None
    discount_rate: float | None = None
    inflation: float | None = None
    life_y: int | None = None
    buildings_share: float | None = None
    buildings_cost: float | None = None

    pellet_moisture: float | None = None
    screen_mm: float | None = None
    grinds_like: str | None = None
    grinding_kwh_per_t: float | None = None
    pelleting_kwh_per_t: float | None = None
    electricity_kwh_per_t: float | None = None
    burner_efficiency: float | Mapping[str, float] | None = None
    haul_diesel_l_per_t_km: float = 0.04
    grid_mix: Mapping[str, float]
    grid_kg_co2e_per_kwh: float | None = None
    sizes_t_per_y: tuple[float, float] = (10_000, 500_000)

    def __post_init__(self) -> None:
        with held_back() as slips:
            store(self, _FIELDS)
            self._check_fields_fit_together()
            wettest = partial(fraction, high=0.5 if self.is_crop else 0.6)
            store(self, {"moisture": single(Usual(0, 0.6, _MOISTURE_UNITS, wettest))})
            terms = (self.currency, self.cost_year, self.exchange_rate_per_usd, self.cost_index)
            vars(self)["_money"] = currencies.money(*terms)
            self._check_prices()
        prices = [i for i, text in enumerate(slips) if text.startswith((*PRICES, "fuel_price"))]
        if len(prices) > 1:
            slips[prices[0]] = (
                f"{len(prices)} prices are unlikely together, so first check currency, which is "
                f"{self.currency!r}, and its exchange rate. {slips[prices[0]]}"
            )
        vars(self)["_slips"] = tuple(slips)
        for text in slips:
            warn(text)

    @property
    def is_crop(self) -> bool:
        """Whether the feedstock comes from fields, and not from a sawmill."""
        return self.feedstock != SAWMILL

    @property
    def fuels(self) -> tuple[str, ...]:
        """The fuels that `design` can use here. Those with a price come before the feedstock."""
        can_burn = self.feedstock in FEEDSTOCKS or self.analysis is not None
        return (*fuel_usd_per_gj(self), *[OWN_FEEDSTOCK] * can_burn)

    def _given(self, *names: str) -> list[str]:
        return [name for name in names if getattr(self, name) is not None]

    def _check_fields_fit_together(self) -> None:
        if misplaced := self._given(*(_SAWMILL_ONLY if self.is_crop else _CROP_ONLY)):
            raise ValueError(
                f"{', '.join(misplaced)} cannot be given for {self.feedstock!r}, only for "
                f"{repr(SAWMILL) if self.is_crop else 'a crop'}. Change feedstock, or give None"
            )
        for pair in (
            *_IN_USD.items(),
            *((name, "biomass_dry_t_per_ha") for name in _GRAIN),
            ("buildings_share", "buildings_cost"),
            ("grinds_like", "grinding_kwh_per_t"),
        ):
            if len(self._given(*pair)) > 1:
                raise ValueError(f"give {' or '.join(pair)}, not both: set one to None")

        prices = ["feedstock_price_per_dry_t", "electricity_price_per_kwh"]
        prices += ["haul_price_per_t_km"] * bool(self.is_crop or self.haul_km)
        needed: list[tuple[str, ...]] = [("grid_mix",), *((n, _IN_USD[n]) for n in prices)]
        if self.is_crop:
            needed += [*((name, "biomass_dry_t_per_ha") for name in _GRAIN), ("cropped_share",)]
        if self.feedstock not in FEEDSTOCKS:
            needed.append(("heating_value_gj_per_t", "analysis"))
        if missing := [" or ".join(names) for names in needed if not self._given(*names)]:
            raise ValueError(
                f"a site with {self.feedstock!r} needs {'; '.join(missing)}"
                + f". It counts as a crop; the feedstocks built in are {FEEDSTOCKS}"
                * (self.feedstock not in FEEDSTOCKS or (self.is_crop and not self.cropped_share))
            )

        if self.grinds_like not in (None, *mani2005.MATERIALS):
            raise ValueError(
                f"grinds_like must be one of {mani2005.MATERIALS}; got {self.grinds_like!r}"
            )
        if not isinstance(self.analysis, Fuel | None):
            raise ValueError(f"analysis must be a combustion.Fuel; got {self.analysis!r}")
        if self.life_y is not None and self.life_y < 3:
            raise ValueError(f"life_y must be at least 3, to cover the start-up; got {self.life_y}")
        if len(self.sizes_t_per_y) != 2:
            raise ValueError(f"sizes_t_per_y must be (smallest, largest); got {self.sizes_t_per_y}")

    def _check_prices(self) -> None:
        local: dict[str, Any] = {"currency": self.currency, "per_usd": money_of(self).per_usd}
        store(self, {name: optional(partial(PRICES[name].check, **local)) for name in PRICES})
        for name in self._given("fuel_price_per_gj", "fuel_usd_per_gj"):
            prices = each(single(non_negative), "the price of {key}")(name, getattr(self, name))
            if prices.keys() - set(mani2005.FUELS):
                raise ValueError(
                    f"{name} must price no fuel but {mani2005.FUELS}; got {list(prices)}. "
                    f"{OWN_FEEDSTOCK!r} needs no price"
                )
            vars(self)[name] = prices
        for fuel, price in (self.fuel_price_per_gj or {}).items():
            solid = currencies.solid_fuel_price(gj_per_t(mani2005.fuel_burner(fuel).fuel))
            likely = currencies.GAS_PRICE if fuel == GAS else solid
            likely.check(f"fuel_price_per_gj[{fuel!r}]", price, **local)
        for name, in_usd in _IN_USD.items():
            if self.currency != "USD" and self._given(in_usd):
                warn(f"{in_usd} is read as USD. For a price in {self.currency}, give {name}")


def money_of(site: Site) -> Money:
    found: Money = vars(site)["_money"]
    return found


def slips_of(site: Site) -> list[str]:
    """The warnings that the site gave when it was made."""
    return list(vars(site)["_slips"])


def price_usd(site: Site, name: str) -> float:
    """A price in USD, whichever of its two fields gave it; 0 if neither did."""
    own = getattr(site, name)
    return float(getattr(site, _IN_USD[name]) or 0 if own is None else own / money_of(site).per_usd)


def fuel_usd_per_gj(site: Site) -> dict[str, float]:
    rate = money_of(site).per_usd
    own = {fuel: price / rate for fuel, price in (site.fuel_price_per_gj or {}).items()}
    return own or dict(site.fuel_usd_per_gj or {})
