"""The changes that may mend a beam-column joint."""

from freecad_joints.kinds.remedying import KindRemedies

REMEDIES = KindRemedies()
