"""Changes of steel for the faults of a slab at its column."""

import math
from collections.abc import Iterator
from itertools import product

from freecad_joints.joints.beam_column.remedies.catalogue import EQUAL, amount
from freecad_joints.joints.beam_column.remedies.steel import LONGEST_LAP
from freecad_joints.kinds.remedying import KindRemedies
from freecad_joints.model.bars import Bars, Ties
from freecad_joints.model.sections import Axis
from freecad_joints.remedies.available_sizes import multiples
from freecad_joints.remedies.state import DesignState
from freecad_joints.remedies.variables import (
    MAIN_BARS,
    TIES,
    Constraint,
    DesignContext,
    DesignVariable,
    Option,
    Revision,
    anything,
    at_least,
    setting,
)
from freecad_joints.remedies.violations import Violation

from .inputs.typical_values import STUD_FY
from .model import ACI_318, SlabColumnJoint, SlabEnd

CLOSEST_BARS = 75.0
FURTHEST_LINE = 3000.0
MOST_INTEGRITY_BARS = 6
MORE_RAILS = 4  # on a face, beyond the fewest allowed


def revisions(violation: Violation, state: DesignState) -> Iterator[Revision]:
    if isinstance(joint := state.joint, SlabColumnJoint):
        yield from _of_bars(violation, state)
        if joint.code.id == ACI_318:  # the other code gives nothing for shear steel
            yield from _of_shear_steel(violation, state, joint)


def _of_bars(violation: Violation, state: DesignState) -> Iterator[Revision]:
    match violation.id, violation.part:
        case ("moment_transfer_steel", "bottom_bars") | ("slab_bottom_steel", None | "min" | "column_strip"):
            yield _heavier(violation, state, "bottom_bars")
        case ("moment_transfer_steel" | "min_flexural_steel", _) | ("seismic_slab_steel", "transfer_width"):
            yield _heavier(violation, state, "top_bars")
        case "seismic_slab_steel", "concentrated":
            yield _heavier(violation, state, "top_bars")
        case "seismic_slab_steel", "column_strip":
            yield from (_heavier(violation, state, key) for key in ("top_bars", "strip_bars"))
        case "seismic_slab_steel", part if part != "midspan":
            yield _heavier(violation, state, "bottom_bars" if "bottom" in (part or "") else "continuous_top")
        case ("slab_bar_spacing" | "slab_top_bars", _) | ("slab_edge_steel", "spacing"):
            yield _mats(violation, state, "top_bars", lambda new, _: new.spacing * EQUAL <= violation.capacity)
            if stirrups := state.values.get("slab.edge_stirrups"):
                yield setting(["slab.edge_stirrups"], Ties(stirrups.diameter, 10.0 * (violation.capacity // 10)))
        case "integrity_steel", _:
            yield _mats(
                violation, state, "integrity_bars", lambda new, old: new.area >= old.area * violation.ratio * EQUAL
            )
            yield _mats(violation, state, "integrity_bars", lambda new, old: new.largest < old.largest)
        case "integrity_splice", _:
            yield at_least("slab.lap", violation.demand, 50.0, LONGEST_LAP)
        case "slab_bar_anchorage" | "slab_edge_steel" | "bar_through_joint", part:
            if violation.id != "bar_through_joint":
                ends = [SlabEnd.STRAIGHT, SlabEnd.HOOK, SlabEnd.HAIRPIN]
                yield from (
                    setting(["slab.bar_ends"], end) for end in ends[ends.index(state.values["slab.bar_ends"]) + 1 :]
                )
            if part == "integrity" or violation.id == "bar_through_joint":
                yield _mats(violation, state, "integrity_bars", lambda new, old: new.largest < old.largest)
            for key in (part,) if part in ("top_bars", "bottom_bars") else ("top_bars", "bottom_bars") * (not part):
                yield _mats(violation, state, key, lambda new, old: new.diameter < old.diameter)
        case "joint_axial_strength", _:
            yield setting(["slab.puddled"], True, "fc")


def _heavier(violation: Violation, state: DesignState, key: str) -> Revision:
    return _mats(violation, state, key, lambda new, old: amount(new) >= amount(old) * min(violation.ratio, 2.0) * EQUAL)


def _mats(violation: Violation, state: DesignState, key: str, better: Constraint) -> Revision:
    """`better` compares the new bars of one direction with the present ones."""
    if (pair := state.values.get(f"slab.{key}")) is None:
        return {}

    def want(place: int) -> Constraint:
        return lambda new: better(new[place], pair[place])

    options = _integrity_bars if key == "integrity_bars" else _slab_bars
    variables = (DesignVariable(MAIN_BARS, (f"slab.{key}",), options, detail=axis) for axis in violation.axes)
    return {variable: want(variable.detail.position) for variable in variables}


def _slab_bars(variable: DesignVariable, scene: DesignContext) -> list[Option]:
    pair, available = scene.values[variable.names[0]], scene.available
    old = pair[variable.detail.position]
    spacings = [each for each in available.spacings(old.spacing) if each >= min(CLOSEST_BARS, old.spacing)]
    mats = (Ties(*each) for each in product(sorted({available.hoops[0], *available.bars, old.diameter}), spacings))
    kept = sorted((mat for mat in mats if amount(mat) >= amount(old) * EQUAL), key=amount)
    return [((mat, pair[1]) if variable.detail is Axis.X else (pair[0], mat),) for mat in kept]


def _integrity_bars(variable: DesignVariable, scene: DesignContext) -> list[Option]:
    pair = scene.values[variable.names[0]]
    sets = (Bars((each,)) for each in product(range(2, MOST_INTEGRITY_BARS + 1), scene.available.bars))
    kept = sorted((bars for bars in sets if bars.area >= pair[variable.detail.position].area * EQUAL), key=_area)
    return [((bars, pair[1]) if variable.detail is Axis.X else (pair[0], bars),) for bars in kept]


def _area(bars: Bars) -> float:
    return bars.area


def _of_shear_steel(violation: Violation, state: DesignState, joint: SlabColumnJoint) -> Iterator[Revision]:
    steel, d = joint.shear_steel, joint.depth.value + joint.slab_geometry.depth - joint.slab_geometry.thickness
    names = ("slab.stirrups" if steel and not steel.studs else "slab.studs", "slab.rails", "slab.first_line")
    variable = DesignVariable(TIES, names, _shear_steel, "studs", d)

    def further(least: float) -> Revision:
        return at_least("slab.extent", least, 50.0, FURTHEST_LINE)

    def heavier(factor: float) -> Revision:
        assert steel
        needed = amount(steel.bars.value, sum(steel.rails.value)) * factor * EQUAL
        return {variable: lambda ties, rails, _: amount(ties, sum(rails)) >= needed}

    match violation.id, violation.part:
        case "punching_shear" | "drift_capacity", None if steel is None:
            yield {variable: anything} | further(2 * d) | setting(["slab.stud_fy"], STUD_FY)
        case _ if steel is None:
            return
        case "punching_shear", None:
            phi, concrete, studs = (violation.value(symbol) or 0.0 for symbol in ("phi", "v_c", "v_s"))
            if studs and violation.capacity >= phi * (concrete + studs) * EQUAL:  # else the ceiling governs
                yield heavier((violation.demand / phi - concrete) / studs)
        case "punching_outer_section", _:
            yield further(steel.extent.value * math.sqrt(violation.ratio) + 1)
        case "drift_capacity", "extent":
            yield further(steel.extent.value + violation.demand - violation.capacity)
        case ("drift_capacity", "area") | ("shear_reinforcement_detailing", "min"):
            yield heavier(violation.ratio)
        case "shear_reinforcement_detailing", "spacing":
            yield {variable: lambda ties, *_: ties.spacing * EQUAL <= violation.capacity}
        case "shear_reinforcement_detailing", "first_line" | "rails":
            yield {variable: anything}


def _shear_steel(variable: DesignVariable, scene: DesignContext) -> list[Option]:
    """The bars, the rails on each face, and the first line."""
    d, available = variable.detail, scene.available
    old, old_rails, first = (scene.values.get(name) for name in variable.names)
    fewest = [max(2, math.ceil(size / (2 * d)) + 1) for size in scene.values["column.size"].sizes]
    x, y = map(max, fewest, old_rails or fewest)
    spacings = multiples(available.spacing_step, available.min_spacing, 0.75 * d)
    first = min(first or d, available.spacing_step * math.floor(d / 2 / available.spacing_step))
    options = [
        (Ties(size, spacing), (x + more, y + more), round(first, 3))
        for size, spacing, more in product(available.hoops, spacings, range(MORE_RAILS + 1))
    ]
    least = amount(old, sum(old_rails)) * EQUAL if old and old_rails else 0.0
    kept = [option for option in options if amount(option[0], sum(option[1])) >= least]
    return sorted(kept, key=lambda option: (round(amount(option[0], sum(option[1])), 6), -option[0].spacing))


REMEDIES = KindRemedies()
