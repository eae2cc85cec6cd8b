"""One joint with other values, completed and checked as `check` would do it."""

from collections.abc import Collection
from dataclasses import replace

from ..checks import check_joint, failures
from ..detailing.fit import with_bar_fit
from ..inputs.complete import Completer
from ..inputs.loading import Loading
from ..inputs.precast.complete import Precaster
from ..inputs.project import Project
from ..inputs.single import SingleJoint
from ..inputs.slab.complete import SlabCompleter
from ..model.joint import Column, Joint
from ..model.provenance import Origin
from ..model.results import JointResult, Results
from ..model.site import Face
from ..pipeline import Located, checked
from ..pipeline.evaluating import Completed, misfits_of
from .state import State, Values, framed, split, state_of

# A new value voids what described the old one (see `inputs.layers`), so that is said again.
_SAID_AGAIN = {
    "bars": ("legs", "crossties", "dowel_lap"),
    "hoops": ("crossties",),
    "stirrups": ("stirrup_legs",),
    "size": ("top_d", "bottom_d"),
    "top": ("top_anchorage",),
    "bottom": ("bottom_anchorage",),
}
_ALWAYS_SAID_AGAIN = {
    "hoops": ("spiral",),
    **{key: (f"{level}_embedment",) for level in ("top", "bottom") for key in (level, f"{level}_anchorage")},
}


class Trials:
    def __init__(self, results: Results, located: Located, project: Project) -> None:
        self.results = {result.site.id: result for result in results.joints}
        self.first = dict(self.results)
        self.count = 0
        self._sites = {site.id: site for site in located.found.sites} | {t.site.id: t.site for t in project.joints}
        self._typed = {typed.site.id: typed for typed in project.joints}
        self._completer = Completer(project, located.modelled)
        sources, loading = self._completer.sources, Loading(located.building, project)
        if project.forces:  # whether a table can be trusted shows only in the whole building
            loading.apply([self._completer.complete(site) for site in located.found.sites])
        self._precaster = Precaster(project, sources, loading.beam_reaction)
        self._slabs = SlabCompleter(project, project.slab_column, sources, loading, located.building.stated)
        self._originals: dict[str, State] = {}
        self._latest: dict[str, tuple[Values, State | None]] = {}

    def original(self, id: str) -> State:
        """As the project has it."""
        if id not in self._originals:
            self._originals[id] = state_of(self._complete(id, []))
        return self._originals[id]

    def state(self, id: str, changes: Values) -> State | None:
        """None if the new values cannot be built."""
        if id not in self._latest or self._latest[id][0] != changes:
            joint = self._complete(id, [_single(id, *table) for table in self.tables(id, changes).items()])
            self._latest[id] = dict(changes), None if next(iter(misfits_of(joint)), None) else state_of(joint)
        return self._latest[id][1]

    def start_from(self, results: Results) -> None:
        """With their loads."""
        self.results = {result.site.id: result for result in results.joints}
        self._latest.clear()

    def tables(self, id: str, changes: Values) -> dict[Origin, Values]:
        """What the project must say. What was assumed is written as assumed."""
        original, said = self.original(id), {}
        for name in changes:
            member, key = split(name)
            for other in (f"{member}.{each}" for each in _SAID_AGAIN.get(key, ())):
                if original.origins.get(other) is Origin.MODEL:
                    said[other] = original.values[other]
            for other in (f"{member}.{each}" for each in _ALWAYS_SAID_AGAIN.get(key, ())):
                if other in original.values:
                    said[other] = original.values[other]
        tables: dict[Origin, Values] = {}
        for name, value in (said | changes).items():
            tables.setdefault(Origin.ASSUMED if original.is_assumed(name) else Origin.EDIT, {})[name] = value
        return tables

    def screen(self, state: State, first: Collection[str] = ()) -> JointResult:
        """Enough to reject most trials, without placing the bars. If any of `first` fail, only those."""
        self.count += 1
        joint = state.joint
        if not isinstance(joint, Joint):
            return checked(joint)
        if first and (failed := failures(joint, first)):
            return JointResult(joint.site, joint, tuple(failed))
        return check_joint(joint)

    def prove(self, screened: JointResult) -> JointResult:
        """Every check, of a joint that has passed the screen. It is kept, for checking the whole building again."""
        id, unplaced = screened.site.id, all(check.id != "bar_fit" for check in screened.checks)
        if screened.subjects != self.results[id].subjects:
            self.results[id] = with_bar_fit(screened) if unplaced else screened
        return self.results[id]

    def _complete(self, id: str, singles: list[SingleJoint]) -> Completed:
        typed = self._typed.get(id)
        self._completer.sources.try_out(id, singles)
        joint = self._completer.complete(self._sites[id], typed)
        seated = self._precaster.settle(joint if typed else self._loaded(joint), self._sites[id], typed)
        return self._slabs.settle(seated, typed) if isinstance(seated, Joint) else seated

    def _loaded(self, joint: Joint) -> Joint:
        """Loads from a table or an estimate belong to the whole building, and stay as they were."""
        result = self.results[joint.site.id]
        subject = result.connection or result.joint
        if not isinstance(subject, Completed):
            return joint
        frame = framed(subject)

        def loaded(column: Column, old: Column | None) -> Column:
            return replace(column, axial=old.axial) if old and column.axial.assumed else column

        above = joint.column_above and loaded(joint.column_above, frame.column_above if frame else None)
        return replace(joint, column=loaded(joint.column, subject.column), column_above=above)


def by_member(values: Values) -> dict[str, Values]:
    members: dict[str, Values] = {}
    for name, value in values.items():
        member, key = split(name)
        members.setdefault(member, {})[key] = value
    return members


def _single(id: str, origin: Origin, values: Values) -> SingleJoint:
    members = by_member(values)
    beams = {Face(split(member)[1]): own for member, own in members.items() if member.startswith("beams.")}
    column, above, slab = (members.get(member, {}) for member in ("column", "column_above", "slab"))
    return SingleJoint("", id, origin, {}, column, above, beams, slab)
