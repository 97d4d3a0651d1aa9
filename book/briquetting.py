# %% [markdown]
# # The energy of pressing
#
# A [briquette](glossary.md#term-briquette) is a block of pressed plant material, larger than a pellet, that is burnt as fuel. To make one, a press first compresses the material in a steel tube called a *die*. It then pushes the block out against the friction of the wall, which is called *extrusion*. How is the energy split between the two steps?
#
# [Mani (2005)](references.md#mani2005) measured both for corn [stover](glossary.md#term-stover), the stalks and leaves of maize. At the highest pressure, extrusion takes <span data-say="share">45 to 52 %</span> of the energy. That is less than the “about 60 %” in the thesis' summaries, but it supports their point that friction is worth reducing.
#
# We also redo the thesis' statistics, which show that the energy depends far more on pressure than on moisture. They hold, apart from three numbers in one table of our copy, whose text was extracted by machine. No conclusion depends on those three.

# %% tags=["remove-input"]
from biofuelbook.display import prose
from biofuelbook.studies.mani2005 import briquetting

share = briquetting.grid("Extrusion")[-1] / briquetting.grid("Total")[-1]
say = prose(share=f"{100 * share.min():.0f} to {share.max():.0%}")

# %% tags=["hide-input"]
import numpy as np

from biofuelbook import ledger, plots
from biofuelbook.display import show_table
from biofuelbook.models.pressing import press_work
from biofuelbook.models.replicates import regress, two_way_anova
from biofuelbook.studies import mani2005
from biofuelbook.studies.mani2005 import briquetting

inputs = mani2005.INPUTS

# %% [markdown]
# <a id="mani2005-figure-4-6"></a>
#
# ## The test
#
# About 15 g of chopped stover is pressed between two pistons, or *rams*. The lower one then gives way, and the upper one pushes the briquette out.

# %% tags=["hide-input"]
from biofuelbook import diagrams as d

figure, axes = d.sheet(38)
for x, title, top, bottom in (
    (28, "1. Compression", 19, 13),
    (72, "2. Extrusion", 11, 5),
):
    d.label(axes, (x, 36.5), title)
    for side in (-1, 1):
        d.box(axes, (x + 6 * side, 18), (4, 18), fill=d.GREY)
    d.box(axes, (x, (top + bottom) / 2), (8, top - bottom), fill="#e9c46a")
    d.box(axes, (x, (top + 30) / 2), (7.4, 30 - top))
    d.box(axes, (x, bottom - 2.25), (7.4, 4.5))
    d.arrow(axes, (x, 34.5), (x, 30))
for y, text in (
    (29, "upper ram: pressure\nand travel are logged"),
    (22, "die, 30 mm bore"),
    (16, "briquette"),
    (10, "lower ram"),
):
    d.label(axes, (38, y), text, "left")
d.label(axes, (82, 11), "friction\non the wall", "left")
plots.show_figure(
    figure,
    "The hydraulic press. Our own drawing, in place of Figure 4.6 in Mani (2005), "
    "which we have not seen.",
    alt="First an upper ram presses the charge against a lower ram inside a die. Then the lower "
    "ram retreats and the upper one pushes the briquette out.",
)

# %% [markdown]
# Work is force times distance. The [specific energy](glossary.md#term-specific-energy) $E$, or work per unit mass, is therefore the area under a plot of the force $F$ against the ram's travel $x$, divided by the mass $m$:
#
# $$
# E = \frac{1}{m} \int F \, dx
# $$
#
# With $F$ in newtons, $x$ in metres and $m$ in grams, $E$ is in J/g, which is the same as MJ/t. The area is taken separately for compression and for extrusion.
#
# The thesis tried pressures of 5, 10 and 15 MPa, and moisture contents of 5, 10 and 15 %. That makes nine tests, and the energy of each is the mean of five briquettes. Moisture is on a [wet basis](glossary.md#term-wet-basis), so 10 % means 10 kg of water in 100 kg of moist stover.
#
# <a id="mani2005-table-4-6"></a>
#
# ## Where the energy goes
#
# Let us start with the three tests at the highest pressure, and work out extrusion's share of the total.

# %% tags=["worked"]
# Table 4.6 at 15 MPa, for 5, 10 and 15 % moisture.
compression_mj_per_t = np.array([16.08, 14.01, 15.80])
extrusion_mj_per_t = np.array([13.22, 14.92, 15.25])

by_hand = extrusion_mj_per_t / (compression_mj_per_t + extrusion_mj_per_t)

package = briquetting.grid("Extrusion")[-1] / briquetting.grid("Total")[-1]
print("Extrusion's share by hand (%):", np.round(100 * by_hand, 1))
print("From the package's table (%): ", np.round(100 * package, 1))

# %% [markdown]
# The share is close to a half at every moisture. The next table has all nine tests, and checks that the two parts add up to each printed total. The one after it shows how much single briquettes differ.

# %% tags=["hide-input"]
ledger.show("mani2005-table-4-6")

# %% tags=["hide-input"]
show_table(
    inputs.printed("briquette-deviations"),
    "Standard deviations of the energy of five briquettes, in MJ/t. The data are "
    "from Table 4.6 of Mani (2005).",
)

# %% [markdown]
# <a id="mani2005-figure-4-11"></a>
#
# The left panel below shows that both parts grow with pressure. Extrusion grows faster, because a harder-pressed briquette bears harder on the wall. In the right panel, its share rises from about a third and levels off near a half.

# %% tags=["hide-input"]
figure, (left, right) = plots.subplots(columns=2, height_in=3.3)
for part, marker in zip(("Total", "Compression", "Extrusion"), "os^", strict=True):
    mean, sd = (
        briquetting.grid(part, name)[:, 0]
        for name in ("briquette-energy", "briquette-deviations")
    )
    left.errorbar(
        briquetting.LEVELS, mean, sd, marker=marker, capsize=3, label=part
    )
left.set(
    title="Corn stover at 5 % moisture",
    xlabel="Pressure (MPa)",
    ylabel="Energy (MJ/t)",
    ylim=(0, None),
    xticks=briquetting.LEVELS,
)
left.legend()

grass = inputs.values("pelleter")
pushed, squeezed = (
    grass["grass_extrusion_mj_per_t"],
    grass["grass_compression_mj_per_t"],
)
shares = 100 * briquetting.grid("Extrusion") / briquetting.grid("Total")
for column, (moisture, marker) in enumerate(
    zip(briquetting.LEVELS, "vDx", strict=True)
):
    right.plot(
        briquetting.LEVELS,
        shares[:, column],
        marker=marker,
        color=plots.COLOURS[3 + column],
        label=f"{moisture} % moisture",
    )
right.axhline(
    100 * pushed / (pushed + squeezed), color="black", linestyle="--", linewidth=1
)
right.text(
    5, 62, "meadow grass, in an earlier study", fontsize=8.5
)
right.set(
    title="Share of extrusion",
    xlabel="Pressure (MPa)",
    ylabel="% of the total",
    ylim=(0, 72),
    xticks=briquetting.LEVELS,
)
right.legend(loc="lower right")
plots.show_figure(
    figure,
    "The energy of briquetting against pressure (left), and extrusion's share of "
    "it (right). The left panel is our version of Figure 4.11 in Mani (2005), "
    "which we have not seen. The dashed line is from an earlier study of grass.",
    alt="Total energy rises from 13 to 29 MJ per tonne. Extrusion's share rises from a third to "
    "a half, below the 60 percent quoted for meadow grass.",
)

# %% [markdown]
# The thesis' results section says the same: at the two higher pressures the parts are almost equal. So where does the [60 % of its summaries](errata.ipynb#mani2005-extrusion-share) come from?
#
# <a id="mani2005-figure-4-3"></a>
#
# It may come from work on meadow grass by Mewes (1959), as cited in the thesis. At a density of 500 kg/m³, that grass took 0.9 MJ/t to compress and 1.35 MJ/t to extrude, which gives the share of the dashed line. The thesis' Figure 4.3, which goes with that passage, is **not reproducible**, because the text gives only these two values.
#
# The abstract has a different wording: “more than 60 %” of the total energy spent during the extrusion of a pellet goes to friction on the wall. That can mean friction's share of the extrusion energy alone, which we cannot check.
#
# > **Conclusion.** At the higher pressures, about half of this press's work on corn stover goes into pushing the briquette out. The thesis' advice to reduce friction stands.
#
# <a id="mani2005-equation-4-11"></a>
#
# ## A formula for the energy
#
# The thesis sums up its nine tests in its Equation 4.11. Here $E$ is the total energy in MJ/t, $P$ is the pressure in MPa and $M$ is the moisture in per cent:
#
# $$
# \begin{aligned}
# E &= 4.76 + 1.48\,P - 0.19\,M \\
# &\quad {} + 0.032\,P M
# \end{aligned}
# $$
#
# The last term is an *interaction*: it lets the effect of moisture depend on the pressure. We can recover all four coefficients by [regression](glossary.md#term-regression), which chooses those with the smallest sum of squared [residuals](glossary.md#term-residual), the differences between the measurements and the formula.

# %% tags=["worked"]
pressure_mpa = np.array([5, 5, 5, 10, 10, 10, 15, 15, 15])
moisture_percent = np.array([5, 10, 15, 5, 10, 15, 5, 10, 15])
total_mj_per_t = [12.64, 11.49, 11.18, 19.85, 19.67, 23.47, 29.30, 28.93, 31.05]

# One row for each test of Table 4.6, and one column for each term.
terms = np.column_stack(
    [np.ones(9), pressure_mpa, moisture_percent, pressure_mpa * moisture_percent]
)
coefficients = np.linalg.lstsq(terms, total_mj_per_t, rcond=None)[0]

# The package also takes the scatter among the five briquettes of each test.
scatter = briquetting.grid("Total", "briquette-deviations").ravel()
fit = regress(terms, briquetting.grid("Total").ravel(), scatter, counts=5)
equation = "E = {:.2f} {:+.2f} P {:+.2f} M {:+.3f} P M"
print("By hand:", equation.format(*coefficients))
print("Package:", equation.format(*fit.coefficients))

# %% [markdown]
# The two fits agree. The table compares them with the thesis, and adds [R²](glossary.md#term-r-squared), the share of the variation in energy that the formula explains.

# %% tags=["hide-input"]
ledger.show("mani2005-equation-4-11")

# %% [markdown]
# The minus sign before $M$ suggests that moisture saves energy, but $M$ appears in two terms. One more percentage point of moisture changes $E$ by $-0.19 + 0.032\,P$, which is a small saving at 5 MPa. [At the two higher pressures](errata.ipynb#mani2005-moisture-effect) the interaction wins, and moisture costs a little energy. The measured energy rises only at 15 % moisture: from 5 to 10 % moisture, the energy falls at every pressure.
#
# <a id="mani2005-table-4-7"></a>
#
# ## Does pressure or moisture matter more?
#
# An [analysis of variance](glossary.md#term-anova) splits the variation among the 45 briquettes into four *sums of squares*. Three belong to pressure, moisture and their interaction. The fourth, called the *error*, is the scatter among briquettes that were made alike.
#
# For pressure, we take the mean energy at each pressure and square its distance from the overall mean. Each square counts 15 times, once for each briquette. The error comes from the standard deviations, as it did [for grinding](grinding.ipynb#mani2005-figure-3-2).
#
# Each sum is then divided by its *degrees of freedom*, the number of independent comparisons behind it, to give a *mean square*. Three pressures allow two comparisons, and each of the nine tests gives four to the error. The *F value* is an effect's mean square divided by the error's, and is near 1 if the effect is absent.

# %% tags=["worked"]
means = np.reshape(total_mj_per_t, (3, 3))  # one row for each pressure
sd_mj_per_t = np.array([0.24, 0.45, 0.60, 0.84, 1.01, 2.11, 0.71, 1.44, 2.01])

pressure_squares = 15 * np.sum((means.mean(axis=1) - means.mean()) ** 2)
error_squares = (5 - 1) * np.sum(sd_mj_per_t**2)
f_value = (pressure_squares / 2) / (error_squares / 36)

anova = two_way_anova(means, sd_mj_per_t.reshape(3, 3), replicates=5)
squares = anova["Sum of squares"]
result = "sums of squares {:.0f} (pressure) and {:.0f} (error), F = {:.0f}"
print("By hand:", result.format(pressure_squares, error_squares, f_value))
print("Package:", result.format(*squares[["Rows", "Error"]], anova.at["Rows", "F"]))

# %% tags=["remove-input"]
say = prose(pressure_share=f"{squares['Rows'] / squares.sum():.0%}")

# %% [markdown]
# F is far above 1, and pressure accounts for <span data-say="pressure_share">95 %</span> of the four sums together.
#
# The table gives all three effects. Its [p value](glossary.md#term-p-value) is the chance of so large an F if the effect were absent, and an effect is called *significant* if $p$ is below 0.05.
#
# In our copy the three printed F values [do not follow from the printed mean squares](errata.ipynb#mani2005-f-values). All three effects are significant with either set of values.

# %% tags=["hide-input"]
ledger.show("mani2005-table-4-7")

# %% [markdown]
# <a id="mani2005-table-4-5"></a>
#
# ## The density of the briquettes
#
# The thesis makes the same analysis for density. The densities themselves are not printed, so we start from its sums of squares and check only the arithmetic that follows. The error's 171 degrees of freedom match the 20 repeats that the thesis reports for each test, where its energies rest on five.
#
# Compare the sums for pressure and for moisture: this time they are of similar size.

# %% tags=["hide-input"]
ledger.show("mani2005-table-4-5")

# %% [markdown]
# <a id="mani2005-figure-4-10"></a>
#
# The thesis' Figure 4.10, of density against pressure at each moisture, is **not reproducible**, because none of its nine mean densities is tabulated. The text says that they range from 600 to 950 kg/m³ (from 650 in its summary), rising with pressure and falling with moisture. It finds no significant difference between 5 and 10 % moisture.
#
# > **Conclusion.** Pressure has by far the largest effect on the energy, as the thesis says. The effect of moisture is significant but small. For the density, the printed sums of squares show that moisture matters almost as much as pressure.
#
# <a id="mani2005-text-briquetting"></a>
#
# ## Numbers in the text
#
# The last table checks the thesis' text against its own tables. Three statements differ.
#
# - Extrusion's share at 15 MPa is lower than the summaries say, as we saw above.
# - The text says that moisture lowers the energy, which its formula gives only at the lowest pressure.
# - Our copy [marks the significant effects](errata.ipynb#mani2005-significance-sign) with $p > 0.05$, where $p < 0.05$ is meant.
#
# The printed range of energies, 12 to 30 MJ/t, agrees once we average over the three moistures. We chose that interpretation after seeing the numbers, as we did for “almost equal”, which we also test on averages. So those checks count as [fitted](glossary.md#term-fitted), and are not evidence.

# %% tags=["hide-input"]
ledger.show("mani2005-text-briquetting")

# %% [markdown]
# ## Try your own
#
# Enter your press's record of travel and force in time order, and the travel at which extrusion starts. The record here is only an example.

# %%
travel_mm = np.array([0, 40, 70, 90, 100, 105, 106, 115, 125, 130])
force_n = np.array([0, 150, 700, 2500, 6000, 10600, 6000, 5500, 3500, 0])

work = press_work(travel_mm, force_n, mass_g=15, extrusion_from_mm=105)
print(f"Compression {work.compression_mj_per_t:.1f} MJ/t")
print(f"Extrusion   {work.extrusion_mj_per_t:.1f} MJ/t")

# %% [markdown]
# ## What to take away
#
# - The work of pressing is the area under the curve of force against travel.
# - At 10 and 15 MPa, pushing the briquette out takes roughly half of the energy.
# - For corn stover in the range tested, the energy depends mostly on pressure, while the density depends on both pressure and moisture.
# - In a formula with an interaction, the sign of one coefficient does not tell you the effect of its variable.
#
# ## Exercises
#
# **Exercise 1.** Use the formula for the energy (the thesis' Equation 4.11) to find the pressure at which moisture has no effect on the energy. What does one more percentage point of moisture do at 15 MPa?

# %% tags=["solution", "hide-cell"]
# One more point of moisture changes E by -0.19 + 0.032 P, in MJ/t.
neutral_mpa = 0.19 / 0.032
change_mj_per_t = -0.19 + 0.032 * 15
print(
    f"Moisture has no effect at {neutral_mpa:.1f} MPa, and at 15 MPa each point "
    f"adds {change_mj_per_t:.2f} MJ/t."
)

# %% [markdown]
# <a id="mani2005-table-4-1"></a>
#
# ## Background from the source
#
# The thesis collects the energy used by real machines from earlier studies. A cubing machine presses chopped crops into small blocks, and a binder is an additive that helps them to stick.
#
# Note the unit: 1 kWh is 3.6 MJ, so the 30 MJ/t that this chapter's press needs at 15 MPa is only about 8 kWh/t. Most of the machines below take several times as much, but they press other materials, and the 8 kWh/t counts only the work of the ram.

# %% tags=["hide-input"]
show_table(
    inputs.printed("densification-energy"),
    "The energy of densification in earlier studies, as cited in Table 4.1 of "
    "Mani (2005).",
)
