"""ACI 352R-02: beam-column connections in monolithic reinforced concrete structures."""

from ..common.code import Code
from . import anchorage, beams, bond, column_steel, confinement, flexure, roof, scope, shear
from .classes import CLASSES

CODE = Code(
    id="aci352-02",
    title="ACI 352R-02",
    classes=CLASSES,
    rules=(
        scope.scope,
        scope.beam_width,
        shear.joint_shear,
        flexure.strong_column,
        flexure.axial_range,
        column_steel.steel_ratio,
        column_steel.bar_spacing,
        column_steel.offset,
        confinement.hoop_area,
        confinement.spiral_ratio,
        confinement.hoop_spacing,
        confinement.leg_spacing,
        roof.vertical_hoops,
        bond.beam_bars,
        bond.column_bars,
        anchorage.beam_bars,
        anchorage.column_bars,
        beams.core_steel,
        beams.beam_hoops,
    ),
)
