"""Changes of the beams' bars, of their ends and of their stirrups, for the checks of a beam-column joint."""

import math
from collections.abc import Iterator

from freecad_joints.model.joint_geometry import Face
from freecad_joints.model.joint_members import Anchorage, BarPosition
from freecad_joints.remedies.problem.member_keys import HEADS
from freecad_joints.remedies.problem.state import DesignState
from freecad_joints.remedies.problem.variables import Revision, anything, combined, set_to
from freecad_joints.remedies.problem.violations import Violation
from freecad_joints.remedies.revisions.beams import beam_bars, closer_stirrups, layers_concerned

from .columns import largest_bonded_bar

ANCHORAGE_CHECKS = ("hook_anchorage", "head_anchorage", "straight_anchorage", "compression_anchorage")


def beam_revisions(violation: Violation, state: DesignState) -> Iterator[Revision]:
    """The changes of the beams' steel that may mend a violation."""
    if violation.id == "beam_hoops":
        faces = dict.fromkeys(face for face, _ in layers_concerned(violation, state))
        yield combined(closer_stirrups(violation, state, face) for face in faces)
    elif violation.id in (*ANCHORAGE_CHECKS, "beam_bar_bond", "bar_fit", "wide_beam_core_steel"):
        for face, position in layers_concerned(violation, state):
            yield from _of_layer(violation, state, face, position)


def _of_layer(violation: Violation, state: DesignState, face: Face, position: BarPosition) -> Iterator[Revision]:
    name = f"beams.{face}.{position}"
    old, anchorage = state.values[name], state.values[f"{name}_anchorage"]
    match violation.id, violation.part:
        case _, "outside_core" | "dowels":
            return
        case "beam_bar_bond", _:
            limit = largest_bonded_bar(violation, old)
            yield beam_bars(state, face, position, lambda bars, *_: bars.largest <= limit)
        case "wide_beam_core_steel", _:
            if position is BarPosition.TOP:
                yield beam_bars(state, face, position, anything)
        case ("bar_fit", "clashes" | "clear_spacing") | ("head_anchorage", "spacing"):
            yield beam_bars(state, face, position, lambda bars, *_: bars.rows[0].count < old.rows[0].count)
            yield beam_bars(state, face, position, lambda bars, *_: bars.largest < old.largest)
            if anchorage is Anchorage.HEAD:
                yield set_to(f"{name}_anchorage", Anchorage.HOOK)
            if anchorage is Anchorage.HOOK and violation.part == "clashes":
                yield set_to(f"{name}_anchorage", Anchorage.HEAD, HEADS)
        case _:
            yield from _of_anchorage(violation, state, face, position)


def _of_anchorage(violation: Violation, state: DesignState, face: Face, position: BarPosition) -> Iterator[Revision]:
    """Bars that reach further, thinner ones, a single row, or another end."""
    name, values = f"beams.{face}.{position}", state.values
    old, anchorage = values[name], values[f"{name}_anchorage"]
    if f"{name}_embedment" in values:
        to_far_side = float(math.floor(violation.value("l_far") or 0.0))
        if to_far_side > values[f"{name}_embedment"]:
            yield set_to(f"{name}_embedment", to_far_side)
    if violation.part == "far_side":
        return
    if violation.id != "straight_anchorage" or violation.value("d_b"):
        yield beam_bars(state, face, position, lambda bars, *_: bars.largest < old.largest)
    if len(old.rows) > 1:
        yield beam_bars(state, face, position, lambda bars, *_: len(bars.rows) == 1)
    if anchorage is not Anchorage.HEAD:
        yield set_to(f"{name}_anchorage", Anchorage.HEAD, HEADS)
    if anchorage is not Anchorage.HOOK:
        yield set_to(f"{name}_anchorage", Anchorage.HOOK)
