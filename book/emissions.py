# %% [markdown]
# # Emissions and their impacts

# %% tags=["remove-input"]
from biofuelbook import ledger
from biofuelbook.display import prose

cells = [c for c in ledger.checks("mani2005-table-5-6") if float(c.published)]
predicted = [c for c in cells if c.verdict != "fitted"]


def near(checks):
    return sum(abs(c.computed / float(c.published) - 1) < 0.01 for c in checks)


say = prose(
    stated=f"{sum(f'{c.from_printed or 0:.2E}' == c.published for c in cells)}",
    near=f"{near(cells)}",
    fitted=f"{len(cells) - len(predicted)}",
    predicted=f"{near(predicted)} of the other {len(predicted)}",
)

# %% [markdown]
# What does each of the [seven plants](plant_energy.ipynb) emit, and how much harm does that do?
#
# The inventory of [Mani (2005)](references.md#mani2005) has 93 values above zero. The factors in its appendix give {eval}`say.stated` of them to the printed digits. Factors that we worked back from its tables bring {eval}`say.near` within 1 %.
#
# Those factors hold several slips, which we mend in a third inventory. The main finding survives: coal is the worst on three impacts of four.

# %%
import pandas as pd

from biofuelbook import ledger, plots
from biofuelbook.display import show_table
from biofuelbook.studies import mani2005

inputs = mani2005.INPUTS

# %% [markdown]
# ## Activities times factors
#
# Each source $s$ has an activity $A_s$, such as the litres of diesel for a tonne of pellets. It has a factor $f_{ps}$ for each pollutant $p$. Then
#
# $$
# E_p = \sum_s f_{ps}\,A_s
# $$
#
# A dash below is a factor that nobody gives. It is not a zero, so the totals are lower bounds.

# %%
coal = mani2005.inventory("Coal", reading="printed")

show_table(
    coal.by_source, "The coal-fired plant with the printed factors, in kg/t.", ".3g"
)

# %% [markdown]
# (mani2005-table-iv-1)=
# (mani2005-table-iv-2)=
# (mani2005-table-iv-3)=
# (mani2005-table-iv-4)=
# (mani2005-table-iv-5)=
# (mani2005-table-iv-6)=
# ## The printed factors
#
# Appendix IV collects its factors from other studies. We put each power plant in the middle of its range, in a grid of 90 % hydro and 10 % gas. Natural gas is taken at 0.68 kg/m³, and the carbon dioxide of wood as zero.

# %% tags=["hide-cell"]
ranges = (
    inputs.printed("power-plants-low")
    + " to "
    + inputs.printed("power-plants-high")
)
for table, caption in (
    (inputs.printed("fuel-production"), "Table IV.1 of Mani. Producing fossil fuels."),
    (ranges.replace(r"^(\S+) to \1$", r"\1", regex=True), "Table IV.2. Power plants: greenhouse gases in g/kWh, the rest in mg/kWh."),
    (inputs.printed("gas-flue"), "Table IV.3. Burning natural gas, in kg per million m³."),
    (inputs.printed("solid-flue"), "Table IV.4. Burning wood and coal. Coal's CO2, SOx and PM are per percent of carbon, sulphur and ash."),
    (inputs.printed("dryer-dust"), "Table IV.5. Dust from alfalfa dryers, in kg per tonne of pellets."),
    (inputs.printed("trace-elements"), "Table IV.6. Trace elements from coal."),
):  # fmt: skip
    show_table(table.replace("", "–"), caption)

# %% [markdown]
# (mani2005-table-5-7)=
# (mani2005-table-5-8)=
# (mani2005-table-5-9)=
# ## The factors that were used
#
# For three plants the thesis splits each emission by source. A share times its total, over the activity, is the factor that was really used. The grid and most of the fuel production turn out as printed; the flue gases do not.

# %% tags=["hide-cell"]
ledger.show_inferred("mani2005", "emission")

# %% [markdown]
# These three tables are therefore mostly used up by the fitting, and are no evidence.

# %% tags=["hide-output"]
ledger.show("mani2005-table-5-7")
ledger.show("mani2005-table-5-8")
ledger.show("mani2005-table-5-9")

# %% [markdown]
# (mani2005-table-5-6)=
# The test is the full inventory. Of its values, {eval}`say.fitted` went into the fitting, and are marked ≈. Within 1 %, we predict {eval}`say.predicted`.

# %%
ledger.show("mani2005-table-5-6")

# %% [markdown]
# ## A corrected inventory
#
# The fitted factors show what went wrong. Our third inventory keeps them, with these repairs:
#
# - [Terpene](#mani2005-terpene) is the stated 1.85 kg for each dry tonne.
# - Every dryer has its [dust](#mani2005-dust). The coal-fired one gets the wood-fired one's, for want of its own.
# - The [fuel pellets](#mani2005-pellet-loop) and the [diesel exhaust](#mani2005-diesel-exhaust) count once.
# - Gas has only [the carbon that is in it](#mani2005-gas-co2), and coal's [acid gases](#mani2005-small-units) are converted properly.
# - [Princeton](#mani2005-princeton) has its printed rates, and its shavings burn like dry sawdust.
#
# The flue gas factors still have no traceable source, so this inventory is consistent, and no more.

# %%
corrected = {
    name: mani2005.inventory(name, "corrected").total for name in mani2005.SCENARIOS
}

show_table(
    pd.DataFrame(corrected),
    "The corrected inventory, in kg per tonne of pellets.",
    ".3g",
)

# %% [markdown]
# (mani2005-table-5-2)=
# ## Four impacts
#
# An impact is a sum of emissions, each weighted by its potential for that harm.
#
# | Impact | Pollutants that count | Reach | Unit |
# |---|---|---|---|
# | Climate | CO₂, CH₄, N₂O, NOₓ | regional and global | kg of CO₂ |
# | Acid rain | SOₓ, NOₓ, NH₃, HCl, HF | local and regional | kg of SO₂ |
# | Smog | terpene and other organic vapours | local and regional | kg × reactivity |
# | Toxicity | NOₓ, benzene, dust, coal's metals and others | local | kg × potential |
#
# This is the thesis' Table 5.2 as its appendix lets us apply it. The table also names CO for climate and NOₓ for smog, but no potentials are given for them. Smog should be divided by a benchmark, which is not printed.
#
# (mani2005-table-v-2)=
# An acid's potential is the protons that a kilogram gives, against sulphur dioxide.

# %%
ledger.show("mani2005-table-v-2")

# %% [markdown]
# (mani2005-table-v-1)=
# (mani2005-table-v-3)=
# (mani2005-table-v-4)=
# The other potentials are quoted from the literature.

# %% tags=["hide-cell"]
for name, caption in {
    "warming": "Table V.1 of Mani. Warming potentials, in kg of CO2 per kg.",
    "acids": "From Table V.2. The acid formers.",
    "reactivities": "Table V.3. Maximum incremental reactivities.",
    "toxicities": "Table V.4. Human toxicity potentials.",
}.items():
    show_table(inputs.printed(name), caption)

# %% [markdown]
# (mani2005-figure-5-7)=
# (mani2005-figure-5-8)=
# The thesis prints the impacts only as figures. Here they are from its inventory, and from ours.

# %% tags=["hide-input"]
published, ours = (
    mani2005.scenario_impacts("published"),
    mani2005.scenario_impacts("corrected"),
)
units = ("kg of CO₂", "kg of SO₂", "kg × reactivity", "kg × potential")

figure, panels = plots.subplots(2, 2, height_in=5.4, sharey=True)
for axes, impact, unit in zip(panels, ours, units, strict=True):
    for table, offset, label, hatch in (
        (published, -0.2, "From Table 5.6", "///"),
        (ours, 0.2, "Corrected", ""),
    ):
        axes.barh(
            [i + offset for i in range(7)],
            table[impact],
            0.4,
            label=label,
            hatch=hatch,
            edgecolor="white",
        )
    axes.set(
        title=impact,
        xlabel=f"{unit} per tonne of pellets",
        yticks=range(7),
        yticklabels=ours.index,
    )
    axes.grid(axis="y", visible=False)
panels[0].invert_yaxis()
panels[0].legend(loc="upper right")
plots.show_figure(
    figure,
    "Figures 5.7 (climate) and 5.8 (the rest) of Mani.",
    alt="Coal and gas have by far the highest climate impact. Coal leads on acid rain and toxicity. "
    "The corrections cut smog to a fifth and leave the rest much the same.",
)

# %% [markdown]
# The corrections change smog most. They also bring the three wood fuels level, where the thesis made pellets the worst of them.
#
# (mani2005-text-emissions)=
# ## Statements in the text
#
# Every ranking in the text follows from the thesis' own tables. Three shares fall just short of what it says.

# %%
ledger.show("mani2005-text-emissions")

# %% [markdown]
# ## Try your own
#
# Change the grid, the amount of fuel, or one factor. To change the fuel itself, start from another scenario.

# %%
mine = (
    mani2005.inventory("Dry sawdust")
    .with_factors(
        "Electricity", mani2005.grid({"Coal": 0.4, "Gas": 0.4, "Hydro": 0.2})
    )
    .with_factors("Dryer", {"PM": 0.1})  # a filter; kg per tonne of pellets
    .with_activities({"Flue gas": 150})  # kg of fuel
)
impacts = mine.impacts(mani2005.potentials())

show_table(impacts.to_frame("Your plant"), "Impacts per tonne of pellets.", ".3g")
print("No benzene factor is known for:", ", ".join(mine.missing["Benzene"]))
