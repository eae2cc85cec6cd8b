"""The weight of a building, and of what it carries, taken down its columns."""

from typing import NamedTuple

import numpy as np

from ...detect.names import storey_at
from ...detect.tolerances import STACK_GAP
from ...geometry.arrays import Array, boxes, extremes, meeting, norm
from ...inputs import typical_values
from ...mechanics.materials import CONCRETE_WEIGHT
from ...model.members import Building
from ...project.settings.loads import LoadSettings, named
from .cumulative_loads import CumulativeLoads, LoadComponent, load_table
from .floors import ONE_FLOOR, TributaryFloor, share_floors
from .framing import BeamSupports
from .members import BeamArrays, ColumnArrays, SlabArrays

TYPICAL_DEAD = TYPICAL_LIVE = 2e-3  # N/mm², where the project gives none
FURTHEST = 7500.0  # a floor further than this from every column must rest on something else
CARRIERS_WITHIN = 1.7  # a column on a slab loads those within this many times its distance from the nearest

_TRANSFERRED = (LoadComponent.DEAD, LoadComponent.LIVE, LoadComponent.E_COMPRESSION, LoadComponent.E_TENSION)


class AreaLoads(NamedTuple):
    """A floor's loads per unit area."""

    dead: float  # finishes and partitions
    live: float
    slab: float  # the floor's own weight; zero where the model's slabs give it
    dead_is_stated: bool  # the project gives `dead` for such a floor, so it counts in the least load


class _SlabTransfers(NamedTuple):
    """Arrays with an item for each pair of a stack that stands on a slab and a stack that carries it."""

    planted: Array
    carrier: Array
    level: Array
    share: Array


class GravityTakedown:
    """The dead and live loads of a building, applied to its stacks of columns."""

    def __init__(self, building: Building, settings: LoadSettings) -> None:
        self._building, self._settings = building, settings
        self.used_storeys: set[str] = set()  # the names under `[loads.storeys]` that have matched a floor
        self.columns = ColumnArrays(building.columns)
        self.beams = BeamArrays(building.beams, self.columns.origin)
        self.slabs = SlabArrays(building.slabs, self.columns.origin)
        self._supports = BeamSupports(self.columns, self.beams)
        self.floors = list(share_floors(self.columns, self.beams, self.slabs, self._supports))
        self.direct_loads = self._direct_loads()  # of floors and beams, before any planted column hands its own on
        self._shafts = self._shaft_weights()
        self._on_slabs = self._slab_transfers()
        # The stacks that stand on a beam or a slab.
        self.planted = np.union1d(self._supports.planted, self._on_slabs.planted).astype(int)

    def above(self, loads: CumulativeLoads, stack: Array, *, floors_from: Array, shaft_from: Array) -> Array:
        """The sums of the loads above one level in each stack, with the columns' own weight above another."""
        sums, shafts = loads.above(stack, floors_from), self._shafts.above(stack, shaft_from)
        own_weight = shafts[:, 0] - shafts[:, 1] * shaft_from
        sums[:, [LoadComponent.DEAD_MIN, LoadComponent.DEAD]] += own_weight[:, None]
        return sums

    def with_transfers(self, loads: CumulativeLoads) -> CumulativeLoads:
        """The loads, with those of the columns that stand on beams or slabs handed to the columns that carry them."""
        columns, on_beams, on_slabs = self.columns, self._supports, self._on_slabs
        every_stack = np.arange(columns.stacks)
        pending = self.above(loads, every_stack, floors_from=columns.foot - STACK_GAP, shaft_from=columns.foot)
        carrier = np.concatenate([columns.stack[on_beams.column], on_slabs.carrier])
        level = np.concatenate([on_beams.level, on_slabs.level])
        for _ in self.floors:  # one may carry another, but no more often than there are floors
            if not (pending[self.planted, LoadComponent.DEAD] > 1).any():
                break
            # A planted column may have a footing of its own, so none of its load is surely there.
            components = {}
            for component in _TRANSFERRED:
                through_beams = on_beams.transfer(pending[on_beams.planted, component])
                through_slabs = pending[on_slabs.planted, component] * on_slabs.share
                components[component] = np.concatenate([through_beams, through_slabs])
            dead = components[LoadComponent.DEAD]
            components[LoadComponent.TRANSFER] = dead + components[LoadComponent.E_COMPRESSION]
            loaded = abs(dead) > 1e-6
            handed = load_table(len(carrier), components)[loaded]
            loads = loads.plus(carrier[loaded], level[loaded], handed)
            pending = np.zeros_like(pending)
            np.add.at(pending, carrier[loaded], handed)
        return loads

    def area_loads_at(self, level: float, *, roof: bool = False) -> AreaLoads:
        """The loads of the floor at a level: its storey's, or else the roof's, or else those of every floor."""
        settings, storey = self._settings, storey_at(level, self._building.storeys)
        own = dict(settings.roof) if roof else {}
        for name, values in settings.storeys.items():
            if named(storey, name):
                own |= values
                self.used_storeys.add(name)
        stated = settings.floor | own
        return AreaLoads(
            dead=stated.get("dead", TYPICAL_DEAD),
            live=stated.get("live", TYPICAL_LIVE),
            slab=stated.get("slab", 0.0),
            dead_is_stated="dead" in (own if roof else stated),
        )

    def _direct_loads(self) -> CumulativeLoads:
        columns, supports = self.columns, self._supports
        weight = supports.own_weight(self.slabs)
        of_beams = load_table(len(weight), {LoadComponent.DEAD_MIN: weight, LoadComponent.DEAD: weight})
        applied = [(columns.stack[supports.column], supports.level, of_beams)]
        loaded = np.concatenate([np.zeros(0, int), *(floor.column for floor in self.floors)])
        levels = np.concatenate([np.zeros(0), *(floor.level for floor in self.floors)])
        _, roofs = extremes(columns.stack[loaded], levels, levels, columns.stacks)
        for floor in self.floors:
            stack = columns.stack[floor.column]
            applied.append((stack, floor.level, self._floor_loads(floor, is_roof=floor.level >= roofs[stack])))
        applied.append(self._unread_members())
        return CumulativeLoads(*(np.concatenate(each) for each in zip(*applied, strict=True)))

    def _shaft_weights(self) -> CumulativeLoads:
        """A column's weight above a level is that of a line down from its top, less that of one from its bottom."""
        columns = self.columns
        per_length = columns.area * CONCRETE_WEIGHT
        ends = np.concatenate([columns.top, columns.top - columns.weights() / per_length])
        signed = np.concatenate([per_length, -per_length])
        return CumulativeLoads(np.tile(columns.stack, 2), ends, np.column_stack([signed * ends, signed]))

    def _floor_loads(self, floor: TributaryFloor, is_roof: Array) -> Array:
        places = list(zip((np.round(floor.level / 10) * 10).tolist(), is_roof.tolist(), strict=True))
        by_place = {(level, roof): self.area_loads_at(level, roof=roof) for level, roof in set(places)}
        dead, live, slab, dead_is_stated = np.array([by_place[place] for place in places]).T
        volume = np.where(floor.missing, floor.area * typical_values.SLAB_THICKNESS, floor.volume)
        own_weight = np.where(slab > 0, slab * floor.area, volume * CONCRETE_WEIGHT)
        whole = own_weight + floor.layers * CONCRETE_WEIGHT + dead * floor.area
        components = {
            LoadComponent.DEAD: whole,
            LoadComponent.LIVE: live * floor.area,
            LoadComponent.NO_SLAB: np.where(floor.missing & (slab == 0), whole, 0.0),
        }
        if not self._settings.walls:  # walls may carry any part of a floor
            finishes = np.where(dead_is_stated, dead * floor.area, 0.0)
            components[LoadComponent.DEAD_MIN] = np.where(floor.missing, 0.0, own_weight + finishes)
            components[LoadComponent.FAR] = np.where(floor.reach > FURTHEST, whole, 0.0)
        return load_table(len(whole), components)

    def _unread_members(self) -> tuple[Array, Array, Array]:
        """The stacks and levels that a member which could not be read may load or relieve, and a table that says so."""
        columns = self.columns
        unread = [member for member in self._building.skipped if member.unread]
        placed = np.array([member.box for member in unread if member.box], dtype=float).reshape(-1, 2, 3)
        placed = placed[np.isfinite(placed).all(axis=(1, 2))] - (*columns.origin, 0)
        around = boxes(placed[..., :2], placed[:, 0, 2] - STACK_GAP, placed[:, 1, 2], FURTHEST / 2)
        near, column = meeting(around, columns.box)
        stack, level = columns.stack[column], placed[near, 1, 2]
        if storeys := {member.source.storey for member in unread if member.box is None}:
            # One with no known place may be anywhere from its storey's level to the next.
            elevations = {storey.name: storey.elevation for storey in self._building.storeys}
            highest = max(elevations.get(name, np.inf) for name in storeys)
            top = min((each for each in elevations.values() if each > highest + STACK_GAP), default=columns.top.max())
            stack, level = np.append(stack, np.arange(columns.stacks)), np.append(level, np.full(columns.stacks, top))
        return stack, level, load_table(len(stack), {LoadComponent.UNREAD: 1.0})

    def _slab_transfers(self) -> _SlabTransfers:
        """Each stack that stands on a suspended slab loads the nearest columns under it, by the inverse of distance."""
        columns = self.columns
        feet = columns.centre[columns.lowest]
        on_slab, _, _ = self.slabs.pierce(feet, columns.foot - ONE_FLOOR, columns.foot + ONE_FLOOR / 3)
        on_slab = np.setdiff1d(on_slab, self._supports.planted)
        raised = on_slab[columns.foot[on_slab] > columns.foot.min() + STACK_GAP]
        found = [_SlabTransfers(np.zeros(0, int), np.zeros(0, int), np.zeros(0), np.zeros(0))]
        if self.floors:
            found += [self._carriers_of(stack, feet[stack]) for stack in raised.tolist()]
        return _SlabTransfers(*(np.concatenate(each) for each in zip(*found, strict=True)))

    def _carriers_of(self, stack: int, place: Array) -> _SlabTransfers:
        columns, foot = self.columns, self.columns.foot[stack]
        level_with = [floor for floor in self.floors if abs(floor.level - foot).min() < STACK_GAP] or self.floors
        floor = min(level_with, key=lambda floor: norm(columns.centre[floor.column] - place).min())
        carrier = columns.stack[floor.column]
        apart = np.maximum(norm(columns.centre[floor.column] - place), 1.0)
        able = (columns.foot[carrier] < foot - STACK_GAP) & (abs(floor.level - foot) < STACK_GAP)
        near = able & (apart <= min(CARRIERS_WITHIN * apart[able].min(initial=np.inf), FURTHEST))
        share = 1 / apart[near]
        return _SlabTransfers(np.full(near.sum(), stack), carrier[near], floor.level[near], share / (share.sum() or 1))
