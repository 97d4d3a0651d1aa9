# %% [markdown]
# # Compaction
#
# A fuel [pellet](glossary.md#term-pellet) is made by squeezing ground straw or wood until it holds together as a small, hard cylinder. This squeezing is called [compaction](glossary.md#term-compaction). How dense does a pellet get under a given pressure, and what does that tell us about the material?
#
# [Mani (2005)](references.md#mani2005) pressed wheat straw, barley straw, switchgrass and corn [stover](glossary.md#term-stover) (the stalks and leaves of maize), and tried five equations for density against pressure. The two that the thesis chose, the [Kawakita](glossary.md#term-kawakita) and [Cooper-Eaton](glossary.md#term-cooper-eaton) equations, do fit best by our measure, although the margin is modest.
#
# We can check the constants of these equations for the drier half of the tests, whose densities are printed. There we reproduce <span data-say="reproduced">18 of the 24</span> Kawakita constants, and <span data-say="missed">3</span> differ by a few per cent or less. We needed the other <span data-say="fitted">3</span> to estimate missing densities, so they cannot be tested.
#
# The printed Cooper-Eaton constants fit the densities too, but so do many other sets of constants. The data show which material needs the most pressure. As far as we can tell, they do not show whether its particles slide past each other or change shape.

# %% tags=["remove-input"]
from biofuelbook import ledger
from biofuelbook.display import prose

kawakita = [
    check.verdict
    for check in ledger.checks("mani2005-table-4-4")
    if check.quantity.startswith(("a,", "1/b")) and check.quantity.endswith("12 %")
]
say = prose(
    reproduced=f"{kawakita.count('reproduced')} of the {len(kawakita)}",
    fitted=f"{kawakita.count('fitted')}",
    missed=f"{kawakita.count('differs')}",
)

# %% tags=["hide-input"]
import numpy as np
import pandas as pd
from scipy.optimize import curve_fit

from biofuelbook import ledger, plots
from biofuelbook.display import show_table
from biofuelbook.models import compaction
from biofuelbook.studies import mani2005
from biofuelbook.studies.mani2005 import pelleting

inputs = mani2005.INPUTS

# %% [markdown]
# <a id="mani2005-figure-4-1"></a>
#
# <a id="mani2005-figure-4-4"></a>
#
# <a id="mani2005-figure-4-5"></a>
#
# ## Making one pellet
#
# In a pellet mill, rollers force the ground material, or *grind*, through the holes of a steel ring called a *die*. The thesis imitates one hole with a *single pelleter*, a heated cylinder in a testing machine. A moving beam (the crosshead) drives a plunger down, and a load cell measures the force.

# %% tags=["hide-input"]
from matplotlib.patches import Circle, Ellipse

from biofuelbook import diagrams as d

STRAW = "#e9c46a"
figure, axes = d.sheet(42)
centre = np.array([21, 19])
axes.add_patch(Circle(centre, 14, facecolor=d.GREY, edgecolor=d.INK))
for angle in np.radians(np.arange(0, 360, 15)):
    ray = np.array([np.cos(angle), np.sin(angle)])
    axes.plot(
        *(centre + np.outer([11, 17 if abs(ray[0]) > 0.9 else 14], ray)).T,
        color=STRAW,
        linewidth=3,
    )
axes.add_patch(Circle(centre, 11, facecolor="#fdf6e3", edgecolor=d.INK, zorder=3))
for side in (-1, 1):
    axes.add_patch(
        Circle(
            (21 + 6.2 * side, 19), 4.6, facecolor=d.FILL, edgecolor=d.INK, zorder=4
        )
    )
    axes.text(
        21 + 6.2 * side,
        19,
        "roller",
        ha="center",
        va="center",
        fontsize=8.5,
        zorder=5,
    )
axes.text(21, 26, "grind", ha="center", fontsize=8.5, zorder=5)
for at, text in {
    (21, 40): "pellet mill",
    (21, 2.5): "turning ring die",
    (43.5, 19): "pellets",
    (72, 40): "single pelleter",
}.items():
    d.label(axes, at, text)
for at, size, fill in (
    ((60, 19), (2, 35), d.GREY), ((84, 19), (2, 35), d.GREY), ((72, 2.5), (26, 3), d.GREY),
    ((72, 34), (26, 3), d.GREY), ((72, 30.5), (5, 4), d.FILL), ((72, 13), (11, 14), d.WARM),
    ((72, 13), (6, 18), "white"), ((72, 7.5), (2, 7), STRAW), ((72, 19.75), (2, 17.5), d.FILL),
):  # fmt: skip
    d.box(axes, at, size, fill=fill)
for y, x, text in (
    (34, 85, "crosshead"),
    (30.5, 74.5, "load cell"),
    (25, 73, "plunger"),
    (16, 77.5, "heater, 100 °C"),
    (8, 73, "6.4 mm bore"),
):
    axes.plot([x, 86.5], [y, y], color=d.INK, linewidth=0.6)
    d.label(axes, (87, y), text, "left")
plots.show_figure(
    figure,
    "A pellet mill, and the single pelleter in its frame. Our own drawing, in "
    "place of Figures 4.1, 4.4 and 4.5 in Mani (2005), which we have not seen.",
    alt="Left: two rollers inside a ring press grind out through radial holes. Right: a testing "
    "machine drives a plunger into a narrow heated cylinder that holds the grind.",
)

# %% [markdown]
# <a id="mani2005-figure-4-2"></a>
#
# A loose grind is mostly air. As the pressure grows, the particles first slide into the gaps between them, which is called *rearrangement*. Then they bend and flatten to fill the smaller gaps, which is called *deformation*.

# %% tags=["hide-input"]
figure, axes = d.sheet(26)
stages = {
    "loose": (15, 4.9, 3.2, 3.2),
    "rearranged": (50, 3.4, 4, 3.4),
    "deformed": (85, 1.9, 4.5, 2.1),
}
for name, (x, pitch, width, height) in stages.items():
    d.box(axes, (x, 14), (20, 22), fill="white")
    d.box(axes, (x, 4.2 + 4 * pitch), (20, 2), fill=d.GREY)
    for row in range(4):
        for column in range(4):
            jog = (0.9 if row % 2 else -0.9) * (
                np.cos(3 * column + row) if name == "loose" else 1
            )
            at = x - 6.3 + 4.2 * column + jog, 3.1 + pitch * (row + 0.5)
            axes.add_patch(
                Ellipse(
                    at,
                    width,
                    height,
                    facecolor=STRAW,
                    edgecolor=d.INK,
                    linewidth=0.6,
                )
            )
    d.label(axes, (x, 1), name)
for x in (27, 62):
    d.arrow(axes, (x, 12), (x + 11, 12))
plots.show_figure(
    figure,
    "The stages of compaction. Our own drawing, in place of Figure 4.2 in Mani "
    "(2005), which we have not seen.",
    alt="Three dies: loose particles, the same particles packed together, and then flattened.",
)

# %% [markdown]
# <a id="mani2005-table-4-3"></a>
#
# ## The measurements
#
# Each of the four materials was [ground](grinding.ipynb) in three ways, which gives twelve grinds. A label such as “Wheat straw, 3.2 mm” gives the size of the holes in the mill's screen. The particles themselves are mostly much smaller.
#
# Each grind was pressed at moisture contents of 12 % and 15 %. These are on a [wet basis](glossary.md#term-wet-basis), so 12 % means 12 kg of water in 100 kg of moist grind. The thesis prints only the densities at 12 %, so those are the ones that we use.
#
# The machine was set to five loads, from 1000 to 4400 N. The first table divides each load by the area of the cylinder's 6.4 mm hole, or *bore*, to get the pressure. In the second, notice that corn stover soon stops getting denser, while most of the other grinds keep gaining.

# %% tags=["hide-input"]
ledger.show("mani2005-table-4-3")
densities = (
    inputs.printed("pellet-densities")
    + " ("
    + inputs.printed("pellet-deviations")
    + ")"
)
show_table(
    densities,
    "Pellet density in kg/m³ at 12 % moisture, by load, with the standard "
    "deviation of five pellets in brackets. "
    "The data are from Table 4.3 of Mani (2005).",
)

# %% [markdown]
# ## The Kawakita equation
#
# Pressing gets harder as it goes on, because less air is left to remove. Kawakita and Lüdde (1971), as cited in the thesis, describe this with a curve that rises quickly and then levels off:
#
# $$
# C = 1 - \frac{\rho_0}{\rho} = \frac{a\,b\,P}{1 + b\,P}
# $$
#
# Here $P$ is the pressure in MPa, $\rho$ is the density of the pellet, and $\rho_0$ is the [bulk density](glossary.md#term-bulk-density) of the loose grind. So $C$ is the share of the starting volume that has been squeezed out.
#
# The constant $a$ is the share that would go at infinite pressure, and $1/b$ is the pressure that gets half-way there. To find them, we turn both sides upside down and multiply by $P$, which gives a straight line in $P$:
#
# $$
# \frac{P}{C} = \frac{1}{a\,b} + \frac{P}{a}
# $$
#
# Let us fit that line for wheat straw from the 1.6 mm screen. The thesis prints $a = 0.91$ and $1/b = 1.71$ MPa.

# %% tags=["worked"]
load_n = np.array([1000, 2000, 3000, 4000, 4400])
bore_mm = 6.4
pellet_kg_per_m3 = np.array([778, 889, 937, 980, 1030])  # Table 4.3
loose_kg_per_m3 = 106.73  # Table 3.3

pressure_mpa = load_n / (np.pi / 4 * bore_mm**2)  # 1 N/mm² is 1 MPa
reduction = 1 - loose_kg_per_m3 / pellet_kg_per_m3

# The slope is 1/a, and the intercept is 1/(a b).
slope, intercept = np.polyfit(pressure_mpa, pressure_mpa / reduction, 1)
print(f"By hand: a = {1 / slope:.3f}, 1/b = {intercept / slope:.2f} MPa")

package = compaction.fit_kawakita(pressure_mpa, pellet_kg_per_m3, loose_kg_per_m3)
print(f"Package: a = {package.a:.3f}, 1/b = {1 / package.b:.2f} MPa")

# %% tags=["remove-input"]
say = prose(wheat_a=f"{1 / slope:.3f}", wheat_mpa=f"{intercept / slope:.2f} MPa")

# %% [markdown]
# Both constants round to the printed values. About nine tenths of the loose volume can be squeezed out, and half of that takes very little pressure.
#
# ## The Cooper-Eaton equation
#
# Cooper and Eaton (1962), as cited in the thesis, give each of the two stages a term of its own:
#
# $$
# \frac{1 - \rho_0/\rho}{1 - \rho_0/\rho_s} = a_1 e^{-P_r/P} + a_2 e^{-P_d/P}
# $$
#
# The new symbol $\rho_s$ is the [particle density](glossary.md#term-particle-density), which a pellet with no air in it would have. On the left, the top is $C$ again. The bottom is the *porosity*, the share of the loose grind that is air spaces, or *voids*. Their ratio is the share of the voids that has been filled.
#
# On the right, each exponential is near 0 at low pressure and rises towards 1. So rearrangement fills a share $a_1$ of the voids and sets in at about the pressure $P_r$. Deformation fills a share $a_2$ and sets in at about $P_d$.
#
# For barley straw from the 3.2 mm screen, the thesis prints 0.8 MPa for both pressures, and $a_1 + a_2 = 1.00$. With equal pressures the two terms merge into one, $(a_1 + a_2)\,e^{-k/P}$, where $k$ is the common pressure. Let us fit that form.

# %% tags=["worked"]
pressure_mpa = np.array([31.08, 62.17, 93.25, 124.34, 136.77])  # Table 4.3
pellet_kg_per_m3 = np.array([733, 814, 873, 862, 868])
loose_kg_per_m3, particle_kg_per_m3 = 80.99, 887.34  # Table 3.3

porosity = 1 - loose_kg_per_m3 / particle_kg_per_m3  # the share that is air
voids_filled = (1 - loose_kg_per_m3 / pellet_kg_per_m3) / porosity

(total, k_mpa), _ = curve_fit(
    lambda p, total, k: total * np.exp(-k / p), pressure_mpa, voids_filled
)
print(f"By hand: a₁ + a₂ = {total:.3f}, k = {k_mpa:.2f} MPa")

package = pelleting.one_term(mani2005.pressed("Barley straw, 3.2 mm"))
print(f"Package: a₁ + a₂ = {package['a']:.3f}, k = {package['k']:.2f} MPa")

# %% [markdown]
# These round to the printed values. A share cannot really exceed 1, but nothing in the fit holds $a_1 + a_2$ to that limit.
#
# <a id="mani2005-figure-4-9"></a>
#
# The figure shows this one-term fit for all four materials. Notice that over nine tenths of the voids are already filled at the lowest pressure, which is far above $k$. That will matter when we ask whether two different pressures can be told apart.

# %% tags=["hide-input"]
figure, (axes,) = plots.subplots(height_in=3.3)
for material in mani2005.MATERIALS:
    style = plots.STYLES[material]
    pressure, density, bulk, particle = data = mani2005.pressed(
        f"{material}, 3.2 mm"
    )
    a, k = compaction.fit(
        "cooper_eaton_one_term", *data, method="nonlinear"
    ).parameters.values()
    filled = (1 - bulk / np.array(density)) / (1 - bulk / particle)
    axes.plot(pressure, filled, markersize=4, **style | {"linestyle": "none"})
    x = np.linspace(28, 140)
    axes.plot(x, a * np.exp(-k / x), linewidth=1.2, **style | {"marker": ""})
    axes.plot([], [], markersize=4, linewidth=1.2, label=material, **style)
axes.set(xlabel="Pressure (MPa)", ylabel="Share of the voids filled")
axes.legend()
plots.show_figure(
    figure,
    "The Cooper-Eaton equation with one term, fitted to the 3.2 mm grinds. Our "
    "version of Figure 4.9 in Mani (2005), which we have not seen.",
    alt="All four curves start above 0.9 and level off near 1. Switchgrass starts lowest.",
)

# %% [markdown]
# The last point for switchgrass lies above 1, because those pellets are [denser than the measured density of their particles](errata.ipynb#mani2005-pellet-above-particle).
#
# ## Which equation fits best?
#
# The thesis also tries three equations that were developed for powders, and are named after Heckel, Jones and Walker. It finds that they do not fit well. Each has a slope $m$ and an intercept $b$ of its own.
#
# Table: The other three equations of compaction that the thesis compares.
#
# | Model | Equation |
# |---|---|
# | Heckel | $-\ln(1 - \rho/\rho_s) = m P + b$ |
# | Jones | $\ln\rho = m \ln P + b$ |
# | Walker | $\rho_s/\rho = m \ln P + b$ |
#
# The package fits any of the five with one call. The right panel below shows the [residuals](glossary.md#term-residual), which are the measured densities minus the fitted ones. All five curves pass close to the points, so the eye cannot choose between them.

# %%
wheat = mani2005.pressed("Wheat straw, 3.2 mm")
fits = [compaction.fit(model, *wheat) for model in compaction.MODELS[:5]]

# %% tags=["hide-input"]
plots.show_figure(
    plots.compaction_fits(fits),
    "The five models on wheat straw from the 3.2 mm screen, and their residuals.",
    alt="All five curves pass within about 20 kg per cubic metre of the five points.",
)

# %% [markdown]
# <a id="mani2005-figure-4-8"></a>
#
# The thesis shows Kawakita's fit in a “Kawakita plot”, the customary plot of $P/C$ against $P$. Its text gives no [R²](glossary.md#term-r-squared), the share of the variation that the line explains, but ours is almost 1. To see how much that proves, we draw the plot again with the densities in a wrong order.

# %% tags=["hide-input"]
figure, panels = plots.subplots(columns=2, height_in=3.1, sharey=True)
for screen, marker in zip(pelleting.SCREENS, "os^", strict=True):
    pressure, density, bulk, _ = map(
        np.array, mani2005.pressed(f"Wheat straw, {screen}")
    )
    for axes, values in zip(
        panels, (density, density[[3, 0, 4, 1, 2]]), strict=True
    ):
        y = pressure / (1 - bulk / values)
        r_squared = np.corrcoef(pressure, y)[0, 1] ** 2
        (points,) = axes.plot(
            pressure,
            y,
            marker,
            markersize=4,
            label=f"{screen}, R² = {r_squared:.4f}",
        )
        axes.plot(
            pressure,
            np.polyval(np.polyfit(pressure, y, 1), pressure),
            color=points.get_color(),
            linewidth=1,
        )
for axes, title in zip(panels, ("As measured", "Densities shuffled"), strict=True):
    axes.set(title=title, xlabel="P (MPa)")
    axes.legend()
panels[0].set(ylabel="P / C (MPa)")
plots.show_figure(
    figure,
    "The Kawakita plot for wheat straw, as measured (left) and with the same "
    "densities in a wrong order (right). The left panel is our version of Figure "
    "4.8 in Mani (2005), which we have not seen.",
    alt="Both panels show almost perfect straight lines, with R squared above 0.99.",
)

# %% [markdown]
# The line stays almost perfect. $C$ hardly changes from one pressure to the next, so the plot is nearly $P$ against $P$, and it cannot rank the models.
#
# To rank them, we fit each to the density itself. A grind has 25 pellets, five at each pressure. If their residuals are $r$ and the model has $q$ constants, the *typical residual* is $\sqrt{\sum r^2 / (25 - q)}$. The single pellets are not printed, but [their means and deviations give that sum](grinding.ipynb#mani2005-figure-3-2).
#
# Smaller is better in the table, so start with its last row, which combines eleven grinds. It leaves out the coarsest switchgrass, because Heckel's equation is undefined for a pellet that is denser than its particles.

# %% tags=["hide-input"]
misses = pelleting.residual_sds(of_pellets=True)
misses.loc["Combined"] = pelleting.pooled(misses)
misses.columns = [
    "Heckel",
    "Jones",
    "Walker",
    "Kawakita",
    "Cooper-Eaton",
    "Cooper-Eaton, one term",
]
show_table(misses, "Typical residual in the density of a pellet, in kg/m³.", ".1f")

# %% tags=["remove-input"]
capped = pelleting.pooled(misses.assign(capped=pelleting.capped_misses()))["capped"]
gains = pelleting.second_term_gain().query("p < 0.05")
say = prose(
    capped=f"{capped:.1f} kg/m³",
    gaining=f"{len(gains)} of the {len(mani2005.GRINDS)}",
    gainers=", ".join("{} at {}".format(*g.lower().split(", ")) for g in gains.index),
    second_mpa=f"{gains['mpa'].min():.0f} MPa",
)

# %% [markdown]
# The lead of Cooper-Eaton and Kawakita is clear for corn stover and the finer switchgrass, while for barley straw Heckel's model does as well or better. Much of each residual is the scatter between pellets, which no model can remove.
#
# Cooper-Eaton's edge over Kawakita comes from its second term, as the last column shows. Extra constants always help a little, so we use an [F test](glossary.md#term-anova) to ask whether they gain more than chance would. At the [5 % level](glossary.md#term-p-value) they do for <span data-say="gaining">3 of the 12</span> grinds (<span data-say="gainers">wheat straw at 1.6 mm, barley straw at 1.6 mm, barley straw at 0.8 mm</span>).
#
# But those fits put the second pressure at about <span data-say="second_mpa">50 MPa</span> or more, far above any that the thesis prints. If we allow neither pressure above 20 MPa, Cooper-Eaton's combined residual becomes <span data-say="capped">22.1 kg/m³</span>. That is level with Kawakita and with a single term, and still ahead of the other three models.
#
# > **Conclusion.** The Cooper-Eaton and Kawakita equations fit well, as the thesis says. By our measure they are the best of the five overall, although their lead is modest.
#
# <a id="mani2005-error-surface"></a>
#
# ## What Cooper-Eaton can and cannot tell
#
# The thesis compares $P_r$ with $P_d$ to say how each material compacts. It finds that the straws need slightly less pressure to rearrange than to deform, while for switchgrass it is the other way round. Such a comparison is safe only if the densities fix each of the two pressures.
#
# We can test this by trying every pair of pressures on one grind, each with its best $a_1$ and $a_2$. The map shows how well each pair fits.
#
# Its measure is the *root mean square* residual of the five mean densities: we square the residuals, average them and take the root. This leaves out the scatter between pellets, so it cannot be compared with the typical residuals above.

# %% tags=["hide-input"]
grind = "Switchgrass, 0.8 mm"
data = mani2005.pressed(grind)
ks = np.geomspace(0.3, 40, 50)
surface = [[pelleting.rms_miss(data, (pr, pd_)) for pr in ks] for pd_ in ks]

figure, (axes,) = plots.subplots(height_in=4)
bands = axes.contourf(
    ks,
    ks,
    surface,
    [0, 12, 25, 50, 100],
    colors=["#f7fbff", "#c6dbef", "#9ecae1", "#6baed6", "#3182bd"],
    extend="max",
)
k = pelleting.one_term(data)["k"]
dashed = {"color": "black", "linestyle": "--", "linewidth": 1}
axes.axvline(k, **dashed)
axes.axhline(k, **dashed)
printed = pelleting.printed_pair(grind)
axes.plot(*printed, "*", color="black", markersize=12)
axes.annotate(
    "published pair", printed, (10, 0), textcoords="offset points", va="center"
)
for at in ((1, 14), (14, 0.7)):
    axes.text(*at, "good fits", ha="center", va="center")
axes.set(
    xlabel="Pressure of rearrangement, Pr (MPa)",
    ylabel="Pressure of deformation, Pd (MPa)",
)
plots.log_axes(axes)
axes.grid(visible=False, which="both")
figure.colorbar(bands, label="Root mean square residual (kg/m³)")
plots.show_figure(
    figure,
    "How well each pair of pressures fits switchgrass from the 0.8 mm screen. "
    "The dashed lines mark k, the pressure of a one-term fit.",
    alt="The error surface has no single low point. Two wide plateaus of equally good fits cover "
    "every pair with one pressure below 3.6 MPa and the other above.",
)

# %% [markdown]
# If the data fixed both pressures, the map would show one small spot of good fits. Instead it shows two wide regions. Any pair fits about as well as any other, as long as one pressure lies below $k$ and the other above it.
#
# The reason is that two terms of a few MPa have both almost levelled off before the first measurement, at 31 MPa, so they act as one. The second term that helped some straws above is different: its pressure is as high as those of the tests, or higher, so its shape shows in the data.
#
# The map is also symmetric, because the two terms have the same form. Nothing in the fit says which of them is rearrangement.
#
# The published pairs bear this out. In the next table their mean is close to our $k$. The last two columns are almost the same, so using that mean for both pressures fits as well as the pair does.

# %% tags=["hide-input"]
def compared(grind):
    pair = pelleting.printed_pair(grind)
    data = pelleting.with_light_load(grind)
    return {
        "Published Pr, Pd": "{}, {}".format(*pair),
        "Their mean": np.mean(pair),
        "Our k": pelleting.one_term(data)["k"],
        "Residual with the pair": pelleting.rms_miss(data, pair, equal_weights=True),
        "Residual with the mean": pelleting.rms_miss(data, [np.mean(pair)]),
    }


show_table(
    pd.DataFrame({grind: compared(grind) for grind in mani2005.GRINDS}).T,
    "The published Cooper-Eaton pressures beside the one pressure that we fit, in "
    "MPa. The residuals are root mean squares in kg/m³, with a₁ = a₂.",
    {
        "Their mean": ".2f",
        "Our k": ".2f",
        "Residual with the pair": ".1f",
        "Residual with the mean": ".1f",
    },
)

# %% tags=["remove-input"]
pinned = sum(
    compaction.fit("cooper_eaton", *pelleting.with_light_load(grind)).is_identifiable
    for grind in mani2005.GRINDS
)
say = prose(pinned=f"{pinned or 'none'} of the {len(mani2005.GRINDS)}")

# %% [markdown]
# The rows for corn stover rest partly on a density that we fitted, for a light load that the thesis used but did not tabulate. The next section explains how.
#
# A fit is called *identifiable* if the data pin down all its constants. The fit of all four Cooper-Eaton constants is identifiable for <span data-say="pinned">none of the 12</span> grinds.
#
# The column of $k$ also ranks the materials, since a larger $k$ means that more pressure is needed to fill the voids.
#
# > **Conclusion.** The data show that, on average, switchgrass needs the most pressure and corn stover the least. As far as we can tell, [they do not separate rearrangement from deformation](errata.ipynb#mani2005-cooper-eaton), although the thesis' records of force give it other reasons to think that both take place.
#
# <a id="mani2005-figure-4-7"></a>
#
# Those records are in the thesis' Figure 4.7, a plot of the force on the plunger against time. By its account the force rises slowly at first, apparently as the particles rearrange, and then more steeply.
#
# That figure is **not reproducible**. Neither the records nor the mass of each sample is printed, and the mass decides how long the plunger travels. The second exercise shows how much this matters.
#
# To separate the two stages by a fit would take pressures as low as $P_r$ itself. With such data the fit recovers all four constants, as this made-up material shows. The package calls the two pressures `k1` and `k2`.

# %%
# Made-up pellets, with a bulk density of 100 and a particle density of 1300 kg/m³.
pressure = np.geomspace(0.5, 140, 12)  # MPa
filled = 0.6 * np.exp(-1 / pressure) + 0.38 * np.exp(-12 / pressure)
density = np.round(100 / (1 - filled * (1 - 100 / 1300)), 1)

fit = compaction.fit("cooper_eaton", pressure, density, 100, 1300)
print({name: round(value, 2) for name, value in fit.parameters.items()})
print("Identifiable:", fit.is_identifiable)

# %% [markdown]
# <a id="mani2005-table-4-4"></a>
#
# ## The published constants in detail
#
# This section compares every constant in the thesis' Table 4.4 with ours, and gives each a [verdict](verdicts.md). Those at 15 % moisture cannot be checked, because their densities are not printed.
#
# ### A missing load
#
# Corn stover was also pressed at a sixth, lighter load of 500 N, which the thesis' table of densities leaves out. For each of its three grinds, we chose the missing density that gives the printed $1/b$. Those three values of $1/b$ then count as [fitted](glossary.md#term-fitted): they must agree, so their agreement is not evidence.

# %% tags=["hide-input"]
ledger.show_inferred("mani2005", "pellet_density")

# %% [markdown]
# The Cooper-Eaton pressures played no part in that choice, so they can test it. With these densities we get the published pressures, and without them we get lower ones.
#
# ### Kawakita's constants
#
# We find $a$ and $1/b$ from Kawakita's line, as in the first worked example. The rows for $a^*$ give the porosity of the loose grind, $1 - \rho_0/\rho_s$. It is close to $a$, as we would expect if only air can be squeezed out.

# %% tags=["hide-input"]
ledger.show(
    "mani2005-table-4-4", first_row="a, 3.2 mm", last_column="Switchgrass, 12 %"
)

# %% [markdown]
# ### Cooper-Eaton's constants
#
# We find $a_1 + a_2$ from a one-term fit, as in the second worked example. The densities fix only one pressure of a few MPa, so we obtain $P_r$ and $P_d$ in one of three ways.
#
# - For corn stover and the coarsest barley straw, a fit of all four constants makes the two pressures equal, as they are in the thesis. That common pressure is one real test for each grind, and each agrees. For corn stover the agreement needs the three fitted densities.
# - For the coarsest switchgrass the thesis also prints equal pressures. Our value agrees, but we imposed the equality, so it counts as fitted.
# - For the other grinds we take $P_d$ as printed, set $a_1 = a_2$, and fit $P_r$. (The text calls $a_1$ and $a_2$ the same in one place, and $a_1$ slightly lower in another.) All agree, which shows that the printed pairs are good fits. They also count as fitted.

# %% tags=["hide-input"]
ledger.show(
    "mani2005-table-4-4", last_row="a₁ + a₂, 0.8 mm", last_column="Switchgrass, 12 %"
)

# %% [markdown]
# ### The constants at 15 % moisture
#
# The thesis also prints both models' constants for grinds at 15 % moisture, but not the densities behind them. So we cannot recompute them, and that half of its table is folded here.

# %% tags=["hide-input", "hide-output"]
ledger.show("mani2005-table-4-4", first_column="Wheat straw, 15 %")

# %% [markdown]
# <a id="mani2005-text-pelleting"></a>
#
# ## Statements in the text
#
# The thesis' summaries of its tables hold. We check a rule case by case if it says “all”, and otherwise as a trend that must hold on average.
#
# Four checks count as fitted, because each rests on a choice that we made after seeing the numbers. The rule on $a_1 + a_2$ below one and the rule on the straws' pressures [can be interpreted in two ways](errata.ipynb#mani2005-compaction-trends), and we chose the way that holds. For the other two we chose the measure of fit and the meaning of “almost”.
#
# The statements on $P_r$ and $P_d$ are checked against the printed table, so they show only that the text describes it correctly.

# %% tags=["hide-input"]
ledger.show("mani2005-text-pelleting")

# %% [markdown]
# ## Try your own
#
# Enter your pressures in MPa and densities in kg/m³, or [read them from a file](own_data.ipynb). The numbers here are those of switchgrass from the 0.8 mm screen. The table gives each constant with its *standard error*, which shows how uncertain the data leave it.

# %%
fit = compaction.fit(
    "kawakita",  # or any of compaction.MODELS
    pressure_mpa=[31.08, 62.17, 93.25, 124.34, 136.77],
    density=[727, 870, 976, 993, 1016],
    bulk_density=181.56,
    particle_density=1172.75,
)
print(
    f"{fit.predict(100):.0f} kg/m³ at 100 MPa. Identifiable: {fit.is_identifiable}"
)

# %% tags=["hide-input"]
table = pd.DataFrame({"Value": fit.parameters, "Standard error": fit.stderr})
show_table(table, "The constants of your fit, and their standard errors.", ".3g")

# %% [markdown]
# ## What to take away
#
# - Density rises quickly with pressure and then levels off. Two constants describe the curve well.
# - Corn stover is the easiest of the four materials to compact, and switchgrass the hardest.
# - A straight Kawakita plot proves little. Compare models by their residuals in density.
# - A good fit does not mean that each constant is known. To measure a pressure such as $P_r$, the tests must reach down to it.
#
# ## Exercises
#
# **Exercise 1.** For wheat straw from the 1.6 mm screen, $\rho_0$ is 106.73 kg/m³. We found that $a$ is <span data-say="wheat_a">0.905</span> and $1/b$ is <span data-say="wheat_mpa">1.71 MPa</span>. What pressure gives a pellet of 900 kg/m³, and of 1000 kg/m³? How do the answers change with the printed $a = 0.91$?

# %% tags=["solution", "hide-cell"]
# Solved for the pressure, Kawakita's equation is P = (1/b) C / (a - C).
for target_kg_per_m3 in (900, 1000):
    c = 1 - 106.73 / target_kg_per_m3
    ours, rounded = (intercept / slope * c / (a - c) for a in (1 / slope, 0.91))
    print(
        f"A density of {target_kg_per_m3} kg/m³ takes {ours:.0f} MPa, "
        f"or {rounded:.0f} MPa with a = 0.91."
    )
print("C is close to a, so a small change in a makes a large change in a - C.")

# %% [markdown]
# **Exercise 2.** In the thesis' records of force, the slow first stage ends soonest for barley straw. Suppose that it ends at 1000 N. The samples weighed between 0.2 and 0.4 g, and the plunger moved at 50 mm/min.
#
# For each 3.2 mm grind, find how long the plunger takes to reach that load with the lightest and the heaviest sample. Can the printed data confirm the order that the thesis saw? You will need the 6.4 mm bore, the pellet densities at 1000 N and the [bulk densities of the grinds](grinding.ipynb#mani2005-table-3-3).

# %% tags=["solution", "hide-cell"]
area_m2, speed_m_per_s = np.pi / 4 * 0.0064**2, 0.050 / 60
for material in mani2005.MATERIALS:
    _, pellet, loose, _ = mani2005.pressed(f"{material}, 3.2 mm")
    # The plunger travels from the loose height to the height at 1000 N.
    travel_m = np.array([0.2e-3, 0.4e-3]) / area_m2 * (1 / loose - 1 / pellet[0])
    light_s, heavy_s = travel_m / speed_m_per_s
    print(f"{material} takes from {light_s:.0f} to {heavy_s:.0f} s.")
print(
    "At equal mass barley comes last, since it is the loosest grind. But a light\n"
    "sample of barley comes before a heavy one of any other grind, so the\n"
    "printed data neither confirm nor contradict the thesis' order."
)

# %% [markdown]
# <a id="mani2005-table-4-2"></a>
#
# ## Background from the source
#
# The thesis also gives the chemical composition of its four materials. Cellulose and hemicellulose make up a plant's fibres, and lignin binds them together. None of the equations uses the composition, but the thesis suggests that the fibrous nature of switchgrass may be why its particles are hard to rearrange.

# %% tags=["hide-input"]
show_table(
    inputs.printed("composition"),
    "Composition of the materials, in % of dry matter. The data are from Table "
    "4.2 of Mani (2005).",
)
