# %% [markdown]
# # Grinding
#
# Straw must be ground before it can be pressed into [pellets](glossary.md#term-pellet), the small, hard cylinders that are sold as fuel. How much more electricity does a finer grind take?
#
# In a doctoral thesis, [Mani (2005)](references.md#mani2005) ground four materials in a laboratory mill: wheat straw, barley straw, switchgrass (a tall prairie grass) and corn [stover](glossary.md#term-stover) (the stalks and leaves of maize). When they are dry, grinding them to pass holes of 0.8 mm takes <span data-say="ratios">2.6 to 4.5</span> times as much energy as grinding them to pass holes of 3.2 mm.
#
# The thesis describes the energy of each dry material by a straight line against the size of the holes. We fit those lines again, and find that they fit as well as it says. On average, finer holes and moister material both raise the energy, as it reports.
#
# We also test its remark that the classical laws of grinding, which were developed for materials such as coal, do not in general suit fibrous material. Its data bear that out.

# %% tags=["remove-input"]
from biofuelbook.display import prose
from biofuelbook.studies import mani2005

dry = mani2005.INPUTS.table("grinding-energy").filter(like="dry", axis="index")
ratios = dry["0.8 mm"] / dry["3.2 mm"]
say = prose(ratios=f"{ratios.min():.1f} to {ratios.max():.1f}")

# %% tags=["hide-input"]
import numpy as np
import pandas as pd
from scipy import stats

from biofuelbook import ledger, plots
from biofuelbook.display import show_table
from biofuelbook.models import grinding
from biofuelbook.models.replicates import regress
from biofuelbook.studies import mani2005
from biofuelbook.studies.mani2005 import milling

inputs = mani2005.INPUTS

# %% [markdown]
# <a id="mani2005-figure-3-1"></a>
#
# ## The test
#
# A [hammer mill](glossary.md#term-hammer-mill) is a drum in which swinging hammers spin at high speed. Its outlet is covered by a *screen*, a metal sheet full of holes, so chopped material stays inside until it is small enough to pass. The product is called a *grind*.
#
# A fan draws the grind into a cyclone, which spins it out of the air, and it leaves through a valve called an air lock. Meanwhile a wattmeter records the power of the motor.

# %% tags=["hide-input"]
from biofuelbook import diagrams as d

figure, axes = d.sheet(26)
boxes = {
    "Chopped\nmaterial": (9, 20),
    "Hammer mill\nwith screen": (36, 20),
    "Cyclone": (63, 20),
    "Fan": (90, 20),
    "Wattmeter\nand logger": (9, 6),
    "1.5 kW motor": (36, 6),
    "Air lock": (63, 6),
    "Grind, to\nthe sieves": (90, 6),
}
names = list(boxes)
links = [
    (names[a], names[b])
    for a, b in ((0, 1), (1, 2), (2, 3), (5, 1), (5, 4), (2, 6), (6, 7))
]
d.flowchart(axes, boxes, links, (17, 8), dict.fromkeys(names[4:6], d.WARM))
plots.show_figure(
    figure,
    "The grinding test. Our own drawing, in place of Figure 3.1 in Mani (2005), "
    "which we have not seen.",
    alt="Chopped material goes through a hammer mill to a cyclone, where a fan draws off the air "
    "and an air lock lets out the grind. A wattmeter records the motor's power.",
)

# %% [markdown]
# The result of a run is its [specific energy](glossary.md#term-specific-energy), the energy used for each tonne ground, in kWh/t. The thesis takes the measured power less the power that the mill draws when empty. It adds this up over the time of the run, and divides by the mass ground.
#
# Two kinds of label appear in the tables of this chapter and the next.
#
# - **“3.2 mm”, “1.6 mm” and “0.8 mm”** are the sizes of the holes in the screen. They are not the sizes of the particles, most of which are much smaller.
# - **“12 %”** is the moisture content on a [wet basis](glossary.md#term-wet-basis): 100 kg of the material holds 12 kg of water. We call this material “moist”, and the material with about 6 to 8 % of water “dry”.
#
# <a id="mani2005-table-3-1"></a>
#
# Each test was run three times. The first table gives the mean, and in brackets the [standard deviation](glossary.md#term-standard-deviation), which shows how far the runs typically lie from it.
#
# Read along a row to see the energy fall, in nearly every case, as the holes widen. The dash marks a value that the thesis does not give. The second table gives the size of the chopped pieces that went in, and their moisture.

# %% tags=["hide-input"]
energy = (
    inputs.printed("grinding-energy")
    + " ("
    + inputs.printed("grinding-deviations")
    + ")"
)
show_table(
    energy.replace(" ()", "–"),
    "Grinding energy in kWh/t by screen size, with standard deviations in "
    "brackets. The data are "
    "from Table 3.1 of Mani (2005).",
)
show_table(inputs.printed("chops"), "The chopped materials. The data are from Table 3.1 of Mani (2005).")

# %% [markdown]
# <a id="mani2005-figure-3-2"></a>
#
# ## Energy against screen size
#
# For the dry materials the thesis fits a straight line,
#
# $$
# E = c_0 + c_1 S
# $$
#
# where $E$ is the energy in kWh/t and $S$ is the screen size in mm. A [regression](glossary.md#term-regression) chooses $c_0$ and $c_1$ to make the sum of the squared [residuals](glossary.md#term-residual) as small as possible. A residual is a measured value minus the value on the line.
#
# The quality of the fit is given by [R²](glossary.md#term-r-squared), the share of the variation in the measurements that the line explains. The thesis reports R² from 0.96 to 0.99 for its four lines.
#
# The single runs are not printed, but we do not need them. Suppose that the $n$ runs at one screen give energies $y$, with the mean $\bar y$ and the standard deviation $s$. If the line gives $\hat y$ there, their squared residuals add up to
#
# $$
# \begin{aligned}
# \sum (y - \hat y)^2 &= n\,(\bar y - \hat y)^2 \\
# &\quad {} + (n - 1)\,s^2
# \end{aligned}
# $$
#
# The first term comes from the distance between the mean and the line, and the second from the scatter among the runs.
#
# Adding over the three screens gives the variation that the line leaves *unexplained*. The same sum, with the mean of all runs in place of $\hat y$, gives the *total* variation. R² is 1 minus their ratio. Let us work it out for dry wheat straw.

# %% tags=["worked"]
screen_mm = np.array([0.8, 1.6, 3.2])
mean_kwh_per_t = np.array([51.55, 37.01, 11.36])  # dry wheat straw, Table 3.1
sd_kwh_per_t = np.array([2.93, 6.65, 1.02])
runs = 3  # at each screen

# With equal numbers of runs, the best line is that of the three means.
slope, intercept = np.polyfit(screen_mm, mean_kwh_per_t, 1)
residuals = mean_kwh_per_t - (intercept + slope * screen_mm)

# R² compares the squares about the line with those about the overall mean.
scatter = (runs - 1) * np.sum(sd_kwh_per_t**2)
unexplained = runs * np.sum(residuals**2) + scatter
total = runs * np.sum((mean_kwh_per_t - mean_kwh_per_t.mean()) ** 2) + scatter
r_squared = 1 - unexplained / total

package = milling.energy_fit("Wheat straw", "dry", degree=1)
result = "slope {:.2f} kWh/t per mm, intercept {:.2f} kWh/t, R² {:.3f}"
print("By hand:", result.format(slope, intercept, r_squared))
print("Package:", result.format(*package.coefficients, package.r_squared))

# %% tags=["remove-input"]
say = prose(saving=f"{-slope:.0f} kWh/t", wheat_r_squared=f"{r_squared:.2f}")

# %% [markdown]
# Each extra millimetre of hole size saves about <span data-say="saving">17 kWh/t</span>. R² is <span data-say="wheat_r_squared">0.96</span>, and the package gives the same line.
#
# Here are all four materials. The shaded band shows where the true line lies, with 95 % confidence. The first table gives the coefficients of the lines. The second compares our lowest and highest R² with the thesis', using the book's [verdicts](verdicts.md).

# %% tags=["hide-input"]
def draw_fits(state, degrees):
    figure, panels = plots.subplots(2, 2, height_in=4.8, sharey=True)
    rows = {}
    for axes, material, degree in zip(
        panels, mani2005.MATERIALS, degrees, strict=True
    ):
        screens, mean, sd = milling.readings(material, state)
        axes.errorbar(
            screens, mean, sd, capsize=3, **plots.STYLES["Measured"]
        )
        axes.set(title=material, xlim=(0.6, 3.4))
        if degree:
            fit = milling.energy_fit(material, state, degree)
            x = np.linspace(0.8, 3.2)
            style = plots.STYLES[material] | {"marker": ""}
            axes.plot(x, fit.predict(np.vander(x, degree + 1)), **style)
            band = fit.band(np.vander(x, degree + 1))
            axes.fill_between(x, *band, color=style["color"], alpha=0.2)
            terms = ("c₀", "c₁", "c₂")
            rows[material] = dict(
                zip(terms, fit.coefficients[::-1], strict=False)
            ) | {"R²": fit.r_squared}
    figure.supxlabel("Screen size (mm)", fontsize=9.5)
    figure.supylabel("Energy (kWh/t)", fontsize=9.5)
    return figure, pd.DataFrame(rows).T


formats = {"c₀": ".2f", "c₁": ".2f", "c₂": ".2f", "R²": ".3f"}
figure, table = draw_fits("dry", [1, 1, 1, 1])
plots.show_figure(
    figure,
    "Grinding energy of the dry materials, with our lines and their 95 % bands. "
    "Each point is a mean, and its bar reaches one standard deviation each way. Our version of Figure 3.2 in Mani (2005), which we have "
    "not seen.",
    alt="For all four dry materials the energy falls almost linearly with the screen size.",
)
show_table(table, "Our coefficients of the lines, for energy in kWh/t and screen size in mm. The thesis prints only the range of their R².", formats)
ledger.show("mani2005-figure-3-2")

# %% [markdown]
# <a id="mani2005-figure-3-3"></a>
#
# At 12 % moisture the thesis fits parabolas, $E = c_0 + c_1 S + c_2 S^2$, to three of the materials. Notice that they do not all bend the same way.

# %% tags=["hide-input"]
figure, table = draw_fits("moist", [2, None, 2, 2])
plots.show_figure(
    figure,
    "Grinding energy of the materials at 12 % moisture. Barley has only two "
    "screens, too few for a parabola. Our version of Figure 3.3 in Mani (2005), "
    "which we have not seen.",
    alt="The parabolas for wheat and switchgrass arch over, and the one for corn stover sags. "
    "Barley's two points are far apart.",
)
show_table(table, "Our coefficients of the parabolas, in the same units.", formats)

# %% [markdown]
# A parabola has three coefficients, so it can pass exactly through any three means. Its high R² therefore shows only that the runs repeat well.
#
# Take care between the points: the curve for corn stover dips and rises again just before 3.2 mm, which no measurement shows. The thesis itself warns that its curves may not be precise where measurements lie outside their bands.
#
# > **Conclusion.** Straight lines describe the dry materials as well as the thesis says. For the moist materials, the measured values are a safer guide than the parabolas between them.
#
# <a id="mani2005-table-3-3"></a>
#
# ## What comes out of the mill
#
# A grind is measured by shaking it through a stack of sieves and weighing what stays on each. The sizes cover a wide range, so they are averaged on a logarithmic scale.
#
# Let $w_i$ be the mass on sieve $i$. We give it the size $d_i$, the geometric mean of that sieve's opening and the one above. The [geometric mean size](glossary.md#term-geometric-mean-size) $d_g$ and the spread $\sigma$ of the logarithms are
#
# $$
# \begin{aligned}
# \ln d_g &= \frac{\sum w_i \ln d_i}{\sum w_i} \\
# \sigma^2 &= \frac{\sum w_i\,(\ln d_i - \ln d_g)^2}{\sum w_i}
# \end{aligned}
# $$
#
# The thesis reports the spread in millimetres. It names a standard but prints no formula, and we take the spread to be $d_g \sinh\sigma$. That is half the distance between the sizes $d_g e^{-\sigma}$ and $d_g e^{\sigma}$, which enclose about two thirds of a typical grind.
#
# A grind also has two densities. Its [bulk density](glossary.md#term-bulk-density) is the mass of a loosely filled cup divided by the cup's volume, air included. Its [particle density](glossary.md#term-particle-density) leaves out the air.
#
# The volume of the particles alone is measured with a gas *pycnometer*, which finds how much gas the sample displaces. The thesis' Equation 3.1 gives that volume, as does `grinding.pycnometer_volume` in the package.
#
# Compare the last two columns below. A loose grind is mostly air, and [pressing](compaction.ipynb) has to squeeze that air out.

# %% tags=["hide-input"]
grinds, spread = inputs.printed("grinds"), inputs.printed("grind-deviations")
grinds[spread.columns] += " (" + spread + ")"
show_table(
    grinds.rename(columns={"Deviation (mm)": "Spread (mm)"}),
    "Properties of the dry grinds. Brackets hold the standard deviation of five readings. The "
    "data are from Table 3.3 of Mani (2005).",
)

# %% [markdown]
# <a id="mani2005-figure-3-4"></a>
#
# The thesis plots the size distribution of wheat straw from each screen, but does not print the masses on the sieves. We can draw the same three cases if we assume that the sizes are *log-normal*, which means that their logarithms follow a bell curve. The printed mean and spread then fix each curve.
#
# Each curve crosses 50 % at its mean size. Notice that the two finer screens give much the same grind.

# %% tags=["hide-input"]
sizes_mm = np.geomspace(0.03, 4, 120)
wheat = inputs.table("grinds").filter(like="Wheat", axis="index")

figure, (axes,) = plots.subplots(height_in=3.1)
for (name, (mean_mm, deviation_mm, *_)), style in zip(
    wheat.iterrows(), ("-", "--", "-."), strict=True
):
    passing = stats.lognorm(np.arcsinh(deviation_mm / mean_mm), scale=mean_mm).cdf(
        sizes_mm
    )
    axes.plot(
        sizes_mm, 100 * passing, style, label=name.partition(", ")[2] + " screen"
    )
axes.set(xlabel="Particle size (mm)", ylabel="Mass that is finer (%)")
plots.log_axes(axes, "x")
axes.legend()
plots.show_figure(
    figure,
    "Log-normal curves for wheat straw, drawn from the printed means and "
    "spreads. They are not measurements. Our version of Figure 3.4 "
    "in Mani (2005), which we have not seen. The measured distributions are not "
    "printed, and the thesis calls the coarsest one skewed.",
    alt="Three S-shaped curves. The grind from the 3.2 mm screen is about twice as coarse as the other two.",
)

# %% [markdown]
# ## Do the classical laws apply?
#
# Three laws, named after Kick, Bond and Rittinger, are used for brittle materials such as coal and limestone. Each ties the energy to the size $F$ of the pieces that go in (the *feed*) and the size $P$ of those that come out (the *product*), both in mm, with one constant $K$:
#
# $$
# \begin{aligned}
# E_\text{Kick} &= K \ln\frac{F}{P} \\
# E_\text{Bond} &= K \left(\frac{1}{\sqrt P} - \frac{1}{\sqrt F}\right) \\
# E_\text{Rittinger} &= K \left(\frac1P - \frac1F\right)
# \end{aligned}
# $$
#
# By Kick's law, every halving of the size takes the same energy. By Rittinger's, the energy is proportional to the new surface, so each halving takes twice as much as the one before. Bond's law lies between them.
#
# The thesis remarks that in general the classical laws of grinding do not suit fibrous material, and measures the energy instead. It names no law, so the choice of these three is ours. We fit $K$ for each law and each dry material. We take the size of the chopped pieces as $F$ and the grind's mean size as $P$.
#
# In the figure, look at the coarsest grind of each material: all three curves pass above it.
#
# Could such misses be chance? The table compares them with the scatter among the runs, and gives $p$, the chance of so poor a fit if the law were true. A [value below 0.05](glossary.md#term-p-value), the “5 % level”, counts against the law, even if its R² is high.

# %% tags=["hide-input"]
def law_fit(material, law):
    _, mean, sd = milling.readings(material, "dry")
    chop_mm = inputs.values("chops", "Chop size (mm)")[material]
    grind_mm = (
        inputs.table("grinds").filter(like=material, axis="index").iloc[::-1, 0]
    )
    reduction = grinding.size_reduction(law, chop_mm, grind_mm)
    return chop_mm, grind_mm, regress(reduction[:, None], mean, sd, counts=3)


figure, panels = plots.subplots(2, 2, height_in=5, sharey=True)
results = {}
for axes, material in zip(panels, mani2005.MATERIALS, strict=True):
    for law, style in (("kick", ":"), ("bond", "--"), ("rittinger", "-")):
        chop_mm, grind_mm, fit = law_fit(material, law)
        x = np.linspace(0.9 * grind_mm.min(), 1.1 * grind_mm.max())
        axes.plot(
            x,
            fit.coefficients * grinding.size_reduction(law, chop_mm, x),
            style,
            label=law.title(),
        )
        p = (
            f"= {fit.lack_of_fit_p:.3f}"
            if fit.lack_of_fit_p >= 0.001
            else "< 0.001"
        )
        results.setdefault(law.title(), {})[material] = (
            f"{fit.r_squared:.2f} " + f"(p {p})".replace(" ", "\N{NO-BREAK SPACE}")
        )
    axes.errorbar(
        grind_mm,
        *milling.readings(material, "dry")[1:],
        label="Measured",
        **plots.STYLES["Measured"],
    )
    axes.set(title=material, xlabel="Mean size of the grind (mm)")
figure.supylabel("Energy (kWh/t)", fontsize=9.5)
figure.legend(
    *panels[0].get_legend_handles_labels(), loc="outside lower center", ncols=4
)
plots.show_figure(
    figure,
    "The three laws, each fitted to the dry materials.",
    alt="The measured energy falls more steeply with particle size than any of the three laws. Rittinger's comes closest.",
)
show_table(
    pd.DataFrame(results),
    "R² of each law. In brackets is p, the chance of so poor a fit if the law were true.",
)

# %% [markdown]
# > **Conclusion.** Every law fails for every material, at the 5 % level, which supports the thesis' remark. As the grind gets finer, the energy rises more steeply than even Rittinger's law allows. That law comes closest, but gives only a rough estimate.
#
# <a id="mani2005-table-3-2"></a>
#
# ## Laboratory and commercial mills
#
# Can a small mill tell us what a factory will use? The thesis takes its results for moist material and the 3.2 mm screen, and compares them with published figures for commercial mills with similar screens.
#
# The first table only confirms that those results are the ones that we saw at the start of this chapter. The second sets them beside the commercial figures.

# %% tags=["hide-input"]
ledger.show("mani2005-table-3-2")

# %% tags=["hide-input"]
quoted = inputs.values("grinding-quoted")
moist = inputs.values("grinding-energy", "3.2 mm")
mills = {
    "Straw": (moist["Wheat straw, moist"], "straw"),
    "Switchgrass": (moist["Switchgrass, moist"], "switchgrass"),
    "Wood chips": (np.nan, "chips"),
}
rows = {}
for material, (laboratory, key) in mills.items():
    low, high = quoted[f"{key}_low"], quoted[f"{key}_high"]
    rows[material] = {
        "Laboratory": laboratory,
        "Commercial": f"{low:g} to {high:g}",
        "Ratio": "–"
        if np.isnan(laboratory)
        else f"{low / laboratory:.1f} to {high / laboratory:.1f}",
    }
show_table(
    pd.DataFrame(rows).T,
    "Grinding energy in kWh/t. The commercial figures are as cited in Table 3.2 "
    "of Mani (2005). The laboratory mill ground no wood chips.",
    ".1f",
)

# %% [markdown]
# For straw and switchgrass, commercial mills take up to about twice as much. The thesis suggests that friction between the hammers and large particles may explain the gap. It adds that the sizes going in and coming out must be considered too, and leaves the question open.
#
# Part of the gap may also lie in what is counted. By the thesis' description, the laboratory figures leave out the power of the empty mill, while a commercial figure is all that the motor draws.
#
# <a id="mani2005-text-grinding"></a>
#
# ## Statements in the text
#
# The thesis draws general rules from its tables, and we check those too. If a rule says “all” or names its cases, we count the cases in which it holds. Otherwise we treat it as a trend, which must hold on average for each material.
#
# The trends hold. The rule that switchgrass takes the most energy holds in five of the six combinations of screen and moisture. The exception is moist barley straw at 0.8 mm, which the thesis [reports itself](errata.ipynb#mani2005-grinding-claims).
#
# Two checks count as [fitted](glossary.md#term-fitted), and so are not evidence, because we chose how to interpret the rule after seeing the numbers.
#
# - For switchgrass, moisture matters most at 3.2 mm if we measure the change as a share of the dry material's energy.
# - Corn stover has the highest bulk density at 1.6 mm only as a tie, when the densities are rounded to three figures. The two are [the same within their scatter](errata.ipynb#mani2005-grinding-trends).
#
# Three rows concern the thesis' survey of commercial mills, whose straight line we give at the end of this chapter.

# %% tags=["hide-input"]
ledger.show(
    "mani2005-text-grinding", last_row="Corn stover packs densest at 3.2 and 1.6 mm"
)

# %% [markdown]
# The text also repeats many values from the tables. Their agreement tests only the copying, so we do not count it as evidence, and the table is folded away.

# %% tags=["hide-input", "hide-output"]
ledger.show(
    "mani2005-text-grinding", first_row="Energy, Wheat straw, dry, 0.8 mm (kWh/t)"
)

# %% [markdown]
# ## Try your own
#
# To find the size of your own grind, enter the sieve openings and the mass on each. An opening of 0 stands for the pan at the bottom of the stack. The numbers here are only an example.

# %%
size = grinding.particle_size(
    opening_mm=[2.0, 1.4, 1.0, 0.59, 0.30, 0.15, 0],
    retained=[1.2, 5.5, 17.0, 34.1, 28.3, 10.4, 3.5],  # in any one unit of mass
)
print(f"Geometric mean {size.mean_mm:.3f} mm, spread {size.deviation_mm:.3f} mm")

# %% [markdown]
# To find a mill's specific energy, enter its motor's current $I$ and voltage $V$, and the tonnes that it grinds in an hour.
#
# A three-phase motor draws $\sqrt 3\,I\,V$ watts times its *power factor*, the share of that product that is real power, which is taken as 0.93. We divide the power by the throughput, as in the thesis' Equations 3.2 and 3.3.

# %%
kwh_per_t = grinding.motor_kwh_per_t(
    current_a=120, voltage_v=600, throughput_t_per_h=4
)
print(f"Energy {kwh_per_t:.1f} kWh/t")

# %% [markdown]
# ## What to take away
#
# - A fine grind is expensive. For the dry materials, the finest screen takes several times the energy of the coarsest.
# - Corn stover is the easiest of the four materials to grind, and switchgrass is usually the hardest.
# - Means, standard deviations and counts are enough to redo a regression.
# - The classical laws of grinding do not fit the dry materials, so measure the energy where you can.
# - The commercial mills that the thesis cites use more energy than its laboratory mill, for reasons that it leaves open.
#
# ## Exercises
#
# **Exercise 1.** Dry corn stover took 22.07, 14.79 and 6.96 kWh/t with screens of 0.8, 1.6 and 3.2 mm. Fit a straight line. What does it predict for a 6.4 mm screen, which many pellet plants use, and do you believe it?

# %% tags=["solution", "hide-cell"]
# Fit the line to the three means, as we did for wheat straw.
stover_line = np.polyfit([0.8, 1.6, 3.2], [22.07, 14.79, 6.96], 1)

# The new screen lies far outside the sizes that were tested.
print(
    f"The line predicts {np.polyval(stover_line, 6.4):.1f} kWh/t, which is "
    "impossible: it holds only from 0.8 to 3.2 mm."
)

# %% [markdown]
# ## Background from the source
#
# The thesis gives two more formulas for commercial grinding. Its own survey of mills finds a power of $24.44\,C - 4.88$ kW at a capacity of $C$ t/h (Equation 3.4). Dividing by $C$ gives the specific energy.
#
# For wood chips it quotes $206.11 - 203.06 \log_{10} S$ kWh/t at a sieve opening of $S$ mm (Equation 3.5). The base of the logarithm is not printed. We take it to be 10, since the natural logarithm would give a negative energy at 3.2 mm.

# %%
print(f"A 5 t/h mill of the survey: {milling.survey_kwh_per_t(5):.1f} kWh/t")
print(f"Wood chips through 3.2 mm: {milling.wood_chip_kwh_per_t(3.2):.1f} kWh/t")

# %% [markdown]
# The survey gives less than the commercial figures above. Those come from other studies, of particular materials, while Equation 3.4 names neither a material nor a screen.
