# %% [markdown]
# # Errata
#
# Each entry is one cause of disagreement. It is *proved* if arithmetic on printed numbers shows it, and *conjectured* if it is only our best explanation. Those that change a conclusion come first, then those that change results, then mere misprints.
#
# These are our findings, and the authors have not confirmed them. Slips like most of these are common in careful work. We could find them only because the authors printed so much of their working.

# %% tags=["remove-input"]
from biofuelbook import ledger

ledger.show_errata()

# %% [markdown]
# ## Biodiesel: You et al. (2008)

# %% tags=["remove-input"]
ledger.show_errata("you2008")

# %% [markdown]
# ## Straw pellets: Sultana et al. (2010)

# %% tags=["remove-input"]
ledger.show_errata("sultana2010")

# %% [markdown]
# ## Densification: Mani (2005)

# %% tags=["remove-input"]
ledger.show_errata("mani2005")
