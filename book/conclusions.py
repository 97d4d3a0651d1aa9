# %% [markdown]
# # Do the conclusions hold?
#
# A wrong number need not spoil a conclusion, and a right one may depend on an uncertain input. This chapter asks whether four headline conclusions of our sources survive both kinds of doubt.
#
# Three concern fuel [pellets](glossary.md#term-pellet), which are small, dense cylinders of pressed straw or wood. [Sultana et al. (2010)](references.md#sultana2010) find the best size for a straw pellet plant. They also find that its total cost depends most on the [field cost](glossary.md#term-field-cost), which is what straw costs before it leaves the farm. [Mani (2005)](references.md#mani2005) ranks the fuels that could heat the dryer of a wood pellet plant.
#
# The fourth concerns [biodiesel](glossary.md#term-biodiesel), a diesel fuel made from vegetable oil. [You et al. (2008)](references.md#you2008) find that a large plant in Taiwan would be feasible.
#
# We look at each conclusion three times: as published, with our [findings](glossary.md#term-finding) applied, and with its inputs uncertain. A finding is a discrepancy that we have [written up](errata.ipynb), and each section says which ones it applies. Some of them are only conjectures, and the conclusions on this page are our own judgement.
#
# The table gives our answers, and the sections below give the numbers behind them. The three conclusions on pellets hold, at least roughly, and the one on biodiesel depends on the price of vegetable oil.
#
# In its last row, *real yields* mean as much biodiesel from the oil as working plants get, and no more of the by-product, glycerine, than the chemistry allows. A *low-cost* plant, which we also call *lean*, pays no royalties and nothing for selling or research. The world prices are those of soybean oil in July 2007, the paper's month.
#
# World and US prices stand in for Taiwan's. Every cost on this page that is not marked as published is our estimate.

# %% tags=["hide-input"]
from dataclasses import replace

import numpy as np
import pandas as pd

from biofuelbook import ledger, plots, recipes, template
from biofuelbook.display import prose, show_table
from biofuelbook.models import biodiesel, promethee, uncertainty
from biofuelbook.models.pellet_plant import optimum, optimum_on_grid
from biofuelbook.models.scaling import escalate
from biofuelbook.studies import (
    basu2013,
    conclusions,
    mani2005,
    outside,
    sultana2010,
    you2008,
)


def show_ranges(table, caption):
    def text(value):
        return f"{value:,.0f}" if value > 100 else f"{value:.3g}"

    spans = [
        f"{text(low)} to {text(high)} {unit.replace('multiple', 'times')}"
        for low, high, unit in table[["Low", "High", "Unit"]].to_numpy()
    ]
    show_table(table.assign(Range=spans)[["Range", "Basis", "Reason"]], caption)


# %% tags=["hide-input"]
show_table(
    conclusions.summary()["Verdict"].to_frame("Our conclusion"),
    "The four conclusions, tested.",
)

# %% [markdown]
# ## The method
#
# Suppose that we know each input only to within a range. We can pick a value for every input at random, run the model, and repeat this many times to see how widely the result spreads. That is a [Monte Carlo](glossary.md#term-monte-carlo) run, and each set of picked values is a *draw*.
#
# We draw each input evenly from its range, independently of the others. The seed of the random numbers is fixed, so you will get the same results.
#
# Next we want to know which input causes the spread. A [Sobol index](glossary.md#term-sobol-index) is the share of the result's variance (its mean squared distance from its average) that comes from one input, so 0 means none of it and 1 means all.
#
# The index that we label *alone* counts the input by itself, and textbooks call it first-order. The *total* index adds what the input does jointly with others, as when a high price matters more because much is bought.
#
# A table in each section gives the basis of every range. A range is *cited* if its ends come from the source or from [outside evidence](outside_evidence.ipynb#outside-evidence), and *assumed* if we chose them. "Times" means a multiple of the model's own value. The [data files](data.md) hold each range with its citation.
#
# Even a cited range is no forecast, and we assume that all values in it are equally likely. So "in half of the draws" is no probability about the real world.

# %% [markdown]
# <a id="conclusion-optimum"></a>
#
# ## Is the best straw plant 150,000 t/y, at 129 USD/t?
#
# A larger plant spreads its staff and machines over more tonnes, but must haul its straw from further away. Its *optimum* is the size with the lowest [levelised cost](glossary.md#term-levelised-cost), the price of a tonne that repays all costs with a return on the investment.
#
# Sultana et al. give 150,000 tonnes a year (t/y) and 129 USD/t for the average [yield](glossary.md#term-yield) of straw, which is the harvest from a hectare. They stress that the cost is almost flat above 70,000 t/y, and think a plant of that smaller size more likely to be built, because it risks less.
#
# ### With our findings applied
#
# The authors seem to [charge every size the same yearly bill for electricity](errata.ipynb#sultana2010-electricity), which favours large plants. The [transport cost](errata.ipynb#sultana2010-transport) that their Table 6 lists is higher than their printed rates give, though their total may hold the right amount.
#
# We compare three versions of the plant:
#
# - **Fitted to the paper** is the plant that we fitted to the paper's results.
# - **All findings applied** is that plant with [six changes](straw_planning.ipynb#sultana2010-corrections). Two are corrections that follow proved findings, on transport and staff. Four are conjectures, on consumables, electricity, maintenance and the supply area, and of these electricity adds most to the cost. It pays its trucks for the round trip, which the paper does not state.
# - **Printed inputs, one way** has the paper's printed inputs alone, with trucks paid one way.
#
# In the table, look at how far the best size moves, and how little the cost does. [A table in an earlier chapter](straw_planning.ipynb#straw-optima) sets these optima beside the others in the book, and says why they differ.

# %%
straw = {
    "All findings applied": sultana2010.plant("corrected"),
    "Printed inputs, one way": sultana2010.plant("stated"),
}
optima = {"Fitted to the paper": sultana2010.plant("reconstructed"), **straw}
best = pd.DataFrame(
    {name: optimum(plant, 1e4, 5e5) for name, plant in optima.items()},
    index=["Exact optimum (t/y)", "Cost (USD/t)"],
).T

# %% tags=["hide-input"]
show_table(
    best.round({"Exact optimum (t/y)": -3}),
    "The best plant in three versions of the model. The costs are our estimates, in money of 2008.",
    ",.0f",
)

# %% tags=["remove-input"]
size = best.at["All findings applied", "Exact optimum (t/y)"]
proved = {
    name: sultana2010.with_findings(
        "transport", "running-costs", haul_lost_straw=hauled
    ).cost_usd_per_t(size)
    for name, hauled in (("Lost straw unpaid", False), ("Lost straw paid", True))
}
lossy = optimum_on_grid(
    sultana2010.with_findings(*sultana2010.CORRECTIONS, haul_lost_straw=True),
    sultana2010.GRID,
)
say = prose(
    lossy_size=f"{lossy.capacity_t_per_y:,.0f}",
    lossy_cost=f"{lossy.cost_usd_per_t:.0f}",
    unpaid=f"{proved['Lost straw unpaid']:.0f}",
    paid=f"{proved['Lost straw paid']:.0f}",
)

# %% [markdown]
# With all findings applied, the best size is the paper's. The last two rows put the cost on either side of the paper's figure.
#
# Some straw is lost on its way to the plant. If trucks are paid for that straw too, the best plant with all findings applied makes <span data-say="lossy_size">130,000</span> t/y at <span data-say="lossy_cost">142</span> USD/t.
#
# Without the four conjectures, only the two corrections and the round trip remain. At the paper's size the cost is then <span data-say="unpaid">124</span> USD/t, or <span data-say="paid">130</span> if trucks are paid for the lost straw.
#
# ### With uncertain inputs
#
# In its [sensitivity analysis](glossary.md#term-sensitivity-analysis), the paper varies eleven factors by up to 50 %, one at a time. We vary them all at once over that range, and the mean straw yield too. One of the eleven, the *cropped share*, is the part of the land around the plant that supplies straw.
#
# The paper's range is a test of sensitivity, and does not claim to cover real plants. So one further run, "Announced capital", has all findings applied but takes the [capital](glossary.md#term-capital), the money needed to build the plant, from the announced costs of other pellet plants. None of them presses straw, and the announcements seldom say what they cover.
#
# We compare those announcements with the paper's equipment alone, whereas its Section 5.3.1 also counts land, storage and buildings, so this run may overstate the gap. We keep maintenance fixed as the capital rises. We infer that the paper's own test does so too, but it does not say.

# %% tags=["hide-input"]
variants = {"real capital": "announced", "any year": "any one year"}
usual = conclusions.range_table("straw").reset_index(names="Input")
# Inputs with the same range and reason share one row.
alike = usual.groupby(["Low", "High", "Unit", "Basis", "Reason"], sort=False)["Input"]
usual = alike.agg(lambda names: ", ".join(names).capitalize()).reset_index()
show_ranges(
    pd.concat(
        [usual.set_index("Input")]
        + [
            conclusions.range_table(name).add_suffix(f", {label}", axis="index")
            for name, label in variants.items()
        ]
    ),
    "The ranges for the straw plant. The last two replace the usual ranges in the runs with announced capital and with the yield of any one year.",
)

# %% tags=["hide-input"]
ranges = conclusions.straw_ranges()
draws = uncertainty.draw(ranges, conclusions.DRAWS, seed=conclusions.SEED)
runs = {
    name: conclusions.straw_outcomes(plant, draws) for name, plant in straw.items()
}
real_draws = uncertainty.draw(
    conclusions.straw_ranges(real_capital=True),
    conclusions.DRAWS,
    seed=conclusions.SEED,
)
runs["Announced capital"] = conclusions.straw_outcomes(
    straw["All findings applied"], real_draws
)

# %% [markdown]
# Each curve below shows the share of the draws that fall at or below a value, so a steep stretch marks a common result. The optimum climbs in steps, whereas the cost spreads smoothly. The table after the figure gives the *middle 90 %* of the draws, which leaves out the lowest and the highest 5 %. Its last row says how much more a tonne costs at the paper's size than at each draw's own best size.

# %% tags=["hide-input"]
published_usd_per_t = ledger.published(
    "sultana2010-table-6", "Total, Average yield"
)

figure, (left, right) = plots.subplots(1, 2, height_in=3.2)
looks = ("Corrected", "From stated inputs", "Our estimate")
for (name, run), look in zip(runs.items(), looks, strict=True):
    label = "From printed inputs" if look == "From stated inputs" else name
    for axes, values in (
        (left, run["Optimum (t/y)"] / 1000),
        (right, run["Cost (USD/t)"]),
    ):
        axes.ecdf(values, **plots.STYLES[look] | {"marker": ""}, label=label)
for axes, published in ((left, 150), (right, published_usd_per_t)):
    axes.axvline(published, color=plots.STYLES["Published"]["color"], linewidth=1)
left.set(xlabel="Optimum (thousand t/y)", ylabel="Share of draws at or below")
right.set(xlabel="Cost at the optimum (USD/t)")
figure.legend(
    *left.get_legend_handles_labels(), loc="outside upper center", ncols=3
)
plots.show_figure(
    figure,
    "The optimum and its estimated cost under uncertainty. Thin vertical lines mark the published values.",
    alt="The optimum jumps between a few sizes, most often near 100,000, 170,000 and 200,000 tonnes a year. "
    "The cost spreads smoothly from about 90 to 200 dollars a tonne.",
)

# %% tags=["hide-input"]
spread = {
    name: {
        c: conclusions.middle_90(run[c], f)
        for c, f in zip(run, (",.0f", ".0f", ".1f"), strict=True)
    }
    for name, run in runs.items()
}
show_table(pd.DataFrame(spread), "The middle 90 % of our estimates.")

# %% tags=["remove-input"]
regret = max(r.iloc[:, 2].quantile(0.95) for r in runs.values())
say = prose(
    outside_costs="{:.2f} to {:.2f}".format(*outside.ratio_range("Pellet cost")),
    regret=f"{regret:.0f} %",
)

# %% [markdown]
# Machines come in whole numbers, and a plant is cheapest just before it needs another, so the optimum jumps between a few sizes. But the cost curve is flat, as the authors say: in 19 draws of 20, a plant of 150,000 t/y costs at most <span data-say="regret">4 %</span> more than the best.
#
# The outside evidence on the cost points both ways. The announced prices of other pellet plants exceed the cost of our model's equipment, though their scope may be wider. But the pellet costs of [other studies](outside_evidence.ipynb#outside-evidence), for straw and wood, are only <span data-say="outside_costs">0.48 to 0.88</span> times our estimates for their plants.
#
# So the size holds, roughly, but the paper's cost is best quoted to two digits at most.
#
# <a id="conclusion-field-cost"></a>
#
# ## Does the field cost matter most?
#
# The [field cost](glossary.md#term-field-cost) is what straw costs before it leaves the farm: harvesting, baling and storing it, replacing its nutrients, and a premium for the farmer. The paper finds the total most sensitive to the field cost, and next to transport, though its Table 6 makes transport slightly the larger cost. The figure gives our Sobol indices for its 150,000 t/y plant, with all findings applied.
#
# The left panel varies every input by the same percentage, which is bound to favour the largest cost. So the right panel also lets the yield run from the paper's lowest to its highest. In both panels, the longer an input's bar, the more of the spread it causes.

# %% tags=["hide-input"]
plant = straw["All findings applied"]
equal = conclusions.straw_sobol(plant, ranges)
any_year = conclusions.straw_sobol(plant, conclusions.straw_ranges(any_year=True))
at_real = conclusions.straw_sobol(plant, conclusions.straw_ranges(real_capital=True))
at_stated = conclusions.straw_sobol(straw["Printed inputs, one way"], ranges)


def sobol_bars(axes, indices, most=6):
    top = indices.head(most).iloc[::-1].clip(lower=0)
    axes.barh(top.index, top["Total"], label="total", color="#9ecae1")
    axes.barh(top.index, top["Alone"], 0.4, label="alone", color=plots.COLOURS[0])
    axes.set(xlabel="Sobol index")
    axes.grid(axis="y", visible=False)
    axes.legend(loc="lower right")


figure, panels = plots.subplots(1, 2, height_in=3)
for axes, title, indices in zip(
    panels,
    ("All inputs ± 50 %", "With the yield of any one year"),
    (equal, any_year),
    strict=True,
):
    sobol_bars(axes, indices)
    axes.set_title(title)
plots.show_figure(
    figure,
    "What spreads the cost of straw pellets. The six largest of twelve inputs are shown.",
    alt="With equal ranges, field cost leads and transport cost is second. With the yield of "
    "any one year, the yield comes a close third.",
)

# %% tags=["remove-input"]
say = prose(
    field=f"{equal.at['Field cost', 'Total']:.2f}",
    transport=f"{equal.at['Transport cost', 'Total']:.2f}",
    field_stated=f"{at_stated.at['Field cost', 'Total']:.2f}",
    field_real=f"{at_real.at['Field cost', 'Total']:.2f}",
    capital_real=f"{at_real.at['Capital cost', 'Total']:.2f}",
    weather=f"{any_year.at['Straw yield', 'Total']:.2f}",
)

# %% [markdown]
# With all findings applied, the field cost is the largest part of the cost. It also leads in both panels. On the left its total index is <span data-say="field">0.44</span>, against <span data-say="transport">0.24</span> for transport. On the right the yield matters nearly as much as transport, with an index of <span data-say="weather">0.22</span>.
#
# Two further runs, which are not drawn, agree. On the printed inputs with a one-way haul, the field cost's index is <span data-say="field_stated">0.65</span>. With announced capital it is <span data-say="field_real">0.39</span>, against <span data-say="capital_real">0.06</span> for capital.
#
# > **Conclusion.** Both conclusions on straw hold. The best size is roughly the paper's, on a flat cost curve, and the field cost matters most.
#
# <a id="conclusion-fuel"></a>
#
# ## Are pellets or dry sawdust the best alternatives to gas?
#
# Wet sawdust must be dried before it is pressed, and Mani's thesis looks for a dryer fuel to replace natural gas. It ranks five fuels by [PROMETHEE](glossary.md#term-promethee), a method that compares them in pairs. Each fuel gets a [net flow](glossary.md#term-net-flow) between −1 and 1, where higher is better.
#
# When energy, environment, cost and quality count alike, gas ranks first. The thesis words its claim with care: “based on equal weighting”, pellets or dry sawdust “may be” the best alternative.
#
# The corrected ranking applies [these findings on energy and emissions](fuel_ranking.ipynb#mani2005-corrected-matrix), and no others. The thesis gives the fuels' costs in a figure that our copy lacks, so the corrected flows and the draws start from [our estimate](wood_pellet_plant.ipynb#wood-pellet-plant) of them.
#
# Like the thesis' tables, the corrected ranking takes the lower of [two values for the benzene from producing gas](errata.ipynb#mani2005-gas-benzene). With the higher one, gas would be the most toxic fuel, and its lead in the corrected ranking would shrink. The lead would vanish if we also replaced our estimate of the costs with costs that we fitted to the thesis' published net flows.

# %% tags=["hide-input"]
flows = {
    "Published": mani2005.INPUTS.table("net-flows")["Equal"],
    "Corrected": promethee.rank(
        mani2005.decision_matrix(), mani2005.criteria()
    ).phi_net,
}
fuel_ranges = conclusions.fuel_ranges()
drawn = conclusions.fuel_flows(
    uncertainty.draw(fuel_ranges, conclusions.DRAWS, seed=conclusions.SEED)
)
places = drawn.rank(axis="columns", ascending=False)
fuel_sobol = uncertainty.sobol_indices(
    lambda x: conclusions.lead_of_gas(conclusions.fuel_flows(x)),
    fuel_ranges,
    seed=conclusions.SEED,
)

# %% [markdown]
# The thesis tests how its ranking depends on the weights, but gives no uncertainty for the fuels' scores. We have no outside figures either, so all the ranges are assumed. Each fuel's use (the amount burnt), its price and its impacts on the environment are drawn separately, and so is the weight of each group of criteria. The ratings of quality stay as the thesis gives them.
#
# In the second table, look at how often each fuel comes first or second.

# %% tags=["hide-input"]
show_ranges(
    conclusions.range_table("fuel").rename(index=str.capitalize),
    "The ranges for the ranking of fuels.",
)
shares = {"First (% of draws)": places == 1, "Second (% of draws)": places == 2}
table = pd.DataFrame(flows | {name: 100 * s.mean() for name, s in shares.items()})
show_table(
    table.sort_values("Published", ascending=False),
    "Net flows, where higher is better, and places under uncertainty. All but the published flows rest on our estimate of the costs.",
    {"Published": ".2f", "Corrected": ".2f"} | dict.fromkeys(shares, ".0f"),
)
figure, (axes,) = plots.subplots(height_in=2.8)
sobol_bars(axes, fuel_sobol)
plots.show_figure(
    figure,
    "What spreads the lead of gas over the best other fuel. The six largest inputs are shown.",
    alt="No input dominates. The weight of cost and the impacts and price of gas are among the largest.",
)

# %% tags=["remove-input"]
best_other = drawn.drop(columns="Gas").idxmax(axis="columns")
say = prose(
    alternative=f"{best_other.isin(['Pellets', 'Dry sawdust']).mean():.0%}",
    gas=f"{(places['Gas'] == 1).mean():.0%}",
    wet=f"{(best_other == 'Wet sawdust').mean():.0%}",
)

# %% [markdown]
# Gas is first in <span data-say="gas">73 %</span> of the draws. Of the other four fuels, the best is pellets or dry sawdust in <span data-say="alternative">79 %</span> of the draws, and wet sawdust in <span data-say="wet">16 %</span>. The figure shows that no single input decides the lead of gas.
#
# > **Conclusion.** At equal weights, pellets or dry sawdust may be the best alternative to gas, as the thesis words it. A reader who cares mostly about cost [gets another answer](fuel_ranking.ipynb), as the thesis itself says.
#
# <a id="conclusion-biodiesel"></a>
#
# ## Is the 100,000 t/y biodiesel plant feasible?
#
# The plant reacts soybean oil with methanol, which is called [transesterification](glossary.md#term-transesterification). It sells the biodiesel and a by-product, [glycerine](glossary.md#term-glycerine), which is impure glycerol. Here a *yield* is the mass of a product from a tonne of oil.
#
# You et al. find that their largest plant makes a profit in July 2007. Its [break-even price](glossary.md#term-break-even-price), at which sales just cover the costs, is 678 USD/t, and it sells at 856. We call the difference the *margin*, and give it before income tax.
#
# There are two questions here. Does the conclusion follow at the paper's own prices? And would it have held at the prices of the market?
#
# The table answers both, by changing one input at a time. Each row keeps the changes above it, and every row sells at the paper's price. The two sections after it explain the rows, whose world prices of oil are from the International Monetary Fund (IMF) and the World Bank.

# %%
steps = conclusions.biodiesel_steps()
break_even = pd.Series(
    {
        step: biodiesel.appraise(case).break_even_usd_per_t
        for step, case in steps.items()
    }
)
selling_usd_per_t = you2008.plant().biodiesel_price_usd_per_t
margins = selling_usd_per_t - break_even

# %% tags=["hide-input"]
oil_prices = {step: case.oil_price_usd_per_t for step, case in steps.items()}
show_table(
    pd.DataFrame(
        {"Oil price": oil_prices, "Break-even": break_even, "Margin": margins}
    ).rename(
        {
            "Glycerine at its limit": "Glycerine yield at its chemical limit",
            "Capital of real plants": "Capital of other biodiesel plants",
        }
    ),
    "From the published plant to the market of July 2007, in USD/t. "
    "All rows but the first are our estimates.",
    ",.0f",
)

# %% tags=["remove-input"]
figures = conclusions.market_figures()
published, real, estimate = conclusions.biodiesel_plants().values()
dearer = estimate.equipment[0].base_cost / published.equipment[0].base_cost
say = prose(
    capped_loss=f"{-margins['Glycerine at its limit']:.0f}",
    real_yield=f"{real.biodiesel_yield:.0%}",
    real_margin=f"{margins['Biodiesel yield of US plants']:.0f}",
    dearer=f"{dearer:.1f}",
    papers_oil=f"{published.oil_price_usd_per_t:.0f}",
    imf=f"{figures['oil_imf']:.0f}",
    world_bank=f"{figures['oil_world_bank']:.0f}",
    delivered=f"{figures['oil_delivered']:.0f}",
    papers_glycerine=f"{published.glycerine_price_usd_per_t:.0f}",
    crude=f"{figures['glycerine_low']:.0f} to {figures['glycerine_high']:.0f}",
    pump=f"{figures['diesel_taiwan']:.0f}",
    spot=f"{figures['diesel_spot']:.0f}",
)

# %% [markdown]
# ### At the paper's own prices
#
# The paper counts [more glycerol than the oil can give](errata.ipynb#you2008-glycerine-yield). This is the one finding that we apply, since the others move this plant's margin far less. If we cap the glycerine at its chemical limit and change nothing else, the plant loses <span data-say="capped_loss">90</span> USD/t, as in the second row.
#
# Its yield of biodiesel, on the other hand, is low. The paper's yields come from a co-author's experiments, which gave 92.5 % of the oil's mass as crude biodiesel and 62.5 % after distillation. The paper costs the lower figure, whereas a survey of US plants by the [US Energy Information Administration (2018)](references.md#eia2018) gives <span data-say="real_yield">95 %</span>, if we assume that biodiesel has a density of 0.88 kg/L.
#
# With both yields revised, as in the third row, the plant earns <span data-say="real_margin">178</span> USD/t. That matches the published margin only by coincidence: the two yields err in opposite directions, and they happen to cancel almost exactly.
#
# So at the paper's prices the conclusion survives. It also survives a plant that costs <span data-say="dearer">2.5</span> times as much to build, which is the middle of [the range for other biodiesel plants, announced or modelled](outside_evidence.ipynb#outside-evidence).
#
# ### At the prices of the market
#
# The paper takes its selling price from July 2007. Its prices for oil, methanol and glycerine are US quotations of 2000 and 2001, stated in money of 2003 and then raised by Taiwan's consumer price index. By July 2007 the markets had moved far more than that index.
#
# - **Oil.** The paper pays <span data-say="papers_oil">511</span> USD/t, which includes 15 % for freight, insurance and tax. The world price that month was <span data-say="imf">819</span> according to the [International Monetary Fund (2016)](references.md#imf2016) and <span data-say="world_bank">887</span> according to the [World Bank (n.d.)](references.md#worldbanknd). Neither includes delivery to Taiwan, and the paper's 15 % would bring the second to <span data-say="delivered">1020</span>. We found no Taiwanese price for oil, so world prices stand in for it.
# - **Glycerine.** The paper sells it at <span data-say="papers_glycerine">905</span> USD/t. [Kotrba (2007)](references.md#kotrba2007) reports that in that summer a US seller got <span data-say="crude">132 to 220</span> for crude glycerine. We assume that the paper's 85 % grade would sell as crude, since the paper lists no cost for a column to purify it.
# - **Diesel.** The paper's price lies within the market's range. Taiwan's pump price, which includes tax, was <span data-say="pump">955</span> USD/t, according to the [Taipei Times (2007)](references.md#taipeitimes2007). The US *spot* price, a wholesale price without tax, was <span data-say="spot">666</span> in the series of the [US Energy Information Administration (n.d.)](references.md#eiand). The paper deducts no fuel tax, and a plant keeps a taxed price only if its biodiesel is exempt. Like the paper, we sell a litre of biodiesel as a litre of diesel.
#
# Oil decides the matter, and a short sum shows it. We take the cheaper of the two world prices, and find what the oil in a tonne of biodiesel costs. Then we find how far that price raises the break-even price.
#
# The paper charges 18 % of the cost, net of the income from glycerine, for royalties, selling and research. These *charges* grow with every other cost, so we divide the extra cost of oil by 1 − 0.18.

# %% tags=["worked"]
market_oil_usd_per_t = 819.15  # the IMF's price, with nothing for freight
cpi_2003, cpi_2007 = 99.52, 104.33  # Taiwan's consumer price index
paper_oil_usd_per_t = 487 * cpi_2007 / cpi_2003  # from its price of 2003
charges = 0.03 + 0.10 + 0.05  # royalties, selling, research: shares of net cost

# US plants made 140 million gallons from 1078 million pounds of feedstock.
biodiesel_kg = 140e6 * 3.785412 * 0.88  # litres in a gallon; an assumed 0.88 kg/L
oil_kg = 1078e6 * 0.4535924  # kilograms in a pound
real_yield = biodiesel_kg / oil_kg

oil_per_t_of_biodiesel = market_oil_usd_per_t / real_yield
extra_oil = (market_oil_usd_per_t - paper_oil_usd_per_t) / real_yield
rise = extra_oil / (1 - charges)  # the charges grow with the cost

by_package = (
    break_even["Oil at the IMF's price"]
    - break_even["Glycerine at the crude price"]
)

print(f"The oil in a tonne of biodiesel costs {oil_per_t_of_biodiesel:.0f} USD.")
print(f"Market oil adds {rise:.0f} USD/t. The package gives {by_package:.0f}.")

# %% [markdown]
# The oil alone costs about as much as the 856 USD/t that the biodiesel sells for, before any methanol, staff or capital is paid.
#
# ### With uncertain prices and yields
#
# Next we draw all the inputs at once, in two runs. One takes its prices from the market of July 2007, and the other stays near the paper's prices. The tables give their ranges.
#
# In both runs, the biodiesel yield runs from the paper's up to the chemical limit, so that we can look at poor and good yields apart. In the figure, look at where each band lies against the line of zero margin.

# %% tags=["hide-input"]
diesel_ranges = conclusions.biodiesel_ranges("market")
diesel_draws = uncertainty.draw(
    diesel_ranges, conclusions.DRAWS, seed=conclusions.SEED
)
margin = conclusions.biodiesel_margin_usd_per_t(diesel_draws)
diesel_sobol = uncertainty.sobol_indices(
    conclusions.biodiesel_margin_usd_per_t, diesel_ranges, seed=conclusions.SEED
)
show_ranges(conclusions.range_table("market"), "The ranges for July 2007's market.")
show_ranges(
    conclusions.range_table("paper").iloc[2:],
    "For comparison, ranges around the paper's own values. The yields are as above.",
)

near_draws = uncertainty.draw(
    conclusions.biodiesel_ranges("paper"), conclusions.DRAWS, seed=conclusions.SEED
)
near_margin = conclusions.biodiesel_margin_usd_per_t(near_draws)

figure, (left, right) = plots.subplots(1, 2, height_in=3.5)
for name, inputs, values, style in (
    ("Near the paper's prices", near_draws, near_margin, "--"),
    ("At market prices", diesel_draws, margin, "-"),
):
    bins = pd.cut(100 * inputs["Biodiesel yield"], 12)
    bands = pd.Series(values).groupby(bins, observed=True)
    middles = [band.mid for band in bands.groups]
    left.fill_between(middles, bands.quantile(0.05), bands.quantile(0.95), alpha=0.3)
    left.plot(middles, bands.median(), style, label=name)
left.axhline(0, color="black", linewidth=1)
left.set(xlabel="Biodiesel yield (% of oil)", ylabel="Margin (USD/t)")
figure.legend(*left.get_legend_handles_labels(), loc="outside upper left", ncols=2)
sobol_bars(right, diesel_sobol)
right.set_title("At market prices")
plots.show_figure(
    figure,
    "The estimated margin, as the median and the middle 90 % of the draws, and what spreads it.",
    alt="Near the paper's prices the median margin turns to a profit above a yield of about 73 "
    "percent. At market prices it is a loss at every yield. The yield matters most, then the "
    "prices of oil and diesel.",
)

# %% tags=["remove-input"]
is_good = diesel_draws["Biodiesel yield"] > 0.9
say = prose(
    high=f"{(near_margin[near_draws['Biodiesel yield'] > 0.9] > 0).mean():.0%}",
    all_loss=conclusions.middle_90(pd.Series(-margin), ".0f"),
    market_pays=f"{(margin[is_good] > 0).mean():.0%}",
    market_loss=conclusions.middle_90(pd.Series(-margin[is_good]), ".0f"),
)

# %% [markdown]
# With a yield over 90 %, the plant pays in <span data-say="high">89 %</span> of the draws near the paper's prices. At the world and US prices that stand in for Taiwan's, and with the paper's 18 % of charges, it pays in <span data-say="market_pays">0 %</span> of the draws, and nine in ten lose <span data-say="market_loss">382 to 778</span> USD/t. If we count the poor yields too, that range becomes <span data-say="all_loss">457 to 1196</span> USD/t.
#
# The draws near the paper's prices say nothing about July 2007, because their assumed range for oil does not reach that month's price. A Monte Carlo run is only as good as its ranges.
#
# Oil comes only second in the right panel, although it causes the loss. A Sobol index measures spread, and at market prices the oil is expensive in every draw.
#
# ### The authors' side
#
# The authors say how they moved their prices, and they name the price of oil among the inputs that matter most. Their closing advice is to seek cheaper oil and better yields in a reasonably large plant, which is what we find too. They themselves report a loss at every size in 2003, when diesel was cheaper.
#
# They submitted the paper in May 2007 and revised it on 6 August, so they may not have had July's figure for oil. They also write about a government plan to promote biodiesel. They say nothing of its prices, but we suppose that such a plan might pay more than the price of diesel.
#
# So we build the best case that we can for them. It has the cheaper world price for oil with no freight, both yields at their chemical limits, and the paper's own capital and prices for glycerine and methanol. We then make it *lean*, by leaving out the paper's 18 % for royalties, selling and research, since [our model gives higher costs than other studies do](outside_evidence.ipynb#outside-evidence).
#
# The table's fourth row is *our case*: the plant with real yields, the capital of other plants and the price of crude glycerine. The last row does without our model. [Haas et al. (2006)](references.md#haas2006) costed a US plant and say how its cost rises with the price of oil, so we can move it to the same oil price.
#
# The columns are three prices of diesel, and the paper's price with a subsidy. As an example of a subsidy we take the tax credit of 1 USD a gallon enacted by the [US Congress (2004)](references.md#uscongress2004), which did not apply in Taiwan. A positive number in the table is a profit.

# %% tags=["hide-input"]
best_case = replace(
    real,
    oil_price_usd_per_t=figures["oil_imf"],
    biodiesel_yield=biodiesel.stoichiometric_yields()["biodiesel"],
)
lean = replace(
    best_case.factors,
    royalties_of_manufacturing=0,
    selling_of_manufacturing=0,
    research_of_manufacturing=0,
)
defences = {
    "Best case": best_case,
    "Best case, lean": replace(best_case, factors=lean),
    "Lean, with crude glycerine": replace(
        best_case,
        factors=lean,
        glycerine_price_usd_per_t=estimate.glycerine_price_usd_per_t,
    ),
    "Our case, at the IMF's oil price": steps["Oil at the IMF's price"],
}
sales = {
    "US spot, no tax": figures["diesel_spot"],
    "Paper's price": selling_usd_per_t,
    "Taiwan's pump": figures["diesel_taiwan"],
    "Paper's, with subsidy": selling_usd_per_t + figures["us_credit"],
}
needs = {
    name: biodiesel.appraise(case).break_even_usd_per_t
    for name, case in defences.items()
}
oil_steps = (figures["oil_imf"] - figures["haas_oil"]) / figures["haas_oil_step"]
needs["Haas et al., at the IMF's oil price"] = (
    figures["haas_cost"] + oil_steps * figures["haas_cost_step"]
)
defended = pd.DataFrame({name: pd.Series(sales) - c for name, c in needs.items()}).T
show_table(defended, "Estimated margins in USD/t, at four selling prices.", ".0f")

# %% tags=["remove-input"]
needed = -margins[["Oil at the IMF's price", "Freight and tax on that oil"]]
say = prose(
    credit=f"{figures['us_credit']:.0f}",
    support="{:.0f} to {:.0f}".format(*needed),
    oil_published=f"{conclusions.highest_oil_price_usd_per_t(published):.0f}",
    oil_real=f"{conclusions.highest_oil_price_usd_per_t(real):.0f}",
)

# %% [markdown]
# The best case loses money at all three prices of diesel. Made lean, it about breaks even at the paper's price, and earns a margin if it keeps the whole pump price, tax included. Haas's plant about breaks even at the pump price. So a lean plant with cheap oil and no fuel tax could have got by, and our own estimate of the loss is probably on the high side.
#
# A subsidy like the US one, worth <span data-say="credit">311</span> USD/t, also makes the best case pay. Our own estimate needs <span data-say="support">377 to 634</span> USD/t on top of the paper's price, depending on the oil. An independent model of an Iowa plant likewise shows losses in the second half of 2007, as cited in [Retka Schill (2009)](references.md#retkaschill2009).
#
# We estimate that even the plant as published loses money at the world prices that stand in for Taiwan's: it can pay at most <span data-say="oil_published">602</span> USD/t for its oil. With real yields it can pay <span data-say="oil_real">650</span>. Both are well below that month's world price.
#
# > **Conclusion.** The plant is feasible at the paper's prices with real yields. At the world prices of soybean oil in July 2007 we estimate a loss, though a lean plant free of fuel tax might have broken even. This is a judgement on the inputs, and takes nothing from the paper's arithmetic.
#
# <a id="biodiesel-price-map"></a>
#
# ### At which prices does it pay?
#
# The map shows the margin for any pair of prices. A plant pays above its break-even line. "Real yields" changes only the paper's two yields. "Our case" also has the capital of other plants and the price of crude glycerine, and the colours show its margin. The circles are the market prices of a few dates, which the table after the map lists.

# %% tags=["hide-input"]
months = recipes.biodiesel_margins(template("prices.csv"))
cited = conclusions.cited_months()
figure = recipes.plot(months)
axes = figure.axes[0]
axes.lines[-1].set_label("World oil, US diesel with tax")
for label in axes.texts:
    if label.get_text() == "2009-03":  # an open circle lies where the label would be
        label.set(position=(3, -5), verticalalignment="top")
untaxed = cited.dropna()
axes.plot(
    untaxed["Oil (USD/t)"],
    untaxed["Diesel without tax (USD/t)"],
    "o",
    color="black",
    markerfacecolor="white",
    label="The same, without tax",
)
axes.plot(
    published.oil_price_usd_per_t,
    selling_usd_per_t,
    "k*",
    markersize=11,
    label="The paper's prices",
)
axes.legend(loc="lower right", frameon=True)
plots.show_figure(
    figure,
    "The estimated margin of the 100,000 t/y plant over the prices of oil and diesel, with the "
    "market prices of a few dates. An open circle, where we have the untaxed price, lies straight below its month's filled one.",
    alt="Three break-even lines rise with the price of oil. The paper's prices lie above the "
    "published line and the line for real yields. All the cited months lie below all three.",
)
show_table(
    pd.DataFrame(
        {
            "Chosen as": cited["Chosen as"],
            "Oil": months["oil_usd_per_t"],
            "Diesel with tax": months["diesel_usd_per_t"],
            "Margin, real yields": months["real_yields_margin_usd_per_t"],
            "Margin, our case": months["margin_usd_per_t"],
        }
    ).rename_axis("Year and month"),
    "The market prices on the map, with our estimates of the margins, in USD/t.",
    ",.0f",
)

# %% [markdown]
# The oil prices are from the [World Bank (n.d.)](references.md#worldbanknd), with nothing for freight, and the diesel prices are for the US, from the [US Energy Information Administration (n.d.)](references.md#eiand). Each is in money of its own month, while the plant's other costs stay in money of July 2007. The plant pays in none of these months, even with real yields and the taxed price.
#
# We chose these months for their oil prices, so they are no fair sample, and a month with cheap oil and expensive diesel may do better. You can [test a whole series](#own-price-series) below.
#
# <a id="in-today-s-money"></a>
#
# ## In money of 2023
#
# The sources give their costs in money of different years. The table [moves each cost](scale_up.ipynb) to 2023 with the [Chemical Engineering Plant Cost Index](glossary.md#term-cepci), a yearly measure of what it costs to build a plant.

# %% tags=["hide-input"]
cepci = basu2013.cepci()
latest = 2023  # as in the heading

pellets = plant.costs_usd_per_t(150_000)
wood = mani2005.estimated_costs().loc["Gas"]
capped = you2008.plant(glycerine_yield=diesel_ranges["Glycerine yield"][1])
costs = {
    "Straw pellets, published": (
        2008,
        published_usd_per_t,
    ),
    "Straw pellets, all findings applied (our estimate)": (2008, sum(pellets.values())),
    "Wood pellets with a gas dryer, without the wood (our estimate)": (2004, wood.sum()),
    "Biodiesel, published": (
        2007,
        ledger.published(
            "you2008-table-7", "Break-even price (USD/t), 100,000 t/y"
        ),
    ),
    "Biodiesel, both yields revised (our estimate)": (
        2007,
        biodiesel.appraise(real).break_even_usd_per_t,
    ),
    "Biodiesel, glycerine alone revised (our estimate)": (
        2007,
        biodiesel.appraise(capped).break_even_usd_per_t,
    ),
}
moved = {
    name: {
        "Year": f"{year}",
        "USD/t then": cost,
        f"USD/t in {latest}": escalate(cost, year, latest, cepci),
    }
    for name, (year, cost) in costs.items()
}
show_table(pd.DataFrame(moved).T, "Costs in their own year, and in money of 2023. They are rounded only after the move.", ",.0f")

# %% tags=["remove-input"]
oil = capped.variable_costs_usd_per_y
say = prose(
    capital=f"{pellets['Capital'] / sum(pellets.values()):.0%}",
    oil_share=f"{oil['Oil'] / sum(oil.values()):.0%}",
)

# %% [markdown]
# Take the last column as a rough guide. The index follows the cost of *building* chemical plants in the United States, and capital is only <span data-say="capital">10 %</span> of the straw pellets' cost. Oil is <span data-say="oil_share">90 %</span> of the biodiesel plant's variable costs (those that grow with its output), and its price follows no such index, as the map shows. Nor does the index know of exchange rates or better machines.
#
# For a real decision, enter today's prices in [your own plant](own_plant.ipynb).
#
# ## Try your own
#
# <a id="own-price-series"></a>
#
# ### Your own price series
#
# Download [prices.csv](templates/prices.csv), put your prices in it, and write its path in place of `template(...)`. A workbook or a DataFrame will do too, as in [Bring your own data](own_data.ipynb). It needs a date, the price of vegetable oil at the plant, and the price that the biodiesel sells at, under a header with "diesel" in it.
#
# Write each unit in its header, such as USD/t, USD/gal, USD/L or cents/lb. Gallons are US gallons. For another currency, add its worth in USD, as in `rates={"EUR": 1.1}`. A price that looks like a slip of units gives a warning, and so does a row that is left out for a missing price. Leave out `plant` to use our case. The plant below is an example.

# %%
my_plant = you2008.plant(
    capacity_t_per_y=60_000,
    biodiesel_yield=0.97,
    glycerine_yield=0.12,
    glycerine_price_usd_per_t=300,
)
my_months = recipes.biodiesel_margins(template("prices.csv"), plant=my_plant)

# %% tags=["hide-input"]
show_table(
    my_months[["break_even_usd_per_t", "margin_usd_per_t"]]
    .set_axis(["Break-even", "Margin"], axis="columns")
    .rename_axis("Date"),
    "Your plant's estimated break-even price and margin, in USD/t.",
    ",.0f",
)
plots.show_figure(
    recipes.plot(my_months),
    "Your prices on the map.",
    alt="Your dates as points over the prices of oil and diesel, with three break-even lines.",
)

# %% [markdown]
# ### Your own ranges
#
# Narrow or widen any range, and run the test again. The cell starts from the market's ranges. Give a yield in tonnes from a tonne of oil, and a price as a multiple of the paper's value for July 2007.

# %%
my_ranges = diesel_ranges | {
    "Biodiesel yield": (0.95, 1.0),
    "Oil price": (1.0, 1.6),
}

mine = conclusions.biodiesel_margin_usd_per_t(
    uncertainty.draw(my_ranges, 100_000, seed=1)
)
print(f"The plant pays in {100 * np.mean(mine > 0):.0f} % of your draws.")

# %% [markdown]
# ## What to take away
#
# - The straw plant's cost curve is so flat that its best size can move a long way while its cost hardly changes.
# - The field cost matters most to straw pellets. In a single year, the harvest matters nearly as much as transport.
# - Near equal weights, the best alternative to gas is pellets or dry sawdust in most draws, though all the ranges are assumed.
# - The biodiesel plant pays at its paper's prices with real yields. At the world prices of soybean oil in July 2007 we estimate a loss.
# - A Monte Carlo run is only as good as its ranges, so compare them with real prices before you trust it.
#
# ## Exercises

# %% [markdown]
# **Exercise 1.** Suppose that a pellet's cost is the sum of a field cost of 60 USD/t and a transport cost of 30 USD/t, and that each is uncertain by ± 50 %. What share of the variance comes from the field cost? The variance of an even spread grows with the square of its width, and independent variances add. Work it out by hand, and then check it with random draws.

# %% tags=["solution", "hide-cell"]
# The variance of an even spread grows with the square of its width,
# and the variances of independent costs add.
by_hand = 60**2 / (60**2 + 30**2)

# For a plain sum, the Sobol index is one part's variance over the whole.
random = np.random.default_rng(1)
field = 60 * random.uniform(0.5, 1.5, 100_000)
transport = 30 * random.uniform(0.5, 1.5, 100_000)
by_draws = field.var() / (field + transport).var()

print(f"The share is {by_hand:.2f} by hand, and {by_draws:.2f} from the draws.")

# %% [markdown]
# **Exercise 2.** Take the biodiesel plant's margin with real yields, at the paper's prices. Use the steps of the worked sum to find the price of oil at which that margin vanishes.

# %% tags=["solution", "hide-cell"]
# One more dollar on a tonne of oil raises the break-even price by this much.
slope = 1 / real_yield / (1 - charges)

# Oil can rise until it has used up the margin.
highest = paper_oil_usd_per_t + margins["Biodiesel yield of US plants"] / slope

print(f"The plant breaks even when oil costs {highest:.0f} USD/t.")
