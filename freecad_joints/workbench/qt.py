"""Qt, through FreeCAD's shim. That of 0.20 has no QtWidgets, but every QtGui holds the widgets too."""

from typing import TYPE_CHECKING, Any

from PySide import QtCore, QtGui

__all__ = ["Dialog", "Object", "Qt", "QtCore", "QtGui", "TableModel", "Widget", "run_dialog", "svg_renderer"]

Qt = QtCore.Qt

if TYPE_CHECKING:  # the shim has no stubs, and a class may not derive from an unknown one

    class Object:
        def __init__(self, *arguments: Any) -> None: ...
        def __getattr__(self, name: str) -> Any: ...

    class Widget(Object): ...

    class Dialog(Object): ...

    class TableModel(Object): ...

else:
    Object, Widget, Dialog, TableModel = QtCore.QObject, QtGui.QWidget, QtGui.QDialog, QtCore.QAbstractTableModel


def run_dialog(dialog: Any) -> bool:
    """Run a dialog and say whether it was accepted. PySide2 may lack `exec`, and PySide6 frowns on `exec_`."""
    try:
        return bool(dialog.exec() if hasattr(dialog, "exec") else dialog.exec_())
    finally:
        dialog.deleteLater()


def svg_renderer(svg: str) -> Any:
    from PySide import QtSvg

    return QtSvg.QSvgRenderer(QtCore.QByteArray(svg.encode("utf-8")))
