"""The columns, beams and slabs of an open FreeCAD document. Runs inside FreeCAD."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from ...model.members import GridLine, Role, Skipped, Source, Storey, Triangles
from ...model.message import message
from ..solids import Solid, Survey

IFC_PROPERTY = "JointsIfc"  # on the group that our import makes: a copy of the file
ROLES = {"Column": Role.COLUMN, "Beam": Role.BEAM, "Slab": Role.SLAB}
DEFLECTION = 0.5  # mm between a curved face and its mesh


@dataclass
class Scan:
    survey: Survey = field(default_factory=Survey)
    ifc_files: list[tuple[str, str]] = field(default_factory=list)  # path, and name for messages


def scan_document(document: Any) -> Scan:
    scan = Scan()
    for holder in (document, *document.Objects):
        if path := getattr(holder, IFC_PROPERTY, ""):
            scan.ifc_files.append((path, holder.Label))
        elif path := getattr(holder, "IfcFilePath", ""):
            # NativeIFC makes objects only for what the user has unfolded, so its file is read instead.
            scan.ifc_files.append((str(Path(document.FileName).parent / path), path))
    for item in document.Objects:
        if hasattr(item, "JointsSchema"):
            scan.survey.project = item.Project
        elif _is_storey(item):
            scan.survey.storeys.append(Storey(item.Label, _placement_of_parents(item).multVec(item.Placement.Base).z))
        elif _proxy_type(item) == "Axis":
            with suppress(Exception):  # a grid only names joints
                scan.survey.grid += _grid_lines(item)
        elif (role := _role(item)) and not hasattr(item, "StepId"):
            _add(scan.survey, item, role)
    return scan


def _proxy_type(item: Any) -> str:
    return str(getattr(getattr(item, "Proxy", None), "Type", ""))


def _is_storey(item: Any) -> bool:
    return getattr(item, "IfcType", "") == "Building Storey" and hasattr(item, "Placement")


def _original(item: Any) -> Any:
    """A link forwards its original's properties; a clone has defaults of its own."""
    for _ in range(20):
        original = getattr(item, "CloneOf", None)
        if original is None or getattr(item, "IfcType", "") in ROLES:
            break
        item = original
    return item


def _role(item: Any) -> Role | None:
    return ROLES.get(str(getattr(_original(item), "IfcType", "")).removesuffix(" Standard Case"))


def _add(survey: Survey, item: Any, role: Role) -> None:
    import Part

    original = _original(item)
    kind = original.Label if original is not item else getattr(item, "Profile", "") or ""
    source = Source(item.Name, item.Label, str(kind), _storey_name(item))
    try:
        shape = Part.getShape(item)
        solids = [] if shape.isNull() else shape.Solids
        placement = _placement_of_parents(item)
        materials = _material_names(getattr(item, "Material", None) or getattr(original, "Material", None))
        found = [Solid(source, role, _triangles(solid, placement), materials) for solid in solids]
    except Exception:  # one bad object must not stop the rest
        survey.skipped.append(Skipped(source, message("skipped.bad_shape"), unread=True))
        return
    survey.solids += found
    if not found:
        survey.skipped.append(Skipped(source, message("skipped.no_body"), unread=True))


def _placement_of_parents(item: Any) -> Any:
    """Inside an App::Part, shapes are in the part's coordinates."""
    import FreeCAD

    parent = item.getParentGeoFeatureGroup()
    return parent.getGlobalPlacement() if parent else FreeCAD.Placement()


def _triangles(solid: Any, placement: Any) -> Triangles:
    # Meshing a copy leaves the user's object as it was drawn.
    points, faces = solid.copy().tessellate(DEFLECTION)
    triangles: Triangles = np.array([tuple(placement.multVec(point)) for point in points])[np.array(faces)]
    return triangles


def _material_names(material: Any) -> tuple[str, ...]:
    if not hasattr(material, "Label"):
        return ()
    return tuple(layer.Label for layer in getattr(material, "Materials", None) or [material])


def _storey_name(item: Any) -> str:
    for _ in range(20):
        item = next((parent for parent in item.InList if item in getattr(parent, "Group", ())), None)
        if item is None:
            break
        if _is_storey(item):
            return str(item.Label)
    return ""


def _grid_lines(axes: Any) -> Iterator[GridLine]:
    if axes.ViewObject:  # the bubbles' text is known only to the GUI
        placement = _placement_of_parents(axes)
        for start, end, name in axes.Proxy.getAxisData(axes):
            a, b = placement.multVec(start), placement.multVec(end)
            yield GridLine(name, (a.x, a.y), (b.x, b.y))
