"""Columns stronger than beams."""

from collections.abc import Iterator
from dataclasses import dataclass

from freecad_joints.calc.calculation import Calculation, worst, worst_failure
from freecad_joints.calc.column_strength import columns, least_moment, load_limits
from freecad_joints.model.results import Check
from freecad_joints.model.units import FORCE, MOMENT, NUMBER

from ...analysis.directions import JointDirection, joint_directions
from ...analysis.sway import FlangeRule, beam_strengths, senses
from ...model import BeamColumnJoint

_SYMBOLS = ("P_u_inf", "M_n_inf"), ("P_u_sup", "M_n_sup")


@dataclass(frozen=True)
class StrongColumn:
    factor: float
    flange: FlangeRule | None
    at_roof: bool = True

    def __call__(self, joint: BeamColumnJoint, clause: str) -> Iterator[Check]:
        if self.at_roof or not joint.geometry.roof:
            for frame in joint_directions(joint):
                yield from worst(self._senses(frame, clause))

    def _senses(self, frame: JointDirection, clause: str) -> Iterator[Check]:
        shared = frame.calculation()
        _column_strengths(shared, frame)
        by_hand = frame.joint.options.strong_column_factor
        if by_hand:
            shared.note("option.strong_column_factor", value=by_hand)
        for sense in senses(frame):
            calc = shared.branch()
            beam_strengths(calc, frame, sense, self.flange)
            calc.heading("step.beams_together")
            calc.let("Sum_M_nb", sense.total("M"), MOMENT)
            calc.given(NUMBER, k_cv=by_hand or self.factor)
            calc.let("M_req", "k_cv * Sum_M_nb", MOMENT)
            yield calc.compare("strong_column", clause, "M_req", "Sum_M_nc")


def _column_strengths(calc: Calculation, frame: JointDirection) -> None:
    calc.heading("step.columns")
    moments = []
    for (load_symbol, moment_symbol), (_, column) in zip(_SYMBOLS, columns(frame.joint), strict=False):
        moment, load = least_moment(calc, column, frame.axis)
        if len(calc.use(column.axial)) == 1:
            calc.note("note.one_load")
        calc.given(FORCE, **{load_symbol: load})
        calc.given(MOMENT, **{moment_symbol: moment})
        moments.append(moment_symbol)
    calc.let("Sum_M_nc", " + ".join(moments), MOMENT)


def axial_range(joint: BeamColumnJoint, clause: str) -> list[Check]:
    """A column loaded beyond its diagram fails, in any class, and even if the other makes up the sum."""
    candidates = []
    for heading, column in columns(joint):
        calc = Calculation(joint)
        tension, compression = load_limits(calc, column)
        loads = calc.use(column.axial)
        if tension < min(loads) and max(loads) < compression:
            continue
        load = max(loads, key=lambda load: max(load / tension, load / compression))
        calc.heading(heading)
        calc.given(FORCE, P_u=abs(load), P_n=compression if load > 0 else -tension)
        calc.note("note.outside_diagram")
        candidates.append(calc.compare("strong_column", clause, "P_u", "P_n", part="axial"))
    return worst_failure(candidates)
