"""Whether one end of a beam rests on a ledge, and the sizes of that seat."""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from freecad_joints.detect.contacts import Contact
from freecad_joints.detect.tolerances import CAST_TOGETHER, TOUCHING
from freecad_joints.geometry.plan import Point, area_moments, clipped, dot, extent, local, minus, moved, overlap
from freecad_joints.model.seat import CorbelShape, Seat

from .ledges import Ledge, Mesh

THICKEST_BED = 50.0  # a pad or mortar between a beam and its seat
THINNEST_NIB = 100.0
LONGEST_CORBEL = 1200.0
PANEL_BEYOND = 300.0  # a block this much wider than both beam and column may be a drop panel
FULL = 0.92  # of its rectangle, what a seat fills: the rest may be chamfers and holes for dowels
INSET = 2.0  # a depth is probed this far inside an edge

HasConcrete = Callable[[Point, float], bool]  # whether the joint has concrete at a point and a level

_PRECAST = re.compile(r"pre-?cast|pre-?fab|pr[eé]-?mold|fertigteil", re.IGNORECASE)


class BeamEnd(NamedTuple):
    """A beam seen from the column's face: u runs away from the column, and v to its left."""

    contact: Contact
    start: Point
    direction: Point
    near: float  # the u of the beam's end; negative if it reaches over the column
    mesh: Mesh | None

    def at(self, u: float, v: float = 0.0) -> Point:
        return moved(self.start, self.direction, u, v)


def beam_end(contact: Contact, sign: int, mesh: Mesh | None) -> BeamEnd | None:
    start, direction = contact.outward(sign)
    near, far = sorted(dot(minus(end, start), direction) for end in contact.beam.ends)
    return BeamEnd(contact, start, direction, near, mesh) if far >= contact.beam.depth else None


def within_reach(level: float, contact: Contact) -> bool:
    return contact.bottom - THICKEST_BED <= level <= contact.top - THINNEST_NIB


def seat_on(ledge: Ledge, end: BeamEnd, has_concrete: HasConcrete) -> Seat | None:
    """`has_concrete` tells whether the joint has concrete at a point and a level."""
    beam, half = end.contact.beam, end.contact.beam.width / 2
    if ledge.mesh is None and not _may_be_on_top(ledge, end, has_concrete):
        return None  # the quick way out, for the many monolithic columns that stop under their beams
    faces = [[local(corner, end.start, end.direction) for corner in face] for face in ledge.faces]
    under = _beyond(_beyond(_beyond(faces, (0, 1), -half + 1), (0, -1), -half + 1), (1, 0), end.near)
    if not under:
        return None
    back, edge = extent((corner for face in under for corner in face), (1, 0))
    projects = edge > TOUCHING
    if projects:
        back = max(back, 0.0)
        if edge > LONGEST_CORBEL or min(u for face in faces for u, _ in face) > TOUCHING:
            return None
    elif edge < -TOUCHING or (ledge.mesh and ledge.mesh.body.block and ledge.mesh.body.role != "column"):
        return None
    front = _beyond(faces, (1, 0), (max(back, 0.0) if projects else back) / 2 + edge / 2)
    sides = extent((corner for face in front for corner in face), (0, 1)) if front else (0.0, 0.0)
    width = overlap(sides, (-half, half))
    soffit = _soffit(end, (back + edge) / 2)
    bed = soffit - ledge.level
    if min(edge - back, width) <= CAST_TOGETHER or not -TOUCHING <= bed <= THICKEST_BED:
        return None
    dap = soffit - end.contact.bottom
    dap = round(dap, 1) if dap > TOUCHING + abs(edge) * abs(beam.tops[1] - beam.tops[0]) / beam.length else 0.0
    plain = sum(abs(area_moments(face)[0]) for face in _beyond(under, (1, 0), back)) >= FULL * (edge - back) * width
    if not projects or ledge.mesh is None:
        if bed <= CAST_TOGETHER and not _stands_free(end, has_concrete):
            return None
        share = 2 if end.near < back - beam.depth else 1  # a beam that goes on has a seat on each side
        return Seat(round((edge - back) / share, 1), round(width, 1), dap=dap, plain=plain)

    body = ledge.mesh.body
    if not body.concrete:
        return Seat(round(edge - back, 1), round(width, 1), dap=dap, steel=True)
    corbel, tapers = _corbel(ledge, ledge.mesh, end, faces, edge, sides) or (None, False)
    if corbel and max(bed, end.near) <= CAST_TOGETHER and body.block and _is_cast_in(corbel, sides, end):
        return None
    return Seat(round(edge - back, 1), round(width, 1), corbel, dap, plain=plain and tapers) if corbel else None


def _beyond(faces: Sequence[Sequence[Point]], direction: Point, least: float) -> list[list[Point]]:
    parts = (clipped(face, direction, least) for face in faces)
    return [part for part in parts if len(part) >= 3 and extent(part, direction)[1] > least + 0.5]


def _soffit(end: BeamEnd, u: float) -> float:
    """Probed off the axis, where a dowel's hole would be."""
    beam = end.contact.beam
    spans = [end.mesh.spans(end.at(u, side * beam.width * 0.31)) for side in (-1, 1)] if end.mesh else []
    plain = beam.top_at(dot(minus(end.at(u), beam.start), beam.direction)) - beam.depth
    return min((each[0][0] for each in spans if each), default=plain)


def _may_be_on_top(ledge: Ledge, end: BeamEnd, has_concrete: HasConcrete) -> bool:
    raised = end.mesh is not None or end.contact.bottom - ledge.level > CAST_TOGETHER
    return end.near < -CAST_TOGETHER and (raised or _stands_free(end, has_concrete))


def _stands_free(end: BeamEnd, has_concrete: HasConcrete) -> bool:
    """With no bed under it, only an open joint at its end, or its name, tells a seated beam from one cast there."""
    contact = end.contact
    if any(_PRECAST.search(f"{source.name} {source.type}") for source in (contact.beam.source, contact.column.source)):
        return True
    level, aside = contact.top - THINNEST_NIB / 2, contact.beam.width * 0.31

    def concrete(distance: float) -> bool:
        return any(has_concrete(end.at(end.near - distance, v), level) for v in (aside, -aside))

    return not concrete(CAST_TOGETHER) and any(map(concrete, (TOUCHING, 2 * TOUCHING, 4 * TOUCHING)))


def _corbel(
    ledge: Ledge, mesh: Mesh, end: BeamEnd, faces: list[list[Point]], edge: float, sides: tuple[float, float]
) -> tuple[CorbelShape, bool] | None:
    """And whether it is nowhere shallower than a straight taper from its root to its tip."""

    def depth(u: float) -> float:
        """The greater of two probes, since either may go down a hole."""
        spans = (
            span for share in (0.37, 0.83) for span in mesh.spans(end.at(u, sides[0] + share * (sides[1] - sides[0])))
        )
        return max((ledge.level - low for low, high in spans if low < ledge.level - 1 <= high + TOUCHING), default=0.0)

    root = max(min(u for face in faces for u, _ in face), 0.0)
    # Each depth is carried on to its edge from two probes just inside.
    at_face = 2 * depth(root + INSET) - depth(root + 2 * INSET)
    at_tip = max(2 * depth(edge - INSET) - depth(edge - 2 * INSET), 0.0)
    if at_face <= TOUCHING:
        return None
    column = _column_sides(end)
    width = overlap(sides, column)  # what overhangs the column's sides has no root
    if width <= TOUCHING:
        return None
    at_tip = min(at_tip, at_face)
    tapers = all(
        depth(root + share * (edge - root)) > at_face + share * (at_tip - at_face) - TOUCHING
        for share in (0.2, 0.5, 0.8)
    )
    own = (mesh.body.source, mesh.body.fc) if mesh.body.block else (None, None)
    return CorbelShape(round(width, 1), round(at_face, 1), round(at_tip, 1), round(edge, 1), *own), tapers


def _column_sides(end: BeamEnd) -> tuple[float, float]:
    return extent((local(corner, end.start, end.direction) for corner in end.contact.column.footprint), (0, 1))


def _is_cast_in(corbel: CorbelShape, sides: tuple[float, float], end: BeamEnd) -> bool:
    """A separate wedge or a wide panel, tight against the beam, is a haunch or a drop panel."""
    low, high = _column_sides(end)
    return corbel.edge_depth <= TOUCHING or sides[1] - sides[0] > max(high - low, end.contact.beam.width) + PANEL_BEYOND
