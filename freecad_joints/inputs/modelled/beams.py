"""A beam's bars, their ends and its stirrups, from the bars that cross the column's face."""

import math
from collections.abc import Sequence

import numpy as np

from ...geometry.plan import extent, heading
from ...model.bars import Bars, Ties, bar_area
from ...model.joint_geometry import Face, FramingBeam, JointGeometry
from ...model.joint_members import Anchorage, BarPosition
from ...model.message import message
from ...project.keys import Values
from .lines import BarLine, Crossing, Unclear, crossings, groups, turned, widest_gap

OFF_THE_FACE = 30.0  # where the beam is cut
ROW_WITHIN = 20.0
BETWEEN_ROWS = 50.0  # clear, at most
HOOK_REACH = 14.0  # diameters: a standard 90° hook turns 15.5 from its bar, and modellers round


def beam_steel(geometry: JointGeometry, framing_beam: FramingBeam, lines: list[BarLine], unclear: Unclear) -> Values:
    angle = 90 * list(Face).index(framing_beam.face)
    lines = turned(lines, angle)  # x now runs out along the beam
    face = extent(geometry.column.section.outline(), heading(angle - geometry.column.rotation))[1]
    middle = framing_beam.offset * (1 if framing_beam.face in (Face.EAST, Face.SOUTH) else -1)

    def in_beam(point: Sequence[float]) -> bool:
        return abs(point[1] - middle) <= framing_beam.width / 2 and -framing_beam.depth <= point[2] <= 0

    cut = [each for each in crossings(lines, 0, face + OFF_THE_FACE) if in_beam(each.point)]
    # Under a roof, the tail of a column bar's hook may reach a little way into the beam.
    cut = [each for each in cut if each.line.low[2] > -geometry.depth or each.line.high[0] > face + framing_beam.depth]
    stirrups = [line for line in lines if line.flat(0) and in_beam(line.low) and in_beam(line.high)]
    values = _stirrups([line for line in stirrups if line.low[0] > face], framing_beam, face)
    opposite = any(other.face is framing_beam.face.opposite for other in geometry.framing_beams)
    for level in BarPosition:
        # From the face that these bars are near; those of the middle third are skin bars.
        depths = {
            each: -each.point[2] if level is BarPosition.TOP else framing_beam.depth + each.point[2] for each in cut
        }
        layer = {each: depth for each, depth in depths.items() if depth < framing_beam.depth / 3}
        rows = _rows(layer)
        if level is BarPosition.TOP:
            rows = _without_slab_bars(rows, framing_beam, unclear)
        layer = {each: layer[each] for row in rows for each in row}
        if len(layer) < 2:
            continue
        ends = [_end(each, face, level, unclear) for each in layer]
        ending = [end for end in ends if not opposite or end[1] < 2 * face + framing_beam.depth / 2]
        if 0 < len(ending) < len(ends):
            unclear.append(message("modelled.mixed_ends"))
            continue
        values |= _layer(rows, layer, level, framing_beam, middle)
        if ending:
            hooked = all(anchorage is Anchorage.HOOK for anchorage, _ in ending)
            values[f"{level}_anchorage"] = Anchorage.HOOK if hooked else Anchorage.STRAIGHT
            values[f"{level}_embedment"] = max(1.0, float(round(min(length for _, length in ending))))
    return values


def _rows(depths: dict[Crossing, float]) -> list[list[Crossing]]:
    rows: list[list[Crossing]] = []
    for each in sorted(depths, key=lambda each: depths[each]):
        if not rows or depths[each] - depths[rows[-1][0]] > max(each.line.diameter, ROW_WITHIN):
            rows.append([])
        rows[-1].append(each)
    return rows


def _without_slab_bars(rows: list[list[Crossing]], framing_beam: FramingBeam, unclear: Unclear) -> list[list[Crossing]]:
    """A row within the slab, and well under the one above it, is the slab's bottom steel."""
    slab = max((side.thickness or 0.0 for side in framing_beam.slabs), default=0.0)
    kept = rows[:1]
    for row in rows[1:]:
        level = row[0].point[2]
        if level > -slab and kept[-1][0].point[2] - level - row[0].line.diameter > BETWEEN_ROWS:
            unclear.append(message("modelled.slab_bars"))
        else:
            kept.append(row)
    return kept


def _layer(
    rows: list[list[Crossing]],
    depths: dict[Crossing, float],
    level: BarPosition,
    framing_beam: FramingBeam,
    middle: float,
) -> Values:
    grouped = [
        groups(each.line.diameter for each in sorted(row, key=lambda each: -abs(each.point[1] - middle)))
        for row in rows
    ]
    breaks = tuple(np.cumsum([len(row) for row in grouped[:-1]], dtype=int).tolist())
    bars = Bars(tuple(group for row in grouped for group in row), breaks=breaks)
    centroid = sum(bar_area(each.line.diameter) * depth for each, depth in depths.items()) / bars.area
    return {level.value: bars, f"{level}_d": float(round(framing_beam.depth - centroid))}


def _end(crossing: Crossing, face: float, level: BarPosition, unclear: Unclear) -> tuple[Anchorage, float]:
    """How a bar ends, and how far it reaches past the column's face."""
    points, size = crossing.line.points, crossing.line.diameter
    inward = points[crossing.piece + 1, 0] < points[crossing.piece, 0]
    path = points[crossing.piece :] if inward else points[crossing.piece + 1 :: -1]
    runs = [run / length for run in np.diff(path, axis=0) if (length := np.linalg.norm(run)) > 0.5]
    turn = max(math.degrees(math.acos(min(1.0, max(-1.0, -run[0])))) for run in runs)
    reach = face - float(path[:, 0].min())
    if turn < 75:
        return Anchorage.STRAIGHT, reach
    into_joint = (path[:, 2] - crossing.point[2]) * (-1 if level is BarPosition.TOP else 1)
    if into_joint.max() >= (HOOK_REACH if turn < 150 else 6) * size:
        return Anchorage.HOOK, reach + size / 2
    if reach < 2 * face:
        unclear.append(message("modelled.short_hook"))
    return Anchorage.STRAIGHT, reach


def _stirrups(lines: list[BarLine], framing_beam: FramingBeam, face: float) -> Values:
    whole = [line for line in lines if line.size(2) > framing_beam.depth / 2 and line.size(1) > framing_beam.width / 3]
    zone = min(2 * framing_beam.depth, (framing_beam.span or math.inf) / 2 - face)
    near = [line for line in whole if line.middle(0) <= face + zone]
    if len(whole) < 2 or not near:
        return {}
    diameter = min(line.diameter for line in near)
    spacing = widest_gap([line.middle(0) for line in whole], face, face + zone)
    cover = (framing_beam.width - max(line.high[1] for line in near) + min(line.low[1] for line in near) - diameter) / 2
    return {"stirrups": Ties(diameter, spacing)} | ({"cover": float(round(cover))} if 10 <= cover <= 150 else {})
