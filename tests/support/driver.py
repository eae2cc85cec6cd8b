"""Inside FreeCAD: steps through a scenario, and gives it a mouse.

A scenario's `run(job)` records what it sees in `job.facts`. In the GUI it is a generator, and
each `yield` lets the window handle its events.
"""

import importlib
import json
import os
import subprocess
import time
import traceback
from pathlib import Path

import FreeCAD


class Job:
    def __init__(self, folder, values):
        self.folder, self.values, self.facts = Path(folder), values, {}

    def finish(self):
        (self.folder / "facts.json").write_text(json.dumps(self.facts))
        os._exit(0)


def drive(name, folder, values):
    job = Job(folder, values)
    run = importlib.import_module(f"tests.freecad.scenarios.{name}").run
    steps = run(job) if FreeCAD.GuiUp else None

    def step():
        try:
            if steps is None:
                run(job)
            elif next(steps, "done") != "done":
                return QtCore.QTimer.singleShot(100, step)
        except Exception:
            job.facts["error"] = traceback.format_exc()
            if FreeCAD.GuiUp:
                QtGui.QApplication.primaryScreen().grabWindow(0).save(str(job.folder / "failure.png"))
        return job.finish()

    if FreeCAD.GuiUp:
        from PySide import QtCore, QtGui

        QtCore.QTimer.singleShot(500, step)
    else:
        step()


def until(condition, seconds=30):
    """Use with `yield from`; gives the condition's value."""
    end = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < end, f"waited in vain at line {condition.__code__.co_firstlineno}"
        yield
    return value


def click(point):
    """A real click, sent by the X server."""
    subprocess.run(["xdotool", "mousemove", str(point.x()), str(point.y())], check=True)
    yield
    subprocess.run(["xdotool", "click", "1"], check=True)
    yield
    yield
