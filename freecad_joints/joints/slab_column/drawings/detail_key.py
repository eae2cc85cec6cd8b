"""The key of a slab-column joint's detail: all that its sheet shows, and not its name or its loads."""

from collections.abc import Hashable
from dataclasses import replace
from typing import Any

from freecad_joints.model.members import Source
from freecad_joints.model.provenance import Input
from freecad_joints.model.results import JointResult
from freecad_joints.model.sections import Axis

from . import bars
from .concrete import at_edge, punching_geometry_of


def detail_key(result: JointResult) -> Hashable:
    """A value that is equal for two joints only if one sheet serves both."""
    punching = punching_geometry_of(result)
    joint, column, steel = punching.joint, punching.joint.column, punching.joint.shear_steel
    stated: list[Input[Any] | None] = [joint.thickness, joint.fc, joint.fy, joint.cover]
    stated += [joint.top, joint.bottom, joint.integrity, joint.lap, joint.anchorage, joint.embedment, joint.edge_bars]
    stated += [column.bars, column.bars_per_face, column.hoops, column.cover]
    if steel:
        stated += [steel.bars, steel.rails, steel.first_line, steel.extent, steel.fyt]
    shown = bars.shown_bounds(punching)
    edges = tuple(limit for limit in punching.limits if at_edge(punching, shown, limit[0]))
    return (
        replace(joint.slab_geometry, source=Source(""), spans=(), edges=edges),
        punching.drop,  # it has dimensions only if it counts, which depends on d
        joint.code.id,
        column.shape.section,
        joint.geometry.roof,
        bool(steel and steel.studs),
        *(bars.transfer_band(punching, axis) for axis in Axis),
        *(item and (item.value, bool(item.assumed)) for item in stated),
    )
