"""A precast joint's inputs, with values that can be put into words."""

from dataclasses import replace
from typing import Any

from freecad_joints.model.message import message
from freecad_joints.model.provenance import Input
from freecad_joints.model.units import FORCE, LENGTH, MOMENT, NUMBER, STRESS, Quantity

from .model import PrecastJoint

_KINDS = {
    **dict.fromkeys(("fc", "fy", "fyt", "fcu", "corbel_fc"), STRESS),
    **dict.fromkeys(("seat_reaction", "seat_sustained", "seat_tension", "column_splice", "ve", "vn"), FORCE),
    **dict.fromkeys(("top_moment", "bottom_moment", "se", "phi_sn"), MOMENT),
    **dict.fromkeys(("column_se", "column_phi_sn", "column_mpr"), MOMENT),
    **dict.fromkeys(("r0", "r0_monolithic", "steel_factor"), NUMBER),
}


def data_rows(joint: PrecastJoint) -> list[Input[Any]]:
    return [replace(item, value=_shown(item)) for item in joint.inputs()]


def _shown(item: Input[Any]) -> object:
    if item.value is None:
        return message("input.none")
    if isinstance(item.value, bool):
        return message("precast.yes" if item.value else "precast.no")
    if isinstance(item.value, float):
        return Quantity(item.value, _KINDS.get(item.name.rpartition(".")[2], LENGTH))
    return item.value
