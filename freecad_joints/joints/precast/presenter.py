"""How a precast joint is listed, shown in 3D and drawn.

Its drawings are imported late, since a plain check needs none of them.
"""

from typing import Any

import numpy as np

from freecad_joints.kinds.presenting import BarGroup, DetailRenderer, Presenter, Prism, bar_groups
from freecad_joints.model.message import Message, message
from freecad_joints.model.provenance import Input
from freecad_joints.model.results import JointResult
from freecad_joints.model.units import LENGTH, Quantity
from freecad_joints.presentation.resized import sizes_differ

from .data_rows import data_rows
from .model import Bearing, PrecastJoint


class PrecastPresenter(Presenter[PrecastJoint]):
    """Shows a precast joint's seats, and its corbels with their bars."""

    lists_provisions = False
    shear_checks = ("corbel_shear",)

    def data(self, part: PrecastJoint) -> list[Input[Any]]:
        return data_rows(part)

    def resized(self, part: PrecastJoint) -> list[Message]:
        changes = (_resized_corbel(bearing) for bearing in part.bearings)
        return [change for change in changes if change]

    def concrete(self, part: PrecastJoint) -> list[Prism]:
        """A prism for each corbel."""
        from .drawings.lines import corbels

        prisms = []
        for cage, place in corbels(part):
            middle = np.array(place(0, 0, 0))
            half_width = place(0, cage.width / 2, 0) - middle
            outward = place(1, 0, 0) - middle
            # It is swept the way that makes the outline's x point out of the column.
            half_width *= np.sign(np.cross((0, 0, 1), half_width) @ outward)
            prisms.append(Prism(tuple(middle - half_width), tuple(middle + half_width), cage.outline))
        return prisms

    def has_cage(self, part: PrecastJoint) -> bool:
        from .drawings.lines import corbels

        return bool(corbels(part))

    def cage(self, result: JointResult, part: PrecastJoint) -> list[BarGroup]:
        from .drawings.lines import bar_lines

        return bar_groups(bar_lines(part))

    def renderer(self, result: JointResult, part: PrecastJoint) -> DetailRenderer | None:
        from .drawings import RENDERER

        covered = any(bearing.connection.value.covered for bearing in part.bearings)
        return RENDERER if covered or part.cast else None


def _resized_corbel(bearing: Bearing) -> Message | None:
    """A sentence with the corbel's sizes, if the project gives it others than the model does."""
    corbel, seat = bearing.corbel, bearing.beam.shape.seat
    if corbel is None or all(size.assumed for size in (corbel.size, corbel.projection, corbel.edge_depth)):
        return None
    size, projection, edge_depth = corbel.size.value, corbel.projection.value, corbel.edge_depth.value
    modelled: tuple[float, ...] = ()
    if seat and seat.corbel:
        modelled = seat.corbel.width, seat.corbel.depth, seat.corbel.projection, seat.corbel.edge_depth
    if not sizes_differ((*size.sizes, projection, edge_depth), modelled):
        return None
    return message(
        "resized.corbel",
        face=bearing.face,
        size=size,
        projection=Quantity(projection, LENGTH),
        edge=Quantity(edge_depth, LENGTH),
    )
