"""Inside FreeCAD's GUI: using the main window as a user does."""

import FreeCAD
import FreeCADGui
from pivy import coin
from PySide import QtCore, QtGui

from .driver import click, until


def open_workbench():
    window = FreeCADGui.getMainWindow()
    window.showNormal()
    window.setGeometry(0, 0, 1500, 950)
    FreeCADGui.activateWorkbench("JointsWorkbench")
    window.insertToolBarBreak(window.findChild(QtGui.QToolBar, "Joints"))  # so that no button is folded away
    for name in ("Python console", "Report view"):
        window.findChild(QtGui.QDockWidget, name).hide()
    yield from settle()


def settle():
    for _ in range(8):
        yield


def press(command):
    """Click a command's button in the toolbar."""
    toolbar = FreeCADGui.getMainWindow().findChild(QtGui.QToolBar, "Joints")
    button = next(toolbar.widgetForAction(action) for action in toolbar.actions() if action.objectName() == command)
    yield from until(lambda: button.isEnabled() and button.isVisible())
    yield from click(button.mapToGlobal(button.rect().center()))


def _dialog(kind):
    return next(
        (widget for widget in QtGui.QApplication.topLevelWidgets() if isinstance(widget, kind) and widget.isVisible()),
        None,
    )


def choose_file(path):
    dialog = yield from until(lambda: _dialog(QtGui.QFileDialog))
    dialog.findChild(QtGui.QLineEdit, "fileNameEdit").setText(str(path))
    dialog.accept()
    yield
    yield


def read_message():
    box = yield from until(lambda: _dialog(QtGui.QMessageBox))
    text = box.text()
    box.accept()
    yield
    return text


def panel():
    return FreeCADGui.getMainWindow().findChild(QtGui.QDockWidget, "JointsPanel")


def rows(name):
    table = panel().findChild(QtGui.QTreeWidget, name)
    items = map(table.topLevelItem, range(table.topLevelItemCount()))
    return [[item.text(column) for column in range(table.columnCount())] for item in items]


def label(name):
    text = QtGui.QTextDocument()
    text.setHtml(panel().findChild(QtGui.QLabel, name).text())
    return text.toPlainText()


def on_screen(point):
    """Where a point of the model is on the screen."""
    area = FreeCADGui.getMainWindow().findChild(QtGui.QMdiArea).currentSubWindow().findChild(QtGui.QGraphicsView)
    aspect = area.width() / area.height()
    volume = FreeCADGui.getDocument(FreeCAD.ActiveDocument.Name).ActiveView.getCameraNode().getViewVolume(aspect)
    if aspect < 1:
        volume.scale(1 / aspect)
    x, y, _ = volume.projectToScreen(coin.SbVec3f(*point)).getValue()
    return area.mapToGlobal(QtCore.QPoint(round(x * area.width()), round((1 - y) * area.height())))


def screenshot():
    return QtGui.QApplication.primaryScreen().grabWindow(0).toImage()


def colour_at(point):
    return screenshot().pixelColor(on_screen(point)).getRgb()[:3]
