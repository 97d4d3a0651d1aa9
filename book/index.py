# %% [markdown]
# # biofuelbook

# %% tags=["remove-input"]
from biofuelbook import ledger
from biofuelbook.display import prose, show_table
from biofuelbook.studies import conclusions

counts = ledger.scoreboard().sum()
say = prose(checks=f"{counts.sum():,}", holds=f"{counts['reproduced']:,}")

# %% [markdown]
# Cost studies get quoted for decades, but are seldom computed a second time. This book does that for four publications on straw pellets, densification, biodiesel and cost scale-up. Of their {eval}`say.checks` results, {eval}`say.holds` follow from the printed inputs alone. For the rest, it looks for the cause.
#
# Start with [whether the conclusions hold](conclusions.ipynb), look up [a table or figure](source_index.md), or [design your own plant](own_plant.ipynb). [The verdicts](verdicts.md) take two minutes to learn.

# %% tags=["remove-input"]
ledger.show_scoreboard()

# %% tags=["remove-input"]
show_table(conclusions.summary(), "The four headline conclusions, tested.")

# %% [markdown]
# ## The gravest findings
#
# Each of these [errata](errata.ipynb) bears on something that a source concludes.

# %% tags=["remove-input"]
ledger.show_errata(changes="a conclusion")

# %% [markdown]
# ## Use it for your own work
#
# | To | Read |
# |---|---|
# | Move a cost to another size or year | [Scaling a cost](scale_up.ipynb) |
# | Cost a biodiesel plant | [What biodiesel costs](biodiesel_costs.ipynb) |
# | Size a straw pellet plant | [What a planner should take from it](straw_planning.ipynb) |
# | Find the heat and fuel that a dryer needs | [A dryer that conserves energy](dryer_design.ipynb) |
# | Fit quotes, press readings or sieve masses | [Bring your own data](own_data.ipynb) |
#
# Every chapter is a notebook with a cell for your own numbers, and `biofuelbook lab` opens them in JupyterLab. If the book helps you, please [cite it and its sources](cite.md).
