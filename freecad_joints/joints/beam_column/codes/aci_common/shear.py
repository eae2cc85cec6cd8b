"""Joint shear: the demand is the same under every code, and each gives its own factor and width."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from freecad_joints.calc.calculation import Calculation, at_most, worst
from freecad_joints.calc.memoize import memoize_last
from freecad_joints.model.joint_geometry import FramingBeam, JointGeometry
from freecad_joints.model.results import Check
from freecad_joints.model.units import FORCE, LENGTH, NUMBER, STRESS

from ...analysis.directions import JointDirection, counted_beams, covers_face, joint_directions
from ...analysis.sway import FlangeRule, beam_strengths, joint_shear_demand, senses
from ...model import BeamColumnJoint
from ...options import JointWidth

# Each defines what it needs and gives a formula: for the factor of √f'c, or for `b_j`.
Term = Callable[[Calculation, JointDirection], str]
# Whether a member confines its face, given the depth of the deepest.
Confines = Callable[[JointGeometry, FramingBeam, float], bool]


@dataclass(frozen=True)
class JointShear:
    alpha: float
    phi: float
    factor: Term
    width: Term
    flange: FlangeRule | None
    takes_lightweight: bool = True

    def __call__(self, joint: BeamColumnJoint, clause: str) -> Iterator[Check]:
        for frame in joint_directions(joint):
            yield from self.along(frame, clause)

    def along(self, frame: JointDirection, clause: str) -> list[Check]:
        return worst([calc.compare("joint_shear", clause, "V_u", "phi_V_n") for calc in self.senses(frame)])

    def senses(self, frame: JointDirection) -> Iterator[Calculation]:
        """For each sense of sway, a worksheet with `V_u` and `phi_V_n`."""
        options = frame.joint.options
        alpha = max(self.alpha, options.alpha or 0.0)
        for sense in senses(frame):
            calc = frame.calculation()
            calc.given(STRESS, f_c=calc.use(frame.joint.materials.fc))
            if alpha > self.alpha:
                calc.note("option.alpha", value=alpha)
            if not options.slab_steel_in_shear:
                calc.note("option.slab_steel_in_shear")
            beam_strengths(calc, frame, sense, self.flange, alpha, options.slab_steel_in_shear)
            joint_shear_demand(calc, frame, sense)
            self._strength(calc, frame)
            yield calc

    def _strength(self, calc: Calculation, frame: JointDirection) -> None:
        joint, width = frame.joint, self.width
        calc.heading("step.joint_strength")
        if chosen := joint.options.joint_width:
            width = width_352 if chosen is JointWidth.ACI352 else width_318
            calc.note("option.joint_width", value=chosen)
        joint_sizes(calc, frame)
        calc.let("b_j", width(calc, frame), LENGTH)
        calc.given(STRESS, f_c=calc.use(joint.materials.fc))
        if joint.options.gamma:
            calc.given(NUMBER, gamma=joint.options.gamma)
            calc.note("option.gamma", value=joint.options.gamma)
            factor = "0.083 * gamma"
        else:
            factor = self.factor(calc, frame)
        calc.given(NUMBER, phi=self.phi)
        lightened = lightweight(calc, joint) if self.takes_lightweight else ""
        calc.let("phi_V_n", f"phi * {factor} * {lightened}sqrt(f_c) * b_j * h_c", FORCE)


def lightweight(calc: Calculation, joint: BeamColumnJoint) -> str:
    """The factor λ, as the start of a formula."""
    if not joint.materials.lightweight:
        return ""
    calc.given(NUMBER, lambda_c=0.75)
    return "lambda_c * "


def joint_sizes(calc: Calculation, frame: JointDirection) -> None:
    calc.given(LENGTH, b_c=frame.bc, h_c=frame.hc, b_bm=frame.mean_width, e=frame.greatest_offset)


def width_352(calc: Calculation, frame: JointDirection) -> str:
    calc.given(NUMBER, m=0.5 if at_most(calc["e"], frame.bc / 8) else 0.3)
    calc.let("x_1", "max(0, (b_c - b_bm) / 2 + e)", LENGTH)
    calc.let("x_2", "max(0, (b_c - b_bm) / 2 - e)", LENGTH)
    return "min((b_bm + b_c) / 2, b_bm + min(m * h_c / 2, x_1) + min(m * h_c / 2, x_2), b_c)"


def width_318(calc: Calculation, frame: JointDirection) -> str:
    return "b_c" if at_most(calc["b_c"], calc["b_bm"]) else "min(b_bm + h_c, max(b_c - 2 * e, 0))"


def by_width_and_depth(geometry: JointGeometry, framing_beam: FramingBeam, deepest: float) -> bool:
    return covers_face(geometry, framing_beam) and at_most(0.75 * deepest, framing_beam.depth)


def confined_faces(calc: Calculation, geometry: JointGeometry, confines: Confines) -> int:
    """The row of a table of three: 0 for four faces, 1 for three or two opposite ones, else 2."""
    row = _row(geometry, confines)
    calc.note(f"note.confined_{('four', 'three', 'other')[row]}")
    return row


@memoize_last
def _row(geometry: JointGeometry, confines: Confines) -> int:
    framing_beams = counted_beams(geometry)
    deepest = max(framing_beam.depth for framing_beam in framing_beams)
    faces = {framing_beam.face for framing_beam in framing_beams if confines(geometry, framing_beam, deepest)}
    return 0 if len(faces) == 4 else 1 if any(face.opposite in faces for face in faces) else 2


def factor_by_faces(factors: tuple[float, float, float], confines: Confines) -> Term:
    """One factor for both directions, with no reduction at a roof."""

    def factor(calc: Calculation, frame: JointDirection) -> str:
        calc.given(NUMBER, k=factors[confined_faces(calc, frame.joint.geometry, confines)])
        return "k"

    return factor
