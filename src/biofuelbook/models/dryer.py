"""A co-current rotary dryer in steady plug flow, with any number of passes and feed fractions.

Moisture is on a dry basis (db): kilograms of water on a kilogram of dry matter. The model
leaves out radiation, heat of sorption, and conduction between passes.
"""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from biofuelbook.models import _moist_gas as gas
from biofuelbook.models._dryer_step import Feed, State, Stepper
from biofuelbook.models._roots import root_between
from biofuelbook.models._series import aligned, labelled
from biofuelbook.models._validate import (
    Array,
    Floats,
    count,
    first_where,
    fraction,
    positive,
    within,
)
from biofuelbook.models._warning import RangeWarning, warn
from biofuelbook.models.cascade import DRAG_RANGE, Drum
from biofuelbook.models.combustion import Burner, Firing

__all__ = ["Dryer", "Drying", "Feed", "RangeWarning"]

_TRANSFER_RANGE_KG_PER_M2_H = (4000, 8000)
# Wood and forage hold free water above about this moisture.
_FREE_WATER_DB = 0.3
_COOLEST_INLET_C = 40
_CHARRING_C = 200
_THICKEST_M = 0.01
_ADSORBED_DB = 0.02


@dataclass(frozen=True, kw_only=True)
class Drying:
    r"""Profiles along a dryer. The first axis starts at the inlet, so ``[-1]`` is the outlet.

    Attributes:
        position_m: Distance travelled, through all passes.
        gas_c: Gas temperature.
        humidity: Kilograms of vapour in a kilogram of dry gas.
        shell_loss_kw: Heat lost so far.
        moisture_db: Moisture of each feed fraction.
        feed_c: Temperature of each feed fraction.
        residence_s: Time that each fraction has spent so far.
        product_db: Moisture of all fractions together, at the outlet.
        water_kg_per_h: Water evaporated in the whole dryer.
        cautions: Where a correlation was outside its range, or the feed outside the physics.

    Notes:
        .. math::

            \dot m_{water} = \sum_i \dot m_i \left( M_{i,in} - M_{i,out} \right)

        Valid for a run without ``cautions``. With any, read the profiles as a rough guide.

    References:
        Mani (2005), Section 2.3.1.
    """

    position_m: Array
    gas_c: Array
    humidity: Array
    shell_loss_kw: Array
    moisture_db: dict[str, Array]
    feed_c: dict[str, Array]
    residence_s: dict[str, Array]
    product_db: Floats
    water_kg_per_h: Floats
    cautions: tuple[str, ...]


@dataclass(frozen=True)
class Dryer:
    r"""A drum and its feed fractions. ``studies.mani2005`` has two filled-in ones.

    Any number in the drum, the feeds or the gas may be an array, to solve many cases at once.

    Attributes:
        drum: The passes and their speed.
        feeds: The fractions, by name.
        steps: The grid of each pass; the error falls with its square.

    Notes:
        .. math::

            G \, dY = -\sum_i \dot m_i \, dM_i

            G \, dh_g = -\sum_i \dot m_i \, dh_i - dQ_{shell}

            h_v = 0.423 \, (G / A)^{0.8}

        Here G is the dry gas in kg/s, Y its humidity and A the area of a pass. The heat transfer
        coefficient is in kW/(m³ K).

        Valid for 4000 to 8000 kg/(m² h) of gas, particles up to 10 mm, and a feed that stays above
        0 °C, below 100 °C while wet and below 200 °C when dry.

    References:
        Mani (2005), Section 2.3. The heat transfer is Myklestad's, as cited there in Eq 2.26.
    """

    drum: Drum
    feeds: Mapping[str, Feed]
    steps: int = 40

    def __post_init__(self) -> None:
        count("steps", self.steps)
        vars(self)["feeds"] = dict(self.feeds)
        parts = {"drum": self.drum, "feeds": list(self.feeds.values())}
        vars(self)["_labels"] = aligned(parts)[1]
        if not self.feeds:
            raise ValueError("feeds must hold at least one fraction; got none")

    @labelled()
    def dry(self, gas_c: ArrayLike, dry_gas_kg_per_s: ArrayLike, humidity: ArrayLike) -> Drying:
        """Solve for a given inlet gas. Each caution is also issued as a `RangeWarning`.

        Args:
            gas_c: Inlet temperature in °C.
            dry_gas_kg_per_s: Flow without its water vapour, in kg/s.
            humidity: Kilograms of vapour in a kilogram of dry gas.

        Returns:
            A `Drying`.
        """
        return _warned(self._dry(gas_c, dry_gas_kg_per_s, humidity))

    @labelled()
    def fired(
        self, burner: Burner, gas_c: ArrayLike, gas_kg_per_s: ArrayLike
    ) -> tuple[Firing, Drying]:
        """Solve with this flow of wet gas from a burner, whose water goes into the dryer too.

        Args:
            burner: What makes the gas.
            gas_c: Inlet temperature in °C.
            gas_kg_per_s: Flow with its water vapour, in kg/s.

        Returns:
            The burner's `Firing` and the `Drying`.
        """
        firing, drying = self._fired(burner, gas_c, gas_kg_per_s)
        return firing, _warned(drying)

    @labelled()
    def inlet_c_for(self, target_db: ArrayLike, burner: Burner, gas_kg_per_s: ArrayLike) -> Floats:
        """The inlet temperature that dries the product to a target. `fired` then gives the fuel.

        Args:
            target_db: The product's moisture, in kg on a kg of dry matter.
            burner: What makes the gas.
            gas_kg_per_s: Flow with its water vapour, in kg/s.

        Returns:
            The temperature in °C, within 0.001.
        """
        target = fraction("target_db", target_db, 0, 10, ends="(]")

        def excess(gas_c: Floats) -> Floats:
            return self._fired(burner, gas_c, gas_kg_per_s)[1].product_db - target

        hottest = np.minimum(burner.hottest_gas_c, gas.HOTTEST_C)
        coolest = np.maximum(_COOLEST_INLET_C, burner.ambient_c + 1)
        low, high, above, below = np.broadcast_arrays(
            coolest, hottest, excess(coolest), excess(hottest)
        )
        for is_missed, gas_c, miss in ((below > 0, high, below), (above < 0, low, above)):
            if bad := first_where(is_missed, target, gas_c, miss + target):
                raise ValueError(
                    f"target_db of {bad[0]:g} is out of reach: at the limit of {bad[1]:.0f} °C the "
                    f"product leaves at {bad[2]:.3g}. Change the gas flow, the feed or the drum"
                )
        return root_between(excess, low, high, tolerance=1e-3)

    def _fired(
        self, burner: Burner, gas_c: ArrayLike, gas_kg_per_s: ArrayLike
    ) -> tuple[Firing, Drying]:
        firing = burner.fire(gas_c, gas_kg_per_s)
        return firing, self._dry(gas_c, firing.dry_gas_kg_per_s, firing.humidity)

    def _inlet(self, gas_c: ArrayLike, humidity: ArrayLike) -> State:
        t_c = within("gas_c", gas_c, 10, gas.HOTTEST_C)
        vapour = fraction("humidity", humidity)
        if bad := first_where(gas.relative_humidity(t_c, vapour) > 1, vapour, t_c):
            raise ValueError(f"humidity of {bad[0]:g} is more than gas at {bad[1]:g} °C can hold")
        wet_bulb_c = gas.wet_bulb_c(
            gas.enthalpy(t_c, vapour), vapour, np.minimum(t_c / 2, 60), steps=8
        )
        feeds = self.feeds.values()
        moistures, feed_c = [f.moisture_db for f in feeds], [f.inlet_c for f in feeds]
        return State(t_c, vapour, wet_bulb_c, 0.0, moistures, feed_c, [0.0] * len(feeds))

    def _dry(self, gas_c: ArrayLike, dry_gas_kg_per_s: ArrayLike, humidity: ArrayLike) -> Drying:
        flow, feeds = positive("dry_gas_kg_per_s", dry_gas_kg_per_s), list(self.feeds.values())
        states, positions = [self._inlet(gas_c, humidity)], [0.0 * self.drum.length_m]
        # Steps are shortest at the start of a pass, where everything changes fastest.
        shares = np.diff(np.linspace(0, 1, int(self.steps) + 1) ** 2).tolist()
        with np.errstate(all="ignore"):  # a failure is reported below
            for passage in self.drum._passages:
                stepper = Stepper(self.drum, passage, feeds, flow)
                for share in shares:
                    states.append(stepper.step(states[-1], share * self.drum.length_m))
                    positions.append(positions[-1] + share * self.drum.length_m)
        shape = np.shape(states[-1].gas_c)

        def profile(values: list[Floats]) -> Array:
            return np.array(
                [np.broadcast_to(v, shape) for v in values] if shape else values, dtype=float
            )

        def by_fraction(name: str) -> dict[str, Array]:
            return {
                key: profile([getattr(s, name)[i] for s in states])
                for i, key in enumerate(self.feeds)
            }

        gas_profile, moistures, feed_c = (
            profile([s.gas_c for s in states]),
            by_fraction("moisture_db"),
            by_fraction("feed_c"),
        )
        _require_sound(gas_profile, moistures, feed_c)
        left = sum(feed.dry_kg_per_s * moistures[key][-1] for key, feed in self.feeds.items())
        return Drying(
            position_m=profile(positions),
            gas_c=gas_profile,
            humidity=profile([s.humidity for s in states]),
            shell_loss_kw=profile([s.shell_loss_kw for s in states]),
            moisture_db=moistures,
            feed_c=feed_c,
            residence_s=by_fraction("residence_s"),
            product_db=left / sum(feed.dry_kg_per_s for feed in feeds),
            water_kg_per_h=3600 * (sum(f.dry_kg_per_s * f.moisture_db for f in feeds) - left),
            cautions=tuple(
                self._range_cautions(flow, states[0])
                + self._feed_cautions(states[-1], moistures, feed_c)
            ),
        )

    def _range_cautions(self, flow: Floats, inlet: State) -> list[str]:
        found = []
        for number, passage in enumerate(self.drum._passages, start=1):
            flux = flow / passage.area_m2
            ranges: dict[str, tuple[Floats, float, float, str]] = {
                "The heat transfer correlation": (
                    3600 * flux,
                    *_TRANSFER_RANGE_KG_PER_M2_H,
                    "kg/(m² h)",
                )
            }
            for name, feed in self.feeds.items():
                reynolds = flux * feed.particle.diameter_m / gas.viscosity_pa_s(inlet.gas_c)
                ranges[f"The drag on {name}"] = (
                    reynolds,
                    *DRAG_RANGE[feed.particle.shape],
                    "in Reynolds number",
                )
            for what, (value, low, high, unit) in ranges.items():
                if bad := first_where((value < low) | (value > high), value):
                    found.append(
                        f"{what} holds from {low:g} to {high:g} {unit}; "
                        f"pass {number} has {float(f'{bad[0]:.3g}'):g}."
                    )
        return found

    def _feed_cautions(
        self, outlet: State, moistures: dict[str, Array], feed_c: dict[str, Array]
    ) -> list[str]:
        found = []
        saturation = np.clip(gas.relative_humidity(outlet.gas_c, outlet.humidity), 1e-9, 0.999)
        for name, feed in self.feeds.items():
            if np.any((feed_c[name] > 100) & (moistures[name] > _FREE_WATER_DB)):
                found.append(
                    f"The fraction {name!r} passes 100 °C while still wet. "
                    "It would boil, and dry faster than its drying constant says."
                )
            if (hottest := feed_c[name].max()) > _CHARRING_C:
                found.append(
                    f"The fraction {name!r} reaches {hottest:.0f} °C. Above about {_CHARRING_C} "
                    "°C biomass decomposes and may catch fire, which the model leaves out."
                )
            particle = feed.particle
            size = particle.diameter_m if particle.thickness_m is None else particle.thickness_m
            if (thickest := np.max(size)) > _THICKEST_M:
                found.append(
                    f"The fraction {name!r} is {1000 * thickest:.3g} mm thick. The model has no "
                    "diffusion inside a particle, so it dries too fast unless its drying constant "
                    "was measured at this size."
                )
            settled = feed.equilibrium_db(outlet.gas_c, saturation)
            if bad := first_where(
                settled > moistures[name][-1] + _ADSORBED_DB, moistures[name][-1], settled
            ):
                found.append(
                    f"The fraction {name!r} leaves at {bad[0]:.3g}, drier than its equilibrium of "
                    f"{bad[1]:.3g}. It would adsorb water, which the model leaves out."
                )
        return found


def _require_sound(gas_c: Array, moistures: dict[str, Array], feed_c: dict[str, Array]) -> None:
    temperatures = [gas_c, *feed_c.values()]
    if not all(np.isfinite(x).all() for x in (*temperatures, *moistures.values())):
        cause = "it gave no number; check that drying_rate_per_s and equilibrium_db do"
    elif any((x < 0).any() for x in moistures.values()):
        cause = "the moisture fell below zero; equilibrium_db must not be negative"
    elif any((t < 0).any() for t in temperatures):
        cause = "a temperature fell below 0 °C; the model has no ice, or needs more steps"
    else:
        return
    raise ValueError(f"the dryer could not be solved: {cause}")


def _warned(drying: Drying) -> Drying:
    for caution in drying.cautions:
        warn(caution)
    return drying
