# %% [markdown]
# <a id="basu2013-report"></a>
#
# # Report on Basu (2013)
#
# Basu, P. (2013). *Biomass Gasification, Pyrolysis and Torrefaction: Practical Design and Theory*, second edition. Academic Press. We had page 41 only, which does not show the author or the edition. Those are from other works' citations of the book.
#
# **In short.** The page gives the usual rules for moving a plant's cost to another size and year. Its equations agree with each other. It prints no result, so we have no checks and no findings for it.
#
# **What it claims.** The capital cost per unit of capacity, or *specific cost*, “generally decreases” as a plant grows, as capacity to the power −*c* (Equation 2.5). The total cost is the specific cost times the capacity (Equation 2.6), or grows directly as capacity to the power *n* (Equation 2.7). A cost moves between years in proportion to a published cost index (Equation 2.8). The page gives two values of *c* as an example, for coal-fired power plants, and refers to other works for such exponents.
#
# **What we reproduced.** We programmed all four equations and [worked through them](scale_up.ipynb). The first two give the third if *n* = 1 − *c*, a link that the page does not state. With *c* = <span data-say="smaller">0.3</span>, doubling a plant multiplies its cost by <span data-say="by_specific">1.625</span> by way of the specific cost, and by <span data-say="direct">1.625</span> directly. That shows the equations to be consistent, and not that real plants follow them.
#
# **What we could not.** We lacked the data to test the two exponents, since the page prints no costs, and we did not open the works that it cites. Basu's Table 2.5, with values of *n*, is not on our page. The page names no cost index, so we use the Chemical Engineering Plant Cost Index.
#
# **What matters.** These are cautions of ours, and claim no error.
#
# - **The two exponents are easily confused.** Taking *c* for *n* would multiply the cost of the doubled plant by only <span data-say="confused">1.231</span>.
# - **An exponent holds over a range.** Using the first *c* in the table below for both ranges makes the largest plant <span data-say="too_cheap">10 %</span> too cheap.
# - **A machine has a largest size.** Beyond it a plant buys several, and the saving from size all but stops.
# - **An index follows the cost of building.** It does not follow feedstock or fuel.

# %% tags=["remove-input"]
import pandas as pd

from biofuelbook.display import prose, show_table
from biofuelbook.models import scaling
from biofuelbook.studies import basu2013

ranges = basu2013.INPUTS.table("exponents")
(start, _, c), (_, end, _) = ranges.to_numpy()
coal = basu2013.coal_plant_curve(1, start)

say = prose(
    smaller=f"{c:g}",
    by_specific=f"{scaling.total_cost(scaling.scale_specific_cost(1, 1, 2, c), 2):.3f}",
    direct=f"{scaling.scale_cost(1, 1, 2, 1 - c):.3f}",
    confused=f"{2**c:.3f}",
    too_cheap=f"{1 - scaling.scale_cost(1, start, end, 1 - c) / coal.cost(end):.0%}",
)

# %% tags=["remove-input"]
advice = {
    f"c = {exponent:g}, from {low:g} to {high:g} MWe": (
        "With a caveat",
        f"An example for coal-fired power plants of this size, not for gasifiers. It means n = {1 - exponent:g}.",
    )
    for low, high, exponent in ranges.to_numpy()
}
show_table(
    pd.DataFrame(advice, ["Quote it?", "What to write"]).T.rename_axis("Published"),
    "Which numbers of Basu (2013) to quote. MWe is megawatts of electricity.",
)

# %% [markdown]
# We call a number safe only if a check supports it, and [these two](scale_up.ipynb#basu2013-equation-2-5) have none. The equations may be quoted as rules for a first estimate.
#
# The author has not confirmed this report. We worked from text that a machine extracted. It garbled the equals signs and the layout of the equations, which we restored from the words around them.
