"""Cages as `IfcReinforcingBar`, one for each mark. Every shape is written once, and mapped to its places."""

import math
from collections.abc import Sequence

from ...geometry.plan import Point3, heading
from ...kinds.presenting import BarGroup
from ...model.bars import bar_area
from ...model.joint_geometry import JointGeometry
from ...model.modelled import OWN_CAGE, OWN_DETAIL
from ...presentation.digest import gathered
from ...text import Translator
from .curves import directrix
from .step import Raw, StepWriter, Units, label

_GRAIN = 2  # decimals of a millimetre
_SHORTEST = 0.1  # mm; a point that is closer to the one before it is dropped


class BarWriter:
    """Writes the bars of all the joints of one file, so that they can share their shapes."""

    def __init__(self, step: StepWriter, context: Raw, units: Units) -> None:
        self._step, self._context, self._units = step, context, units
        self._shapes: dict[tuple[float, tuple[Point3, ...]], Raw] = {}
        self._items: dict[tuple[Raw, Point3], Raw] = {}

    def add(self, geometry: JointGeometry, groups: list[BarGroup], tr: Translator) -> list[Raw]:
        """Write one joint's bars, and return the reference to each mark."""
        if not groups:
            return []
        x, y, _ = geometry.centre
        axes = self._step.axes(self._units.scaled((x, y, geometry.top)), (*heading(geometry.angle), 0.0))
        return [self._bar(geometry.id, alike, axes, tr) for alike in gathered(groups, lambda each: each.mark).values()]

    def _bar(self, joint_id: str, groups: list[BarGroup], axes: Raw, tr: Translator) -> Raw:
        """Write the groups of one mark as one bar."""
        step, units, first = self._step, self._units, groups[0]
        items = [item for group in groups for item in self._mapped(group)]
        body = self._body("MappedRepresentation", items)
        return step.rooted(
            "ReinforcingBar",
            f"{joint_id}/{first.mark}",
            Name=label(f"{tr.show(first.description)} {len(items)}{tr.bar(first.diameter)}"),
            Description=tr("ifc_export.bar", joint=joint_id),
            ObjectType=OWN_CAGE if first.readable else OWN_DETAIL,
            ObjectPlacement=step.new("LocalPlacement", RelativePlacement=axes),
            Representation=step.new("ProductDefinitionShape", Representations=[body]),
            Tag=label(joint_id),
            NominalDiameter=first.diameter / units.millimetres,
            CrossSectionArea=bar_area(first.diameter) / 1e6 / units.square_metres,
            BarLength=None if first.length is None else first.length / units.millimetres,
            PredefinedType=Raw(f".{first.role}."),
        )

    def _body(self, representation_type: str, items: list[Raw]) -> Raw:
        return self._step.new(
            "ShapeRepresentation",
            ContextOfItems=self._context,
            RepresentationIdentifier="Body",
            RepresentationType=representation_type,
            Items=items,
        )

    def _mapped(self, group: BarGroup) -> list[Raw]:
        items = []
        for path in group.paths:
            if shape := self._shape(group.diameter, path):
                x, y, z = path[0]
                items += [self._item(shape, _rounded(x + dx, y + dy, z + dz)) for dx, dy, dz in group.repeats]
        return list(dict.fromkeys(items))

    def _shape(self, diameter: float, path: Sequence[Point3]) -> Raw | None:
        """The shape of a bar, measured from its first point, or None for a bar of no length."""
        x0, y0, z0 = path[0]
        relative = tuple(_rounded(x - x0, y - y0, z - z0) for x, y, z in path)
        if (diameter, relative) not in self._shapes:
            points = _without_repeats(relative)
            if len(points) < 2:
                return None
            self._shapes[diameter, relative] = self._swept(diameter, points)
        return self._shapes[diameter, relative]

    def _swept(self, diameter: float, points: list[Point3]) -> Raw:
        step = self._step
        curve, start, end = directrix(step, points, self._units)
        radius = diameter / 2 / self._units.millimetres
        solid = step.new("SweptDiskSolid", Directrix=curve, Radius=radius, StartParam=start, EndParam=end)
        body = self._body("AdvancedSweptSolid", [solid])
        return step.new("RepresentationMap", MappingOrigin=step.axes(), MappedRepresentation=body)

    def _item(self, shape: Raw, place: Point3) -> Raw:
        if (shape, place) not in self._items:
            origin = self._step.point(*self._units.scaled(place))
            shift = self._step.shared("CartesianTransformationOperator3D", LocalOrigin=origin)
            self._items[shape, place] = self._step.new("MappedItem", MappingSource=shape, MappingTarget=shift)
        return self._items[shape, place]


def _without_repeats(path: Sequence[Point3]) -> list[Point3]:
    points = [path[0]]
    for point in path[1:]:
        if math.dist(point, points[-1]) > _SHORTEST:
            points.append(point)
    return points


def _rounded(x: float, y: float, z: float) -> Point3:
    return round(x, _GRAIN), round(y, _GRAIN), round(z, _GRAIN)
