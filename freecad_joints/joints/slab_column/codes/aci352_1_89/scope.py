"""The connections that ACI 352.1R-89 covers, and how it classifies them."""

from collections.abc import Iterator

from freecad_joints.calc.calculation import Calculation, at_most
from freecad_joints.mechanics.punching import position_with
from freecad_joints.model.joint_geometry import Position
from freecad_joints.model.results import Check
from freecad_joints.model.units import STRESS, Quantity

from ...analysis.punching_geometry import PunchingGeometry
from ...model import SlabSystem
from ..aci_common.slab import free_sides, scope_calculation
from ..provisions import Citations

STRONGEST_CONCRETE = 41.4  # 6000 psi; a stronger one counts as this
MOST_OBLONG = 4  # the ratio of a column's sides must be less


def scope(slab: PunchingGeometry, cited: Citations) -> Iterator[Check]:
    """Whether the recommendations cover the joint (ACI 352.1R-89, 1), and if so its class and type (2.2)."""
    joint, calc = slab.joint, scope_calculation(slab)
    oblong = at_most(MOST_OBLONG * min(slab.column_sides), max(slab.column_sides))
    if joint.shear_steel:
        calc.note("scope.slab_shear_steel")
    if oblong:
        calc.note("scope.slab_oblong")
    if joint.system.value is SlabSystem.SEISMIC or not slab.two_way or joint.shear_steel or oblong:
        yield calc.not_checked(*cited["beyond"], out_of_scope=True)
        return
    calc.note("scope.slab_class", position=connection_class(slab), type=2 if is_type2(calc, slab) else 1)
    if calc.use(joint.fc) > STRONGEST_CONCRETE:
        calc.note("scope.slab_strength", limit=Quantity(STRONGEST_CONCRETE, STRESS))
    yield calc.satisfied(*cited["covered"])


def connection_class(slab: PunchingGeometry) -> Position:
    """A connection is interior, edge or corner by the number of its free sides (ACI 352.1R-89, 2.2.1)."""
    return position_with(len(free_sides(slab)))


def is_type2(calc: Calculation, slab: PunchingGeometry) -> bool:
    """Whether the connection must keep its strength under inelastic deformation (ACI 352.1R-89, 2.2.2)."""
    return calc.use(slab.joint.system).seismic_design
