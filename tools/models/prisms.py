"""Members as extruded profiles, in mm, to be written as IFC or built in FreeCAD."""

import math
from dataclasses import dataclass, replace

import numpy as np


@dataclass(frozen=True)
class Prism:
    role: str  # Column, Beam or Slab
    name: str
    origin: tuple
    axis: tuple  # the direction of extrusion
    x_axis: tuple  # of the profile
    length: float
    profile: object  # (x, y) of a rectangle, the diameter of a circle, or a list of anticlockwise corners
    storey: str = ""
    material: str = "Concrete"
    type: str = ""

    @property
    def corners(self):
        if isinstance(self.profile, list):
            return self.profile
        if isinstance(self.profile, tuple):
            x, y = (size / 2 for size in self.profile)
            return [(-x, -y), (x, -y), (x, y), (-x, y)]
        turns = np.linspace(0, 2 * math.pi, 24, endpoint=False)
        return [(self.profile / 2 * math.cos(turn), self.profile / 2 * math.sin(turn)) for turn in turns]

    def world(self, x, y, z):
        y_axis = np.cross(self.axis, self.x_axis)
        return tuple(
            (np.array(self.origin) + x * np.array(self.x_axis) + y * y_axis + z * np.array(self.axis)).tolist()
        )


def column(name, x, y, bottom, top, size, angle=0.0, **rest):
    x_axis = (math.cos(math.radians(angle)), math.sin(math.radians(angle)), 0.0)
    return Prism("Column", name, (x, y, bottom), (0.0, 0.0, 1.0), x_axis, top - bottom, size, **rest)


def beam(name, start, end, top, size, rise=0.0, **rest):
    """`size` is (width, depth), or corners measured from the middle of the top face."""
    run = np.array([end[0] - start[0], end[1] - start[1], rise], dtype=float)
    left = np.array([-run[1], run[0], 0.0]) / math.dist(start, end)
    length = float(np.linalg.norm(run))
    level = top - size[1] / 2 if isinstance(size, tuple) else top
    return Prism(
        "Beam", name, (*start, level), tuple((run / length).tolist()), tuple(left.tolist()), length, size, **rest
    )


def slab(name, low, high, top, thickness, **rest):
    (x0, y0), (x1, y1) = low, high
    origin = ((x0 + x1) / 2, (y0 + y1) / 2, top - thickness)
    return Prism("Slab", name, origin, (0.0, 0.0, 1.0), (1.0, 0.0, 0.0), thickness, (x1 - x0, y1 - y0), **rest)


def placed(prisms, angle=0.0, shift=(0.0, 0.0, 0.0), mirror=False):
    """The same building mirrored in y, turned in plan and moved. Its profiles must be symmetric."""
    cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    turn = np.array([[cos, -sin, 0], [sin, cos, 0], [0, 0, 1]]) @ np.diag([1, -1 if mirror else 1, 1])
    return [
        replace(
            prism,
            origin=tuple((turn @ prism.origin + shift).tolist()),
            axis=tuple((turn @ prism.axis).tolist()),
            x_axis=tuple((turn @ prism.x_axis).tolist()),
        )
        for prism in prisms
    ]


def one_joint(faces="east north west south", size=(500, 500), beam_size=(400, 500), above=True, **rest):
    """A column at the origin with a floor at 3.1 m, and beams to its faces that reach out 3 m."""
    ways = {"east": (1, 0), "north": (0, 1), "west": (-1, 0), "south": (0, -1)}
    half = [side / 2 for side in (size if isinstance(size, tuple) else (size, size))]
    members = [column("below", 0, 0, 0, 3100, size, **rest)]
    members += [column("above", 0, 0, 3100, 6200, size, **rest)] if above else []
    for face in faces.split():
        x, y = ways[face]
        members.append(beam(face, (x * half[0], y * half[1]), (x * 3000, y * 3000), 3100, beam_size, **rest))
    return members
