"""Designs and remedies, taken through the text of a project as a user would take them."""

from freecad_joints.design import design, remedies
from freecad_joints.design.state import completed, state_of
from freecad_joints.inputs.project import parse_project
from freecad_joints.pipeline import check_model
from tools.models.projects import toml


def checked(text, survey=None):
    return check_model("test", survey, parse_project(text, "p.toml"))


def designed(project, survey=None):
    """The design, and the results of checking its text from the start."""
    text = project if isinstance(project, str) else toml(project)
    found = design(checked(text, survey), text)
    return found, checked(found.text, survey)


def advice_for(project):
    [advice] = remedies(checked(toml(project))).values()
    return advice


def changed_by(remedy):
    return {change.name: change.after for change in remedy.changes}


def values_of(result):
    return state_of(completed(result)).values


def failing(results):
    return {result.site.id for result in results.joints if result.failing}
