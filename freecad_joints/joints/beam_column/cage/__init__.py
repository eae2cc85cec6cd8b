"""Every bar of a beam-column joint, in the joint's axes, with z = 0 at the top of the beams."""

from collections.abc import Hashable
from dataclasses import replace

from freecad_joints.model.results import JointResult

from ..bar_layout import arrange
from ..model import BeamColumnJoint
from .beams import beam_bars, stirrups, vertical_hoops
from .columns import column_bars
from .hoops import hoops
from .sets import Bar, BarSet, Use

__all__ = ["Bar", "BarSet", "Use", "build_cage"]


def build_cage(result: JointResult) -> list[BarSet]:
    """Out to the ends of the confined zones, in the order of the marks. Like ties of two members share one."""
    joint = result.part(BeamColumnJoint)
    assert joint, "only a joint with beams cast in has this cage"
    layout = arrange(result)
    held_down = {check.direction for check in result.checks if check.id == "vertical_hoops"}
    sets = [
        *column_bars(joint, layout),
        *beam_bars(joint, layout),
        *hoops(joint, layout),
        *vertical_hoops(joint, layout, held_down),
        *stirrups(joint, layout),
    ]
    marks: dict[Hashable, int] = {}
    marked = []
    for each in sorted(sets, key=lambda each: list(Use).index(each.use)):
        key = each.description, each.assumed, each.size, tuple(sorted(round(leg) for leg in each.legs))
        marked.append(replace(each, mark=marks.setdefault(key, len(marks) + 1)))
    return sorted(marked, key=lambda each: each.mark)
