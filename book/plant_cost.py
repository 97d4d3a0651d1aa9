# %% [markdown]
# # The cost of making wood pellets
#
# What does it cost to turn sawdust into fuel [pellets](glossary.md#term-pellet), and how much does the choice of the dryer's fuel matter?
#
# The thesis of [Mani (2005)](references.md#mani2005) compares [seven plants](plant_energy.ipynb). Five small ones differ in the fuel that dries their sawdust, and a sixth has no dryer. The seventh and largest, which we call Princeton, resembles a real plant in that town in British Columbia.
#
# Only Princeton's costs are itemised. They come to <span data-say="princeton">35</span> USD for a tonne of pellets, without the raw material. The arithmetic holds, apart from small differences for [a fan](errata.ipynb#mani2005-cost-rows) and, in our copy, [two bins](errata.ipynb#mani2005-bin-lives).
#
# For the small plants we have only [our own estimate](wood_pellet_plant.ipynb#wood-pellet-plant). Without the raw material, it is about <span data-say="cheap">58</span> USD/t with sawdust or coal as fuel, and <span data-say="expensive">72</span> USD/t with pellets or gas. Money is in US dollars of 2004.

# %% tags=["hide-input"]
import numpy as np
import pandas as pd

from biofuelbook import ledger, plots
from biofuelbook.display import prose, show_table
from biofuelbook.models.cashflow import Finance
from biofuelbook.models.equipment_prices import CORRELATIONS, price_usd_1985
from biofuelbook.studies import mani2005
from biofuelbook.studies.mani2005 import plant_costs

inputs = mani2005.INPUTS

# %% tags=["remove-input"]
totals = mani2005.estimated_costs().sum(axis="columns")
say = prose(
    princeton=f"{totals['Princeton']:.0f}",
    cheap=f"{totals[['Wet sawdust', 'Dry sawdust', 'Coal']].mean():.0f}",
    expensive=f"{totals[['Pellets', 'Gas']].mean():.0f}",
)

# %% [markdown]
# ## From a price to a yearly cost
#
# A plant has two kinds of cost. [Capital](glossary.md#term-capital) is paid once, to buy and install the machines. Operating costs, such as wages and electricity, come back every year.
#
# To add the two, imagine that the capital is borrowed and repaid in equal yearly instalments, like a mortgage. The instalment is called the *capital charge*. It is a fixed share $e$ of the capital, known as the capital recovery factor:
#
# $$
# e = \frac{i\,(1 + i)^N}{(1 + i)^N - 1}
# $$
#
# Here $i$ is the yearly interest, or [discount rate](glossary.md#term-discount-rate), and $N$ is the machine's life in years. The share is more than $1/N$, because each instalment pays interest too.
#
# A machine's *installed cost* $C$ is its purchase price plus the cost of installing it, in USD. With an operating cost $O$ in USD/y and an output $Q$ in t/y,
#
# $$
# \text{cost per tonne} = \frac{e\,C + O}{Q}
# $$
#
# This is a simple form of the [levelised cost](glossary.md#term-levelised-cost), the constant price that just repays all the costs.
#
# ### One machine, by hand
#
# Let us apply this to Princeton's dryer, with the numbers of the thesis' Appendix VII. Its fuel is not included, since the burner has a line of its own.

# %% tags=["worked"]
purchase_usd, installation_usd = 501_005.27, 300_603.16  # Table VII.2
operating_usd_per_y = 7_856.64
interest, life_y = 0.06, 10  # Table VII.1
output_t_per_y = 11.5 * 24 * 310  # t/h, hours a day, days a year

growth = (1 + interest) ** life_y
recovery = interest * growth / (growth - 1)
installed_usd = purchase_usd + installation_usd
yearly_usd = recovery * installed_usd + operating_usd_per_y

rate = Finance(discount_rate=interest, life_y=life_y).capital_charge_rate
print(f"Capital recovery factor by hand: {recovery:.5f}. The package: {rate:.5f}.")
print(f"The dryer costs {yearly_usd:,.2f} USD a year.")

# %% tags=["remove-input"]
say = prose(
    recovery=f"{recovery:.1%}",
    yearly=f"{yearly_usd:,.2f}",
    dryer_per_t=f"{yearly_usd / output_t_per_y:.2f}",
)

# %% [markdown]
# Each year the plant pays <span data-say="recovery">13.6 %</span> of the dryer's installed cost. With the operating cost that makes <span data-say="yearly">116,769.54</span> USD, and the thesis prints 116,769.54. Spread over a year's pellets, it is <span data-say="dryer_per_t">1.36</span> USD/t.
#
# <a id="mani2005-table-vii-1"></a>
#
# ## The whole Princeton plant
#
# The first table below gives the terms that apply to the whole plant, and the second lists every item. A multicyclone is a dust collector, and the shaker screens the pellets.
#
# Look down the column of operating costs: labour and the three vehicles cost far more to run than most of the machines.

# %% tags=["hide-input"]
show_table(inputs.printed("costing"), "Cost parameters. The data are from Table VII.1 of Mani (2005).")
show_table(
    inputs.printed("cost-items").replace("", "–"),
    "Equipment prices in USD, and operating costs in USD/y. The data are from "
    "Table VII.2 of Mani (2005).",
)

# %% [markdown]
# To cost the whole plant, we add up the columns of installed and operating costs, and use the same formula. For simplicity we give every item the mean life of ten years.

# %% tags=["worked"]
listed = inputs.table("cost-items")  # Table VII.2, as printed
capital_usd = listed["Installed"].sum()
running_usd_per_y = listed["Operating"].sum()

usd_per_t = (recovery * capital_usd + running_usd_per_y) / output_t_per_y

package = mani2005.estimated_costs().loc["Princeton"].sum()
print(f"Capital {capital_usd:,.0f} USD; operating {running_usd_per_y:,.0f} USD/y")
print(f"By hand: {usd_per_t:.2f} USD/t. The package: {package:.2f} USD/t.")

# %% tags=["remove-input"]
yearly_total = usd_per_t * output_t_per_y
say = prose(
    whole=f"{usd_per_t:.0f}",
    capital_share=f"{recovery * capital_usd / yearly_total:.0%}",
    labour_share=f"{listed.at['Labour', 'Operating'] / yearly_total:.0%}",
)

# %% [markdown]
# A tonne of pellets costs <span data-say="whole">35</span> USD to make. The capital charge is only <span data-say="capital_share">17 %</span> of that, while labour is <span data-say="labour_share">40 %</span>. The thesis' table has no line for the sawdust itself, and in our copy it has no total.
#
# <a id="mani2005-table-vii-2"></a>
#
# The next table [checks](glossary.md#term-check) each item against the thesis, with [a mark for the verdict](verdicts.md). Each capital charge starts from the printed installed cost and the item's own life, or ten years where none is printed.
#
# Three rows differ. The dryer fan's purchase and installation add up to more than its installed cost. In our copy, the two bins' capital charges are too high for a life of 15 years. The differences are large for those items, but small beside the cost of the plant.

# %% tags=["hide-input"]
ledger.show("mani2005-table-vii-2")

# %% [markdown]
# > **Conclusion.** The arithmetic of Princeton's cost table holds, apart from small differences in three rows, though we must take most of its operating costs as given. Running the plant costs much more than paying off its capital.
#
# <a id="mani2005-figure-5-9"></a>
#
# ## The other six plants
#
# The thesis shows the costs of the other plants only in a figure, which our copy lacks. Its text gives one number from that figure and several comparisons. The table lists them. We can check none, because the inputs for these plants are printed only in part.

# %% tags=["hide-input"]
ledger.show("mani2005-figure-5-9")

# %% [markdown]
# What follows is **our own estimate**, and not the thesis' result. [The next chapter](wood_pellet_plant.ipynb#wood-pellet-plant) builds it and tests it. It rests on four rules:
#
# - Princeton's equipment, staff and vehicles are scaled to each plant's size, and all capital is paid off over the mean life of ten years.
# - The amounts of fuel and electricity are those of [the chapter on energy](plant_energy.ipynb). The exception is Princeton's electricity, which we take from its cost table.
# - The fuels have the prices of the thesis' Table 2.5: 20 USD/t for wet sawdust, 60 for coal, 120 for pellets, and 8.5 USD/GJ for gas. Dry sawdust has no printed price, so we price it like Princeton's shavings. The operating cost of that plant's burner, divided by the tonnes that it burns, is <span data-say="dry">33</span> USD/t.
# - The raw material has the price of wet sawdust. The thesis sets out to find only the cost of processing, so its table leaves the raw material out, and we add it last.
#
# In the table and the figure, compare the first five plants. Their costs differ mainly in the fuel.

# %% tags=["hide-input"]
costs = mani2005.estimated_costs(with_wood=True)
total = costs.sum(axis="columns")
show_table(
    costs.drop(columns="Raw material")
    .assign(Subtotal=total - costs["Raw material"])
    .join(costs["Raw material"])
    .assign(Total=total)
    .T,
    "Our estimate for each plant, in USD for a tonne of pellets.",
    ".1f",
)

# %% tags=["remove-input"]
say = prose(gas_running=f"{costs.loc['Gas'].drop(['Capital', 'Raw material']).sum():.0f}")

# %% tags=["hide-input"]
figure, (axes,) = plots.subplots(height_in=3.4)
starts = costs.cumsum(axis="columns") - costs
for name, hatch in zip(costs, ("", "//", "", "..", "\\\\", "xx"), strict=True):
    axes.barh(
        costs.index,
        costs[name],
        left=starts[name],
        label=name,
        hatch=hatch,
        edgecolor="white",
    )
axes.set(xlabel="Cost (USD per tonne of pellets)")
axes.grid(axis="y", visible=False)
axes.invert_yaxis()
axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=3)
plots.show_figure(
    figure,
    "The cost of pellets from each plant, by item. Only Princeton's bar, without "
    "its raw material, rests on printed items; the rest is our estimate. Our "
    "version of Figure 5.9 in Mani (2005), which we have not seen.",
    alt="Raw material and labour are the largest costs. Gas and pellets as fuel add about 14 dollars a "
    "tonne over the other three. The larger plants are much cheaper.",
)

# %% [markdown]
# Our operating cost for gas, which leaves out capital and raw material, is <span data-say="gas_running">63</span> USD/t. That is [somewhat below the thesis' 71 USD/t](wood_pellet_plant.ipynb#wood-pellet-plant). Since the estimate rests on our own assumptions, we do not use it to judge the thesis.
#
# The [ranking of the fuels](fuel_ranking.ipynb) needs only the gaps between their costs, and those do not depend on the staff and vehicles. The gap for dry sawdust does depend on its price, which is [uncertain](#dry-sawdust-price).
#
# > **Conclusion.** Our estimate gives the order that the thesis describes. Gas is the most expensive fuel, pellets are next, and the two large plants are the cheapest.
#
# ## In detail: where the costs come from
#
# ### The operating costs
#
# Most operating costs depend on hours, loads or prices that are not printed, so we take them as given. Four of them follow from two round constants, which we fitted and list below.
#
# One constant is the number of staff. The other is the load on the motors of the dryer, its fan and the cooler. For that we give each motor the standard rating in kW that is nearest to its horsepower in the thesis' Table 5.1.

# %% tags=["hide-input"]
ledger.show_inferred("mani2005", "cost")

# %% tags=["remove-input"]
power = plant_costs.princeton_power()
usd_per_kwh = inputs.values("costing")["electricity_usd_per_kwh"]
say = prose(
    listed=f"{power['kwh_per_t'] * usd_per_kwh:.1f}",
    stated=f"{inputs.values('scenarios', 'Princeton')['Electricity (kWh/t)'] * usd_per_kwh:.1f}",
    dry=f"{power['dry_usd_per_t']:.0f}",
    least_dry=f"{power['least_dry_usd_per_t']:.0f}",
)

# %% [markdown]
# <a id="dry-sawdust-price"></a>
#
# The cost table does not say what each operating cost pays for. We interpret all of them as electricity, except those of labour, the vehicles and the burner. They come to <span data-say="listed">2.7</span> USD/t, whereas [the electricity in Princeton's energy table](errata.ipynb#mani2005-princeton-electricity) would cost <span data-say="stated">4.7</span> USD/t.
#
# That difference makes our price for dry sawdust uncertain. We use <span data-say="dry">33</span> USD for a tonne of it. If the burner's operating cost includes the missing electricity, less of it is left for fuel, and the price is only <span data-say="least_dry">5</span> USD.
#
# ### The prices of the equipment
#
# The thesis prices its equipment with seven *correlations*, formulas that give a machine's price from its size. They come from a handbook (Walas, 1990, as cited in the thesis) and are in dollars of 1985, so it multiplies them by 1.76 for inflation. The cooler, shaker and bagging unit are [scaled](scale_up.ipynb) from known prices. The prices of the two mills came from experts in the industry.
#
# The formula for motors has two ranges, so it takes two rows of the table. The sizes are in feet (ft) and horsepower (hp). The thesis sizes a dryer by its area for heat transfer, which we take to be that of its shell, the wall of the drum.

# %% [markdown]
# Table: The price correlations. They are Equations 5.10 to 5.16 of Mani (2005).
#
# | Item | Price in 1985 (USD) | Size $x$ |
# |---|---|---|
# | Screw conveyor | $400\,x^{0.78}$ | 7 to 100 ft |
# | Bucket elevator | $4220\,x^{0.63}$ | 10 to 100 ft |
# | Fan | $2200 \exp(0.04$ ${}+ 0.1821 \ln x$ ${}+ 0.0786 \ln^2 x)$ | 2 to 900 [thousand](errata.ipynb#mani2005-price-units) ft³/min |
# | Rotary dryer | $1120 \exp(4.9504$ ${}- 0.5827 \ln x$ ${}+ 0.0925 \ln^2 x)$ | 200 to 3000 ft² of shell |
# | Small motor | $1.2 \exp(5.1532$ ${}+ 0.28931 \ln x$ ${}+ 0.14357 \ln^2 x)$ | 1 to 7.5 hp |
# | Large motor | $1.2 \exp(5.3858$ ${}+ 0.31004 \ln x$ ${}+ 0.07406 \ln^2 x)$ | 7.5 to 350 hp |
# | Variable speed drive | $12{,}000 / (1.562 + 7.877 / x)$ | up to 75 hp |
# | Multicyclone | $1560\,x^{0.68}$ | 9 to 180 thousand ft³/min |
#
# The thesis' cost table prints no sizes, so no price can be checked. We can turn the question round, and ask what size each price implies. Compare each size below with the range of its formula above.

# %% tags=["hide-input"]
items = {
    "Conveyors": "screw_conveyor",
    "Elevators": "bucket_elevator",
    "Dryer fan": "fan",
    "Dryer": "rotary_dryer",
    "Multicyclone": "multicyclone",
}
inflation = inputs.values("assessment")["inflation_1985_to_2004"]


def implied(item, name):
    unit, smallest, largest, _ = CORRELATIONS[name]
    sizes = np.geomspace(smallest, largest, 2000)
    price = inputs.values("cost-items", "Purchase")[item]
    size = np.interp(
        price, inflation * price_usd_1985(name, sizes), sizes, right=np.nan
    )
    return {
        "Price (USD)": price,
        "Implied size": f"over {largest}" if np.isnan(size) else f"{size:.0f}",
        "Measure of size": unit,
    }


show_table(
    pd.DataFrame({item: implied(item, name) for item, name in items.items()}).T,
    "The sizes that the prices imply.",
    ",.0f",
)

# %% tags=["remove-input"]
shell_ft2 = np.pi * 3.8 * 12.8 / 0.3048**2
say = prose(
    shell=f"{shell_ft2:.0f}",
    price=f"{inflation * price_usd_1985('rotary_dryer', shell_ft2) // 1000 * 1000:,.0f}",
)

# %% [markdown]
# Four of the five sizes lie within their ranges. The conveyors cost more than the longest single conveyor would, but that line may cover several.
#
# For comparison, [the sawdust dryer that the thesis models](dryer_thesis.ipynb) has <span data-say="shell">1645</span> ft² of shell, which would cost over <span data-say="price">593,000</span> USD. That is more than the table's price, but the thesis does not say which area it used.
#
# ## Try your own
#
# Price a dryer of your own size, and spread its capital charge over your output. The installation is a share of the purchase price.

# %%
shell_ft2, output_t_per_y = 1200, 30_000
inflation, installation_share = 1.76, 0.6
finance = Finance(discount_rate=0.08, life_y=15)

installed = (
    price_usd_1985("rotary_dryer", shell_ft2) * inflation * (1 + installation_share)
)
per_tonne = installed * finance.capital_charge_rate / output_t_per_y
print(f"The dryer costs {installed:,.0f} USD installed, or {per_tonne:.2f} USD/t")

# %% [markdown]
# ## What to take away
#
# - The capital recovery factor turns a price into a yearly charge, which can be added to the operating costs.
# - Princeton is the only plant that the thesis itemises, and labour is its largest item. The sawdust itself is left out.
# - The costs of the other six plants here are our estimate. Gas and pellets are the expensive fuels, as the thesis says.
# - The prices of the equipment cannot be checked, because the sizes are not printed.
#
# ## Exercises
#
# **Exercise 1.** Which raises Princeton's cost for a tonne more: doubling the interest from 6 % to 12 %, or a shortage of sawdust that cuts its output by a fifth? Assume that the yearly operating costs stay the same in both cases.

# %% tags=["solution", "hide-cell"]
def cost_usd_per_t(interest, tonnes_per_y):
    # The formula of this chapter, with a life of ten years for every item.
    growth = (1 + interest) ** 10
    recovery = interest * growth / (growth - 1)
    return (recovery * capital_usd + running_usd_per_y) / tonnes_per_y


full_t_per_y = 11.5 * 24 * 310
base = cost_usd_per_t(0.06, full_t_per_y)
# Interest touches only the capital charge, but the output divides every cost.
by_interest = cost_usd_per_t(0.12, full_t_per_y) - base
by_shortage = cost_usd_per_t(0.06, 0.8 * full_t_per_y) - base
print(f"Interest adds {by_interest:.1f} USD/t, and the shortage {by_shortage:.1f}.")
