"""Changes of the beams' bars, of their ends and of their stirrups, for the checks of a beam-column joint."""

import math
from collections.abc import Iterator

from freecad_joints.model.joint_members import Anchorage, BarPosition
from freecad_joints.remedies.problem.member_keys import HEADS
from freecad_joints.remedies.problem.state import DesignState
from freecad_joints.remedies.problem.variables import Revision, anything, combined, set_to
from freecad_joints.remedies.problem.violations import Violation
from freecad_joints.remedies.revisions.beams import (
    BeamBarLayer,
    beam_bars,
    beams_concerned,
    closer_stirrups,
    layers_concerned,
)

from ..analysis.embedment import AvailableEmbedment
from .columns import largest_bonded_bar

ANCHORAGE_CHECKS = ("hook_anchorage", "head_anchorage", "straight_anchorage", "compression_anchorage")


def beam_revisions(violation: Violation, state: DesignState) -> Iterator[Revision]:
    """The changes of the beams' steel that may mend a violation."""
    if violation.id == "beam_hoops":
        yield combined(closer_stirrups(violation, state, beam) for beam in beams_concerned(violation, state))
    elif violation.id in (*ANCHORAGE_CHECKS, "beam_bar_bond", "bar_fit", "wide_beam_core_steel"):
        for layer in layers_concerned(violation, state):
            yield from _of_layer(violation, state, layer)


def _of_layer(violation: Violation, state: DesignState, layer: BeamBarLayer) -> Iterator[Revision]:
    name = layer.name
    old, anchorage = state.values[name], state.values[f"{name}_anchorage"]
    match violation.id, violation.part:
        case _, "outside_core" | "dowels":
            return
        case "beam_bar_bond", _:
            limit = largest_bonded_bar(violation, old)
            yield beam_bars(state, layer, lambda bars, *_: bars.largest <= limit)
        case "wide_beam_core_steel", _:
            if layer.position is BarPosition.TOP:
                yield beam_bars(state, layer, anything)
        case ("bar_fit", "clashes" | "clear_spacing") | ("head_anchorage", "spacing"):
            yield beam_bars(state, layer, lambda bars, *_: bars.rows[0].count < old.rows[0].count)
            yield beam_bars(state, layer, lambda bars, *_: bars.largest < old.largest)
            if anchorage is Anchorage.HEAD:
                yield set_to(f"{name}_anchorage", Anchorage.HOOK)
            if anchorage is Anchorage.HOOK and violation.part == "clashes":
                yield set_to(f"{name}_anchorage", Anchorage.HEAD, HEADS)
        case _:
            yield from _of_anchorage(violation, state, layer)


def _of_anchorage(violation: Violation, state: DesignState, layer: BeamBarLayer) -> Iterator[Revision]:
    """Bars that reach further, thinner ones, a single row, or another end."""
    name, values = layer.name, state.values
    old, anchorage = values[name], values[f"{name}_anchorage"]
    available = violation.check.finding(AvailableEmbedment)
    if available is not None and f"{name}_embedment" in values:
        to_far_side = float(math.floor(available.length))
        if to_far_side > values[f"{name}_embedment"]:
            yield set_to(f"{name}_embedment", to_far_side)
    if violation.part == "far_side":
        return
    if violation.id != "straight_anchorage" or violation.subject.diameter:
        yield beam_bars(state, layer, lambda bars, *_: bars.largest < old.largest)
    if len(old.rows) > 1:
        yield beam_bars(state, layer, lambda bars, *_: len(bars.rows) == 1)
    if anchorage is not Anchorage.HEAD:
        yield set_to(f"{name}_anchorage", Anchorage.HEAD, HEADS)
    if anchorage is not Anchorage.HOOK:
        yield set_to(f"{name}_anchorage", Anchorage.HOOK)
