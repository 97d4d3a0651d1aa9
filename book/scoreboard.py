# %% [markdown]
# # Scoreboard
#
# The tables count the checks by [verdict](verdicts.md). Each row links to the place where its numbers stand beside ours.
#
# A count is no grade. One slip can carry into twenty cells and change nothing, while a number that is reproduced can rest on an impossible input. The [errata](errata.ipynb) weigh the causes.

# %% tags=["remove-input"]
from biofuelbook import ledger

ledger.show_scoreboard()

# %% [markdown]
# The page from [Basu (2013)](references.md#basu2013) prints equations and no results, so it has no checks.
#
# (you2008-scoreboard)=
# ## Biodiesel: You et al. (2008)

# %% tags=["remove-input"]
ledger.show_scoreboard("you2008")

# %% [markdown]
# (sultana2010-scoreboard)=
# ## Straw pellets: Sultana et al. (2010)

# %% tags=["remove-input"]
ledger.show_scoreboard("sultana2010")

# %% [markdown]
# (mani2005-scoreboard)=
# ## Densification: Mani (2005)

# %% tags=["remove-input"]
ledger.show_scoreboard("mani2005")
