"""The slab's shape as the project corrects it, and the values that cannot stand together."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from freecad_joints.mechanics.punching import centred, clearance
from freecad_joints.model.joint_geometry import Capital, Drop, SlabGeometry
from freecad_joints.model.message import Message, message
from freecad_joints.model.sections import Section
from freecad_joints.model.units import length

from ..model import SlabColumnJoint

LEAST_DEPTH = 40.0
ROUNDING = 0.5


def reshaped(slab_geometry: SlabGeometry, column: Section, values: Mapping[str, Any]) -> SlabGeometry:
    if slab_geometry.measured_from and slab_geometry.measured_from != column:  # the edges stay where they are
        grown = [(new - old) / 2 for new, old in zip(column.sizes, slab_geometry.measured_from.sizes, strict=True)]
        slab_geometry = replace(
            slab_geometry, edges=tuple((face, e - grown[face.axis.position]) for face, e in slab_geometry.edges)
        )
    slab_geometry = replace(
        slab_geometry, **{key: values[key] for key in ("edges", "openings", "beams_along") if key in values}
    )
    drop, capital, solid = slab_geometry.drop, slab_geometry.capital, slab_geometry.solid
    thickness = values.get("thickness", slab_geometry.thickness)
    if drop:  # a corrected slab keeps what projects below it
        drop = replace(drop, thickness=drop.thickness + thickness - slab_geometry.thickness)
    if "drop" in values:
        drop = values["drop"] and Drop(centred(*values["drop"].sizes), drop.thickness if drop else 0.0)
    if "capital" in values:
        capital = values["capital"] and Capital(values["capital"], capital.depth if capital else 0.0)
    if "solid" in values:
        solid = centred(*values["solid"].sizes)
    elif "topping" in values and solid is None:  # ribbed, and nothing says how far it is solid
        solid = drop.bounds if drop else centred(0.0, 0.0)
    openings = slab_geometry.openings
    if openings and not (drop or capital or "openings" in values):  # the model's, of which the far ones cut no section
        matters = max(8 * thickness, values.get("extent", 0.0) + thickness)
        openings = tuple(each for each in openings if clearance(each, column.outline()) < matters)
    return replace(
        slab_geometry,
        thickness=thickness,
        openings=openings,
        drop=drop and replace(drop, thickness=values.get("drop_thickness", drop.thickness)),
        capital=capital and replace(capital, depth=values.get("capital_depth", capital.depth)),
        solid=solid,
    )


def leaves_out(slab_geometry: SlabGeometry, column: Section, values: Mapping[str, Any]) -> bool:
    """Whether the project's edges or openings take the place of any that the model has, and that may matter."""
    if not values.keys() & {"edges", "openings"}:
        return False
    modelled = reshaped(slab_geometry, column, {})
    faces = {face for face, _ in values.get("edges", modelled.edges)}
    return any(face not in faces for face, _ in modelled.edges) or bool("openings" in values and modelled.openings)


def conflicts(slab_geometry: SlabGeometry, column: Section, values: Mapping[str, Any]) -> Iterator[tuple[str, Message]]:
    for key, size, part in (
        ("drop", "drop_thickness", slab_geometry.drop),
        ("capital", "capital_depth", slab_geometry.capital),
    ):
        if part is None and size in values and key not in values:
            yield size, message("project.missing", key=key)
        if part and values.get(key) and any(a <= b for a, b in zip(values[key].sizes, column.sizes, strict=True)):
            yield key, message("slab.narrower_than_column")
    if slab_geometry.drop and slab_geometry.drop.thickness <= slab_geometry.thickness:
        yield "drop_thickness", message("slab.drop_not_thicker")
    if slab_geometry.capital and not slab_geometry.capital.depth:
        yield "capital", message("project.missing", key="capital_depth")
    if any(e < -column.sizes[face.axis.position] / 2 for face, e in values.get("edges", ())):
        yield "edges", message("slab.edge_past_centre")
    if any(clearance(opening, column.outline(1.0)) == 0 for opening in values.get("openings", ())):
        yield "openings", message("slab.opening_in_column")
    if values.get("studs") and values.get("stirrups"):
        yield "stirrups", message("slab.studs_and_stirrups")
    if "edge_beam" in values and "edge_stirrups" not in values:
        yield "edge_beam", message("project.missing", key="edge_stirrups")


def validation_errors(joint: SlabColumnJoint) -> Iterator[tuple[str, Message]]:
    if not LEAST_DEPTH <= joint.depth.value < joint.thickness.value:
        yield "d" if joint.d else "cover", message("slab.no_depth")
    elif joint.d and not joint.cover.assumed:
        bar = 0.0 if joint.top.assumed else min(mat.diameter for mat in joint.top.value)
        if joint.d.value > (most := joint.thickness.value - joint.cover.value - bar / 2) + ROUNDING:
            yield "d", message("slab.too_deep", most=length(most))
    if (steel := joint.shear_steel) and steel.extent.value < steel.first_line.value:
        yield "extent", message("slab.extent_short")
    for mats in (joint.top, joint.strip_top, joint.bottom):
        if any(mat.spacing < mat.diameter + max(25.0, mat.diameter) for mat in mats.value):
            yield mats.name.rpartition(".")[2], message("slab.bars_too_close")
