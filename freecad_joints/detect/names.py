"""Names for joints, from the grid and the storeys.

A name depends only on where the joint is, so that it outlives changes elsewhere in the model.
That is why a missing grid line is named by its coordinate and not by a letter.
"""

from collections.abc import Sequence

from ..geometry.plan import Point, cross
from ..model.members import ColumnMember, GridLine, Storey

ON_GRID = 150.0  # beyond the column's face
ON_STOREY = 1000.0


def grid_name(column: ColumnMember, grid: Sequence[GridLine]) -> str:
    near: list[tuple[float, str, Point]] = []
    (x, y), reach = column.centre, max(column.section.sizes) / 2 + ON_GRID
    for line in grid:
        x0, y0, u, v, length = line.run
        if abs(across := u * (y - y0) - v * (x - x0)) <= reach:
            along = u * (x - x0) + v * (y - y0)
            if length and -ON_STOREY <= along <= length + ON_STOREY:
                near.append((round(abs(across)), line.name, (u, v)))
    near.sort()
    for _, name, direction in near[1:]:
        if abs(cross(direction, near[0][2])) > 0.25:
            return "-".join(sorted((near[0][1], name), key=lambda name: (name[:1].isdigit(), name)))
    return coordinates(column.centre, 1)


def coordinates(point: Point, decimals: int) -> str:
    # Rounded twice, so that noise cannot tip a column at 6.05 m one way or the other.
    x, y = (f"{round((round(mm) + 0.25) / 1000, decimals) + 0.0:.{decimals}f}".rstrip("0").rstrip(".") for mm in point)
    return f"X{x}-Y{y}"


def storey_at(level: float, storeys: Sequence[Storey]) -> str:
    near = [(apart, storey.name) for storey in storeys if (apart := abs(storey.elevation - level)) <= ON_STOREY]
    return min(near)[1] if near else elevation(level)


def storey_under(level: float, storeys: Sequence[Storey]) -> str:
    lower = [storey for storey in storeys if storey.elevation <= level]
    return max(lower, key=lambda storey: (storey.elevation, storey.name)).name if lower else ""


def elevation(level: float) -> str:
    return f"{(round(level) + 0.25) / 1000:+.2f}"
