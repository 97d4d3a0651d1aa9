# %% [markdown]
# # What biodiesel costs
#
# [Biodiesel](glossary.md#term-biodiesel) is a fuel for diesel engines that is made from vegetable oil or animal fat. At what price must a plant sell it to cover its costs? That price is called the [break-even price](glossary.md#term-break-even-price).
#
# [You et al. (2008)](references.md#you2008) work it out for three plants in Taiwan, which make 8000, 30,000 and 100,000 tonnes a year (t/y) from soybean oil. At the prices of July 2007, they find 862, 724 and 678 US dollars per tonne (USD/t). We get <span data-say="ours">860, 724 and 678</span> USD/t.
#
# So the paper's arithmetic holds, apart from a few small slips. To repeat it we had to work out several constants from its results, most of them the costs of minor supplies.
#
# In this chapter we build the cost step by step, from the chemistry to the equipment and the yearly bills. One input, the amount of by-product that the plant sells, needs a closer look, and the [next chapter](biodiesel_viability.ipynb) turns to it.

# %% tags=["remove-input"]
from biofuelbook.display import prose
from biofuelbook.models.biodiesel import appraise
from biofuelbook.studies import you2008

prices = appraise(
    you2008.plant(capacity_t_per_y=[8000, 30_000, 100_000])
).break_even_usd_per_t
say = prose(
    ours="{:.0f}, {:.0f} and {:.0f}".format(*prices),
)

# %% tags=["hide-input"]
import pandas as pd

from biofuelbook import ledger, plots
from biofuelbook.display import show_table
from biofuelbook.models.biodiesel import appraise, price_per_litre
from biofuelbook.models.costing import capital_costs
from biofuelbook.studies import you2008
from biofuelbook.studies.you2008 import tables

inputs = you2008.INPUTS

# %% [markdown]
# ## How biodiesel is made
#
# Vegetable oil burns well, but it is too viscous for an ordinary diesel engine. Its molecules are *triglycerides*: three long chains, called fatty acids, joined to one small backbone of glycerol.
#
# [Transesterification](glossary.md#term-transesterification) is the reaction that takes the chains off that backbone. Methanol, the simplest alcohol, caps each chain in place of the glycerol:
#
# $$
# \begin{aligned}
# &\text{triglyceride} + 3\ \text{methanol} \\
# &\quad \longrightarrow 3\ \text{methyl ester} + \text{glycerol}
# \end{aligned}
# $$
#
# The methyl esters are the biodiesel. They are about a third of the size of the oil's molecules, and flow much more easily. A catalyst speeds up the reaction, and the paper's plants use an alkali, sodium hydroxide.
#
# The mixture then settles into two layers. The light layer is crude biodiesel, which is washed with water and refined by distillation. The heavy layer holds the glycerol, and acid is used to neutralise the catalyst.
#
# Two similar words need keeping apart. In this book, *glycerol* is the pure compound, and [glycerine](glossary.md#term-glycerine) is the product that is sold, which is glycerol with some water and other impurities. Glycerine of 85 % purity is 85 % glycerol by mass. The paper uses both words for the product.
#
# The paper builds on the work of Zhang et al. (2003), who designed four biodiesel processes in a process simulator and estimated their costs. You et al. use a similar process and similar cost factors, and their smallest plant has the same capacity. We know Zhang's work only as the paper cites it.
#
# <a id="you2008-table-1"></a>
#
# ## What goes in and what comes out
#
# A [yield](glossary.md#term-yield) is the mass of a product divided by the mass of oil that went in. The paper takes its yields from a co-author's experiments with local soybean oil.
#
# Two rows of the table drive everything that follows. From 100 kg of oil come 62.5 kg of refined biodiesel and 27.5 kg of glycerine.

# %% tags=["hide-input"]
show_table(
    inputs.printed("yields").rename(columns={"Value": "Mass (kg)"}),
    "What goes in and comes out, for 100 kg of oil. The data are from Table 1 of "
    "You et al. (2008).",
)

# %% tags=["remove-input"]
mass = inputs.values("yields")
by_stage = inputs.table("yields").groupby("Stage")["Value"].sum()
say = prose(
    mass_in=f"{by_stage['in']:.1f}",
    mass_out=f"{by_stage['out']:.1f}",
    reactor_in=f"{mass['oil'] + mass['methanol'] + mass['sodium_hydroxide']:.0f}",
    reactor_out=f"{mass['crude_biodiesel'] + mass['glycerine']:.0f}",
    still_out=f"{mass['biodiesel'] + mass['char'] + mass['others']:.1f}",
)

# %% [markdown]
# Mass cannot vanish, so it is worth adding up such a table. We group its rows into two steps. In the reaction, <span data-say="reactor_in">121</span> kg of oil, methanol and catalyst solution become <span data-say="reactor_out">120</span> kg of crude biodiesel and glycerine.
#
# Distilling the 92.5 kg of crude biodiesel gives <span data-say="still_out">92.6</span> kg of products. A third of that is not fuel, but char (a carbon-rich residue) and other products.
#
# So each step balances. The table as a whole lists <span data-say="mass_in">132.4</span> kg in and only <span data-say="mass_out">120.1</span> kg out, but that gap is about the size of the water and acid, which may leave as wash water.
#
# <a id="you2008-table-2"></a>
#
# The authors also measured which chemical elements make up the oil, the glycerine and the crude biodiesel. The first table below has their measurements, and the second has the oxygen, which they took to be whatever was left of 100 %. Pure glycerol is more than half oxygen by mass, so note how much less the glycerine holds. That is a clue in the next chapter.
#
# The table of oxygen is also our first table of [checks](glossary.md#term-check), each of which compares a printed number with our own. A check agrees when the difference is within its [tolerance](glossary.md#term-tolerance), the amount that rounding can explain. [The page on verdicts](verdicts.md) explains the marks.

# %% tags=["hide-input"]
means, deviations = inputs.printed("elements"), inputs.printed("element-deviations")
show_table(
    (means + " (" + deviations + ")").replace(" ()", "–"),
    "Elemental analyses in % by mass, with standard deviations in brackets. The data are from "
    "Table 2 of You et al. (2008).",
)
ledger.show("you2008-table-2")

# %% [markdown]
# <a id="you2008-table-3"></a>
#
# ## Prices
#
# The paper takes its prices for chemicals from lists of 2000 and 2001, states them in the money of 2003, and adds 15 % for shipping from the United States, insurance and tax. The prices of the oil and the other chemicals in the table include that addition.
#
# We give the whole list, but our sums by hand need only two of its prices: the soybean oil at 487 USD/t and the 85 % glycerine at 863 USD/t. Tonne for tonne, the by-product is worth more than the raw material.
#
# Electricity is not sold by the tonne, but our copy of the paper lists it so. We suspect that its price, and that of cooling water, are [costs per tonne of biodiesel](errata.ipynb#you2008-utility-units), in thousands of USD.

# %% tags=["hide-input"]
show_table(
    inputs.printed("prices").replace({"6.25e-4": "0.000625", "2.5e-3": "0.0025"}),
    "Prices and process conditions. The data are from Table 3 of You et al. (2008)."
)

# %% [markdown]
# The biodiesel is assumed to sell at Taiwan's price for ordinary diesel, which rose by more than half between 2003 and July 2007.
#
# The paper moves its costs between the two dates with the consumer price index, a measure of general inflation, which rose by only 5 %.
#
# It gives the diesel price twice, in New Taiwan dollars (NTD) per litre and in USD/t. To check one against the other, we divide the first by the exchange rate and by the density, 0.85 kg/L, and multiply by 1000. The [two prices for 2007 disagree slightly](errata.ipynb#you2008-diesel-price).

# %% tags=["hide-input"]
show_table(
    inputs.printed("markets"), "The paper's diesel price, exchange rate and inflation at its two dates."
)
ledger.show("you2008-table-3")

# %% [markdown]
# <a id="you2008-table-4"></a>
#
# ## Capital
#
# [Capital](glossary.md#term-capital) is the money that must be spent before the plant makes anything. The estimate starts from a list of equipment.
#
# A vessel that is twice as large costs less than twice as much. Where the paper [enlarges](scale_up.ipynb) an item, it takes the cost to grow as the capacity, or the item's own size, to the power 0.65. This exponent is called the [scale factor](glossary.md#term-scale-factor).
#
# Not every vessel grows, as the table shows. The tall columns that wash and distil the biodiesel keep their size, and the reactor grows only once. Larger plants buy more of them.

# %% tags=["hide-input"]
show_table(
    inputs.printed("equipment-units")
    + " ("
    + inputs.printed("equipment-sizes")
    + ")",
    "Number of vessels, with the diameter × length of each in metres. The data are from Table 4 of You "
    "et al. (2008).",
)

# %% [markdown]
# Equipment alone does not make a plant. Three mark-ups cover the rest, and each is applied to the total before it.
#
# 1. Contingency and fees add 18 %, for unforeseen costs and for the contractor. The result is the *basic module cost*.
# 2. Auxiliary facilities, such as land, roads, power and water, add 30 %. The result is the *fixed capital*, the cost of building the plant.
# 3. [Working capital](glossary.md#term-working-capital), the money tied up in stocks and unpaid bills, adds 15 %. The result is the *total capital*.
#
# With $E$ for the bare equipment, $F$ for the fixed capital and $T$ for the total capital, all in USD,
#
# $$
# \begin{aligned}
# F &= 1.18 \times 1.30\,E \\
# T &= 1.15\,F
# \end{aligned}
# $$
#
# Let us apply this to the largest plant, starting from the costs of its items in the paper's Table 4.

# %% tags=["worked"]
items_usd = {  # the 100,000 t/y plant, at the prices of 2003
    "reactors": 2_371_000,
    "neutraliser": 135_000,
    "washing columns": 1_380_000,
    "distillation columns": 2_170_000,
    "heat exchangers": 23_000,
    "pumps": 266_000,
    "separator and vacuum": 271_000,
}
equipment_usd = sum(items_usd.values())
module_usd = 1.18 * equipment_usd  # add contingency and fees
fixed_usd = 1.30 * module_usd  # add auxiliary facilities
total_usd = 1.15 * fixed_usd  # add working capital

package = capital_costs(equipment_usd, you2008.plant().factors)
print("Million USD     By hand  Package")
for name, usd in [("Fixed capital", fixed_usd), ("Total capital", total_usd)]:
    print(f"{name:15}{usd / 1e6:8.3f}{package[name] / 1e6:9.3f}")

# %% tags=["remove-input"]
say = prose(
    total=f"{total_usd / 1e6:.3f}",
    multiple=f"{total_usd / equipment_usd:.2f}",
)

# %% [markdown]
# The total capital is <span data-say="total">11.671</span> million USD, and the paper prints 11.671 million. Every dollar of equipment has become <span data-say="multiple">1.76</span> dollars of investment.
#
# Now we check all three plants, beginning with the items. The smallest plant's costs are our inputs, from which we scale or multiply to get the others.

# %% tags=["hide-input"]
ledger.show("you2008-table-4", last_row="Separator and vacuum")

# %% [markdown]
# Only the [pumps](errata.ipynb#you2008-pumps) differ, by a few thousand dollars. The heat exchangers are further off in percent, but rounding can explain that, because they start from a cost printed with one digit.
#
# The three mark-ups agree with the paper in every column, as the rest of its table shows.

# %% tags=["hide-input"]
ledger.show("you2008-table-4", first_row="Bare equipment")

# %% [markdown]
# <a id="you2008-table-5"></a>
#
# ## Yearly costs
#
# Once it is built, the plant has bills to pay. The largest is for oil: a plant that makes $Q$ tonnes of biodiesel a year buys $Q / 0.625$ tonnes of it.
#
# The smallest plant's 24 operators earn 564,480 USD/y in all. The paper multiplies these wages by 1.3 for the middle plant, and by 1.3 again for the largest.
#
# The paper calls the sum of all costs the *production cost*. Taking away the income from glycerine, called the glycerine *credit*, leaves the *manufacturing cost* $M$, which the biodiesel must pay for.
#
# Most other costs are estimated by rules of thumb, as a fixed percentage of another line. One of them is [depreciation](glossary.md#term-depreciation), which spreads the fixed capital over ten years. *Overhead* is the cost of the plant's general services, and *royalties* are fees for using a patented process.
#
# In the table, look at what each percentage is taken of.

# %% tags=["hide-input"]
show_table(
    inputs.printed("factors").loc["Supervision":].rename(columns={"Value": "Rate (%)"}),
    "The rules of thumb for yearly costs. The data are from Table 5 of You et al. "
    "(2008).",
)

# %% [markdown]
# The table holds a small puzzle. Royalties, selling and research add up to 18 % of $M$, and are also part of $M$, so we seem to need the answer before we can compute it.
#
# A line of algebra solves it. Write $A$ for all the other costs and $G$ for the glycerine credit, both in USD/y. Then $M = A + 0.18\,M - G$, and so
#
# $$
# M = \frac{A - G}{1 - 0.18}
# $$
#
# The break-even price is $M / Q$, in USD per tonne of biodiesel.
#
# ### The break-even price by hand
#
# We can now work out the paper's headline number, for the largest plant. First we add up the costs in $A$, using the fixed capital from above.
#
# The masses at the start of this chapter were those of the experiments. The paper does not print how much methanol, catalyst or steam its *plants* use, or how much waste they make. So we copy the costs of these supplies, and of power and water, from its Table 5.

# %% tags=["worked"]
output_t_per_y = 100_000
biodiesel_yield, glycerine_yield = 0.625, 0.275  # t per t of oil
oil_usd_per_t, glycerine_usd_per_t = 487, 863  # prices of 2003
oil_t_per_y = output_t_per_y / biodiesel_yield

# Every cost below is in USD/y.
oil = oil_t_per_y * oil_usd_per_t
chemicals = 2_443_000 + 4_606_000  # methanol; catalyst and solvent
utilities = 375_000 + 750_000 + 250_000 + 63_000  # two steams, power, water
waste = 113_000 + 50_000  # liquid and solid
labour = 564_480 * 1.3**2  # two sizes up from the smallest plant
supervision = laboratory = 0.15 * labour
maintenance = 0.06 * fixed_usd
supplies = 0.15 * maintenance
overhead = 0.60 * (labour + supervision + maintenance)
administration = 0.25 * overhead
taxes_and_insurance = (0.015 + 0.005) * fixed_usd
depreciation = 0.10 * fixed_usd

A = oil + chemicals + utilities + waste
A += labour + supervision + laboratory + overhead + administration
A += maintenance + supplies + taxes_and_insurance + depreciation
print(f"A = {A / 1e6:.2f} million USD/y, of which oil is {oil / 1e6:.2f}")

# %% [markdown]
# Next we take away the glycerine credit, solve for $M$, and raise the result to July 2007 with the consumer price index.

# %% tags=["worked"]
G = oil_t_per_y * glycerine_yield * glycerine_usd_per_t
M = (A - G) / (1 - 0.18)
inflation = 104.33 / 99.52  # the index of July 2007 over that of 2003
break_even_usd_per_t = M / output_t_per_y * inflation

package_usd_per_t = appraise(you2008.plant()).break_even_usd_per_t
print(f"G = {G / 1e6:.2f} and M = {M / 1e6:.2f} million USD/y, in 2003")
print(f"Break-even price in July 2007, by hand: {break_even_usd_per_t:.1f} USD/t")
print(f"The same from the package:              {package_usd_per_t:.1f} USD/t")

# %% tags=["remove-input"]
say = prose(by_hand=f"{break_even_usd_per_t:.0f}", credit=f"{G / oil:.0%}")

# %% [markdown]
# We arrive at <span data-say="by_hand">678</span> USD/t, as the paper does. Notice how large $G$ is: the glycerine pays back <span data-say="credit">49 %</span> of the bill for oil.
#
# ### All three plants
#
# For the supplies that we copied, we worked out a rate per tonne of biodiesel from the largest plant, and tried it on the two smaller plants. Those rates are *fitted*: they come from the paper's results, so agreement in the largest plant proves nothing. [A later section](biodiesel_costs.ipynb#you2008-fitted-constants) lists them.
#
# The next two tables check every line of cost, starting from the capital as the paper's Table 4 prints it. The first has the *direct costs*, which are the materials and labour of running the plant, with their total in bold. Look at the small plant's royalties.

# %% tags=["hide-input"]
ledger.show("you2008-table-5", last_row="Direct costs")

# %% [markdown]
# The small plant's [royalties](errata.ipynb#you2008-royalties) are printed as a little more than 3 % of its manufacturing cost. No other item differs.
#
# Three more parts complete the production cost. The *indirect costs* are overhead, local taxes and insurance. Then comes depreciation, and last the *general expenses* of administration, selling and research.

# %% tags=["hide-input"]
ledger.show("you2008-table-5", first_row="Overhead", last_row="Production cost")

# %% [markdown]
# The slight differences here all come from the small plant's royalties, which raise $M$ and so the lines that are percentages of it. When we put the printed royalties in place of ours, those lines and the totals agree, so we count them as one difference.
#
# ## Profit, return and break-even price
#
# The profit is the revenue from biodiesel less the manufacturing cost. Half of it goes in tax, which leaves the net profit $P$. The paper abbreviates it as NNP.
#
# An investor wants to know how that profit compares with the money put in. With $D$ for the yearly depreciation and $T$ for the total capital, the paper's after-tax rate of return (ARR) is
#
# $$
# R = \frac{P - D}{T}
# $$
#
# For the largest plant in July 2007, the paper's figures in thousand USD give (8879 − 1015) / 11,671, which is its 67.38 %.
#
# This formula takes away the depreciation, although that is already among the costs. We follow it here because the paper's Table 5 states it. The paper's text [defines the return as $P / T$](errata.ipynb#you2008-return-formula), which is higher.
#
# Table 5 also applies the tax to a loss and so halves it, as would happen in a company with other profits to set the loss against. In the checks below, watch the sign of the net profit at each date.

# %% tags=["hide-input"]
ledger.show("you2008-table-5", first_row="Glycerine credit, 2003", last_row="Return (%), July 2007")

# %% [markdown]
# Every plant loses money at the diesel price of 2003. At the price of 2007, the two larger ones make a profit.
#
# The small plant's loss in 2007 is off by about a quarter, which looks serious. But that plant almost breaks even, so the small difference in its royalties is a large share of its loss.
#
# Last come the break-even prices, in three units. The second row holds the paper's headline numbers.

# %% tags=["hide-input"]
ledger.show("you2008-table-5", first_row="Break-even price (USD/t), 2003")

# %% [markdown]
# The small plant again carries the difference in its royalties. Two prices for 2003 in New Taiwan dollars [do not follow from the printed exchange rate](errata.ipynb#you2008-exchange-rate), but no other result uses them.
#
# > **Conclusion.** The paper's break-even prices follow from its inputs and the few constants that we had to fit. The slips that we found in its arithmetic are small, and none turns a profit into a loss.
#
# <a id="you2008-table-6"></a>
#
# ## Where the money goes
#
# Two lines are far larger than the rest: the oil that is bought, and the glycerine that is sold. Here they are as shares of the printed production cost. Both shares grow with the size of the plant.

# %% tags=["hide-input"]
ledger.show("you2008-table-6")

# %% [markdown]
# To see why, we ask the package for every line of cost in the three plants, and plot the costs per tonne of biodiesel.

# %%
three_plants = you2008.plant(
    prices="2003", capacity_t_per_y=list(you2008.SIZES.values())
)
year = appraise(three_plants)

# %% tags=["hide-input"]
usd_per_t = pd.DataFrame(year.costs_usd_per_y, index=list(you2008.SIZES)).div(
    three_plants.capacity_t_per_y, axis="index"
)
groups = {
    "Oil": ["Oil"],
    "Chemicals, utilities, waste": [
        "Methanol",
        *three_plants.other_costs_usd_per_t,
    ],
    "Labour and overhead": [
        *(
            "Operating labour",
            "Supervision",
            "Laboratory",
            "Overhead",
            "Administration",
        )
    ],
    "Upkeep and depreciation": [
        *(
            "Maintenance",
            "Operating supplies",
            "Local taxes",
            "Insurance",
            "Depreciation",
        )
    ],
    "Royalties, selling, research": [
        "Royalties",
        "Distribution and selling",
        "Research",
    ],
}

figure, (axes,) = plots.subplots(height_in=3.7)
start = 0
for name, lines in groups.items():
    width = usd_per_t[lines].sum(axis="columns")
    bars = axes.barh(
        usd_per_t.index,
        width,
        left=start,
        label=name,
        edgecolor="white",
        height=0.6,
    )
    axes.bar_label(
        bars,
        [f"{w:.0f}" if w > 50 else "" for w in width],
        label_type="center",
        color="white",
    )
    start = start + width
credit = -usd_per_t["By-product credit"]
bars = axes.barh(
    usd_per_t.index, credit, label="Glycerine credit", color="#555555", height=0.6
)
axes.bar_label(
    bars, [f"−{-c:.0f}" for c in credit], label_type="center", color="white"
)
net = usd_per_t["Manufacturing cost"]
above = [-0.4, 0.6, 1.6]
axes.plot(net, above, "v", color="black", label="Costs less the credit")
for point in zip(net, above, strict=True):
    axes.annotate(
        f"{point[0]:.0f}", point, (7, 1), textcoords="offset points", va="center"
    )
axes.set(xlabel="USD per tonne of biodiesel, 2003", xlim=(-420, 1250), ylim=(2.45, -0.65))
axes.grid(axis="y", visible=False)
figure.legend(loc="outside lower center", ncols=3)
plots.show_figure(
    figure,
    "Costs and credits per tonne of biodiesel, from our model. Each triangle "
    "marks the costs less the credit, which is the break-even price in 2003. The "
    "items are those of Table 5 in You et al. (2008).",
    alt="Stacked bars for the three plants. Oil is the largest cost and the glycerine credit is "
    "about half as large; both are the same at every size. Labour shrinks most as the plant grows.",
)

# %% [markdown]
# Per tonne of biodiesel, neither the oil nor the glycerine changes with size. Their shares grow because the other costs shrink.
#
# > **Conclusion.** The cost of this biodiesel is set mostly by the oil and the glycerine credit. A larger plant is cheaper mainly because it spreads its wages over more tonnes.
#
# <a id="you2008-table-7"></a>
#
# ## The three plants in summary
#
# The paper's Table 7 gathers its main results, with the capital for 2003 and the rest for July 2007. They repeat the tables above, so the only differences are again the small plant's.

# %% tags=["hide-input"]
ledger.show("you2008-table-7")

# %% [markdown]
# The last row stands out when we set it beside the work of Zhang et al. Their first plant has the same size, kind of process and fixed capital as the paper's smallest. It earns about 0.7 million USD a year from glycerine, where the paper's earns 3.19 million.
#
# The [next chapter](biodiesel_viability.ipynb) asks whether a plant can have that much glycerine to sell.
#
# ## Try your own
#
# `you2008.plant()` is the paper's plant, and you can change any [field](api.md#biofuelbook.models.biodiesel.Plant) by keyword. The numbers below are an example.
#
# `appraise` does the sums of this chapter, but differs from the paper's Table 5 in two conventions. It treats the plant as a company of its own, so no tax is refunded on a loss, and its return is $P / T$.

# %%
mine = you2008.plant(
    prices="July 2007",  # or "2003"; sets every price that you leave out
    capacity_t_per_y=50_000,
    biodiesel_price_usd_per_t=900,
    oil_price_usd_per_t=600,
    glycerine_price_usd_per_t=400,
    biodiesel_yield=0.95,  # tonnes per tonne of oil
    glycerine_yield=0.11,
)
density_kg_per_l, ntd_per_usd = 0.85, 32.78  # NTD is the New Taiwan dollar

year = appraise(mine)
capital_usd = year.capital_usd["Total capital"]
price = year.break_even_usd_per_t
usd_per_l = price_per_litre(price, density_kg_per_l)
ntd_per_l = price_per_litre(price, density_kg_per_l, ntd_per_usd)
print(f"Total capital     {capital_usd / 1e6:8.2f} million USD")
print(f"Net profit        {year.net_profit_usd_per_y / 1e6:8.2f} million USD/y")
print(f"After-tax return  {100 * year.after_tax_return:8.1f} %")
print(f"Break-even price  {price:8.0f} USD/t")
print(f"                  {usd_per_l:8.3f} USD/L")
print(f"                  {ntd_per_l:8.2f} NTD/L")

# %% [markdown]
# ## What to take away
#
# - Transesterification turns oil and methanol into biodiesel, with glycerol as a by-product.
# - A first estimate of capital is the cost of the equipment times a few mark-ups.
# - The break-even price is the yearly cost, less the by-product's credit, divided by the yearly output.
# - The paper's arithmetic holds, apart from a few small slips.
# - Oil and glycerine outweigh everything else, so their prices and yields deserve the closest look.
#
# ## Exercises
#
# **Exercise 1.** Soybean oil becomes 10 USD/t more expensive. By how much does the break-even price rise? Use the biodiesel yield and the formula for $M$, and then compare with the package.

# %% tags=["solution", "hide-cell"]
# A tonne of biodiesel takes 1 / 0.625 t of oil. Royalties, selling and
# research grow with the cost, so we also divide by 1 - 0.18.
rise_usd_per_t = 10 / 0.625 / (1 - 0.18)

before, after = (
    appraise(you2008.plant(oil_price_usd_per_t=price)).break_even_usd_per_t
    for price in (500, 510)  # any two prices that are 10 USD/t apart
)
print(f"The break-even price rises by {rise_usd_per_t:.1f} USD/t.")
print(f"The package gives {after - before:.1f} USD/t.")

# %% [markdown]
# **Exercise 2.** Suppose that the largest plant finds no buyer for its glycerine. What is its break-even price in July 2007? Could it still sell at the diesel price of 856 USD/t without a loss?

# %% tags=["solution", "hide-cell"]
# With no credit, G is zero. A is the same as in the worked example.
no_credit_usd_per_t = A / (1 - 0.18) / output_t_per_y * inflation
print(f"The plant breaks even at {no_credit_usd_per_t:.0f} USD/t,")
print(f"so it loses {no_credit_usd_per_t - 856:.0f} USD on each tonne.")

# %% [markdown]
# <a id="you2008-fitted-constants"></a>
#
# ## Details of the checks: fitted constants and rounding
#
# This section is for readers who want to know how each check was made. The argument above does not depend on it.
#
# ### The constants that we fitted
#
# The first six constants are the rates for [methanol](errata.ipynb#you2008-methanol), catalyst, steam and waste. Three more complete the list: a [unit for two utility prices](errata.ipynb#you2008-utility-units), the [diesel price](errata.ipynb#you2008-diesel-price) behind the revenues of 2007, and the length of a working week. The table names the printed result that each was fitted to.
#
# The unit of 1,000 means that we read the printed prices of electricity and cooling water as *thousands* of USD per tonne of biodiesel. Electricity's 0.0025 then becomes 2.5 USD/t. For the largest plant that makes 250,000 USD/y, as the paper has it.

# %% tags=["hide-input"]
ledger.show_inferred("you2008")

# %% tags=["remove-input"]
items = {check.quantity: check for check in ledger.checks("you2008-table-4")}
exchangers, pumps = items["Heat exchangers, 30,000 t/y"], items["Pumps, 30,000 t/y"]
say = prose(
    allowed=f"{pumps.tolerance:.1f}",
    exchangers=f"{abs(exchangers.computed - float(exchangers.published)):.1f}",
    pumps=f"{abs(pumps.computed - float(pumps.published)):.1f}",
)

# %% [markdown]
# ### The equipment in Table 4
#
# Why do the heat exchangers agree, and not the pumps? The small plant's costs of 4 and 53 are both rounded to a whole thousand USD. Scaled to the middle plant, either may be off by <span data-say="allowed">1.7</span> thousand USD. The heat exchangers differ by <span data-say="exchangers">1.6</span> thousand, and the pumps by <span data-say="pumps">3.1</span> thousand.
#
# A footnote to the paper's Table 4 allows an item to be scaled by the plant's capacity or by the item's own size. We use capacity, except for the largest neutraliser, which follows from the volume of the middle plant's vessel. We chose that interpretation after seeing the printed cost, so the cell counts as fitted.

# %% tags=["remove-input"]
methanol = tables.table_5_reconstructed(inputs).loc["Methanol"]
wages = tables.table_5(inputs).loc["Operating labour"]
say = prose(
    methanol="{:.1f} and {:.1f}".format(*methanol.iloc[:2]),
    wages="{:.1f} and {:.1f}".format(*wages.iloc[1:]),
)

# %% [markdown]
# ### The costs and profits in Table 5
#
# Our methanol rate gives <span data-say="methanol">195.4 and 732.9</span> thousand USD/y for the two smaller plants, where the paper has 196 and 732. Using one rate for all sizes is our assumption, so we do not count these near misses against the paper. Their verdict is "unrecoverable", which means that the paper prints too little to recompute them. Our totals include our two values.
#
# Wages of 564,480 USD/y would grow to <span data-say="wages">733.8 and 954.0</span> thousand, where the paper has 733 and 953. Its figures follow from the rounded 564 thousand, and so does its overhead, so our totals start from 564 too. Wherever a cell agrees only after we round an earlier figure in this way, we count it as fitted.
#
# We worked from a machine-extracted copy of the paper, in which the rows of revenue and profit had slipped against their labels. We matched them up by the formulas that the labels state.
#
# ## Background from the source
#
# ### Other studies
#
# The paper's Table 7 also quotes earlier estimates of the cost of biodiesel. Compare their break-even prices: the two lowest belong to plants that use animal fat.
#
# Zhang I to IV are the four process designs of Zhang et al. (2003). They differ in the catalyst, which is an alkali or an acid, and in whether the oil is fresh or waste cooking oil. The fourth also uses hexane, a solvent, to extract the biodiesel.

# %% tags=["hide-input"]
others = inputs.printed("other-studies").replace("", "–")
show_table(others.T, "Other studies of the cost of biodiesel, as cited in Table 7 of You et al. "
    "(2008).")

# %% [markdown]
# In our copy of the table some of Zhang's cells are out of order. We sorted them with the help of the text, and left out three cells that we could not place.
#
# <a id="you2008-table-7-others"></a>
#
# Some of the quoted results can be checked against the other figures in their own column, with the formulas of Tables 4 and 5. This shows whether the studies define their terms as the paper does.

# %% tags=["hide-input"]
ledger.show("you2008-table-7-others")

# %% [markdown]
# Zhang's total capitals are 1.15 times the fixed capitals, as the paper's are. If we take depreciation as 10 % of the fixed capital, Zhang's returns follow the formula of Table 5, $(P - D) / T$, and not $P / T$. So the paper appears to have inherited that formula, and its returns can be compared with Zhang's as they stand.
#
# <a id="you2008-text"></a>
#
# ### Numbers in the text
#
# Most of the numbers and statements in the paper's text repeat the tables above or follow from them. Those add no evidence, so they are not counted as [independent checks](glossary.md#term-independent-check).
#
# The paper's 24 operators cost only four times as much as Zhang's three, because it pays them 12 USD/h where Zhang et al. pay 24 USD/h.

# %% tags=["remove-input"]
quoted = inputs.values("quoted")
saving = 1 - quoted["soapstock_usd_per_l"] / quoted["soybean_usd_per_l"]
say = prose(saving=f"{saving:.1%}")

# %% [markdown]
# One number in the paper's introduction cannot be checked. It quotes a saving of 25 % for biodiesel made from soapstock, a by-product of refining oil, and the two costs beside it give <span data-say="saving">22.6 %</span>. But it cites the higher cost to a different study, so the 25 % may rest on a cost that is not printed.

# %% tags=["hide-input"]
ledger.show("you2008-text")
