"""Whether the hooks of a row that has been placed lie where they should."""

from .columns import depth_in_core, in_core
from .rows import PlacedRow, checked_reach, half_core
from .steel import JointSteel

_ALONG_THE_BEND = (0.0, 0.25, 0.5, 0.75, 1.0)  # the shares of its radius at which a bend is examined


def tail_room(steel: JointSteel, row: PlacedRow) -> float:
    """The room from a row's level to the joint's far face, less the cover where no column goes on beyond it."""
    layer = row.layer
    ends = [(offset, reach) for offset, reach in zip(row.bar_offsets, row.reaches, strict=True) if reach is not None]
    outside = max([abs(offset) for offset, _ in ends], default=0.0) > half_core(steel, row)
    if layer.is_top:
        return row.z + (layer.depth - layer.cover if outside else steel.depth)
    if outside:
        return -row.z - layer.cover
    if steel.upper is None:
        return -row.z - max(0.0, layer.cover - steel.stub)
    tails = [row.in_plan(reach - row.size / 2, offset) for offset, reach in ends]
    if all(in_core(steel.upper, tail, row.size) for tail in tails):
        return -row.z
    return -row.z - layer.cover


def as_nominal(steel: JointSteel, row: PlacedRow) -> PlacedRow:
    """The row where the checks take it to lie, which is as far out as it can."""
    reach = checked_reach(steel, row)
    return row._replace(
        z=row.nominal.z,
        bar_offsets=tuple(slot.bar_offset for slot in row.nominal.slots),
        reaches=tuple(None if passes else reach for passes in row.nominal.passing),
    )


def straddles_hoop(steel: JointSteel, row: PlacedRow) -> bool:
    """Whether any of a row's hooks is neither inside the hoop nor outside it, as at a turned column's corner."""
    lower = steel.lower
    if not row.tail or not lower.rotation:
        return False
    for offset, slot, reach in zip(row.bar_offsets, row.nominal.slots, row.reaches, strict=True):
        if reach is None:
            continue
        radius = steel.rules.hook.radius(slot.size)
        bend = [row.in_plan(reach - (slot.size / 2 + radius * share), offset) for share in _ALONG_THE_BEND]
        depths = [depth_in_core(lower, point) for point in bend]
        if max(depths) > 1 - slot.size / 2 and min(depths) < lower.layout.hoop_diameter + slot.size / 2 - 1:
            return True
    return False
