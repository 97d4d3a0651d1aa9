# %% [markdown]
# # Design your own pellet plant
#
# What would a pellet plant cost at your site today, and would it pay?
#
# A [pellet](glossary.md#term-pellet) is a small, dense cylinder of fuel. A plant makes it by drying, grinding and pressing a raw material, or *feedstock*, such as straw or sawdust.
#
# [Sultana et al. (2010)](references.md#sultana2010), "the paper", estimate the cost of a straw pellet plant, but price the drying only for straw at 14 % moisture, and count no emissions. [Mani (2005)](references.md#mani2005), "the thesis", models the dryer, the grinder and the emissions, and prices a wood plant. This chapter joins the two, and brings them to your currency and year.
#
# We work through three sites at prices of 2024. We estimate that a tonne of bagged pellets costs <span data-say="alberta">205</span> Canadian dollars (CAD) from Alberta straw, <span data-say="denmark">227</span> EUR from Danish straw and <span data-say="sawmill">208</span> USD at a US sawmill.
#
# These are first estimates, for deciding whether to ask for quotes. By the [announced costs](outside_evidence.ipynb#outside-evidence) of other projects, the investment could be up to <span data-say="worst_straw">1.9</span> times ours for straw, and <span data-say="worst_wood">4.9</span> times for the sawmill.

# %% tags=["hide-input"]
from dataclasses import replace

import numpy as np
import pandas as pd

from biofuelbook import plots
from biofuelbook.display import prose, show_table
from biofuelbook.studies import outside
from biofuelbook.studies.joined import Site, design, grid_sources, rank_fuels

# %% [markdown]
# ## Three sites
#
# A `Site` holds what you know about a place. No statistics describe any of these three in full, so each is an illustration. Every input is marked as cited or assumed, and [their origins](#own-plant-sources) are listed at the end. What a site leaves out is taken from the paper or the thesis.
#
# Three rules keep the units straight. Money is in the site's `currency`, unless the name of the input or result says `usd`. A tonne of pellets is a *dry* tonne, without its water, unless the name says `sold`. Moisture is on a [wet basis](glossary.md#term-wet-basis), which means that it is a share of the wet mass.
#
# All three sites share these terms. The [discount rate](glossary.md#term-discount-rate) is the yearly return that the owners ask for their money.

# %%
terms = {
    "cost_year": 2024,
    "discount_rate": 0.10,  # cited: the paper
    "inflation": 0.02,  # cited: the paper
    "life_y": 20,  # assumed: between the thesis' 10 and the paper's 30
    "buildings_share": 0.3,  # assumed: land and buildings, over installed equipment
    "staff": "scaled",  # assumed: the crew grows with the plant
}

# %% [markdown]
# ### Wheat straw in Alberta
#
# This is the paper's own region, in Canadian dollars. Straw is thinly spread, and gas is cheap. The harvest of straw follows from that of grain, less what the soil and livestock need. The *grid mix* gives the share of the electricity that comes from each kind of power plant.

# %%
alberta = Site(
    feedstock="Wheat straw",
    moisture=0.14,  # cited: the paper; a share of the wet mass
    grain_t_per_ha=3.10,  # cited: Alberta's crop report
    straw_to_grain=1.1,  # cited: the paper
    cropped_share=0.3,  # cited: the paper; land around that sells straw
    soil_t_per_ha=0.75,  # cited: the paper; straw left on the field
    livestock_t_per_ha=0.66,  # cited: the paper
    currency="CAD",
    feedstock_price_per_dry_t=82,  # cited: Government of Alberta
    haul_price_per_t_km=0.44,  # cited: the paper's, raised by consumer prices
    electricity_price_per_kwh=0.11,  # assumed, with delivery
    fuel_price_per_gj={"Natural gas": 4},  # assumed, with delivery
    wage_per_h=48,  # assumed, with benefits
    price_per_sold_t=230,  # assumed
    grid_mix={  # cited: Electricity Maps
        "Gas": 0.747, "Wind": 0.144, "Coal": 0.035,
        "Solar": 0.032, "Biomass": 0.023, "Hydro": 0.019,
    },
    **terms,
)

# %% [markdown]
# ### Wheat straw in Denmark
#
# Yields are high here, but heating plants already compete for the straw. We give no price for any fuel, so the plant burns some of its own straw, for its dryer and for the steam that softens the straw before pressing.

# %%
denmark = Site(
    feedstock="Wheat straw",
    moisture=0.14,  # assumed
    grain_t_per_ha=7.8,  # cited: Statistics Denmark
    straw_to_grain=0.65,  # assumed, from Denmark's harvest of 1996
    cropped_share=0.1,  # assumed
    soil_t_per_ha=1.5,  # assumed
    livestock_t_per_ha=1.0,  # assumed
    currency="EUR",
    feedstock_price_per_dry_t=116,  # assumed, within north German prices of 2021
    haul_price_per_t_km=0.31,  # assumed: 1.85 EUR/km, 12 t, and an empty return
    electricity_price_per_kwh=0.13,  # assumed, within the EU's business prices
    wage_per_h=50.1,  # cited: Eurostat, with employers' contributions
    price_per_sold_t=220,  # assumed: German wood pellets fetched about 255
    grid_mix={  # cited: Ember
        "Wind": 0.577, "Biomass": 0.201, "Solar": 0.134, "Oil": 0.037,
        "Coal": 0.027, "Gas": 0.024, "Hydro": 0.001,
    },
    **terms,
)

# %% [markdown]
# ### A sawmill in the United States
#
# Sawmill residue needs no fields. The plant stands beside the mill, whose output limits its size. Half of the residue is water, and the plant burns part of it to dry the rest. Its vehicles are those of the thesis' plant: a front-end loader, a forklift and a truck. Two of its prices are from the US Energy Information Administration (EIA).

# %%
sawmill = Site(
    feedstock="Sawmill residue",
    moisture=0.50,  # assumed
    supply_dry_t_per_y=80_000,  # assumed
    burner_efficiency={"Own feedstock": 0.75},  # assumed; the thesis has 0.6
    currency="USD",
    feedstock_price_per_dry_t=79,  # cited: Pellet Fuels Institute, at our moisture
    electricity_price_per_kwh=0.081,  # cited: EIA
    wage_per_h=31,  # assumed, with benefits
    price_per_sold_t=243,  # cited: EIA, sales within the country
    grid_mix={  # cited: Ember, with "other renewables" as geothermal
        "Gas": 0.400, "Nuclear": 0.174, "Coal": 0.163,
        "Wind": 0.103, "Solar": 0.086, "Hydro": 0.053,
        "Biomass": 0.010, "Oil": 0.007, "Geothermal": 0.004,
    },
    **terms,
)

# %% [markdown]
# ## Three plants
#
# `design` finds the size at which a tonne costs least. That cost is a [levelised cost](glossary.md#term-levelised-cost): it is the first year's selling price at which the plant earns exactly its discount rate.
#
# The first table describes the three plants. A tonne as sold holds some water, so a plant sells more tonnes than its dry size. The sawmill's size is "on a limit" because the plant takes all the residue. The row "Climate" counts greenhouse gases as carbon dioxide equivalents (CO₂e), and later sections explain it and the cautions.

# %%
sites = {"Alberta": alberta, "Denmark": denmark, "Sawmill": sawmill}
plants = {name: design(site) for name, site in sites.items()}

# %% tags=["hide-input"]
results = pd.DataFrame({name: p.summary()["Our estimate"] for name, p in plants.items()})
show_table(
    pd.concat([results.loc["Dryer fuel":"Staff"], results.loc["Climate, dry":]]),
    "Our estimates of the best plant at each site.",
)

# %% [markdown]
# The second table gives their costs. A tonne as sold costs less than a dry tonne, because of its water. The cost per gigajoule (GJ) uses the higher [heating value](glossary.md#term-heating-value), which is all the heat that burning releases. The two ranges are [explained below](#own-plant-ranges).

# %% tags=["hide-input"]
show_table(
    results.loc["Investment":"Cost per GJ of pellets"],
    "Our estimates of the costs, in each site's currency of 2024.",
)

# %% [markdown]
# Does each plant pay? The [net present value](glossary.md#term-npv) (NPV) is what the plant earns beyond the discount rate over its life, valued at the end of construction. The [internal rate of return](glossary.md#term-irr) (IRR) is the discount rate at which the NPV would be zero. Both are before income tax.
#
# A plant pays if its IRR exceeds the discount rate of 10 %. The last row gives the IRR at the top of the range of investment, with the running costs unchanged.

# %% tags=["hide-input"]
show_table(
    results.loc["Selling price":"Return at the highest investment"],
    "Our estimates of the return at each site.",
)

# %% tags=["remove-input"]
ab, dk, us = plants.values()
say = prose(
    bare=f"{dk.investment_range[1] / outside.ratio_range('Pellet plant capital')[1] / 1e6:.1f}",
    ratios="{:.2f} to {:.2f}".format(*outside.ratio_range("Pellet plant capital")),
    dk_range="{:.1f} to {:.1f}".format(*np.divide(dk.investment_range, 1e6)),
    dk_investment=f"{dk.investment / 1e6:.1f}",
    alberta=f"{ab.cost_per_sold_t:.0f}",
    denmark=f"{dk.cost_per_sold_t:.0f}",
    sawmill=f"{us.cost_per_sold_t:.0f}",
    worst_straw=f"{max(p.investment_range[1] / p.investment for p in (ab, dk)):.1f}",
    worst_wood=f"{us.investment_range[1] / us.investment:.1f}",
    straw_share=f"{dk.costs_per_sold_t['Feedstock'] / dk.cost_per_sold_t:.0%}",
    burnt=f"{us.plant.burnt_t_per_t / us.plant.straw_t_per_t:.0%}",
)

# %% [markdown]
# At our estimate of the investment, the plants in Alberta and at the sawmill pay, and the Danish one does not. At the highest investment only Alberta's pays, and barely.
#
# The feedstock is the largest cost at every site. In Denmark it is <span data-say="straw_share">50 %</span> of the whole, so the price of straw decides whether that plant pays. The sawmill's plant burns <span data-say="burnt">25 %</span> of the wood that it buys.
#
# A larger straw plant spreads its crew and machines over more tonnes, but hauls its straw further. The two effects nearly cancel over a wide range, so the exact size matters little. The sawmill has no such haul, and its best plant simply takes all the residue.

# %% tags=["hide-input"]
figure, (left, right) = plots.subplots(1, 2, height_in=3.6)
for (name, p), style in zip(plants.items(), ("-", "--", "-."), strict=True):
    largest = 500_000 if sites[name].is_crop else p.capacity_t_per_y
    sizes = np.linspace(10_000, largest, 491)
    left.plot(sizes / 1000, p.plant.cost_usd_per_t(sizes), style, label=name)
    left.plot(p.capacity_t_per_y / 1000, p.cost_usd_per_t, "o", color="black")
left.set(xlabel="Capacity (thousand dry t/y)", ylabel="Cost (USD per dry t)")
shares = pd.DataFrame(
    {name: 100 * p.costs_per_sold_t / p.cost_per_sold_t for name, p in plants.items()}
)
shares = shares.fillna(0).sort_values("Alberta")
for place, name in enumerate(shares):
    heights = np.arange(len(shares)) + 0.27 * (1 - place)
    right.barh(heights, shares[name], 0.27, label=name)
right.set_yticks(range(len(shares)), shares.index)
right.set(xlabel="Share of the cost (%)")
right.grid(axis="y", visible=False)
left.legend(loc="upper right")
right.legend(loc="lower right")
plots.show_figure(
    figure,
    "Estimated cost against size, in USD of 2024, with a dot at the best size; "
    "and the parts of the cost at that size.",
    alt="The cost of both straw plants falls steeply at first and is then nearly flat. "
    "The sawmill's falls until its supply runs out. Feedstock is the largest part at all three.",
)

# %% [markdown]
# ### Read the cautions
#
# A *caution* tells you that a size lies on a limit, that an input looks unlikely, that the design lacks something, or that a model is outside its range. The cell below prints the sawmill's.
#
# In the fourth, SOx and NOx are oxides of sulphur and nitrogen, VOC stands for volatile organic compounds, and PM for dust. The fifth says that too little gas flows through the first pass (section) of the drum for one *correlation*, an equation fitted to measurements. The thesis' own plant also runs a little outside that range.

# %%
for caution in plants["Sawmill"].cautions:
    print(f"- {caution}\n")

# %% [markdown]
# <a id="own-plant-ranges"></a>
#
# ### Where the ranges come from
#
# The chapter on [outside evidence](outside_evidence.ipynb#outside-evidence) divides published figures by our predictions for the same plants. Those figures are announced costs, not the accounts of finished plants, and they lie above what our models give.
#
# Those ratios set whole projects against equipment alone, so they already allow for buildings. For the range of investment we therefore multiply only our equipment and vehicles by the lowest and the highest ratio. If need be, we widen the range to hold our own estimate.
#
# In Denmark, the equipment costs <span data-say="bare">27.3</span> million EUR, and the ratios of <span data-say="ratios">1.16 to 2.52</span> turn that into <span data-say="dk_range">31.7 to 68.8</span> million. Our own estimate, with its buildings, is <span data-say="dk_investment">35.5</span> million. That is why the range starts below our estimate, and why its top is a smaller multiple of our estimate than the highest ratio.
#
# Published costs per tonne, on the other hand, lie below ours. The low end of the cost applies the lowest such ratio to everything but the feedstock and its haul, whose prices are your own. That end leans optimistic: it rests on a Philippine case that low wages probably explain, and your own wage is already in the estimate.
#
# The high end of the cost pays for the highest investment. Both ranges rest on a few cases, so they are not confidence intervals, and they leave out any error in your prices.
#
# ## The return, step by step
#
# Take the Danish plant. As in the paper, it is built over three years, which take 20, 35 and 45 % of the investment. The earlier payments are carried forward to the end of construction at the discount rate of 10 %.
#
# The plant then runs at 70 % and 80 % of its rated output in its first two years, and at 85 % afterwards. Our size is the output at 85 %, so the first year makes 0.70/0.85 of it and the second 0.80/0.85. Feedstock, transport, energy and consumables (supplies such as bags) are paid by the tonne, and the other running costs by the year.
#
# We take the design's costs as given, and work out its NPV. Its costs per tonne include a *start-up penalty*, because the first two years spread the yearly costs over fewer tonnes. We divide that out, since our sum counts those years itself.
#
# Each year's *cash flow* is its sales less its running costs. We raise it with inflation, and divide it by 1.10 for each year that the owners must wait for it.

# %% tags=["worked"]
price_eur_per_t = 220  # of pellets as sold
rate, inflation, life_y = 0.10, 0.02, 20

# The design's output and running costs, in EUR.
plant = plants["Denmark"]
parts, tonnes = plant.costs_per_sold_t, plant.sold_t_per_y
by_tonne = parts[["Feedstock", "Transport", "Energy", "Consumables"]].sum()
by_year = parts[["Staff", "Maintenance", "Tax and insurance"]].sum() * tonnes
# A levelised yearly cost includes a penalty for the slow start. We take it out.
by_year /= plant.plant.finance.start_up_penalty

# The three payments for building, carried forward to the end of construction.
npv = -plant.investment * (0.20 * (1 + rate) ** 2 + 0.35 * (1 + rate) + 0.45)
for year in range(1, life_y + 1):
    output = tonnes * {1: 0.70 / 0.85, 2: 0.80 / 0.85}.get(year, 1)
    cash = output * (price_eur_per_t - by_tonne) - by_year
    npv += cash * (1 + inflation) ** (year - 1) / (1 + rate) ** year

print(f"Output: {tonnes:,.0f} t/y. Investment: {plant.investment:,.0f} EUR.")
print(f"Running costs: {by_tonne:.2f} EUR/t, plus {by_year:,.0f} EUR a year.")
print(f"NPV by arithmetic:    {npv / 1e6:.2f} million EUR")
print(f"NPV from the package: {plant.npv() / 1e6:.2f} million EUR")

# %% tags=["remove-input"]
say = prose(
    running=f"{by_tonne + by_year / tonnes:.0f}",
    full_cash=f"{(tonnes * (price_eur_per_t - by_tonne) - by_year) / 1e6:.1f}",
)

# %% [markdown]
# The two agree. The NPV is negative because the assumed price is below the levelised cost, so this plant earns less than its owners ask.
#
# At full output, the running costs of both kinds come to <span data-say="running">208</span> EUR/t, which leaves <span data-say="full_cash">2.6</span> million EUR a year before inflation. That is a small difference between two large numbers, so the return moves quickly with the selling price. At a price below the running costs there is no rate of return at all. In the table, find the price at which the NPV changes sign.

# %% tags=["hide-input"]
rows = {}
for price in (160, 200, 220, 240, 255):
    earns = plant.cash_flows(price).max() > 0
    rows[str(price)] = {
        "NPV (million EUR)": plant.npv(price) / 1e6,
        "IRR (%)": 100 * plant.irr(price) if earns else "none",
    }
show_table(
    pd.DataFrame(rows).T.rename_axis("Price (EUR per sold t)"),
    "The estimated return of the Danish plant at five selling prices.",
    ".1f",
)

# %% [markdown]
# > **Conclusion.** The feedstock is the largest cost at all three sites, and a small change in the selling price can decide whether a plant pays. Get local prices for both before you refine the size.
#
# ## A farm plant
#
# You may already know the size that you want. Take a farm in Alberta that makes 5000 dry tonnes a year. You can keep the paper's crew, let the crew follow the size as in the [wood plant](wood_pellet_plant.ipynb), or count your own people. The table shows how much the crew alone changes the cost.

# %%
crews = {"The paper's crew": "fixed", "Scaled": "scaled", "Four people": 4}
farms = {
    name: design(replace(alberta, staff=staff), capacity_t_per_y=5000)
    for name, staff in crews.items()
}

# %% tags=["hide-input"]
show_table(
    pd.DataFrame({name: f.summary()["Our estimate"] for name, f in farms.items()}).loc[
        ["Staff", "Investment", "Cost, as sold", "Internal rate of return"]
    ],
    "Our estimate for 5000 dry t/y in Alberta, with three crews.",
)

# %% [markdown]
# The farm cannot carry the paper's crew, and at Alberta's prices it loses money even with four people. Four are also too few to keep one person on duty day and night, and a plant this small is below the sizes for which we trust the prices of its machines. Its design carries a caution for each.
#
# ## Emissions
#
# We count the emissions from the roadside or the sawmill to the plant's gate. Carbon dioxide from burning wood or straw counts as zero. The climate impact is in carbon dioxide equivalents (CO₂e), which weigh each gas by its [warming potential](glossary.md#term-warming-potential) over 100 years, according to [IPCC (2021)](references.md#ipcc2021). The thesis has older weights and also counts nitrogen oxides (NOx); `design(site, warming="thesis")` uses those.
#
# Acid rain is likewise in sulphur dioxide equivalents (SO₂e). As you compare the sites, remember that their grids and their dryer fuels differ.

# %% tags=["hide-input"]
rows = {
    name: {
        "Dryer fuel (GJ)": p.dryer_gj_per_t,
        "Electricity (kWh)": p.plant.electricity_kwh_per_t,
        "Climate (kg CO₂e)": p.impacts["Climate"],
        "Climate, thesis' weights (kg CO₂e)": design(sites[name], warming="thesis").impacts["Climate"],
        "Acid rain (kg SO₂e)": p.impacts["Acid rain"],
        "Dust (kg)": p.inventory.total["PM"],
    }
    for name, p in plants.items()
}
show_table(
    pd.DataFrame(rows),
    "Estimated energy and emissions for a dry tonne of pellets.",
    dict(zip(rows["Alberta"], (".2f", ".0f", ".0f", ".0f", ".2f", ".1f"), strict=True)),
)

# %% [markdown]
# The sawmill burns by far the most fuel, because its feedstock is so wet. Yet Alberta has the largest climate impact with today's weights, since it burns gas and most of its electricity comes from gas.
#
# ### The emissions of electricity
#
# The next table gives the factors behind each grid. An [emission factor](glossary.md#term-emission-factor) is the mass of a pollutant for each unit of an activity, here a kilowatt-hour generated. The factors for electricity do not all have the same scope. Those for climate cover a power plant's whole life, from mine to demolition. They are from [Schlömer et al. (2014)](references.md#schlomer2014), and for oil from [Moomaw et al. (2011)](references.md#moomaw2011).
#
# Sulphur oxides (SOx) and NOx from coal, gas and oil are US means at the stack alone, from the [US Environmental Protection Agency (2018)](references.md#epa2018). The rest, with volatile organic compounds (VOC) and dust (PM), are the middles of the thesis' life-cycle ranges.
#
# A dash means that we could cite no factor. Building a wind farm does emit these pollutants, so a grid with such power plants has more acid rain than we show, and its design carries a caution.

# %% tags=["hide-input"]
show_table(
    1000 * grid_sources().T.rename(columns={"CO2": "CO₂e"}),
    "Emissions of power plants, in g/kWh.",
    dict.fromkeys(grid_sources().index, ".3f") | {"CO₂e": ".0f"},
)

# %% [markdown]
# ## Which fuel, and how wet?
#
# Offer the sawmill's plant gas and coal as well, at assumed prices, and fix its size at 50,000 dry t/y. The fuels are then [ranked](fuel_ranking.ipynb) as in the thesis, with energy, environment, cost and quality counting alike. Each gets a [net flow](glossary.md#term-net-flow), a score from −1 to 1 in which higher is better. The thesis' criteria favour gas for its low energy use and its high quality as a fuel, so look at the columns as well as the order.

# %%
offered = replace(sawmill, fuel_price_per_gj={"Natural gas": 6, "Coal": 4})
designs = {f: design(offered, f, capacity_t_per_y=50_000) for f in offered.fuels}
ranked = rank_fuels(designs).table

# %% tags=["hide-input"]
rows = {
    name: {
        "Net flow": ranked.at[name, "Net"],
        "Cost (USD/t)": designs[name].cost_per_dry_t,
        "Dryer fuel (GJ/t)": designs[name].dryer_gj_per_t,
        "Climate (kg CO₂e/t)": designs[name].impacts["Climate"],
    }
    for name in ranked.index
}
show_table(
    pd.DataFrame(rows).T,
    "The sawmill's dryer fuels, best first, estimated for a dry tonne of pellets.",
    dict(zip(rows["Coal"], (".2f", ".0f", ".2f", ".0f"), strict=True)),
)

# %% [markdown]
# The plant's own wood has by far the lowest climate impact, and still ranks last. Climate is only a part of one of the four groups of criteria, and wet wood takes the most fuel and costs the most.
#
# The figure shows what happens as the residue gets wetter. More water takes more fuel, a larger dryer, and more tonnes to move. A feedstock at 10 % moisture or less needs no dryer at all.

# %% tags=["hide-input"]
moistures = np.linspace(0.10, 0.60, 6)
figure, (left, right) = plots.subplots(1, 2, height_in=3.3)
for name in designs:
    style = plots.STYLES[{"Natural gas": "Gas", "Coal": "Coal"}.get(name, "Wet sawdust")]
    found = [
        design(replace(offered, moisture=m), name, capacity_t_per_y=50_000)
        for m in moistures
    ]
    left.plot(100 * moistures, [d.cost_per_dry_t for d in found], **style, label=name)
    right.plot(100 * moistures, [d.impacts["Climate"] for d in found], **style)
left.set(xlabel="Moisture (% of wet mass)", ylabel="Cost (USD per dry t)")
right.set(xlabel="Moisture (% of wet mass)", ylabel="Climate (kg CO₂e per dry t)")
figure.legend(loc="outside upper center", ncols=3)
plots.show_figure(
    figure,
    "Estimated cost and climate impact against the moisture of sawmill residue, at 50,000 dry t/y.",
    alt="Cost rises with moisture for all three fuels. The climate impact rises fastest "
    "with coal, and little when the plant burns its own wood.",
)

# %% [markdown]
# ## How the parts are joined
#
# Each step of a design uses a model from an earlier chapter. The last column says what we had to assume to make them fit together.
#
# Table: How the parts of the design are joined.
#
# | Step | Model | What we assume |
# |---|---|---|
# | Crop and haul | [Straw supply](straw_supply.ipynb) | Moisture adds weight, not dry matter. Feedstock that is burnt is bought and hauled too. |
# | Drying to 10 % | [Burner](burner.ipynb) and [dryer](dryer_design.ipynb) | The thesis' sawdust drum, at 255 °C, fed as fast as it can dry. Each crop's chemical make-up as a fuel is from [Ghugare et al. (2013)](references.md#ghugare2013). |
# | Grinding a crop | [Measured energy](grinding.ipynb) | Each of the thesis' four crops has its own grinding energy. Another crop or screen takes the nearest measured one, with a caution. |
# | A crop's plant | [The plant from the paper's printed inputs](straw_plant.ipynb) | Electricity grows with output. A solid fuel adds the thesis' burner and bin. |
# | A sawmill's plant | [The wood plant](wood_pellet_plant.ipynb) | The thesis has no land, upkeep, insurance, dies or bags, so we add them at the paper's rates, and use the paper's finance. The paper prints no rate for land and buildings; the default is [fitted to its results](straw_reconstruction.ipynb). |
# | Year | [Cost index](scale_up.ipynb) | Equipment follows the Chemical Engineering Plant Cost Index, and after 2023 the index of [Haider (2026)](references.md#haider2026). Wages and supplies follow US consumer prices. |
# | Currency | Yearly means of the European Central Bank's rates | Costs are raised in USD, and then converted at the rate of the cost year. |
# | Emissions | [Corrected factors](emissions.ipynb) | Straw gives the dust of wood, but none of its terpenes, the vapours of wood resin. |
#
# ## Limits
#
# **Machines, bags and loading have North American prices.** Converting them does not make them local, and a plant in India may cost far less. There is no [working capital](glossary.md#term-working-capital) (money tied up in stocks), income tax or subsidy, and nothing is replaced during the plant's life.
#
# **A crop is dried as if it were sawdust**, since neither source measured how straw dries. The price of a crop's dryer does not grow with the moisture.
#
# **The supply is that of a mean year.** After a poor harvest, the plant must haul further or run below its capacity.
#
# **Farming and forestry are left out of the emissions**, including baling and the fertiliser that replaces the straw's nutrients.

# %% [markdown]
# ## Try your own
#
# Change this cell and run it. The values are an assumed site for corn [stover](glossary.md#term-stover), the stalks and leaves of maize. [The reference](api.md#biofuelbook.studies.joined.Site) lists every field.
#
# A value that looks like a slip of units, such as a yearly wage or a price per MWh, gets a warning and a caution that list the units it may be in. **A slip that stays within the usual range is not caught**, such as a low gas price per MWh, a low daily wage, or one price left in another currency. A return above 35 % gets a caution, but a smaller error passes in silence.

# %%
site = Site(
    feedstock="Corn stover",  # or another crop, or "Sawmill residue"
    moisture=0.20,
    grain_t_per_ha=11,
    straw_to_grain=1.0,
    cropped_share=0.1,
    soil_t_per_ha=5,
    livestock_t_per_ha=0.5,
    screen_mm=6.4,  # of the hammer mill
    currency="USD",  # for one that is not built in, add exchange_rate_per_usd
    cost_year=2025,  # for a year after 2026, add cost_index
    feedstock_price_per_dry_t=70,
    haul_price_per_t_km=0.30,
    electricity_price_per_kwh=0.08,
    fuel_price_per_gj={"Natural gas": 6},
    wage_per_h=32,
    staff=25,  # full-time posts, or "scaled"
    discount_rate=0.08,
    life_y=20,
    buildings_share=0.3,
    price_per_sold_t=180,
    grid_mix={"Wind": 0.6, "Coal": 0.25, "Gas": 0.15},
)
# The fuel may be "Corn stover" too. Leave the size out to search for the best one.
mine = design(site, "Natural gas", capacity_t_per_y=60_000)

# %% tags=["hide-input"]
show_table(mine.summary(), "Your plant.")
for caution in mine.cautions:
    print(f"- {caution}\n")

# %% [markdown]
# ## What to take away
#
# - A first estimate needs only a few facts about a site: its feedstock, prices, wages and grid.
# - The feedstock is the largest cost at all three sites.
# - A large straw plant's exact size matters little, but a farm plant struggles to pay its crew.
# - Wet feedstock costs more to use, and the dryer's fuel decides how much it adds to the climate impact.
# - The real investment may be far above ours, so read the ranges and cautions, and then ask for quotes.
#
# ## Exercises

# %% [markdown]
# **Exercise 1.** Hold the Danish plant's size, and make its straw 10 EUR cheaper for a dry tonne. How far does the cost of a sold tonne fall, and does the plant then pay? Guess first: the plant burns and loses some straw, but its pellets hold some water.

# %% tags=["solution", "hide-cell"]
# Change one field of the site, and design it again at the same size.
price = denmark.feedstock_price_per_dry_t - 10
before = plants["Denmark"]
after = design(
    replace(denmark, feedstock_price_per_dry_t=price),
    capacity_t_per_y=before.capacity_t_per_y,
)

# The plant pays if its NPV is positive.
saving = before.cost_per_sold_t - after.cost_per_sold_t
print(
    f"The cost falls by {saving:.1f} EUR a sold tonne, "
    f"and the NPV becomes {after.npv() / 1e6:.1f} million EUR."
)

# %% [markdown]
# <a id="own-plant-sources"></a>
#
# ## Where the sites' inputs come from
#
# We saw most of these in summaries or news reports, and not in the original tables.
#
# Table: Where the cited inputs come from.
#
# | Input | Origin |
# |---|---|
# | Alberta's grain | Alberta Agriculture's five-year mean of 46.1 bushels an acre, as reported by SaskAgToday on 1 August 2023 |
# | Alberta's straw | Government of Alberta, "The value of straw" (undated): 32 CAD for a bale of 1000 lb. It is the cost of nutrients and baling, not a market price |
# | Alberta's grid | Electricity Maps, for 2024. We split its unknown share evenly between coal and gas |
# | Danish grain | Statistics Denmark's ten-year normal for winter wheat, as reported by Nordics Today |
# | Danish wages | Eurostat's hourly labour costs of 2024, for the whole economy |
# | Danish and US grids | Generation in 2025, from Ember and the Energy Institute, as tabulated in codecarbon 3.3.3 |
# | US residue | Pellet Fuels Institute, *Pellet Wire*, 26 November 2025: about 36 USD a ton in 2024, which we take as a wet short ton |
# | US electricity | The Energy Information Administration's (EIA) industrial price of 2023, as cited by Statista |
# | US pellets | EIA, *Monthly Densified Biomass Fuel Report*, for April 2024: 220.21 USD a ton, which we take as a short ton |
