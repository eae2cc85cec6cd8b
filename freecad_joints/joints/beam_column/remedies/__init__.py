"""The changes that may mend a beam-column joint, and what its sizes allow."""

from .facet import BeamColumnRemedies

REMEDIES = BeamColumnRemedies()
