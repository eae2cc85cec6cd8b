"""The typical values of a seat. The steel is sized for the load, so that what fails points at the concrete."""

import math

from freecad_joints.mechanics.materials import CONCRETE_WEIGHT
from freecad_joints.model.bars import Bars, bar_area
from freecad_joints.model.joint_geometry import FramingBeam
from freecad_joints.model.sections import Rectangle

COVER = 30.0
PROJECTION = 250.0
GAP = 20.0  # between the beam's end and the column
TOLERANCE = 15.0
SETBACK = 15.0
FRICTION = 0.4  # at the seat, by BS 8110
DEAD_FACTOR = 1.4  # as if the whole reaction were sustained
DOWEL = Bars(((1, 20.0),))

_FLOOR = 1.2 * 5e-3 + 1.6 * 2e-3  # factored, in MPa
_CONCRETE = 1.2 * CONCRETE_WEIGHT
_WIDEST_FLOOR = 8000.0
_TIES = (12.0, 16.0, 20.0, 25.0, 32.0)


def reaction(framing_beam: FramingBeam, span: float) -> float:
    """Of a simple span with its own weight and a floor, half as wide as it is long unless the model shows more."""
    floor = sum(min(side.gap, _WIDEST_FLOOR) / 2 for side in framing_beam.slabs if side.gap) or span / 2
    return round(
        (_FLOOR * (floor + framing_beam.width) + _CONCRETE * framing_beam.width * framing_beam.depth) * span / 2, -2
    )


def corbel_size(beam_width: float, column_width: float, load: float, projection: float) -> Rectangle:
    width = min(beam_width, column_width)
    return Rectangle(width, _rounded_up(max(1.4 * projection, load / (2.5 * width) + 50), 50))


def tie(size: Rectangle, load: float, tension: float, shear_span: float, fc: float, fy: float, friction: float) -> Bars:
    """`shear_span` is from the column's face to the load."""
    d, steel = max(size.y - 50, size.y / 2), 0.75 * min(fy, 420)
    pull = max(load * shear_span / (0.8 * d), 2 * load / (3 * friction), 0.5 * load) + 1.2 * max(tension, 0.25 * load)
    area = max(pull / steel, 0.04 * fc / fy * size.x * size.y, 0.004 * size.x * size.y)
    for diameter in _TIES:
        count = 2 * math.ceil(area / bar_area(diameter) / 2)  # even, so that it can be looped
        if count <= max(2, (size.x - 2 * COVER) // (diameter + 35)):
            break
    return Bars(((min(count, 2 * max(1, int(size.x // (4 * diameter)))), diameter),))


def stirrups(tie: Bars) -> Bars:
    diameter = 10.0 if tie.area <= 1500 else 12.0
    return Bars(((max(2, math.ceil(tie.area / 4 / bar_area(diameter))), diameter),))


def bend_radius(diameter: float) -> float:
    return _rounded_up(6 * diameter, 5)


def anchorage(diameter: float, fc: float, fy: float) -> float:
    """Enough for the bar to yield."""
    return _rounded_up(diameter * max(35, fy / (2 * math.sqrt(fc))), 10)


def _rounded_up(value: float, step: float) -> float:
    return float(step * math.ceil(value / step))
