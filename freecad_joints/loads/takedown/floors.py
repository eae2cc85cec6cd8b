"""Each floor shared among the columns that hold it: every part goes to the nearest."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...detect.tolerances import NEAR_MISS, STACK_GAP, TOUCHING
from ...geometry.arrays import Array, best, boxes, extremes, groups, integrals, meeting, nearest_cells, norm, within
from ...geometry.plan import convex_hull
from .framing import BeamSupports
from .members import BeamArrays, ColumnArrays, SlabArrays

ONE_FLOOR = 750.0  # slabs and beams this near a level are one floor
LEAST_AREA = 1e4


@dataclass(frozen=True)
class TributaryFloor:
    """One item for each column that holds it."""

    column: Array
    level: Array
    area: Array
    volume: Array  # of the slabs
    layers: Array  # the volume of the finishes and drop panels on them
    missing: Array  # whether the area is only that between beams, the model having no slab there
    reach: Array  # to the furthest point of the area
    cells: Array


def share_floors(
    columns: ColumnArrays, beams: BeamArrays, slabs: SlabArrays, framing: BeamSupports
) -> Iterator[TributaryFloor]:
    layer, copy, buried = _layers(slabs)
    up = np.maximum(slabs.area, 0)
    sizes = np.bincount(slabs.slab, up, slabs.count)
    tops = np.bincount(slabs.slab, up * slabs.faces[..., 2].mean(axis=1), slabs.count) / np.maximum(sizes, 1)
    beam_tops = beams.tops.mean(axis=1)
    levels = _levels(np.concatenate([tops, beam_tops]), np.concatenate([sizes, beams.length]))
    if not len(levels):
        return
    of_slab, of_beam = (abs(each[:, None] - levels).argmin(axis=1) for each in (tops, beam_tops))
    touching, touched = _touching(columns, slabs)
    known: dict[bytes, Array] = {}  # most floors repeat the one below
    cut: dict[tuple[bytes, bytes], tuple[Array, Array, Array, Array, Array]] = {}
    for level, its_slabs, its_beams in _parts(levels, of_slab, of_beam, slabs, beams, touched, framing.beam):
        framed = its_beams[framing.beam]
        on_slab = touching[its_slabs[touched]]
        held = np.concatenate([framing.column[framed], on_slab])
        held = held[best(columns.stack[held], abs(columns.top[held] - level))]
        if not len(held):
            continue
        faces = np.flatnonzero(its_slabs[slabs.slab] & ~copy[slabs.slab])
        ends = beams.ends[its_beams].reshape(-1, 2)
        geometries = columns.centre[held]
        plan = np.concatenate([slabs.faces[faces, :, :2].reshape(-1, 2), ends, geometries])
        low, high = (np.round(corner, -4) for corner in (plan.min(axis=0) - 6000, plan.max(axis=0) + 6000))
        key = np.concatenate([geometries, [low, high]]).tobytes()
        cells = known[key] = known[key] if key in known else nearest_cells(geometries, low, high)

        shape = slabs.faces[faces] - (0, 0, level)
        if (key, shape.tobytes()) not in cut:
            cut[key, shape.tobytes()] = _pieces(geometries, cells, shape)
        geometry, face, area, under, reach = cut[key, shape.tobytes()]
        sign, extra = np.sign(slabs.area[faces[face]]), layer[slabs.slab[faces[face]]]
        top = (sign > 0) & ~extra & ~buried[faces[face]]
        floor, rise, volume, layers = (
            np.bincount(geometry, each, len(held)).astype(float)
            for each in (area * top, under * top, sign * under * ~extra, sign * under * extra)
        )
        at = level + rise / np.maximum(floor, 1)
        missing = floor < LEAST_AREA
        if missing.any():
            geometry, _, area, _, outline_reach = _pieces(geometries, cells, _outline(ends))
            floor = np.where(missing, np.bincount(geometry, area, len(held)), floor)
            reach = np.where(missing, outline_reach, reach)
            tops_held = np.full(columns.stacks, -np.inf)
            np.maximum.at(tops_held, columns.stack[framing.column[framed]], framing.level[framed])
            beam_level = tops_held[columns.stack[held]]
            at = np.where(missing & np.isfinite(beam_level), beam_level, at)
        yield TributaryFloor(held, at, floor, volume, layers, missing & (floor >= LEAST_AREA), reach, cells)


def _parts(
    levels: Array,
    of_slab: Array,
    of_beam: Array,
    slabs: SlabArrays,
    beams: BeamArrays,
    held_slabs: Array,
    held_beams: Array,
) -> Iterator[tuple[float, Array, Array]]:
    """Each level's slabs and beams, as masks. A slab that stands clear, on columns of its own, is another floor."""
    spans = [extremes(slabs.slab, slabs.box[:, 0, axis], slabs.box[:, 1, axis], slabs.count) for axis in (0, 1)]
    plans = np.concatenate(
        [
            np.transpose(spans, (2, 1, 0)),
            boxes(beams.ends, beams.tops[:, 0], beams.tops[:, 1], beams.width / 2)[..., :2],
        ]
    )
    of_member, held = np.concatenate([of_slab, of_beam]), np.concatenate([held_slabs, slabs.count + held_beams])
    for number, level in enumerate(levels.tolist()):
        here = np.flatnonzero((of_member == number) & np.isfinite(plans).all(axis=(1, 2)))
        flat = boxes(plans[here], np.zeros(len(here)), np.zeros(len(here)), NEAR_MISS / 2)
        group = groups(len(here), *meeting(flat, flat))
        with_slabs = np.unique(group[here < slabs.count])
        # A slab that no column holds loads the nearest, whichever floor that is in.
        apart = with_slabs if np.isin(with_slabs, group[np.isin(here, held)]).all() else with_slabs[:0]
        for members in (*(here[group == each] for each in apart), here[~np.isin(group, apart)]):
            mask = np.isin(np.arange(len(plans)), members)
            yield level, mask[: slabs.count], mask[slabs.count :]


def _levels(tops: Array, sizes: Array) -> Array:
    """The largest slab sets a floor's level, so that steps and ramps cannot chain two floors into one."""
    tops, which = np.unique(np.round(tops, 1), return_inverse=True)
    levels: list[float] = []
    for top in tops[np.argsort(-np.round(np.bincount(which, sizes, len(tops)), -2), kind="stable")].tolist():
        if all(abs(top - level) > ONE_FLOOR for level in levels):
            levels.append(top)
    return np.array(sorted(levels))


def _layers(slabs: SlabArrays) -> tuple[Array, Array, Array]:
    """The slabs that lie on or under a heavier one, those inside it, and the faces under their own slab's top."""
    faces = np.flatnonzero(slabs.area > 0)
    middle = slabs.faces[faces].mean(axis=1)
    line, face, level = slabs.pierce(middle[:, :2], middle[:, 2] - ONE_FLOOR, middle[:, 2] + ONE_FLOOR)
    own, other = slabs.slab[faces[line]], slabs.slab[face]
    rank = np.argsort(np.argsort(np.round(slabs.volume, -3), kind="stable"))
    covered = rank[other] > rank[own]
    inside = covered & (slabs.low[own] > slabs.low[other] - TOUCHING) & (slabs.high[own] < slabs.high[other] + TOUCHING)

    def area(chosen: Array) -> Array:
        return np.bincount(slabs.slab[chosen], slabs.area[chosen], slabs.count)

    layer, copy = (area(faces[np.unique(line[each])]) > 0.9 * area(faces) for each in (covered, inside))
    buried = np.zeros(len(slabs.area), bool)  # as in a slab of several layers, or with voids
    buried[faces[line[(own == other) & (slabs.area[face] > 0) & (level > middle[line, 2] + 1)]]] = True
    return layer, copy, buried


def _touching(columns: ColumnArrays, slabs: SlabArrays) -> tuple[Array, Array]:
    """Pairs of a column and a slab that it holds."""
    up = np.flatnonzero(slabs.area > 0)
    column, face = meeting(boxes(columns.box[..., :2], columns.bottom, columns.box[:, 1, 2], NEAR_MISS), slabs.box[up])
    face = up[face]
    lowest = np.maximum(slabs.low[slabs.slab[face]], slabs.box[face, 0, 2] - STACK_GAP)
    under = columns.bottom[column] < lowest - STACK_GAP / 3
    under |= columns.bottom[column] < slabs.box[face, 1, 2] - STACK_GAP
    column, face = column[under], face[under]
    corners = np.array([(1, 1), (-1, 1), (-1, -1), (1, -1)]) * (columns.half[column, None] + NEAR_MISS)
    axis = columns.axis[column, None]
    around = columns.centre[column, None] + corners[..., :1] * axis + corners[..., 1:] * axis[..., ::-1] * (-1, 1)
    pieces = within(slabs.faces[face], around)
    area, under = integrals(pieces)
    level = under / np.maximum(area, 1.0)
    holds = (area > 1.0) & (level > columns.foot[columns.stack[column]] + STACK_GAP / 3)
    return column[holds], slabs.slab[face[holds]]


def _pieces(geometries: Array, cells: Array, faces: Array) -> tuple[Array, Array, Array, Array, Array]:
    """The site, face, area and volume under each piece of a face in a cell; and each site's reach."""
    flat = [boxes(each[..., :2], np.zeros(len(each)), np.zeros(len(each))) for each in (cells, faces)]
    geometry, face = meeting(*flat)
    pieces = within(faces[face], cells[geometry])
    area, under = integrals(pieces)
    reach = np.zeros(len(geometries))
    np.maximum.at(reach, geometry, norm(pieces[..., :2] - geometries[geometry, None]).max(axis=1) * (area > 1.0))
    return geometry, face, area, under, reach


def _outline(ends: Array) -> Array:
    """Level triangles that cover the outline of a floor's beams."""
    hull = convex_hull(map(tuple, ends.tolist()), flat=1.0)
    fan = [[(*hull[0], 0), (*hull[corner - 1], 0), (*hull[corner], 0)] for corner in range(2, len(hull))]
    return np.array(fan, dtype=float).reshape(-1, 3, 3)
