# %% [markdown]
# # Finding a scale factor from quotes
#
# A machine of twice the size seldom costs twice as much. Its cost grows as its capacity raised to a power, which is called the [scale factor](glossary.md#term-scale-factor) and is usually below 1. The [previous chapter](scale_up.ipynb) took that exponent as known.
#
# Now suppose that you have *quotes*, or suppliers' prices, for several sizes of the same thing. Which scale factor do they imply, and how sure can you be?
#
# Our data come from [You et al. (2008)](references.md#you2008), who estimated the costs of three plants in Taiwan that would make [biodiesel](glossary.md#term-biodiesel), a diesel fuel, from soybean oil. The paper scales a single item of equipment with an exponent of 0.65.
#
# We find that its equipment as a whole scales with <span data-say="n">0.85</span>, because the larger plants buy several of the most expensive items and run them in parallel. Three sizes determine that number only loosely, and its 95 % confidence interval runs from <span data-say="interval">0.66 to 1.05</span>.

# %% tags=["hide-input"]
import numpy as np
import pandas as pd
from scipy import stats

from biofuelbook import plots
from biofuelbook.display import prose, show_table
from biofuelbook.models.scaling import fit_power_law
from biofuelbook.studies import you2008

# %% tags=["remove-input"]
whole = fit_power_law(
    list(you2008.SIZES.values()), you2008.INPUTS.table("equipment-costs").sum()
)
say = prose(
    n=f"{whole.exponent:.2f}",
    interval="{:.2f} to {:.2f}".format(*whole.exponent_interval()),
)

# %% [markdown]
# ## The costs of three plants
#
# In each plant, a reactor converts the oil and methanol into biodiesel, and a neutraliser removes the catalyst. Two tall vessels, called columns, purify the fuel: one washes it with water, and the other distils it.
#
# The table gives the cost of this equipment at three capacities, in tonnes of biodiesel a year (t/y). Notice that the reactor and the two columns make up most of each total.

# %% tags=["hide-input"]
costs = you2008.INPUTS.table("equipment-costs")
costs.loc["Whole plant"] = costs.sum()

show_table(
    costs.rename(columns=lambda size: size.removesuffix(" t/y")),
    "Equipment costs, in thousand USD of 2003, by the plant's capacity in t/y. "
    "The data are from Table 4 of You et al. (2008), and the last row is their sum.",
    ",.0f",
)

# %% [markdown]
# ## The whole plant
#
# We look for a power law $C = a S^n$, where $C$ is the cost, $S$ is the capacity and $n$ is the scale factor. The coefficient $a$ is the cost at a capacity of 1, so its value depends on the units.
#
# Taking logarithms turns this curve into a straight line:
#
# $$
# \ln C = \ln a + n \ln S
# $$
#
# So the scale factor is the slope of $\ln C$ against $\ln S$. We find it by linear [regression](glossary.md#term-regression), which chooses the line that passes closest to the points.
#
# For each plant, let $x$ be its $\ln S$ minus the mean of the three, and let $y$ be the same for $\ln C$. The slope of the line is then
#
# $$
# n = \frac{\sum x y}{\sum x^2}
# $$
#
# where the sums run over the plants. Let us work it out for the three totals.

# %% tags=["worked"]
capacity_t_per_y = np.array([8000, 30_000, 100_000])
cost_kusd = np.array([765, 2288, 6616])  # thousand USD, the table's last row

# Take logarithms, and measure each from its mean.
x = np.log(capacity_t_per_y) - np.log(capacity_t_per_y).mean()
y = np.log(cost_kusd) - np.log(cost_kusd).mean()

n = (x * y).sum() / (x**2).sum()  # the slope of the least-squares line

log_fit = fit_power_law(capacity_t_per_y, cost_kusd, method="log")
print(f"Scale factor:     {n:.3f}")
print(f"From the package: {log_fit.exponent:.3f}")

# %% tags=["remove-input"]
say = prose(doubled=f"{2**n - 1:.0%}", doubled_item=f"{2**0.65 - 1:.0%}")

# %% [markdown]
# Our slope agrees with that from `biofuelbook`, the Python package behind this book. It says that doubling the plant adds <span data-say="doubled">81 %</span> to the cost of its equipment. With the paper's 0.65 for a single item, doubling would add only <span data-say="doubled_item">57 %</span>.
#
# ## How sure can we be?
#
# The line does not pass exactly through the points. The gap between a point and the line is its [residual](glossary.md#term-residual), and the larger the residuals are, the less sure we are of the slope.
#
# The *standard error* $s$ of the slope measures that doubt. With $m$ points, whose residuals are $y - n x$, it is
#
# $$
# s = \sqrt{\frac{\sum (y - n x)^2}{(m - 2) \sum x^2}}
# $$
#
# A line can pass exactly through any two points, so only $m - 2$ of them tell us about the scatter. That is the number of *degrees of freedom*.
#
# The *95 % confidence interval* is the range of slopes that are compatible with the data. It extends $t$ standard errors to each side of our estimate, where $t$ is a factor from statistical tables (Student's distribution). This factor is about 2 for many points, and grows as the points get fewer.

# %% tags=["worked"]
residuals = y - n * x
freedom = len(x) - 2  # three points, less two fitted constants

standard_error = np.sqrt((residuals**2).sum() / freedom / (x**2).sum())
t = stats.t.ppf(0.975, freedom)  # leaves 2.5 % outside on each side
margin = t * standard_error

print(f"Standard error:   {standard_error:.4f}, with t = {t:.1f}")
print(f"95 % interval:    {n - margin:.3f} to {n + margin:.3f}")
print("From the package: {:.3f} to {:.3f}".format(*log_fit.exponent_interval()))

# %% tags=["remove-input"]
say = prose(t_three=f"{t:.1f}", t_six=f"{stats.t.ppf(0.975, 6 - 2):.1f}")

# %% [markdown]
# The standard error is small, yet the interval is wide. Three points leave only one degree of freedom, so the interval spans <span data-say="t_three">12.7</span> standard errors on each side. With six points it would span only <span data-say="t_six">2.8</span>.
#
# One caution applies to this example. The paper's costs were calculated, and not quoted by suppliers. Their interval therefore measures how far they are from a power law, and not how much prices scatter in a market.
#
# > **Conclusion.** Three sizes give a scale factor, but they say little about its accuracy. Report the interval with the exponent, and get more quotes if you can.
#
# ## Two ways to fit
#
# The fit that we have just made is the **log** method. For quotes with capacities $S_i$ and costs $C_i$, it minimises the sum of the squared residuals in the logarithms:
#
# $$
# \sum_i \left(\ln C_i - \ln a - n \ln S_i\right)^2 ,
# $$
#
# so an error of 10 % counts the same on a small quote as on a large one.
#
# The **nonlinear** method fits the curve itself, and minimises the squared residuals in money:
#
# $$
# \sum_i \left(C_i - a S_i^{\,n}\right)^2 ,
# $$
#
# so an error of 10 % on a quote that is ten times as large counts a hundred times as much.
#
# Let us fit the same three totals in this second way.

# %%
nonlinear_fit = fit_power_law(capacity_t_per_y, cost_kusd, method="nonlinear")

print(f"Log method:       {log_fit.exponent:.3f}")
print(f"Nonlinear method: {nonlinear_fit.exponent:.3f}")

# %% [markdown]
# The two exponents differ a little, and the figure shows why. Its left panel has the fits, each with a shaded band that is the confidence interval of the curve. Its right panel shows how far each fit is from each plant's cost.

# %% tags=["hide-input"]
figure, (left, right) = plots.subplots(columns=2, height_in=3.5)
for fit, colour, marker in zip(
    (log_fit, nonlinear_fit), plots.COLOURS, ("o-", "s--"), strict=False
):
    plots.power_law(left, fit, colour)
    miss_percent = 100 * (fit.predict(fit.capacity) / fit.cost - 1)
    right.plot(fit.capacity, miss_percent, marker, color=colour)
left.set(
    title="The fits", xlabel="Capacity (t/y)", ylabel="Equipment (thousand USD)"
)
left.get_legend().remove()
figure.legend(*left.get_legend_handles_labels(), loc="outside lower center", ncols=2)
right.set(
    title="Their errors",
    xlabel="Capacity (t/y)",
    ylabel="Fitted minus printed cost (%)",
)
right.axhline(0, color="black", linewidth=1)
plots.log_axes(right, "x")
plots.show_figure(
    figure,
    "Total equipment cost against capacity, with both of our fits and their 95 % "
    "bands. The legend gives the 95 % interval of each exponent in brackets. The "
    "data are from Table 4 of You et al. (2008).",
    alt="Both power laws pass close to the three points. The nonlinear fit is almost exact for "
    "the largest plant and several percent low for the smallest. The log fit has small residuals at all three.",
)

# %% [markdown]
# The nonlinear fit is almost exact for the largest plant, and accepts a larger percentage error for the smallest. It therefore follows the step between the two larger plants, which is the steeper step, and finds a higher exponent. If the points lay exactly on one power law, both methods would give the same answer.
#
# Which should you use? Quotes tend to scatter by a percentage, which makes the log method the better default. Use the nonlinear method when every quote is uncertain by about the same sum of money.
#
# A few quotes cannot show whether they scatter by a percentage or by a sum of money. So for a nonlinear fit, the package works out the interval and the band on each assumption, and reports the wider.
#
# ## Item by item
#
# Why does the whole plant scale with an exponent so far above 0.65? To find out, we fit each item separately. In the table, compare the rows for washing and distillation with those for small items, such as the pumps.


# %% tags=["hide-input"]
def exponents(item_costs):
    row = {}
    for method in ("log", "nonlinear"):
        fit = fit_power_law(capacity_t_per_y, item_costs, method)
        text = "{:.2f} ({:.2f} to {:.2f})".format(fit.exponent, *fit.exponent_interval())
        row[f"{method.capitalize()} method"] = text.replace("-", "−")
    return pd.Series(row)


show_table(
    costs.apply(exponents, axis="columns"),
    "Scale factors, with their 95 % intervals in brackets. We fitted them to the "
    "costs in Table 4 of You et al. (2008).",
)

# %% [markdown]
# By either method, the small items come out near 0.65, as they should, since the paper calculated their costs with it. The washing and distillation columns come out near 1, because they are never made larger. The smallest plant has one of each, and the other two plants buy four and twelve of the same size.
#
# The reactor lies in between. The middle plant has one larger reactor, and the largest plant has three of those. No single exponent describes both steps, so the reactor's interval is too wide to be of use.
#
# > **Conclusion.** The paper uses 0.65 for a single item, and it should not be reused for the whole plant. A plant that grows by repeating its most expensive items has a scale factor closer to 1.
#
# ## Try your own
#
# First bring all your quotes to [the money of one year](scale_up.ipynb#basu2013-equation-2-8). Then type them in place of the made-up numbers below, or [load them from a file](own_data.ipynb).

# %%
quotes = pd.DataFrame(
    {"capacity": [2, 3, 5, 8, 12, 20], "cost": [110, 165, 205, 330, 390, 610]},
)
method = "log"  # or "nonlinear"
wanted_capacity = 10

fit = fit_power_law(quotes["capacity"], quotes["cost"], method)
low, high = fit.band(wanted_capacity)
print(f"cost = {fit.coefficient:.3g} × capacity^{fit.exponent:.3f}")
print(f"At your size, the fitted cost is {fit.predict(wanted_capacity):.0f}.")
print(f"Its 95 % interval runs from {low:.0f} to {high:.0f}.")

# %% tags=["hide-input"]
figure, (axes,) = plots.subplots(height_in=3.2)
plots.power_law(axes, fit)
axes.set(xlabel="Capacity (your unit)", ylabel="Cost (your currency)")
plots.show_figure(
    figure,
    "Your quotes. The band is for the curve; a single new quote can fall outside it.",
    alt="Quotes on logarithmic axes, with the fitted line and its 95 percent band.",
)

# %% [markdown]
# ## What to take away
#
# - A scale factor is the slope of cost against capacity when both are on logarithmic axes.
# - The log method treats all percentage errors alike, and is the better default. The nonlinear method follows the most expensive quotes.
# - With three quotes the confidence interval can be wide, even when the line looks like a close fit.
# - A whole plant may gain much less from size than its single items do, because it grows partly by adding identical units.
#
# ## Exercises
#
# **Exercise 1.** Two sizes are enough to calculate a slope. The paper's reactors cost 335, 790 and 2371 thousand USD at 8000, 30,000 and 100,000 t/y. Find the scale factor for each of the two steps, and explain why they differ.

# %% tags=["solution", "hide-cell"]
# Between two points, n = ln(ratio of costs) / ln(ratio of capacities).
first_step = np.log(790 / 335) / np.log(30_000 / 8000)
second_step = np.log(2371 / 790) / np.log(100_000 / 30_000)

# The first step enlarges one reactor. The second buys three of the same size.
print(f"Enlarging the reactor gives a scale factor of {first_step:.2f},")
print(f"while buying three of them gives {second_step:.2f}.")

# %% [markdown]
# **Exercise 2.** Suppose that you knew only the smallest plant, whose equipment costs 765 thousand USD, and scaled it to 100,000 t/y with an exponent of 0.65. How far would you be from the table's 6616 thousand USD?

# %% tags=["solution", "hide-cell"]
# Scale the whole plant as if it were a single item.
estimate_kusd = 765 * (100_000 / 8000) ** 0.65
# Compare that with the sum of the paper's items for the largest plant.
shortfall_percent = 100 * (1 - estimate_kusd / 6616)

print(f"The estimate would be {estimate_kusd:,.0f} thousand USD,")
print(f"which is {shortfall_percent:.0f} % too low.")
