# %% [markdown]
# # Bring your own data
#
# Do you have prices from suppliers, or measurements from a laboratory? This chapter applies the book's methods to numbers of your own, with four *recipes*. A recipe is one line of code that reads a file and gives back a table of results.
#
# To start, download a template from the table, put your numbers in it, and save it. Then [install the book](run.md), open this chapter with the command `biofuelbook lab`, and write your file's path, such as `"my_quotes.xlsx"`, in place of `template(...)`. Paths start from the folder `book`.
#
# You can also try a file that you already have, or a pandas DataFrame, because the recipes know many layouts and units.
#
# Table: The recipes and their templates.
#
# | You have | You get | Template |
# |---|---|---|
# | Prices for several sizes of a machine | How its cost grows with size | [quotes.csv](templates/quotes.csv) |
# | A pellet's density at several pressures | Curves that predict its density | [press.csv](templates/press.csv) |
# | The masses left on a stack of sieves | The mean size of the particles | [sieves.csv](templates/sieves.csv) |
# | Alternatives, scored on criteria | A ranking | [decision.csv](templates/decision.csv) |
#
# A fifth recipe, `recipes.biodiesel_margins`, takes a series of oil and diesel prices and finds when a [biodiesel](glossary.md#term-biodiesel) plant would have covered its costs. It is explained [with the book's conclusions](conclusions.ipynb#own-price-series).
#
# Run the folded cell of imports first. In a program of your own, the recipes need only `from biofuelbook import recipes, template`.

# %% tags=["hide-input"]
import pandas as pd

from biofuelbook import plots, read_table, recipes, template
from biofuelbook.display import show_table

HEADERS = {
    "item": "Item",
    "exponent": "Scale factor",
    "low": "Lower limit",
    "high": "Upper limit",
    "status": "Status",
    "model": "Model",
    "miss_kg_per_m3": "Typical residual (kg/m³)",
    "sample": "Sample",
    "mean_mm": "Geometric mean size (mm)",
    "deviation_mm": "Deviation (mm)",
    "deviation_ratio": "Deviation (ratio)",
    "alternative": "Alternative",
    "place": "Place",
    "net_flow": "Net flow",
    "leaving_flow": "Leaving flow",
    "entering_flow": "Entering flow",
}


def headed(result):
    """A recipe's result with its headers in words, for display."""
    return result.rename(columns=HEADERS).rename_axis(HEADERS[result.index.name])


# %% [markdown]
# ## From quotes to a scale factor
#
# A machine of twice the size seldom costs twice as much. Its cost grows as its capacity raised to a power, which is called the [scale factor](glossary.md#term-scale-factor). You can estimate that power from three or more *quotes*, or suppliers' prices.
#
# Your file needs a `Capacity` and a `Cost` column, each in any unit. The template holds the equipment costs of three biodiesel plants, from a cost study by [You et al. (2008)](references.md#you2008).

# %%
factors = recipes.scale_factor(template("quotes.csv"))

# %% [markdown]
# The tables on this page have their headers in words, but in your code the columns have short names. In this result, `exponent` is the scale factor, and `status` says how far to trust the fit. The columns `low` and `high` are the limits of its 95 % confidence interval, the range of exponents that are compatible with the quotes.

# %% tags=["hide-input"]
show_table(
    headed(factors[["exponent", "low", "high", "status"]]),
    "The scale factor, with the limits of its 95 % interval.",
    ".2f",
)
plots.show_figure(
    recipes.plot(factors),
    "The quotes, the fitted curve and its 95 % band.",
    alt="Cost against capacity on logarithmic axes, with a fitted line.",
)

# %% [markdown]
# Read the interval as well as the exponent, because a few quotes leave much doubt. Here it includes 1, so these three quotes cannot rule out a cost that grows in step with the size. [Finding a scale factor from quotes](scale_factors.ipynb) says more about the fit.
#
# If your sheet covers several machines, name them in a column such as `Item`, or give each its own column of costs. You then get one row for each machine. A cost per unit of capacity, such as `Cost (USD/kW)`, is multiplied by the capacity before the fit.
#
# Quotes can only be compared in the same money. The recipe refuses mixed currencies until you say what each is worth, as in `rates={"USD": 1, "SEK": 0.11}`. If a `Year` column shows mixed years, it warns you, and `cost_index` lets you give a [price index](scale_up.ipynb) for each year.
#
# ## From press readings to compaction fits
#
# A fuel [pellet](glossary.md#term-pellet) is made by pressing ground straw or wood in a die, which is a narrow steel channel. A [compaction](glossary.md#term-compaction) model is an equation for how the pellet's density rises with the pressure. The recipe fits several such models, most of them named after their authors.
#
# Your file needs a `Pressure` and a `Density` column, and it takes five or more pressures to fit every model. You also give two densities of the loose, ground material, in kg/m³. The [bulk density](glossary.md#term-bulk-density) counts the air between the particles as part of the volume, and the [particle density](glossary.md#term-particle-density) does not.
#
# The template holds measurements from [Mani (2005)](references.md#mani2005), a thesis on making pellets. They are for wheat straw that was ground to pass a screen with 3.2 mm holes.

# %%
fits = recipes.compaction(
    template("press.csv"), bulk_density=97.37, particle_density=1026.57
)

# %% [markdown]
# The result has one row for each model, which is named in the column `model`, as in `cooper_eaton`. Its column `miss_kg_per_m3` is the typical size of a [residual](glossary.md#term-residual), the gap between a measured density and the fitted curve, so smaller is better. The columns with single letters are the models' fitted constants, and a letter means something different in each model. The full Cooper-Eaton model has four constants, which are in `fits` but not in this table.

# %% tags=["hide-input"]
names = {"cooper_eaton": "Cooper-Eaton", "cooper_eaton_one_term": "Cooper-Eaton, one term"}
by_model = fits.set_index("model").rename(lambda model: names.get(model, model.title()))
show_table(
    headed(by_model[["status", "miss_kg_per_m3", "m", "a", "b", "k"]]),
    "Each model's status and typical residual, and the constants of the models that have two.",
    {HEADERS["miss_kg_per_m3"]: ".0f"} | dict.fromkeys("mabk", ".3g"),
)
plots.show_figure(
    recipes.plot(fits),
    "Each model against the readings, and its residuals.",
    alt="Density against pressure with fitted curves, beside their residuals.",
)

# %% [markdown]
# Look at a model's status before you use its constants. When the status is not `good`, the column `reason` of `fits` says why. Here the Cooper-Eaton model has the smallest residual and is still `poor`, because one of its constants ended on the limit that the fit allows it.
#
# Table: The status of a fit.
#
# | Status | What it means |
# |---|---|
# | `good` | The curve follows the readings, and they determine its constants. |
# | `poor` | The curve misses the readings, or it needs a constant that makes no physical sense. |
# | `not determined` | The curve may fit, but very different constants would fit as well. |
# | `failed` | The model cannot be fitted. The Heckel model, for example, is undefined once a reading reaches the particle density. |
#
# Write the unit in each header, as in `Pressure (psi)` or `Density (g/cm³)`, and the recipe converts it. If your press records a force, add the size of its die, as in `die_diameter_mm=10`.
#
# Repeated tests of one material are fitted together, while each material gets its own rows. To give each material its own bulk density, write `bulk_density={"straw": 97, "bark": 210}`. The [chapter on compaction](compaction.ipynb) gives the equations.
#
# ## From sieve masses to a particle size
#
# To measure how fine a powder is, we shake a sample through a stack of ever finer sieves, and weigh what stays on each. The [geometric mean size](glossary.md#term-geometric-mean-size) sums up those masses in one number. It is an average taken over the logarithms of the sizes.
#
# Your file needs each sieve's `Opening` and the mass `Retained` on it. Write `Pan` or 0 for the pan, the tray that catches the finest dust. List empty sieves too, because each sets the upper size of what lies on the next. The template's masses are made up, as an example.

# %%
sizes = recipes.particle_size(template("sieves.csv"))

# %% [markdown]
# In the result, `mean_mm` is the geometric mean size, and `deviation_mm` and `deviation_ratio` say how widely the sizes spread around it, in millimetres and as a ratio. If the logarithms of the sizes follow a bell curve, a ratio of 2 puts about two thirds of the mass between half and twice the mean.
#
# In the figure, a steeper curve means a more uniform powder. The mean need not be the size that exactly half of the mass passes.

# %% tags=["hide-input"]
show_table(headed(sizes), "The geometric mean size by mass, and its deviation.", ".3f")
plots.show_figure(
    recipes.plot(sizes),
    "The share of the sample that passes each sieve. The dashed line is the mean.",
    alt="A curve of mass passing that rises with the opening, and the mean size.",
)

# %% [markdown]
# The openings may be lengths, such as mm, µm or inches, or they may be US or Tyler mesh numbers, two standard ways of numbering sieves. If your amounts are running totals, say so in the header, as in `Cumulative retained (%)` or `Passing (%)`. Each sample or run gets its own row. The [chapter on grinding](grinding.ipynb) relates size to the energy that a mill uses.
#
# ## From a decision matrix to a ranking
#
# Suppose that you must choose among several offers, and none is best at everything. A *decision matrix* is a table that scores each alternative on each criterion, such as its price. The method called [PROMETHEE](glossary.md#term-promethee) turns that table into a ranking, by comparing each pair of alternatives on each criterion.
#
# Every criterion needs a `Direction`, which is `min` or `max`, whichever is better, and a `Weight` on any scale. It may also have a `Threshold`, which is the lead, in its own unit, at which you fully prefer one alternative to another.
#
# The criteria may be the rows or the columns. The template holds four made-up offers for a dryer, scored on price, heat use, dust and warranty.

# %% tags=["hide-input"]
matrix = read_table(template("decision.csv")).set_index("Criterion")
show_table(matrix, "The decision matrix in the template. Its offers are made up.")

# %%
offers = recipes.ranking(template("decision.csv"))

# %% [markdown]
# The result gives each alternative three scores, called flows. The leaving flow says how strongly it is preferred to the others, and the entering flow how strongly the others are preferred to it. The [net flow](glossary.md#term-net-flow) is the first minus the second, and the full ranking, known as PROMETHEE II, puts the highest net flow first. The result's columns are called `place`, `net_flow`, `leaving_flow` and `entering_flow`.

# %% tags=["hide-input"]
flows = dict.fromkeys(["Net flow", "Leaving flow", "Entering flow"], ".3f")
show_table(headed(offers.sort_values("place")), "The ranking by PROMETHEE II.", flows)
plots.show_figure(
    recipes.plot(offers),
    "The alternatives by net flow, best on top.",
    alt="One bar for the net flow of each alternative, in order of rank.",
)

# %% [markdown]
# Offer B comes first although it is the most expensive, because it uses the least heat and gives the least dust. The net flow runs from −1, for an alternative that loses every comparison, to 1, for one that wins them all.
#
# Without a threshold, any lead counts in full. To ignore leads that are too small to matter, give the criterion an `Indifference`, the largest lead that counts as none.
#
# The [preference function](glossary.md#term-preference-function) is the rule that turns a lead into a preference between 0 and 1. To choose it yourself, add a `Function` of `usual`, `u_shape`, `v_shape`, `level`, `linear` or `gaussian`. The [ranking of dryer fuels](fuel_ranking.ipynb) explains the flows, and finds how far a weight can move before the order changes.
#
# ## Check what a recipe did
#
# A recipe has to interpret your file, so every result lists what was assumed, converted or left out. Read these notes whenever you try a new kind of file. These are the notes on the sieves, and the first repeats a comment in the file. The last two give sizes to the two ends of the stack, which no sieve bounds.

# %%
print(*sizes.attrs["notes"], sep="\n")

# %% [markdown]
# ## Try your own
#
# For a handful of numbers you need no file. Type them into a DataFrame, with each unit in its header, in place of the made-up quotes below.

# %%
my_quotes = pd.DataFrame(
    {
        "Capacity (t/h)": [1, 2, 4, 6, 10],
        "Cost (thousand USD)": [52, 85, 121, 170, 228],
    }
)
my_factors = recipes.scale_factor(my_quotes)

# %% tags=["hide-input"]
show_table(
    headed(my_factors[["exponent", "low", "high", "status"]]),
    "Your scale factor, with the limits of its 95 % interval.",
    ".2f",
)

# %% [markdown]
# ## What to take away
#
# - Each recipe takes a file or a DataFrame and returns a table, which `recipes.plot` can draw.
# - Write the unit in each header, so that the recipe does not have to assume one.
# - Look at a fit's status, and at its interval if it has one, before you use its constants.
# - Read the notes in `.attrs["notes"]` to see how your file was interpreted.
#
# ## Exercises
#
# **Exercise 1.** The template `quotes.csv` gives capacities of 8000, 30,000 and 100,000 t/y, and costs of 765, 2288 and 6616 thousand USD. Would the scale factor change if the capacities were in tonnes a day and the costs in USD? Predict the answer, and then test it.

# %% tags=["solution", "hide-cell"]
# A change of unit multiplies every capacity, or every cost, by the same number.
converted = pd.DataFrame(
    {
        "Capacity (t/d)": [8000 / 365, 30_000 / 365, 100_000 / 365],
        "Cost (USD)": [765_000, 2_288_000, 6_616_000],
    }
)
# On logarithmic axes that shifts the line, and leaves its slope as it was.
before = recipes.scale_factor(template("quotes.csv"))["exponent"].iloc[0]
after = recipes.scale_factor(converted)["exponent"].iloc[0]

print(f"The scale factor is {before:.3f} in the old units, {after:.3f} in the new.")

# %% [markdown]
# ## What `read_table` accepts
#
# This section and the next are for reference, when a file of yours does not load as you expect. The recipes open files with `read_table`, which you can also call yourself to get a DataFrame.
#
# Table: The forms that a file may take.
#
# | Part | Forms |
# |---|---|
# | File | It reads xlsx, xls and ods workbooks, and text with commas, semicolons, tabs, bars or spaces between cells. |
# | Encoding | Text may be in UTF-8, UTF-16, UTF-32 or a Windows code page. If code pages differ on a letter, as on ñ or ł, it asks for `encoding`. |
# | Numbers | It reads `1234.5`, `1,234.5`, `1.234,5`, `1 234,5` and `1.2E3`, also with a currency or percent sign. An empty cell, a dash or `NA` is missing. |
# | Header | The header is one row. A unit may follow the name, as in `Pressure (MPa)`, or stand in the next row. |
# | Around the table | It leaves out empty rows and columns, titles, footnotes, notes beside the table, and comments that start with `#` and a space. |
# | Size | A file may have up to 20 MB and 2 million cells. A workbook may unpack to 200 times its size, up to 200 MB. |
#
# ## If you get a message
#
# Some files can be read in two ways. For example, `1,250` may be a little over one, or over a thousand. Where the rest of the file does not settle such a doubt, you get a warning or an error that says what to add. Add it to the recipe's line, as in `recipes.scale_factor("quotes.csv", decimal=",")`.
#
# Table: What to do about a message.
#
# | The message is about | What to do |
# |---|---|
# | A unit, or an unlikely size | Write the unit in the header, or give it, as in `units={"pressure": "psi"}`. |
# | A column that was not found | Name its header, as in `columns={"cost": "Offer"}`. |
# | Groups | Name the column that tells them apart, as in `by="Code"`. Give `by=[]` for one group. |
# | Amounts that look like running totals | Give `kind="cumulative"`, `kind="passing"` or `kind="retained"`. |
# | A number that could mean two things | Give `decimal="."` or `decimal=","`. |
# | A code page, which is how a file stores its letters | Give yours, such as `encoding="cp1250"`, or save the file as UTF-8. |
# | Several sheets | Give a name, such as `sheet="Quotes"`. |
# | Hidden rows or columns | Give `hidden="skip"` or `hidden="keep"`. |
# | Cells formatted as percentages | Give `percent="shown"` to read 40% as 40, or `percent="stored"` to read it as 0.4. The recipes read it as shown. |
# | Where the table starts or ends | Give `header_row` or `last_row`, counted as in your spreadsheet. |
# | A word among numbers | Mend the cell that the message names. |
# | A formula with no stored result | Open the workbook in a spreadsheet program, and save it again. |
