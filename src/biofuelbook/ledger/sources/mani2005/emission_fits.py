"""The emission factors that the thesis must have used, found from its Tables 5.6 to 5.9."""

from biofuelbook.ledger.records import Inference, Lookup
from biofuelbook.studies.inputs import Inputs
from biofuelbook.studies.mani2005 import factors
from biofuelbook.studies.mani2005.inventories import dry_t_per_h
from biofuelbook.studies.mani2005.scenarios import DIESEL, FUEL, KWH

SHARE_TABLES = {"Pellets": "table-5-7", "Coal": "table-5-8", "Gas": "table-5-9"}


def _total(published: Lookup, scenario: str, pollutant: str) -> float:
    return published(f"table-5-6: {pollutant}, {scenario}")


def _per_unit(
    inputs: Inputs, published: Lookup, source: str, scenario: str, pollutant: str
) -> float:
    """A source's share of a total, over its activity."""
    is_diesel = source.startswith("Diesel")
    column = source if is_diesel else "Flue gas" if source.endswith("flue") else "Fuel production"
    share = published(f"{SHARE_TABLES[scenario]}: {pollutant}, {column}") / 100
    return (
        share
        * _total(published, scenario, pollutant)
        / inputs.values("scenarios", scenario)[DIESEL if is_diesel else FUEL]
    )


def _factor(source: str, scenario: str, pollutant: str) -> Inference:
    unit = "L" if source.startswith("Diesel") else "kg"
    return Inference(
        factors.constant_name(source, pollutant),
        f"{source}, {pollutant}, in kg/{unit}",
        lambda inputs, published: _per_unit(inputs, published, source, scenario, pollutant),
    )


def _diesel_kg_per_l(inputs: Inputs, pollutant: str) -> float:
    def part(source: str) -> float:
        if pollutant in factors.FITTED[source][1]:
            return inputs.inferred(factors.constant_name(source, pollutant))
        return factors.printed(inputs)[source].get(pollutant, 0)

    return part("Diesel production") + part("Diesel use")


def _from_wet_sawdust(inputs: Inputs, published: Lookup, pollutant: str) -> float:
    """What diesel and electricity leave of that scenario's total, per kg of its fuel."""
    plant, grid = inputs.values("scenarios", "Wet sawdust"), factors.printed(inputs)["Electricity"]
    others = plant[DIESEL] * _diesel_kg_per_l(inputs, pollutant) + plant[KWH] * grid.get(
        pollutant, 0
    )
    return (_total(published, "Wet sawdust", pollutant) - others) / plant[FUEL]


def _princeton_kwh(inputs: Inputs, published: Lookup) -> float:
    diesel = inputs.inferred("emission_princeton_diesel_l_per_t") * _diesel_kg_per_l(inputs, "CO2")
    return (_total(published, "Princeton", "CO2") - diesel) / factors.printed(inputs)[
        "Electricity"
    ]["CO2"]


def _terpene(name: str, scenario: str) -> Inference:
    return Inference(
        name,
        f"Terpene ({scenario.lower()}), in kg/t for each dry t/h of feed",
        lambda inputs, published: (
            _total(published, scenario, "Terpene") / dry_t_per_h(inputs, scenario)
        ),
    )


INFERENCES = (
    *(
        _factor(source, scenario, p)
        for source, (scenario, ps) in factors.FITTED.items()
        for p in ps
    ),
    Inference(
        "emission_gas_m3_per_kg",
        "Volume of natural gas, in m³/kg",
        lambda inputs, published: (
            _per_unit(inputs, published, "Gas flue", "Gas", "CO2")
            / factors.gas_flue(inputs, 1)["CO2"]
        ),
    ),
    Inference(
        "emission_sawdust_pm",
        "Sawdust flue, PM, in kg/kg",
        lambda inputs, published: _from_wet_sawdust(inputs, published, "PM"),
    ),
    Inference(
        "emission_sawdust_benzene",
        "Sawdust flue, Benzene, in kg per dry kg",
        lambda inputs, published: (
            _from_wet_sawdust(inputs, published, "Benzene")
            / (1 - inputs.values("firing", "Sawdust")["Moisture (% wet basis)"] / 100)
        ),
    ),
    _terpene("emission_terpene", "Coal"),
    _terpene("emission_terpene_undried", "No dryer"),
    Inference(
        "emission_princeton_diesel_l_per_t",
        "Diesel in Princeton's inventory, in L/t",
        lambda inputs, published: (
            _total(published, "Princeton", "CH4") / _diesel_kg_per_l(inputs, "CH4")
        ),
    ),
    Inference(
        "emission_princeton_kwh_per_t",
        "Electricity in Princeton's inventory, in kWh/t",
        _princeton_kwh,
    ),
)
