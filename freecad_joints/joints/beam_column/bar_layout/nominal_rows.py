"""The rows of beam bars where the checks take them to lie, and which of them run through the joint."""

import math
from enum import IntEnum, auto
from functools import lru_cache
from itertools import accumulate, pairwise
from typing import NamedTuple

from freecad_joints.model.bars import Bars, BeamLayer

from .bar_offsets import Slot, Span
from .steel import JointSteel, LayerSteel, LeastGaps


class LateralBias(IntEnum):
    """The part of their beam to which bars that end in the joint keep, to leave the rest to other hooks."""

    NONE = auto()
    SIDES = auto()
    MIDDLE = auto()
    LOW = auto()  # toward -x or -y
    HIGH = auto()


class NominalBarRow(NamedTuple):
    """One row of a beam's bars, before any has given way to another."""

    layer: LayerSteel
    number: int  # from the beam's top or bottom face
    z: float  # of its centres; the beams' top is 0
    size: float  # of its largest bar
    slots: tuple[Slot, ...]
    passing: tuple[bool, ...]


class NominalBar(NamedTuple):
    """One bar of an evenly spread row."""

    bar_offset: float
    size: float
    passes: bool


def nominal_rows(steel: JointSteel) -> list[NominalBarRow]:
    """Every row of a joint. Where opposite beams both send bars through, only the heavier ones go, and serve both."""
    column, gaps = steel.lower.layout, steel.gaps
    through = {(layer.face, layer.position): _through_rank(layer, gaps) for layer in steel.layers}
    rows: list[NominalBarRow] = []
    for layer in steel.layers:
        own = through[layer.face, layer.position]
        other = through.get((layer.face.opposite, layer.position), ())
        gives_way = bool(own) and (other > own or (other == own and layer.face.sign < 0))
        outside_hoop = steel.sizes[layer.face.axis.other.position] / 2 - column.cover
        inside_hoop = outside_hoop - column.hoop_diameter
        rows += _rows(layer, gaps, gives_way=gives_way, outside_hoop=outside_hoop, inside_hoop=inside_hoop)
    return rows


def biased_slots(row: NominalBarRow, bias: LateralBias) -> tuple[Slot, ...]:
    """A row's slots, with the offsets at which its bars aim under a bias."""
    if bias is LateralBias.NONE:
        return row.slots
    slots, middle = row.slots, sum(row.layer.sides) / 2

    def aim(index: int, slot: Slot) -> float:
        if bias is LateralBias.MIDDLE:
            return middle
        if bias is LateralBias.LOW or (bias is LateralBias.SIDES and index < len(slots) / 2):
            return slot.low
        return slot.high

    return tuple(slot._replace(bar_offset=aim(index, slot)) for index, slot in enumerate(slots))


@lru_cache(maxsize=8192)
def _through_rank(layer: LayerSteel, gaps: LeastGaps) -> tuple[float, ...]:
    """The claim of a layer's bars to run through: by area, then size, then the shallower beam. Empty if none pass."""
    if not any(layer.passing):
        return ()
    sizes = layer.bars.diameters
    if not all(layer.passing):
        sizes = tuple(bar.size for row in spread(layer, gaps) for bar in row if bar.passes)
    if not sizes:
        return ()
    return round(sum(size * size for size in sizes), 3), max(sizes), -layer.depth


def bars_in_rows(layer: LayerSteel, gaps: LeastGaps) -> Bars:
    """A layer's bars. Those too many for one row are put in several, if a stated d shows that this was meant."""
    bars = layer.bars
    if not layer.stated or bars.breaks:
        return bars
    gap, width = gaps.in_beam(bars.largest), layer.inner_width
    if sum(bars.diameters) + gap * (bars.count - 1) <= width:
        return bars
    if layer.depth - layer.inset - bars.centroid - layer.d < bars.largest / 4:
        return bars
    rows = math.ceil(bars.count / max(2, int((width + gap) // (bars.largest + gap))))
    starts = [math.ceil(bars.count * row / rows) for row in range(1, rows)]
    return Bars(tuple((1, size) for size in bars.diameters), breaks=tuple(starts))


def row_bounds(bars: Bars) -> list[tuple[int, int]]:
    """The slice of a layer's bars that each row takes."""
    return list(pairwise(accumulate((row.count for row in bars.rows), initial=0)))


@lru_cache(maxsize=8192)
def spread(layer: LayerSteel, gaps: LeastGaps) -> tuple[tuple[NominalBar, ...], ...]:
    """Each row of a layer, with its bars evenly spread across the beam."""
    bars, passing = bars_in_rows(layer, gaps), layer.passing
    offsets, sizes = zip(*BeamLayer(bars, 0.0, layer.inner_width, sum(layer.sides) / 2).placed, strict=True)
    if bars is not layer.bars and len(set(passing)) > 1 and layer.opposite:  # in more rows, other bars pass
        left, right = layer.opposite.sides
        passing = tuple(left <= offset <= right for offset in offsets)
    rows = []
    for start, end in row_bounds(bars):
        row_sizes = sizes[start:end][::-1] if layer.mirrored else sizes[start:end]
        rows.append(tuple(map(NominalBar, offsets[start:end], row_sizes, passing[start:end])))
    return tuple(rows)


@lru_cache(maxsize=8192)
def _rows(
    layer: LayerSteel, gaps: LeastGaps, *, gives_way: bool, outside_hoop: float, inside_hoop: float
) -> tuple[NominalBarRow, ...]:
    """The rows of one layer, less its bars that would pass if it gives way to the opposite beam's."""
    all_pass = all(layer.passing)
    if gives_way and all_pass:
        return ()
    bars, opposite = bars_in_rows(layer, gaps), layer.opposite
    # The room across the beam: inside its own stirrups, and for bars that pass inside the opposite beam's too.
    own: Span = layer.sides[0] + layer.inset, layer.sides[1] - layer.inset
    shared = own
    inset = max(layer.inset, layer.depth - layer.d - bars.centroid)
    if opposite and any(layer.passing) and not gives_way:
        shared = max(own[0], opposite.sides[0] + opposite.inset), min(own[1], opposite.sides[1] - opposite.inset)
        inset = max(inset, opposite.inset + (0.0 if layer.is_top else layer.depth - opposite.depth))
    squeeze = (shared[1] - shared[0]) / max(own[1] - own[0], 1.0)

    def slot(bar: NominalBar) -> Slot:
        low, high = shared if bar.passes else own
        if abs(bar.bar_offset) <= outside_hoop:  # the checks count it as inside the core
            low, high = max(low, -inside_hoop), min(high, inside_hoop)
        offset = shared[0] + (bar.bar_offset - own[0]) * squeeze if all_pass else bar.bar_offset
        return Slot(offset, bar.size, low=low + bar.size / 2, high=high - bar.size / 2)

    rows = []
    for number, (row, centre) in enumerate(zip(spread(layer, gaps), bars.row_centres, strict=True)):
        kept = [bar for bar in row if not (gives_way and bar.passes)]
        if kept:
            rows.append(
                NominalBarRow(
                    layer=layer,
                    number=number,
                    z=-inset - centre if layer.is_top else inset + centre - layer.depth,
                    size=max(bar.size for bar in kept),
                    slots=tuple(map(slot, kept)),
                    passing=tuple(bar.passes for bar in kept),
                )
            )
    return tuple(rows)
