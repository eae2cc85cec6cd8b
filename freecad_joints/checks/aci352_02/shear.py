"""Joint shear (4.3)."""

from collections.abc import Iterator

from ...model.joint import Joint
from ...model.results import Check
from ...model.site import Site
from ...model.units import FORCE, LENGTH, NUMBER, STRESS
from ..common.calculation import Calculation, at_most, worst
from ..common.frame import Frame, column_continues, counted_arms, covered_share, frames
from ..common.sway import Sense, beam_strengths, joint_shear_demand, senses, strengths
from .classes import is_type2
from .flange import effective_width

# Table 1, as (Type 1, Type 2), by whether the column continues and by the faces confined.
GAMMA = {
    (True, "four"): (24, 20),
    (True, "three"): (20, 15),
    (True, "other"): (15, 12),
    (False, "four"): (20, 15),
    (False, "three"): (15, 12),
    (False, "other"): (12, 8),
}


def joint_shear(joint: Joint) -> Iterator[Check]:
    for frame in frames(joint):
        yield from worst(_joint_shear(frame, sense) for sense in senses(frame))


def _joint_shear(frame: Frame, sense: Sense) -> Check:
    joint = frame.joint
    calc = frame.calculation()
    strengths(calc, frame)
    calc.given(NUMBER, alpha=1.25 if is_type2(joint) else 1.0)
    calc.let("f_s", "alpha * f_y", STRESS)
    beam_strengths(calc, frame, sense, effective_width, "f_s")
    joint_shear_demand(calc, frame, sense)

    continues, faces = column_continues(joint.site), _confined_faces(joint.site)
    calc.heading("step.joint_strength")
    calc.note(f"note.confined_{faces}")
    if not continues:
        calc.note("note.column_stops")
    _joint_width(calc, frame)
    calc.given(NUMBER, gamma=GAMMA[continues, faces][is_type2(joint)], phi=0.85)
    calc.let("phi_V_n", "phi * 0.083 * gamma * sqrt(f_c) * b_j * h_c", FORCE)
    return calc.compare("joint_shear", "4.3.1", "V_u", "phi_V_n")


def _confined_faces(site: Site) -> str:
    """The row of Table 1. All four faces count, and one row serves both directions."""
    arms = counted_arms(site)
    deepest = max(arm.depth for arm in arms)
    faces = {arm.face for arm in arms if at_most(0.75, covered_share(site, arm)) and at_most(0.75 * deepest, arm.depth)}
    if len(faces) == 4:
        return "four"
    return "three" if any(face.opposite in faces for face in faces) else "other"


def _joint_width(calc: Calculation, frame: Frame) -> None:
    arms = [beam.arm for beam in frame.beams]
    offset = max(abs(arm.offset) for arm in arms)
    calc.given(LENGTH, b_c=frame.bc, h_c=frame.hc, b_bm=sum(arm.width for arm in arms) / len(arms), e=offset)
    calc.given(NUMBER, m=0.5 if at_most(offset, frame.bc / 8) else 0.3)
    calc.let("x_1", "max(0, (b_c - b_bm) / 2 + e)", LENGTH)
    calc.let("x_2", "max(0, (b_c - b_bm) / 2 - e)", LENGTH)
    calc.let("b_j", "min((b_bm + b_c) / 2, b_bm + min(m * h_c / 2, x_1) + min(m * h_c / 2, x_2), b_c)", LENGTH)
