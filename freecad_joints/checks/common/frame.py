"""A joint seen along one horizontal direction, with the sizes that the codes' formulas take."""

from collections.abc import Callable, Iterable
from functools import cache
from typing import TypeVarTuple

from ...model.joint import Beam, Joint, Level
from ...model.plan import overlap
from ...model.provenance import Derived
from ...model.sections import Axis, Circle, equal_square
from ...model.site import Arm, ColumnShape, Site
from .calculation import Calculation, at_most
from .latest import for_the_latest

Ts = TypeVarTuple("Ts")

# Bottom bars pass through unless their beam is deeper than the opposite one by more than this.
LEVEL_WITHIN = 25.0
_TOP, _BOTTOM = Level
_HEADINGS = {None: "step.beam", Level.TOP: "step.top_bars", Level.BOTTOM: "step.bottom_bars"}


def column_size(shape: ColumnShape, axis: Axis) -> float:
    """A round or rotated column counts as the square of equal area."""
    if isinstance(shape.section, Circle) or shape.rotated:
        return equal_square(shape.section)
    return shape.section.sizes[axis.position]


def _shared_size(site: Site, axis: Axis, lower: float) -> float:
    """The smaller column's size, less what a shifted column above overhangs."""
    if site.column_above is None:
        return lower
    upper = column_size(site.column_above, axis)
    return max(1.0, min(lower, upper, (lower + upper) / 2 - abs(site.column_above.shift[axis.position])))


def face_width(site: Site, arm: Arm) -> float:
    axis, above = arm.face.axis.other, site.column_above
    return max(column_size(site.column, axis), column_size(above, axis)) if above else column_size(site.column, axis)


def covered_share(site: Site, arm: Arm) -> float:
    width = face_width(site, arm)
    return max(0.0, overlap(arm.sides, (-width / 2, width / 2))) / width


def counted_arms(site: Site) -> list[Arm]:
    """The beams, and the stubs long enough to confine the joint and carry bars through it."""
    return [arm for arm in site.arms if arm.stub is None or at_most(arm.depth, arm.stub)]


def covers_face(site: Site, arm: Arm) -> bool:
    return at_most(0.75, covered_share(site, arm))


def column_continues(site: Site) -> bool:
    """There is a column above, or a stub at least as high as the column is deep either way."""
    return not site.roof or at_most(max(column_size(site.column, axis) for axis in Axis), site.column_stub)


@cache
def _all_alike(passes: bool, count: int) -> Derived[tuple[bool, ...]]:
    return Derived((passes,) * count, ())


def _bar_by_bar(beam: Beam, level: Level, opposite: Arm) -> Derived[tuple[bool, ...]]:
    layer, (left, right) = beam.layer(level), opposite.sides
    return Derived(tuple([left <= place <= right for place, _ in layer.value.placed]), layer.assumed)


class Frame:
    def __init__(self, joint: Joint, axis: Axis, beams: tuple[Beam, ...]) -> None:
        site, arms = joint.site, counted_arms(joint.site)
        self.joint, self.axis, self.beams = joint, axis, beams
        # The lower column sets the hoops, and so the core and the room for hooks.
        self.lower_hc, self.lower_bc = column_size(site.column, axis), column_size(site.column, axis.other)
        self.hc, self.bc = _shared_size(site, axis, self.lower_hc), _shared_size(site, axis.other, self.lower_bc)
        first, last = beams[0].arm, beams[-1].arm  # a direction has two faces
        self.mean_width = (first.width + last.width) / 2
        self.greatest_offset = max(abs(first.offset), abs(last.offset))
        self.transverse_arms = [arm for arm in arms if arm.face.axis is not axis]
        self.has_transverse_beams = bool(self.transverse_arms)
        self._facing = {arm.face.opposite: arm for arm in arms}
        self._passing = {id(beam): self._facing_a_member(beam) for beam in beams}
        self.ending_layers = self.layers(through=False)
        self._shared: dict[object, tuple[Calculation, object]] = {}

    def opposite(self, beam: Beam) -> Arm | None:
        """A stub carries a beam's bars on only if it is as long as that beam is deep."""
        arm = self._facing.get(beam.arm.face)
        return arm if arm and (arm.stub is None or at_most(beam.arm.depth, arm.stub)) else None

    def passing(self, beam: Beam, level: Level) -> Derived[tuple[bool, ...]]:
        """For each bar as placed, whether it faces a member and so passes through the joint."""
        return self._passing[id(beam)][level]

    def _facing_a_member(self, beam: Beam) -> dict[Level, Derived[tuple[bool, ...]]]:
        arm, opposite = beam.arm, self.opposite(beam)
        top, bottom = beam.top.value.count, beam.bottom.value.count
        passing = {_TOP: _all_alike(False, top), _BOTTOM: _all_alike(False, bottom)}
        if opposite is None:
            return passing
        wholly = at_most(arm.width, overlap(arm.sides, opposite.sides))
        # Bars with an embedment are drawn to an end, whatever is opposite.
        if not beam.top_ending.embedment:
            passing[_TOP] = _all_alike(True, top) if wholly else _bar_by_bar(beam, _TOP, opposite)
        if not beam.bottom_ending.embedment and at_most(arm.depth - opposite.depth, LEVEL_WITHIN):
            passing[_BOTTOM] = _all_alike(True, bottom) if wholly else _bar_by_bar(beam, _BOTTOM, opposite)
        return passing

    def layers(self, *, through: bool) -> list[tuple[Beam, Level]]:
        """The layers that have bars which pass through the joint, or bars which end in it."""
        layers = []
        for beam in self.beams:
            for level, passing in self._passing[id(beam)].items():
                if through in passing.value:
                    layers.append((beam, level))
        return layers

    def diameters(self, calc: Calculation, beam: Beam, level: Level, *, through: bool) -> list[float]:
        """The sizes of those bars, largest first."""
        given, passing = calc.use(beam.bars(level)), calc.use(self.passing(beam, level))
        if given.largest == given.smallest:
            return [given.largest] if through in passing else []
        bars = zip(beam.layer(level).value.placed, passing, strict=True)
        return sorted({size for (_, size), passes in bars if passes == through}, reverse=True)

    def bars_in_core(self, calc: Calculation, beam: Beam, level: Level) -> list[float]:
        """The diameters of the bars whose centres lie within the outer edge of the hoop."""
        half = self._half_core(calc)
        return [size for place, size in calc.use(beam.layer(level)).placed if at_most(abs(place), half)]

    def all_in_core(self, calc: Calculation, beam: Beam, level: Level) -> bool:
        calc.use(beam.bars(level))
        return at_most(calc.use(beam.layer(level)).farthest, self._half_core(calc))

    def _half_core(self, calc: Calculation) -> float:
        return self.lower_bc / 2 - calc.use(self.joint.column.cover)

    def shared(self, work: Callable[[Calculation, "Frame", *Ts], object], *of: *Ts) -> Calculation:
        """A worksheet that is the same for both senses of sway, or for several checks: to `include`, not to change."""
        key = work, *map(id, of)
        if known := self._shared.get(key):
            return known[0]
        calc = Calculation(self.joint, self.axis)
        work(calc, self, *of)
        self._shared[key] = calc, of  # `of` is kept, so that its ids are not used again
        return calc

    def calculation(self, beam: Beam | None = None, level: Level | None = None) -> Calculation:
        """A worksheet for this direction, headed with the beam or the bars that it is about."""
        calc = Calculation(self.joint, self.axis)
        if beam:
            calc.heading(_HEADINGS[level], face=beam.arm.face)
        return calc


@for_the_latest
def frames(joint: Joint) -> tuple[Frame, ...]:
    """The directions that have a beam."""
    along = [(axis, tuple([beam for beam in joint.beams if beam.arm.face.axis is axis])) for axis in Axis]
    return tuple([Frame(joint, axis, beams) for axis, beams in along if beams])


def deepest_beams(joint: Joint) -> list[Beam]:
    depth = max(beam.arm.depth for beam in joint.beams)
    return [beam for beam in joint.beams if at_most(depth, beam.arm.depth)]


def shallowest_beams(joint: Joint) -> list[Beam]:
    depth = min(beam.arm.depth for beam in joint.beams)
    return [beam for beam in joint.beams if at_most(beam.arm.depth, depth)]


def lever_between_bars(calc: Calculation, beams: Iterable[Beam]) -> float:
    """The least distance, in any of these beams, between the innermost top and bottom bars."""
    return min(sum(min(calc.use(beam.layer(level)).depths) for level in Level) - beam.arm.depth for beam in beams)
