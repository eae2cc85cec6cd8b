"""The steel that a beam-column joint may be given instead of its own. None has less than it had."""

import math
from collections.abc import Iterator
from functools import lru_cache
from itertools import product

from freecad_joints.model.bars import Bars, ColumnLayout, Ties, bar_area
from freecad_joints.model.sections import Axis, Section
from freecad_joints.remedies.available_sizes import AvailableSizes
from freecad_joints.remedies.cost import BEAM_BAR, BEAM_END, COLUMN_BAR, bars_cost
from freecad_joints.remedies.state import split
from freecad_joints.remedies.variables import DesignContext, DesignVariable, Option

from ..bar_layout.steel import least_beam_gap, least_column_gap

MOST_STEEL = 0.06
MOST_ON_A_FACE = 14
WIDEST_VERTICAL = 150.0
EQUAL = 1 - 1e-9


def column_bars(variable: DesignVariable, scene: DesignContext) -> list[Option]:
    """`bars`, and in a rectangle `bars_per_face`."""
    values, member = scene.values, split(variable.names[0])[0]
    bars, hoops = values[f"{member}.bars"], values[f"{member}.hoops"]
    per_face, cover = values.get(f"{member}.bars_per_face"), values[f"{member}.cover"]
    layout = ColumnLayout(values[f"{member}.size"], bars, per_face, cover, hoops.diameter)
    thinnest = min(scene.available.thinnest_in_columns, scene.original[variable.names[0]].smallest)
    sizes = tuple(size for size in _sizes(variable, scene) if size >= thinnest)
    return _column_bars(layout, sizes, variable.detail, values[f"{member}.height"])


def _sizes(variable: DesignVariable, scene: DesignContext) -> tuple[float, ...]:
    """Bars that another joint has needed thinner do not grow thick again."""
    now, first = (values[variable.names[0]] for values in (scene.values, scene.original))
    sizes = sorted({*scene.available.bars, now.largest})
    return tuple(size for size in sizes if size <= now.largest or now.largest >= first.largest)


@lru_cache(maxsize=4096)
def _column_bars(old: ColumnLayout, sizes: tuple[float, ...], aggregate: float, height: float) -> list[Option]:
    options: list[Option] = []
    for (count, per_face), size in product(_layouts(old), sizes):
        bars = Bars(((count, size),))
        if old.bars.area * EQUAL <= bars.area <= MOST_STEEL * old.section.area:
            layout = ColumnLayout(old.section, bars, per_face, old.cover, old.hoop_diameter)
            if min(map(layout.pitch, Axis)) - size >= least_column_gap(size, aggregate):
                options.append((bars, per_face) if per_face else (bars,))
    return sorted(options, key=lambda option: bars_cost(option[0], height, COLUMN_BAR))


def _layouts(old: ColumnLayout) -> Iterator[tuple[int, tuple[int, int] | None]]:
    """Each further pair of bars goes where they are furthest apart."""
    if old.per_face is None:
        yield from ((count, None) for count in range(old.bars.count + old.bars.count % 2, 3 * MOST_ON_A_FACE, 2))
        return
    x, y = old.per_face
    while max(x, y) <= MOST_ON_A_FACE:
        yield 2 * (x + y) - 4, (x, y)
        along_x, along_y = old.spread(Axis.X) / (x - 1), old.spread(Axis.Y) / (y - 1)
        if math.isclose(along_x, along_y):
            yield 2 * (x + y) - 2, (x, y + 1)
        x, y = (x + 1, y) if along_x >= along_y * EQUAL else (x, y + 1)


def hoops(variable: DesignVariable, scene: DesignContext) -> list[Option]:
    """`hoops`, in a rectangle `legs`, and `crossties` if they were stated."""
    values, member = scene.values, split(variable.names[0])[0]
    old = tuple(values[name] for name in variable.names)
    section, cover = values[f"{member}.size"], values[f"{member}.cover"]
    return _hoops(old, section, values.get(f"{member}.bars_per_face"), cover, scene.available)


@lru_cache(maxsize=1024)
def _hoops(
    old: Option, section: Section, per_face: tuple[int, int] | None, cover: float, available: AvailableSizes
) -> list[Option]:
    rest: list[Option] = [()]
    if per_face:  # each leg holds a bar
        counts = (range(min(legs, bars), bars + 1) for legs, bars in zip(old[1], reversed(per_face), strict=True))
        rest = [(legs,) for legs in product(*counts)]
    least_x, least_y = (confinement(axis, *old) * EQUAL for axis in Axis)
    core_x, core_y = (size - 2 * cover for size in section.sizes)
    weighed: list[tuple[float, float, int, Option]] = []
    for ties in _ties(old[0], available):
        for legs in rest:
            for inner in {(old[2],), (max(old[2], ties.diameter),)} if len(old) > 2 else [()]:
                option = (ties, *legs, *inner)
                x, y = confinement(Axis.X, *option), confinement(Axis.Y, *option)
                if x >= least_x and y >= least_y:
                    weighed.append((round(x * core_x + y * core_y, 3), -ties.spacing, len(weighed), option))
    return [option for *_, option in sorted(weighed)]


def confinement(axis: Axis, ties: Ties, legs: tuple[int, int] = (2, 2), crossties: float | None = None) -> float:
    """The area of the legs along an axis, for each unit of height."""
    inner = (legs[axis.position] - 2) * bar_area(crossties or ties.diameter)
    return (2 * bar_area(ties.diameter) + inner) / ties.spacing


def _ties(old: Ties, available: AvailableSizes) -> list[Ties]:
    """Never thinner, and never further apart."""
    sizes = sorted({old.diameter, *(size for size in available.hoops if size > old.diameter)})
    return [Ties(size, spacing) for size in sizes for spacing in available.spacings(old.spacing)]


def stirrups(variable: DesignVariable, scene: DesignContext) -> list[Option]:
    options = _ties(scene.values[variable.names[0]], scene.available)
    return [(ties,) for ties in sorted(options, key=lambda ties: confinement(Axis.X, ties))]


def vertical_hoops(variable: DesignVariable, scene: DesignContext) -> list[Option]:
    """`vertical_hoops` and `vertical_legs`."""
    old, legs = (scene.values[name] for name in variable.names)
    start = old or Ties(scene.available.hoops[0], scene.available.spacings(WIDEST_VERTICAL + 1)[1:2][0])
    options = product(_ties(start, scene.available), range(legs if old else 2, max(legs, 6) + 1))
    return sorted(options, key=lambda option: (round(amount(*option), 6), -option[0].spacing))


def amount(ties: Ties, legs: int = 1) -> float:
    return legs * bar_area(ties.diameter) / ties.spacing


def beam_bars(variable: DesignVariable, scene: DesignContext) -> Iterator[Option]:
    """The same bars for each beam named, followed by each one's d if it was stated.

    The moments are not known, so neither the area nor the area times d is less than the project's.
    """
    values, centroid = scene.values, scene.values[variable.names[0]].centroid
    beams = [each for each in variable.names if not each.endswith("_d")]
    old = max((scene.original[each] for each in beams), key=lambda bars: bars.area)
    insets = [(split(each)[0], values[f"{split(each)[0]}.cover"]) for each in beams]
    insets = [(member, cover + values[f"{member}.stirrups"].diameter) for member, cover in insets]
    width = min(values[f"{member}.size"].x - 2 * inset for member, inset in insets)
    depth = min(values[f"{member}.size"].y - inset for member, inset in insets)
    depths = [values[each] for each in variable.names[len(beams) :]]
    for bars in _beam_bars(old, width, depth, _sizes(variable, scene), variable.detail):
        stated = [float(math.floor(d - max(0.0, bars.centroid - centroid))) for d in depths] if depths else ()
        yield (bars,) * len(beams) + tuple(stated)


@lru_cache(maxsize=4096)
def _beam_bars(old: Bars, width: float, depth: float, sizes: tuple[float, ...], aggregate: float) -> list[Bars]:
    options = set()
    for size in sizes:
        gap = least_beam_gap(size, aggregate)
        in_row, least = int((width + gap) // (size + gap)), max(2, math.ceil(old.area * EQUAL / bar_area(size)))
        for count in range(least, least + 3):
            if count <= in_row:
                options.add(Bars(((count, size),)))
            for outer in {min(in_row, count - 2), math.ceil(count / 2)}:
                if 2 <= count - outer <= outer <= in_row:
                    options.add(Bars(((outer, size), (count - outer, size)), breaks=(1,)))
    strength = old.area * (depth - old.centroid) * EQUAL
    kept = [bars for bars in options if bars.area * (depth - bars.centroid) >= strength]
    return sorted(kept, key=lambda bars: (bars_cost(bars, BEAM_END, BEAM_BAR), len(bars.rows), -bars.groups[0][0]))
