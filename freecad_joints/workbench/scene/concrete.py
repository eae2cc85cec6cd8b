"""The concrete round a joint, in its own axes and from its centre: for typed joints, and round a cage."""

import numpy as np

from ...geometry.plan import Bounds, Point
from ...kinds import kind_of
from ...model.joint_geometry import ColumnShape, FramingBeam, JointGeometry
from ...model.members import Triangles
from ...model.outlines import column_outline, on_beam, slab_patch
from ...model.results import JointResult
from ...model.sections import Rectangle
from ...readers.prisms import bar, plate

REACH, SLAB_REACH = 900.0, 1200.0  # mm beyond the joint
_UP = (0, 0, 1)


def concrete(result: JointResult, beam_reach: float = REACH) -> Triangles:
    """The columns, beams and slab that a joint has, and whatever concrete its kinds add."""
    geometry, top = result.geometry, result.geometry.depth / 2
    solids = [_column(geometry.column, bottom=-top - REACH, top=top + geometry.column_stub)]
    if geometry.column_above:
        solids.append(_column(geometry.column_above, bottom=top, top=top + REACH))
    solids += [_beam(beam, geometry, beam_reach) for beam in geometry.framing_beams]
    for part in result.parts:
        for prism in kind_of(part).presenter.concrete(part):
            start, end = ((x, y, z + top) for x, y, z in (prism.start, prism.end))
            solids.append(bar(start, end, _UP, prism.outline))
    return np.concatenate([*solids, *_flat_slab(geometry)])


def _column(column: ColumnShape, *, bottom: float, top: float) -> Triangles:
    return bar((0, 0, bottom), (0, 0, top), (0, 1, 0), column_outline(column))


def _beam(beam: FramingBeam, geometry: JointGeometry, reach: float) -> Triangles:
    face = geometry.column.section.sizes[beam.face.axis.position] / 2
    level = (geometry.depth - beam.depth) / 2  # of its axis
    start = on_beam(beam, along=face, across=beam.offset)
    end = on_beam(beam, along=face + (beam.stub or reach), across=beam.offset)
    return bar((*start, level), (*end, level), _UP, Rectangle(beam.width, beam.depth).outline())


def _flat_slab(geometry: JointGeometry) -> list[Triangles]:
    """The slab and its drop. A slab on beams is left out, since it would hide them."""
    slab = geometry.slab_geometry
    if slab is None or geometry.framing_beams:
        return []
    corners, top = slab_patch(geometry, SLAB_REACH), geometry.depth / 2
    patches = [(corners, slab.thickness)]
    if slab.drop:
        patches.append(([_clamped(corner, slab.drop.bounds) for corner in corners], slab.drop.thickness))
    return [plate([(x, y, top) for x, y in outline], thickness) for outline, thickness in patches]


def _clamped(point: Point, bounds: Bounds) -> Point:
    west, south, east, north = bounds
    return min(max(point[0], west), east), min(max(point[1], south), north)
