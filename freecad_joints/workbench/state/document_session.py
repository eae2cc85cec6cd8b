"""One document's joints: found once, and checked again whenever its project changes."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace
from functools import cached_property, partial
from pathlib import Path
from typing import Protocol

from ...model.message import Message
from ...model.names import folded
from ...model.results import JointResult, Results, Status
from ...pipeline import DetectedModel, detect_model, evaluate
from ...project.file import Project, parse_project
from ...readers.imported_model import ImportedModel, Solid
from ..editing.members import InForce
from .changes import WorkspaceChange, changes, verdicts
from .job import Job


@dataclass(frozen=True)
class ProjectText:
    text: str = ""
    file: str = ""  # what messages call it
    tables: Path | None = None  # a folder with the force tables that it names


class Store(Protocol):
    """Where a study's model and project are kept."""

    @property
    def title(self) -> str: ...

    @property
    def folder(self) -> Path | None: ...

    def imported_model(self, job: Job) -> ImportedModel: ...

    def read(self) -> ProjectText: ...

    def write(self, project: ProjectText, step: str) -> None:
        """As one step of undo, named `step`."""

    def saved_verdicts(self) -> dict[str, Status]: ...


@dataclass(frozen=True, eq=False)
class Outcome:
    """A project, and what it makes of the model."""

    source: ProjectText
    project: Project
    detected: DetectedModel
    results: Results
    validation_errors: dict[str, Message]  # the joints whose bars do not fit, and are therefore not checked
    whole: bool = True  # False after a quick edit, which leaves the warnings as they were

    @cached_property
    def in_force(self) -> InForce:
        return InForce(self.project, self.detected)

    @cached_property
    def by_id(self) -> dict[str, JointResult]:
        return {result.geometry.id: result for result in self.results.joints}

    @cached_property
    def by_member(self) -> dict[str, list[str]]:
        joints = defaultdict(list)
        for result in self.results.joints:
            members = result.geometry.members
            for member in (*members.columns, *members.beams, *members.slabs):
                joints[member].append(result.geometry.id)
        return dict(joints)


class DocumentSession:
    def __init__(self, store: Store) -> None:
        self.store = store
        self.imported_model: ImportedModel | None = None  # None until it is read, and again once the model has changed
        self.solids: dict[str, list[Solid]] = {}  # by member, as last read
        self.outcome: Outcome | None = None
        self.changes: list[WorkspaceChange] = []
        self.selection: tuple[str, ...] = ()  # the first is the one that the panel shows
        self.members: tuple[str, ...] = ()  # selected in the model; their joints are offered
        self._detected: tuple[object, DetectedModel] | None = None
        self._surveyed_anew = False

    @property
    def stale(self) -> bool:
        if self.outcome is None:
            return False
        return self.has_another_model or self.outcome.source != self.store.read()

    @property
    def has_another_model(self) -> bool:
        """Than the one that its outcome is of."""
        return self.imported_model is None or self._surveyed_anew

    def model_changed(self) -> None:
        self.imported_model = self._detected = None

    def joints(self, ids: Iterable[str]) -> list[JointResult]:
        known = self.outcome.by_id if self.outcome else {}
        return [known[id] for id in ids if id in known]

    def detect_model(self, project: Project, job: Job) -> DetectedModel:
        if self.imported_model is None:
            self.imported_model, self._surveyed_anew = self.store.imported_model(job), True
            self.solids = {}
            for solid in self.imported_model.solids:
                self.solids.setdefault(solid.source.id, []).append(solid)
        roles = [(rule.where, rule.values) for rule in project.members]
        if self._detected is None or self._detected[0] != roles:
            others = [replace(each, read=partial(job.on_main_thread, each.read)) for each in self.imported_model.others]
            imported_model = replace(self.imported_model, others=others)
            self._detected = roles, job.run(lambda: detect_model(imported_model, project, job.progress))
        return self._detected[1]

    def outgrown(self, source: ProjectText, job: Job) -> list[str]:
        """The joints whose shape was accepted, and that now have a doubt which they had not when last checked."""
        project = self.parse(source)
        accepted = {folded(single.id) for single in project.singles if single.own.get("accept_geometry")}
        known = (
            {geometry.id: set(geometry.geometry_warnings) for geometry in self.outcome.detected.found.geometries}
            if self.outcome
            else {}
        )
        geometries = self.detect_model(project, job).found.geometries if accepted else ()
        return [
            geometry.id
            for geometry in geometries
            if folded(geometry.id) in accepted and set(geometry.geometry_warnings) - known.get(geometry.id, set())
        ]

    def parse(self, source: ProjectText) -> Project:
        return parse_project(source.text, source.file or self.store.title, folder=source.tables)

    def work_out(self, source: ProjectText, job: Job, only: Collection[str] | None = None) -> Outcome:
        """What a project would give. Nothing is stored or shown until `accept`.

        `only` names the joints that it can have changed, where that is known.
        """
        only = None if self.stale or not self.outcome else only
        project = self.parse(source)
        detected = self.detect_model(project, job)
        title, previous = self.store.title, self.outcome.results if self.outcome else None
        validation_errors: dict[str, Message] = {}
        results = job.run(
            lambda: evaluate(
                title, detected, project, previous, job.progress, only=only, on_invalid=validation_errors.__setitem__
            )
        )
        return Outcome(source, project, detected, results, validation_errors, whole=only is None)

    def accept(self, outcome: Outcome) -> None:
        if self._surveyed_anew:
            before = verdicts(self.outcome.results) if self.outcome else self.store.saved_verdicts()
            if before and (found := changes(before, verdicts(outcome.results))):
                self.changes = found
        self.outcome, self._surveyed_anew = outcome, False
        self.selection = tuple(id for id in self.selection if id in outcome.by_id)
