"""The lengths of bars that end in the joint, by edition."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from freecad_joints.calc.calculation import Calculation, at_most, worst
from freecad_joints.calc.code import Rule
from freecad_joints.model.bars import BarSize
from freecad_joints.model.joint_members import Anchorage, BarPosition
from freecad_joints.model.results import Check
from freecad_joints.model.units import AREA, LENGTH, NUMBER

from ...analysis.directions import column_continues, joint_directions, lever_between_bars
from ...analysis.embedment import EndingBar, define_reach, ending_bars, reach
from ...model import BeamColumnJoint
from ..aci_common.anchorage import (
    LARGEST_BAR,
    BeamBars,
    anchor_length,
    cover_and_ties,
    root_of_strength,
    straight_length,
)
from ..aci_common.hoops import legs_area


@dataclass(frozen=True)
class SeismicBars:
    """The lengths in a special frame; `hook` and `straight` define them."""

    lightweight_factor: float | None = None  # in place of 1/λ

    def hook(self, calc: Calculation, bar: EndingBar) -> str | None:
        return None if _too_large(calc, bar) else anchor_length(calc, bar, "l_dh", *self._basic(calc, bar))

    def straight(self, calc: Calculation, bar: EndingBar) -> str | None:
        if _too_large(calc, bar):
            return None
        assert bar.seat
        calc.let("l_dh", "max({}, {})".format(*self._basic(calc, bar)), LENGTH)
        if bar.steel.epoxy:
            calc.note("note.epoxy", factor=1.5)
        calc.let("l_d", f"{'1.5 * ' * bar.steel.epoxy}{3.25 if bar.seat.is_cast_high(calc) else 2.5} * l_dh", LENGTH)
        return "l_d"

    def _basic(self, calc: Calculation, bar: EndingBar) -> tuple[str, str]:
        light = bar.joint.materials.lightweight
        least = "10 * d_b, 190" if light else "8 * d_b, 150"
        if light and self.lightweight_factor:
            return f"{self.lightweight_factor} * f_y * d_b / (5.4 * sqrt(f_c))", least
        return f"f_y * d_b / (5.4 * {root_of_strength(calc, bar)})", least


def hook_2014(calc: Calculation, bar: EndingBar) -> str:
    basic = f"{cover_and_ties(calc, bar)}0.24 * f_y * d_b / ({root_of_strength(calc, bar)})"
    return anchor_length(calc, bar, "l_dh", basic)


def hook_2019(calc: Calculation, bar: EndingBar) -> str:
    factors = _factors(calc, bar, "psi_r", within=15, layers=2, share=0.4)
    return anchor_length(calc, bar, "l_dh", f"f_y * {factors} * d_b**1.5 / (23 * {root_of_strength(calc, bar)})")


def heads_2019(stress: str, *, to_far_side: bool = True) -> Rule[BeamColumnJoint]:
    def length(calc: Calculation, bar: EndingBar) -> str | None:
        if _no_heads(calc, bar):
            return None
        factors = _factors(calc, bar, "psi_p", within=8, layers=1, share=0.3)
        basic = f"{stress} * {factors} * d_b**1.5 / (31 * {root_of_strength(calc, bar)})"
        return anchor_length(calc, bar, "l_dt", basic)

    return BeamBars(Anchorage.HEAD, length, to_far_side=to_far_side, conditions=_head_conditions(3))


def heads_2014(clear_diameters: int, *, to_far_side: bool = True) -> Rule[BeamColumnJoint]:
    def length(calc: Calculation, bar: EndingBar) -> str | None:
        if not at_most(calc["f_y"], 420):
            calc.note("scope.head_grade")
            return None
        if _no_heads(calc, bar):
            return None
        return anchor_length(calc, bar, "l_dt", "0.19 * f_y * d_b / sqrt(min(f_c, 40))")

    return BeamBars(Anchorage.HEAD, length, to_far_side=to_far_side, conditions=_head_conditions(clear_diameters + 1))


ordinary_straight = BeamBars(Anchorage.STRAIGHT, straight_length, to_far_side=False)


def compression(thinnest_tie: float = 0.0) -> Rule[BeamColumnJoint]:
    """Ties at 100 mm shorten the length if they are at least `thinnest_tie`."""

    def check(bar: EndingBar, clause: str) -> Check:
        seat, calc = bar.seat, bar.calculation()
        assert seat
        hooked = seat.beam.ending(seat.level).anchorage is Anchorage.HOOK
        define_reach(calc, seat, nested=hooked)
        # A hook does nothing in compression, so the length ends where its bend begins.
        bend = f" - {4 if at_most(bar.diameter, 25.5) else 5} * d_b" * hooked
        calc.let("l_prov", reach(seat) + bend, LENGTH)
        hoops = calc.use(bar.joint.column.hoops)
        calc.given(NUMBER, psi_r=0.75 if at_most(hoops.spacing, 100) and at_most(thinnest_tie, hoops.diameter) else 1.0)
        calc.let("l_dc", f"max(psi_r * f_y * d_b * max(0.24 / ({root_of_strength(calc, bar)}), 0.043), 200)", LENGTH)
        calc.note("note.compression_anchorage")
        return calc.compare("compression_anchorage", clause, "l_dc", "l_prov")

    def rule(joint: BeamColumnJoint, clause: str) -> Iterator[Check]:
        if joint.options.compression_anchorage:
            for frame in joint_directions(joint):
                layers = frame.layers(through=False)
                yield from worst(check(bar, clause) for layer in layers for bar in ending_bars(frame, *layer))

    return rule


def _factors(calc: Calculation, bar: EndingBar, ties: str, *, within: int, layers: int, share: float) -> str:
    """Define the factors for ties, place and concrete of the 2019 edition, and give their product."""
    seat, size = bar.seat, bar.diameter
    restrained = covered = False
    if seat and at_most(size, LARGEST_BAR):
        restrained = at_most(6 * size, seat.pitch(calc))
        if not restrained:
            legs_area(calc, bar.joint, seat.frame.axis)
            calc.given(LENGTH, z=lever_between_bars(calc, [seat.beam]))
            calc.given(AREA, A_s=calc.use(seat.beam.bars(seat.level)).area)
            count = calc.let("n_t", f"floor(min({within} * d_b, z) / s)", NUMBER)
            enough = at_most(share * calc["A_s"], calc.let("A_th", "n_t * A_prov", AREA))
            restrained = enough and count >= layers and at_most(calc["s"], 8 * size)
        side = seat.side_cover(calc)
        covered = at_most(6 * size, side) or (at_most(65, side) and seat.frame.all_in_core(calc, seat.beam, seat.level))
    calc.given(NUMBER, **{ties: 1.0 if restrained else 1.6}, psi_o=1.0 if covered else 1.25)
    calc.let("psi_c", "min(1, f_c / 105 + 0.6)", NUMBER)
    return f"{ties} * psi_o * psi_c"


def _too_large(calc: Calculation, bar: EndingBar) -> bool:
    if at_most(bar.diameter, LARGEST_BAR):
        return False
    calc.note("scope.large_bar", bar=BarSize(LARGEST_BAR))
    return True


def _no_heads(calc: Calculation, bar: EndingBar) -> bool:
    if bar.joint.materials.lightweight:
        calc.note("scope.head_lightweight")
        return True
    return _too_large(calc, bar)


def _head_conditions(diameters_apart: int) -> Callable[[EndingBar, str], Iterator[Check]]:
    def conditions(bar: EndingBar, clause: str) -> Iterator[Check]:
        seat = bar.seat
        assert seat
        calc = bar.calculation()
        calc.given(LENGTH, p=seat.pitch(calc))
        calc.let("p_min", f"{diameters_apart} * d_b", LENGTH)
        yield calc.compare("head_anchorage", clause, "p_min", "p", part="spacing")
        calc = bar.calculation()
        covers = [seat.side_cover(calc)]
        if seat.level is BarPosition.TOP and not column_continues(bar.joint.geometry):
            covers.append(calc.use(seat.beam.cover) + calc.use(seat.beam.stirrups).diameter)
        calc.given(LENGTH, c_bar=min(covers))
        calc.let("c_min", "2 * d_b", LENGTH)
        yield calc.compare("head_anchorage", clause, "c_min", "c_bar", part="cover")

    return conditions
