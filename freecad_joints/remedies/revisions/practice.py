"""Ordinary column detailing. No joint check asks for it, but a column that a remedy changes must keep it."""

import math
from collections.abc import Iterator

from ...kinds import kind_of
from ...model.bars import ColumnLayout
from ...model.results import Check, CheckStatus
from ...model.sections import Axis
from ..problem.state import DesignState
from ..problem.values import COLUMNS, Values
from ..problem.variables import Revision
from ..problem.violations import JUST_OVER_ONE, Violation
from .columns import column_hoops

_SPACING, _LEGS = "hoop_spacing", "hoop_leg_spacing"


def detailing_violations(state: DesignState, original: Values) -> Iterator[Violation]:
    """The violations of each column whose bars or size have changed. Their `part` is that column's name."""
    values = state.values
    for member in COLUMNS:
        bars, size = f"{member}.bars", f"{member}.size"
        if bars not in values or (values[bars], values[size]) == (original[bars], original[size]):
            continue
        legs, widest = values.get(f"{member}.legs"), _widest_hoops(state, member, original)
        if values[f"{member}.hoops"].spacing > widest:
            yield _violation(_SPACING, member, state, widest)
        elif legs and not _enough(legs, _fewest_legs(state, member)):
            yield _violation(_LEGS, member, state)


def detailing_revision(violation: Violation, state: DesignState) -> Revision | None:
    """The hoops that mend one of the `detailing_violations`, or None for a violation of any other sort."""
    member = violation.part
    if member is None or member not in COLUMNS or violation.id not in (_SPACING, _LEGS):
        return None
    if violation.id == _SPACING:
        return column_hoops(state, lambda ties, *_: ties.spacing <= violation.capacity, member)
    fewest = _fewest_legs(state, member)
    return column_hoops(state, lambda ties, legs, *_: _enough(legs, fewest), member)


def _widest_hoops(state: DesignState, member: str, original: Values) -> float:
    """Outside a ductile frame, hoops need only stay as close as they were, in bar diameters."""
    in_diameters = state.detailing.column_limits.widest_hoops
    if not any(kind_of(part).remedies.in_ductile_frame(part) for part in state.joint.parts):
        in_diameters = max(in_diameters, original[f"{member}.hoops"].spacing / original[f"{member}.bars"].smallest)
    return float(in_diameters * state.values[f"{member}.bars"].smallest * JUST_OVER_ONE)


def _fewest_legs(state: DesignState, member: str) -> tuple[int, int]:
    """The legs parallel to x and to y: one at every other bar, or at each where the bars are far apart."""
    values, most_clear = state.values, state.detailing.column_limits.most_clear_to_held_bar
    bars, per_face = values[f"{member}.bars"], values[f"{member}.bars_per_face"]
    layout = ColumnLayout(
        section=values[f"{member}.size"],
        bars=bars,
        per_face=per_face,
        cover=values[f"{member}.cover"],
        hoop_diameter=values[f"{member}.hoops"].diameter,
    )

    def held_on_face_along(axis: Axis) -> int:
        count: int = per_face[axis.position]
        return count if layout.pitch(axis) - bars.smallest > most_clear else math.ceil((count + 1) / 2)

    return held_on_face_along(Axis.Y), held_on_face_along(Axis.X)


def _enough(legs: tuple[int, int], fewest: tuple[int, int]) -> bool:
    return legs[0] >= fewest[0] and legs[1] >= fewest[1]


def _violation(id: str, member: str, state: DesignState, limit: float | None = None) -> Violation:
    check = Check(id=id, code=state.joint.parts[0].code.id, clause="", status=CheckStatus.FAIL, capacity=limit)
    return Violation(id=id, part=member, check=check)
