"""What the views of a joint share: its cage, how much of it is shown, and how bars are drawn and named."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from freecad_joints.drafting import Layer, View
from freecad_joints.drafting.view import shown_length
from freecad_joints.geometry.plan import Point
from freecad_joints.model.joint_geometry import Face, FramingBeam, JointGeometry
from freecad_joints.model.results import JointResult
from freecad_joints.text import Translator

from ..bar_layout import Layout, arrange
from ..bar_layout.columns import half_extent
from ..cage import BarSet, Use, build_cage
from ..cage.hoops import POINTS_PER_TURN
from ..cage.sets import Path
from ..cage.zones import beam_zone
from ..model import BeamColumnJoint, beam_column_of

PALE_BLUE = (125, 165, 220)  # for column bars that must stand apart from the others
_LAYERS = {
    Use.COLUMN_BAR: Layer.COLUMN_BARS,
    Use.DOWEL: Layer.COLUMN_BARS,
    Use.TOP_BAR: Layer.BEAM_BARS,
    Use.BOTTOM_BAR: Layer.BEAM_BARS,
}
LONGITUDINAL = tuple(_LAYERS)
# These are millimetres on the paper.
_VIEW_WIDTH = 72.0  # with which three views go in a row
_LEAST_SHOWN, _MOST_SHOWN = 18.0, 28.0  # of each member


@dataclass(frozen=True)
class DetailContext:
    """A checked joint with its layout and its cage, and the language of its sheet."""

    result: JointResult
    joint: BeamColumnJoint
    layout: Layout
    cage: list[BarSet]
    tr: Translator

    @classmethod
    def of(cls, result: JointResult, tr: Translator) -> "DetailContext":
        return cls(result, beam_column_of(result), arrange(result), build_cage(result), tr)

    @property
    def geometry(self) -> JointGeometry:
        return self.joint.geometry

    def framing_beam(self, face: Face) -> FramingBeam | None:
        return next((beam for beam in self.geometry.framing_beams if beam.face is face), None)

    def half(self, along: int) -> float:
        """How far the column's concrete reaches from its centre, along x or y."""
        return half_extent(self.layout.steel.lower, along)

    def joint_extent(self, face: Face) -> float:
        """How far out of a face the column, or a wider beam that crosses it, goes."""
        return self._joint_extents[face]

    @cached_property
    def _joint_extents(self) -> dict[Face, float]:
        extents = {}
        for face in Face:
            crossing = [beam for beam in self.geometry.framing_beams if beam.face.axis is not face.axis]
            sides = [face.sign * side for beam in crossing for side in beam.sides]
            extents[face] = max([self.half(face.axis.position), *sides])
        return extents

    def shown_length(self, scale: float) -> float:
        """How much of each member is shown: room for its marks, and more while three views go in a row."""
        spare = (_VIEW_WIDTH - 2 * max(self._joint_extents.values()) / scale) / 2
        return scale * min(max(spare, _LEAST_SHOWN), _MOST_SHOWN)

    def end(self, face: Face, scale: float) -> float:
        """How far a view goes out of a face, from the column's centre."""
        beam = self.framing_beam(face)
        if beam is None:
            return self.joint_extent(face)
        cage_end = self.half(face.axis.position) + (beam.stub or beam_zone(self.joint, beam))
        return min(self.joint_extent(face) + self.shown_length(scale), cage_end)

    def is_cut(self, beam: FramingBeam, scale: float) -> bool:
        """Whether a beam goes on beyond the view, as all but a short stub do."""
        return beam.stub is None or self.end(beam.face, scale) < self.half(beam.face.axis.position) + beam.stub - 1e-6

    def sets_in(self, face: Face) -> list[BarSet]:
        """A beam's own bars and stirrups, and the bars that come through from the opposite beam."""
        along = face.axis.position

        def comes_through(bars: BarSet) -> bool:
            return (
                bars.face is face.opposite and bars.partial and face.sign * bars.paths[0][-1][along] > self.half(along)
            )

        return [bars for bars in self.cage if bars.face is face or comes_through(bars)]

    def callout(self, bars: BarSet) -> str:
        """The words beside a mark, such as "4Ø20" or "Ø10@100"."""
        name = self.tr.bar(bars.size)
        return f"{name}@{shown_length(bars.spacing, self.tr)}" if bars.spacing else f"{bars.count}{name}"


def layer_of(bars: BarSet) -> Layer:
    """The drawing's layer for a set of bars."""
    return _LAYERS.get(bars.use, Layer.HOOPS)


def tie_in_plan(bars: BarSet, path: Path) -> list[Point]:
    """A hoop or a crosstie from above, or the first turn of a spiral."""
    shown = path[: POINTS_PER_TURN + 1] if bars.use is Use.SPIRAL else path
    return [point[:2] for point in shown]


def draw_bars(view: View, bars: BarSet, paths: Iterable[Iterable[Point]]) -> None:
    """Draw each bar once, though several may lie one behind another. One that is seen end-on is a dot."""
    layer = layer_of(bars)
    colour = PALE_BLUE if bars.use is Use.DOWEL else None
    for path in dict.fromkeys(map(_distinct_points, paths)):
        if len(path) == 1:
            view.disc(layer, path[0], bars.size, colour=colour)
        else:
            view.line(layer, path, bars.size, colour=colour)


def _distinct_points(path: Iterable[Point]) -> tuple[Point, ...]:
    return tuple(dict.fromkeys((round(u, 1), round(v, 1)) for u, v in path))
