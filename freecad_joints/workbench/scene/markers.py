"""The joints' blocks: one Coin shape for each badge, so that an edit redraws only the shapes that it touches."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from pivy import coin

from ..qt import QtGui
from ..signs import tile
from ..state.colour_modes import Badge
from .blocks import FACES, JointBlocks
from .nodes import SceneLayer, faces, fill, flat, group, in_front, material, node

# Painted on, so that a block keeps its colour however the scene is lit.
_SHADES = (0.78, 0.78, 0.92, 0.92, 0.65, 1.0)
_TEXTURE = 64  # pixels
_HALO = 0.35  # the share by which a halo is larger than its block
SELECTED = (255, 110, 255)  # no band has it; FreeCAD's own green would read as a verdict


class Markers:
    """The Coin nodes of the blocks and of their halos, under `root`."""

    def __init__(self) -> None:
        self._points, self._corners = node("SoCoordinate3"), np.empty((0, 8, 3))
        self._outlined: list[int] = []
        self._shapes: dict[Badge, Any] = {}
        self._numbers: dict[Badge, Sequence[int]] = {}
        shades, corners = node("SoBaseColor"), node("SoTextureCoordinate2")
        fill(shades.rgb, np.outer(_SHADES, (1, 1, 1)))
        fill(corners.point, np.array([(0.0, 1.0), (1.0, 1.0), (1.0, 0.0), (0.0, 0.0)]))
        self._blocks = group(
            in_front(SceneLayer.BLOCKS),
            node("SoShapeHints", vertexOrdering=coin.SoShapeHints.COUNTERCLOCKWISE, shapeType=coin.SoShapeHints.SOLID),
            node("SoMaterialBinding", value=coin.SoMaterialBinding.PER_FACE_INDEXED),
            node("SoComplexity", textureQuality=0.8),
            shades,
            corners,
        )
        self._halos = group()
        halo = group(in_front(SceneLayer.HALOS), material(SELECTED), self._halos)
        self.root = group(flat(), halo, self._points, self._blocks)

    def place(self, blocks: JointBlocks) -> None:
        """Take the corners of other blocks. All are hidden until they are painted."""
        self.paint({})
        self.outline([])
        self._corners = blocks.corners()
        fill(self._points.point, self._corners.reshape(-1, 3))

    def paint(self, by_badge: Mapping[Badge, Sequence[int]]) -> None:
        """Show the blocks whose numbers are given under each badge, and hide the rest."""
        for badge in {*self._numbers, *by_badge}:
            numbers = by_badge.get(badge, ())
            if numbers != self._numbers.get(badge, ()):
                shape = self._shape(badge)
                fill(shape.coordIndex, _loops(numbers))
                fill(shape.textureCoordIndex, np.tile([0, 1, 2, 3, -1], len(FACES) * len(numbers)))
                fill(shape.materialIndex, np.tile(np.arange(len(FACES)), len(numbers)))
        self._numbers = dict(by_badge)

    def outline(self, numbers: Sequence[int]) -> None:
        """Mark blocks as selected, with a larger block behind each, which leaves its colour and sign in sight."""
        if list(numbers) == self._outlined:
            return
        self._outlined = list(numbers)
        self._halos.removeAllChildren()
        if numbers:
            corners = self._corners[self._outlined]
            larger = corners + _HALO * (corners - corners.mean(axis=1, keepdims=True))
            self._halos.addChild(faces(larger[:, FACES].reshape(-1, 4, 3)))

    def _shape(self, badge: Badge) -> Any:
        if badge not in self._shapes:
            image = tile(badge, _TEXTURE, rounded=False).convertToFormat(QtGui.QImage.Format_RGB888)
            texture = node("SoTexture2")
            texture.image.setValue(coin.SbVec2s(_TEXTURE, _TEXTURE), 3, bytes(image.constBits()))
            self._shapes[badge] = node("SoIndexedFaceSet")
            self._blocks.addChild(group(texture, self._shapes[badge]))
        return self._shapes[badge]


def _loops(numbers: Sequence[int]) -> Any:
    """The indices of the corners of these blocks' faces, with the -1 by which Coin ends each face."""
    indices = np.full((len(numbers), len(FACES), 5), -1)
    indices[..., :4] = 8 * np.array(numbers, dtype=int)[:, None, None] + FACES
    return indices.ravel()
