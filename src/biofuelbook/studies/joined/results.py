"""Design a site's plant, and say what it costs, earns and emits."""

import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from math import isclose

import pandas as pd

from biofuelbook.models import cashflow, promethee
from biofuelbook.models._fields import single
from biofuelbook.models._unlikely import held_back
from biofuelbook.models._validate import positive
from biofuelbook.models._warning import RangeWarning, warn
from biofuelbook.models.emissions import Inventory
from biofuelbook.models.pellet_plant import PelletPlant, optimum
from biofuelbook.studies import mani2005, outside
from biofuelbook.studies.joined import emissions, feedstock, heat
from biofuelbook.studies.joined.cautions import HIGH_RETURN, on_crew, on_dryer, on_inputs, on_size
from biofuelbook.studies.joined.emissions import SCENARIO_OF
from biofuelbook.studies.joined.money import FULL_TIME_H_PER_Y, PAPER_YEAR, PRICES, Likely
from biofuelbook.studies.joined.plant import (
    BUILDINGS,
    cost_model,
    paid_hour_usd,
    staffing,
)
from biofuelbook.studies.joined.site import GAS, OWN_FEEDSTOCK, Site, money_of, slips_of

_THESIS = mani2005.INPUTS
_CAPACITY = Likely(600, 60_000, 3e6, {"thousand t/y": 1e3, "t/h": 6840, "kg/y": 1e-3})
# `design` has judged the size in the planner's terms, so the cost model need not do so again.
_quietly = partial(warnings.catch_warnings, action="ignore", category=RangeWarning)


def _signed(value: float, decimals: int) -> str:
    return f"{value:z,.{decimals}f}".replace("-", "\N{MINUS SIGN}")


def _tonnes(t_per_y: float) -> str:
    rounded = round(t_per_y, -2) if t_per_y >= 10_000 else float(f"{t_per_y:.3g}")
    return f"{rounded:,.10g} t/y"


def _return(flows: pd.Series) -> str:
    if flows.max() <= 0:
        return "none: a loss every year"
    try:
        return f"{_signed(100 * cashflow.irr(flows), 1)} %"
    except cashflow.NoUniqueIRRError:
        return "no single rate"


@dataclass(frozen=True, kw_only=True)
class Design:
    """Our estimate of a plant for a site and a dryer fuel. ``print`` shows it with its cautions.

    Amounts are for a dry tonne of pellets, unless a name says ``sold``. Money is of ``cost_year``,
    in USD if its name says so and otherwise in ``currency``. There is no income tax.

    Attributes:
        plant: The cost model in USD, for any other size.
        capacity_t_per_y: The given size, or else the cheapest.
        cost_usd_per_t: Its levelised cost.
        cost_usd_per_gj: The same, by the pellets' higher heating value.
        dryer_gj_per_t: The dryer's fuel, by its higher heating value.
        energy_mj_per_t: All fuel, diesel and electricity.
        inventory: Emissions from the roadside to the plant's gate.
        impacts: Their four impacts, with the trace metals of coal.
        cautions: Limits on the size, unlikely inputs, lacking data, and models out of range.
        fuel: What the dryer burns.
        staff: Full-time posts of 2080 hours a year.
        is_on_limit: Whether a search ended on a limit, so that a cheaper plant may lie beyond it.
        currency: The site's currency.
        cost_year: The year of all money.
        exchange_rate_per_usd: What one USD buys of the currency.
        pellet_moisture: Water in a sold tonne, as a fraction of it.
        price_per_sold_t: The site's selling price, if it has one.
        exceeds_supply: Whether the given size needs more residue than is on offer.
    """

    plant: PelletPlant
    capacity_t_per_y: float
    cost_usd_per_t: float
    cost_usd_per_gj: float
    dryer_gj_per_t: float
    energy_mj_per_t: float
    inventory: Inventory
    impacts: pd.Series
    cautions: tuple[str, ...]
    fuel: str = GAS
    staff: float | None = None
    is_on_limit: bool = False
    currency: str = "USD"
    cost_year: int = PAPER_YEAR
    exchange_rate_per_usd: float = 1.0
    pellet_moisture: float = 0.0
    price_per_sold_t: float | None = None
    exceeds_supply: bool = False

    @property
    def investment_usd(self) -> float:
        """Installed equipment, vehicles and buildings, with no working capital or interest."""
        with _quietly():
            return float(self.plant.investment_usd(self.capacity_t_per_y))

    @property
    def investment(self) -> float:
        """The same in the site's currency."""
        return self.investment_usd * self.exchange_rate_per_usd

    @property
    def sold_t_per_y(self) -> float:
        """The capacity in tonnes as sold."""
        return self.capacity_t_per_y / (1 - self.pellet_moisture)

    @property
    def feedstock_wet_t_per_y(self) -> float:
        """All that is bought and hauled, with any that is burnt."""
        return self.capacity_t_per_y * float(self.plant.straw_t_per_t)

    @property
    def cost_per_dry_t(self) -> float:
        """The levelised cost in the site's currency."""
        return self.cost_usd_per_t * self.exchange_rate_per_usd

    @property
    def cost_per_sold_t(self) -> float:
        """The same for a tonne with its water. It is the price at which the NPV is zero."""
        return self.cost_per_dry_t * (1 - self.pellet_moisture)

    @property
    def cost_per_gj(self) -> float:
        """The same by the higher heating value."""
        return self.cost_usd_per_gj * self.exchange_rate_per_usd

    @property
    def costs_per_sold_t(self) -> pd.Series:
        """The parts of `cost_per_sold_t`."""
        with _quietly():
            usd = pd.Series(self.plant.costs_usd_per_t(self.capacity_t_per_y), dtype=float)
        return usd.rename({"Field": "Feedstock"}) * self._per_sold_t_from_usd

    @property
    def _per_sold_t_from_usd(self) -> float:
        return self.exchange_rate_per_usd * (1 - self.pellet_moisture)

    @property
    def investment_range_usd(self) -> tuple[float, float]:
        """What the announced costs of other projects suggest, widened to hold our own estimate.

        The ratios of `outside.ratio_range` set whole projects against a model with next to no
        buildings, so they multiply our investment without its buildings.
        """
        plant, ours = self.plant, self.investment_usd
        buildings = (
            i.cost(self.capacity_t_per_y) for i in plant.other_capital if i.name == BUILDINGS
        )
        bare = ours - float(sum(buildings))
        is_crop = plant.fixed_haul_km is None
        low, high = outside.ratio_range("Pellet plant capital" if is_crop else "Wood plant capital")
        return min(low * bare, ours), max(high * bare, ours)

    @property
    def investment_range(self) -> tuple[float, float]:
        """The same in the site's currency."""
        low, high = self.investment_range_usd
        return low * self.exchange_rate_per_usd, high * self.exchange_rate_per_usd

    @property
    def cost_range_per_sold_t(self) -> tuple[float, float]:
        """The lowest and highest `cost_per_sold_t` that the outside evidence suggests.

        It spans two tests. One multiplies all but the feedstock and its haul, which are the
        planner's own, by `outside.ratio_range` for the cost of pellets. The other puts the ends of
        `investment_range` into the capital charge. It is no confidence interval. The low end leans
        optimistic: it rests on a case with low wages, and the site's own wage is already counted.
        """
        parts, ours = self.costs_per_sold_t, self.cost_per_sold_t
        making = ours - parts["Feedstock"] - parts["Transport"]
        changes = [making * (ratio - 1) for ratio in outside.ratio_range("Pellet cost")]
        changes += [parts["Capital"] * (end / self.investment - 1) for end in self.investment_range]
        return float(ours + min(changes)), float(ours + max(changes))

    def cash_flows(self, price_per_sold_t: float | None = None) -> pd.Series:
        """Each year's cash in the site's currency, at this selling price or else the site's.

        Year 0 is the last of construction. The price is that of year 1, and rises with inflation.
        """
        rate, price = self.exchange_rate_per_usd, self.price_per_sold_t
        if price_per_sold_t is not None:
            name = "price_per_sold_t"
            price = PRICES[name].check(name, price_per_sold_t, self.currency, rate)
        if price is None:
            raise ValueError(f"give price_per_sold_t in {self.currency}, here or in the Site")
        with _quietly():
            usd = self.plant.cash_flows_usd(
                self.capacity_t_per_y, price / self._per_sold_t_from_usd
            )
        return pd.Series(usd, dtype=float).rename_axis("Year") * rate

    def npv(self, price_per_sold_t: float | None = None) -> float:
        """The net present value of `cash_flows` in year 0, in the site's currency."""
        flows, rate = self.cash_flows(price_per_sold_t), self.plant.finance.discount_rate
        return float(cashflow.npv(rate, flows) * (1 + rate) ** -flows.index[0])

    def irr(self, price_per_sold_t: float | None = None) -> float:
        """The internal rate of return of `cash_flows`, as a fraction a year, with inflation.

        Raises:
            NoUniqueIRRError: If the price does not even cover the running costs.
        """
        flows = self.cash_flows(price_per_sold_t)
        if flows.max() <= 0:
            raise cashflow.NoUniqueIRRError(
                "there is no internal rate of return: at this price the plant loses money in every "
                f"year. It earns its discount rate at {self.cost_per_sold_t:.0f} {self.currency} "
                "for a sold tonne"
            )
        return cashflow.irr(flows)

    def summary(self) -> pd.DataFrame:
        """The main results as text, each with its unit, for ``show_table``."""
        unit, size = self.currency, self.capacity_t_per_y

        def millions(*amounts: float) -> str:
            shown = (_signed(amount / 1e6, 1 if abs(amount) > 1e6 else 2) for amount in amounts)
            return f"{' to '.join(shown)} million {unit}"

        low, high = self.cost_range_per_sold_t
        with _quietly():
            haul_km = self.plant.haul_km(size)
        rows = {
            "Money": f"{unit} of {self.cost_year}",
            "Dryer fuel": self.fuel,
            "Size, dry": _tonnes(size)
            + ", on a limit" * self.is_on_limit
            + ", more than the supply allows" * self.exceeds_supply,
            "Size, as sold": _tonnes(self.sold_t_per_y),
            "Feedstock, wet": _tonnes(self.feedstock_wet_t_per_y),
            "Mean haul": f"{haul_km:.0f} km",
            **({} if self.staff is None else {"Staff": f"{self.staff:.0f} full-time"}),
            "Investment": millions(self.investment),
            "Range of investment": millions(*self.investment_range),
            "Cost, dry": f"{self.cost_per_dry_t:,.0f} {unit}/t",
            "Cost, as sold": f"{self.cost_per_sold_t:,.0f} {unit}/t",
            "Range of cost, as sold": f"{low:,.0f} to {high:,.0f} {unit}/t",
            "Cost per GJ of pellets": f"{self.cost_per_gj:,.1f} {unit}/GJ",
        }
        if self.price_per_sold_t is not None:
            rows["Selling price"] = f"{self.price_per_sold_t:,.0f} {unit}/t"
            rows["Net present value"] = millions(self.npv())
            flows = self.cash_flows()
            rows["Internal rate of return"] = _return(flows)
            flows[flows.index <= 0] *= self.investment_range[1] / self.investment
            rows["Return at the highest investment"] = _return(flows)
        rows["Climate, dry"] = f"{self.impacts['Climate']:.0f} kg CO₂e/t"
        rows["Cautions"] = str(len(self.cautions))
        return pd.DataFrame({"Our estimate": rows})

    def __str__(self) -> str:
        table = self.summary().to_string(header=False)
        return "\n".join([table, *(f"- {caution}" for caution in self.cautions)])


def _largest_t_per_y(site: Site, plant: PelletPlant) -> float:
    """The output that takes all the residue on offer."""
    dry_t_per_t = float(plant.straw_t_per_t) * (1 - site.moisture)
    return (site.supply_dry_t_per_y or float("inf")) / dry_t_per_t


def _best_size(site: Site, plant: PelletPlant, cautions: list[str]) -> tuple[float, bool]:
    """The cheapest size, and whether it is on a limit."""
    (low, high), supplied = site.sizes_t_per_y, _largest_t_per_y(site, plant)
    if supplied <= low:
        raise ValueError(
            f"supply_dry_t_per_y of {site.supply_dry_t_per_y:g} makes {supplied:,.0f} t/y, which "
            f"must be above the smallest of sizes_t_per_y, {low:,.0f}. Lower that, or give a size"
        )
    size = float(optimum(plant, low, min(high, supplied)).capacity_t_per_y)
    wider = "so it is no optimum. Widen sizes_t_per_y, or give capacity_t_per_y."
    limits = {
        low: f"The best size is on the lower limit of the search, {wider}",
        high: f"The best size is on the upper limit of the search, {wider}",
        supplied: "The best size is on the limit of the supply: it takes all the residue on offer.",
    }
    reached = [text for limit, text in limits.items() if isclose(size, limit, rel_tol=1e-4)]
    if not reached:
        # The last machine to be filled makes a dip, though the cost still falls beyond the limit.
        beyond = min(2 * high, supplied)
        further = optimum(plant, high, beyond).cost_usd_per_t if beyond > high else float("inf")
        if further < plant.cost_usd_per_t(size):
            reached = [f"A cheaper plant lies beyond the upper limit of the search, {wider}"]
    cautions[:0] = reached
    return size, bool(reached)


def design(
    site: Site,
    fuel: str | None = None,
    *,
    capacity_t_per_y: float | None = None,
    warming: str = "current",
) -> Design:
    """Estimate the site's plant at one size, or at the size that costs least.

    Args:
        site: The region, its feedstock and its prices.
        fuel: The dryer's, one of ``site.fuels``. None is gas if it has a price, or else the first.
            The feedstock's own name stands for ``OWN_FEEDSTOCK``.
        capacity_t_per_y: Dry tonnes of pellets a year. None searches ``site.sizes_t_per_y``.
        warming: The potentials behind CO2e: ``"current"`` for those of the IPCC's sixth report,
            over 100 years, or ``"thesis"`` for its older ones, which also count NOx.
    """
    fuels = site.fuels
    if fuel is None:
        fuel = GAS if GAS in fuels else next(iter(fuels), OWN_FEEDSTOCK)
    if str(fuel).capitalize() == site.feedstock and fuel not in mani2005.FUELS:
        fuel = OWN_FEEDSTOCK
    if fuel not in fuels:
        cure = {OWN_FEEDSTOCK: ". To burn this crop, give its analysis"}
        cure |= dict.fromkeys(mani2005.FUELS, ". Give it a price in fuel_price_per_gj")
        raise ValueError(f"fuel must be one of {list(fuels)}; got {fuel!r}{cure.get(fuel, '')}")
    if warming not in ("current", "thesis"):
        raise ValueError(f"warming must be 'current' or 'thesis'; got {warming!r}")
    size = capacity_t_per_y
    with held_back() as of_size:
        if size is not None:
            size = _CAPACITY.check("capacity_t_per_y", single(positive)("capacity_t_per_y", size))
    slips = slips_of(site) + of_size
    # The inner models would repeat a slip under their own names, and guess at other units.
    try:
        with held_back() as inner:
            found = _design(site, fuel, size, warming)
    except ValueError as error:
        if not slips:
            raise
        cause = str(error).partition(". If that")[0]
        raise ValueError(f"{'. '.join(slips)}. With that, the design fails: {cause}") from None
    for text in of_size if slips else inner:
        warn(text)
    doubts = [f"{text.rstrip('.')}." for text in slips or inner]
    if site.price_per_sold_t is not None and cashflow.npv(HIGH_RETURN, found.cash_flows()) > 0:
        doubts.append(
            f"A return above {100 * HIGH_RETURN:.0f} % is unusually high. Check that every price "
            f"is in {site.currency}, and in the unit that its name gives."
        )
    first = int(found.exceeds_supply or found.is_on_limit)
    return replace(found, cautions=(*found.cautions[:first], *doubts, *found.cautions[first:]))


def _design(site: Site, fuel: str, given_t_per_y: float | None, warming: str) -> Design:
    size, money, is_on_limit, exceeds_supply = given_t_per_y, money_of(site), False, False
    cautions = [*on_inputs(site), *money.cautions]
    dryer, steam, outside_range = heat.fires(site, fuel, cautions)
    staff = staffing(site, size)
    plant = cost_model(site, dryer, steam, staff, cautions)
    if size is None:
        size, is_on_limit = _best_size(site, plant, cautions)
    elif size > (supplied := _largest_t_per_y(site, plant)) * (1 + 1e-9):
        exceeds_supply = True
        cautions.insert(
            0,
            f"The residue on offer is enough for only {supplied:,.0f} t/y. The cost and the return "
            "hold only if you find the rest at the same price.",
        )
    cautions += on_size(site, size, staff, given_t_per_y is None)
    cautions += on_crew(site, plant, size, staff)

    with _quietly():
        cost, payroll = float(plant.cost_usd_per_t(size)), float(plant.payroll_usd_per_y(size))
    kwh = float(plant.electricity_kwh_per_t)
    diesel_l = emissions.diesel_l(site, plant, size)
    inventory = emissions.inventory(site, dryer, steam, kwh, diesel_l, cautions)
    diesel_mj = diesel_l * _THESIS.inferred("energy_diesel_mj_per_l")
    sold = (
        heat.dried_moisture()
        if site.is_crop
        else mani2005.fuel_burner("Wood pellets").fuel.moisture
    )
    post_usd = paid_hour_usd(site) * FULL_TIME_H_PER_Y
    return Design(
        plant=plant,
        capacity_t_per_y=size,
        cost_usd_per_t=cost,
        cost_usd_per_gj=cost / feedstock.heating_value_gj_per_t(site),
        dryer_gj_per_t=dryer.gj,
        energy_mj_per_t=1000 * (dryer.gj + steam.gj) + 3.6 * kwh + diesel_mj,
        inventory=inventory,
        impacts=emissions.impacts(inventory, (dryer, steam), warming),
        cautions=(*cautions, *on_dryer(outside_range)),
        fuel=fuel,
        staff=payroll / post_usd if post_usd else None,
        is_on_limit=is_on_limit,
        currency=money.currency,
        cost_year=money.year,
        exchange_rate_per_usd=money.per_usd,
        pellet_moisture=feedstock.given_or(site.pellet_moisture, min(float(sold), site.moisture)),
        price_per_sold_t=site.price_per_sold_t,
        exceeds_supply=exceeds_supply,
    )


def rank_fuels(
    designs: Mapping[str, Design], criteria: Sequence[promethee.Criterion] | None = None
) -> promethee.Ranking:
    """Rank a `design` for each fuel, by name, on the thesis' criteria or on changed ones.

    Cost is in USD for a dry tonne. We assume that a plant's own feedstock has the quality score of
    wet sawdust.
    """
    if unknown := designs.keys() - SCENARIO_OF.keys():
        raise ValueError(f"designs must be named after {tuple(SCENARIO_OF)}; got {sorted(unknown)}")
    chosen = mani2005.criteria() if criteria is None else criteria
    quality = _THESIS.values("fuel-quality")
    rows = {
        fuel: {
            "Energy": found.energy_mj_per_t,
            **found.impacts.to_dict(),
            "Cost": found.cost_usd_per_t,
            # A fuel that is never burnt cannot soil the pellets.
            "Quality": quality[SCENARIO_OF[fuel]] * (found.dryer_gj_per_t > 0),
        }
        for fuel, found in designs.items()
    }
    return promethee.rank(pd.DataFrame(rows).T[[c.name for c in chosen]], chosen)
