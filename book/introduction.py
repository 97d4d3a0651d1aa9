# %% [markdown]
# # Pellets, biodiesel and what they cost
#
# Crops and trees store the energy of sunlight, but seldom in a form that a boiler or an engine can use. Straw is bulky, fresh sawdust is wet, and vegetable oil is thicker than diesel.
#
# This book is about two kinds of factory that turn such materials into convenient fuels: the pellet plant and the biodiesel plant. It asks how they work, and what a tonne of their fuel costs. For the answers we recompute four publications, which this chapter introduces as it goes.
#
# In this chapter we walk through both plants, and then meet three ideas that the rest of the book relies on. You need only school algebra, and a little Python if you want to run the examples.

# %% tags=["hide-input"]
from itertools import pairwise

from biofuelbook import diagrams, plots
from biofuelbook.display import prose
from biofuelbook.models.cashflow import Finance
from biofuelbook.models.scaling import scale_cost


def flow_sheet(steps, streams, links, height):
    """Numbered steps in blue, and the materials that enter or leave in grey."""
    figure, axes = diagrams.sheet(height)
    fills = dict.fromkeys(streams, diagrams.GREY)
    diagrams.flowchart(axes, steps | streams, links, (19.5, 8), fills)
    for text in axes.texts:
        text.set_fontsize(9.5)
    return figure


# %% [markdown]
# ## Why make pellets?
#
# *Biomass* is material from plants or animals, and farms and sawmills have a great deal left over. Straw is what remains of wheat or barley after the grain is harvested. [Stover](glossary.md#term-stover) is the same for maize (corn): its stalks and leaves.
#
# Burning these residues releases carbon that the next crop takes up again. That is why they are of interest as a replacement for coal and natural gas.
#
# The difficulty is that they are mostly air. A cubic metre of loose straw weighs only about 40 kg, so a truck is full long before it is heavy. This mass per volume of a heap, gaps included, is called the [bulk density](glossary.md#term-bulk-density).
#
# Fresh biomass can also be so wet that it goes mouldy in store. Both difficulties are described in Chapter 1 of [Mani (2005)](references.md#mani2005), a doctoral thesis that is the first of our publications.
#
# The remedy is [densification](glossary.md#term-densification), which means pressing the material into compact pieces. These come in two sizes.
#
# - A [pellet](glossary.md#term-pellet) is a small, hard cylinder of ground biomass, usually up to 6 mm across and 12 mm long. Pellets hold about 8 % water, and a cubic metre of them weighs more than 500 kg (Mani's abstract).
# - A [briquette](glossary.md#term-briquette) is a larger block, which can be pressed from chopped material. Those that Mani made from stover were about 32 mm across (his Chapter 4).
#
# So the same truck or silo holds many times more fuel. Pellets also pour like grain, which makes them easy to feed into a boiler.
#
# <a id="pellet-flow-sheet"></a>
#
# ## Inside a pellet plant
#
# A *flow sheet* shows the steps of a process as boxes, and the flow of material as arrows. Follow the numbers from the raw biomass to the pellets.

# %% tags=["hide-input"]
steps = {
    "1. Collect\nand haul": (37, 31),
    "2. Chop\n(straw only)": (63, 31),
    "3. Dry": (89, 31),
    "5. Grind": (89, 18),
    "6. Press": (63, 18),
    "7. Cool\nand screen": (37, 18),
    "8. Bag\nand store": (11, 18),
}
streams = {
    "Straw or\nsawdust": (11, 31),
    "Pellets": (11, 5),
    "Fuel and air": (63, 44),
    "Steam": (63, 5),
}
burner = {"4. Burn fuel\nfor hot gas": (89, 44)}
links = [
    *pairwise(["Straw or\nsawdust", *steps, "Pellets"]),
    *pairwise(["Fuel and air", *burner, "3. Dry"]),
    ("Steam", "6. Press"),
]
plots.show_figure(
    flow_sheet(steps | burner, streams, links, 49),
    "The steps of a pellet plant, with the main materials that enter and the "
    "product that leaves. Our own drawing, from the descriptions in Section 2 of "
    "Sultana et al. (2010) and Section 1.1 of Mani (2005).",
    alt="Straw or sawdust is collected, chopped, dried, ground, pressed, cooled, "
    "screened and bagged, and leaves as pellets. A burner supplies hot gas to the "
    "dryer, and steam is added at the press.",
)

# %% [markdown]
# 1. **Collect and haul.** Straw is baled in the field and brought in by truck, whereas sawdust comes from a sawmill. We work out [how much straw there is, and what it costs](straw_supply.ipynb).
# 2. **Chop.** The bales are shredded into pieces a few centimetres long. The shredder is one of the machines that we price in [the straw pellet plant](straw_plant.ipynb).
# 3. **Dry.** The biomass tumbles through hot gas in a turning drum, called a [rotary dryer](glossary.md#term-rotary-dryer), until about a tenth of its mass is water. We follow [Mani's model of the dryer](dryer_thesis.ipynb), and then [build our own](dryer_design.ipynb).
# 4. **Burn fuel for hot gas.** The dryer's heat comes from [a burner](burner.ipynb). It can burn natural gas, coal, sawdust or some of the plant's own pellets, so we also [rank those fuels](fuel_ranking.ipynb).
# 5. **Grind.** A [hammer mill](glossary.md#term-hammer-mill) beats the pieces until they pass through a screen with holes of a few millimetres. Finer particles take [more energy to grind](grinding.ipynb).
# 6. **Press.** Steam is often added to soften the particles. Rollers then force them through the holes of a steel plate, the *die*, and knives cut the strands into pellets. We study [how density rises with pressure](compaction.ipynb), and [the energy that pressing takes](briquetting.ipynb).
# 7. **Cool and screen.** The pellets leave the die hot, so they are cooled with air. A screen removes the dust and crumbs. These machines count towards [the plant's use of energy](plant_energy.ipynb) and [its emissions](emissions.ipynb).
# 8. **Bag and store.** The pellets are ready for sale. Adding up all the steps gives their cost, [from straw](straw_planning.ipynb) or [from wood](plant_cost.ipynb).
#
# Mani's thesis studies the drying, grinding and pressing. In our second publication, [Sultana et al. (2010)](references.md#sultana2010) ask how large a straw pellet plant in Western Canada should be.
#
# ## Why make biodiesel?
#
# Pellets suit a boiler, but a bus needs a liquid. [Biodiesel](glossary.md#term-biodiesel) is a fuel for diesel engines that is made from vegetable oil or animal fat, so it can replace some petroleum with a renewable material.
#
# A molecule of oil, called a *triglyceride*, consists of three long fatty-acid chains joined to a small backbone of glycerol. Such large molecules make the oil thick.
#
# The plant separates the chains by reacting the oil with methanol, the simplest alcohol. This reaction is called [transesterification](glossary.md#term-transesterification):
#
# > 1 triglyceride + 3 methanol → 3 methyl esters + 1 glycerol
#
# Each *methyl ester* is one chain with a small cap from the methanol, and these esters are the biodiesel. The glycerol is a by-product, and is sold under the name [glycerine](glossary.md#term-glycerine).
#
# The main obstacle to biodiesel is its cost, and above all the cost of the oil. [You et al. (2008)](references.md#you2008), our third publication, ask whether a plant in Taiwan could make it from soybean oil at a profit.
#
# <a id="biodiesel-flow-sheet"></a>
#
# ## Inside a biodiesel plant
#
# The reaction is only the first step. The rest of the plant separates and cleans its two products.

# %% tags=["hide-input"]
steps = {
    "1. React": (37, 31),
    "2. Recover\nmethanol": (63, 31),
    "3. Wash and\nseparate": (63, 18),
    "4. Distil\nthe esters": (37, 18),
    "5. Neutralise\nthe catalyst": (63, 5),
    "6. Purify\nthe glycerol": (37, 5),
}
streams = {
    "Oil, methanol\nand catalyst": (11, 31),
    "Methanol,\nback to step 1": (89, 31),
    "Water": (89, 18),
    "Acid": (89, 5),
    "Biodiesel": (11, 18),
    "Glycerine": (11, 5),
}
react, recover, wash, distil, neutralise, purify = steps
feed, methanol, water, acid, biodiesel, glycerine = streams
links = [
    *pairwise([feed, react, recover, wash, distil, biodiesel]),
    *pairwise([wash, neutralise, purify, glycerine]),
    (recover, methanol),
    (water, wash),
    (acid, neutralise),
]
plots.show_figure(
    flow_sheet(steps, streams, links, 36),
    "The steps of a biodiesel plant, without its wastes. Our own drawing, from the "
    "equipment and materials in Tables 1, 3 and 4 of You et al. (2008). Our copy "
    "of that paper has no flow sheet, so we assume the usual order of the steps.",
    alt="Oil, methanol and catalyst react, and the unused methanol is recovered. "
    "Washing splits the mixture in two. The esters are distilled to biodiesel, and "
    "the other stream is neutralised and purified to glycerine.",
)

# %% [markdown]
# 1. **React.** The oil is warmed with methanol and sodium hydroxide, a *catalyst* that speeds up the reaction. We [price the equipment and the materials](biodiesel_costs.ipynb) for three sizes of plant.
# 2. **Recover methanol.** Methanol that has not reacted is boiled off and used again, which lowers [the running costs](biodiesel_costs.ipynb).
# 3. **Wash and separate.** Water draws the glycerol and the catalyst out of the esters, so the stream splits in two. The washing column is one of [the larger items of equipment](biodiesel_costs.ipynb).
# 4. **Distil the esters.** Boiling and condensing the esters gives fuel of high purity. The tonnes of biodiesel from a tonne of oil are the plant's [yield](glossary.md#term-yield), which has a strong effect on [whether it pays](biodiesel_viability.ipynb).
# 5. **Neutralise the catalyst.** In a second, small reactor, an acid turns the sodium hydroxide into a salt. The paper includes this reactor in [the cost of building the plant](biodiesel_costs.ipynb).
# 6. **Purify the glycerol.** Removing water leaves glycerine that can be sold, although the paper lists no cost for the equipment that does so. One molecule of oil gives only one of glycerol, which [limits this income](errata.ipynb#you2008-glycerine-yield).
#
# ## Three ideas that we use throughout
#
# <a id="intro-moisture"></a>
#
# ### Wet basis and dry basis
#
# Biomass is a mixture of dry matter and water, and there are two ways to say how wet it is.
#
# The moisture content on a [wet basis](glossary.md#term-wet-basis), $w$, is the mass of water divided by the *total* mass. On a [dry basis](glossary.md#term-dry-basis), $d$, it is the mass of water divided by the mass of *dry matter*.
#
# One kilogram of biomass holds $w$ kg of water and $1 - w$ kg of dry matter, so
#
# $$
# d = \frac{w}{1 - w}
# $$
#
# The wet basis is natural for buying and hauling, since a truck carries the total mass. The dry basis is easier for drying, because the dry matter stays the same while the water leaves.
#
# Sultana et al. dry their straw from 14 % to 10 % on a wet basis (their Section 5.3.4.2). Let us find how much water that removes from one tonne.

# %% tags=["worked"]
straw_kg = 1000
wet_in, wet_out = 0.14, 0.10  # kg of water per kg in total

dry_matter_kg = straw_kg * (1 - wet_in)  # drying does not change this
dry_in = wet_in / (1 - wet_in)  # kg of water per kg of dry matter
dry_out = wet_out / (1 - wet_out)
removed_kg = dry_matter_kg * (dry_in - dry_out)

print(f"On a dry basis, the moisture falls from {dry_in:.3f} to {dry_out:.3f}.")
print(f"The dryer removes {removed_kg:.1f} kg of water.")

# %% tags=["remove-input"]
say = prose(
    removed=f"{removed_kg:.1f}",
    guessed=f"{straw_kg * (wet_in - wet_out):.0f}",
)

# %% [markdown]
# The answer is <span data-say="removed">44.4</span> kg. Subtracting the two wet-basis percentages would give only <span data-say="guessed">40</span> kg, which is wrong because they are percentages of different totals.
#
# <a id="intro-levelised-cost"></a>
#
# ### The levelised cost
#
# A plant has two kinds of cost. Its [capital](glossary.md#term-capital) is paid once, to build it. Its running costs, such as raw materials, wages and electricity, are paid every year.
#
# The [levelised cost](glossary.md#term-levelised-cost) combines them in one number. It is the steady price per tonne at which the plant just covers its running costs, and repays its capital with interest.
#
# Think of the capital as a mortgage. It is repaid in equal instalments over the plant's life of $N$ years, at a yearly interest rate $r$, which is called the [discount rate](glossary.md#term-discount-rate). Each instalment is a share $f$ of the capital, known as the *capital recovery factor*:
#
# $$
# f = \frac{r}{1 - (1 + r)^{-N}}
# $$
#
# The factor is more than $r$, because each instalment pays the interest and also part of the debt. The longer the life, the closer it comes to $r$.
#
# If the capital is $C$ (US dollars, written USD), the running costs are $R$ (USD a year) and the output is $Q$ (tonnes a year, written t/y), then
#
# $$
# \text{levelised cost} = \frac{f C + R}{Q}
# $$
#
# We take the rate and the life from Table 4 of Sultana et al. The other three inputs are round numbers that we assume for this example. We also compare our $f$ with that from *the package*, the Python library that comes with this book, where it is called `capital_charge_rate`.

# %% tags=["worked"]
rate, life_y = 0.10, 30  # from Sultana et al.
capital_usd = 6_000_000  # assumed
running_usd_per_y = 5_000_000  # assumed
output_t_per_y = 50_000  # assumed

recovery = rate / (1 - (1 + rate) ** -life_y)
instalment_usd_per_y = recovery * capital_usd
cost_usd_per_t = (instalment_usd_per_y + running_usd_per_y) / output_t_per_y

package = Finance(discount_rate=rate, life_y=life_y).capital_charge_rate
print(f"The recovery factor is {recovery:.4f}. The package gives {package:.4f}.")
print(f"The levelised cost is {cost_usd_per_t:.1f} USD/t.")

# %% tags=["remove-input"]
say = prose(
    capital_part=f"{instalment_usd_per_y / output_t_per_y:.1f}",
    no_interest=f"{capital_usd / life_y / output_t_per_y:.1f}",
)

# %% [markdown]
# The capital adds <span data-say="capital_part">12.7</span> USD to each tonne. Spreading it evenly over the plant's life, with no interest, would add only <span data-say="no_interest">4.0</span> USD.
#
# [The straw pellet plant](straw_plant.ipynb) uses the same idea, and adds inflation and a lower output in the first years. The biodiesel paper uses a simpler relative, the [break-even price](glossary.md#term-break-even-price), at which a year's sales just cover that year's costs.
#
# <a id="intro-scale-factor"></a>
#
# ### Scale factors
#
# A machine of twice the size usually costs less than twice as much. A tank shows why: its capacity grows with its volume, but the steel in its wall grows roughly with its surface.
#
# Engineers describe this with a power law. If a machine of capacity $S_0$ costs $C_0$, then one of capacity $S$ costs
#
# $$
# C = C_0 \left( \frac{S}{S_0} \right)^n
# $$
#
# The exponent $n$ is the [scale factor](glossary.md#term-scale-factor). At $n = 1$ a larger machine saves nothing per tonne, and the smaller $n$ is, the more it saves. Our fourth publication, one page of a handbook by [Basu (2013)](references.md#basu2013), sets out this rule.
#
# Table 5 of Sultana et al. gives a cost and a scale factor for the dryer of a plant that makes 6 tonnes an hour. Let us double its size.

# %% tags=["worked"]
dryer_usd, base_t_per_h, scale_factor = 430_000, 6, 0.6  # from Sultana et al.
new_t_per_h = 12

larger_usd = dryer_usd * (new_t_per_h / base_t_per_h) ** scale_factor

package = scale_cost(dryer_usd, base_t_per_h, new_t_per_h, scale_factor)
print(f"The larger dryer costs {larger_usd:,.0f} USD.")
print(f"The package gives {package:,.0f} USD.")

# %% tags=["remove-input"]
say = prose(
    extra=f"{larger_usd / dryer_usd - 1:.0%}",
    saving=f"{1 - (larger_usd / new_t_per_h) / (dryer_usd / base_t_per_h):.0%}",
)

# %% [markdown]
# Twice the capacity costs only <span data-say="extra">52 %</span> more, so the capital per tonne falls by <span data-say="saving">24 %</span>. We return to [this rule and its limits](scale_up.ipynb), and to [finding a scale factor from the costs of several sizes](scale_factors.ipynb).
#
# Why not build one enormous plant, then? A larger plant must fetch its straw from further away, so it pays more for transport.
#
# > **Conclusion.** As a straw pellet plant grows, its capital per tonne falls and its transport per tonne rises. The best size is the one at which the levelised cost, which includes both, is lowest.
#
# ## How to read this book
#
# We call the four publications our *sources*. Each result that a source prints is one [check](glossary.md#term-check): we compute it again, and show our value beside the published one with a mark for the verdict. The next page explains [how to read the verdicts](verdicts.md).
#
# Where a source's numbers do not seem to fit together, we write a [finding](glossary.md#term-finding), which includes the best case that we can make for the authors. A finding may be a slip, a step that was not printed, a fault of our copy or our own misreading. We could look this closely only because these authors printed so much of their working. They have not confirmed our findings, and [a language model made this book](cite.md#how-made) from machine-extracted text.
#
# A chapter begins with a question and its answer. It then works out a main result in a few lines that you can redo by hand, and compares it with the package. The code for tables and figures is folded away, and you can open it if you are curious.
#
# Our own tables, figures and equations have a hyphen in their numbers. One without, such as Table 6 or Table 2.5, is a source's.
#
# You can read from the front, or choose one of these routes.
#
# - **For costs,** read [how to scale a cost](scale_up.ipynb), and then go to [biodiesel](biodiesel_costs.ipynb) or [straw pellets](straw_supply.ipynb).
# - **For the machines,** start at [the burner](burner.ipynb), and follow the biomass through the dryer, the mill and the press.
# - **For the environment,** start at [the energy that pellet plants use](plant_energy.ipynb), and read on to the ranking of fuels.
# - **For the outcome alone,** read [whether the sources' conclusions hold](conclusions.ipynb).
#
# ## Try your own
#
# This cell joins the last two ideas. It scales the capital of our example plant to another size, and finds the levelised cost. We assume that the running costs per tonne stay the same, so it leaves out the longer haul. [Run the book](run.md) to change the numbers.

# %%
my_output_t_per_y = 100_000
my_scale_factor = 0.6
my_finance = Finance(discount_rate=0.10, life_y=30)

my_capital_usd = scale_cost(
    capital_usd, output_t_per_y, my_output_t_per_y, my_scale_factor
)
my_cost_usd_per_t = (
    my_finance.capital_charge_rate * my_capital_usd / my_output_t_per_y
    + running_usd_per_y / output_t_per_y
)
print(f"Your plant's levelised cost is {my_cost_usd_per_t:.1f} USD/t.")

# %% [markdown]
# ## What to take away
#
# - A pellet plant dries, grinds and presses bulky biomass, so that it keeps well and is easier to carry and to burn.
# - A biodiesel plant reacts oil with methanol to make a diesel fuel, and sells the glycerol that is left.
# - A moisture content means little until you know whether it is on a wet or a dry basis.
# - The levelised cost adds a yearly repayment of the capital to the running costs, and divides by the output.
# - With a scale factor below 1, a larger plant needs less capital per tonne.
#
# ## Exercises
#
# **Exercise 1.** Suppose that sawdust arrives with 50 % moisture and is dried to 10 %, both on a wet basis. How much wet sawdust gives one tonne of dried sawdust, and how much water must the dryer remove?

# %% tags=["solution", "hide-cell"]
# The dry matter is the same before and after, so find it first.
solids_kg = 1000 * (1 - 0.10)
# In the wet sawdust, that dry matter is only half of the total mass.
sawdust_kg = solids_kg / (1 - 0.50)
print(f"It takes {sawdust_kg:,.0f} kg of wet sawdust.")
print(f"The dryer removes {sawdust_kg - 1000:,.0f} kg of water.")

# %% [markdown]
# **Exercise 2.** Our example plant costs 6 million USD and makes 50,000 t/y. Suppose that you build it four times as large, with a scale factor of 0.6 and the same rate and life. By how much can the cost of transport rise, per tonne of pellets, before it cancels the saving in capital?

# %% tags=["solution", "hide-cell"]
# The capital's part of the levelised cost is f C / Q.
small_usd_per_t = recovery * 6_000_000 / 50_000
# C grows by a factor of 4 ** 0.6, and Q by a factor of 4.
large_usd_per_t = small_usd_per_t * 4**0.6 / 4
print(f"Transport can rise by {small_usd_per_t - large_usd_per_t:.1f} USD/t.")
