# %% [markdown]
# <a id="mani2005-report"></a>
#
# # Report on Mani (2005)
#
# Mani, S. (2005). *A Systems Analysis of Biomass Densification Process*. PhD thesis, The University of British Columbia.
#
# **In short.** On our own estimate of the costs, pellets or dry sawdust [may be the best alternative to gas](conclusions.ipynb#conclusion-fuel) as a dryer's fuel, if all criteria count alike. We could not confirm the full rankings. We find faults in the printed dryer programs and some emissions.
#
# **What it claims.** The thesis studies how biomass is dried, ground and pressed into pellets. Its models match the outlets of commercial dryers, and drying takes most of a plant's energy. The Kawakita and Cooper-Eaton equations fit density against pressure well. Of five dryer fuels, pellets or dry sawdust “may be” the best alternative to natural gas, if energy, environment, cost and quality weigh equally. With the weight of cost doubled, coal ranks first.
#
# **What we reproduced.** Of <span data-say="checks">810</span> printed results, <span data-say="independent">356</span> are [independent checks](verdicts.md). The rest repeat or follow from others, could hardly fail, or were *fitted* (used to find an unprinted input). Of the independent ones, <span data-say="reproduced">135</span> are *reproduced* from printed inputs, and <span data-say="reconstructed">67</span> are *reconstructed* once we add an unprinted input or step. They include most of the testable [compaction constants](compaction.ipynb) and [emissions](emissions.ipynb).
#
# **What we could not.** Another <span data-say="differs">27</span> *differ*, <span data-say="slight">6</span> of them by less than 1 %. We lacked the data to test <span data-say="unrecoverable">127</span> more, which are *unrecoverable* but not thereby wrong. Of these, <span data-say="constants">67</span> are compaction constants, mostly of pellets with unprinted densities. Our copy lacks [the ranking](fuel_ranking.ipynb)'s costs and impacts.
#
# **What matters.** A *proved* finding holds on every reasonable interpretation, and a *conjecture* does not. A *slip in our copy* may not be in the thesis.

# %% tags=["remove-input"]
from biofuelbook import ledger
from biofuelbook.display import prose
from biofuelbook.ledger import source_reports

board = ledger.scoreboard("mani2005", independent=True)
say = prose(
    **source_reports.facts("mani2005"),
    constants=f"{board.at['mani2005-table-4-4', 'unrecoverable']}",
)

# %% tags=["remove-input"]
source_reports.show_findings("mani2005")

# %% [markdown]
# We found no [outside measurements](outside_evidence.ipynb#outside-dryer) to test the dryer model. The [full list](errata.ipynb) has <span data-say="findings">48</span> findings and notes, of which <span data-say="proved">18</span> are proved.

# %% tags=["remove-input"]
source_reports.show_headlines("mani2005")

# %% [markdown]
# The author has not confirmed these findings. We worked from text that a machine extracted, without its figures, so a discrepancy may be our copy's.
