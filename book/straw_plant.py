# %% [markdown]
# # The pellet plant, from its printed inputs
#
# A [pellet](glossary.md#term-pellet) plant grinds straw and presses it into small, dense cylinders of fuel. A large plant spreads its staff and machines over more tonnes, but must [haul its straw further](straw_supply.ipynb). Somewhere between lies the *optimum*, the size at which a tonne of pellets costs least.
#
# [Sultana et al. (2010)](references.md#sultana2010), whom we call "the paper", put the optimum for Alberta at 150,000 tonnes a year (t/y), and its cost at 129.42 USD/t. Do their inputs give that?
#
# On one interpretation they do, very nearly. Of the things that the paper leaves open, two matter most: whether trucks are paid for the empty return, and whether a larger plant draws more electric power than its Table 4 lists.
#
# - With a round trip, and the same power at every size, the cheapest plant makes <span data-say="fixed">150,000 t/y at 129.33 USD/t</span>.
# - With a round trip, and power that grows with output, it makes <span data-say="round_trip">150,000 t/y at 141.01 USD/t</span>.
# - With a one-way haul, and the same power at every size, it makes <span data-say="one_way_fixed">250,000 t/y at 113.98 USD/t</span>.
# - With a one-way haul, and power that grows with output, it makes <span data-say="one_way">190,000 t/y at 127.30 USD/t</span>. This is the version that we work through below.
#
# In all four versions, the separate lines of the cost differ from the paper's. And none gives its results for all three of its straw yields: an average year, the best year and a drought. [One table](straw_planning.ipynb#straw-optima) sets these optima beside all the others in the book.
#
# Nothing in this chapter is fitted to the paper's results. We use its inputs, with rules of ours where it gives none. Money is in US dollars (USD) of 2008.

# %% tags=["remove-input"]
from biofuelbook.display import prose
from biofuelbook.models.pellet_plant import optimum_on_grid
from biofuelbook.studies import sultana2010

best = {
    name: optimum_on_grid(reading, sultana2010.GRID)
    for name, reading in sultana2010.stated_readings().items()
}
said = {name: f"{size:,.0f} t/y at {cost:.2f} USD/t" for name, (size, cost) in best.items()}
say = prose(
    fixed=said["round trip, fixed power"],
    round_trip=said["round trip"],
    one_way=said["one way"],
    one_way_fixed=said["one way, fixed power"],
)

# %% tags=["hide-input"]
from dataclasses import replace

import numpy as np
import pandas as pd

from biofuelbook import ledger, plots
from biofuelbook.display import show_table
from biofuelbook.models.pellet_plant import optimum_on_grid
from biofuelbook.models.scaling import fit_power_law, scale_cost
from biofuelbook.studies import sultana2010

inputs = sultana2010.INPUTS
plant = sultana2010.plant("stated")

# %% [markdown]
# <a id="sultana2010-table-5"></a>
#
# ## What the equipment costs
#
# Bales are first chopped in a primary grinder and dried. A [hammer mill](glossary.md#term-hammer-mill) beats the pieces into a coarse powder, steam from a boiler softens it, and the pellet mill forces it through holes in a steel die. The pellets are then cooled, screened and bagged.
#
# The paper prices each machine for a *base plant* of 44,000 t/y. A machine of twice the size costs less than twice as much, and a power law [describes this](scale_up.ipynb):
#
# $$
# C = C_0 \left(\frac{S}{S_0}\right)^n
# $$
#
# Here $C_0$ is the known cost at the size $S_0$, and $C$ is the cost at the size $S$. The exponent $n$ is the [scale factor](glossary.md#term-scale-factor). The further it lies below 1, the more a large machine saves.
#
# Each machine but the boiler also has a largest size, which is the column to watch in the table. Beyond it the plant buys several equal units. We price each further one at 0.95 of the first, the paper's factor for a further "pellet plant unit".

# %% tags=["hide-input"]
show_table(
    inputs.printed("equipment").replace("", "–"),
    "Equipment of the base plant. The data are from Table 5 of Sultana et al. "
    "(2010), and the maintenance shares from its text.",
)

# %% [markdown]
# The conveyors' cost is [our interpretation](errata.ipynb#sultana2010-conveyors) of a number that is garbled in our copy.
#
# Installation, freight and tax add 56 % to these prices. The sum is the plant's [capital](glossary.md#term-capital), the money that is spent once to build it. Let us work it out for 150,000 t/y.
#
# For each machine we count the units, price the first with the power law, and add the others. The pellet mill, for example, needs three units of 50,000 t/y, which cost 1 + 2 × 0.95 times as much as one.

# %% tags=["worked"]
size_t_per_y, base_t_per_y = 150_000, 44_000
machines = pd.DataFrame(
    {  # base cost (USD), scale factor, largest unit (t/y)
        "Primary grinder": (650_000, 0.99, 105_000),
        "Dryer": (430_000, 0.60, 100_000),
        "Hammer mill": (150_000, 0.60, 108_000),
        "Feeder": (44_700, 0.57, 50_000),
        "Boiler": (51_000, 0.70, np.inf),  # no limit is printed
        "Pellet mill": (350_000, 0.85, 50_000),
        "Cooler": (170_000, 0.58, 216_000),
        "Screen": (18_300, 0.60, 100_800),
        "Bagging": (450_000, 0.63, 100_800),
        "Conveyors and tanks": (1_130_000, 0.75, 84_000),
    },
    index=["usd", "n", "largest"],
).T

units = np.ceil(size_t_per_y / machines.largest).clip(lower=1)
first_usd = machines.usd * (size_t_per_y / units / base_t_per_y) ** machines.n
bought_usd = first_usd * (1 + 0.95 * (units - 1))
capital_usd = 1.56 * bought_usd.sum()  # with installation, freight and tax

print(f"Capital by hand:  {capital_usd:,.0f} USD")
print(f"From the package: {plant.investment_usd(size_t_per_y):,.0f} USD")

# %% [markdown]
# This is the installed equipment alone. The paper also counts land and buildings, but does not print their cost.
#
# <a id="sultana2010-figure-4"></a>
#
# ### Does a larger plant save capital?
#
# The machines in the table have scale factors as low as 0.57, but the plant as a whole saves far less, because it soon needs several of each. To measure this, we fit a power law to the capital of the whole plant. We do so twice: over all sizes, and up to 50,000 t/y, where one of each machine is enough.

# %%
grid = sultana2010.GRID  # 10,000, 30,000, 50,000 t/y and so on
installed_usd = sum(plant.installed_usd(grid).values())

whole_plant = fit_power_law(grid, installed_usd)
below_limits = np.linspace(10_000, 50_000, 5)
one_of_each = fit_power_law(
    below_limits, sum(plant.installed_usd(below_limits).values())
)

# %% tags=["hide-input"]
fine = np.arange(10_000, 510_001, 500)
low, high = whole_plant.exponent_interval()

figure, (axes,) = plots.subplots(height_in=3.3)
axes.plot(
    fine / 1000,
    sum(plant.installed_usd(fine).values()) / fine,
    **plots.STYLES["From stated inputs"] | {"marker": ""}, label="From printed inputs",
)
axes.plot(
    fine / 1000,
    whole_plant.predict(fine) / fine,
    **plots.STYLES["Our estimate"] | {"marker": ""},
    label=f"Our power law, n = {whole_plant.exponent:.2f} ({low:.2f} to {high:.2f})",
)
axes.set(
    xlabel="Capacity (thousand t/y)",
    ylabel="Capital (USD per t/y)",
    ylim=(80, None),
)
axes.legend()
plots.show_figure(
    figure,
    "Capital per tonne of capacity, for the equipment alone. Our version of "
    "Figure 4 in Sultana et al. (2010), which we have not seen. The paper's "
    "capital also includes land, buildings and vehicles, whose costs are not "
    "printed.",
    alt="Capital per annual tonne falls steeply up to 50,000 tonnes a year, then levels off near "
    "100 dollars with small steps.",
)

# %% tags=["remove-input"]
marks = np.array([10_000, 100_000, 500_000])
small, middle, large = sum(plant.installed_usd(marks).values()) / marks
say = prose(
    early=f"{100 * (1 - middle / small):.0f} %",
    late=f"{100 * (1 - large / middle):.0f} %",
    whole=f"{whole_plant.exponent:.2f}",
    interval=f"{low:.2f} to {high:.2f}",
    single=f"{one_of_each.exponent:.2f}",
)

# %% [markdown]
# Each upward step in the curve is a machine that needs another unit. Up to 50,000 t/y there are none, and the plant's scale factor is <span data-say="single">0.74</span>. Over the whole range it is <span data-say="whole">0.88</span>.
#
# The legend adds that fit's 95 % confidence interval, <span data-say="interval">0.86 to 0.90</span>. The points are computed and not measured, so the interval shows only how far the curve strays from a power law.
#
# The paper says that capital per tonne changes little beyond 100,000 t/y, and the equipment bears that out. Its cost per tonne falls by <span data-say="early">41 %</span> from 10,000 to 100,000 t/y, and by only <span data-say="late">8 %</span> from there to 500,000. We cannot check the claim for the whole plant.
#
# <a id="sultana2010-table-4"></a>
#
# ## What it costs to run
#
# Running costs are of two kinds. *Fixed costs*, such as wages, are due each year whatever the plant makes. *Variable costs*, such as straw and bags, are paid by the tonne.
#
# The tables below give the staff and supplies of the base plant. The shifts are paid for 7200 hours a year, but the machines are idle for 5 % of that time, which leaves 6840 hours at full load.
#
# The electric power comes from the paper's Table 4, which does not say what size of plant it is for.

# %% tags=["hide-input"]
show_table(inputs.printed("hourly-staff"), "Hourly staff. The data are from Table 5 of Sultana et al. (2010).")
show_table(inputs.printed("salaried-staff"), "Salaried staff. The data are from Table 5 of Sultana et al. (2010).")
power = inputs.printed("power")
power.loc["Our sum"] = f"{sum(inputs.values('power', 'Power (kW)').values()):.0f}"
show_table(power, "Electric power. The data are from Table 4 of Sultana et al. (2010).")
show_table(
    inputs.printed("operation"), "Installation and running costs. The data are from Section 5.3 of Sultana et al. (2010)."
)

# %% [markdown]
# The paper leaves some things unsaid, so we must interpret it. Three of our rules concern the straw.
#
# - The [field cost](glossary.md#term-field-cost), paid for straw at the farm, and the transport rates are per [green tonne](glossary.md#term-green-tonne), that is, with the straw's moisture. The paper says so for transport, but [not for the field](errata.ipynb#sultana2010-field-basis). A tonne of pellets is dry.
# - Trucks are paid for the loaded trip only. We show the round trip beside it wherever we compare transport with the paper.
# - The area that supplies the plant is the dry straw needed, divided by the dry yield. The paper's areas are [somewhat larger](errata.ipynb#sultana2010-green-and-dry).
#
# The other five concern the plant.
#
# - The [two gas costs](errata.ipynb#sultana2010-gas) are for drying and for steam.
# - The power in Table 4 is for the base plant, and grows in proportion to output. We later try keeping it fixed.
# - The staff is the same at any size. The paper says that larger plants need extra workers, but not at which sizes.
# - Capacity is the output once the plant has finished starting up, and there is no income tax.
# - Land and buildings are left out, since they have no printed cost.
#
# With these rules we can add up both kinds of cost. Yearly maintenance is a share of the installed cost for the two mills, and of the cost before installation for the other machines. The straw's cost follows the steps of [the previous chapter](straw_supply.ipynb).

# %% tags=["worked"]
# Fixed costs, in USD a year.
wages = (21 + 2 * 16 + 2 * 15 + 15) * 7200 + 18 * 2080  # USD/h times hours
salaries = 100_000 + 75_000 + 60_000 + 40_000
staff = 1.25 * wages + 1.45 * salaries  # with benefits
upkeep = pd.Series(0.025, machines.index)
upkeep[["Hammer mill", "Pellet mill"]] = 0.18 * 1.56, 0.10 * 1.56  # installed
tax_and_insurance = 0.005 * capital_usd  # the paper's 0.5 % a year
fixed_usd_per_y = staff + (upkeep * bought_usd).sum() + tax_and_insurance

# Variable costs, in USD per tonne of pellets.
area_km2 = size_t_per_y / (0.95 * 0.30 * 0.50) / 100  # loss, cropped share, yield
haul_km = 2 / 3 * 1.27 * np.sqrt(area_km2 / np.pi)  # 1.27 for winding roads
green_usd_per_t = 44.39 + 5.45 + 0.22 * haul_km  # field, loading, trucking
straw = green_usd_per_t / (0.86 * 0.95)  # allows for moisture and loss
electricity = 879 * 6840 * 0.122 / base_t_per_y  # total kW, h/y, USD/kWh
gas = 1.00 + 1.27  # drying and steam
consumables = 2.75 + 7.50 + 1.27  # worn parts, bags and diesel
variable_usd_per_t = straw + electricity + gas + consumables

print(f"Fixed costs: {fixed_usd_per_y:,.0f} USD a year")
print(f"Variable costs: {variable_usd_per_t:.2f} USD/t, with {straw:.2f} for straw")

# %% [markdown]
# Straw is by far the largest of the variable costs.
#
# ## The levelised cost
#
# We now have a sum that is paid once, a sum per year and a cost per tonne. How do we turn them into one cost per tonne?
#
# We ask what price would just repay the investors, with the return that they require. That price is the [levelised cost](glossary.md#term-levelised-cost). The paper prints its terms of finance but no formula, so the equations below are ours.
#
# Money that arrives later is worth less. At a required return, or [discount rate](glossary.md#term-discount-rate), of $r$, a dollar in year $t$ has a *present value* of $1/(1+r)^t$ dollars. We call the last year of construction year 0.
#
# The capital $K$ (USD) is spent in years −2, −1 and 0, in shares $s_t$. Money that is spent early must earn the return while it waits, so the present value $K_0$ is a little more than $K$:
#
# $$
# K_0 = \sum_{t=-2}^{0} \frac{s_t K}{(1+r)^t}
# $$
#
# The plant then runs for 30 years. Its price and running costs rise with inflation $g$, and are then discounted. One weight does both:
#
# $$
# w_t = \frac{(1+g)^{t-1}}{(1+r)^t}
# $$
#
# In year $t$ the plant makes a share $u_t$ of its capacity $Q$ (t/y). Each tonne earns the price $p$ less the variable cost $v$ (both USD/t), and each year has the fixed cost $f$ (USD/y). The levelised cost is the first year's price at which these earnings repay the capital:
#
# $$
# K_0 = \sum_{t=1}^{30} w_t\bigl((p - v)u_t Q - f\bigr)
# $$
#
# The table gives the terms. Its *operating factors* show the plant starting slowly, and $u_t$ is each year's factor divided by the final one.

# %% tags=["hide-input"]
show_table(
    inputs.printed("economics"),
    "Economic assumptions. The data are from Table 4 of Sultana et al. (2010).",
)

# %% [markdown]
# We can solve the last equation for $p$ directly. The price is the variable cost, plus the present value of all other costs spread over the weighted tonnes:
#
# $$
# p = v + \frac{K_0 + f \sum w_t}{Q \sum w_t u_t}
# $$

# %% tags=["worked"]
rate, inflation = 0.10, 0.02  # a year
spent = np.array([0.20, 0.35, 0.45])  # shares of capital in years -2, -1 and 0
output = np.array([0.70, 0.80] + 28 * [0.85]) / 0.85  # shares of capacity
years = np.arange(1, 31)

weights = (1 + inflation) ** (years - 1) / (1 + rate) ** years
capital_now = capital_usd * (spent / (1 + rate) ** np.array([-2, -1, 0])).sum()
fixed_now = fixed_usd_per_y * weights.sum()
tonnes_now = size_t_per_y * (weights * output).sum()
levelised = variable_usd_per_t + (capital_now + fixed_now) / tonnes_now

print(f"Levelised cost by hand: {levelised:.2f} USD/t")
print(f"From the package:       {plant.cost_usd_per_t(size_t_per_y):.2f} USD/t")

# %% tags=["remove-input"]
say = prose(
    levelised=f"{levelised:.2f}",
    capital_part=f"{capital_now / tonnes_now:.2f}",
    fixed_part=f"{fixed_now / tonnes_now:.2f}",
    charge=f"{plant.finance.capital_charge_rate:.2%}",
    start_up=f"{plant.finance.start_up_penalty:.4f}",
)

# %% [markdown]
# The printed inputs give <span data-say="levelised">127.82</span> USD/t at 150,000 t/y, with a one-way haul and power that grows with output. That is close to the paper's 129.42. This version is slightly cheaper still at its own optimum, which is a larger plant.
#
# The capital adds <span data-say="capital_part">10.20</span> USD to each tonne. Over a year at full output, that is <span data-say="charge">9.80 %</span> of the capital. This can be less than the required return of 10 %, because the earnings grow with inflation.
#
# The fixed costs add <span data-say="fixed_part">12.96</span> USD to each tonne. That is <span data-say="start_up">1.0191</span> times $f/Q$, because the first two years make fewer tonnes. We call this ratio the *start-up factor*.
#
# ## A close total from different parts
#
# A close total can hide differences that cancel. So we compare each line of our cost with the paper's Table 6, where *capital recovery* is the part of the price that repays the capital. We count our tax and insurance in that line, and our staff and maintenance include the start-up factor.

# %% tags=["hide-input"]
ours = pd.Series(plant.costs_usd_per_t(150_000))
both_ways = sultana2010.stated_readings()["round trip"]
ours["Capital recovery"] = ours.pop("Capital") + ours.pop("Tax and insurance")
published = pd.Series(
    {
        line: ledger.published("sultana2010-table-6", f"{line}, Average yield")
        for line in ours.index
    }
)
gaps = (ours - published).sort_values()
gaps["Total"] = ours.sum() - ledger.published(
    "sultana2010-table-6", "Total, Average yield"
)

return_trip = both_ways.cost_usd_per_t(150_000) - plant.cost_usd_per_t(150_000)
for line in ("Transport", "Total"):
    gaps[f"{line}, round trip"] = gaps[line] + return_trip

figure, (axes,) = plots.subplots(height_in=3.6)
bars = axes.barh(
    gaps.index, gaps, color=plots.STYLES["From stated inputs"]["color"]
)
axes.bar_label(bars, [f"{gap:+.2f}".replace("-", "−") for gap in gaps], padding=3)
axes.axvline(0, color="black", linewidth=1)
axes.axhline(len(ours) + 0.5, color="grey", linewidth=0.8, linestyle=":")
for bar, label in zip(bars, axes.get_yticklabels(), strict=True):
    if label.get_text().startswith("Total"):
        bar.set_color(plots.COLOURS[6])
        label.set_fontweight("bold")
axes.set(
    xlabel="From printed inputs, minus published (USD per tonne of pellets)", xlim=(-33, 18)
)
axes.grid(axis="y", visible=False)
axes.invert_yaxis()
plots.show_figure(
    figure,
    "Costs from the printed inputs minus the published ones, for the average "
    "yield at 150,000 t/y. The haul is one way, except below the dotted line. The "
    "published costs are from Table 6 of Sultana et al. (2010).",
    alt="Transport is 28 dollars lower than published and every other line is higher, energy by "
    "13. The total is under 2 dollars lower. With a round trip, transport is 15 dollars lower "
    "and the total is 12 higher.",
)

# %% [markdown]
# Transport is below the published figure, and every other line is above it. Some of that comes from our interpretation. The field line would be close to the paper's if its Table 3 were in dry tonnes, and the paper gives no rule for scaling electricity.
#
# The paper also costs its best year (the maximum yield) and a drought (the minimum yield). In the next two tables, compare each row with the published one at the top. Power grows with output, unless the row says "fixed power".
#
# The first table gives each version's optimum, from a search in steps of 20,000 t/y. The second costs every version at the *paper's* sizes, so that the costs can be compared.

# %% tags=["hide-input"]
published_sizes = inputs.row("cases", "Optimum size (t/y)")
three_yields = sultana2010.stated_readings(case=None)
best_sizes = {"Published": published_sizes}
costs = {"Published": inputs.row("cases", "Total")}
for haul, reading in three_yields.items():
    best_sizes[haul.capitalize()] = optimum_on_grid(reading, grid)[0]
    costs[haul.capitalize()] = reading.cost_usd_per_t(published_sizes)
show_table(
    pd.DataFrame(best_sizes, index=sultana2010.CASES).T,
    "The optimum size in t/y, as published and from the printed inputs.",
)
show_table(
    pd.DataFrame(costs, index=sultana2010.CASES).T,
    "The cost in USD/t at the published size, as published and from the printed inputs.",
    ".2f",
)

# %% [markdown]
# With a one-way haul, the differences nearly cancel at the average yield, but not in a drought. With a round trip, all three optimum sizes are the paper's, but two of the costs are higher.
#
# With a round trip and fixed power, the average yield has the paper's size and nearly its cost, but the other two yields have larger optima.
#
# > **Conclusion.** The printed inputs can give nearly the paper's headline size and cost, but from different parts. No interpretation that we tried gives its results for all three yields.
#
# ## Try your own
#
# Put in your own price quotes for one machine, and see what they do to the cost of pellets. The quotes below are an example. [The chapter on scale factors](scale_factors.ipynb) explains the fit.

# %%
item = "Pellet mill"
quote_t_per_y = [12_000, 20_000, 30_000, 45_000]
quote_usd = [160_000, 215_000, 310_000, 400_000]

fit = fit_power_law(quote_t_per_y, quote_usd)
quoted = {"base_cost": fit.predict(44_000), "exponent": fit.exponent}
mine = replace(
    plant,
    equipment=[
        replace(e, **quoted) if e.name == item else e for e in plant.equipment
    ],
)
print(f"{mine.cost_usd_per_t(150_000):.2f} USD/t at 150,000 t/y")

# %% tags=["hide-input"]
figure, (axes,) = plots.subplots(height_in=3)
plots.power_law(axes, fit)
axes.set(xlabel="Capacity (t/y)", ylabel="Cost (USD)")
plots.show_figure(
    figure,
    "Your quotes on logarithmic axes, with a fitted power law. The band shows how uncertain the fit is.",
    alt="Quotes with their fitted power law and its band.",
)

# %% [markdown]
# ## What to take away
#
# - The levelised cost is the price that just repays the capital and the running costs, with the required return.
# - Straw is the largest part of that cost, and capital is a small part.
# - A large plant saves little capital per tonne, because it needs several units of each machine.
# - A total that agrees does not show that its parts agree.
#
# [The next chapter](straw_reconstruction.ipynb) works backwards from the paper's results, and [the one after](straw_planning.ipynb) asks what a planner should take from them.
#
# ## Exercises

# %% [markdown]
# **Exercise 1.** Suppose that the plant costs twice as much to build, while its running costs stay the same. By how much does the levelised cost rise?

# %% tags=["solution", "hide-cell"]
# Only the capital term changes. Doubling it adds that term once more.
rise = capital_now / tonnes_now
print(f"The cost rises by {rise:.2f} USD/t, or {100 * rise / levelised:.0f} %.")

# %% [markdown]
# **Exercise 2.** Suppose that the plant closes after 15 years instead of 30. What is its levelised cost?

# %% tags=["solution", "hide-cell"]
# Keep the first 15 weights. The same capital is repaid by fewer tonnes.
early, made = weights[:15], output[:15]
to_repay = capital_now + fixed_usd_per_y * early.sum()
short = variable_usd_per_t + to_repay / (size_t_per_y * (early * made).sum())
print(f"The cost is {short:.2f} USD/t, only {short - levelised:.2f} USD/t more.")

# %% [markdown]
# ## Background from the source
#
# <a id="sultana2010-figure-3"></a>
#
# ### Two sets of scale factors
#
# The authors fitted scale factors to equipment prices from the literature. Those prices are in a figure that our copy lacks, so we cannot check the fits, and the table below marks each with a question mark.
#
# The paper's Table 5 has [a second set](errata.ipynb#sultana2010-exponents), for which it cites suppliers as well as publications, and we use that one. The figure draws both sets, and shows one line where they are equal.

# %% tags=["hide-input"]
equipment = inputs.table("equipment")
in_text = inputs.values("text-exponents", "Scale factor")
sizes = np.array([10_000, 44_000, 200_000])

figure, panels = plots.subplots(2, 4, height_in=4.2)
for letter, axes, (name, exponent) in zip(
    "abcdefgh", panels, in_text.items(), strict=False
):
    is_priced = name in equipment.index
    is_same = is_priced and equipment.at[name, "Scale factor"] == exponent
    base = equipment.at[name, "Cost (USD)"] / 1000 if is_priced else 1
    axes.plot(
        sizes / 1000,
        scale_cost(base, 44_000, sizes, exponent),
        label=f"{'both' if is_same else 'text'} {exponent:g}",
    )
    if is_priced and not is_same:
        listed = equipment.at[name, "Scale factor"]
        axes.plot(
            sizes / 1000,
            scale_cost(base, 44_000, sizes, listed),
            "--",
            label=f"table {listed:g}",
        )
    axes.plot(44, base, **plots.STYLES["Published"], markersize=4)
    axes.set(title=f"({letter}) {name}", ylim=(base / 6, base * 12))
    plots.log_axes(axes)
    axes.set_xticks([10, 44, 200])
    axes.title.set_size(8.5)
    axes.tick_params(labelsize=7.5)
    axes.legend(loc="upper left", fontsize=7.5, handlelength=1.6)
panels[-1].set_ylabel("Relative cost", fontsize=8.5)
figure.supxlabel("Capacity (thousand t/y)", fontsize=9.5)
figure.supylabel("Cost of one unit (thousand USD)", fontsize=9.5)
plots.show_figure(
    figure,
    "Equipment cost against capacity. Each power law runs through the base cost "
    "in the paper's Table 5, with the text's exponent and the table's. Storage "
    "has no base cost, so it is relative to 44,000 t/y. Our version of Figure 3 "
    "in Sultana et al. (2010), which we have not seen. Our copy lacks its data "
    "points.",
    alt="Eight panels of cost against capacity. The two exponents differ most for the hammer "
    "mill and the bagging system, and are equal for the grinder and the feeder.",
)
ledger.show("sultana2010-figure-3")

# %% [markdown]
# <a id="sultana2010-text-plant"></a>
#
# ### Other numbers in the text
#
# Most of the sums in this part of the paper hold. Two differ, one perhaps only in our copy, and neither changes a result. The *capacity factor* is the share of the year for which the plant runs.

# %% tags=["hide-input"]
ledger.show("sultana2010-text-plant")
