# %% [markdown]
# <a id="outside-evidence"></a>
#
# # Do the models describe real plants?
#
# The chapters so far ask whether a published number follows from its inputs. A number can pass that test and still be far from any real plant.
#
# The book's models describe plants that make [biodiesel](glossary.md#term-biodiesel), a diesel fuel from vegetable oil, and [pellets](glossary.md#term-pellet), a solid fuel of pressed straw or wood. They come from “the biodiesel paper” of [You et al. (2008)](references.md#you2008), “the straw paper” of [Sultana et al. (2010)](references.md#sultana2010), and “the thesis” of [Mani (2005)](references.md#mani2005) on making pellets.
#
# Here we set the models beside <span data-say="count">68</span> figures from markets, plants and other studies, with nothing refitted. Since <span data-say="twice">8</span> of the pellet plants test two models each, that makes <span data-say="tests">76</span> comparisons.
#
# **Treat the cost models as first estimates, and expect a real plant to need more capital.** [Capital](glossary.md#term-capital) is the money that it takes to build a plant. The main results are these:
#
# - **Biodiesel plants** were announced or modelled at <span data-say="biodiesel_capital">1.0 to 4.0</span> times our estimate of their capital.
# - **Pellet plants**, none of which presses straw, were announced at <span data-say="pellet_capital">1.2 to 2.5</span> times the cost of the straw paper's equipment alone. Against our model of a wood plant, the range is <span data-say="wood_capital">1.8 to 6.1</span> times.
# - **A tonne of pellets** costs less in other studies, at <span data-say="pellet_cost">0.5 to 0.9</span> times our estimate.
# - **Soybean oil** on the world market in July 2007 cost <span data-say="oil">1.6 to 1.7</span> times what the biodiesel paper pays.
# - **Pellet density** is predicted within a factor of about <span data-say="density">1.2</span>.
# - **The dryer** has no measured run to test it, since we found none.
#
# None of this is a judgement on the sources. The sources describe other places and years than the cases do, and often count only part of a plant, so these cases stay out of [the ledger](scoreboard.ipynb), our record of each printed number. [The closing table](outside_evidence.ipynb#outside-trust) says how far to trust each model.

# %% tags=["hide-input"]
import warnings

import numpy as np
import pandas as pd

from biofuelbook import plots
from biofuelbook.display import prose, show_table
from biofuelbook.models import biodiesel
from biofuelbook.models.dryer import RangeWarning
from biofuelbook.studies import basu2013, mani2005, outside, sultana2010, you2008
from biofuelbook.studies.inputs import Inputs

cases = outside.cases()
summary = outside.summary(cases)


def show_cases(caption, spec, *models, sizes=False):
    chosen = outside.cases(*models)
    if sizes:
        chosen.index = [
            f"{name.removesuffix(', jobs')}, {given['capacity_t_per_y'] / 1000:,.0f} kt/y"
            for name, given in chosen["Inputs"].items()
        ]
    chosen["Kind"] += np.where(chosen["Independent"], "", ", not independent")
    formats = {"Published": spec, "Ours": spec, "Ratio": ".2f"}
    show_table(chosen[["Published", "Ours", "Ratio", "Kind"]], caption, formats)


def span(ratios):
    return " to ".join(dict.fromkeys(f"{end:.2f}" for end in (min(ratios), max(ratios))))


def ratio_with(case, **changes):
    """A case's ratio with some inputs of our prediction changed."""
    row = cases.loc[case]
    return row["Published"] / outside.predict(row["Model"], **row["Inputs"] | changes)


# %% [markdown]
# ## How a case is tested
#
# A *case* is one published figure, with the inputs that our model needs to predict it. We compare the two by their ratio:
#
# $$
# \text{ratio} = \frac{\text{published figure}}{\text{our prediction}}
# $$
#
# A ratio of 1 is agreement, and a ratio of 2 means that we predict half of the figure. Where a publication gives a range, we take its middle. In this chapter's tables, "Published" is always the outside figure, and "Ours" is what the book's model or its source gives.
#
# We [move costs between years](scale_up.ipynb) with the [Chemical Engineering Plant Cost Index](glossary.md#term-cepci), which tracks the cost of building plants, and change currencies at the rate of the case's year. Any input that we had to assume is named in [the case's row](outside_evidence.ipynb#outside-cases).
#
# Figures are of four kinds:
#
# - A **measured** figure is a market price, a survey of working plants or a laboratory reading.
# - An **announced** figure is what an owner told the press. It seldom says what it covers, and the finished plant may have cost more.
# - A **model** figure is another author's estimate. Two models can agree and both be wrong.
# - A **rating** is a vendor's or an agency's figure for typical equipment, with no run behind it that we could see.
#
# A case is *independent* if no author or supervisor of the book's four sources had a part in it. We kept or [left out](outside_evidence.ipynb#outside-left-out) each figure for its origin and scope, and never for its ratio. **We saw most publications only as an abstract or the opening of an article**, so look at the original before you rely on one case.
#
# ### One case in full
#
# In 2005 a biodiesel plant for 30 million US gallons a year was announced at Wall Lake in Iowa, for 40 million USD.
#
# To predict that cost, we enlarge the equipment of the biodiesel paper's plant of 8000 tonnes a year (t/y). Most items grow in cost as their size to the power 0.65, which is their [scale factor](glossary.md#term-scale-factor). Reactors and columns have a largest size, so a large plant needs several of each.
#
# Wall Lake makes almost 100,000 t/y, the size of the paper's largest plant. At that size our model has three reactors, each priced for 30,000 t/y, and twelve pairs of columns, each priced for 8000 t/y. Those sizes add up to a little less than the output, because the model lets a unit run somewhat above its nominal size.

# %% tags=["worked"]
t_per_y = 30e6 * 3.785411784 * 0.88 / 1000  # litres a gallon; assumed 0.88 kg/L
base_t_per_y, scale_factor = 8000, 0.65

# Equipment in USD of 2003, starting from its prices at the base size.
reactors = 3 * 335_000 * (30_000 / base_t_per_y) ** scale_factor  # 30,000 t/y each
columns = 12 * (115_000 + 181_000)  # pairs for washing and distillation
small_items = 25_000 + 4000 + 53_000 + 52_000  # pumps, separator and the like
small_items *= (t_per_y / base_t_per_y) ** scale_factor
equipment = reactors + columns + small_items

# Add 18 % for contingency and fees, and then 30 % for auxiliary facilities.
fixed_capital = equipment * 1.18 * 1.30
index_2003, index_2005 = 402.0, 468.2  # the plant cost index
ours = fixed_capital * index_2005 / index_2003 / 1e6  # million USD of 2005

case = cases.loc["Wall Lake, Iowa, 2005"]
print(f"Step by step: {ours:.2f} million USD, a ratio of {40 / ours:.2f}")
by_package, its_ratio = case["Ours"], case["Ratio"]
print(f"The package:  {by_package:.2f} million USD, a ratio of {its_ratio:.2f}")

# %% [markdown]
# The announced cost is more than three times our prediction. One case proves little, so we turn to all of them.
#
# ## All the cases at a glance
#
# Each point below is one case. Look for rows whose points all lie on one side of the line at 1, because they suggest a bias and not just scatter.

# %% tags=["hide-input"]
MARKERS = {"measured": plots.STYLES["Measured"]["marker"], "announced": "s", "model": "^", "rating": "D"}
places = {model: place for place, model in enumerate(summary.index)}
by_model = cases.groupby("Model", sort=False)["Ratio"]
# Neighbours in a row step up and down, so that none hides another.
step = (by_model.rank(method="first") % 3 - 1) * 0.2 * (by_model.transform("size") > 1)
points = cases.assign(y=cases["Model"].map(places).to_numpy() + step.to_numpy())

figure, (axes,) = plots.subplots(height_in=6.8)
for place in list(places.values())[::2]:
    axes.axhspan(place - 0.5, place + 0.5, color="#f3f3f3", zorder=0)
axes.axvline(1, color="black", linewidth=1)
for (kind, marker), colour in zip(MARKERS.items(), plots.COLOURS, strict=False):
    if kind == "measured":
        colour = plots.STYLES["Measured"]["color"]
    for is_independent, group in points[points["Kind"] == kind].groupby("Independent"):
        axes.plot(
            group["Ratio"],
            group["y"],
            marker,
            color=colour,
            markerfacecolor=colour if is_independent else "white",
            markersize=7 if kind == "measured" else 5,
            label=kind.capitalize() if is_independent else None,
        )
axes.plot([], [], "o", color="black", markerfacecolor="white", label="Hollow: not independent")
axes.set(xlim=(0.125, 8), ylim=(len(places) - 0.5, -0.5))
axes.set_xlabel("Published figure over our prediction")
plots.log_axes(axes, "x")
axes.set_yticks(list(places.values()), labels=list(places))
axes.grid(axis="y", visible=False)
axes.set_title("← Ours is higher", fontweight="normal")
axes.set_title("Ours is lower →", fontweight="normal", loc="right")
figure.legend(loc="outside lower center", ncols=5, handletextpad=0.1, columnspacing=1.2)
plots.show_figure(
    figure,
    "Every case, grouped by the model that it tests. On this logarithmic axis, half and double lie equally far from agreement.",
    alt="Ratios run from about 0.2 for the price of glycerine to about 6 for the wood plant's "
    "capital. All capital costs lie above 1, all costs per tonne lie below it, and compaction "
    "and the prices of diesel and methanol lie near it.",
)

# %% [markdown]
# ## Biodiesel
#
# ### Prices
#
# The plant reacts soybean oil with methanol, and sells biodiesel and a by-product, [glycerine](glossary.md#term-glycerine), which is impure glycerol. You et al. cost it in 2003, and again in July 2007.
#
# We compare their prices with soybean oil from the [World Bank (n.d.)](references.md#worldbanknd) and the [International Monetary Fund (2016)](references.md#imf2016), or IMF, diesel from the [US Energy Information Administration (n.d.)](references.md#eiand) and the [Taipei Times (2007)](references.md#taipeitimes2007), methanol from [Methanex (2003)](references.md#methanex2003), and glycerine from [Kotrba (2007)](references.md#kotrba2007). The paper sells its biodiesel at the price of diesel. In the table, compare the ratios of 2003 with those of 2007.

# %% tags=["hide-input"]
prices = ("Oil price", "Diesel price", "Methanol price", "Glycerine price")
show_cases("Prices in USD/t. Ours are those of the paper's plant.", ",.0f", *prices)

# %% [markdown]
# The prices of 2003 are close to the markets', although these markets are not Taiwan's and the paper adds 15 % for freight and tax. Its diesel price for July 2007 is close to pump prices too. The lower *spot* price is a wholesale price without tax.
#
# For oil, a wide gap opens by July 2007. Apart from diesel, the paper brings its prices to 2007 with Taiwan's consumer price index, a common shortcut. That index rose by <span data-say="cpi">5 %</span>, while soybean oil rose by <span data-say="oil_rise">59 %</span> in the World Bank's series.
#
# The paper's glycerine price is a quote of 2000 to 2001, from before the growth of biodiesel brought much crude glycerine to market, and it may be for a better grade. [Do the conclusions hold?](conclusions.ipynb#conclusion-biodiesel) shows what market prices do to the profit.
#
# ### Yields
#
# A [yield](glossary.md#term-yield) is the mass of a product from a tonne of oil. The outside figures are a survey of all US plants by the [US Energy Information Administration (2018)](references.md#eia2018), and a model of the profit margin of Iowa's plants by the [Center for Agricultural and Rural Development (n.d.)](references.md#cardnd). Notice that the paper's two yields miss in opposite directions.

# %% tags=["hide-input"]
show_cases("Yields, in tonnes from a tonne of oil.", ".3f", "Biodiesel yield", "Glycerine yield")

# %% [markdown]
# The paper's yields come from a co-author's experiments, which gave 92.5 % of the oil's mass as crude biodiesel and 62.5 % after distillation. The paper costs the lower figure, and industry does much better. Working plants reach <span data-say="of_limit">95 %</span> of the limit that [the chemistry](biodiesel_viability.ipynb) sets. Here the paper is hard on its own plant, which partly offsets its cheap oil and its large income from glycerine.
#
# Iowa's glycerine yield exceeds the chemical limit of <span data-say="glycerine_limit">0.123</span>, which is for the paper's grade of 85 % glycerol. Crude glycerine also holds water, salts and methanol, so a cruder grade weighs more. Iowa's figure fits the chemistry if its grade is <span data-say="iowa_purity">77 %</span> or less.
#
# ### Capital
#
# We predict the *fixed capital*, which is the cost of building the plant. Two cases are models: [Haas et al. (2006)](references.md#haas2006), and Iowa State University's plant as given by [Irwin (n.d.)](references.md#irwinnd). The rest are from [Radio Iowa (2005)](references.md#radioiowa2005), [McCurry (2006)](references.md#mccurry2006), [Land Line (2006)](references.md#landline2006), [The Edge Daily (2005)](references.md#edgedaily2005) and [Cornwall (n.d.)](references.md#cornwallnd).
#
# The figure for the four Iowa plants is for each of them. Look at how far above 1 most of the ratios lie.

# %% tags=["hide-input"]
show_cases("Capital of biodiesel plants, in million USD of each case's year.", ".1f", "Biodiesel capital")

# %% [markdown]
# Scope, or how much of a plant a figure covers, probably explains much of this gap. The paper's plant takes clean, dry oil, and lists no storage tanks among its equipment. It charges for storage yearly, with overhead and packaging (its Table 5, item 3.1).
#
# Its 30 % for auxiliary facilities covers such items as land, electrical and water systems and roads (Section 2.1), and it does not say whether tanks are among them. In the model of Haas et al., tanks are nearly a third of the equipment.
#
# Wall Lake also has equipment to pretreat animal fat. And an announced cost may include [working capital](glossary.md#term-working-capital), the money tied up in stocks; the paper's working capital would add 15 % to our figure.
#
# The Malaysian plant, with refined oil on a prepared site, is the most like the paper's in scope and lies much closer. Grays Harbor lies closest of all, but that is a figure from before building, at over three times the paper's largest size. The other six cases have ratios of <span data-say="midwest">2.61 to 3.96</span>.
#
# ### Cost of a tonne
#
# Haas et al. give a production cost, and [Retka Schill (2009)](references.md#retkaschill2009) reports that of the Iowa model for May and for September 2009. We give our plant each case's size, year and oil price. It gets no income from glycerine in the Iowa cases, whose figures are costs alone. The second table changes our plant step by step, to see what brings the ratios towards 1.

# %% tags=["hide-input"]
show_cases("Cost of biodiesel, in USD/t.", ",.0f", "Biodiesel cost")

steps = {
    "The paper's yields, as above": {},
    "Yields at their chemical limits": {"yields": "chemical"},
    "And no income from glycerine": {"yields": "chemical", "glycerine_usd_per_t": 0},
    "And no royalties, selling or research": {
        "yields": "chemical",
        "glycerine_usd_per_t": 0,
        "levies": "no",
    },
}
names = dict(zip(("Haas", "Iowa, May", "Iowa, September"), outside.cases("Biodiesel cost").index, strict=True))
stepped = pd.DataFrame(
    {
        short: {step: ratio_with(name, **changes) for step, changes in steps.items()}
        for short, name in names.items()
    }
)
show_table(stepped, "The same ratios as our plant is changed, one step after another.", ".2f")

# %% [markdown]
# Oil is most of the cost, so the low yield makes the paper's plant expensive. With the chemical yields, no income from glycerine, and without the 18 % that the paper allows for royalties, selling and research, the ratios are <span data-say="stepped">0.89 to 1.05</span>. We chose those steps after seeing the gap, so they explain it and are not a further test.
#
# ## Pellet plants
#
# The book has two pellet plants. The *straw plant* has the printed inputs of [Sultana et al. (2010)](references.md#sultana2010). The *wood plant* is [our own resizing](wood_pellet_plant.ipynb#wood-pellet-plant) of the one plant that [Mani (2005)](references.md#mani2005) itemises, so its misses are ours.
#
# ### Cost of a tonne
#
# We found no plant's accounts, only other models. We use the straw plant to predict the costs of the Irish plants of [Nolan et al. (2010)](references.md#nolan2010). We use the wood plant for those of [Jara et al. (2016)](references.md#jara2016) in the Philippines and of [Mani et al. (2006)](references.md#mani2006). Where a study gives the price of its raw material, we use it. Sizes are in tonnes an hour (t/h). Every ratio in the table is below 1, so our costs are the higher ones.

# %% tags=["hide-input"]
show_cases("Cost of pellets with their raw material, in USD/t of each case's year.", ".0f", "Pellet cost")

# %% [markdown]
# The Irish match is partly built in, because two thirds of that cost is raw material, which we took from the study. For the rest of the cost at 8 t/h, the ratio is <span data-say="conversion">0.67</span>. The study allows no profit, whereas our plant earns 10 % on its capital and bags its pellets.
#
# The Philippine plant is far cheaper than ours, but we had to keep Canadian wages, which weigh heavily at 1 t/h. [The wood plant's chapter](wood_pellet_plant.ipynb#wood-pellet-plant) discusses the gap to the cost of Mani et al.
#
# ### Capital
#
# These are announced costs, from [dpa (2005)](references.md#dpa2005), [Gibson (2009)](references.md#gibson2009), [Weetman (n.d.)](references.md#weetmannd), [Energías Renovables (2019)](references.md#energiasrenovables2019), the [Daily Herald Tribune (2019)](references.md#heraldtribune2019), the [Arkansas Economic Development Commission (2021)](references.md#aedc2021), [Drax Group (2022)](references.md#drax2022), [Canadian Biomass (2023)](references.md#canadianbiomass2023) and the [York News-Times (n.d.)](references.md#yorknewsnd).
#
# The plant at York presses corn [stover](glossary.md#term-stover), the stalks and leaves of maize, and all the others press wood. We found no usable figure for a straw plant, so we try the straw plant's equipment on them all. The chapter's figure and its closing table call that test "Pellet plant capital".
#
# Each plant that presses wood also tests our wood plant, so it has two estimates and two ratios. Sizes are in thousands of tonnes a year (kt/y).

# %% tags=["hide-input"]
by_straw, by_wood = outside.cases("Pellet plant capital"), outside.cases("Wood plant capital")
capital = pd.DataFrame(
    {
        "Size (kt/y)": [given["capacity_t_per_y"] / 1000 for given in by_straw["Inputs"]],
        "Announced": by_straw["Published"],
        "Ours, straw": by_straw["Ours"],
        "Ratio, straw": by_straw["Ratio"],
    }
).join(by_wood[["Ours", "Ratio"]].set_axis(["Ours, wood", "Ratio, wood"], axis="columns"))
show_table(
    capital,
    "Capital of pellet plants, in million USD of each case's year.",
    dict(zip(capital, (",.0f", ".1f", ".1f", ".2f", ".1f", ".2f"), strict=True)),
)

# %% [markdown]
# Both of our estimates lie below every announced cost, and again they cover less. The straw paper counts land, storage and buildings (Section 5.3.1) but does not print their cost, so our figure for it is installed equipment alone. The wood plant has one small building and no wood yard. An announced cost may hold all of these, and silos, a power line or a barge dock too.
#
# The two European plants lie closest, and the three newest American ones have ratios of <span data-say="newest">1.95 to 2.52</span> to the straw plant, so place and year may matter as well.
#
# ### Staff and electricity
#
# Most of those announcements give a number of jobs. We add a plant at Hoboken, from [bcdaga.com (n.d.)](references.md#hobokennd), and the mean of a US survey that [Biomass Magazine (2021)](references.md#biomassmagazine2021) reports. York is set against the crew of the straw paper's base plant, and the rest against the wood plant's rule for labour, a curve of staff against size through the crews of only two plants.
#
# Electricity is from a survey by [Reed et al. (n.d.)](references.md#reednd) and from New Zealand's energy agency, [EECA (n.d.)](references.md#eecand). In the first table, compare the small plants with the large ones.

# %% tags=["hide-input"]
show_cases("Full-time jobs. We count one for 2080 paid hours a year.", ".0f", "Pellet plant staff", sizes=True)
show_cases("Electricity for pellets from dry wood, in kWh/t.", ".0f", "Wood plant electricity")

# %% [markdown]
# The rule for labour does well for plants above 300,000 t/y, whose ratios are <span data-say="large_staff">0.79 to 0.91</span>. It gives too many staff to the small plants on sawmill residue, which may share people with their sawmills.
#
# Both electricity figures are for dry residue, so we compare them with the thesis' plant without a dryer, which uses far less than either. The US mills press hardwood, which is probably harder to press than softwood, and their survey counts a whole site. The thesis' plant that dries with wet sawdust as fuel uses <span data-say="with_dryer">112</span> kWh/t, and the straw plant with its paper's printed inputs uses <span data-say="straw_kwh">137</span>. We have no outside figure for either.
#
# ## Compaction and grinding
#
# Before biomass becomes a pellet, a [hammer mill](glossary.md#term-hammer-mill) grinds it until it passes through a screen. [Compaction](glossary.md#term-compaction) then presses the loose particles into a solid.
#
# [Adapa et al. (n.d.)](references.md#adapand) pressed single pellets of straw, as the thesis did. We predict their densities with [Kawakita's equation](glossary.md#term-kawakita), which relates volume to pressure. We [fit it](compaction.ipynb) to the thesis' readings alone, and interpolate between its screens of 1.6 and 3.2 mm.
#
# One of Adapa's co-authors supervised the thesis, so this is a second experiment but not an independent one. Notice how much nearer to 1 the ratios are for density than for grinding.

# %% tags=["hide-input"]
show_cases("Density of single pellets, in kg/m³.", ",.0f", "Compaction")
show_cases("Electricity of a hammer mill, in kWh/t.", ".1f", "Grinding")

# %% [markdown]
# The densities are close, but they rise less with pressure than ours do, so trust the level more than the slope. Pellet densities all lie within a narrow band, which makes this an easier test than a cost.
#
# For grinding, our prediction is [the thesis' own measurement](grinding.ipynb) at the same screen. The figures of [Wilson et al. (2014)](references.md#wilson2014) are as cited in [Ascher (n.d.)](references.md#aschernd). The other four, two of them from Himmel et al. (1985), are as cited in the thesis.
#
# The thesis itself warns that commercial mills use 1.5 to 2 times as much electricity as its laboratory mill. The largest miss is for corn stover in a small pilot mill, whose figure may include the power that it draws when empty.
#
# ## Scale factors
#
# A [scale factor](scale_factors.ipynb) $n$ says that ten times the size costs $10^n$ times as much. We compare that multiple, since it shows what a different exponent does to a cost. Ours are from the straw paper's Table 5, whose 0.6 for both machines gives $10^{0.6} \approx 4$.
#
# Seider, Towler and Turton are the first authors of three textbooks, whose equations for cost we take as cited in [OpenPyTEA (n.d.)](references.md#openpyteand). The last row is from Haque and Somerville (2013), as cited in Ascher. A ratio above 1 means that size saves less than the paper expects.

# %% tags=["hide-input"]
show_cases("The cost of a machine ten times as large, as a multiple.", ".1f", "Scale factors")

# %% [markdown]
# Most of the others find less saving from size than the paper does, but they differ among themselves by about as much. Their dryers are sized by area, which we assume to grow in step with throughput. The pellet mill has no test: the one cost equation that we found has an exponent of 0.11 against the paper's 0.85, but prices a far cheaper machine.
#
# <a id="outside-dryer"></a>
#
# ## The dryer
#
# A [rotary dryer](glossary.md#term-rotary-dryer) is a turning drum in which hot gas dries the wet feed. **We found no measured run of a rotary dryer with its inputs.** Several studies report such runs, but we could see only their abstracts. The thesis' own two plants are no outside test, since [our dryer](dryer_design.ipynb) takes its settings from them.
#
# What we have are two vendors' figures for the fuel that evaporates a kilogram of water. [Flex Technologies (n.d.)](references.md#flexnd) rates a sawdust drum, and we run our model with that drum and its rated fuel. [Vincent Corporation (1998)](references.md#vincent1998) gives a rule for grass dried from 80 to 15 % moisture, but no drum.
#
# For the grass we therefore use the thesis' alfalfa drum, fired with gas. Our model of it cannot dry so wet a feed, so we start from the thesis' 60 %, which makes this the looser of the two cases. The second table returns to the sawdust drum, and shows which of our inputs moves its ratio most.

# %% tags=["hide-input"]
show_cases("Heat of the fuel, in MJ for a kilogram of water.", ".2f", "Dryer heat")

variants = {
    "As above": {},
    "Gas enters at 300 °C, not the assumed 450": {"inlet_c": 300},
    "Gas enters at 600 °C": {"inlet_c": 600},
    "The thesis' other drying constant": {"kinetics": "Table 2.3"},
    "Burner efficiency of 80 %, not the thesis' 60": {"efficiency": 0.8},
    "Burner efficiency of 90 %": {"efficiency": 0.9},
}
with warnings.catch_warnings(action="ignore", category=RangeWarning):  # stated in the text below
    varied = {
        name: ratio_with("Sawdust drum, a vendor's rating", **changes)
        for name, changes in variants.items()
    }
show_table(pd.Series(varied).to_frame("Ratio"), "The sawdust drum, with one input changed.", ".2f")

# %% [markdown]
# The ratings test the *heat balance*: how much of the fuel's heat ends up in evaporating water. For sawdust we burn over twice the rated fuel, and the largest cause is the thesis' burner efficiency for wet sawdust, 60 %, which is the share of the fuel's heat that reaches the drying gas. The rating is itself optimistic: merely warming and boiling the water takes about 2.6 MJ/kg, which leaves little for losses.
#
# The ratings do not test the rate of drying, the heat transfer or the time that particles spend in the drum. Both runs also lie outside the range of our fitted equation for heat transfer.
#
# The rate of drying is set by a *drying constant*, of which the thesis gives two for sawdust. Taking the other one leaves the ratio as it is, because this drum's output is limited by the heat in its gas, and not by the time that drying takes.
#
# In the grass run, our model also heats the product enough to scorch it. So use the model for a cautious estimate of fuel, and never to size a drum without a trial.
#
# <a id="outside-trust"></a>
#
# ## Which models can you trust?
#
# The *factor* is a model's worst miss in either direction, so a factor of 2 means that every case lies between half and twice our prediction. It is the spread of a few cases, some from one publication, and the next case may well lie outside it. Read each factor together with the number of measured cases behind it.

# %% tags=["hide-input"]
advice = {
    "Oil price": "Use today's price",
    "Diesel price": "Fair for its dates; mind the tax",
    "Methanol price": "Fair for 2003",
    "Glycerine price": "Do not use; get a quote",
    "Biodiesel yield": "Use nearly the chemical limit",
    "Glycerine yield": "Use the chemical limit",
    "Biodiesel capital": "Only as a lower limit",
    "Biodiesel cost": "Use with industrial yields",
    "Pellet cost": "A cautious first estimate",
    "Pellet plant capital": "Only as a lower limit",
    "Wood plant capital": "Do not budget with it",
    "Pellet plant staff": "Fair for large plants",
    "Wood plant electricity": "Do not use for dry wood",
    "Compaction": "Close, but no independent test",
    "Grinding": "Allow more for a real mill",
    "Scale factors": "Stay near the base size",
    "Dryer heat": "A cautious figure; ratings only",
}
side = np.select([summary["Lowest"] > 1, summary["Highest"] < 1], ["low", "high"], "mixed")
trust = pd.DataFrame(
    {
        "Cases": summary["Cases"],
        "Measured": summary["Measured"],
        "Factor": summary["Factor"],
        "Ours is": side,
        "Our advice": pd.Series(advice),
    },
    summary.index,
)
show_table(
    trust,
    "How far each model lies from the outside cases. A plant that tests two models counts in "
    "both rows. “Measured” counts the cases that are both "
    "measured and independent.",
    {"Cases": ".0f", "Measured": ".0f", "Factor": ".1f"},
)

# %% tags=["remove-input"]
ratio, published = cases["Ratio"], cases["Published"]
irish = cases.loc["Ireland, 8 t/h"]
feed = irish["Inputs"]["feed_usd_per_pellet_t"]
staff = outside.cases("Pellet plant staff")
is_large = [given["capacity_t_per_y"] > 300_000 for given in staff["Inputs"]]
cpi = you2008.INPUTS.row("markets", "Consumer price index")
limit = biodiesel.stoichiometric_yields()["biodiesel"]
glycerol = biodiesel.stoichiometric_yields()["glycerol"]
say = prose(
    count=f"{cases.index.nunique()}",
    biodiesel_capital="{:.1f} to {:.1f}".format(*outside.ratio_range("Biodiesel capital")),
    pellet_capital="{:.1f} to {:.1f}".format(*outside.ratio_range("Pellet plant capital")),
    twice=f"{cases.index.duplicated().sum()}",
    tests=f"{len(cases)}",
    wood_capital="{:.1f} to {:.1f}".format(*outside.ratio_range("Wood plant capital")),
    glycerine_limit=f"{glycerol / 0.85:.3f}",
    iowa_purity=f"{glycerol / published['Glycerine, Iowa margin model']:.0%}",
    pellet_cost="{:.1f} to {:.1f}".format(*outside.ratio_range("Pellet cost")),
    density=f"{summary.at['Compaction', 'Factor']:.1f}",
    oil=f"{ratio['Oil, IMF, July 2007']:.1f} to {ratio['Oil, World Bank, July 2007']:.1f}",
    cpi=f"{cpi[1] / cpi[0] - 1:.0%}",
    oil_rise=f"{published['Oil, World Bank, July 2007'] / published['Oil, World Bank, 2003'] - 1:.0%}",
    of_limit=f"{published['Biodiesel, all US plants, April 2018'] / limit:.0%}",
    midwest=span(outside.cases("Biodiesel capital")["Ratio"].filter(regex="Iowa|Nebraska|Haas")),
    stepped=span(stepped.iloc[-1]),
    conversion=f"{(irish['Published'] - feed) / (irish['Ours'] - feed):.2f}",
    newest=span(by_straw["Ratio"].filter(regex="202[123]")),
    large_staff=span(staff["Ratio"][is_large]),
    with_dryer=f"{mani2005.wood_plant('Wet sawdust').electricity_kwh_per_t:.0f}",
    straw_kwh=f"{sultana2010.plant('stated').electricity_kwh_per_t:.0f}",
)

# %% [markdown]
# Six models are missing from the table because they have **no outside test**: the drying rate and drum size, the flue gas and emissions, the straw supply and haul, the best size of a plant, briquetting, and the ranking of fuels.
#
# No model of capital or of cost per tonne has been tested against a plant's accounts. The two kinds of miss also point opposite ways: our capital is low against announcements, and our cost per tonne is high against other models, which may themselves allow too little capital. Do not count on one to cancel the other.
#
# > **Conclusion.** The cost models give first estimates. Treat their capital as a lower limit, and replace their prices with today's. The dryer has been compared with vendors' ratings alone, so do not size a drum with it without a trial.

# %% [markdown]
# ## Try your own
#
# Enter a plant or a quote that you know. Give its figure in the model's unit, and the inputs that the model takes. The folded table at the end of this section lists them for every model. The plant below is made up, to show the form. The cost index covers the years up to <span data-say="last_year">2023</span>.

# %%
mine = outside.compare(
    "My plant",
    "Pellet plant capital",  # any model in the folded table below
    published=18,  # million USD
    kind="announced",
    capacity_t_per_y=60_000,
    year=2022,
    dryer="yes",
)

# %% tags=["hide-input"]
show_table(mine[["Unit", "Published", "Ours", "Ratio"]], "Your case.", ".2f")
together = outside.summary(pd.concat([cases, mine])).loc[mine["Model"].unique()]
show_table(together, "That model's ratios, with your case among them.", ".3g")

# %% tags=["hide-input", "hide-output"]
def as_typed(given):
    return ", ".join(f"{k}={v!r}" if isinstance(v, str) else f"{k}={v:g}" for k, v in given.items())


examples = cases.drop_duplicates("Model").set_index("Model")
examples["Inputs, for example"] = examples["Inputs"].map(as_typed).replace("", "none")
show_table(examples[["Unit", "Inputs, for example"]], "What each model takes and gives.")

# %% tags=["remove-input"]
say = prose(last_year=f"{max(basu2013.cepci())}")

# %% [markdown]
# ## What to take away
#
# - A number can follow from its inputs and still be far from a real plant.
# - Announced and modelled capital lies above our estimates, probably in large part because it covers more of a plant.
# - Our costs for a tonne lie above those of other models, but neither has been tested here against a plant's accounts.
# - A general price index cannot follow one commodity, such as soybean oil.
# - Several models have no outside test at all, among them the rate of drying and the emissions.
#
# ## Exercises

# %% [markdown]
# **Exercise 1.** Suppose that the 40 million USD announced for Wall Lake included storage tanks and working capital. Let tanks be a third of all the equipment, about as in the model of Haas et al., and add the paper's 15 % for working capital. What is the ratio then?

# %% tags=["solution", "hide-cell"]
# If tanks are a third of all the equipment, ours is the other two thirds.
with_tanks = ours / (1 - 1 / 3)

# Working capital comes on top of the fixed capital.
wider_scope = with_tanks * 1.15

print(
    f"Our prediction rises to {wider_scope:.1f} million USD, and the ratio "
    f"falls from {40 / ours:.2f} to {40 / wider_scope:.2f}."
)

# %% [markdown]
# <a id="outside-cases"></a>
#
# ## The cases in full
#
# Each case is a row in the folder `outside` of [the data](data.md). The folded table below gives its figure as published, its key in [the references](references.md), its scope, what we assumed and how much we saw. A product or a quotient in a figure is our own conversion, such as an exchange rate.

# %% tags=["hide-input", "hide-output"]
once = cases[~cases.index.duplicated()]
details = (
    "Figure: " + once["Figure"] + ", from " + once["Citation"] + ". " + once["Scope"]
    + ". Assumed: " + once["Assumed"].replace("", "Nothing") + ". Seen: " + once["Seen"] + "."
)  # fmt: skip
show_table(details.to_frame("Details"), "What stands behind each case.")

# %% [markdown]
# <a id="outside-left-out"></a>
#
# We left out a figure only if its origin was unreliable, if we could not verify it or its inputs, if it described something else, or if it repeated a case.

# %% tags=["hide-input", "hide-output"]
show_table(Inputs("outside").printed("left-out"), "Figures that we found and did not use.")
