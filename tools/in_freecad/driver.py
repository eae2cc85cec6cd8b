"""Inside FreeCAD: steps through a scenario, and gives it a mouse and a keyboard.

A scenario's `run(job)` records what it sees in `job.facts`. In the GUI it is a generator, and
each `yield` lets the window handle its events.
"""

import importlib
import json
import os
import subprocess
import sys
import time
import traceback
from pathlib import Path

import FreeCAD


class Job:
    """One run of a scenario: its folder, the values that it was given, and the facts that it records."""

    def __init__(self, folder, values):
        self.folder, self.values, self.facts = Path(folder), values, {}

    def finish(self):
        (self.folder / "facts.json").write_text(json.dumps(self.facts))
        os._exit(0)


def drive(name, folder, values):
    """Run the scenario of the named module to its end, write its facts, and quit FreeCAD."""
    job = Job(folder, values)
    run = importlib.import_module(name).run
    steps = run(job) if FreeCAD.GuiUp else None

    def fail(text):
        job.facts["error"] = text
        if FreeCAD.GuiUp:
            QtGui.QApplication.primaryScreen().grabWindow(0).save(str(job.folder / "failure.png"))
        job.finish()

    def step():
        try:
            if steps is None:
                run(job)
            elif next(steps, "done") != "done":
                return QtCore.QTimer.singleShot(15, step)
        except Exception:
            fail(traceback.format_exc())
        return job.finish()

    if FreeCAD.GuiUp:
        from PySide import QtCore, QtGui

        sys.excepthook = lambda *raised: fail("".join(traceback.format_exception(*raised)))  # as in a slot
        QtGui.QApplication.setDoubleClickInterval(1)  # however slow the machine, two clicks stay two
        QtCore.QTimer.singleShot(0, step)
    else:
        step()


def until(condition, seconds=60):
    """Wait until a condition holds, and give its value. Use it with `yield from`."""
    end = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < end, f"waited in vain at {getattr(condition, '__code__', condition)}"
        yield
    return value


def settle():
    """Wait until what is queued has been handled, the workbench's long work included."""
    for _ in range(3):
        yield
        if jobs := sys.modules.get("freecad_joints.workbench.state.job"):
            yield from until(lambda: not jobs.Job.running, 300)


def send(*arguments):
    """Send real input through the X server."""
    from PySide import QtGui

    subprocess.run(["xdotool", *map(str, arguments)], check=True)
    QtGui.QCursor.pos()  # the server answers only after it has sent us those events
    yield
    yield


def click(point, *, holding=None, wait=True):
    """Click a point of the screen, with a key held if one is named."""
    yield from send("mousemove", point.x(), point.y())
    press = ["click", "--delay", 0, 1]
    yield from send(*(["keydown", holding, *press, "keyup", holding] if holding else press))
    if wait:
        yield from settle()


def keys(*names):
    yield from send("key", "--delay", 0, *names)
    yield from settle()


def type_text(text):
    yield from send("type", "--delay", 0, "--", text)
