"""Steps that both ACI codes take with the column where it passes through the slab."""

from collections.abc import Iterator

from freecad_joints.aci.column_steps import cannot_be_joined
from freecad_joints.calc.calculation import Calculation, at_most
from freecad_joints.model.results import Check
from freecad_joints.model.units import LENGTH, STRESS

from ...analysis.punching_geometry import PunchingGeometry
from ..provisions import Citation


def floor_under_column(slab: PunchingGeometry, cited: Citation, *, least_strength: str) -> Iterator[Check]:
    """Whether the floor's concrete can carry the column above (ACI 318-19, 15.5; ACI 352.1R-89, 4.5.1).

    `least_strength` is the formula, in the columns' `f_cc`, of the weakest concrete that needs no measures.
    """
    joint, above = slab.joint, slab.joint.column_above
    if above is None:
        return
    offset_bars = joint.code.detailing.offset_bars
    if not slab.slab_geometry.capital and cannot_be_joined(joint.column.shape, above.shape, offset_bars):
        calc = slab.calculation(member="column_above")
        calc.note("scope.overhang")
        yield calc.not_checked(*cited, part="dowels", out_of_scope=True)

    calc = slab.calculation()
    strongest = max(calc.use(joint.column.materials.fc), calc.use(above.materials.fc))
    calc.given(STRESS, f_c=calc.use(joint.fc), f_cc=strongest)
    weak = not at_most(calc.let("f_min", least_strength, STRESS), calc["f_c"])
    if weak and joint.puddled and calc.use(joint.puddled):
        calc.note("note.puddled")
        yield calc.satisfied(*cited)
        return
    if weak:
        calc.note("note.weak_floor")
    yield calc.compare(*cited, "f_min", "f_c")


def tie_sizes(calc: Calculation, slab: PunchingGeometry) -> None:
    """State the ties' spacing `s`, and the sizes that limit it."""
    column = slab.joint.column
    ties = calc.use(column.hoops)
    calc.given(LENGTH, s=ties.spacing, d_h=ties.diameter, d_bc=calc.use(column.bars).smallest)
    calc.given(LENGTH, c_min=min(column.shape.section.sizes))
