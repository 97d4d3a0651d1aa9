# %% [markdown]
# # biofuelbook
#
# Published cost studies get quoted for decades, but their numbers are seldom computed a second time. This book does that for publications on biofuel production. For each printed result it says whether it holds, and if not, why.

# %% tags=["remove-input"]
from biofuelbook import ledger
from biofuelbook.display import prose, show_table
from biofuelbook.studies import conclusions

counts = ledger.scoreboard().sum()
say = prose(checks=f"{counts.sum():,}", **{k: f"{n:,}" for k, n in counts.items()})

# %% [markdown]
# Of {eval}`say.checks` published results, {eval}`say.reproduced` follow from the printed inputs, and {eval}`say.reconstructed` more once a missing input is supplied. Another {eval}`say.differs` do not agree.

# %% tags=["remove-input"]
ledger.show_scoreboard()

# %% [markdown]
# Here is how the [headline conclusions](conclusions.ipynb) fare:

# %% tags=["remove-input"]
show_table(conclusions.summary(), "The four conclusions, tested.")

# %% [markdown]
# ## Where to start
#
# - To judge a published number, read [how the verdicts work](verdicts.md), then find its table in the [scoreboard](scoreboard.ipynb).
# - To move a cost to another size or year, read [Scaling a cost](scale_up.ipynb).
# - To size a straw pellet plant, read [What a planner should take from it](straw_planning.ipynb).
# - To find the gas temperature and fuel that a dryer needs, read [A dryer that conserves energy](dryer_design.ipynb).
# - To cost a biodiesel plant, read [What biodiesel costs](biodiesel_costs.ipynb).
#
# Every chapter is a notebook, and ends with a cell of parameters for your own case. In a copy of the project, `make lab` opens them in JupyterLab.
