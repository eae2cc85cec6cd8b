"""The concrete that the project gives another size than the model does."""

import math
from collections.abc import Iterator, Sequence

from ..model.message import Message, message
from ..model.precast import Bearing, PrecastJoint
from ..model.provenance import Origin
from ..model.results import JointResult
from ..model.sections import Rectangle
from ..model.site import Face, Plate
from ..model.slab import SlabJoint
from ..model.units import LENGTH, Quantity
from ..text import Wording


def resized(result: JointResult) -> list[Message]:
    if result.site.origin is not Origin.MODEL or not result.subjects:
        return []
    joint, found = result.subjects[0], []
    for size in getattr(getattr(joint, "framed", joint), "sizes", ()):
        part, face, *_ = size.name.split(".")
        member = message("member.beam", face=Face(face)) if part == "beams" else message(f"member.{part}")
        found.append(message("resized.member", member=member, size=size.value))
    if isinstance(joint, SlabJoint) and (modelled := joint.framed.site.plate):
        found += _of_slab(joint.plate, modelled)
    if isinstance(joint, PrecastJoint):
        found += [change for bearing in joint.bearings for change in _of_corbel(bearing)]
    return found


def new_sizes(result: JointResult, say: Wording) -> str:
    return "; ".join(map(say.show, resized(result)))


def _of_slab(plate: Plate, modelled: Plate) -> Iterator[Message]:
    if _differ([plate.thickness], [modelled.thickness]):
        yield message("resized.thickness", size=Quantity(plate.thickness, LENGTH))
    if _differ(*((*each.drop.bounds, each.drop.thickness) if each.drop else () for each in (plate, modelled))):
        if drop := plate.drop:
            size = Rectangle(drop.bounds[2] - drop.bounds[0], drop.bounds[3] - drop.bounds[1])
            yield message("resized.drop", size=size, depth=Quantity(drop.thickness, LENGTH))
        else:
            yield message("resized.no_drop")
    heads = (each.capital for each in (plate, modelled))
    if _differ(*((*head.section.sizes, head.depth) if head else () for head in heads)):
        if capital := plate.capital:
            yield message("resized.capital", size=capital.section, depth=Quantity(capital.depth, LENGTH))
        else:
            yield message("resized.no_capital")


def _of_corbel(bearing: Bearing) -> Iterator[Message]:
    corbel, seat = bearing.corbel, bearing.beam.arm.seat
    if corbel and not all(item.assumed for item in (corbel.size, corbel.projection, corbel.edge_depth)):
        size, projection, edge = corbel.size.value, corbel.projection.value, corbel.edge_depth.value
        drawn = seat.corbel if seat else None
        modelled = (drawn.width, drawn.depth, drawn.projection, drawn.edge_depth) if drawn else ()
        if _differ((*size.sizes, projection, edge), modelled):
            lengths = {"projection": Quantity(projection, LENGTH), "edge": Quantity(edge, LENGTH)}
            yield message("resized.corbel", face=bearing.face, size=size, **lengths)


def _differ(first: Sequence[float], second: Sequence[float]) -> bool:
    return len(first) != len(second) or math.dist(first, second) > 2.0
