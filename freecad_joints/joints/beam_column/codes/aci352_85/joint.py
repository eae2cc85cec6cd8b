"""Shear and anchorage. The source's constants are in kgf/cm², and are converted exactly."""

from collections.abc import Iterator

from freecad_joints.calc.calculation import Calculation, at_most, worst, worst_failure
from freecad_joints.model.message import Message, message
from freecad_joints.model.results import Check
from freecad_joints.model.units import FORCE, LENGTH, NUMBER

from ...analysis.directions import JointDirection, joint_directions
from ...analysis.embedment import EndingBar
from ...model import BeamColumnJoint
from ..aci_common.anchorage import anchor_length, close_ties
from ..aci_common.shear import JointShear, by_width_and_depth, factor_by_faces

SHEAR = JointShear(
    alpha=1.25,
    phi=0.85,
    factor=factor_by_faces((1.660, 1.253, 1.002), by_width_and_depth),
    width=lambda calc, frame: "min((b_bm + b_c) / 2, b_bm + h_c, b_c)",
    flange=None,
    takes_lightweight=False,
)


def wide_beams(calc: Calculation, joint: BeamColumnJoint) -> Iterator[Message]:
    """Beyond the limit of the 2002 edition, the first to treat wide beams."""
    for frame in joint_directions(joint):
        if not all(at_most(beam.shape.width, min(3 * frame.bc, frame.bc + 1.5 * frame.hc)) for beam in frame.beams):
            yield message("note.too_wide")


def vertical_shear(joint: BeamColumnJoint, clause: str) -> Iterator[Check]:
    for frame in joint_directions(joint):
        yield from worst(_vertical(calc, frame, clause) for calc in SHEAR.senses(frame))
    # The bars between the corners carry it.
    calc, per_face = Calculation(joint), joint.column.bars_per_face
    if per_face:
        calc.given(NUMBER, n_f=min(calc.use(per_face)), n_min=3)
    else:
        calc.given(NUMBER, n=calc.use(joint.column.bars).count, n_min=8)
    yield from worst_failure(
        [calc.compare("vertical_shear", clause, "n_min", "n_f" if per_face else "n", part="count")]
    )


def _vertical(calc: Calculation, frame: JointDirection, clause: str) -> Check:
    calc.given(LENGTH, h_b=max(beam.shape.depth for beam in frame.beams))
    calc.let("V_jv", "V_u * h_b / h_c", FORCE)
    calc.let("phi_V_nv", "phi_V_n * h_b / h_c", FORCE)
    return calc.compare("vertical_shear", clause, "V_jv", "phi_V_nv")


def hook(calc: Calculation, bar: EndingBar) -> str:
    return anchor_length(calc, bar, "l_dh", close_ties(calc, bar) + "f_y * d_b / (5.011 * sqrt(f_c))")


def no_heads(calc: Calculation, bar: EndingBar) -> None:
    calc.note("scope.no_heads")
