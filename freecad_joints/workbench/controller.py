"""Keeps documents, their studies, the 3D view and the docks in step. Commands work through it."""

import traceback
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from typing import TYPE_CHECKING, Any

import FreeCAD
import FreeCADGui

from ..errors import JointsError, describe
from ..model.results import Results
from . import settings
from .docks import Docks
from .document.watcher import Watcher
from .libraries import missing_package, offer_to_install
from .objects import find_checks, make_checks
from .panels.dialogs import tell
from .qt import QtCore, QtGui
from .state.changes import verdicts
from .state.job import Cancelled, Job
from .state.workspace import Workspace
from .viewer import Viewer

if TYPE_CHECKING:
    from .document.opened import Opened


class Controller:
    def __init__(self) -> None:
        window = FreeCADGui.getMainWindow()
        self.workspace = Workspace(settings.translator(), window)
        self.docks = Docks(self.workspace)
        self._opened: dict[str, Opened] = {}
        self._commanding = 0
        self._viewer, self._watcher = Viewer(self.workspace, self.docks, self._shown), Watcher(self)
        self._follower, self._selector = _deferred(self._follow), _deferred(self._viewer.offer_joints)
        window.findChild(QtGui.QMdiArea).subWindowActivated.connect(self.follow_soon)
        self.workspace.results_changed.connect(self._update_pages)
        self.workspace.selection_changed.connect(lambda: FreeCADGui.Command.update())  # which buttons are on
        self.workspace.translator_changed.connect(self._reword)
        self.workspace.command_wanted.connect(lambda name: FreeCADGui.runCommand(name))

    # For commands

    def opened(self, label: str = "") -> "Opened":
        """The active document, which is made if there is none."""
        from .document.opened import Opened

        document = FreeCAD.ActiveDocument
        if document is None:
            document = FreeCAD.newDocument()
            document.Label = label or document.Label
        if document.Name not in self._opened:
            self._opened[document.Name] = Opened(document)
        self.workspace.show(self._opened[document.Name].session)
        return self._opened[document.Name]

    def check(self) -> Results:
        """The results of the active document as it is now."""
        store = self.opened().store
        if store.document.isTouched():
            store.document.recompute()  # a size that was just typed has no shape until then
        results = self.workspace.check().results
        if find_checks(store.document) is None:
            with store.step(self.workspace.tr("command.Check")):
                make_checks(store.document)
            self._viewer.draw()
        return results

    def attempt(self, title: str, work: Callable[[], object]) -> None:
        """Errors become dialogs, and a missing library is offered."""
        self._commanding += 1
        try:
            with suppress(Cancelled):
                while failure := _failure_of(work):
                    if not (package := missing_package(failure)):
                        tell(self.workspace, title, describe(failure, self.workspace.tr), warning=True)
                    if not (package and offer_to_install(self.workspace, title, package)):
                        break
        except Exception as fault:  # FreeCAD would only write it in a view that may be closed
            FreeCAD.Console.PrintError(traceback.format_exc())
            tell(self.workspace, title, self.workspace.tr("gui.fault", cause=repr(fault)), warning=True)
        finally:
            self._commanding -= 1
            self.follow_soon()

    def enter(self) -> None:
        self.docks.show()
        self.follow_soon()

    def leave(self) -> None:
        self.docks.hide()

    # For the watcher

    def model_changed(self, document: Any) -> None:
        for opened in self._opened.values():
            own = opened.document
            if opened.session.imported_model is None or opened.store.reading:
                continue
            if own is document or document in own.getDependentDocuments():
                opened.session.model_changed()
                opened.scene.whiten()
                self.follow_soon()

    def project_changed(self, document: Any) -> None:
        if opened := self._opened.get(document.Name):
            if opened.session is not self.workspace.session and opened.session.stale:
                opened.scene.whiten()
            self.follow_soon()

    def saving(self, document: Any) -> None:
        opened = self._opened.get(document.Name)
        if opened and (outcome := opened.session.outcome):
            opened.store.save_verdicts({} if opened.session.stale else verdicts(outcome.results))
            if opened.session.stale:
                opened.pages.mark_stale(self.workspace.tr)

    def closed(self, document: Any) -> None:
        opened = self._opened.pop(document.Name, None)
        with suppress(RuntimeError):  # the window is gone when FreeCAD is closing
            if opened and opened.session is self.workspace.session:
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
        if document is None or (document.Name not in self._opened and find_checks(document) is None):
            self.workspace.show(None)
            return
        opened = self.opened()
        session, project = opened.session, opened.store.read()
        self._viewer.mouse.listen()
        if find_checks(document) is None:
            if session.outcome:
                del self._opened[document.Name]
                self.opened()
        elif (
            self.docks.shown
            and opened.tried != project
            and (session.outcome is None or (session.imported_model and session.stale))
        ):
            opened.tried, first = project, session.outcome is None
            self.attempt(self.workspace.tr("command.Check"), self.check)
            if first:
                self.docks.show()
        if session.outcome and not session.stale:
            opened.tried = None
        if self.workspace.stale != bool(self.workspace.session and self.workspace.session.stale):
            self.workspace.refresh()
        self.docks.update_legend()

    def _shown(self) -> "Opened | None":
        return next((each for each in self._opened.values() if each.session is self.workspace.session), None)

    def _update_pages(self) -> None:
        if (opened := self._shown()) and opened.session.outcome:
            if self.workspace.stale:
                opened.pages.mark_stale(self.workspace.tr)
            else:
                opened.pages.update(opened.session.outcome, self.workspace.tr)

    def _reword(self) -> None:
        from .commands import reword_commands

        settings.choose(self.workspace.tr)
        self.docks.rebuild()
        reword_commands()
        self._update_pages()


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
def controller() -> Controller:
    return Controller()
