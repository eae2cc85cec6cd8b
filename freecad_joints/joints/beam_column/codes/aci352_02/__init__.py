"""ACI 352R-02: beam-column connections in monolithic reinforced concrete structures.

A `_gravity` joint is outside the lateral system.
"""

from freecad_joints import aci
from freecad_joints.calc.code import EXAMPLE, SECONDARY, UNCONFIRMED, Code, DesignClass, Ductility, Provision
from freecad_joints.model.joint_members import Anchorage

from ...model import BeamColumnJoint
from ..aci_common import column_steel
from ..aci_common.anchorage import BeamBars, ColumnBars, no_straight_bars, straight_length
from ..aci_common.bond import beam_bar_bond, column_bar_bond
from ..aci_common.flexure import StrongColumn, axial_range
from ..aci_common.hoops import bare_spiral, hoop_spacing
from ..aci_common.scope import scope
from . import anchorage, beams, confinement, limits, roof, shear

_SCOPE = (
    Provision("scope", "1.2, 2.2.2", SECONDARY, scope(limits.materials, limits.eccentric_beams)),
    Provision("beam_width", "2.2.1", EXAMPLE, beams.beam_width),
)
_AXIAL = Provision("strong_column", "4.4.2", UNCONFIRMED, axial_range, "axial")
_OFFSET = Provision("column_offset", "4.1; ACI 318-11 7.8.1", SECONDARY, column_steel.offset)


def _type2(
    strong_column: tuple[Provision[BeamColumnJoint], ...], spacing: Provision[BeamColumnJoint]
) -> tuple[Provision[BeamColumnJoint], ...]:
    hoops = confinement.TYPE2
    return (
        *_SCOPE,
        Provision("joint_shear", "4.3.1", EXAMPLE, shear.TYPE2),
        *strong_column,
        _AXIAL,
        Provision("column_steel_ratio", "4.1", SECONDARY, column_steel.steel_ratio(0.06)),
        Provision("column_bar_spacing", "4.1", SECONDARY, column_steel.bar_spacing("min(300, max(200, b / 3))")),
        _OFFSET,
        Provision("hoop_area", "4.2.2.2, 4.2.2.5", EXAMPLE, hoops.area),
        Provision("spiral_ratio", "4.2.2.1, 4.2.2.5", SECONDARY, hoops.spiral),
        spacing,
        Provision("hoop_leg_spacing", "4.2.2.3", SECONDARY, hoops.legs),
        Provision("vertical_hoops", "4.2.2.8", SECONDARY, roof.type2),
        Provision("beam_bar_bond", "4.5.5", EXAMPLE, beam_bar_bond(anchorage.bond_depth)),
        Provision("column_bar_bond", "4.5.5", SECONDARY, column_bar_bond("20 * d_b * max(1, f_y / 420)")),
        Provision("hook_anchorage", "4.5.2.4", EXAMPLE, BeamBars(Anchorage.HOOK, anchorage.type2_hook, from_hoop=True)),
        Provision("head_anchorage", "4.5.3", SECONDARY, BeamBars(Anchorage.HEAD, anchorage.head, from_hoop=True)),
        Provision("straight_anchorage", "4.5.4", SECONDARY, no_straight_bars),
        Provision("column_bar_anchorage", "4.5.1", SECONDARY, ColumnBars(anchorage.type2_hook, from_bottom_bars=True)),
        Provision("wide_beam_core_steel", "3.3.3", SECONDARY, beams.core_steel),
        Provision("beam_hoops", "4.6", UNCONFIRMED, beams.beam_hoops),
    )


def _type1(widest_spacing: int) -> tuple[Provision[BeamColumnJoint], ...]:
    straight = BeamBars(Anchorage.STRAIGHT, straight_length, to_far_side=False, cover_factor=1.3)
    return (
        *_SCOPE,
        Provision("joint_shear", "4.3.1", SECONDARY, shear.TYPE1),
        _AXIAL,
        Provision("column_steel_ratio", "4.1", SECONDARY, column_steel.steel_ratio(0.08)),
        _OFFSET,
        Provision("spiral_ratio", "4.2.1.1", SECONDARY, bare_spiral(confinement.STRONGEST_HOOP)),
        Provision("hoop_spacing", "4.2.1.3, 4.2.1.4", SECONDARY, confinement.type1_spacing(widest_spacing)),
        Provision("vertical_hoops", "4.2.1.5", SECONDARY, roof.type1),
        Provision("hook_anchorage", "4.5.2.3", SECONDARY, BeamBars(Anchorage.HOOK, anchorage.type1_hook)),
        Provision("head_anchorage", "4.5.3", SECONDARY, BeamBars(Anchorage.HEAD, anchorage.head)),
        Provision("straight_anchorage", "4.5.4", UNCONFIRMED, straight),
        Provision("column_bar_anchorage", "4.5.1", SECONDARY, ColumnBars(anchorage.type1_hook, from_bottom_bars=True)),
    )


CODE = Code(
    id="aci352-02",
    title="ACI 352R-02",
    classes={
        "type2": DesignClass(
            _type2(
                (Provision("strong_column", "4.4.2", SECONDARY, StrongColumn(1.2, shear.type2_flange, at_roof=False)),),
                Provision("hoop_spacing", "4.2.2.3", EXAMPLE, hoop_spacing("min(b_min / 4, 6 * d_b, 150)")),
            ),
            Ductility.HIGH,
        ),
        "type2_gravity": DesignClass(
            _type2((), Provision("hoop_spacing", "4.2.2.4", SECONDARY, hoop_spacing("min(b_min / 3, 300)"))),
            Ductility.HIGH,
            gravity_only=True,
        ),
        "type1": DesignClass(_type1(150), Ductility.LOW),
        "type1_gravity": DesignClass(_type1(300), Ductility.LOW),
    },
    concrete=aci.CONCRETE_2019,
    detailing=aci.DETAILING,
    combinations=aci.COMBINATIONS,
    conventions=("code_convention.slab_edge", "code_convention.epoxy"),
    unchecked=("code_unchecked.spandrel", "code_unchecked.head_restraint"),
)
