"""The mean strength and deformation of a joint by Kim and LaFave (2009). It is shown, and never decides a verdict."""

from collections.abc import Callable, Iterator, Sequence

from freecad_joints.calc.calculation import Calculation
from freecad_joints.model.joint_members import Anchorage
from freecad_joints.model.provenance import Derived
from freecad_joints.model.results import Check
from freecad_joints.model.units import FORCE, LENGTH, NUMBER, STRESS, Quantity

from ..model import BeamColumnJoint
from .directions import JointDirection, column_continues, joint_directions
from .hoop_legs import define_leg_area

ESTIMATE = "joint_shear_estimate"
SOURCE = "Kim & LaFave (2009)"
# The factors of strength (αt) and of deformation (JPRU), by the members in the plane.
SHAPES = {"interior": (1.0, 1.0), "exterior": (0.7, 0.59), "knee": (0.4, 0.32)}
# Cracking, yield, peak and beyond it, as shares of the strain and the stress at the peak.
ENVELOPE = ((0.0197, 0.442), (0.362, 0.890), (1.0, 1.0), (2.02, 0.90))
# With less than this share of the hoops required, JPRU is divided by the penalty.
ADEQUATE_HOOPS = 0.7
POOR_HOOPS_PENALTY = 1.2

# Defines `r_sh`, the hoops provided over those required. The authors measure them against ACI 352R-02.
HoopAdequacy = Callable[[Calculation], None]


def estimates(joint: BeamColumnJoint, checks: Sequence[Check], hoop_adequacy: HoopAdequacy) -> Iterator[Check]:
    """The estimate for each direction, Vj = vj hc (bb + bc) / 2, beside the shear demand where `checks` have one."""
    shears = {check.direction: check for check in checks if check.id == "joint_shear"}
    for direction in joint_directions(joint):
        calc = Calculation(joint, direction.axis, "symbol_estimate")
        direction.define_sizes(calc)
        if calc["e"] >= calc["b_c"] / 2:  # far from any of the tests
            continue
        _define_hoop_index(calc, direction)
        hoop_adequacy(calc)
        _define_beam_index(calc, direction)
        peak(calc, _shape(direction), len(direction.transverse_beams))
        calc.let("V_j", "v_j * h_c * (b_bm + b_c) / 2", FORCE)
        calc.note(
            "note.estimate",
            strains=[strain * calc["gamma_j"] for strain, _ in ENVELOPE],
            stresses=[Quantity(stress * calc["v_j"], STRESS) for _, stress in ENVELOPE],
        )
        if any(beam.ending(position).anchorage is not Anchorage.HOOK for beam, position in direction.ending_layers):
            calc.note("note.estimate_hooks")
        shear = shears.get(direction.axis)
        if shear and shear.demand is not None:
            calc.given(FORCE, V_u=calc.use(Derived(shear.demand, shear.assumed)))
        yield calc.inform(ESTIMATE, SOURCE, "V_u" if shear else None, "V_j")


def peak(calc: Calculation, shape: str, transverse_beams: int) -> None:
    """Define the stress `v_j` and the strain `gamma_j` at the peak, from `f_c`, `e`, `b_c`, `JI`, `BI` and `r_sh`."""
    strength, deformation = SHAPES[shape]
    if calc["r_sh"] < ADEQUATE_HOOPS:
        deformation /= POOR_HOOPS_PENALTY
    beta_t, beta_g = (1.18, 1.4) if transverse_beams == 2 else (1.0, 1.0)
    calc.given(NUMBER, alpha_t=strength, beta_t=beta_t, beta_g=beta_g, JPRU=deformation)
    calc.let("J", "max(JI, 0.0139)", NUMBER)
    calc.let("v_j", "1.31 * alpha_t * beta_t * (1 - e / b_c)**0.67 * J**0.15 * BI**0.3 * f_c**0.75", STRESS)
    calc.let("gamma_j", "0.00549 * JPRU**2.1 * beta_g * BI * J**0.1 * (f_c / v_j)**1.75 / (1 - e / b_c)**0.6", NUMBER)


def _shape(direction: JointDirection) -> str:
    """The joint's key in `SHAPES`. A roof T is in no group of the tests, and counts as exterior."""
    beam_continues = len(direction.beams) > 1
    if column_continues(direction.joint.geometry):
        return "interior" if beam_continues else "exterior"
    return "exterior" if beam_continues else "knee"


def _define_hoop_index(calc: Calculation, direction: JointDirection) -> None:
    """Define JI = ρj fyt / f'c, where ρj is the volumetric ratio of the legs along this direction."""
    joint = direction.joint
    calc.given(STRESS, f_c=calc.use(joint.materials.fc), f_yt=calc.use(joint.materials.fyt))
    calc.given(LENGTH, c=calc.use(joint.column.cover))
    define_leg_area(calc, joint.column, direction.axis)
    calc.given(LENGTH, b_inf=direction.lower_bc, h_inf=direction.lower_hc)
    calc.let("JI", "A_prov * (h_inf - 2 * c) / (s * b_inf * h_inf) * f_yt / f_c", NUMBER)


def _define_beam_index(calc: Calculation, direction: JointDirection) -> None:
    """Define BI = ρb fy / f'c, where ρb is the ratio of the beams' top and bottom bars together."""
    yield_force = gross_area = 0.0
    for beam in direction.beams:
        fy = calc.use(beam.materials.fy)
        yield_force += calc.use(beam.top).area * fy
        yield_force += calc.use(beam.bottom).area * fy
        gross_area += beam.shape.width * beam.shape.depth
    calc.given(STRESS, f_b=yield_force / gross_area)
    calc.let("BI", "f_b / f_c", NUMBER)
