"""The combinations that the user picks, and whether they can bound a column's load."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from statistics import fmean

from ...errors import JointsError
from ...model.message import Message, message
from ...model.names import folded
from ...project.settings.loads import named
from .reading import AnalysisMember

LIGHTER = 0.78  # 0.9 D is at most 0.75 of 1.2 D, and 1.2 D + L is seldom under 0.8 of 1.2 D + 1.6 L
SWAY = 0.02  # the net shear, as a share of the axial load, that gravity alone does not reach
OTHER_WAY = 0.1  # of the greatest net shear, what each direction and sense must reach

_TIMES = re.compile(r"(?<=\d)\s*x\s*(?=[a-z(])")
_LATERAL = re.compile(r"sism|seis|quake|wind|viento|(?<![a-z])(?:(?:e|eq|s|w|c?s|f)[xy]|e|eq|w|[xy])(?![a-z])")


def pick(cases: Mapping[str, str], wanted: Sequence[str], file: str) -> list[str]:
    """A wildcard picks only combinations: an unfactored case must be named in full."""
    picked, causes = [], [] if wanted else [message("forces.pick", choices=list(cases))]
    for typed in wanted:
        found = [name for name in cases if folded(name) == folded(typed)] or [
            name for name, kind in cases.items() if is_combination(kind) and named(name, typed)
        ]
        picked += found
        causes += [] if found else [message("forces.no_such", text=typed, choices=list(cases))]
    if causes:
        raise JointsError(*(message("error.at", file=file, place="forces.combinations", cause=each) for each in causes))
    return list(dict.fromkeys(picked))


def is_combination(kind: str) -> bool:
    return not kind or "comb" in kind


def has_gravity(members: Collection[AnalysisMember]) -> bool:
    """Whether a combination is of gravity alone. Bounds are not: those of two columns need not come together."""
    return any(
        step not in ("max", "min") and not _sways(total) and not _is_lateral(case)
        for case, steps in _sums(members).items()
        for step, total in steps.items()
    )


def doubts(cases: Mapping[str, str], picked: Sequence[str], members: Collection[AnalysisMember]) -> Iterator[Message]:
    """Why these combinations may miss a column's least or greatest load."""
    if unfactored := [name for name in picked if not is_combination(cases[name])]:
        yield message("forces.unfactored", names=unfactored)
    sums = _sums(members)
    if halves := [case for case, steps in sums.items() if ("max" in steps) != ("min" in steps)]:
        yield message("forces.one_bound", names=halves)
    totals = [total for steps in sums.values() for total in steps.values()]
    sways = [total[1:] for total in totals if _sways(total)]
    if not sways and not any(map(_is_lateral, picked)):
        yield message("forces.gravity_only")
    most = [max(sign * each[axis] for each in sways) for axis in (0, 1) for sign in (1, -1)] if sways else [0.0]
    if min(most) < OTHER_WAY * max(most):
        yield message("forces.one_way")
    # Sway cancels in the sum over the columns, between a spectrum's bounds, and between opposite combinations.
    alike = defaultdict(list)
    for case, steps in sums.items():
        for step, total in steps.items():
            alike[re.sub(r"[-+\s]", "", case), step if "env" in case.lower() else ""].append(total[0])
    weights = [fmean(loads) for loads in alike.values()]
    if weights and max(weights) < 0:
        yield message("forces.tension")
    elif weights and min(weights) > LIGHTER * max(weights):
        yield message("forces.one_weight")


def _sums(members: Collection[AnalysisMember]) -> dict[str, dict[str, list[float]]]:
    """The axial load and the two shears of all the columns, by case and step."""
    sums: dict[str, dict[str, list[float]]] = defaultdict(lambda: defaultdict(lambda: [0.0, 0.0, 0.0]))
    for member in members:
        for (case, step), rows in member.rows.items():
            total = sums[case][step]
            total[:] = total[0] + rows[0].axial, total[1] + rows[0].v2, total[2] + rows[0].v3
    return sums


def _sways(total: Sequence[float]) -> bool:
    return any(abs(shear) > SWAY * abs(total[0]) for shear in total[1:])


def _is_lateral(name: str) -> bool:
    return bool(_LATERAL.search(_TIMES.sub("", name.lower())))
