"""The ledger's entries for Sultana et al. (2010)."""

from biofuelbook.ledger.records import Comparison, Source
from biofuelbook.ledger.sources.sultana2010_fits import INFERENCES
from biofuelbook.models.pellet_plant import optimum_on_grid
from biofuelbook.studies.sultana2010 import GRID, plant, sensitivity, supply, tables
from biofuelbook.studies.sultana2010.design import (
    costed_sizes,
    one_case,
    reconstructed_plant,
    stated_plant,
)

_FITS = "the constants fitted to Table 6 and Figure 6, and sizes in steps of 20,000 t/y"
_OPTIMUM = "table-6: Optimum size (t/y), Average yield"
_LINES = ("Capital recovery", "Maintenance", "Field", "Transport", "Staff", "Energy", "Consumables")


def _figures() -> dict[str, float]:
    stated, corrected = (optimum_on_grid(plant(name), GRID) for name in ("stated", "corrected"))
    return {
        "stated_size": float(stated.capacity_t_per_y),
        "corrected_size": float(corrected.capacity_t_per_y),
        "corrected_cost": float(corrected.cost_usd_per_t),
        "haul_km": float(plant("reconstructed").haul_km(150_000)),
        "maintenance": float(plant().costs_usd_per_t(150_000)["Maintenance"]),
        "uninflated": float(sensitivity.uninflated_weight(plant().finance)),
    }


SOURCE = Source(
    "sultana2010",
    (
        Comparison("table-1", supply.straw_yields),
        Comparison("table-3", supply.table_3),
        Comparison(
            "table-6",
            tables.table_6,
            tables.table_6_reconstructed,
            f"{_FITS}; areas are read as hectares",
            totals={"Total": _LINES},
            discrete=["Optimum size*"],
            guided=["Draw area*, Average yield", "Capital recovery, *"],
        ),
        Comparison(
            "table-7",
            lambda inputs: sensitivity.optimum_shifts(one_case(stated_plant(inputs))),
            lambda inputs: sensitivity.optimum_shifts(
                one_case(reconstructed_plant(inputs)), inflate_transport=False
            ),
            f"{_FITS}, with transport not inflated",
            discrete=["*"],
            guided=["Inflation, *", "Rate of return, *", "Energy cost, −20 %"],
            rests_on=_OPTIMUM,
        ),
        Comparison(
            "figure-2",
            lambda inputs: tables.figure_2(tables.table_6(inputs)),
            lambda inputs: tables.figure_2(tables.table_6_reconstructed(inputs)),
            _FITS,
        ),
        Comparison("figure-3"),
        Comparison(
            "figure-6",
            lambda inputs: sensitivity.figure_6(
                one_case(stated_plant(inputs)), costed_sizes(inputs)[0], inflate_transport=True
            ),
            lambda inputs: sensitivity.figure_6(
                one_case(reconstructed_plant(inputs)),
                costed_sizes(inputs)[0],
                inflate_transport=False,
            ),
            _FITS,
        ),
        Comparison("text-supply", supply.text),
        Comparison("text-plant", tables.text_plant),
        Comparison(
            "text-optimum",
            tables.text_optimum,
            tables.text_optimum_reconstructed,
            _FITS,
            discrete=["Optimum size*"],
        ),
    ),
    INFERENCES,
    _figures,
)
