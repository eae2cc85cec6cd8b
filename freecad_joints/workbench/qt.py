"""Qt, through FreeCAD's shim. That of 0.20 has no QtWidgets, but every QtGui holds the widgets too."""

from typing import Any

from PySide import QtCore, QtGui

__all__ = ["Qt", "QtCore", "QtGui", "run_dialog"]

Qt = QtCore.Qt


def run_dialog(dialog: Any) -> bool:
    """PySide2 may lack `exec`, and PySide6 frowns on `exec_`."""
    return bool(dialog.exec() if hasattr(dialog, "exec") else dialog.exec_())
