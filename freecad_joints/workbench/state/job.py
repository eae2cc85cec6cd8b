"""Long work: it runs beside the window, which shows its progress and can cancel it."""

import gc
import threading
import time
from collections.abc import Callable
from concurrent.futures import Future
from functools import partial
from queue import Empty, SimpleQueue
from typing import Any, ClassVar, TypeVar

from ...model.progress import Stage
from ...text import Translator
from ..qt import Dialog, Qt, QtCore, QtGui

T = TypeVar("T")

QUIET_FOR = 0.4  # seconds; quicker work shows no dialog
UPDATE_EVERY = 0.03  # seconds


class Cancelled(BaseException):
    """The user has cancelled a job. It is no Exception, which a reader would take for a failure of one member."""


class Job:
    """The context of long work. FreeCAD's objects are touched on the main thread alone; `run` takes the rest off it."""

    running: ClassVar[int] = 0  # how many jobs are under way

    def __init__(self, title: str, tr: Translator, parent: Any = None) -> None:
        self._title, self._tr, self._parent = title, tr, parent
        self._step: tuple[Stage | None, int, int] = (None, 0, 0)
        self._cancelled = False
        self._main_thread_calls: SimpleQueue[Callable[[], None]] = SimpleQueue()
        self._dialog: _ProgressDialog | None = None
        self._next_update = time.monotonic() + QUIET_FOR

    def __enter__(self) -> "Job":
        Job.running += 1
        # A collection in the other thread would destroy widgets there, which Qt does not survive.
        self._collecting = gc.isenabled()
        gc.disable()
        return self

    def __exit__(self, *_: object) -> None:
        Job.running -= 1
        if self._collecting:
            gc.enable()
        if self._dialog:
            self._dialog.accept()
            self._dialog.deleteLater()

    def progress(self, stage: Stage, done: int, total: int) -> None:
        """Note how far the work has got, from any thread, and stop it if it has been cancelled."""
        self._step = stage, done, total
        if threading.current_thread() is threading.main_thread():
            self._update_dialog()
        self.stop_if_cancelled()

    def stop_if_cancelled(self) -> None:
        if self._cancelled:
            raise Cancelled

    def run(self, work: Callable[[], T]) -> T:
        """Do work in another thread and give its result, while the window stays alive."""
        outcome: Future[T] = Future()
        outcome.add_done_callback(lambda _: self._main_thread_calls.put(lambda: None))  # ends the wait at once
        threading.Thread(target=_fulfil, args=(outcome, work), daemon=True).start()
        while not outcome.done():
            try:
                self._main_thread_calls.get(timeout=UPDATE_EVERY)()
            except Empty:
                self._update_dialog()
        result = outcome.result()
        self.stop_if_cancelled()
        return result

    def on_main_thread(self, work: Callable[..., T], *arguments: object) -> T:
        """Call, from work under `run`, a function that needs FreeCAD's objects."""
        outcome: Future[T] = Future()
        self._main_thread_calls.put(partial(_fulfil, outcome, partial(work, *arguments)))
        return outcome.result()

    def _update_dialog(self) -> None:
        if time.monotonic() < self._next_update:
            return
        if self._dialog is None:
            self._dialog = _ProgressDialog(self._title, self._tr, self._cancel, self._parent)
            self._dialog.show()
        stage, done, total = self._step
        if self._cancelled:
            text = self._tr("gui.cancelling")
        elif stage:
            text = self._tr.show(stage)
        else:
            text = self._title
        self._dialog.show_progress(text, done, total)
        QtCore.QCoreApplication.processEvents()
        self._next_update = time.monotonic() + UPDATE_EVERY

    def _cancel(self) -> None:
        self._cancelled = True


def _fulfil(outcome: "Future[T]", work: Callable[[], T]) -> None:
    try:
        outcome.set_result(work())
    except BaseException as failure:
        outcome.set_exception(failure)


class _ProgressDialog(Dialog):
    """The dialog of a job. It stays until the work has stopped, so that the document cannot change under it."""

    def __init__(self, title: str, tr: Translator, cancel: Callable[[], None], parent: Any) -> None:
        super().__init__(parent)
        self._cancel = cancel
        self.setObjectName("JointsProgress")
        self.setWindowTitle(title)
        self.setWindowModality(Qt.ApplicationModal)
        self.setMinimumWidth(360)
        self._stage, self._bar = QtGui.QLabel(), QtGui.QProgressBar()
        button = QtGui.QPushButton(tr("gui.cancel"))
        button.clicked.connect(self.reject)
        layout = QtGui.QVBoxLayout(self)
        layout.addWidget(self._stage)
        layout.addWidget(self._bar)
        layout.addWidget(button, 0, Qt.AlignRight)

    def show_progress(self, text: str, done: int, total: int) -> None:
        self._stage.setText(f"{text}…")
        self._bar.setRange(0, total if total > 1 else 0)
        self._bar.setValue(done)

    def reject(self) -> None:
        self._cancel()
