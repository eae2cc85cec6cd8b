"""Register footings as a kind from outside the package, and look at one that is modelled and one that is typed.

A footing has no beams, slab, cage or drawing, and the default presenter.
"""

from dataclasses import dataclass, replace
from typing import ClassVar

from freecad_joints.calc.calculation import Calculation
from freecad_joints.calc.code import UNCONFIRMED, Code, DesignClass, Ductility, Provision
from freecad_joints.detect.levels import FloorLevel
from freecad_joints.kinds import JointKind, default_code, register_kind
from freecad_joints.kinds.building import PartBuilder
from freecad_joints.kinds.detecting import Detector
from freecad_joints.model.joint_geometry import Position
from freecad_joints.model.joint_members import JointMembers
from freecad_joints.model.units import LENGTH
from freecad_joints.workbench.controller import controller
from tools.in_freecad import window
from tools.in_freecad.driver import click, until


@dataclass(frozen=True)
class Pad:
    depth: float = 600.0
    position: Position = Position.INTERIOR


@dataclass(frozen=True)
class Footing:
    kind: ClassVar[str] = "footing"

    members: JointMembers
    code: Code
    joint_class: str = "ordinary"

    @property
    def geometry(self):
        return self.members.geometry

    def inputs(self):
        return []

    steel_inputs = inputs


def column_size(part, clause):
    calc = Calculation(part)
    calc.given(LENGTH, b_req=450.0, b_min=min(part.geometry.column.section.sizes))
    yield calc.compare("column_size", clause, "b_req", "b_min")


class FootingDetector(Detector):
    """Puts a footing under every stack of columns."""

    def more_levels(self, levels):
        foot = levels.stack.bottom
        yield FloorLevel(stack=levels.stack, bottom=foot - Pad().depth, top=foot)

    def claim(self, candidate):
        if candidate.at_foot:
            candidate.kind, candidate.foot_is_checked, candidate.own_shape = Footing.kind, True, Pad()


class FootingBuilder(PartBuilder):
    def build(self, joint, found, typed):
        if found.kind != Footing.kind:
            return joint
        provision = Provision("column_size", "1.1", UNCONFIRMED, column_size)
        code = replace(default_code(), classes={"ordinary": DesignClass((provision,), Ductility.LOW)})
        return replace(joint, geometry=replace(joint.geometry, own_shape=Pad()), parts=(Footing(joint.members, code),))


class FootingKind(JointKind):
    id = Footing.kind

    def detector(self, building):
        return FootingDetector(building)

    def builder(self, context):
        return FootingBuilder(context)


def run(job):
    register_kind(FootingKind([default_code()]), texts=job.folder / "texts")
    yield from window.open_workbench()
    yield from window.press("Joints_ImportModel")
    yield from window.choose_file(job.folder / "model.ifc")
    yield from until(window.statuses)
    yield from window.press("Joints_ImportProject")
    yield from window.choose_file(job.folder / "project.toml")
    job.facts["listed"] = window.statuses()
    window.look_at_all()
    for joint in job.values["footings"]:
        job.facts[joint] = yield from look_at(joint)
    yield from window.screenshot(job.folder / "footing.png")


def look_at(joint):
    """Click a joint's block, and open each of its tabs and forms."""
    centre = controller().opened().scene.blocks.centre(joint)
    [colour] = yield from window.colours_at(centre, within=12)
    yield from click(window.on_screen(centre))
    seen = {"colour": colour, "title": window.text("JointsTitle"), "tabs": []}
    tabs = window.find("JointsTabs")
    for number in filter(tabs.isTabVisible, range(tabs.count())):
        seen["tabs"].append(tabs.tabText(number))
        yield from window.open_tab("JointsTabs", tabs.tabText(number))
    seen["checks"] = {name: ratio for name, ratio, *_ in window.rows("JointsChecks")}
    yield from window.open_tab("JointsTabs", "Edit")
    forms = window.find("JointsPage")
    seen["forms"] = [forms.itemText(number) for number in range(forms.count())]
    for form in seen["forms"]:
        yield from window.pick("JointsPage", form)
    seen["can_press"] = {name: window.is_enabled(f"Joints_{name}") for name in ("Cage", "Page")}
    yield from window.open_tab("JointsTabs", "Checks")
    return seen
