"""The results of projects that are written as Python data."""

from freecad_joints.kinds.checking import check_provisions
from freecad_joints.model.joint import Joint
from freecad_joints.model.results import Step
from freecad_joints.pipeline import check_model
from freecad_joints.project.file import parse_project
from tools.models.projects import toml


def results_of(project):
    return check_model("test", None, parse_project(toml(project), "p.toml"))


def joint_of(project):
    return results_of(project).joints[0]


def checks_named(result, id, direction=None, part=None):
    return [
        check
        for check in result.checks
        if check.id == id and direction in (None, check.direction) and part in (None, check.part)
    ]


def the_check(project, id, direction=None, part=None):
    [check] = checks_named(joint_of(project), id, direction, part)
    return check


def value_of(check, symbol):
    return [step.value for step in check.steps if isinstance(step, Step) and step.symbol == symbol][-1]


def rechecked(part):
    """The checks of one part of a joint, which a test has changed by hand."""
    return check_provisions(Joint(part.geometry, part.members, (part,)))
