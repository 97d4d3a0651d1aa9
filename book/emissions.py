# %% [markdown]
# # Emissions and their impacts
#
# What does a wood [pellet](glossary.md#term-pellet) plant release to the air, and how much harm does that do?
#
# The thesis of [Mani (2005)](references.md#mani2005) answers for [seven plants](plant_energy.ipynb). Five of them dry wet sawdust, and are named after the dryer's fuel: pellets, wet sawdust, dry sawdust, coal or gas. The sixth has no dryer. The seventh resembles a real plant in Princeton, British Columbia, and dries half of its raw material.
#
# It finds that the coal-fired plant has "the highest environmental and health impacts". By our sums from its tables, coal is the worst fuel for the climate, for acid rain and for toxicity. That result stands after the eight changes that we make to its numbers. However, the part about toxicity depends on [a number for benzene](errata.ipynb#mani2005-gas-benzene) that has two different values in our copy of the thesis. With the larger one, gas is the most toxic.
#
# Behind the result is an [inventory](glossary.md#term-inventory), a table of each pollutant that a plant emits for a tonne of pellets. It has <span data-say="values">93</span> values above zero, and we can match <span data-say="matched">88</span>. But we needed <span data-say="fitted">40</span> of those to work out numbers that the thesis does not print, so their agreement proves nothing.

# %% tags=["hide-input"]
import pandas as pd

from biofuelbook import ledger, plots
from biofuelbook.display import prose, show_table
from biofuelbook.studies import mani2005

inputs = mani2005.INPUTS
FORMULAS = {"CO2": "CO₂", "SOx": "SOₓ", "NOx": "NOₓ", "CH4": "CH₄", "NH3": "NH₃", "N2O": "N₂O"}


def in_handy_units(kg):
    """Put the minor pollutants in grams, so that no number needs an exponent."""
    major = kg.index.isin(["CO2", "CO", "SOx", "NOx", "Terpene", "PM"])
    table = kg.mul([1 if is_major else 1000 for is_major in major], axis="index")
    table.index = [
        f"{FORMULAS.get(name, name)} ({'kg' if is_major else 'g'})"
        for name, is_major in zip(kg.index, major, strict=True)
    ]
    return table


# %% tags=["remove-input"]
cells = [c for c in ledger.checks("mani2005-table-5-6") if float(c.published)]
missed = [c for c in cells if c.verdict == "differs"]
four_tables = [c for n in "6789" for c in ledger.checks(f"mani2005-table-5-{n}")]
agreeing = [c for c in four_tables if c.verdict.agrees]
dry = mani2005.inventory("Dry sawdust", "fitted")
per_dry_kg = mani2005.INPUTS.inferred("emission_sawdust_benzene")
dry_share = 1 - mani2005.INPUTS.values("assessment")["dried_moisture_percent"] / 100
as_if_wet = dry.with_factors("Flue gas", {"Benzene": per_dry_kg * dry_share}).total["Benzene"]

say = prose(
    flue_nox=f"{mani2005.inventory('Coal', 'printed').by_source.at['NOx', 'Flue gas']:.1f}",
    implied=f"{1000 * 0.1940 * 0.514 / 5.29:.1f}",
    values=f"{len(cells)}",
    matched=f"{sum(c.verdict.agrees for c in cells)}",
    missed=f"{len(missed)}",
    near=f"{sum(abs(c.computed / float(c.published) - 1) < 0.02 for c in missed)}",
    fitted=f"{sum(c.verdict == 'fitted' for c in cells)}",
    benzene=f"{1e6 * as_if_wet:.0f}",
    agreeing=f"{len(agreeing)}",
    independent=f"{sum(c.independent for c in agreeing)}",
)

# %% [markdown]
# ## Activities times factors
#
# An inventory like this one is calculated, not measured. We list what the plant does, such as burning coal or using electricity, and call each of these an *activity*.
#
# Each activity has an [emission factor](glossary.md#term-emission-factor) for each pollutant: the mass released for one unit of the activity. Multiplying and adding gives the emission $E_p$ of pollutant $p$, in kg for a tonne of pellets:
#
# $$
# E_p = \sum_s f_{ps}\,A_s
# $$
#
# Here $A_s$ is the amount of activity $s$ for a tonne of pellets, in kg, kWh or litres. The factor $f_{ps}$ is in kg of pollutant for each of those units.
#
# ### One line of the inventory, by hand
#
# Let us find the sulphur oxides (SOₓ) of the coal-fired plant. Most leave in the [flue gas](glossary.md#term-flue-gas), the gas from the burner. Sulphur burns to SO₂, and 32 g of sulphur give 64 g of it.
#
# We let all of the coal's sulphur burn, because that rule matches the thesis' tables.
#
# Three more activities add a little: mining the coal, producing the diesel and generating the electricity. Their factors are in the thesis' Appendix IV. The electricity comes 90 % from hydro power and 10 % from gas, and the appendix gives a range for each kind of station, whose middle we take.

# %% tags=["worked"]
coal_kg, electricity_kwh, diesel_l = 97, 112.17, 5.29  # per tonne; Table 5.5
sulphur_share = 0.016  # of the coal's mass; Table 2.1
mining_g_per_kg, diesel_g_per_l = 0.15, 4.58  # Table IV.1
hydro_mg_per_kwh, gas_mg_per_kwh = (5 + 60) / 2, (4 + 15_000) / 2  # Table IV.2
grid_mg_per_kwh = 0.9 * hydro_mg_per_kwh + 0.1 * gas_mg_per_kwh

sox_kg = {
    "Burning coal": coal_kg * sulphur_share * 64 / 32,
    "Mining coal": coal_kg * mining_g_per_kg / 1e3,
    "Electricity": electricity_kwh * grid_mg_per_kwh / 1e6,
    "Diesel": diesel_l * diesel_g_per_l / 1e3,
}
for activity, kg in sox_kg.items():
    print(f"{activity:<13}{kg:.3f} kg/t")

package_kg = mani2005.inventory("Coal", "corrected").total["SOx"]
print(f"By hand: {sum(sox_kg.values()):.3f} kg/t. The package: {package_kg:.3f}.")

# %% tags=["remove-input"]
say = prose(
    sox=f"{sum(sox_kg.values()):.2f}",
    sox_share=f"{sox_kg['Burning coal'] / sum(sox_kg.values()):.0%}",
)

# %% [markdown]
# The plant emits <span data-say="sox">3.23</span> kg of sulphur oxides for a tonne of pellets, and <span data-say="sox_share">96 %</span> of that comes from its own burner. The thesis prints 3.24 kg, because it adds a small line for the vehicles' exhaust. We suspect that the factor for diesel [already includes that exhaust](errata.ipynb#mani2005-diesel-exhaust).
#
# ### The other pollutants
#
# The inventory has thirteen more lines, and each is worked in the same way. The less familiar pollutants are these:
#
# - CO is carbon monoxide, and CH₄ is methane.
# - NOₓ stands for the nitrogen oxides that form in a flame, and N₂O is nitrous oxide.
# - NH₃ is ammonia, and HCl and HF are hydrogen chloride and hydrogen fluoride.
# - Terpene is the fragrant vapour that wood gives off as it dries.
# - VOC stands for other volatile organic compounds, and PM for particulate matter, or dust.
# - Benzene and formaldehyde are toxic organic vapours, which are listed on their own.
#
# The table repeats the sum for every pollutant of the coal-fired plant, with a column for each activity. "Diesel use" is the vehicles' exhaust, "Fuel production" is the mining, and "Dryer" is what the wood itself gives off.
#
# It uses only the factors that the thesis prints. That includes one for the SOₓ in the flue gas, which gives a little less than burning all the sulphur. A dash marks a factor that is not given. It is not a zero, so the sum of a row is a lower bound.

# %% tags=["hide-input"]
coal = mani2005.inventory("Coal", reading="printed")

show_table(
    in_handy_units(coal.by_source),
    "The coal-fired plant with the printed factors, for a tonne of pellets.",
    ".3g",
)

# %% [markdown]
# <a id="mani2005-table-5-6"></a>
#
# ## The thesis' inventory
#
# Those factors do not give the thesis' results. Many are missing, and [some that are printed do not fit](errata.ipynb#mani2005-emission-factors): the coal's flue gas has <span data-say="flue_nox">1.6</span> kg/t of NOₓ above, but the thesis reports 0.471 for the whole plant. The thesis says that it takes the main pollutants from its burner model and not from factors, which explains the SOₓ. However, that model forms no NOₓ.
#
# We found some of the factors that we needed in public lists, and fitted the rest to the thesis' results. [A later section](#emission-factors-in-detail) tells how.
#
# Here is the full inventory in two parts, first for the three plants that burn wood. Our values stand under the published ones. They are written as in the thesis, where 2.80E+02 means 2.80 × 10², or 280.
#
# In both parts, compare the rows for CO₂ and SOₓ. The thesis counts the CO₂ from burning wood as zero, since the trees took that carbon from the air.
#
# A value marked ○ was used to find a factor or to choose a rule, so its agreement proves nothing. The other marks are explained with [the verdicts](verdicts.md).

# %% tags=["hide-input"]
ledger.show("mani2005-table-5-6", last_column="Dry sawdust")

# %% [markdown]
# The second part has the two fossil fuels, the plant without a dryer and Princeton.

# %% tags=["hide-input"]
ledger.show("mani2005-table-5-6", first_column="Coal")

# %% [markdown]
# The agreement shows mainly that the thesis applies its factors consistently from plant to plant. We miss <span data-say="missed">5</span> values, and <span data-say="near">4</span> of them by less than 2 %. Those are the VOC of the two sawdust plants, and the CO and dust of the plant without a dryer. Each pair seems to have one cause, so the tally counts it once. The large miss is the benzene of the plant without a dryer, for which we found no cause.
#
# <a id="mani2005-table-5-2"></a>
#
# ## From emissions to four impacts
#
# Fourteen pollutants are too many to compare at once, and a kilogram of one is not as harmful as a kilogram of another. So the thesis groups them into four kinds of harm, called *impacts*.
#
# An impact is a sum of emissions, each multiplied by its *potential* for that harm. For example, methane (CH₄) has a [warming potential](glossary.md#term-warming-potential) of 21 in the thesis: one kilogram counts as 21 kg of CO₂. For smog, the potential is a vapour's *reactivity*, its tendency to form ozone. For toxicity it is a score of the harm to human health, on which benzene has 1900 and nitrogen dioxide 1.2.
#
# Table: The four impacts on the environment.
#
# | Impact | Pollutants that count | Reach | Unit |
# |---|---|---|---|
# | Climate | CO₂, CH₄, N₂O, NOₓ | regional and global | kg of CO₂ |
# | Acid rain | SOₓ, NOₓ, NH₃, HCl, HF | local and regional | kg of SO₂ |
# | Smog | terpene and other organic vapours | local and regional | kg × reactivity |
# | Toxicity | NOₓ, benzene, dust, coal's metals and others | local | kg × potential |
#
# This is the thesis' Table 5.2, as far as its appendix lets us apply it. The thesis also names CO for climate and NOₓ for smog, but gives no potentials for them. It divides each reactivity by that of a benchmark vapour, whose value is not printed, so our smog values serve only to compare the plants.
#
# Let us work out the climate impact of the coal-fired plant from its published emissions.

# %% tags=["worked"]
emitted_kg = pd.Series({"CO2": 280, "CH4": 0.192, "NOx": 0.471, "N2O": 3.82e-4})
warming = pd.Series({"CO2": 1, "CH4": 21, "NOx": 40, "N2O": 310})  # Table V.1

climate_kg = (emitted_kg * warming).sum()  # kg of CO2 for a tonne of pellets

package_kg = mani2005.scenario_impacts("published").at["Coal", "Climate"]
print(f"By hand: {climate_kg:.1f} kg/t. The package: {package_kg:.1f} kg/t.")

# %% tags=["remove-input"]
say = prose(climate=f"{climate_kg:.0f}")

# %% [markdown]
# Making a tonne of pellets with coal counts as <span data-say="climate">303</span> kg of CO₂. Most of that is CO₂ itself, and the nitrogen oxides come next.
#
# ## A corrected inventory
#
# Before we compare the plants, we apply our [findings](glossary.md#term-finding), the places where the thesis' numbers do not follow from one another. The author has not confirmed them.
#
# We start from the factors that give the thesis' tables. Three of the corrections are proved from its own numbers:
#
# - The inventory has [more terpene](errata.ipynb#mani2005-terpene) than its own factor gives, so we use that factor: 1.85 kg for each tonne of dry matter through the dryer. The plant without a dryer emits less for each tonne of dry matter, and we keep the ratio that the published inventory implies.
# - One plant burns some of its own pellets. The emissions from making [the pellets that are burnt](errata.ipynb#mani2005-pellet-loop) are counted once, where the thesis counts at least part of them twice.
# - The inventory has [more CO₂ from gas](errata.ipynb#mani2005-gas-co2) than the carbon in the gas can form. We burn the gas as pure methane.
#
# Five more are conjectures, which we think likely but cannot prove:
#
# - The inventory seems to count [the dryer's dust](errata.ipynb#mani2005-dust) for only two plants, and we count it for all six that dry. (The thesis assumes controls for dust, so the other four may have had filters.) The appendix's factors are for dryers of alfalfa, a fodder crop. We use only the part that a filter can catch, and take it to include the smoke of a wood fuel. No coal-fired dryer is listed, so that plant gets the factor for wood.
# - The terpene values of the two plants that burn sawdust [seem to be exchanged](errata.ipynb#mani2005-terpene-columns), so we give the larger one to the plant that dries more wood.
# - [Diesel exhaust](errata.ipynb#mani2005-diesel-exhaust) seems to be counted twice, so we count it only within the factors for producing diesel.
# - Three factors for coal and wood are in pounds per ton, and seem to have been applied to metric tonnes. We apply them to the American [short ton](errata.ipynb#mani2005-small-units) of 2000 lb.
# - Princeton's emissions seem to rest on [other amounts of diesel and electricity](errata.ipynb#mani2005-princeton-rates) than the printed ones. We use the printed ones, and let its shavings burn like dry sawdust.
#
# We leave three findings unapplied, because we cannot tell which of two printed values is correct. In each case we keep the value behind the thesis' results: the [factors for flue gas](errata.ipynb#mani2005-emission-factors), the [benzene from producing gas](errata.ipynb#mani2005-gas-benzene) and Table 5.5's [fuel rates](errata.ipynb#mani2005-plant-rates).
#
# Of these, the benzene matters most. The appendix's value is a thousand times the one in the results, and it may well be the correct one. With it gas would be the most toxic fuel by far, so do not rely on the low toxicity that gas has below.
#
# The resulting inventory is consistent, but it is not a measurement of a real plant. Compare its rows for terpene and dust (PM) with the published ones above.

# %% tags=["hide-input"]
corrected = {
    name: mani2005.inventory(name, "corrected").total for name in mani2005.SCENARIOS
}

show_table(
    in_handy_units(pd.DataFrame(corrected)),
    "The inventory with the eight corrections above, for a tonne of pellets.",
    ".3g",
)

# %% [markdown]
# <a id="mani2005-figure-5-7"></a>
#
# <a id="mani2005-figure-5-8"></a>
#
# ## Which fuel does the most harm?
#
# The thesis gives the impacts only as figures, which our copy of it lacks. So we compute them twice, from its published inventory and from our corrected one. In each panel, look for the longest pair of bars.

# %% tags=["hide-input"]
published, ours = (
    mani2005.scenario_impacts("published"),
    mani2005.scenario_impacts("corrected"),
)
units = ("kg of CO₂", "kg of SO₂", "kg × reactivity", "kg × potential")

figure, panels = plots.subplots(2, 2, height_in=5.4, sharey=True)
for axes, impact, unit in zip(panels, ours, units, strict=True):
    for table, offset, label, style, hatch in (
        (published, -0.2, "Published inventory", "Published", "///"),
        (ours, 0.2, "Corrected inventory", "Corrected", ""),
    ):
        axes.barh(
            [i + offset for i in range(7)],
            table[impact],
            0.4,
            label=label,
            color=plots.STYLES[style]["color"],
            hatch=hatch,
            edgecolor="white",
        )
    axes.set(
        title=impact,
        xlabel=f"{unit} per tonne of pellets",
        yticks=range(7),
        yticklabels=ours.index,
    )
    axes.grid(axis="y", visible=False)
panels[0].invert_yaxis()
figure.legend(
    *panels[0].get_legend_handles_labels(), loc="outside upper center", ncols=2
)
plots.show_figure(
    figure,
    "The four impacts of each plant, from the published inventory and with the "
    "eight corrections above. Our version of Figures 5.7 (climate) and 5.8 (the "
    "rest) in Mani (2005), which we have not seen.",
    alt="Coal and gas have by far the highest climate impact. Coal leads on acid rain and toxicity. "
    "The corrections cut smog to a quarter or less, and change the rest less.",
)

# %% [markdown]
# The corrections change smog most. They also bring the three wood fuels close together, whereas the published inventory makes pellets the worst of them.
#
# > **Conclusion.** Coal is the worst fuel on three of the four impacts, both as published and as corrected. It is the most toxic only if the smaller of the two benzene factors for gas in our copy is correct.
#
# <a id="mani2005-text-emissions"></a>
#
# ### What the thesis says about emissions
#
# The thesis also discusses its results in words, and the next table checks those statements. Where the words are loose, such as "very significant" or "very low", the row is our way of testing them. Every ranking that we can check follows from the thesis' own tables.
#
# It says that burning coal causes over 90 % of that plant's CO₂, dust, SOₓ, HF and HCl. It also says that producing gas causes over 90 % of the gas-fired plant's benzene, VOC and methane. The table gives the lowest share in each group, and those two [fall just short](errata.ipynb#mani2005-rounded-statements).

# %% tags=["hide-input"]
ledger.show("mani2005-text-emissions")

# %% [markdown]
# <a id="emission-factors-in-detail"></a>
#
# ## In detail: how we found the factors
#
# For three plants, the thesis' Tables 5.7 to 5.9 give each activity's share of each emission, from which we can work back to a factor.
#
# For example, the vehicles cause 19.40 % of the gas-fired plant's 0.514 kg of NOₓ, and burn 5.29 L of diesel. That implies a factor of <span data-say="implied">18.8</span> g/L.
#
# The factors for electricity and for producing fuels turn out as printed, apart from [the benzene from gas](errata.ipynb#mani2005-gas-benzene). Coal's sulphur oxides correspond to burning all of its sulphur, as in the [burner model](burner.ipynb). [Most other factors for burning coal and wood](errata.ipynb#mani2005-emission-factors) are not the printed ones.
#
# For its minor pollutants and its vehicles, the thesis cites AP-42, a compilation by the US Environmental Protection Agency (EPA, 1995, as cited in the thesis). We could not open AP-42 itself, but found the values below in lists that draw on such data. The table's last column names each list, and the [description of the data](data.md) says exactly where it is. One of them, permit_project, is a public repository of code.

# %% tags=["hide-input"]
show_table(inputs.printed("ap42"), "Emission factors from outside the thesis.")

# %% [markdown]
# The four factors for diesel are for a unit of an engine's work, the horsepower-hour (hp·h). The factor for NOₓ matches the one that we worked back above only if [a litre of diesel is taken as one kWh of work](errata.ipynb#mani2005-diesel-factors). With that rule, the other three give their published shares with nothing left to adjust.
#
# We had to fit the factors that we found nowhere, and four that the appendix prints to only one digit. Among them, wet and dry sawdust each have a factor for benzene. One factor for both, applied to the dry matter, would give dry sawdust <span data-say="benzene">563</span> mg/t against the printed 565. That rule is ours, so its miss says nothing against the thesis.
#
# The folded table lists all the fitted factors.

# %% tags=["hide-input", "hide-output"]
ledger.show_inferred("mani2005", "emission")

# %% [markdown]
# Many values in the thesis' Tables 5.6 to 5.9 test the same factor again. We count a value as an [independent check](glossary.md#term-independent-check) only if it does not already follow from the values before it. Of the <span data-say="agreeing">253</span> values that agree, <span data-say="independent">26</span> are independent.
#
# <a id="mani2005-table-5-7"></a>
#
# <a id="mani2005-table-5-8"></a>
#
# <a id="mani2005-table-5-9"></a>
#
# The three folded tables give each activity's share of each pollutant, for the plants that burn pellets, coal and gas.
#
# Coal's HCl comes from a printed factor, but we [chose that factor's unit](errata.ipynb#mani2005-small-units) to match. So both its total and its share from the flue gas are marked as fitted.

# %% tags=["hide-input", "hide-output"]
ledger.show("mani2005-table-5-7")
ledger.show("mani2005-table-5-8")
ledger.show("mani2005-table-5-9")

# %% [markdown]
# ## Try your own
#
# Change the mix of power stations, the amount of fuel, or one factor. To change the fuel itself, start from another plant.

# %%
mine = (
    mani2005.inventory("Dry sawdust")
    .with_factors(
        "Electricity", mani2005.grid({"Coal": 0.4, "Gas": 0.4, "Hydro": 0.2})
    )
    .with_factors("Dryer", {"PM": 0.1})  # a filter; kg per tonne of pellets
    .with_activities({"Flue gas": 150})  # kg of fuel
)
impacts = mine.impacts(mani2005.potentials())

# %% tags=["hide-input"]
unchanged = mani2005.scenario_impacts("corrected").loc["Dry sawdust"]
show_table(
    pd.DataFrame({"Your plant": impacts, "Dry sawdust, unchanged": unchanged}),
    "Impacts per tonne of pellets. Climate is in kg of CO₂ and acid rain in kg of SO₂.",
    ".3g",
)
unknown = ", ".join(mine.missing["Benzene"]).lower()
print(f"The toxicity leaves out benzene where no factor is known: {unknown}.")

# %% [markdown]
# ## What to take away
#
# - An emission is an activity times a factor, and an impact is a sum of emissions times their potentials.
# - Coal is the worst fuel for the climate and for acid rain. Whether coal or gas is the most toxic depends on one uncertain factor for benzene.
# - We can match most of the thesis' inventory, but only with factors that we fitted. That shows consistency, and does not confirm the factors.
# - Our corrections change smog most, and bring the three wood fuels close together.
#
# ## Exercises
#
# **Exercise 1.** The coal-fired plant switches to a coal with 0.5 % sulphur in place of 1.6 %, and burns the same amount. Does it still emit more sulphur oxides than the gas-fired plant, whose published value is 0.209 kg/t?

# %% tags=["solution", "hide-cell"]
# Only the flue gas changes. The other three activities are as worked above.
low_sulphur = sox_kg | {"Burning coal": 97 * 0.005 * 64 / 32}
total_kg = sum(low_sulphur.values())
print(f"It emits {total_kg:.2f} kg/t, or {total_kg / 0.209:.1f} times as much.")

# %% [markdown]
# **Exercise 2.** The thesis' electricity is mostly hydro power. How does the climate impact of the plant that burns dry sawdust change if all of its electricity comes from coal?

# %% tags=["solution", "hide-cell"]
plant = mani2005.inventory("Dry sawdust")
# Replace the factors for electricity, and leave every activity as it is.
on_coal = plant.with_factors("Electricity", mani2005.grid({"Coal": 1}))
before = plant.impacts(mani2005.potentials())["Climate"]
after = on_coal.impacts(mani2005.potentials())["Climate"]
print(f"The impact rises from {before:.0f} to {after:.0f} kg of CO2 for a tonne.")

# %% [markdown]
# ## Background from the source
#
# ### The printed emission factors
#
# The thesis' Appendix IV collects its factors from other studies. When we use them, we put each kind of power station in the middle of its range, and take natural gas at 0.68 kg/m³.
#
# <a id="mani2005-table-iv-1"></a>
#
# <a id="mani2005-table-iv-2"></a>
#
# <a id="mani2005-table-iv-3"></a>
#
# <a id="mani2005-table-iv-4"></a>
#
# <a id="mani2005-table-iv-5"></a>
#
# <a id="mani2005-table-iv-6"></a>
#
# The six folded tables cover the production of fuels, power stations, burning gas, burning wood and coal, dust from dryers, and the metals in coal.

# %% tags=["hide-input", "hide-output"]
ranges = (
    inputs.printed("power-plants-low")
    + " to "
    + inputs.printed("power-plants-high")
)
for table, caption in (
    (inputs.printed("fuel-production"), "Emissions from producing fossil fuels. The data are from Table IV.1 of Mani (2005)."),
    (ranges.replace(r"^(\S+) to \1$", r"\1", regex=True), "Emissions of power plants: greenhouse gases in g/kWh, the rest in mg/kWh. The data are from Table IV.2 of Mani (2005)."),
    (inputs.printed("gas-flue"), "Emissions from burning natural gas, in kg per million m³. The data are from Table IV.3 of Mani (2005)."),
    (inputs.printed("solid-flue"), "Emissions from burning wood and coal. Coal's CO2, SOx and PM are per percent of carbon, sulphur and ash. The data are from Table IV.4 of Mani (2005)."),
    (inputs.printed("dryer-dust"), "Dust from alfalfa dryers, in kg per tonne of pellets. The data are from Table IV.5 of Mani (2005)."),
    (inputs.printed("trace-elements"), "Trace elements from coal. The data are from Table IV.6 of Mani (2005)."),
):  # fmt: skip
    show_table(table.replace("", "–"), caption)

# %% [markdown]
# <a id="mani2005-table-v-2"></a>
#
# ### The potentials
#
# An acid's potential is the number of hydrogen ions (protons) that a kilogram of it gives, divided by the number from a kilogram of sulphur dioxide. That follows from the molar masses, so we can check the thesis' values.

# %% tags=["hide-input"]
ledger.show("mani2005-table-v-2")

# %% [markdown]
# <a id="mani2005-table-v-1"></a>
#
# <a id="mani2005-table-v-3"></a>
#
# <a id="mani2005-table-v-4"></a>
#
# The thesis quotes its other potentials from the literature. They are in the folded tables, with the molar masses of the acids.

# %% tags=["hide-input", "hide-output"]
for name, caption in {
    "warming": "Warming potentials, in kg of CO2 per kg. The data are from Table V.1 of Mani (2005).",
    "acids": "The acid formers. The data are from Table V.2 of Mani (2005).",
    "reactivities": "Maximum incremental reactivities. The data are from Table V.3 of Mani (2005).",
    "toxicities": "Human toxicity potentials. The data are from Table V.4 of Mani (2005).",
}.items():
    show_table(inputs.printed(name), caption)
