"""A small frame, its loads, and the tables that an analysis of it would export."""

from itertools import pairwise, product

import numpy as np

from freecad_joints.joints.beam_column.model import BeamColumnJoint
from freecad_joints.model.members import Role, Source, Storey
from freecad_joints.pipeline import detect_model, evaluate
from freecad_joints.project.file import parse_project
from freecad_joints.readers import prisms as meshes
from freecad_joints.readers.imported_model import ImportedModel, Solid

from .prisms import beam, column, slab
from .projects import RULES, toml

XS, YS, LEVELS = (0, 6000, 12_000), (0, 5000, 10_000), (0, 3000, 6000)
STOREYS = {"Base": 0, "Piso 1": 3000, "Piso 2": 6000}
UNLOADED = RULES | {"columns": [{key: value for key, value in RULES["columns"][0].items() if key != "axial"}]}


def frame(xs=XS, ys=YS, levels=LEVELS, slabs=True):
    """Columns of 400x400 named C1, C2… on each storey, beams of 300x500 and slabs of 150, all axis to axis."""
    members = []
    for bottom, top in pairwise(levels):
        members += [column(f"C{n}", x, y, bottom, top, (400, 400)) for n, (x, y) in enumerate(product(xs, ys), 1)]
        for run in [[(x, y) for x in xs] for y in ys] + [[(x, y) for y in ys] for x in xs]:
            members += [beam(f"B{start}{end}{top}", start, end, top, (300, 500)) for start, end in pairwise(run)]
        members += [slab(f"S{top}", (xs[0], ys[0]), (xs[-1], ys[-1]), top, 150)] if slabs else []
    return members


def detected(members, skipped=()):
    imported_model = ImportedModel(storeys=[Storey(*item) for item in STOREYS.items()], skipped=list(skipped))
    for number, each in enumerate(members):
        up = tuple(np.cross(each.axis, each.x_axis))
        mesh = meshes.bar(each.origin, each.world(0, 0, each.length), up, each.corners)
        imported_model.solids.append(
            Solid(Source(f"id{number}", each.name), Role(each.role.lower()), mesh, ("Concrete",))
        )
    return detect_model(imported_model, parse_project("", ""))


def project_of(folder=None, **tables):
    return parse_project(toml(UNLOADED | tables), "project.toml", folder=folder)


def checked(members, folder=None, skipped=(), **tables):
    return evaluate("frame", detected(members, skipped), project_of(folder, **tables))


def joint_at(results, x, y, top):
    [found] = [
        each.part(BeamColumnJoint)
        for each in results.joints
        if np.allclose(
            (*each.geometry.centre[:2], each.geometry.centre[2] + each.geometry.depth / 2), (x, y, top), atol=1
        )
    ]
    return found


def kilonewtons(member):
    return [load / 1000 for load in member.axial.value]


def warned(results, topic):
    return {each.key: dict(each.values) for each in results.warnings if each.key.startswith(topic)}
