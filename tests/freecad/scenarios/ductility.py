"""Open the ductility of the example, look at a joint's curves, push a frame, and put it away."""

from tools.in_freecad import window
from tools.in_freecad.driver import click, until

JOINT = (0, 0, 3325)
ANNEX_BEAM, BEAM = (15_700, -150, 3350), (1500, -225, 3325)  # on the faces of line 1, at Level 1


def run(job):
    facts = job.facts
    yield from window.open_workbench()
    yield from window.press("Joints_ImportModel")
    yield from window.choose_file(f"{job.values['examples']}/building.ifc")
    yield from until(window.statuses)
    yield from window.press("Joints_ImportProject")
    yield from window.choose_file(f"{job.values['examples']}/ductility.toml")
    facts["before"] = window.statuses()

    yield from window.press("Joints_Ductility")
    facts["storeys"] = yield from until(lambda: window.text("JointsDuctilityStoreys"))
    facts["colours"] = yield from window.colours_at(BEAM, ANNEX_BEAM, within=1)
    yield from window.screenshot(job.folder / "storeys.png")
    yield from click(window.on_screen(JOINT))
    facts["curves"] = yield from until(lambda: window.text("JointsDuctilityCurves"))
    yield from window.screenshot(job.folder / "curves.png")
    yield from window.open_tab("JointsDuctilityTabs", "Pushover")
    yield from window.pick("JointsFrames", "Frame B")
    facts["pushover"] = window.text("JointsDuctilityPushover")
    yield from window.screenshot(job.folder / "pushover.png")
    yield from window.push("JointsColourMembers")
    facts["unticked"] = yield from window.colours_at(BEAM, within=1)
    yield from window.push("JointsColourMembers")
    facts["after"] = window.statuses()

    yield from window.press("Joints_ImportProject")
    yield from window.choose_file(f"{job.values['examples']}/building.toml")
    facts["open_after_edit"] = window.find("JointsDuctility") is not None
    facts["after_edit"] = yield from window.colours_at(BEAM, within=1)

    yield from window.pick("JointsLanguage", "Español")
    yield from window.press("Joints_Ductility")
    facts["brittle"] = yield from until(lambda: window.text("JointsDuctilityStoreys"))
    facts["legend"] = window.text("JointsDuctilityLegend")
    yield from window.screenshot(job.folder / "spanish.png")
