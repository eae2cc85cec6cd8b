"""A joint seen along one horizontal direction, with the sizes that the codes' formulas take."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import product

from freecad_joints.calc.calculation import Calculation, at_most
from freecad_joints.calc.memoize import memoize_last
from freecad_joints.geometry.plan import overlap
from freecad_joints.model.joint_geometry import ColumnShape, FramingBeam, JointGeometry
from freecad_joints.model.joint_members import BarPosition, Beam
from freecad_joints.model.provenance import Derived
from freecad_joints.model.sections import Axis, Circle, equal_square
from freecad_joints.model.units import LENGTH

from ..model import BeamColumnJoint

# Bottom bars pass through unless their beam is deeper than the opposite one by more than this.
LEVEL_WITHIN = 25.0
# What two columns that do not overlap are taken to share, so that no formula divides by zero.
_MIN_SHARED_SIZE = 1.0
_HEADINGS = {None: "step.beam", BarPosition.TOP: "step.top_bars", BarPosition.BOTTOM: "step.bottom_bars"}

# The top or the bottom bars of one beam.
Layer = tuple[Beam, BarPosition]


@dataclass(frozen=True, eq=False)
class JointDirection:
    """A joint along one axis, with the one or two beams that lie along it."""

    joint: BeamColumnJoint
    axis: Axis
    beams: tuple[Beam, ...]

    @cached_property
    def hc(self) -> float:
        """The column's depth along this direction. Where the column changes, it is what the two share."""
        return _shared_size(self.joint.geometry, self.axis)

    @cached_property
    def bc(self) -> float:
        """The column's width across this direction. Where the column changes, it is what the two share."""
        return _shared_size(self.joint.geometry, self.axis.other)

    @cached_property
    def lower_hc(self) -> float:
        """The depth of the lower column, which sets the hoops, and so the core and the embedment of hooks."""
        return column_size(self.joint.geometry.column, self.axis)

    @cached_property
    def lower_bc(self) -> float:
        """The width of the lower column."""
        return column_size(self.joint.geometry.column, self.axis.other)

    @cached_property
    def mean_beam_width(self) -> float:
        return sum(beam.shape.width for beam in self.beams) / len(self.beams)

    @cached_property
    def eccentricity(self) -> float:
        """The greatest distance of a beam's axis from the column's centre."""
        return max(abs(beam.shape.offset) for beam in self.beams)

    @cached_property
    def transverse_beams(self) -> tuple[FramingBeam, ...]:
        """The beams and long stubs across this direction."""
        return tuple(beam for beam in counted_beams(self.joint.geometry) if beam.face.axis is not self.axis)

    @cached_property
    def ending_layers(self) -> tuple[Layer, ...]:
        """The layers with bars that end in the joint."""
        return tuple(self.layers(through=False))

    def opposite(self, beam: Beam) -> FramingBeam | None:
        """The member across the column that can carry a beam's bars on. A stub must be as long as both are deep."""
        for member in self.joint.geometry.framing_beams:
            if member.face is beam.shape.face.opposite:
                long_enough = member.stub is None or at_most(max(member.depth, beam.shape.depth), member.stub)
                return member if long_enough else None
        return None

    def passing(self, beam: Beam, position: BarPosition) -> Derived[tuple[bool, ...]]:
        """For each bar of a layer as placed, whether it faces a member and so passes through the joint."""
        return self._passing_by_layer[beam.shape.id, position]

    @cached_property
    def _passing_by_layer(self) -> dict[tuple[str, BarPosition], Derived[tuple[bool, ...]]]:
        return {(beam.shape.id, position): self._find_passing(beam, position) for beam, position in self._every_layer}

    @cached_property
    def _every_layer(self) -> tuple[Layer, ...]:
        return tuple(product(self.beams, BarPosition))

    def _find_passing(self, beam: Beam, position: BarPosition) -> Derived[tuple[bool, ...]]:
        count, opposite = beam.bars(position).value.count, self.opposite(beam)
        if opposite is None or _must_end(beam, position, opposite):
            return Derived((False,) * count, ())
        if at_most(beam.shape.width, overlap(beam.shape.sides, opposite.sides)):
            return Derived((True,) * count, ())  # wherever they lie, so nothing assumed of them matters
        layer, (left, right) = beam.layer(position), opposite.sides
        return Derived(tuple(left <= offset <= right for offset, _ in layer.value.placed), layer.assumed)

    def layers(self, *, through: bool) -> list[Layer]:
        """The layers that have bars which pass through the joint, or else those with bars which end in it."""
        return [layer for layer in self._every_layer if through in self.passing(*layer).value]

    def largest_passing_bar(self, calc: Calculation, beam: Beam, position: BarPosition) -> float:
        """The greatest diameter among the bars of a layer that pass through the joint."""
        calc.use(beam.bars(position))
        bars = zip(beam.layer(position).value.placed, calc.use(self.passing(beam, position)), strict=True)
        return max(diameter for (_, diameter), passes in bars if passes)

    def half_core(self, calc: Calculation) -> float:
        """The distance across this direction from the column's centre to the outer edge of the hoop."""
        return self.lower_bc / 2 - calc.use(self.joint.column.cover)

    def bars_in_core(self, calc: Calculation, beam: Beam, position: BarPosition) -> list[float]:
        """The diameters of the bars of a layer whose centres lie within the outer edge of the hoop."""
        half_core, layer = self.half_core(calc), calc.use(beam.layer(position))
        return [diameter for offset, diameter in layer.placed if at_most(abs(offset), half_core)]

    def all_in_core(self, calc: Calculation, beam: Beam, position: BarPosition) -> bool:
        """Whether the centre of every bar of a layer lies within the outer edge of the hoop."""
        return at_most(calc.use(beam.layer(position)).farthest, self.half_core(calc))

    def calculation(self, beam: Beam | None = None, position: BarPosition | None = None) -> Calculation:
        """A worksheet for this direction, headed with the beam or the bars that it is about."""
        calc = Calculation(self.joint, self.axis)
        if beam:
            calc.concerns_beam(beam.shape, position)
            calc.heading(_HEADINGS[position], face=beam.shape.face)
        return calc

    def define_sizes(self, calc: Calculation) -> None:
        """Define the column's `b_c` and `h_c`, the beams' mean width `b_bm`, and their greatest eccentricity `e`."""
        calc.given(LENGTH, b_c=self.bc, h_c=self.hc, b_bm=self.mean_beam_width, e=self.eccentricity)


@memoize_last  # nearly every rule asks, and the directions keep what they have worked out
def joint_directions(joint: BeamColumnJoint) -> tuple[JointDirection, ...]:
    """The directions of a joint that have a beam."""
    directions = []
    for axis in Axis:
        beams = tuple(beam for beam in joint.beams if beam.shape.face.axis is axis)
        if beams:
            directions.append(JointDirection(joint, axis, beams))
    return tuple(directions)


def column_size(shape: ColumnShape, axis: Axis) -> float:
    """A column's size along an axis. A round or rotated column counts as the square of equal area."""
    if isinstance(shape.section, Circle) or shape.rotated:
        return equal_square(shape.section)
    return shape.section.sizes[axis.position]


def column_continues(geometry: JointGeometry) -> bool:
    """Whether there is a column above, or a stub at least as high as the column is deep either way."""
    if not geometry.roof:
        return True
    return at_most(max(column_size(geometry.column, axis) for axis in Axis), geometry.column_stub)


def face_width(geometry: JointGeometry, beam: FramingBeam) -> float:
    """The width of the face that a beam frames into, which is that of the wider column."""
    across = beam.face.axis.other
    width = column_size(geometry.column, across)
    if geometry.column_above:
        return max(width, column_size(geometry.column_above, across))
    return width


def covered_share(geometry: JointGeometry, beam: FramingBeam) -> float:
    """The share of its face's width that a beam covers. What overhangs the column adds nothing."""
    width = face_width(geometry, beam)
    return max(0.0, overlap(beam.sides, (-width / 2, width / 2))) / width


def counted_beams(geometry: JointGeometry) -> list[FramingBeam]:
    """The beams, and the stubs that count as beams because they are as long as they are deep."""
    return [beam for beam in geometry.framing_beams if beam.stub is None or at_most(beam.depth, beam.stub)]


def deepest_beams(joint: BeamColumnJoint) -> list[Beam]:
    depth = max(beam.shape.depth for beam in joint.beams)
    return [beam for beam in joint.beams if at_most(depth, beam.shape.depth)]


def shallowest_beams(joint: BeamColumnJoint) -> list[Beam]:
    depth = min(beam.shape.depth for beam in joint.beams)
    return [beam for beam in joint.beams if at_most(beam.shape.depth, depth)]


def distance_between_layers(calc: Calculation, beams: Iterable[Beam]) -> float:
    """The least distance `z`, in any of these beams, between the innermost top and bottom bars."""
    distances = []
    for beam in beams:
        top, bottom = calc.use(beam.layer(BarPosition.TOP)), calc.use(beam.layer(BarPosition.BOTTOM))
        distances.append(min(top.depths) + min(bottom.depths) - beam.shape.depth)
    return min(distances)


def _shared_size(geometry: JointGeometry, axis: Axis) -> float:
    """The smaller column's size, less what a shifted column above overhangs."""
    lower, above = column_size(geometry.column, axis), geometry.column_above
    if above is None:
        return lower
    upper = column_size(above, axis)
    return max(_MIN_SHARED_SIZE, min(lower, upper, (lower + upper) / 2 - abs(above.shift[axis.position])))


def _must_end(beam: Beam, position: BarPosition, opposite: FramingBeam) -> bool:
    """Whether a layer is drawn to an end in the joint, or lies below the member opposite."""
    if beam.ending(position).embedment:
        return True
    return position is BarPosition.BOTTOM and not at_most(beam.shape.depth - opposite.depth, LEVEL_WITHIN)
