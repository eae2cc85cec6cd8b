"""All that is drawn in one document's 3D view."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

import numpy as np
from pivy import coin

from ...model.joint_geometry import JointGeometry
from ...model.results import JointResult
from ...readers.imported_model import Solid
from ..state.colour_modes import STALE_BADGE, Badge
from ..state.rows import JointRow
from .blocks import JointBlocks, PickRay
from .cage import cage_node
from .concrete import concrete
from .markers import SELECTED, Markers
from .nodes import SceneLayer, faces, flat, group, in_front, material, node

_CONCRETE = (205, 204, 198)


class Scene:
    """The blocks, the concrete of typed joints, the selection and a cage, under `root`."""

    def __init__(self) -> None:
        self.blocks = JointBlocks([])
        self._badges: dict[Badge, list[int]] = {}
        self._selected: list[int] = []
        self._drawn: list[JointResult] = []  # the typed joints, whose concrete is ours to draw
        self._markers, self._shift = Markers(), node("SoTranslation")
        self._typed, self._members, self._cage = group(), group(), group()
        self._caged: JointResult | None = None
        highlight = group(in_front(SceneLayer.SELECTED_MEMBERS), flat(), material(SELECTED), self._members)
        # FreeCAD would tint a picked shape with its selection colour, which is green.
        unpickable = node("SoPickStyle", style=coin.SoPickStyle.UNPICKABLE)
        front = group(highlight, self._markers.root, self._cage, node_type="SoAnnotation")
        self.root = group(unpickable, self._shift, group(material(_CONCRETE), self._typed), front)

    @property
    def _shown(self) -> list[int]:
        return sorted(number for numbers in self._badges.values() for number in numbers)

    def place(self, results: Sequence[JointResult]) -> None:
        """Give each joint a block, and draw the concrete of the typed ones, unless nothing has changed."""
        geometries = [result.geometry for result in results]
        if geometries == self.blocks.geometries and self._typed_are_drawn(results):
            return
        self.blocks, self._badges, self._selected = JointBlocks(geometries), {}, []
        self._shift.translation.setValue(*self.blocks.origin.tolist())
        self._markers.place(self.blocks)
        self.show_cage(None)
        self._typed.removeAllChildren()
        self._drawn = [results[number] for number in self.blocks.typed]
        for result in self._drawn:
            self._typed.addChild(self._at(result.geometry, faces(concrete(result))))

    def _typed_are_drawn(self, results: Sequence[JointResult]) -> bool:
        """Whether the typed joints are the very ones that were drawn. A kind's own concrete is not in the geometry."""
        return all(results[number] is drawn for number, drawn in zip(self.blocks.typed, self._drawn, strict=True))

    def paint(self, rows: Sequence[JointRow]) -> None:
        """Show the blocks of these rows, each with its badge."""
        by_badge: dict[Badge, list[int]] = defaultdict(list)
        for row in rows:
            by_badge[row.badge].append(self.blocks.numbers[row.id])
        self._badges = {badge: sorted(numbers) for badge, numbers in by_badge.items()}
        self._repaint()

    def whiten(self) -> None:
        """Show every block as out of date."""
        self._badges = {STALE_BADGE: self._shown}
        self.show_cage(None)
        self._repaint()

    def select(self, joints: Sequence[str], members: Sequence[Solid]) -> None:
        """Mark the selected joints, and the solids of the selected members."""
        self._selected = [self.blocks.numbers[joint] for joint in joints]
        self._repaint()
        self._members.removeAllChildren()
        if members:
            self._members.addChild(faces(np.concatenate([each.triangles for each in members]) - self.blocks.origin))

    def show_cage(self, result: JointResult | None) -> None:
        """Show a joint's bars in place of its block, or no cage at all."""
        if result is not self._caged:
            self._caged = result
            self._cage.removeAllChildren()
            if result:
                self._cage.addChild(self._at(result.geometry, cage_node(result)))
            self._repaint()

    def _repaint(self) -> None:
        hidden = self.blocks.numbers.get(self._caged.geometry.id) if self._caged else None
        self._markers.paint({badge: [each for each in own if each != hidden] for badge, own in self._badges.items()})
        self._markers.outline([each for each in self._selected if each != hidden])

    def joint_on(self, ray: PickRay) -> str | None:
        """The id of the nearest joint that is shown on a ray."""
        return self.blocks.first_hit(ray, self._shown)

    def _at(self, geometry: JointGeometry, shape: Any) -> Any:
        place = node("SoTransform", translation=tuple((self.blocks.centre(geometry.id) - self.blocks.origin).tolist()))
        place.rotation.setValue(coin.SbVec3f(0, 0, 1), float(np.radians(geometry.angle)))
        return group(place, shape)
