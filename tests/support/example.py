"""The joints of the example building, before they are checked."""

from functools import cache

from freecad_joints.inputs.complete import Completer
from freecad_joints.inputs.project import parse_project
from freecad_joints.pipeline import locate, survey_model
from freecad_joints.text import Wording
from tools.example_building import EXAMPLES


@cache
def located():
    return locate(survey_model(EXAMPLES / "building.ifc"), parse_project("", ""))


def completed(text, folder=None, model=None):
    """The building's joints by id, not yet checked, and the warnings in words."""
    completer = Completer(parse_project(text, "p.toml", folder=folder), model)
    joints = {site.id: completer.complete(site) for site in located().found.sites}
    return joints, [Wording().show(warning) for warning in completer.warnings()]
