"""Keeps documents, their studies, the 3D view and the docks in step. Commands work through it."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache
from typing import Any

import FreeCAD
import FreeCADGui

from ..errors import JointsError, describe
from ..model.members import Role
from ..model.results import Results
from . import settings
from .docks import Docks
from .document.imported import imported_models
from .document.pages import Pages
from .document.store import DocumentStore
from .document.watcher import Watcher
from .libraries import missing_package, offer_to_install
from .objects import find_checks, make_checks
from .panels.dialogs import tell
from .qt import QtCore, QtGui
from .scene.blocks import Frame, Ray
from .scene.cage import has_cage
from .scene.scene import Scene
from .scene.view import Mouse
from .state.changes import verdicts
from .state.job import Cancelled, Job
from .state.study import Study
from .state.workspace import Workspace


@dataclass
class Opened:
    """A document, and what is known and drawn of it."""

    store: DocumentStore
    study: Study
    pages: Pages
    scene: Scene = field(default_factory=Scene)
    frame: tuple[object, Frame] | None = None  # with the solids that it was made from
    tried: object = None  # the project that was last checked unasked


class Desk:
    def __init__(self) -> None:
        window = FreeCADGui.getMainWindow()
        self.workspace = Workspace(settings.wording(), window)
        self.docks = Docks(self.workspace)
        self._opened: dict[str, Opened] = {}
        self._commanding = 0
        self._mouse, self._watcher = Mouse(self._claims, self._clicked), Watcher(self)
        self._follower, self._selector = _deferred(self._follow), _deferred(self._offer_joints)
        window.findChild(QtGui.QMdiArea).subWindowActivated.connect(self.follow_soon)
        self.workspace.results_changed.connect(self._update_pages)
        self.workspace.rows_changed.connect(self._draw)
        self.workspace.selection_changed.connect(self._draw_selection)
        self.workspace.wording_changed.connect(self._reword)
        self.workspace.command_wanted.connect(lambda name: FreeCADGui.runCommand(name))

    # For commands

    def opened(self, label: str = "") -> Opened:
        """The active document, which is made if there is none."""
        document = FreeCAD.ActiveDocument
        if document is None:
            document = FreeCAD.newDocument()
            document.Label = label or document.Label
        if document.Name not in self._opened:
            store = DocumentStore(document)
            self._opened[document.Name] = Opened(store, Study(store), Pages(document))
        self.workspace.show(self._opened[document.Name].study)
        return self._opened[document.Name]

    def check(self) -> Results:
        """The results of the active document as it is now."""
        store = self.opened().store
        if store.document.isTouched():
            store.document.recompute()  # a size that was just typed has no shape until then
        results = self.workspace.check().results
        if find_checks(store.document) is None:
            with store.step(self.workspace.say("command.Check")):
                make_checks(store.document)
            self._draw()
        return results

    def attempt(self, title: str, work: Callable[[], object]) -> None:
        """Errors become dialogs, and a missing library is offered."""
        self._commanding += 1
        try:
            with suppress(Cancelled):
                while failure := _failure_of(work):
                    if not (package := missing_package(failure)):
                        tell(self.workspace, title, describe(failure, self.workspace.say), warning=True)
                    if not (package and offer_to_install(self.workspace, title, package)):
                        break
        finally:
            self._commanding -= 1
            self.follow_soon()

    def enter(self) -> None:
        self.docks.show(in_front=self.workspace.outcome is not None)
        self.follow_soon()

    def leave(self) -> None:
        self.docks.hide()

    # For the watcher

    def model_changed(self, document: Any) -> None:
        for opened in self._opened.values():
            own = opened.store.document
            if opened.study.survey is None or opened.store.reading:
                continue
            if own is document or document in own.getDependentDocuments():
                opened.study.model_changed()
                opened.scene.whiten()
                self.follow_soon()

    def project_changed(self, document: Any) -> None:
        if opened := self._opened.get(document.Name):
            if opened.study is not self.workspace.study and opened.study.stale:
                opened.scene.whiten()
            self.follow_soon()

    def saving(self, document: Any) -> None:
        opened = self._opened.get(document.Name)
        if opened and (outcome := opened.study.outcome):
            opened.store.save_verdicts({} if opened.study.stale else verdicts(outcome.results))

    def closed(self, document: Any) -> None:
        opened = self._opened.pop(document.Name, None)
        with suppress(RuntimeError):  # the window is gone when FreeCAD is closing
            if opened and opened.study is self.workspace.study:
                self.workspace.show(None)

    def follow_soon(self, *_: object) -> None:
        with suppress(RuntimeError):
            self._follower.start()

    def objects_selected(self) -> None:
        self._selector.start()

    def _follow(self) -> None:
        """Catch up with the active document. A new one, or a project that undo changed, is checked unasked."""
        document = FreeCAD.ActiveDocument
        if self._commanding or Job.running:
            return
        if document is not None and document.Restoring:
            self._follower.start(100)
            self._follower.setInterval(0)
            return
        if document is None:
            self.workspace.show(None)
            return
        opened = self.opened()
        study, project = opened.study, opened.store.read()
        self._mouse.listen()
        if find_checks(document) is None:
            if study.outcome:
                del self._opened[document.Name]
                self.opened()
        elif self.docks.shown and opened.tried != project and (study.outcome is None or (study.survey and study.stale)):
            opened.tried, first = project, study.outcome is None
            self.attempt(self.workspace.say("command.Check"), self.check)
            if first:
                self.docks.show()
        if study.outcome and not study.stale:
            opened.tried = None
        if self.workspace.stale != bool(self.workspace.study and self.workspace.study.stale):
            self.workspace.refresh()
        self.docks.update_legend()

    # The 3D view

    def _shown(self) -> Opened | None:
        return next((each for each in self._opened.values() if each.study is self.workspace.study), None)

    def _draw(self) -> None:
        self.docks.update_legend()
        opened = self._shown()
        if opened is None or find_checks(opened.store.document) is None:
            return
        root = make_checks(opened.store.document).ViewObject.Proxy.root
        if root.findChild(opened.scene.root) < 0:
            root.removeAllChildren()
            root.addChild(opened.scene.root)
        opened.scene.place([row.result.site for row in self.workspace.all_rows])
        opened.scene.paint(self.workspace.rows)
        if self.workspace.stale:
            opened.scene.whiten()
        self._draw_selection()
        self._mouse.listen()

    def _draw_selection(self) -> None:
        if opened := self._shown():
            study, document = opened.study, opened.store.document
            imported = (member for member in study.members if document.getObject(member) is None)
            solids = [solid for member in imported for solid in study.solids.get(member, ())]
            opened.scene.select([joint for joint in study.selection if joint in opened.scene.blocks.numbers], solids)
            result = self.workspace.current if self.workspace.caged and not self.workspace.stale else None
            opened.scene.show_cage(result if result and has_cage(result) else None)

    def _update_pages(self) -> None:
        if (opened := self._shown()) and opened.study.outcome and not self.workspace.stale:
            opened.pages.update(opened.study.outcome, self.workspace.say)

    def _claims(self, ray: Ray) -> bool:
        return self._joint_on(ray) is not None

    def _joint_on(self, ray: Ray) -> str | None:
        opened = self._shown()
        item = find_checks(opened.store.document) if opened and self.docks.shown else None
        return opened.scene.joint_on(ray) if opened and item and item.ViewObject.Visibility else None

    def _clicked(self, ray: Ray, adding: bool) -> None:
        opened = self._shown()
        if opened is None or not self.docks.shown:
            return
        study = opened.study
        if joint := self._joint_on(ray):
            kept = [each for each in study.selection if adding and each != joint]
            FreeCADGui.Selection.clearSelection()
            self.workspace.select(kept if adding and joint in study.selection else [joint, *kept])
        elif solid := _frame(opened).first_hit(ray):
            self.workspace.select_members(dict.fromkeys([solid.source.id, *(study.members if adding else ())]))
        else:
            return
        self.docks.panel.show()
        self.docks.panel.raise_()

    def _offer_joints(self) -> None:
        if opened := self._shown():
            names = (name for item in _selected_objects() for name in (item.Name, getattr(item, "GlobalId", "")))
            if members := [name for name in dict.fromkeys(names) if name in opened.study.solids]:
                self.workspace.select_members(members)

    def _reword(self) -> None:
        from .commands import reword_commands

        settings.choose(self.workspace.say)
        self.docks.rebuild()
        reword_commands()
        self._update_pages()


def _selected_objects() -> list[Any]:
    """With those that hold them: a member may be a link to a group, or an array."""
    return [*FreeCADGui.Selection.getSelection(), *FreeCADGui.Selection.getSelection("", 0)]


def _frame(opened: Opened) -> Frame:
    """The imported columns and beams. A click goes through slabs, as the eye does."""
    document, solids = opened.store.document, opened.study.solids
    if not any(group.ViewObject.Visibility for group in imported_models(document)):
        return Frame([])
    if opened.frame is None or opened.frame[0] is not solids:
        imported = (solid for member, own in solids.items() if document.getObject(member) is None for solid in own)
        opened.frame = solids, Frame([solid for solid in imported if solid.role is not Role.SLAB])
    return opened.frame[1]


def _failure_of(work: Callable[[], object]) -> JointsError | None:
    try:
        work()
    except JointsError as failure:
        return failure
    return None


def _deferred(work: Callable[[], None]) -> Any:
    """A timer that does the work once, however often it is started, when FreeCAD has finished its own."""
    timer = QtCore.QTimer(FreeCADGui.getMainWindow())
    timer.setSingleShot(True)
    timer.timeout.connect(work)
    return timer


@cache
def desk() -> Desk:
    return Desk()
