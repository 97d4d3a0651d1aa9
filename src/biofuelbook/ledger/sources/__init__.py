"""What each source contributes to the ledger, in the book's order."""

from biofuelbook.ledger.sources import mani2005, sultana2010, you2008

SOURCES = (you2008.SOURCE, sultana2010.SOURCE, mani2005.SOURCE)
