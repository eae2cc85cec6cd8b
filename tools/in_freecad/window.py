"""Inside FreeCAD's GUI: using the main window as a user does."""

import FreeCAD
import FreeCADGui
from pivy import coin
from PySide import QtCore, QtGui

from .driver import click, keys, settle, type_text, until

HALO = (255, 110, 255)


def main():
    return FreeCADGui.getMainWindow()


def open_workbench(name="JointsWorkbench"):
    window = main()
    yield from until(lambda: window.isVisible() and window.property("eventLoop"))
    window.showNormal()
    window.setGeometry(0, 0, 1366, 768)
    FreeCADGui.activateWorkbench(name)
    if toolbar := window.findChild(QtGui.QToolBar, "Joints"):
        window.insertToolBarBreak(toolbar)  # so that no button is folded away
    for dock in window.findChildren(QtGui.QDockWidget):
        if dock.objectName() in ("Python console", "Report view", "Tasks"):
            dock.hide()
    FreeCAD.ParamGet("User parameter:BaseApp/Preferences/NotificationArea").SetBool(
        "NonIntrusiveNotificationsEnabled", False
    )
    yield from settle()


def find(name, widget_class=QtGui.QWidget):
    """The visible widget of that name, or None."""
    within = QtGui.QApplication.activeModalWidget() or main()
    return next((each for each in within.findChildren(widget_class, name) if each.isVisible()), None)


def shown(name):
    return (yield from until(lambda: find(name)))


def centre(widget, area=None):
    return widget.mapToGlobal((widget.rect() if area is None else area).center())


def push(widget, **how):
    """Click a widget, or the one of that name, scrolling to it first."""
    widget = (yield from shown(widget)) if isinstance(widget, str) else widget
    yield from until(lambda: widget.isEnabled() and widget.isVisible())
    holder = widget.parentWidget()
    while holder is not None:
        if isinstance(holder, QtGui.QScrollArea):
            holder.ensureWidgetVisible(widget)
        holder = holder.parentWidget()
    yield
    ticked = isinstance(widget, QtGui.QCheckBox | QtGui.QRadioButton)
    yield from click(centre(widget, QtCore.QRect(0, 0, 16, widget.height()) if ticked else None), **how)


def press(command, **how):
    """Click a command's button in the toolbar or, if it has none, its entry in the menu."""
    toolbar = main().findChild(QtGui.QToolBar, "Joints")
    if action := next((action for action in toolbar.actions() if action.objectName() == command), None):
        yield from push(toolbar.widgetForAction(action), **how)
        return
    bar = main().menuBar()
    heading = next(action for action in bar.actions() if action.text().replace("&", "") == "Joints")
    yield from click(centre(bar, bar.actionGeometry(heading)))
    menu = yield from until(QtGui.QApplication.activePopupWidget)
    action = next(action for action in menu.actions() if action.objectName() == command)
    yield from until(action.isEnabled)
    yield from click(centre(menu, menu.actionGeometry(action)), **how)


def is_enabled(command):
    """Whether a command can be pressed now."""
    return FreeCADGui.Command.get(command).isActive()


def focus(widget):
    """Give a widget's window the keyboard, since there is no window manager to do so."""
    widget.activateWindow()
    yield from until(widget.isActiveWindow)


def enter(name, text, then="Tab"):
    """Type over what a field holds."""
    field = yield from shown(name)
    yield from focus(field)
    yield from push(field)
    yield from keys("ctrl+a", "BackSpace")
    if text:
        yield from type_text(text)
    yield from keys(then)


def type_in_cell(name, row, column, text):
    """Type in a cell of a table. `column` is the start of its heading."""
    yield from focus((yield from shown(name)))
    yield from click_cell(name, row, next(at for at, each in enumerate(headings(name)) if each.startswith(column)))
    yield from type_text(text)
    yield from keys("Return")


def shortcut(*names):
    """Press keys with the 3D view in focus."""
    yield from focus(main())
    view_widget().setFocus()
    yield from keys(*names)


def pick(name, text):
    """Choose the first entry of a drop-down list that begins with this text."""
    box = yield from shown(name)
    texts = [box.itemText(number) for number in range(box.count())]
    wanted = next((number for number, each in enumerate(texts) if each.startswith(text)), None)
    assert wanted is not None, texts
    for _ in range(5):  # on a busy machine, the button's late release can shut the list that its press opened
        yield from focus(box)
        yield from push(box)
        if box.view().isVisible():
            break
    assert box.view().isVisible(), name
    yield from keys("Home", *["Down"] * wanted, "Return")


def open_tab(name, text):
    bar = yield from shown(name)
    bar = bar if isinstance(bar, QtGui.QTabBar) else bar.tabBar()
    number = next(number for number in range(bar.count()) if bar.tabText(number).startswith(text))
    yield from click(centre(bar, bar.tabRect(number)))
    assert bar.currentIndex() == number


def click_cell(name, first_cell, column=0, **how):
    """Click a cell, in the row that begins with this text or has this number."""
    view = yield from shown(name)
    number = first_cell if isinstance(first_cell, int) else [row[0] for row in rows(name)].index(first_cell)
    index = view.model().index(number, column)
    view.scrollTo(index)
    yield
    yield from click(centre(view.viewport(), view.visualRect(index)), **how)


def click_heading(name, text):
    header, number = (yield from shown(name)).horizontalHeader(), headings(name).index(text)
    yield from click(header.mapToGlobal(QtCore.QPoint(header.sectionViewportPosition(number) + 15, 8)))


def _dialog(widget_class):
    top = QtGui.QApplication.topLevelWidgets()
    return next((widget for widget in top if isinstance(widget, widget_class) and widget.isVisible()), None)


def choose_file(path, *, wait=True, replace=False):
    """Answer a file dialog, and give the name that it offered. With `replace`, it must ask whether to overwrite."""
    dialog = yield from until(lambda: _dialog(QtGui.QFileDialog))
    field = dialog.findChild(QtGui.QLineEdit, "fileNameEdit")
    offered = field.text()
    field.setFocus()
    field.setText(str(path))
    QtCore.QTimer.singleShot(0, dialog.accept)
    if replace:
        yield from read_message("&Yes")
    yield from until(lambda: not _dialog(QtGui.QFileDialog))
    if wait:
        yield from settle()
    return offered


def message_box():
    return _dialog(QtGui.QMessageBox)


def read_message(answer=None):
    """Give a message's text, after clicking the button that begins with `answer`, or the one that Escape would."""
    box = yield from until(message_box)
    text = box.text()
    yield from push(
        next(each for each in box.buttons() if each.text().startswith(answer)) if answer else box.escapeButton()
    )
    return text


def headings(name):
    view = main().findChild(QtGui.QAbstractItemView, name)
    header = view.header() if isinstance(view, QtGui.QTreeView) else view.horizontalHeader()
    return [view.model().headerData(number, QtCore.Qt.Horizontal) for number in range(header.count())]


def rows(name):
    model, columns = main().findChild(QtGui.QAbstractItemView, name).model(), range(len(headings(name)))
    return [[model.index(row, column).data() or "" for column in columns] for row in range(model.rowCount())]


def statuses():
    """The status that the list shows for each joint, in its order."""
    return {joint: status for joint, _, status, *_ in rows("JointsList")}


def selected_rows(name="JointsList"):
    return [index.data() for index in find(name).selectionModel().selectedRows()]


def text(name):
    """The text of a label, a field or a page, or None if it is hidden."""
    widget = find(name)
    if widget is None or isinstance(widget, QtGui.QLineEdit):
        return widget and widget.text()
    if isinstance(widget, QtGui.QComboBox):
        return widget.currentText()
    page = QtGui.QTextDocument()
    if isinstance(widget, QtGui.QTextEdit):
        page = widget.document()
    elif widget.textFormat() == QtCore.Qt.RichText:
        page.setHtml(widget.text())
    else:
        page.setPlainText(widget.text())
    return " ".join(page.toPlainText().replace("\ufffc", " ").split())


def form_field(key):
    """What the form shows for a key: its value, and where that came from."""
    return {"value": text(f"JointsField_{key}"), "origin": text(f"JointsOrigin_{key}")}


def view_widget():
    return main().findChild(QtGui.QMdiArea).currentSubWindow().findChild(QtGui.QGraphicsView)


def view_centre():
    return centre(view_widget())


def on_screen(point):
    """Where a point of the model is on the screen."""
    area = view_widget()
    aspect = area.width() / area.height()
    volume = FreeCADGui.getDocument(FreeCAD.ActiveDocument.Name).ActiveView.getCameraNode().getViewVolume(aspect)
    if aspect < 1:
        volume.scale(1 / aspect)
    x, y, _ = volume.projectToScreen(coin.SbVec3f(*point)).getValue()
    return area.mapToGlobal(QtCore.QPoint(round(x * area.width()), round((1 - y) * area.height())))


def screenshot(path=None):
    """Give an image of the screen, and save it if a path is given. Use it with `yield from`."""
    yield from settle()
    if hasattr(view := getattr(FreeCADGui.ActiveDocument, "ActiveView", None), "getCameraNode"):
        view.redraw()
    yield from settle()
    image = QtGui.QApplication.primaryScreen().grabWindow(0).toImage()
    if path:
        image.save(str(path))
    return image


def pixels_near(points, within):
    image = yield from screenshot()
    steps = [QtCore.QPoint(x, y) for x in range(-within, within + 1) for y in range(-within, within + 1)]
    return [[image.pixelColor(place + step).getRgb()[:3] for step in steps] for place in map(on_screen, points)]


def colours_at(*points, within=4):
    """The most vivid colour near each point of the model: a block bears a white or black sign."""
    found = yield from pixels_near(points, within)
    return [max(set(near) - {HALO}, key=lambda rgb: max(rgb) - min(rgb)) for near in found]


def have_halos(*points):
    """Whether each of these points of the model has the halo of a selected block round it."""
    return [HALO in near for near in (yield from pixels_near(points, 16))]


def look_at_all():
    view = FreeCADGui.ActiveDocument.ActiveView
    view.setAnimationEnabled(False)
    view.viewIsometric()
    view.fitAll()
