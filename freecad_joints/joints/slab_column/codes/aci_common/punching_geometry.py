"""The names by which the drawings import `analysis.punching_geometry`."""

from ...analysis.punching_geometry import Perimeter, PunchingGeometry, sides_of
from .slab import NEAR

__all__ = ["NEAR", "Perimeter", "PunchingGeometry", "sides_of"]
