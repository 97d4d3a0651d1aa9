# %% [markdown]
# # Rotary dryers, as the thesis computes them
#
# A [rotary dryer](glossary.md#term-rotary-dryer) is a large turning drum in which hot gas dries a wet feed, such as the sawdust for fuel pellets. How dry is the feed when it comes out?
#
# The thesis of [Mani (2005)](references.md#mani2005) models two commercial dryers, one for sawdust and one for alfalfa, a fodder crop. It reports that its predictions agree with the measurements at both plants' outlets, and says that the model needs further testing.
#
# We could repeat that only in part. The thesis describes its model twice, in the text and in computer programs listed in an appendix, and the two differ in several constants. Neither gives the density of a sawdust particle, which sets the [residence time](glossary.md#term-residence-time), the time that the feed spends in the drum.
#
# We therefore tried several ways of filling the gaps, which we call *interpretations*. For the sawdust dryer a few of them give the outlet moisture and temperature that the thesis predicts, but we cannot tell which was used. Most of what the text says about that dryer holds.
#
# For the alfalfa dryer we obtain the residence times of leaves and stems, and the moisture of the stems, but not the temperature of the outlet gas. The program's settings for the leaves are not printed, so their moisture cannot be checked. The listed programs also [do not conserve energy](errata.ipynb#mani2005-energy).
#
# This chapter explains the model and shows what each interpretation gives. To size a dryer, use the [next chapter](dryer_design.ipynb).

# %% tags=["hide-input"]
from dataclasses import replace

import numpy as np
import pandas as pd
from matplotlib.patches import Arc, Circle

from biofuelbook import diagrams as d
from biofuelbook import ledger, plots
from biofuelbook.display import prose, show_table
from biofuelbook.studies import mani2005
from biofuelbook.studies.mani2005 import dryer_runs

inputs = mani2005.INPUTS

# %% [markdown]
# <a id="mani2005-figure-2-1"></a>
#
# <a id="mani2005-figure-2-2"></a>
#
# ## How a rotary dryer works
#
# Wet feed and hot gas from a [burner](burner.ipynb) enter the drum at the same end, an arrangement called *co-current*. Shelves on the wall, called *flights*, lift the feed and shower it through the gas, which dries it and blows it along.
#
# At the far end a *cyclone* spins the dry product out of the gas. The feed goes through the drum once, so this is a *single pass* dryer.

# %% tags=["hide-input"]
HOT, WET = plots.COLOURS[1], plots.COLOURS[0]

figure, axes = d.sheet(34)
d.box(axes, (52, 17), (50, 16), fill="white")
for section in range(10):
    x = 29.5 + 5 * section
    axes.plot([x + 2.5] * 2, [9, 25], ":", color="grey", linewidth=0.8)
    axes.plot(
        x - 1 + np.linspace(0, 1.4, 5) ** 2,
        np.linspace(23, 11, 5),
        ".",
        color=WET,
        markersize=3,
    )
    d.label(axes, (x, 6.8), str(section + 1))
d.label(axes, (52, 3), "the ten sections of the model")
d.label(axes, (52, 27.5), "turning drum")
d.box(axes, (11, 14), (12, 8), "Burner", d.WARM)
d.box(axes, (89, 17), (12, 8), "Cyclone", d.GREY)
d.arrow(axes, (17, 14), (27, 14), HOT)
d.arrow(axes, (11, 4), (11, 10))
d.arrow(axes, (19, 28), (27, 22), WET)
d.arrow(axes, (77, 17), (83, 17))
d.arrow(axes, (89, 21), (89, 28), HOT)
d.arrow(axes, (89, 13), (89, 6), WET)
for at, text in {
    (11, 2): "fuel and air",
    (22, 11.5): "hot gas",
    (16, 30): "wet feed",
    (89, 30): "humid gas",
    (89, 4): "dry product",
}.items():
    d.label(axes, at, text)
plots.show_figure(
    figure,
    "A co-current rotary dryer and its sections. Our own drawing, in place of "
    "Figures 2.1 and 2.2 in Mani (2005), which we have not seen.",
    alt="A burner blows hot gas into one end of a drum, where wet feed also enters. The drum is "
    "divided into ten sections. A cyclone at the far end parts the humid gas from the dry product.",
)

# %% [markdown]
# <a id="mani2005-figure-2-4"></a>
#
# <a id="mani2005-figure-2-6"></a>
#
# A *triple pass* dryer nests three drums, so that the feed travels its length three times. The model unrolls it into one long drum whose cross-section changes.

# %% tags=["hide-input"]
figure, axes = d.sheet(28)
for height, fill in ((22, d.FILL), (15.4, d.GREY), (8.8, d.WARM)):
    d.box(axes, (21, 14), (34, height), fill=fill)
for y, (start, end) in {
    14: (1, 34),
    20: (34, 8),
    8: (34, 8),
    23.4: (8, 42),
    4.6: (8, 42),
}.items():
    d.arrow(axes, (start, y), (end, y))
d.label(axes, (21, 27), "as built")
d.label(axes, (73, 27), "unrolled")
for x, height, text, fill in (
    (57, 6, "inner\n1–4", d.WARM),
    (73, 12, "middle\n5–8", d.GREY),
    (89, 18, "outer\n9–12", d.FILL),
):
    d.box(axes, (x, 14), (16, height), text, fill)
d.arrow(axes, (45, 14), (49, 14))
plots.show_figure(
    figure,
    "The triple pass dryer and its twelve sections. Our own drawing, in place of "
    "Figures 2.6 and 2.4 in Mani (2005), which we have not seen.",
    alt="Three concentric drums: the flow runs forward in the inner one, back in the middle one "
    "and forward in the outer one. Unrolled, they are three drums in a row, each wider than the last.",
)

# %% [markdown]
# <a id="mani2005-table-2-2"></a>
#
# <a id="mani2005-table-2-4"></a>
#
# The sawdust plant has a single pass dryer, and the alfalfa plant a triple pass dryer. The last rows of each table give the measured outlet, which the model has to predict.
#
# Moisture in this chapter is on a [dry basis](glossary.md#term-dry-basis), shortened to "db": kilograms of water for each kilogram of dry matter. The sawdust enters at 0.67, or 67 % in the table, which means that about 40 % of its whole mass is water.
#
# The thesis' programs take the feed rate as dry matter only. The [bulk density](glossary.md#term-bulk-density) is the mass of a cubic metre of the loose feed, air gaps included. The *angle of repose* is here the kinetic one, the slope at which the feed slides off a moving flight. The thesis assumes 80°, after an earlier study's 82.6°.

# %% tags=["hide-input"]
show_table(
    inputs.printed("single-pass"),
    "The single pass dryer, with the sawdust's properties and the measured "
    "outlet. The dryer's data are from Table 2.2 of Mani (2005).",
)
show_table(
    inputs.printed("triple-pass"),
    "The triple pass dryer, with the alfalfa's sizes and the measured outlet. The "
    "dryer's data are from Table 2.4 of Mani (2005).",
)

# %% [markdown]
# ## The model
#
# The model answers two questions in turn. How long does a particle stay in the drum, and how fast does it dry while it is there?
#
# <a id="mani2005-figure-2-5"></a>
#
# <a id="mani2005-figure-2-7"></a>
#
# ### Time in the drum
#
# The drum is level, so a particle advances only while it falls and the gas can push it. It crosses the drum in many small hops, and the residence time $\tau$ is the number of hops times the duration of each:
#
# $$
# \begin{aligned}
# \tau &= \frac{L}{x}\,(t_f + t_r) \\
# x &= \tfrac12 K v^2 t_f^2 \\
# t_f &= \sqrt{2 y / g}
# \end{aligned}
# $$
#
# Here $L$ is the length of the drum and $x$ that of a hop, in metres. The particle falls from a height $y$ under gravity $g$ for $t_f$ seconds, and a flight takes $t_r$ seconds to lift it again.
#
# While the particle falls, gas moving at $v$ m/s gives it a forward acceleration $K v^2$, which sets the length of the hop. The *drag factor* $K$, in 1/m, is inversely proportional to the [particle density](glossary.md#term-particle-density), the density of one particle without the gaps around it. So a particle twice as dense stays twice as long.

# %% tags=["hide-input"]
figure, axes = d.sheet(32)
for centre, radii in (((16, 15), [13]), ((84, 15), [13, 6])):
    for radius, fill in zip(radii, ("white", d.GREY), strict=False):
        axes.add_patch(Circle(centre, radius, facecolor=fill, edgecolor=d.INK))
    for angle in np.radians(np.arange(0, 360, 30)):
        axes.plot(
            *(
                np.array([centre]).T
                + np.outer([np.cos(angle), np.sin(angle)], [11.3, 13])
            ),
            color=d.INK,
            linewidth=1,
        )
axes.add_patch(
    Arc((16, 15), 20, 20, theta1=-75, theta2=50, color=WET, linewidth=1.5)
)
d.arrow(axes, (22.4, 22.7), (22.4, 4.5), WET)
d.label(axes, (19, 13), "falls y", "right")
d.box(axes, (50, 15), (28, 26), fill="white")
for start in (39, 46, 53):
    fall = np.linspace(0, 1, 20)
    axes.plot(start + 7 * fall**2, 24 - 20 * fall**2, color=WET)
    axes.plot([start + 7] * 2, [4, 24], ":", color=WET, linewidth=1)
d.arrow(axes, (38, 26), (50, 26), HOT)
d.label(axes, (51, 26), "gas", "left")
d.label(axes, (42.5, 3.4), "← x →")
axes.add_patch(
    Arc((84, 15), 20.4, 20.4, theta1=-100, theta2=75, color=WET, linewidth=1.5)
)
axes.add_patch(
    Arc((84, 15), 14, 14, theta1=70, theta2=185, color=WET, linewidth=1.5)
)
d.arrow(axes, (86.6, 25), (86.6, 20.5), WET)
d.arrow(axes, (77, 14.5), (77, 4.8), WET)
for x, text in (
    (16, "open drum, end view"),
    (50, "side view"),
    (84, "between two drums"),
):
    d.label(axes, (x, 30.5), text)
plots.show_figure(
    figure,
    "A particle's path. Between two drums it falls twice in a turn: onto the "
    "inner drum, and off it again. Our own drawing, in place of Figures 2.5 and "
    "2.7 in Mani (2005), which we have not seen.",
    alt="A particle is lifted up the wall of a drum and falls. Seen from the side, the gas pushes "
    "it forward during each fall. Between two drums it lands on the inner one and falls again.",
)

# %% [markdown]
# <a id="mani2005-table-ii"></a>
#
# Appendix II of the thesis adapts these equations to each shape of particle and each pass. In the first table, $\rho_a$ and $\rho_p$ are the densities of the gas and the particle. The drag coefficient $C_D$ is a pure number that measures how strongly a shape resists the flow.
#
# Table: The drag factor for each shape of particle.
#
# | | Drag factor $K$ |
# |---|---|
# | Sphere of diameter $d$ | $3\,C_D\,\rho_a / (4\,d\,\rho_p)$ |
# | Leaf of thickness $t$ | $C_D\,\rho_a / (2\,t\,\rho_p)$ |
# | Stem of length $l$ | $C_D\,\rho_a / (2\,l\,\rho_p)$ |
#
# The second table gives the fall. The flights have a depth $f$, and release their load at an angle $\theta$ above the horizontal, which the text takes to be the angle of repose.
#
# Table: The fall of a particle.
#
# | | Fall $y$ |
# |---|---|
# | Open drum of radius $R$ | $R + (R - f)\sin\theta$ |
# | Between drums of radii $r$ and $R$, first fall | $(R - r - f/2)\sin\theta$ |
# | Between drums, second fall | $R - f/2$ |
#
# In a drum that makes $N$ turns a minute, a lift takes $(90° + \theta)/(360°\,N)$ minutes. Between two nested drums, a particle falls and is lifted twice in each hop. For those lifts, our copy of the appendix has $\pi$ where we write 90°.
#
# The thesis' program takes the second fall as $R - r$. It also [leaves these two lifts in minutes](errata.ipynb#mani2005-residence), where the other times are in seconds.
#
# <a id="mani2005-figure-2-3"></a>
#
# ### Heat and water
#
# The thesis cuts the drum into sections and treats each as a well-stirred tank, which is called a *lumped* model. In each section the gas heats the feed, the feed gives vapour to the gas, and some heat escapes through the drum's wall, or *shell*.
#
# What leaves one section enters the next, so we can solve them one at a time.

# %% tags=["hide-input"]
figure, axes = d.sheet(26)
d.box(axes, (50, 21), (40, 7), "Gas: temperature, humidity", d.WARM)
d.box(axes, (50, 8), (40, 7), "Feed: temperature, moisture")
for y, colour in ((21, HOT), (8, WET)):
    d.arrow(axes, (19, y), (30, y), colour)
    d.arrow(axes, (70, y), (81, y), colour)
d.label(axes, (18, 14.5), "from the\nlast section", "right")
d.label(axes, (82, 14.5), "to the\nnext section", "left")
d.arrow(axes, (44, 17.5), (44, 11.5), HOT)
d.arrow(axes, (56, 11.5), (56, 17.5), WET)
d.arrow(axes, (50, 4.5), (50, 0.3))
d.label(axes, (43, 14.5), "heat", "right")
d.label(axes, (57, 14.5), "vapour", "left")
d.label(axes, (52, 2), "shell loss", "left")
plots.show_figure(
    figure,
    "One section of the drum. Our own drawing, in place of Figure 2.3 in Mani "
    "(2005), which we have not seen.",
    alt="Gas and feed flow side by side. Heat passes from the gas to the feed, vapour passes back, "
    "and some heat is lost through the shell.",
)

# %% [markdown]
# <a id="mani2005-table-2-3"></a>
#
# A feed dries quickly while it is wet, and ever more slowly as it nears its [equilibrium moisture](glossary.md#term-equilibrium-moisture) $X_e$, at which drying stops. With moisture $X$, each kilogram of dry matter loses $k\,(X - X_e)$ kilograms of water a second.
#
# The *drying constant* $k = a\,e^{-b/T}$, in 1/s, grows with the gas temperature $T$, which the programs take in °C. The table gives $a$ and $b$ for each material. Notice that sawdust has two very different pairs, one in the thesis' Table 2.3 and one in its program.

# %% tags=["hide-input"]
show_table(
    inputs.printed("kinetics"),
    "Drying constants. The data are from Table 2.3 and Appendix III of Mani (2005).",
)

# %% [markdown]
# The equilibrium moisture depends on the gas's *relative humidity* $\varphi$, which is the pressure of its vapour as a share of the pressure at which that vapour would condense. The curve that links the two is called an *isotherm*. For sawdust it is
#
# $$
# \varphi = \exp\bigl(-0.0304\,e^{5(1 - X_e/0.304)}\bigr)
# $$
#
# For alfalfa, with $T$ in kelvin, it is
#
# $$
# \begin{aligned}
# X_e &= \frac{X_m\,C\,\varphi}{(1-\varphi)\bigl(1 + (C-1)\,\varphi\bigr)} \\
# X_m &= 3.9229 \times 10^{-4}\,e^{1858.8/T} \\
# C &= 323.177\,e^{-974.55/T}
# \end{aligned}
# $$
#
# Here $X_m$ is the moisture that would coat the material with one layer of water molecules, and $C$ measures how tightly that layer is held.
#
# We have moved one bracket in the isotherm for sawdust. As it stands in our copy of the thesis, that formula would stop the drying near a moisture of 0.16, which is wetter than the measured product. The minus sign in $C$ and the use of kelvin are taken from the program.
#
# The thesis also gives the properties in the next table. It prints 1130 for the heat capacity of sawdust, which we take as joules, and so as 1.13 kJ. That of alfalfa appears only in its program.
#
# Table: The properties of the two feeds, as the thesis gives them.
#
# | Property | Value |
# |---|---|
# | Heat capacity of dry sawdust (kJ/kg K) | $1.13\,(1 + 0.0043\,T)$ |
# | Bulk density of sawdust (kg/m³) | 180 |
# | Bulk density of leaves (kg/m³) | $40.64\,e^{0.737X}$ |
# | Bulk density of stems (kg/m³) | $63.98\,e^{0.38X}$ |
#
# ## One section by hand
#
# Let us work out the first of the sawdust dryer's ten sections, with the inputs of the thesis' program, which uses the alfalfa's isotherm for sawdust too. Its gas enters at 250 °C, where the text has 255 °C.
#
# Once the section is *steady*, so that nothing in it changes with time, three balances hold: one for the water, one for the heat of the feed, and one for the heat of the gas.
#
# One input is not printed. We take a residence time of 143 s for the whole drum, which we [fit to the printed moisture below](#mani2005-table-2-6).

# %% tags=["worked"]
# Printed inputs, from the thesis' Table 2.2 and its single pass program.
feed, gas = 1.16, 11.06  # dry flows, kg/s
x_in, y_in = 0.67, 0.02  # water in the feed and in the gas, kg per dry kg
feed_in_c, gas_in_c = 25, 250
diameter_m, section_m = 3.8, 12.8 / 10
section_s = 143 / 10  # fitted, not printed

# %% [markdown]
# ### The water
#
# We do not yet know how hot the gas in the section is, so we guess 177 °C, and test the guess at the end. The isotherm then gives the equilibrium moisture.

# %% tags=["worked"]
gas_c = 177  # our guess
rh = 0.02  # the relative humidity that the program puts in its isotherm

x_m = 3.9229e-4 * np.exp(1858.8 / (gas_c + 273))
c = 323.177 * np.exp(-974.55 / (gas_c + 273))
x_e = x_m * c * rh / ((1 - rh) * (1 + (c - 1) * rh))
print(f"Equilibrium moisture: {x_e:.3f}")

# %% [markdown]
# The section is well stirred, so all the feed in it has the moisture $X$ at which it leaves. A feed that enters at $X_0$ and stays for $t$ seconds therefore loses $X_0 - X = k\,t\,(X - X_e)$. Solving for $X$ gives
#
# $$
# X = \frac{X_0 + k\,t\,X_e}{1 + k\,t}
# $$
#
# The gas takes up the water that the feed loses, which raises its *humidity* `y`, the kilograms of vapour in it for each kilogram of dry gas.

# %% tags=["worked"]
kt = 0.19 * np.exp(-248 / gas_c) * section_s
x = (x_in + kt * x_e) / (1 + kt)
water = feed * (x_in - x)  # kg/s
y = y_in + water / gas
print(f"Moisture {x:.3f}, with {water:.3f} kg/s of water evaporated")

# %% [markdown]
# ### The heat of the gas
#
# The gas brings heat in, gains that of the new vapour, and carries some out. The difference must have gone to the feed. The program's heat capacities are 1.01 kJ/(kg K) for dry gas and 1.805 for vapour.

# %% tags=["worked"]
in_kw = gas * (1.01 + 1.805 * y_in) * gas_in_c
vapour_kw = water * 1.805 * gas_c
out_kw = gas * (1.01 + 1.805 * y) * gas_c
heat_kw = in_kw + vapour_kw - out_kw
print(f"The gas gives up {heat_kw:.0f} kW")

# %% [markdown]
# That heat flows only because the feed is cooler than the gas. By the program's empirical formula, a cubic metre of drum passes $0.425\,G^{0.8}$ kW for each degree of difference, where $G$ is the gas flow in kg/s through a square metre of its cross-section. This tells us the feed's temperature.

# %% tags=["worked"]
area_m2 = np.pi * diameter_m**2 / 4
transfer_kw_per_k = 0.425 * (gas / area_m2) ** 0.8 * area_m2 * section_m
feed_c = gas_c - heat_kw / transfer_kw_per_k
print(f"The feed is at {feed_c:.0f} °C")

# %% [markdown]
# ### The heat of the feed
#
# The last balance tests our guess, because the feed must use all the heat that it gets. The program allows 2260 kJ to evaporate each kilogram of water, which is the value at 100 °C, and more to warm the vapour. (We leave out its small term for freeing bound water.) The rest warms the feed or leaves through the shell.
#
# The program's heat capacities are 1.7 kJ/(kg K) for the dry feed and 1.81 for its water. We keep that figure, although liquid water has about 4.19. The shell loses 0.02 kW/(m² K) to air at 20 °C.

# %% tags=["worked"]
boil_kw = water * (2260 + 1.805 * (gas_c - feed_c))
warm_kw = feed * ((1.7 + 1.81 * x) * feed_c - (1.7 + 1.81 * x_in) * feed_in_c)
lost_kw = 0.02 * np.pi * diameter_m * section_m * (gas_c - 20)
print(f"Used: {boil_kw + warm_kw + lost_kw:.0f} kW, of {heat_kw:.0f} kW given")

# %% [markdown]
# The two nearly agree, so the guess was good. Had the feed used much more than it was given, we would have tried a cooler gas.
#
# The package makes that search in each of the ten sections, and passes what leaves one on to the next. Here are its first and last sections beside our result.

# %% tags=["worked"]
program = dryer_runs.single_pass(inputs.inferred("sawdust_density_kg_per_m3"))
steady = replace(program, is_steady=True).solve()

print(f"Section  1, by hand: moisture {x:.3f}, gas {gas_c:.0f} °C")
for n in (1, 10):
    moisture, out_c = steady.iloc[n][["Moisture (db)", "Gas (°C)"]]
    print(f"Section {n:2}, package: moisture {moisture:.3f}, gas {out_c:.0f} °C")

# %% [markdown]
# The package agrees with our first section. That section alone removes nearly half of the water that the drum evaporates, because there the feed is wettest and the gas hottest.
#
# The last section ends drier than the printed moisture of 0.09, to which we fitted the time. That is because the fit uses the thesis' program, which does not wait for a steady state. It starts each section full of what enters it, and stops after that section's share of the residence time. The runs of the program below do the same.
#
# <a id="mani2005-text-against-program"></a>
#
# ## The text against the programs
#
# The thesis' text and its programs agree on the drums' sizes and speeds, and on the feed rates. They differ on the inputs in the next table, of which the first is the drying constant that we have just used.
#
# Table: Where the text and the programs differ.
#
# | | Text | Programs |
# |---|---|---|
# | Drying constant of sawdust | $10\,e^{-400/T}$ | $0.19\,e^{-248/T}$ |
# | $T$ in that constant | kelvin in Equation 2.29, but Table 2.3 shows no conversion from °C | °C |
# | Leading fraction in a sphere's drag factor | 3/4 | 3/2 |
# | Release angle of sawdust | 80° | 45° |
# | Isotherm of sawdust | that of wood | that of grass (the one given above for alfalfa), at a fixed humidity |
# | Stem length | 30 mm | 75 mm |
# | Leaf size in the drag factor | 0.5 mm | 20 mm |
# | Inlet gas of the single pass | 255 °C | 255 °C for the residence time, 250 °C in the balances |
# | Inlet gas of the triple pass | 600 °C | 600 °C for the residence time, 400 °C in the balances |
# | Gas flow of the triple pass | 16.67 m³/s, at no stated temperature | 16.67 kg/s |
# | Shell loss of the triple pass | included | left out |
# | Time in each of the three passes | computed for each pass | a third of the total |
#
# We rewrote the programs' calculation, and our version matches their output at every section, to within 0.001 in moisture and 0.1 °C. Their remaining inputs are [listed at the end of the chapter](#dryer-program-inputs).
#
# <a id="mani2005-table-2-6"></a>
#
# ## The sawdust dryer
#
# The thesis predicts that the sawdust leaves with a moisture of 0.09, in gas at 84 °C. Its program never sets the density of a particle, and the residence time is proportional to that density.
#
# We therefore fit the density to the printed moisture. The first table gives the fitted value. The second has a question mark for the gas temperature, which we explain below it.

# %% tags=["hide-input"]
ledger.show_inferred("mani2005", "sawdust_density")
ledger.show("mani2005-table-2-6")

# %% tags=["remove-input"]
profile = dryer_runs.single_pass(
    inputs.inferred("sawdust_density_kg_per_m3")
).solve()
say = prose(
    fitted_gas=f"{profile['Gas (°C)'].iloc[-1]:.0f} °C",
)

# %% [markdown]
# With the fitted density the gas leaves at <span data-say="fitted_gas">92 °C</span>, where the thesis has 84 °C. The density is ours, so this miss does not count against the thesis. We mark the printed value as unrecoverable, which means that it needs data that are not printed.
#
# The fitted density is not a real one, since no wood is so dense. Part of the reason is that the program's drag factor is twice that of the text. With the text's factor, half that density would give the same residence time.
#
# We can also borrow a density from elsewhere in the thesis. The program sets a feed density of 250 kg/m³ that it does not use, and gives alfalfa stems 1200 kg/m³. For the model as the text describes it, we take the sawdust's bulk density.
#
# The table compares six such interpretations. The first four run the program at the density shown, in kg/m³, and "fast drying" swaps in the larger drying constant of Table 2.3. The last two follow the text, with $T$ in that constant taken in °C or in kelvin. They run to a steady state, and take from the program what the text leaves out.
#
# The last column is the *enthalpy*, or heat content, that leaves the dryer less that which enters. It would be zero if energy were conserved. For scale, the gas gives up about 2000 kW.
#
# In the program, [the surplus](errata.ipynb#mani2005-energy) arises partly because heat is counted from 0 °C, while the 2260 kJ for evaporation belong to 100 °C. Another part is only heat stored in sections that are not yet steady.

# %% tags=["hide-input"]
single = {
    "Program, fitted density": dryer_runs.single_pass(
        inputs.inferred("sawdust_density_kg_per_m3")
    ),
    "Program, density 250": dryer_runs.single_pass(250),
    "Program, density 1200": dryer_runs.single_pass(1200),
    "Program, density 250, fast drying": dryer_runs.single_pass(
        250, "Sawdust, Table 2.3"
    ),
    "Text, T in °C": dryer_runs.single_pass_text(),
    "Text, T in kelvin": dryer_runs.single_pass_text(kelvin=True),
}


def summary(run):
    profile = run.solve()
    return {
        "Residence time (s)": run.residence_s,
        "Outlet moisture (db)": profile["Moisture (db)"].iloc[-1],
        "Outlet gas (°C)": profile["Gas (°C)"].iloc[-1],
        "Coldest feed (°C)": profile["Feed (°C)"].min(),
        "Energy created (kW)": run.energy_created_kw(profile),
    }


def show_runs(runs, caption):
    table = pd.DataFrame({name: summary(run) for name, run in runs.items()})
    formats = dict.fromkeys(table.index, ".0f") | {"Outlet moisture (db)": ".3f"}
    show_table(table.T if len(runs) > 1 else table, caption, formats)


show_runs(
    single,
    "Six interpretations of the single pass dryer. The published outlet has a "
    "moisture of 0.09 and gas at 84 °C.",
)

# %% [markdown]
# <a id="mani2005-figure-2-8"></a>
#
# <a id="mani2005-figure-2-9"></a>
#
# The last three come near the printed moisture, and within about ten degrees of the printed gas. But in them the water leaves faster than heat comes in, so the sawdust falls below freezing, as the lower left panel of the figure shows.
#
# The thesis describes a feed that warms, so these are unlikely to be its runs. The fitted density gives profiles more like those that it describes.

# %% tags=["hide-input"]
figure, panels = plots.subplots(2, 2, height_in=5.4)
drawn = [name for name in single if not name.endswith(("1200", "kelvin"))]
for name, style in zip(drawn, ("-", "--", "-.", ":"), strict=True):
    profile = single[name].solve()
    for axes, column in zip(panels, profile, strict=True):
        axes.plot(profile[column], style, label=name)
        axes.set(
            xlabel="Distance (m)",
            ylabel=column.replace("Humidity", "Gas humidity (kg/kg)"),
        )
printed = {
    c: ledger.published("mani2005-table-2-6", c)
    for c in ("Moisture (db)", "Gas (°C)")
}
panels[0].plot(
    12.8,
    printed["Moisture (db)"],
    **plots.STYLES["Published"],
    label="Published outlet",
)
panels[3].plot(12.8, printed["Gas (°C)"], **plots.STYLES["Published"])
panels[2].axhline(0, color="black", linewidth=0.8)
figure.legend(
    *panels[0].get_legend_handles_labels(), loc="outside lower center", ncols=3
)
plots.show_figure(
    figure,
    "Moisture and temperature along the single pass dryer, on four of our "
    "interpretations. Every one of these runs misses the printed outlet in moisture, "
    "in gas temperature or in both. They show the variables of "
    "Figures 2.8 (top) and 2.9 (bottom) in Mani (2005), which we have not seen.",
    alt="With the program's drying constant the sawdust dries gradually and warms up. With the "
    "table's constant it dries within three metres and its temperature drops to minus 50 degrees.",
)

# %% [markdown]
# <a id="mani2005-density-search"></a>
#
# Does any density give both printed values? The next figure runs the program from 100 to 3000 kg/m³, with both drying constants. Each density gives one point, and a match would put a line through the published outlet.

# %% tags=["hide-input"]
densities = np.geomspace(100, 3000, 16)
measured = inputs.values("single-pass")
fitted_end = single["Program, fitted density"].solve().iloc[-1]
OUTLET = ["Moisture (db)", "Gas (°C)"]

figure, (whole, close) = plots.subplots(columns=2, height_in=3.8)
for name, label, style, colour in (
    ("program", "Drying constant of the program", ".-", plots.COLOURS[0]),
    ("Table 2.3", "Drying constant of Table 2.3", ".-.", plots.COLOURS[2]),
):
    outlets = pd.DataFrame(
        dryer_runs.single_pass(x, f"Sawdust, {name}").solve().iloc[-1]
        for x in densities
    )
    for axes in (whole, close):
        axes.plot(*outlets[OUTLET].to_numpy().T, style, color=colour, label=label)
for axes in (whole, close):
    axes.plot(
        *fitted_end[OUTLET],
        **plots.STYLES["Reconstructed"] | {"linestyle": "none"},
        label="Fitted density",
    )
    axes.plot(*printed.values(), **plots.STYLES["Published"], label="Published")
    axes.plot(
        measured["measured_db"],
        measured["measured_c"],
        **plots.STYLES["Measured"],
        label="Measured",
    )
    axes.set(xlabel="Outlet moisture (db)", ylabel="Outlet gas (°C)")
unused = single["Program, density 250"].solve().iloc[-1][OUTLET]
whole.annotate(
    "250 kg/m³",
    tuple(unused),
    (-70, 12),
    textcoords="offset points",
    arrowprops={"arrowstyle": "->"},
)
whole.set(title="All densities")
close.set(title="Close to the published outlet", xlim=(0.05, 0.15), ylim=(70, 105))
figure.legend(
    *whole.get_legend_handles_labels(), loc="outside lower center", ncols=3
)
plots.show_figure(
    figure,
    "Outlets of the single pass program over all densities. Denser particles stay longer, and lie to the left.",
    alt="The program's outlets form a line that passes 8 degrees above the published point. With "
    "the table's drying constant the line passes close to it.",
)

# %% [markdown]
# With its own drying constant, the program misses at every density. With the constant of Table 2.3 it passes within a few degrees.
#
# > **Conclusion.** The printed outlet of the sawdust dryer is a result that this model can give, as [a wider search](#mani2005-outlet-readings) shows. But the thesis does not print enough for us to tell which run gave it, so we do not count it as reproduced.
#
# <a id="mani2005-table-2-8"></a>
#
# ## The alfalfa dryer
#
# Alfalfa is a mixture of thin leaves and thick stems, and the thesis reports an outlet moisture for each. The listed program is set up for stems alone, as if they were the whole feed.
#
# As the table shows, that program gives the printed moisture of the stems, but it does so [from gas at 400 °C](errata.ipynb#mani2005-triple-pass), where the plant has 600 °C. The settings of the run for leaves are not printed, so their moisture is unrecoverable.

# %% tags=["hide-input"]
ledger.show("mani2005-table-2-8")

# %% [markdown]
# <a id="mani2005-figure-2-12"></a>
#
# <a id="mani2005-figure-2-13"></a>
#
# To follow the leaves, we put their own residence time and drying constant into the program. In a given time leaves dry faster than stems, as the thesis says.
#
# But leaves are also blown through three times as fast, so in our run at 400 °C they come out wetter than the stems. The thesis' run for leaves must have differed from ours, in a way that is not printed.

# %% tags=["hide-input"]
triple = {
    part: dryer_runs.triple_pass_variants(part) for part in ("Stems", "Leaves")
}

figure, (left, right) = plots.subplots(columns=2, height_in=3.3)
for part in ("Leaves", "Stems"):
    left.plot(
        triple[part]["400 °C"].solve()["Moisture (db)"],
        **plots.STYLES[part] | {"marker": ""},
        label=part,
    )
stems = triple["Stems"]["400 °C"].solve()
right.plot(
    stems["Feed (°C)"], **plots.STYLES["Stems"] | {"marker": ""}, label="Stems"
)
right.plot(stems["Gas (°C)"], "-.", color=plots.COLOURS[6], label="Hot gas")
outlet = [
    ledger.published("mani2005-table-2-8", q)
    for q in ("Stem moisture (db)", "Leaf moisture (db)", "Gas (°C)")
]
left.plot(
    [36, 36],
    outlet[:2],
    **plots.STYLES["Published"],
    markersize=4,
    label="Published",
)
for name, moisture, rise in (("stems", outlet[0], 10), ("leaves", outlet[1], -10)):
    left.annotate(
        name,
        (36, moisture),
        (12, rise),
        textcoords="offset points",
        va="center",
        arrowprops={"arrowstyle": "-", "relpos": (0, 0.5)},
    )
left.set(xlim=(None, 46), ylim=(-0.06, None))
right.plot(
    36, outlet[2], **plots.STYLES["Published"], markersize=4, label="Published gas"
)
for axes, name in ((left, "Moisture (db)"), (right, "Temperature (°C)")):
    axes.set(
        xlabel="Distance through the three passes (m)",
        ylabel=name,
        xticks=[0, 12, 24, 36],
    )
    axes.legend()
plots.show_figure(
    figure,
    "Moisture and temperature along the triple pass dryer: the listed program for "
    "stems, and our run of it for leaves. These runs miss the printed outlet for "
    "the leaves and the gas, and reach it only for the stems' moisture. They show the "
    "variables of Figures 2.12 (left) and 2.13 (right) in Mani "
    "(2005), which we have not seen.",
    alt="Stems dry to the published moisture and leaves stay wetter. The gas cools from 400 to "
    "167 degrees, well above the published 110.",
)

# %% [markdown]
# > **Conclusion.** The listed program gives the printed moisture of the stems, from a cooler gas than the plant's. None of [the versions that we tried](#alfalfa-versions) gives the printed gas temperature together with a printed moisture.

# %% tags=["remove-input"]
fitted = single["Program, fitted density"].solve()["Moisture (db)"]
early = fitted.iloc[0] - np.interp(2, fitted.index, fitted)
say = prose(
    of_evaporated=f"{100 * early / (fitted.iloc[0] - fitted.iloc[-1]):.1f} %",
    of_feed=f"{100 * early / fitted.iloc[0]:.1f} %",
)

# %% [markdown]
# <a id="mani2005-text-dryers"></a>
#
# ## Numbers in the text
#
# The thesis also makes statements about the dryers in its running text, and the table below checks them. For sawdust we use the program with the fitted density. That run misses the printed outlet gas, so it can support a statement but cannot count against one.
#
# One statement can be taken in two ways. The thesis says that more than half of the water is gone after 2 m. By then our run has lost <span data-say="of_evaporated">54.5 %</span> of all the water that it evaporates, but only <span data-say="of_feed">47.2 %</span> of the water in the feed. We chose the first interpretation, so that check counts as fitted.
#
# The rows on the order of effects rank four inputs by how far each moves the outlet. The next chapter [explains that ranking](dryer_design.ipynb#mani2005-figure-2-10), and repeats it in several versions of the model.

# %% tags=["hide-input"]
ledger.show("mani2005-text-dryers")

# %% [markdown]
# ## In detail: the interpretations that we tried
#
# This section records the searches behind our two conclusions. You can skip it without losing the argument.
#
# <a id="mani2005-outlet-readings"></a>
#
# ### A wider search for the sawdust dryer
#
# The thesis leaves five more choices open:
#
# - The drying constant is the program's or Table 2.3's.
# - The gas enters at 250 or 255 °C.
# - Its flow is any of [three values](errata.ipynb#mani2005-gas-flow): the program's 11.06 kg/s, the 11.5 kg/s that we fitted for the burner, or the 13 kg/s of Table 2.7.
# - The dry feed is 1.16 kg/s, or the 1.30 kg/s in [the 7.8 t/h of wet sawdust](errata.ipynb#mani2005-sawdust-feed) that the thesis quotes for its burner.
# - Each section stops after its share of the residence time, as listed, or runs until it is steady.
#
# For every combination we fit the residence time to the printed moisture. That one number covers the density, the drag factor and the release angle, which act only through it.
#
# Each column of the table is a combination whose gas then leaves close to the printed temperature, with its five choices above its results. Notice how much their residence times differ.


# %% tags=["hide-input"]
def fitted_outlet(run):
    run = run.dried_to(printed["Moisture (db)"])
    profile = run.solve()
    return {
        "Residence time (s)": run.residence_s,
        "Outlet gas (°C)": profile["Gas (°C)"].iloc[-1],
        "Outlet sawdust (°C)": profile["Feed (°C)"].iloc[-1],
        "Coldest feed (°C)": profile["Feed (°C)"].min(),
    }


CHOICES = {
    "Drying constant": "",
    "Inlet gas (°C)": ".0f",
    "Gas flow (kg/s)": ".2f",
    "Dry feed (kg/s)": ".2f",
    "Sections": "",
}
tried = pd.DataFrame(
    dict(zip(CHOICES, choices, strict=True)) | fitted_outlet(run)
    for choices, run in dryer_runs.single_pass_readings().items()
)
near = tried[(tried["Outlet gas (°C)"] - printed["Gas (°C)"]).abs() < 2]
show_table(
    near.set_axis([f"Run {n + 1}" for n in range(len(near))]).T,
    "The interpretations that come within 2 °C of the printed gas. Published: gas at 84 °C, "
    "and sawdust at about 75 °C.",
    dict.fromkeys(near, ".1f") | CHOICES,
)

# %% tags=["remove-input"]
say = prose(
    readings=f"{len(tried)}",
    near_readings=f"{len(near)}",
    gas_range="{:.0f} to {:.0f} °C".format(
        *tried["Outlet gas (°C)"].agg(["min", "max"])
    ),
)

# %% [markdown]
# We tried <span data-say="readings">48</span> interpretations. Their outlet gas ranges from <span data-say="gas_range">57 to 115 °C</span>, and <span data-say="near_readings">4</span> of them come within 2 °C of the printed value. So the thesis' Table 2.6 is a result that this model can give.
#
# But about that many would land so close by chance, and they disagree on the residence time by more than a factor of ten. The outlet is set mostly by the overall heat balance, so it cannot tell us which run was the author's. We therefore count none of them as a reproduction.
#
# <a id="alfalfa-versions"></a>
#
# ### Other versions of the alfalfa dryer
#
# We ran both leaves and stems with the plant's 600 °C, and then with four further changes:
#
# - **Shell loss.** A line of the listing that is commented out loses 0.20 kW/(m² K) through the shell. We switch it on for each of the three drums, although only the outer one faces the open air.
# - **Kelvin.** The drying constant takes its temperature in kelvin, as Equation 2.29 has it.
# - **Less gas.** The 16.67 m³/s of gas are taken at 600 °C, and the residence time stays as listed.
# - **New time.** The residence time is computed anew for that slower gas.
#
# The rows for 400 °C are the runs shown earlier. In the two tables, look for a row that has both the published moisture and the published gas temperature.

# %% tags=["hide-input"]
for part, published in zip(triple, outlet[:2], strict=True):
    show_runs(
        triple[part],
        f"The triple pass program for {part.lower()}. The published outlet has a "
        f"moisture of {published:g} and gas at 110 °C.",
    )

# %% [markdown]
# There is no such row, although each printed value on its own is within the model's reach:
#
# - The shell loss brings the gas near its printed temperature, with stems that are somewhat too dry.
# - Kelvin brings the leaves near their printed moisture.
# - With less gas and the new time both moistures come near, but the gas is far too cold. Those two runs also put the feed below absolute zero, because nothing in the model limits evaporation to the heat that arrives.
#
# In all we tried 300 interpretations. They combine both inlet temperatures, three gas flows with listed or new residence times, three feed rates, five shell losses, and °C or kelvin.
#
# None is within both 5 °C of the printed gas and 0.01 of a printed moisture, although two runs for leaves would be if 10 °C were allowed.
#
# ## Try your own
#
# Run the thesis' single pass program with another particle density, inlet gas temperature or feed moisture. Watch the coldest feed and the energy created, which tell you how far to trust the run.

# %%
run = dryer_runs.single_pass(density_kg_per_m3=800, gas_c=280, moisture_db=0.6)

# %% tags=["hide-input"]
show_runs({"Your run": run}, "The thesis' program, with your inputs.")

# %% [markdown]
# ## What to take away
#
# - A rotary dryer's model has two parts: the time that a particle spends in the drum, and the balances of water and heat during that time.
# - Most of the drying happens near the inlet, where the feed is wettest and the gas hottest.
# - We could repeat the thesis' results only in part, because its text and programs differ and some inputs are not printed.
# - Very different runs can share one outlet, so a match there says little about what happens inside the drum.
#
# ## Exercises

# %% [markdown]
# **Exercise 1.** Find the drying constant of sawdust at 250 °C from the program's formula, and from that of Table 2.3, with the temperature in °C. If the gas stayed that hot, how long would each take to remove half of the water that can be removed? (At a constant $k$, the drying law makes $X - X_e$ fall in proportion to $e^{-kt}$.)

# %% tags=["solution", "hide-cell"]
# At a constant k, X - Xe falls as exp(-k t), so it halves in ln(2) / k.
for name, a, b in (("the program", 0.19, 248), ("Table 2.3", 10, 400)):
    k = a * np.exp(-b / 250)
    print(
        f"With {name}, k is {k:.3f} 1/s and half is gone in {np.log(2) / k:.1f} s."
    )

# %% [markdown]
# **Exercise 2.** On a rainy day the sawdust arrives with a moisture of 0.80. Repeat the steps for the first section, with the same residence time. Is 177 °C still a good guess for the gas, or should it be higher or lower?

# %% tags=["solution", "hide-cell"]
# At the same guess, kt, x_e, the heat given and the feed's temperature are unchanged.
wet_x = (0.80 + kt * x_e) / (1 + kt)
wet_boil_kw = feed * (0.80 - wet_x) * (2260 + 1.805 * (gas_c - feed_c))
wet_warm_kw = feed * ((1.7 + 1.81 * wet_x) * feed_c - (1.7 + 1.81 * 0.80) * feed_in_c)
print(
    f"The feed would use {wet_boil_kw + wet_warm_kw + lost_kw:.0f} kW but get only "
    f"{heat_kw:.0f} kW, so the gas must be cooler than 177 °C."
)

# %% [markdown]
# ## Background from the source
#
# <a id="dryer-program-inputs"></a>
#
# ### The programs' inputs
#
# To run the thesis' programs yourself, you need the inputs below, most of which are printed nowhere else. A line that is "commented out" stands in the listing but is switched off.

# %% tags=["hide-input"]
show_table(
    inputs.printed("programs").replace("", "–"),
    "Inputs of the dryer programs in Appendix III in Mani (2005).",
)
show_table(
    inputs.printed("alfalfa-program"),
    "Further inputs for the alfalfa's residence time, from the same appendix.",
)

# %% [markdown]
# <a id="mani2005-table-i"></a>
#
# ### Earlier models
#
# The thesis reviews ten earlier models of rotary dryers, which the table summarises. It calls a model lumped, like its own, if ordinary differential equations describe it. A *distributed* model needs partial ones, since its variables depend on both time and position.
#
# In the column for the flow, "co" means that gas and feed travel the same way, and "counter" that they travel in opposite directions. In the remarks, "travel" is the particles' movement along the drum, and an error is the gap between model and measurement.

# %% tags=["hide-input"]
show_table(
    inputs.printed("earlier-dryer-models").replace("", "–"),
    "Earlier models of rotary dryers, in our words. The studies are as cited in "
    "Appendix I of Mani (2005).",
)
