"""The beams' bars and stirrups, and the vertical stirrups of a roof joint."""

import math
from collections.abc import Iterator
from functools import lru_cache

from freecad_joints.drafting import bends
from freecad_joints.geometry.plan import Point
from freecad_joints.model.joint_geometry import Face
from freecad_joints.model.joint_members import Anchorage, BarPosition, Beam
from freecad_joints.model.message import message
from freecad_joints.model.sections import Axis

from ..bar_layout import Layout, PlacedRow
from ..bar_layout.columns import half_extent
from ..model import BeamColumnJoint
from .sets import Bar, BarSet, Path, Use, on_axis
from .zones import FIRST_STIRRUP, beam_zone

_BEYOND = 50.0  # of a bar, past the last stirrup


def beam_bars(joint: BeamColumnJoint, layout: Layout) -> Iterator[BarSet]:
    for row in sorted(layout.rows, key=lambda row: list(Face).index(row.nominal_row.layer.face)):
        layer = row.nominal_row.layer
        beam = next(beam for beam in joint.beams if beam.shape.face is layer.face)
        start = row.sign * _end(joint, layout, layer.face, layer.cover)
        alike: dict[tuple[float, bool], list[tuple[Path, Bar | None]]] = {}
        for lane, slot, reach in zip(row.lanes, row.nominal_row.slots, row.reaches, strict=True):
            end = _end(joint, layout, layer.face.opposite, layer.cover) if reach is None else reach
            bar = _bar(row, slot.size, lane, start, end, None if reach is None else row.ending)
            alike.setdefault((slot.size, reach is None), []).append(bar)
        for (size, passes), bars in sorted(alike.items(), reverse=True):
            ending = None if passes else row.ending
            faces = message("mark.through" if passes else "mark.beam", face=layer.face, other=layer.face.opposite)
            words = message(f"mark.{layer.level}_bars", where=faces)
            yield BarSet(
                Use.TOP_BAR if layer.level is BarPosition.TOP else Use.BOTTOM_BAR,
                message(f"mark.{ending}", bars=words) if ending else words,
                bool(beam.bars(layer.level).assumed),
                size,
                tuple(path for path, _ in bars),
                _shape(size, ending, row.turn),
                (bends.hook_length(size) + size / 2,) if ending is Anchorage.HOOK else (),
                partial=True,
                face=layer.face,
                heads=tuple(head for _, head in bars if head),
            )


def _end(joint: BeamColumnJoint, layout: Layout, face: Face, cover: float) -> float:
    """How far from the column's centre the bars go, out of a face."""
    framing_beam = next(framing_beam for framing_beam in joint.geometry.framing_beams if framing_beam.face is face)
    half = half_extent(layout.steel.lower, face.axis.position)
    return half + (
        beam_zone(framing_beam) + FIRST_STIRRUP + _BEYOND if framing_beam.stub is None else framing_beam.stub - cover
    )


def _bar(
    row: PlacedRow, size: float, lane: float, start: float, reach: float, ending: Anchorage | None
) -> tuple[Path, Bar | None]:
    run = bends.hook((reach - size / 2, 0.0), size) if ending is Anchorage.HOOK else [(reach, 0.0)]
    points = [on_axis(row.along, -row.sign * u, lane, row.z + row.turn * v) for u, v in run]
    head = size * bends.HEAD, (on_axis(row.along, row.sign * (size - reach), lane, row.z), points[-1])
    return (on_axis(row.along, start, lane, row.z), *points), head if ending is Anchorage.HEAD else None


def _shape(size: float, ending: Anchorage | None, turn: int) -> tuple[Point, ...]:
    if ending is Anchorage.HOOK:
        return (-60 * size, 0.0), *((u, turn * v) for u, v in bends.hook((0.0, 0.0), size))
    head = ((0.0, 1.0), (0.0, -1.0)) if ending is Anchorage.HEAD else ()
    return (-14.0, 0.0), (0.0, 0.0), *head


def stirrups(joint: BeamColumnJoint, layout: Layout) -> Iterator[BarSet]:
    for beam in joint.beams:
        framing_beam, ties = beam.shape, beam.stirrups.value
        first = half_extent(layout.steel.lower, framing_beam.face.axis.position) + FIRST_STIRRUP
        count = math.ceil((beam_zone(framing_beam) - FIRST_STIRRUP) / ties.spacing - 1e-6) + 1
        pitch = min(ties.spacing, (beam_zone(framing_beam) + _BEYOND - ties.diameter) / max(count - 1, 1))
        places = [framing_beam.face.sign * (first + pitch * number) for number in range(count)]
        legs = beam.stirrup_legs.value if beam.stirrup_legs else 2
        assumed = bool(beam.stirrups.assumed)
        yield from _round_beam(Use.STIRRUP, beam, layout, ties.diameter, ties.spacing, legs, places, assumed)


def vertical_hoops(joint: BeamColumnJoint, layout: Layout, axes: set[Axis | None]) -> Iterator[BarSet]:
    """In those directions in which the checks ask for them, across the core."""
    given = joint.vertical_hoops
    if (ties := given.ties.value) is None:
        return
    for axis in Axis:
        ending = [row for row in layout.rows if row.along == axis.position and row.turn < 0 and row.ending]
        if axis in axes and ending:
            beam = next(beam for beam in joint.beams if beam.shape.face is ending[0].nominal_row.layer.face)
            lower = layout.steel.lower.layout
            room = layout.steel.sizes[axis.position] - 2 * (lower.cover + lower.hoop_diameter + FIRST_STIRRUP)
            gaps = max(1, math.ceil(room / ties.spacing - 1e-6))
            places = [max(room, ties.diameter) * (number / gaps - 0.5) for number in range(gaps + 1)]
            assumed, legs = bool(given.ties.assumed or given.legs.assumed), given.legs.value
            yield from _round_beam(Use.VERTICAL_HOOP, beam, layout, ties.diameter, ties.spacing, legs, places, assumed)


def _round_beam(
    use: Use, beam: Beam, layout: Layout, size: float, spacing: float, legs: int, places: list[float], assumed: bool
) -> Iterator[BarSet]:
    """A closed stirrup, and a crosstie on one of the top bars for each leg beyond two."""
    framing_beam, cover, along = beam.shape, beam.cover.value, beam.shape.face.axis.position
    (left, right), middle = framing_beam.sides, -framing_beam.depth / 2
    width, height = right - left - 2 * cover, framing_beam.depth - 2 * cover
    radius = min(bends.tie_radius(size, 0.0), (min(width, height) - size) / 2)
    repeats = tuple(on_axis(along, place, 0.0, 0.0) for place in places)

    def made(key: str, paths: list[Path], shape: tuple[Point, ...], sides: tuple[float, ...]) -> BarSet:
        words = message(f"mark.{use}{key}")
        return BarSet(use, words, assumed, size, tuple(paths), shape, sides, repeats, spacing, face=framing_beam.face)

    hoop = closed_shape(width, height, radius, size)
    yield made(
        "", [tuple([on_axis(along, 0.0, framing_beam.offset + u, middle + v) for u, v in hoop])], hoop, (width, height)
    )
    if legs > 2:
        layer = next(
            each for each in layout.steel.layers if each.face is framing_beam.face and each.level is BarPosition.TOP
        )
        held = sorted((lane, bar) for row, lane, bar in layout.bars_of(layer) if row.nominal_row.number == 0)
        lanes = [left + (right - left) * leg / (legs - 1) for leg in range(1, legs - 1)]
        if len(held) >= legs:
            picked = [held[round(leg * (len(held) - 1) / (legs - 1))] for leg in range(1, legs - 1)]
            lanes = [lane + (bar + size) / 2 for lane, bar in picked]
        tie = bends.crosstie((height - size) / 2 - radius, -radius, radius, size)
        beside = math.copysign(size, -framing_beam.face.sign)
        paths = [tuple(on_axis(along, beside, lane + v, middle + u) for u, v in tie) for lane in lanes]
        yield made("_leg", paths, tie, (height,))


@lru_cache(maxsize=256)
def closed_shape(width: float, height: float, radius: float, size: float) -> tuple[Point, ...]:
    """A closed tie of these outside dimensions, about its middle."""
    x, y = (width - size) / 2 - radius, (height - size) / 2 - radius
    return tuple(bends.closed_hoop((-x, -y), (x, y), radius, size))
