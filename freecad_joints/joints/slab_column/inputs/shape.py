"""The slab's shape, as the project corrects the model's."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from freecad_joints.geometry.plan import Bounds
from freecad_joints.mechanics.punching import centred, clearance
from freecad_joints.model.joint_geometry import Capital, Drop, Face, SlabGeometry
from freecad_joints.model.sections import Section


def reshaped(modelled: SlabGeometry, column: Section, values: Mapping[str, Any], *, near: float) -> SlabGeometry:
    """The slab with the project's values. The code counts an opening within `near` thicknesses of a section."""
    thickness = values.get("thickness", modelled.thickness)
    drop, capital = _drop(modelled, thickness, values), _capital(modelled, values)
    openings = values.get("openings", modelled.openings)
    if not (drop or capital or "openings" in values):  # the model's, of which the far ones cut no section
        furthest = max(2 * near * thickness, values.get("extent", 0.0) + thickness)
        openings = tuple(each for each in openings if clearance(each, column.outline()) < furthest)
    return replace(
        modelled,
        thickness=thickness,
        edges=values["edges"] if "edges" in values else _edges_from(column, modelled),
        openings=openings,
        drop=drop,
        capital=capital,
        solid=_solid(modelled, drop, values),
        beams_along=values.get("beams_along", modelled.beams_along),
    )


def hides_modelled_shape(modelled: SlabGeometry, column: Section, values: Mapping[str, Any], *, near: float) -> bool:
    """Whether the project's edges or openings take the place of any that the model has, and that may matter."""
    if "edges" in values and not dict(modelled.edges).keys() <= dict(values["edges"]).keys():
        return True
    return "openings" in values and bool(reshaped(modelled, column, {}, near=near).openings)


def _edges_from(column: Section, modelled: SlabGeometry) -> tuple[tuple[Face, float], ...]:
    """The model's edges, which stay where they are when the project resizes the column."""
    if modelled.measured_from is None or modelled.measured_from == column:
        return modelled.edges
    growth = [(new - old) / 2 for new, old in zip(column.sizes, modelled.measured_from.sizes, strict=True)]
    return tuple((face, distance - growth[face.axis.position]) for face, distance in modelled.edges)


def _drop(modelled: SlabGeometry, slab_thickness: float, values: Mapping[str, Any]) -> Drop | None:
    """A corrected slab keeps what projects below it. A drop with no thickness is refused later."""
    old = modelled.drop
    thickness = values.get("drop_thickness", old.thickness + slab_thickness - modelled.thickness if old else 0.0)
    if "drop" in values:
        return Drop(centred(*values["drop"].sizes), thickness) if values["drop"] else None
    return replace(old, thickness=thickness) if old else None


def _capital(modelled: SlabGeometry, values: Mapping[str, Any]) -> Capital | None:
    """A capital with no depth is refused later."""
    old = modelled.capital
    section = values.get("capital", old.section if old else None)
    depth = values.get("capital_depth", old.depth if old else 0.0)
    return Capital(section, depth) if section else None


def _solid(modelled: SlabGeometry, drop: Drop | None, values: Mapping[str, Any]) -> Bounds | None:
    if "solid" in values:
        return centred(*values["solid"].sizes)
    if "topping" in values and modelled.solid is None:  # ribbed, and nothing says how far it is solid
        return drop.bounds if drop else centred(0.0, 0.0)
    return modelled.solid
