"""What each source contributes to the ledger, in the book's order."""

from biofuelbook.ledger.sources import sultana2010, you2008

SOURCES = (you2008.SOURCE, sultana2010.SOURCE)
