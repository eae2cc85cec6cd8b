"""Plan geometry on whole arrays at once, since a building has tens of thousands of members.

The last axis of an array of points holds x and y, and perhaps a level. `plan` has the same for single points.
"""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]

CELL = np.array([4000.0, 4000.0, 3000.0])
MOST_CELLS = 2_000_000  # the grid is made coarser until the boxes fill no more than this
BATCH = 64  # Voronoi cells that are compared with every point at once


def cross(a: Array, b: Array) -> Array:
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]


def dot(a: Array, b: Array) -> Array:
    return a[..., 0] * b[..., 0] + a[..., 1] * b[..., 1]


def norm(a: Array) -> Array:
    """The length of each vector in plan."""
    return np.hypot(a[..., 0], a[..., 1])


def boxes(plan: Array, low: Array, high: Array, margin: Array | float = 0.0) -> Array:
    """The box round each group of points in plan, as an array of (box, least or greatest corner, xyz)."""
    grown = np.reshape(margin, (-1, 1))
    least, most = plan.min(axis=1) - grown, plan.max(axis=1) + grown
    return np.stack([np.column_stack([least, low]), np.column_stack([most, high])], axis=1)


def runs(counts: Array) -> tuple[Array, Array]:
    """Lay runs of these lengths end to end, and give the run of each item and its place in that run."""
    run = np.repeat(np.arange(len(counts)), counts)
    return run, np.arange(len(run)) - (np.cumsum(counts) - counts)[run]


def meeting(first: Array, second: Array) -> tuple[Array, Array]:
    """The pairs of boxes that meet, as their indexes in the first set and in the second."""
    if not len(first) or not len(second):
        return np.zeros(0, int), np.zeros(0, int)
    cell, most_cells = CELL, max(MOST_CELLS, 8 * (len(first) + len(second)))
    while _cell_count(first, cell) + _cell_count(second, cell) > most_cells:
        cell = cell * 2
    (a, keys_a), (b, keys_b) = _cells(first, cell), _cells(second, cell)
    order = np.argsort(keys_b)
    start, end = (np.searchsorted(keys_b[order], keys_a, side) for side in ("left", "right"))
    run, place = runs(end - start)
    a, b = a[run], b[order[start[run] + place]]
    for axis in (2, 0, 1):
        meet = (first[a, 0, axis] <= second[b, 1, axis]) & (second[b, 0, axis] <= first[a, 1, axis])
        a, b = a[meet], b[meet]
    a, b = np.divmod(np.unique(a * len(second) + b), len(second))
    return a, b


def _cell_count(each: Array, cell: Array) -> float:
    return float(((each[:, 1] - each[:, 0]) / cell + 1).prod(axis=1).sum())


def _cells(each: Array, cell: Array) -> tuple[Array, Array]:
    """Each pair of a box and a cell of the grid that it reaches, as the box's index and a hash of the cell."""
    low, high = (np.floor(each[:, corner] / cell).astype(np.int64) for corner in (0, 1))
    sizes = np.maximum(high - low + 1, 0)
    box, place = runs(sizes.prod(axis=1))
    keys = np.zeros(len(box), np.int64)
    for axis in range(3):
        place, step = np.divmod(place, sizes[box, axis])
        keys = keys * 1_000_003 + low[box, axis] + step
    return box, keys


def groups(count: int, a: Array, b: Array) -> Array:
    """Number the groups that the pairs (a, b) link, from 0 up, and give the group of each of `count` items."""
    label = np.arange(count)
    while (label[a] != label[b]).any():
        np.minimum.at(label, np.maximum(label[a], label[b]), np.minimum(label[a], label[b]))
        while (label != label[label]).any():
            label = label[label]
    return np.unique(label, return_inverse=True)[1]


def extremes(group: Array, low: Array, high: Array, count: int) -> tuple[Array, Array]:
    """The least of `low` and the greatest of `high` in each group; infinite in an empty one."""
    least, most = np.full(count, np.inf), np.full(count, -np.inf)
    np.minimum.at(least, group, low)
    np.maximum.at(most, group, high)
    return least, most


def best(group: Array, score: Array) -> Array:
    """The index of the item with the least score, in each group that has any."""
    order = np.lexsort((score, group))
    return order[np.unique(group[order], return_index=True)[1]]


def clip(polygons: Array, normal: Array, limit: Array) -> Array:
    """The part of each convex polygon where `normal · point <= limit`. Corners repeat to fill the array."""
    count, corners, values = polygons.shape
    here = dot(polygons, normal[:, None]) - limit[:, None]
    ahead, following = np.roll(here, -1, axis=1), np.roll(polygons, -1, axis=1)
    crosses = (here <= 0) != (ahead <= 0)
    share = here / np.where(crosses, here - ahead, 1.0)
    points = np.stack([polygons, polygons + share[..., None] * (following - polygons)], axis=2)
    distinct = (polygons[..., 0] != following[..., 0]) | (polygons[..., 1] != following[..., 1])
    kept = np.stack([(here <= 0) & distinct, crosses], axis=2).reshape(count, 2 * corners)
    sizes = kept.sum(axis=1)
    places = np.minimum(np.arange(sizes.max(initial=1)), np.maximum(sizes - 1, 0)[:, None])
    rows = np.arange(count)[:, None]
    return points.reshape(count, 2 * corners, values)[rows, np.argsort(~kept, axis=1, kind="stable")[rows, places]]


def within(triangles: Array, cells: Array) -> Array:
    """The part of each anticlockwise convex cell that lies in its triangle, with the triangle's level."""
    first, u, v = triangles[:, 0], triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0]
    sense = np.sign(cross(u, v))
    for corner in range(3):
        side = triangles[:, corner] - triangles[:, corner - 1]
        outward = np.column_stack([side[:, 1], -side[:, 0]]) * sense[:, None]
        cells = clip(cells, outward, dot(outward, triangles[:, corner]))
    offset = cells - first[:, None, :2]
    rise = cross(offset, v[:, None]) * u[:, 2:] + cross(u[:, None], offset) * v[:, 2:]
    return np.dstack([cells, first[:, 2:] + rise / cross(u, v)[:, None]])


def integrals(polygons: Array) -> tuple[Array, Array]:
    """The area of each convex polygon, and the integral of its level over that area."""
    spokes = polygons - polygons[:, :1]
    areas = cross(spokes[:, :-1], spokes[:, 1:]) / 2
    levels = (polygons[:, :1, 2] + polygons[:, :-1, 2] + polygons[:, 1:, 2]) / 3
    return areas.sum(axis=1), (areas * levels).sum(axis=1)


def nearest_cells(points: Array, low: Array, high: Array) -> Array:
    """The Voronoi cell of each point: the part of the rectangle `low` to `high` that is nearest to it."""
    rectangle = np.array([low, (high[0], low[1]), high, (low[0], high[1])])
    cells = np.tile(rectangle, (len(points), 1, 1))
    squares = dot(points, points)
    unfinished = np.arange(len(points))
    while len(unfinished):
        # A convex cell is whole once no corner of it is nearer to another point.
        rival, gain = np.zeros(len(unfinished), int), np.zeros(len(unfinished))
        for start in range(0, len(unfinished), BATCH):
            part = unfinished[start : start + BATCH]
            far = squares - 2 * cells[part] @ points.T
            gains = (far[np.arange(len(part)), :, part][..., None] - far).max(axis=1)
            apart = squares - 2 * points[part] @ points.T
            rival[start : start + BATCH] = np.where(gains > 1.0, apart, np.inf).argmin(axis=1)
            gain[start : start + BATCH] = gains.max(axis=1)
        unfinished, rival = unfinished[gain > 1.0], rival[gain > 1.0]
        cut = clip(cells[unfinished], points[rival] - points[unfinished], (squares[rival] - squares[unfinished]) / 2)
        corners = max(cut.shape[1], cells.shape[1])
        cells, cut = (each[:, np.minimum(np.arange(corners), each.shape[1] - 1)] for each in (cells, cut))
        cells[unfinished] = cut
        unfinished = unfinished[(cut != cut[:, :1]).any(axis=(1, 2))]
    return cells
