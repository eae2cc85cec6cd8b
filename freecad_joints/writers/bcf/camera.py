"""Where a joint is seen from: the picture and the viewpoint share it."""

import math
from typing import NamedTuple

from ...geometry.plan import Point3, turned
from ...model.joint_geometry import JointGeometry

# Toward the eye, in the joint's axes. Off the diagonal, on which the next column stands.
AZIMUTH, ELEVATION = -58.0, 24.0
FIELD_OF_VIEW = 60.0
_NEAREST = 2000.0  # mm from the camera to a joint of no size


class Camera(NamedTuple):
    """A camera in the model's world."""

    place: Point3  # in metres
    direction: Point3
    up: Point3


def axes(angle: float = 0.0) -> tuple[Point3, Point3, Point3]:
    """The directions toward the eye, to its right, and up, for a joint that is turned by `angle`."""
    run, rise = math.cos(math.radians(ELEVATION)), math.sin(math.radians(ELEVATION))
    bearing = AZIMUTH + angle
    to_eye = *turned((run, 0), bearing), rise
    right = *turned((0, 1), bearing), 0.0
    up = *turned((-rise, 0), bearing), run
    return to_eye, right, up


def camera(geometry: JointGeometry) -> Camera:
    """The camera that looks at a joint's centre, from far enough to see all of it."""
    (x, y, z), _, up = axes(geometry.angle)
    distance = _NEAREST + 2 * max(*geometry.column.section.sizes, geometry.depth)
    x0, y0, z0 = geometry.centre
    place = (x0 + distance * x) / 1000, (y0 + distance * y) / 1000, (z0 + distance * z) / 1000
    return Camera(place=place, direction=(-x, -y, -z), up=up)
