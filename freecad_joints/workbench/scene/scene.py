"""All that is drawn in one document's 3D view."""

import operator
from collections import defaultdict
from collections.abc import Sequence
from typing import Any

import numpy as np
from pivy import coin

from ...model.joint_geometry import JointGeometry
from ...model.results import JointResult
from ...readers.imported_model import Solid
from ..state.colour_modes import Look, status_look
from ..state.rows import JointRow
from .blocks import JointBlocks, PickRay
from .cage import cage_node
from .concrete import concrete
from .markers import SELECTED, Markers
from .nodes import faces, flat, group, in_front, material, node


class Scene:
    def __init__(self) -> None:
        self.blocks = JointBlocks([])
        self._looks: dict[Look, list[int]] = {}
        self._selected: list[int] = []
        self._drawn: list[JointResult] = []  # the typed joints, whose concrete is ours to draw
        self._markers, self._shift = Markers(), node("SoTranslation")
        self._typed, self._members, self._cage = group(), group(), group()
        self._caged: JointResult | None = None
        highlight = group(in_front(0.013, 0.014), flat(), material(SELECTED), self._members)
        # FreeCAD would tint a picked shape with its selection colour, which is green.
        unpickable = node("SoPickStyle", style=coin.SoPickStyle.UNPICKABLE)
        front = group(highlight, self._markers.root, self._cage, kind="SoAnnotation")
        self.root = group(unpickable, self._shift, group(material((205, 204, 198)), self._typed), front)

    @property
    def _shown(self) -> list[int]:
        return sorted(number for numbers in self._looks.values() for number in numbers)

    def place(self, results: Sequence[JointResult]) -> None:
        geometries = [result.geometry for result in results]
        if geometries == self.blocks.geometries and all(
            map(operator.is_, (results[each] for each in self.blocks.typed), self._drawn)
        ):
            return
        self.blocks, self._looks, self._selected = JointBlocks(geometries), {}, []
        self._shift.translation.setValue(*self.blocks.origin.tolist())
        self._markers.place(self.blocks)
        self.show_cage(None)
        self._typed.removeAllChildren()
        self._drawn = [results[number] for number in self.blocks.typed]
        for result in self._drawn:
            self._typed.addChild(self._at(result.geometry, faces(concrete(result))))

    def paint(self, rows: Sequence[JointRow]) -> None:
        members: dict[Look, list[int]] = defaultdict(list)
        for row in rows:
            members[row.look].append(self.blocks.numbers[row.id])
        self._looks = {look: sorted(numbers) for look, numbers in members.items()}
        self._repaint()

    def whiten(self) -> None:
        self._looks = {status_look(None, stale=True): self._shown}
        self.show_cage(None)
        self._repaint()

    def select(self, joints: Sequence[str], members: Sequence[Solid]) -> None:
        self._selected = [self.blocks.numbers[joint] for joint in joints]
        self._repaint()
        self._members.removeAllChildren()
        if members:
            self._members.addChild(faces(np.concatenate([each.triangles for each in members]) - self.blocks.origin))

    def show_cage(self, result: JointResult | None) -> None:
        """In place of the joint's block."""
        if result is not self._caged:
            self._caged = result
            self._cage.removeAllChildren()
            if result:
                self._cage.addChild(self._at(result.geometry, cage_node(result)))
            self._repaint()

    def _repaint(self) -> None:
        hidden = self.blocks.numbers.get(self._caged.geometry.id) if self._caged else None
        self._markers.paint({look: [each for each in own if each != hidden] for look, own in self._looks.items()})
        self._markers.outline([each for each in self._selected if each != hidden])

    def joint_on(self, ray: PickRay) -> str | None:
        return self.blocks.first_hit(ray, self._shown)

    def _at(self, geometry: JointGeometry, shape: Any) -> Any:
        place = node("SoTransform", translation=tuple((self.blocks.centre(geometry.id) - self.blocks.origin).tolist()))
        place.rotation.setValue(coin.SbVec3f(0, 0, 1), float(np.radians(geometry.angle)))
        return group(place, shape)
