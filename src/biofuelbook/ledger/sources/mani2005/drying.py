"""Chapter 2: the burner and the dryers."""

from biofuelbook.ledger.records import Comparison, Inference
from biofuelbook.studies.mani2005 import INPUTS, burner, dryer_runs, fuel_burner, residence

INFERENCES = (
    Inference(
        "burner_gas_kg_per_s",
        "Hot gas from the burner, in kg/s",
        lambda inputs, published: (
            published("table-2-5: Fuel (kg/h), Coal")
            * burner.burn_as_run(inputs, "Coal")["gas"]
            / 3600
        ),
    ),
)

COMPARISONS = (
    Comparison(
        "table-2-5",
        burner.table_2_5,
        burner.table_2_5_reconstructed,
        "a fitted gas flow, wood analyses scaled to the wet fuel, “air” read as hot gas, "
        "pellets at 90 % efficiency, and methane put through the solid fuel program",
        totals={"Drying cost (USD per t of water)": ["Fuel (kg/h)"]},
        guided=["Stoichiometric*, Sawdust", "Actual air*, Coal", "Actual air*, Wood pellets"],
    ),
    Comparison("text-burner", burner.text),
    Comparison("table-2-6", dryer_runs.table_2_6),
    Comparison("table-2-7", dryer_runs.table_2_7),
    Comparison("table-2-8", dryer_runs.table_2_8),
    Comparison("text-dryers", dryer_runs.text),
)


def figures() -> dict[str, float]:
    flow = INPUTS.inferred("burner_gas_kg_per_s")
    mended = burner.burn_as_run(INPUTS, "Sawdust", moisture_in_percent=False)
    run = dryer_runs.triple_pass("Stems")
    return {
        "sawdust_mended": 3600 * flow / mended["gas"],
        "sawdust_sound": float(fuel_burner("Sawdust").fire(255, flow).fuel_kg_per_h),
        "coal_sound": float(fuel_burner("Coal").fire(255, flow).fuel_kg_per_h),
        "created_kw": run.energy_created_kw(run.solve()),
        "stems_at_600": dryer_runs.triple_pass("Stems", gas_c=600).solve().to_numpy()[-1, 0],
        "stems_mended_s": sum(residence.triple_pass_s(INPUTS, "Stems", lift_in_seconds=True)),
    }
