"""Reads Arch rebars as centre lines. This runs inside FreeCAD."""

from contextlib import suppress
from typing import Any

import numpy as np

from ...model.members import bounds
from ...model.modelled import ModelledBar
from ..imported_model import ImportedModel
from .tree import solids_of


def add_rebar(imported_model: ImportedModel, item: Any, original: Any, placement: Any) -> None:
    """Add the bars of an object, or else list it as unread. `original` is the rebar that `item` is, or copies."""
    solids = solids_of(item)
    with suppress(Exception):  # whatever is wrong, the bar is listed below
        diameter, edges = original.Diameter.Value, original.Base.Shape
        wire = edges.Wires[0] if edges.Wires else edges.Edges[0]
        path = wire.discretize(Deflection=1.0)
        # Each bar is the wire, swept and then placed.
        lines = [[solid.Placement.multVec(point) for point in path] for solid in solids]
        if lines and all(_follows(line, solid, diameter) for line, solid in zip(lines, solids, strict=True)):
            imported_model.bars += [ModelledBar(diameter, _placed(line, placement)) for line in lines]
            return
    add_unread(imported_model, item, placement)


def add_unread(imported_model: ImportedModel, item: Any, placement: Any) -> None:
    """List an object as bars that could not be read, with the place where they lie."""
    corners = [solid.BoundBox.getPoint(corner) for solid in solids_of(item) for corner in range(8)]
    imported_model.unread_bars.append((item.Name, bounds(_placed(corners, placement)) if corners else None))


def _follows(line: list[Any], solid: Any, diameter: float) -> bool:
    """Whether a centre line spans the same box as the solid that it stands for."""
    box, points = solid.BoundBox, np.array([tuple(point) for point in line])
    apart = np.subtract(bounds(points), [(box.XMin, box.YMin, box.ZMin), (box.XMax, box.YMax, box.ZMax)])
    return bool(np.abs(apart).max() <= 2 * diameter)


def _placed(points: list[Any], placement: Any) -> Any:
    return np.array([tuple(placement.multVec(point)) for point in points])
