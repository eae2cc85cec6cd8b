"""The loads on a model's joints. What the project gives wins over a table of forces, and a table over the estimate."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cached_property
from typing import TypeVar

from ..detect.names import coordinates, elevation
from ..geometry.plan import Point, Point3
from ..kinds import class_under, project_codes
from ..model.joint_members import Column, JointMembers
from ..model.members import Building
from ..model.message import Message, message
from ..model.provenance import Input, Origin
from ..project.file import Project
from .force_tables.analysis import Analysis, FloorAction, analysis_of
from .takedown.estimate import Estimate, Estimated, estimate_of

MOST_LISTED = 30
UNLIKE = 3.0  # how far a table may be from the estimate; twice as far below it, where that includes the swing
_OF_FLOORS = ("forces.axes", "forces.no_gravity")  # doubts that do not touch an axial load
_NOT_CONCRETE = ("skipped.not_concrete", "skipped.thin_walled")

T = TypeVar("T")


class JointLoads:
    def __init__(self, building: Building, project: Project) -> None:
        self._building, self._project = building, project
        self._listed: dict[str, dict[str, None]] = defaultdict(dict)  # the joints that each warning is about
        self._doubts: dict[str, Message] = {}  # of the tables, beyond those that they show by themselves
        self._estimated = False

    def apply(self, joints: Sequence[JointMembers]) -> list[JointMembers]:
        """The joints, with a better axial load wherever theirs is only a typical one."""
        found = [joint for joint in joints if joint.geometry.origin is Origin.MODEL]
        wanted = any(
            column and column.axial.assumed for joint in found for column in (joint.column, joint.column_above)
        )
        if not self._building.columns or not (wanted or self._project.forces):
            return list(joints)
        estimates = dict(zip(map(id, found), self._estimate.axial(found), strict=True))
        self._compare([(joint, pair[0]) for joint in found if (pair := estimates[id(joint)])])
        loaded = []
        for joint in joints:
            if pair := estimates.get(id(joint)):
                below = self._column(joint, joint.column, False, pair[0])
                above = joint.column_above and self._column(joint, joint.column_above, True, pair[1])
                loaded.append(replace(joint, column=below, column_above=above))
            else:
                loaded.append(joint)
        return loaded

    def floor_actions(self, place: Point3, angle: float) -> Input[tuple[FloorAction, ...]] | None:
        """From the tables. `place` is a column's centre at the top of a floor, and `angle` that of the joint's x."""
        found = self._analysis.floor_actions(place, angle) if self._analysis else None
        name = f"{coordinates(place[:2], 1)} ({elevation(place[2])})"
        if not found or not self._analysis:
            self._list("forces.unmatched_floor", name if self._analysis else "")
            return None
        actions, whole, known_axes = found
        self._list("forces.lacks_rows", "" if whole else name)
        guess = self._estimate.floor_reaction(place)
        ratio = max(action.shear for action in actions) / guess.loads[0] if guess else 1.0
        if unlike := not 1 / UNLIKE < ratio < UNLIKE:
            self._list("forces.unlike_floor", name)
        if not known_axes:
            self._doubts["axes"] = message("forces.axes")
        if not self._analysis.has_gravity:
            self._doubts["gravity"] = message("forces.no_gravity")
        # Punching needs the greatest load, and so no light combination.
        spared = {"forces.one_weight", *(["forces.axes"] if known_axes else [])}
        accepted = bool(self._project.forces and self._project.forces.accept)
        return Input("actions", actions, self._table_origin(whole and (accepted or not unlike), spared))

    def floor_reaction(self, place: Point3) -> Input[float] | None:
        """The estimated factored gravity load that one floor puts on a column."""
        found = self._estimate.floor_reaction(place) if self._building.columns else None
        return found and self._from_estimate("shear", found.loads[0], found.doubts, coordinates(place[:2], 1))

    def beam_reaction(self, member: str, place: Point) -> Input[float] | None:
        """The estimated factored gravity load at the end of a beam. It is too rough to be accepted."""
        found = self._estimate.beam_reaction(member, place) if self._building.columns else None
        return None if found is None else Input("shear", found, Origin.ASSUMED, estimated=True)

    @property
    def warnings(self) -> list[Message]:
        project, analysis = self._project, self._analysis
        found = [message(key, count=len(names), joints=_some(names)) for key, names in self._listed.items()]
        if analysis:
            key = "forces.accepted" if project.forces and project.forces.accept else "forces.doubted"
            found += [message(key, cause=doubt) for doubt in (*analysis.doubts, *self._doubts.values())]
            if rows := analysis.unmatched:
                found.append(message("forces.unmatched_rows", count=len(rows), members=_some(rows)))
        elif project.forces:
            found.append(message("forces.no_model"))
        if self._estimated:
            idle = [name for name in project.loads.storeys if name not in self._estimate.gravity.used_storeys]
            found += [message("loads.no_storey", file=project.file, name=name) for name in idle]
            if project.loads.accept:
                found.append(message("loads.accepted_walls" if project.loads.walls else "loads.accepted"))
                others = [each for each in self._building.skipped if each.reason.key in _NOT_CONCRETE]
                found += [message("loads.not_concrete", count=len(others))] if others else []
        return found

    @cached_property
    def _estimate(self) -> Estimate:
        return estimate_of(self._building, self._project.loads)

    @cached_property
    def _analysis(self) -> Analysis | None:
        project = self._project
        if not project.forces or not self._building.columns:
            return None
        return analysis_of(project.forces, project.folder, project.file, self._building, self._estimate.gravity.columns)

    def _column(self, joint: JointMembers, column: Column, above: bool, estimate: Estimated) -> Column:
        if not column.axial.assumed:
            return column
        name, geometry = column.axial.name, joint.geometry
        shown = "" if geometry.unsupported else geometry.id
        if self._analysis:
            if found := self._analysis.axial(_top(joint), above):
                loads, whole = found
                spared = {*_OF_FLOORS, *(["forces.gravity_only"] if self._resists_gravity_only(joint) else [])}
                self._list("forces.lacks_rows", "" if whole else shown)
                return replace(column, axial=Input(name, loads, self._table_origin(whole, spared)))
            self._list("forces.unmatched_above" if above else "forces.unmatched_below", shown)
        return replace(column, axial=self._from_estimate(name, estimate.loads, estimate.doubts, shown))

    def _resists_gravity_only(self, joint: JointMembers) -> bool:
        code = project_codes()[self._project.code]
        return code.classes[class_under(code, joint.stated_class)].gravity_only

    def _compare(self, estimates: list[tuple[JointMembers, Estimated]]) -> None:
        """A wrong unit, or a table of another building, shows in the sum of the loads."""
        if analysis := self._analysis:
            found = [(analysis.axial(_top(joint), False), estimate) for joint, estimate in estimates]
            table = sum(each[0][1] for each, _ in found if each)
            guess = sum(estimate.loads[1] for each, estimate in found if each)
            if guess > 0 and not 1 / (2 * UNLIKE) < table / guess < UNLIKE:
                self._doubts["unlike"] = message("forces.unlike", ratio=float(f"{table / guess:.2g}"))

    def _table_origin(self, whole: bool, spared: set[str]) -> Origin:
        assert self._analysis and self._project.forces
        doubts = (*self._analysis.doubts, *self._doubts.values())
        sure = self._project.forces.accept or all(doubt.key in spared for doubt in doubts)
        return Origin.TABLE if whole and sure else Origin.ASSUMED

    def _from_estimate(self, name: str, value: T, doubts: tuple[str, ...], joint: str) -> Input[T]:
        self._estimated, accepted = True, self._project.loads.accept
        for doubt in doubts if accepted else ():
            self._list(f"loads.{doubt}", joint)
        return Input(name, value, Origin.PROJECT if accepted and not doubts else Origin.ASSUMED, estimated=True)

    def _list(self, key: str, joint: str) -> None:
        if joint:
            self._listed[key][joint] = None


def _top(joint: JointMembers) -> Point3:
    x, y, middle = joint.geometry.centre
    return x, y, middle + joint.geometry.depth / 2


def _some(names: Iterable[str]) -> list[str]:
    listed = list(names)
    return [*listed[:MOST_LISTED], "…"] if len(listed) > MOST_LISTED else listed
