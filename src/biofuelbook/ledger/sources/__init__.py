"""What each source contributes to the ledger, in the book's order."""

from biofuelbook.ledger.sources import you2008

SOURCES = (you2008.SOURCE,)
