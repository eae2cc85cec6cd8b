"""The members round a joint, indexed once for the whole building."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ..geometry.index import Index
from ..geometry.plan import Point, cross, dot, local, moved, tenths
from ..model.members import BeamMember, Building, box_round
from .beams import parallel
from .contacts import Contact
from .slabs import SlabIndex
from .tolerances import TOUCHING

FARTHEST_WEB = 12_000.0
_LAYER = 1000.0  # thin enough to hold one floor's beams
_ROUGHLY_ALONG = 0.6  # a cosine; a diagonal beam runs roughly along both x and y


class Webs:
    """Measures how far a beam is from the next ones that run beside it."""

    def __init__(self, beams: Sequence[BeamMember]) -> None:
        self._along_x = Index(((beam.box, beam) for beam in beams if abs(beam.direction[0]) > _ROUGHLY_ALONG), _LAYER)
        self._along_y = Index(((beam.box, beam) for beam in beams if abs(beam.direction[1]) > _ROUGHLY_ALONG), _LAYER)

    def gaps(self, contact: Contact, place: Point, direction: Point) -> tuple[float, float]:
        """The clear distances to the next web, left and right of a place on a beam; infinite where there is none."""
        beam, left_gap, right_gap = contact.beam, math.inf, math.inf
        index = self._along_y if abs(direction[1]) > abs(direction[0]) else self._along_x
        ends = [moved(place, direction, 0.0, left) for left in (FARTHEST_WEB, -FARTHEST_WEB)]
        for other in index.near(box_round(ends, contact.bottom, contact.top), TOUCHING, -TOUCHING):
            if other is beam or not parallel(direction, other.direction):
                continue
            start_ahead, start_left = local(other.start, place, direction)
            abreast = -start_ahead / dot(other.direction, direction)  # along the other beam, from its start
            left = start_left + cross(direction, other.direction) * abreast
            clear = abs(left) - (other.width + beam.width) / 2
            if clear < 0 or not -TOUCHING <= abreast <= other.length + TOUCHING:
                continue
            if left < 0:
                right_gap = min(right_gap, tenths(clear))
            else:
                left_gap = min(left_gap, tenths(clear))
        return left_gap, right_gap


@dataclass(frozen=True, kw_only=True)
class Surroundings:
    """A building as the kinds have prepared it, with the indexes that find the members near a place."""

    building: Building
    beams: Index[BeamMember]  # as they will be cast
    webs: Webs
    slabs: SlabIndex
    supports: Mapping[int, list[Contact]]  # by the id() of a beam

    def supports_of(self, beam: BeamMember) -> list[Contact]:
        """The contacts by which columns hold a beam."""
        return self.supports.get(id(beam), [])
