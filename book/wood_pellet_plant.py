# %% [markdown]
# <a id="wood-pellet-plant"></a>
#
# # A wood pellet plant of any size
#
# What does a tonne of wood pellets cost, with the wood, in a plant of the size that you have in mind?
#
# A wood [pellet](glossary.md#term-pellet) is a small, dense cylinder of fuel. A plant dries a sawmill's wet sawdust, grinds it, presses it in a pellet mill, and then cools and bags the pellets.
#
# The thesis of [Mani (2005)](references.md#mani2005) itemises the costs of [one plant](plant_cost.ipynb), at Princeton in British Columbia, and leaves out the wood. We resize that plant and add the wood, so every cost in this chapter is **our estimate** unless it is called published.
#
# With sawdust as the dryer's fuel, we estimate <span data-say="small">139</span> USD/t at 1 tonne an hour (t/h), <span data-say="middle">89</span> at 5 t/h and <span data-say="large">69</span> at 20 t/h. The wood is <span data-say="wood">31</span> USD/t of each. Money is in USD of 2004.
#
# We test the estimate against two published costs, with nothing fitted to either. The thesis gives 71 USD/t to operate a plant with a gas dryer, and we get <span data-say="gas_ours">63</span>, a fair match. [Mani et al. (2006)](references.md#mani2006) give a full cost of about 51 USD/t at 6 t/h, and we get <span data-say="later_ours">85</span>, a clear miss.

# %% tags=["hide-input"]
import numpy as np
import pandas as pd

from biofuelbook import ledger, plots
from biofuelbook.display import prose, show_table
from biofuelbook.models.cashflow import Finance
from biofuelbook.studies import mani2005, outside, sultana2010
from biofuelbook.studies.inputs import Inputs
from biofuelbook.studies.mani2005 import wood

inputs = mani2005.INPUTS
terms = inputs.values("costing")
hours = terms["hours_per_day"] * terms["days_per_y"]

# %% [markdown]
# ## The model
#
# Size affects some costs and not others. Machines, staff and vehicles are paid for by the year, so a larger output spreads them more thinly. Electricity, fuel and wood are bought by the tonne.
#
# We use the same model that [costs straw pellets](straw_plant.ipynb). The plant runs day and night on 310 days, or 7440 hours a year, so 5 t/h is 37,200 t/y. As in the thesis, a tonne of pellets includes its water, which we take as 6 %.
#
# At an output of $Q$ t/y, the [levelised cost](glossary.md#term-levelised-cost) $c$, which is the price in USD/t that repays all costs with interest, is
#
# $$
# \begin{aligned}
# c = {} & \frac{e\,K + L + V}{Q} \\
# & + p_\text{el}\,E + p_\text{fuel}\,f \\
# & + p_\text{wood}\,\frac{1 - 0.06}{1 - m}
# \end{aligned}
# $$
#
# The symbols are these:
#
# - $K$ is the investment, or [capital](glossary.md#term-capital), in USD.
# - $e$ is the [capital recovery factor](plant_cost.ipynb), the share of $K$ that must be earned each year. At 6 % interest over the thesis' mean life of ten years, $e = 0.06 / (1 - 1.06^{-10})$.
# - $L$ and $V$ are the costs of labour and of the vehicles, in USD a year. The vehicles are a front-end loader, a fork lift and a dump truck.
# - $E$ and $f$ are the electricity (kWh) and the dryer fuel (t) for a tonne of pellets, from the thesis' [Table 5.5](plant_energy.ipynb).
# - Each $p$ is a price, in USD for a kWh or a tonne.
# - $m$ is the wood's moisture on a [wet basis](glossary.md#term-wet-basis), that is, the share of water in the wet wood. The last fraction is the wet wood that a tonne of pellets needs.
#
# ### How the costs grow with size
#
# $L$, $V$ and each item of $K$ depend on the plant's size. Each starts from Princeton's printed cost $C_0$. They follow a [power law](scale_up.ipynb) in the *duty* $D$, the amount of work that the item has to do:
#
# $$
# C = C_0 \left( \frac{D}{D_0} \right)^n
# $$
#
# Here $C$ is the resized cost, and $D_0$ is the duty at Princeton. The exponent $n$ is a [scale factor](glossary.md#term-scale-factor): when it is below 1, doubling the duty less than doubles the cost.
#
# We took each rule from a source or a principle, and adjusted none to the two published costs.
#
# **Equipment.** The duty of the burner, dryer, fan, multicyclone (a dust collector) and fuel bin is the water that the dryer evaporates. For the rest it is the output. This matters because Princeton makes 11.5 t/h but dries only 7.5 t/h of sawdust. The thesis' 5 t/h plant dries 7.8, and so needs just as large a dryer.
#
# For some machines the thesis has a price correlation, an equation for the price against the size. There $n$ is the slope of that curve on logarithmic axes, at Princeton's price. We assume that the size, which is an area, flow or length, grows in proportion to the duty.
#
# The thesis prints no other exponents, so we take those of the straw pellet study by [Sultana et al. (2010)](references.md#sultana2010), or assume 0.6.
#
# Some machines are made only up to a largest unit, and a plant that needs more buys several. By that rule Princeton has two pellet mills and two feeding systems. The thesis does not price its gas burner, so a gas plant pays for Princeton's burner and saves only the fuel bin.
#
# **Labour.** We know the staff of two pellet plants. Princeton's printed payroll and wage imply <span data-say="princeton_hours">74,400</span> paid hours a year, which is ten people on duty. It makes <span data-say="princeton_output">85,560</span> t/y.
#
# The straw plant of Sultana et al. makes 44,000 t/y. It pays for <span data-say="straw_hours">53,600</span> hours, if we assume 2080 hours for each of its four salaried staff. The exponent for labour is that of the power law through these two plants.
#
# **Vehicles.** The duty of the loader, fork lift and truck is the wet feed. Table 5.5 gives the diesel that they burn at a feed of 7.8 t/h and at Princeton's 14.5 t/h. Our copy labels that row in litres an hour, and [we interpret it as litres a tonne](errata.ipynb#mani2005-diesel-unit). We assume that their price and running cost grow as that diesel does.
#
# The table collects the exponents. All are below 1, so every item gets cheaper for each tonne as it grows.

# %% tags=["hide-input"]
factors = wood.scale_factors()
show_table(
    factors,
    "Our scaling rules. A largest unit is in tonnes of pellets a year, made from Princeton's mix of sawdust and shavings.",
    {"Exponent": ".2f", "Largest unit (t/y)": ",.0f"},
)

# %% [markdown]
# ### The prices of wood and fuel
#
# **Wood.** The thesis has one price for sawdust: 20 USD a tonne at 40 % moisture, which the Princeton plant quoted for it as a fuel (Table 2.5). When it assigns emissions, however, it says that sawdust and shavings have "no monetary value". We assume that all feed costs that quoted price for the same dry matter, and that none is lost. The plant stands near a sawmill and its own truck fetches the wood, so there is no haul that grows with size.
#
# **Fuel.** Gas, coal, wet sawdust and pellets have the prices of Table 2.5, and dry sawdust has [the price that Princeton's burner implies](plant_cost.ipynb#mani2005-figure-5-9). A plant that burns its own pellets or dried sawdust pays that price for them, so we do not charge their wood again.
#
# ## One plant, step by step
#
# Take the thesis' 5 t/h plant with a gas dryer. We find its cost in four steps.
#
# The first step divides each of its three duties by Princeton's: the output of pellets, the water that is evaporated, and the feed of wood.
#
# Princeton's feed is 7.5 t/h of sawdust at 40 % moisture, which it dries, and 7.0 t/h of shavings at 10 %, which it does not. Our plant dries the same kind of sawdust, so the water is in proportion to the dry matter that passes through each dryer.

# %% tags=["worked"]
t_per_h, hours_per_y = 5, 7440
output = t_per_h / 11.5

# Dry matter is 60 % of sawdust, 90 % of shavings and 94 % of pellets.
princeton_dry_t_per_h = 7.5 * 0.60 + 7.0 * 0.90
# We dry all of our dry matter, and Princeton only this share of its own.
dried_share = 7.5 * 0.60 / princeton_dry_t_per_h
water = output / dried_share

# Wet feed for a tonne of dry matter, here and at Princeton.
our_feed_t, princeton_feed_t = 1 / 0.60, (7.5 + 7.0) / princeton_dry_t_per_h
feed = output * our_feed_t / princeton_feed_t

print(f"Duty ratios: output {output:.2f}, water {water:.2f}, feed {feed:.2f}")

# %% [markdown]
# Our plant makes less than half of Princeton's output, yet it evaporates about as much water, because all of its wood is wet.
#
# The second step resizes each machine. We multiply its cost at Princeton by its duty ratio raised to its scale factor, and then add the vehicles. The exponents are those of the table, some with more digits.
#
# By our rule for the largest unit, Princeton has two pellet mills and we need only one. So we start from one of its mills, which has half of the price and makes half of the output. The same goes for the feeding system.

# %% tags=["worked"]
# Each item: its installed cost at Princeton (USD), its duty ratio, its exponent.
items = {
    "Burner": (235_288, water, 0.6),
    "Dryer": (801_608, water, 0.7463),
    "Dryer fan": (52_803, water, 0.7802),
    "Multicyclone": (35_504, water, 0.68),
    "Hammer mill": (35_415, output, 0.6),
    "Pellet mill": (1_196_158 / 2, 2 * output, 0.85),  # two there, and one here
    "Feeding system": (25_121 / 2, 2 * output, 0.57),  # likewise
    "Cooler": (74_564, output, 0.58),
    "Shaker": (52_937, output, 0.6),
    "Bagging": (197_030, output, 0.63),
    "Conveyors": (58_940, output, 0.78),
    "Elevators": (50_107, output, 0.63),
    "Bottom bin and building": (60_208 + 95_875, output, 0.6),
}
investment = sum(usd * duty**n for usd, duty, n in items.values())
fleet = feed**0.5576  # the vehicles' cost, as a share of Princeton's
investment += (200_000 + 82_000 + 400_000) * fleet  # loader, fork lift and truck
print(f"Investment: {investment / 1e6:.2f} million USD")

# %% [markdown]
# The third step finds the costs that are paid by the year, in USD. The investment is repaid over ten years at 6 % interest, and we resize Princeton's bills for labour and for running the vehicles.

# %% tags=["worked"]
capital = investment * 0.06 / (1 - 1.06**-10)
labour = 1_190_400 * output**0.4931
vehicles = (383_380 + 183_287 + 280_095) * fleet
print(f"Capital {capital:,.0f}, labour {labour:,.0f}, vehicles {vehicles:,.0f}")

# %% [markdown]
# The last step spreads those yearly costs over the year's output, and adds what is bought for each tonne of pellets: electricity, gas and wood, all in USD.

# %% tags=["worked"]
electricity = 112.17 * 0.05  # kWh, at 0.05 USD/kWh
gas = 44.6 / 1000 * 53 * 8.5  # tonnes, at 53 GJ/t (fitted) and 8.5 USD/GJ
wet_wood = 0.94 / 0.60 * 20  # wet tonnes, at 20 USD/t

t_per_y = t_per_h * hours_per_y
cost = (capital + labour + vehicles) / t_per_y + electricity + gas + wet_wood

plant = mani2005.wood_plant("Gas")
print(f"Step by step: {investment / 1e6:.2f} million USD, and {cost:.1f} USD/t")
print(
    f"The package:  {plant.investment_usd(t_per_y) / 1e6:.2f} million USD, "
    f"and {plant.cost_usd_per_t(t_per_y):.1f} USD/t"
)

# %% [markdown]
# The sum and the package agree on both the investment and the cost of a tonne. [The previous chapter's costs](plant_cost.ipynb#mani2005-figure-5-9) for the seven plants come from the same four steps.
#
# ## Cost against size
#
# We can repeat that sum at any size. The two dots in the figure are published costs, which the next section discusses. In the table below the figure, look at which costs fall as the plant grows, and which stay the same.

# %% tags=["hide-input"]
later = Inputs("outside").table("wood-pellets")
sawdust = mani2005.wood_plant("Wet sawdust")
t_per_h = np.geomspace(1, 50, 200)

figure, (axes,) = plots.subplots(height_in=3.6)
for scenario, label, style in (
    ("Gas", "Gas as fuel", "Gas"),
    ("Wet sawdust", "Wet sawdust as fuel", "Wet sawdust"),
    ("No dryer", "Dry shavings, no dryer", "Our estimate"),
):
    curve = mani2005.wood_plant(scenario).cost_usd_per_t(t_per_h * hours)
    axes.plot(t_per_h, curve, **plots.STYLES[style] | {"marker": ""}, label=label)
axes.plot(
    later["Capacity (t/h)"],
    later["Cost (USD/t)"],
    **plots.STYLES["Published"],
    label="Published by Mani et al. (2006)",
)
ticks = [1, 2, 5, 10, 20, 50]
axes.set(xscale="log", xlabel="Capacity (t/h)", ylabel="Cost with wood (USD/t)", ylim=0)
axes.set_xticks(ticks, labels=ticks)
axes.minorticks_off()
axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=2)
plots.show_figure(
    figure,
    "Our estimate of the cost against size. The second published point stands for all plants above 10 t/h.",
    alt="All three curves fall steeply up to about 5 tonnes an hour and then flatten. "
    "The two published points lie well below all of them.",
)

by_size = {}
for rate in (1, 2, 5, 10, 20, 50):
    size = rate * hours
    by_size[f"{rate} t/h"] = {
        "People on duty": sawdust.payroll_usd_per_y(size) / terms["wage_usd_per_h"] / hours,
        "Investment (million USD)": sawdust.investment_usd(size) / 1e6,
        **mani2005.estimated_costs(size, with_wood=True).loc["Wet sawdust"],
        "Total": sawdust.cost_usd_per_t(size),
    }
show_table(
    pd.DataFrame(by_size),
    "Our estimate with wet sawdust as fuel. From capital down, the rows are in USD/t.",
    ".1f",
)

# %% [markdown]
# Labour and vehicles make a small plant expensive. [A straw plant](straw_plant.ipynb) has a best size, because a larger one must fetch its straw from farther away. Our wood comes from one sawmill, so the cost keeps falling, and the size is set by how much residue the sawmill can supply.
#
# ## Two tests
#
# **The thesis' 71 USD/t.** Its Section 5.3.4 calls this the *operating* cost of the 5 t/h plant with a gas dryer. Its Equation 5.8 adds capital to the operating cost, so the 71 USD/t should include no capital. It should include no wood either: the thesis sets out to find a processing cost, and its one cost table has no line for wood. We therefore compare it with our labour, vehicles, electricity and fuel.
#
# **Mani et al. (2006).** This paper gives about 51 USD/t at 6 t/h, and roughly 40 above 10 t/h, with capital and wood. We saw only its abstract and the first lines of its introduction. Those do not name the fuel of the base case, so we take our cheapest, wet sawdust; any other would widen the gap.
#
# Neither test is independent of the thesis. The paper has the same first author and compares the same five fuels, and Sultana et al. drew on it for their exponents. In the last column of the table, 1 would be perfect agreement.

# %% tags=["hide-input"]
def tested(**changes):
    """Our estimate of what each published figure covers."""
    gas = mani2005.estimated_costs(**changes).loc["Gas"]
    burning_wood = mani2005.wood_plant("Wet sawdust", **changes)
    sizes = later["Capacity (t/h)"].to_numpy() * hours
    return [gas.drop("Capital").sum(), *burning_wood.cost_usd_per_t(sizes)]


thesis = ledger.published("mani2005-figure-5-9", "Operating cost with natural gas (USD/t)")
tests = pd.DataFrame(
    {"Published": [thesis, *later["Cost (USD/t)"]], "Our estimate": tested()},
    [
        "Thesis: gas, 5 t/h, operating cost without wood",
        "Mani et al.: 6 t/h, full cost",
        "Mani et al.: above 10 t/h, full cost (ours is at 10 t/h)",
    ],
)
tests["Published over ours"] = tests["Published"] / tests["Our estimate"]
show_table(
    tests,
    "The tests, in USD/t. They are no judgement on either publication.",
    {"Published": ".0f", "Our estimate": ".1f", "Published over ours": ".2f"},
)

# %% tags=["remove-input"]
ours = mani2005.estimated_costs(with_wood=True)
six = mani2005.estimated_costs(6 * hours).loc["Wet sawdust"]
princeton_t_per_y = terms["capacity_t_per_h"] * hours
paid_hours = sawdust.payroll_usd_per_y([princeton_t_per_y, 44_000]) / terms["wage_usd_per_h"]
say = prose(
    princeton_output=f"{princeton_t_per_y:,.0f}",
    princeton_hours=f"{paid_hours[0]:,.0f}",
    straw_hours=f"{paid_hours[1]:,.0f}",
    small=f"{by_size['1 t/h']['Total']:.0f}",
    middle=f"{by_size['5 t/h']['Total']:.0f}",
    large=f"{by_size['20 t/h']['Total']:.0f}",
    wood=f"{ours.at['Wet sawdust', 'Raw material']:.0f}",
    gas_ours=f"{tests['Our estimate'].iloc[0]:.0f}",
    later_ours=f"{tests['Our estimate'].iloc[1]:.0f}",
    with_capital=f"{ours.loc['Gas'].drop('Raw material').sum():.0f}",
    with_wood=f"{ours.loc['Gas'].drop('Capital').sum():.0f}",
    free_wood=f"{six.sum():.0f}",
    princeton=f"{ours.loc['Princeton'].drop('Raw material').sum():.0f}",
    vehicles=f"{six['Vehicles']:.0f}",
)

# %% [markdown]
# The first test is a fair match. Had the thesis meant its cost to include capital, ours would be <span data-say="with_capital">72</span> USD/t. That is closer, but it is not what the text says, so we do not claim it. With wood and no capital, ours would be <span data-say="with_wood">94</span>.
#
# The second test misses. The paper's largest costs are the raw material and then the staff, as ours are. But our 6 t/h plant costs <span data-say="free_wood">54</span> USD/t even if its wood is free, so no price for the wood closes the gap.
#
# The two publications also differ from each other, and that is much of the gap. The items of the thesis' table put Princeton at <span data-say="princeton">35</span> USD/t *without* wood, and the paper puts a plant of that size at roughly 40 *with* it. So the two accounts seem to cover different things. One candidate is the vehicles, which take <span data-say="vehicles">15</span> USD/t in our estimate at 6 t/h and are not among the paper's four largest costs. The paper may count its truck as part of the raw material, but the abstract does not say.
#
# ## How much do our rules matter?
#
# Each row below tries another rule that could be defended. The first two columns repeat our two tests, and the third is the full cost of a very small plant.
#
# Two of the rules for labour come from the book's other sources. [You et al. (2008)](references.md#you2008) raise the wages of a biodiesel plant by 30 % for 3.75 times the size, which is an exponent of 0.2. Sultana et al. allow for sizes at which another worker is needed, but their results imply one payroll at every size.

# %% tags=["hide-input"]
machines = factors.index.drop(["Labour", "Vehicles"])
rules = {
    "Our rules": {},
    "Labour: Princeton's crew at any size": {"exponents": {"Labour": 0}},
    "Labour: exponent 0.2": {"exponents": {"Labour": 0.2}},
    "Labour: in proportion to output": {"exponents": {"Labour": 1}},
    "Vehicles: Princeton's at any size": {"exponents": {"Vehicles": 0}},
    "Vehicles: in proportion to feed": {"exponents": {"Vehicles": 1}},
    "Both: Princeton's at any size": {"exponents": {"Labour": 0, "Vehicles": 0}},
    "Both: in proportion": {"exponents": {"Labour": 1, "Vehicles": 1}},
    "Equipment: exponent 0.6 throughout": {"exponents": dict.fromkeys(machines, 0.6)},
    "Wood: half the price": {"field_usd_per_t": 10},
}
moved = pd.DataFrame(
    {
        name: [
            *tested(**changes)[:2],
            mani2005.wood_plant("Wet sawdust", **changes).cost_usd_per_t(hours),
        ]
        for name, changes in rules.items()
    },
    ["Operating cost, gas, 5 t/h", "Full cost, sawdust, 6 t/h", "Full cost, sawdust, 1 t/h"],
).T
show_table(moved, "Our estimate under other rules, in USD/t.", ".1f")

# %% tags=["remove-input"]
first, second, tiny = (f"{c.min():.1f} to {c.max():.1f}" for _, c in moved.items())
say = prose(first=first, second=second, tiny=tiny)

# %% [markdown]
# The equipment's exponents hardly matter at these sizes, but those of labour and vehicles do. The first column runs from <span data-say="first">51.9 to 80.5</span> USD/t, with the thesis' 71 inside it, so that test cannot tell which rule is right. The second runs from <span data-say="second">69.7 to 97.2</span>, so no row reaches the paper's 51. At 1 t/h the range is <span data-say="tiny">81.7 to 340.4</span> USD/t: for a small plant, count your own staff.
#
# > **Conclusion.** Our estimate is a fair match to the thesis' operating cost, but lies well above the full cost of Mani et al. under every rule that we tried. It is least certain for a small plant, where labour and vehicles weigh most.
#
# <a id="wood-pellet-ranking"></a>
#
# The next chapter ranks the five fuels, and shows [what our estimate does to that ranking](fuel_ranking.ipynb#ranking-with-our-costs).

# %% tags=["remove-input"]
straw = sultana2010.plant("stated")
say = prose(
    invested=f"{sawdust.investment_usd(44_000) / 44_000:.0f}",
    straw_invested=f"{straw.investment_usd(44_000) / 44_000:.0f}",
    announced="{:.1f} to {:.1f}".format(*outside.ratio_range("Wood plant capital")),
    dry_power="{:.1f} to {:.1f}".format(*outside.ratio_range("Wood plant electricity")),
    straw_consumables=f"{straw.consumables_usd_per_t:.0f}",
)

# %% [markdown]
# ## Limits
#
# - Everything is scaled from one plant of 11.5 t/h, and the rules for labour and vehicles each rest on two points. Neither test is a plant's real accounts, and none covers a plant under 5 t/h.
# - The thesis' table has no line for land, maintenance, dies, bags, tax or insurance, so we have none. The straw plant spends <span data-say="straw_consumables">12</span> USD/t on wear parts, bags and loader fuel.
# - The investment is probably low. At 44,000 t/y it is <span data-say="invested">66</span> USD for each t/y of capacity, where the straw plant's equipment alone takes <span data-say="straw_invested">122</span>, in USD of 2008. The [announced costs of other plants](outside_evidence.ipynb#outside-evidence), which may cover more, are <span data-say="announced">1.8 to 6.1</span> times our estimate, so do not budget with it.
# - The electricity for dry wood is probably low too. Two [outside figures](outside_evidence.ipynb#outside-evidence) are <span data-say="dry_power">2.7 to 4.6</span> times that of our plant without a dryer.
# - The wood's price is one quote. If that was a delivered price, we pay for the truck twice. A large plant would also outgrow one sawmill. To add a haul, give `fixed_haul_km` and `haul_usd_per_t_km` to `wood_plant` in the cell below.
# - The plant runs day and night, and our rule does not round its crew to whole people. A small plant would more likely work one shift.
# - For wetter or drier wood, the dryer's fuel and electricity follow the water in simple proportion. [The dryer model](dryer_design.ipynb) does that job more carefully.
#
# ## Try your own
#
# Describe your sawmill's residue and your prices. The equipment and vehicles stay in USD of 2004.

# %%
capacity_t_per_y = 20_000
mine = mani2005.wood_plant(
    "Wet sawdust",  # the dryer's fuel
    moisture=0.55,
    field_usd_per_t=12,  # a wet tonne of wood
    fuel_usd_per_t=16,  # a tonne of fuel, at 40 % moisture
    wage_usd_per_h=20,
    finance=Finance(discount_rate=0.08, life_y=15),
)

# %% tags=["hide-input"]
names = {"Field": "Raw material", "Staff": "Labour", "Energy": "Electricity and fuel"}
lines = pd.Series(mine.costs_usd_per_t(capacity_t_per_y)).rename(names)
lines["Total"] = lines.sum()
show_table(lines[lines > 0].to_frame("USD/t"), "The estimate for your plant.", ".1f")
print(f"Investment: {mine.investment_usd(capacity_t_per_y) / 1e6:.2f} million USD")

# %% [markdown]
# ## What to take away
#
# - One itemised plant can be resized by giving each cost a duty and a scale factor.
# - Labour and vehicles make a small plant expensive, and their rules matter more than those for equipment.
# - The wood comes from one sawmill, so the cost keeps falling as the plant grows. The sawmill's supply sets the limit.
# - The estimate is near one published cost and well above another, and its investment is probably low.
#
# ## Exercises

# %% [markdown]
# **Exercise 1.** Labour has a scale factor of about 0.49. By what percentage does the labour cost of a *tonne* fall when the plant doubles from 5 to 10 t/h? Work it out by hand, and then check it with the package.

# %% tags=["solution", "hide-cell"]
# The payroll grows by 2**0.49, but it is spread over twice the tonnes.
by_hand = 1 - 2**0.49 / 2

# The package gives the yearly payroll, which we divide by the output.
at_5, at_10 = (
    sawdust.payroll_usd_per_y(size) / size for size in (5 * 7440, 10 * 7440)
)
print(
    f"The labour in a tonne falls by {100 * by_hand:.0f} % by hand, "
    f"and by {100 * (1 - at_10 / at_5):.0f} % in the package."
)
