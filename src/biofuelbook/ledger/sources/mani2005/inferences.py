"""Constants that Mani (2005) leaves unprinted, found from the published results."""

import numpy as np

from biofuelbook.ledger.records import Inference, Lookup
from biofuelbook.ledger.sources.mani2005.comparisons.drying import OUTLET_DB
from biofuelbook.ledger.sources.mani2005.comparisons.emissions import SHARE_TABLES
from biofuelbook.studies.inputs import Inputs
from biofuelbook.studies.mani2005 import (
    burner,
    dryer_runs,
    factors,
    pelleting,
    plant_costs,
    scenarios,
)
from biofuelbook.studies.mani2005.inputs import DIESEL, FUEL, KWH, SCREENS
from biofuelbook.studies.mani2005.inventories import dry_t_per_h


def _sawdust_density(inputs: Inputs, published: Lookup) -> float:
    """To the nearest ten: the program's output grid makes the outlet move in small steps."""
    run = dryer_runs.single_pass(1000, inputs=inputs).dried_to(published(OUTLET_DB))
    return round(dryer_runs.density_kg_per_m3(run.residence_s, inputs), -1)


_DRYING = (
    Inference(
        "burner_gas_kg_per_s",
        "Hot gas from the burner, in kg/s",
        lambda inputs, published: (
            published("table-2-5: Fuel (kg/h), Coal")
            * burner.burn_as_run(inputs, "Coal")["gas"]
            / 3600
        ),
    ),
    Inference(
        "sawdust_density_kg_per_m3",
        "Particle density that the single pass program needs, in kg/m³",
        _sawdust_density,
    ),
)


def _light_load(screen: str) -> Inference:
    grind = f"Corn stover, {screen}"

    def density(inputs: Inputs, published: Lookup) -> float:
        """Kawakita's line is linear in the missing point's P/C, so 1/b gives it directly."""
        data = pelleting.pressed(grind, inputs)
        light = pelleting.pressure_mpa(inputs.values("pelleter")["light_load_n"], inputs)
        known = np.array(data.pressure_mpa) / (1 - data.bulk_density / np.array(data.density))
        slope, intercept = np.linalg.pinv(np.vander([light, *data.pressure_mpa], 2))
        weights = (
            intercept - published(f"table-4-4: 1/b (MPa), {screen}, Corn stover, 12 %") * slope
        )
        return float(data.bulk_density / (1 + light * weights[0] / (weights[1:] @ known)))

    return Inference(
        pelleting.light_load_constant(grind), f"{grind}: density at 500 N, in kg/m³", density
    )


_DENSIFYING = tuple(map(_light_load, SCREENS))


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
        is_exhaust = source == "Diesel use"
        known = factors.diesel_exhaust(inputs) if is_exhaust else factors.printed(inputs)[source]
        return known.get(pollutant, 0)

    return part("Diesel production") + part("Diesel use")


def _from_sawdust(inputs: Inputs, published: Lookup, scenario: str, pollutant: str) -> float:
    """What diesel and electricity leave of that scenario's total, per kg of its fuel."""
    plant, grid = inputs.values("scenarios", scenario), factors.printed(inputs)["Electricity"]
    others = plant[DIESEL] * _diesel_kg_per_l(inputs, pollutant) + plant[KWH] * grid.get(
        pollutant, 0
    )
    return (_total(published, scenario, pollutant) - others) / plant[FUEL]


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


_EMISSIONS = (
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
        lambda inputs, published: _from_sawdust(inputs, published, "Wet sawdust", "PM"),
    ),
    Inference(
        "emission_sawdust_benzene",
        "Sawdust flue, Benzene, in kg per dry kg",
        lambda inputs, published: (
            _from_sawdust(inputs, published, "Wet sawdust", "Benzene")
            / (1 - inputs.values("firing", "Sawdust")["Moisture (% wet basis)"] / 100)
        ),
    ),
    Inference(
        "emission_dry_sawdust_benzene",
        "Dry sawdust flue, Benzene, in kg/kg",
        lambda inputs, published: _from_sawdust(inputs, published, "Dry sawdust", "Benzene"),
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


def _heating_value(name: str, what: str, line: str, scenario: str, row: str) -> Inference:
    return Inference(
        name,
        f"Heating value of {what}",
        lambda inputs, published: (
            published(f"table-5-5: {line}, {scenario}") / inputs.values("scenarios", scenario)[row]
        ),
    )


def _operating(name: str, meaning: str, item: str) -> Inference:
    return Inference(
        name,
        meaning,
        lambda inputs, published: (
            published(f"table-vii-2: {item}, Operating")
            / plant_costs.operating_usd_per_y(inputs, item)
        ),
    )


_ASSESSMENT = (
    *(
        _heating_value(
            scenarios.heat_constant(name), f"{name.lower()}, in MJ/kg", "Fuel", name, FUEL
        )
        for name in ("Pellets", "Wet sawdust", "Dry sawdust", "Gas")
    ),
    _heating_value("energy_diesel_mj_per_l", "diesel, in MJ/L", "Diesel", "Pellets", DIESEL),
    *_EMISSIONS,
    _operating("cost_staff", "People on duty at any hour", "Labour"),
    _operating("cost_motor_load", "Load on a motor, as a share of its standard rating", "Dryer"),
)


def _cost_gaps(inputs: Inputs, published: Lookup) -> np.ndarray:
    """Within the threshold, the three cheap fuels' cost flows are linear in their two gaps."""
    cheap = ("Coal", "Wet sawdust", "Dry sawdust")
    equal = inputs.values("net-flows", "Equal")
    flows = [3 * published(f"table-5-11: {f}, Cost") - 2 * equal[f] for f in cheap]
    # Each of them beats the two expensive fuels outright.
    leads = (4 * np.array(flows) - 2) * inputs.values("criteria", "Threshold")["Cost"]
    return np.asarray(np.linalg.lstsq([[1, 1], [-2, 1], [1, -2]], leads)[0])


_FUEL_CHOICE = (
    Inference(
        "ranking_wet_sawdust_usd_per_t",
        "Cost with wet sawdust over that with coal, in USD/t",
        lambda *a: _cost_gaps(*a)[0],
    ),
    Inference(
        "ranking_dry_sawdust_usd_per_t",
        "Cost with dry sawdust over that with coal, in USD/t",
        lambda *a: _cost_gaps(*a)[1],
    ),
)

INFERENCES = (*_DRYING, *_DENSIFYING, *_ASSESSMENT, *_FUEL_CHOICE)
