"""The panels with no FreeCAD: PySide6 behind a shim like that of FreeCAD 1.1, and a store in memory."""

import os
import sys
from types import ModuleType


def application():
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    from PySide6 import QtCore, QtGui, QtSvg, QtWidgets  # noqa: TID251

    shim, gui = ModuleType("PySide"), ModuleType("PySide.QtGui")
    vars(gui).update(
        {name: getattr(module, name) for module in (QtGui, QtWidgets) for name in dir(module) if name[0] == "Q"}
    )
    shim.QtCore, shim.QtGui, shim.QtSvg = QtCore, gui, QtSvg
    sys.modules.setdefault("PySide", shim)
    QtCore.QLocale.setDefault(QtCore.QLocale("es_EC"))
    return QtWidgets.QApplication.instance() or QtWidgets.QApplication([])


class MemoryStore:
    title, folder = "model", None

    def __init__(self, model, project):
        self.model, self.steps = model, [project]

    def imported_model(self, job):
        return self.model

    def read(self):
        return self.steps[-1]

    def write(self, project, step):
        self.steps.append(project)

    def saved_verdicts(self):
        return {}
