"""How a corbel's tie ends at the front, and how its bars lie across the corbel."""

from collections.abc import Iterator

from freecad_joints.calc.calculation import Calculation
from freecad_joints.model.results import Check
from freecad_joints.model.units import LENGTH

from ..model import LOOP_RADIUS, Bearing, Corbel, PrecastJoint, column_sizes
from .worksheet import unrated, worksheet


def front(joint: PrecastJoint, bearing: Bearing, corbel: Corbel, clause: str) -> Iterator[Check]:
    def opened() -> Calculation:
        calc = worksheet(joint, bearing)
        calc.use(corbel.tie_end)
        calc.given(LENGTH, d_b=calc.use(corbel.tie).largest)
        if corbel.cross_bar:
            calc.given(LENGTH, d_x=calc.use(corbel.cross_bar).diameter)
        return calc

    if corbel.cross_bar:
        calc = opened()
        calc.note("precast.weld")
        yield unrated(calc.compare("corbel_tie_anchorage", clause, "d_b", "d_x", part="cross_bar"))
    calc = opened()
    calc.given(LENGTH, c=calc.use(corbel.cover), e_p=calc.use(bearing.pad_setback))
    calc.let("e_min", "c + d_x" if corbel.cross_bar else f"c + {LOOP_RADIUS + 1:g} * d_b", LENGTH)
    yield calc.compare("corbel_tie_anchorage", clause, "e_min", "e_p", part="loaded_area")


def lay_out(calc: Calculation, joint: PrecastJoint, bearing: Bearing, corbel: Corbel) -> None:
    """The spacing of the tie's bars, which lie in one layer inside the stirrups, and their side cover in the column."""
    tie, stirrups = calc.use(corbel.tie), calc.use(corbel.stirrups)
    width = column_sizes(joint.geometry, bearing.face)[1]
    inner = min(calc.use(corbel.width), width) - 2 * (calc.use(corbel.cover) + (stirrups.largest if stirrups else 0))
    offset = min(abs(bearing.beam.shape.offset), max(width - corbel.width.value, 0) / 2)
    calc.given(LENGTH, s=(inner - tie.largest) / max(tie.count - 1, 1), c_s=(width - inner) / 2 - offset)
