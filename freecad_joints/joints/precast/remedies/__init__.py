"""The changes that may mend a precast beam's seat."""

from .facet import PrecastRemedies

REMEDIES = PrecastRemedies()
