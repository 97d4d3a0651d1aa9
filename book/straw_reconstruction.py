# %% [markdown]
# # What the authors computed

# %% tags=["remove-input"]
from biofuelbook import ledger
from biofuelbook.display import prose

shifts = ledger.checks("sultana2010-table-7")
moved = [check for check in shifts if check.published != "0"]
say = prose(
    matched=f"{sum(check.verdict != 'differs' for check in shifts)}",
    unmoved=f"{len(shifts) - len(moved)}",
    moved=f"{len(moved)}",
    moved_matched=f"{sum(check.verdict != 'differs' for check in moved)}",
    stated_matched=f"{sum(check.from_printed == float(check.published) for check in moved)}",
    guided=f"{sum(check.verdict == 'fitted' for check in shifts)}",
)

# %% [markdown]
# The results of [Sultana et al. (2010)](references.md#sultana2010) [do not follow from their inputs](straw_plant.ipynb). But they follow from something. What?
#
# We fitted a model to the paper's cost breakdown and three of its sensitivities. It then gives all three optimum sizes, and {eval}`say.matched` of the 110 cells in the paper's table of how the optimum shifts.
#
# It shows two things that the paper does not say. Trucking is charged at over three times the stated rate, and a plant of any size uses the electricity of the small base plant. This is a reconstruction, and no evidence that the numbers are right.

# %%
from dataclasses import replace
from itertools import product

import numpy as np
import pandas as pd

from biofuelbook import ledger, plots
from biofuelbook.display import show_table
from biofuelbook.models.pellet_plant import optimum_on_grid
from biofuelbook.studies import sultana2010

inputs = sultana2010.INPUTS
plant = sultana2010.plant("reconstructed")

# %% [markdown]
# ## Reading the constants off the results
#
# **Two sizes split a cost.** Table 6 costs plants of 70,000 and 150,000 t/y. That separates each running cost into a yearly sum and a rate per tonne. Staff turn out to be a fixed sum, and so does nearly all the energy.
#
# **A sensitivity reveals a cost.** Moving a cost from −50 % to +50 % moves the total by all of that cost. So the paper's Section 7 tells us how much field, transport and capital cost its total really holds. Those amounts are [not the ones in Table 6](#sultana2010-breakdown).
#
# **What is left is buildings.** The capital cost is more than the equipment explains. The rest must be the land and buildings that the paper mentions but does not price.
#
# The cash flow and the equipment stay as stated. Hauls come from the printed areas, which have more digits than the printed yields.

# %%
ledger.show_inferred("sultana2010")

# %% [markdown]
# One of these is a check on the others. What is left of the total comes to nearly the 0.5 % that the paper states for tax and insurance.
#
# (sultana2010-table-6)=
# ## The optimum and its cost
#
# Every optimum in the paper is one of 10,000, 30,000, 50,000 t/y and so on, so we search that grid.

# %%
ledger.show("sultana2010-table-6")

# %% [markdown]
# Most cells here were used for fitting, and prove nothing. The blue ones, marked ◆, are predictions: the three optimum sizes, the total for the maximum yield, and the transport and staff costs in a drought.
#
# (sultana2010-figure-5)=
# The whole curves show why the average and the maximum yield share an optimum: both are almost level.

# %% tags=["hide-input"]
grid = sultana2010.GRID
fine = np.arange(15_000, 510_001, 1000)

figure, (axes,) = plots.subplots(height_in=3.9)
for case, colour in zip(sultana2010.CASES, plots.COLOURS, strict=False):
    costs = sultana2010.plant("reconstructed", case).cost_usd_per_t(fine)
    axes.plot(fine / 1000, costs, color=colour)
    axes.plot(
        fine / 1000,
        sultana2010.plant("stated", case).cost_usd_per_t(fine),
        ":",
        color=colour,
    )
    axes.annotate(
        case,
        (510, costs[-1]),
        (4, 0),
        textcoords="offset points",
        color=colour,
        va="center",
    )
axes.plot([], [], color="grey", label="reconstruction")
axes.plot([], [], ":", color="grey", label="stated inputs")
axes.plot(
    inputs.row("cases", "Optimum size (t/y)") / 1000,
    inputs.row("cases", "Total"),
    "o",
    color="black",
    label="published optimum",
)
axes.set(
    xlabel="Capacity (thousand t/y)",
    ylabel="Cost of pellets (USD/t)",
    ylim=(110, 260),
    xlim=(0, 610),
)
axes.legend(loc="upper left", bbox_to_anchor=(0.08, 1))
plots.show_figure(
    figure,
    "Figure 5 of Sultana et al., redrawn: cost against size for the three yields.",
    alt="For the average and maximum yields the cost falls steeply to 70,000 tonnes a year and is "
    "then nearly flat. For the minimum yield it has a clear minimum there and climbs steeply.",
)

# %% [markdown]
# (sultana2010-figure-6)=
# ## Sensitivity of the cost
#
# Each input moves by up to half, for the average yield at 150,000 t/y.

# %%
change = np.linspace(-0.5, 0.5, 11)
totals = {
    factor: sultana2010.varied(
        plant, factor, change, inflate_transport=False
    ).cost_usd_per_t(150_000)
    for factor in sultana2010.FACTORS
}

# %% tags=["hide-input"]
figure, panels = plots.subplots(columns=2, height_in=4.1, sharey=True)
groups = {
    "(a) Costs": sultana2010.FACTORS[:6],
    "(b) Technical factors": sultana2010.FACTORS[6:],
}
for axes, (title, factors) in zip(panels, groups.items(), strict=True):
    for factor, marker in zip(factors, "os^vDx", strict=False):
        axes.plot(
            100 * change,
            totals[factor],
            marker=marker,
            markersize=3.5,
            linewidth=1.3,
            label=factor,
        )
    axes.set(title=title, xlabel="Change (%)")
    axes.legend(
        loc="upper center", bbox_to_anchor=(0.5, -0.17), ncols=2, fontsize=8.5
    )
panels[0].set(ylabel="Cost of pellets (USD/t)")
plots.show_figure(
    figure,
    "Figure 6 of Sultana et al., from the reconstruction.",
    alt="Field and transport costs have the steepest lines. Among the technical factors, the "
    "cropped share, moisture and the rate of return have similar, smaller effects.",
)
ledger.show("sultana2010-figure-6")

# %% [markdown]
# The paper's ranking holds on either reading: the field cost matters most, and transport next.
#
# (sultana2010-table-7)=
# ## Sensitivity of the optimum
#
# This is the real test. For 110 changes of input, the paper prints how far the optimum moves. No constant was fitted to this table.

# %%
ledger.show("sultana2010-table-7")

# %% [markdown]
# Answering "no change" everywhere would score {eval}`say.unmoved`, so look at the {eval}`say.moved` cells that move. The reconstruction gets {eval}`say.moved_matched` of them. The stated inputs, measured from their own optimum, get {eval}`say.stated_matched`.
#
# The test is not wholly independent, and {eval}`say.guided` cells count as fitted. The inflation and return rows made us leave transport uninflated. And the score is touchy about the exponent of the unlisted capital, which we rounded to one decimal after seeing that:

# %% tags=["hide-input"]
from biofuelbook.studies.sultana2010.sensitivity import optimum_shifts

printed = np.reshape([float(check.published) for check in shifts], (11, 10))


def score(exponent, inflate_transport):
    changed = replace(
        plant, other_capital=[replace(plant.other_capital[0], exponent=exponent)]
    )
    return (
        optimum_shifts(changed, inflate_transport=inflate_transport) == printed
    ).sum(axis=None)


scores = {
    f"n = {n}": {
        "Transport not inflated": score(n, False),
        "Transport inflated": score(n, True),
    }
    for n in (0.6, 0.65, 0.68, 0.7, 0.75, 0.8)
}
show_table(
    pd.DataFrame(scores),
    "Cells of Table 7 that match, of 110. Unrounded, the fit gives n = 0.68.",
)

# %% [markdown]
# (sultana2010-text-optimum)=
# ## Numbers in the text
#
# The text adds claims about the optimum, and about how flat the cost is around it.

# %% tags=["hide-output"]
ledger.show("sultana2010-text-optimum")

# %% [markdown]
# (sultana2010-open-questions)=
# ## What we could not explain
#
# ### The transport rate, and 47.61
#
# Moisture, losses or inflation would raise the loading and the trucking rate alike. They did not rise alike, so the trucking has a factor of its own: a round trip, say, or a wrong radius.
#
# It is tempting to multiply the paper's own factors until one product fits. We tried every product of ten of them, each multiplied, divided or left out. Then we asked how many would fit a target picked at random nearby.

# %%
# Moisture, three losses, inflation, roads, radius, land, round trip, a mile.
factors = [0.86, 0.95, 0.85, 0.7, 1.02, 1.27, 2 / 3, 0.3**0.5, 2, 1.609]
products = np.prod(np.power(factors, list(product((-1, 0, 1), repeat=10))), axis=1)


def hits(target):
    return np.sum(np.abs(products / target - 1) < 0.001)


stated = sultana2010.plant("stated")
targets = {
    "Trucking": inputs.inferred("haul_usd_per_t_km") / stated.haul_usd_per_t_km,
    "Loading": inputs.inferred("loading_usd_per_t") / stated.loading_usd_per_t,
    "Field cost": inputs.inferred("field_as_listed_usd_per_t")
    / stated.field_usd_per_t,
}

# %% tags=["hide-input"]
rows = {
    name: {
        "Fitted over stated": target,
        "Products within 0.1 %": hits(target),
        "Expected by chance": np.mean(
            [hits(t) for t in target * np.linspace(0.9, 1.1, 101)]
        ),
    }
    for name, target in targets.items()
}
show_table(
    pd.DataFrame(rows).T,
    "Explanations are too easy to find.",
    {"Fitted over stated": ".3f", "Expected by chance": ".0f"},
)


# %% [markdown]
# Each target has dozens of "explanations", and so would any other number. A match would mean nothing, so we offer none.
#
# ### The moisture swing
#
# The paper's cost swings by 21.92 USD/t as the moisture goes from 7 to 21 %. In the reconstruction, wetter straw only means more tonnes to buy and haul. Wetter straw also takes more gas, so we tried three rules for that, with each candidate for the cost of gas.

# %% tags=["hide-input"]
def water_removed(moisture):
    return 0.9 / (1 - moisture) - 1  # per tonne dried to 10 %


wet, base, dry = (water_removed(m) for m in (0.21, 0.14, 0.07))
gas_swings = {
    "In proportion to the water removed": wet / base,
    "The same, with a credit below 10 %": (wet - dry) / base,
    "In proportion to the points above 10 %": (21 - 7) / (14 - 10),
}
gas_costs = {
    "stated 1.00": 1.00,
    "fitted 1.15": inputs.inferred("energy_usd_per_t"),
    "stated 1.27": 1.27,
}
without_gas = totals["Moisture"][-1] - totals["Moisture"][0]
swings = {
    name: without_gas + cost * pd.Series(gas_swings)
    for name, cost in gas_costs.items()
}
show_table(
    pd.DataFrame(swings),
    "Swing with moisture in USD/t, by rule and by cost of gas. Published: 21.92.",
    ".2f",
)

# %% [markdown]
# The results lie on both sides of the published value, so drying gas is very likely the missing part. None hits it, and the check stays at "differs".
#
# ## Try your own
#
# See what the authors' model would have said about a change that they did not try.

# %%
mine = sultana2010.varied(plant, "Transport cost", change=-0.7)

size, cost = optimum_on_grid(mine, sultana2010.GRID)
print(f"{size:,.0f} t/y at {cost:.2f} USD/t")
