# %% [markdown]
# # Straw: how much is there, and what does it cost?
#
# Straw is the stalk that is left when grain is harvested. It can be ground and pressed into fuel [pellets](glossary.md#term-pellet), which are short, dense cylinders that are easy to ship and burn.
#
# A pellet plant can only be as large as the straw around it allows. So [Sultana et al. (2010)](references.md#sultana2010), whom we call "the paper", begin their study of such plants in Alberta, Canada, with the supply. How much straw can a plant collect, and what does it cost to bring in?
#
# Only <span data-say="kept">22 %</span> of the straw that wheat, barley and oats produce can reach a plant. We reproduce the paper's yields, apart from [two numbers in our copy](errata.ipynb#sultana2010-green-yields) that it does not use again. *Our copy* is text that a machine extracted from the paper, so it lacks the figures and may have slips of its own.
#
# The paper puts *delivered* straw, bought at the farm and hauled to the plant, at 95.33 USD per tonne of pellets, for a plant that makes 150,000 tonnes a year (t/y). As we interpret them, its inputs give <span data-say="delivered">74</span> USD if trucks are paid one way, and <span data-say="round_trip">87</span> USD if they are paid for the round trip. The shortfall is in transport.

# %% tags=["remove-input"]
from biofuelbook.display import prose
from biofuelbook.studies import sultana2010

table = sultana2010.straw_yields()
one_way, both_ways = (
    sultana2010.plant("stated", haul_usd_per_t_km=trips * 0.22).costs_usd_per_t(150_000)
    for trips in (1, 2)
)
say = prose(
    kept=f"{table['Net yield, green'].sum() / table['Gross yield'].sum():.0%}",
    straw=f"{sultana2010.plant().straw_t_per_t:.3f}",
    field=f"{one_way['Field']:.2f}",
    delivered=f"{one_way['Field'] + one_way['Transport']:.0f}",
    round_trip=f"{both_ways['Field'] + both_ways['Transport']:.0f}",
)

# %% tags=["hide-input"]
import numpy as np
import pandas as pd

from biofuelbook import ledger, plots
from biofuelbook.display import show_table
from biofuelbook.models import straw
from biofuelbook.studies import sultana2010

inputs = sultana2010.INPUTS

# %% [markdown]
# <a id="sultana2010-table-1"></a>
#
# ## From grain to straw
#
# Farmers weigh their grain and not their straw. So we start from the grain [yield](glossary.md#term-yield) $G$, the harvest in tonnes per hectare (t/ha). Each tonne of grain comes with $r$ tonnes of straw, which makes the *gross yield* of straw $Gr$.
#
# Most of that never reaches a plant, for four reasons.
#
# 1. An amount $s$ must stay on the field, to protect the soil.
# 2. The baler, which packs straw into bales, picks up only a share $h$ of the rest.
# 3. Livestock need an amount $l$ for feed and bedding.
# 4. A share $\lambda$ of what remains is lost in the field, in handling and in storage.
#
# What is left is the *net yield* $Y$:
#
# $$
# Y = \bigl((G r - s)\,h - l\bigr)\,(1 - \lambda)
# $$
#
# Here $Y$, $s$ and $l$ are in [green tonnes](glossary.md#term-green-tonne) per hectare, which means that the straw is weighed with its moisture. The paper takes 14 % of that weight to be water, so a green tonne is 0.86 dry tonnes.
#
# The two tables below hold the inputs. Notice that barley has the most grain per hectare, but the least straw for each tonne of it.

# %% tags=["hide-input"]
show_table(
    inputs.printed("crops").rename(
        columns={"Production (million t/y)": "Grain production (million t/y)"}
    ),
    "Crops in Alberta, as means for 1997–2008. The data are from Table 1 of "
    "Sultana et al. (2010), and the grain production from its Section 4.",
)
show_table(inputs.printed("deductions"), "What is taken off the gross yield. The data are from Table 1 of Sultana et "
    "al. (2010).")

# %% [markdown]
# Let us work out the net yield of wheat, one deduction at a time.

# %% tags=["worked"]
grain_t_per_ha = 2.66  # wheat, mean of 1997 to 2008
straw_to_grain = 1.1
soil_t_per_ha = 0.75  # left on the field
baled_share = 0.70
livestock_t_per_ha = 0.66
lost_share = 0.15
moisture = 0.14  # share of the green mass

gross = grain_t_per_ha * straw_to_grain
baled = (gross - soil_t_per_ha) * baled_share
net_green = (baled - livestock_t_per_ha) * (1 - lost_share)
net_dry = net_green * (1 - moisture)

package = sultana2010.straw_yields().at["Wheat", "Net yield, dry"]
print(f"Gross {gross:.2f}, baled {baled:.2f}, net {net_green:.2f} green t/ha")
print(f"Net dry yield: {net_dry:.3f} t/ha by hand, {package:.3f} from the package")

# %% [markdown]
# About a quarter of the wheat straw is left, and the dry yield rounds to the paper's 0.63 t/ha.
#
# The next table repeats this for each crop and compares it with the paper. Each comparison is a [check](glossary.md#term-check), and [the page on verdicts](verdicts.md) explains the marks. Look at the dry yields, since those are what the paper carries forward.

# %% tags=["hide-input"]
ledger.show("sultana2010-table-1")

# %% [markdown]
# <a id="sultana2010-figure-1"></a>
#
# The soil and the livestock take a fixed amount, whatever the harvest. So the net yield swings far more than the grain does, and a poor enough year would leave nothing, as the right panel shows.

# %% tags=["hide-input"]
yields = sultana2010.straw_yields()
taken = inputs.values("deductions")
rules = {
    "soil_t_per_ha": taken["soil_t_per_ha"],
    "harvest_share": taken["harvest_percent"] / 100,
    "livestock_t_per_ha": taken["livestock_t_per_ha"],
    "loss_share": taken["loss_percent"] / 100,
}
grain = np.linspace(1, 4, 61)

figure, (left, right) = plots.subplots(columns=2, height_in=3.3)
for offset, (name, column) in zip((-0.31, 0, 0.31), yields.items(), strict=True):
    bars = left.bar(np.arange(3) + offset, column, 0.29, label=name)
    left.bar_label(bars, fmt="%.2f", fontsize=7)
left.set_xticks(range(3), yields.index)
left.set(title="In the mean year", ylabel="Straw (t/ha)", ylim=(0, 4.1), xlim=(-0.52, 2.52))
left.grid(axis="x", visible=False)
left.legend(fontsize=8)
for ratio, label, crop in ((1.1, "Wheat, oats", "Wheat"), (0.8, "Barley", "Barley")):
    net = straw.net_yield(grain, ratio, **rules, allow_zero=True)
    right.plot(grain, net, **plots.STYLES[f"{crop} straw"] | {"marker": ""}, label=label)
mean_grain = inputs.table("crops")["Grain yield (t/ha)"]
right.plot(
    mean_grain,
    yields["Net yield, green"],
    "o",
    color=plots.COLOURS[6],
    label="Mean year",
)
right.set(
    title="In any year", xlabel="Grain (t/ha)", ylabel="Net straw (green t/ha)"
)
right.legend()
plots.show_figure(
    figure,
    "Gross and net straw yields. Our version of Figure 1 in Sultana et al. "
    "(2010), which we have not seen. The paper's covers twelve years, whose "
    "harvests our copy does not give. You can draw them from your own table "
    "below.",
    alt="Gross yields of about 2.7 tonnes per hectare shrink to about 0.5 net. The net yield is "
    "zero until grain reaches 1.5 tonnes per hectare for wheat and oats, or 2.1 for barley.",
)

# %% [markdown]
# The paper carries three cases forward. The *average yield* is 0.50 dry t/ha, the *maximum yield* of the best year is 0.78, and the *minimum yield*, in a drought, is 0.08.
#
# > **Conclusion.** The paper's dry yields follow from its inputs. Most straw is needed on the farm or is lost, and a drought takes nearly all of the rest.
#
# <a id="sultana2010-table-3"></a>
#
# ## The cost at the roadside
#
# The [field cost](glossary.md#term-field-cost) is what straw costs before it leaves the farm. It pays for baling the straw, moving it to the roadside and storing it, and includes a premium for the farmer.
#
# A bale needs only one of the three wraps in the table, and the paper assumes twine. Look for the largest item: half of the field cost buys fertiliser, to replace the nutrients that leave with the straw. We check that item [at the end of the chapter](straw_supply.ipynb#sultana2010-table-2).

# %% tags=["hide-input"]
field = inputs.printed("field-costs").rename(
    index=lambda name: name.removesuffix(" (USD/t)")
)
field.loc["Our sum"] = f"{sultana2010.plant().field_usd_per_t:.2f}", ""
show_table(
    field, "Field costs in USD/t, with twine as the wrap. The data are from Table 3 of Sultana et al. (2010)."
)

# %% [markdown]
# This sum is for a tonne of straw, and we want it for a tonne of *pellets*. We count the pellets as dry, and the plant loses 5 % of its straw. So a tonne of pellets takes $1/(0.86 \times 0.95)$ green tonnes, which is <span data-say="straw">1.224</span> t.
#
# We take the tonnes in the table to be green, so our field cost is <span data-say="field">54.33</span> USD per tonne of pellets. The paper goes on with 47.61 USD. That too is above the sum, as it should be, but the paper [does not say how it gets there](errata.ipynb#sultana2010-field-basis).
#
# ## The cost of the haul
#
# The paper places the plant at the centre of a circle, in which a share $\phi$ of the land grows these crops. To supply $F$ green tonnes a year, the circle needs an area $A$, which is called the *draw area*.
#
# The average point of a circle lies two thirds of the radius from its centre. Roads wind, so the mean haul $d$ is longer than that by a factor $\tau$, the *tortuosity*:
#
# $$
# A = \frac{F}{\phi\,Y}, \qquad d = \frac{2}{3}\,\tau\,\sqrt{\frac{A}{\pi}}
# $$
#
# The first formula gives $A$ in hectares. Divide it by 100 to get km² before you use the second, which then gives $d$ in km.
#
# So four times the straw means twice the haul, which is what limits the size of a plant. In the table, notice that loading costs the same at any distance, while trucking is paid by the kilometre.

# %% tags=["hide-input"]
show_table(
    inputs.printed("transport"),
    "Transport. The data are from Section 5.2 of Sultana et al. (2010).",
)

# %% [markdown]
# We can now cost the transport for a plant of 150,000 t/y. We find the straw that it needs, then the draw area, then the mean haul, and last the cost.

# %% tags=["worked"]
pellets_t_per_y = 150_000
dry_yield_t_per_ha = 0.50  # the average case
plant_loss = 0.05  # share of the straw lost inside the plant
cropped_share, tortuosity = 0.30, 1.27
loading_usd_per_t, trucking_usd_per_t_km = 5.45, 0.22  # per green tonne

straw_t_per_t = 1 / ((1 - moisture) * (1 - plant_loss))
green_yield_t_per_ha = dry_yield_t_per_ha / (1 - moisture)
area_ha = pellets_t_per_y * straw_t_per_t / (cropped_share * green_yield_t_per_ha)
haul_km = 2 / 3 * tortuosity * np.sqrt(area_ha / 100 / np.pi)
transport = straw_t_per_t * (loading_usd_per_t + trucking_usd_per_t_km * haul_km)

stated = sultana2010.plant("stated")  # the plant with the printed inputs
package = stated.costs_usd_per_t(pellets_t_per_y)["Transport"]
print(f"{straw_t_per_t:.3f} t of straw for a tonne of pellets")
print(f"Draw area {area_ha:,.0f} ha, mean haul {haul_km:.0f} km")
print(f"Transport: {transport:.2f} USD/t by hand, {package:.2f} from the package")

# %% [markdown]
# This is the cost per tonne of pellets if trucks are paid one way. It is less than half of the 47.72 USD/t that the paper lists in its Table 6, the breakdown of the cost of pellets.
#
# That table also gives a draw area for each of the three yields. Its areas are somewhat larger than ours, so its hauls are a little longer. Our copy labels the areas km², but the numbers are hectares. That is [a slip in our copy](errata.ipynb#sultana2010-area), where the row is garbled, and we do not count it against the authors.
#
# <a id="sultana2010-figure-2"></a>
#
# The left panel below plots the paper's three transport costs, one for each yield, against those hauls. A straight line through the first two predicts the third to a cent, so the three costs do follow one rule.
#
# But that line is [steeper than the printed rates give](errata.ipynb#sultana2010-transport), even if trucks are paid for the empty return. [Why it is so steep](straw_reconstruction.ipynb#sultana2010-open-questions) remains an open question.

# %% tags=["hide-input"]
listed = [
    ledger.published("sultana2010-table-6", f"Transport, {c}")
    for c in sultana2010.CASES
]
rebuilt = sultana2010.plant("reconstructed", case=None)
hauls = rebuilt.haul_km(inputs.row("cases", "Optimum size (t/y)"))


def listed_line(km):
    return (
        inputs.inferred("loading_usd_per_t")
        + inputs.inferred("haul_usd_per_t_km") * km
    )


fitted_look = plots.STYLES["Reconstructed"] | {"marker": ""}
km = np.array([0, 100])
sizes = np.linspace(10_000, 500_000, 99)
delivered = inputs.inferred("field_as_listed_usd_per_t") + listed_line(
    sultana2010.plant("reconstructed").haul_km(sizes)
)

figure, (left, right) = plots.subplots(columns=2, height_in=3.4)
for trips, style, label in ((1, "--", "one way"), (2, ":", "round trip")):
    rates = sultana2010.plant(haul_usd_per_t_km=trips * stated.haul_usd_per_t_km)
    per_straw = rates.loading_usd_per_t + rates.haul_usd_per_t_km * km
    look = plots.STYLES["From stated inputs"] | {"linestyle": style, "marker": ""}
    left.plot(km, per_straw * rates.straw_t_per_t, **look, label=f"From printed inputs, {label}")
    costs = rates.costs_usd_per_t(sizes)
    right.plot(sizes / 1000, costs["Field"] + costs["Transport"], **look)
left.plot(
    km, listed_line(km), **fitted_look, label="Line fitted to two points"
)
left.plot(hauls, listed, **plots.STYLES["Published"], label="Published")
left.annotate(
    "predicted",
    (hauls[2], listed[2]),
    (-8, 2),
    textcoords="offset points",
    ha="right",
)
left.set(
    title="Transport",
    xlabel="Mean haul (km)",
    ylabel="USD per tonne of pellets",
    ylim=(0, 135),
)
left.legend(loc="upper left")
right.plot(sizes / 1000, delivered, **fitted_look)
right.plot(
    150,
    ledger.published(
        "sultana2010-figure-2", "Delivered straw at 150,000 t/y (USD/t)"
    ),
    **plots.STYLES["Published"],
)
right.set(
    title="Delivered straw, average yield",
    xlabel="Capacity (thousand t/y)",
    ylabel="USD per tonne of pellets",
)
plots.show_figure(
    figure,
    "The paper's transport costs against the hauls that its areas imply (left), "
    "and the delivered cost against size, from the printed inputs and from the "
    "fitted line (right). The right panel is our version of Figure 2 in Sultana "
    "et al. (2010), which we have not seen.",
    alt="The three published transport costs lie on one line, which is steeper than the printed "
    "rates give for a one-way haul or a round trip. Delivered cost rises with the square root of "
    "capacity in all three versions.",
)

# %% [markdown]
# The table checks the published point in the right panel. Our value agrees because it comes from the fitted line, so that is no test. The smaller number under it is what the printed inputs give with a one-way haul.

# %% tags=["hide-input"]
ledger.show("sultana2010-figure-2")

# %% [markdown]
# > **Conclusion.** The paper's Table 6 lists more for transport than its printed rates give, even for a round trip. Its total cost of pellets may still hold the right amount, as [a later chapter](straw_planning.ipynb#sultana2010-corrections) shows.
#
# ## Try your own
#
# To see how the supply varies from year to year, give a table with one row for each year and crop. The harvests below are made up, as an example.
#
# For the paper's years, use Statistics Canada's table 32-10-0359-01, for Alberta from 1997 to 2008. Save it with the columns `year`, `crop` and `yield_kg_per_ha`, and load it with `biofuelbook.read_table`.

# %%
harvests = pd.DataFrame(
    {
        "year": [2001, 2002, 2003] * 2,
        "crop": ["wheat"] * 3 + ["barley"] * 3,
        "yield_kg_per_ha": [2500, 1500, 3000, 2900, 2200, 3400],
    }
)
by_year = sultana2010.yearly_straw_yields(harvests)

# %% tags=["hide-input"]
figure, panels = plots.subplots(columns=2, height_in=3, sharey=True)
for axes, column in zip(panels, ("Gross yield", "Net yield, green"), strict=True):
    for crop, rows in by_year[column].groupby("Crop"):
        look = plots.STYLES.get(f"{crop} straw", {"color": "grey", "marker": "v"})
        axes.plot(rows.droplevel("Crop"), **look, label=crop)
    axes.set(title=column, xlabel="Year")
    axes.locator_params(axis="x", integer=True)
panels[0].set(ylabel="Straw (green t/ha)")
panels[1].legend()
plots.show_figure(
    figure,
    "Gross and net straw yields for your harvests, year by year. The example's are made up. "
    "With Alberta's twelve years, this becomes our version of Figure 1 in Sultana et al. (2010), "
    "which we have not seen.",
    alt="Gross and net straw yield of each crop, year by year.",
)

# %% [markdown]
# ## What to take away
#
# - The net yield is a small difference between large amounts, so it swings far more than the harvest does.
# - Half of the field cost replaces the nutrients that the straw takes from the soil.
# - The mean haul grows with the square root of the plant's size, so a larger plant pays more for each tonne of straw.
# - The paper's dry yields follow from its inputs, but its listed transport cost does not.
#
# [The next chapter](straw_plant.ipynb) adds the plant itself, and finds the cost of the pellets.
#
# ## Exercises

# %% [markdown]
# **Exercise 1.** By what percentage can the wheat harvest fall before no straw is left for a pellet plant?

# %% tags=["solution", "hide-cell"]
# Nothing is left when the baled straw just meets the needs of the livestock.
least_gross = soil_t_per_ha + livestock_t_per_ha / baled_share
# Turn that straw back into grain, and compare it with the mean harvest.
least_grain = least_gross / straw_to_grain
fall = 100 * (1 - least_grain / grain_t_per_ha)
print(f"None is left at {least_grain:.2f} t/ha of grain, a fall of {fall:.0f} %.")

# %% [markdown]
# **Exercise 2.** In a drought the yield falls from 0.50 to 0.08 dry t/ha. How long is the mean haul to the plant of 150,000 t/y then?

# %% tags=["solution", "hide-cell"]
# The area is inversely proportional to the yield, and the haul follows its root.
ratio = np.sqrt(dry_yield_t_per_ha / 0.08)
print(f"The haul is {ratio:.1f} times as long, or {ratio * haul_km:.0f} km.")

# %% [markdown]
# ## Background from the source
#
# <a id="sultana2010-table-2"></a>
#
# ### The nutrients in straw
#
# The first table gives the share of each nutrient in the straw, and the second gives the fertilisers that replace them. The [heating value](glossary.md#term-heating-value) is the heat from burning the straw, the [bulk density](glossary.md#term-bulk-density) is the mass of a cubic metre with the air between the stalks, and [ash](glossary.md#term-ash) is what does not burn.

# %% tags=["hide-input"]
show_table(
    inputs.printed("properties"), "Properties of the three straws. The data are from Table 2 of Sultana et al. (2010)."
)
show_table(inputs.printed("fertilisers"), "Fertilisers. The data are from Table 3 of Sultana et al. (2010).")

# %% [markdown]
# Phosphorus and potassium are priced as their oxides, of which the nutrient is only a part. So the cost of a nutrient is its share of the straw, times the fertiliser's price, divided by its share of the fertiliser. The paper's Table 2 gives some shares to only one or two digits, and the printed cost lies within that rounding.

# %% tags=["hide-input"]
ledger.show("sultana2010-table-3")

# %% [markdown]
# <a id="sultana2010-text-supply"></a>
#
# ### Other numbers in the text
#
# The other sums in this part of the paper all hold, once the land that supplies the livestock is taken in [millions of hectares](errata.ipynb#sultana2010-livestock-area). Our copy lacks the word "million", which is why the printed inputs give so large a number in the first row. The last two rows turn a contractor's rates for a bale of 500 kg into rates per tonne.

# %% tags=["hide-input"]
ledger.show("sultana2010-text-supply")
