"""What an IFC element is called, and what it is made of."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

import ifcopenshell.util.element

from ...model.members import Source


def source_of(element: Any) -> Source:
    id, name = element.GlobalId or f"#{element.id()}", element.Name or ""
    with suppress(Exception):  # a broken relation costs the element only its type and storey
        kind = ifcopenshell.util.element.get_type(element)
        return Source(id, name, (kind.Name if kind else None) or element.ObjectType or "", _storey_name(element))
    return Source(id, name)


def materials_of(element: Any) -> tuple[str, ...]:
    names = (
        name for material in material_entities(element) for name in (material.Name, getattr(material, "Category", None))
    )
    return tuple(dict.fromkeys(filter(None, names)))


def material_entities(element: Any) -> list[Any]:
    with suppress(Exception):
        return list(_materials_in(ifcopenshell.util.element.get_material(element)))
    return []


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


def _materials_in(material: Any) -> Iterator[Any]:
    """Down through usages, sets, layers, profiles and constituents."""
    if material is None:
        return
    if material.is_a("IfcMaterial"):
        yield material
    for link in ("ForLayerSet", "ForProfileSet", "Material"):
        yield from _materials_in(getattr(material, link, None))
    for links in ("MaterialLayers", "MaterialProfiles", "MaterialConstituents", "Materials"):
        for part in getattr(material, links, None) or ():
            yield from _materials_in(part)
