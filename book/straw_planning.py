# %% [markdown]
# # What a planner should take from the straw study
#
# How large should a plant be that presses straw into fuel [pellets](glossary.md#term-pellet), and what will its pellets cost?
#
# [Sultana et al. (2010)](references.md#sultana2010), whom we call "the paper", answer 129 USD/t at 150,000 tonnes a year (t/y), and that answer stands up well.
#
# Our [findings](glossary.md#term-finding), the places where our calculation and the paper differ, include six that change a cost. Some raise it and some lower it.
#
# With all six applied we estimate that the best plant gives <span data-say="dear">137 USD/t at 150,000 t/y</span>. The printed inputs alone, with trucks paid one way, give <span data-say="cheap">127 USD/t at 200,000 t/y</span>. Both figures come from a search of every size, where the earlier chapters searched in steps of 20,000 t/y.
#
# The exact size matters little. Plants from <span data-say="safe">94,000 to 266,000 t/y</span> are within about 3 % of the lowest cost in both versions.
#
# Every cost here is a [levelised cost](glossary.md#term-levelised-cost), the price per tonne that just repays the plant, in US dollars (USD) of 2008.

# %% tags=["remove-input"]
import numpy as np

from biofuelbook.display import prose
from biofuelbook.models.pellet_plant import optimum
from biofuelbook.studies import sultana2010

plants = [sultana2010.plant(reading) for reading in ("corrected", "stated")]
(corrected_size, corrected_cost), (printed_size, printed_cost) = (
    optimum(p, 1e4, 5e5) for p in plants
)
sizes = np.arange(10_000, 500_001, 1000)
excess = np.max(
    [
        p.cost_usd_per_t(sizes) / c - 1
        for p, c in zip(plants, (corrected_cost, printed_cost), strict=True)
    ],
    axis=0,
)
safe = sizes[excess < 0.03]
say = prose(
    dear=f"{corrected_cost:.0f} USD/t at {corrected_size:,.0f} t/y",
    cheap=f"{printed_cost:.0f} USD/t at {printed_size:,.0f} t/y",
    safe=f"{safe.min():,} to {safe.max():,} t/y",
)

# %% tags=["hide-input"]
from dataclasses import replace

import numpy as np
import pandas as pd

from biofuelbook import ledger, plots, sliders
from biofuelbook.display import show_table
from biofuelbook.models import uncertainty
from biofuelbook.models.pellet_plant import optimum, optimum_on_grid
from biofuelbook.studies import conclusions, sultana2010
from biofuelbook.studies.joined import Site, design
from biofuelbook.studies.sultana2010.sensitivity import FITTED_RULES

readings = {
    "Fitted to the paper": sultana2010.plant("reconstructed"),
    "All findings applied": sultana2010.plant("corrected"),
    "From printed inputs, one way": sultana2010.plant("stated"),
}

# %% [markdown]
# ## Why the size matters so little
#
# The *optimum* is the size at which a tonne of pellets costs least. It exists because two effects pull against each other.
#
# A larger plant shares its machines and staff among more tonnes. The paper stresses the saving on capital, but with its printed inputs the saving on staff is larger. Against that, the plant collects straw from a larger circle, so [the haul](straw_supply.ipynb) grows with the square root of its size.
#
# Let us weigh staff against haul for a plant that doubles from 100,000 to 200,000 t/y. We use the paper's printed inputs, and pay trucks one way.

# %% tags=["worked"]
size_t_per_y = np.array([100_000, 200_000])
wages = (21 + 2 * 16 + 2 * 15 + 15) * 7200 + 18 * 2080  # USD/h times hours
payroll_usd_per_y = 1.25 * wages + 1.45 * 275_000  # with salaries and benefits
dry_t_per_ha, cropped_share, tortuosity = 0.50, 0.30, 1.27
dry_share, kept_share = 0.86, 0.95  # after moisture, and after loss in the plant
trucking_usd_per_t_km = 0.22

area_km2 = size_t_per_y / (kept_share * cropped_share * dry_t_per_ha) / 100
haul_km = 2 / 3 * tortuosity * np.sqrt(area_km2 / np.pi)
by_hand = {
    "Staff": payroll_usd_per_y / size_t_per_y,
    "Transport": trucking_usd_per_t_km * haul_km / (dry_share * kept_share),
}

package = sultana2010.plant("stated").costs_usd_per_t(size_t_per_y)
for line, (small, large) in by_hand.items():
    change = package[line][1] - package[line][0]
    print(f"{line}: {large - small:+.2f} USD/t by hand, {change:+.2f} by package")

# %% [markdown]
# These are the changes in the cost of a tonne when the plant doubles. The extra trucking takes back most of the saving on staff. The package saves slightly more on staff, because it also allows for [the plant's slow start](straw_plant.ipynb).
#
# So the cost curve is almost flat, and a small change of assumptions can move its lowest point a long way.
#
# <a id="sultana2010-corrections"></a>
#
# ## The findings, one at a time
#
# We start from [the model that we fitted to the paper's results](straw_reconstruction.ipynb). Each of six findings replaces a fitted value with the printed inputs, as we interpret them. The first two are proved from the paper's own numbers, and the other four are conjectures, which the numbers suggest but do not prove.
#
# 1. [Transport](errata.ipynb#sultana2010-transport) is charged at the printed rates, with trucks paid for the round trip. What is proved is that the paper's Table 6 lists more than those rates give. How much that changes the total depends on the interpretation, as we show below.
# 2. [Staff](errata.ipynb#sultana2010-running-costs) are paid what the paper's Table 5 gives.
# 3. [Consumables](errata.ipynb#sultana2010-consumables), such as bags and worn parts, cost what the text gives, at every size.
# 4. [Electricity](errata.ipynb#sultana2010-electricity) grows in proportion to output.
# 5. [Maintenance](errata.ipynb#sultana2010-maintenance) takes its printed shares of the equipment's cost.
# 6. [The draw area](errata.ipynb#sultana2010-green-and-dry), the land that supplies the straw, allows for the straw's moisture once, where the paper's areas seem to allow for it twice.
#
# No other finding changes a cost. The field cost of straw, the capital, tax and gas stay as fitted, so the result is not the same as the plant from printed inputs. Wherever this book shows the *corrected* straw plant, it has all six findings applied.
#
# The table applies them singly and then one on top of another. It searches the sizes 10,000, 30,000, 50,000 t/y and so on. We call these the paper's *grid*, since all its optima lie on it. An entry such as "150 at 129.4" means 150,000 t/y at 129.4 USD/t. Look for the finding that moves the cost furthest from that published result.

# %% tags=["hide-input"]
def best_on_grid(*findings):
    size, cost = optimum_on_grid(sultana2010.with_findings(*findings), sultana2010.GRID)
    return f"{size / 1000:.0f} at {cost:.1f}"


findings = sultana2010.CORRECTIONS
names = ["Transport", "Staff", "Consumables", "Electricity", "Maintenance", "Draw area"]
steps = {
    f"{n}. {names[n - 1]}": {
        "This finding alone": best_on_grid(finding),
        "With those above it": best_on_grid(*findings[:n]),
    }
    for n, finding in enumerate(findings, start=1)
}
show_table(
    pd.DataFrame(steps).T,
    "The cheapest size on the paper's grid in thousand t/y, at its cost in USD/t. "
    "Published: 150 at 129.4.",
)

# %% tags=["remove-input"]
def with_lost_straw(*findings):
    plant = sultana2010.with_findings(*findings, haul_lost_straw=True)
    size, cost = optimum_on_grid(plant, sultana2010.GRID)
    return f"{cost:.1f} USD/t at {size:,.0f} t/y"


say = prose(
    transport=with_lost_straw("transport"),
    proved=with_lost_straw(*findings[:2]),
    all_six=with_lost_straw(*findings),
)

# %% [markdown]
# Electricity matters most. A fixed electricity bill is a reason to build large, so a bill that grows with output shrinks the optimum. But cheaper transport enlarges it again, and with both applied the best size is the paper's.
#
# The first row rests on our interpretation of the haul. If trucks are also paid for the 15 % of the straw that is lost on the way, it becomes <span data-say="transport">129.6 USD/t at 150,000 t/y</span>, nearly as published. The two proved findings then give <span data-say="proved">130.3 USD/t at 150,000 t/y</span>, and all six give <span data-say="all_six">142.2 USD/t at 130,000 t/y</span>.
#
# > **Conclusion.** The proved findings move the cost by a few dollars a tonne, and we cannot say in which direction. The largest change comes from electricity, which is a conjecture.
#
# ## The exact optimum
#
# The cheapest size may lie between two points of the grid. Finding it takes care, because the cost jumps wherever a machine needs another unit, and so has many local minima.
#
# A search that walks downhill would stop at the nearest of them. The package's `optimum` searches every stretch between two jumps instead. In the table, the last row gives the sizes that cost within 2 % of the lowest. Notice how wide that range is.

# %% tags=["hide-input"]
sizes = np.arange(10_000, 500_001, 250)


def summary(plant):
    best = optimum(plant, 10_000, 500_000)
    near = sizes[plant.cost_usd_per_t(sizes) < 1.02 * best.cost_usd_per_t] / 1000
    return {
        "On the paper's grid (t/y)": optimum_on_grid(plant, sultana2010.GRID)[0],
        "Exact (t/y)": best.capacity_t_per_y.round(-3),
        "Its cost (USD/t)": best.cost_usd_per_t.round(1),
        "Within 2 % (thousand t/y)": f"{near.min():.0f} to {near.max():.0f}",
    }


summaries = {name: summary(plant) for name, plant in readings.items()}
show_table(pd.DataFrame(summaries), "The optimum for the average yield. Exact sizes are rounded to the nearest thousand.")

# %% tags=["hide-input"]
styles = ("Reconstructed", "Corrected", "From stated inputs")

figure, (axes,) = plots.subplots()
for (name, plant), style in zip(readings.items(), styles, strict=True):
    look = plots.STYLES[style]
    best = optimum(plant, 10_000, 500_000)
    axes.plot(sizes / 1000, plant.cost_usd_per_t(sizes), **look | {"marker": ""}, label=name)
    axes.plot(best.capacity_t_per_y / 1000, best.cost_usd_per_t, **look)
axes.set(
    xlabel="Capacity (thousand t/y)",
    ylabel="Cost of pellets (USD/t)",
    ylim=(122, 165),
    xlim=(0, 500),
)
axes.legend(loc="upper center")
plots.show_figure(
    figure,
    "Cost against size for the average yield, in three versions of the model. Markers show the exact optima.",
    alt="All three curves fall steeply below 70,000 tonnes a year and are flat around their "
    "optima. With all findings applied, the lowest cost is about 7 dollars above the paper's, at the same size.",
)

# %% [markdown]
# The small steps in the curves are those jumps. A size just below a jump fills its machines, so the optimum often lies there. A plant of 150,000 t/y has exactly three pellet mills, and one of 100,000 t/y has two pellet mills and one dryer.
#
# <a id="straw-optima"></a>
#
# ## Every optimum in one table
#
# This book quotes many optima for the one plant. They differ in three ways.
#
# - **The inputs** are either [the printed ones](straw_plant.ipynb), or [those fitted to the paper's results](straw_reconstruction.ipynb), or the fitted ones with some of the six findings above. With the printed ones, trucks are paid one way or for the round trip, and the electric power either grows with output or is fixed.
# - **The search** is either on the paper's grid or exact.
# - **The yield** of straw is the paper's average, unless the row says otherwise.
#
# A few optima are enough to show the pattern. These are all for the average yield, on the paper's grid. Read down the sizes, and then down the costs.

# %% tags=["hide-input"]
def on_grid(plant):
    return optimum_on_grid(plant, sultana2010.GRID)


def exact(plant):
    return optimum(plant, 10_000, 500_000)


def listed(values, spec):
    return " and ".join(format(value, spec) for value in np.atleast_1d(values))


def spanned(values, spec):
    return f"{np.min(values):{spec}} to {np.max(values):{spec}}"


optima = {}


def add(assumptions, search, results, where, shown=listed):
    size, cost = np.array(results, dtype=float).reshape(-1, 2).T
    costs = "–" if np.isnan(cost).any() else shown(cost, ".1f")
    optima[assumptions] = [search, shown(size / 1000, ".0f"), costs, where]


def add_yields(name, results, where, others_where):
    add(name, "Grid", results[0], where)
    add(f"{name}; maximum and minimum yield", "Grid", results[1:], others_where)


def add_sensitivity(name, plant, **rules):
    changed = [
        on_grid(sultana2010.varied(plant, factor, step / 10, **rules))
        for factor in sultana2010.FACTORS
        for step in range(-5, 6)
    ]
    add(f"{name}; one input moved by up to 50 %", "Grid", changed, "Fit", spanned)


cases = sultana2010.CASES
published = [
    [ledger.published("sultana2010-table-6", f"{row}, {case}") for row in ("Optimum size (t/y)", "Total")]
    for case in cases
]
add_yields(
    "Published",
    published,
    "Front page, Part, Plant, Fit, Findings, Conclusions, Report, here",
    "Part, Plant, Fit, Findings, Report",
)
shifted = [
    (published[0][0] + float(check.published), np.nan)
    for check in ledger.checks("sultana2010-table-7")
]
add("Published; one input moved by up to 50 %", "Grid", shifted, "Fit, Findings", spanned)

pages = {  # for the average yield, and for the other two
    "one way": ("Plant, Fit, Findings, here", "Plant, Fit"),
    "round trip": ("Plant, Findings, here", "Plant"),
    "one way, fixed power": ("Plant, here", "Plant"),
    "round trip, fixed power": ("Plant, Findings", "Plant, Findings"),
}
for name, where in pages.items():
    results = [on_grid(sultana2010.stated_readings(case)[name]) for case in cases]
    add_yields(f"Printed inputs, {name}", results, *where)
fitted, corrected, printed = readings.values()
add("Printed inputs, one way; any size", "Exact", exact(printed), "Conclusions, here")
add_sensitivity("Printed inputs, one way", printed)

results = [on_grid(sultana2010.plant("reconstructed", case)) for case in cases]
add_yields("Fitted", results, "Fit, here", "Fit")
add("Fitted; any size", "Exact", exact(fitted), "Conclusions, here")
add_sensitivity("Fitted", fitted, **FITTED_RULES)

for name, finding in zip(names, findings, strict=True):
    where = {"Transport": "Findings, here", "Electricity": "Findings, Report, here"}
    best = on_grid(sultana2010.with_findings(finding))
    add(f"Fitted, with the finding on {name.lower().replace('draw', 'the draw')}", "Grid", best, where.get(name, "Here"))
partial = [on_grid(sultana2010.with_findings(*findings[:n])) for n in range(2, 6)]
add("The two proved findings", "Grid", partial[0], "Conclusions, here")
for count, best in enumerate(partial[1:], start=3):
    add(f"Fitted, with findings 1 to {count}", "Grid", best, "Here")
add("All six findings", "Grid", on_grid(corrected), "Findings, Report, here")
add("All six findings; any size", "Exact", exact(corrected), "Conclusions, here")
for name, count, where in (
    ("The finding on transport", 1, "Findings, here"),
    ("The two proved findings", 2, "Conclusions, here"),
    ("All six findings", 6, "Conclusions, here"),
):
    lossy = sultana2010.with_findings(*findings[:count], haul_lost_straw=True)
    add(f"{name}; trucks also paid for lost straw", "Grid", on_grid(lossy), where)

dry_yields = [0.08, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.78, 1]
by_yield = [replace(corrected, net_yield_t_per_ha=y / (1 - corrected.moisture)) for y in dry_yields]
add("All six findings; yields of 0.08 to 1 dry t/ha", "Exact", [exact(p) for p in by_yield], "Here", spanned)

in_text = sultana2010.INPUTS.values("text-exponents", "Scale factor")
choices = {
    "The paper's Table 5": lambda item: item.exponent,
    "The paper's text": lambda item: in_text.get(item.name, item.exponent),
    "0.6 for every machine": lambda item: 0.6,
    "1.0 for every machine": lambda item: 1.0,
}
rescaled = {
    name: {
        label: exact(replace(plant, equipment=[replace(e, exponent=choice(e)) for e in plant.equipment]))
        for label, choice in choices.items()
    }
    for name, plant in readings.items()
}
results = [best for by_choice in rescaled.values() for best in by_choice.values()]
add("Three versions, each with four sets of scale factors", "Exact", results, "Here", spanned)

for name, plant, is_announced in (
    ("All six findings", corrected, False),
    ("All six findings, announced capital of other plants", corrected, True),
    ("Printed inputs, one way", printed, False),
):
    ranges = conclusions.straw_ranges(real_capital=is_announced)
    run = conclusions.straw_outcomes(plant, uncertainty.draw(ranges, conclusions.DRAWS, seed=conclusions.SEED))
    optima[f"{name}; middle 90 % of random inputs"] = [
        "Steps of 2000 t/y",
        conclusions.middle_90(run["Optimum (t/y)"] / 1000, ".0f"),
        conclusions.middle_90(run["Cost (USD/t)"], ".0f"),
        "Conclusions",
    ]

# The two straw sites of "Design your own pellet plant", with the inputs that bear on their cost.
shared = {
    "feedstock": "Wheat straw", "moisture": 0.14, "cost_year": 2024, "discount_rate": 0.10, "inflation": 0.02,
    "life_y": 20, "buildings_share": 0.3, "staff": "scaled", "grid_mix": {"Gas": 1},
}
sites = {
    "Alberta": Site(
        grain_t_per_ha=3.10, straw_to_grain=1.1, cropped_share=0.3, soil_t_per_ha=0.75, livestock_t_per_ha=0.66,
        currency="CAD", feedstock_price_per_dry_t=82, haul_price_per_t_km=0.44, electricity_price_per_kwh=0.11,
        fuel_price_per_gj={"Natural gas": 4}, wage_per_h=48, **shared,
    ),
    "Denmark": Site(
        grain_t_per_ha=7.8, straw_to_grain=0.65, cropped_share=0.1, soil_t_per_ha=1.5, livestock_t_per_ha=1.0,
        currency="EUR", feedstock_price_per_dry_t=116, haul_price_per_t_km=0.31, electricity_price_per_kwh=0.13,
        wage_per_h=50.1, **shared,
    ),
}
for name, site in sites.items():
    ours = design(site)
    optima[f"Our design for {name}, with its own harvest and prices"] = [
        "Exact",
        f"{ours.capacity_t_per_y / 1000:.0f}",
        f"{ours.cost_usd_per_t * ours.exchange_rate_per_usd:.0f}, in {ours.currency} of {ours.cost_year}",
        "Design",
    ]

columns = ["Search", "Size (thousand t/y)", "Cost (USD/t)", "Where it appears"]
every = pd.DataFrame(optima, index=columns).T.rename_axis("Assumptions")
few = every.loc[
    [
        "Published",
        "Printed inputs, round trip",
        "Printed inputs, one way",
        "Printed inputs, one way, fixed power",
        "Fitted, with the finding on electricity",
        "All six findings",
    ],
    ["Size (thousand t/y)", "Cost (USD/t)"],
]
show_table(few, "Some optima for the average yield, from the full table below.")

# %% tags=["remove-input"]
least, most = few.astype(float).min(), few.astype(float).max()
size_ratio, cost_ratio = most / least
say = prose(size_ratio=f"{size_ratio:.1f}", cost_gap=f"{cost_ratio - 1:.0%}")

# %% [markdown]
# The largest of these plants is <span data-say="size_ratio">2.8</span> times the size of the smallest, yet the highest cost is only <span data-say="cost_gap">24 %</span> above the lowest. Cheap hauling or a fixed electricity bill favours a large plant, and on so flat a curve either one moves the optimum a long way.
#
# > **Conclusion.** At the average yield, the versions of the model disagree far more about the best size than about its cost. Quote the size as roughly 150,000 t/y, and the cost to two digits at most.
#
# The full table is folded below. You need it only to place a number that you have met elsewhere: find it in the column of sizes and read across.
#
# Its last column names the pages that show the optimum, though some show only its size or only its cost. They are the [Front page](index.ipynb), the opening of this [Part](part_straw.md), the [Plant](straw_plant.ipynb) from printed inputs, the [Fit](straw_reconstruction.ipynb), the list of [Findings](errata.ipynb), the [Conclusions](conclusions.ipynb), the [Report](report_sultana2010.ipynb) on the paper, the [Design](own_plant.ipynb) of your own plant, and this chapter ("here").
#
# The last five rows look ahead. The Conclusions draw the uncertain inputs at random, and the Design moves the plant to other sites at the prices of 2024. Only the examples under "Try your own" are left out, since their inputs are yours to change.

# %% tags=["hide-input", "hide-output"]
show_table(
    every,
    "Every optimum of the straw plant in this book. One way and round trip say how trucks are paid. "
    "Fixed power means the same electricity bill at every size. The published rows are from Tables 6 "
    "and 7 of Sultana et al. (2010), and the others are computed. Sizes are rounded to the nearest thousand.",
)

# %% [markdown]
# ## Planning for drought
#
# A plant is built once, and then meets good years and bad. So let us cost four sizes at each of the paper's three yields. The minimum yield is a drought. Read down each column from 100,000 to 200,000 t/y, and see which one climbs.

# %%
three_yields = sultana2010.plant("corrected", case=None)
by_size = {
    f"{size:,} t/y": three_yields.cost_usd_per_t(size)
    for size in (50_000, 100_000, 150_000, 200_000)
}

# %% tags=["hide-input"]
show_table(
    pd.DataFrame(by_size, index=sultana2010.CASES).T,
    "Cost in USD/t if that yield lasted, with all six findings applied.",
    ".0f",
)

# %% [markdown]
# > **Conclusion.** In an ordinary year the size hardly matters from 100,000 t/y up, but in a drought the cost climbs with the size. The paper saw two years of drought in twelve, which we see as a reason to build smaller than the optimum. The authors also think a smaller plant more likely, because it risks less.
#
# Move the slider to try other yields. The paper's three are 0.08, 0.50 and 0.78 dry tonnes per hectare. A poor harvest lifts the right of the curve most, because a large plant must haul from farther away.

# %% tags=["hide-input"]
average = readings["All findings applied"]
drawn = np.arange(20_000, 250_001, 2000)
costs = {
    "At this yield": [plant.cost_usd_per_t(drawn) for plant in by_yield],
    "At the average yield": average.cost_usd_per_t(drawn),
}


def describe(plant, dry_t_per_ha):
    size, cost = optimum(plant, 10_000, 500_000)
    return (
        f"{dry_t_per_ha:.2f} dry t/ha. "
        f"Best: {cost:.0f} USD/t at {size.round(-3):,.0f} t/y"
    )


sliders.show_slider(
    "Capacity (thousand t/y)",
    drawn / 1000,
    [sliders.Panel("Cost of pellets (USD/t)", costs, decimals=1)],
    slider="Net yield",
    positions=list(map(describe, by_yield, dry_yields)),
    start=dry_yields.index(0.2),
    caption="Cost against size by the net yield of straw, with all six findings applied.",
    alt="Cost falls steeply with size at first. At the average yield it then stays nearly "
    "flat. At a low yield it climbs again, and the best plant is smaller.",
)

# %% [markdown]
# <a id="sultana2010-exponent-choice"></a>
#
# ## Do the scale factors matter?
#
# A [scale factor](glossary.md#term-scale-factor) is the exponent with which a machine's price grows with its size. The paper prints [two sets of them](errata.ipynb#sultana2010-exponents), one in its Table 5 and one in its text. We try both, and two extremes. Read down each column to see how much the choice matters.

# %% tags=["hide-input"]
table = {
    name: {label: f"{size / 1000:.0f} at {cost:.1f}" for label, (size, cost) in by_choice.items()}
    for name, by_choice in rescaled.items()
}
show_table(pd.DataFrame(table).rename_axis("Scale factors"), "The exact optimum in thousand t/y, at its cost in USD/t.")

# %% [markdown]
# Between the paper's two sets, neither the optimum nor its cost moves by much. Even the extremes change the cost by only a few dollars. Capital is a small part of the cost, and a large plant needs several units of most machines, whatever their exponent.
#
# ## What the model leaves out
#
# The paper counts land and buildings but does not print their cost, so our version from the printed inputs leaves them out. Every farmer is assumed to sell all the straw that the farm can spare.
#
# Each of our versions also keeps the same staff at any size, which favours large plants. The paper says that extra workers are needed at some sizes. You can change that with `staff_usd_per_t` below, which adds a staff cost for each tonne.
#
# ## Try your own
#
# You can change [any input of the plant](api.md#biofuelbook.models.pellet_plant.PelletPlant) by keyword. The values below are an example.

# %%
mine = sultana2010.plant(
    "stated",  # start from the printed inputs
    net_yield_t_per_ha=0.9,  # green tonnes
    cropped_share=0.2,
    field_usd_per_t=50,
    haul_usd_per_t_km=0.35,
    electricity_usd_per_kwh=0.10,
    staff_usd_per_t=2,
)
size, cost = optimum(mine, smallest_t_per_y=10_000, largest_t_per_y=500_000)

# %% tags=["hide-input"]
lines = pd.Series({**mine.costs_usd_per_t(size), "Total": cost})
show_table(lines.to_frame("USD/t"), f"Your best plant makes {size:,.0f} t/y.", ".2f")

# %% [markdown]
# ## What to take away
#
# - The paper's size and cost both hold, roughly.
# - Extra hauling offsets most of what a larger plant saves, so the cost is flat over a wide range of sizes.
# - On a flat curve, small changes of assumption move the optimum far and its cost little.
# - The best size is often one that just fills its machines.
# - The risk of drought is a reason to build smaller than the optimum.
#
# ## Exercises

# %% [markdown]
# **Exercise 1.** Suppose that one year in six is a drought at the minimum yield, and that the others are average. With all six findings applied, is a plant of 100,000 or of 150,000 t/y cheaper in the long run? Take a weighted mean of the two yields' costs.

# %% tags=["solution", "hide-cell"]
# The three yields come in the order average, maximum, minimum.
shares = np.array([5 / 6, 0, 1 / 6])
# Weight each yield's cost by its share of the years.
mean = {q: shares @ three_yields.cost_usd_per_t(q) for q in (100_000, 150_000)}
cheaper, other = sorted(mean, key=mean.get)
print(
    f"The plant of {cheaper:,} t/y is cheaper, "
    f"at {mean[cheaper]:.1f} against {mean[other]:.1f} USD/t."
)
