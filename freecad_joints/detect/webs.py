"""How far a beam is from the next ones that run beside it."""

import math
from collections.abc import Sequence

from ..geometry.index import Index
from ..geometry.plan import Point, tenths
from ..model.members import BeamMember, box_round
from .beams import PARALLEL
from .tolerances import TOUCHING

FARTHEST_WEB = 12_000.0
_LAYER = 1000.0  # thin enough to hold one floor's beams


class Webs:
    def __init__(self, beams: Sequence[BeamMember]) -> None:
        # Those that run nearly along x, and along y. A diagonal one is in both.
        self._along = [
            Index(((beam.box, beam) for beam in beams if abs(beam.direction[axis]) > 0.6), _LAYER) for axis in (0, 1)
        ]

    def gaps(self, beam: BeamMember, place: Point, way: Point, bottom: float, top: float) -> list[float]:
        """Clear, to the left and to the right of a place on a beam; infinite where there is no web."""
        (x, y), (u, v), gaps = place, way, [math.inf, math.inf]
        ends = [(x - left * v, y + left * u) for left in (FARTHEST_WEB, -FARTHEST_WEB)]
        for other in self._along[abs(v) > abs(u)].near(box_round(ends, bottom, top), TOUCHING, -TOUCHING):
            its_u, its_v = other.direction
            if not -PARALLEL <= (aside := u * its_v - v * its_u) <= PARALLEL or other is beam:
                continue
            dx, dy = other.start[0] - x, other.start[1] - y
            from_start = -(u * dx + v * dy) / (its_u * u + its_v * v)
            if -TOUCHING <= from_start <= other.length + TOUCHING:
                left = u * dy - v * dx + aside * from_start
                if 0 <= (clear := abs(left) - (other.width + beam.width) / 2) < gaps[left < 0]:
                    gaps[left < 0] = tenths(clear)
        return gaps
