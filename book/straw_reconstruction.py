# %% [markdown]
# # A model that gives the paper's results
#
# [Sultana et al. (2010)](references.md#sultana2010), whom we call "the paper", estimate what it costs to press straw into fuel [pellets](glossary.md#term-pellet). Their costs [do not all follow from their printed inputs](straw_plant.ipynb). What inputs would give them?
#
# In this chapter we work backwards. We fit a model to the paper's breakdown of the cost, and to four results on how the cost responds to its inputs. We call this model the *reconstruction*.
#
# We then test it on the paper's table of how the *optimum*, the cheapest size of plant, shifts when an input changes. It matches <span data-say="tests">16 of the 18</span> cells that are a fair test.
#
# The fit suggests two things that the paper does not say. In its breakdown, each kilometre of haul costs [more than the printed rate gives](errata.ipynb#sultana2010-transport), even for a round trip. And a plant of any size seems to [use the same electricity](errata.ipynb#sultana2010-electricity). The authors' own model may differ from our reconstruction.

# %% tags=["remove-input"]
from biofuelbook import ledger
from biofuelbook.display import prose
from biofuelbook.studies import sultana2010
from biofuelbook.studies.sultana2010.sensitivity import FITTED_RULES, optimum_shifts

shifts = ledger.checks("sultana2010-table-7")
fitted = optimum_shifts(sultana2010.plant("reconstructed"), **FITTED_RULES)
is_hit = {
    check.key: shift == float(check.published)
    for check, shift in zip(shifts, fitted.to_numpy().flat, strict=True)
}
tests = [check for check in shifts if check.independent]
say = prose(
    tests=f"{sum(is_hit[check.key] for check in tests)} of the {len(tests)}",
    tests_again=f"{len(tests)}",
    implied=f"{sum(not check.independent and check.verdict != 'fitted' for check in shifts)}",
    guided=f"{sum(check.verdict == 'fitted' for check in shifts)}",
)

# %% tags=["hide-input"]
from dataclasses import replace
from itertools import product
from textwrap import fill

import numpy as np
import pandas as pd

from biofuelbook import ledger, plots
from biofuelbook.display import show_table
from biofuelbook.models.pellet_plant import optimum_on_grid
from biofuelbook.studies import sultana2010
from biofuelbook.studies.sultana2010 import trucking
from biofuelbook.studies.sultana2010.sensitivity import FITTED_RULES, optimum_shifts

inputs = sultana2010.INPUTS
plant = sultana2010.plant("reconstructed")

# %% [markdown]
# ## Finding the constants from the results
#
# Three ideas give us the constants that we need.
#
# ### Two sizes split a cost
#
# Suppose that a running cost has a fixed part $f$, in USD a year, and a variable part $v$, in USD per tonne. A plant that makes $Q$ tonnes a year (t/y) then pays this much for each tonne:
#
# $$
# c = \frac{f}{Q} + v
# $$
#
# The paper's Table 6 is its breakdown of the cost. It gives $c$ for plants of 70,000 and 150,000 t/y, which makes two equations in two unknowns.
#
# The two plants have different yields of straw, but that should not affect their energy, staff or consumables (supplies such as bags). Let us solve for those three.

# %% tags=["worked"]
small_t_per_y, large_t_per_y = 70_000, 150_000
lines = ["Energy", "Staff", "Consumables"]
small_usd_per_t = pd.Series([11.37, 17.63, 10.10], lines)  # Table 6
large_usd_per_t = pd.Series([5.92, 8.23, 9.86], lines)

# Subtracting one equation from the other removes the variable part.
saving = small_usd_per_t - large_usd_per_t
fixed = saving / (1 / small_t_per_y - 1 / large_t_per_y)
variable = large_usd_per_t - fixed / large_t_per_y

for line in lines:
    print(f"{line}: {fixed[line]:,.0f} USD/y and {variable[line]:.2f} USD/t")
f, v = inputs.inferred("energy_usd_per_y"), inputs.inferred("energy_usd_per_t")
print(f"Energy in the package: {f:,.0f} USD/y and {v:.2f} USD/t")

# %% [markdown]
# Staff turn out to be a fixed sum, and consumables are almost all paid by the tonne, as we would expect.
#
# The surprise is energy, which in our fit is mostly fixed too. A plant that presses twice the straw would normally use about twice the electricity.
#
# Two points always fit two constants exactly, so this is a fit and not yet a test.
#
# ### A sensitivity reveals a cost
#
# A [sensitivity analysis](glossary.md#term-sensitivity-analysis) changes one input at a time, and records the result. Suppose that one cost goes from half its value to one and a half times its value. The total then rises by exactly that cost, if nothing else moves with it. We call the rise a *swing*.
#
# The paper's Section 7, which describes its Figure 6, gives such totals for transport and for the [field cost](glossary.md#term-field-cost), which is the cost of straw at the farm. If it varied the whole of each cost, subtracting them shows how much of that cost the total holds.

# %% tags=["worked"]
field_usd_per_t = 153.33 - 105.52  # the totals at +50 % and at -50 %
transport_usd_per_t = 150.05 - 108.79

package = plant.costs_usd_per_t(large_t_per_y)
for line, cost in (("Field", field_usd_per_t), ("Transport", transport_usd_per_t)):
    print(f"{line}: {cost:.2f} USD/t by hand, {package[line]:.2f} in the package")

# %% [markdown]
# These amounts are [not the ones in Table 6](errata.ipynb#sultana2010-breakdown), which lists 47.61 and 47.72 USD/t. The gap is small for the field, but large for transport. So we keep both: the amount that Table 6 *lists*, and the amount that seems to be *inside the total*.
#
# ### What is left may be buildings
#
# The same reasoning gives the cost of [capital](glossary.md#term-capital), the money spent to build the plant. Its swing in the paper is 13.36 USD/t, of which the equipment explains only <span data-say="equipment">10.20</span>. We take the rest to be the land and buildings that the paper mentions but does not price, and call it the *unlisted capital*.
#
# ### All the fitted constants
#
# The rates for loading and trucking come from [a straight line](straw_supply.ipynb#sultana2010-figure-2) through two transport costs, plotted against the haul. We work out each haul from the printed *draw area*, the land that supplies the straw, because the areas have more digits than the yields.
#
# The equipment and the terms of finance stay as printed. The table lists every constant that we fitted, and its last column names the paper's results behind it. The staff cost differs slightly from ours above, because the fit gives it no variable part.

# %% tags=["hide-input"]
ledger.show_inferred("sultana2010")

# %% tags=["remove-input"]
parts = plant.costs_usd_per_t(150_000)
yearly = plant.finance.start_up_penalty / plant.finance.capital_charge_rate
say = prose(
    equipment=f"{sultana2010.plant().costs_usd_per_t(150_000)['Capital']:.2f}",
    left=f"{parts['Tax and insurance']:.2f}",
    tax=f"{sultana2010.plant().tax_and_insurance_share * parts['Capital'] * yearly:.2f}",
)

# %% [markdown]
# The row "The remainder" closes the gap to the published total. It comes to <span data-say="left">0.51</span> USD/t, and we count it as tax and insurance. The paper's 0.5 % of all capital, buildings included, would be <span data-say="tax">0.69</span> USD/t. So the remainder has the right size, but it does not confirm the other constants.
#
# <a id="sultana2010-table-6"></a>
#
# ## The optimum and its cost
#
# Every optimum in the paper is one of 10,000, 30,000, 50,000 t/y and so on, so we search that *grid* of sizes. An exact search gives slightly different answers, and [one table](straw_planning.ipynb#straw-optima) reconciles them all.
#
# The paper has three cases: the average [yield](glossary.md#term-yield) of straw per hectare, the maximum, and the minimum of a drought. Each cell of the table has the published value in bold, the reconstruction's under it, and last the value from the printed inputs with a one-way haul.
#
# Look for the cells marked ◆, which are predictions. They are two of the areas, the total for the maximum yield, and the transport cost in a drought.

# %% tags=["hide-input"]
ledger.show("sultana2010-table-6")

# %% [markdown]
# Most other cells were used for fitting (○), so their agreement proves nothing. That includes the optimum sizes, since we took the grid from them. Two maintenance costs differ from our fit (✗), each by less than ten cents a tonne, and one of them is a slip in our copy.
#
# The draw areas are in hectares, except for the small ones "from printed inputs", which are in km². The published label of km² is [a slip in our copy](errata.ipynb#sultana2010-area).
#
# <a id="sultana2010-figure-5"></a>
#
# The figure shows the cost at every size. For the average and the maximum yield, the curve is almost level around the optimum. In a drought the haul is long, and a large plant is expensive.

# %% tags=["hide-input"]
fine = np.arange(15_000, 510_001, 1000)
versions = {
    "Reconstructed": ("reconstructed", "Reconstructed"),
    "From printed inputs, one way": ("stated", "From stated inputs"),
}
published = zip(
    inputs.row("cases", "Optimum size (t/y)"), inputs.row("cases", "Total"), strict=True
)

figure, panels = plots.subplots(columns=3, height_in=3.6, sharey=True)
for axes, case, (size, cost) in zip(panels, sultana2010.CASES, published, strict=True):
    for label, (version, style) in versions.items():
        costs = sultana2010.plant(version, case).cost_usd_per_t(fine)
        axes.plot(fine / 1000, costs, **plots.STYLES[style] | {"marker": ""}, label=label)
    axes.plot(size / 1000, cost, **plots.STYLES["Published"], label="Published optimum")
    axes.set(title=case, xlabel="Capacity (thousand t/y)", ylim=(110, 260))
panels[0].set(ylabel="Cost of pellets (USD/t)")
figure.legend(*axes.get_legend_handles_labels(), loc="outside upper center", ncols=3)
plots.show_figure(
    figure,
    "Cost against size for the three yields. Our version of Figure 5 in Sultana "
    "et al. (2010), which we have not seen.",
    alt="For the average and maximum yields the cost falls steeply to 70,000 tonnes a year and is "
    "then nearly flat. For the minimum yield it has a clear minimum there and climbs steeply.",
)

# %% [markdown]
# <a id="sultana2010-figure-6"></a>
#
# ## Which inputs move the cost?
#
# The paper moves each of eleven inputs by up to half, for the average yield. Six are costs. The five "technical factors" are the straw's moisture, the material lost in the plant, inflation, the investors' rate of return, and the *cropped share* of the land, which grows the three grains.
#
# We do the same, keeping the plant at 150,000 t/y. `FITTED_RULES` holds two rules that we chose to match the paper: inflation spares the cost of transport, and moisture changes both the yield and the gas for drying. They are explained under "Details of the fit" below.

# %%
change = np.linspace(-0.5, 0.5, 11)
totals = {}
for factor in sultana2010.FACTORS:
    changed = sultana2010.varied(plant, factor, change, **FITTED_RULES)
    totals[factor] = changed.cost_usd_per_t(150_000)

# %% [markdown]
# Each input has its own panel, and all panels share one scale. The steeper the line, the more that input matters.
#
# The table after the figure checks what the paper says about these lines. A ✓ there means that the printed inputs, with a one-way haul, bear the statement out.

# %% tags=["hide-input"]
figure, panels = plots.subplots(2, 6, height_in=4.4, sharey=True)
for axes, factor in zip(panels, sultana2010.FACTORS, strict=False):
    look = plots.STYLES["Reconstructed"] | {"marker": ""}
    axes.plot(100 * change, totals[factor], **look, label="Reconstructed")
    axes.set(title=fill(factor.removesuffix(" cost"), 11), xticks=[-50, 0, 50], xlim=(-62, 62))
    axes.set_title(axes.get_title("left"), fontsize=8.5)
for axes, cost in zip(panels, ("field", "transport"), strict=False):
    ends = [
        ledger.published("sultana2010-figure-6", f"Total with {cost} cost {sign}50 % (USD/t)")
        for sign in "−+"
    ]
    axes.plot([-50, 50], ends, **plots.STYLES["Published"], label="Published, and used in the fit")
panels[0].set(ylabel="(a) Costs")
panels[6].set(ylabel="(b) Technical factors")
panels[-1].set_axis_off()
figure.supxlabel("Change in the input (%)", fontsize=9.5)
figure.supylabel("Cost of pellets (USD/t)", fontsize=9.5)
figure.legend(*panels[0].get_legend_handles_labels(), loc="outside upper center", ncols=2)
plots.show_figure(
    figure,
    "How the cost of pellets moves with each input, in the reconstruction. Our "
    "version of Figure 6 in Sultana et al. (2010), which we have not seen.",
    alt="Field and transport costs have the steepest lines. Among the technical factors, "
    "moisture has the largest effect, closely followed by the cropped share, and then the rate of return.",
)
ledger.show("sultana2010-figure-6")

# %% [markdown]
# The next table gives each input's swing. Look for the largest swings in each column, to see whether the ranking depends on our fit.

# %% tags=["hide-input"]
stated = sultana2010.stated_readings()
runs = {
    "From printed inputs, one way": (stated["one way"], {}),
    "From printed inputs, round trip": (stated["round trip"], {}),
    "Reconstructed": (plant, FITTED_RULES),
}
by_run = {
    name: {
        factor: np.ptp(
            sultana2010.varied(run, factor, [-0.5, 0.5], **rules).cost_usd_per_t(150_000)
        )
        for factor in sultana2010.FACTORS
    }
    for name, (run, rules) in runs.items()
}
show_table(
    pd.DataFrame(by_run),
    "How far the cost moves, in USD/t, as each input goes from −50 % to +50 %.",
    ".1f",
)

# %% [markdown]
# > **Conclusion.** The paper's main rankings hold, from the printed inputs as well as in the reconstruction. The field cost matters most and transport next, and moisture is the strongest technical factor.
#
# Two lesser statements hold only in some versions. The paper says that staff, energy and consumables do not change the total significantly, and in the reconstruction they matter least. From the printed inputs, capital is among the three smallest, and energy is not.
#
# The paper also says that the rate of return has nearly the same effect as moisture. It is the nearest to moisture only from the printed inputs with a one-way haul. In the other two versions, the cropped share is nearer.
#
# <a id="sultana2010-table-7"></a>
#
# ## Testing the fit on the optimum
#
# For 110 changes of input, the paper prints how far the optimum moves, in t/y. This is the best test of the reconstruction, because its constants come from other results. A cell of −20,000, for example, means that the best plant shrinks from 150,000 to 130,000 t/y. The first table lowers each input, and the second raises it. Look at the cells that are not zero.

# %% tags=["hide-input"]
ledger.show("sultana2010-table-7", last_column="−10 %")
ledger.show("sultana2010-table-7", first_column="+10 %")

# %% [markdown]
# Most cells are zero, so a model that always answered "no change" would score well. The cells that move tell us more, and the next table counts them apart. Each version's shifts are measured from its own optimum.

# %% tags=["hide-input"]
printed = np.reshape([float(check.published) for check in shifts], (11, 10))
answers = {name: optimum_shifts(run, **rules).to_numpy() for name, (run, rules) in runs.items()}
answers["Always no change"] = np.zeros_like(printed)
moves = printed != 0
counts = {
    name: {
        f"Of all {printed.size}": (answer == printed).sum(),
        f"Of the {moves.sum()} that move": (answer == printed)[moves].sum(),
    }
    for name, answer in answers.items()
}
show_table(pd.DataFrame(counts).T, "Cells matched in Table 7 of Sultana et al. (2010).")

# %% [markdown]
# The reconstruction gets every cell that moves, but not every cell is a fair test. We made two choices after seeing the paper's table, as "Details of the fit" explains, so <span data-say="guided">23</span> cells count as fitted.
#
# Another <span data-say="implied">69</span>, which are shaded faintly, add little. A cell between two equal shifts, for example, could hardly differ from them. That leaves <span data-say="tests_again">18</span> [independent checks](glossary.md#term-independent-check), of which the fit matches all but two.
#
# Those two are capital at −30 % and moisture at +20 %. In each, the paper prints no change and our fit gives −20,000 t/y, but the two sizes differ in cost by only a few cents a tonne.
#
# We count them as misses of our fit. They are no evidence against the paper, so they are marked ?, and [the scoreboard](scoreboard.ipynb), the book's tally of checks, lists them as unrecoverable.
#
# Look also at the row for energy. A cost that is the same for every tonne could not move the optimum, yet cheaper energy does move it. That supports our fit's fixed bill for electricity.
#
# > **Conclusion.** The reconstruction predicts most of the results that can test it. It suggests that the paper charges every size of plant about the same for electricity, but that remains a conjecture.
#
# ## Details of the fit
#
# This section records the choices that we made and the explanations that we tried. You can skip to "Try your own" without losing the argument.
#
# ### Two choices made after seeing the results
#
# The first choice concerns inflation. Our fit matches the paper's results for inflation and for the rate of return only if transport costs stay constant over the years, while inflation raises the other costs. We adopted that rule after seeing those results, so they count as fitted.
#
# The second choice is the [scale factor](glossary.md#term-scale-factor) $n$ of the unlisted capital, the exponent with which it grows with the plant's size. The fit gives a little under 0.7, and we rounded it to one decimal. The table shows that this value also matches the most cells.

# %% tags=["hide-input"]
def score(exponent, inflate_transport):
    changed = replace(
        plant, other_capital=[replace(plant.other_capital[0], exponent=exponent)]
    )
    rules = FITTED_RULES | {"inflate_transport": inflate_transport}
    return (optimum_shifts(changed, **rules) == printed).to_numpy().sum()


scores = {
    f"n = {n}": {
        "Transport not inflated": score(n, False),
        "Transport inflated": score(n, True),
    }
    for n in (0.6, 0.65, 0.68, 0.7, 0.75, 0.8)
}
show_table(
    pd.DataFrame(scores).T,
    "For each choice, how many of the 110 cells match in Table 7 of Sultana et al. (2010).",
)

# %% [markdown]
# <a id="sultana2010-moisture-swing"></a>
#
# ### The moisture swing
#
# The paper's cost swings by 21.92 USD/t as the moisture $m$, the share of water in the straw's weight, goes from 7 to 21 %. Wetter straw means more tonnes to buy and haul, but that alone gives too small a swing.
#
# Moisture can act in two more ways. It lowers the dry yield, as in the paper's Table 1, and it takes more gas to remove.
#
# We tried two rules for the yield, six for the gas, and three values for the cost of gas at 14 % moisture, in USD/t. There is one table for each rule for the yield. Its rows say what the use of gas is proportional to, and its columns give the cost of gas: 1.00 and 1.27 are printed, and the one between them is fitted.
#
# The water removed is what must go to dry the straw to 10 %. It is zero for drier straw, except in the last row, which lets it be negative. Look for 21.92.

# %% tags=["hide-input"]
m = np.array([0.07, 0.14, 0.21])
removed = 0.9 / (1 - m) - 1  # water, for a tonne dried to 10 %
yield_rules = {"is fixed": np.ones(3), "is proportional to 1 − m": 1 - m}
gas_rules = {
    "Nothing (fixed)": np.ones(3),
    "m": m,
    "m / (1 − m)": m / (1 - m),
    "m − 0.10": m - 0.1,
    "Water removed": removed.clip(0),
    "The same, even if negative": removed,
}
gas_costs = {f"{cost:.2f}": cost for cost in (1.00, plant.heat_usd_per_t, 1.27)}


def swing(yields, gas, gas_usd_per_t):
    wetter = replace(
        plant, moisture=m, net_yield_t_per_ha=plant.net_yield_t_per_ha * yields / yields[1]
    )
    costs = wetter.cost_usd_per_t(150_000) + gas_usd_per_t * gas / gas[1]
    return costs[2] - costs[0]


for yield_rule, y in yield_rules.items():
    swings = {
        gas_rule: {name: swing(y, g, cost) for name, cost in gas_costs.items()}
        for gas_rule, g in gas_rules.items()
    }
    show_table(
        pd.DataFrame(swings).T.rename_axis("Gas is proportional to"),
        f"Swing with moisture if the dry yield {yield_rule}, for three costs of gas. All are in USD/t.",
        ".2f",
    )

# %% [markdown]
# One of the 36 combinations gives the published value. In it the dry yield is proportional to $1 - m$, and the gas to $m/(1-m)$, the water that comes with a dry tonne. Its gas cost is the one that we had already fitted to Table 6.
#
# We adopt this combination. Since we chose it by the published swing, that number counts as fitted.
#
# <a id="sultana2010-text-optimum"></a>
#
# ### Numbers in the text
#
# The paper's text adds claims about the optimum, and about how flat the cost is around it. The folded table checks each of them.

# %% tags=["hide-input", "hide-output"]
ledger.show("sultana2010-text-optimum")

# %% [markdown]
# <a id="sultana2010-open-questions"></a>
#
# ### What we could not explain
#
# Why is the trucking so expensive? Moisture, losses or inflation would raise the cost of loading and the cost per kilometre alike. But the fitted loading is near its printed rate, so the trucking must have a factor of its own, such as a round trip or a longer distance.
#
# We tried every combination of seven choices, and compared each such *interpretation* with the paper's three transport costs. The first five change the distance that is paid for.
#
# 1. The **trip** is paid one way, or as a round trip.
# 2. The **radius** of the draw area is taken at two thirds, or whole.
# 3. The **road factor** of 1.27, for winding roads, is applied once, twice or not at all.
# 4. A **mile factor** of 1.609 may enter, if miles and kilometres were mixed up. We added its rounded value, 1.6, after finding that it fits.
# 5. The **cropped share** is applied once or twice.
# 6. The **tonnes** hauled may allow for the straw's moisture, for the loss in the plant, and for the loss in handling, in seven ways. One of them, "moist pellets", allows for the first two but leaves some water in the pellets.
# 7. **Inflation** of one year or of three may be added to the rates.

# %% tags=["hide-input"]
readings = trucking.readings()
misses = trucking.misses_usd_per_t(readings)
table = pd.DataFrame(
    [[*reading, f"{miss:.3f}"] for reading, miss in misses.head(3).items()],
    index=["Closest", "Second", "Third"],
    columns=[*readings.index.names, "Largest miss (USD/t)"],
).T
show_table(
    table,
    "The three interpretations that come closest to the transport costs in Table 6 of Sultana et al. (2010).",
)

# %% tags=["remove-input"]
chance = np.mean(
    [
        trucking.misses_usd_per_t(readings, ratio).iloc[0] <= misses.iloc[0]
        for ratio in np.linspace(0.8, 1.2, 1000)
    ]
)
share = inputs.inferred("transport_share_in_total")
say = prose(
    readings=f"{len(readings)}",
    chance=f"{100 * chance:.0f} %",
    best="{:.2f}, {:.2f} and {:.2f}".format(*readings.loc[misses.index[0]]),
    inside=f"{trucking.misses_usd_per_t(readings, share).iloc[0]:.2f}",
)

# %% [markdown]
# None of the <span data-say="readings">1512</span> interpretations gives the costs to the printed cent, but the best comes very close. It gives <span data-say="best">47.73, 39.33 and 76.29</span> USD/t, against the printed 47.72, 39.32 and 76.27. It has a round trip, the loss in the plant, three years of inflation, and a further factor of 1.6 on the distance, as if kilometres had been taken for miles.
#
# Could that be chance? To find out, we made up 1000 sets of costs, by scaling the published three up or down by as much as a fifth. For <span data-say="chance">4 %</span> of these sets, one of our interpretations came just as close.
#
# That is rare. But a match by chance is more likely than this suggests, because we chose the options with the published costs in view. So the best interpretation is a candidate, and no more.
#
# No interpretation gives the [smaller amounts inside the total](errata.ipynb#sultana2010-breakdown) as closely. There the best misses by <span data-say="inside">0.24</span> USD/t.
#
# A wider search would not settle the question. Each fitted rate is some multiple of its printed rate, and we could try to build that multiple from plausible factors.
#
# Take ten: the moisture, three losses, inflation, the road factor, the radius, the cropped share, the round trip and the mile. We multiply by each, divide by it or leave it out, and count the products that hit the multiple. Then we do the same for made-up multiples nearby, to see how many hits chance alone gives.

# %% tags=["hide-input"]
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
rows = {
    name: {
        "Fitted rate ÷ printed rate": target,
        "Products within 0.1 %": hits(target),
        "Expected by chance": np.mean(
            [hits(t) for t in target * np.linspace(0.9, 1.1, 101)]
        ),
    }
    for name, target in targets.items()
}
show_table(
    pd.DataFrame(rows).T,
    f"Matches among {len(products):,} products. The fitted rates are per tonne of pellets, "
    "and the printed ones per tonne of straw.",
    {"Fitted rate ÷ printed rate": ".3f", "Expected by chance": ".0f"},
)

# %% [markdown]
# Each rate has dozens of matches, and so would any other number. We therefore name no cause. The authors may well have had a reason that the paper does not print.
#
# ## Try your own
#
# See what the reconstruction says about a change that the paper did not try. Here transport is 70 % cheaper.

# %%
mine = sultana2010.varied(plant, "Transport cost", change=-0.7)

size, cost = optimum_on_grid(mine, sultana2010.GRID)
print(f"{size:,.0f} t/y at {cost:.2f} USD/t")

# %% [markdown]
# ## What to take away
#
# - Costs per tonne at two sizes are enough to split a cost into a fixed and a variable part.
# - A sensitivity analysis can show how much of each cost a total holds.
# - A result that was used for fitting cannot also test the fit.
# - The field cost and transport matter most, whether we use printed inputs or fitted ones.
# - A wide search will match almost any number, so a match alone does not identify a cause.
#
# ## Exercises

# %% [markdown]
# **Exercise 1.** The paper's Table 4 lists 879 kW of electric loads. The plant runs for 6840 hours a year and pays 0.122 USD/kWh. How does that yearly bill compare with the fixed energy cost that we fitted?

# %% tags=["solution", "hide-cell"]
# Power times hours is energy, and energy times price is the yearly bill.
bill = 879 * 6840 * 0.122
# A ratio near 1 suggests that one set of loads was kept for both sizes.
ratio = fixed["Energy"] / bill
print(f"The bill is {bill:,.0f} USD/y. The fitted cost is {ratio:.2f} times it.")
