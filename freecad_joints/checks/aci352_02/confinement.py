"""Hoops and spirals in the joint (4.2)."""

from collections.abc import Iterator

from ...model.joint import Joint
from ...model.results import Check
from ...model.sections import Axis
from ...model.site import Arm, Site
from ...model.units import LENGTH
from ..common.calculation import Calculation, at_most
from ..common.code import Rule
from ..common.frame import counted_arms, covers_face, deepest_beams, face_width, lever_between_bars
from ..common.hoops import Confinement, enclosed

STRONGEST_HOOP = 420.0


def _covers(site: Site, arm: Arm) -> bool:
    bare = (face_width(site, arm) - arm.width) / 2 + abs(arm.offset)
    return covers_face(site, arm) and at_most(bare, 100.0)


TYPE2 = Confinement(STRONGEST_HOOP, _covers, widest=300.0)


def type1_spacing(widest: int) -> Rule:
    def rule(joint: Joint, clause: str) -> Iterator[Check]:
        calc = Calculation(joint)
        if enclosed(calc, joint, _covers):
            return
        calc.given(LENGTH, s=calc.use(joint.column.hoops).spacing, z=lever_between_bars(calc, deepest_beams(joint)))
        calc.let("s_max", f"min(z / 2, {widest})", LENGTH)
        faces = {arm.face for arm in counted_arms(joint.site) if _covers(joint.site, arm)}
        for axis in Axis:
            if sum(face.axis is axis for face in faces) == 2:
                calc.note("note.legs_waived", axis=axis.value)
        yield calc.compare("hoop_spacing", clause, "s", "s_max")

    return rule
