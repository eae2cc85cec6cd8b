"""The beams of one joint, face by face, in the column's own axes."""

import math
from bisect import bisect_left
from dataclasses import dataclass

from ..geometry.index import Index
from ..geometry.plan import Point, bearing, dot, heading, local, minus, moved, off_square, tenths
from ..model.joint_geometry import Face, FramingBeam, SlabSide
from ..model.members import BeamMember, ColumnMember
from ..model.message import message
from ..model.sections import Circle
from ..model.units import ANGLE, Quantity, length
from .beams import in_line, parallel
from .contacts import Contact, outward
from .levels import FloorLevel
from .slabs import SlabHit, SlabIndex
from .tolerances import BESIDE, CAST_TOGETHER, MOST_SKEW, NEAR_MISS, SQUARE, STEP_IN_TOPS, TOUCHING
from .webs import Webs

_FACES = tuple(Face)
LEDGES = range(150, 2550, 50)  # the widths to which a slab's overhang is measured


@dataclass(frozen=True)
class Surroundings:
    beams: Index[BeamMember]
    webs: Webs
    slabs: SlabIndex
    supports: dict[int, list[Contact]]  # by the id() of a beam


@dataclass(frozen=True)
class BeamRun:
    """A beam going away from the column."""

    contact: Contact
    start: Point  # at the column's face
    direction: Point
    own_reach: float  # of this piece
    reach: float  # of the run of pieces, to the next column or to its end
    span: float | None  # to the next column's centre, if there is one


def find_framing_beams(
    level: FloorLevel, column: ColumnMember, around: Surroundings
) -> tuple[float, tuple[FramingBeam, ...]]:
    """The angle of the joint's x axis, and its arms."""
    rays = [
        ray for contact in level.contacts for sign in (1, -1) if (ray := _ray(level, contact, sign, column, around))
    ]
    angle = _frame_angle(column, rays)
    by_face: dict[Face, list[BeamRun]] = {}
    for ray in rays:
        quarter = round((bearing(ray.direction) - angle) / 90) % 4
        by_face.setdefault(_FACES[quarter], []).append(ray)
    chosen = {face: _one_of(by_face[face], face, level) for face in _FACES if face in by_face}
    tops = [ray.contact.top for ray in chosen.values()]
    if tops and max(tops) - min(tops) > STEP_IN_TOPS:
        level.geometry_warnings.append(message("doubt.stepped_tops", step=length(round(max(tops) - min(tops)))))
    return angle, tuple(_framing_beam(ray, face, angle, column, level, around) for face, ray in chosen.items())


def _ray(level: FloorLevel, contact: Contact, sign: int, column: ColumnMember, around: Surroundings) -> BeamRun | None:
    if (contact.beam.length - contact.faces[1] if sign > 0 else contact.faces[0]) < 0:
        return None
    start, direction = outward(contact, sign)

    def far_end(beam: BeamMember) -> float:
        from_start = (beam.start[0] - start[0]) * direction[0] + (beam.start[1] - start[1]) * direction[1]
        run = beam.length * dot(beam.direction, direction)
        return from_start + run if run > 0 else from_start

    beam = contact.beam
    own_reach = reach = far_end(beam)
    if own_reach <= TOUCHING:
        return None
    while True:
        spans = [
            span
            for other in around.supports.get(id(beam), ())
            if id(other.column) not in level.stack.ids
            and (span := dot(minus(other.column.centre, column.centre), direction)) > 0
        ]
        if spans:
            return BeamRun(contact, start, direction, own_reach, min(reach, *spans), tenths(min(spans)))
        beam = max(in_line(beam, around.beams), key=far_end, default=beam)
        if far_end(beam) <= reach + 1:
            # An overhang shorter than the beam is deep neither loads the joint nor confines it.
            return (
                BeamRun(contact, start, direction, own_reach, reach, None) if reach >= contact.beam.depth - 1 else None
            )
        reach = far_end(beam)


def _frame_angle(column: ColumnMember, rays: list[BeamRun]) -> float:
    """The column's own axes, unless more of the beams agree on others."""
    bearings = [off_square(bearing(ray.direction)) for ray in sorted(rays, key=lambda ray: -ray.contact.beam.depth)]
    if bearings.count(column.angle) == len(bearings):
        return column.angle
    candidates = bearings if isinstance(column.section, Circle) and bearings else [column.angle, *bearings]
    return max(
        dict.fromkeys(candidates), key=lambda angle: sum(abs(off_square(other - angle)) <= SQUARE for other in bearings)
    )


def _one_of(rays: list[BeamRun], face: Face, level: FloorLevel) -> BeamRun:
    if len(rays) == 1:
        return rays[0]
    chosen = max(rays, key=lambda ray: (round(ray.own_reach), ray.contact.beam.depth, ray.contact.beam.source.id))
    kept = chosen.contact.beam
    for ray in rays:
        beam = ray.contact.beam
        if ray is chosen:
            continue
        names = {"member": beam.source, "kept": kept.source}
        apart = abs(local(ray.start, chosen.start, chosen.direction)[1])
        if not parallel(ray.direction, chosen.direction) or apart >= (beam.width + kept.width) / 2 - TOUCHING:
            level.unsupported.append(message("shape.two_beams", face=face, **names))
        elif ray.own_reach < beam.depth:  # the end of the opposite beam, or a short piece
            continue
        elif (
            max(
                apart,
                abs(beam.width - kept.width),
                abs(beam.depth - kept.depth),
                abs(ray.contact.top - chosen.contact.top),
            )
            <= 3
        ):
            level.repairs.append(message("warning.duplicate", **names))
        else:
            level.geometry_warnings.append(message("doubt.overlapping", **names))
    return chosen


def _framing_beam(
    ray: BeamRun, face: Face, angle: float, column: ColumnMember, level: FloorLevel, around: Surroundings
) -> FramingBeam:
    beam = ray.contact.beam
    level.geometry_warnings += [beam.doubt] if beam.doubt else []
    level.unsupported += [beam.unsupported] if beam.unsupported else []
    skew = abs(off_square(bearing(ray.direction) - angle))
    for kind, degrees in (("skew", skew), ("sloped", beam.slope)):
        if degrees > SQUARE:
            values = {"member": beam.source, "angle": Quantity(round(degrees), ANGLE)}
            if degrees > MOST_SKEW:
                level.beyond_scope.append(message(f"shape.{kind}", **values))
            else:
                level.geometry_warnings.append(message(f"doubt.{kind}", **values))
    if _seated(ray, column, around):
        level.unsupported.append(message("shape.seated", member=beam.source))
    slabs = _slab_sides(ray, level, around)
    if beam.notched and not slabs:
        level.geometry_warnings.append(message("shape.notched_beam", member=beam.source))
    offset = local(ray.start, column.centre, heading(angle))[face.axis.other.position]
    if skew > MOST_SKEW:  # it leaves by a corner, though aimed at the centre
        offset = local(ray.start, column.centre, ray.direction)[1] * (1 if face in (Face.EAST, Face.SOUTH) else -1)
    # A cantilever has no span in the codes' sense; twice its length errs toward more slab steel.
    span = ray.span or round(2 * (ray.reach + dot(minus(ray.start, column.centre), ray.direction)), 1)
    return FramingBeam(beam.source, face, beam.width, beam.depth, tenths(offset), span, slabs=slabs)


def _seated(ray: BeamRun, column: ColumnMember, around: Surroundings) -> bool:
    """Clear of the column, and lying on its top or on a corbel."""
    contact = ray.contact
    if contact.height_gap > CAST_TOGETHER and contact.bottom > contact.column.top:
        return True
    if contact.gap <= CAST_TOGETHER:
        return False
    under = around.slabs.at(
        [moved(ray.start, ray.direction, contact.gap + 50)], contact.bottom - TOUCHING, contact.bottom
    )
    return any(abs(contact.bottom - top) <= TOUCHING for top in (*column.ledges, *(hit.top for hit in under)))


def _slab_sides(ray: BeamRun, level: FloorLevel, around: Surroundings) -> tuple[SlabSide, ...]:
    """To the beam's left, and to its right."""
    contact = ray.contact
    half, low, high = contact.beam.width / 2, contact.bottom + TOUCHING, contact.top + TOUCHING
    (x, y), (u, v) = ray.start, ray.direction
    stations = [(x + share * ray.reach * u, y + share * ray.reach * v) for share in (0.083, 0.223, 0.453)]

    def slabs_at(left: float) -> list[SlabHit]:
        return around.slabs.at([(x - left * v, y + left * u) for x, y in stations], low, high, alike_once=True)

    def ledge(left: int) -> float:
        beyond = bisect_left(LEDGES, True, key=lambda width: not slabs_at(left * (half + width + CAST_TOGETHER)))
        return LEDGES[beyond] if beyond < len(LEDGES) else math.inf

    found = slabs_at(half + BESIDE), slabs_at(-half - BESIDE)
    if not any(found):
        beside = [(x - left * v, y + left * u) for x, y in stations for left in (half + BESIDE, -half - BESIDE)]
        for hit in around.slabs.at(beside, high, contact.top + NEAR_MISS)[:1]:
            clear = length(round(hit.bottom - contact.top))
            level.geometry_warnings.append(message("doubt.slab_above", slab=hit.slab.source, gap=clear))
        return ()
    here, sides = moved(ray.start, ray.direction, ray.reach / 4), []
    gaps = around.webs.gaps(contact.beam, here, ray.direction, contact.bottom, contact.top)
    for left, hits, gap in zip((1, -1), found, gaps, strict=True):
        # Past the twin beam of a movement joint, the slab is another building's.
        if not hits or gap < BESIDE:
            continue
        hit = hits[0]
        if len(hits) > 1:  # one that only lies on top may be a finish
            hit = max(hits, key=lambda hit: (hit.bottom < contact.top - TOUCHING, hit.thickness, hit.slab.source.id))
        if hit.top < (contact.top + contact.bottom) / 2 + TOUCHING:
            level.geometry_warnings.append(message("doubt.upstand", member=contact.beam.source))
        # All of an overhang is this beam's, as half the way to the next web would be.
        sides.append(SlabSide(hit.slab.source, hit.thickness, gap if gap < math.inf else 2.0 * ledge(left)))
    return tuple(sides)
