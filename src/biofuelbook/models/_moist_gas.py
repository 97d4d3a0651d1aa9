"""Humid air at one atmosphere, from 0 to 900 °C. Dilute flue gas is treated as air.

Humidity is kg of vapour per kg of dry gas. Enthalpies are in kJ, from dry gas and liquid
water at 0 °C. The dryer's inner loop calls these, so they check nothing.
"""

import numpy as np

from biofuelbook.models._validate import Floats

WATER_CP = 4.186
HOTTEST_C = 900
_PRESSURE_KPA = 101.325
_WATER_OVER_AIR = 0.622  # molar masses
_LATENT_AT_0_C = 2501
# Enthalpy is a T + b T², which follows the true curves within 1 % and inverts exactly.
_AIR_A, _AIR_B = 0.995, 9.35e-5
_VAPOUR_A, _VAPOUR_B = 1.84, 3.0e-4
# Antoine's equation, for kPa and °C.
_ANTOINE_A, _ANTOINE_B, _ANTOINE_C = 16.3872, 3885.70, 230.170


def vapour_enthalpy(t_c: Floats) -> Floats:
    return _LATENT_AT_0_C + (_VAPOUR_A + _VAPOUR_B * t_c) * t_c


def enthalpy(t_c: Floats, humidity: Floats) -> Floats:
    return (_AIR_A + _AIR_B * t_c) * t_c + humidity * vapour_enthalpy(t_c)


def heat_capacity(t_c: Floats, humidity: Floats) -> Floats:
    return _AIR_A + 2 * _AIR_B * t_c + humidity * (_VAPOUR_A + 2 * _VAPOUR_B * t_c)


def temperature_c(gas_enthalpy: Floats, humidity: Floats) -> Floats:
    a, b = _AIR_A + humidity * _VAPOUR_A, _AIR_B + humidity * _VAPOUR_B
    sensible = gas_enthalpy - humidity * _LATENT_AT_0_C
    t_c: Floats = 2 * sensible / (a + (a * a + 4 * b * sensible) ** 0.5)
    return t_c


def _vapour_kpa(humidity: Floats) -> Floats:
    return _PRESSURE_KPA * humidity / (_WATER_OVER_AIR + humidity)


def relative_humidity(t_c: Floats, humidity: Floats) -> Floats:
    return _vapour_kpa(humidity) / np.exp(_ANTOINE_A - _ANTOINE_B / (t_c + _ANTOINE_C))


def density_kg_per_m3(t_c: Floats, humidity: Floats) -> Floats:
    dry = 1.293 * 273.15 / (t_c + 273.15)
    return dry * (1 + humidity) / (1 + humidity / _WATER_OVER_AIR)


def viscosity_pa_s(t_c: Floats) -> Floats:
    """Sutherland's law for air."""
    kelvin = t_c + 273.15
    viscosity: Floats = 1.458e-6 * kelvin**1.5 / (kelvin + 110.4)
    return viscosity


def cooled_humidity(gas_enthalpy: Floats, humidity: Floats, t_c: Floats) -> Floats:
    """The humidity once water at ``t_c`` has brought the gas to ``t_c`` by evaporating."""
    liquid = WATER_CP * t_c
    return (gas_enthalpy - enthalpy(t_c, 0) - humidity * liquid) / (vapour_enthalpy(t_c) - liquid)


def wet_bulb_c(gas_enthalpy: Floats, humidity: Floats, guess_c: Floats, steps: int) -> Floats:
    """The adiabatic saturation temperature, by Newton's method on the dew point."""
    t_c = guess_c
    for _ in range(steps):
        cooled = np.maximum(cooled_humidity(gas_enthalpy, humidity, t_c), 1e-4)
        shifted = _ANTOINE_B / (_ANTOINE_A - np.log(_vapour_kpa(cooled)))
        dew_per_humidity = (
            shifted**2 / _ANTOINE_B * _WATER_OVER_AIR / (cooled * (_WATER_OVER_AIR + cooled))
        )
        slope = (
            dew_per_humidity * heat_capacity(t_c, cooled) / (vapour_enthalpy(t_c) - WATER_CP * t_c)
        )
        t_c = t_c + (shifted - _ANTOINE_C - t_c) / (1 + slope)
    return t_c
