"""Changes of steel, and of the bearing, for the faults of a precast beam's seat."""

from collections.abc import Iterator
from itertools import product

from freecad_joints.joints.beam_column.remedies.catalogue import EQUAL
from freecad_joints.kinds.remedying import KindRemedies
from freecad_joints.model.bars import Bars
from freecad_joints.remedies.available_sizes import rounded_up
from freecad_joints.remedies.state import DesignState, split
from freecad_joints.remedies.variables import (
    MAIN_BARS,
    TIES,
    DesignContext,
    DesignVariable,
    Option,
    Revision,
    anything,
    at_least,
    setting,
)
from freecad_joints.remedies.violations import Violation

from .inputs.typical_values import DOWEL
from .model import PrecastJoint

MOST_BARS = 10
LONGEST_BAR = 3000.0
WIDEST_BEND = 400.0
CLEAR = 25.0  # between the bars of a tie
PAD_MARGIN = 15.0


def revisions(violation: Violation, state: DesignState) -> Iterator[Revision]:
    face, level = violation.layer()
    if not isinstance(state.joint, PrecastJoint) or face is None:
        return
    seat, values = f"beams.{face}", state.values
    tie = DesignVariable(MAIN_BARS, (f"{seat}.corbel_tie",), _ties)
    old = values.get(f"{seat}.corbel_tie")
    match violation.id, violation.part:
        case "corbel_tie", _ if old and violation.check.compared == ("A_sc", "A_s"):
            yield {tie: lambda bars: bars.area >= violation.demand * EQUAL}
        case "corbel_stirrups", _:
            stirrups = DesignVariable(TIES, (f"{seat}.corbel_stirrups",), _stirrups)
            yield {stirrups: lambda bars: 2 * bars.area >= violation.demand * EQUAL}
        case "corbel_tie_anchorage", "cross_bar" if old:
            yield {DesignVariable(TIES, (f"{seat}.cross_bar",), _like_the_tie): anything}
        case ("corbel_tie_anchorage", "loaded_area") | ("seat_length", "pad_setback"):
            setback = values[f"{seat}.pad_setback"] + violation.demand - violation.capacity
            yield at_least(f"{seat}.pad_setback", setback, 5.0, values[f"{seat}.seat_length"])
        case "corbel_tie_anchorage", part if old:
            yield {tie: lambda bars: bars.largest < old.largest}
            if violation.check.compared == ("l_bond", "l"):
                yield at_least(f"{seat}.tie_length", violation.demand, 50.0, LONGEST_BAR)
            elif part in ("bend_radius", "bend_stress"):
                yield at_least(f"{seat}.tie_radius", values[f"{seat}.tie_radius"] + 1, 10.0, WIDEST_BEND)
        case "corbel_bearing", _:
            length, width = values[f"{seat}.pad_length"], values[f"{seat}.pad_width"]
            room = values[f"{seat}.seat_length"] - values[f"{seat}.pad_setback"] - PAD_MARGIN
            yield at_least(f"{seat}.pad_length", rounded_up(length + 1, 10), 10.0, room)
            yield at_least(f"{seat}.pad_width", width + 1, 10.0, values[f"{seat}.seat_width"] - 2 * PAD_MARGIN)
        case "precast_integrity", "beam_to_column":
            yield setting([f"{seat}.seat_dowels"], DOWEL)
        case "moment_anchorage", _ if level:
            yield at_least(f"{seat}.{level}_length", violation.demand, 50.0, LONGEST_BAR)
        case "moment_bend", "bend_radius" | "bend_stress" if level:
            yield at_least(f"{seat}.{level}_radius", values[f"{seat}.{level}_radius"] + 1, 10.0, WIDEST_BEND)


def _ties(variable: DesignVariable, scene: DesignContext) -> list[Option]:
    values, seat = scene.values, split(variable.names[0])[0]
    width = values[f"{seat}.corbel_size"].x - 2 * values[f"{seat}.corbel_cover"]
    counts = range(2, MOST_BARS + 1, 1 if f"{seat}.cross_bar" in values else 2)  # loops have two legs
    sets = (pair for pair in product(counts, scene.available.bars) if pair[0] * (pair[1] + CLEAR) - CLEAR <= width)
    return _no_lighter([Bars((pair,)) for pair in sets], values[variable.names[0]])


def _stirrups(variable: DesignVariable, scene: DesignContext) -> list[Option]:
    sets = [Bars((pair,)) for pair in product(range(2, MOST_BARS + 1), scene.available.hoops)]
    return _no_lighter(sets, scene.values[variable.names[0]])


def _no_lighter(sets: list[Bars], old: Bars | None) -> list[Option]:
    kept = [bars for bars in sets if old is None or bars.area >= old.area * EQUAL]
    return [(bars,) for bars in sorted(kept, key=lambda bars: (round(bars.area), bars.count))]


def _like_the_tie(variable: DesignVariable, scene: DesignContext) -> list[Option]:
    return [(scene.values[f"{split(variable.names[0])[0]}.corbel_tie"].largest,)]


REMEDIES = KindRemedies()
