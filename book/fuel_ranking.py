# %% [markdown]
# # Ranking the fuels
#
# Gas takes the least energy, coal is the cheapest, and wood is the cleanest. Which is best overall?
#
# [Mani (2005)](references.md#mani2005) finds gas first and pellets second when all criteria count alike. That holds, also with the corrected inventory.
#
# It also finds that coal wins if the weight of cost is doubled. That does not hold. The thesis in fact trebles the weight, and a true doubling puts dry sawdust first.

# %%
from dataclasses import replace

import numpy as np
import pandas as pd

from biofuelbook import diagrams, ledger, plots, sliders
from biofuelbook.display import prose, show_table
from biofuelbook.models import promethee
from biofuelbook.studies import mani2005
from biofuelbook.studies.mani2005 import ranking

inputs = mani2005.INPUTS

# %% [markdown]
# (mani2005-figure-vi-1)=
# (mani2005-figure-vi-2)=
# ## PROMETHEE
#
# The method compares every two alternatives on every criterion. A *preference function* turns the advantage $d$ of one over the other into a number $P$ from 0 to 1. There are six kinds, and the thesis uses two.

# %% tags=["hide-input"]
advantage = np.linspace(-0.5, 4, 451)

figure, panels = plots.subplots(2, 3, height_in=3.5, sharey=True)
kinds = {
    "v_shape": "p",
    "level": "qp",
    "usual": "",
    "u_shape": "q",
    "linear": "qp",
    "gaussian": "s",
}
marks = {"q": 1, "p": 3, "s": 1.5}
for axes, (kind, used) in zip(panels, kinds.items(), strict=True):
    criterion = promethee.Criterion(
        name=kind, direction="max", function=kind, **marks
    )
    axes.plot(advantage, criterion.preference(advantage, 0))
    axes.set(
        title=kind,
        xticks=[0, *map(marks.get, used)],
        xticklabels=["0", *used],
        yticks=[0, 0.5, 1],
    )
figure.supxlabel("Advantage d, in the criterion's unit", fontsize=9.5)
figure.supylabel("Preference P", fontsize=9.5)
plots.show_figure(
    figure,
    "The six preference functions. The first two are Figures VI.1 and VI.2 of Mani.",
    alt="Six small plots of preference against advantage: a ramp, two steps, a step at zero, a "
    "later step, a delayed ramp and an S-curve.",
)

# %% [markdown]
# With weights $w_j$ that add up to 1, alternative $a$ has a *leaving* and an *entering* flow against the $n - 1$ others:
#
# $$
# \phi^+(a) = \frac{1}{n-1} \sum_b \sum_j w_j\,P_j(a, b), \qquad
# \phi^-(a) = \frac{1}{n-1} \sum_b \sum_j w_j\,P_j(b, a)
# $$
#
# (mani2005-table-5-3)=
# The thesis' Table 5.3 gives two ways to rank by them.
#
# | Method | $a$ is better than $b$ if | Otherwise |
# |---|---|---|
# | PROMETHEE I | it is no worse on either flow, and better on one | they are equal, or *incomparable* |
# | PROMETHEE II | its net flow $\phi = \phi^+ - \phi^-$ is higher | they are equal, or $b$ is better |
#
# (mani2005-table-5-4)=
# ## The thesis' problem
#
# Energy, environment, cost and quality each get a quarter of the weight. Quality is a score from 1 to 5, to be maximised with the `level` function. The rest are minimised with `v_shape`.

# %%
show_table(
    inputs.printed("criteria"),
    "Table 5.4 of Mani. The threshold is q for quality, and p for the rest.",
)

criteria = mani2005.criteria()
matrix = mani2005.decision_matrix("published")
show_table(
    matrix, "The decision matrix, rebuilt. Cost is USD/t above coal's.", ",.4g"
)

# %% [markdown]
# The thesis does not print this matrix. Energy is from its Table 5.5, and the [impacts](emissions.ipynb) are rebuilt from its Table 5.6. Quality needs an upper threshold, for which anything from 1 to just under 2 will do.
#
# The cost column is **fitted**. The published flows give the gaps between the three cheap fuels. For pellets and gas they show only gaps of at least 3 USD/t, so we use that.

# %%
ledger.show_inferred("mani2005", "ranking")

# %% [markdown]
# (mani2005-figure-5-10)=
# (mani2005-figure-5-11)=
# ## With equal weights

# %%
result = promethee.rank(matrix, criteria)

plots.show_figure(
    diagrams.partial_order(result),
    "Figure 5.10 of Mani, rebuilt: PROMETHEE I. An arrow runs from the better fuel to the worse.",
    alt="Gas beats all. Pellets and dry sawdust come next and are incomparable. Wet sawdust and "
    "coal come last and are incomparable too.",
)

# %% tags=["hide-input"]
published = inputs.table("net-flows")
corrected = promethee.rank(mani2005.decision_matrix("corrected"), criteria)
flows = pd.DataFrame(
    {
        "Published": published["Equal"],
        "Rebuilt": result.phi_net,
        "Corrected inventory": corrected.phi_net,
    }
)
flows = flows.sort_values("Published", ascending=False)

figure, (axes,) = plots.subplots(height_in=3.1)
for offset, (name, values), hatch in zip(
    (-0.27, 0, 0.27), flows.items(), ("///", "", ".."), strict=True
):
    axes.bar(
        np.arange(5) + offset,
        values,
        0.27,
        label=name,
        hatch=hatch,
        edgecolor="white",
    )
axes.set(ylabel="Net flow", xticks=range(5), xticklabels=flows.index)
axes.axhline(0, color="black", linewidth=1)
axes.grid(axis="x", visible=False)
axes.legend()
plots.show_figure(
    figure,
    "Figure 5.11 of Mani: PROMETHEE II.",
    alt="On all three versions gas leads, then pellets and dry sawdust. Coal is fourth as published and last on the other two.",
)

# %% [markdown]
# The first three places agree. Coal and wet sawdust are nearly tied in ours, where the thesis has coal clearly ahead.
#
# (mani2005-table-5-11)=
# (mani2005-table-5-10)=
# That difference carries into nearly every published number.

# %%
ledger.show("mani2005-table-5-11")

# %% [markdown]
# The second table says how far one weight can move before the order changes. Our near-ties make most ranges far narrower.

# %%
ledger.show("mani2005-table-5-10")

# %% [markdown]
# (mani2005-climate-search)=
# ## Where the difference lies
#
# Net flows are linear in the weights. So from Table 5.11 we can take out the flow that each group of criteria gives alone, and set it beside ours.

# %%
implied = ranking.implied_flows(published)
rebuilt = result.criterion_flows.assign(
    Environment=result.criterion_flows[list(ranking.IMPACTS)].mean(axis="columns")
)

# %% tags=["hide-input"]
both = (
    implied.map("{:.2f}".format)
    + " / "
    + rebuilt[implied.columns].map("{:.2f}".format)
)
show_table(
    both.map(lambda text: text.replace("-", "−")),
    "Each group's own flows: implied by the thesis / rebuilt.",
)

# %% [markdown]
# Energy and quality match, and cost was fitted. Only the environment differs, and most for coal.
#
# Suppose that one of its four impacts was entered wrongly. For each in turn, we give that column the flows that Table 5.11 needs. Table 5.10 is then an independent test.

# %% tags=["hide-input"]
weights = [criterion.weight for criterion in criteria]
limits = np.reshape(
    [float(c.published) for c in ledger.checks("mani2005-table-5-10")], (-1, 2)
)
# Table 5.11 gives the environment's flows twice: in its own column, and in the equal one.
from_equal = 4 * published["Equal"] - rebuilt[["Energy", "Cost", "Quality"]].sum(
    axis="columns"
)
needed = (implied["Environment"] + from_equal) / 2


def blamed(impact):
    changed = result.criterion_flows.copy()
    changed[impact] += 4 * (needed - rebuilt["Environment"])
    stable = promethee.stability_intervals(changed, weights)[["Lowest", "Highest"]]
    return {
        **changed[impact],
        "Worst miss in Table 5.10": np.abs(stable.to_numpy() - limits).max(),
    }


show_table(
    pd.DataFrame({impact: blamed(impact) for impact in ranking.IMPACTS}),
    "The flows that each impact would need, if it alone were at fault.",
    ".2f",
)

# %% [markdown]
# Only the climate column brings Table 5.10 close. In it coal would rank with the wood fuels, although it has six times their climate impact. We think that this column was entered wrongly, but cannot recover it.
#
# (mani2005-text-ranking)=
# ## The "double" weight
#
# The thesis doubles the weight of cost from 0.25 to 0.5. But the weights must add up to 1, so the other three groups drop to a sixth each. Cost then counts three times as much as each of them.
#
# The published flows alone give the ranking at any weight, with nothing rebuilt or fitted. Move the slider: gas leads at equal weights, dry sawdust at a true doubling, and coal only a little later.

# %%
times = np.array([1, 2, 3, 4])  # the weight of cost against each other group
others = 4 * published["Equal"] - implied["Cost"]
by_weight = pd.DataFrame(
    {k: (others + k * implied["Cost"]) / (3 + k) for k in times}
)

# %% tags=["hide-input"]
fine = np.arange(5, 21) / 5
at_weight = [(others + k * implied["Cost"]) / (3 + k) for k in fine]
sliders.show_slider(
    "Fuel",
    others.index,
    [sliders.Panel("Net flow", {"Net flow": at_weight}, decimals=3)],
    slider="Weight of cost",
    positions=[
        f"{k:.1f} × each other group. {net.idxmax()} leads"
        for k, net in zip(fine, at_weight, strict=True)
    ],
    start=fine.tolist().index(2),
    caption="The ranking by the weight of cost, from the thesis' own Table 5.11. "
    "The highest bar wins. The thesis' “double” weight is 3 ×.",
    alt="A bar of net flow for each fuel. Gas leads at equal weights. At a doubled weight "
    "dry sawdust leads, and coal overtakes it only a little later.",
)
show_table(
    by_weight.add_suffix(" ×"),
    "Net flows by the weight of cost, each good to about 0.005.",
    ".3f",
)
ledger.show("mani2005-text-ranking")

# %% [markdown]
# ## Over all weightings
#
# Any one set of weights is an opinion. So we drew 100,000 sets for the four groups, evenly over all that are possible, and ranked with the corrected inventory.

# %%
groups = np.random.default_rng(2005).dirichlet(np.ones(4), 100_000)
mended = mani2005.decision_matrix("corrected")

places = promethee.ranks(
    promethee.net_flows(mended, criteria, ranking.criterion_weights(groups))
)
percent = pd.DataFrame(
    {k: 100 * (places == k).mean(axis=0) for k in range(1, 6)}, mended.index
)

# %% tags=["hide-input"]
percent = percent.loc[corrected.table.index]
figure, (axes,) = plots.subplots(height_in=2.9)
axes.grid(visible=False)
axes.imshow(percent, cmap="Blues", aspect="auto", vmax=80)
for (row, column), value in np.ndenumerate(percent):
    axes.text(
        column,
        row,
        f"{value:.0f} %",
        ha="center",
        va="center",
        color="white" if value > 45 else "black",
    )
axes.set(
    xticks=range(5),
    xticklabels=percent.columns,
    yticks=range(5),
    yticklabels=percent.index,
    xlabel="Place",
)
plots.show_figure(
    figure,
    "How often each fuel takes each place, over all weightings.",
    alt="Gas is first most often, and pellets are usually second. Gas is also sometimes last. Dry sawdust is rarely last.",
)

# %% tags=["remove-input"]
own_costs = mended.assign(Cost=mani2005.estimated_costs().sum(axis="columns"))
say = prose(
    first=f"{percent.at['Gas', 1]:.0f}%",
    last=f"{percent.at['Gas', 5]:.0f}%",
    own=ranking.order_of(promethee.rank(own_costs, criteria).phi_net),
)

# %% [markdown]
# Gas comes first in {eval}`say.first` of the weightings, and last in {eval}`say.last`, those in which cost dominates. Dry sawdust is the safe choice: seldom the best, and hardly ever the worst.
#
# With [our own cost estimate](plant_cost.ipynb) in place of the fitted gaps, the order at equal weights is still {eval}`say.own`.
#
# ## Try your own
#
# Set the weights that you believe in. Any that you leave out keep their value.

# %%
my_weights = {"Energy": 0, "Cost": 0.4, "Quality": 0.1, "Climate": 0.3}
my_criteria = [
    replace(c, weight=my_weights.get(c.name, c.weight)) for c in criteria
]

mine = promethee.rank(mended, my_criteria)
show_table(
    mine.table, "Your ranking.", {"Leaving": ".3f", "Entering": ".3f", "Net": ".3f"}
)
stable = promethee.stability_intervals(
    mine.criterion_flows, [c.weight for c in my_criteria]
)
show_table(
    stable[["Weight", "Lowest", "Highest"]], "Weights within which it holds.", ".3f"
)
