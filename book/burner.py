# %% [markdown]
# # The burner
#
# Fresh sawdust is too wet to be pressed into fuel [pellets](glossary.md#term-pellet), so a pellet plant first dries it in hot gas. That gas comes straight from a burner: it is [flue gas](glossary.md#term-flue-gas), the products of combustion, mixed with a great deal of air. How much fuel does the burner need?
#
# The thesis of [Mani (2005)](references.md#mani2005) answers this for a dryer that takes 7.8 t/h of sawdust. It finds 428 kg/h of coal, or 1187 kg/h if the plant burns wet sawdust. The computer program listed in the thesis gives both figures if we fit one missing input, the flow of hot gas, and make a few assumptions.
#
# That program has two slips in its energy balance, which we correct. We also define the burner's efficiency differently, counting only the heat that is left once the water has evaporated. Our balance needs <span data-say="coal">459</span> kg/h of coal or <span data-say="sawdust">1791</span> kg/h of sawdust, and the wetter the fuel, the larger the difference.

# %% tags=["hide-input"]
import numpy as np
import pandas as pd

from biofuelbook import ledger, plots
from biofuelbook.display import prose, show_table
from biofuelbook.models.combustion import Burner, Fuel, drying_cost_usd_per_t
from biofuelbook.studies import mani2005
from biofuelbook.studies.mani2005 import burner as thesis_burner

inputs = mani2005.INPUTS

# %% tags=["remove-input"]
flow = round(mani2005.INPUTS.inferred("burner_gas_kg_per_s"), 1)
say = prose(
    **{
        name.lower(): f"{mani2005.fuel_burner(name).fire(255, flow).fuel_kg_per_h:.0f}"
        for name in ("Coal", "Sawdust")
    }
)

# %% [markdown]
# <a id="mani2005-table-2-1"></a>
#
# ## The fuels
#
# The thesis simulates its burner with natural gas, coal, wet sawdust or wood pellets. Natural gas is taken as pure methane, and the first table describes the three solid fuels.
#
# That table gives the share of each element, and of [ash](glossary.md#term-ash), the mineral matter that does not burn. It also gives the higher [heating value](glossary.md#term-heating-value), which is the heat that a kilogram of dry fuel releases if the steam in its flue gas is condensed. Notice that wood is nearly half oxygen, which is the main reason that it gives less heat than coal.
#
# The second table says how each fuel is fired. Moisture is on a [wet basis](glossary.md#term-wet-basis), as a share of the whole mass, so a kilogram of the sawdust holds 0.4 kg of water. The efficiency is the share of the heat that reaches the gas.

# %% tags=["hide-input"]
show_table(
    inputs.printed("fuels"),
    "Analyses of the solid fuels. The data are from Table 2.1 of Mani (2005).",
)
show_table(
    inputs.printed("firing"),
    "How the fuels are fired. The data are from Table 2.5 of Mani (2005).",
)

# %% [markdown]
# ## The air and the heat
#
# A fuel's elements fix the oxygen that it needs. A kilogram of carbon takes 8/3 kg of oxygen to burn to CO₂, a kilogram of hydrogen takes 8 kg to burn to water, and a kilogram of sulphur takes 1 kg to burn to SO₂.
#
# The fuel brings some oxygen of its own. The rest comes from air, which is 23 % oxygen by mass, so a kilogram of fuel needs at least
#
# $$
# A_s = \frac{\tfrac{8}{3}\,C + 8\,H + S - O}{0.23}
# $$
#
# kilograms of air. Here $C$, $H$, $S$ and $O$ are the mass fractions of carbon, hydrogen, sulphur and oxygen, and $A_s$ is called the *stoichiometric air*. The analyses above are of dry matter, so for a wet fuel we first multiply each fraction by the dry share, which is 0.6 for the sawdust.
#
# A flame with only that air is far too hot for a dryer, so the burner takes in more. The actual air divided by the stoichiometric air is the *air ratio*, and for these fuels it reaches about ten. To find it exactly, we follow the heat.
#
# The steam in the gas does not condense, so it carries away its *latent heat*, the 2442 kJ that it takes to evaporate a kilogram of water. The higher heating value is also called the *gross* heat. If we subtract the latent heat of all the steam from it, we are left with the fuel's *net* heat $q$, in kJ/kg.
#
# A share $\eta$ of the net heat, the efficiency, warms the products and the air to the gas temperature $T$:
#
# $$
# \eta\,q = \sum_j m_j \,\Delta h_j(T) + A\,\Delta h_\text{air}(T)
# $$
#
# For each kilogram of fuel, $m_j$ is the mass of product $j$ and $A$ is the actual air, both in kg. Each $\Delta h$ is the heat in kJ that warms a kilogram from the outside temperature to $T$.
#
# ## The balance by hand
#
# Let us solve this balance for the wet sawdust. To keep it short, we treat the hot gas as two things only: the steam from the fuel, and everything else, which behaves much like air.
#
# First we find the net heat of a kilogram of wet fuel. Its steam is its own moisture, plus 9 kg of water for each kilogram of hydrogen that burns.

# %% tags=["worked"]
# Printed inputs, from the thesis' Tables 2.1 and 2.5.
moisture = 0.40  # share of the wet fuel
hydrogen, gross_kj_per_kg = 0.0672, 19_000  # of the dry matter

steam_kg = moisture + 9 * hydrogen * (1 - moisture)
net_kj = gross_kj_per_kg * (1 - moisture) - 2442 * steam_kg
print(f"Steam: {steam_kg:.2f} kg. Net heat: {net_kj:.0f} kJ")

# %% [markdown]
# The useful share of that heat warms the steam to 255 °C. What is left over tells us how much other gas can be warmed with it.

# %% tags=["worked"]
efficiency, gas_c, outside_c = 0.60, 255, 20
steam_cp, air_cp = 1.9, 1.03  # rounded heat capacities, kJ/(kg K)

rise_c = gas_c - outside_c
left_kj = efficiency * net_kj - steam_kg * steam_cp * rise_c
hot_gas_kg = steam_kg + left_kj / (air_cp * rise_c)
print(f"Hot gas: {hot_gas_kg:.1f} kg per kg of wet sawdust")

# %% [markdown]
# The fuel rate is the flow of gas that the dryer needs, divided by the gas that a kilogram of fuel makes. We compare it with the result of `biofuelbook`, the Python package behind this book.

# %% tags=["worked"]
gas_kg_per_s = 11.5  # not printed: fitted to the thesis' rate of coal
fuel_kg_per_h = 3600 * gas_kg_per_s / hot_gas_kg

package = mani2005.fuel_burner("Sawdust").fire(gas_c, gas_kg_per_s)
print(f"Fuel: {fuel_kg_per_h:.0f} kg/h (package: {package.fuel_kg_per_h:.0f})")

# %% tags=["remove-input"]
say = prose(gap=f"{100 * abs(fuel_kg_per_h / package.fuel_kg_per_h - 1):.1f} %")

# %% [markdown]
# The short calculation comes within <span data-say="gap">0.5 %</span> of the package, which follows each gas separately and lets its heat capacity vary with temperature. Both lie far above the 1187 kg/h of the thesis. To see why, we first repeat the thesis' own calculation.
#
# <a id="mani2005-table-2-5"></a>
#
# ## The thesis' calculation
#
# The thesis lists its burner program in Appendix III. We rewrote the calculation step for step, and our version matches the output of that program to five digits.
#
# The program alone does not give the thesis' Table 2.5. We also had to suppose a gas flow of 11.5 kg/s, and make [a few other assumptions](#burner-assumptions). We fitted the flow to the rate of coal, so that rate is no test, but the rate of sawdust is one, given those assumptions.
#
# The first table below shows the fitted flow, and the second sets our values under the published ones. Look first at the row for the fuel, where all four rates come close. The drying cost is the fuel bill for each tonne of water that the dryer removes, and the last five rows give the composition of the hot gas.
#
# A tick marks a value that follows from the printed inputs, a diamond one that also needs our assumptions, and a circle one that we fitted. Where a cell adds "ours from printed inputs", that is what we get before those assumptions. A triangle marks a near miss and a cross a larger one, and all of these lie in the columns for natural gas and pellets.

# %% tags=["hide-input"]
ledger.show_inferred("mani2005", "burner")
ledger.show("mani2005-table-2-5")

# %% [markdown]
# <a id="mani2005-text-burner"></a>
#
# The thesis' text adds one more case, for a coal with less sulphur. It gives “about 35” parts per million (ppm) of SO₂ in the gas, which agrees with our value rounded to the nearest five.

# %% tags=["hide-input"]
ledger.show("mani2005-text-burner")

# %% [markdown]
# ## A balance that closes
#
# A balance *closes* when all that goes in comes out. The package's `Burner` does so for every element and for the energy, and our tests hold it to within 1 % of Cantera, a thermochemistry library.
#
# The next table runs it for all four fuels. Compare the first two rows, which give the published rate and ours. The other rows are all ours, and show that coal dries most cheaply, with wet sawdust next. Where we burn more fuel for the same gas, each kilogram of it gets less air than in the thesis.

# %% tags=["hide-input"]
gas_kg_per_s, water_kg_per_h = 11.5, 7800 * (1 - 0.60 / 0.90)
usd_per_t = {
    "Natural gas": 8.5 * 55.5,
    "Coal": 60,
    "Sawdust": 20,
    "Wood pellets": 120,
}


def results(name):
    firing = mani2005.fuel_burner(name).fire(255, gas_kg_per_s)
    cost = drying_cost_usd_per_t(
        firing.fuel_kg_per_h, usd_per_t[name], water_kg_per_h
    )
    return {
        "Fuel, published (kg/h)": ledger.published(
            "mani2005-table-2-5", f"Fuel (kg/h), {name}"
        ),
        "Fuel, ours (kg/h)": firing.fuel_kg_per_h.round(),
        "Dry air (kg per kg of fuel)": firing.air_per_fuel.round(),
        "Drying cost (USD per t of water)": round(cost, 1),
        "CO₂ (% by volume)": round(100 * firing.mole_fractions["CO2"], 2),
        "H₂O (% by volume)": round(100 * firing.mole_fractions["H2O"], 2),
    }


table = pd.DataFrame({name: results(name) for name in mani2005.FUELS})
show_table(
    table,
    "Our burner with a closed balance, for the cases and the printed efficiencies "
    "of Table 2.5 in Mani (2005).",
    {
        name: ".2f" if "%" in name else ".1f" if "USD" in name else ".0f"
        for name in table.index
    },
)

# %% [markdown]
# The pellets need more than the published rate, partly because we keep their printed efficiency of 80 %, whereas the thesis' column [seems to use 90 %](errata.ipynb#mani2005-pellet-efficiency).
#
# ### Why the sawdust differs
#
# The gap for sawdust has three causes, of which the first two are slips:
#
# 1. In one formula the program [takes a moisture of 40 % as 40](errata.ipynb#mani2005-burner-percent), where it should be 0.40. That formula gives the warmth that the fuel already holds at 20 °C, which then comes out far too large.
# 2. The program [counts the latent heat of the air's humidity](errata.ipynb#mani2005-burner-latent) on the way in, but not on the way out. That vapour never condenses, so the program gains heat that is not there.
# 3. The third is [a matter of definition](errata.ipynb#mani2005-burner-efficiency). The program takes the efficiency as a share of the *gross* heat, and has no separate term for evaporating the fuel's moisture. We subtract the evaporation of all water first, and take the efficiency as a share of the *net* heat that remains.
#
# The thesis says that a burner's losses depend on the fuel's moisture, so its low efficiency for sawdust may already cover that evaporation.
#
# The table makes these changes to the thesis' program one after another. The third takes two steps: evaporating the fuel's water raises the rate, and applying the efficiency to the net heat takes part of that rise back.
#
# In all, the coal rises by less than a tenth and the sawdust by about half, and both end close to our own burner.

# %% tags=["hide-input"]
steps = {
    name: thesis_burner.fuel_by_step_kg_per_h(inputs, name)
    for name in ("Coal", "Sawdust")
}
steps = pd.DataFrame(steps)
numbers = ("", "1. ", "2. ", "3a. ", "3b. ")
steps.index = [n + step for n, step in zip(numbers, steps.index, strict=True)]
show_table(steps, "The fuel rate after each change (kg/h).", ".0f")

# %% [markdown]
# Natural gas shows no such gap. The thesis' program for it is not printed, but when we put methane through the listed one, differences cancel. The second slip lowers the rate, while a smaller heating value and other approximations raise it by about as much.
#
# > **Conclusion.** The thesis' rates of coal and sawdust can be recovered from its program, if we fit a gas flow to the coal and scale the sawdust's analysis to the wet fuel. A balance that closes needs a little more coal and much more wet sawdust. Part of that gap comes from two slips, and part from what the efficiency is taken to mean.
#
# ## The penalty for wet fuel
#
# Water in a fuel costs twice. A kilogram of wet fuel holds less wood, and some of that wood's heat goes into boiling off the water.
#
# As the sawdust gets wetter, the burner therefore needs more of it, and the hottest gas that it can make gets cooler. The figure shows both trends at two efficiencies. The published rate is for 60 %, so its distance below the dashed curve is the gap that we have just explained.

# %% tags=["hide-input"]
moistures = np.linspace(0, 0.6, 121)
LIMIT_C = 1500

figure, (left, right) = plots.subplots(columns=2, height_in=3.2)
sawdust = mani2005.fuel_burner("Sawdust", moisture=moistures).fuel
for share, dash in ((0.6, {}), (0.8, {"linestyle": "-"})):
    burner = Burner(sawdust, share)
    style = plots.STYLES["Wet sawdust"] | {"marker": ""} | dash
    rates = burner.fire(255, gas_kg_per_s).fuel_kg_per_h
    left.plot(
        100 * moistures,
        rates,
        **style,
        label=f"{share:.0%} efficient".replace("%", " %"),
    )
    # The model returns its limit for any hotter flame, which is no temperature.
    hottest = burner.hottest_gas_c
    right.plot(
        100 * moistures, np.where(hottest < LIMIT_C, hottest, np.nan), **style
    )
left.plot(
    40,
    table.at["Fuel, published (kg/h)", "Sawdust"],
    **plots.STYLES["Published"],
    label="Published, 60 % efficient",
)
left.set(
    title="Sawdust needed",
    xlabel="Moisture (% wet basis)",
    ylabel="Fuel as fired (kg/h)",
    ylim=(0, None),
)
right.axhspan(LIMIT_C, 1620, color="grey", alpha=0.2, linewidth=0)
right.text(30, 1560, "Beyond the model's range", ha="center", va="center")
right.set(
    title="Hottest gas",
    xlabel="Moisture (% wet basis)",
    ylabel="Temperature (°C)",
    ylim=(None, 1620),
)
left.legend()
plots.show_figure(
    figure,
    "Our burner with sawdust of different moistures. "
    "Left, the fuel for 11.5 kg/s of gas at 255 °C. Right, the gas temperature with "
    "only the stoichiometric air, drawn up to the model's limit of 1500 °C.",
    alt="The sawdust needed more than triples from dry to 60 percent moisture, and the hottest gas "
    "that it can make falls by hundreds of degrees. The published rate lies well below the curve.",
)

# %% [markdown]
# <a id="burner-assumptions"></a>
#
# ## In detail: the assumptions behind the thesis' table
#
# To get from the listed program to the printed Table 2.5, we needed four things that the thesis does not say:
#
# - The gas flow is 11.5 kg/s, which we fitted to the rate of coal.
# - For the two wood fuels, each element's share of the dry matter is converted to a share of the wet fuel. For the coal it is not.
# - The row called "actual air" holds the hot gas, which is the air plus the fuel less its ash.
# - The pellets burn at [90 % efficiency](errata.ipynb#mani2005-pellet-efficiency), where the table has 80 %.
#
# The program for natural gas is not printed. We put methane through the program for solid fuels, with the heating value of 53 MJ/kg that the thesis' Table 5.5 implies.
#
# For the drying cost, we divide the bill for the printed fuel rate by the water that evaporates when 7.8 t/h of sawdust dry from 40 % to 10 % moisture. The cost for coal then agrees as it stands.
#
# The cost for gas agrees at the 55 MJ/kg that the thesis' Chapter 1 gives for methane, and the other two costs agree when rounded to the nearest ten. We found both interpretations by looking at the printed costs, so those three count as fitted.
#
# ## Try your own
#
# Describe a fuel of your own, and the gas that you want from it. Give the elements as fractions of the dry matter, and the moisture on a wet basis. Whatever the elements leave over is taken as ash.

# %%
fuel = Fuel(
    carbon=0.45,
    hydrogen=0.055,
    oxygen=0.41,
    nitrogen=0.007,
    sulphur=0.001,
    hhv_mj_per_kg=17.8,
    moisture=0.14,
)
firing = Burner(fuel, efficiency=0.8).fire(gas_c=300, gas_kg_per_s=8)

print(f"{firing.fuel_kg_per_h:.0f} kg/h of fuel")
air_ratio = firing.air_per_fuel / fuel.stoichiometric_air
print(f"{air_ratio:.1f} times the stoichiometric air")

# %% tags=["hide-input"]
percent = 100 * pd.Series(firing.mole_fractions)
percent.index = percent.index.str.replace("2", "₂")
show_table(percent.to_frame("% by volume"), "Your hot gas.", ".3f")

# %% [markdown]
# ## What to take away
#
# - A dryer's burner uses far more air than combustion needs, so the energy balance sets the amount of gas that a kilogram of fuel makes.
# - The fuel rate is the gas flow divided by that amount, and a few lines of arithmetic give it closely.
# - Wet fuel holds less wood and must also evaporate its own water, so its rate rises steeply with moisture.
# - Always say whether an efficiency refers to the gross or the net heat. For a wet fuel the two differ greatly.
#
# ## Exercises

# %% [markdown]
# **Exercise 1.** Repeat the balance by hand for the coal, which has 2 % moisture, 5.0 % hydrogen and a higher heating value of 29.0 MJ/kg, and burns at 80 % efficiency. How much is needed for 11.5 kg/s of gas at 255 °C, with the outside air at 20 °C?

# %% tags=["solution", "hide-cell"]
# The steam from 1 kg of coal is its moisture and its burnt hydrogen.
steam_kg = 0.02 + 9 * 0.05 * 0.98
net_kj = 29_000 * 0.98 - 2442 * steam_kg

# The useful heat warms that steam, and the rest of the gas, by 235 °C.
rest_kg = (0.8 * net_kj - steam_kg * 1.9 * 235) / (1.03 * 235)
coal_kg_per_h = 3600 * 11.5 / (steam_kg + rest_kg)
print(f"The burner needs about {coal_kg_per_h:.0f} kg/h of coal.")

# %% [markdown]
# **Exercise 2.** The plant could burn sawdust that it has already dried to 10 % moisture. At the same efficiency of 60 %, how much less *dry wood* would the burner use than with sawdust at 40 % moisture?

# %% tags=["solution", "hide-cell"]
# Fire both fuels, then take away the water to compare the wood alone.
wet = np.array([0.40, 0.10])
rate = mani2005.fuel_burner("Sawdust", moisture=wet).fire(255, 11.5).fuel_kg_per_h
wood = rate * (1 - wet)
print(
    f"The dry wood falls from {wood[0]:.0f} to {wood[1]:.0f} kg/h, "
    "before we count the heat that dried the fuel."
)
