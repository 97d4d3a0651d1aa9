# %% [markdown]
# # A dryer that conserves energy
#
# Suppose that you are designing a [rotary dryer](glossary.md#term-rotary-dryer), a turning drum that showers wet feed through hot gas. How hot must the gas be to reach a given moisture, and how much fuel does that take?
#
# The answer calls for an exact heat balance. The dryer programs listed in the thesis of [Mani (2005)](references.md#mani2005) do not have one, as the [previous chapter](dryer_thesis.ipynb) shows. So we built a model that conserves water and energy, from the same *correlations*, or formulas fitted to experiments.
#
# We test it on the commercial sawdust dryer that the thesis describes. Moisture is on a [dry basis](glossary.md#term-dry-basis) ("db"), in kilograms of water for each kilogram of dry matter. The plant measured a product at 0.1 kg/kg and an outlet gas at 82 °C, and our model gives <span data-say="outlet">0.095 kg/kg and 78 °C</span>.
#
# We fitted nothing, but we had to assume a particle density and choose among the thesis' inputs. [Other choices](#dryer-choices) move the outlet by more than that difference.
#
# To reach a moisture of 0.10, the model asks for gas at <span data-say="needed">252 °C</span>, made by burning <span data-say="fuel">216</span> kg/h of natural gas. The plant runs at 255 °C.

# %% tags=["hide-input"]
import warnings
from dataclasses import replace
from functools import partial

import numpy as np
import pandas as pd
from scipy.optimize import brentq

from biofuelbook import ledger, plots, sliders
from biofuelbook.display import prose, show_table
from biofuelbook.models.dryer import RangeWarning
from biofuelbook.studies import mani2005
from biofuelbook.studies.mani2005 import dryer_runs, materials

# Each result also lists these warnings, as `cautions`. We print them below.
warnings.simplefilter("ignore", RangeWarning)

# %% tags=["remove-input"]
outlet = mani2005.sawdust_dryer().dry(255, 11.03, 0.02)
burner = mani2005.fuel_burner("Natural gas")
needed_c = mani2005.sawdust_dryer().inlet_c_for(0.10, burner, 11.25)
say = prose(
    outlet=f"{outlet.product_db:.3f} kg/kg and {outlet.gas_c[-1]:.0f} °C",
    needed=f"{needed_c:.0f} °C",
    fuel=f"{burner.fire(needed_c, 11.25).fuel_kg_per_h:.0f}",
)

# %% [markdown]
# ## The model
#
# Gas and feed move down the drum together without mixing along its length, which is called *plug flow*. The feed may have several *fractions*, such as leaves and stems, that travel and dry at different rates.
#
# Two things can limit drying. The water may be slow to leave the particle, or the heat to evaporate it may be slow to arrive. The slower of the two sets the pace, so in each metre of drum, fraction $i$ gives up
#
# $$
# \begin{aligned}
# e_i &= \min(e_\text{law},\ e_\text{heat}) \\
# e_\text{law} &= F_i\,k_i\,(X_i - X_{e,i})\,/\,u_i \\
# e_\text{heat} &= U_i\,(T - T_w)\,/\,\lambda
# \end{aligned}
# $$
#
# kilograms of water a second.
#
# The first limit, $e_\text{law}$, is the thesis' drying law. The fraction has a dry flow $F_i$ in kg/s, a speed $u_i$ in m/s and a drying constant $k_i$ in 1/s. Its moisture $X_i$ falls towards the [equilibrium moisture](glossary.md#term-equilibrium-moisture) $X_{e,i}$, at which drying stops.
#
# The second limit, $e_\text{heat}$, is set by the supply of heat. In gas at temperature $T$, evaporation holds a wet surface at the cooler [wet-bulb temperature](glossary.md#term-wet-bulb) $T_w$. Each degree of difference delivers $U_i$ kW per metre of drum, and it takes $\lambda$ kJ to turn a kilogram of water into vapour as hot as the gas.
#
# Without this limit the feed can freeze, which happens in some of our own runs of the thesis' model, although the thesis describes a feed that warms. Whatever heat is not used for evaporation warms the feed:
#
# $$
# \frac{dT_i}{dz} = \frac{U_i\,(T - T_i) - e_i\,\lambda}{F_i\,(c_i + 4.186\,X_i)}
# $$
#
# Here $T_i$ is the feed's temperature at a distance $z$ along the drum. The heat capacity of its dry matter is $c_i$, and that of water is 4.186, both in kJ/(kg K).
#
# The gas takes up the water. It gives up the heat that goes to the feed, and the heat that is lost through the drum's wall, or *shell*. If the gas would hold more vapour than it can, the excess condenses on the feed.
#
# To find $U_i$, we use the thesis' Equation 2.26. A cubic metre of drum transfers $0.423\,G^{0.8}$ kW for each degree, where $G$ is the gas flow in kg/s through a square metre of its cross-section. (The thesis' programs have 0.425.) The fractions share this heat in proportion to the surface that each exposes as it falls.
#
# A particle's speed comes from [the hops that it makes as it falls](dryer_thesis.ipynb#mani2005-figure-2-5), given the gas around it and its own shape and wet weight. We leave out radiation, conduction between nested drums, and the extra heat needed to free water that is bound to the fibres (the heat of sorption).
#
# ## The sawdust plant
#
# The plant's drum is 3.8 m wide and 12.8 m long, and it dries 1.16 kg/s of sawdust from a moisture of 0.67. Its 16.5 m³/s of gas at 255 °C have a mass flow of 11.03 kg/s. We take that as dry gas, and add the humidity that the thesis' program has, 0.02 kg of vapour for each kilogram.
#
# The thesis gives no [particle density](glossary.md#term-particle-density), so we assume 400 kg/m³ for dry softwood. It gives two drying constants for sawdust, one in its Table 2.3 and one in its program, and we take the program's.

# %%
sawdust = mani2005.sawdust_dryer()
drying = sawdust.dry(gas_c=255, dry_gas_kg_per_s=11.03, humidity=0.02)

print(*drying.cautions, sep="\n")

# %% [markdown]
# The model prints a caution whenever it is used outside its range. Here the gas flow is a little below the range of the heat transfer correlation, the formula in $G$ above. The caution gives $G$ per hour, and calls this dryer's only drum "pass 1".
#
# ### One step by hand
#
# The package solves the equations in short steps along the drum. Let us take one ourselves, over the first 10 cm. We work out both limits on drying, take the smaller, and then see where the heat goes.
#
# The first limit is the drying law. It needs an *isotherm*, the curve that gives the equilibrium moisture from the humidity of the gas. We use [our interpretation of the thesis' isotherm for wood](dryer_thesis.ipynb#mani2005-table-2-3), and in gas this hot and dry it gives zero. The sawdust's speed, about 0.09 m/s, comes from the model of hops with our assumed density.

# %% tags=["worked"]
# Printed inputs, from the thesis' Table 2.2 and its program.
feed_kg_per_s, moisture_db, feed_c = 1.16, 0.67, 25
gas_kg_per_s, gas_c = 11.03, 255
step_m, speed_m_per_s = 0.1, 0.09  # ours: the speed is for the assumed density

k_per_s = 0.19 * np.exp(-248 / gas_c)
by_law = feed_kg_per_s * k_per_s * moisture_db * step_m / speed_m_per_s
print(f"The drying law allows {by_law:.3f} kg/s")

# %% [markdown]
# The second limit is the heat that reaches a wet surface, divided by the heat $\lambda$ that each kilogram of water needs.
#
# We count heat from liquid water at 0 °C. A kilogram of vapour then holds the 2501 kJ that evaporate it at 0 °C, plus the heat that warms it to the gas temperature. Subtracting the heat that the liquid already holds gives $\lambda$. Here the liquid is at the wet-bulb temperature, which for this gas is about 55 °C.

# %% tags=["worked"]
diameter_m, wet_bulb_c = 3.8, 55  # the wet bulb of this gas, rounded
water_cp, vapour_cp = 4.186, 1.9  # heat capacities, kJ/(kg K)

area_m2 = np.pi * diameter_m**2 / 4
transfer_kw_per_k = 0.423 * (gas_kg_per_s / area_m2) ** 0.8 * area_m2 * step_m
vapour_kj = 2501 + vapour_cp * gas_c
lambda_kj = vapour_kj - water_cp * wet_bulb_c
by_heat = transfer_kw_per_k * (gas_c - wet_bulb_c) / lambda_kj
print(f"The heat allows {by_heat:.3f} kg/s")

# %% [markdown]
# The smaller limit sets the evaporation. The heat that it leaves over warms the sawdust. The sawdust is still at 25 °C, below the wet-bulb temperature, so we work out the heat flow and $\lambda$ again for that temperature.

# %% tags=["worked"]
wood_cp = 1.4  # rounded, kJ/(kg K)
water = min(by_law, by_heat)  # kg/s
next_db = moisture_db - water / feed_kg_per_s

heat_kw = transfer_kw_per_k * (gas_c - feed_c)
warming_kw = heat_kw - water * (vapour_kj - water_cp * feed_c)
feed_kw_per_k = feed_kg_per_s * (wood_cp + water_cp * moisture_db)
next_feed_c = feed_c + warming_kw / feed_kw_per_k
print(f"Of {heat_kw:.0f} kW, {warming_kw:.0f} kW warm the sawdust")

# %% [markdown]
# Finally, the gas cools by the heat that it gave to the sawdust and lost through the shell. We set the three results beside the package's, 10 cm along its run.

# %% tags=["worked"]
shell_kw_per_m2_k, outside_c = 0.02, 20  # from the thesis' program
gas_cp = 1.08  # rounded, kJ/(kg K)

lost_kw = shell_kw_per_m2_k * np.pi * diameter_m * step_m * (gas_c - outside_c)
next_gas_c = gas_c - (heat_kw + lost_kw) / (gas_kg_per_s * gas_cp)

curves = drying.moisture_db["sawdust"], drying.feed_c["sawdust"], drying.gas_c
package = [np.interp(step_m, drying.position_m, curve) for curve in curves]
line = "{}: moisture {:.3f}, sawdust {:.1f} °C, gas {:.1f} °C"
print(line.format("By hand", next_db, next_feed_c, next_gas_c))
print(line.format("Package", *package))

# %% [markdown]
# Our step agrees closely with the package. At the inlet it is the supply of heat that limits drying, and nearly all of that heat goes into evaporation, so the sawdust barely warms.
#
# ### The whole drum by hand
#
# We need not take every step to estimate how hot the gas must be. Over the whole drum, the gas has to evaporate the water, warm the product and make up the loss through the shell. We add up these three, assuming that the product leaves as warm as the gas.

# %% tags=["worked"]
target_db, outlet_c, length_m = 0.10, 82, 12.8  # the plant's printed values
mean_gas_c = 110  # assumed, since the gas cools mostly near the inlet

water = feed_kg_per_s * (moisture_db - target_db)
boil_kw = water * (2501 + vapour_cp * outlet_c - water_cp * feed_c)
warm_kw = feed_kg_per_s * (wood_cp + water_cp * target_db) * (outlet_c - feed_c)
shell_m2 = np.pi * diameter_m * length_m
lost_kw = shell_kw_per_m2_k * shell_m2 * (mean_gas_c - outside_c)
print(f"Evaporation {boil_kw:.0f}, warming {warm_kw:.0f}, shell {lost_kw:.0f} kW")

# %% [markdown]
# The gas supplies this heat by cooling, so its outlet temperature tells us how hot it must enter. The package asks for the flow as it leaves the burner, vapour included, which is 11.03 × 1.02 = 11.25 kg/s.

# %% tags=["worked"]
inlet_c = outlet_c + (boil_kw + warm_kw + lost_kw) / (gas_kg_per_s * gas_cp)

package_c = sawdust.inlet_c_for(0.10, mani2005.fuel_burner("Natural gas"), 11.25)
print(f"Inlet gas: {inlet_c:.0f} °C (package: {package_c:.0f} °C)")

# %% [markdown]
# Evaporation takes most of the heat, and the estimate lands within a few degrees of the package. Our shortcut needed the measured outlet temperature, which the full model predicts for itself.
#
# ### Along the drum
#
# The next figure follows the full model from inlet to outlet. Move the slider to change the temperature of the inlet gas.
#
# Cool gas runs out of heat and leaves the sawdust wet. Above the plant's 255 °C, each further rise removes less water and leaves the sawdust hotter.

# %% tags=["hide-input"]
inlets_c = np.arange(155, 356, 20)
runs = [sawdust.dry(inlet_c, 11.03, 0.02) for inlet_c in inlets_c]
(feed,) = sawdust.feeds
plant = mani2005.INPUTS.values("single-pass")
moisture = {
    "Moisture": [run.moisture_db[feed] for run in runs],
    "Measured product": plant["measured_db"],
}
temperatures = {
    "Hot gas": [run.gas_c for run in runs],
    "Sawdust": [run.feed_c[feed] for run in runs],
    "Measured outlet gas": plant["measured_c"],
}
sliders.show_slider(
    "Distance (m)",
    drying.position_m,
    [
        sliders.Panel("Moisture (db)", moisture, decimals=3),
        sliders.Panel("Temperature (°C)", temperatures, decimals=0),
    ],
    slider="Inlet gas",
    positions=[
        f"{inlet_c} °C. Product: {run.product_db:.3f} kg/kg"
        for inlet_c, run in zip(inlets_c, runs, strict=True)
    ],
    start=inlets_c.tolist().index(255),
    caption="The sawdust dryer by inlet temperature. The level lines were measured at 255 "
    "°C. At that temperature the curves are our version of Figures 2.8 and 2.9 "
    "in Mani (2005), which we have not seen. That run misses the outlet that the "
    "thesis prints, 0.09 and 84 °C.",
    alt="Moisture and gas temperature fall along the drum. From 255 degrees, both end "
    "just under the measured values. Hotter gas leaves the sawdust drier and hotter.",
)

# %% [markdown]
# <a id="dryer-choices"></a>
#
# ### How much do our choices matter?
#
# We assumed the density, and picked one of two drying constants. The table tries five densities, with the program's slow constant and with the fast one of Table 2.3. Look at how far the outlet moves, compared with its distance from the measured one.

# %% tags=["hide-input"]
densities = np.array([200, 300, 400, 500, 600])
rows = {}
for kinetics, pace in (("program", "Slow"), ("Table 2.3", "Fast")):
    tried = mani2005.sawdust_dryer(densities, kinetics).dry(255, 11.03, 0.02)
    rows[f"{pace}: moisture (db)"] = tried.product_db
    rows[f"{pace}: gas (°C)"] = tried.gas_c[-1]
show_table(
    pd.DataFrame(rows, index=pd.Index(densities, name="Density (kg/m³)")),
    "The outlet by dry particle density, with the slow and the fast drying "
    "constant. The plant measured a moisture of 0.1 and gas at 82 °C.",
    {name: ".3f" if "db" in name else ".0f" for name in rows},
)

# %% [markdown]
# The thesis also offers a second value for several other inputs, and the next table changes these one at a time. Each row says where in the thesis its value comes from.

# %% tags=["hide-input"]
no_loss = replace(sawdust, drum=replace(sawdust.drum, shell_loss_kw_per_m2_k=0))
grass = mani2005.sawdust_dryer(equilibrium_db=materials.grass_isotherm)
larger = mani2005.sawdust_dryer(dry_kg_per_s=7.8 * 0.6 / 3.6)
choices = {
    "Our choices": drying,
    "Gas at 250 °C, as in the program": sawdust.dry(250, 11.03, 0.02),
    "Gas flow of 13 kg/s, as in Table 2.7": sawdust.dry(255, 13, 0.02),
    "Dry feed of 1.30 kg/s (7.8 t/h wet), as for Table 2.5": larger.dry(255, 11.03, 0.02),
    "Alfalfa's isotherm, as in the program": grass.dry(255, 11.03, 0.02),
    "No shell loss, as in the program for alfalfa": no_loss.dry(255, 11.03, 0.02),
}
outlets = {
    name: {"Moisture (db)": run.product_db, "Gas (°C)": run.gas_c[-1]}
    for name, run in choices.items()
}
show_table(
    pd.DataFrame(outlets).T,
    "The outlet with other inputs from the thesis. Measured: 0.1 and 82 °C.",
    {"Moisture (db)": ".3f", "Gas (°C)": ".0f"},
)

# %% [markdown]
# > **Conclusion.** The measured outlet lies within this spread, and we knew it when we made our choices. The agreement therefore shows only that the heat balance is about right. It says little about the drying constant, because by the outlet the gas has little heat left to give.
#
# ## The alfalfa plant
#
# The thesis' second plant dries alfalfa, a fodder crop, with gas at 600 °C. Its dryer nests three drums, and the feed makes one *pass* through each.
#
# Leaves and stems share one gas stream. The thesis does not say how much of the feed is leaf, so we assume half. The feed's moisture of 1.5 and the densities come from its program.
#
# The gas flow is the real difficulty. The printed 16.67 m³/s might have been measured at the hot inlet or at the cooler outlet, or it might mean 16.67 kg/s, as in the program.
#
# None of these gives the measured outlet gas of 120 °C. We therefore also *calibrate* the flow, which means that we search for the value that gives this temperature. SciPy's `brentq` makes the search, between 6 and 17 kg/s.

# %%
alfalfa = mani2005.alfalfa_dryer(leaf_share=0.5)


def miss_c(flow):
    return alfalfa.dry(600, flow, humidity=0.01).gas_c[-1] - 120


calibrated = brentq(miss_c, 6, 17, xtol=1e-4)
flows = {  # of dry gas, kg/s
    "Inlet volume": 6.74,  # 16.67 m³/s at 600 °C
    "Calibrated": calibrated,
    "Outlet volume": 12.0,  # 16.67 m³/s of the cooler, humid gas
    "Mass flow": 16.67,
}

# %% [markdown]
# The table gives the outlet for each of the four flows, with the time that leaves and stems spend in the dryer. The smallest flow brings too little heat. The largest blows the feed through so fast that it comes out wetter again.
#
# The figure then follows the calibrated run through the three passes.


# %% tags=["hide-input"]
def show_outlets(drying, cases, caption, **first_rows):
    rows = first_rows | {
        "Outlet gas (°C)": drying.gas_c[-1],
        **{
            f"{name.capitalize()} (db)": x[-1]
            for name, x in drying.moisture_db.items()
        },
        **{f"Time of {name} (s)": t[-1] for name, t in drying.residence_s.items()},
    }
    formats = {
        name: ".3f" if "db" in name else ".1f" if "kg" in name else ".0f"
        for name in rows
    }
    show_table(pd.DataFrame(rows, index=cases).T, caption, formats)


def draw_profiles(drying, measured_db, measured_c):
    figure, (left, right) = plots.subplots(columns=2, height_in=3.2)
    z = drying.position_m
    for name in drying.moisture_db:
        part = name.capitalize()
        style = plots.STYLES[part] | {"marker": "", "label": part}
        left.plot(z, drying.moisture_db[name], **style)
        right.plot(z, drying.feed_c[name], **style)
    right.plot(z, drying.gas_c, "-.", color=plots.COLOURS[6], label="Hot gas")
    left.plot(
        [z[-1]] * len(measured_db),
        measured_db,
        **plots.STYLES["Measured"],
        label="Measured",
    )
    for name, x, rise in zip(("leaves", "stems"), measured_db, (-6, 12), strict=True):
        left.annotate(
            name,
            (z[-1], x),
            (12, rise),
            textcoords="offset points",
            va="center",
            arrowprops={"arrowstyle": "-", "relpos": (0, 0.5)},
        )
    left.set_xlim(right=46)
    right.plot(z[-1], measured_c, **plots.STYLES["Measured"], label="Measured gas")
    for axes, name in ((left, "Moisture (db)"), (right, "Temperature (°C)")):
        axes.set(
            xlabel="Distance (m)", ylabel=name, ylim=(0, None), xticks=[0, 12, 24, 36]
        )
        axes.legend()
    return figure


show_outlets(
    alfalfa.dry(600, list(flows.values()), 0.01),
    list(flows),
    "The outlet for three meanings of the printed gas flow, and for the calibrated "
    "flow. The plant measured gas at 120 °C, leaves at 0.09 and stems at 0.12.",
    **{"Dry gas (kg/s)": list(flows.values())},
)
drying = alfalfa.dry(600, calibrated, 0.01)
plant = mani2005.INPUTS.values("triple-pass")
plots.show_figure(
    draw_profiles(
        drying,
        [plant["measured_leaves_db"], plant["measured_stems_db"]],
        plant["measured_c"],
    ),
    "Moisture and temperature along the alfalfa dryer, with the calibrated gas "
    "flow. A pass ends every 12 m. Our version of Figures 2.12 and 2.13 in Mani "
    "(2005), which we have not seen. This run misses the outlet that the thesis "
    "prints: leaves 0.085, stems 0.11 and gas 110 °C.",
    alt="Both fractions race through the inner drum and heat up, then do most of their drying in "
    "the two slower outer passes. The stems end drier than the leaves.",
)

# %% [markdown]
# With that one calibration the leaves come out about right, and the stems too dry. At the plant the stems were the wetter fraction. The next table shows that ours are the drier, whichever share of leaves we assume.

# %% tags=["hide-input"]
shares = np.array([0.3, 0.5, 0.7])
by_share = mani2005.alfalfa_dryer(shares).dry(600, calibrated, 0.01)
show_outlets(
    by_share,
    [f"{100 * x:.0f} % leaves" for x in shares],
    "The outlet by leaf share.",
)

# %% [markdown]
# The model gives three kinds of caution for the calibrated run. The gas flow is above the range of the heat transfer correlation in every pass, the feed passes 100 °C while it is still wet, and it gets hot enough to burn.

# %%
print(*drying.cautions, sep="\n")

# %% [markdown]
# These cautions matter. Wet alfalfa cannot come near 300 °C, as it does in the inner drum here, because its water would boil first.
#
# > **Conclusion.** In our model the drying constants, which the thesis takes from an earlier study, seem too slow for the hot inner drum, although the stems end too dry. The author himself warns that radiation, which both models omit, may matter here. Our run conserves energy, but its gas flow is calibrated, and its profile along the drum is not reliable.
#
# <a id="mani2005-table-2-7"></a>
#
# ## What matters most?
#
# A [sensitivity analysis](glossary.md#term-sensitivity-analysis) changes one input at a time, to see which moves the result most. The thesis lowers and raises four inputs of the sawdust dryer by 40 %, and the table checks the values that it used.

# %% tags=["hide-input"]
ledger.show("mani2005-table-2-7")

# %% [markdown]
# <a id="mani2005-figure-2-10"></a>
#
# <a id="mani2005-figure-2-11"></a>
#
# The thesis finds the same order of importance for the outlet gas and for the product's moisture. The gas temperature matters most, followed by the gas flow, the feed's moisture and the drum's speed.
#
# We cannot tell which run the thesis used, so we repeat the analysis with five versions of the model. Three are [interpretations of the thesis](dryer_thesis.ipynb#mani2005-table-2-6) from the previous chapter, and two are our own model, with the slow and the fast drying constant.
#
# The figure shows two of them, and a steeper line means a more important input. The base case has the thesis' 13 kg/s of gas, so its outlet is hotter and drier than that of our run with 11.03 kg/s.


# %% tags=["hide-input"]
def conserving(kinetics, gas_c, gas_kg_per_s, moisture_db, speed_rpm):
    dryer = mani2005.sawdust_dryer(kinetics=kinetics, moisture_db=moisture_db)
    dryer = replace(dryer, drum=replace(dryer.drum, speed_rpm=speed_rpm))
    out = dryer.dry(gas_c, gas_kg_per_s, 0.02)
    return np.array([out.product_db, out.gas_c[-1]])


def thesis(build, *version):
    return lambda **case: build(*version, **case).solve().to_numpy()[-1, [0, 3]]


density = mani2005.INPUTS.inferred("sawdust_density_kg_per_m3")
models = {
    "Thesis' text": thesis(dryer_runs.single_pass_text),
    "Thesis' program, fitted density": thesis(dryer_runs.single_pass, density),
    "Thesis' program, density 250, fast drying": thesis(
        dryer_runs.single_pass, 250, "Sawdust, Table 2.3"
    ),
    "Our model": partial(conserving, "program"),
    "Our model, fast drying": partial(conserving, "Table 2.3"),
}
varied = {name: dryer_runs.sensitivities(model) for name, model in models.items()}

figure, panels = plots.subplots(2, 2, height_in=5.2)
plans = [
    (model, column) for model in ("Thesis' text", "Our model") for column in (1, 0)
]
for axes, (model, column) in zip(panels, plans, strict=True):
    looks = ("o-", "s--", "^-.", "D:")
    for (name, values), look in zip(varied[model].items(), looks, strict=True):
        axes.plot(
            [-40, 0, 40],
            values[:, column],
            look,
            markersize=6,
            markerfacecolor="none",
            label=name.partition(" (")[0],
        )
    axes.set(
        title=model,
        xlabel="Change (%)",
        ylabel=("Outlet moisture (db)", "Outlet gas (°C)")[column],
        xticks=[-40, 0, 40],
    )
figure.legend(
    *panels[0].get_legend_handles_labels(), loc="outside lower center", ncols=4
)
plots.show_figure(
    figure,
    "How the outlet responds to each input, in the model of the thesis' text with "
    "the bulk density as the particle density, and in our model. Both base runs miss "
    "the printed outlet of 0.09 and 84 °C. The cases are those of Figures 2.10 (left) and 2.11 (right) in Mani (2005), which we have "
    "not seen.",
    alt="The gas temperature has the steepest line in every panel, and the drum speed the flattest. "
    "For the product's moisture, gas flow and feed moisture have similar effects.",
)

# %% [markdown]
# For the outlet gas, all five versions give the thesis' order. For the product's moisture they differ, so the table ranks the inputs in each version. The thesis' order would read 1, 2, 3, 4 across a row.

# %% tags=["hide-input"]
ORDER = ["gas temperature", "gas flow", "feed moisture", "drum speed"]
ranks = {}
for name, values in varied.items():
    assert dryer_runs.order_of(values, 1).split(", ") == ORDER
    order = dryer_runs.order_of(values, 0).split(", ")
    ranks[name] = {x.capitalize(): order.index(x) + 1 for x in ORDER}
show_table(
    pd.DataFrame(ranks).T,
    "The rank of each input by its effect on the product's moisture, from −40 % "
    "to +40 %. Rank 1 is the largest effect.",
)

# %% [markdown]
# The thesis' whole order holds with the model of its text, and with our model when it has the fast drying constant of Table 2.3. In the other versions the feed's moisture comes second, ahead of the gas flow.
#
# The reason is that more gas has two opposing effects. It brings more heat, but it also blows the feed through sooner, and a feed that dries slowly needs that time.
#
# > **Conclusion.** For the outlet gas, the thesis' order holds in all five versions. For the product, the gas temperature comes first in all five, as the thesis says, but second place depends on the version.
#
# ## Burner and dryer together
#
# We can now answer the opening question for any fuel, by joining the dryer to [the burner](burner.ipynb). The method `inlet_c_for` finds the gas temperature that reaches a target moisture, and `fired` gives the fuel rate.
#
# The steam from a fuel's moisture and hydrogen goes through the dryer too, so wet sawdust and natural gas need a slightly hotter inlet than the others. In the table, look at the last row, which is the fuel's net [heating value](glossary.md#term-heating-value) spent on each kilogram of water removed.


# %%
def design(dryer, burner, target_db, gas_kg_per_s):
    inlet_c = dryer.inlet_c_for(target_db, burner, gas_kg_per_s)
    firing, drying = dryer.fired(burner, inlet_c, gas_kg_per_s)
    heat_mj_per_h = firing.fuel_kg_per_h * burner.fuel.net_heat_mj_per_kg
    return {
        "Inlet gas (°C)": inlet_c.round(),
        "Outlet gas (°C)": drying.gas_c[-1].round(),
        "Fuel (kg/h)": firing.fuel_kg_per_h.round(),
        "Net heat (MJ per kg of water)": (
            heat_mj_per_h / drying.water_kg_per_h
        ).round(2),
    }


designs = {
    name: design(sawdust, mani2005.fuel_burner(name), 0.10, 11.25)
    for name in mani2005.FUELS
}

# %% tags=["hide-input"]
show_table(
    pd.DataFrame(designs),
    "Drying the plant's sawdust to 0.10 with 11.25 kg/s of gas.",
)

# %% [markdown]
# Evaporating a kilogram of water takes only about 2.5 MJ. The rest is lost in the burner, through the shell, and with the warm gas and product. The fuel rates are a little below those of the burner chapter, which made 11.5 kg/s of gas at 255 °C.
#
# A designer can also choose the gas flow. The figure shows the temperature and the fuel that each flow needs, for three target moistures.

# %% tags=["hide-input"]
gas_burner = mani2005.fuel_burner("Natural gas")
targets, gas_flows = np.array([0.06, 0.10, 0.20]), np.linspace(6, 16, 11)[:, None]
inlets = sawdust.inlet_c_for(targets, gas_burner, gas_flows)
fuel = gas_burner.fire(inlets, gas_flows).fuel_kg_per_h

figure, (left, right) = plots.subplots(columns=2, height_in=3.2)
for i, style in enumerate(("--", "-", "-.")):
    left.plot(gas_flows, inlets[:, i], style, label=f"{targets[i]:.2f}")
    right.plot(gas_flows, fuel[:, i], style)
left.set(xlabel="Gas flow (kg/s)", ylabel="Inlet temperature (°C)")
right.set(xlabel="Gas flow (kg/s)", ylabel="Natural gas (kg/h)")
left.legend(title="Target (db)")
plots.show_figure(
    figure,
    "The inlet temperature (left) and the fuel (right) that dry the plant's sawdust "
    "to three target moistures.",
    alt="Less gas must be hotter, but takes less fuel. A drier target takes more of both.",
)

# %% [markdown]
# A small flow of hot gas takes less fuel than a large flow of cooler gas, because less heat leaves by the chimney. The limit is the risk of scorching and fire, which this model does not include.
#
# ## Try your own
#
# Change the feed, the drum or the fuel, and set the moisture that the product should reach. The feed and the target are on a dry basis, but the fuel's moisture is on a [wet basis](glossary.md#term-wet-basis), as a share of its whole mass.

# %%
mine = mani2005.sawdust_dryer(dry_kg_per_s=1.5, moisture_db=0.9)
mine = replace(mine, drum=replace(mine.drum, diameters_m=[3.5], length_m=15))
burner = mani2005.fuel_burner("Sawdust", moisture=0.1)

result = design(mine, burner, target_db=0.12, gas_kg_per_s=13)

# %% tags=["hide-input"]
show_table(pd.Series(result).to_frame("Your dryer"), "Your design.")

# %% [markdown]
# ## What to take away
#
# - Drying is limited either by the water leaving the particle or by the heat reaching it, and a model needs both limits.
# - Most of the heat goes into evaporation, so an overall balance gives a good first estimate of the inlet temperature.
# - Our model comes close to the sawdust plant's outlet, but that tests little more than the heat balance. For alfalfa it needs a calibrated gas flow, and its profile is not reliable.
# - The inlet gas temperature is the most important setting. Less gas at a higher temperature saves fuel, at a greater risk of fire.
#
# ## Exercises

# %% [markdown]
# **Exercise 1.** Suppose that perfect insulation stopped all loss through the shell of the sawdust dryer. How much natural gas would that save, for a product at 0.10 and 11.25 kg/s of gas?

# %% tags=["solution", "hide-cell"]
# Design the dryer twice, with and without the loss, and compare the fuel.
insulated = replace(sawdust, drum=replace(sawdust.drum, shell_loss_kw_per_m2_k=0))
natural_gas = mani2005.fuel_burner("Natural gas")
before, after = (
    design(dryer, natural_gas, 0.10, 11.25)["Fuel (kg/h)"]
    for dryer in (sawdust, insulated)
)
print(
    f"The fuel falls from {before:.0f} to {after:.0f} kg/h, "
    f"a saving of {100 * (1 - after / before):.0f} %."
)
