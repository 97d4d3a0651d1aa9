# %% [markdown]
# # biofuelbook
#
# This book recomputes four publications on biofuels in Python, teaches the engineering behind them, and says which of their numbers hold.
#
# <a id="main-findings"></a>
#
# - **Straw pellets.** The best plant size, <span data-say="straw_size">150,000</span> tonnes a year at about <span data-say="straw_cost">130</span> USD a tonne in 2008, [holds roughly](conclusions.ipynb#conclusion-optimum).
#
#   [Sultana et al. (2010)](references.md#sultana2010), *Development of agri-pellet production cost and optimum size*
#
# - **Biodiesel.** The largest plant can pay at the paper's prices, but [probably not](conclusions.ipynb#conclusion-biodiesel) at July 2007's world price of soybean oil.
#
#   [You et al. (2008)](references.md#you2008), *Economic Cost Analysis of Biodiesel Production: Case in Soybean Oil*
#
# - **Drying and pressing.** Pellets or dry sawdust [may be the best dryer fuel after gas](conclusions.ipynb#conclusion-fuel), if cost and other aims count alike. Our estimate agrees.
#
#   [Mani (2005)](references.md#mani2005), *A Systems Analysis of Biomass Densification Process*, a doctoral thesis
#
# - **Plant costs.** A larger plant generally costs less for its size. Basu's two rules for this are [one rule in two forms](report_basu2013.ipynb).
#
#   [Basu (2013)](references.md#basu2013), one page of *Biomass Gasification, Pyrolysis and Torrefaction*
#
# > **Read these findings with care.** The authors have not confirmed them. We worked from machine-extracted text, without the figures, so a discrepancy may lie in our copy. [A language model made this book](cite.md#how-made), and no person has checked it.

# %% tags=["remove-input"]
from biofuelbook import ledger, plots
from biofuelbook.display import prose

board = ledger.scoreboard(independent=True)
evidence = board.sum()
say = prose(
    agree=f"{evidence['reproduced'] + evidence['reconstructed']:,}",
    differs=f"{evidence['differs']:,}",
    slight=f"{sum(c.independent and c.slight for c in ledger.checks()):,}",
    unrecoverable=f"{evidence['unrecoverable']:,}",
    straw_size=f"{ledger.published('sultana2010-table-6', 'Optimum size (t/y), Average yield'):,.0f}",
    straw_cost=f"{round(ledger.published('sultana2010-table-6', 'Total, Average yield'), -1):.0f}",
)

# %% tags=["remove-input"]
names = {
    "sultana2010": "Straw pellets\nSultana et al.",
    "you2008": "Biodiesel\nYou et al.",
    "mani2005": "Drying, pressing\nMani",
}
meanings = {
    ledger.Verdict.REPRODUCED: "follows from the printed inputs",
    ledger.Verdict.RECONSTRUCTED: "follows if we add an input or step",
    ledger.Verdict.DIFFERS: "we get another value",
    ledger.Verdict.UNRECOVERABLE: "we lack the data to test it",
}
counts = board.loc[list(names), list(meanings)].rename(index=names)
shares = 100 * counts.div(counts.sum(axis="columns"), axis="index")
starts = shares.cumsum(axis="columns") - shares

figure, (axes,) = plots.subplots(height_in=2)
for verdict, meaning in meanings.items():
    bars = axes.barh(
        shares.index,
        shares[verdict],
        height=0.85,
        left=starts[verdict],
        facecolor=(verdict.colour, 0.45),
        edgecolor="white",
        label=f"{verdict.mark} {verdict.capitalize()}: {meaning}",
    )
    axes.bar_label(
        bars, [f"{verdict.mark}\n{n}" for n in counts[verdict]], label_type="center"
    )
axes.set(xlim=(0, 100), ylim=(2.5, -0.5))
axes.xaxis.set_major_formatter("{x:.0f} %")
axes.grid(visible=False)
figure.legend(loc="outside upper center", ncols=2, fontsize=9, columnspacing=1)
plots.show_figure(
    figure,
    "How well the printed results reproduce. The bars count the "
    "[independent checks](verdicts.md), which leave out repeats and other results "
    "that add no evidence. Basu's page prints equations but no results, so it has "
    "no bar.",
    alt="One stacked bar for each of three publications. Most of the results that "
    "we could test agree. The biodiesel paper has the largest share that agrees, "
    "and Mani's thesis the largest share that we could not test.",
)

# %% [markdown]
# ## What we found
#
# Studies of what biofuels cost are quoted for decades, but are seldom computed a second time. Most of the results that we could test hold: <span data-say="agree">347</span> agree and <span data-say="differs">42</span> differ. Of those that differ, <span data-say="slight">7</span> miss by less than 1 %. We lacked the data to test another <span data-say="unrecoverable">150</span>, which does not mean that they are wrong.
#
# **A straw pellet plant** presses straw into small pellets for burning. The size and cost above are for an average harvest in Western Canada. A wide range of sizes does nearly as well, but small plants cost much more for each tonne. Several lines of the cost do not follow from the printed inputs, but the authors are right that the total is [most sensitive](conclusions.ipynb#conclusion-field-cost) to the cost of straw at the farm.
#
# **A biodiesel plant** turns soybean oil into a fuel for diesel engines. The paper counts [more of a by-product, glycerol, than the oil can give](errata.ipynb#you2008-glycerine-yield). But its measured yield of biodiesel is low, and we estimate that the higher yield of industrial plants would replace that income. At the world price of soybean oil in the paper's month, July 2007, we estimate a loss, though a low-cost plant free of fuel tax might have broken even.
#
# **A pellet plant's dryer** can burn natural gas, coal, sawdust or some of the plant's own pellets. Mani's choice among them holds on our own estimate of the costs, if energy, environment, cost and fuel quality count equally. With more weight on cost, the thesis puts coal first. The dryer programs listed in the thesis [do not conserve energy](errata.ipynb#mani2005-energy), so we also build [a dryer that does](dryer_design.ipynb).
#
# **A larger plant costs more, but usually less than in proportion.** Basu gives one rule for the total cost and one for the cost per unit of capacity. Their two exponents are [easily confused](scale_up.ipynb).
#
# Two more findings would bear on a conclusion, but are only conjectures. The straw plant's [electricity seems not to grow with its size](errata.ipynb#sultana2010-electricity), which favours large plants. And Mani's printed densities [may not settle two constants](errata.ipynb#mani2005-cooper-eaton) of a model of pressing, which the thesis compares to explain how biomass compacts. Most of [our findings](errata.ipynb) change nothing that a publication concludes.
#
# A number can follow from its inputs and still miss the real world, so we also [test the models against outside evidence](outside_evidence.ipynb#outside-evidence).
#
# ## Where to go next
#
# - **If the subject is new to you,** start with [the introduction](introduction.ipynb). It explains what pellets and biodiesel are, and how they are made.
# - **To check a number before you quote it,** [find it here](find.md), or look up [its table or figure](source_index.md).
# - **For one publication on one page,** read the report on [Basu](report_basu2013.ipynb), [You et al.](report_you2008.ipynb), [Sultana et al.](report_sultana2010.ipynb) or [Mani](report_mani2005.ipynb).
# - **To change the inputs,** [run the book](run.md) yourself. The chapters are notebooks, with a cell for your own numbers.
# - **For your own work,** [design a pellet plant](own_plant.ipynb), [test a biodiesel plant on your prices](conclusions.ipynb#own-price-series), [size a dryer](dryer_design.ipynb) or [fit your own measurements](own_data.ipynb).
#
# If the book helps you, please [cite it and its sources](cite.md).
