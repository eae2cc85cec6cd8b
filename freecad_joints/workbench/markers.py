"""The coloured blocks in the 3D view: one Coin shape for all joints, drawn in front of the concrete."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from pivy import coin

from ..model.plan import Point3, heading, moved
from ..model.provenance import Origin
from ..model.results import JointResult
from ..model.site import Site
from ..text.results import COLOURS
from .pages import STALE

MARGIN = 60.0  # mm by which a block stands out from its joint
# The corners of a block are numbered by their bits: x, y, z.
_FACES = ((0, 4, 6, 2), (1, 3, 7, 5), (0, 1, 5, 4), (2, 6, 7, 3), (0, 2, 3, 1), (4, 5, 7, 6))
# Painted on, so that a block keeps its colour however the scene is lit.
_SHADES = (0.86, 0.86, 0.72, 0.72, 0.6, 1.0)


class Markers:
    def __init__(self) -> None:
        self.shown: list[JointResult] = []
        self._origin = np.zeros(3)
        self._shift = coin.SoTranslation()
        self._points, self._colours = coin.SoCoordinate3(), coin.SoBaseColor()
        self._blocks, self._outline = coin.SoIndexedFaceSet(), coin.SoIndexedLineSet()
        self._blocks.coordIndex.setNum(0)
        self._outline.coordIndex.setNum(0)

        # FreeCAD would tint a picked shape with its selection colour, which is green.
        unpickable, flat, binding = coin.SoPickStyle(), coin.SoLightModel(), coin.SoMaterialBinding()
        unpickable.style = coin.SoPickStyle.UNPICKABLE
        flat.model = coin.SoLightModel.BASE_COLOR
        binding.value = coin.SoMaterialBinding.PER_FACE
        # Squeezed into the nearest depths, the blocks hide one another but no concrete hides them.
        depth = coin.SoDepthBuffer()
        depth.range.setValue(0.0, 0.01)
        pen, ink, single = coin.SoDrawStyle(), coin.SoBaseColor(), coin.SoMaterialBinding()
        pen.lineWidth = 4
        ink.rgb.setValue(0, 0, 0)
        self.root = coin.SoAnnotation()
        nodes = (unpickable, depth, flat, self._shift, self._points, binding, self._colours, self._blocks)
        for node in (*nodes, single, ink, pen, self._outline):
            self.root.addChild(node)

    def show(self, results: Sequence[JointResult], *, stale: bool = False) -> None:
        self.shown = [result for result in results if result.site.origin is Origin.MODEL]
        corners = np.array([_corners(result.site) for result in self.shown]).reshape(-1, 3)
        # Coin has single precision, too little for survey coordinates.
        self._origin = corners[0].round() if len(corners) else np.zeros(3)
        self._shift.translation.setValue(*self._origin.tolist())
        colours = [STALE if stale else COLOURS[result.status] for result in self.shown]
        self.select(None)
        _fill(self._blocks.coordIndex, [])
        _fill(self._points.point, (corners - self._origin).tolist())
        _fill(self._colours.rgb, [[part / 255 * shade for part in colour] for colour in colours for shade in _SHADES])
        _fill(self._blocks.coordIndex, [index for block in range(len(colours)) for index in _loops(block)])

    def select(self, result: JointResult | None) -> None:
        blocks = [number for number, shown in enumerate(self.shown) if shown is result]
        _fill(self._outline.coordIndex, [index for block in blocks for index in _loops(block, closed=True)])

    def pick(self, camera: Any, viewport: Any, position: Any) -> JointResult | None:
        """The joint at a place in the window."""
        scene = coin.SoSeparator()
        scene.ref()
        for node in (camera, self._shift, self._points, self._blocks):
            scene.addChild(node)
        action = coin.SoRayPickAction(viewport)
        action.setPoint(position)
        action.apply(scene)
        point = action.getPickedPoint()
        face = coin.cast(point.getDetail(), "SoFaceDetail").getFaceIndex() if point else None
        scene.unref()
        return None if face is None else self.shown[face // len(_FACES)]


def _corners(site: Site) -> list[Point3]:
    x, y = (size / 2 + MARGIN for size in site.column.section.sizes)
    z, axis = site.depth / 2 + MARGIN, heading(site.angle + site.column.rotation)
    return [
        (*moved(site.centre[:2], axis, u, v), site.centre[2] + w) for w in (-z, z) for v in (-y, y) for u in (-x, x)
    ]


def _loops(block: int, closed: bool = False) -> list[int]:
    return [index for face in _FACES for index in (*(8 * block + corner for corner in face + face[:closed]), -1)]


def _fill(field: Any, values: list[Any]) -> None:
    field.setNum(0)
    if values:
        field.setValues(0, len(values), values)
