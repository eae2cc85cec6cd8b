"""The eight ways in which a joint can be turned and mirrored.

Bars are placed one after another, so the outcome depends on which way the joint faces. They are therefore
placed with the joint in a standard one of the eight, and carried back.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache, cached_property, lru_cache
from itertools import accumulate, pairwise
from typing import Any

from freecad_joints.geometry.plan import Point, bearing, heading, minus, turned
from freecad_joints.model.joint_geometry import Face
from freecad_joints.model.sections import Rectangle

from .bar_offsets import Slot, Span
from .columns import ColumnBar, uprights
from .nominal_rows import NominalBarRow, spread
from .placed import Layout
from .roof import Hook
from .rows import PlacedRow
from .steel import ColumnSteel, JointSteel, LayerSteel, Opposite, shared_layer

_FACES = {(face.axis.position, face.sign): face for face in Face}
_ORDER = {face: index for index, face in enumerate(Face)}


@dataclass(frozen=True, eq=False)
class Orientation:
    """x and y change places or not, and then each takes a sign."""

    swaps: bool
    signs: tuple[int, int]

    @cached_property
    def mirrors(self) -> bool:
        return (self.signs[0] != self.signs[1]) != self.swaps

    @cached_property
    def inverse(self) -> "Orientation":
        signs = self.signs[::-1] if self.swaps else self.signs
        return next(each for each in ORIENTATIONS if (each.swaps, each.signs) == (self.swaps, signs))

    @cached_property
    def faces(self) -> dict[Face, tuple[Face, int]]:
        """The face that each becomes, and the sign that distances across its beam take."""
        axes = {face: face.axis.position ^ self.swaps for face in Face}
        return {face: (_FACES[to, face.sign * self.signs[to]], self.signs[1 - to]) for face, to in axes.items()}

    @cached_property
    def sources(self) -> list[tuple[int, int]]:
        """For each face in turn, the place of the face that becomes it, and that sign."""
        return [(_ORDER[face], sign) for face, sign in self.inverse.faces.values()]

    def point(self, point: Point) -> Point:
        return self.signs[0] * point[self.swaps] + 0.0, self.signs[1] * point[not self.swaps] + 0.0


# The turns come first, so that of two that serve alike a turned joint takes the turned layout.
ORIENTATIONS = sorted(
    (Orientation(swaps, (x, y)) for swaps in (False, True) for x in (1, -1) for y in (1, -1)),
    key=lambda each: each.mirrors,
)


def standard(steel: JointSteel) -> tuple[JointSteel, list[Orientation]]:
    """The joint as it faces in the standard way, and the orientations that bring it there: several, if symmetric."""
    handed = [len(layer.bars.groups) > 1 and _handed(steel, layer) for layer in steel.layers]
    sizes: list[tuple[Any, ...]] = [()] * 4
    for layer in steel.layers:
        sizes[_ORDER[layer.face]] += _sizes(layer)
    ways = _by_beams(tuple(map(sorted(sizes).index, sizes)))
    offsets: list[tuple[float, ...]] = [()] * 4
    for layer, one_way in zip(steel.layers, handed, strict=True) if len(ways) > 1 else ():
        other = layer.opposite
        offsets[_ORDER[layer.face]] += (sum(layer.sides), sum(other.sides) if other else 0.0, one_way)

    def by_offsets(way: Orientation) -> object:
        return [[sign * offset for offset in offsets[index]] for index, sign in way.sources]

    def by_columns(way: Orientation) -> object:
        columns = [_column(each, way) for each in (steel.lower, steel.upper) if each]
        return [(each.layout.section.sizes, each.layout.per_face, each.rotation, each.shift) for each in columns]

    def by_ties(way: Orientation) -> object:
        return [steel.ties[index] for index, _ in way.sources]

    for key in (by_offsets, by_columns, by_ties):
        if len(ways) > 1:
            ways = _greatest(ways, key)
    way = ways[0]
    layers = [
        _layer(layer, *way.faces[layer.face], one_way) for layer, one_way in zip(steel.layers, handed, strict=True)
    ]
    layers.sort(key=lambda layer: (layer.face.axis.position, -layer.face.sign))
    lower, upper = _column(steel.lower, way), steel.upper and _column(steel.upper, way)
    plan = (steel.sizes[1], steel.sizes[0]) if way.swaps else steel.sizes
    return JointSteel(
        lower, upper, plan, tuple(layers), steel.depth, steel.stub, steel.continues, steel.aggregate
    ), ways


def _greatest(ways: list[Orientation], key: Callable[[Orientation], Any]) -> list[Orientation]:
    keys = [key(way) for way in ways]
    greatest = max(keys)
    return [way for way, each in zip(ways, keys, strict=True) if each == greatest]


@cache
def _by_beams(ranks: tuple[int, ...]) -> list[Orientation]:
    return _greatest(ORIENTATIONS, lambda way: [ranks[index] for index, _ in way.sources])


@lru_cache(maxsize=8192)
def _sizes(layer: LayerSteel) -> tuple[Any, ...]:
    """What stays the same whichever way it faces."""
    other, bars = layer.opposite, layer.bars
    return (
        *(layer.depth, layer.sides[1] - layer.sides[0], layer.cover, layer.inset, layer.d, layer.stated),
        *(bars.area, bars.groups, bars.breaks, layer.anchorage, layer.embedment or 0.0),
        (other.depth, other.inset, other.sides[1] - other.sides[0]) if other else (),
    )


def _handed(steel: JointSteel, layer: LayerSteel) -> bool:
    """Whether other bars would pass, or lie in the core, if a row of mixed sizes were laid the other way round."""
    half = steel.sizes[layer.face.axis.other.position] / 2 - steel.lower.layout.cover
    for row in spread(layer, steel.aggregate):
        sizes, lots = [size for _, size, _ in row], [(passes, abs(lane) <= half) for lane, _, passes in row]
        if sorted(zip(sizes, lots, strict=True)) != sorted(zip(sizes[::-1], lots, strict=True)):
            return True
    return False


@lru_cache(maxsize=4096)
def _column(column: ColumnSteel, way: Orientation) -> ColumnSteel:
    """A round cage may be set down at any angle, so it is not turned with the joint."""
    layout, rotation, swaps = column.layout, 0.0 - column.rotation if way.mirrors else column.rotation, way.swaps
    if rotation <= -44.5:  # as a model's columns are read
        rotation, swaps = round(rotation + 90, 1), not swaps
    if swaps and layout.per_face:
        layout = replace(layout, section=Rectangle(*layout.section.sizes[::-1]), per_face=layout.per_face[::-1])
    return ColumnSteel(layout, rotation, way.point(column.shift), column.dowel_lap)


def _flipped(span: Span) -> Span:
    return 0.0 - span[1], 0.0 - span[0]


@lru_cache(maxsize=8192)
def _layer(layer: LayerSteel, face: Face, sign: int, handed: bool) -> LayerSteel:
    centred = sum(layer.sides) == 0 and (layer.opposite is None or sum(layer.opposite.sides) == 0)
    sides, passing, opposite = layer.sides, layer.passing, layer.opposite
    if flips := sign < 0 and (handed or not centred):
        rows = pairwise(accumulate([row.count for row in layer.bars.rows], initial=0))
        sides, passing = _flipped(sides), tuple([each for start, end in rows for each in passing[start:end][::-1]])
        opposite = opposite and Opposite(_flipped(opposite.sides), *opposite[1:])
    return shared_layer(
        face, layer.level, layer.bars, sides, layer.depth, layer.cover, layer.inset, layer.d, layer.stated, passing,
        opposite, layer.anchorage, layer.embedment, flips and handed,
    )  # fmt: skip


@dataclass(frozen=True, eq=False)
class _Carried(Layout):
    source: Layout
    back: Orientation

    @cached_property
    def uprights(self) -> tuple[ColumnBar, ...]:
        return tuple([_upright(bar, self.back) for bar in self.source.uprights])

    @property
    def dowels_outside(self) -> bool:
        return self.source.dowels_outside

    def hooks_fit(self, spare: float) -> bool:
        return self.source.hooks_fit(spare)

    @cached_property
    def hooks(self) -> dict[ColumnBar, Hook]:
        return {
            _upright(bar, self.back): hook._replace(degrees=bearing(self.back.point(heading(hook.degrees))))
            for bar, hook in self.source.hooks.items()
        }


def carried_back(source: Layout, steel: JointSteel, way: Orientation) -> Layout:
    """The layout of a joint, from that of its standard form."""
    back, lower, upper = way.inverse, source.steel.lower, source.steel.upper
    layers = {(layer.face, layer.level): layer for layer in steel.layers}
    rows = []
    for row in source.rows:
        face, sign = back.faces[row.nominal_row.layer.face]
        rows.append(_row(row, layers[face, row.nominal_row.layer.level], sign))
    if any(lower.slide):
        above = steel.upper and upper and _slid(steel.upper, upper, back)
        steel = steel._replace(lower=_slid(steel.lower, lower, back), upper=above)
    return _Carried(steel, source.crank, tuple(rows), source, back)


def _row(row: PlacedRow, layer: LayerSteel, sign: int) -> PlacedRow:
    nominal_row = row.nominal_row
    number, z, size, slots, passing = (
        nominal_row.number,
        nominal_row.z,
        nominal_row.size,
        nominal_row.slots,
        nominal_row.passing,
    )
    lanes, reaches, face = row.lanes, row.reaches, layer.face
    if sign < 0:
        slots, passing, reaches = _flipped_slots(slots), passing[::-1], reaches[::-1]
        lanes = tuple([0.0 - lane for lane in reversed(lanes)])
    return PlacedRow(
        NominalBarRow(layer, number, z, size, slots, passing),
        face.axis.position,
        face.sign,
        row.turn,
        size,
        row.ending,
        row.tail,
        row.girth,
        row.z,
        row.gap,
        lanes,
        reaches,
        row.room_for,
    )


@lru_cache(maxsize=4096)
def _flipped_slots(slots: tuple[Slot, ...]) -> tuple[Slot, ...]:
    return tuple([Slot(0.0 - lane, size, -high, -low) for lane, size, low, high in reversed(slots)])


def _upright(bar: ColumnBar, way: Orientation) -> ColumnBar:
    return ColumnBar(way.point(bar.foot), way.point(bar.head), *bar[2:])


@lru_cache(maxsize=1024)
def _slid(column: ColumnSteel, source: ColumnSteel, back: Orientation) -> ColumnSteel:
    bars = [_upright(bar, back) for bar in uprights(source, None)]
    places = tuple([(turned(minus(bar.foot, column.shift), -column.rotation), bar.size) for bar in bars])
    wrapped = abs(source.rotation - (-column.rotation if back.mirrors else column.rotation)) > 45
    swapped = back.swaps != wrapped
    return column._replace(slide=(source.slide[1], source.slide[0]) if swapped else source.slide, places=places)
