"""What the views of a joint share: its cage, and how bars are drawn and named."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property

from freecad_joints.drafting import Layer, View
from freecad_joints.drafting.view import shown_length
from freecad_joints.geometry.plan import Point, turned
from freecad_joints.model.joint_geometry import ColumnShape, Face, FramingBeam, JointGeometry
from freecad_joints.model.results import JointResult
from freecad_joints.text import Translator

from ..bar_layout import Layout
from ..bar_layout.columns import half_extent
from ..cage import BarSet, Use
from ..cage.zones import beam_zone
from ..model import BeamColumnJoint

PALE_BLUE = (125, 165, 220)  # for column bars that must stand apart from the others
LONGITUDINAL = (Use.COLUMN_BAR, Use.DOWEL, Use.TOP_BAR, Use.BOTTOM_BAR)
_LAYERS = dict(zip(LONGITUDINAL, (Layer.COLUMN_BARS,) * 2 + (Layer.BEAM_BARS,) * 2, strict=True))


@dataclass(frozen=True)
class DetailContext:
    result: JointResult
    joint: BeamColumnJoint
    layout: Layout
    cage: list[BarSet]
    tr: Translator
    _ends: dict[tuple[Face, float], float] = field(default_factory=dict)

    @property
    def geometry(self) -> JointGeometry:
        return self.joint.geometry

    def framing_beam(self, face: Face) -> FramingBeam | None:
        return next((framing_beam for framing_beam in self.geometry.framing_beams if framing_beam.face is face), None)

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
        sides = [
            face.sign * side
            for framing_beam in self.geometry.framing_beams
            if framing_beam.face.axis is not face.axis
            for side in framing_beam.sides
        ]
        return max([self.half(face.axis.position), *sides])

    def reach(self, scale: float) -> float:
        """How much of each member is shown: room for its marks, and more while three views go in a row."""
        return scale * min(max((72 - self._core / scale) / 2, 18.0), 28.0)

    def end(self, face: Face, scale: float) -> float:
        """How far a view goes out of a face, from the column's centre."""
        if (face, scale) not in self._ends:
            end, half = self.clear_of(face), self.half(face.axis.position)
            if framing_beam := self.framing_beam(face):
                end = min(end + self.reach(scale), half + (framing_beam.stub or beam_zone(framing_beam)))
            self._ends[face, scale] = end
        return self._ends[face, scale]

    def is_cut(self, framing_beam: FramingBeam, scale: float) -> bool:
        return (
            framing_beam.stub is None
            or self.end(framing_beam.face, scale)
            < self.half(framing_beam.face.axis.position) + framing_beam.stub - 1e-6
        )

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
        name = self.tr.bar(bars.size)
        return f"{name}@{shown_length(bars.spacing, self.tr)}" if bars.spacing else f"{bars.count}{name}"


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
