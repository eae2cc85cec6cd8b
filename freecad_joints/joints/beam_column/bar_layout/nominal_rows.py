"""The rows of beam bars where the checks take them to lie, and which of them run through the joint."""

import math
from dataclasses import dataclass
from enum import IntEnum, auto
from functools import lru_cache
from itertools import pairwise

from freecad_joints.model.bars import Bars, BeamLayer
from freecad_joints.model.joint_members import BarPosition

from .bar_offsets import Slot, Span
from .steel import LayerSteel, least_beam_gap


class LateralBias(IntEnum):
    NONE = auto()
    SIDES = auto()
    MIDDLE = auto()
    LOW = auto()
    HIGH = auto()


@dataclass(frozen=True)
class NominalBarRow:
    """One row of a beam's bars, before any has given way to another."""

    layer: LayerSteel
    number: int  # from the beam's face
    z: float  # of its centres; the beams' top is 0
    size: float  # of its largest bar
    slots: tuple[Slot, ...]
    passing: tuple[bool, ...]


_Room = tuple[tuple[tuple[float, float, bool], ...], Span, Span, float | None]  # as `_slots` takes it


def nominal_rows(layers: tuple[LayerSteel, ...], cores: tuple[Slot, Slot], aggregate: float) -> list[NominalBarRow]:
    """Where both of two opposite beams send bars through, only the heavier ones go, and serve both.

    `cores` has, for each direction, the outside of the hoop as `lane`, and its inside as the limits.
    """
    through = {(layer.face, layer.level): _through(layer, aggregate) for layer in layers}
    found: list[NominalBarRow] = []
    for layer in layers:
        other = through.get((layer.face.opposite, layer.level), (0.0,))
        own = through[layer.face, layer.level]
        gives_way = bool(own[0]) and (other > own or (other == own and layer.face.sign < 0))
        core = cores[layer.face.axis.position]
        for number, z, bars in _rows(layer, aggregate, gives_way):
            found.append(NominalBarRow(layer, number, z, *_slots(*bars, core)))
    return found


def aimed(nominal_row: NominalBarRow, lean: LateralBias) -> tuple[Slot, ...]:
    """Bars that end in the joint may keep to some part of their beam, and leave the rest to other hooks."""
    return (
        nominal_row.slots
        if lean is LateralBias.NONE
        else _leaning(nominal_row.slots, sum(nominal_row.layer.sides) / 2, lean)
    )


@lru_cache(maxsize=4096)
def _leaning(slots: tuple[Slot, ...], middle: float, lean: LateralBias) -> tuple[Slot, ...]:
    half = len(slots) / 2

    def lane(index: int, slot: Slot) -> float:
        if lean is LateralBias.MIDDLE:
            return middle
        return slot.low if lean is LateralBias.LOW or (lean is LateralBias.SIDES and index < half) else slot.high

    return tuple([slot._replace(lane=lane(index, slot)) for index, slot in enumerate(slots)])


@lru_cache(maxsize=8192)
def _through(layer: LayerSteel, aggregate: float) -> tuple[float, ...]:
    if True not in layer.passing:
        return (0.0,)
    sizes = layer.bars.diameters
    if False in layer.passing:
        sizes = tuple([size for row in spread(layer, aggregate) for _, size, passes in row if passes])
    return *_weight(sizes), -layer.depth


def _weight(sizes: tuple[float, ...]) -> tuple[float, float]:
    return round(sum(size * size for size in sizes), 3), max(sizes, default=0.0)


def rows_of(layer: LayerSteel, aggregate: float) -> Bars:
    """Bars too many for one row are put in several, if a stated d shows that this was meant."""
    bars = layer.bars
    if not layer.stated or bars.breaks:
        return bars
    gap = least_beam_gap(bars.largest, aggregate)
    width = layer.sides[1] - layer.sides[0] - 2 * layer.inset
    if sum(bars.diameters) + gap * (bars.count - 1) <= width:
        return bars
    if layer.depth - layer.inset - bars.centroid - layer.d < bars.largest / 4:
        return bars
    rows = math.ceil(bars.count / max(2, int((width + gap) // (bars.largest + gap))))
    starts = [math.ceil(bars.count * row / rows) for row in range(1, rows)]
    return Bars(tuple((1, size) for size in bars.diameters), breaks=tuple(starts))


def spread(layer: LayerSteel, aggregate: float) -> list[list[tuple[float, float, bool]]]:
    """Each row's bars, evenly spread, as lane, size and whether they pass."""
    bars = rows_of(layer, aggregate)
    redrawn = bars is not layer.bars and len(set(layer.passing)) > 1
    through = layer.opposite.sides if redrawn and layer.opposite else None
    return _spread(bars, layer.sides, layer.inset, layer.passing, through, layer.mirrored)


@lru_cache(maxsize=4096)
def _spread(
    bars: Bars, sides: Span, inset: float, passing: tuple[bool, ...], through: Span | None, mirrored: bool
) -> list[list[tuple[float, float, bool]]]:
    placed = BeamLayer(bars, 0.0, sides[1] - sides[0] - 2 * inset, (sides[0] + sides[1]) / 2).placed
    if through:
        passing = tuple(through[0] <= lane <= through[1] for lane, _ in placed)
    ends = [0]
    for row in bars.rows:
        ends.append(ends[-1] + row.count)
    lanes, sizes = zip(*placed, strict=True)
    return [
        list(zip(lanes[start:end], sizes[start:end][:: -1 if mirrored else 1], passing[start:end], strict=True))
        for start, end in pairwise(ends)
    ]


@lru_cache(maxsize=8192)
def _rows(layer: LayerSteel, aggregate: float, gives_way: bool) -> list[tuple[int, float, _Room]]:
    """Each with its number and level."""
    if gives_way and False not in layer.passing:
        return []
    bars, opposite = rows_of(layer, aggregate), layer.opposite
    own = shared = layer.sides[0] + layer.inset, layer.sides[1] - layer.inset
    inset = max(layer.inset, layer.depth - layer.d - bars.centroid)
    if opposite and True in layer.passing and not gives_way:
        shared = max(own[0], opposite.sides[0] + opposite.inset), min(own[1], opposite.sides[1] - opposite.inset)
        inset = max(inset, opposite.inset + (0.0 if layer.level is BarPosition.TOP else layer.depth - opposite.depth))
    squeeze = (shared[1] - shared[0]) / max(own[1] - own[0], 1.0) if False not in layer.passing else None
    found = []
    for number, (row, centre) in enumerate(zip(spread(layer, aggregate), bars.row_centres, strict=True)):
        if kept := [bar for bar in row if not bar[2]] if gives_way else row:
            z = -inset - centre if layer.level is BarPosition.TOP else inset + centre - layer.depth
            found.append((number, z, (tuple(kept), own, shared, squeeze)))
    return found


@lru_cache(maxsize=4096)
def _slots(
    bars: tuple[tuple[float, float, bool], ...], own: Span, shared: Span, squeeze: float | None, core: Slot
) -> tuple[float, tuple[Slot, ...], tuple[bool, ...]]:
    """With the size of the largest bar, and which of them pass."""
    slots = []
    for lane, size, passes in bars:
        low, high = shared if passes else own
        if abs(lane) <= core.lane:  # the checks count it as inside the core
            low, high = max(low, core.low), min(high, core.high)
        if squeeze is not None:
            lane = shared[0] + (lane - own[0]) * squeeze
        slots.append(Slot(lane, size, low + size / 2, high - size / 2))
    _, sizes, passing = zip(*bars, strict=True)
    return max(sizes), tuple(slots), passing
