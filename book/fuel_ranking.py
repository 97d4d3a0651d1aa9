# %% [markdown]
# # Ranking the fuels
#
# A wood [pellet](glossary.md#term-pellet) plant can dry its sawdust by burning pellets, wet sawdust, dry sawdust, coal or natural gas. Gas takes [the least energy](plant_energy.ipynb), coal is [cheap](plant_cost.ipynb), and wood adds [the least to climate change](emissions.ipynb). Which fuel is best overall?
#
# The thesis of [Mani (2005)](references.md#mani2005) decides with [PROMETHEE](glossary.md#term-promethee), a method that compares the options two at a time. When energy, environment, cost and fuel quality count alike, it ranks gas first, with pellets and dry sawdust next. When cost gets half of the weight, it ranks coal first, and that follows from its table of results.
#
# The thesis prints the energies and quality ratings that it ranked, but shows the environmental impacts and the costs only in figures that our copy lacks. We rebuild those, and our ranking puts the same three fuels first, in the same order.
#
# That is not an independent confirmation. We fitted the costs and one threshold for quality to the thesis' results, so only energy and the environment are tests. Energy agrees, but on the environment coal seems to do better in the thesis than its emissions explain.

# %% tags=["hide-input"]
from dataclasses import replace

import numpy as np
import pandas as pd

from biofuelbook import diagrams, ledger, plots, sliders
from biofuelbook.display import prose, show_table
from biofuelbook.models import promethee
from biofuelbook.studies import mani2005
from biofuelbook.studies.mani2005 import impact_readings, plant_costs, ranking

inputs = mani2005.INPUTS

# %% [markdown]
# ## How PROMETHEE works
#
# We cannot add megajoules to dollars. PROMETHEE (the Preference Ranking Organization Method for Enrichment Evaluation) avoids that by holding a tournament. Every fuel meets every other on each *criterion*, such as energy or cost, and each meeting is scored from 0 to 1.
#
# <a id="mani2005-figure-vi-1"></a>
#
# <a id="mani2005-figure-vi-2"></a>
#
# ### Step 1: score each pair
#
# A [preference function](glossary.md#term-preference-function) turns the advantage $d$ of one fuel over another into the score $P$. A fuel with no advantage scores 0, and one with a decisive advantage scores 1.
#
# There are six standard shapes, and the thesis uses the first two below. The *V-shape* rises in a straight line until the advantage reaches a threshold $p$. The *level* function ignores an advantage up to $q$, scores a half up to $p$, and scores 1 beyond it. In the Gaussian shape, $s$ sets the width of the curve.

# %% tags=["hide-input"]
advantage = np.linspace(-0.5, 4, 451)

figure, panels = plots.subplots(2, 3, height_in=3.5, sharey=True)
kinds = {
    "v_shape": ("V-shape", "p"),
    "level": ("Level", "qp"),
    "usual": ("Usual", ""),
    "u_shape": ("U-shape", "q"),
    "linear": ("Linear", "qp"),
    "gaussian": ("Gaussian", "s"),
}
marks = {"q": 1, "p": 3, "s": 1.5}
for axes, (kind, (title, used)) in zip(panels, kinds.items(), strict=True):
    criterion = promethee.Criterion(
        name=kind, direction="max", function=kind, **marks
    )
    axes.plot(advantage, criterion.preference(advantage, 0))
    axes.set(
        title=title,
        xticks=[0, *map(marks.get, used)],
        xticklabels=["0", *used],
        yticks=[0, 0.5, 1],
    )
figure.supxlabel("Advantage d, in the criterion's unit", fontsize=9.5)
figure.supylabel("Preference P", fontsize=9.5)
plots.show_figure(
    figure,
    "The six preference functions. The first two are our versions of Figures VI.1 "
    "and VI.2 in Mani (2005), which we have not seen.",
    alt="Six small plots of preference against advantage: a ramp, two steps, a step at zero, a "
    "later step, a delayed ramp and an S-curve.",
)

# %% [markdown]
# ### Step 2: add up wins and losses
#
# A fuel's *leaving flow* $\phi^+$ is its average score against its rivals. Its *entering flow* $\phi^-$ is their average score against it. For fuel $a$ among $n$ fuels,
#
# $$
# \begin{aligned}
# \phi^+(a) &= \frac{1}{n-1} \sum_b \sum_j w_j\,P_j(a, b) \\
# \phi^-(a) &= \frac{1}{n-1} \sum_b \sum_j w_j\,P_j(b, a)
# \end{aligned}
# $$
#
# Here $P_j(a, b)$ is the score of $a$ against rival $b$ on criterion $j$. The weights $w_j$ say how much each criterion matters, and add up to 1.
#
# The [net flow](glossary.md#term-net-flow) is $\phi = \phi^+ - \phi^-$. It runs from −1 for a fuel that loses every meeting outright to +1 for one that wins them all.
#
# <a id="mani2005-table-5-3"></a>
#
# ### Step 3: rank
#
# The thesis' Table 5.3 gives two ways to rank by the flows. The first is cautious, and leaves a pair undecided when the two flows disagree. The second always gives a complete order. Our copy has [wrong symbols](errata.ipynb#mani2005-flow-equations) in two of its rules, so we give the standard ones.

# %% [markdown]
# Table: The two orders that PROMETHEE gives.
#
# | Method | $a$ is better than $b$ if | Otherwise |
# |---|---|---|
# | PROMETHEE I | it is no worse on either flow, and better on one | they are equal, or *incomparable* |
# | PROMETHEE II | its net flow $\phi = \phi^+ - \phi^-$ is higher | they are equal, or $b$ is better |

# %% [markdown]
# ### The flows for energy, by hand
#
# Let us hold the tournament on energy alone, for which the thesis prints everything that we need. It uses the V-shape, and a saving of 50 MJ for a tonne of pellets is decisive. We use the energies as printed, without our correction to the diesel.

# %% tags=["worked"]
fuels = ["Pellets", "Wet sawdust", "Dry sawdust", "Coal", "Gas"]
mj_per_t = np.array([3382.84, 3777.53, 3689.24, 3422.53, 2973.33])  # Table 5.5
threshold_mj_per_t = 50  # Table 5.4

# Row a, column b: the energy that fuel a saves against fuel b.
saving = mj_per_t[None, :] - mj_per_t[:, None]
score = np.clip(saving / threshold_mj_per_t, 0, 1)  # the V-shape
leaving = score.sum(axis=1) / 4  # each fuel has four rivals
entering = score.sum(axis=0) / 4
on_energy = leaving - entering

rule = promethee.Criterion(
    name="Energy", direction="min", function="v_shape", p=threshold_mj_per_t
)
package = promethee.rank(mj_per_t[:, None], [rule]).phi_net
print(f"{'':11} Leave Enter    Net Package")
for row in zip(fuels, leaving, entering, on_energy, package, strict=True):
    print("{:11}{:6.3f}{:6.3f}{:7.3f}{:8.3f}".format(*row))

# %% tags=["remove-input"]
say = prose(
    coal_gap=f"{saving[0, 3]:.1f}",
    coal_score=f"{score[0, 3]:.2f}",
    coal_net=f"{on_energy[3]:.2f}",
)

# %% [markdown]
# Gas wins all four of its meetings outright, and wet sawdust loses all four.
#
# Coal is more interesting. It beats both sawdusts outright and loses outright to gas. Pellets beat it by only <span data-say="coal_gap">39.7</span> MJ/t, which is below the threshold and scores <span data-say="coal_score">0.79</span>. Two wins, less one loss and that partial loss, divided by four, give coal a net flow of <span data-say="coal_net">0.05</span>.
#
# <a id="mani2005-table-5-4"></a>
#
# ## The thesis' criteria
#
# The full problem has four groups of criteria: energy, environment, cost and quality. Each gets a quarter of the weight. The environment's quarter is split among [four impacts](emissions.ipynb#mani2005-table-5-2): climate, acid rain, smog and toxicity.
#
# Quality is a judgement of how well a fuel burns, what it may emit and how easy it is to obtain and handle. The author discussed it with experienced users. It is scored from 1 for coal to 5 for gas, and compared with the level function. On all the other criteria less is better, and the V-shape is used.
#
# The table gives each weight and threshold. The author set the thresholds after discussions with scientists and stakeholders. A threshold has the unit of its criterion, such as MJ/t for energy and USD/t for cost. In this chapter a weight is a share of the total, unless we say otherwise.

# %% tags=["hide-input"]
show_table(
    inputs.printed("criteria"),
    "The criteria. The threshold is q for quality, and p for the rest. The data "
    "are from Table 5.4 of Mani (2005).",
)

# %% [markdown]
# We also need the *decision matrix*, the value of each fuel on each criterion. The thesis does not print it, so we rebuild it below. Notice that no fuel is best in every column.
#
# Energy, in MJ/t, is from the thesis' Table 5.5. The impacts are those that [we computed from its published emissions](emissions.ipynb#mani2005-figure-5-7), in the units of that chapter. The thesis' threshold for smog is in kg of ethylene, whereas our smog is not divided by that benchmark. Only the gaps between the fuels count, so we give each cost as its excess over coal's.

# %% tags=["hide-input"]
criteria = mani2005.criteria()
matrix = mani2005.decision_matrix("published")
show_table(
    matrix, "The decision matrix, rebuilt. Cost is USD/t above coal's.", ",.4g"
)

# %% [markdown]
# Two inputs are not printed, so we **fitted** them to the net flows that the thesis reports in its Table 5.11.
#
# The first is the upper threshold $p$ for quality. Anything from 1 to just under 2 gives the published flows, and no other value does. A lead of one point in quality then scores a half, and a larger lead scores 1.
#
# The second is the cost column. A gap below the threshold of 3 USD/t scores in proportion to its size, so the flows reveal the gaps between the three cheap fuels. The table below lists them.
#
# Any larger gap scores 1, whatever its size. So the flows show only that pellets cost at least 3 USD/t more than dry sawdust, and gas at least 3 USD/t more again. We use 3 for both.
#
# Our [checks](glossary.md#term-check) of the thesis use these fitted costs, since an estimate of ours cannot show the thesis to be wrong. [A later section](#ranking-with-our-costs) repeats the ranking with our own estimate.

# %% tags=["hide-input"]
ledger.show_inferred("mani2005", "ranking")

# %% [markdown]
# <a id="mani2005-figure-5-10"></a>
#
# ## The ranking with equal weights
#
# We can now hold the whole tournament, on all seven criteria. In the code, `matrix` is the rebuilt decision matrix, and `criteria` holds the weights and thresholds.

# %%
result = promethee.rank(matrix, criteria)
print(ranking.order_of(result.phi_net))

# %% [markdown]
# That is the complete order, best first. The figure shows the more cautious PROMETHEE I, in which two fuels with no path of arrows between them are incomparable.

# %% tags=["hide-input"]
plots.show_figure(
    diagrams.partial_order(result),
    "The partial ranking by PROMETHEE I, on our rebuilt matrix. An arrow runs "
    "from the better fuel to the worse. Our own drawing, in place of Figure 5.10 "
    "in Mani (2005), which we have not seen.",
    alt="Gas beats all. Pellets and dry sawdust come next and are incomparable. Wet sawdust and "
    "coal come last and are incomparable too.",
)

# %% tags=["remove-input"]
status = ledger.statuses("mani2005")
applied = {"proved": [], "conjecture": []}
for name, change in ranking.CORRECTIONS.items():
    applied[status[name]].append(change)
say = prose(
    proved="; ".join(applied["proved"]), conjectures="; ".join(applied["conjecture"])
)

# %% [markdown]
# As in the thesis, pellets and dry sawdust are incomparable. Pellets have the higher leaving flow, so they win more. Dry sawdust has the lower entering flow, so it loses less. On our matrix, coal and wet sawdust are incomparable in the same way.
#
# <a id="mani2005-corrected-matrix"></a>
#
# ### Do our corrections change the order?
#
# The chapters on energy and emissions corrected some of the thesis' values. We therefore also rank a *corrected matrix*, which applies the [findings](errata.ipynb) below and no others. They are the corrections of those two chapters, less the ones that concern only the Princeton plant, which is not ranked.
#
# - Proved: <span data-say="proved">diesel energy from the litres that each plant uses; terpene from the printed factor; the burnt pellets counted once; the flue gas of pure methane</span>.
# - Conjectures: <span data-say="conjectures">each sawdust plant with the terpene of its own feed; dryer dust for every fuel; diesel exhaust counted once; short tons in three factors for coal and wood</span>.
#
# Its cost column is [our estimate](wood_pellet_plant.ipynb#wood-pellet-plant), so only the threshold for quality is fitted to the thesis' flows. The fuel rates, quality scores and thresholds are those of the rebuilt matrix.
#
# It also keeps [the benzene from producing gas](errata.ipynb#mani2005-gas-benzene), which is in doubt. With the larger value in the thesis' appendix, the lead of gas on the corrected matrix would shrink. If we also used the fitted costs in place of our estimate, pellets would draw level with gas.
#
# <a id="mani2005-figure-5-11"></a>
#
# The figure sets three versions of the net flows side by side. A higher bar is a better fuel.

# %% tags=["hide-input"]
published = inputs.table("net-flows")
corrected = promethee.rank(mani2005.decision_matrix("corrected"), criteria)
flows = pd.DataFrame(
    {
        "Published": published["Equal"],
        "Reconstructed": result.phi_net,
        "Corrected": corrected.phi_net,
    }
)
flows = flows.sort_values("Published", ascending=False)
labels = {"Reconstructed": "Rebuilt matrix", "Corrected": "Corrected matrix"}

figure, (axes,) = plots.subplots(height_in=3.1)
for offset, (name, values), hatch in zip(
    (-0.27, 0, 0.27), flows.items(), ("///", "", ".."), strict=True
):
    axes.bar(
        np.arange(5) + offset,
        values,
        0.27,
        label=name if name == "Published" else labels[name],
        color=plots.STYLES[name]["color"],
        hatch=hatch,
        edgecolor="white",
    )
axes.set(ylabel="Net flow", xticks=range(5), xticklabels=flows.index)
axes.axhline(0, color="black", linewidth=1)
axes.grid(axis="x", visible=False)
axes.legend()
plots.show_figure(
    figure,
    "The complete ranking by PROMETHEE II. The corrected matrix applies the "
    "findings listed above, and has our estimate of the costs. Our version of "
    "Figure 5.11 in Mani (2005), which we have not seen.",
    alt="On all three versions gas leads, then pellets and dry sawdust. Coal is fourth as published and last on the other two.",
)

# %% [markdown]
# The first three places agree in all three versions. In the corrected matrix, two changes cancel. [Our estimate of the costs](#ranking-with-our-costs) moves dry sawdust ahead of pellets, and correcting the energy and emissions puts pellets second again.
#
# Coal and wet sawdust are nearly tied in the rebuilt matrix, whereas the thesis has coal clearly ahead. So our matrix is not quite the thesis' own.
#
# We therefore count any statement that needs the whole matrix as untested, whether ours agrees with it or not. Those statements are the full order, the best two alternatives to gas, and that these two are incomparable.
#
# > **Conclusion.** With equal weights, gas comes first in the thesis and on both of our matrices, followed by pellets and dry sawdust. Our values are partly fitted and partly differ, so they do not confirm the ranking independently.
#
# <a id="mani2005-table-5-11"></a>
#
# ## The ranking with other weights
#
# Weights are a matter of opinion, so the thesis varies them. Its Table 5.11 doubles the weight of each group in turn, from a quarter to a half. The other three groups then get a sixth each.
#
# This lets us test one group at a time. A net flow is a weighted average, so raising one group's weight moves it in a straight line towards the flow which that group would give alone:
#
# $$
# \phi = \phi_0 + \frac{w - 1/4}{3/4}\,(\phi_g - \phi_0)
# $$
#
# Here $\phi_0$ is the net flow at equal weights, $\phi_g$ is the flow from group $g$ alone, and $w$ is that group's share of the weight. At $w = 1/4$ we get $\phi_0$, and at $w = 1$ we get $\phi_g$.
#
# We have already worked out $\phi_g$ for energy. With the thesis' own flows at equal weights, it should predict the flows with the weight of energy doubled.

# %% tags=["worked"]
equal = np.array([0.06, -0.22, 0.02, -0.12, 0.25])  # Table 5.11, equal weights
share = 0.5  # of the weight, for energy

doubled = equal + (share - 0.25) / 0.75 * (on_energy - equal)

alone = ranking.group_flows()["Energy"]
package = ranking.at_share(published["Equal"], alone, share)
print(f"{'':12}By hand  Package  Thesis")
for row in zip(fuels, doubled, package, published["Energy"], strict=True):
    print("{:12}{:7.2f}{:9.2f}{:8.2f}".format(*row))

# %% [markdown]
# All five agree with the thesis. The thesis does not print its doubled weights, and we used the value for gas to tell that the share is a half. So that value is no evidence. Nothing else was fitted, so the other four are a fair test.
#
# The next table does the same for every group, with [a mark for each verdict](verdicts.md). We used the cost and quality columns to find unprinted inputs, so their agreement proves nothing. The columns for equal weights and for the environment need the thesis' own impacts, so we cannot test them, and mark them with a question mark. [A later section](#mani2005-climate-search) shows how far ours are from them.

# %% tags=["hide-input"]
ledger.show("mani2005-table-5-11")

# %% [markdown]
# <a id="mani2005-text-ranking"></a>
#
# ### When cost counts for more
#
# The thesis says that coal comes first if the weight of cost is doubled. [It means a share of a half](errata.ipynb#mani2005-double-weight), and its flows bear that out.
#
# We can also solve the equation for $\phi_g$. At $w = 1/2$ it gives
#
# $$
# \phi_g = 3\,\phi - 2\,\phi_0
# $$
#
# Coal has a published flow of −0.12 at equal weights and 0.15 with the weight of cost doubled, so its flow on cost alone is <span data-say="coal_on_cost">0.69</span>. Doing that for each fuel gives the ranking at any share of cost, with nothing rebuilt or fitted.

# %%
implied = ranking.implied_flows(published)  # each group's flows on its own


def with_cost_at(share):
    return ranking.at_share(published["Equal"], implied["Cost"], share)


by_share = pd.DataFrame(
    {f"{100 * s:.0f} %": with_cost_at(s) for s in (0.25, 0.4, 0.5)}
)

# %% tags=["remove-input"]
say = prose(coal_on_cost=f"{implied.at['Coal', 'Cost']:.2f}")

# %% [markdown]
# Move the slider, or read across the table below it. Gas leads when cost has a quarter of the weight, dry sawdust at two fifths, and coal at a half.

# %% tags=["hide-input"]
fine = np.array([25, *range(28, 62, 2)]) / 100
at_weight = [with_cost_at(share) for share in fine]
sliders.show_slider(
    "Fuel",
    published.index,
    [sliders.Panel("Net flow", {"Net flow": at_weight}, decimals=3)],
    slider="Weight of cost",
    positions=[
        f"{100 * share:.0f} % of the total. {net.idxmax()} leads"
        for share, net in zip(fine, at_weight, strict=True)
    ],
    start=fine.tolist().index(0.5),
    caption="The ranking by the weight of cost. The highest bar wins, and the thesis' "
    "doubled weight is 50 %. We computed the bars from Table 5.11 of Mani (2005).",
    alt="A bar of net flow for each fuel. Gas leads at equal weights, dry sawdust when cost "
    "has about two fifths of the weight, and coal when it has half.",
)
show_table(
    by_share,
    "Net flows by the share of cost in the weight, each good to about 0.005.",
    ".3f",
)

# %% [markdown]
# The next table checks the thesis' words against its own flows. A statement that needs the whole matrix has a question mark. The text also tries a weight of 0.46 for energy, which we take as a share of the total.

# %% tags=["hide-input"]
ledger.show("mani2005-text-ranking")

# %% [markdown]
# ### Over all weightings
#
# Why stop at a few sets of weights? In a [Monte Carlo](glossary.md#term-monte-carlo) experiment, we draw 100,000 sets at random for the four groups, with every set that adds up to 1 equally likely. We rank [the corrected matrix](#mani2005-corrected-matrix) with each, and count how often each fuel takes each place.

# %%
# This Dirichlet distribution gives four random shares that add up to 1.
groups = np.random.default_rng(2005).dirichlet(np.ones(4), 100_000)
mended = mani2005.decision_matrix("corrected")

places = promethee.ranks(
    promethee.net_flows(mended, criteria, ranking.criterion_weights(groups))
)
percent = pd.DataFrame(
    {k: 100 * (places == k).mean(axis=0) for k in range(1, 6)}, mended.index
)

# %% [markdown]
# Each row of the figure is one fuel, and the first column says how often it wins.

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
    "How often each fuel takes each place, over all weightings, with the corrected matrix.",
    alt="Gas is first most often, and pellets are usually second. Gas is also sometimes last. Dry sawdust is rarely last.",
)

# %% tags=["remove-input"]
fitted_costs = mani2005.decision_matrix("corrected", costs="fitted")
fitted_places = promethee.ranks(
    promethee.net_flows(fitted_costs, criteria, ranking.criterion_weights(groups))
)
say = prose(
    first=f"{percent.at['Gas', 1]:.0f}%",
    last=f"{percent.at['Gas', 5]:.0f}%",
    dry_first=f"{percent.at['Dry sawdust', 1]:.0f}%",
    wet_first=f"{percent.at['Wet sawdust', 1]:.0f}%",
    fitted_first=f"{(fitted_places[:, mended.index.get_loc('Gas')] == 1).mean():.0%}",
)

# %% [markdown]
# Gas comes first in <span data-say="first">73 %</span> of the weightings. It comes last in <span data-say="last">7 %</span>, those in which cost dominates. Wet sawdust is the next most frequent winner, with <span data-say="wet_first">17 %</span>. Dry sawdust keeps to the middle: it is first in <span data-say="dry_first">6 %</span>, and hardly ever last.
#
# These shares rest on our estimate of the costs. With the fitted costs in its place, gas is first in <span data-say="fitted_first">71 %</span> of the weightings.
#
# > **Conclusion.** The best fuel depends on how much cost matters. Gas leads under most weightings of our corrected matrix, but on the thesis' own flows coal leads once cost has half of the weight.
#
# <a id="mani2005-table-5-10"></a>
#
# ## In detail: how far one weight can move
#
# The thesis' Table 5.10 says how far each weight can move before the order of the fuels changes. As before, each row needs only the flows at equal weights and that one criterion.
#
# The weights in this table do not seem to be shares. Its limits fit if one weight moves while the others keep their values, and all are then divided by their sum. An energy weight of 0.499, beside others that add up to 0.75, is thus a share of about two fifths. That would explain why the 0.46 in the thesis' text, taken as a share, changes the order.
#
# The column "Weight" has the weights of the thesis' Table 5.4, since its Table 5.10 rounds 0.0625 to 0.063. Look at the highest weight for climate, the one limit that we cannot match.

# %% tags=["hide-input"]
ledger.show("mani2005-table-5-10")

# %% [markdown]
# Every other limit agrees, but this is a weak test. The [tolerances](glossary.md#term-tolerance), the differences that rounding can explain, are wide because the flows that we start from have only two decimals.
#
# Each limit also depends on just two fuels, so it confirms only a part of our values for that criterion. The lower limits of zero say only that the order survives without that criterion.
#
# <a id="mani2005-climate-search"></a>
#
# ## In detail: where our matrix differs
#
# The equation for $\phi_g$ gives the flows that each group had in the thesis, to about ±0.025. The table sets them above those of our rebuilt matrix. Compare the two rows for the environment.

# %% tags=["hide-input"]
rebuilt = ranking.group_flows()
both = {
    f"{group}, {whose}": table[group]
    for group in implied
    for whose, table in (("thesis", implied), ("ours", rebuilt))
}
show_table(pd.DataFrame(both).T, "The net flows that each group gives alone.", ".2f")

# %% [markdown]
# Energy matches, and cost and quality were fitted. Only the environment differs, and most for coal.
#
# Perhaps the author entered the impacts in another way than we did. We therefore searched for an interpretation that gives both Table 5.10 and Table 5.11. For each impact we tried every combination of the choices below, and left the other criteria as they were.
#
# - **Which pollutants count.** Besides the full sum, we tried climate as CO₂ alone, without NOₓ, and without CO₂. We tried acid rain as SOₓ alone, and with NOₓ counted as nitric oxide (NO). Toxicity could leave out the metals or the benzene. Smog could include more gases, and had three trial values for its benchmark.
# - **Which preference function is used.** Besides the printed V-shape, we tried a threshold ten times larger or smaller, and the usual, U-shape and Gaussian functions.
# - **How the five values are entered.** Besides entering them as they are, we counted more as better, and put them in every other order. We also left one out, or made it ten times too large or too small.
#
# The next table sums up the search. It counts the interpretations that give the impact's highest weight in Table 5.10. An interpretation's *miss* is its largest difference from any net flow in Table 5.11. To match the printed digits, it would have to be 0.005 or less.

# %% tags=["hide-input"]
scores = impact_readings.scores()
printed_limit = [
    ledger.published("mani2005-table-5-10", f"{impact}, Highest")
    for impact in scores.index.get_level_values("Impact")
]
fits = (scores["Least"] - 0.0005 <= printed_limit) & (
    scores["Most"] + 0.0005 >= printed_limit
)
by_impact = scores.assign(Fits=fits).groupby("Impact", sort=False)
show_table(
    pd.DataFrame(
        {
            "Interpretations tried": by_impact.size(),
            "Matching Table 5.10": by_impact["Fits"].sum(),
            "Least miss in Table 5.11": by_impact["Miss"].min(),
        }
    ),
    "The search for the thesis' impacts. A miss is computed from the matrix alone, "
    "and is the largest over all of Table 5.11 in Mani (2005).",
    {"Least miss in Table 5.11": ".3f"},
)

# %% tags=["remove-input"]
plain = scores["Miss"].xs(
    (impact_readings.UNCHANGED,) * 2, level=("Preference", "Entry")
)
splits = impact_readings.split_misses()
say = prose(
    readings=f"{len(scores):,}",
    our_miss=f"{plain['Climate', 'all']:.2f}",
    no_co2_miss=f"{plain['Climate', 'no CO2']:.2f}",
    least_miss=f"{scores['Miss'].min():.3f}",
    splits=f"{len(splits):,}",
    split_miss=f"{splits.min():.2f}",
)

# %% [markdown]
# None of the <span data-say="readings">15,504</span> interpretations gives Table 5.11 to its printed digits. Our own matrix misses by <span data-say="our_miss">0.17</span>. Leaving CO₂ out of the climate impact cuts that to <span data-say="no_co2_miss">0.06</span>, and nearly gives the climate limit too.
#
# The closest interpretation misses by <span data-say="least_miss">0.019</span>. It leaves out CO₂ and also puts the plants in another order. Among so many attempts a near fit can be chance, so we adopt none. For the same reason we set aside the closer fits that come from changing several impacts at once.
#
# Other weights do not help either. We tried <span data-say="splits">1,771</span> ways to split the environment's weight among its four impacts, and the best misses by <span data-say="split_miss">0.09</span>.
#
# Two [findings](glossary.md#term-finding) remain. In our copy, [the climate limit does not follow](errata.ipynb#mani2005-climate-column) from the printed emissions, though one misread digit would explain that. It is our conjecture that [coal scores too well on the environment](errata.ipynb#mani2005-environment-flows) in Table 5.11.
#
# <a id="ranking-with-our-costs"></a>
#
# ## In detail: the ranking with our own costs
#
# The fitted costs come from the thesis' ranking, so they cannot test it. [Our estimate](wood_pellet_plant.ipynb#wood-pellet-plant) uses none of that ranking. What happens if we put it in their place?
#
# All five plants have the same staff, vehicles and raw material, so the doubts about those do not affect the gaps between the fuels. The first table compares the two sets of gaps. The second shows which fuel leads with each, for the five weightings of the thesis' Table 5.11.

# %% tags=["hide-input"]
by_costs = {
    "Fitted costs": matrix,
    "Our estimate": mani2005.decision_matrix("published", costs="estimated"),
}
show_table(
    pd.DataFrame({name: table["Cost"] for name, table in by_costs.items()}),
    "Cost above coal's, in USD/t. The fitted costs of pellets and gas are lower limits.",
    ".2f",
)

# A group's weight is a half when it counts three times as much as each of the other three.
weightings = ranking.criterion_weights(np.vstack([np.ones(4), 1 + 2 * np.eye(4)]))
weighted = {
    name: pd.DataFrame(
        promethee.net_flows(table, criteria, weightings).T, table.index, published.columns
    )
    for name, table in by_costs.items()
}
leaders = pd.DataFrame(
    {name: table.idxmax() for name, table in {"Published": published, **weighted}.items()}
)
show_table(
    leaders.rename(lambda group: "Equal weights" if group == "Equal" else f"{group} doubled"),
    "The leading fuel as published, and on our rebuilt matrix with each set of costs.",
)

# %% tags=["remove-input"]
say = prose(
    our_order=ranking.order_of(weighted["Our estimate"]["Equal"]),
    wet_saving=f"{-by_costs['Our estimate'].at['Wet sawdust', 'Cost']:.2f}",
)

# %% [markdown]
# At equal weights our estimate gives the order <span data-say="our_order">gas, dry sawdust, pellets, wet sawdust, coal</span>. So gas keeps its lead, and the next two change places. The thesis itself cannot separate that pair by PROMETHEE I.
#
# With half of the weight on cost, the thesis has coal first. On our rebuilt matrix coal narrowly loses that place even with the fitted costs, because it scores worse on the environment, as we have just seen.
#
# With our estimate coal drops to third, since wet sawdust is then <span data-say="wet_saving">0.54</span> USD/t cheaper than coal, and dry sawdust only a little more expensive. An estimate is not good to a dollar a tonne, so this is no evidence against the thesis.
#
# The folded tables give all of these net flows, and the range of each weight that keeps the order, as in the thesis' Table 5.10. Each version has a different order to keep, so the ranges cannot be expected to agree. With the fitted costs, coal and wet sawdust are nearly tied, and a small change in almost any weight swaps them. Our estimate separates the two, so most of its ranges are wider.

# %% tags=["hide-input", "hide-output"]
for name, table in weighted.items():
    show_table(
        table,
        f"{name}: net flows at equal weights, and with half of the weight on one "
        "group. The weightings are those of Table 5.11 in Mani (2005).",
        ".2f",
    )

ends = ["Lowest", "Highest"]
limits = {
    "Published": [
        [ledger.published("mani2005-table-5-10", f"{c.name}, {end}") for end in ends]
        for c in criteria
    ]
}
for name, table in by_costs.items():
    own = promethee.rank(table, criteria).criterion_flows
    limits[name] = promethee.stability_intervals(own, [c.weight for c in criteria])[ends].to_numpy()
ranges = {
    name: [f"{low:.3f} " + ("or more" if np.isinf(high) else f"to {high:.3f}") for low, high in pairs]
    for name, pairs in limits.items()
}
show_table(
    pd.DataFrame(ranges, matrix.columns),
    "The range of each weight that keeps the order. The published ranges are from "
    "Table 5.10 of Mani (2005).",
)

# %% [markdown]
# ### Two doubtful prices
#
# Two of the fuel prices in our estimate are open to doubt. Dry sawdust [may be much cheaper](plant_cost.ipynb#dry-sawdust-price) than we assume. And a plant that cannot sell more pellets might value those that it burns at the cost of their wood alone.
#
# The table tries each of these on [the corrected matrix](#mani2005-corrected-matrix). Look for the highest net flow in each column.

# %% tags=["hide-input"]
def repriced(fuel, usd_per_t):
    table = mended.copy()
    usual, cheap = (
        mani2005.wood_plant(fuel, fuel_usd_per_t=price).heat_usd_per_t
        for price in (None, usd_per_t)
    )
    table.loc[fuel, "Cost"] += cheap - usual
    return table


wood_usd_per_t = mani2005.estimated_costs(with_wood=True).at["Pellets", "Raw material"]
cases = {
    "Fitted costs": mani2005.decision_matrix("corrected", costs="fitted"),
    "Our estimate": mended,
    "Cheap dry sawdust": repriced(
        "Dry sawdust", plant_costs.princeton_power()["least_dry_usd_per_t"]
    ),
    "Cheap pellets": repriced("Pellets", wood_usd_per_t),
}
show_table(
    pd.DataFrame({name: promethee.rank(m, criteria).phi_net for name, m in cases.items()}),
    "Net flows of the corrected matrix at equal weights, with four sets of costs.",
    ".2f",
)

# %% [markdown]
# The fitted costs and our estimate give the same order here. Cheap dry sawdust takes second place from pellets, and cheap pellets take first place from gas.
#
# > **Conclusion.** At equal weights, gas keeps its lead with our estimate of the costs. In the corrected matrix, that lead depends on valuing burnt pellets at their market price, as the thesis appears to do.
#
# ## Try your own
#
# Set the weights that you believe in, and rank [the corrected matrix](#mani2005-corrected-matrix). Any that you leave out keep their value, and all are then divided by their sum.

# %%
my_weights = {"Energy": 0, "Cost": 0.4, "Quality": 0.1, "Climate": 0.3}
my_criteria = [
    replace(c, weight=my_weights.get(c.name, c.weight)) for c in criteria
]

mine = promethee.rank(mended, my_criteria)

# %% [markdown]
# The first table is your ranking. The second says how far each share can move before your order changes.

# %% tags=["hide-input"]
show_table(
    mine.table, "Your ranking.", {"Leaving": ".3f", "Entering": ".3f", "Net": ".3f"}
)
stable = promethee.stability_intervals(
    mine.criterion_flows, [c.weight for c in my_criteria]
)
stable["Share"] = stable["Weight"] / stable["Weight"].sum()
show_table(
    stable[["Share", "Lowest share", "Highest share"]],
    "The shares of the weight within which your order holds.",
    ".3f",
)

# %% [markdown]
# ## What to take away
#
# - PROMETHEE scores every pair of options on every criterion. An option's net flow is its weighted wins less its losses.
# - With equal weights the thesis ranks gas first, then pellets and dry sawdust. Our partly fitted values give the same first three.
# - The thesis' flows for energy follow from its printed inputs. We could not recover those for the environment.
# - The winner changes with the weights: in the thesis, coal comes first when cost has half of the total.
#
# ## Exercises
#
# **Exercise 1.** A threshold of 50 MJ/t is small beside totals of about 3000 MJ/t, so nearly every win on energy is outright. Repeat the tournament on energy with a threshold of 500 MJ/t. What happens to the lead of pellets over coal in net flow?

# %% tags=["solution", "hide-cell"]
# The savings are the same, but each now earns a smaller score.
gentle = np.clip(saving / 500, 0, 1)
net = (gentle.sum(axis=1) - gentle.sum(axis=0)) / 4
# Pellets are the first fuel in the list, and coal is the fourth.
before, after = on_energy[0] - on_energy[3], net[0] - net[3]
print(f"The lead of pellets in net flow falls from {before:.2f} to {after:.2f}.")

# %% [markdown]
# **Exercise 2.** In the thesis, gas has a net flow of 0.25 at equal weights, and −0.17 when cost has half of the weight. Dry sawdust has 0.02 and 0.09. At what share of cost does dry sawdust overtake gas?

# %% tags=["solution", "hide-cell"]
# The lead of gas over dry sawdust, at shares of a quarter and a half.
lead_at_quarter, lead_at_half = 0.25 - 0.02, -0.17 - 0.09
# The lead is a straight line in the share, so find where it crosses zero.
crossing = 0.25 + 0.25 * lead_at_quarter / (lead_at_quarter - lead_at_half)
print(f"Dry sawdust overtakes gas when cost has {crossing:.0%} of the weight.")
