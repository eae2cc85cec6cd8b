"""The concrete and steel of each member of a joint, and of the joint itself."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from ..model.joint_members import Materials
from ..model.provenance import Input, Origin
from ..project import typical_reinforcement
from ..project.fields import only
from ..project.precedence import MemberInputs
from .joint_inputs import JointInputs

_PLAIN_KEYS = ("lightweight", "epoxy", "aggregate")  # those that are values, and not inputs with an origin


class JointMaterials(NamedTuple):
    """The materials of one joint."""

    by_path: Mapping[str, Materials]  # of its columns and beams
    of_joint: Materials


def joint_materials(inputs: JointInputs) -> JointMaterials:
    """The materials of a joint and of its columns and beams. It may read only what `materials_key` holds."""
    by_path = _of_members(inputs.columns_and_beams)
    return JointMaterials(by_path, _of_joint(inputs.column, list(by_path.values()), inputs.slabs))


def materials_key(inputs: JointInputs) -> Hashable:
    """A value that is equal only for joints whose `joint_materials` are the same."""
    members = (*inputs.columns_and_beams, *inputs.slabs)
    return inputs.column.given("joint_fc"), *[member.materials_key for member in members]


def _of_members(members: Sequence[MemberInputs]) -> dict[str, Materials]:
    """Each member's materials, by its path."""
    materials = {}
    strengths = zip(_strengths(members, "fc"), _strengths(members, "fy"), _strengths(members, "fyt"), strict=True)
    for member, (fc, fy, fyt) in zip(members, strengths, strict=True):
        fc = fc or Input("fc", typical_reinforcement.FC, Origin.ASSUMED)
        fy = fy or Input("fy", typical_reinforcement.FY, Origin.ASSUMED)
        materials[member.path] = Materials(fc=fc, fy=fy, fyt=fyt or fy, **only(member.values, _PLAIN_KEYS))
    return materials


def _strengths(members: Sequence[MemberInputs], key: str) -> list[Input[float] | None]:
    """Each member's input for a strength. One that all the members share is one input, named for none of them."""
    stated = [(member.values.get(key), member.origins.get(key)) for member in members]
    value, origin = stated[0]
    if value and origin and stated.count(stated[0]) == len(stated):
        return [Input(key, value, origin)] * len(members)
    return [member.given(key) for member in members]


def _of_joint(column: MemberInputs, members: Sequence[Materials], slabs: Sequence[MemberInputs]) -> Materials:
    """The joint's own materials: the lower column's steel, and the worst of each property among its members."""
    return Materials(
        fc=_joint_concrete(column, members, slabs),
        fy=members[0].fy,
        fyt=members[0].fyt,
        lightweight=any(each.lightweight for each in members) or any(slab.values.get("lightweight") for slab in slabs),
        epoxy=any(each.epoxy for each in members),
        aggregate=max([each.aggregate for each in members] + [slab.values.get("aggregate", 0.0) for slab in slabs]),
    )


def _joint_concrete(column: MemberInputs, members: Sequence[Materials], slabs: Sequence[MemberInputs]) -> Input[float]:
    """The joint's f′c if it is stated, and else that of the weakest concrete that may be poured into it."""
    if stated := column.given("joint_fc"):
        return replace(stated, name="joint_fc")
    of_slabs = [slab.given("fc") for slab in slabs]
    poured = [each.fc for each in members] + [fc for fc in of_slabs if fc]
    weakest = min(poured, key=lambda fc: fc.value)
    if any(fc.assumed for fc in poured):
        return weakest if weakest.assumed else Input("joint_fc", weakest.value, Origin.ASSUMED)
    return weakest if weakest.name == "fc" else replace(weakest, name="joint_fc")
