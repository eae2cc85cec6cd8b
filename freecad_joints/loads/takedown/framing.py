"""How loads on beams reach the columns.

The beams are a net in which load divides in proportion to stiffness over length. On one span that is
the lever rule, a cantilever gives all to its root, and nothing is lost however the beams are pieced.
"""

import numpy as np

from ...detect.tolerances import NEAR_MISS, STACK_GAP, TOUCHING
from ...geometry.arrays import Array, boxes, dot, extremes, groups, meeting
from .members import CONCRETE, BeamArrays, ColumnArrays, SlabArrays

SAME_STATION = 50.0


class BeamSupports:
    def __init__(self, columns: ColumnArrays, beams: BeamArrays) -> None:
        self._columns, self._beams = columns, beams
        beam, column = meeting(beams.box, columns.box)
        along, beyond, beside, top = beams.nearest(beam, columns.centre[column])
        way, bottom, stack = beams.way[beam], top - beams.depth[beam], columns.stack[column]
        reach = columns.reach(column, way)
        touches = (beyond <= reach + NEAR_MISS) & (beside < columns.reach(column, way[:, ::-1] * (-1, 1)) - TOUCHING)
        touches &= (columns.top[column] >= bottom - NEAR_MISS) & (columns.bottom[column] <= top + STACK_GAP / 3)
        holds = touches & (columns.bottom[column] < bottom - TOUCHING)
        stands = touches & (column == columns.lowest[stack]) & ~holds
        holds = np.flatnonzero(holds)
        holds = holds[np.unique(beam[holds] * columns.stacks + stack[holds], return_index=True)[1]]
        # Each support: its beam, its column and its level.
        self.beam, self.column, self.level = beam[holds], column[holds], top[holds]
        middle = dot(columns.centre[column] - beams.start[beam], way)
        inside = np.minimum(middle + reach, beams.length[beam]) - np.maximum(middle - reach, 0)
        self._inside = np.maximum(inside, 0)[holds]

        end, carrier, place = self._crossings()
        every = np.arange(len(beams.length))
        parts = [(np.repeat(every, 2), np.outer(beams.length, (0, 1)).ravel()), (carrier, place)]
        parts += [(self.beam, along[holds]), (beam[stands], along[stands])]
        on, at = (np.concatenate(each) for each in zip(*parts, strict=True))
        _, crossing, support, foot = np.split(np.arange(len(on)), np.cumsum([len(part) for part, _ in parts])[:-1])
        order = np.lexsort((at, on))
        a, b = order[:-1][np.diff(on[order]) == 0], order[1:][np.diff(on[order]) == 0]
        short = at[b] - at[a] < SAME_STATION
        node = groups(len(on), np.concatenate([a[short], end]), np.concatenate([b[short], crossing]))
        self._nodes = int(node.max(initial=-1)) + 1
        self._a, self._b, self._of, self._length = node[a], node[b], on[a], at[b] - at[a]
        self._stiffness = (beams.width * beams.depth**3)[on[a]] / np.maximum(self._length, SAME_STATION) * 1e-7
        self._support = node[support]
        self._sharing = np.bincount(self._support, minlength=self._nodes)
        part = groups(self._nodes, self._a, self._b)
        self._held = np.isin(part, part[self._support])
        self._free = self._held & (self._sharing == 0)

        # A column stands on a beam only if that beam is well above the feet of those that hold it.
        feet = columns.foot[columns.stack[self.column]]
        deepest, _ = extremes(part[self._support], feet, feet, self._nodes)
        planted = deepest[part[node[foot]]] < columns.foot[stack[stands]] - STACK_GAP
        self.planted, first = np.unique(stack[stands][planted], return_index=True)
        self._planted_on = node[foot][planted][first]

    def _crossings(self) -> tuple[Array, Array, Array]:
        """The ends, other than at columns, that meet another beam: the end, that beam, and where along it."""
        beams, columns = self._beams, self._columns
        at_column = np.zeros((len(beams.length), 2), bool)
        off = abs(dot(beams.ends[self.beam] - columns.centre[self.column, None], beams.way[self.beam, None]))
        support, side = np.nonzero(off <= columns.reach(self.column, beams.way[self.beam])[:, None] + NEAR_MISS)
        at_column[self.beam[support], side] = True
        ends = np.flatnonzero(~at_column)
        points, top, depth = beams.ends.reshape(-1, 2)[ends], beams.tops.ravel()[ends], beams.depth[ends // 2]
        end, other = meeting(boxes(points[:, None], top - depth - TOUCHING, top + TOUCHING), beams.box)
        along, beyond, beside, level = beams.nearest(other, points[end])
        meets = (other != ends[end] // 2) & (beyond <= NEAR_MISS) & (beside <= 2 * TOUCHING)
        meets &= (level >= (top - depth)[end] - TOUCHING) & (level - beams.depth[other] <= top[end] + TOUCHING)
        return ends[end[meets]], other[meets], along[meets]

    def own_weight(self, slabs: SlabArrays) -> tuple[Array, float]:
        """The beams' weight on each support, and that of the beams which reach no column."""
        beams = self._beams
        top, sideways = np.repeat(beams.tops.mean(axis=1), 2), beams.way[:, ::-1] * (-1, 1) * beams.width[:, None] / 4
        bottom = top - np.repeat(beams.depth, 2)
        points = (beams.ends.mean(axis=1)[:, None] + sideways[:, None] * [[-1], [1]]).reshape(-1, 2)
        line, _, level = slabs.pierce(points, bottom - STACK_GAP / 3, top + STACK_GAP / 3)
        low, high = extremes(line, level, level, len(top))
        in_slab = np.maximum(np.minimum(high, top) - np.maximum(low, bottom), 0).reshape(-1, 2).mean(axis=1)
        weight = CONCRETE * beams.width * (beams.depth - in_slab)
        half = np.tile(weight[self._of] * self._length / 2, 2)
        loads = np.bincount(np.concatenate([self._a, self._b]), half, self._nodes)
        return self._reactions(loads) - weight[self.beam] * self._inside, float(loads[~self._held].sum())

    def transfer(self, loads: Array) -> Array:
        """What each support takes of a load at the foot of each planted stack."""
        return self._reactions(np.bincount(self._planted_on, loads, self._nodes))

    def _reactions(self, loads: Array) -> Array:
        taken = loads - self._flow(self._settle(loads * self._free))
        return taken[self._support] / self._sharing[self._support]

    def _flow(self, sag: Array) -> Array:
        flow = self._stiffness * (sag[self._a] - sag[self._b])
        return np.bincount(self._a, flow, self._nodes) - np.bincount(self._b, flow, self._nodes)

    def _settle(self, loads: Array) -> Array:
        """By conjugate gradients, which need few steps since no node is far from a column."""
        own = np.bincount(np.concatenate([self._a, self._b]), np.tile(self._stiffness, 2), self._nodes) + 1e-12
        sag, left, step = np.zeros(self._nodes), loads.astype(float), loads / own
        size = left @ step
        small = size * 1e-20
        for _ in range(self._nodes + 100):
            if size <= small:
                break
            flow = self._flow(step) * self._free
            share = size / (step @ flow)
            sag, left = sag + share * step, left - share * flow
            size, before = left @ (left / own), size
            step = left / own + size / before * step
        return sag
