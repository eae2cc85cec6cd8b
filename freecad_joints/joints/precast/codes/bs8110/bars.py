"""The bond and the bends of bars that are anchored in the column, by BS 8110 3.12.8."""

import math
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from freecad_joints.calc.calculation import Calculation
from freecad_joints.calc.code import UNCONFIRMED, Provision
from freecad_joints.model.provenance import Input
from freecad_joints.model.results import Check
from freecad_joints.model.units import FORCE, LENGTH, STRESS

from ..common import steps
from ..common.seat import BeamSeat
from ..common.tables import Table

BOND_COEFFICIENT = 0.5  # of type 2 deformed bars in tension (Table 3.26)
LEAST_ANCHORAGE = 35  # in bar diameters, as Hincapié and Castaño (2019) take it
BENDS_CLAUSE = "3.12.8"


class BentBar(NamedTuple):
    """A bar whose bend lies against the column's far hoop, unless the bar stops short of it."""

    calc: Calculation  # holds its force, its bond stress, its spacing and its side cover
    radius: Input[float]
    embedment: Input[float] | None = None


def bond(calc: Calculation) -> None:
    """Work out the bond stress, and the length `l_bond` that anchors the force `F_s` (BS 8110 3.12.8.3, 3.12.8.4)."""
    calc.concerns_bar(calc["d_b"])
    calc.let("f_bu", f"{BOND_COEFFICIENT} * sqrt(f_cu)", STRESS)
    calc.let("l_bond", "F_s / (pi * d_b * f_bu)", LENGTH)


def yield_length(diameter: float, *, fc: float, fy: float) -> float:
    """The length in which bond lets a bar yield (BS 8110 3.12.8.3)."""
    return diameter * max(LEAST_ANCHORAGE, fy / (4 * BOND_COEFFICIENT * math.sqrt(fc)))


def bend_provisions(check_id: str, bent_bars: Callable[[BeamSeat], Iterable[BentBar]]) -> Table:
    """The provisions on the bends of certain bars of a seat, as parts of one check."""

    def radius(seat: BeamSeat, clause: str) -> Iterator[Check]:
        """The inner radius is at least four diameters (BS 8110 3.12.8)."""
        for bar in bent_bars(seat):
            _radius(bar)
            yield bar.calc.compare(check_id, clause, "r_min", "r", part="bend_radius")

    def bearing_stress(seat: BeamSeat, clause: str) -> Iterator[Check]:
        """The concrete inside the bend does not crush (BS 8110 3.12.8.25). A bend with no room fails for that."""
        for bar in bent_bars(seat):
            _radius(bar)
            if _has_room(bar, seat):
                _stress_inside(bar.calc)
                yield bar.calc.compare(check_id, clause, "f_b", "f_b_max", part="bend_stress")
            else:
                yield bar.calc.compare(check_id, BENDS_CLAUSE, "l_bend", "l_prov", part="bend_room")

    return (
        Provision(check_id, BENDS_CLAUSE, UNCONFIRMED, radius),
        Provision(check_id, "3.12.8.25", UNCONFIRMED, bearing_stress, "bend_stress"),
    )


def _radius(bar: BentBar) -> None:
    bar.calc.given(LENGTH, r=bar.calc.use(bar.radius))
    bar.calc.let("r_min", "4 * d_b", LENGTH)


def _has_room(bar: BentBar, seat: BeamSeat) -> bool:
    calc = bar.calc
    steps.available_embedment(calc, seat)
    if bar.embedment:
        calc.given(LENGTH, l_e=calc.use(bar.embedment))
        calc.let("l_prov", "min(l_prov, l_e)", LENGTH)
    calc.let("l_bend", "r + d_b", LENGTH)
    return calc["l_bend"] <= calc["l_prov"]


def _stress_inside(calc: Calculation) -> None:
    calc.let("l_str", "l_prov - l_bend", LENGTH)
    calc.let("F_bt", "max(0, F_s - pi * d_b * f_bu * l_str)", FORCE)
    calc.let("a_b", "max(d_b, min(s, c_s + d_b))", LENGTH)
    calc.let("f_b", "F_bt / (r * d_b)", STRESS)
    calc.let("f_b_max", "2 * f_cu / (1 + 2 * d_b / a_b)", STRESS)
