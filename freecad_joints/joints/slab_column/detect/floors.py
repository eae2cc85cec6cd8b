"""The floors that a column carries, and the plate that each makes round it."""

import math
import re
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from freecad_joints.detect.levels import FloorLevel
from freecad_joints.detect.slabs import SlabHit, SlabIndex
from freecad_joints.detect.stacks import Stack
from freecad_joints.detect.tolerances import CAST_TOGETHER, STACK_GAP, STEP_IN_TOPS, TOUCHING
from freecad_joints.geometry.index import Index
from freecad_joints.geometry.plan import cross, dot, heading, local, moved, off_square, overlap
from freecad_joints.mechanics.punching import OUTWARD, position_of, square_sides
from freecad_joints.model.joint_geometry import Capital, Face, FramingBeam, SlabGeometry
from freecad_joints.model.members import THINNEST, BeamMember, Building, ColumnMember, box_round
from freecad_joints.model.message import message
from freecad_joints.model.sections import Circle, Rectangle, Section
from freecad_joints.model.units import length

from .depths import DepthMap, SlabPiece, depth_map
from .outline import barely_met, edges_and_openings
from .thickness import thickness_of

WINDOW = 3500.0  # how far beyond the column's face the floor is looked at
LONGEST_SPAN = 13_000.0
ON_STOREY = 400.0
ONE_FLOOR = 700.0  # slabs, drops and finishes this close in level
_NO_FLOOR = re.compile(
    r"\b(?:landing|stair|descans|escaler|escada|patamar|podest|treppe|palier|footing|zapata|sapata|fundament|foundation"
    r"|cimenta|contrapiso|on grade|sobre terreno|bodenplatte|radier|pile ?cap|encepado)|treppenpodest|zwischenpodest"
)


@dataclass(eq=False)
class Floor(FloorLevel):
    """A level that a slab makes. Its bottom is where the column's shaft ends."""

    levels: tuple[float, float] = (0.0, 0.0)
    capital: ColumnMember | None = None  # where it is a solid of its own

    @property
    def top(self) -> float:
        return self.levels[1]

    @property
    def bottom(self) -> float:
        return self.capital.bottom if self.capital else self.levels[0]


class Surveyed(NamedTuple):
    slab_geometry: SlabGeometry
    angle: float  # of its axes
    slabs: list[str]  # the ids of the pieces that meet the column


def only_bands(column: Section, framing_beams: tuple[FramingBeam, ...]) -> bool:
    """Whether every beam is too wide to make a beam-column joint."""
    sides = square_sides(column)

    def widest(face: Face) -> float:
        across, along = sides[face.axis.other.position], sides[face.axis.position]
        return min(3 * across, across + 1.5 * along)

    return all(
        framing_beam.width > widest(framing_beam.face) + 1 and not framing_beam.seat for framing_beam in framing_beams
    )


class Floors:
    def __init__(self, building: Building, slabs: SlabIndex, beams: Index[BeamMember]) -> None:
        self._slabs, self._beams = slabs, beams
        self._storeys = [storey.elevation for storey in building.storeys]
        carried = [slab for slab in building.slabs if slab.floor]
        carried = [
            slab for slab in carried if not _NO_FLOOR.search(f"{slab.source.name} {slab.source.type}".casefold())
        ]
        self._pieces = {slab: SlabPiece.of_slab(slab) for slab in carried}
        self._near = Index((slab.box, piece) for slab, piece in self._pieces.items())
        self._columns = Index((column.box, column) for column in building.columns)

    def at(self, stack: Stack, level: float) -> Floor | None:
        """The floor about a level, unless it is a landing or a finish."""
        columns = stack.between(level - STACK_GAP, level + TOUCHING)
        hits = self._hits(min(columns, key=lambda column: column.section.area), level) if columns else []
        if (main := self._main(hits)) is None:
            return None
        between_storeys = self._storeys and all(abs(main.top - storey) > ON_STOREY for storey in self._storeys)
        if self._pieces[main.slab].small and between_storeys and stack.top > main.top + ONE_FLOOR:
            return None
        under = [hit for hit in hits if hit.top >= main.bottom - CAST_TOGETHER and self._pieces[hit.slab].small]
        bottom = min(hit.bottom for hit in (main, *under))
        return Floor(stack, [], levels=(bottom, main.top), capital=_capital_solid(stack, bottom))

    def slab_geometry(self, level: FloorLevel, column: ColumnMember, angle: float | None) -> Surveyed | None:
        """What is doubtful goes into the level."""
        hits = self._hits(column, level.top)
        hit = self._main(hits)
        margin = TOUCHING + column.finish
        reach = max(column.section.sizes) / 2 + WINDOW
        box = box_round([column.centre], level.top - ONE_FLOOR, level.top)
        pieces = list(self._near.near(box, 1.5 * reach))
        pieces += map(SlabPiece.of_beam, self._beams.near(box, 1.5 * reach))
        if hit:
            main, levels = self._pieces[hit.slab], (hit.bottom, hit.top)
        elif level.contacts:
            contact = level.contacts[0]
            main = next(
                (piece for piece in pieces if piece.source == contact.beam.source), SlabPiece.of_beam(contact.beam)
            )
            levels = contact.bottom, contact.top
            level.geometry_warnings.append(message("doubt.band_alone"))
        else:
            return None
        pieces += [main] * (main not in pieces)
        if angle is None:
            angle = _axes(column, [main], levels[1], reach)
        section = in_axes(column.section, column.angle - angle)
        half = section.sizes[0] / 2 + margin, section.sizes[1] / 2 + margin
        floor = depth_map(pieces, main, levels, column.centre, angle, half, reach)
        if (thickness := thickness_of(floor, levels[1] - levels[0])) is None:
            return None
        h = thickness.slab
        limits, openings = edges_and_openings(floor, h)
        edges = tuple((face, round(at - section.sizes[face.axis.position] / 2, 1) + 0.0) for face, at in limits.items())
        if not level.contacts and (gap := round(level.bottom - column.top)) > CAST_TOGETHER:
            level.geometry_warnings.append(message("doubt.slab_gap", member=column.source, gap=length(gap)))
        _judge(level, floor, h, thickness.uneven)
        if not level.contacts and barely_met(floor, limits):
            level.geometry_warnings.append(message("doubt.barely_met"))
        depth = thickness.drop.thickness if thickness.drop else h
        slab_geometry = SlabGeometry(
            main.source,
            h,
            position_of(section, depth, edges),
            edges,
            tuple(openings),
            thickness.drop,
            _capital(level, column, levels[1] - depth, angle),
            tuple(item for item in self.spans(level, column, angle).items() if item[0] not in limits),
            thickness.solid,
            measured_from=section,
        )
        touching = [each for each in hits if each.bottom < levels[1] - TOUCHING]
        return Surveyed(slab_geometry, angle, [each.slab.source.id for each in touching])

    def spans(self, level: FloorLevel, column: ColumnMember, angle: float) -> dict[Face, float]:
        """To the nearest column under the floor that is roughly in line."""
        spans: dict[Face, float] = {}
        below, x_axis = level.bottom - ONE_FLOOR, heading(angle)
        for other in self._columns.near(box_round([column.centre], below, below), LONGEST_SPAN):
            place = local(other.centre, column.centre, x_axis)
            for face, way in OUTWARD.items():
                if (along := dot(place, way)) > 1000 and abs(cross(way, place)) < 0.3 * along:
                    spans[face] = min(spans.get(face, math.inf), round(along, 1))
        return {face: spans[face] for face in Face if face in spans}

    def _hits(self, column: ColumnMember, level: float) -> list[SlabHit]:
        x, y = (size / 2 + column.finish + 2 * TOUCHING for size in column.section.sizes)
        places = [(i * x, j * y) for i in (-1, 0, 1) for j in (-1, 0, 1) if i or j]
        points = [moved(column.centre, heading(column.angle), *place) for place in places]
        return [
            hit
            for hit in self._slabs.at(points, level - ONE_FLOOR / 2, level + ONE_FLOOR / 2)
            if hit.slab in self._pieces
        ]

    def _main(self, hits: list[SlabHit]) -> SlabHit | None:
        """The slab itself, and neither its drop nor its finish."""
        return max(
            (hit for hit in hits if hit.thickness >= THINNEST),
            key=lambda hit: (not self._pieces[hit.slab].small, hit.thickness, -round(hit.bottom), hit.slab.source.id),
            default=None,
        )


def in_axes(section: Section, degrees: float) -> Section:
    """A section that is turned by about a whole number of right angles."""
    swapped = isinstance(section, Rectangle) and round((degrees - off_square(degrees)) / 90) % 2
    return Rectangle(*section.sizes[::-1]) if swapped else section


def _axes(column: ColumnMember, pieces: list[SlabPiece], top: float, reach: float) -> float:
    """A rectangular column's own; a round one takes those of the nearest long edge."""
    if not isinstance(column.section, Circle):
        return column.angle
    lines = np.concatenate([piece.lines(column.centre, reach, top) for piece in pieces])
    runs = lines[:, 1] - lines[:, 0]
    long = np.hypot(runs[:, 0], runs[:, 1]) > 2 * column.section.diameter
    if not long.any():
        return column.angle
    starts, runs = lines[long, 0], runs[long]
    shares = np.clip(-(starts * runs).sum(axis=1) / (runs * runs).sum(axis=1), 0, 1)
    x, y = runs[np.linalg.norm(starts + shares[:, None] * runs, axis=1).argmin()].tolist()
    return round(off_square(math.degrees(math.atan2(y, x))), 4) + 0.0


def _judge(level: FloorLevel, floor: DepthMap, thickness: float, uneven: bool) -> None:
    tops = floor.top[(floor.depth > 0) & ~floor.column & (floor.distance < 2 * thickness)]
    if (step := round(float(np.ptp(tops)))) > STEP_IN_TOPS:
        level.geometry_warnings.append(message("doubt.stepped_slab", step=length(step)))
    if (floor.hollow & ~floor.column & (floor.distance < 2 * thickness)).any():
        level.geometry_warnings.append(message("doubt.hollow_slab"))
    if uneven:
        level.geometry_warnings.append(message("doubt.uneven_slab", thickness=length(thickness)))
    if thickness < THINNEST:
        level.unsupported.append(message("shape.thin_slab", thickness=length(thickness)))


def _capital_solid(stack: Stack, soffit: float) -> ColumnMember | None:
    for head in stack.columns:
        if head.top >= soffit - TOUCHING and TOUCHING < soffit - head.bottom < STACK_GAP:
            shafts = [
                each
                for each in stack.columns
                if overlap((each.bottom, each.top), (head.bottom - 200, head.bottom)) > TOUCHING
            ]
            if any(head.section.area > 1.05 * shaft.section.area for shaft in shafts):
                return head
    return None


def _capital(level: FloorLevel, column: ColumnMember, soffit: float, angle: float) -> Capital | None:
    """One that is off the column's centre, or turned on it, is left out, which is on the safe side."""
    heads = [(in_axes(section, column.angle - angle), bottom, top) for section, bottom, top in column.heads]
    if isinstance(level, Floor) and (own := level.capital):
        square = isinstance(own.section, Circle) or abs(off_square(own.angle - angle)) < 1
        if square and math.dist(own.centre, column.centre) <= TOUCHING:
            heads.append((in_axes(own.section, own.angle - angle), own.bottom, own.top))
    for section, bottom, top in heads:
        if bottom < soffit - TOUCHING and top >= soffit - TOUCHING:
            return Capital(section, round(soffit - bottom, 1))
    return None
