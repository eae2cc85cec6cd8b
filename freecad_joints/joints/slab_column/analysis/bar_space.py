"""The space that the column and the free edges leave for the slab's bars."""

import math

from freecad_joints.calc.calculation import Calculation
from freecad_joints.model.sections import Axis, Circle
from freecad_joints.model.units import LENGTH

from .punching_geometry import PunchingGeometry, sides_of


def core_width(calc: Calculation, slab: PunchingGeometry, axis: Axis) -> float:
    """The clear width, between the column's outer bars and within the slab, for bars along an axis."""
    layout = calc.use(slab.joint.column.layout)
    half = (layout.spread(axis.other) - layout.corner_diameter) / 2
    if isinstance(layout.section, Circle):
        half *= math.cos(math.pi / layout.bars.count)
    return sum(min(half, slab.edge_at(face) - slab.joint.cover.value) for face in sides_of(axis))


def embedment(calc: Calculation, slab: PunchingGeometry, axis: Axis) -> None:
    """Work out `l_prov`, from the column's inner face toward the free edge, and `c_tail`, the concrete beyond it."""
    joint, face = slab.joint, slab.edge_across(axis)
    assert face
    size = joint.column.shape.section.sizes[axis.position]
    calc.given(LENGTH, l_edge=(size + slab.column_sides[axis.position]) / 2 + slab.near_edges[face])
    if joint.embedment:
        calc.given(LENGTH, l_prov=min(calc.use(joint.embedment), calc["l_edge"] - calc.use(joint.cover)))
    else:
        calc.given(LENGTH, c=calc.use(joint.column.cover), d_h=calc.use(joint.column.hoops).diameter)
        calc.let("l_prov", "l_edge - c - d_h", LENGTH)
    calc.let("c_tail", "l_edge - l_prov", LENGTH)


def edge_beside(slab: PunchingGeometry, axis: Axis) -> float:
    """The distance from the column's face to the nearest free edge that runs along an axis; infinite if none does."""
    return min((distance for face, distance in slab.slab_geometry.edges if face.axis is not axis), default=math.inf)


def side_cover(calc: Calculation, slab: PunchingGeometry, axis: Axis) -> float:
    """The side cover of the outermost bar along an axis, which at a corner lies just inside the column's own bars."""
    distance = edge_beside(slab, axis)
    if distance == math.inf:
        return math.inf
    layout = calc.use(slab.joint.column.layout)
    if distance > 0:
        return calc.use(slab.joint.cover)
    return layout.cover + layout.hoop_diameter + layout.corner_diameter + distance
