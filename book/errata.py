# %% [markdown]
# # Findings
#
# Each entry describes one place where a source's numbers do not fit together. It gives what is printed, what follows from the source's printed inputs, and the best defence that we could make for the source. A finding's letter names its source: Y for You et al., S for Sultana et al. and M for Mani.
#
# A finding is *proved* if the discrepancy survives every reasonable interpretation. It is a *conjecture* if a reasonable interpretation removes the discrepancy or if it rests on our own fit, and a *note* if we claim no error at all. A *slip in our copy* may be the fault of the machine that extracted our text. A *withdrawn* finding is one that we have taken back, and its entry says why. Whether we know the cause is a separate question from whether a finding is proved. [How to read the verdicts](verdicts.md) has the details.
#
# In the entries, the numbers of tables, figures and sections are the source's own. A *listing* is a program's code as the source prints it, and *our copy* is the machine-extracted text from which we worked. *Checks* are our comparisons of a printed number with a recomputed one. The [glossary](glossary.md) explains the engineering terms.
#
# These are our findings, and [the authors have not confirmed them](cite.md#how-made). Slips like most of these are common in careful work. We could find them only because the authors printed so much of their working.

# %% tags=["remove-input"]
from biofuelbook import ledger

ledger.show_errata()

# %% [markdown]
# ## Biodiesel: You et al. (2008)
#
# The paper costs three plants in Taiwan that make 8000, 30,000 and 100,000 tonnes a year (t/y) of biodiesel from soybean oil, at the prices of 2003 and of July 2007. [Our report](report_you2008.ipynb) sums it up.

# %% tags=["remove-input"]
ledger.show_errata("you2008")

# %% [markdown]
# ## Straw pellets: Sultana et al. (2010)
#
# The paper seeks the size of plant that makes the cheapest fuel pellets from straw in Western Canada, for an average, a maximum and a minimum yield of straw. [Our report](report_sultana2010.ipynb) sums it up.

# %% tags=["remove-input"]
ledger.show_errata("sultana2010")

# %% [markdown]
# ## Densification: Mani (2005)

# %% tags=["remove-input"]
ledger.show_errata("mani2005")
