"""Changes of steel for the faults of columns, beams and the joint between them."""

import math
from collections.abc import Iterator

from ...model.bars import Bars
from ...model.joint import Anchorage, Level
from ...model.sections import Axis
from ...model.site import Face
from ..faults import BARELY, Fault
from ..practice import fewest_legs
from ..state import COLUMNS, State
from . import catalogue
from .catalogue import EQUAL, amount, confinement
from .levers import MAIN_BARS, TIES, Lever, Move, Want, anything, at_least, setting

LONGEST_LAP = 2500.0
_ANCHORAGES = ("hook_anchorage", "head_anchorage", "straight_anchorage", "compression_anchorage")


def moves(fault: Fault, state: State) -> Iterator[Move]:
    if fault.part in COLUMNS:
        yield _for_practice(fault, state, fault.part)
        return
    yield from _of_columns(fault, state)
    yield from _of_hoops(fault, state)
    if state.framed and state.framed.beams:
        yield from _of_beams(fault, state)
        yield from _of_roof(fault, state)


def column(state: State, want: Want, member: str = "column") -> Move:
    names = tuple(name for key in ("bars", "bars_per_face") if (name := f"{member}.{key}") in state.values)
    aggregate = state.joint.column.materials.aggregate
    return {Lever(MAIN_BARS, names, catalogue.column_bars, detail=aggregate): want} if names else {}


def hoops(state: State, want: Want, member: str = "column") -> Move:
    names = tuple(name for key in ("hoops", "legs", "crossties") if (name := f"{member}.{key}") in state.values)
    return {Lever(TIES, names, catalogue.hoops): want}


def _for_practice(fault: Fault, state: State, member: str) -> Move:
    if fault.id == "hoop_spacing":
        return hoops(state, lambda ties, *_: ties.spacing <= fault.capacity, member)
    x, y = fewest_legs(state.values, member)
    return hoops(state, lambda _, legs, *__: legs[0] >= x and legs[1] >= y, member)


def _of_columns(fault: Fault, state: State) -> Iterator[Move]:
    old: Bars = state.values["column.bars"]
    match fault.id, fault.part:
        case "column_bar_bond", _:
            limit = (fault.value("d_b") or old.largest) / fault.ratio / EQUAL
            thick = [each for each in COLUMNS if state.values.get(f"{each}.bars", old).largest > limit]
            thinner = (column(state, lambda bars, *_: bars.largest <= limit, each) for each in thick)
            yield {lever: want for move in thinner for lever, want in move.items()}
        case "column_bar_anchorage", _:
            yield column(state, lambda bars, *_: bars.largest < old.largest)
        case "column_steel_ratio" | "column_bars", "min":
            yield column(state, lambda bars, *_: bars.area >= old.area * fault.ratio * EQUAL)
        case ("column_bar_spacing", _) | ("column_bars", "spacing") | ("hoop_leg_spacing", None | "held_bars"):
            yield column(state, lambda bars, *_: bars.count > old.count)
        case "column_steel_ratio" | "column_bars" | "vertical_shear", "count":
            yield column(state, lambda bars, *_: bars.count > old.count)
        case "strong_column", part:
            yield from _stronger(fault, state, axial=part == "axial")
        case "column_offset", _ if "column_above.bars" in state.values:
            least = fault.demand if fault.part == "dowels" else 300.0
            yield at_least("column_above.dowel_lap", least, 50.0, LONGEST_LAP)
        case "bar_fit", "clashes":
            yield column(state, anything)
        case "bar_fit", "clear_spacing" if fault.layer()[0] is None:
            yield column(state, anything)


def _stronger(fault: Fault, state: State, *, axial: bool) -> Iterator[Move]:
    """No bar adds more than its yield force, at half the column's depth."""
    fy, present = state.joint.column.materials.fy.value, [each for each in COLUMNS if f"{each}.bars" in state.values]

    def more(member: str, share: float) -> Move:
        sizes = state.values[f"{member}.size"].sizes
        arm = 1.0 if axial else (sizes[fault.axis.position] if fault.axis else max(sizes)) / 2
        area = state.values[f"{member}.bars"].area * BARELY + share * (fault.demand - fault.capacity) / (fy * arm)
        return column(state, lambda bars, *_: bars.area >= area, member)

    if axial:
        yield more("column_above" if fault.heading().get("key") == "step.column_above" else "column", 1.0)
        return
    yield from (more(member, 1.0) for member in present)
    if len(present) == 2:
        yield more("column", 0.5) | more("column_above", 0.5)


def _of_hoops(fault: Fault, state: State) -> Iterator[Move]:
    values = state.values
    old = [values[name] for key in ("hoops", "legs", "crossties") if (name := f"column.{key}") in values]
    match fault.id, fault.part:
        case ("hoop_area" | "spiral_ratio", _) | ("column_shear", "area" | "confinement"):
            axis = fault.axis or Axis.X
            needed = confinement(axis, *old) * fault.ratio * EQUAL
            yield hoops(state, lambda *option: confinement(axis, *option) >= needed)
        case ("hoop_spacing" | "joint_ties", _) | ("column_shear", "spacing"):
            widest = (fault.capacity or old[0].spacing / BARELY) / EQUAL
            yield hoops(state, lambda ties, *_: ties.spacing <= widest)
            thinnest = values["column.bars"].smallest
            if fault.value("d_b"):
                yield column(state, lambda bars, *_: bars.smallest > thinnest)
        case "hoop_leg_spacing", "held_bars":
            yield hoops(state, anything)
        case "hoop_leg_spacing", _ if len(old) > 1:
            face = fault.heading().get("axis")
            for place in (Axis(face).other.position,) if face else (0, 1):
                yield hoops(state, _more_legs(place, old[1][place]))
        case "hook_anchorage" | "compression_anchorage", None if bar := fault.value("d_b"):
            if fault.ratio <= 1.6:  # close hoops shorten the length under some codes
                widest = 3 * bar if fault.id == "hook_anchorage" else 100.0
                yield hoops(state, lambda ties, *_: ties.spacing <= widest) if old[0].spacing > widest else {}


def _more_legs(place: int, present: int) -> Want:
    return lambda _, legs, *__: legs[place] > present


def beam_bars(state: State, face: Face, level: Level, want: Want) -> Move:
    """Bars that are the same on both sides are the same bars, and change together."""
    values, own, opposite = state.values, f"beams.{face}.{level}", f"beams.{face.opposite}.{level}"
    names = sorted([own, opposite] if values.get(opposite) == values[own] else [own])
    names += [f"{name}_d" for name in names if f"{name}_d" in values]
    aggregate = state.framed.materials.aggregate if state.framed else 0.0
    return {Lever(MAIN_BARS, tuple(names), catalogue.beam_bars, "beam_bars", aggregate): want}


def _layers(fault: Fault, state: State) -> list[tuple[Face, Level]]:
    """The one that the check names, or else all that it may mean."""
    face, level = fault.layer()
    faces = [face] if face else [each for each in Face if each.axis in fault.axes]
    pairs = ((each, its) for each in faces for its in ([level] if level else Level))
    return [(each, its) for each, its in pairs if f"beams.{each}.{its}" in state.values]


def _of_beams(fault: Fault, state: State) -> Iterator[Move]:
    if fault.id == "beam_hoops":
        faces = dict.fromkeys(face for face, _ in _layers(fault, state))
        yield {lever: want for face in faces for lever, want in _closer_stirrups(fault, state, face).items()}
    elif fault.id in (*_ANCHORAGES, "beam_bar_bond", "bar_fit", "wide_beam_core_steel", "moment_bar_yield"):
        for face, level in _layers(fault, state):
            yield from _of_layer(fault, state, face, level)


def _closer_stirrups(fault: Fault, state: State, face: Face) -> Move:
    name = f"beams.{face}.stirrups"
    widest = (fault.capacity or state.values[name].spacing / BARELY) / EQUAL
    return {Lever(TIES, (name,), catalogue.stirrups): lambda ties: ties.spacing <= widest}


def _of_layer(fault: Fault, state: State, face: Face, level: Level) -> Iterator[Move]:
    name = f"beams.{face}.{level}"
    old, ending = state.values[name], state.values[f"{name}_anchorage"]
    match fault.id, fault.part:
        case _, "outside_core" | "dowels":
            return
        case "beam_bar_bond", _:
            limit = (fault.value("d_b") or old.largest) / fault.ratio / EQUAL
            yield beam_bars(state, face, level, lambda bars, *_: bars.largest <= limit)
        case "moment_bar_yield", _:
            yield beam_bars(state, face, level, lambda bars, *_: bars.area >= old.area * fault.ratio * EQUAL)
        case "wide_beam_core_steel", _:
            yield beam_bars(state, face, level, anything) if level is Level.TOP else {}
        case ("bar_fit", "clashes" | "clear_spacing") | ("head_anchorage", "spacing"):
            in_row = old.rows[0].count
            yield beam_bars(state, face, level, lambda bars, *_: bars.rows[0].count < in_row)
            yield beam_bars(state, face, level, lambda bars, *_: bars.largest < old.largest)
            yield setting([f"{name}_anchorage"], Anchorage.HOOK) if ending is Anchorage.HEAD else {}
            if ending is Anchorage.HOOK and fault.part == "clashes":
                yield setting([f"{name}_anchorage"], Anchorage.HEAD, "heads")
        case _:
            yield from _anchored(fault, state, face, level)


def _anchored(fault: Fault, state: State, face: Face, level: Level) -> Iterator[Move]:
    name, values = f"beams.{face}.{level}", state.values
    old, ending = values[name], values[f"{name}_anchorage"]
    if f"{name}_embedment" in values:
        far = fault.value("l_far") or 0.0
        if math.floor(far) > values[f"{name}_embedment"]:
            yield setting([f"{name}_embedment"], float(math.floor(far)))
    if fault.part == "far_side":
        return
    if fault.id != "straight_anchorage" or fault.value("d_b"):
        yield beam_bars(state, face, level, lambda bars, *_: bars.largest < old.largest)
    if len(old.rows) > 1:
        yield beam_bars(state, face, level, lambda bars, *_: len(bars.rows) == 1)
    if ending is not Anchorage.HEAD:
        yield setting([f"{name}_anchorage"], Anchorage.HEAD, "heads")
    if ending is not Anchorage.HOOK:
        yield setting([f"{name}_anchorage"], Anchorage.HOOK)


def _of_roof(fault: Fault, state: State) -> Iterator[Move]:
    if fault.id != "vertical_hoops":
        return
    names = "column.vertical_hoops", "column.vertical_legs"
    (old, legs), lever = (state.values[name] for name in names), Lever(TIES, names, catalogue.vertical_hoops)
    if old and fault.part == "area":
        needed = amount(old, legs) * fault.ratio * EQUAL
        yield {lever: lambda *option: amount(*option) >= needed}
    elif old and fault.part == "spacing":
        yield {lever: lambda ties, _: ties.spacing * EQUAL <= fault.capacity}
    elif fault.part == "legs":
        yield {lever: lambda _, count: count >= fault.demand}
    else:
        yield {lever: anything}
