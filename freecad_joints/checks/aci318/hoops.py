"""Hoops in the joint."""

from collections.abc import Iterator

from ...model.joint import Anchorage, Joint, Level
from ...model.results import Check
from ...model.sections import Axis
from ...model.units import AREA, LENGTH, NUMBER
from ..common.anchorage import layers_ending
from ..common.calculation import Calculation, at_most, worst, worst_failure
from ..common.code import Rule
from ..common.frame import column_continues, covers_face, frames
from ..common.hoops import Confinement, enclosed, hoop_strengths, legs_area, spacing_within

CONFINEMENT_2019 = Confinement(690.0, covers_face, heavy_loads=True, between_bars=True)
CONFINEMENT_2014 = Confinement(700.0, covers_face, heavy_loads=True, between_bars=True)
CONFINEMENT_2011 = Confinement(700.0, covers_face)


def special_spacing(confinement: Confinement) -> Rule:
    def along(joint: Joint, clause: str, face: Axis) -> Check:
        calc = Calculation(joint)
        between = confinement.define_leg_spacing(calc, joint, face) if joint.column.legs else None
        calc.let("s_o", f"min(max(100 + (350 - {between}) / 3, 100), 150)" if between else "150", LENGTH)
        diameters = 6 if at_most(calc.use(joint.column.materials.fy), 420) else 5
        return spacing_within(calc, joint, clause, f"min(b_min / 4, {diameters} * d_b, s_o)")

    def rule(joint: Joint, clause: str) -> list[Check]:
        calc = Calculation(joint)
        if enclosed(calc, joint):
            calc.note("note.spacing_relaxed")
            return [spacing_within(calc, joint, clause, "150")]
        return worst(along(joint, clause, face) for face in Axis)

    return rule


def least_hoops(joint: Joint, clause: str) -> Iterator[Check]:
    """All that the editions before 2019 ask of a joint outside a special frame."""
    for axis in Axis:
        calc = Calculation(joint, axis)
        hoop_strengths(calc, joint, 420.0)
        calc.given(LENGTH, b_c=joint.column.shape.section.sizes[axis.other.position])
        legs_area(calc, joint, axis)
        calc.let("A_v", "max(0.062 * sqrt(f_c), 0.35) * b_c * s / f_yh", AREA)
        yield calc.compare("hoop_area", clause, "A_v", "A_prov")
    calc = Calculation(joint)  # the area is that of each layer, and there may be none
    calc.given(LENGTH, s=calc.use(joint.column.hoops).spacing, h_b=joint.site.depth)
    yield from worst_failure([calc.compare("hoop_area", clause, "s", "h_b", part="spacing", strict=True)])


def unless_enclosed(rule: Rule) -> Rule:
    return lambda joint, clause: () if enclosed(Calculation(joint), joint) else rule(joint, clause)


def over_heads(joint: Joint, clause: str) -> Iterator[Check]:
    """Headed top bars with no column above need vertical steel round them. No amount is given."""
    if column_continues(joint.site):
        return
    for frame in frames(joint):
        for beam in [beam for beam, level in layers_ending(frame, Anchorage.HEAD) if level is Level.TOP][:1]:
            calc = frame.calculation(beam)
            calc.use(frame.passing(beam, Level.TOP))
            present = calc.use(joint.vertical_hoops.ties) is not None
            calc.given(NUMBER, n_min=1, n=present + 0)
            calc.note("note.vertical_hoops_amount" if present else "note.no_vertical_hoops")
            yield calc.compare("vertical_hoops", clause, "n_min", "n")
