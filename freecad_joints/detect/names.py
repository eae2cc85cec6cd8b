"""Names joints from the grid and the storeys.

A name depends only on where the joint is, so that it outlives changes elsewhere in the model. That is why a missing
grid line is named by its coordinate and not by a letter.
"""

import math
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace

from ..geometry.plan import Point, cross, local
from ..model.joint_geometry import JointGeometry
from ..model.members import ColumnMember, GridLine, Storey
from ..model.names import folded

ON_GRID = 150.0  # beyond the column's face
PAST_THE_END = 1000.0  # of a grid line
ON_STOREY = 1000.0
CROSSING = 0.25  # the least sine of the angle between two grid lines that name a point


def grid_name(column: ColumnMember, grid: Sequence[GridLine]) -> str:
    """The two nearest grid lines that cross at a column, as in `B-2`, or else its coordinates."""
    near: list[tuple[float, str, Point]] = []
    reach = max(column.section.sizes) / 2 + ON_GRID
    for line in grid:
        along, across = local(column.centre, line.start, line.direction)
        if line.length and abs(across) <= reach and -PAST_THE_END <= along <= line.length + PAST_THE_END:
            near.append((round(abs(across)), line.name, line.direction))
    if near:
        (_, nearest, its_direction), *others = sorted(near)
        for _, other, direction in others:
            if abs(cross(direction, its_direction)) > CROSSING:
                letters_first = sorted((nearest, other), key=lambda name: (name[:1].isdigit(), name))
                return "-".join(letters_first)
    return coordinates(column.centre, 1)


def named_apart(geometries: list[JointGeometry]) -> list[JointGeometry]:
    """The same joints with distinct ids. Where two share a name, the level is added, and then the exact place."""
    geometries = _told_apart_by(lambda geometry: elevation(geometry.top), geometries)
    return _told_apart_by(lambda geometry: coordinates(geometry.centre[:2], 3), geometries)


def _told_apart_by(detail: Callable[[JointGeometry], str], geometries: list[JointGeometry]) -> list[JointGeometry]:
    """Add a detail to the ids that several joints share, unless they all share the detail too."""
    keys = [(folded(geometry.id), detail(geometry)) for geometry in geometries]  # folded, as a project selects them
    with_id, with_both = Counter(id for id, _ in keys), Counter(keys)
    return [
        replace(geometry, id=f"{geometry.id} ({text})") if with_both[id, text] < with_id[id] else geometry
        for (id, text), geometry in zip(keys, geometries, strict=True)
    ]


def coordinates(point: Point, decimals: int) -> str:
    """A point in metres, as in `X6-Y12.5`."""
    # Rounded twice, so that noise cannot tip a column at 6.05 m one way or the other.
    x, y = (f"{round((round(mm) + 0.25) / 1000, decimals) + 0.0:.{decimals}f}".rstrip("0").rstrip(".") for mm in point)
    return f"X{x}-Y{y}"


def storey_at(level: float, storeys: Sequence[Storey]) -> str:
    """The name of the storey at about a level, or else the level itself."""
    by_distance = [(abs(storey.elevation - level), storey.name) for storey in storeys]
    distance, name = min(by_distance, default=(math.inf, ""))
    return name if distance <= ON_STOREY else elevation(level)


def storey_under(level: float, storeys: Sequence[Storey]) -> str:
    """The name of the highest storey that is not above a level; empty if there is none."""
    lower = [storey for storey in storeys if storey.elevation <= level]
    return max(lower, key=lambda storey: (storey.elevation, storey.name)).name if lower else ""


def elevation(level: float) -> str:
    """A level in metres, as in `+6.20`."""
    return f"{(round(level) + 0.25) / 1000:+.2f}"
