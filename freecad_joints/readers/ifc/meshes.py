"""Turns IFC shapes into triangles, in world millimetres."""

import re
from collections.abc import Iterator
from itertools import islice
from typing import Any

import ifcopenshell.geom
import ifcopenshell.util.placement as placements
import ifcopenshell.util.unit
import numpy as np

from ...geometry.plan import Box
from ...model.members import Triangles, bounds
from ..block import SolidBlock
from .blocks import ExtrusionReader, Placement
from .layout import curve_points, placed

DEEPEST_MAP = 8
MOST_ITEMS = 10_000  # in one member's shape
_PLAIN = ("IfcExtrudedAreaSolid", "IfcFacetedBrep", "IfcPolygonalFaceSet", "IfcTriangulatedFaceSet")
_NOT_SOLID = ("axis", "footprint", "box", "annotation", "profile", "clearance", "cog", "reference", "plan")


class NoBody(Exception):
    """An element has no solid shape."""


class Mesher:
    """Meshes the elements of one file. A shape that several of them share is meshed once."""

    def __init__(self, model: Any) -> None:
        self._model = model  # an element does not keep its file alive, and crashes Python without it
        self.scale = 1000 * float(ifcopenshell.util.unit.calculate_unit_scale(model))
        self._settings = ifcopenshell.geom.settings()
        # ifcopenshell 0.7 names its settings by constants, later versions by strings.
        self._settings.set(getattr(self._settings, "USE_WORLD_COORDS", "use-world-coords"), True)
        self._blocks = ExtrusionReader(self.scale)
        self._meshed: dict[tuple[object, ...], tuple[Placement, Triangles]] = {}
        voided = [link.RelatingBuildingElement for link in model.by_type("IfcRelVoidsElement")]
        self._voided = {element.id() for element in voided if element}
        self._quick_kernel = tuple(map(int, re.findall(r"\d+", ifcopenshell.version)[:2])) >= (0, 9)
        if self._quick_kernel:
            self._settings.set("circle-segments", 48)

    def shape(self, element: Any, body: Any) -> SolidBlock | Triangles:
        """An element's body: as a block where it is one, and otherwise as a mesh."""
        block = None if element.id() in self._voided else self._blocks.of(element, body)
        return block or self.mesh(element)

    def mesh(self, element: Any) -> Triangles:
        """An element's body as a mesh, less its openings."""
        body = body_of(element)
        if not body:
            raise NoBody
        # This also refuses a ring of placements, which would crash the kernel.
        placement = self._blocks.placement_of(element)
        if placement is None or element.id() in self._voided:
            return self._by_kernel(element, body)
        made_of = tuple(map(_identity, body.Items))
        if made_of in self._meshed:
            return self._moved(*self._meshed[made_of], placement)
        self._meshed[made_of] = placement, self._by_kernel(element, body)
        return self._meshed[made_of][1]

    def _moved(self, start: Placement, triangles: Triangles, end: Placement) -> Triangles:
        """A mesh that was made at one placement, moved to another."""
        (origin, *axes), (new_origin, *new_axes) = start, end
        turn = np.transpose(axes) @ np.array(new_axes)
        return (triangles - np.multiply(origin, self.scale)) @ turn + np.multiply(new_origin, self.scale)

    def _by_kernel(self, element: Any, body: Any) -> Triangles:
        quick = {"geometry_library": "hybrid-manifold-opencascade"} if self._is_plain(element) else {}
        shape = ifcopenshell.geom.create_shape(self._settings, element, body, **quick)
        points = np.array(shape.geometry.verts).reshape(-1, 3) * 1000  # meshes always come in metres
        triangles: Triangles = points[np.array(shape.geometry.faces, dtype=int).reshape(-1, 3)]
        if not len(triangles):
            raise NoBody
        return triangles

    def _is_plain(self, element: Any) -> bool:
        """Whether the Manifold kernel may mesh an element.

        It is ten times as quick, but it can cut wrongly by a half-space, and says nothing.
        """
        openings = [link.RelatedOpeningElement for link in element.HasOpenings] if element.id() in self._voided else []
        bodies = filter(None, map(body_of, (element, *openings)))
        items = [item for body in bodies for item in body.Items]
        plain = self._quick_kernel
        for item in islice(items, MOST_ITEMS):  # grows as it is walked
            if item.is_a() == "IfcMappedItem":
                items += item.MappingSource.MappedRepresentation.Items
            elif item.is_a("IfcBooleanResult"):
                items += [item.FirstOperand, item.SecondOperand]
            elif item.is_a() not in _PLAIN:
                plain = False
        if len(items) > MOST_ITEMS:  # the kernel would crash
            raise ValueError("a shape holds itself, or too many others")
        return plain

    def whereabouts(self, element: Any) -> Box | None:
        """Where an element with no usable body lies, if it has an axis."""
        try:
            items = [item for name, shape in _representations(element) if name == "axis" for item in shape.Items]
            points = [point for item in items for point in curve_points(item)]
            return bounds(placed(points, element.ObjectPlacement, self.scale)) if points else None
        except Exception:  # its place is then unknown
            return None


def _identity(item: Any) -> object:
    """A key that is the same for the items that several members share."""
    return (item.MappingSource.id(), item.MappingTarget.id()) if item.is_a() == "IfcMappedItem" else item.id()


def body_of(element: Any) -> Any:
    """An element's solid representation, or None."""
    shapes = _representations(element)
    for name, shape in shapes:
        if name == "body":
            return shape
    return next((shape for name, shape in shapes if name not in _NOT_SOLID), None)


def solid_items(element: Any, maps: dict[int, Any]) -> Iterator[tuple[Any, Any]]:
    """The items of an element's body, out of any maps, each with its matrix to the world in the file's unit.

    `maps` keeps what each mapped item was found to be.
    """
    return _unmapped(body_of(element), placements.get_local_placement(element.ObjectPlacement), DEEPEST_MAP, maps)


def _unmapped(shape: Any, matrix: Any, depth: int, maps: dict[int, Any]) -> Iterator[tuple[Any, Any]]:
    for item in shape.Items:
        if item.is_a("IfcMappedItem") and depth:
            if item.id() not in maps:
                inner = placements.get_mappeditem_transformation(item)
                maps[item.id()] = list(_unmapped(item.MappingSource.MappedRepresentation, inner, depth - 1, maps))
            yield from ((solid, matrix @ inner) for solid, inner in maps[item.id()])
        else:
            yield item, matrix


def _representations(element: Any) -> list[tuple[str, Any]]:
    whole = element[6]  # by position, for speed: its Representation, their Representations, and their identifiers
    return [((shape[1] or "").lower(), shape) for shape in (whole[2] if whole else ())]
