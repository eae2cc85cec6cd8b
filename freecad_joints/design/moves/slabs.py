"""Changes of steel for the faults of a slab at its column."""

import math
from collections.abc import Iterator
from itertools import product

from ...inputs.slab.typical import STUD_FY
from ...model.bars import Bars, Ties
from ...model.sections import Axis
from ...model.slab import ACI_318, SlabEnd, SlabJoint
from ..faults import Fault
from ..market import multiples
from ..state import State
from .catalogue import EQUAL, amount
from .frames import LONGEST_LAP
from .levers import MAIN_BARS, TIES, Lever, Move, Option, Scene, Want, anything, at_least, setting

CLOSEST_BARS = 75.0
FURTHEST_LINE = 3000.0
MOST_INTEGRITY_BARS = 6
MORE_RAILS = 4  # on a face, beyond the fewest allowed


def moves(fault: Fault, state: State) -> Iterator[Move]:
    if isinstance(joint := state.joint, SlabJoint):
        yield from _of_bars(fault, state)
        if joint.code == ACI_318:  # the other code gives nothing for shear steel
            yield from _of_shear_steel(fault, state, joint)


def _of_bars(fault: Fault, state: State) -> Iterator[Move]:
    match fault.id, fault.part:
        case ("moment_transfer_steel", "bottom_bars") | ("slab_bottom_steel", None | "min" | "column_strip"):
            yield _heavier(fault, state, "bottom_bars")
        case ("moment_transfer_steel" | "min_flexural_steel", _) | ("seismic_slab_steel", "transfer_width"):
            yield _heavier(fault, state, "top_bars")
        case "seismic_slab_steel", "concentrated":
            yield _heavier(fault, state, "top_bars")
        case "seismic_slab_steel", "column_strip":
            yield from (_heavier(fault, state, key) for key in ("top_bars", "strip_bars"))
        case "seismic_slab_steel", part if part != "midspan":
            yield _heavier(fault, state, "bottom_bars" if "bottom" in (part or "") else "continuous_top")
        case ("slab_bar_spacing" | "slab_top_bars", _) | ("slab_edge_steel", "spacing"):
            yield _mats(fault, state, "top_bars", lambda new, _: new.spacing * EQUAL <= fault.capacity)
            if stirrups := state.values.get("slab.edge_stirrups"):
                yield setting(["slab.edge_stirrups"], Ties(stirrups.diameter, 10.0 * (fault.capacity // 10)))
        case "integrity_steel", _:
            yield _mats(fault, state, "integrity_bars", lambda new, old: new.area >= old.area * fault.ratio * EQUAL)
            yield _mats(fault, state, "integrity_bars", lambda new, old: new.largest < old.largest)
        case "integrity_splice", _:
            yield at_least("slab.lap", fault.demand, 50.0, LONGEST_LAP)
        case "slab_bar_anchorage" | "slab_edge_steel" | "bar_through_joint", part:
            if fault.id != "bar_through_joint":
                ends = [SlabEnd.STRAIGHT, SlabEnd.HOOK, SlabEnd.HAIRPIN]
                yield from (
                    setting(["slab.bar_ends"], end) for end in ends[ends.index(state.values["slab.bar_ends"]) + 1 :]
                )
            if part == "integrity" or fault.id == "bar_through_joint":
                yield _mats(fault, state, "integrity_bars", lambda new, old: new.largest < old.largest)
            for key in (part,) if part in ("top_bars", "bottom_bars") else ("top_bars", "bottom_bars") * (not part):
                yield _mats(fault, state, key, lambda new, old: new.diameter < old.diameter)
        case "joint_axial_strength", _:
            yield setting(["slab.puddled"], True, "fc")


def _heavier(fault: Fault, state: State, key: str) -> Move:
    return _mats(fault, state, key, lambda new, old: amount(new) >= amount(old) * min(fault.ratio, 2.0) * EQUAL)


def _mats(fault: Fault, state: State, key: str, better: Want) -> Move:
    """`better` compares the new bars of one direction with the present ones."""
    if (pair := state.values.get(f"slab.{key}")) is None:
        return {}

    def want(place: int) -> Want:
        return lambda new: better(new[place], pair[place])

    options = _integrity_bars if key == "integrity_bars" else _slab_bars
    levers = (Lever(MAIN_BARS, (f"slab.{key}",), options, detail=axis) for axis in fault.axes)
    return {lever: want(lever.detail.position) for lever in levers}


def _slab_bars(lever: Lever, scene: Scene) -> list[Option]:
    pair, market = scene.values[lever.names[0]], scene.market
    old = pair[lever.detail.position]
    spacings = [each for each in market.spacings(old.spacing) if each >= min(CLOSEST_BARS, old.spacing)]
    mats = (Ties(*each) for each in product(sorted({market.hoops[0], *market.bars, old.diameter}), spacings))
    kept = sorted((mat for mat in mats if amount(mat) >= amount(old) * EQUAL), key=amount)
    return [((mat, pair[1]) if lever.detail is Axis.X else (pair[0], mat),) for mat in kept]


def _integrity_bars(lever: Lever, scene: Scene) -> list[Option]:
    pair = scene.values[lever.names[0]]
    sets = (Bars((each,)) for each in product(range(2, MOST_INTEGRITY_BARS + 1), scene.market.bars))
    kept = sorted((bars for bars in sets if bars.area >= pair[lever.detail.position].area * EQUAL), key=_area)
    return [((bars, pair[1]) if lever.detail is Axis.X else (pair[0], bars),) for bars in kept]


def _area(bars: Bars) -> float:
    return bars.area


def _of_shear_steel(fault: Fault, state: State, joint: SlabJoint) -> Iterator[Move]:
    steel, d = joint.shear_steel, joint.depth.value + joint.plate.depth - joint.plate.thickness
    names = ("slab.stirrups" if steel and not steel.studs else "slab.studs", "slab.rails", "slab.first_line")
    lever = Lever(TIES, names, _shear_steel, "studs", d)

    def further(least: float) -> Move:
        return at_least("slab.extent", least, 50.0, FURTHEST_LINE)

    def heavier(factor: float) -> Move:
        assert steel
        needed = amount(steel.bars.value, sum(steel.rails.value)) * factor * EQUAL
        return {lever: lambda ties, rails, _: amount(ties, sum(rails)) >= needed}

    match fault.id, fault.part:
        case "punching_shear" | "drift_capacity", None if steel is None:
            yield {lever: anything} | further(2 * d) | setting(["slab.stud_fy"], STUD_FY)
        case _ if steel is None:
            return
        case "punching_shear", None:
            phi, concrete, studs = (fault.value(symbol) or 0.0 for symbol in ("phi", "v_c", "v_s"))
            if studs and fault.capacity >= phi * (concrete + studs) * EQUAL:  # else the ceiling governs
                yield heavier((fault.demand / phi - concrete) / studs)
        case "punching_outer_section", _:
            yield further(steel.extent.value * math.sqrt(fault.ratio) + 1)
        case "drift_capacity", "extent":
            yield further(steel.extent.value + fault.demand - fault.capacity)
        case ("drift_capacity", "area") | ("shear_reinforcement_detailing", "min"):
            yield heavier(fault.ratio)
        case "shear_reinforcement_detailing", "spacing":
            yield {lever: lambda ties, *_: ties.spacing * EQUAL <= fault.capacity}
        case "shear_reinforcement_detailing", "first_line" | "rails":
            yield {lever: anything}


def _shear_steel(lever: Lever, scene: Scene) -> list[Option]:
    """The bars, the rails on each face, and the first line."""
    d, market = lever.detail, scene.market
    old, old_rails, first = (scene.values.get(name) for name in lever.names)
    fewest = [max(2, math.ceil(size / (2 * d)) + 1) for size in scene.values["column.size"].sizes]
    x, y = map(max, fewest, old_rails or fewest)
    spacings = multiples(market.spacing_step, market.min_spacing, 0.75 * d)
    first = min(first or d, market.spacing_step * math.floor(d / 2 / market.spacing_step))
    options = [
        (Ties(size, spacing), (x + more, y + more), round(first, 3))
        for size, spacing, more in product(market.hoops, spacings, range(MORE_RAILS + 1))
    ]
    least = amount(old, sum(old_rails)) * EQUAL if old and old_rails else 0.0
    kept = [option for option in options if amount(option[0], sum(option[1])) >= least]
    return sorted(kept, key=lambda option: (round(amount(option[0], sum(option[1])), 6), -option[0].spacing))
