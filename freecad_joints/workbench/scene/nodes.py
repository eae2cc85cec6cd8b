"""Small makers of Coin nodes."""

from typing import Any

import numpy as np
from pivy import coin

from ...model.members import Triangles
from ..state.colour_modes import Colour


def node(kind: str, **fields: object) -> Any:
    made = getattr(coin, kind)()
    for name, value in fields.items():
        getattr(made, name).setValue(value)
    return made


def group(*children: Any, kind: str = "SoSeparator") -> Any:
    made = node(kind)
    for child in children:
        made.addChild(child)
    return made


def fill(field: Any, values: Any) -> None:
    """From an array."""
    field.setNum(0)
    if len(values):
        field.setValues(0, len(values), values.tolist())


def in_front(nearest: float, farthest: float) -> Any:
    """Squeezed into the nearest depths, shapes hide one another but no concrete hides them."""
    return node("SoDepthBuffer", range=(nearest, farthest))


def flat() -> Any:
    return node("SoLightModel", model=coin.SoLightModel.BASE_COLOR)


def material(colour: Colour, transparency: float = 0.0) -> Any:
    return node("SoMaterial", diffuseColor=tuple(part / 255 for part in colour), transparency=transparency)


def faces(polygons: Triangles) -> Any:
    """From (polygon, corner, xyz)."""
    points, shape = node("SoCoordinate3"), node("SoFaceSet")
    fill(points.point, polygons.reshape(-1, 3))
    fill(shape.numVertices, np.full(len(polygons), polygons.shape[1]))
    hints = node("SoShapeHints", vertexOrdering=coin.SoShapeHints.COUNTERCLOCKWISE, creaseAngle=0.9)
    return group(hints, points, shape)
