"""One joint with other values, completed and checked as `check` would do it."""

from collections.abc import Collection
from dataclasses import replace

from ..joints.beam_column.codes import failures
from ..joints.beam_column.model import BeamColumnJoint
from ..kinds.checking import check_joint, check_provisions, validation_errors_of, with_bar_fit
from ..model.joint import Joint
from ..model.joint_geometry import Face
from ..model.joint_members import Column, JointMembers
from ..model.provenance import Origin
from ..model.results import JointResult, Results
from ..pipeline import DetectedModel
from ..pipeline.building import JointBuilder
from ..project.file import Project
from ..project.joint_overrides import JointOverride
from .state import DesignState, Values, completed, framed, split, state_of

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
    def __init__(self, results: Results, detected: DetectedModel, project: Project) -> None:
        self.results = {result.geometry.id: result for result in results.joints}
        self.first = dict(self.results)
        self.count = 0
        self._geometries = {geometry.id: geometry for geometry in detected.found.geometries} | {
            t.geometry.id: t.geometry for t in project.joints
        }
        self._typed = {typed.geometry.id: typed for typed in project.joints}
        self._builder = JointBuilder(detected, project)
        if project.forces:  # whether a table can be trusted shows only in the whole building
            self._builder.loads.apply([self._builder.members.build(found) for found in detected.found.geometries])
        self._originals: dict[str, DesignState] = {}
        self._latest: dict[str, tuple[Values, DesignState | None]] = {}

    def original(self, id: str) -> DesignState:
        """As the project has it."""
        if id not in self._originals:
            self._originals[id] = state_of(self._complete(id, []))
        return self._originals[id]

    def state(self, id: str, changes: Values) -> DesignState | None:
        """None if the new values cannot be built."""
        if id not in self._latest or self._latest[id][0] != changes:
            joint = self._complete(id, [_single(id, *table) for table in self.tables(id, changes).items()])
            self._latest[id] = dict(changes), None if validation_errors_of(joint) else state_of(joint)
        return self._latest[id][1]

    def start_from(self, results: Results) -> None:
        """With their loads."""
        self.results = {result.geometry.id: result for result in results.joints}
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

    def screen(self, state: DesignState, first: Collection[str] = ()) -> JointResult:
        """Enough to reject most trials, without placing the bars. If any of `first` fail, only those."""
        self.count += 1
        joint = state.joint
        if not isinstance(joint, BeamColumnJoint):
            return check_joint(state.whole)
        if first and (failed := failures(joint, first)):
            return JointResult(joint.geometry, (joint,), tuple(failed))
        return check_provisions(state.whole)

    def prove(self, screened: JointResult) -> JointResult:
        """Every check, of a joint that has passed the screen. It is kept, for checking the whole building again."""
        id, unplaced = screened.geometry.id, all(check.id != "bar_fit" for check in screened.checks)
        if screened.parts != self.results[id].parts:
            self.results[id] = with_bar_fit(screened) if unplaced else screened
        return self.results[id]

    def _complete(self, id: str, singles: list[JointOverride]) -> Joint:
        typed = self._typed.get(id)
        self._builder.members.sources.try_out(id, singles)
        members = self._builder.members.build(self._geometries[id], typed)
        return self._builder.with_parts(members if typed else self._loaded(members), self._geometries[id], typed)

    def _loaded(self, joint: JointMembers) -> JointMembers:
        """Loads from a table or an estimate belong to the whole building, and stay as they were."""
        result = self.results[joint.geometry.id]
        if not result.members:
            return joint
        subject, frame = result.members, framed(completed(result))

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


def _single(id: str, origin: Origin, values: Values) -> JointOverride:
    members = by_member(values)
    beams = {Face(split(member)[1]): own for member, own in members.items() if member.startswith("beams.")}
    column, above, slab = (members.get(member, {}) for member in ("column", "column_above", "slab"))
    return JointOverride("", id, origin, {}, column, above, beams, slab)
