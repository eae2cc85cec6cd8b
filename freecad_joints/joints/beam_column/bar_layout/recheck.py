"""The checks that would fail with the beams' real d and bars. Each is run again only if it might."""

from dataclasses import replace
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from freecad_joints.model.bars import Bars
from freecad_joints.model.joint_members import BarPosition
from freecad_joints.model.provenance import Input
from freecad_joints.model.results import Check, CheckStatus
from freecad_joints.model.sections import Axis

from ..codes import failures
from ..model import BeamColumnJoint
from .placed import Layout

_PASS = CheckStatus.PASS
# These take nothing from the beams' bars, so placing those cannot change them.
_OF_THE_COLUMN = {"column_bar_spacing", "hoop_leg_spacing", "column_steel_ratio", "hoop_area", "spiral_ratio"}
_UNCHANGED = {"bar_fit", "beam_width", "column_bar_bond", "column_bar_anchorage", *_OF_THE_COLUMN}
# Bars lent to a beam do not end in the joint, and their bond is checked with the beam that they come from.
_BY_DEPTH_ALONE = {"hoop_spacing", "beam_bar_bond", "hook_anchorage", "head_anchorage", "straight_anchorage"}


class _Change(NamedTuple):
    """The most by which any layer differs from what was checked."""

    lost: float = 0.0  # of its d
    area: float = 1.0  # and these are ratios
    thicker: float = 1.0
    thinner: float = 1.0


def failing_as_placed(layout: Layout, joint: BeamColumnJoint, checks: tuple[Check, ...]) -> list[Check]:
    if not layout.changed or not (near := _at_risk(layout, joint, checks)):
        return []
    sheared = {check.direction for check in near if check.id == "joint_shear"}
    return failures(_as_built(layout, joint), {check.id for check in near}, sheared)


def _at_risk(layout: Layout, joint: BeamColumnJoint, checks: tuple[Check, ...]) -> list[Check]:
    changes: dict[Axis | None, _Change] = dict.fromkeys(Axis, _Change())
    for layer, d, sizes in layout.changed.values():
        given, built = layer.bars, bars_sized(sizes) if sizes else layer.bars
        ratios = built.area / given.area, built.largest / given.largest, given.smallest / built.smallest
        changes[layer.face.axis] = _Change(*map(max, changes[layer.face.axis], (layer.d - d, *ratios)))
    most = changes[None] = _Change(*map(max, *changes.values()))
    lever = min(
        [2 * (each.d + each.bars.centroid - each.bars.row_centres[-1]) - each.depth for each in layout.steel.layers]
    )
    # No ratio grows faster than the inverse of the lever between top and bottom bars, times the steel's growth.
    shallower = lever / max(lever - 2 * most.lost, 1e-3)
    anything = shallower * max(most[1:])
    storey = min([column.height.value for column in (joint.column, joint.column_above) if column])
    depth, clear = layout.steel.depth, max(storey - layout.steel.depth, 1.0)

    def growth(check: Check) -> float:
        if check.id == "joint_shear":  # a shorter lever takes from the column's shear, which relieves the joint
            lost, area, _, _ = changes[check.direction]
            pull = 1 + _more_pull(layout, joint, check.direction) * storey / clear if area > 1 else 1.0
            return pull * (1 + (lost + (area - 1) * depth / 2) / clear)
        if check.id == "beam_hoops":
            return shallower * most.thinner
        return shallower if check.id in _BY_DEPTH_ALONE else anything

    return [
        check
        for check in checks
        if check.status is _PASS and check.id not in _UNCHANGED and (ratio := check.ratio) and ratio * growth(check) > 1
    ]


def _more_pull(layout: Layout, joint: BeamColumnJoint, axis: Axis | None) -> float:
    """The share by which the force of one beam's top bars and the other's bottom bars grows, at most."""
    given, more = [0.0, 0.0], [0.0, 0.0]
    for beam in joint.beams:
        for level in BarPosition if beam.shape.face.axis is axis else ():
            sense, area = (beam.shape.face.sign > 0) == (level is BarPosition.TOP), beam.bars(level).value.area
            given[sense] += area * beam.materials.fy.value
            if (entry := layout.changed.get((beam.shape.face, level))) and entry[2]:
                more[sense] += max(0.0, bars_sized(entry[2]).area - area) * beam.materials.fy.value
    return max(more[0] / given[0], more[1] / given[1])


def _as_built(layout: Layout, joint: BeamColumnJoint) -> BeamColumnJoint:
    beams = []
    for beam in joint.beams:
        for level in BarPosition:
            if entry := layout.changed.get((beam.shape.face, level)):
                _, d, sizes = entry
                given = beam.bars(level)
                bars = replace(given, value=bars_sized(sizes)) if sizes else given
                depth, top = Input(given.name, d, given.origin), level is BarPosition.TOP
                beam = replace(beam, top=bars, top_d=depth) if top else replace(beam, bottom=bars, bottom_d=depth)
        beams.append(beam)
    return replace(joint, beams=tuple(beams))


@lru_cache(maxsize=1024)
def bars_sized(sizes: tuple[float, ...]) -> Bars:
    return Bars(tuple((len(list(alike)), size) for size, alike in groupby(sizes)))
