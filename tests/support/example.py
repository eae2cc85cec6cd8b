"""The joints of the example building, before they are checked."""

from dataclasses import replace
from functools import cache

from freecad_joints.joints.beam_column.model import BeamColumnJoint
from freecad_joints.pipeline import detect_model, read_model
from freecad_joints.pipeline.building import JointBuilder
from freecad_joints.project.file import parse_project
from freecad_joints.text import Translator
from tools.example_building import EXAMPLES


@cache
def detected():
    return detect_model(read_model(EXAMPLES / "building.ifc"), parse_project("", ""))


def builder_of(text, folder=None, model=None):
    return JointBuilder(replace(detected(), modelled=model), parse_project(text, "p.toml", folder=folder))


def unloaded(builder, geometry):
    """The beam-column part of one joint, with no estimate of its loads."""
    return builder.with_parts(builder.members.build(geometry), geometry, None).part(BeamColumnJoint)


def completed(text, folder=None, model=None):
    """The building's joints by id, not yet checked, and the warnings in words."""
    builder = builder_of(text, folder, model)
    joints = {geometry.id: unloaded(builder, geometry) for geometry in detected().found.geometries}
    return joints, [Translator().show(warning) for warning in builder.members.warnings()]
