"""Designs and remedies, taken through the text of a project as a user would take them."""

from freecad_joints.pipeline import check_model
from freecad_joints.project.file import parse_project
from freecad_joints.remedies import design, find_remedies
from freecad_joints.remedies.problem.state import checked_state
from tools.models.projects import toml


def checked(text, imported_model=None):
    return check_model("test", imported_model, parse_project(text, "p.toml"))


def designed(project, imported_model=None):
    """The design, and the results of checking its text from the start."""
    text = project if isinstance(project, str) else toml(project)
    found = design(checked(text, imported_model), text)
    return found, checked(found.text, imported_model)


def advice_for(project):
    [advice] = find_remedies(checked(toml(project))).values()
    return advice


def changed_by(remedy):
    return {change.name: change.after for change in remedy.changes}


def values_of(result):
    return checked_state(result).values


def failing(results):
    return {result.geometry.id for result in results.joints if result.failing}
