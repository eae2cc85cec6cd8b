"""The changes that may mend a slab at its column."""

from .facet import SlabColumnRemedies

REMEDIES = SlabColumnRemedies()
