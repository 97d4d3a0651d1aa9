"""The dryer's differential equations, handed to scipy: a yardstick for accuracy and for speed.

It shares the model's correlations, and none of its integration.
"""

import numpy as np
from scipy.integrate import solve_ivp

from biofuelbook.models import _moist_gas as gas
from biofuelbook.models._dryer_step import State, Stepper
from biofuelbook.models.dryer import Dryer


def outlet(
    dryer: Dryer, gas_c: float, flow: float, humidity: float, rtol: float
) -> tuple[float, list[float]]:
    """Outlet gas temperature and moistures, for a gas that stays below saturation."""
    feeds = list(dryer.feeds.values())
    n = len(feeds)

    def slopes(_: float, y: np.ndarray, stepper: Stepper) -> list[float]:
        t_c, vapour, *rest = y.tolist()
        moistures, feed_c = rest[:n], rest[n:]
        wet_bulb = gas.wet_bulb_c(gas.enthalpy(t_c, vapour), vapour, 55.0, steps=3)
        rates = stepper.rates(State(t_c, vapour, wet_bulb, 0.0, moistures, feed_c, []))
        steam = gas.vapour_enthalpy(t_c)
        drying, warming, heat_kw, water = [], [], rates.loss_kw, 0.0
        for i, feed in enumerate(feeds):
            transfer = rates.transfer_kw_per_k[i]
            surplus = max(moistures[i] - rates.equilibrium_db[i], 0)
            kinetic = feed.dry_kg_per_s * rates.drying_per_s[i] * rates.seconds[i] * surplus
            evaporated = min(
                kinetic, transfer * (t_c - wet_bulb) / (steam - gas.WATER_CP * wet_bulb)
            )
            received = transfer * (t_c - feed_c[i])
            capacity = feed.dry_kg_per_s * (feed.dry_cp_kj_per_kg_k + gas.WATER_CP * moistures[i])
            drying.append(-evaporated / feed.dry_kg_per_s)
            warming.append((received - evaporated * (steam - gas.WATER_CP * feed_c[i])) / capacity)
            heat_kw, water = heat_kw + received, water + evaporated
        return [-heat_kw / flow / gas.heat_capacity(t_c, vapour), water / flow, *drying, *warming]

    y = [gas_c, humidity, *(f.moisture_db for f in feeds), *(f.inlet_c for f in feeds)]
    for passage in dryer.drum._passages:
        stepper = Stepper(dryer.drum, passage, feeds, flow)
        span = (0, dryer.drum.length_m)
        y = solve_ivp(slopes, span, y, "LSODA", args=(stepper,), rtol=rtol, atol=rtol / 100).y[
            :, -1
        ]
    return y[0], list(y[2 : 2 + n])
