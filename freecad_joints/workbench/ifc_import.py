"""An IFC model in a document: a copy of the file, and a light mesh of its frame to look at.

The checks read the copy, so the workbench and the command line see the same model.
"""

import shutil
from pathlib import Path
from typing import Any

import FreeCAD
import Mesh
import numpy as np

from ..model.members import Role, Triangles
from ..readers.freecad import IFC_PROPERTY
from ..readers.survey import Survey
from ..text import Wording

_LOOKS = {Role.COLUMN: ((0.78, 0.78, 0.76), 0), Role.BEAM: ((0.86, 0.85, 0.82), 0), Role.SLAB: ((0.9, 0.9, 0.9), 75)}


def add_ifc(document: Any, path: Path, survey: Survey, say: Wording) -> None:
    group = document.addObject("App::DocumentObjectGroup", "IfcModel")
    group.Label = path.name
    group.addProperty("App::PropertyFileIncluded", IFC_PROPERTY, "Joints", "The IFC file that the checks read")
    # Given a file in the document's own scratch folder, FreeCAD takes it over; others it may lock.
    copy = shutil.copyfile(path, document.getTempFileName("ifc"))
    setattr(group, IFC_PROPERTY, (copy, f"model{path.suffix.lower()}"))
    group.setEditorMode(IFC_PROPERTY, ["ReadOnly"])
    for role, (colour, transparency) in _LOOKS.items():
        meshes = [solid.triangles for solid in survey.solids if solid.role is role]
        if not meshes:
            continue
        origin = meshes[0][0, 0].round()  # meshes have single precision
        item = document.addObject("Mesh::Feature", f"Ifc{role.title()}s")
        item.Label = say(f"gui.{role}s")
        item.Mesh = _mesh([triangles - origin for triangles in meshes])
        item.Placement.Base = FreeCAD.Vector(*origin.tolist())
        item.setEditorMode("Placement", ["ReadOnly"])
        item.ViewObject.ShapeColor, item.ViewObject.Transparency = colour, transparency
        item.ViewObject.Selectable = False
        group.addObject(item)


def _mesh(solids: list[Triangles]) -> Any:
    """Each solid keeps its own corners: FreeCAD calls a mesh defective where solids share an edge."""
    points: list[Any] = []
    faces: list[tuple[int, ...]] = []
    for triangles in solids:
        corners, numbers = np.unique(triangles.reshape(-1, 3), axis=0, return_inverse=True)
        faces += map(tuple, (numbers.reshape(-1, 3) + len(points)).tolist())
        points += [FreeCAD.Vector(*corner) for corner in corners.tolist()]
    mesh = Mesh.Mesh()
    mesh.addFacets((points, faces))
    return mesh
