# %% [markdown]
# # Scaling a cost to another size and year
#
# Suppose that you know what a plant cost to build at one size, some years ago. What would a larger one cost today?
#
# Two adjustments give a first answer. The first is for size, because cost grows more slowly than capacity. For typical process equipment, twice the capacity costs about <span data-say="doubled">57 %</span> more, so each unit of capacity costs <span data-say="saving">22 %</span> less.
#
# The second is for time, because the prices of steel, machines and labour change. By the usual index of those prices, a plant built in 2023 cost <span data-say="since_2003">1.98</span> times as much as the same plant in 2003.
#
# We take both rules from [Basu (2013)](references.md#basu2013), a handbook on making fuels from biomass. Its page 41, the only page that we had, gives them in four equations. Our later estimates of plant costs build on these rules.

# %% tags=["hide-input"]
import numpy as np
import pandas as pd

from biofuelbook import plots
from biofuelbook.display import prose, show_table
from biofuelbook.models import scaling
from biofuelbook.studies import basu2013

# %% tags=["remove-input"]
say = prose(
    doubled=f"{scaling.scale_cost(1, 1, 2, 0.65) - 1:.0%}",
    saving=f"{1 - scaling.scale_specific_cost(1, 1, 2, 0.35):.0%}",
    since_2003=f"{scaling.escalate(1, 2003, 2023, basu2013.cepci()):.2f}",
)

# %% [markdown]
# ## Size
#
# Think of a steel tank. If we double its height and its diameter, it holds eight times as much, but it needs only four times the area of steel plate.
#
# We pay roughly for the area and we use the volume, so eight times the capacity costs four times as much. Since $8^{2/3} = 4$, the cost grows as the capacity to the power 2/3. Many machines behave in a similar way, and the saving is called an *economy of scale*.
#
# The cost in question is the [capital cost](glossary.md#term-capital), the money spent once to build the plant. Basu's case is a gasifier, which turns biomass into a fuel gas, in a plant that generates electricity. Its capacity is measured in megawatts of electricity (MWe).
#
# <a id="basu2013-equation-2-5"></a>
#
# Basu begins with the *specific cost* $K$, which is the capital cost per unit of capacity, in USD/MWe. If a known plant of capacity $S_0$ has the specific cost $K_0$, then Basu's Equation 2.5 gives that of a plant of capacity $S$:
#
# $$
# K = K_0 \left(\frac{S_0}{S}\right)^c
# $$
#
# The exponent $c$ has no unit. The larger it is, the faster the specific cost falls as the plant grows. (The number beside each equation is this book's own. In the text we use Basu's numbers, 2.5 to 2.8.)
#
# <a id="basu2013-equation-2-6"></a>
#
# The total cost $C$, in USD, is the specific cost times the capacity. This is Equation 2.6:
#
# $$
# C = K S
# $$
#
# <a id="basu2013-equation-2-7"></a>
#
# We can also go directly from the known plant's total cost $C_0$ to the new one's, with Equation 2.7:
#
# $$
# C = C_0 \left(\frac{S}{S_0}\right)^n
# $$
#
# The exponent $n$ is the [scale factor](glossary.md#term-scale-factor), which Basu calls the capacity index. With $n = 1$, cost is proportional to capacity and size saves nothing. For the typical equipment at the start of this chapter we took $n = 0.65$, which is close to the tank's 2/3. That value is not on Basu's page, but comes from the biodiesel study of the next chapter.
#
# The two exponents are linked, although the page does not say so. Putting Equation 2.5 into Equation 2.6 gives $C = K_0 S_0 \, (S/S_0)^{1-c}$. Since $K_0 S_0$ is $C_0$, this is Equation 2.7 with $n = 1 - c$.
#
# ### A worked example
#
# Let us scale a coal-fired power plant from 300 to 450 MWe by both routes. Basu gives $c = 0.3$ for this range of sizes. The page prints no costs, so we assume that the smaller plant cost 600 million USD.

# %% tags=["worked"]
old_cost_musd = 600  # million USD, assumed for this example
old_mwe, new_mwe = 300, 450
c = 0.3  # Basu's exponent for 300 to 500 MWe

# By way of the specific cost: Equations 2.5 and 2.6.
old_musd_per_mwe = old_cost_musd / old_mwe
new_musd_per_mwe = old_musd_per_mwe * (old_mwe / new_mwe) ** c
by_specific_musd = new_musd_per_mwe * new_mwe

# Directly: Equation 2.7.
n = 1 - c
resized_musd = old_cost_musd * (new_mwe / old_mwe) ** n

package_musd = scaling.scale_cost(old_cost_musd, old_mwe, new_mwe, exponent=n)
print(f"Specific cost:    {new_musd_per_mwe:.3f} million USD/MWe")
print(f"Total, by c:      {by_specific_musd:.1f} million USD")
print(f"Total, by n:      {resized_musd:.1f} million USD")
print(f"From the package: {package_musd:.1f} million USD")

# %% tags=["remove-input"]
say = prose(
    resized=f"{resized_musd:.0f}",
    extra=f"{resized_musd / old_cost_musd - 1:.0%}",
    confused=f"{scaling.scale_cost(old_cost_musd, old_mwe, new_mwe, c):.0f}",
)

# %% [markdown]
# Both routes give <span data-say="resized">797</span> million USD, and so does `biofuelbook`, the Python package behind this book. A plant with 50 % more capacity costs only <span data-say="extra">33 %</span> more.
#
# The two exponents are easy to confuse. Had we used $c$ in place of $n$, we would have got <span data-say="confused">678</span> million USD, which is far too little.
#
# > **Conclusion.** Basu's three equations for size are one rule, with $n = 1 - c$. Before you use a published exponent, find out whether it is for the total cost or for the specific cost.
#
# ## Time
#
# Our estimate is still in the money of the year in which the known plant was built. Moving a cost to another year is called *escalation*.
#
# It uses a *cost index*, a number that follows the price of a fixed mix of equipment, materials and labour from year to year. If the index has doubled, we expect the same plant to cost twice as much.
#
# <a id="basu2013-equation-2-8"></a>
#
# Basu's Equation 2.8 moves the cost $C_B$ of a past year $B$ to the cost $C_A$ in year $A$. Here $I_B$ and $I_A$ are the values of the index in those two years:
#
# $$
# C_A = C_B \, \frac{I_A}{I_B}
# $$
#
# The page names no index. We use the usual one for process plants, the [Chemical Engineering Plant Cost Index](glossary.md#term-cepci) (CEPCI), which *Chemical Engineering* magazine compiles.
#
# Let us finish the example. We assume that the known plant was built in 2003, and ask what the larger one would cost in 2023.

# %% tags=["worked"]
index_2003, index_2023 = 402.0, 797.9  # the CEPCI's annual values

escalated_musd = resized_musd * index_2023 / index_2003  # Equation 2.8

cepci = basu2013.cepci()  # the index for each year
package_2023_musd = scaling.escalate(package_musd, 2003, 2023, cepci)
print(f"By Equation 2.8:  {escalated_musd:,.1f} million USD")
print(f"From the package: {package_2023_musd:,.1f} million USD")

# %% tags=["remove-input"]
say = prose(escalated=f"{escalated_musd:,.0f}")

# %% [markdown]
# The larger plant would cost <span data-say="escalated">1,582</span> million USD in 2023, so the twenty years added more than the extra capacity did. Each adjustment is a multiplication, and we may make them in either order.
#
# Could we do without the index, and add a steady rate of inflation? The figure compares the two. Notice how the index stays level for years and then climbs quickly.

# %% tags=["hide-input"]
years = np.array(list(cepci))

figure, (axes,) = plots.subplots(height_in=3.2)
axes.plot(
    years,
    scaling.escalate(1, 2003, years, cepci),
    "o-",
    markersize=3,
    label="CEPCI",
)
axes.plot(years, 1.02 ** (years - 2003), "--", label="A steady 2 % a year")
axes.set(xlabel="Year", ylabel="Cost of the same plant (2003 = 1)")
axes.legend()
plots.show_figure(
    figure,
    "A cost escalated with the annual CEPCI, by Equation 2.8 of Basu (2013). We "
    "took the index from the tables in two Python packages, idaes-pse and "
    "openpytea. They differ only for 2021, where we use 708.0 and not 708.8.",
    alt="Plant costs are flat through the 1990s, climb from 2003 to 2008, stay level to 2020 "
    "and then jump. A steady 2 percent a year misses both climbs.",
)

# %% [markdown]
# > **Conclusion.** Plant costs rise in bursts, so a steady rate of inflation is a poor substitute for a cost index.
#
# The index has limits of its own. It follows equipment and construction in the United States, and not raw materials, fuel or another country's prices. Over many years, the designs of plants change as well.
#
# Our copy of the index ends in 2023, and the package refuses a year that the index does not cover. For later years, add the values from the magazine, or pass any index of your own as a dictionary.
#
# ## When the exponent changes with size
#
# A power law promises the same percentage saving from every doubling of size. In practice, economies of scale fade as plants grow.
#
# Basu's two exponents for coal-fired power plants show this. In the table, the larger plants have a smaller $c$, so their specific cost falls more slowly.

# %% tags=["hide-input"]
show_table(
    basu2013.INPUTS.printed("exponents"),
    "Exponents for a coal-fired plant. The data are from Basu (2013).",
)

# %% [markdown]
# To cross from one range into the next, we scale in two steps. We go up to 500 MWe with the first exponent, and continue from there with the second.
#
# The figure compares this with keeping the first exponent throughout. Look at the gap that opens above 500 MWe.

# %% tags=["hide-input"]
coal = basu2013.coal_plant_curve(base_cost=1, base_capacity_mwe=300)
mwe = np.linspace(300, 1000, 141)
one_exponent = scaling.scale_cost(1, 300, mwe, 0.7)

figure, (left, right) = plots.subplots(columns=2, height_in=3.5)
for axes, divisor in ((left, mwe / 300), (right, 1)):
    axes.plot(mwe, coal.cost(mwe) / divisor, label="c = 0.3, then 0.15")
    axes.plot(mwe, one_exponent / divisor, "--", label="c = 0.3 throughout")
    axes.plot(
        mwe, mwe / 300 / divisor, ":", color="grey", label="No economy of scale"
    )
    axes.set(xlabel="Capacity (MWe)")
left.set(title="Specific cost", ylabel="Cost per MWe (300 MWe plant = 1)")
right.set(title="Total cost", ylabel="Cost (300 MWe plant = 1)")
figure.legend(handles=right.lines, loc="outside lower center", ncols=3)
plots.show_figure(
    figure,
    "Specific and total cost against capacity, with the two exponents joined at "
    "500 MWe. We plotted Equations 2.5 (left) and 2.6 or 2.7 (right) of Basu "
    "(2013).",
    alt="Cost per megawatt falls with capacity, more slowly above 500 MWe. Total cost rises "
    "less than in proportion.",
)

# %% tags=["remove-input"]
say = prose(low=f"{1 - one_exponent[-1] / coal.cost(1000):.0%}")

# %% [markdown]
# Using the first exponent beyond its range makes the estimate for a 1000 MWe plant <span data-say="low">10 %</span> too low. For this reason, the package's curve for coal-fired plants refuses any size outside 300 to 1000 MWe.
#
# ## When one unit is not enough
#
# Every machine has a largest size that can be bought. A plant that needs more must buy several units and run them side by side. Basu's page does not cover this case, so the next equation is our addition.
#
# Let $S_\text{max}$ be the capacity of the largest unit. The number of units $N$ is $S / S_\text{max}$ rounded up, which the brackets $\lceil \; \rceil$ denote, and each unit has the capacity $S / N$.
#
# Equation 2.7 gives the price $C_1$ of the first unit. The supplier may give a discount, so each further unit costs a fraction $f$ of that price:
#
# $$
# \begin{aligned}
# N &= \lceil S / S_\text{max} \rceil \\
# C_1 &= C_0 \left(\frac{S / N}{S_0}\right)^n \\
# C &= C_1 \bigl(1 + f\,(N - 1)\bigr)
# \end{aligned}
# $$
#
# Let us assume a machine that costs 400,000 USD at a capacity of 20,000 tonnes a year (t/y), with $n = 0.6$ and $f = 0.95$. Its largest unit makes 50,000 t/y.
#
# A plant of 120,000 t/y then needs three units of 40,000 t/y, each twice the known size. The first costs $400{,}000 \times 2^{0.6}$ USD, and the three together cost $1 + 0.95 \times 2$ times as much.

# %%
machine = scaling.Equipment(
    "Example machine",
    base_cost=400_000,  # C0, in USD
    base_capacity=20_000,  # S0, in t/y
    exponent=0.6,  # n
    max_capacity=50_000,  # the largest unit, in t/y
    extra_unit_cost=0.95,  # f
)
print(f"{machine.units(120_000):.0f} units cost {machine.cost(120_000):,.0f} USD")

# %% [markdown]
# The figure repeats this calculation for plants of many sizes, and divides each cost by the capacity. Watch what happens each time the plant needs one more unit.

# %% tags=["hide-input"]
t_per_y = np.arange(10_000, 250_001, 250)
unlimited = scaling.scale_cost(
    machine.base_cost, machine.base_capacity, t_per_y, machine.exponent
)

figure, (axes,) = plots.subplots(height_in=3.2)
axes.plot(
    t_per_y / 1000,
    machine.cost(t_per_y) / t_per_y,
    label="Units of up to 50,000 t/y",
)
axes.plot(t_per_y / 1000, unlimited / t_per_y, "--", label="One unit of any size")
axes.set(
    xlabel="Capacity (thousand t/y)",
    ylabel="Specific cost (USD per t/y)",
    ylim=(0, None),
)
axes.legend()
plots.show_figure(
    figure,
    "Specific cost of the example machine. Each step up is one more unit.",
    alt="With a maximum unit size the specific cost follows a sawtooth and levels off. "
    "Without one it keeps falling.",
)

# %% [markdown]
# The specific cost jumps just above 50,000 t/y, because the plant then pays for two small machines instead of one large one. It falls again as those two grow, but it never gets much below the specific cost of the largest single unit.
#
# > **Conclusion.** Once a plant outgrows the largest unit, the economy of scale almost stops. A single power law then underestimates the cost.
#
# ## Try your own
#
# Enter a cost that you know, and the size and year that you want. Any currency and any unit of capacity will do. The numbers below are an example, with no discount on further units.

# %%
known_cost = 2_500_000
known_capacity, known_year = 10_000, 2008
new_capacity, new_year = 45_000, 2023
exponent = 0.65  # the scale factor n
largest_unit = 30_000  # or None, if there is no limit
index = cepci  # or your own, such as {2008: 100, 2023: 139}

item = scaling.Equipment(
    "Your item", known_cost, known_capacity, exponent, largest_unit
)
resized = item.cost(new_capacity)
escalated = scaling.escalate(resized, known_year, new_year, index)

# %% tags=["hide-input"]
steps = {
    "As known": known_cost,
    f"At the new size (number of units: {item.units(new_capacity):.0f})": resized,
    f"In the money of {new_year}": escalated,
}
show_table(
    pd.Series(steps).to_frame("Cost"), "Your estimate, step by step.", ",.0f"
)

# %% [markdown]
# ## What to take away
#
# - To move a cost to another size, multiply it by the ratio of the capacities raised to the scale factor $n$. The exponent for the specific cost is $c = 1 - n$.
# - To move a cost to another year, multiply it by the ratio of a cost index in the two years.
# - An exponent holds only over a range of sizes, and the saving almost stops once a plant needs several of the largest unit.
# - The result is a first estimate, and depends on the exponent. The next chapter shows how to [find a scale factor from quotes](scale_factors.ipynb).
#
# ## Exercises
#
# **Exercise 1.** A coal-fired plant of 400 MWe cost 700 million USD in 2010, when the CEPCI was 550.8. Estimate the cost of an 800 MWe plant in 2023, when it was 797.9. Remember that Basu's exponent changes at 500 MWe.

# %% tags=["solution", "hide-cell"]
# Scale to the end of the first range, where n = 1 - 0.3.
at_500_musd = 700 * (500 / 400) ** (1 - 0.3)
# Continue from there with the second exponent, n = 1 - 0.15.
at_800_musd = at_500_musd * (800 / 500) ** (1 - 0.15)
# Escalate from 2010 to 2023.
in_2023_musd = at_800_musd * 797.9 / 550.8

print(f"The plant would cost about {in_2023_musd:,.0f} million USD in 2023.")

# %% [markdown]
# **Exercise 2.** A plant uses the example machine, for which $n = 0.6$, $f = 0.95$ and the largest unit makes 50,000 t/y. By what percentage does the cost of its machines rise if the plant is designed for 51,000 t/y instead of 50,000 t/y?

# %% tags=["solution", "hide-cell"]
# At 50,000 t/y, one unit is just enough.
one_unit_usd = 400_000 * (50_000 / 20_000) ** 0.6
# At 51,000 t/y we need two units of 25,500 t/y. The second has the discount.
two_units_usd = 400_000 * (25_500 / 20_000) ** 0.6 * (1 + 0.95)

rise_percent = 100 * (two_units_usd / one_unit_usd - 1)
print(f"For 2 % more capacity, the machines cost {rise_percent:.0f} % more.")
