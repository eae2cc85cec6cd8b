"""Where beams meet, or nearly meet, stacks of columns."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property

from ..geometry.index import Index
from ..geometry.plan import Point, bearing, clipped, extent, local, moved, off_square, overlap
from ..model.members import BeamMember, ColumnMember, box_round
from ..model.sections import Rectangle
from .beams import levels
from .stacks import Stack
from .tolerances import CAST_TOGETHER, NEAR_MISS, TOUCHING

# A beam may stop this far short of a column, against the side of a wide beam.
WIDEST_OVERHANG = 1000.0


@dataclass(frozen=True, eq=False)
class Contact:
    beam: BeamMember
    column: ColumnMember
    faces: tuple[float, float]  # where the column begins and ends, along the beam from its start
    bottom: float  # of the beam, at the column
    top: float
    grazes: bool = False  # the beam runs along the column's side, not into it

    @cached_property
    def gap(self) -> float:
        short, beyond = self.faces[0] - self.beam.length, -self.faces[1]
        gap = (short if short > beyond else beyond) - self.column.finish
        return gap if gap > 0 else 0.0

    @cached_property
    def height_gap(self) -> float:
        over, under = self.bottom - self.column.top, self.column.bottom - self.top
        return over if over > 0 else under if under > 0 else 0.0

    @cached_property
    def touches(self) -> bool:
        return not self.grazes and self.gap <= TOUCHING and self.height_gap <= TOUCHING

    @property
    def near_end(self) -> Point:
        return self.beam.ends[self.faces[0] + self.faces[1] > self.beam.length]

    def stops_against(self, other: BeamMember) -> bool:
        along, across = local(self.near_end, other.start, other.direction)
        return abs(across) <= other.width / 2 + CAST_TOGETHER and -TOUCHING <= along <= other.length + TOUCHING


def approaches(stack: Stack, beams: Index[BeamMember]) -> list[Contact]:
    """For each beam that points at the stack or passes through it, its closest contact."""
    closest: dict[int, Contact] = {}
    for column in stack.columns:
        for beam in beams.near(column.box, WIDEST_OVERHANG, NEAR_MISS):
            best = closest.get(id(beam))
            if best and best.touches and max(best.gap, best.height_gap) <= CAST_TOGETHER:
                continue  # the columns come from the bottom up, so none can be closer
            contact = _contact(beam, column)
            if contact and (best is None or _distance(contact) < _distance(best)):
                closest[id(beam)] = contact
    return list(closest.values())


def without_neighbours(contacts: list[list[Contact]]) -> list[list[Contact]]:
    """For each stack, its contacts less the beams that end in another stack and only come near this one.

    That is how a movement joint looks: twin columns, each with its own beams.
    """
    held: dict[int, list[Contact]] = defaultdict(list)
    for contact in (contact for each in contacts for contact in each):
        if contact.touches and contact.gap <= CAST_TOGETHER:
            held[id(contact.beam)].append(contact)

    def belongs_elsewhere(contact: Contact) -> bool:
        if contact.gap <= CAST_TOGETHER and not contact.grazes:
            return False
        return any(overlap(other.faces, contact.faces) > -NEAR_MISS for other in held[id(contact.beam)])

    return [[contact for contact in each if not belongs_elsewhere(contact)] for each in contacts]


def _distance(contact: Contact) -> tuple[bool, bool, float, float]:
    """Of equals, the lowest column: the joint takes its section."""
    gap = max(contact.gap, contact.height_gap)
    return contact.grazes, not contact.touches, max(gap, CAST_TOGETHER), contact.column.bottom


def _contact(beam: BeamMember, column: ColumnMember) -> Contact | None:
    (x0, y0), (u, v), half = beam.start, beam.direction, beam.width / 2
    footprint = [(u * (x - x0) + v * (y - y0), u * (y - y0) - v * (x - x0)) for x, y in column.footprint]
    (first, right, _), (last, left, _) = box_round(footprint, 0.0, 0.0)
    shared = overlap((right, left), (-half, half))
    if shared < -CAST_TOGETHER:
        return None
    grazes = shared <= TOUCHING
    square = isinstance(column.section, Rectangle) and abs(off_square(column.angle - bearing(beam.direction))) < 1e-6
    faces = first, last
    if not grazes and not square:
        faces = extent(clipped(clipped(footprint, (0, 1), -half), (0, -1), -half), (1, 0))
    contact = Contact(beam, column, faces, *levels(beam, sum(faces) / 2), grazes)
    reaches = overlap(faces, (0, beam.length)) > TOUCHING if grazes else contact.gap <= WIDEST_OVERHANG
    return contact if reaches and contact.height_gap <= NEAR_MISS else None


def outward(contact: Contact, sign: int) -> tuple[Point, Point]:
    """The point where a beam leaves the column, going along (+1) or against (-1) its axis, and that way."""
    x, y = contact.beam.direction
    return moved(contact.beam.start, (x, y), contact.faces[sign > 0]), (sign * x, sign * y)
