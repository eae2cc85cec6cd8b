"""Small makers of Coin nodes."""

from enum import Enum
from typing import Any

import numpy as np
from pivy import coin

from ...model.members import Triangles
from ..state.colour_modes import Colour


class SceneLayer(Enum):
    """What is drawn in front of the concrete, from the nearest back, each with its range of the depth buffer."""

    CAGE = (0.0, 0.005)
    CAGE_BACKDROP = (0.005, 0.006)
    BLOCKS = (0.006, 0.012)
    HALOS = (0.012, 0.013)
    SELECTED_MEMBERS = (0.013, 0.014)
    DUCTILITY = (0.014, 0.05)


def node(node_type: str, **fields: object) -> Any:
    """A Coin node of the named class, with these fields set."""
    made = getattr(coin, node_type)()
    for name, value in fields.items():
        getattr(made, name).setValue(value)
    return made


def group(*children: Any, node_type: str = "SoSeparator") -> Any:
    made = node(node_type)
    for child in children:
        made.addChild(child)
    return made


def fill(field: Any, values: Any) -> None:
    """Set a field of many values from an array."""
    field.setNum(0)
    if len(values):
        field.setValues(0, len(values), values.tolist())


def in_front(layer: SceneLayer) -> Any:
    """A node that squeezes the shapes after it into a layer, where they hide one another but no concrete does."""
    return node("SoDepthBuffer", range=layer.value)


def flat() -> Any:
    """A node that turns lighting off for the shapes after it."""
    return node("SoLightModel", model=coin.SoLightModel.BASE_COLOR)


def material(colour: Colour, transparency: float = 0.0) -> Any:
    return node("SoMaterial", diffuseColor=tuple(channel / 255 for channel in colour), transparency=transparency)


def faces(polygons: Triangles) -> Any:
    """A shape from an array of (polygon, corner, xyz)."""
    points, shape = node("SoCoordinate3"), node("SoFaceSet")
    fill(points.point, polygons.reshape(-1, 3))
    fill(shape.numVertices, np.full(len(polygons), polygons.shape[1]))
    hints = node("SoShapeHints", vertexOrdering=coin.SoShapeHints.COUNTERCLOCKWISE, creaseAngle=0.9)
    return group(hints, points, shape)
