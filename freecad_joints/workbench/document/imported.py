"""An IFC or ETABS model in a document: a copy of the file, and light meshes of its frame to look at.

The checks read the copy, so the workbench and the command line see the same model.
"""

import tempfile
from pathlib import Path
from typing import Any

import FreeCAD
import Mesh
import numpy as np

from ...model.members import Role, Triangles
from ...readers.freecad import IFC_PROPERTY
from ...readers.imported_model import ImportedModel
from ...text import Translator
from .tables import include

# The colour of each role's mesh, and its transparency in per cent.
_APPEARANCES = {
    Role.COLUMN: ((0.78, 0.78, 0.76), 0),
    Role.BEAM: ((0.86, 0.85, 0.82), 0),
    Role.SLAB: ((0.9, 0.9, 0.9), 80),
}
_PLY = """ply
format binary_little_endian 1.0
element vertex {}
property float x
property float y
property float z
element face {}
property list uchar int vertex_indices
end_header
"""

Meshes = dict[Role, tuple[list[float], bytes]]  # each with its origin, as a PLY file


def imported_models(document: Any) -> list[Any]:
    """The groups of a document that each hold a model file."""
    return [item for item in document.findObjects("App::DocumentObjectGroup") if IFC_PROPERTY in item.PropertiesList]


def build_meshes(imported_model: ImportedModel) -> Meshes:
    """One mesh for each role. It touches nothing of FreeCAD's, and so can run beside the window."""
    meshes = {}
    for role in _APPEARANCES:
        if solids := [solid.triangles for solid in imported_model.solids if solid.role is role]:
            meshes[role] = _ply(solids)
    return meshes


def add_model(document: Any, path: Path, meshes: Meshes, tr: Translator) -> Path:
    """Add a group with a copy of a model file and its meshes, and give the path of the copy."""
    group = document.addObject("App::DocumentObjectGroup", "IfcModel")
    group.Label = path.name
    group.addProperty("App::PropertyFileIncluded", IFC_PROPERTY, "Joints", "The model file that the checks read")
    setattr(group, IFC_PROPERTY, include(document, path))
    group.setEditorMode(IFC_PROPERTY, ["ReadOnly"])
    for role, (origin, data) in meshes.items():
        item = document.addObject("Mesh::Feature", f"Ifc{role.title()}s")
        item.Label = tr(f"gui.{role}s")
        with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
            Path(folder, "frame.ply").write_bytes(data)
            item.Mesh = Mesh.Mesh(str(Path(folder, "frame.ply")))
        item.Placement.Base = FreeCAD.Vector(*origin)
        item.setEditorMode("Placement", ["ReadOnly"])
        item.ViewObject.ShapeColor, item.ViewObject.Transparency = _APPEARANCES[role]
        item.ViewObject.Selectable = False
        group.addObject(item)
    return Path(getattr(group, IFC_PROPERTY))


def remove_model(group: Any) -> None:
    """Remove a model's group and its meshes. What the user has put in the group stays."""
    document = group.Document
    for item in group.Group:
        if item.isDerivedFrom("Mesh::Feature") and item.Name.startswith("Ifc"):
            document.removeObject(item.Name)
    document.removeObject(group.Name)


def _ply(solids: list[Triangles]) -> tuple[list[float], bytes]:
    """The origin and the PLY file of some solids.

    Each solid keeps its own corners: FreeCAD calls a mesh defective where solids share an edge.
    """
    corners = np.concatenate(solids).reshape(-1, 3)
    origin = np.nan_to_num(corners[0].round())  # meshes have single precision
    # Equal corners of one solid are merged, by sorting rows of x, y, z and the number of the solid.
    keyed = np.empty((len(corners), 4), "<f4")
    keyed[:, :3] = np.nan_to_num(corners - origin) + 0.0  # which turns -0.0 into 0.0
    keyed[:, 3] = np.repeat(np.arange(len(solids)), [3 * len(solid) for solid in solids])
    order = np.lexsort(keyed.T)
    ordered = keyed[order]
    first = np.concatenate([[True], (ordered[1:] != ordered[:-1]).any(axis=1)])
    numbers = np.empty(len(corners), "<i4")
    numbers[order] = np.cumsum(first) - 1
    faces = np.empty(len(corners) // 3, [("count", "u1"), ("corners", "<i4", 3)])
    faces["count"], faces["corners"] = 3, numbers.reshape(-1, 3)
    points = ordered[first, :3]
    return origin.tolist(), _PLY.format(len(points), len(faces)).encode() + points.tobytes() + faces.tobytes()
