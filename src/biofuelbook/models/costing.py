"""A factored estimate: a chemical plant's capital and yearly costs from a few known items.

All amounts share one currency, and yearly amounts are per year.
"""

from collections.abc import Mapping
from dataclasses import dataclass

from numpy.typing import ArrayLike

from biofuelbook.models._validate import Floats, fraction, non_negative

__all__ = ["CostFactors", "annual_costs", "capital_costs"]


@dataclass(frozen=True, kw_only=True)
class CostFactors:
    """Fractions that give each cost from another. Every name ends with what it multiplies.

    ``upkeep`` is labour, supervision and maintenance together, and ``manufacturing`` is
    the total manufacturing cost.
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
        for name, value in vars(self).items():
            fraction(name, value)
        fraction("royalties, selling and research together", _levies(self), ends="[)")


def _levies(factors: CostFactors) -> Floats:
    return (
        factors.royalties_of_manufacturing
        + factors.selling_of_manufacturing
        + factors.research_of_manufacturing
    )


def capital_costs(equipment_cost: ArrayLike, factors: CostFactors) -> dict[str, Floats]:
    """The ladder from bare equipment to total capital (You et al. 2008, Eqs 1-5), by rung."""
    equipment = non_negative("equipment_cost", equipment_cost)
    contingency = factors.contingency_of_equipment * equipment
    module = equipment + contingency
    auxiliaries = factors.auxiliaries_of_module * module
    fixed = module + auxiliaries
    working = factors.working_of_fixed_capital * fixed
    return {
        "Bare equipment": equipment,
        "Contingency and fees": contingency,
        "Basic module cost": module,
        "Auxiliary facilities": auxiliaries,
        "Fixed capital": fixed,
        "Working capital": working,
        "Total capital": fixed + working,
    }


def annual_costs(
    variable_costs: Mapping[str, Floats],
    labour: ArrayLike,
    fixed_capital: ArrayLike,
    by_product_credit: ArrayLike,
    factors: CostFactors,
) -> dict[str, Floats]:
    """Every yearly cost line and subtotal, as in Table 5 of You et al. (2008).

    Royalties, selling and research are fractions of the manufacturing cost that they are
    part of. With their sum ``f``, that cost is ``(all other costs - credit) / (1 - f)``.
    It is negative if the credit exceeds all other costs, and nothing is then levied on it.
    """
    wages = non_negative("labour", labour)
    capital = non_negative("fixed_capital", fixed_capital)
    credit = non_negative("by_product_credit", by_product_credit)

    supervision = factors.supervision_of_labour * wages
    maintenance = factors.maintenance_of_fixed_capital * capital
    overhead = factors.overhead_of_upkeep * (wages + supervision + maintenance)
    variable = {name: non_negative(name, cost) for name, cost in variable_costs.items()}
    running = {
        "Operating labour": wages,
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
        "By-product credit": credit,
        "Manufacturing cost": manufacturing,
    }
    if taken := sorted(variable.keys() & factored.keys()):
        raise ValueError(f"variable costs cannot be named {taken}: the factors give those lines")
    return variable | factored
