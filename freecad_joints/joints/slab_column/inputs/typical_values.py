"""What stands in for a slab's missing data. The steel suits the loads, so that what fails is the concrete."""

import math
from collections.abc import Sequence

from freecad_joints.mechanics.materials import CONCRETE_WEIGHT
from freecad_joints.model.bars import Bars, Ties, bar_area
from freecad_joints.model.joint_geometry import Face, SlabGeometry
from freecad_joints.model.sections import Axis

from ..model import SlabLoad

COVER = 20.0
SPAN = 6000.0
STUD_FY = 350.0
FINISHES = 2e-3  # and partitions
LIVE = 2e-3
# Unbalanced moments as shares of shear times span, from the direct design method.
EDGE_MOMENT = 0.1
INNER_MOMENT = 0.01

_BARS = (10.0, 12.0, 14.0, 16.0, 18.0, 20.0, 22.0, 25.0, 28.0, 32.0)


def spans(slab_geometry: SlabGeometry) -> tuple[float | None, float | None]:
    x, y = (max((span for face, span in slab_geometry.spans if face.axis is axis), default=None) for axis in Axis)
    return x, y


def dead_load(thickness: float, values: dict[str, float]) -> float:
    return values.get("slab", CONCRETE_WEIGHT * thickness) + values.get("dead", FINISHES)


def floor_load(dead: float, values: dict[str, float]) -> float:
    return max(1.4 * dead, 1.2 * dead + 1.6 * values.get("live", LIVE))


def tributary_area(slab_geometry: SlabGeometry, column: Sequence[float], usual: Sequence[float]) -> float:
    edges, measured = dict(slab_geometry.edges), dict(slab_geometry.spans)

    def reach(face: Face) -> float:
        along = face.axis.position
        return column[along] / 2 + edges[face] if face in edges else measured.get(face, usual[along]) / 2

    return (reach(Face.EAST) + reach(Face.WEST)) * (reach(Face.NORTH) + reach(Face.SOUTH))


def gravity_load(slab_geometry: SlabGeometry, shear: float, usual: Sequence[float]) -> SlabLoad:
    """An overhang balances the span behind it, wholly when it is about four tenths as long."""
    moments = []
    for axis, span in zip(Axis, usual, strict=True):
        ends = sum(
            -face.sign * max(0.0, 1 - (max(e, 0) / (0.4 * span)) ** 2)
            for face, e in slab_geometry.edges
            if face.axis is axis
        )
        moments.append(shear * span * math.copysign(max(abs(ends) * EDGE_MOMENT, INNER_MOMENT), ends))
    return SlabLoad(shear, moments[0], moments[1])


def top_bars(slab_geometry: SlabGeometry, width: float, fy: float, loads: Sequence[SlabLoad]) -> tuple[Ties, Ties]:
    d = 0.8 * slab_geometry.thickness
    for_shear = 7 * max(abs(load.shear) for load in loads) / (d * (40 - 10 * min(len(slab_geometry.edges), 2)) * fy)
    band = width + (1.5 if slab_geometry.edges else 3) * slab_geometry.thickness
    for_moment = max(abs(moment) for load in loads for moment in load.moments) / (fy * d * band)
    mat = _mat(min(max(0.004 * slab_geometry.depth, for_shear, for_moment), 0.015 * d), min(150.0, 0.7 * d))
    return mat, mat


def bottom_bars(thickness: float, top: Ties) -> tuple[Ties, Ties]:
    mat = _mat(max(0.002 * thickness, 0.5 * bar_area(top.diameter) / top.spacing), min(200.0, 2 * thickness))
    return mat, mat


def integrity_bars(area: float) -> tuple[Bars, Bars]:
    count = 2 if area <= 2 * bar_area(16) else 3
    bars = Bars(((count, next((size for size in _BARS[1:] if count * bar_area(size) >= area), _BARS[-1])),))
    return bars, bars


def _mat(per_width: float, spacing: float) -> Ties:
    spacing = max(75.0, 25.0 * math.floor(spacing / 25))
    return Ties(next((size for size in _BARS if bar_area(size) >= per_width * spacing), _BARS[-1]), spacing)
