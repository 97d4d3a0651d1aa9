# %% [markdown]
# # Scoreboard
#
# A *check* compares one result that a publication prints with our own calculation of it. This page counts the checks by their [verdicts](verdicts.md).
#
# - A *reproduced* result follows from the printed inputs. A *reconstructed* one follows once we add an input or a step that is not printed.
# - A *fitted* result agrees because we used it to find such an input.
# - A result that does not agree *differs*, or is *slightly off* if the gap is under 1 %.
# - An *unrecoverable* result is one that we lack the data to test.
#
# Each count is given twice. The first table of a pair has only the *independent* checks, which add evidence of their own. It leaves out a result that is fitted, repeats another or could hardly fail, and one that agrees or differs only because another does. The second table has all the checks.
#
# These counts are not a grade for the publication. A miss can be a slip in our machine-extracted copy of the text, and a number that is reproduced can still rest on a doubtful input. The [findings](errata.ipynb) say which misses matter.

# %% tags=["remove-input"]
from biofuelbook import ledger

ledger.show_scoreboard()

# %% [markdown]
# The fourth source is one page of a textbook by [Basu (2013)](references.md#basu2013). It prints equations and no results, so it has no checks.
#
# The tables below divide each source's checks among its own tables, figures and text. Each row links to the place where those numbers stand beside ours. A row of zeros means that none of its checks is independent.
#
# <a id="you2008-scoreboard"></a>
#
# ## Biodiesel: You et al. (2008)

# %% tags=["remove-input"]
ledger.show_scoreboard("you2008")

# %% [markdown]
# <a id="sultana2010-scoreboard"></a>
#
# ## Straw pellets: Sultana et al. (2010)
#
# The paper does not print all its inputs, so we test its Table 7 with a model that we fitted. Where that model misses a cell, the fault may be ours, so the cell counts as unrecoverable.

# %% tags=["remove-input"]
ledger.show_scoreboard("sultana2010")

# %% [markdown]
# <a id="mani2005-scoreboard"></a>
#
# ## Densification: Mani (2005)

# %% tags=["remove-input"]
ledger.show_scoreboard("mani2005")
