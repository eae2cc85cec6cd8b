"""Materials and proportions."""

from collections.abc import Iterator

from freecad_joints.aci.grades import STRONGEST_STEEL, WEAKEST_CONCRETE
from freecad_joints.calc.calculation import Calculation, at_most, worst
from freecad_joints.calc.code import Rule
from freecad_joints.model.joint_members import BarPosition, Beam
from freecad_joints.model.message import Message, message
from freecad_joints.model.results import Check
from freecad_joints.model.units import FORCE, LENGTH, STRESS, Quantity

from ...analysis.directions import JointDirection, joint_directions
from ...model import BeamColumnJoint
from ..aci_common.beams import each_beam
from ..aci_common.flange import width_by_clear_span
from ..aci_common.flexure import StrongColumn
from ..aci_common.scope import all_materials, scope


def materials(*, fc: int, fy: int, seismic: bool = False) -> Rule[BeamColumnJoint]:
    """The least grade of concrete and the greatest of steel; a `seismic` frame also limits lightweight concrete."""

    def limits(calc: Calculation, joint: BeamColumnJoint) -> Iterator[Message]:
        light = seismic and joint.materials.lightweight
        for each in all_materials(joint):
            concrete, steel = calc.use(each.fc), calc.use(each.fy)
            if not at_most(WEAKEST_CONCRETE[fc], concrete):
                yield message("scope.weak_concrete", limit=Quantity(fc, STRESS))
            if not at_most(steel, STRONGEST_STEEL[fy]):
                yield message("scope.strong_steel", limit=Quantity(fy, STRESS))
            if (seismic and each.lightweight and not at_most(concrete, 35)) or (light and not at_most(steel, 420)):
                yield message("scope.lightweight_grades", fc=Quantity(35, STRESS), fy=Quantity(420, STRESS))

    return scope(limits)


@each_beam
def beam_width(calc: Calculation, frame: JointDirection, beam: Beam, clause: str) -> Check:
    calc.given(LENGTH, b_b=beam.shape.width, e=abs(beam.shape.offset), b_c=frame.bc, h_c=frame.hc)
    calc.let("b_be", "b_b + 2 * e", LENGTH)
    calc.let("b_max", "b_c + 2 * min(b_c, 0.75 * h_c)", LENGTH)
    for framing_beam in (each.shape for each in frame.beams):
        if not at_most(least := min(0.3 * framing_beam.depth, 250.0), framing_beam.width):
            calc.note("note.narrow_beam", face=framing_beam.face, least=Quantity(least, LENGTH))
    return calc.compare("beam_width", clause, "b_be", "b_max")


@each_beam
def joint_aspect(calc: Calculation, frame: JointDirection, beam: Beam, clause: str) -> Check:
    calc.given(LENGTH, h_b=beam.shape.depth, h_c=frame.hc)
    if not at_most(calc.let("h_min", "h_b / 2", LENGTH), frame.hc):
        calc.note("note.strut_and_tie")
    return calc.compare("joint_aspect", clause, "h_min", "h_c")


def strong_column_2019(joint: BeamColumnJoint, clause: str) -> Iterator[Check]:
    """Waived at a roof if the column is lightly loaded."""
    if joint.geometry.roof:
        calc, column = Calculation(joint), joint.column
        calc.given(FORCE, P_u=max(calc.use(column.axial)))
        if not at_most(0.1 * column.shape.section.area * calc.use(column.materials.fc), calc["P_u"]):
            calc.note("note.roof_waiver")
            waiver = calc.satisfied("strong_column", clause)
            yield from [waiver] if waiver.assumed else []  # a waiver on a guess must show
            return
    yield from StrongColumn(1.2, width_by_clear_span)(joint, clause)


def bond_2019(calc: Calculation, frame: JointDirection, beam: Beam, level: BarPosition) -> str:
    if frame.joint.materials.lightweight:
        return "20 * d_b / 0.75"
    return "20 * d_b" if at_most(calc.use(beam.materials.fy), 420) else "26 * d_b"


def bond_2014(calc: Calculation, frame: JointDirection, beam: Beam, level: BarPosition) -> str:
    return "26 * d_b" if frame.joint.materials.lightweight else "20 * d_b"


def bars_beside_core(joint: BeamColumnJoint, clause: str) -> Iterator[Check]:
    """Bars that pass outside the core need stirrups there, unless a transverse beam confines them."""

    def layers(frame: JointDirection) -> Iterator[Check]:
        for beam, level in frame.layers(through=True):
            calc = frame.calculation(beam, level)
            half = frame.lower_bc / 2 - calc.use(joint.column.cover)
            sides = {place > 0 for place, _ in calc.use(beam.layer(level)).placed if not at_most(abs(place), half)}
            if sides and sides - {framing_beam.face.sign > 0 for framing_beam in frame.transverse_beams}:
                calc.note("note.stirrups_beside_core")
                yield calc.not_checked("beam_bar_bond", clause, part="outside_core")

    for frame in joint_directions(joint):
        yield from worst(layers(frame))
