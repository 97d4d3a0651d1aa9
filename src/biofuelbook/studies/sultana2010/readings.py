"""The three readings of the paper, as plants that a reader can change."""

from dataclasses import replace
from typing import Any

from biofuelbook.models.pellet_plant import PelletPlant
from biofuelbook.studies.inputs import changed
from biofuelbook.studies.sultana2010 import design
from biofuelbook.studies.sultana2010.design import CASES, INPUTS

_READINGS = ("stated", "reconstructed", "corrected")


def plant(reading: str = "stated", case: str | None = CASES[0], **changes: Any) -> PelletPlant:
    """The paper's plant in USD of 2008, with any field of `PelletPlant` changed by keyword.

    Args:
        reading: ``"stated"`` has the printed inputs. ``"reconstructed"`` has constants fitted
            to the paper's results. ``"corrected"`` is the reconstruction with electricity in
            proportion to output, at the printed rate.
        case: One of ``CASES``, or None for all three as an array.

    >>> print(plant("stated").cost_usd_per_t(150_000).round(2))
    129.66
    """
    if reading not in _READINGS:
        raise ValueError(f"reading must be one of {_READINGS}; got {reading!r}")
    stated = design.stated_plant(INPUTS)
    chosen = stated if reading == "stated" else design.reconstructed_plant(INPUTS)
    if reading == "corrected":
        per_tonne = stated.electricity_kwh_per_t
        chosen = replace(chosen, electricity_kwh_per_y=0, electricity_kwh_per_t=per_tonne)
    return changed(chosen if case is None else design.one_case(chosen, case), changes)
