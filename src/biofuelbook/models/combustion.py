"""Complete combustion of a fuel with enough air to give a hot gas of a chosen temperature."""

from dataclasses import dataclass
from functools import partial

import numpy as np
from numpy.polynomial.polynomial import polyint, polyval
from numpy.typing import ArrayLike

from biofuelbook.models._constants import CARBON, HYDROGEN, NITROGEN, OXYGEN, SULPHUR
from biofuelbook.models._fields import Check, optional, store
from biofuelbook.models._roots import root_between
from biofuelbook.models._series import labelled
from biofuelbook.models._unlikely import Usual
from biofuelbook.models._validate import (
    Floats,
    finite,
    first_where,
    fraction,
    non_negative,
    positive,
    within,
)
from biofuelbook.models._warning import warn

__all__ = ["METHANE", "Burner", "Firing", "Fuel", "drying_cost_usd_per_t"]

_MOLAR_MASS = {
    "CO2": CARBON + 2 * OXYGEN,
    "H2O": 2 * HYDROGEN + OXYGEN,
    "O2": 2 * OXYGEN,
    "N2": 2 * NITROGEN,
    "SO2": SULPHUR + 2 * OXYGEN,
    "Ar": 39.95,
}
_DRY_AIR = {"N2": 0.7552, "O2": 0.2314, "Ar": 0.0129, "CO2": 0.0005}  # by mass
# Heat capacities in kJ/(kg K), as cubics in thousands of °C. We fitted them to the NASA
# polynomials that Cantera ships; they stay within 2 % from 0 to 1500 °C.
_HEAT_CAPACITY = {
    "CO2": (0.8245, 0.9710, -0.7015, 0.1951),
    "H2O": (1.8491, 0.3852, 0.4605, -0.2078),
    "O2": (0.8997, 0.3888, -0.2176, 0.0503),
    "N2": (1.0291, 0.1138, 0.1568, -0.0865),
    "SO2": (0.6085, 0.6240, -0.5069, 0.1492),
    "Ar": (0.5203,),
}
_ENTHALPY = {species: 1000 * polyint(cubic) for species, cubic in _HEAT_CAPACITY.items()}
_HOTTEST_C, _REFERENCE_C = 1500, 25
_TOLERANCE_C = 1e-7
_LATENT_KJ_PER_KG = 2442  # at the reference temperature
_FUEL_CP, _WATER_CP, _ASH_CP = 1.5, 4.18, 1.0  # kJ/(kg K)
_ANALYSIS_SLACK = 0.005
_ELEMENTS = ("carbon", "hydrogen", "oxygen", "nitrogen", "sulphur")
_MOST_UNSTATED_ASH = 0.25
# Hydrogen has 142 MJ/kg, and no fuel more.
_HHV = Usual(3, 150, {"kJ/kg": 1e-3, "J/kg": 1e-6}, partial(within, low=0, high=150, ends="(]"))
_AMBIENT_C = Usual(
    -60, 100, {"K": lambda t: t - 273.15}, partial(within, low=-273.15, high=_HOTTEST_C, ends="()")
)
_FUEL_USD_PER_T = Usual(1, 20_000, {"USD/kg": 1000})


@dataclass(frozen=True, kw_only=True)
class Fuel:
    r"""A fuel by its ultimate analysis, in mass fractions of the dry matter.

    The fractions must add up to 1 within 0.005, and are then scaled to do so exactly.

    Attributes:
        carbon: Carbon, in kg/kg.
        hydrogen: Hydrogen, in kg/kg.
        oxygen: Oxygen, in kg/kg.
        nitrogen: Nitrogen, in kg/kg.
        sulphur: Sulphur, in kg/kg.
        ash: Ash, in kg/kg. Leave it out to take it by difference.
        hhv_mj_per_kg: Higher heating value of the dry matter, in MJ/kg.
        moisture: Water, as a fraction of the mass as fired.

    Notes:
        .. math::

            Q_{net} = (1 - M) \, HHV - 2.442 \left( M + 8.94 \, (1 - M) \, H \right)

        This is `net_heat_mj_per_kg`, with moisture M and hydrogen H.

        Valid for a fuel that needs air to burn, on a dry basis that includes its ash.

    References:
        Mani (2005), Section 2.2.
    """

    carbon: Floats
    hydrogen: Floats
    oxygen: Floats = 0.0
    nitrogen: Floats = 0.0
    sulphur: Floats = 0.0
    ash: Floats | None = None
    hhv_mj_per_kg: Floats
    moisture: Floats = 0.0

    def __post_init__(self) -> None:
        checks: dict[str, Check] = {
            **dict.fromkeys(_ELEMENTS, fraction),
            "ash": optional(fraction),
            "hhv_mj_per_kg": _HHV,
            "moisture": partial(fraction, ends="[)"),
        }
        store(self, checks)
        elements = sum(getattr(self, name) for name in _ELEMENTS)
        total = np.maximum(elements, 1) if self.ash is None else elements + self.ash
        if bad := first_where(np.abs(total - 1) > _ANALYSIS_SLACK, total, elements):
            is_ash_free = abs(bad[1] - 1) <= _ANALYSIS_SLACK
            raise ValueError(
                f"the analysis must add up to 100 % within 0.5; got {100 * bad[0]:.2f} %"
                + ". If the elements are on an ash-free basis, multiply each by 1 - ash"
                * is_ash_free
            )
        if self.ash is None and (bad := first_where(1 - elements > _MOST_UNSTATED_ASH, elements)):
            warn(
                f"the analysis leaves {100 * (1 - bad[0]):.0f} % ash by difference, which is "
                "unlikely. Is oxygen left out, or the basis wet? If it is right, give ash"
            )
        if np.any(self.oxygen_needed <= 0):
            raise ValueError(
                f"oxygen must be less than the carbon, hydrogen and sulphur can bind; got "
                f"{np.max(self.oxygen):g}, so this fuel would need no air"
            )

    @property
    def as_fired(self) -> dict[str, Floats]:
        """Mass fractions of the five elements, ash and moisture in the wet fuel."""
        dry = {name: getattr(self, name) for name in _ELEMENTS}
        dry["ash"] = np.maximum(1 - sum(dry.values()), 0) if self.ash is None else self.ash
        total = sum(dry.values())
        wet = np.asarray(self.moisture, dtype=float)[()]
        return {name: x / total * (1 - wet) for name, x in dry.items()} | {"moisture": wet}

    @property
    def _products(self) -> dict[str, Floats]:
        """What a kilogram as fired adds to the air, in kg. Oxygen is negative."""
        x = self.as_fired
        return {
            "CO2": x["carbon"] * _MOLAR_MASS["CO2"] / CARBON,
            "H2O": x["hydrogen"] * _MOLAR_MASS["H2O"] / (2 * HYDROGEN) + x["moisture"],
            "O2": x["oxygen"]
            - OXYGEN
            * (
                2 * x["carbon"] / CARBON
                + x["hydrogen"] / (2 * HYDROGEN)
                + 2 * x["sulphur"] / SULPHUR
            ),
            "N2": x["nitrogen"],
            "SO2": x["sulphur"] * _MOLAR_MASS["SO2"] / SULPHUR,
        }

    @property
    def oxygen_needed(self) -> Floats:
        """Kilograms of oxygen that burn a kilogram as fired."""
        return -self._products["O2"]

    @property
    def stoichiometric_air(self) -> Floats:
        """Kilograms of dry air that just burn a kilogram as fired."""
        return self.oxygen_needed / _DRY_AIR["O2"]

    @property
    def net_heat_mj_per_kg(self) -> Floats:
        """Lower heating value as fired, with all the water leaving as vapour."""
        gross = np.multiply(self.hhv_mj_per_kg, 1 - self.as_fired["moisture"])
        net: Floats = gross - self._products["H2O"] * _LATENT_KJ_PER_KG / 1000
        return net


#: Natural gas, taken as pure methane.
METHANE = Fuel(
    carbon=CARBON / (CARBON + 4 * HYDROGEN),
    hydrogen=4 * HYDROGEN / (CARBON + 4 * HYDROGEN),
    hhv_mj_per_kg=55.51,
)


@dataclass(frozen=True, kw_only=True)
class Firing:
    r"""A burner at work, from `Burner.fire`.

    Attributes:
        fuel_kg_per_h: Fuel as fired.
        air_per_fuel: Kilograms of dry air for a kilogram of that fuel.
        gas_kg_per_s: The hot gas, by species.

    Notes:
        .. math::

            \dot m_{gas} = \dot m_{fuel} \left( 1 - x_{ash} + A (1 + Y) \right)

        Here A is ``air_per_fuel`` and Y the air's humidity.

        Valid for complete combustion, with no ash in the gas.

    References:
        Mani (2005), Section 2.2.
    """

    fuel_kg_per_h: Floats
    air_per_fuel: Floats
    gas_kg_per_s: dict[str, Floats]

    @property
    def mole_fractions(self) -> dict[str, Floats]:
        """The hot gas by volume, wet."""
        moles = {name: mass / _MOLAR_MASS[name] for name, mass in self.gas_kg_per_s.items()}
        return {name: amount / sum(moles.values()) for name, amount in moles.items()}

    @property
    def dry_gas_kg_per_s(self) -> Floats:
        """The hot gas without its water vapour."""
        return sum(mass for name, mass in self.gas_kg_per_s.items() if name != "H2O")

    @property
    def humidity(self) -> Floats:
        """Kilograms of water vapour in a kilogram of dry gas."""
        return self.gas_kg_per_s["H2O"] / self.dry_gas_kg_per_s


def _sensible_kj(masses: dict[str, Floats], low_c: Floats, high_c: Floats) -> Floats:
    return sum(
        mass * (polyval(high_c / 1000, _ENTHALPY[name]) - polyval(low_c / 1000, _ENTHALPY[name]))
        for name, mass in masses.items()
    )


@dataclass(frozen=True)
class Burner:
    r"""A direct-fired burner. All its air, for burning and for dilution, leaves in the hot gas.

    Attributes:
        fuel: What it burns.
        efficiency: Share of the fuel's net heat as fired that is not lost.
        ambient_c: Temperature of the air and the fuel, in °C.
        air_humidity: Kilograms of water in a kilogram of dry air.

    Notes:
        .. math::

            A = \frac{\eta Q_{net} + c_{fuel} (T_a - 25) - \Delta h_{products}}{\Delta h_{air}}

        This is the air for a kilogram of fuel. The products, with their ash, are heated from 25 °C
        to the gas temperature, and the air from the ambient.

        Valid for complete combustion without dissociation, and a gas of up to 1500 °C.

    References:
        Mani (2005), Section 2.2. The heat capacities are our fits to the NASA polynomials in
        Cantera.

    Examples:
        >>> print(Burner(METHANE, efficiency=0.9).fire(255, 11.5).fuel_kg_per_h.round())
        224.0
    """

    fuel: Fuel
    efficiency: Floats = 1.0
    ambient_c: Floats = 20.0
    air_humidity: Floats = 0.008

    def __post_init__(self) -> None:
        checks: dict[str, Check] = {
            "efficiency": partial(fraction, ends="(]"),
            "ambient_c": _AMBIENT_C,
            "air_humidity": partial(fraction, high=0.2),
        }
        store(self, checks)

    @property
    def _air(self) -> dict[str, Floats]:
        return {**_DRY_AIR, "H2O": self.air_humidity}

    def _air_per_fuel(self, gas_c: Floats) -> Floats:
        """The energy balance is linear in the air, so it needs no solver."""
        x = self.fuel.as_fired
        fuel_cp = _FUEL_CP * (1 - x["moisture"]) + _WATER_CP * x["moisture"]
        spare_kj = (
            1000 * self.efficiency * self.fuel.net_heat_mj_per_kg
            + fuel_cp * (self.ambient_c - _REFERENCE_C)
            - _sensible_kj(self.fuel._products, _REFERENCE_C, gas_c)
            - x["ash"] * _ASH_CP * (gas_c - _REFERENCE_C)
        )
        return spare_kj / _sensible_kj(self._air, self.ambient_c, gas_c)

    @property
    def hottest_gas_c(self) -> Floats:
        """The gas temperature with no excess air, or 1500 °C, where the model ends."""

        def spare_air(gas_c: Floats) -> Floats:
            return self._air_per_fuel(gas_c) - self.fuel.stoichiometric_air

        # The air is infinite at the ambient itself. The result errs low, so that `fire` takes it.
        at_end = spare_air(_HOTTEST_C)
        coolest = self.ambient_c + np.full(np.shape(at_end), _TOLERANCE_C)
        found = root_between(spare_air, coolest, _HOTTEST_C, _TOLERANCE_C) - _TOLERANCE_C
        return np.where(at_end >= 0, _HOTTEST_C, np.fmax(found, self.ambient_c))[()]

    @labelled()
    def fire(self, gas_c: ArrayLike, gas_kg_per_s: ArrayLike) -> Firing:
        """The fuel and air that give a hot gas.

        Args:
            gas_c: Its temperature in °C, above the ambient and up to `hottest_gas_c`.
            gas_kg_per_s: Its flow with its water vapour, in kg/s.

        Returns:
            A `Firing`.
        """
        hot_c = finite("gas_c", gas_c)
        if bad := first_where(
            (hot_c <= self.ambient_c) | (hot_c > _HOTTEST_C), hot_c, self.ambient_c
        ):
            raise ValueError(
                f"gas_c must be above the ambient {bad[1]:g} °C and at most {_HOTTEST_C}; "
                f"got {bad[0]:g}"
            )
        air = self._air_per_fuel(hot_c)
        if np.any(is_short := air < self.fuel.stoichiometric_air):
            wanted, most = first_where(is_short, hot_c, self.hottest_gas_c)
            raise ValueError(
                f"gas_c of {wanted:g} °C is out of this fuel's reach: with no excess air it gives "
                f"{most:.0f} °C. Use a drier fuel, a better efficiency or a cooler gas"
            )
        products, humid_air = self.fuel._products, self._air
        per_fuel = {k: products.get(k, 0) + air * humid_air.get(k, 0) for k in _MOLAR_MASS}
        fuel_kg_per_s = positive("gas_kg_per_s", gas_kg_per_s) / sum(per_fuel.values())
        return Firing(
            fuel_kg_per_h=3600 * fuel_kg_per_s,
            air_per_fuel=air,
            gas_kg_per_s={name: mass * fuel_kg_per_s for name, mass in per_fuel.items()},
        )


@labelled()
def drying_cost_usd_per_t(
    fuel_kg_per_h: ArrayLike, fuel_usd_per_t: ArrayLike, water_kg_per_h: ArrayLike
) -> Floats:
    r"""The fuel bill for a tonne of water evaporated.

    Args:
        fuel_kg_per_h: Fuel as fired, in kg/h.
        fuel_usd_per_t: Its price as fired, in USD/t.
        water_kg_per_h: Water evaporated, in kg/h.

    Returns:
        USD for a tonne of water.

    Notes:
        .. math::

            c = p_{fuel} \, \dot m_{fuel} / \dot m_{water}

        Valid for steady running. Capital, labour and the fans' power are left out.

    References:
        Mani (2005), Section 2.4.1.

    Examples:
        >>> drying_cost_usd_per_t(400, 60, 2400)
        10.0
    """
    bill = non_negative("fuel_kg_per_h", fuel_kg_per_h) * _FUEL_USD_PER_T(
        "fuel_usd_per_t", fuel_usd_per_t
    )
    return bill / positive("water_kg_per_h", water_kg_per_h)
