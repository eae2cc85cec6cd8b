"""Columns stronger than beams (4.4.2)."""

from collections.abc import Iterator

from ...mechanics.strength import axial_limits
from ...model.joint import Joint
from ...model.results import Check, CheckStatus
from ...model.units import FORCE, MOMENT
from ..common.calculation import Calculation, worst
from ..common.columns import column_section, least_moment
from ..common.frame import Frame, frames
from ..common.sway import Sense, beam_strengths, senses, strengths
from .classes import is_type2, resists_lateral_load
from .flange import effective_width


def strong_column(joint: Joint) -> Iterator[Check]:
    if _applies(joint):
        for frame in frames(joint):
            yield from worst(_strong_column(frame, sense) for sense in senses(frame))


def axial_range(joint: Joint) -> Iterator[Check]:
    """A column loaded beyond its diagram fails, in any class, and even if the other makes up the sum."""
    candidates = []
    for heading, column in (("step.column_below", joint.column), ("step.column_above", joint.column_above)):
        if column is None:
            continue
        calc = Calculation(joint)
        calc.heading(heading)
        tension, compression = axial_limits(column_section(calc, column, joint.materials))
        load = max(calc.use(column.axial), key=lambda load: max(load / tension, load / compression))
        calc.given(FORCE, P_u=abs(load), P_n=compression if load > 0 else -tension)
        calc.note("note.outside_diagram")
        candidates.append(calc.compare("strong_column", "4.4.2", "P_u", "P_n", part="axial"))
    yield from worst(check for check in candidates if check.status is CheckStatus.FAIL)


def _applies(joint: Joint) -> bool:
    return is_type2(joint) and resists_lateral_load(joint) and not joint.site.roof


def _strong_column(frame: Frame, sense: Sense) -> Check:
    joint = frame.joint
    calc = frame.calculation()
    strengths(calc, frame)
    beam_strengths(calc, frame, sense, effective_width, "f_y")
    calc.heading("step.columns")
    for place, column in (("inf", joint.column), ("sup", joint.column_above)):
        assert column, "the rule does not apply at a roof"
        moment, load = least_moment(calc, column, joint.materials, frame.axis)
        if len(calc.use(column.axial)) == 1:
            calc.note("note.one_load")
        calc.given(FORCE, **{f"P_u_{place}": load})
        calc.given(MOMENT, **{f"M_n_{place}": moment})
    calc.let("Sum_M_nc", "M_n_inf + M_n_sup", MOMENT)
    calc.let("Sum_M_nb", sense.total("M"), MOMENT)
    calc.let("M_req", "1.2 * Sum_M_nb", MOMENT)
    return calc.compare("strong_column", "4.4.2", "M_req", "Sum_M_nc")
