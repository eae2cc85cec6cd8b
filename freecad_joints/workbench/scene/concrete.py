"""The concrete round a joint, in its own axes and from its centre: for typed joints, and round a cage."""

import numpy as np

from ...geometry.plan import Point, turned
from ...kinds import kind_of
from ...model.joint_geometry import ColumnShape
from ...model.members import Triangles
from ...model.results import JointResult
from ...model.sections import Axis, Rectangle
from ...readers.prisms import bar, plate
from ..state.patch import slab_patch

REACH, SLAB_REACH = 900.0, 1200.0  # mm beyond the joint


def concrete(result: JointResult, beam_reach: float = REACH) -> Triangles:
    geometry, top = result.geometry, result.geometry.depth / 2
    solids = [_column(geometry.column, -top - REACH, top + geometry.column_stub)]
    if geometry.column_above:
        solids.append(_column(geometry.column_above, top, top + REACH))
    for framing_beam in geometry.framing_beams:
        face = geometry.column.section.sizes[framing_beam.face.axis.position] / 2
        ends = [
            (framing_beam.face.sign * along, framing_beam.offset)
            for along in (face, face + (framing_beam.stub or beam_reach))
        ]
        start, end = (
            (*(end if framing_beam.face.axis is Axis.X else end[::-1]), top - framing_beam.depth / 2) for end in ends
        )
        solids.append(bar(start, end, (0, 0, 1), Rectangle(framing_beam.width, framing_beam.depth).outline()))
    for part in result.parts:
        for prism in kind_of(part).presenter.concrete(part):
            start, end = ((x, y, z + top) for x, y, z in (prism.start, prism.end))
            solids.append(bar(start, end, (0, 0, 1), prism.outline))
    if geometry.slab_geometry and not geometry.framing_beams:
        patches = [(slab_patch(geometry, SLAB_REACH), geometry.slab_geometry.thickness)]
        if drop := geometry.slab_geometry.drop:
            within = slab_patch(geometry, SLAB_REACH)
            patches.append(([_clamped(corner, drop.bounds) for corner in within], drop.thickness))
        solids += [plate([(x, y, top) for x, y in corners], thickness) for corners, thickness in patches]
    return np.concatenate(solids)


def _column(shape: ColumnShape, bottom: float, top: float) -> Triangles:
    outline = [turned(corner, shape.rotation) for corner in shape.section.outline()]
    return bar((*shape.shift, bottom), (*shape.shift, top), (0, 1, 0), outline)


def _clamped(point: Point, bounds: tuple[float, float, float, float]) -> Point:
    return min(max(point[0], bounds[0]), bounds[2]), min(max(point[1], bounds[1]), bounds[3])
