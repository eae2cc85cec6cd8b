"""A joint seen along one horizontal direction, with the sizes that the codes' formulas take."""

from collections.abc import Iterable
from functools import cache

from freecad_joints.calc.calculation import Calculation, at_most
from freecad_joints.calc.memoize import memoize_last
from freecad_joints.geometry.plan import overlap
from freecad_joints.model.joint_geometry import ColumnShape, FramingBeam, JointGeometry
from freecad_joints.model.joint_members import BarPosition, Beam
from freecad_joints.model.provenance import Derived
from freecad_joints.model.sections import Axis, Circle, equal_square

from ..model import BeamColumnJoint

# Bottom bars pass through unless their beam is deeper than the opposite one by more than this.
LEVEL_WITHIN = 25.0
_TOP, _BOTTOM = BarPosition
_HEADINGS = {None: "step.beam", BarPosition.TOP: "step.top_bars", BarPosition.BOTTOM: "step.bottom_bars"}


def column_size(shape: ColumnShape, axis: Axis) -> float:
    """A round or rotated column counts as the square of equal area."""
    if isinstance(shape.section, Circle) or shape.rotated:
        return equal_square(shape.section)
    return shape.section.sizes[axis.position]


def _shared_size(geometry: JointGeometry, axis: Axis, lower: float) -> float:
    """The smaller column's size, less what a shifted column above overhangs."""
    if geometry.column_above is None:
        return lower
    upper = column_size(geometry.column_above, axis)
    return max(1.0, min(lower, upper, (lower + upper) / 2 - abs(geometry.column_above.shift[axis.position])))


def face_width(geometry: JointGeometry, framing_beam: FramingBeam) -> float:
    axis, above = framing_beam.face.axis.other, geometry.column_above
    return (
        max(column_size(geometry.column, axis), column_size(above, axis))
        if above
        else column_size(geometry.column, axis)
    )


def covered_share(geometry: JointGeometry, framing_beam: FramingBeam) -> float:
    width = face_width(geometry, framing_beam)
    return max(0.0, overlap(framing_beam.sides, (-width / 2, width / 2))) / width


def counted_beams(geometry: JointGeometry) -> list[FramingBeam]:
    """The beams, and the stubs long enough to confine the joint and carry bars through it."""
    return [
        framing_beam
        for framing_beam in geometry.framing_beams
        if framing_beam.stub is None or at_most(framing_beam.depth, framing_beam.stub)
    ]


def covers_face(geometry: JointGeometry, framing_beam: FramingBeam) -> bool:
    return at_most(0.75, covered_share(geometry, framing_beam))


def column_continues(geometry: JointGeometry) -> bool:
    """There is a column above, or a stub at least as high as the column is deep either way."""
    return not geometry.roof or at_most(max(column_size(geometry.column, axis) for axis in Axis), geometry.column_stub)


@cache
def _all_alike(passes: bool, count: int) -> Derived[tuple[bool, ...]]:
    return Derived((passes,) * count, ())


def _bar_by_bar(beam: Beam, level: BarPosition, opposite: FramingBeam) -> Derived[tuple[bool, ...]]:
    layer, (left, right) = beam.layer(level), opposite.sides
    return Derived(tuple([left <= place <= right for place, _ in layer.value.placed]), layer.assumed)


class JointDirection:
    def __init__(self, joint: BeamColumnJoint, axis: Axis, beams: tuple[Beam, ...]) -> None:
        geometry, framing_beams = joint.geometry, counted_beams(joint.geometry)
        self.joint, self.axis, self.beams = joint, axis, beams
        # The lower column sets the hoops, and so the core and the room for hooks.
        self.lower_hc, self.lower_bc = column_size(geometry.column, axis), column_size(geometry.column, axis.other)
        self.hc, self.bc = (
            _shared_size(geometry, axis, self.lower_hc),
            _shared_size(geometry, axis.other, self.lower_bc),
        )
        first, last = beams[0].shape, beams[-1].shape  # a direction has two faces
        self.mean_width = (first.width + last.width) / 2
        self.greatest_offset = max(abs(first.offset), abs(last.offset))
        self.transverse_beams = [framing_beam for framing_beam in framing_beams if framing_beam.face.axis is not axis]
        self.has_transverse_beams = bool(self.transverse_beams)
        self._facing = {framing_beam.face.opposite: framing_beam for framing_beam in framing_beams}
        self._passing = {id(beam): self._facing_a_member(beam) for beam in beams}
        self.ending_layers = self.layers(through=False)

    def opposite(self, beam: Beam) -> FramingBeam | None:
        """A stub carries a beam's bars on only if it is as long as that beam is deep."""
        framing_beam = self._facing.get(beam.shape.face)
        return (
            framing_beam
            if framing_beam and (framing_beam.stub is None or at_most(beam.shape.depth, framing_beam.stub))
            else None
        )

    def passing(self, beam: Beam, level: BarPosition) -> Derived[tuple[bool, ...]]:
        """For each bar as placed, whether it faces a member and so passes through the joint."""
        return self._passing[id(beam)][level]

    def _facing_a_member(self, beam: Beam) -> dict[BarPosition, Derived[tuple[bool, ...]]]:
        framing_beam, opposite = beam.shape, self.opposite(beam)
        top, bottom = beam.top.value.count, beam.bottom.value.count
        passing = {_TOP: _all_alike(False, top), _BOTTOM: _all_alike(False, bottom)}
        if opposite is None:
            return passing
        wholly = at_most(framing_beam.width, overlap(framing_beam.sides, opposite.sides))
        # Bars with an embedment are drawn to an end, whatever is opposite.
        if not beam.top_ending.embedment:
            passing[_TOP] = _all_alike(True, top) if wholly else _bar_by_bar(beam, _TOP, opposite)
        if not beam.bottom_ending.embedment and at_most(framing_beam.depth - opposite.depth, LEVEL_WITHIN):
            passing[_BOTTOM] = _all_alike(True, bottom) if wholly else _bar_by_bar(beam, _BOTTOM, opposite)
        return passing

    def layers(self, *, through: bool) -> list[tuple[Beam, BarPosition]]:
        """The layers that have bars which pass through the joint, or bars which end in it."""
        layers = []
        for beam in self.beams:
            for level, passing in self._passing[id(beam)].items():
                if through in passing.value:
                    layers.append((beam, level))
        return layers

    def diameters(self, calc: Calculation, beam: Beam, level: BarPosition, *, through: bool) -> list[float]:
        """The sizes of those bars, largest first."""
        given, passing = calc.use(beam.bars(level)), calc.use(self.passing(beam, level))
        if given.largest == given.smallest:
            return [given.largest] if through in passing else []
        bars = zip(beam.layer(level).value.placed, passing, strict=True)
        return sorted({size for (_, size), passes in bars if passes == through}, reverse=True)

    def bars_in_core(self, calc: Calculation, beam: Beam, level: BarPosition) -> list[float]:
        """The diameters of the bars whose centres lie within the outer edge of the hoop."""
        half = self._half_core(calc)
        return [size for place, size in calc.use(beam.layer(level)).placed if at_most(abs(place), half)]

    def all_in_core(self, calc: Calculation, beam: Beam, level: BarPosition) -> bool:
        calc.use(beam.bars(level))
        return at_most(calc.use(beam.layer(level)).farthest, self._half_core(calc))

    def _half_core(self, calc: Calculation) -> float:
        return self.lower_bc / 2 - calc.use(self.joint.column.cover)

    def calculation(self, beam: Beam | None = None, level: BarPosition | None = None) -> Calculation:
        """A worksheet for this direction, headed with the beam or the bars that it is about."""
        calc = Calculation(self.joint, self.axis)
        if beam:
            calc.heading(_HEADINGS[level], face=beam.shape.face)
        return calc


@memoize_last
def joint_directions(joint: BeamColumnJoint) -> tuple[JointDirection, ...]:
    """The directions that have a beam."""
    along = [(axis, tuple([beam for beam in joint.beams if beam.shape.face.axis is axis])) for axis in Axis]
    return tuple([JointDirection(joint, axis, beams) for axis, beams in along if beams])


def deepest_beams(joint: BeamColumnJoint) -> list[Beam]:
    depth = max(beam.shape.depth for beam in joint.beams)
    return [beam for beam in joint.beams if at_most(depth, beam.shape.depth)]


def shallowest_beams(joint: BeamColumnJoint) -> list[Beam]:
    depth = min(beam.shape.depth for beam in joint.beams)
    return [beam for beam in joint.beams if at_most(beam.shape.depth, depth)]


def lever_between_bars(calc: Calculation, beams: Iterable[Beam]) -> float:
    """The least distance, in any of these beams, between the innermost top and bottom bars."""
    return min(
        sum(min(calc.use(beam.layer(level)).depths) for level in BarPosition) - beam.shape.depth for beam in beams
    )
