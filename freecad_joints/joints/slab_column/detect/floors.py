"""Finds the floors that a column carries, and measures the slab that each makes round it."""

import math
import re
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from freecad_joints.detect.levels import FloorLevel
from freecad_joints.detect.slabs import SlabHit
from freecad_joints.detect.stacks import Stack
from freecad_joints.detect.surroundings import Surroundings
from freecad_joints.detect.tolerances import CAST_TOGETHER, STACK_GAP, STEP_IN_TOPS, TOUCHING
from freecad_joints.geometry.index import Index
from freecad_joints.geometry.plan import cross, dot, heading, local, moved, off_square, overlap, tenths
from freecad_joints.mechanics.punching import OUTWARD, position_of
from freecad_joints.model.joint_geometry import Capital, Face, SlabGeometry, in_joint_axes
from freecad_joints.model.members import THINNEST, ColumnMember, Head, SlabMember, box_round
from freecad_joints.model.message import message
from freecad_joints.model.sections import Circle
from freecad_joints.model.units import length

from .depths import DepthMap, SlabPiece, depth_map
from .outline import barely_met, edges_and_openings
from .thickness import Thickness, thickness_of

WINDOW = 3500.0  # how far beyond the column's face the floor is looked at
SHORTEST_SPAN, LONGEST_SPAN = 1000.0, 13_000.0
IN_LINE = 0.3  # of the span, how far aside the next column may stand
ON_STOREY = 400.0  # a small slab further from every storey is a landing
SHAFT_WITHIN = 200.0  # how far under a capital its shaft is looked for
WIDER_HEAD = 1.05  # times the area of the shaft, the least that makes a capital
ONE_FLOOR = 700.0  # slabs, drops and finishes this close in level
_NO_FLOOR = re.compile(
    r"\b(?:landing|stair|descans|escaler|escada|patamar|podest|treppe|palier|footing|zapata|sapata|fundament|foundation"
    r"|cimenta|contrapiso|on grade|sobre terreno|bodenplatte|radier|pile ?cap|encepado)|treppenpodest|zwischenpodest"
)


@dataclass(eq=False, kw_only=True)
class SlabLevel(FloorLevel):
    """A level that a slab makes. Its bottom is where the column's shaft ends."""

    soffit: float  # of the slab, or of its drop
    capital: ColumnMember | None  # where it is a solid of its own


class MeasuredSlab(NamedTuple):
    """The slab round one column, with the axes in which it was measured."""

    geometry: SlabGeometry
    angle: float
    slab_ids: list[str]  # of the pieces that meet the column


class Floors:
    """The slabs of a building that its columns carry: not its landings, footings or slabs on the ground."""

    def __init__(self, around: Surroundings) -> None:
        building = around.building
        self._slabs, self._beams = around.slabs, around.beams
        self._storeys = [storey.elevation for storey in building.storeys]
        carried = filter(_is_floor, building.slabs)
        self._pieces = {slab: SlabPiece.of_slab(slab) for slab in carried}
        self._near = Index((slab.box, piece) for slab, piece in self._pieces.items())
        self._columns = Index((column.box, column) for column in building.columns)

    def level_at(self, stack: Stack, level: float) -> SlabLevel | None:
        """The floor that meets a stack at about a level, unless it is a landing or a finish."""
        columns = stack.between(level - STACK_GAP, level + TOUCHING)
        if not columns:
            return None
        hits = self._hits(min(columns, key=lambda column: column.section.area), level)
        main = self._main(hits)
        if main is None:
            return None
        between_storeys = self._storeys and all(abs(main.top - storey) > ON_STOREY for storey in self._storeys)
        if self._pieces[main.slab].small and between_storeys and stack.top > main.top + ONE_FLOOR:
            return None
        under = [hit for hit in hits if hit.top >= main.bottom - CAST_TOGETHER and self._pieces[hit.slab].small]
        soffit = min(hit.bottom for hit in (main, *under))
        capital = _capital_solid(stack, soffit)
        bottom = capital.bottom if capital else soffit
        return SlabLevel(stack=stack, bottom=bottom, top=main.top, soffit=soffit, capital=capital)

    def measure(self, level: FloorLevel, column: ColumnMember, angle: float | None) -> MeasuredSlab | None:
        """Measure the slab round a column, in axes at `angle` if that is given. Warnings go into the level."""
        hits = self._hits(column, level.top)
        hit = self._main(hits)
        reach = max(column.section.sizes) / 2 + WINDOW
        pieces = self._pieces_near(column, level.top, reach)
        if hit:
            main, bottom, top = self._pieces[hit.slab], hit.bottom, hit.top
        elif level.contacts:
            band = level.contacts[0]
            main = next((piece for piece in pieces if piece.source == band.beam.source), SlabPiece.of_beam(band.beam))
            bottom, top = band.bottom, band.top
            level.geometry_warnings.append(message("doubt.band_alone"))
        else:
            return None
        if main not in pieces:
            pieces.append(main)
        if angle is None:
            angle = _axes(column, main, top, reach)

        section = in_joint_axes(column.section, column.angle - angle)
        margin = TOUCHING + column.finish
        half = section.sizes[0] / 2 + margin, section.sizes[1] / 2 + margin
        floor = depth_map(pieces, main, levels=(bottom, top), centre=column.centre, angle=angle, half=half, reach=reach)
        thickness = thickness_of(floor, top - bottom)
        if thickness is None:
            return None
        from_centre, openings = edges_and_openings(floor, thickness.slab)
        _note_slab(level, column, floor, thickness, from_centre)

        edges = tuple((face, tenths(at - section.sizes[face.axis.position] / 2)) for face, at in from_centre.items())
        spans = self.spans(level, column, angle)
        depth = thickness.drop.thickness if thickness.drop else thickness.slab
        geometry = SlabGeometry(
            source=main.source,
            thickness=thickness.slab,
            position=position_of(section, depth, edges),
            edges=edges,
            openings=tuple(openings),
            drop=thickness.drop,
            capital=_capital(level, column, top - depth, angle),
            spans=tuple((face, span) for face, span in spans.items() if face not in from_centre),
            solid=thickness.solid,
            measured_from=section,
        )
        return MeasuredSlab(geometry, angle, [each.slab.source.id for each in hits if each.bottom < top - TOUCHING])

    def spans(self, level: FloorLevel, column: ColumnMember, angle: float) -> dict[Face, float]:
        """The distance from each face to the nearest column under the floor that is roughly in line."""
        spans: dict[Face, float] = {}
        below, x_axis = level.bottom - ONE_FLOOR, heading(angle)
        for other in self._columns.near(box_round([column.centre], below, below), LONGEST_SPAN):
            place = local(other.centre, column.centre, x_axis)
            for face, outward in OUTWARD.items():
                along = dot(place, outward)
                if along > SHORTEST_SPAN and abs(cross(outward, place)) < IN_LINE * along:
                    spans[face] = min(spans.get(face, math.inf), round(along, 1))
        return {face: spans[face] for face in Face if face in spans}

    def _pieces_near(self, column: ColumnMember, top: float, reach: float) -> list[SlabPiece]:
        box = box_round([column.centre], top - ONE_FLOOR, top)
        to_corner = 1.5 * reach  # of the window, however it is turned
        return [*self._near.near(box, to_corner), *map(SlabPiece.of_beam, self._beams.near(box, to_corner))]

    def _hits(self, column: ColumnMember, level: float) -> list[SlabHit]:
        """The floors at about a level, at eight points just outside a column."""
        x, y = (size / 2 + column.finish + 2 * TOUCHING for size in column.section.sizes)
        places = [(i * x, j * y) for i in (-1, 0, 1) for j in (-1, 0, 1) if i or j]
        points = [moved(column.centre, heading(column.angle), *place) for place in places]
        hits = self._slabs.at(points, level - ONE_FLOOR / 2, level + ONE_FLOOR / 2)
        return [hit for hit in hits if hit.slab in self._pieces]

    def _main(self, hits: list[SlabHit]) -> SlabHit | None:
        """The slab itself, and neither its drop nor its finish."""
        return max(
            (hit for hit in hits if hit.thickness >= THINNEST),
            key=lambda hit: (not self._pieces[hit.slab].small, hit.thickness, -round(hit.bottom), hit.slab.source.id),
            default=None,
        )


def _is_floor(slab: SlabMember) -> bool:
    return slab.floor and not _NO_FLOOR.search(f"{slab.source.name} {slab.source.type}".casefold())


def _axes(column: ColumnMember, slab: SlabPiece, top: float, reach: float) -> float:
    """The angle of a joint's axes: a rectangular column's own, and for a round one that of the nearest long edge."""
    if not isinstance(column.section, Circle):
        return column.angle
    lines = slab.lines(column.centre, reach, top)
    runs = lines[:, 1] - lines[:, 0]
    long = np.hypot(runs[:, 0], runs[:, 1]) > 2 * column.section.diameter
    if not long.any():
        return column.angle
    starts, runs = lines[long, 0], runs[long]
    shares = np.clip(-(starts * runs).sum(axis=1) / (runs * runs).sum(axis=1), 0, 1)
    x, y = runs[np.linalg.norm(starts + shares[:, None] * runs, axis=1).argmin()].tolist()
    return round(off_square(math.degrees(math.atan2(y, x))), 4) + 0.0


def _note_slab(
    level: FloorLevel, column: ColumnMember, floor: DepthMap, thickness: Thickness, edges: dict[Face, float]
) -> None:
    """Put into the level what is doubtful or unsupported in the slab round a column."""
    warnings = level.geometry_warnings
    gap = round(level.bottom - column.top)
    if not level.contacts and gap > CAST_TOGETHER:
        warnings.append(message("doubt.slab_gap", member=column.source, gap=length(gap)))
    near = ~floor.column & (floor.distance < 2 * thickness.slab)
    step = round(float(np.ptp(floor.top[near & (floor.depth > 0)])))
    if step > STEP_IN_TOPS:
        warnings.append(message("doubt.stepped_slab", step=length(step)))
    if (floor.hollow & near).any():
        warnings.append(message("doubt.hollow_slab"))
    if thickness.uneven:
        warnings.append(message("doubt.uneven_slab", thickness=length(thickness.slab)))
    if not level.contacts and barely_met(floor, edges):
        warnings.append(message("doubt.barely_met"))
    if thickness.slab < THINNEST:
        level.unsupported.append(message("shape.thin_slab", thickness=length(thickness.slab)))


def _capital_solid(stack: Stack, soffit: float) -> ColumnMember | None:
    """The short column under a soffit that is wider than the shaft below it, if there is one."""
    for head in stack.columns:
        if head.top >= soffit - TOUCHING and TOUCHING < soffit - head.bottom < STACK_GAP:
            under = head.bottom - SHAFT_WITHIN, head.bottom
            shafts = [each for each in stack.columns if overlap((each.bottom, each.top), under) > TOUCHING]
            if any(head.section.area > WIDER_HEAD * shaft.section.area for shaft in shafts):
                return head
    return None


def _capital(level: FloorLevel, column: ColumnMember, soffit: float, angle: float) -> Capital | None:
    """The capital under a soffit. One that is off centre or turned is left out, which is on the safe side."""
    heads = [head._replace(section=in_joint_axes(head.section, column.angle - angle)) for head in column.heads]
    if isinstance(level, SlabLevel) and level.capital:
        solid = level.capital
        square = isinstance(solid.section, Circle) or abs(off_square(solid.angle - angle)) < 1
        if square and math.dist(solid.centre, column.centre) <= TOUCHING:
            heads.append(Head(in_joint_axes(solid.section, solid.angle - angle), solid.bottom, solid.top))
    for section, bottom, top in heads:
        if bottom < soffit - TOUCHING and top >= soffit - TOUCHING:
            return Capital(section, round(soffit - bottom, 1))
    return None
