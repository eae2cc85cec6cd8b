"""The columns, beams and slabs of an IFC file."""

from collections.abc import Mapping
from typing import Any

import ifcopenshell.util.element
import numpy as np

from ...model.members import Role, Skipped, Source
from ...model.message import message
from ...model.progress import Progress, Stage, counted
from ..materials import Material, material_of
from ..survey import Others, Solid, Survey
from .analysis import add_analysis_model
from .bars import add_bars
from .grid_placement import resolve_grid_placements
from .identity import materials_of, source_of
from .layout import grid_lines, storeys
from .meshes import Mesher, NoBody
from .properties import Properties

CLASSES = {"IfcColumn": Role.COLUMN, "IfcBeam": Role.BEAM, "IfcSlab": Role.SLAB}
VAGUE_CLASSES = ("IfcMember", "IfcBuildingElementProxy")
OTHER_CLASSES = (*VAGUE_CLASSES, "IfcWall", "IfcFooting", "IfcPile", "IfcPlate", "IfcRoof")


def survey_elements(model: Any, progress: Progress | None = None) -> Survey:
    resolve_grid_placements(model)
    mesher = Mesher(model)
    properties = Properties(model, mesher.scale)
    survey = Survey(storeys=storeys(model, mesher.scale), grid=grid_lines(model, mesher.scale))
    members = [(element, role) for name, role in CLASSES.items() for element in model.by_type(name)]
    for element, role in counted(members, Stage.READING, progress):
        _add(survey, element, role, mesher, properties)
    if all(solid.role is Role.SLAB for solid in survey.solids):
        add_analysis_model(survey, model, mesher.scale, properties)
    survey.others.append(_others(model, mesher, properties))
    add_bars(survey, model, mesher)
    return survey


def _others(model: Any, mesher: Mesher, properties: Properties) -> Others:
    elements = [(source_of(element), element) for name in OTHER_CLASSES for element in model.by_type(name)]

    def read(roles: Mapping[str, Role]) -> Survey:
        survey = Survey()
        for source, element in elements:
            if source.id in roles:
                _add(survey, element, roles[source.id], mesher, properties)
        return survey

    vague = [(source, element) for source, element in elements if any(map(element.is_a, VAGUE_CLASSES))]
    suspects = [source for source, element in vague if _material(element, source) is Material.CONCRETE]
    return Others([source for source, _ in elements], read, suspects)


def _material(element: Any, source: Source) -> Material:
    return material_of(materials_of(element), (source.type, source.name))


def _add(survey: Survey, element: Any, role: Role, mesher: Mesher, properties: Properties) -> None:
    source = source_of(element)
    try:
        parts = [part for link in element.IsDecomposedBy for part in link.RelatedObjects]
        if any(part.is_a(name) for part in parts for name in CLASSES) and not mesher.has_body(element):
            survey.skipped.append(Skipped(source, message("skipped.assembly")))
            return
        bodies = [element] if mesher.has_body(element) else _core(parts)
        if not bodies:
            raise NoBody
        materials = tuple(name for body in dict.fromkeys([*bodies, element]) for name in materials_of(body))
        mesh = np.concatenate([mesher.body(body) for body in bodies])
        stated = properties.of(element, (*materials, source.type))
        survey.solids.append(
            Solid(source, role, mesh, materials, floor=role is not Role.SLAB or _is_floor(element), stated=stated)
        )
    except Exception as failure:  # one bad element must not stop the rest
        reason = message("skipped.no_body") if isinstance(failure, NoBody) else message("skipped.bad_shape")
        unread = _material(element, source) is not Material.OTHER
        survey.skipped.append(Skipped(source, reason, unread, mesher.whereabouts(element)))


def _is_floor(slab: Any) -> bool:
    return ifcopenshell.util.element.get_predefined_type(slab) not in ("LANDING", "BASESLAB")


def _core(parts: list[Any]) -> list[Any]:
    """Of a member exported in layers, the concrete ones."""
    layers = [part for part in parts if part.is_a("IfcBuildingElementPart")]
    return [part for part in layers if material_of(materials_of(part), ()) is Material.CONCRETE] or layers
