# %% [markdown]
# <a id="sultana2010-report"></a>
#
# # Report on Sultana et al. (2010)
#
# Sultana, A., Kumar, A. and Harfield, D. (2010). Development of agri-pellet production cost and optimum size. *Bioresource Technology*. Our copy shows no volume or pages.
#
# **In short.** The pellet plant's best size and cost hold roughly, and the straw's cost does matter most. Several cost items do not follow from the printed inputs.
#
# **What it claims.** The paper models a plant in Western Canada that presses straw into fuel pellets. A larger plant costs less to build per tonne, but hauls its straw further. At the average yield of straw the best size is <span data-say="size">150,000</span> t/y, at <span data-say="cost">129.42</span> USD/t. The authors stress that the cost changes little above 70,000 t/y, and call that size “more likely” to be built. The total is most sensitive to the *field cost*, the cost of straw at the farm. Pellets cost more than natural gas for the same energy.
#
# **What we reproduced.** Of <span data-say="checks">221</span> printed results, <span data-say="independent">71</span> are [independent checks](verdicts.md): the rest repeat or follow from others, could hardly fail, or were *fitted*, that is, used to find an unprinted input. Of the independent ones, <span data-say="reproduced">21</span> are *reproduced* from printed inputs, and <span data-say="reconstructed">21</span> are *reconstructed* once we add an unprinted input or step. They include the dry yields of straw and the order of the sensitivities. The headline cost is among <span data-say="fitted">62</span> fitted results, so our match to it is no evidence. The [printed inputs alone](straw_plant.ipynb) give <span data-say="stated">128</span> USD/t at that size if trucks are paid one way, but split differently.
#
# **What we could not.** Another <span data-say="differs">9</span> *differ*, among them a cost of maintenance. Several may be slips in our copy. We could not settle <span data-say="unrecoverable">20</span> more, such as the yearly harvests and equipment prices. These are *unrecoverable*, which does not mean wrong.
#
# **What matters.** A *proved* finding holds on every reasonable interpretation, and a *conjecture* does not.

# %% tags=["remove-input"]
from biofuelbook import ledger
from biofuelbook.display import prose
from biofuelbook.ledger import source_reports
from biofuelbook.studies import outside

total = next(
    check
    for check in ledger.checks("sultana2010-table-6")
    if check.quantity == "Total, Average yield"
)
say = prose(
    **source_reports.facts("sultana2010"),
    stated=f"{total.from_printed:.0f}",
    announced="{:.1f} to {:.1f}".format(*outside.ratio_range("Pellet plant capital")),
    others="{:.1f} to {:.1f}".format(*outside.ratio_range("Pellet cost")),
)

# %% tags=["remove-input"]
source_reports.show_findings("sultana2010")

# %% [markdown]
# [Outside figures](outside_evidence.ipynb#outside-evidence) point both ways. Other pellet plants, none for straw, were announced at <span data-say="announced">1.2 to 2.5</span> times the model's equipment cost, perhaps for a wider scope. Other studies' costs per tonne are <span data-say="others">0.5 to 0.9</span> times the model's. The [full list](errata.ipynb) has <span data-say="findings">22</span> findings and notes, of which <span data-say="proved">4</span> are proved.

# %% tags=["remove-input"]
source_reports.show_headlines("sultana2010")

# %% [markdown]
# The authors have not confirmed these findings. We worked from text that a machine extracted, without its figures, so a discrepancy may lie in our copy.
