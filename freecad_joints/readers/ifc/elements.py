"""The columns, beams and slabs of an IFC file."""

from collections.abc import Iterator
from typing import Any

import ifcopenshell.util.element

from ...model.members import Role, Skipped, Source
from ...model.message import message
from ..materials import Material, material_of
from ..solids import Solid, Survey
from .layout import grid_lines, storeys
from .meshes import Mesher

CLASSES = {"IfcColumn": Role.COLUMN, "IfcBeam": Role.BEAM, "IfcSlab": Role.SLAB}


def survey_elements(model: Any) -> Survey:
    mesher = Mesher(model)
    survey = Survey(storeys=storeys(model, mesher.scale), grid=grid_lines(model, mesher.scale))
    for name, role in CLASSES.items():
        for element in model.by_type(name):
            _add(survey, element, role, mesher)
    return survey


def _add(survey: Survey, element: Any, role: Role, mesher: Mesher) -> None:
    source = Source(element.GlobalId or f"#{element.id()}", element.Name or "")
    materials: tuple[str, ...] = ()
    try:
        source = Source(source.id, source.name, _type_name(element), _storey_name(element))
        materials = tuple(dict.fromkeys(_material_names(ifcopenshell.util.element.get_material(element))))
        survey.solids.append(Solid(source, role, mesher.body(element), materials))
    except Exception as failure:  # one bad element must not stop the rest
        unread = material_of(materials, (source.type, source.name)) is not Material.OTHER
        reason = message("skipped.no_body") if isinstance(failure, LookupError) else message("skipped.bad_shape")
        survey.skipped.append(Skipped(source, reason, unread, mesher.whereabouts(element)))


def _type_name(element: Any) -> str:
    kind = ifcopenshell.util.element.get_type(element)
    return (kind.Name if kind else None) or element.ObjectType or ""


def _storey_name(element: Any) -> str:
    """Parts of an assembly, and members in a room, have their storey through their parents."""
    for _ in range(20):
        if element.is_a("IfcBuildingStorey"):
            return element.Name or ""
        parents = [link.RelatingStructure for link in getattr(element, "ContainedInStructure", ())]
        parents += [link.RelatingObject for link in element.Decomposes]
        if not parents:
            break
        element = parents[0]
    return ""


def _material_names(material: Any) -> Iterator[str]:
    """Down through usages, sets, layers, profiles and constituents."""
    if material is None:
        return
    if material.is_a("IfcMaterial"):
        yield from filter(None, (material.Name, getattr(material, "Category", None)))
    for link in ("ForLayerSet", "ForProfileSet", "Material"):
        yield from _material_names(getattr(material, link, None))
    for links in ("MaterialLayers", "MaterialProfiles", "MaterialConstituents", "Materials"):
        for part in getattr(material, links, None) or ():
            yield from _material_names(part)
