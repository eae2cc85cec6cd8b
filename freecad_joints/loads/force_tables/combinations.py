"""The combinations that the user picks, and whether they can bound a column's load."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from statistics import fmean
from typing import NamedTuple

from ...calc.load_combinations import LoadCombinations
from ...errors import JointsError
from ...model.message import Message, message
from ...model.names import folded
from ...project.settings.loads import named
from .reading import BOUNDS, AnalysisMember

SWAY = 0.02  # the net shear, as a share of the axial load, that gravity alone does not reach
OTHER_WAY = 0.1  # of the greatest net shear, what each direction and sense must reach

_TIMES = re.compile(r"(?<=\d)\s*x\s*(?=[a-z(])")
_LATERAL = re.compile(r"sism|seis|quake|wind|viento|(?<![a-z])(?:(?:e|eq|s|w|c?s|f)[xy]|e|eq|w|[xy])(?![a-z])")


class _Total(NamedTuple):
    """The forces of all the columns together, in one step of one case."""

    axial: float = 0.0
    v2: float = 0.0
    v3: float = 0.0

    @property
    def sways(self) -> bool:
        return max(abs(self.v2), abs(self.v3)) > SWAY * abs(self.axial)


_Totals = dict[str, dict[str, _Total]]  # by case, and then by step


def pick(cases: Mapping[str, str], patterns: Sequence[str], project_file: str) -> list[str]:
    """The cases that the project names. A wildcard picks only combinations: an unfactored case is named in full."""
    picked: list[str] = []
    causes = [] if patterns else [message("forces.pick", choices=list(cases))]
    combinations = [name for name, case_type in cases.items() if is_combination(case_type)]
    for pattern in patterns:
        in_full = [name for name in cases if folded(name) == folded(pattern)]
        found = in_full or [name for name in combinations if named(name, pattern)]
        if not found:
            causes.append(message("forces.no_such", text=pattern, choices=list(cases)))
        picked += found
    if causes:
        place = "forces.combinations"
        raise JointsError(*(message("error.at", file=project_file, place=place, cause=cause) for cause in causes))
    return list(dict.fromkeys(picked))


def is_combination(case_type: str) -> bool:
    """Whether a case is a combination. One whose type the table does not give is taken to be."""
    return not case_type or "comb" in case_type


def has_gravity(members: Collection[AnalysisMember]) -> bool:
    """Whether a combination is of gravity alone. Bounds are not: those of two columns need not come together."""
    for case, steps in _totals(members).items():
        if not _is_lateral(case) and any(step not in BOUNDS and not total.sways for step, total in steps.items()):
            return True
    return False


def caveats(
    cases: Mapping[str, str], picked: Sequence[str], members: Collection[AnalysisMember], required: LoadCombinations
) -> Iterator[Message]:
    """The reasons why the picked combinations may miss the least or greatest load that the code's would give."""
    if unfactored := [name for name in picked if not is_combination(cases[name])]:
        yield message("forces.unfactored", names=unfactored)
    totals = _totals(members)
    if halves := [case for case, steps in totals.items() if ("max" in steps) != ("min" in steps)]:
        yield message("forces.one_bound", names=halves)
    swaying = [total for steps in totals.values() for total in steps.values() if total.sways]
    if swaying and _misses_a_sense(swaying):
        yield message("forces.one_way")
    if not swaying and not any(map(_is_lateral, picked)):
        yield message("forces.gravity_only")
    weights = _gravity_loads(totals)
    if weights and max(weights) < 0:
        yield message("forces.tension")
    elif weights and min(weights) > required.light_share * max(weights):
        yield message("forces.one_weight", light=required.light.gravity_terms, heavy=required.heavy.gravity_terms)


def _misses_a_sense(swaying: Sequence[_Total]) -> bool:
    v2, v3 = [total.v2 for total in swaying], [total.v3 for total in swaying]
    by_sense = max(v2), -min(v2), max(v3), -min(v3)
    return min(by_sense) < OTHER_WAY * max(by_sense)


def _gravity_loads(totals: _Totals) -> list[float]:
    """The building's weight under each combination.

    Sway cancels in the sum over the columns, between a spectrum's bounds, and between opposite combinations.
    """
    alike = defaultdict(list)
    for case, steps in totals.items():
        unsigned, is_envelope = re.sub(r"[-+\s]", "", case), "env" in case.lower()
        for step, total in steps.items():
            alike[unsigned, step if is_envelope else ""].append(total.axial)
    return [fmean(loads) for loads in alike.values()]


def _totals(members: Collection[AnalysisMember]) -> _Totals:
    totals: _Totals = defaultdict(dict)
    for member in members:
        for (case, step), rows in member.rows.items():
            so_far, row = totals[case].get(step, _Total()), rows[0]
            totals[case][step] = _Total(so_far.axial + row.axial, so_far.v2 + row.v2, so_far.v3 + row.v3)
    return totals


def _is_lateral(name: str) -> bool:
    """Whether a combination's name speaks of earthquake or wind."""
    return bool(_LATERAL.search(_TIMES.sub("", name.lower())))
