"""The eight ways in which a joint can be turned and mirrored.

Bars are placed one after another, so the outcome depends on which way the joint faces. They are therefore
placed with the joint in a standard one of the eight, and carried back.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache, cached_property, lru_cache
from typing import Any

from freecad_joints.calc.detailing_rules import DetailingRules
from freecad_joints.geometry.plan import Point, bearing, heading, minus, turned
from freecad_joints.model.joint_geometry import Face
from freecad_joints.model.sections import Rectangle

from .bar_offsets import Slot, Span
from .columns import ColumnBar, column_bars
from .nominal_rows import row_bounds, spread
from .placed import Layout
from .roof import Hook
from .rows import PlacedRow
from .steel import ColumnSteel, JointSteel, LayerSteel, shared_layer

_FACES = {(face.axis.position, face.sign): face for face in Face}
_ORDER = {face: index for index, face in enumerate(Face)}
_LEAST_ROTATION = -44.5  # a model's column that is turned further is read with its sides swapped


@dataclass(frozen=True, eq=False)
class Orientation:
    """One of the eight, in which x and y change places or not, and then each takes a sign."""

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
        faces = {}
        for face in Face:
            along = (face.axis.other if self.swaps else face.axis).position
            faces[face] = _FACES[along, face.sign * self.signs[along]], self.signs[1 - along]
        return faces

    @cached_property
    def sources(self) -> list[tuple[int, int]]:
        """For each face in turn, the index of the face that becomes it, and the sign across that beam."""
        return [(_ORDER[face], sign) for face, sign in self.inverse.faces.values()]

    def point(self, point: Point) -> Point:
        x, y = point[::-1] if self.swaps else point
        return self.signs[0] * x + 0.0, self.signs[1] * y + 0.0  # adding zero turns -0.0 into 0.0


# The turns come first, so that of two that serve alike a turned joint takes the turned layout.
ORIENTATIONS = tuple(
    sorted(
        (Orientation(swaps, (x, y)) for swaps in (False, True) for x in (1, -1) for y in (1, -1)),
        key=lambda each: each.mirrors,
    )
)


def standard_form(steel: JointSteel) -> tuple[JointSteel, tuple[Orientation, ...]]:
    """The joint as it faces in the standard way, and the orientations that bring it there: several, if symmetric."""
    handed = {layer: _is_handed(steel, layer) for layer in steel.layers}
    orientations = _standard_orientations(steel, handed)
    first = orientations[0]
    layers = [_layer(layer, first, handed=handed[layer]) for layer in steel.layers]
    layers.sort(key=lambda layer: (layer.face.axis.position, -layer.face.sign))
    standard = steel._replace(
        lower=_column(steel.lower, first),
        upper=_column(steel.upper, first) if steel.upper else None,
        sizes=steel.sizes[::-1] if first.swaps else steel.sizes,
        layers=tuple(layers),
        ties=(),
    )
    return standard, orientations


def _standard_orientations(steel: JointSteel, handed: dict[LayerSteel, bool]) -> tuple[Orientation, ...]:
    """The orientations that rank highest by the beams' sizes, then their offsets, the columns and the ties."""
    sizes: list[tuple[Any, ...]] = [() for _ in Face]
    offsets: list[tuple[float, ...]] = [() for _ in Face]
    for layer in steel.layers:
        opposite_offset = sum(layer.opposite.sides) if layer.opposite else 0.0
        sizes[_ORDER[layer.face]] += _sizes(layer)
        offsets[_ORDER[layer.face]] += (sum(layer.sides), opposite_offset, float(handed[layer]))

    def by_offsets(orientation: Orientation) -> object:
        return [[sign * offset for offset in offsets[index]] for index, sign in orientation.sources]

    def by_columns(orientation: Orientation) -> object:
        columns = [_column(each, orientation) for each in (steel.lower, steel.upper) if each]
        return [(each.layout.section.sizes, each.layout.per_face, each.rotation, each.shift) for each in columns]

    def by_ties(orientation: Orientation) -> object:
        return [steel.ties[index] for index, _ in orientation.sources]

    ranks = tuple(map(sorted(sizes).index, sizes))
    orientations = _by_beams(ranks)
    for key in (by_offsets, by_columns, by_ties):
        if len(orientations) > 1:
            orientations = _greatest(orientations, key)
    return orientations


def _greatest(orientations: tuple[Orientation, ...], key: Callable[[Orientation], Any]) -> tuple[Orientation, ...]:
    keys = [key(orientation) for orientation in orientations]
    greatest = max(keys)
    return tuple(orientation for orientation, each in zip(orientations, keys, strict=True) if each == greatest)


@cache
def _by_beams(ranks: tuple[int, ...]) -> tuple[Orientation, ...]:
    return _greatest(ORIENTATIONS, lambda orientation: [ranks[index] for index, _ in orientation.sources])


@lru_cache(maxsize=8192)
def _sizes(layer: LayerSteel) -> tuple[Any, ...]:
    """A key by which layers are ranked, of what stays the same whichever way they face."""
    other, bars = layer.opposite, layer.bars
    return (
        *(layer.depth, layer.sides[1] - layer.sides[0], layer.cover, layer.inset, layer.d, layer.stated),
        *(bars.area, bars.groups, bars.breaks, layer.anchorage, layer.embedment or 0.0),
        (other.depth, other.inset, other.sides[1] - other.sides[0]) if other else (),
    )


def _is_handed(steel: JointSteel, layer: LayerSteel) -> bool:
    """Whether other bars would pass, or lie in the core, if a row of mixed sizes were laid the other way round."""
    if len(layer.bars.groups) < 2:
        return False
    half_core = steel.sizes[layer.face.axis.other.position] / 2 - steel.lower.layout.cover
    for row in spread(layer, steel.gaps):
        sizes = [bar.size for bar in row]
        roles = [(bar.passes, abs(bar.bar_offset) <= half_core) for bar in row]
        if sorted(zip(sizes, roles, strict=True)) != sorted(zip(sizes[::-1], roles, strict=True)):
            return True
    return False


@lru_cache(maxsize=4096)
def _column(column: ColumnSteel, orientation: Orientation) -> ColumnSteel:
    """A column in another orientation. A round cage may be set down at any angle, so it is not turned."""
    layout, swaps = column.layout, orientation.swaps
    rotation = 0.0 - column.rotation if orientation.mirrors else column.rotation
    if rotation <= _LEAST_ROTATION:
        rotation, swaps = round(rotation + 90, 1), not swaps
    if swaps and layout.per_face:
        layout = replace(layout, section=Rectangle(*layout.section.sizes[::-1]), per_face=layout.per_face[::-1])
    return ColumnSteel(layout, rotation, orientation.point(column.shift), column.dowel_lap)


def _flipped(span: Span) -> Span:
    return 0.0 - span[1], 0.0 - span[0]


@lru_cache(maxsize=8192)
def _layer(layer: LayerSteel, orientation: Orientation, *, handed: bool) -> LayerSteel:
    face, sign = orientation.faces[layer.face]
    opposite = layer.opposite
    centred = sum(layer.sides) == 0 and (opposite is None or sum(opposite.sides) == 0)
    fields = vars(layer) | {"face": face}
    if sign < 0 and (handed or not centred):
        rows = [layer.passing[start:end] for start, end in row_bounds(layer.bars)]
        fields |= {
            "sides": _flipped(layer.sides),
            "passing": tuple(passes for row in rows for passes in reversed(row)),
            "opposite": opposite._replace(sides=_flipped(opposite.sides)) if opposite else None,
            "mirrored": handed,
        }
    return shared_layer(**fields)


@dataclass(frozen=True, eq=False)
class _Carried(Layout):
    """A layout carried back from the standard orientation, in which its column bars and hooks were found."""

    source: Layout
    back: Orientation

    @cached_property
    def column_bars(self) -> tuple[ColumnBar, ...]:
        return tuple([_carried_bar(bar, self.back) for bar in self.source.column_bars])

    @property
    def dowels_outside(self) -> bool:
        return self.source.dowels_outside

    def hooks_fit(self, spare: float) -> bool:
        return self.source.hooks_fit(spare)

    @cached_property
    def hooks(self) -> dict[ColumnBar, Hook]:
        return {
            _carried_bar(bar, self.back): hook._replace(degrees=bearing(self.back.point(heading(hook.degrees))))
            for bar, hook in self.source.hooks.items()
        }


def carried_back(source: Layout, steel: JointSteel, orientation: Orientation) -> Layout:
    """The layout of a joint, from that of its standard form."""
    back, lower, upper = orientation.inverse, source.steel.lower, source.steel.upper
    layers = {(layer.face, layer.position): layer for layer in steel.layers}
    rows = []
    for row in source.rows:
        face, sign = back.faces[row.layer.face]
        rows.append(_carried_row(row, layers[face, row.layer.position], sign))
    if any(lower.slide):
        steel = steel._replace(
            lower=_with_slid_bars(steel.lower, lower, back, steel.rules),
            upper=_with_slid_bars(steel.upper, upper, back, steel.rules) if steel.upper and upper else None,
        )
    return _Carried(steel, source.crank, tuple(rows), source, back)


def _carried_row(row: PlacedRow, layer: LayerSteel, sign: int) -> PlacedRow:
    slots, passing, offsets, reaches = row.nominal.slots, row.nominal.passing, row.bar_offsets, row.reaches
    if sign < 0:
        slots, passing = tuple(map(_flipped_slot, slots[::-1])), passing[::-1]
        offsets, reaches = tuple(0.0 - offset for offset in reversed(offsets)), reaches[::-1]
    return row._replace(
        nominal=row.nominal._replace(layer=layer, slots=slots, passing=passing),
        along=layer.face.axis.position,
        sign=layer.face.sign,
        bar_offsets=offsets,
        reaches=reaches,
    )


def _flipped_slot(slot: Slot) -> Slot:
    return Slot(0.0 - slot.bar_offset, slot.size, low=-slot.high, high=-slot.low)


def _carried_bar(bar: ColumnBar, orientation: Orientation) -> ColumnBar:
    return bar._replace(foot=orientation.point(bar.foot), head=orientation.point(bar.head))


def _with_slid_bars(column: ColumnSteel, source: ColumnSteel, back: Orientation, rules: DetailingRules) -> ColumnSteel:
    """A column with its bars where they slid to in its standard form, `source`."""
    bars = [_carried_bar(bar, back) for bar in column_bars(source, None, rules)]
    places = tuple((turned(minus(bar.foot, column.shift), -column.rotation), bar.size) for bar in bars)
    rotation = -column.rotation if back.mirrors else column.rotation
    sides_swapped = abs(source.rotation - rotation) > 45
    slide = source.slide[::-1] if back.swaps != sides_swapped else source.slide
    return column._replace(slide=slide, places=places)
