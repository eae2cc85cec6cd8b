"""Keeps the documents, their sessions, the 3D view and the docks in step. Commands work through it."""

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
    from .document.open_document import OpenDocument


_RESTORING_WAIT = 100  # ms, before a document that is still being opened is looked at again


class Controller:
    """The one object that joins the workspace to FreeCAD's documents and main window."""

    def __init__(self) -> None:
        window = FreeCADGui.getMainWindow()
        self.workspace = Workspace(settings.translator(), window)
        self.docks = Docks(self.workspace)
        self._documents: dict[str, OpenDocument] = {}
        self._running_commands = 0
        self._viewer = Viewer(self.workspace, self.docks, self._shown_document)
        self._watcher = Watcher(self)
        self._follow_timer = _deferred(self._follow)
        self._selection_timer = _deferred(self._viewer.offer_joints)
        window.findChild(QtGui.QMdiArea).subWindowActivated.connect(self.follow_soon)
        self.workspace.results_changed.connect(self._update_pages)
        self.workspace.selection_changed.connect(lambda: FreeCADGui.Command.update())  # which buttons are on
        self.workspace.translator_changed.connect(self._retranslate)
        self.workspace.command_wanted.connect(lambda name: FreeCADGui.runCommand(name))

    # For commands

    def opened(self, label: str = "") -> "OpenDocument":
        """The active document, which is made with this label if there is none. The workspace then shows it."""
        from .document.open_document import OpenDocument

        document = FreeCAD.ActiveDocument
        if document is None:
            document = FreeCAD.newDocument()
            document.Label = label or document.Label
        if document.Name not in self._documents:
            self._documents[document.Name] = OpenDocument(document)
        self.workspace.show(self._documents[document.Name].session)
        return self._documents[document.Name]

    def check(self) -> Results:
        """Check the active document if it has changed, and give its results."""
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
        """Do a command's work. An error becomes a dialog, and a missing library is offered for installing."""
        self._running_commands += 1
        try:
            with suppress(Cancelled):
                self._work_with_libraries(title, work)
        except Exception as bug:  # FreeCAD would only write it in a view that may be closed
            FreeCAD.Console.PrintError(traceback.format_exc())
            tell(self.workspace, title, self.workspace.tr("gui.fault", cause=repr(bug)), warning=True)
        finally:
            self._running_commands -= 1
            self.follow_soon()

    def _work_with_libraries(self, title: str, work: Callable[[], object]) -> None:
        """Start the work again after each library that it lacked has been installed."""
        while failure := _failure_of(work):
            package = missing_package(failure)
            if not package:
                tell(self.workspace, title, describe(failure, self.workspace.tr), warning=True)
                return
            if not offer_to_install(self.workspace, title, package):
                return

    def enter(self) -> None:
        """Show the docks, when the workbench is chosen."""
        self.docks.show()
        self.follow_soon()

    def leave(self) -> None:
        """Hide the docks, when another workbench is chosen."""
        self.docks.hide()

    # For the watcher

    def model_changed(self, document: Any) -> None:
        """Mark as out of date the joints of a document, and those of every document that links to it."""
        for opened in self._documents.values():
            own = opened.document
            if opened.session.imported_model is None or opened.store.reading:
                continue
            if own is document or document in own.getDependentDocuments():
                opened.session.model_changed()
                opened.scene.whiten()
                self.follow_soon()

    def project_changed(self, document: Any) -> None:
        """Follow a change of the stored project, such as an undo."""
        if opened := self._documents.get(document.Name):
            if opened.session is not self.workspace.session and opened.session.stale:
                opened.scene.whiten()
            self.follow_soon()

    def saving(self, document: Any) -> None:
        """Store the verdicts in a document that is about to be saved, unless they are out of date."""
        opened = self._documents.get(document.Name)
        if opened is None or opened.session.outcome is None:
            return
        if opened.session.stale:
            opened.store.save_verdicts({})
            opened.pages.mark_stale(self.workspace.tr)
        else:
            opened.store.save_verdicts(verdicts(opened.session.outcome.results))

    def closed(self, document: Any) -> None:
        """Forget a document that has been closed."""
        opened = self._documents.pop(document.Name, None)
        with suppress(RuntimeError):  # the window is gone when FreeCAD is closing
            if opened and opened.session is self.workspace.session:
                self.workspace.show(None)

    def follow_soon(self, *_: object) -> None:
        """Catch up with the active document, once FreeCAD has finished its own work."""
        with suppress(RuntimeError):
            self._follow_timer.start()

    def objects_selected(self) -> None:
        """Select the joints of the objects that FreeCAD has selected, once it has finished selecting."""
        self._selection_timer.start()

    def _follow(self) -> None:
        """Catch up with the active document. A new one, or a project that undo changed, is checked unasked."""
        document = FreeCAD.ActiveDocument
        if self._running_commands or Job.running:
            return
        if document is not None and document.Restoring:
            self._follow_timer.start(_RESTORING_WAIT)
            self._follow_timer.setInterval(0)
            return
        if document is None or (document.Name not in self._documents and find_checks(document) is None):
            self.workspace.show(None)
            return
        opened = self.opened()
        session, project = opened.session, opened.store.read()
        self._viewer.mouse.listen()
        needs_check = session.outcome is None or (session.imported_model is not None and session.stale)
        if find_checks(document) is None:
            if session.outcome:  # our object was deleted or undone, and its results go with it
                del self._documents[document.Name]
                self.opened()
        elif self.docks.shown and needs_check and opened.last_tried != project:
            opened.last_tried = project
            is_first_check = session.outcome is None
            self.attempt(self.workspace.tr("command.Check"), self.check)
            if is_first_check:
                self.docks.show()
        if session.outcome and not session.stale:
            opened.last_tried = None
        if self.workspace.stale != bool(self.workspace.session and self.workspace.session.stale):
            self.workspace.refresh()
        self.docks.update_legend()

    def _shown_document(self) -> "OpenDocument | None":
        return next((each for each in self._documents.values() if each.session is self.workspace.session), None)

    def _update_pages(self) -> None:
        opened = self._shown_document()
        if opened is None or opened.session.outcome is None:
            return
        if self.workspace.stale:
            opened.pages.mark_stale(self.workspace.tr)
        else:
            opened.pages.update(opened.session.outcome, self.workspace.tr)

    def _retranslate(self) -> None:
        from .commands import retranslate_commands

        settings.keep_translator(self.workspace.tr)
        self.docks.rebuild()
        retranslate_commands()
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
    """The controller, which is made on first use."""
    return Controller()
