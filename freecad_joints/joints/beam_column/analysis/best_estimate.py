"""Kim and LaFave's mean strength and deformation of a joint. It is shown, and never decides a verdict."""

from collections.abc import Iterator, Sequence

from freecad_joints.calc.calculation import Calculation
from freecad_joints.model.joint_members import Anchorage
from freecad_joints.model.provenance import Derived
from freecad_joints.model.results import Check
from freecad_joints.model.units import FORCE, LENGTH, NUMBER, STRESS, Quantity

from ..codes.aci_common.hoops import Legs, define_legs, legs_along
from ..codes.aci_common.shear import joint_sizes
from ..model import BeamColumnJoint
from .directions import JointDirection, column_continues, joint_directions

ESTIMATE = "joint_shear_estimate"
SOURCE = "Kim & LaFave (2009)"
# The factors of strength and of deformation, by the members in the plane.
SHAPES = {"interior": (1.0, 1.0), "exterior": (0.7, 0.59), "knee": (0.4, 0.32)}
# Cracking, yield, peak and beyond it, as shares of the strain and the stress at the peak.
ENVELOPE = ((0.0197, 0.442), (0.362, 0.890), (1.0, 1.0), (2.02, 0.90))


def estimates(joint: BeamColumnJoint, checks: Sequence[Check]) -> Iterator[Check]:
    """One for each direction, set beside the code's own shear where `checks` have it."""
    shears = {check.direction: check for check in checks if check.id == "joint_shear"}
    for frame in joint_directions(joint):
        calc = Calculation(joint, frame.axis, "symbol_estimate")
        joint_sizes(calc, frame)
        if calc["e"] >= calc["b_c"] / 2:  # far from any of the tests
            continue
        _indices(calc, frame)
        # A roof T is in no group of the tests, and counts as exterior.
        shape = ("knee", "exterior", "interior")[len(frame.beams) - 1 + column_continues(joint.geometry)]
        peak(calc, shape, len(frame.transverse_beams))
        calc.let("V_j", "v_j * h_c * (b_bm + b_c) / 2", FORCE)
        v_j, gamma_j = calc["v_j"], calc["gamma_j"]
        calc.note(
            "note.estimate",
            strains=[strain * gamma_j for strain, _ in ENVELOPE],
            stresses=[Quantity(stress * v_j, STRESS) for _, stress in ENVELOPE],
        )
        if any(beam.ending(level).anchorage is not Anchorage.HOOK for beam, level in frame.ending_layers):
            calc.note("note.estimate_hooks")
        shear = shears.get(frame.axis)
        if shear and shear.demand is not None:
            calc.given(FORCE, V_u=calc.use(Derived(shear.demand, shear.assumed)))
        yield calc.inform(ESTIMATE, SOURCE, "V_u" if shear else None, "V_j")


def peak(calc: Calculation, shape: str, transverse_beams: int) -> None:
    """Define the stress `v_j` and the strain `gamma_j`, from `f_c`, `e`, `b_c`, `JI`, `BI` and `r_sh`."""
    strength, deformation = SHAPES[shape]
    both = transverse_beams == 2
    calc.given(NUMBER, alpha_t=strength, beta_t=1.18 if both else 1.0, beta_g=1.4 if both else 1.0)
    calc.given(NUMBER, JPRU=deformation if calc["r_sh"] >= 0.7 else deformation / 1.2)
    calc.let("J", "max(JI, 0.0139)", NUMBER)
    calc.let("v_j", "1.31 * alpha_t * beta_t * (1 - e / b_c)**0.67 * J**0.15 * BI**0.3 * f_c**0.75", STRESS)
    calc.let("gamma_j", "0.00549 * JPRU**2.1 * beta_g * BI * J**0.1 * (f_c / v_j)**1.75 / (1 - e / b_c)**0.6", NUMBER)


def _hoop_indices(calc: Calculation, fc: float, fyt: float, cover: float, b: float, h: float, legs: Legs) -> None:
    calc.given(STRESS, f_c=fc, f_yt=fyt)
    calc.given(LENGTH, c=cover)
    define_legs(calc, *legs)
    calc.given(LENGTH, b_inf=b, h_inf=h)
    calc.let("JI", "A_prov * (h_inf - 2 * c) / (s * b_inf * h_inf) * f_yt / f_c", NUMBER)
    calc.let("k_sh", "max(0.3 * (b_inf * h_inf / ((b_inf - 2 * c) * (h_inf - 2 * c)) - 1), 0.09)", NUMBER)
    calc.let("r_sh", "A_prov * min(f_yt, 420) / (k_sh * s * (b_inf - 2 * c) * f_c)", NUMBER)


def _indices(calc: Calculation, frame: JointDirection) -> None:
    joint = frame.joint
    fc, fyt, cover = calc.use(joint.materials.fc), calc.use(joint.materials.fyt), calc.use(joint.column.cover)
    legs = legs_along(calc, joint.column, frame.axis)
    calc.recall(_hoop_indices, fc, fyt, cover, frame.lower_bc, frame.lower_hc, legs)
    force = area = 0.0
    for beam in frame.beams:
        fy = calc.use(beam.materials.fy)
        force = force + calc.use(beam.top).area * fy + calc.use(beam.bottom).area * fy
        area += beam.shape.width * beam.shape.depth
    calc.given(STRESS, f_b=force / area)
    calc.let("BI", "f_b / f_c", NUMBER)
