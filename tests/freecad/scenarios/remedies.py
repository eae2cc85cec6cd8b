"""Preview a joint's remedies, apply one, undo it, and then design the whole building."""

from tools.in_freecad import window
from tools.in_freecad.driver import click, until


def choose(row):
    view = yield from window.shown("JointsRemedyList")
    yield from until(view.isEnabled)
    yield from click(window.centre(view.viewport(), view.visualItemRect(view.item(row))))


def run(job):
    facts = job.facts
    yield from window.open_workbench()
    yield from window.press("Joints_ImportModel")
    yield from window.choose_file(f"{job.values['examples']}/building.ifc")
    yield from until(window.statuses)
    yield from window.press("Joints_Allows", wait=False)
    yield from window.shown("JointsAllowances")
    facts["allows"] = window.rows("JointsAllowances")
    yield from window.screenshot(job.folder / "allows.png")
    yield from window.push("JointsClose")
    yield from window.press("Joints_ImportProject")
    yield from window.choose_file(f"{job.values['examples']}/building.toml")
    before = facts["before"] = window.statuses()

    yield from window.click_cell("JointsList", "D-1/Level 1")
    yield from window.press("Joints_Remedies", wait=False)
    first = facts["first"] = yield from until(lambda: window.text("JointsRemedyPreview"))
    yield from choose(1)
    yield from until(lambda: window.text("JointsRemedyPreview") != first)
    facts["second"], facts["previewing"] = window.text("JointsRemedyPreview"), window.statuses()
    yield from window.screenshot(job.folder / "remedies.png")
    yield from window.push("JointsAccept")
    yield from until(lambda: window.statuses() != before)
    facts["applied"] = window.statuses()
    yield from window.shortcut("ctrl+z")
    yield from until(lambda: window.statuses() != facts["applied"])
    facts["undone"] = window.statuses()

    yield from window.click_cell("JointsList", "B-2/Level 1")
    yield from window.press("Joints_Remedies", wait=False)
    facts["building"] = yield from until(lambda: window.text("JointsRemedyPreview"))
    yield from window.push("JointsAccept")
    yield from until(lambda: window.statuses() != before)
    facts["designed"] = window.statuses()
