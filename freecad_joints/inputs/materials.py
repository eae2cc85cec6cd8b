"""The concrete and steel of each member of a joint, and of the joint itself."""

from collections.abc import Sequence
from dataclasses import replace

from ..model.joint_members import Materials
from ..model.provenance import Input, Origin
from ..project.precedence import MemberInputs
from . import typical_values

_OTHERS = ("lightweight", "epoxy", "aggregate")


def of_members(members: Sequence[MemberInputs]) -> list[Materials]:
    """A strength that all the members share is one input, named for none of them.

    Of a member it may read only what `Given.materials` holds.
    """

    def each(key: str) -> list[Input[float] | None]:
        said = [(member.values.get(key), member.origins.get(key)) for member in members]
        value, origin = said[0]
        if value and origin and said.count(said[0]) == len(said):
            return [Input(key, value, origin)] * len(members)
        return [member.given(key) for member in members]

    materials = []
    for member, fc, fy, fyt in zip(members, each("fc"), each("fy"), each("fyt"), strict=True):
        fy = fy or Input("fy", typical_values.FY, Origin.ASSUMED)
        others = {key: member.values[key] for key in _OTHERS if key in member.values}
        materials.append(Materials(fc or Input("fc", typical_values.FC, Origin.ASSUMED), fy, fyt or fy, **others))
    return materials


def of_joint(column: MemberInputs, members: Sequence[Materials], slabs: Sequence[MemberInputs]) -> Materials:
    """The first member's steel and, unless its own is stated, the weakest concrete that may be poured into it."""
    poured = [each.fc for each in members] + [fc for slab in slabs if (fc := slab.given("fc"))]
    fc = min(poured, key=lambda each: each.value)
    if "joint_fc" in column.values:
        fc = Input("joint_fc", column.values["joint_fc"], column.origins["joint_fc"])
    elif any(each.assumed for each in poured):
        fc = fc if fc.assumed else Input("joint_fc", fc.value, Origin.ASSUMED)
    elif fc.name != "fc":
        fc = replace(fc, name="joint_fc")
    lightweight = any(each.lightweight for each in members) or any(slab.values.get("lightweight") for slab in slabs)
    epoxy = any(each.epoxy for each in members)
    aggregate = max(*(each.aggregate for each in members), *(slab.values.get("aggregate", 0.0) for slab in slabs), 0.0)
    return Materials(fc, members[0].fy, members[0].fyt, lightweight, epoxy, aggregate)
