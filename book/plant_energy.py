# %% [markdown]
# # Seven pellet plants and their energy
#
# A wood [pellet](glossary.md#term-pellet) is a small, hard cylinder of pressed sawdust, sold as fuel. Sawdust leaves a sawmill too wet to press, so a pellet plant must first burn some fuel to dry it.
#
# Which fuel should that be? In Chapter 5 of a doctoral thesis, [Mani (2005)](references.md#mani2005) compares five fuels on energy, emissions, cost and quality. This chapter asks how much energy it takes to make a tonne of pellets with each.
#
# A plant that dries all of its sawdust takes <span data-say="drying">2963 to 3768</span> MJ for a tonne of pellets. A plant fed with wood shavings, which arrive dry, takes only <span data-say="undried">332</span> MJ. So whether to dry matters far more than what to burn.
#
# These totals are the thesis' own, with two corrections that we explain below. Neither changes the order of the plants.

# %% tags=["hide-input"]
from itertools import pairwise

import numpy as np
from matplotlib.patches import Rectangle

from biofuelbook import diagrams as d
from biofuelbook import ledger, plots
from biofuelbook.display import prose, show_table
from biofuelbook.studies import mani2005
from biofuelbook.studies.mani2005 import scenarios

inputs = mani2005.INPUTS

# %% tags=["remove-input"]
energy = scenarios.corrected_energy()
five = energy.iloc[:, :5]
say = prose(
    drying=f"{five.loc['Total'].min():.0f} to {five.loc['Total'].max():.0f}",
    undried=f"{energy.at['Total', 'No dryer']:.0f}",
)

# %% [markdown]
# <a id="mani2005-figure-1-1"></a>
#
# <a id="mani2005-figure-5-2"></a>
#
# ## Inside a pellet plant
#
# Follow the sawdust through the drawing below. It arrives at 40 % moisture on a [wet basis](glossary.md#term-wet-basis), which means that water is 40 % of its total mass.
#
# 1. A [rotary dryer](glossary.md#term-rotary-dryer) tumbles it in hot gas from a burner, until it is down to 10 % moisture. A cyclone then spins the dried wood out of the gas.
# 2. A [hammer mill](glossary.md#term-hammer-mill) grinds it finer.
# 3. A pellet mill presses it through the holes of a steel die.
# 4. The hot pellets are cooled, screened to remove crumbs, and packed.
#
# The plant takes energy in three forms: fuel for the burner, electricity for the motors, and diesel for the vehicles that move the wood.

# %% tags=["hide-input"]
figure, axes = d.sheet(44)
axes.add_patch(
    Rectangle((17.5, 12), 65, 25, fill=False, linestyle="--", edgecolor="grey")
)
line = {
    "Wet\nsawdust": (7, 31),
    "Dryer and\ncyclone": (28, 31),
    "Hammer\nmill": (50, 31),
    "Pellet\nmill": (50, 18),
    "Cooling,\npacking": (72, 18),
    "Pellets": (93, 18),
}
outside = {
    "Fuel": (28, 4),
    "Electricity": (50, 4),
    "Diesel": (72, 4),
    "Emissions\nto the air": (93, 31),
}
names = list(line)
d.flowchart(
    axes,
    line | outside | {"Burner": (28, 18)},
    [*pairwise(names), ("Burner", names[1]), ("Fuel", "Burner")],
    (13, 7),
    dict.fromkeys([*outside, names[0], "Pellets"], d.GREY) | {"Burner": d.WARM},
)
for start, end in (
    ((50, 7.5), (50, 12)),
    ((72, 7.5), (72, 12)),
    ((82.5, 31), (86.5, 31)),
):
    d.arrow(axes, start, end)
d.label(axes, (50, 40), "The plant's boundary")
plots.show_figure(
    figure,
    "A pellet plant and what crosses its boundary. Our own drawing, in place of "
    "Figures 1.1 and 5.2 in Mani (2005), which we have not seen.",
    alt="Wet sawdust passes a dryer, a hammer mill, a pellet mill, a cooler and packing, and leaves "
    "as pellets. Fuel for the burner, electricity and diesel come from outside, and emissions leave.",
)

# %% [markdown]
# <a id="mani2005-figure-5-1"></a>
#
# The thesis uses a short form of [life cycle assessment](glossary.md#term-life-cycle-assessment), a method that adds up what a product takes from the environment and releases to it. Everything is counted for one tonne of pellets, so that plants of different sizes can be compared.
#
# The assessment runs from the gate at which sawdust enters to the gate at which pellets leave. Fuel, electricity and diesel bring the emissions of their own production with them. Sawdust brings none, since it is a sawmill's residue.
#
# The method has four stages, and we have just taken the first by setting that scope. The second lists what goes in and out, and the third groups the emissions by the harm that they do. Both are in this chapter and [the next](emissions.ipynb). The fourth draws conclusions, here by [ranking the fuels](fuel_ranking.ipynb).

# %% tags=["hide-input"]
figure, axes = d.sheet(15)
stages = [
    "1. Goal and scope:\none tonne\nof pellets",
    "2. Inventory:\nenergy and\nemissions",
    "3. Impacts:\nfour kinds\nof harm",
    "4. Interpretation:\nranking\nthe fuels",
]
boxes = {stage: (12 + 25.3 * i, 7.5) for i, stage in enumerate(stages)}
d.flowchart(axes, boxes, list(pairwise(stages)), (21, 12))
plots.show_figure(
    figure,
    "The four stages of a life cycle assessment. Our own drawing, in place of "
    "Figure 5.1 in Mani (2005), which we have not seen.",
    alt="Four boxes in a row: goal and scope, inventory, impacts, and interpretation.",
)

# %% [markdown]
# <a id="mani2005-figure-5-3"></a>
#
# <a id="mani2005-figure-5-4"></a>
#
# <a id="mani2005-figure-5-5"></a>
#
# ## The seven plants
#
# The thesis takes its equipment from a working pellet plant in Princeton, a town in British Columbia, Canada. From it the author builds seven plants on paper, called *scenarios*.
#
# The first five are small plants that make 5 t/h of pellets from the same wet sawdust. They differ in the dryer's fuel, so we name them after it. The last two are larger, and show what is gained by drying less.
#
# Table: The seven scenarios, and our names for them.
#
# | Plant | Raw material | The dryer burns |
# |---|---|---|
# | 1. Pellets | Wet sawdust | Some of the plant's own pellets |
# | 2. Wet sawdust | Wet sawdust | Sawdust as it arrives |
# | 3. Dry sawdust | Wet sawdust | Some of the sawdust that it has dried |
# | 4. Coal | Wet sawdust | Coal |
# | 5. Gas | Wet sawdust | Natural gas |
# | 6. No dryer | Dry shavings | Nothing, as there is no dryer |
# | 7. Princeton | About half wet sawdust and half dry shavings | Shavings |
#
# Scenario 7 is the one that resembles the real plant, so we call it Princeton. In the flow sheets below, notice that the shavings in its raw material bypass the dryer.

# %% tags=["hide-input"]
def draw_row(axes, y, title, steps):
    d.label(axes, (0, y + 6), title, "left")
    boxes = {text: (x, y + dy) for text, x, dy in steps}
    main = [text for text, _, dy in steps if dy == 0]
    fills = {
        text: d.WARM if "uel" in text else d.GREY
        for text in boxes
        if text not in main[1:-1]
    }
    sides = [
        (text, next(m for m in main if boxes[m][0] > x))
        for text, x, dy in steps
        if dy
    ]
    d.flowchart(axes, boxes, [*pairwise(main), *sides], (20, 6.5), fills)


mills = ("Mills and cooler", 63, 0)
figure, axes = d.sheet(62)
draw_row(
    axes,
    54,
    "Scenarios 1 to 5",
    [
        ("7.8 or 9 t/h\nat 40 % moisture", 11, 0),
        ("Dryer", 37, 0),
        mills,
        ("5 t/h of pellets", 89, 0),
        ("One of five fuels", 11, -9),
    ],
)
d.label(
    axes,
    (30, 45),
    "A plant that burns its own pellets or dried sawdust needs the 9 t/h.",
    "left",
)
draw_row(
    axes,
    31,
    "Scenario 6",
    [
        ("7.5 t/h of shavings\nat 10 % moisture", 11, 0),
        mills,
        ("7.2 t/h of pellets", 89, 0),
    ],
)
draw_row(
    axes,
    14,
    "Scenario 7",
    [
        ("7.5 t/h\nat 40 % moisture", 11, 0),
        ("Dryer", 37, 0),
        mills,
        ("11.5 t/h of pellets", 89, 0),
        ("Shavings as fuel", 11, -9),
        ("7 t/h of shavings\nat 10 % moisture", 37, -9),
    ],
)
plots.show_figure(
    figure,
    "The flows of the seven plants. Our own drawing, in place of Figures 5.3 to "
    "5.5 in Mani (2005), which we have not seen.",
    alt="Three flow sheets: one with a dryer, one without, and one in which dry shavings bypass the dryer.",
)

# %% [markdown]
# <a id="mani2005-table-5-5-rates"></a>
#
# The next table gives each plant's flows. The *feed* is the raw material that enters. Two plants burn part of what they have dried, so they need more feed for the same output.
#
# The three rows that we need are the fuel, the electricity and the diesel for a tonne of pellets, which we call the plant's *rates*. Our copy of the thesis labels the diesel in litres an hour, but [its energies treat it as litres a tonne](errata.ipynb#mani2005-diesel-unit), and so do we.

# %% tags=["hide-input"]
show_table(
    inputs.printed("scenarios").replace("", "–").rename_axis(""),
    "The seven plants. The data are from Table 5.5 of Mani (2005).",
)

# %% [markdown]
# ## The energy of one plant, by hand
#
# To add kilograms of coal to litres of diesel, we turn each into megajoules. The energy $E$ for a tonne of pellets is
#
# $$
# E = m\,H + 3.6\,W + V\,H_d
# $$
#
# Here $m$ is the fuel in kg, and $H$ is its [heating value](glossary.md#term-heating-value), the heat from burning it, in MJ/kg. $W$ is the electricity in kWh, and one kWh is 3.6 MJ. $V$ is the diesel in litres, and $H_d$ is its heating value in MJ/L.
#
# Let us work this out for the coal-fired plant. All the numbers are printed except $H_d$, which we worked back from the thesis' result for another plant.

# %% tags=["worked"]
coal_kg, electricity_kwh, diesel_l = 97, 112.17, 5.29  # per tonne; Table 5.5
coal_mj_per_kg = 29.0  # Table 2.1
diesel_mj_per_l = 37  # not printed; fitted to the plant that burns pellets

fuel_mj = coal_kg * coal_mj_per_kg
electricity_mj = electricity_kwh * 3.6
diesel_mj = diesel_l * diesel_mj_per_l
total_mj = fuel_mj + electricity_mj + diesel_mj

package_mj = scenarios.corrected_energy().at["Total", "Coal"]
print(f"{fuel_mj:.0f} (fuel) + {electricity_mj:.0f} (electricity)", end=" ")
print(f"+ {diesel_mj:.0f} (diesel)")
print(f"By hand: {total_mj:.0f} MJ/t. The package: {package_mj:.0f} MJ/t.")

# %% tags=["remove-input"]
say = prose(
    shavings=f"{2032.52 / 70.09:.0f}",
    litres=f"{0.73 * 0.305:.2f}",
    coal_total=f"{total_mj:.0f}",
    coal_share=f"{fuel_mj / total_mj:.0%}",
    coal_gap=f"{inputs.table('energy').at['Total', 'Coal'] - total_mj:.0f}",
)

# %% [markdown]
# The plant takes <span data-say="coal_total">3413</span> MJ for a tonne of pellets, and the dryer's fuel is <span data-say="coal_share">82 %</span> of that.
#
# The thesis prints 3422.53 MJ/t, which is <span data-say="coal_gap">10</span> MJ/t more. The difference lies in the diesel, as the next section shows.
#
# <a id="mani2005-table-5-5"></a>
#
# ## The energy of all seven
#
# The same sum works for every plant, given the heating value of its fuel. The thesis lists some in its Table 2.1. However, only coal's value, multiplied by the plant's rate, gives the published energy.
#
# We therefore *fitted* the others, by dividing each published energy by its rate. They come out at or very near whole numbers, which suggests that they are the values that the author used.

# %% tags=["hide-input"]
ledger.show_inferred("mani2005", "energy")

# %% [markdown]
# The next two tables set our values under the published ones. Each comparison is a [check](glossary.md#term-check), and its mark gives [the verdict](verdicts.md). A value that we used to fit a heating value agrees by construction, so it is no evidence.
#
# Look along the row for diesel, and at Princeton's fuel.

# %% tags=["hide-input"]
ledger.show("mani2005-table-5-5", last_column="Dry sawdust")
ledger.show("mani2005-table-5-5", first_column="Coal")

# %% [markdown]
# Two things in these tables need correcting.
#
# - The first five plants have [the same diesel energy](errata.ipynb#mani2005-diesel-energy), although two of them use 5.56 L/t and the other three only 5.29.
# - Princeton's fuel energy is [more than its shavings can hold](errata.ipynb#mani2005-princeton). The published 2032.52 MJ from 70.09 kg is <span data-say="shavings">29</span> MJ/kg, which is the heating value of coal. Our value in the table uses coal's too, which is why the two agree.
#
# <a id="mani2005-figure-5-6"></a>
#
# In the figure, each plant has the energy of its own diesel, and Princeton's shavings have the heating value of dry sawdust. All the rates stay as printed. The dots are the published totals, and only Princeton's is far from the end of its bar.

# %% tags=["hide-input"]
energy = scenarios.corrected_energy()
figure, (axes,) = plots.subplots(height_in=3.3)
parts = energy.loc[["Fuel", "Electricity", "Diesel"]]
for (name, width), start, hatch in zip(
    parts.iterrows(),
    (parts.cumsum() - parts).to_numpy(),
    ("", "//", ".."),
    strict=True,
):
    axes.barh(
        energy.columns,
        width,
        left=start,
        label=name,
        hatch=hatch,
        edgecolor="white",
    )
axes.plot(
    inputs.row("energy", "Total"),
    energy.columns,
    **plots.STYLES["Published"],
    label="Published total",
)
axes.set(xlabel="Energy (MJ per tonne of pellets)")
axes.grid(axis="y", visible=False)
axes.invert_yaxis()
figure.legend(loc="outside upper center", ncols=4)
plots.show_figure(
    figure,
    "The energy that each plant uses, with the diesel of three plants and the "
    "fuel of Princeton corrected. Our version of Figure 5.6 in Mani (2005), which "
    "we have not seen.",
    alt="Fuel is about four fifths of the energy of the five drying plants. Gas takes the least "
    "of them and wet sawdust the most. The plant without a dryer takes a tenth as much.",
)

# %% [markdown]
# > **Conclusion.** The dryer's fuel is most of the energy of a plant that dries its sawdust. Gas takes the least energy of the five fuels and wet sawdust the most, but the gap between them is small beside the saving from a dry raw material.
#
# <a id="mani2005-text-energy"></a>
#
# ## What the thesis says about energy
#
# The thesis concludes that drying takes over 80 % of the energy. If we count the dryer's motors as well as its fuel, that holds for all five fuels. Princeton dries only half of its raw material, and passes 80 % only with its fuel energy [as printed](errata.ipynb#mani2005-princeton).
#
# Its abstract also gives the typical energy of each step: 300 to 3500 MJ/t for drying, 100 to 180 for grinding and 100 to 300 for pelleting. The last two ranges are quoted from another study (NOVEM, 1996, as cited in the thesis).
#
# All six dryers lie within their range, and so do the two mills of the five small plants at full power. With the same mills, a larger plant would spread that power over more tonnes. The hammer mill would then fall below its range in the plant without a dryer, and both mills would at Princeton's output.
#
# The table lists these statements and three more. The one that differs is about electricity: the two plants that burn their own pellets or dried sawdust take a little more than the other three. The diesel energy is the same only as printed, before our correction.

# %% tags=["hide-input"]
ledger.show("mani2005-text-energy")

# %% [markdown]
# <a id="mani2005-table-5-1"></a>
#
# ## In detail: where the rates come from
#
# So far we have taken the rates as printed. The thesis derives the fuel from its model of the dryer and [burner](burner.ipynb). It estimates the two mills' electricity from data on commercial mills, and takes the other motors from the real plant. The table lists their power in horsepower (hp), and one hp is about 0.746 kW.
#
# The loader, the fork lift and the truck run on diesel. The thesis' Equation 5.1, from an agricultural engineering standard, says that a working vehicle burns $0.73 \times 0.305$, or about <span data-say="litres">0.22</span>, litres an hour for each kW of its engine.

# %% tags=["hide-input"]
show_table(inputs.printed("motors"), "Motors and engines. The data are from Table 5.1 of Mani (2005).")

# %% [markdown]
# The next table tries to derive the rates from what is printed, and has three kinds of row.
#
# - **Fuel.** The rate for gas follows exactly from the burner's results in the thesis' Table 2.5. The printed rates for [coal and wet sawdust are higher](errata.ipynb#mani2005-plant-rates) than those results give.
# - **Electricity and diesel.** These are plausible, but they depend on [loads and running times](errata.ipynb#mani2005-running-times) that are not printed. In the first row, the larger of our two values has every motor at full power. The smaller is fitted: it leaves out the conveyors and uses the metric horsepower of 0.736 kW.
# - **Output.** The dry matter that goes in comes out as pellets at 6 % moisture, less any that the plant burns. Only Princeton's output is a real test of this balance. We chose the moisture to suit the plant without a dryer, and the other five outputs are printed to only one digit.

# %% tags=["hide-input"]
ledger.show("mani2005-table-5-5-rates")

# %% [markdown]
# ## Try your own
#
# Enter the rates of your own plant, and see what share of the pellets' own energy it would use.

# %%
rates = np.array([130, 100, 4])  # kg of fuel, kWh and litres of diesel for a tonne
contents_mj = np.array([17, 3.6, 37])  # in a kg of dry sawdust, a kWh and a litre
pellets_mj_per_t = 18_000

total = rates @ contents_mj
share = total / pellets_mj_per_t
print(f"{total:.0f} MJ/t, or {share:.0%} of the energy in the pellets")

# %% [markdown]
# ## What to take away
#
# - A plant's energy is three rates, for fuel, electricity and diesel, each times an energy content.
# - In the five small plants, drying takes over 80 % of the energy, as the thesis says.
# - A dry raw material saves far more energy than any change of fuel.
# - We correct the diesel of three plants and the fuel of Princeton. The order of the plants stays the same.
#
# ## Exercises
#
# **Exercise 1.** The coal-fired plant dries 7.8 t/h of sawdust from 40 % to 10 % moisture, and makes 5 t/h of pellets. Evaporating water takes about 2.26 MJ/kg. What share of the coal's heat does that account for?

# %% tags=["solution", "hide-cell"]
# The dry matter passes through the dryer unchanged.
dry_t_per_h = 7.8 * (1 - 0.40)
# The water removed is the wet feed less the dried sawdust.
water_t_per_h = 7.8 - dry_t_per_h / (1 - 0.10)
water_kg_per_t = 1000 * water_t_per_h / 5
# Compare the heat of evaporation with that of 97 kg of coal at 29 MJ/kg.
share = water_kg_per_t * 2.26 / (97 * 29)
print(f"Evaporating {water_kg_per_t:.0f} kg/t takes {share:.0%} of the heat.")

# %% [markdown]
# **Exercise 2.** Our sum counts electricity as it reaches the plant. Suppose that it comes from a power station that turns 35 % of its fuel's heat into electricity. Counting that fuel, how many times as much energy does the coal-fired plant take as the plant without a dryer?

# %% tags=["solution", "hide-cell"]
table = scenarios.corrected_energy()
# Replace the electricity with the fuel that the power station burns for it.
primary = table.loc["Fuel"] + table.loc["Diesel"] + table.loc["Electricity"] / 0.35
before = table.at["Total", "Coal"] / table.at["Total", "No dryer"]
after = primary["Coal"] / primary["No dryer"]
print(f"It takes {after:.1f} times as much, against {before:.1f} times before.")
