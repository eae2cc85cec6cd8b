"""A joint's bars as tubes, in the joint's axes and from its centre."""

from typing import Any

import numpy as np

from ...model.members import Triangles
from ...model.results import JointResult
from ..state.cage import bars_of, colour_of
from .concrete import REACH, concrete
from .nodes import SceneLayer, faces, group, in_front, material, node

_SIDES = 8


def cage_node(result: JointResult) -> Any:
    """A joint's bars against its pale concrete, in front of everything else."""
    geometry, bars = result.geometry, bars_of(result)
    tubes: dict[str, list[Triangles]] = {}
    for bar in bars:
        tubes.setdefault(bar.use, []).append(tube(np.array(bar.line, dtype=float), bar.diameter))
    lift = (0, 0, geometry.depth / 2)  # bars are measured from the joint's top
    steel = [group(material(colour_of(use)), faces(np.concatenate(own) + lift)) for use, own in tubes.items()]
    farthest = max((max(abs(x), abs(y)) for bar in bars for x, y, _ in bar.line), default=0.0)
    reach = max(farthest - min(geometry.column.section.sizes) / 2, REACH)
    pale = node("SoMaterial", diffuseColor=(0.25, 0.25, 0.25), emissiveColor=(0.72, 0.72, 0.7))
    backdrop = group(in_front(SceneLayer.CAGE_BACKDROP), pale, faces(concrete(result, reach)))
    return group(node("SoLightModel"), backdrop, in_front(SceneLayer.CAGE), *steel)


def tube(line: Triangles, diameter: float) -> Triangles:
    """A tube along a line, closed at both ends, as an array of (quadrilateral, corner, xyz)."""
    line = line[np.concatenate([[True], np.linalg.norm(np.diff(line, axis=0), axis=1) > 1e-6])]
    if len(line) < 2:
        return np.empty((0, 4, 3))
    directions = _unit(np.diff(line, axis=0))
    # The factor leaves a tangent where a bar doubles back on itself.
    tangents = _unit(np.concatenate([directions[:1], directions[:-1] + directions[1:] * 1.000001, directions[-1:]]))
    across = [np.eye(3)[abs(tangents[0]).argmin()]]
    for tangent in tangents:  # carried along, so that the tube does not twist
        across.append(_unit(across[-1] - tangent * (across[-1] @ tangent)))
    first = np.array(across[1:])[:, None]
    angles = np.linspace(0, 2 * np.pi, _SIDES, endpoint=False)[:, None]
    rings = line[:, None] + diameter / 2 * (
        first * np.cos(angles) + np.cross(tangents[:, None], first) * np.sin(angles)
    )
    ends = np.repeat(line[:, None], _SIDES, axis=1)
    rings = np.concatenate([ends[:1], rings, ends[-1:]])
    turned = np.roll(rings, -1, axis=1)
    return np.stack([rings[:-1], turned[:-1], turned[1:], rings[1:]], axis=2).reshape(-1, 4, 3)


def _unit(vectors: Triangles) -> Triangles:
    return vectors / np.maximum(np.linalg.norm(vectors, axis=-1, keepdims=True), 1e-12)
