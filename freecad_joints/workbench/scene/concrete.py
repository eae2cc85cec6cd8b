"""The concrete round a joint, in its own axes and from its centre: for typed joints, and round a cage."""

import numpy as np

from ...detailing.corbel.lines import corbels
from ...model.members import Triangles
from ...model.plan import Point, turned
from ...model.results import JointResult
from ...model.sections import Axis, Rectangle
from ...model.site import ColumnShape
from ...readers.prisms import bar, plate
from ..state.patch import slab_patch

REACH, SLAB_REACH = 900.0, 1200.0  # mm beyond the joint


def concrete(result: JointResult, beam_reach: float = REACH) -> Triangles:
    site, top = result.site, result.site.depth / 2
    solids = [_column(site.column, -top - REACH, top + site.column_stub)]
    if site.column_above:
        solids.append(_column(site.column_above, top, top + REACH))
    for arm in site.arms:
        face = site.column.section.sizes[arm.face.axis.position] / 2
        ends = [(arm.face.sign * along, arm.offset) for along in (face, face + (arm.stub or beam_reach))]
        start, end = ((*(end if arm.face.axis is Axis.X else end[::-1]), top - arm.depth / 2) for end in ends)
        solids.append(bar(start, end, (0, 0, 1), Rectangle(arm.width, arm.depth).outline()))
    for cage, place in corbels(result):
        middle, side, ahead = (
            np.add(place(*point), (0, 0, top)) for point in ((0, 0, 0), (0, cage.width / 2, 0), (1, 0, 0))
        )
        half, out = side - middle, ahead - middle
        half *= np.sign(np.cross((0, 0, 1), half) @ out)  # so that the section's x points out of the column
        solids.append(bar(tuple(middle - half), tuple(middle + half), (0, 0, 1), cage.outline))
    if site.plate and not site.arms:
        patches = [(slab_patch(site, SLAB_REACH), site.plate.thickness)]
        if drop := site.plate.drop:
            within = slab_patch(site, SLAB_REACH)
            patches.append(([_clamped(corner, drop.bounds) for corner in within], drop.thickness))
        solids += [plate([(x, y, top) for x, y in corners], thickness) for corners, thickness in patches]
    return np.concatenate(solids)


def _column(shape: ColumnShape, bottom: float, top: float) -> Triangles:
    outline = [turned(corner, shape.rotation) for corner in shape.section.outline()]
    return bar((*shape.shift, bottom), (*shape.shift, top), (0, 1, 0), outline)


def _clamped(point: Point, bounds: tuple[float, float, float, float]) -> Point:
    return min(max(point[0], bounds[0]), bounds[2]), min(max(point[1], bounds[1]), bounds[3])
