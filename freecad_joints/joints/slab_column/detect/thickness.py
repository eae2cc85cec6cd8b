"""Measures the floor's thickness at a column, and how far it keeps it."""

from typing import NamedTuple

import numpy as np

from freecad_joints.geometry.plan import Bounds
from freecad_joints.model.joint_geometry import Drop

from .depths import DepthMap, Mask, patches, reaches_out

SAME_DEPTH = 10.0  # depths this close are one


class Thickness(NamedTuple):
    """The slab's thickness, with its drop or the bounds within which it is solid."""

    slab: float
    drop: Drop | None = None
    solid: Bounds | None = None
    uneven: bool = False  # the thickness varies round the drop, and the least was taken


def thickness_of(floor: DepthMap, guess: float) -> Thickness | None:
    """Measure the floor, which is about `guess` thick. The result is None if none touches the column."""
    present = ~floor.void & ~floor.column
    beside = present & (floor.distance < guess / 2)
    if not beside.any():
        return None
    depth = round(float(floor.depth[beside].min()), 1)
    thin = present & (floor.depth < depth - SAME_DEPTH)
    if not thin.any():
        return Thickness(depth)
    bounds = _clear_of(floor, thin)
    whole = next(patch for patch in patches(~thin & ~floor.void) if (patch & floor.column).any())
    if reaches_out(whole):  # ribs, a band beam, or a slab that is thinner elsewhere
        return Thickness(depth, solid=bounds)
    x0, y0, x1, y1 = bounds
    x = np.maximum(floor.xs[:-1] - x1, x0 - floor.xs[1:])
    y = np.maximum(floor.ys[:-1] - y1, y0 - floor.ys[1:])
    round_it = thin & (np.maximum.outer(x, y) < 2 * depth)
    depths = floor.depth[round_it if round_it.any() else thin]
    return Thickness(round(float(depths.min()), 1), Drop(bounds, depth), uneven=float(np.ptp(depths)) > SAME_DEPTH)


def _clear_of(floor: DepthMap, thin: Mask) -> Bounds:
    """The rectangle that grows from the column, its nearest side first, until each side meets a thin cell."""
    rows, cells = np.flatnonzero(floor.column.any(axis=1)), np.flatnonzero(floor.column.any(axis=0))
    # The sides are numbered as in `Bounds`, and each is at one of its own lines.
    at = [int(rows[0]), int(cells[0]), int(rows[-1]) + 1, int(cells[-1]) + 1]
    lines = (floor.xs.tolist(), floor.ys.tolist()) * 2
    growing = {0, 1, 2, 3}
    while growing:
        side = min(growing, key=lambda each: (abs(lines[each][at[each]]), each))
        grown = at.copy()
        grown[side] += 1 if side > 1 else -1
        if 0 <= grown[side] < len(lines[side]) and not thin[grown[0] : grown[2], grown[1] : grown[3]].any():
            at = grown
        else:
            growing.remove(side)
    return lines[0][at[0]], lines[1][at[1]], lines[2][at[2]], lines[3][at[3]]
