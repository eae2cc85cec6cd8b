"""Changes that agree with one another, and that make a whole building pass."""

import heapq
from collections import Counter
from collections.abc import Collection, Mapping
from dataclasses import dataclass

from ..errors import JointsError
from ..gc_pause import gc_paused
from ..model.message import Message
from ..model.progress import Progress, Stage
from ..model.results import Check, Results
from ..pipeline import evaluate
from ..pipeline.evaluating import source_of
from ..project.file import parse_project
from .advice import Change, Remedy, added, changes_of, effort_for, kind_of
from .available_sizes import available_sizes_of
from .links import Links, is_shared
from .search import Case, Search
from .state import Values, split
from .trials import Trials
from .variables import Option
from .violations import violations_of
from .writing import with_changes

MOST_VISITS = 12  # to one joint
MOST_ROUNDS = 5  # of checking the whole building again


@dataclass(frozen=True)
class Design:
    text: str  # of the project
    results: Results  # of checking the model with that text
    changes: Mapping[str, tuple[Change, ...]]  # by joint
    blocked: Mapping[str, Check]  # every joint that still fails, with the check that blocks it
    steel: float  # added, in kg
    concrete: float  # added, in mm³


@gc_paused()
def design(results: Results, text: str, units: str = "si", progress: Progress | None = None) -> Design:
    """`text` is that of the project that gave `results`."""
    return _Designer(results, (), progress).finish(text, units)


@gc_paused()
def adopt(results: Results, text: str, joint: str, remedy: Remedy, units: str = "si") -> Design:
    """One joint's remedy, carried along its members. Joints that it would spoil are mended too."""
    others = [result.geometry.id for result in results.joints if result.failing and result.geometry.id != joint]
    designer = _Designer(results, others, None)
    designer.take(joint, remedy.values)
    return designer.finish(text, units)


class _Designer:
    def __init__(self, results: Results, left_alone: Collection[str], progress: Progress | None) -> None:
        source = source_of(results)
        assert source
        self._results, (self._detected, self._project) = results, source
        self._trials = Trials(results, *source)
        self._links = Links(self._detected.found.geometries, self._trials)
        self._available, self._progress = available_sizes_of(self._project.limits, results), progress
        self._left_alone = set(left_alone)
        self._settled: dict[str, Values] = {}
        self._blocked: dict[str, Check | None] = {}
        self._familiar: set[Option] = set()
        self._waiting: list[tuple[float, str]] = []
        self._queued: set[str] = set()
        self._visits: Counter[str] = Counter()

    def finish(self, text: str, units: str) -> Design:
        """Estimated loads follow the beams' bars, so only checking the whole building tells that it is done."""
        results, written = self._results, text
        for turn in range(MOST_ROUNDS):
            for result in results.joints:
                id = result.geometry.id
                spoilt = turn == 1 and id in self._settled and violations_of(result, self._trials.first[id])
                if (result.failing or spoilt) and id not in self._blocked:
                    self._queue(id)
            if not self._waiting and (written != text or not self._settled):
                break
            self._trials.start_from(results)
            self._work(thorough=turn > 0)
            tables = {id: self._trials.tables(id, self._settled[id]) for id in self._changed()}
            written = with_changes(text, tables, units)
            results = self._checked(written)
        blocked = {
            each.geometry.id: self._blocked.get(each.geometry.id) or each.failing[0]
            for each in results.joints
            if each.failing
        }
        changes = {id: changes_of(self._trials.original(id), self._settled[id]) for id in self._changed()}
        return Design(written, results, changes, blocked, *self._added())

    def take(self, id: str, changes: Values) -> bool:
        """False, with nothing done, if they cannot be built at another joint of the same members."""
        asked = self._links.spread(id, changes, self._settled)
        merged = {}
        for joint, values in asked.items():
            kept = self._settled.get(joint, {})
            if joint != id and "column.size" in values:  # its ties were chosen for a smaller column
                kept = {name: value for name, value in kept.items() if is_shared(name) or not name.startswith("column")}
            merged[joint] = kept | values
            if joint != id and self._trials.state(joint, merged[joint]) is None:
                return False
        self._settled.update(merged)
        for joint, values in asked.items():
            if joint != id or values != changes:
                self._queue(joint)
        for first, second in (("bars", "bars_per_face"), ("hoops", "legs")):
            for member in ("column", "column_above"):
                if option := tuple(changes[name] for key in (first, second) if (name := f"{member}.{key}") in changes):
                    self._familiar.add(option)
        return True

    def _queue(self, id: str) -> None:
        """From the top down, since a column that grows takes those below with it."""
        geometry = self._trials.results[id].geometry
        if id not in self._queued and id not in self._left_alone and not geometry.unsupported:
            self._queued.add(id)
            heapq.heappush(self._waiting, (-geometry.centre[2], id))

    def _work(self, *, thorough: bool) -> None:
        """Placing the bars is slow, and a joint may change many times, so the first round leaves it to the end."""
        effort = effort_for(len(self._waiting))
        while self._waiting:
            _, id = heapq.heappop(self._waiting)
            self._queued.discard(id)
            self._visits[id] += 1
            if self._progress:
                self._progress(Stage.CHECKING, len(self._visits), len(self._visits) + len(self._waiting))
            self._blocked.pop(id, None)
            if self._visits[id] > MOST_VISITS:
                self._blocked[id] = None
            else:
                self._mend(id, effort, thorough)

    def _mend(self, id: str, effort: int, thorough: bool) -> None:
        below = self._links.columns_below(id, self._settled)
        case = Case(id, self._trials, self._available, self._settled.get(id, {}), self._familiar, below, thorough)
        avoid = self._project.limits.avoid
        while True:
            search = Search(case, avoid, effort)
            attempt = search.cheapest()
            if attempt and self.take(id, attempt.changes):
                return
            kind = attempt and kind_of(attempt.changes)
            if not kind or kind in avoid:
                self._blocked[id] = search.blocker
                return
            avoid += (kind,)

    def _changed(self) -> list[str]:
        return [id for id in self._trials.results if self._settled.get(id)]

    def _checked(self, text: str) -> Results:
        old, previous = self._project, Results(self._results.name, tuple(self._trials.results.values()))
        project = parse_project(text, old.file, old.code, old.folder)
        validation_errors: dict[str, Message] = {}
        results = evaluate(
            previous.name, self._detected, project, previous, self._progress, on_invalid=validation_errors.__setitem__
        )
        if new := [cause for id, cause in validation_errors.items() if not self._trials.first[id].geometry.unsupported]:
            raise JointsError(*new)
        return results

    def _added(self) -> tuple[float, float]:
        """A column between two joints counts once, at the upper one."""
        mass = volume = 0.0
        for id in self._changed():
            if state := self._trials.state(id, self._settled[id]):
                twice = self._links.has_joint_above(id)
                names = (
                    name
                    for name in state.values
                    if not (twice and split(name)[0] == "column_above" and is_shared(name))
                )
                steel, concrete = added(self._trials.original(id).values, state.values, names)
                mass, volume = mass + steel, volume + concrete
        return mass, volume
