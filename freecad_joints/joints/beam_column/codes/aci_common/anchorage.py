"""Bars that end in the joint. A code gives the length that they need; the room is found alike under all."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from freecad_joints.calc.calculation import Calculation, at_most, worst, worst_failure
from freecad_joints.model.joint_members import Anchorage, BarPosition, Beam
from freecad_joints.model.results import Check, CheckStatus
from freecad_joints.model.units import LENGTH, NUMBER

from ...analysis.directions import JointDirection, column_continues, deepest_beams, joint_directions
from ...analysis.embedment import EndingBar, define_reach, ending_bars, reach, true_room
from ...model import BeamColumnJoint
from .shear import lightweight

FAR_SIDE_WITHIN = 50.0
LARGEST_BAR = 36.0  # that most formulas and reductions hold for

# Defines the length required and gives its symbol; or notes why the code has none, and gives None.
Length = Callable[[Calculation, EndingBar], str | None]


@dataclass(frozen=True)
class BeamBars:
    anchorage: Anchorage
    length: Length
    from_hoop: bool = False  # the cover is taken as lost
    to_far_side: bool = True  # the bars must cross the core, however little length they need
    cover_factor: float = 1.0  # by which a straight bar's part outside the core is lengthened
    conditions: Callable[[EndingBar, str], Iterable[Check]] | None = None

    def __call__(self, joint: BeamColumnJoint, clause: str) -> Iterator[Check]:
        for frame in joint_directions(joint):
            if not frame.ending_layers:
                continue
            parts: dict[str | None, list[Check]] = {}
            for beam, level in layers_ending(frame, self.anchorage):
                checks = [check for bar in ending_bars(frame, beam, level) for check in self._bar(bar, clause)]
                for check in (*checks, *self._outside_core(frame, beam, level, clause)):
                    parts.setdefault(check.part, []).append(check)
            for checks in parts.values():
                yield from worst(checks)

    @property
    def _id(self) -> str:
        return f"{self.anchorage}_anchorage"

    def _bar(self, bar: EndingBar, clause: str) -> Iterator[Check]:
        seat, calc = bar.seat, bar.calculation()
        assert seat
        define_reach(calc, seat, nested=self.anchorage is Anchorage.HOOK)
        drawn = calc.branch() if seat.beam.ending(seat.level).embedment else None
        if self.cover_factor > 1:
            calc.let("l_prov", f"{reach(seat)} - c + c / {self.cover_factor}", LENGTH)
        else:
            calc.let("l_prov", f"{reach(seat)} - c" if self.from_hoop else reach(seat), LENGTH)
        needed = self.length(calc, bar)
        if needed is None:
            yield calc.not_checked(self._id, clause, part="range", out_of_scope=True)
            return
        check = calc.compare(self._id, clause, needed, "l_prov")
        yield check
        if drawn and self.to_far_side:
            drawn.let("l_gap", "max(l_far - l_e, 0)", LENGTH)
            drawn.given(LENGTH, l_gap_max=FAR_SIDE_WITHIN)
            yield drawn.compare(self._id, clause, "l_gap", "l_gap_max", part="far_side")
        room = true_room(calc, seat, from_hoop=self.from_hoop or self.cover_factor > 1)
        if room is not None and check.status is CheckStatus.PASS:
            calc.given(LENGTH, l_true=room)
            calc.note("note.true_room")
            yield from worst_failure([calc.compare(self._id, clause, needed, "l_true", part="true_room")])
        if self.conditions:
            yield from (check for check in self.conditions(bar, clause) if check.status is CheckStatus.FAIL)

    def _outside_core(self, frame: JointDirection, beam: Beam, level: BarPosition, clause: str) -> Iterator[Check]:
        calc = frame.calculation(beam, level)
        if not frame.all_in_core(calc, beam, level):
            calc.note("note.spandrel_anchorage")
            yield calc.not_checked(self._id, clause, part="outside_core")


@dataclass(frozen=True)
class ColumnBars:
    """Hooks under the top bars of a roof joint."""

    length: Length
    from_bottom_bars: bool = False  # and not from the beam's underside

    def __call__(self, joint: BeamColumnJoint, clause: str) -> Iterator[Check]:
        if not column_continues(joint.geometry):
            yield from worst(self._under(joint, beam, clause) for beam in deepest_beams(joint))

    def _under(self, joint: BeamColumnJoint, beam: Beam, clause: str) -> Check:
        bar = EndingBar(joint, joint.column.materials, joint.column.bars.value.largest)
        calc = bar.calculation()
        calc.heading("step.beam", face=beam.shape.face)
        top = calc.use(beam.top)
        calc.given(LENGTH, h_b=beam.shape.depth, c_b=calc.use(beam.cover), d_s=calc.use(beam.stirrups).diameter)
        calc.given(LENGTH, d_b_sup=top.row_centres[-1] + top.rows[-1].largest / 2)
        calc.let("l_prov", f"h_b - {'2 * ' * self.from_bottom_bars}(c_b + d_s) - d_b_sup", LENGTH)
        if needed := self.length(calc, bar):
            return calc.compare("column_bar_anchorage", clause, needed, "l_prov")
        return calc.not_checked("column_bar_anchorage", clause, out_of_scope=True)


def layers_ending(frame: JointDirection, anchorage: Anchorage) -> list[tuple[Beam, BarPosition]]:
    return [(beam, level) for beam, level in frame.ending_layers if beam.ending(level).anchorage is anchorage]


def no_straight_bars(joint: BeamColumnJoint, clause: str) -> Iterator[Check]:
    def layer(frame: JointDirection, beam: Beam, level: BarPosition) -> Check:
        calc = frame.calculation(beam, level)
        calc.use(beam.bars(level))
        calc.given(NUMBER, n_st=calc.use(frame.passing(beam, level)).count(False), n_max=0)
        calc.note("note.no_straight_bars")
        return calc.compare("straight_anchorage", clause, "n_st", "n_max")

    for frame in joint_directions(joint):
        yield from worst(layer(frame, beam, level) for beam, level in layers_ending(frame, Anchorage.STRAIGHT))


def anchor_length(calc: Calculation, bar: EndingBar, symbol: str, basic: str, least: str = "8 * d_b, 150") -> str:
    """A hook's or a head's length, from its formula for an uncoated bar."""
    if bar.steel.epoxy:
        calc.note("note.epoxy", factor=1.2)
    calc.let(symbol, f"max({'1.2 * ' * bar.steel.epoxy}{basic}, {least})", LENGTH)
    return symbol


def root_of_strength(calc: Calculation, bar: EndingBar) -> str:
    """λ√f'c as ACI 318 takes it in a development length."""
    return lightweight(calc, bar.joint) + ("sqrt(f_c)" if at_most(calc["f_c"], 8.3**2) else "min(sqrt(f_c), 8.3)")


def close_ties(calc: Calculation, bar: EndingBar) -> str:
    """The factor for hoops within three diameters of one another, as the start of a formula."""
    if bar.seat is None or not at_most(calc.use(bar.joint.column.hoops).spacing, 3 * bar.diameter):
        return ""
    calc.note("note.hook_ties")
    return "0.8 * "


def cover_and_ties(calc: Calculation, bar: EndingBar) -> str:
    """The reductions of a hook outside a ductile frame, before 2019."""
    if bar.seat is None or not at_most(bar.diameter, LARGEST_BAR):
        return ""
    if not (at_most(65, bar.seat.side_cover(calc)) and at_most(50, calc["c"] + calc["d_h"])):
        return close_ties(calc, bar)
    calc.note("note.hook_cover")
    return "0.7 * " + close_ties(calc, bar)


def straight_length(calc: Calculation, bar: EndingBar) -> str:
    """The simplified development length of ACI 318, with the factor for grade that it has from 2019."""
    seat = bar.seat
    assert seat
    roomy = at_most(2 * bar.diameter, seat.pitch(calc)) and at_most(bar.diameter, seat.side_cover(calc))
    divisor = ((1.1, 1.4), (1.7, 2.1))[roomy][at_most(bar.diameter, 19.1)]
    grade = 1.0 if at_most(calc["f_y"], 420) else 1.15 if at_most(calc["f_y"], 552) else 1.3
    calc.given(
        NUMBER, psi_t=1.3 if seat.is_cast_high(calc) else 1.0, psi_e=1.5 if bar.steel.epoxy else 1.0, psi_g=grade
    )
    basic = f"f_y * min(psi_t * psi_e, 1.7) * psi_g * d_b / ({divisor} * {root_of_strength(calc, bar)})"
    calc.let("l_d", f"max({basic}, 300)", LENGTH)
    return "l_d"
