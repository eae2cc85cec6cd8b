"""Changes of steel for the faults of columns, beams and the joint between them."""

import math
from collections.abc import Iterator

from freecad_joints.model.bars import Bars
from freecad_joints.model.joint_geometry import Face
from freecad_joints.model.joint_members import Anchorage, BarPosition
from freecad_joints.model.sections import Axis
from freecad_joints.remedies.practice import fewest_legs
from freecad_joints.remedies.state import COLUMNS, DesignState
from freecad_joints.remedies.variables import (
    MAIN_BARS,
    TIES,
    Constraint,
    DesignVariable,
    Revision,
    anything,
    at_least,
    setting,
)
from freecad_joints.remedies.violations import JUST_OVER_ONE, Violation

from . import catalogue
from .catalogue import EQUAL, amount, confinement

LONGEST_LAP = 2500.0
_ANCHORAGES = ("hook_anchorage", "head_anchorage", "straight_anchorage", "compression_anchorage")


def revisions(violation: Violation, state: DesignState) -> Iterator[Revision]:
    if violation.part in COLUMNS:
        yield _for_practice(violation, state, violation.part)
        return
    yield from _of_columns(violation, state)
    yield from _of_hoops(violation, state)
    if state.framed and state.framed.beams:
        yield from _of_beams(violation, state)
        yield from _of_roof(violation, state)


def column(state: DesignState, want: Constraint, member: str = "column") -> Revision:
    names = tuple(name for key in ("bars", "bars_per_face") if (name := f"{member}.{key}") in state.values)
    aggregate = state.whole.members.column.materials.aggregate
    return {DesignVariable(MAIN_BARS, names, catalogue.column_bars, detail=aggregate): want} if names else {}


def hoops(state: DesignState, want: Constraint, member: str = "column") -> Revision:
    names = tuple(name for key in ("hoops", "legs", "crossties") if (name := f"{member}.{key}") in state.values)
    return {DesignVariable(TIES, names, catalogue.hoops): want}


def _for_practice(violation: Violation, state: DesignState, member: str) -> Revision:
    if violation.id == "hoop_spacing":
        return hoops(state, lambda ties, *_: ties.spacing <= violation.capacity, member)
    x, y = fewest_legs(state.values, member)
    return hoops(state, lambda _, legs, *__: legs[0] >= x and legs[1] >= y, member)


def _of_columns(violation: Violation, state: DesignState) -> Iterator[Revision]:
    old: Bars = state.values["column.bars"]
    match violation.id, violation.part:
        case "column_bar_bond", _:
            limit = (violation.value("d_b") or old.largest) / violation.ratio / EQUAL
            thick = [each for each in COLUMNS if state.values.get(f"{each}.bars", old).largest > limit]
            thinner = (column(state, lambda bars, *_: bars.largest <= limit, each) for each in thick)
            yield {variable: want for move in thinner for variable, want in move.items()}
        case "column_bar_anchorage", _:
            yield column(state, lambda bars, *_: bars.largest < old.largest)
        case "column_steel_ratio" | "column_bars", "min":
            yield column(state, lambda bars, *_: bars.area >= old.area * violation.ratio * EQUAL)
        case ("column_bar_spacing", _) | ("column_bars", "spacing") | ("hoop_leg_spacing", None | "held_bars"):
            yield column(state, lambda bars, *_: bars.count > old.count)
        case "column_steel_ratio" | "column_bars" | "vertical_shear", "count":
            yield column(state, lambda bars, *_: bars.count > old.count)
        case "strong_column", part:
            yield from _stronger(violation, state, axial=part == "axial")
        case "column_offset", _ if "column_above.bars" in state.values:
            least = violation.demand if violation.part == "dowels" else 300.0
            yield at_least("column_above.dowel_lap", least, 50.0, LONGEST_LAP)
        case "bar_fit", "clashes":
            yield column(state, anything)
        case "bar_fit", "clear_spacing" if violation.layer()[0] is None:
            yield column(state, anything)


def _stronger(violation: Violation, state: DesignState, *, axial: bool) -> Iterator[Revision]:
    """No bar adds more than its yield force, at half the column's depth."""
    fy, present = (
        state.whole.members.column.materials.fy.value,
        [each for each in COLUMNS if f"{each}.bars" in state.values],
    )

    def more(member: str, share: float) -> Revision:
        sizes = state.values[f"{member}.size"].sizes
        lever_arm = 1.0 if axial else (sizes[violation.axis.position] if violation.axis else max(sizes)) / 2
        area = state.values[f"{member}.bars"].area * JUST_OVER_ONE + share * (violation.demand - violation.capacity) / (
            fy * lever_arm
        )
        return column(state, lambda bars, *_: bars.area >= area, member)

    if axial:
        yield more("column_above" if violation.heading().get("key") == "step.column_above" else "column", 1.0)
        return
    yield from (more(member, 1.0) for member in present)
    if len(present) == 2:
        yield more("column", 0.5) | more("column_above", 0.5)


def _of_hoops(violation: Violation, state: DesignState) -> Iterator[Revision]:
    values = state.values
    old = [values[name] for key in ("hoops", "legs", "crossties") if (name := f"column.{key}") in values]
    match violation.id, violation.part:
        case ("hoop_area" | "spiral_ratio", _) | ("column_shear", "area" | "confinement"):
            axis = violation.axis or Axis.X
            needed = confinement(axis, *old) * violation.ratio * EQUAL
            yield hoops(state, lambda *option: confinement(axis, *option) >= needed)
        case ("hoop_spacing" | "joint_ties", _) | ("column_shear", "spacing"):
            widest = (violation.capacity or old[0].spacing / JUST_OVER_ONE) / EQUAL
            yield hoops(state, lambda ties, *_: ties.spacing <= widest)
            thinnest = values["column.bars"].smallest
            if violation.value("d_b"):
                yield column(state, lambda bars, *_: bars.smallest > thinnest)
        case "hoop_leg_spacing", "held_bars":
            yield hoops(state, anything)
        case "hoop_leg_spacing", _ if len(old) > 1:
            face = violation.heading().get("axis")
            for place in (Axis(face).other.position,) if face else (0, 1):
                yield hoops(state, _more_legs(place, old[1][place]))
        case "hook_anchorage" | "compression_anchorage", None if bar := violation.value("d_b"):
            if violation.ratio <= 1.6:  # close hoops shorten the length under some codes
                widest = 3 * bar if violation.id == "hook_anchorage" else 100.0
                yield hoops(state, lambda ties, *_: ties.spacing <= widest) if old[0].spacing > widest else {}


def _more_legs(place: int, present: int) -> Constraint:
    return lambda _, legs, *__: legs[place] > present


def beam_bars(state: DesignState, face: Face, level: BarPosition, want: Constraint) -> Revision:
    """Bars that are the same on both sides are the same bars, and change together."""
    values, own, opposite = state.values, f"beams.{face}.{level}", f"beams.{face.opposite}.{level}"
    names = sorted([own, opposite] if values.get(opposite) == values[own] else [own])
    names += [f"{name}_d" for name in names if f"{name}_d" in values]
    aggregate = state.framed.materials.aggregate if state.framed else 0.0
    return {DesignVariable(MAIN_BARS, tuple(names), catalogue.beam_bars, "beam_bars", aggregate): want}


def _layers(violation: Violation, state: DesignState) -> list[tuple[Face, BarPosition]]:
    """The one that the check names, or else all that it may mean."""
    face, level = violation.layer()
    faces = [face] if face else [each for each in Face if each.axis in violation.axes]
    pairs = ((each, its) for each in faces for its in ([level] if level else BarPosition))
    return [(each, its) for each, its in pairs if f"beams.{each}.{its}" in state.values]


def _of_beams(violation: Violation, state: DesignState) -> Iterator[Revision]:
    if violation.id == "beam_hoops":
        faces = dict.fromkeys(face for face, _ in _layers(violation, state))
        yield {variable: want for face in faces for variable, want in _closer_stirrups(violation, state, face).items()}
    elif violation.id in (*_ANCHORAGES, "beam_bar_bond", "bar_fit", "wide_beam_core_steel", "moment_bar_yield"):
        for face, level in _layers(violation, state):
            yield from _of_layer(violation, state, face, level)


def _closer_stirrups(violation: Violation, state: DesignState, face: Face) -> Revision:
    name = f"beams.{face}.stirrups"
    widest = (violation.capacity or state.values[name].spacing / JUST_OVER_ONE) / EQUAL
    return {DesignVariable(TIES, (name,), catalogue.stirrups): lambda ties: ties.spacing <= widest}


def _of_layer(violation: Violation, state: DesignState, face: Face, level: BarPosition) -> Iterator[Revision]:
    name = f"beams.{face}.{level}"
    old, ending = state.values[name], state.values[f"{name}_anchorage"]
    match violation.id, violation.part:
        case _, "outside_core" | "dowels":
            return
        case "beam_bar_bond", _:
            limit = (violation.value("d_b") or old.largest) / violation.ratio / EQUAL
            yield beam_bars(state, face, level, lambda bars, *_: bars.largest <= limit)
        case "moment_bar_yield", _:
            yield beam_bars(state, face, level, lambda bars, *_: bars.area >= old.area * violation.ratio * EQUAL)
        case "wide_beam_core_steel", _:
            yield beam_bars(state, face, level, anything) if level is BarPosition.TOP else {}
        case ("bar_fit", "clashes" | "clear_spacing") | ("head_anchorage", "spacing"):
            in_row = old.rows[0].count
            yield beam_bars(state, face, level, lambda bars, *_: bars.rows[0].count < in_row)
            yield beam_bars(state, face, level, lambda bars, *_: bars.largest < old.largest)
            yield setting([f"{name}_anchorage"], Anchorage.HOOK) if ending is Anchorage.HEAD else {}
            if ending is Anchorage.HOOK and violation.part == "clashes":
                yield setting([f"{name}_anchorage"], Anchorage.HEAD, "heads")
        case _:
            yield from _anchored(violation, state, face, level)


def _anchored(violation: Violation, state: DesignState, face: Face, level: BarPosition) -> Iterator[Revision]:
    name, values = f"beams.{face}.{level}", state.values
    old, ending = values[name], values[f"{name}_anchorage"]
    if f"{name}_embedment" in values:
        far = violation.value("l_far") or 0.0
        if math.floor(far) > values[f"{name}_embedment"]:
            yield setting([f"{name}_embedment"], float(math.floor(far)))
    if violation.part == "far_side":
        return
    if violation.id != "straight_anchorage" or violation.value("d_b"):
        yield beam_bars(state, face, level, lambda bars, *_: bars.largest < old.largest)
    if len(old.rows) > 1:
        yield beam_bars(state, face, level, lambda bars, *_: len(bars.rows) == 1)
    if ending is not Anchorage.HEAD:
        yield setting([f"{name}_anchorage"], Anchorage.HEAD, "heads")
    if ending is not Anchorage.HOOK:
        yield setting([f"{name}_anchorage"], Anchorage.HOOK)


def _of_roof(violation: Violation, state: DesignState) -> Iterator[Revision]:
    if violation.id != "vertical_hoops":
        return
    names = "column.vertical_hoops", "column.vertical_legs"
    (old, legs), variable = (
        (state.values[name] for name in names),
        DesignVariable(TIES, names, catalogue.vertical_hoops),
    )
    if old and violation.part == "area":
        needed = amount(old, legs) * violation.ratio * EQUAL
        yield {variable: lambda *option: amount(*option) >= needed}
    elif old and violation.part == "spacing":
        yield {variable: lambda ties, _: ties.spacing * EQUAL <= violation.capacity}
    elif violation.part == "legs":
        yield {variable: lambda _, count: count >= violation.demand}
    else:
        yield {variable: anything}
