"""What the views of a joint share: its cage, and how bars are drawn and named."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property

from ...model.joint import Joint
from ...model.plan import Point, turned
from ...model.results import JointResult
from ...model.site import Arm, ColumnShape, Face, Site
from ...text import Wording
from ..cage import BarSet, Use
from ..cage.zones import beam_zone
from ..layout import Layout
from ..layout.columns import half_extent
from ..paper import Layer, View
from ..paper.view import shown_length

PALE_BLUE = (125, 165, 220)  # for column bars that must stand apart from the others
LONGITUDINAL = (Use.COLUMN_BAR, Use.DOWEL, Use.TOP_BAR, Use.BOTTOM_BAR)
_LAYERS = dict(zip(LONGITUDINAL, (Layer.COLUMN_BARS,) * 2 + (Layer.BEAM_BARS,) * 2, strict=True))


@dataclass(frozen=True)
class Scene:
    result: JointResult
    joint: Joint
    layout: Layout
    cage: list[BarSet]
    say: Wording
    _ends: dict[tuple[Face, float], float] = field(default_factory=dict)

    @property
    def site(self) -> Site:
        return self.joint.site

    def arm(self, face: Face) -> Arm | None:
        return next((arm for arm in self.site.arms if arm.face is face), None)

    def half(self, along: int) -> float:
        return self._halves[along]

    @cached_property
    def _halves(self) -> list[float]:
        return [half_extent(self.layout.steel.lower, along) for along in (0, 1)]

    @cached_property
    def _core(self) -> float:
        return 2 * max(map(self.clear_of, Face))

    def clear_of(self, face: Face) -> float:
        """How far out of a face the column, or a wider beam that crosses it, goes."""
        sides = [face.sign * side for arm in self.site.arms if arm.face.axis is not face.axis for side in arm.sides]
        return max([self.half(face.axis.position), *sides])

    def reach(self, scale: float) -> float:
        """How much of each member is shown: room for its marks, and more while three views go in a row."""
        return scale * min(max((72 - self._core / scale) / 2, 18.0), 28.0)

    def end(self, face: Face, scale: float) -> float:
        """How far a view goes out of a face, from the column's centre."""
        if (face, scale) not in self._ends:
            end, half = self.clear_of(face), self.half(face.axis.position)
            if arm := self.arm(face):
                end = min(end + self.reach(scale), half + (arm.stub or beam_zone(arm)))
            self._ends[face, scale] = end
        return self._ends[face, scale]

    def is_cut(self, arm: Arm, scale: float) -> bool:
        return arm.stub is None or self.end(arm.face, scale) < self.half(arm.face.axis.position) + arm.stub - 1e-6

    def sets_in(self, face: Face) -> list[BarSet]:
        """A beam's own bars and stirrups, and the bars that come through from the opposite beam."""
        along = face.axis.position
        return [
            bars
            for bars in self.cage
            if bars.face is face
            or (bars.face is face.opposite and bars.partial and face.sign * bars.paths[0][-1][along] > self.half(along))
        ]

    def callout(self, bars: BarSet) -> str:
        name = self.say.bar(bars.size)
        return f"{name}@{shown_length(bars.spacing, self.say)}" if bars.spacing else f"{bars.count}{name}"


def layer_of(bars: BarSet) -> Layer:
    return _LAYERS.get(bars.use, Layer.HOOPS)


def outline(shape: ColumnShape) -> list[Point]:
    corners = (turned(point, shape.rotation) for point in shape.section.outline())
    return [(x + shape.shift[0], y + shape.shift[1]) for x, y in corners]


def at_face(face: Face, along: float, across: float) -> Point:
    """A point `along` out of a face and `across` toward +x or +y."""
    return (across, face.sign * along) if face.axis.position else (face.sign * along, across)


def draw_bars(view: View, bars: BarSet, paths: Iterable[Iterable[Point]]) -> None:
    """Each once, though several may lie one behind another. One seen end-on is a dot."""
    layer, colour = layer_of(bars), PALE_BLUE if bars.use is Use.DOWEL else None
    for path in dict.fromkeys(tuple(dict.fromkeys([(round(u, 1), round(v, 1)) for u, v in path])) for path in paths):
        if len(path) == 1:
            view.disc(layer, path[0], bars.size, colour=colour)
        else:
            view.line(layer, path, bars.size, colour=colour)
