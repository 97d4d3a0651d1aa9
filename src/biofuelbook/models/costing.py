"""A factored estimate: a chemical plant's capital and yearly costs from a few known items.

All amounts share one currency, and yearly amounts are per year.
"""

from collections.abc import Mapping
from dataclasses import dataclass, fields

from numpy.typing import ArrayLike

from biofuelbook.models._fields import each, store
from biofuelbook.models._series import labelled
from biofuelbook.models._validate import Floats, fraction, non_negative

__all__ = ["CostFactors", "annual_costs", "capital_costs"]


@dataclass(frozen=True, kw_only=True)
class CostFactors:
    r"""Fractions that give each cost from another. Every name ends with what it multiplies.

    ``upkeep`` is labour, supervision and maintenance together, and ``manufacturing`` is
    the total manufacturing cost.

    Attributes:
        contingency_of_equipment: Contingency and fees.
        auxiliaries_of_module: Auxiliary facilities.
        working_of_fixed_capital: Working capital.
        supervision_of_labour: Supervisory and clerical pay.
        laboratory_of_labour: Laboratory charges.
        maintenance_of_fixed_capital: Maintenance and repairs, a year.
        supplies_of_maintenance: Operating supplies.
        overhead_of_upkeep: Overhead, packaging and storage.
        local_taxes_of_fixed_capital: Local taxes, a year.
        insurance_of_fixed_capital: Insurance, a year.
        depreciation_of_fixed_capital: Straight-line depreciation, a year.
        administration_of_overhead: Administration.
        royalties_of_manufacturing: Patents and royalties.
        selling_of_manufacturing: Distribution and selling.
        research_of_manufacturing: Research and development.
        income_tax_of_profit: Income tax.

    Notes:
        .. math::

            C_a = f_{a \text{ of } b} \, C_b

        Valid for fractions from 0 to 1. The three of the manufacturing cost must add up to less
        than 1.

    References:
        You et al. (2008), Tables 4 and 5.
    """

    contingency_of_equipment: Floats
    auxiliaries_of_module: Floats
    working_of_fixed_capital: Floats
    supervision_of_labour: Floats
    laboratory_of_labour: Floats
    maintenance_of_fixed_capital: Floats
    supplies_of_maintenance: Floats
    overhead_of_upkeep: Floats
    local_taxes_of_fixed_capital: Floats
    insurance_of_fixed_capital: Floats
    depreciation_of_fixed_capital: Floats
    administration_of_overhead: Floats
    royalties_of_manufacturing: Floats
    selling_of_manufacturing: Floats
    research_of_manufacturing: Floats
    income_tax_of_profit: Floats

    def __post_init__(self) -> None:
        store(self, {field.name: fraction for field in fields(self)})
        fraction("royalties, selling and research together", _levies(self), ends="[)")


def _levies(factors: CostFactors) -> Floats:
    return (
        factors.royalties_of_manufacturing
        + factors.selling_of_manufacturing
        + factors.research_of_manufacturing
    )


@labelled()
def capital_costs(equipment_cost: ArrayLike, factors: CostFactors) -> dict[str, Floats]:
    r"""The mark-ups that lead from bare equipment to total capital.

    Args:
        equipment_cost: Bare cost of all equipment, in any currency.
        factors: The fractions for contingency, auxiliaries and working capital.

    Returns:
        Each amount by name, in that currency, from ``Bare equipment`` to ``Total capital``.

    Notes:
        .. math::

            C_\text{fixed} = C_\text{bare} (1 + f_c)(1 + f_a), \qquad
            C_\text{total} = C_\text{fixed} (1 + f_w)

        Valid for a first estimate of a chemical plant on a new site.

    References:
        You et al. (2008), Eqs 1-5 and Table 4.
    """
    equipment = non_negative("equipment_cost", equipment_cost)
    contingency = factors.contingency_of_equipment * equipment
    module = equipment + contingency
    auxiliaries = factors.auxiliaries_of_module * module
    fixed = module + auxiliaries
    working = factors.working_of_fixed_capital * fixed
    return {
        "Bare equipment": 1.0 * equipment,  # a copy, so that the caller's array stays its own
        "Contingency and fees": contingency,
        "Basic module cost": module,
        "Auxiliary facilities": auxiliaries,
        "Fixed capital": fixed,
        "Working capital": working,
        "Total capital": fixed + working,
    }


@labelled(named=["variable_costs"])
def annual_costs(
    variable_costs: Mapping[str, Floats],
    labour: ArrayLike,
    fixed_capital: ArrayLike,
    by_product_credit: ArrayLike,
    factors: CostFactors,
) -> dict[str, Floats]:
    r"""Every yearly cost line and subtotal.

    Args:
        variable_costs: Raw materials, utilities and the like by name, in one currency a year.
        labour: Operators' wages a year.
        fixed_capital: As from `capital_costs`.
        by_product_credit: Income from by-products a year.
        factors: The fractions that give all other lines.

    Returns:
        Each line by name, in that currency a year, ending with ``Manufacturing cost``.

    Notes:
        .. math::

            C_M = \frac{C_\text{other} - \text{credit}}{1 - f}

        Royalties, selling and research are fractions of the manufacturing cost that they are part
        of, and f is their sum. That cost is negative if the credit exceeds all other costs, and
        nothing is then levied on it.

        Valid for amounts of zero or more, in a year at full capacity.

    References:
        You et al. (2008), Table 5.
    """
    wages = non_negative("labour", labour)
    capital = non_negative("fixed_capital", fixed_capital)
    credit = non_negative("by_product_credit", by_product_credit)

    supervision = factors.supervision_of_labour * wages
    maintenance = factors.maintenance_of_fixed_capital * capital
    overhead = factors.overhead_of_upkeep * (wages + supervision + maintenance)
    variable: dict[str, Floats] = each(non_negative, "{key}")("variable_costs", variable_costs)
    running = {
        "Operating labour": 1.0 * wages,  # a copy
        "Supervision": supervision,
        "Maintenance": maintenance,
        "Operating supplies": factors.supplies_of_maintenance * maintenance,
        "Laboratory": factors.laboratory_of_labour * wages,
    }
    indirect = {
        "Overhead": overhead,
        "Local taxes": factors.local_taxes_of_fixed_capital * capital,
        "Insurance": factors.insurance_of_fixed_capital * capital,
    }
    depreciation = factors.depreciation_of_fixed_capital * capital
    administration = factors.administration_of_overhead * overhead

    direct = sum([*variable.values(), *running.values()])
    net = direct + sum(indirect.values()) + depreciation + administration - credit
    levied_on = net * (net > 0) / (1 - _levies(factors))
    royalties = factors.royalties_of_manufacturing * levied_on
    general = {
        "Administration": administration,
        "Distribution and selling": factors.selling_of_manufacturing * levied_on,
        "Research": factors.research_of_manufacturing * levied_on,
    }
    manufacturing = net + _levies(factors) * levied_on
    factored = {
        **running,
        "Royalties": royalties,
        "Direct costs": direct + royalties,
        **indirect,
        "Indirect costs": sum(indirect.values()),
        "Depreciation": depreciation,
        **general,
        "General expenses": sum(general.values()),
        "Production cost": manufacturing + credit,
        "By-product credit": 1.0 * credit,
        "Manufacturing cost": manufacturing,
    }
    if taken := sorted(variable.keys() & factored.keys()):
        raise ValueError(f"variable costs cannot be named {taken}: the factors give those lines")
    return variable | factored
