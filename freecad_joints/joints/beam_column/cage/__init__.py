"""Every bar of a beam-column joint, in the joint's axes, with z = 0 at the top of the beams."""

from .assembly import build_cage
from .sets import Bar, BarSet, Use

__all__ = ["Bar", "BarSet", "Use", "build_cage"]
