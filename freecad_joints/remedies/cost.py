"""What a change costs, in kilograms of placed steel. docs/design.md states these figures."""

import math
from functools import cache

from ..model.bars import Bars, bar_area
from ..model.joint_members import Anchorage
from ..model.sections import Circle
from .state import Values, split

DENSITY = 7.85e-6  # kg/mm³
CONCRETE = 150e-9  # for each mm³, formwork included
DETAIL = 5.0  # for each set of bars that is drawn anew
RESIZING = 60.0  # for each member that the architect must change
SPECIAL_POUR = 100.0
PER_MPA = 10.0
HEAD = 2.0
COLUMN_BAR = 3.0  # for placing, lapping and tying each
BEAM_BAR = 1.0
BEAM_END = 2000.0  # of a beam's bars, counted at each joint
SLAB_PATCH = 2000.0, 3000.0  # of a slab's mats: width and length

SIZES = {"size", "offset", "drop", "drop_thickness", "corbel_size", "corbel_edge_depth", "corbel_projection"}
SIZES |= {"seat_length"}
_PLACING = {"bars": COLUMN_BAR, "top": BEAM_BAR, "bottom": BEAM_BAR}
# The keys that `steel` and `concrete` weigh.
_OF_STEEL: tuple[str, ...] = (
    "bars",
    "hoops",
    "vertical_hoops",
    "dowel_lap",
    "top",
    "bottom",
    "stirrups",
    "studs",
    "top_bars",
)
_OF_STEEL += ("strip_bars", "bottom_bars", "continuous_top", "integrity_bars", "corbel_tie", "corbel_stirrups")
_OF_CONCRETE = ("size", "drop", "corbel_size")
# These are drawn with another key, and cost no detail of their own.
_WITH = {
    "bars_per_face": "bars",
    "legs": "hoops",
    "crossties": "hoops",
    "vertical_legs": "vertical_hoops",
    "top_d": "top",
    "bottom_d": "bottom",
    "drop_thickness": "drop",
    "seat_length": "corbel_size",
    **dict.fromkeys(("rails", "first_line", "extent", "stud_fy"), "studs"),
    **dict.fromkeys(("corbel_edge_depth", "corbel_projection"), "corbel_size"),
}


def cost(before: Values, after: Values, changes: Values) -> float:
    """Steel that a change happens to save earns nothing."""
    differing = [split(name) for name, value in changes.items() if value != before.get(name)]
    members = {member for member, _ in differing}
    total = 0.0
    for member, key in {(member, _WITH.get(key, key)) for member, key in differing}:
        name = f"{member}.{key}"
        if key == "joint_fc":
            total += SPECIAL_POUR + PER_MPA * (after[name] - before[name])
        elif key.endswith("anchorage") and after[name] is Anchorage.HEAD:
            total += DETAIL + HEAD * after[name.removesuffix("_anchorage")].count
        else:
            total += RESIZING if key in SIZES else SPECIAL_POUR if key == "puddled" else DETAIL
    for member in sorted(members):
        for name in _names(member, _OF_STEEL):
            if name in after:
                total += max(0.0, _placed(name, after) - _placed(name, before))
        for name in _names(member, _OF_CONCRETE):
            if name in after:
                total += CONCRETE * max(0.0, concrete(name, after) - concrete(name, before))
    return total


@cache
def _names(member: str, keys: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(f"{member}.{key}" for key in keys)


def _placed(name: str, values: Values) -> float:
    each = _PLACING.get(split(name)[1])
    return steel(name, values) + (each * values[name].count if each else 0.0)


def bars_cost(bars: Bars, length: float, each: float) -> float:
    return round(bars.area * length * DENSITY + each * bars.count, 6)


def steel(name: str, values: Values) -> float:
    """The mass of the bars that one key describes."""
    if not (value := values.get(name)):
        return 0.0
    member, key = split(name)
    volume: float = 0.0
    match key:
        case "bars":
            volume = value.area * values[f"{member}.height"]
        case "hoops":
            volume = values["joint.depth"] / value.spacing * _hoop_layer(values, member)
        case "vertical_hoops":
            layers = (max(values["column.size"].sizes) - 2 * values["column.cover"]) / value.spacing
            volume = layers * values["column.vertical_legs"] * values["joint.depth"] * bar_area(value.diameter)
        case "dowel_lap":
            volume = 2 * value * values[f"{member}.bars"].area
        case "top" | "bottom":
            volume = value.area * BEAM_END
        case "studs" | "stirrups" if member == "slab":
            lines = (values["slab.extent"] - values["slab.first_line"]) / value.spacing + 1
            volume = lines * 2 * sum(values["slab.rails"]) * values["slab.thickness"] * bar_area(value.diameter)
        case "stirrups":
            width, depth = values[f"{member}.size"].sizes
            volume = 2 * depth / value.spacing * 2 * (width + depth) * bar_area(value.diameter)
        case "top_bars" | "strip_bars" | "bottom_bars" | "continuous_top":
            volume = sum(bar_area(mat.diameter) / mat.spacing for mat in value) * math.prod(SLAB_PATCH)
        case "integrity_bars":
            volume = sum(bars.area for bars in value) * SLAB_PATCH[1]
        case "corbel_tie" | "corbel_stirrups":
            legs = 1 if key == "corbel_tie" else 2
            volume = legs * value.area * (values[f"{member}.corbel_projection"] + max(values["column.size"].sizes))
    return volume * DENSITY


def concrete(name: str, values: Values) -> float:
    """The volume that one key describes. A beam counts to the middle of its span."""
    if not (value := values.get(name)):
        return 0.0
    member, key = split(name)
    volume: float = 0.0
    if key == "size":
        volume = value.area * (values[f"{member}.span"] / 2 if "." in member else values[f"{member}.height"])
    elif key == "drop":
        volume = value.area * (values["slab.drop_thickness"] - values["slab.thickness"])
    elif key == "corbel_size":
        mean_depth = (value.y + values[f"{member}.corbel_edge_depth"]) / 2
        volume = value.x * mean_depth * values[f"{member}.corbel_projection"]
    return volume


def _hoop_layer(values: Values, member: str) -> float:
    section, diameter = values[f"{member}.size"], values[f"{member}.hoops"].diameter
    core = [size - 2 * values[f"{member}.cover"] for size in section.sizes]
    if isinstance(section, Circle):
        return float(math.pi * core[0] * bar_area(diameter))
    inner = bar_area(values.get(f"{member}.crossties", diameter))
    legs = values[f"{member}.legs"]
    return float(sum(size * (2 * bar_area(diameter) + (n - 2) * inner) for size, n in zip(core, legs, strict=True)))
