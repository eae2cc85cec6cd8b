"""The weight of a building, and of what it carries, taken down its columns."""

import numpy as np

from ...detect.names import storey_at
from ...detect.tolerances import STACK_GAP
from ...geometry.arrays import Array, boxes, extremes, meeting, norm
from ...inputs import typical_values
from ...model.members import Building
from ...project.keys import Values
from ...project.settings.loads import LoadSettings, named
from .cumulative_loads import CumulativeLoads, Item, entries
from .floors import ONE_FLOOR, TributaryFloor, share_floors
from .framing import BeamSupports
from .members import CONCRETE, BeamArrays, ColumnArrays, SlabArrays

DEAD = LIVE = 2e-3  # N/mm², where the project gives none
FURTHEST = 7500.0  # a floor further than this from every column must rest on something else


class Gravity:
    def __init__(self, building: Building, loads: LoadSettings) -> None:
        self._building, self._loads = building, loads
        self.used_storeys: set[str] = set()
        self.columns = columns = ColumnArrays(building.columns)
        self.beams = BeamArrays(building.beams, columns.origin)
        self.slabs = SlabArrays(building.slabs, columns.origin)
        self._framing = framing = BeamSupports(columns, self.beams)
        self.floors = list(share_floors(columns, self.beams, self.slabs, framing))

        weight, self.stray_beams = framing.own_weight(self.slabs)
        parts = [(columns.stack[framing.column], framing.level, entries(len(weight), dead_min=weight, dead=weight))]
        held = np.concatenate([np.zeros(0, int), *(floor.column for floor in self.floors)])
        levels = np.concatenate([np.zeros(0), *(floor.level for floor in self.floors)])
        _, roofs = extremes(columns.stack[held], levels, levels, columns.stacks)
        for floor in self.floors:
            stack = columns.stack[floor.column]
            parts.append((stack, floor.level, self._floor_loads(floor, floor.level >= roofs[stack])))
        parts.append(self._unread())
        self.ledger = CumulativeLoads(*(np.concatenate(each) for each in zip(*parts, strict=True)))

        # A column's weight above a level is that of a line from its top, less that of one from its bottom.
        per_length = columns.area * CONCRETE
        ends = np.concatenate([columns.top, columns.top - columns.weights() / per_length])
        signed = np.concatenate([per_length, -per_length])
        self._shafts = CumulativeLoads(np.tile(columns.stack, 2), ends, np.column_stack([signed * ends, signed]))
        self._on_slabs = self._planted_on_slabs()
        self.planted = np.union1d(framing.planted, self._on_slabs[0]).astype(int)

    def above(self, ledger: CumulativeLoads, stack: Array, floors_from: Array, shaft_from: Array) -> Array:
        sums, shafts = ledger.above(stack, floors_from), self._shafts.above(stack, shaft_from)
        sums[:, [Item.DEAD_MIN, Item.DEAD]] += (shafts[:, 0] - shafts[:, 1] * shaft_from)[:, None]
        return sums

    def transferred(self, ledger: CumulativeLoads) -> CumulativeLoads:
        """With the loads of the columns that stand on beams or slabs handed to those that carry them."""
        columns, framing = self.columns, self._framing
        every = np.arange(columns.stacks)
        planted, carrier, level, share = self._on_slabs
        pending = self.above(ledger, every, columns.foot - STACK_GAP, columns.foot)
        stack = np.concatenate([columns.stack[framing.column], carrier])
        for _ in range(len(self.floors)):  # one may carry another, but no more often than there are floors
            if not (pending[self.planted, Item.DEAD] > 1).any():
                break
            dead, live, push, pull = (
                np.concatenate([framing.transfer(pending[framing.planted, item]), pending[planted, item] * share])
                for item in (Item.DEAD, Item.LIVE, Item.E_COMPRESSION, Item.E_TENSION)
            )
            # It may be a column on its own footing, so none of this is surely there.
            handed = entries(len(stack), dead=dead, live=live, e_compression=push, e_tension=pull, transfer=dead + push)
            some = abs(dead) > 1e-6
            ledger = ledger.plus(stack[some], np.concatenate([framing.level, level])[some], handed[some])
            pending = np.zeros_like(pending)
            np.add.at(pending, stack[some], handed[some])
        return ledger

    def loads_at(self, level: float, roof: bool = False) -> tuple[Values, bool]:
        """A floor's loads per area, and whether its dead load was given for such a floor."""
        loads, storey = self._loads, storey_at(level, self._building.storeys)
        own = dict(loads.roof) if roof else {}
        for name, values in loads.storeys.items():
            if named(storey, name):
                own |= values
                self.used_storeys.add(name)
        return {"dead": DEAD, "live": LIVE} | loads.floor | own, "dead" in own or ("dead" in loads.floor and not roof)

    def _floor_loads(self, floor: TributaryFloor, roof: Array) -> Array:
        kinds, kind = np.unique(np.round(floor.level / 10) * 2 + roof, return_inverse=True)
        found = [self.loads_at(each // 2 * 10, each % 2 == 1) for each in kinds.tolist()]
        rows = [(values["dead"], values["live"], values.get("slab", 0.0), sure) for values, sure in found]
        dead, live, slab, sure = np.array(rows)[kind].T
        modelled = np.where(floor.missing, floor.area * typical_values.SLAB_THICKNESS, floor.volume) * CONCRETE
        own = np.where(slab > 0, slab * floor.area, modelled)
        whole = own + floor.layers * CONCRETE + dead * floor.area
        guessed = floor.missing & (slab == 0)
        return entries(
            len(own),
            dead_min=0.0 if self._loads.walls else (own + dead * sure * floor.area) * ~floor.missing,
            dead=whole,
            live=live * floor.area,
            no_slab=whole * guessed,
            far=0.0 if self._loads.walls else whole * (floor.reach > FURTHEST),
        )

    def _unread(self) -> tuple[Array, Array, Array]:
        """A member that could not be read may load, or relieve, the columns round it."""
        columns, storeys = self.columns, self._building.storeys
        unread = [item for item in self._building.skipped if item.unread]
        placed = np.array([item.box for item in unread if item.box], dtype=float).reshape(-1, 2, 3)
        placed = placed[np.isfinite(placed).all(axis=(1, 2))] - (*columns.origin, 0)
        around = boxes(placed[..., :2], placed[:, 0, 2] - STACK_GAP, placed[:, 1, 2], FURTHEST / 2)
        item, column = meeting(around, columns.box)
        stack, level = columns.stack[column], placed[item, 1, 2]
        if names := {item.source.storey for item in unread if item.box is None}:
            # It may be anywhere from its storey's level to the next.
            known = {storey.name: storey.elevation for storey in storeys}
            highest = max(known.get(name, np.inf) for name in names)
            top = min((each for each in known.values() if each > highest + STACK_GAP), default=columns.top.max())
            stack, level = np.append(stack, np.arange(columns.stacks)), np.append(level, np.full(columns.stacks, top))
        return stack, level, entries(len(stack), unread=1.0)

    def _planted_on_slabs(self) -> tuple[Array, Array, Array, Array]:
        """Each stack that stands on a suspended slab, a stack that carries it, the level, and the share."""
        columns = self.columns
        feet = columns.centre[columns.lowest]
        on_slab, _, _ = self.slabs.pierce(feet, columns.foot - ONE_FLOOR, columns.foot + ONE_FLOOR / 3)
        raised = np.setdiff1d(on_slab, self._framing.planted)
        found = [(np.zeros(0, int), np.zeros(0, int), np.zeros(0), np.zeros(0))]
        for stack in raised[columns.foot[raised] > columns.foot.min() + STACK_GAP].tolist() if self.floors else ():
            foot = columns.foot[stack]
            level_with = [each for each in self.floors if abs(each.level - foot).min() < STACK_GAP] or self.floors
            floor = min(level_with, key=lambda floor: norm(columns.centre[floor.column] - feet[stack]).min())
            carrier = columns.stack[floor.column]
            apart = np.maximum(norm(columns.centre[floor.column] - feet[stack]), 1.0)
            able = (columns.foot[carrier] < foot - STACK_GAP) & (abs(floor.level - foot) < STACK_GAP)
            near = able & (apart <= min(1.7 * apart[able].min(initial=np.inf), FURTHEST))
            share = 1 / apart[near]
            found.append((np.full(near.sum(), stack), carrier[near], floor.level[near], share / (share.sum() or 1)))
        stack, carrier, level, share = (np.concatenate(each) for each in zip(*found, strict=True))
        return stack, carrier, level, share
