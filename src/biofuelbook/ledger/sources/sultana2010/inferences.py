"""Constants that Sultana et al. (2010) leave unprinted, found from the published results."""

import numpy as np

from biofuelbook.ledger.records import Inference, Lookup
from biofuelbook.studies.inputs import Inputs
from biofuelbook.studies.sultana2010 import plants
from biofuelbook.studies.sultana2010.inputs import CASES, costed_sizes

AVERAGE, MAXIMUM, MINIMUM = range(3)


_CAPITAL_SWING = "figure-6: Swing with capital cost (USD/t)"


def _listed(published: Lookup, row: str, *cases: int) -> float:
    """A line of Table 6. Columns that cost the same plant repeat it, and are all used up."""
    return float(np.mean([published(f"table-6: {row}, {CASES[case]}") for case in cases]))


def _swing(published: Lookup, cost: str) -> float:
    """Moving a cost from -50 % to +50 % moves the total by all of that cost."""
    low, high = (published(f"figure-6: Total with {cost} cost {sign}50 % (USD/t)") for sign in "−+")
    return high - low


def _transport_line(inputs: Inputs, published: Lookup) -> list[float]:
    hauls = np.asarray(plants.with_printed_areas(inputs).haul_km(costed_sizes(inputs)))
    costs = [_listed(published, "Transport", case) for case in (AVERAGE, MAXIMUM)]
    return list(np.polyfit(hauls[[AVERAGE, MAXIMUM]], costs, 1))


def _fixed_and_variable(row: str) -> tuple[Inference, Inference]:
    """Two sizes split a cost into a yearly sum and a rate per tonne."""

    def line(inputs: Inputs, published: Lookup) -> list[float]:
        costs = [_listed(published, row, AVERAGE, MAXIMUM), _listed(published, row, MINIMUM)]
        return list(np.polyfit(1 / costed_sizes(inputs)[[AVERAGE, MINIMUM]], costs, 1))

    name = row.lower()
    return (
        Inference(f"{name}_usd_per_y", f"{row}, fixed part in USD/y", lambda *a: line(*a)[0]),
        Inference(f"{name}_usd_per_t", f"{row}, variable part in USD/t", lambda *a: line(*a)[1]),
    )


def _stated(inputs: Inputs, line: str, case: int) -> float:
    plant = plants.one_case(plants.stated_plant(inputs))
    return float(plant.costs_usd_per_t(costed_sizes(inputs)[case])[line])


def _left_over(inputs: Inputs, published: Lookup, case: int) -> float:
    """What a printed total leaves for capital, tax and insurance."""
    fitted, size = inputs.inferred, costed_sizes(inputs)[case]
    haul = plants.one_case(plants.with_printed_areas(inputs), CASES[case]).haul_km(size)
    transport = fitted("loading_usd_per_t") + fitted("haul_usd_per_t_km") * float(haul)
    known = (
        fitted("field_in_total_usd_per_t")
        + fitted("transport_share_in_total") * transport
        + fitted("maintenance_ratio") * _stated(inputs, "Maintenance", case)
        + sum(fitted(f"{name}_usd_per_y") for name in ("staff", "energy", "consumables")) / size
        + sum(fitted(f"{name}_usd_per_t") for name in ("energy", "consumables"))
    )
    return float(_listed(published, "Total", case) - known)


def _tax_share(inputs: Inputs, published: Lookup) -> float:
    ratio = (_left_over(inputs, published, AVERAGE) - published(_CAPITAL_SWING)) / _stated(
        inputs, "Tax and insurance", AVERAGE
    )
    return ratio * inputs.values("economics")["tax_and_insurance"] / 100


def _unlisted_usd(inputs: Inputs, capital_usd_per_t: float, case: int) -> float:
    rate = plants.stated_plant(inputs).finance.capital_charge_rate
    missing = capital_usd_per_t - _stated(inputs, "Capital", case)
    return float(missing * costed_sizes(inputs)[case] / rate)


def _unlisted_exponent(inputs: Inputs, published: Lookup) -> float:
    ratio = (
        inputs.inferred("tax_and_insurance_share")
        * 100
        / inputs.values("economics")["tax_and_insurance"]
    )
    capital = _left_over(inputs, published, MINIMUM) - ratio * _stated(
        inputs, "Tax and insurance", MINIMUM
    )
    growth = inputs.inferred("unlisted_capital_usd") / _unlisted_usd(inputs, capital, MINIMUM)
    sizes = costed_sizes(inputs)
    # Printed cents leave its second decimal open.
    return round(float(np.log(growth) / np.log(sizes[AVERAGE] / sizes[MINIMUM])), 1)


INFERENCES = (
    Inference(
        "field_as_listed_usd_per_t",
        "Field cost as listed, in USD/t",
        lambda _, published: _listed(published, "Field", AVERAGE, MAXIMUM, MINIMUM),
    ),
    Inference(
        "field_in_total_usd_per_t",
        "Field cost inside the total, in USD/t",
        lambda _, published: _swing(published, "field"),
    ),
    Inference("loading_usd_per_t", "Loading, in USD/t", lambda *a: _transport_line(*a)[1]),
    Inference("haul_usd_per_t_km", "Trucking, in USD/t per km", lambda *a: _transport_line(*a)[0]),
    Inference(
        "transport_share_in_total",
        "Share of the listed transport that is inside the total",
        lambda _, published: (
            _swing(published, "transport") / _listed(published, "Transport", AVERAGE)
        ),
    ),
    Inference(
        "staff_usd_per_y",
        "Staff, in USD/y",
        lambda inputs, published: (
            _listed(published, "Staff", AVERAGE, MAXIMUM) * costed_sizes(inputs)[AVERAGE]
        ),
    ),
    *_fixed_and_variable("Energy"),
    *_fixed_and_variable("Consumables"),
    Inference(
        "maintenance_ratio",
        "Maintenance, as a share of what the printed inputs give",
        lambda inputs, published: (
            _listed(published, "Maintenance", MAXIMUM) / _stated(inputs, "Maintenance", MAXIMUM)
        ),
    ),
    Inference(
        "unlisted_capital_usd",
        "Buildings and other unlisted capital at 150,000 t/y, in USD",
        lambda inputs, published: _unlisted_usd(inputs, published(_CAPITAL_SWING), AVERAGE),
    ),
    Inference(
        "tax_and_insurance_share",
        "The remainder (perhaps tax and insurance), as a yearly share of the installed equipment",
        _tax_share,
    ),
    Inference(
        "unlisted_capital_exponent",
        "Scale factor of the unlisted capital, to one decimal",
        _unlisted_exponent,
    ),
)
