"""Costs and returns of a plant that makes biodiesel and glycerine from oil and methanol."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from biofuelbook.models._constants import CARBON, HYDROGEN, OXYGEN
from biofuelbook.models._fields import Check, each, parts, store
from biofuelbook.models._series import aligned, labelled, with_labels
from biofuelbook.models._unlikely import Usual
from biofuelbook.models._validate import (
    Array,
    Floats,
    count,
    first_where,
    fraction,
    non_negative,
    positive,
    within,
)
from biofuelbook.models.costing import CostFactors, annual_costs, capital_costs
from biofuelbook.models.scaling import CostCurve, Equipment

__all__ = [
    "Appraisal",
    "Plant",
    "appraise",
    "cash_flows",
    "price_per_litre",
    "stoichiometric_yields",
]

_KG_PER_T = 1000
_PRICE = Usual(5, 20_000, {"USD/kg": _KG_PER_T})
_DENSITY = Usual(0.5, 1.5, {"kg/m³": 1e-3}, partial(within, low=0, high=2, ends="(]"))
_PLANT_FIELDS: dict[str, Check] = {
    "capacity_t_per_y": Usual(200, 1e7, {"thousand t/y": 1e3, "kg/y": 1e-3}, positive),
    # Esters weigh a little more than the oil that they come from.
    "biodiesel_yield": partial(fraction, high=1.1, ends="(]"),
    "glycerine_yield": fraction,
    "methanol_t_per_t": fraction,
    "biodiesel_price_usd_per_t": _PRICE,
    "oil_price_usd_per_t": _PRICE,
    "glycerine_price_usd_per_t": _PRICE,
    "methanol_price_usd_per_t": _PRICE,
    "other_costs_usd_per_t": each(non_negative),
    "equipment": parts,
}


@dataclass(frozen=True, kw_only=True)
class Plant:
    r"""A biodiesel plant and its prices. ``studies.you2008.plant()`` gives a filled-in one.

    Attributes:
        capacity_t_per_y: Biodiesel made in a year.
        biodiesel_yield: Tonnes of biodiesel per tonne of oil, at most 1.1.
        glycerine_yield: Tonnes of saleable glycerine per tonne of oil.
        methanol_t_per_t: Methanol bought per tonne of biodiesel.
        biodiesel_price_usd_per_t: Selling price.
        oil_price_usd_per_t: Delivered price of the oil.
        glycerine_price_usd_per_t: Selling price of the glycerine.
        methanol_price_usd_per_t: Delivered price of methanol.
        other_costs_usd_per_t: Catalyst, utilities and the like, per tonne of biodiesel.
        equipment: Items with costs in USD and capacities in tonnes of biodiesel a year.
        labour: Operators' wages in USD a year, against capacity.
        factors: The factors for all remaining costs, and the tax rate.

    Notes:
        .. math::

            m_\text{oil} = Q / y_b, \qquad m_\text{glycerine} = y_g \, m_\text{oil}

        Q is the capacity, and each y is a yield. `appraise` turns these masses into costs.

        Valid for alkali-catalysed plants that run at full capacity. The source costs 8000 to
        100,000 t/y; other sizes rest on the exponents of ``equipment`` and ``labour``.

    References:
        You et al. (2008), Tables 3 to 5.
    """

    capacity_t_per_y: Floats
    biodiesel_yield: Floats
    glycerine_yield: Floats
    methanol_t_per_t: Floats
    biodiesel_price_usd_per_t: Floats
    oil_price_usd_per_t: Floats
    glycerine_price_usd_per_t: Floats
    methanol_price_usd_per_t: Floats
    other_costs_usd_per_t: Mapping[str, Floats]
    equipment: Sequence[Equipment]
    labour: CostCurve
    factors: CostFactors

    def __post_init__(self) -> None:
        store(self, _PLANT_FIELDS)

    @property
    @labelled()
    def oil_t_per_y(self) -> Floats:
        """Oil bought in a year."""
        return self.capacity_t_per_y / self.biodiesel_yield

    @property
    @labelled()
    def variable_costs_usd_per_y(self) -> dict[str, Floats]:
        """The costs that grow in step with output, by name."""
        per_tonne = {"Methanol": self.methanol_t_per_t * self.methanol_price_usd_per_t}
        costs = {"Oil": self.oil_t_per_y * self.oil_price_usd_per_t}
        for name, cost in [*per_tonne.items(), *self.other_costs_usd_per_t.items()]:
            costs[name] = costs.get(name, 0) + non_negative(name, cost) * self.capacity_t_per_y
        return costs

    @property
    @labelled()
    def glycerine_credit_usd_per_y(self) -> Floats:
        """Income from glycerine."""
        return self.oil_t_per_y * self.glycerine_yield * self.glycerine_price_usd_per_t

    def escalated(self, ratio: Floats) -> "Plant":
        """This plant with every price but biodiesel's multiplied by a ratio of cost indices.

        Args:
            ratio: The later cost index over the earlier one.

        Returns:
            A new plant. This one is unchanged.
        """
        given, index = aligned({"the plant": self, "ratio": ratio})
        factor = positive("ratio", given["ratio"])

        def raised(price: Floats) -> Any:
            return with_labels(price * factor, index)  # the new plant keeps the labels

        return replace(
            self,
            oil_price_usd_per_t=raised(self.oil_price_usd_per_t),
            glycerine_price_usd_per_t=raised(self.glycerine_price_usd_per_t),
            methanol_price_usd_per_t=raised(self.methanol_price_usd_per_t),
            other_costs_usd_per_t={k: raised(v) for k, v in self.other_costs_usd_per_t.items()},
            equipment=tuple(replace(e, base_cost=raised(e.base_cost)) for e in self.equipment),
            labour=replace(self.labour, base_cost=raised(self.labour.base_cost)),
        )


@dataclass(frozen=True, kw_only=True)
class Appraisal:
    r"""One year of a plant, from `appraise`.

    Attributes:
        capital_usd: The subtotals of `costing.capital_costs`.
        costs_usd_per_y: The lines of `costing.annual_costs`.
        revenue_usd_per_y: Sales of biodiesel.
        profit_usd_per_y: Revenue less manufacturing cost, before tax.
        net_profit_usd_per_y: Profit after tax (NNP). A loss earns no refund.
        after_tax_return: Net profit over total capital (ARR), as a fraction.
        break_even_usd_per_t: The biodiesel price at which profit is zero.

    Notes:
        .. math::

            \text{ARR} = \text{NNP} / C_\text{total}

        Total capital includes the working capital.

        Valid for a year at full capacity, while the plant is still being depreciated.

    References:
        You et al. (2008), Table 5.
    """

    capital_usd: dict[str, Floats]
    costs_usd_per_y: dict[str, Floats]
    revenue_usd_per_y: Floats
    profit_usd_per_y: Floats
    net_profit_usd_per_y: Floats
    after_tax_return: Floats
    break_even_usd_per_t: Floats


def _after_tax(profit: Floats, factors: CostFactors) -> Floats:
    return profit - factors.income_tax_of_profit * np.maximum(profit, 0)


def appraise(plant: Plant) -> Appraisal:
    r"""Capital, yearly costs, profit, return and break-even price of a plant.

    Two things differ from Table 5 of You et al. (2008), which halves a loss by a negative
    tax and takes depreciation off the return a second time.

    Args:
        plant: The plant and its prices.

    Returns:
        An `Appraisal`, in USD. Its numbers are arrays if any field of the plant has several values.

    Notes:
        .. math::

            P = p \, Q - C_M, \qquad \text{NNP} = P - \tau \max(P, 0)

            \text{ARR} = \text{NNP} / C_\text{total}, \qquad p_\text{break-even} = C_M / Q

        Q is the capacity, p the price of biodiesel, :math:`C_M` the manufacturing cost of
        `costing.annual_costs`, and :math:`\tau` the tax rate.

        Valid for a first estimate of a year at full capacity and constant prices.

    References:
        You et al. (2008), Tables 4 and 5.
    """
    return Appraisal(**_year(plant))


@labelled()
def _year(plant: Plant) -> dict[str, Any]:
    size = plant.capacity_t_per_y
    equipment = positive("equipment cost", sum(item.cost(size) for item in plant.equipment))
    capital = capital_costs(equipment, plant.factors)
    costs = annual_costs(
        plant.variable_costs_usd_per_y,
        plant.labour.cost(size),
        capital["Fixed capital"],
        plant.glycerine_credit_usd_per_y,
        plant.factors,
    )
    revenue = size * plant.biodiesel_price_usd_per_t
    profit = revenue - costs["Manufacturing cost"]
    net_profit = _after_tax(profit, plant.factors)
    return {
        "capital_usd": capital,
        "costs_usd_per_y": costs,
        "revenue_usd_per_y": revenue,
        "profit_usd_per_y": profit,
        "net_profit_usd_per_y": net_profit,
        "after_tax_return": net_profit / capital["Total capital"],
        "break_even_usd_per_t": costs["Manufacturing cost"] / size,
    }


@labelled()
def cash_flows(plant: Plant, life_y: int = 10) -> Array:
    r"""Cash after tax in USD, for year 0 and each year of the plant's life, at constant prices.

    All capital is spent in year 0, and working capital comes back in the last year.
    Depreciation lowers the tax until the fixed capital is written off. Nothing is salvaged,
    and losses are not carried forward. Years run along the last axis.

    Args:
        plant: The plant and its prices.
        life_y: Years of operation, a whole number.

    Returns:
        An array of ``life_y + 1`` amounts in USD. A plant that holds arrays gives a row for each
        case, in the order of its `appraise`.

    Notes:
        .. math::

            F_0 = -C_\text{total}, \qquad F_t = T_t - \tau \max(T_t, 0) + D_t

        :math:`D_t` is the depreciation of year t, :math:`T_t` the profit after it, and :math:`\tau`
        the tax rate.

        Valid for a plant that is built in one year and runs at full capacity from the next.

    References:
        The yearly amounts follow You et al. (2008), Table 5. The paper has no cash flow, so the
        timing is ours.
    """
    year = appraise(plant)
    yearly_write_off = year.costs_usd_per_y["Depreciation"]
    book_value = year.capital_usd["Fixed capital"]
    flows = [-year.capital_usd["Total capital"]]
    for _ in range(count("life_y", life_y)):
        write_off = np.minimum(yearly_write_off, book_value)
        book_value = book_value - write_off
        taxable = year.profit_usd_per_y + yearly_write_off - write_off
        flows.append(_after_tax(taxable, plant.factors) + write_off)
    flows[-1] = flows[-1] + year.capital_usd["Working capital"]
    return np.stack(np.broadcast_arrays(*flows), axis=-1)


@labelled()
def price_per_litre(
    price_usd_per_t: Floats, density_kg_per_l: Floats, currency_per_usd: Floats = 1.0
) -> Floats:
    r"""A price per tonne as a price per litre, in USD or in another currency.

    Args:
        price_usd_per_t: Price of a tonne.
        density_kg_per_l: Density of the fuel.
        currency_per_usd: Units of the other currency for one USD.

    Returns:
        The price of a litre, in that currency.

    Notes:
        .. math::

            p_\text{L} = p_\text{t} \, \rho \, x / 1000

        Valid for densities above 0 and up to 2 kg/L.

    References:
        You et al. (2008), footnote of Table 3.

    Examples:
        >>> round(price_per_litre(678, 0.85), 3)
        0.576
    """
    density = _DENSITY("density_kg_per_l", density_kg_per_l)
    rate = positive("currency_per_usd", currency_per_usd)
    return non_negative("price_usd_per_t", price_usd_per_t) * density / _KG_PER_T * rate


@labelled()
def stoichiometric_yields(carbon_atoms: Floats = 18, double_bonds: Floats = 2) -> dict[str, Any]:
    r"""Tonnes of methanol used, and of esters and pure glycerol made, per tonne of oil.

    The default fatty acid is linoleic acid, the main one in soybean oil.

    Args:
        carbon_atoms: Carbon atoms in the mean fatty acid.
        double_bonds: Its double bonds between carbon atoms.

    Returns:
        ``methanol``, ``biodiesel`` and ``glycerol``, each in t per t of oil.

    Notes:
        .. math::

            \text{triglyceride} + 3\,\mathrm{CH_3OH} \rightarrow
            3\,\text{methyl ester} + \mathrm{C_3H_8O_3}

        Valid for a pure triglyceride that reacts completely, with at most one double bond for two
        carbon atoms. A real plant makes less.

    References:
        You et al. (2008), introduction, for the reaction. The masses follow from atomic weights.

    Examples:
        >>> {name: round(mass, 3) for name, mass in stoichiometric_yields().items()}
        {'methanol': 0.109, 'biodiesel': 1.005, 'glycerol': 0.105}
    """
    carbons = positive("carbon_atoms", carbon_atoms)
    bonds = non_negative("double_bonds", double_bonds)
    if bad := first_where(bonds > carbons // 2, bonds, carbons // 2):
        raise ValueError(f"double_bonds must be at least 0 and at most {bad[1]:g}; got {bad[0]:g}")
    acid = carbons * CARBON + 2 * (carbons - bonds) * HYDROGEN + 2 * OXYGEN
    water = 2 * HYDROGEN + OXYGEN
    methanol = CARBON + 4 * HYDROGEN + OXYGEN
    glycerol = 3 * CARBON + 8 * HYDROGEN + 3 * OXYGEN
    oil = glycerol + 3 * (acid - water)
    return {
        "methanol": 3 * methanol / oil,
        "biodiesel": 3 * (acid + methanol - water) / oil,
        "glycerol": glycerol / oil,
    }
