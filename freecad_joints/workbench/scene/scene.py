"""All that is drawn in one document's 3D view."""

import operator
from collections import defaultdict
from collections.abc import Sequence
from typing import Any

import numpy as np
from pivy import coin

from ...model.site import Site
from ...readers.survey import Solid
from ..state.looks import Look, status_look
from ..state.rows import Row
from .blocks import Blocks, Ray
from .concrete import concrete
from .markers import SELECTED, Markers
from .nodes import faces, flat, group, in_front, material, node


class Scene:
    def __init__(self) -> None:
        self.blocks = Blocks([])
        self._shown: list[int] = []
        self._markers, self._shift = Markers(), node("SoTranslation")
        self._typed, self._members = group(), group()
        highlight = group(in_front(0.013, 0.014), flat(), material(SELECTED), self._members)
        # FreeCAD would tint a picked shape with its selection colour, which is green.
        unpickable = node("SoPickStyle", style=coin.SoPickStyle.UNPICKABLE)
        front = group(highlight, self._markers.root, kind="SoAnnotation")
        self.root = group(unpickable, self._shift, group(material((205, 204, 198)), self._typed), front)

    def place(self, sites: Sequence[Site]) -> None:
        if len(sites) == len(self.blocks.sites) and all(map(operator.is_, sites, self.blocks.sites)):
            return
        self.blocks, self._shown = Blocks(sites), []
        self._shift.translation.setValue(*self.blocks.origin.tolist())
        self._markers.place(self.blocks)
        self._typed.removeAllChildren()
        for number in self.blocks.typed:
            self._typed.addChild(self._at(sites[number], faces(concrete(sites[number]))))

    def paint(self, rows: Sequence[Row]) -> None:
        members: dict[Look, list[int]] = defaultdict(list)
        for row in rows:
            members[row.look].append(self.blocks.numbers[row.id])
        self._markers.paint({look: sorted(numbers) for look, numbers in members.items()})
        self._shown = sorted(number for numbers in members.values() for number in numbers)

    def whiten(self) -> None:
        self._markers.paint({status_look(None, stale=True): self._shown})

    def select(self, joints: Sequence[str], members: Sequence[Solid]) -> None:
        self._markers.outline([self.blocks.numbers[joint] for joint in joints])
        self._members.removeAllChildren()
        if members:
            self._members.addChild(faces(np.concatenate([each.triangles for each in members]) - self.blocks.origin))

    def joint_on(self, ray: Ray) -> str | None:
        return self.blocks.first_hit(ray, self._shown)

    def _at(self, site: Site, shape: Any) -> Any:
        place = node("SoTransform", translation=tuple((self.blocks.centre(site.id) - self.blocks.origin).tolist()))
        place.rotation.setValue(coin.SbVec3f(0, 0, 1), float(np.radians(site.angle)))
        return group(place, shape)
