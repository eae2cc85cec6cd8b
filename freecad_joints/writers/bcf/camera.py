"""Where a joint is seen from: the picture and the viewpoint share it."""

import math

from ...geometry.plan import Point3, turned
from ...model.joint_geometry import JointGeometry

# Toward the eye, in the joint's axes. Off the diagonal, on which the next column stands.
AZIMUTH, ELEVATION = -58.0, 24.0
FIELD_OF_VIEW = 60.0


def axes(angle: float = 0.0) -> tuple[Point3, Point3, Point3]:
    """Toward the eye, to its right, and up, for a joint turned by `angle`."""
    level, rise = math.cos(math.radians(ELEVATION)), math.sin(math.radians(ELEVATION))
    bearing = AZIMUTH + angle
    return (*turned((level, 0), bearing), rise), (*turned((0, 1), bearing), 0.0), (*turned((-rise, 0), bearing), level)


def camera(geometry: JointGeometry) -> tuple[Point3, Point3, Point3]:
    """Its place in the model's world, in metres; its direction; and its up."""
    (x, y, z), _, up = axes(geometry.angle)
    away, (u, v, w) = 2000.0 + 2 * max(*geometry.column.section.sizes, geometry.depth), geometry.centre
    return ((u + away * x) / 1000, (v + away * y) / 1000, (w + away * z) / 1000), (-x, -y, -z), up
