# %% [markdown]
# # Does the biodiesel plant pay?
#
# [You et al. (2008)](references.md#you2008) study plants in Taiwan that turn soybean oil into [biodiesel](glossary.md#term-biodiesel), a substitute for diesel. They conclude that a plant making 100,000 tonnes a year (t/y) is economically feasible.
#
# Its [break-even price](glossary.md#term-break-even-price), at which sales just cover costs, is 678 US dollars per tonne (USD/t), and it sells at 856. The [previous chapter](biodiesel_costs.ipynb) found that arithmetic sound. Does the conclusion hold?
#
# The published figures do not settle it. The plant earns much of its income from a by-product, [glycerine](glossary.md#term-glycerine) of 85 % purity. It sells 27.5 kg of this for every 100 kg of oil, but the chemistry allows only <span data-say="most">12.3</span> kg. At that limit, with nothing else changed, it breaks even at <span data-say="capped">946</span> USD/t and loses money.
#
# The plant might still pay, because the paper's [yield](glossary.md#term-yield) of biodiesel is low: its experiments gave only 62.5 kg from 100 kg of oil. With both yields at their chemical limits, the plant breaks even at <span data-say="complete">652</span> USD/t, and the profit is restored. Selling a purer grade of glycerine helps less, and lets it about break even.
#
# All prices in this chapter are the paper's for July 2007, and every result with a changed input is our estimate. Soybean oil cost far more on the world market that month, and a later chapter estimates that [at that price a better yield is not enough](conclusions.ipynb#conclusion-biodiesel).

# %% tags=["remove-input"]
from biofuelbook.display import prose
from biofuelbook.models.biodiesel import appraise
from biofuelbook.studies.you2008.design import glycerine_cases, most_glycerine_yield

_, capped, _, complete = map(appraise, glycerine_cases().values())
say = prose(
    most=f"{100 * most_glycerine_yield():.1f}",
    capped=f"{capped.break_even_usd_per_t:.0f}",
    complete=f"{complete.break_even_usd_per_t:.0f}",
)

# %% tags=["hide-input"]
from dataclasses import replace

import numpy as np
import pandas as pd
from scipy.optimize import brentq

from biofuelbook import ledger, plots, sliders
from biofuelbook.display import show_table
from biofuelbook.models.biodiesel import appraise, cash_flows, stoichiometric_yields
from biofuelbook.models.cashflow import NoUniqueIRRError, irr, npv
from biofuelbook.studies import you2008
from biofuelbook.studies.you2008 import design, tables
from biofuelbook.studies.you2008.design import glycerine_cases, most_glycerine_yield

# %% [markdown]
# ## How large must the plant be?
#
# We begin by taking the paper's yields as they stand. A large plant shares its wages and equipment among more tonnes, so its break-even price is lower.
#
# The paper costs three sizes, and our model fills in the rest. It adds another reactor or column whenever those in place would have to work harder than they do in the paper's largest plant.
#
# Below, `plant` is that largest plant. `replace` copies it with some inputs changed, and `appraise` does the sums of the previous chapter.

# %%
plant = you2008.plant()
capacity_t_per_y = np.geomspace(4000, 200_000, 400)
all_sizes = replace(plant, capacity_t_per_y=capacity_t_per_y)
break_even = appraise(all_sizes).break_even_usd_per_t

# %% tags=["hide-input"]
published = [
    ledger.published("you2008-table-7", f"Break-even price (USD/t), {size}")
    for size in you2008.SIZES
]
figure, (axes,) = plots.subplots()
smooth = plots.STYLES["Reconstructed"] | {"marker": ""}
axes.plot(capacity_t_per_y, break_even, **smooth, label="Our model")
axes.plot(
    list(you2008.SIZES.values()),
    published,
    **plots.STYLES["Published"],
    label="Published",
)
axes.axhline(
    plant.biodiesel_price_usd_per_t,
    linestyle="--",
    color="grey",
    label="Selling price",
)
axes.set(xlabel="Capacity (t/y)", ylabel="Break-even price (USD/t)")
plots.log_axes(axes, "x")
axes.legend()
plots.show_figure(
    figure,
    "Break-even price against capacity, from our model. Each small step is "
    "another set of vessels. The yields are those of You et al. (2008), and the "
    "three published prices are from its Table 7.",
    alt="The break-even price falls steeply at first, crosses the selling price a little above "
    "8000 tonnes a year, and flattens beyond 50,000.",
)

# %% tags=["remove-input"]
say = prose(
    smallest=f"{capacity_t_per_y[break_even > plant.biodiesel_price_usd_per_t].max().round(-2):.0f}",
    gain=f"{appraise(plant).break_even_usd_per_t - break_even[-1]:.0f}",
)

# %% [markdown]
# With the paper's yields, any plant above about <span data-say="smallest">8900</span> t/y covers its costs. Size soon stops helping: doubling the largest plant saves only <span data-say="gain">12</span> USD/t.
#
# ## What matters most?
#
# The paper names five variables as the ones that matter most: capacity, the prices of oil and diesel, and the yields of biodiesel and glycerine. The diesel price matters because the biodiesel is assumed to sell at that price.
#
# The paper shows the effect of capacity and of the diesel price, and prints no ranges for the others. The [sensitivity analysis](glossary.md#term-sensitivity-analysis) here is therefore our own. Starting from the largest plant, we move one variable at a time by a fifth.
#
# We watch the *margin*, which is the selling price less the break-even price. In the chart, a longer bar means a variable that matters more. The bars start from the margin with nothing changed.

# %% tags=["hide-input"]
variables = {
    "Diesel price": "biodiesel_price_usd_per_t",
    "Oil price": "oil_price_usd_per_t",
    "Biodiesel yield": "biodiesel_yield",
    "Glycerine yield": "glycerine_yield",
    "Capacity": "capacity_t_per_y",
}


def margin_usd_per_t(**changes):
    changed = replace(plant, **changes)
    return (
        changed.biodiesel_price_usd_per_t - appraise(changed).break_even_usd_per_t
    )


swings = {
    name: margin_usd_per_t(**{field: getattr(plant, field) * np.array([0.8, 1.2])})
    for name, field in variables.items()
}

figure, (axes,) = plots.subplots(height_in=3)
plots.tornado(axes, margin_usd_per_t(), swings, ("20 % lower", "20 % higher"))
axes.axvline(0, color="black", linestyle=":", linewidth=1.2)
axes.set(
    xlabel="Selling price less break-even price (USD/t); a loss lies left of the dotted line"
)
plots.show_figure(
    figure,
    "Margin of the 100,000 t/y plant as each variable named in the paper moves by 20 %.",
    alt="A tornado chart. The oil price has the widest bar, then the diesel price, the biodiesel "
    "yield and the glycerine yield. Capacity has the narrowest bar.",
)

# %% tags=["remove-input"]
oil_limit = brentq(
    lambda price: margin_usd_per_t(oil_price_usd_per_t=price), 0, 2000
)
say = prose(
    oil=f"{oil_limit / plant.oil_price_usd_per_t - 1:.0%}",
    by_size=f"{margin_usd_per_t() - margin_usd_per_t(capacity_t_per_y=8000):.0f}",
)

# %% [markdown]
# The two prices lead. A fifth more or less capacity changes little in a plant this large, but the paper is right to list it: from its smallest plant to its largest, the margin grows by <span data-say="by_size">182</span> USD/t.
#
# The profit is gone if oil costs <span data-say="oil">18 %</span> more. That matters because the paper treats the two prices differently. It takes diesel at its market price of 2007, up by more than half since 2003. It raises the price of oil, like its other yearly costs, only by the 5 % of general inflation.
#
# ## The glycerine
#
# A price can take any value, but a yield has a ceiling, which chemistry sets.
#
# Biodiesel is made by [transesterification](glossary.md#term-transesterification). Each molecule of oil is three fatty-acid chains on a backbone of glycerol. Methanol ($\mathrm{CH_3OH}$) takes the chains off as methyl esters, which are the biodiesel, and sets the glycerol ($\mathrm{C_3H_8O_3}$) free:
#
# $$
# \begin{aligned}
# &\text{oil} + 3\ \mathrm{CH_3OH} \\
# &\quad \longrightarrow 3\ \text{methyl ester} + \mathrm{C_3H_8O_3}
# \end{aligned}
# $$
#
# *Glycerol* is the pure compound, and *glycerine* is the impure product that is sold. The paper prices its glycerine as 85 % glycerol by mass.
#
# ### The limit by hand
#
# One molecule of oil gives just one of glycerol. So the most glycerol that a tonne of oil can give is the ratio of their molar masses.
#
# We take all the oil's fatty acids to be linoleic acid, its main one, which makes the oil $\mathrm{C_{57}H_{98}O_6}$. Dividing the glycerol by 0.85 then gives the mass of glycerine, impurities included.

# %% tags=["worked"]
carbon, hydrogen, oxygen = 12.011, 1.008, 15.999  # g/mol
oil_g_per_mol = 57 * carbon + 98 * hydrogen + 6 * oxygen
glycerol_g_per_mol = 3 * carbon + 8 * hydrogen + 3 * oxygen
purity = 0.85  # t of glycerol in a tonne of glycerine

most_glycerol = glycerol_g_per_mol / oil_g_per_mol  # t per t of oil
limit = most_glycerol / purity  # t of glycerine per t of oil

print(f"Molar masses: oil {oil_g_per_mol:.1f}, glycerol {glycerol_g_per_mol:.1f}")
print(f"Most glycerol:               {most_glycerol:.4f} t per t of oil")
print(f"Most glycerine, by hand:     {limit:.4f}")
print(f"The same from the package:   {most_glycerine_yield():.4f}")

# %% tags=["remove-input"]
say = prose(
    limit=f"{limit:.3f}",
    times=f"{plant.glycerine_yield / limit:.1f}",
)

# %% [markdown]
# A tonne of oil can give at most <span data-say="limit">0.123</span> t of this glycerine. The paper's plant sells 0.275 t, which is <span data-say="times">2.2</span> times as much.
#
# The same reasoning gives a limit for the biodiesel. It is slightly above one, because the methanol adds a little more mass than the glycerol takes away. The table shows that the paper is well below one limit and well above the other.

# %% tags=["hide-input"]
most = stoichiometric_yields()
most_glycerine = most_glycerine_yield()  # the glycerol, sold at 85 % purity

yields = {
    "Chemical limit": {"Biodiesel": most["biodiesel"], "Glycerine": most_glycerine},
    "Paper": {
        "Biodiesel": plant.biodiesel_yield,
        "Glycerine": plant.glycerine_yield,
    },
}
show_table(pd.DataFrame(yields), "The paper's yields and their limits, in tonnes per tonne of oil.", ".3f")

# %% [markdown]
# We do not doubt the measured 27.5 %. It may be the whole heavy layer that settles after the reaction, with methanol, esters and soap (from a side reaction) in it. The paper's [analysis of that stream](errata.ipynb#you2008-glycerine-yield) points that way. It found about 36 % oxygen, whereas pure glycerol is more than half oxygen by mass.
#
# But that much material cannot be 85 % glycerol, and the paper prices it as if it were.
#
# ### What the limit costs
#
# With less glycerine to sell, the biodiesel must pay for more of the costs. We can correct the paper's break-even price in a few lines.
#
# One detail comes from the previous chapter. Royalties, selling and research are 18 % of the manufacturing cost, and so they rise with it. To include them, we divide the lost income by $1 - 0.18$.

# %% tags=["worked"]
published_usd_per_t = 678  # the paper's break-even price
biodiesel_yield, glycerine_yield = 0.625, 0.275  # t per t of oil
glycerine_usd_per_t = 863 * 104.33 / 99.52  # price of 2003, raised to July 2007

# Both amounts are per tonne of biodiesel.
lost_glycerine_t = (glycerine_yield - limit) / biodiesel_yield
lost_income_usd = lost_glycerine_t * glycerine_usd_per_t
by_hand_usd_per_t = published_usd_per_t + lost_income_usd / (1 - 0.18)

package = appraise(replace(plant, glycerine_yield=limit))
print(f"Income lost:                {lost_income_usd:.0f} USD/t")
print(f"Break-even price, by hand:  {by_hand_usd_per_t:.0f} USD/t")
print(f"The same from the package:  {package.break_even_usd_per_t:.0f} USD/t")

# %% tags=["remove-input"]
say = prose(loss=f"{by_hand_usd_per_t - plant.biodiesel_price_usd_per_t:.0f}")

# %% [markdown]
# The break-even price is now above the selling price of 856 USD/t, and the plant loses about <span data-say="loss">90</span> USD on each tonne. The package, which adds up every cost afresh, agrees.
#
# ### Could the plant still pay?
#
# There are two ways to win the profit back: sell a purer glycerine at a higher price, or make more biodiesel from each tonne of oil.
#
# The table shows the published plant, and three that sell no more glycerol than the oil holds. Compare each break-even price with the selling price.
#
# One case sells glycerine of 92 % purity, at its price in the paper's Table 3. The same glycerol makes a little less of this grade. The case is optimistic, because it bears no cost for purifying the glycerine.

# %% tags=["hide-input"]
cases = {
    name.replace("sold at 92 %", "92 % pure"): case
    for name, case in glycerine_cases().items()
}
summary = {
    name: {
        "Break-even price (USD/t)": appraise(case).break_even_usd_per_t,
        "Biodiesel yield (%)": 100 * case.biodiesel_yield,
        "Glycerine yield (%)": 100 * case.glycerine_yield,
        "Glycerine price (USD/t)": case.glycerine_price_usd_per_t,
    }
    for name, case in cases.items()
}
show_table(
    pd.DataFrame(summary).T,
    f"Four cases of the 100,000 t/y plant, which sells at {plant.biodiesel_price_usd_per_t:.0f} USD/t.",
    ".1f",
)

# %% tags=["remove-input"]
purer = cases["Glycerine at its limit, 92 % pure"]
pump_usd_per_t = design.diesel_price_usd_per_t(you2008.INPUTS, "July 2007")
at_pump = appraise(replace(purer, biodiesel_price_usd_per_t=pump_usd_per_t))
say = prose(
    profit=f"{appraise(purer).net_profit_usd_per_y / 1000:.0f}",
    pump=f"{pump_usd_per_t:.1f}",
    profit_at_pump=f"{at_pump.net_profit_usd_per_y / 1000:.0f}",
)

# %% [markdown]
# With the 92 % grade, the plant about breaks even. Its net profit of <span data-say="profit">672</span> thousand USD/y is so thin that it depends on which of the paper's [two diesel prices](errata.ipynb#you2008-diesel-price) we take.
#
# Besides 856 USD/t, the paper prints 23.48 New Taiwan dollars per litre, which at its density of 0.85 kg/L is <span data-say="pump">842.7</span> USD/t. At that price only <span data-say="profit_at_pump">26</span> thousand USD/y is left.
#
# A better biodiesel yield does more. The map shows the margin for every pair of yields. A real plant must lie outside the hatched area, and it makes a profit above the break-even line.

# %% tags=["hide-input"]
glycerine, biodiesel = np.meshgrid(
    np.linspace(0, 0.3, 61), np.linspace(0.55, 1.05, 51)
)
margins = margin_usd_per_t(glycerine_yield=glycerine, biodiesel_yield=biodiesel)

figure, (axes,) = plots.subplots(height_in=4)
axes.grid(visible=False)
filled = axes.contourf(
    100 * glycerine,
    100 * biodiesel,
    margins,
    np.arange(-500, 501, 100),
    cmap="RdBu",
    alpha=0.7,
)
zero = axes.contour(100 * glycerine, 100 * biodiesel, margins, [0], colors="black")
axes.clabel(zero, fmt="break-even", manual=[(5, 80)])
axes.axvspan(
    100 * most_glycerine,
    30,
    fill=False,
    hatch="/",
    edgecolor="#00000040",
    linewidth=0,
)
axes.axvline(100 * most_glycerine, color="black", linestyle="--", linewidth=1)
box = {"facecolor": "white", "edgecolor": "none", "alpha": 0.85, "pad": 2}
axes.text(21, 84, "more glycerine than\nthe oil can give", ha="center", bbox=box)
for name, case in cases.items():
    if case.glycerine_price_usd_per_t != plant.glycerine_price_usd_per_t:
        continue  # the map is for one price
    point = 100 * case.glycerine_yield, 100 * case.biodiesel_yield
    origin = "Published" if name == "As published" else "Our estimate"
    axes.plot(*point, **plots.STYLES[origin], markeredgecolor="black", markersize=8)
    axes.annotate(
        name,
        point,
        (-9, 0),
        textcoords="offset points",
        ha="right",
        va="center",
        bbox=box,
    )
axes.set(xlabel="Glycerine yield (% of oil)", ylabel="Biodiesel yield (% of oil)")
figure.colorbar(filled, label="Selling price less break-even price (USD/t)")
plots.show_figure(
    figure,
    "Margin of the 100,000 t/y plant for any pair of yields, with glycerine of 85 % purity. It makes a profit above the break-even line.",
    alt="A map of margin over the two yields. The published point is profitable but lies where the "
    "glycerine yield is above its limit. At the limit it makes a loss, unless the biodiesel "
    "yield is much higher.",
)

# %% tags=["remove-input"]
needed = brentq(
    lambda y: margin_usd_per_t(glycerine_yield=most_glycerine, biodiesel_yield=y),
    0.5,
    1,
)
say = prose(needed=f"{needed:.0%}")

# %% [markdown]
# With all the 85 % glycerine that the oil can give, the plant needs a biodiesel yield of <span data-say="needed">71 %</span> to break even.
#
# The paper's experiments gave 92.5 % as crude biodiesel, which clears that mark. After distillation they left 62.5 %, which does not.
#
# Cheaper oil would also help. In the next figure, the plant pays where its line lies below the selling price. Slide the glycerine yield down from the paper's to the chemical limit, and see how much cheaper the oil must be.

# %% tags=["hide-input"]
named = {plant.glycerine_yield: ", the paper's", most_glycerine: ", the limit"}
glycerine_yields = sorted({*np.arange(6) / 20, *named})
oil_usd_per_t = np.arange(300, 901, 50)
grid = replace(
    plant,
    oil_price_usd_per_t=oil_usd_per_t,
    glycerine_yield=np.array(glycerine_yields)[:, None],
)
prices = {
    "Paper's biodiesel yield": appraise(grid).break_even_usd_per_t,
    "Highest biodiesel yield": appraise(
        replace(grid, biodiesel_yield=most["biodiesel"])
    ).break_even_usd_per_t,
    "Selling price": plant.biodiesel_price_usd_per_t,
}
sliders.show_slider(
    "Oil price (USD/t)",
    oil_usd_per_t,
    [sliders.Panel("Break-even price (USD/t)", prices, decimals=0)],
    slider="Glycerine yield",
    positions=[
        f"{100 * y:.1f} % of the oil{named.get(y, '')}" for y in glycerine_yields
    ],
    start=glycerine_yields.index(plant.glycerine_yield),
    caption="Break-even price of the 100,000 t/y plant by oil price and glycerine yield. "
    f"The paper's oil costs {plant.oil_price_usd_per_t:.0f} USD/t.",
    alt="The break-even price rises in a straight line with the oil price, more steeply at the "
    "paper's biodiesel yield. Less glycerine lifts both lines, so they cross the selling price "
    "at cheaper oil.",
)

# %% tags=["remove-input"]
affordable = brentq(
    lambda price: margin_usd_per_t(
        glycerine_yield=most_glycerine, oil_price_usd_per_t=price
    ),
    0,
    2000,
)
say = prose(
    affordable=f"{affordable:.0f}",
    cheaper=f"{1 - affordable / plant.oil_price_usd_per_t:.0%}",
)

# %% [markdown]
# With the glycerine at its limit and the paper's biodiesel yield, the oil may cost at most <span data-say="affordable">464</span> USD/t, which is <span data-say="cheaper">9 %</span> less than the paper pays.
#
# > **Conclusion.** The published figures do not show that the plant is feasible, because it sells more glycerol than its oil can give. Nor have we shown that such a plant cannot pay: at the paper's prices, a better biodiesel yield restores the profit.
#
# ## Which return?
#
# A *rate of return* compares a year's profit with the money invested, and there is more than one way to define it. Could the paper's choice have flattered its plants? To find out, we go back to the published yields.
#
# Write $P$ for the yearly profit after tax, and $T$ for the total [capital](glossary.md#term-capital) invested. Write $D$ for the [depreciation](glossary.md#term-depreciation), the share of the cost of building the plant that is charged to each year.
#
# The paper's text defines the return as $P / T$. Its Table 5 states and uses $(P - D) / T$, although the depreciation is already among the costs. In this it [appears to follow Zhang et al. (2003)](errata.ipynb#you2008-return-formula), whose simulated plants were a model for the paper's own.
#
# We add two versions of our own. The *updated* return is $P / T$ with two changes. It raises the capital and depreciation, which the paper's return keeps at the prices of 2003, to those of 2007. It also counts a loss in full, where the paper halves it by applying the tax.
#
# The *cash* return makes the same changes and adds the depreciation back, since no cash is paid out for it.

# %% tags=["hide-input"]
sizes = list(you2008.SIZES.values())
size_names = [size.removesuffix(" t/y") for size in you2008.SIZES]
year = appraise(you2008.plant(capacity_t_per_y=sizes))
table_5 = tables.table_5_reconstructed(you2008.INPUTS)  # the previous chapter's

capital_2003 = you2008.INPUTS.row("carried", "Total capital")
net_profit = table_5.loc["Net profit, July 2007"].to_numpy()
depreciation = table_5.loc["Depreciation"].to_numpy()
cash = year.net_profit_usd_per_y + year.costs_usd_per_y["Depreciation"]
returns = {
    "Table 5's formula, (P − D) / T": (net_profit - depreciation) / capital_2003,
    "The text's definition, P / T": net_profit / capital_2003,
    "Updated, P / T": year.after_tax_return,
    "Cash, (P + D) / T": cash / year.capital_usd["Total capital"],
}
show_table(
    100 * pd.DataFrame(returns, index=size_names).T,
    "Four definitions of the return, in % a year, by the plant's capacity in t/y.",
    ".1f",
)

# %% [markdown]
# The first row repeats our values from the previous chapter. For the small plant the paper prints −10.44 %, because of a small slip in its [royalties](errata.ipynb#you2008-royalties).
#
# > **Conclusion.** The formula of Table 5 gives the lowest return of the four, so the paper's conclusion owes nothing to that choice. No definition changes the order of the plants.
#
# ## Net present value and internal rate of return
#
# A one-year return ignores when money is spent and earned. Yet a dollar next year is worth less than a dollar today, which could be invested in the meantime.
#
# The [net present value](glossary.md#term-npv) (NPV) allows for this. It shrinks each year's cash by a [discount rate](glossary.md#term-discount-rate) $r$, the yearly return that the investor could get elsewhere, and adds up the results:
#
# $$
# \mathrm{NPV} = \sum_{t=0}^{N} \frac{F_t}{(1 + r)^t}
# $$
#
# Here $F_t$ is the cash flow in year $t$, the money received less the money paid out, in USD. The plant runs for $N$ years. A positive NPV means that it beats the other investment.
#
# The [internal rate of return](glossary.md#term-irr) (IRR) is the discount rate at which the NPV is zero.
#
# The paper has no such analysis, so the assumptions are ours. All capital is spent in year 0, and the plant runs for ten years at constant prices, which matches the paper's 10 % depreciation. The [working capital](glossary.md#term-working-capital), which is money tied up in running the plant, comes back at the end.
#
# Each year's cash flow is the net profit plus the depreciation, and we discount it at 10 %. Here is the largest plant as published, from the paper's Tables 4 and 5, with its capital and depreciation raised to July 2007.

# %% tags=["worked"]
inflation = 104.33 / 99.52  # from 2003 to July 2007
net_profit_musd = 8.879  # million USD a year, in July 2007
depreciation_musd = 1.015 * inflation
capital_musd, working_musd = 11.671 * inflation, 1.522 * inflation

flows_musd = np.array([-capital_musd] + 10 * [net_profit_musd + depreciation_musd])
flows_musd[10] += working_musd  # comes back in the last year
npv_musd = (flows_musd / 1.10 ** np.arange(11)).sum()

print(f"NPV, by hand:     {npv_musd:.1f} million USD")
print(f"From the package: {npv(0.10, cash_flows(plant, 10)) / 1e6:.1f} million USD")

# %% [markdown]
# The NPV is positive, so this plant earns more than 10 % a year on its capital. The function `discounted`, in the folded cell, repeats the sum for any plant and adds the IRR.
#
# The tables apply it to the four cases above, at all three sizes. Look for the positive NPVs. All values are ours, even in the case with the published yields.

# %% tags=["hide-input"]
def discounted(case, rate=0.10, life_y=10):
    flows = cash_flows(case, life_y)
    try:
        internal_rate = f"{100 * irr(flows):.0f}"
    except NoUniqueIRRError as error:
        internal_rate = "several" if error.rates else "none"
    return {
        "Break-even price (USD/t)": f"{appraise(case).break_even_usd_per_t:.0f}",
        f"NPV at {100 * rate:g} % (million USD)": npv(rate, flows) / 1e6,
        "IRR (%)": internal_rate,
    }


results = {
    name: [discounted(replace(case, capacity_t_per_y=size)) for size in sizes]
    for name, case in cases.items()
}
for measure in discounted(plant):
    by_case = {name: [one[measure] for one in row] for name, row in results.items()}
    show_table(
        pd.DataFrame(by_case, index=size_names).T,
        f"{measure} in the four cases, by the plant's capacity in t/y.",
        ".1f",
    )

# %% [markdown]
# With the 92 % grade, even the largest plant has a negative NPV: its small profit does not earn 10 % on its capital.
#
# With the 85 % glycerine at its limit and the paper's biodiesel yield, every year loses money, so there is no IRR at all. The function `irr` says so instead of returning a number.
#
# It does the same when a late cost, such as a clean-up, makes the NPV zero at several rates. Here is a small example, with three yearly cash flows.

# %%
try:
    irr([-100, 230, -132])
except NoUniqueIRRError as error:
    print(error)

# %% [markdown]
# All the returns in this chapter are sensitive to the inputs. Building the largest plant costs less than two months of its revenue, so a small change in margin is a large change in return.
#
# ## Try your own
#
# Enter your prices and yields. The numbers below are an example.

# %%
mine = you2008.plant(
    capacity_t_per_y=60_000,
    biodiesel_price_usd_per_t=1030,
    oil_price_usd_per_t=700,
    glycerine_price_usd_per_t=500,
    biodiesel_yield=0.97,  # tonnes per tonne of oil
    glycerine_yield=0.12,
)
my_result = discounted(mine, rate=0.12, life_y=15)

# %% tags=["hide-input"]
show_table(pd.DataFrame({"Your plant": my_result}), "Your case.", ".1f")

# %% [markdown]
# ## What to take away
#
# - A large plant is cheaper per tonne than a small one, but the gain soon levels off.
# - For the largest plant, the prices of oil and diesel move the margin most, followed by the two yields.
# - Test a yield against the chemistry before you put a price on it. One molecule of oil gives only one of glycerol.
# - With the glycerine at its limit, the published plant loses money. At the paper's prices a better biodiesel yield restores the profit, but [at July 2007's world price of soybean oil](conclusions.ipynb#conclusion-biodiesel) we estimate that it does not.
#
# ## Exercises
#
# **Exercise 1.** Could a different oil explain the paper's glycerine? Lighter molecules give more glycerol per tonne. Work out the limit for an oil made only of palmitic acid, the lightest of soybean oil's main fatty acids. That oil's formula is $\mathrm{C_{51}H_{98}O_6}$.

# %% tags=["solution", "hide-cell"]
# Only the molar mass of the oil changes.
palmitic_oil_g_per_mol = 51 * carbon + 98 * hydrogen + 6 * oxygen
palmitic_limit = glycerol_g_per_mol / palmitic_oil_g_per_mol / purity
print(f"Even this oil gives only {palmitic_limit:.3f} t of glycerine per tonne,")
print("against the paper's 0.275 t.")

# %% [markdown]
# **Exercise 2.** Keep the glycerine at its limit and the biodiesel yield at 62.5 %. At what price must the 85 % glycerine sell for the largest plant to break even at 856 USD/t?

# %% tags=["solution", "hide-cell"]
# The glycerine must close the gap between the break-even and selling prices.
# Each dollar of income lowers the break-even price by 1 / (1 - 0.18) dollars.
extra_income_usd = (by_hand_usd_per_t - 856) * (1 - 0.18)
sold_t = limit / biodiesel_yield  # glycerine per tonne of biodiesel
needed_usd_per_t = glycerine_usd_per_t + extra_income_usd / sold_t
print(f"The glycerine must sell at about {round(needed_usd_per_t, -1):.0f} USD/t,")
print(f"where the paper's price for July 2007 is {glycerine_usd_per_t:.0f} USD/t.")
