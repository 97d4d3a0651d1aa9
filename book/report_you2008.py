# %% [markdown]
# <a id="you2008-report"></a>
#
# # Report on You et al. (2008)
#
# You, Y.-D., Shie, J.-L., Chang, C.-Y., Huang, S.-H., Pai, C.-Y., Yu, Y.-H. and Chang, C. H. (2008). Economic Cost Analysis of Biodiesel Production: Case in Soybean Oil. *Energy & Fuels* 22(1), 182–189. DOI 10.1021/ef700295c.
#
# **In short.** The arithmetic holds almost throughout. The profit rests on selling more by-product, at its stated purity, than soybean oil can give. Industry's higher yield of biodiesel would offset this. At that oil's world price in July 2007, we estimate a loss.
#
# **What it claims.** The paper costs three plants in Taiwan that turn soybean oil into biodiesel, with glycerine as a by-product. At prices for July 2007 the largest, of 100,000 t/y, is “economically feasible”: it covers its costs at a *break-even price* of <span data-say="break_even">678</span> USD/t, and returns <span data-say="rate_of_return">67.38</span> % after tax. The authors report a loss at every size in 2003, and advise seeking cheaper oil and better yields.
#
# **What we reproduced.** Of <span data-say="checks">249</span> printed results, <span data-say="independent">112</span> are [independent checks](verdicts.md): the rest repeat or follow from others, could hardly fail, or were *fitted*, that is, used to find an unprinted input. Of the independent ones, <span data-say="reproduced">75</span> are *reproduced* from printed inputs, and <span data-say="reconstructed">28</span> are *reconstructed* once we add an unprinted input or step. They cover nearly all of the [capital and running costs](biodiesel_costs.ipynb), and lead to the profits of the two larger plants.
#
# **What we could not.** Another <span data-say="differs">6</span> *differ*, <span data-say="slight">1</span> of them by less than 1 %. They include the small plant's royalties, a diesel price and a conversion of currency, and none changes a conclusion. We lacked the data to test <span data-say="unrecoverable">3</span> more, among them the claim about which inputs matter most. These are *unrecoverable*, which does not mean wrong.
#
# **What matters.** A *proved* finding holds on every reasonable interpretation.

# %% tags=["remove-input"]
from biofuelbook.display import prose
from biofuelbook.ledger import source_reports
from biofuelbook.studies import conclusions, you2008

market = conclusions.market_figures()
say = prose(
    **source_reports.facts("you2008"),
    oil=f"{you2008.plant().oil_price_usd_per_t:.0f}",
    world_oil="{oil_imf:.0f} to {oil_world_bank:.0f}".format(**market),
)

# %% tags=["remove-input"]
source_reports.show_findings("you2008")

# %% [markdown]
# Separately, the paper updates its costs to July 2007 by a consumer price index. Oil becomes <span data-say="oil">511</span> USD/t, when the world price was <span data-say="world_oil">819 to 887</span>. At world prices [we estimate a loss](conclusions.ipynb#conclusion-biodiesel), though a plant with low overheads and no fuel tax might have broken even. We found no Taiwanese price for oil. The [full list](errata.ipynb) has <span data-say="findings">10</span> findings and notes, of which <span data-say="proved">5</span> are proved.

# %% tags=["remove-input"]
source_reports.show_headlines("you2008")

# %% [markdown]
# The authors have not confirmed these findings. We worked from text that a machine extracted, without its figures, so a discrepancy may lie in our copy.
