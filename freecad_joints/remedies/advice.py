"""The few cheapest remedies of a failing joint. They are worked out only when asked for."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

from ..gc_pause import gc_paused
from ..joints.beam_column.model import BeamColumnJoint
from ..model.joint_members import Anchorage
from ..model.progress import Progress, Stage, counted
from ..model.results import Check, JointResult, Results
from ..pipeline.evaluating import source_of
from .available_sizes import available_sizes_of
from .concrete import covering
from .cost import RESIZING, SIZES, concrete, steel
from .links import Links
from .search import Attempt, Case, Search
from .state import DesignState, Values, completed, modelled_sizes, split, state_of
from .trials import Trials

MOST_REMEDIES = 3
DEARER = 3.0  # an alternative may cost so many times the cheapest, and one resizing more
MOST_EFFORT = 400  # trials for one remedy
SHARED_EFFORT = 2000  # for all the joints of one request

# What sets a remedy apart, the most telling first. The next remedy must do without it.
_KINDS = {
    "column_size": ("column.size", "column_above.size"),
    "drop": ("drop", "drop_thickness"),
    "beam_width": ("size",),
    "beam_offset": ("offset",),
    "fc": ("joint_fc",),
    "studs": ("studs",),
    "beam_bars": ("top", "bottom"),
}


class Change(NamedTuple):
    name: str  # its path in a joint of the project file
    before: Any
    after: Any
    assumed: bool  # and so it stays

    @property
    def geometry(self) -> bool:
        return split(self.name)[1] in SIZES


@dataclass(frozen=True)
class Remedy:
    changes: tuple[Change, ...]
    values: Values  # to be written, which may repeat some that stay
    result: JointResult  # of checking the joint with them
    cost: float
    steel: float  # added, in kg
    concrete: float  # added, in mm³
    columns_below: int = 0  # how many lengths under its own column must grow with it

    @property
    def geometry(self) -> bool:
        return any(change.geometry for change in self.changes)


@dataclass(frozen=True)
class Advice:
    remedies: tuple[Remedy, ...]  # changes of steel alone first, then by cost
    blocked_by: Check | None = None  # if there is none


@gc_paused()
def remedies(
    results: Results, joints: Iterable[str] | None = None, progress: Progress | None = None
) -> dict[str, Advice]:
    """For those of the joints, or of all, that fail. The more they are, the sooner each search stops."""
    if (source := source_of(results)) is None:
        return {}
    trials, limits = Trials(results, *source), source[1].limits
    failing = [id for id in dict.fromkeys(trials.first if joints is None else joints) if trials.first[id].failing]
    available, effort = available_sizes_of(limits, results), effort_for(len(failing))
    links = Links(source[0].found.geometries, trials)
    cases = (
        Case(id, trials, available, below=links.columns_below(id, {}))
        for id in counted(failing, Stage.CHECKING, progress)
    )
    return {case.id: _advice(case, limits.avoid, effort) for case in cases}


def effort_for(joints: int) -> int:
    return min(MOST_EFFORT, SHARED_EFFORT // max(joints, 1))


def _advice(case: Case, avoid: tuple[str, ...], effort: int) -> Advice:
    found: list[Remedy] = []
    while len(found) < MOST_REMEDIES:
        search = Search(case, avoid, effort // 4 if found else effort)
        if (attempt := search.cheapest()) is None or (found and attempt.violations):
            break
        found.append(_remedy(case, attempt, search.cost(attempt)))
        if (kind := kind_of(attempt.changes)) is None or kind in avoid:
            break
        avoid += (kind,)
    if not found:
        return Advice((), search.blocker or case.trials.first[case.id].failing[0])
    most = DEARER * min(remedy.cost for remedy in found) + RESIZING
    kept = [found[0], *(remedy for remedy in found[1:] if remedy.cost <= most)]
    return Advice(tuple(sorted(kept, key=lambda remedy: (_beyond_steel(remedy), remedy.cost))))


def _remedy(case: Case, attempt: Attempt, cost: float) -> Remedy:
    original = case.trials.original(case.id)
    before, after = original.values, attempt.state.values
    changes = changes_of(original, attempt.changes)
    below = sum(covering(each, after["column.size"], before["column.size"]) != each for each, _ in case.below)
    return Remedy(changes, attempt.changes, attempt.result, cost, *added(before, after, after), below)


def changes_of(original: DesignState, values: Values) -> tuple[Change, ...]:
    before = original.values
    differing = sorted((name for name in values if values[name] != before.get(name)), key=_order)
    return tuple(Change(name, before.get(name), values[name], original.is_assumed(name)) for name in differing)


def added(before: Values, after: Values, names: Iterable[str]) -> tuple[float, float]:
    """Steel and concrete."""
    listed = list(names)
    mass = sum(steel(name, after) - steel(name, before) for name in listed)
    return mass, sum(concrete(name, after) - concrete(name, before) for name in listed)


def _order(name: str) -> tuple[bool, str]:
    member, key = split(name)
    return key not in (*SIZES, "joint_fc"), member.replace("column", "a")


def _beyond_steel(remedy: Remedy) -> bool:
    return remedy.geometry or any(change.name == "column.joint_fc" for change in remedy.changes)


def kind_of(changes: Values) -> str | None:
    names = {each for name in changes for each in (name, split(name)[1])}
    heads = "heads" if Anchorage.HEAD in changes.values() else None
    return next((kind for kind, keys in _KINDS.items() if names.intersection(keys)), heads)


def resized(results: Results, joints: Iterable[JointResult]) -> Iterator[tuple[str, Change]]:
    """The sizes that the project puts in the place of the model's, by joint."""
    source = source_of(results)
    modelled = {geometry.id: geometry for geometry in source[0].found.geometries} if source else {}
    for result in joints:
        geometry = modelled.get(result.geometry.id)
        if (
            geometry
            and result.parts
            and (geometry is not result.geometry or not isinstance(result.parts[0], BeamColumnJoint))
        ):
            before, after = (
                dict(modelled_sizes(geometry)),
                state_of(completed(result)).values | dict(modelled_sizes(result.geometry)),
            )
            names = (name for name in before if name in after and after[name] != before[name])
            yield from ((geometry.id, Change(name, before[name], after[name], False)) for name in names)
