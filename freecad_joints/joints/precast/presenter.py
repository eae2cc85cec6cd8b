"""How a precast joint is listed, shown in 3D and drawn."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from freecad_joints.kinds.presenting import BarGroup, DetailRenderer, Presenter, Prism, bar_groups
from freecad_joints.model.message import Message, message
from freecad_joints.model.provenance import Input
from freecad_joints.model.results import JointResult
from freecad_joints.model.units import LENGTH, Quantity
from freecad_joints.presentation.resized import sizes_differ

from . import drawings
from .data_rows import data_rows
from .drawings.lines import bar_lines, corbels
from .model import Bearing, PrecastJoint

_RENDERER = DetailRenderer(
    content=drawings.content, figures=drawings.figures, detail_key=drawings.detail_key, report_scale=20
)


class PrecastPresenter(Presenter[PrecastJoint]):
    lists_provisions = False

    def data(self, part: PrecastJoint) -> list[Input[Any]]:
        return data_rows(part)

    def resized(self, part: PrecastJoint) -> list[Message]:
        return [change for bearing in part.bearings for change in _of_corbel(bearing)]

    def concrete(self, part: PrecastJoint) -> list[Prism]:
        """The corbels."""
        prisms = []
        for cage, place in corbels(part):
            middle = np.array(place(0, 0, 0))
            half_width, outward = place(0, cage.width / 2, 0) - middle, place(1, 0, 0) - middle
            # It is swept the way that makes the outline's x point out of the column.
            half_width *= np.sign(np.cross((0, 0, 1), half_width) @ outward)
            prisms.append(Prism(tuple(middle - half_width), tuple(middle + half_width), cage.outline))
        return prisms

    def has_cage(self, part: PrecastJoint) -> bool:
        return bool(corbels(part))

    def cage(self, result: JointResult, part: PrecastJoint) -> list[BarGroup]:
        return bar_groups(bar_lines(part))

    def renderer(self, result: JointResult, part: PrecastJoint) -> DetailRenderer | None:
        covered = any(bearing.connection.value.covered for bearing in part.bearings)
        return _RENDERER if covered or part.cast else None


def _of_corbel(bearing: Bearing) -> Iterator[Message]:
    corbel, seat = bearing.corbel, bearing.beam.shape.seat
    if corbel and not all(item.assumed for item in (corbel.size, corbel.projection, corbel.edge_depth)):
        size, projection, edge = corbel.size.value, corbel.projection.value, corbel.edge_depth.value
        drawn = seat.corbel if seat else None
        modelled = (drawn.width, drawn.depth, drawn.projection, drawn.edge_depth) if drawn else ()
        if sizes_differ((*size.sizes, projection, edge), modelled):
            lengths = {"projection": Quantity(projection, LENGTH), "edge": Quantity(edge, LENGTH)}
            yield message("resized.corbel", face=bearing.face, size=size, **lengths)
