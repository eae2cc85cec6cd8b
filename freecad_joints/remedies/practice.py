"""Ordinary column detailing. No joint check asks for it, but a column that a remedy changes must keep it."""

import math
from collections.abc import Iterator

from ..joints.beam_column.model import BeamColumnJoint
from ..model.bars import ColumnLayout
from ..model.results import Check, CheckStatus
from ..model.sections import Axis
from .state import COLUMNS, DesignState, Values
from .violations import JUST_OVER_ONE, Violation

MOST_CLEAR = 150.0  # from a bar that no leg holds to one that is held (ACI 318-19, 25.7.2.3)
HOOPS_WITHIN = 6.0  # bar diameters
_DUCTILE = ("type2", "special", "des")


def detailing_violations(state: DesignState, original: Values) -> Iterator[Violation]:
    """Their `part` is the column's name."""
    values = state.values
    for member in COLUMNS:
        bars, size = f"{member}.bars", f"{member}.size"
        if bars not in values or (values[bars], values[size]) == (original[bars], original[size]):
            continue
        legs = values.get(f"{member}.legs")
        if values[f"{member}.hoops"].spacing > (widest := _widest_hoops(state, member, original)):
            yield _lapse("hoop_spacing", member, state, widest)
        elif legs and any(has < needs for has, needs in zip(legs, fewest_legs(values, member), strict=True)):
            yield _lapse("hoop_leg_spacing", member, state)


def _widest_hoops(state: DesignState, member: str, original: Values) -> float:
    """Outside a ductile frame, hoops need only stay as close as they were, in bar diameters."""
    before = original[f"{member}.hoops"].spacing / original[f"{member}.bars"].smallest
    ductile = (part := state.whole.part(BeamColumnJoint)) is not None and part.joint_class in _DUCTILE
    return float(
        (HOOPS_WITHIN if ductile else max(HOOPS_WITHIN, before))
        * state.values[f"{member}.bars"].smallest
        * JUST_OVER_ONE
    )


def fewest_legs(values: Values, member: str) -> tuple[int, int]:
    """Parallel to x and to y: one at every other bar, or at each where they are far apart."""
    bars, per_face = values[f"{member}.bars"], values[f"{member}.bars_per_face"]
    layout = ColumnLayout(
        values[f"{member}.size"], bars, per_face, values[f"{member}.cover"], values[f"{member}.hoops"].diameter
    )
    x, y = (
        count if layout.pitch(face) - bars.smallest > MOST_CLEAR else math.ceil((count + 1) / 2)
        for face, count in zip(Axis, per_face, strict=True)
    )
    return y, x


def _lapse(id: str, member: str, state: DesignState, limit: float | None = None) -> Violation:
    return Violation(
        id, member, None, JUST_OVER_ONE, Check(id, state.joint.code.id, "", CheckStatus.FAIL, capacity=limit)
    )
