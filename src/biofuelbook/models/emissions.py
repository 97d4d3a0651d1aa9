"""An emission inventory as activities times factors, and its impacts."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from biofuelbook.models._validate import fraction, non_negative

__all__ = ["Inventory", "grid_factors"]


def _require_known(kind: str, given: object, known: pd.Index) -> None:
    if given not in known:
        raise ValueError(f"unknown {kind} {given!r}; there are {list(known)}")


@dataclass(frozen=True, eq=False)
class Inventory:
    """What a process emits. A factor that is not known is NaN, and stays so in the results.

    Attributes:
        activities: The amount of each source, such as litres of diesel.
        factors: Kilograms of each pollutant (rows) for one unit of each source (columns).

    >>> factors = pd.DataFrame({"Diesel": {"CO2": 3.1, "NOx": 0.02}, "Power": {"CO2": 0.07}})
    >>> Inventory({"Diesel": 5, "Power": 100}, factors).total.round(2).to_dict()
    {'CO2': 22.5, 'NOx': 0.1}
    """

    activities: Mapping[str, float]
    factors: pd.DataFrame

    def __post_init__(self) -> None:
        for source, amount in self.activities.items():
            _require_known("source", source, self.factors.columns)
            non_negative(f"activity of {source}", amount)
        values = self.factors.to_numpy(dtype=float)
        non_negative("factors", np.where(np.isnan(values), 0, values))

    @property
    def by_source(self) -> pd.DataFrame:
        """Kilograms of each pollutant from each source that is in use."""
        used = {source: amount for source, amount in self.activities.items() if amount > 0}
        columns = self.factors.columns.get_indexer(pd.Index(list(used)))
        masses = self.factors.to_numpy(dtype=float)[:, columns] * list(used.values())
        return pd.DataFrame(masses, self.factors.index, list(used))

    @property
    def total(self) -> pd.Series:
        """Each pollutant over its known sources; NaN if none is known."""
        return self.by_source.sum(axis="columns", min_count=1)

    @property
    def missing(self) -> dict[str, list[str]]:
        """For each pollutant, the sources that its total leaves out for want of a factor."""
        gaps = self.by_source.isna()
        return {str(name): list(gaps.columns[row]) for name, row in gaps.iterrows() if row.any()}

    def with_activities(self, amounts: Mapping[str, float]) -> "Inventory":
        """A copy with these amounts changed."""
        return replace(self, activities={**self.activities, **amounts})

    def with_factors(self, source: str, kg_per_unit: Mapping[str, float]) -> "Inventory":
        """A copy with these factors of one source changed, by pollutant."""
        _require_known("source", source, self.factors.columns)
        factors = self.factors.copy()
        for pollutant, value in dict(kg_per_unit).items():
            _require_known("pollutant", pollutant, factors.index)
            factors.at[pollutant, source] = value
        return replace(self, factors=factors)

    def impacts(self, potentials: pd.DataFrame) -> pd.Series:
        """Each category's sum of mass times potential, over the known emissions.

        ``potentials`` has a row for every pollutant and a column for each category, with 0
        where a pollutant has no such effect.
        """
        for pollutant in self.factors.index:
            _require_known("pollutant", pollutant, potentials.index)
        non_negative("potentials", potentials)
        weighted = potentials.loc[self.factors.index].mul(self.total, axis="index")
        return weighted.where(potentials.loc[self.factors.index] > 0).sum(min_count=1)


def grid_factors(mix: Mapping[str, float], plants: pd.DataFrame) -> dict[str, float]:
    """Factors of a grid, from each kind of power plant's (columns) share of the electricity.

    >>> plants = pd.DataFrame({"Hydro": {"CO2": 0.025}, "Gas": {"CO2": 0.45}})
    >>> round(grid_factors({"Hydro": 0.9, "Gas": 0.1}, plants)["CO2"], 4)
    0.0675
    """
    for name, share in mix.items():
        _require_known("power plant", name, plants.columns)
        fraction(f"share of {name}", share)
    if not np.isclose(sum(mix.values()), 1):
        raise ValueError(f"the shares of mix must add up to 1; got {sum(mix.values()):g}")
    blend = sum(share * plants[name].to_numpy() for name, share in mix.items() if share > 0)
    return dict(zip(plants.index, np.asarray(blend).tolist(), strict=True))
