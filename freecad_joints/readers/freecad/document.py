"""Reads the columns, beams and slabs of an open FreeCAD document. This runs inside FreeCAD."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from ...model.members import GridLine, Role, Skipped, Source, Storey, Triangles
from ...model.message import message
from ...model.progress import Progress, Stage, counted
from ..imported_model import ImportedModel, Solid, excluded
from .rebars import add_rebar, add_unread
from .tree import DEEPEST, Tree, copies_rebars, held_by, proxy_type, rebar_of, solids_of

IFC_PROPERTY = "JointsIfc"  # on the group that our import makes: a copy of the file
TABLE_PROPERTY = "JointsTable"  # on an included file: the name by which the project knows it
DEFLECTION = 0.5  # mm between a curved face and its mesh


@dataclass
class Scan:
    """What one pass over a document found. The model files that it holds are not yet read."""

    imported_model: ImportedModel = field(default_factory=ImportedModel)
    model_files: list[tuple[str, str]] = field(default_factory=list)  # path, and name for messages
    unclassified: list[Source] = field(default_factory=list)  # solids with no role
    suspects: list[Source] = field(default_factory=list)  # the structures among them
    tables: list[tuple[str, str]] = field(default_factory=list)  # path, and name in the project


def scan_document(document: Any, chosen: Mapping[str, Role] | None = None, progress: Progress | None = None) -> Scan:
    """Scan a document. With `chosen`, read only the objects that it names, in the roles that it gives them."""
    scan, tree = Scan(), Tree(document, chosen or {})
    if chosen is not None:
        for name in chosen:
            _add(scan.imported_model, tree, document.getObject(name))
        return scan
    for holder in (document, *document.Objects):
        if model_file := _model_file(document, holder):
            scan.model_files.append(model_file)
    for item in counted(document.Objects, Stage.READING, progress):
        if hasattr(item, "StepId"):  # NativeIFC makes objects only for what is unfolded, so its file is read
            continue
        if not rebar_of(item) and not tree.is_used_up(item) and copies_rebars(item):
            add_unread(scan.imported_model, item, _placement_of_parents(item))
        if "JointsSchema" in item.PropertiesList:
            scan.imported_model.project = item.Project
        elif TABLE_PROPERTY in item.PropertiesList:
            scan.tables.append((item.File, getattr(item, TABLE_PROPERTY)))
        elif _is_storey(item):
            elevation = _placement_of_parents(item).multVec(item.Placement.Base).z
            scan.imported_model.storeys.append(Storey(item.Label, elevation))
        elif proxy_type(item) == "Axis":
            with suppress(Exception):  # a grid only names joints
                scan.imported_model.grid += _grid_lines(item)
        elif tree.is_used_up(item):
            continue
        elif rebar := rebar_of(item):
            if tree.role(item) is not Role.EXCLUDED:
                add_rebar(scan.imported_model, item, rebar, _placement_of_parents(item))
        elif tree.holds_members(item):
            _add(scan.imported_model, tree, item)
        elif item.isDerivedFrom("Part::Feature") and not item.isDerivedFrom("Part::Part2DObject"):
            scan.unclassified.append(_source(item, item))
            if proxy_type(item) == "Structure" and item.IfcType in ("Undefined", "Member", "Building Element Proxy"):
                scan.suspects.append(scan.unclassified[-1])
    return scan


def _model_file(document: Any, holder: Any) -> tuple[str, str] | None:
    """The path and the name of the model file that an import of ours or a NativeIFC project holds."""
    if IFC_PROPERTY in holder.PropertiesList:
        return getattr(holder, IFC_PROPERTY), holder.Label
    if "IfcFilePath" not in holder.PropertiesList:
        return None
    proxy = getattr(holder, "Proxy", None)  # the holder may be the document itself
    edited = getattr(proxy, "ifcfile", None)
    if edited is not None:
        path = Path(document.TransientDir, f"{holder.Name}.ifc")  # with the changes not yet saved
        edited.write(str(path))
        return str(path), holder.Label
    if not holder.IfcFilePath:
        return None
    return str(Path(document.FileName).parent / holder.IfcFilePath), holder.IfcFilePath


def _is_storey(item: Any) -> bool:
    return (
        "IfcType" in item.PropertiesList and item.IfcType == "Building Storey" and not item.isDerivedFrom("App::Link")
    )


def _source(item: Any, original: Any, storey: bool = True) -> Source:
    """The source of an object. The type of a copy is the label of its original."""
    type_name = original.Label if original is not item else getattr(item, "Profile", "")
    return Source(
        item.Name, item.Label, type_name if isinstance(type_name, str) else "", _storey_name(item) if storey else ""
    )


def _add(imported_model: ImportedModel, tree: Tree, item: Any) -> None:
    if tree.role(item) is Role.EXCLUDED:
        imported_model.skipped.append(excluded(_source(item, item)))
        return
    try:
        parts, whole = tree.parts(item)
        placement = _placement_of_parents(item)
        several = len(solids_of(item)) > 1  # they may stand on different storeys
        found = [
            Solid(
                _source(item, part.original, storey=not several),
                part.role,
                _triangles(part.solid, placement),
                _material_names(item) or _material_names(part.original),
                chosen=part.chosen,
                card=_card_strength(item if _material_names(item) else part.original),
            )
            for part in parts
            if part.role is not Role.EXCLUDED
        ]
    except Exception:  # one bad object must not stop the rest
        imported_model.skipped.append(Skipped(_source(item, item), message("skipped.bad_shape"), unread=True))
        return
    imported_model.solids += found
    if not parts or not whole:
        reason = message("skipped.partly_read") if parts else message("skipped.no_body")
        imported_model.skipped.append(Skipped(_source(item, item), reason, unread=True))


def _placement_of_parents(item: Any) -> Any:
    """The placement of an object's containers: inside an App::Part or a compound, shapes are in its coordinates."""
    import FreeCAD

    if holder := next((each for each in item.InList if item in held_by(each)), None):
        return _placement_of_parents(holder).multiply(holder.Placement)
    parent = item.getParentGeoFeatureGroup()
    return parent.getGlobalPlacement() if parent else FreeCAD.Placement()


def _triangles(solid: Any, placement: Any) -> Triangles:
    # Meshing a copy leaves the user's object as it was drawn.
    points, faces = solid.copy().tessellate(DEFLECTION)
    return np.array([tuple(placement.multVec(point)) for point in points])[np.array(faces)]


def _material_names(item: Any) -> tuple[str, ...]:
    material: Any = getattr(item, "Material", None)
    if not hasattr(material, "Label"):
        return ()
    return tuple(layer.Label for layer in getattr(material, "Materials", None) or [material])


def _card_strength(item: Any) -> float | None:
    import FreeCAD

    with suppress(Exception):  # most materials have none
        return float(FreeCAD.Units.Quantity(item.Material.Material["CompressiveStrength"]).getValueAs("MPa").Value)
    return None


def _storey_name(item: Any) -> str:
    for _ in range(DEEPEST):
        parents = (parent for parent in item.InList if not parent.isDerivedFrom("App::Link"))
        item = next((parent for parent in parents if item in getattr(parent, "Group", ())), None)
        if item is None:
            break
        if _is_storey(item):
            return str(item.Label)
    return ""


def _grid_lines(axes: Any) -> Iterator[GridLine]:
    if axes.ViewObject:  # the bubbles' text is known only to the GUI
        placement = _placement_of_parents(axes)
        lines = axes.Proxy.getAxisData(axes)
        if getattr(axes, "Limit", None) and axes.Limit.Value:  # each line is then two stubs, and all are numbered
            lines = [(a[0], b[0], named[2]) for a, b, named in zip(lines[::2], lines[1::2], lines, strict=False)]
        for start, end, name in lines:
            a, b = placement.multVec(start), placement.multVec(end)
            yield GridLine(name, (a.x, a.y), (b.x, b.y))
