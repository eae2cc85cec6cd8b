"""Cages as `IfcReinforcingBar`, one for each mark. Every shape is written once, and mapped to its places."""

import math
from collections.abc import Sequence

from ...geometry.plan import Point3, heading
from ...model.bars import bar_area
from ...model.joint_geometry import JointGeometry
from ...model.modelled import OWN_CAGE, OWN_DETAIL
from ...presentation.digest import gathered
from ...text import Translator
from .cages import Bundle
from .curves import directrix
from .step import Raw, StepWriter, Units, label

_GRAIN = 2  # decimals of a millimetre


class BarWriter:
    def __init__(self, step: StepWriter, context: Raw, units: Units) -> None:
        self._step, self._context, self._units, self._unit = step, context, units, units.millimetres
        self._shapes: dict[tuple[float, tuple[Point3, ...]], Raw] = {}
        self._items: dict[tuple[Raw, Point3], Raw] = {}

    def add(self, geometry: JointGeometry, bundles: list[Bundle], tr: Translator) -> list[Raw]:
        if not bundles:
            return []
        step, (x, y, z), bars = self._step, geometry.centre, []
        axes = step.axes(self._units.scaled((x, y, z + geometry.depth / 2)), (*heading(geometry.angle), 0.0))
        for mark, alike in gathered(bundles, lambda bundle: bundle.mark).items():
            first, items = alike[0], [item for bundle in alike for item in self._mapped(bundle)]
            body = step.new("ShapeRepresentation", self._context, "Body", "MappedRepresentation", items)
            bars.append(
                step.rooted(
                    "ReinforcingBar",
                    f"{geometry.id}/{mark}",
                    label(f"{first.name} {len(items)}{tr.bar(first.size)}"),
                    tr("ifc_export.bar", joint=geometry.id),
                    OWN_CAGE if first.readable else OWN_DETAIL,
                    step.new("LocalPlacement", None, axes),
                    step.new("ProductDefinitionShape", None, None, [body]),
                    label(geometry.id),
                    None,
                    first.size / self._unit,
                    bar_area(first.size) / 1e6 / self._units.square_metres,
                    first.length and first.length / self._unit,
                    Raw(f".{first.role}."),
                    None,
                )
            )
        return bars

    def _mapped(self, bundle: Bundle) -> list[Raw]:
        items = []
        for path in bundle.paths:
            if shape := self._shape(bundle.size, path):
                x, y, z = path[0]
                items += [self._item(shape, _rounded(x + dx, y + dy, z + dz)) for dx, dy, dz in bundle.repeats]
        return list(dict.fromkeys(items))

    def _shape(self, size: float, path: Sequence[Point3]) -> Raw | None:
        """From its first point. None for a bar of no length."""
        (x0, y0, z0), step = path[0], self._step
        key = size, tuple([_rounded(x - x0, y - y0, z - z0) for x, y, z in path])
        if key not in self._shapes:
            points = [key[1][0]]
            for point in key[1]:
                points += [point] if math.dist(point, points[-1]) > 0.1 else []
            if len(points) < 2:
                return None
            line, *ends = directrix(step, points, self._units)
            solid = step.new("SweptDiskSolid", line, size / 2 / self._unit, None, *ends)
            body = step.new("ShapeRepresentation", self._context, "Body", "AdvancedSweptSolid", [solid])
            self._shapes[key] = step.new("RepresentationMap", step.axes(), body)
        return self._shapes[key]

    def _item(self, shape: Raw, place: Point3) -> Raw:
        if (shape, place) not in self._items:
            origin = self._step.point(*self._units.scaled(place))
            move = self._step.shared("CartesianTransformationOperator3D", None, None, origin, None, None)
            self._items[shape, place] = self._step.new("MappedItem", shape, move)
        return self._items[shape, place]


def _rounded(x: float, y: float, z: float) -> Point3:
    return round(x, _GRAIN), round(y, _GRAIN), round(z, _GRAIN)
