"""The factor of joint shear strength, by edition."""

from freecad_joints.calc.calculation import Calculation, at_most
from freecad_joints.geometry.plan import overlap
from freecad_joints.model.joint_geometry import FramingBeam, JointGeometry
from freecad_joints.model.joint_members import Beam
from freecad_joints.model.units import NUMBER

from ...analysis.directions import JointDirection, covered_share, covers_face
from ..aci_common.shear import Term, factor_by_faces

# By how many of the three conditions hold. These are the metric figures, which are rounded up from the psi ones.
SEISMIC_TABLE = (0.7, 1.0, 1.3, 1.7)
ORDINARY_TABLE = (1.0, 1.3, 1.7, 2.0)
BY_FACES = (1.7, 1.2, 1.0)
THINNEST_STIRRUP = 9.5


def factor_2019(table: tuple[float, float, float, float]) -> Term:
    """Each direction has its own."""

    def factor(calc: Calculation, frame: JointDirection) -> str:
        geometry = frame.joint.geometry
        conditions = {
            "column": not geometry.roof or at_most(frame.hc, geometry.column_stub),
            "beam": all(_continues(frame, beam) for beam in frame.beams),
            "confined": _is_confined(calc, frame),
        }
        for name, holds in conditions.items():
            calc.note(f"note.{name}_{'yes' if holds else 'no'}")
        calc.given(NUMBER, k=table[sum(conditions.values())])
        return "k"

    return factor


def _continues(frame: JointDirection, beam: Beam) -> bool:
    """A member lies in line with it, and its top bars are not drawn to an end in the joint."""
    opposite = frame.opposite(beam)
    if opposite is None or beam.top_ending.embedment:
        return False
    return at_most(min(beam.shape.width, opposite.width) / 2, overlap(beam.shape.sides, opposite.sides))


def _is_confined(calc: Calculation, frame: JointDirection) -> bool:
    if sum(covers_face(frame.joint.geometry, framing_beam) for framing_beam in frame.transverse_beams) < 2:
        return False
    crossing = [beam for beam in frame.joint.beams if beam.shape.face.axis is not frame.axis]
    if any(beam.top_ending.embedment or beam.bottom_ending.embedment for beam in crossing):
        return False  # they need continuous bars, top and bottom
    return at_most(THINNEST_STIRRUP, min((calc.use(beam.stirrups).diameter for beam in crossing), default=10.0))


def _by_area(geometry: JointGeometry, framing_beam: FramingBeam, deepest: float) -> bool:
    return at_most(0.75, covered_share(geometry, framing_beam) * framing_beam.depth / deepest)


factor_2014 = factor_by_faces(BY_FACES, lambda geometry, framing_beam, deepest: covers_face(geometry, framing_beam))
factor_2011 = factor_by_faces(BY_FACES, _by_area)
