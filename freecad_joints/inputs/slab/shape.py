"""The slab's shape as the project corrects it, and the values that cannot stand together."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from ...mechanics.punching import centred, clearance
from ...model.message import Message, message
from ...model.sections import Section
from ...model.site import Capital, Drop, Plate
from ...model.slab import SlabJoint
from ...model.units import length

LEAST_DEPTH = 40.0
ROUNDING = 0.5


def reshaped(plate: Plate, column: Section, values: Mapping[str, Any]) -> Plate:
    if plate.measured_from and plate.measured_from != column:  # the edges stay where they are
        grown = [(new - old) / 2 for new, old in zip(column.sizes, plate.measured_from.sizes, strict=True)]
        plate = replace(plate, edges=tuple((face, e - grown[face.axis.position]) for face, e in plate.edges))
    plate = replace(plate, **{key: values[key] for key in ("edges", "openings", "beams_along") if key in values})
    drop, capital, solid = plate.drop, plate.capital, plate.solid
    thickness = values.get("thickness", plate.thickness)
    if drop:  # a corrected slab keeps what projects below it
        drop = replace(drop, thickness=drop.thickness + thickness - plate.thickness)
    if "drop" in values:
        drop = values["drop"] and Drop(centred(*values["drop"].sizes), drop.thickness if drop else 0.0)
    if "capital" in values:
        capital = values["capital"] and Capital(values["capital"], capital.depth if capital else 0.0)
    if "solid" in values:
        solid = centred(*values["solid"].sizes)
    elif "topping" in values and solid is None:  # ribbed, and nothing says how far it is solid
        solid = drop.bounds if drop else centred(0.0, 0.0)
    openings = plate.openings
    if openings and not (drop or capital or "openings" in values):  # the model's, of which the far ones cut no section
        matters = max(8 * thickness, values.get("extent", 0.0) + thickness)
        openings = tuple(each for each in openings if clearance(each, column.outline()) < matters)
    return replace(
        plate,
        thickness=thickness,
        openings=openings,
        drop=drop and replace(drop, thickness=values.get("drop_thickness", drop.thickness)),
        capital=capital and replace(capital, depth=values.get("capital_depth", capital.depth)),
        solid=solid,
    )


def leaves_out(plate: Plate, column: Section, values: Mapping[str, Any]) -> bool:
    """Whether the project's edges or openings take the place of any that the model has, and that may matter."""
    if not values.keys() & {"edges", "openings"}:
        return False
    modelled = reshaped(plate, column, {})
    faces = {face for face, _ in values.get("edges", modelled.edges)}
    return any(face not in faces for face, _ in modelled.edges) or bool("openings" in values and modelled.openings)


def conflicts(plate: Plate, column: Section, values: Mapping[str, Any]) -> Iterator[tuple[str, Message]]:
    for key, size, part in (("drop", "drop_thickness", plate.drop), ("capital", "capital_depth", plate.capital)):
        if part is None and size in values and key not in values:
            yield size, message("project.missing", key=key)
        if part and values.get(key) and any(a <= b for a, b in zip(values[key].sizes, column.sizes, strict=True)):
            yield key, message("slab.narrower_than_column")
    if plate.drop and plate.drop.thickness <= plate.thickness:
        yield "drop_thickness", message("slab.drop_not_thicker")
    if plate.capital and not plate.capital.depth:
        yield "capital", message("project.missing", key="capital_depth")
    if any(e < -column.sizes[face.axis.position] / 2 for face, e in values.get("edges", ())):
        yield "edges", message("slab.edge_past_centre")
    if any(clearance(opening, column.outline(1.0)) == 0 for opening in values.get("openings", ())):
        yield "openings", message("slab.opening_in_column")
    if values.get("studs") and values.get("stirrups"):
        yield "stirrups", message("slab.studs_and_stirrups")
    if "edge_beam" in values and "edge_stirrups" not in values:
        yield "edge_beam", message("project.missing", key="edge_stirrups")


def misfits(joint: SlabJoint) -> Iterator[tuple[str, Message]]:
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
