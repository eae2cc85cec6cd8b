"""Whether the hooks of a row that has been placed lie where they should."""

from dataclasses import replace

from freecad_joints.drafting.bends import bend_radius

from .columns import depth_in_core, in_core
from .rows import PlacedRow, checked_reach, outside_core
from .steel import JointSteel


def tail_room(steel: JointSteel, row: PlacedRow) -> float:
    """From a row's level to the joint's far face, less the cover where no column goes on beyond it."""
    layer, lanes = (
        row.nominal_row.layer,
        [lane for lane, end in zip(row.lanes, row.reaches, strict=True) if end is not None],
    )
    outside = outside_core(steel, row, max(map(abs, lanes)))
    if row.turn < 0:
        return row.z + (layer.depth - layer.cover if outside else steel.depth)
    if steel.upper is None:
        return -row.z - (layer.cover if outside else max(0.0, layer.cover - steel.stub))
    for lane, end in zip(lanes, row.ends(), strict=True):
        run = row.sign * (row.size / 2 - end)
        if outside or not in_core(steel.upper, (lane, run) if row.along else (run, lane), row.size):
            return -row.z - layer.cover
    return -row.z


def as_wished(steel: JointSteel, row: PlacedRow) -> PlacedRow:
    """The row where the checks take it to lie, which is as far out as it can."""
    nominal_row, reach = row.nominal_row, checked_reach(steel, row)
    lanes, reaches = (
        [slot.lane for slot in nominal_row.slots],
        [None if passes else reach for passes in nominal_row.passing],
    )
    return replace(row, z=nominal_row.z, lanes=tuple(lanes), reaches=tuple(reaches))


def astride(steel: JointSteel, row: PlacedRow) -> bool:
    """Whether any of a row's hooks is neither inside the hoop nor outside it, as at a turned column's corner."""
    lower = steel.lower
    if not row.tail or not lower.rotation:
        return False
    for lane, slot, reach in zip(row.lanes, row.nominal_row.slots, row.reaches, strict=True):
        if reach is not None:
            runs = (row.sign * (slot.size / 2 + bend_radius(slot.size) * step / 4 - reach) for step in range(5))
            depths = [depth_in_core(lower, (lane, run) if row.along else (run, lane)) for run in runs]
            if max(depths) > 1 - slot.size / 2 and min(depths) < lower.layout.hoop_diameter + slot.size / 2 - 1:
                return True
    return False
