"""In Spanish, with decimal commas and kgf/cm²: change the example's bars until its colours change."""

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui

from tools.in_freecad import window
from tools.in_freecad.driver import click, keys, settle, until

CORNER = (0, 0, 3325)  # A-1/Level 1


def run(job):
    FreeCADGui.setLocale("Spanish")
    job.facts["decimal_point"] = QtCore.QLocale.system().decimalPoint()
    yield from window.open_workbench()
    yield from window.pick("JointsUnits", "cm")
    yield from window.press("Joints_Example")
    job.facts["start"] = window.statuses()
    for stage in (edit_a_joint, edit_many, use_the_table, change_settings, look_closer):
        yield from stage(job, job.facts)
    FreeCAD.ActiveDocument.saveAs(str(job.folder / "edited.FCStd"))
    job.facts["end"] = window.statuses()


def changed(facts):
    return {joint: status for joint, status in window.statuses().items() if status != facts["start"][joint]}


def after_edit(facts, key):
    """A field, the joints whose status has changed since the start, and the colour of the corner's block."""
    [colour] = yield from window.colours_at(CORNER)
    return {"field": window.form_field(key), "changed": changed(facts), "colour": colour}


def edit_a_joint(job, facts):
    yield from click(window.on_screen(CORNER))
    yield from window.open_tab("JointsTabs", "Editar")
    facts["fc"] = window.form_field("fc")
    yield from window.enter("JointsField_cover", "4,5")
    facts["cover"] = window.form_field("cover")
    yield from window.enter("JointsField_axial", "45,5; 190", then="Return")
    facts["axial"] = window.form_field("axial")

    yield from window.pick("JointsPage", "Viga este")
    yield from window.enter("JointsField_top", "6d28")
    facts["heavier"] = yield from after_edit(facts, "top")
    yield from window.screenshot(job.folder / "edit.png")
    yield from window.shortcut("ctrl+z")
    facts["undone"] = yield from after_edit(facts, "top")
    FreeCADGui.runCommand("Std_Redo")
    yield from settle()
    facts["redone"] = yield from after_edit(facts, "top")
    yield from window.enter("JointsField_top", "")
    facts["emptied"] = yield from after_edit(facts, "top")

    undos = FreeCAD.ActiveDocument.UndoCount
    yield from window.enter("JointsField_top", "40d25", then="Return")
    facts["refused"] = {
        "field": window.form_field("top"),
        "problem": window.text("JointsProblem"),
        "steps_of_undo": FreeCAD.ActiveDocument.UndoCount - undos,
    }
    yield from keys("Escape")
    facts["escaped"] = {"field": window.form_field("top"), "problem": window.text("JointsProblem")}


def edit_many(job, facts):
    yield from window.click_cell("JointsList", "A-1/Roof")
    facts["assumed"] = window.form_field("bottom")
    yield from window.push("JointsField_bottom")
    yield from keys("Tab")
    facts["passed_over"] = window.form_field("bottom")
    yield from window.push("JointsField_bottom")
    yield from keys("Return")
    facts["confirmed"] = window.form_field("bottom")

    yield from window.click_cell("JointsList", "A-2/Level 2")
    yield from window.click_cell("JointsList", "A-3/Level 2", holding="ctrl")
    yield from window.pick("JointsPage", "Columna inferior")
    yield from window.pick("JointsScope", "Para los 2")
    yield from window.enter("JointsField_hoops", "d12@25")
    facts["selection"] = changed(facts)
    yield from window.pick("JointsScope", "Para todas")
    yield from window.enter("JointsField_hoops", "d12@9")
    facts["section"] = {"field": window.form_field("hoops"), "changed": changed(facts)}


def table_rows(*keys):
    """The rows of the reinforcement table, with `keys` as the names of its first columns of bars."""
    names = ("section", "storeys", "members", *keys)
    return [dict(zip(names, row, strict=False)) for row in window.rows("JointsBars")]


def use_the_table(job, facts):
    yield from window.press("Joints_Reinforcement")
    facts["columns"] = table_rows("bars")
    yield from window.open_tab("JointsKinds", "Vigas")
    facts["beams"] = table_rows("top")
    roof = [row["storeys"] for row in facts["beams"]].index("Roof")
    yield from window.type_in_cell("JointsBars", roof, "Barras sup", "2d16")
    QtGui.QApplication.clipboard().setText("2Ø16\tØ10 c/9,5\r\n")
    yield from window.click_cell("JointsBars", roof, 4)
    yield from keys("ctrl+v")
    facts["roof_beams"], facts["after_table"] = table_rows("top", "bottom", "stirrups")[roof], changed(facts)
    yield from window.screenshot(job.folder / "table.png")
    yield from window.push("JointsClose")

    yield from window.press("Joints_ImportTable")
    yield from window.read_message("Planilla")
    yield from window.choose_file(job.folder / "planilla.csv")
    facts["schedule"] = yield from window.read_message()
    yield from window.click_cell("JointsList", "B-2/Level 2")
    facts["scheduled"] = window.form_field("bars")


def change_settings(job, facts):
    yield from window.press("Joints_Settings")
    yield from window.pick("JointsField_code", "NSR")
    facts["class"] = window.text("JointsField_class")
    yield from window.open_tab("JointsSettingsTabs", "Opciones")
    yield from window.enter("JointsField_strong_column_factor", "14")
    yield from window.push("JointsAccept")
    facts["bad_setting"] = window.text("JointsProblem")
    yield from window.enter("JointsField_strong_column_factor", "1,4")
    yield from window.push("JointsAccept")

    yield from window.click_cell("JointsList", "D-1/Level 1")
    yield from window.open_tab("JointsTabs", "Normas")
    facts["codes"] = {"headings": window.headings("JointsCodes"), "rows": window.rows("JointsCodes")}
    shear = next(name for name, *_ in facts["codes"]["rows"] if "Cortante" in name)
    yield from window.click_cell("JointsCodes", shear, 2)
    facts["code_working"] = window.text("JointsCodeWorking")
    yield from window.press("Joints_Compare")
    facts["comparison"] = window.text("JointsCounts")
    yield from window.push("JointsClose")


def look_closer(job, facts):
    yield from window.click_cell("JointsList", "A-1/Level 1")
    yield from window.open_tab("JointsTabs", "Editar")
    camera = FreeCADGui.ActiveDocument.ActiveView.getCamera()
    yield from window.press("Joints_Cage")
    [near] = yield from window.pixels_near([CORNER], 60)
    facts["cage"] = {"legend": window.text("JointsLegend"), "pixels": list(set(near))}
    yield from window.screenshot(job.folder / "cage.png")
    yield from window.press("Joints_Cage")
    FreeCADGui.ActiveDocument.ActiveView.setCamera(camera)
    facts["uncaged"] = window.text("JointsLegend")

    yield from window.press("Joints_Page")
    sheet = FreeCAD.ActiveDocument.JointSheet
    lines = yield from until(ruled_lines)
    facts["page"] = {"svg": sheet.Symbol, "upright_lines": lines, "joint_title": window.text("JointsTitle")}
    yield from window.enter("JointsField_hoops", "d10@30")
    facts["page_after_edit"] = sheet.Symbol
    yield from window.screenshot(job.folder / "page.png")


def ruled_lines():
    """Where the page has unbroken upright lines, in millimetres from its left edge."""
    page = window.main().findChild(QtGui.QMdiArea).currentSubWindow()
    view = page.findChild(QtGui.QGraphicsView)
    image = view.viewport().grab().toImage()
    rows = range(image.height() // 2 - 50, image.height() // 2 + 50)
    blank = [sum(image.pixelColor(x, y).lightness() > 245 for y in rows) for x in range(image.width())]
    paper = [x for x, count in enumerate(blank) if count]
    left, right = (paper[0], paper[-1] + 1) if paper else (0, 0)
    return [420 * (x + 0.5 - left) / (right - left) for x in range(left, right) if not blank[x]]
