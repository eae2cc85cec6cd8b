"""The joints' blocks: one Coin shape for each look, so that an edit redraws only the looks that it touches."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from pivy import coin

from ..qt import QtGui
from ..signs import tile
from ..state.colour_modes import Look
from .blocks import FACES, JointBlocks
from .nodes import faces, fill, flat, group, in_front, material, node

# Painted on, so that a block keeps its colour however the scene is lit.
_SHADES = (0.78, 0.78, 0.92, 0.92, 0.65, 1.0)
_TEXTURE = 64  # pixels
SELECTED = (255, 110, 255)  # no band has it; FreeCAD's own green would read as a verdict


class Markers:
    def __init__(self) -> None:
        self._points, self._corners = node("SoCoordinate3"), np.empty((0, 8, 3))
        self._outlined: list[int] = []
        self._shapes: dict[Look, Any] = {}
        self._members: dict[Look, Sequence[int]] = {}
        shades, corners = node("SoBaseColor"), node("SoTextureCoordinate2")
        fill(shades.rgb, np.outer(_SHADES, (1, 1, 1)))
        fill(corners.point, np.array([(0.0, 1.0), (1.0, 1.0), (1.0, 0.0), (0.0, 0.0)]))
        self._blocks = group(
            in_front(0.006, 0.012),
            node("SoShapeHints", vertexOrdering=coin.SoShapeHints.COUNTERCLOCKWISE, shapeType=coin.SoShapeHints.SOLID),
            node("SoMaterialBinding", value=coin.SoMaterialBinding.PER_FACE_INDEXED),
            node("SoComplexity", textureQuality=0.8),
            shades,
            corners,
        )
        self._halos = group()
        halo = group(in_front(0.012, 0.013), material(SELECTED), self._halos)
        self.root = group(flat(), halo, self._points, self._blocks)

    def place(self, blocks: JointBlocks) -> None:
        self.paint({})
        self.outline([])
        self._corners = blocks.corners()
        fill(self._points.point, self._corners.reshape(-1, 3))

    def paint(self, members: Mapping[Look, Sequence[int]]) -> None:
        """The numbers of the blocks that have each look. The rest are hidden."""
        for look in {*self._members, *members}:
            numbers = members.get(look, ())
            if numbers != self._members.get(look, ()):
                shape = self._shape(look)
                fill(shape.coordIndex, _loops(numbers))
                fill(shape.textureCoordIndex, np.tile([0, 1, 2, 3, -1], len(FACES) * len(numbers)))
                fill(shape.materialIndex, np.tile(np.arange(len(FACES)), len(numbers)))
        self._members = dict(members)

    def outline(self, numbers: Sequence[int]) -> None:
        """With a larger block behind each, which leaves its colour and sign in sight."""
        if list(numbers) == self._outlined:
            return
        self._outlined = list(numbers)
        self._halos.removeAllChildren()
        if numbers:
            corners = self._corners[self._outlined]
            larger = corners + 0.35 * (corners - corners.mean(axis=1, keepdims=True))
            self._halos.addChild(faces(larger[:, FACES].reshape(-1, 4, 3)))

    def _shape(self, look: Look) -> Any:
        if look not in self._shapes:
            image = tile(look, _TEXTURE, rounded=False).convertToFormat(QtGui.QImage.Format_RGB888)
            texture = node("SoTexture2")
            texture.image.setValue(coin.SbVec2s(_TEXTURE, _TEXTURE), 3, bytes(image.constBits()))
            self._shapes[look] = node("SoIndexedFaceSet")
            self._blocks.addChild(group(texture, self._shapes[look]))
        return self._shapes[look]


def _loops(numbers: Sequence[int]) -> Any:
    indices = np.full((len(numbers), len(FACES), 5), -1)
    indices[..., :4] = 8 * np.array(numbers, dtype=int)[:, None, None] + FACES
    return indices.ravel()
