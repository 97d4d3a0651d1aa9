"""Four publications on biofuel production, recomputed number by number."""

from biofuelbook.reading import read_table

__all__ = ["read_table"]
