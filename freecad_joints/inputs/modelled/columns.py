"""A column's bars and the joint's hoops, from the bars that lie in it."""

import math
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from ...model.bars import Bars, Ties
from ...model.joint_geometry import JointGeometry
from ...model.message import message
from ...model.sections import Circle, Section
from ...project.keys import Values
from .lines import BarLine, Crossing, Unclear, crossings, groups, turned, widest_gap

BEAM_BARS = 60.0  # the hoops of a joint lie between its top and bottom bars, about this far inside
UNDER_TOP_BARS = 200.0  # with two rows each way, the hooks of the column are about this deep
UNANCHORED = message("modelled.column_ends")
UNEVEN = 0.2  # of the mean spacing


def column_steel(geometry: JointGeometry, above: bool, lines: list[BarLine], unclear: Unclear) -> Values:
    shape = geometry.column_above if above else geometry.column
    assert shape, "only a column that is there is asked for"
    lines = turned(lines, shape.rotation, shape.shift)
    clear = (shape.height or 3000.0) - geometry.depth
    levels = [
        (0.0 if above else -geometry.depth) + (1 if above else -1) * clear * share for share in (0.03, 0.3, 0.5, 0.7)
    ]
    cuts = [[each for each in crossings(lines, 2, level) if _inside(each.point, shape.section)] for level in levels]
    # A lap shows twice the bars, so the fewest are the column's own, if such bars reach the joint.
    sizes = [Counter(each.line.diameter for each in cut) for cut in cuts]
    reaching = [cut for cut, own in zip(cuts, sizes, strict=True) if cut and own <= sizes[0]]
    values = _bars(min(reaching, key=len), shape.section, unclear) if reaching else {}
    if values and not above and not _are_anchored(geometry, lines, shape.section, values["bars"].count):
        unclear.append(UNANCHORED)
    zone = (BEAM_BARS, max(shape.section.sizes)) if above else (BEAM_BARS - geometry.depth, -BEAM_BARS)
    within = [
        line
        for line in lines
        if _inside(line.low, shape.section, box=True) and _inside(line.high, shape.section, box=True)
    ]
    return values | _hoops(within, shape.section, *zone) | (_vertical_hoops(geometry, within) if geometry.roof else {})


def _are_anchored(geometry: JointGeometry, lines: list[BarLine], section: Section, count: int) -> bool:
    """As the checks take them: on through the joint or, at a roof with no stub, hooked under the beams' top bars."""
    within = [each.line for each in crossings(lines, 2, -geometry.depth / 2) if _inside(each.point, section)]
    ends_here = geometry.roof and not geometry.column_stub

    def is_anchored(line: BarLine) -> bool:
        hooked = math.dist(*line.points[line.points[:, 2] > -geometry.depth / 2][[0, -1], :2]) >= 4 * line.diameter
        return line.high[2] > -UNDER_TOP_BARS and (hooked or not ends_here)

    return sum(map(is_anchored, within)) >= count


def _inside(point: Sequence[float], section: Section, box: bool = False) -> bool:
    if isinstance(section, Circle) and not box:
        return math.hypot(*point[:2]) <= section.diameter / 2
    return all(abs(part) <= size / 2 for part, size in zip(point, section.sizes, strict=False))


def _bars(cut: list[Crossing], section: Section, unclear: Unclear) -> Values:
    places, sizes = np.array([each.point[:2] for each in cut]), [each.line.diameter for each in cut]
    near = max(sizes) + 5
    if isinstance(section, Circle):
        radii = np.hypot(*places.T)
        turns = np.sort(np.arctan2(places[:, 1], places[:, 0])).tolist()
        if len(cut) >= 4 and np.ptp(radii) <= near and len(set(sizes)) <= 2 and _even([*turns, turns[0] + 2 * math.pi]):
            return {"bars": Bars(groups(sorted(sizes, reverse=True)))}
    else:
        # For each bar, whether it is on the face at -x, -y, +x and +y.
        faces = np.hstack([places <= places.min(axis=0) + near, places >= places.max(axis=0) - near])
        west, south, east, north = faces.sum(axis=0).tolist()
        corners = [size for size, on in zip(sizes, faces, strict=True) if on.sum() == 2]
        rest = [size for size, on in zip(sizes, faces, strict=True) if on.sum() == 1]
        regular = len(corners) == 4 and len(corners + rest) == len(cut) and (west, south) == (east, north)
        if regular and len(set(corners)) == 1 and len(set(rest)) <= 1:
            values: Values = {"bars": Bars(groups(corners + rest))}
            if all(_even(sorted(places[faces[:, face], 1 - face % 2].tolist())) for face in range(4)):
                return values | {"bars_per_face": (south, west)}
            return values
    unclear.append(message("modelled.column_bars"))
    return {}


def _even(places: list[float]) -> bool:
    gaps = [b - a for a, b in pairwise(places)]
    return max(gaps) - min(gaps) <= UNEVEN * sum(gaps) / len(gaps)


def _hoops(lines: list[BarLine], section: Section, low: float, high: float) -> Values:
    rounds = [line for line in lines if all(line.size(axis) > 0.55 * section.sizes[axis] for axis in (0, 1))]
    spirals = [line for line in rounds if not line.flat(2) and line.low[2] < high and line.high[2] > low]
    turns = [level for line in spirals for level in _turns(line)] if isinstance(section, Circle) else []
    flat = [line for line in rounds if line.flat(2)]
    # A diamond tie spans the core too, but is shorter than the hoop that goes round it.
    outer = [line for line in flat if _is_closed(line) and (isinstance(section, Circle) or _reaches_corners(line))]
    levels = [*(line.middle(2) for line in outer), *turns]
    if len(levels) < 2:
        return {}
    nearest = min(levels, key=lambda level: abs(2 * level - low - high))
    chosen = [line for line in outer if low <= line.middle(2) <= high or line.middle(2) == nearest] or spirals
    diameter = min(line.diameter for line in chosen)
    values: Values = {"hoops": Ties(diameter, widest_gap(levels, low, high))}
    cover = max(
        (size - max(line.size(axis) for line in chosen) - diameter) / 2 for axis, size in enumerate(section.sizes)
    )
    values |= {"cover": float(round(cover))} if 10 <= cover <= 150 else {}
    if isinstance(section, Circle):
        return values | {"spiral": bool(turns)}
    sets = [
        [line for line in lines if line.flat(2) and abs(line.middle(2) - hoop.middle(2)) <= 3 * diameter]
        for hoop in chosen
    ]
    legs = [[_legs(ties, axis, section.sizes[axis]) for ties in sets] for axis in (0, 1)]
    values["legs"] = tuple(max(2, min(map(len, along))) for along in legs)
    thinnest = min((size for along in legs for each in along for size in each), default=diameter)
    return values | ({"crossties": thinnest} if thinnest < diameter else {})


def _is_closed(line: BarLine) -> bool:
    """It goes right round its middle, which a U does not."""
    x, y = (line.points[:, axis] - line.middle(axis) for axis in (0, 1))
    turns = np.unwrap(np.arctan2(y, x))
    return bool(np.ptp(turns) > 1.75 * math.pi)


def _reaches_corners(line: BarLine) -> bool:
    x, y = (np.abs(line.points[:, axis] - line.middle(axis)) / line.size(axis) * 2 for axis in (0, 1))
    return bool((np.minimum(x, y) > 0.6).any())


def _legs(ties: list[BarLine], axis: int, size: float) -> list[float]:
    """The diameters of the legs that run right across the core. A hook's tail crosses only one of the cuts."""
    cut = min((crossings(ties, axis, share * size) for share in (-0.17, 0.01, 0.17)), key=len)
    # Legs one above the other hold the same bars, and may be a set modelled twice.
    legs = sorted((each.point[1 - axis], each.line.diameter) for each in cut)
    return [size for (before, _), (place, size) in pairwise([(-math.inf, 0.0), *legs]) if place - before > size / 2]


def _turns(spiral: BarLine) -> list[float]:
    """The levels at which it passes the +x side."""
    return [each.point[2] for each in crossings([spiral], 1, 0.1) if each.point[0] > 0]


def _vertical_hoops(geometry: JointGeometry, lines: list[BarLine]) -> Values:
    """The weaker of the two directions, if each that has a beam has them."""
    found = []
    for axis in {framing_beam.face.axis.position for framing_beam in geometry.framing_beams}:
        upright = [
            line for line in lines if line.flat(axis) and not line.flat(1 - axis) and line.size(2) > geometry.depth / 2
        ]
        upright = [line for line in upright if line.low[2] > -1.5 * geometry.depth]
        places: list[float] = []
        for line in sorted(upright, key=lambda line: line.middle(axis)):
            if not places or line.middle(axis) - places[-1] > 2 * line.diameter:  # or else a crosstie beside its hoop
                places.append(line.middle(axis))
        if len(places) < 2:
            return {}
        legs = len(crossings(upright, 2, -geometry.depth / 2)) // len(places)
        found.append((min(line.diameter for line in upright), widest_gap(places, places[0], places[-1]), legs))
    diameters, spacings, legs_each_way = zip(*found, strict=True)
    return {"vertical_hoops": Ties(min(diameters), max(spacings)), "vertical_legs": max(2, min(legs_each_way))}
