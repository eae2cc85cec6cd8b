"""IFC shapes as triangles in world millimetres."""

from collections.abc import Iterator
from typing import Any

import ifcopenshell.geom
import ifcopenshell.util.placement as placements
import ifcopenshell.util.unit
import numpy as np

from ...model.members import Box, Triangles, bounds
from .layout import curve_points, placed

DEEPEST_MAP = 8
_NOT_SOLID = ("axis", "footprint", "box", "annotation", "profile", "clearance", "cog", "reference", "plan")


class NoBody(Exception):
    pass


class Mesher:
    def __init__(self, model: Any) -> None:
        self._model = model  # an element does not keep its file alive, and crashes Python without it
        self.scale = 1000 * float(ifcopenshell.util.unit.calculate_unit_scale(model))
        self._settings = ifcopenshell.geom.settings()
        # ifcopenshell 0.7 names its settings by constants, later versions by strings.
        self._settings.set(getattr(self._settings, "USE_WORLD_COORDS", "use-world-coords"), True)

    def has_body(self, element: Any) -> bool:
        return any(name not in _NOT_SOLID for name, _ in _representations(element))

    def body(self, element: Any) -> Triangles:
        bodies = [shape for name, shape in _representations(element) if name not in _NOT_SOLID]
        if not bodies:
            raise NoBody
        shape = ifcopenshell.geom.create_shape(self._settings, element, bodies[0])
        points = np.array(shape.geometry.verts).reshape(-1, 3) * 1000  # meshes always come in metres
        triangles: Triangles = points[np.array(shape.geometry.faces, dtype=int).reshape(-1, 3)]
        if not len(triangles):
            raise NoBody
        return triangles

    def whereabouts(self, element: Any) -> Box | None:
        """Where an element with no usable body lies, if it has an axis."""
        try:
            items = [item for name, shape in _representations(element) if name == "axis" for item in shape.Items]
            points = [point for item in items for point in curve_points(item)]
            return bounds(placed(points, element.ObjectPlacement, self.scale)) if points else None
        except Exception:
            return None


def solid_items(element: Any) -> Iterator[tuple[Any, Any]]:
    """The items of an element's body, out of any maps, each with its matrix to the world in the file's unit."""
    body = next(shape for name, shape in _representations(element) if name not in _NOT_SOLID)
    return _unmapped(body, placements.get_local_placement(element.ObjectPlacement), DEEPEST_MAP)


def _unmapped(shape: Any, matrix: Any, depth: int) -> Iterator[tuple[Any, Any]]:
    for item in shape.Items:
        if item.is_a("IfcMappedItem") and depth:
            inner = matrix @ placements.get_mappeditem_transformation(item)
            yield from _unmapped(item.MappingSource.MappedRepresentation, inner, depth - 1)
        else:
            yield item, matrix


def _representations(element: Any) -> list[tuple[str, Any]]:
    shapes = element.Representation.Representations if element.Representation else ()
    named = [((shape.RepresentationIdentifier or "").lower(), shape) for shape in shapes]
    return sorted(named, key=lambda pair: pair[0] != "body")
