"""Every joint of a building, and every member that is in none."""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import chain

from ..model.members import THINNEST, Building, ColumnMember, Skipped, Source, box_round
from ..model.message import Message, message, some
from ..model.names import folded
from ..model.plan import heading, local, off_square, overlap, tenths
from ..model.provenance import Origin
from ..model.sections import Axis, Circle, Rectangle
from ..model.site import Arm, ColumnShape, JointKind, Members, Plate, Site, twisted
from ..model.units import length
from . import names
from .arms import Surroundings, find_arms
from .beams import cast_beams
from .contacts import Contact, approaches, without_neighbours
from .filing import Filing
from .index import Index
from .levels import Level, column_above, column_below, doubt_if_loose, find_levels, floor_levels, storey_heights
from .punching import Floors, only_bands
from .seats import Seats
from .slabs import Slabs
from .stacks import Stack, stack_columns
from .tolerances import NEAR_MISS, STACK_GAP, TOUCHING
from .webs import Webs

PEDESTAL = 1500.0  # beams whose top is less than this above the column's foot are ground beams


@dataclass(frozen=True)
class Found:
    sites: tuple[Site, ...]
    skipped: tuple[Skipped, ...]
    warnings: tuple[Message, ...]


def find_sites(building: Building) -> Found:
    seats = Seats(building)
    building = seats.building
    slabs = Slabs(building.slabs)
    beams, too_thin, warnings = cast_beams(building.beams, slabs)
    index = Index((beam.box, beam) for beam in beams)
    stacks, short = [], []
    supports: dict[int, list[Contact]] = defaultdict(list)
    columns = stack_columns(building.columns)
    for stack, contacts in zip(
        columns, without_neighbours([seats.marked(stack, approaches(stack, index)) for stack in columns]), strict=True
    ):
        levels, strays = find_levels(stack, contacts)
        stacks.append((stack, levels))
        short += [(contact, levels) for contact in contacts if contact.gap > NEAR_MISS]
        warnings += strays
        for contact in (contact for level in levels for contact in level.contacts):
            supports[id(contact.beam)].append(contact)

    for contact, levels in short:
        doubt_if_loose(contact, levels, supports.get(id(contact.beam), []), index)

    around = Surroundings(index, Webs(beams), slabs, supports)
    unread, filing = _Unread(building.skipped), Filing(building)
    plates = Floors(building, slabs, index)
    sites = []
    for stack, levels in stacks:
        floors = floor_levels(stack, levels, slabs)
        made: list[Level] = []
        # The second part is lazy: it sees which levels of beams have made a joint.
        for level in chain(levels, _bare_floors(stack, floors, made, plates)):
            if site := _site(level, floors, building, filing, around, unread, plates):
                sites.append(seats.settled(site, level) if site.arms else site)
                made.append(level)
                warnings += level.repairs
    sites.sort(key=lambda site: (round(site.centre[2] + site.depth / 2), round(site.centre[0]), round(site.centre[1])))
    sites = _named_apart(sites)
    warnings += [message("warning.at_joint", joint=site.id, what=doubt) for site in sites for doubt in site.doubts]
    if sites and not building.slabs:
        warnings.append(message("warning.no_slabs"))
    elif bare := [site.id for site in sites if _lacks_a_slab(site)]:
        warnings.append(message("warning.no_slab_here", count=len(bare), joints=some(bare)))

    joined = {member for site in sites for member in (*site.members.columns, *site.members.beams)}
    loose = [Skipped(column.source, message("skipped.no_floor")) for column in building.columns]
    loose += [Skipped(beam.source, message("skipped.no_column")) for beam in beams]
    loose += seats.unused(sites)
    skipped = {*building.skipped, *(item for item in (*too_thin, *loose) if item.source.id not in joined)}
    ordered = sorted(skipped, key=lambda item: (item.source.id, item.reason.key))
    return Found(tuple(sites), tuple(ordered), tuple(dict.fromkeys((*building.warnings, *warnings))))


def _lacks_a_slab(site: Site) -> bool:
    checked = site.kind is JointKind.BEAM_COLUMN and not site.unsupported
    return checked and not any(arm.slabs for arm in site.arms)


class _Unread:
    """The members that could not be read, any of which may belong to a joint."""

    def __init__(self, skipped: Iterable[Skipped]) -> None:
        unread = [item for item in skipped if item.unread]
        self._any = bool(unread)
        self._placed = Index((item.box, item.source) for item in unread if item.box)
        self._unplaced = [item.source for item in unread if item.box is None]

    def near(self, level: Level, column: ColumnMember, storeys: set[str]) -> list[Source]:
        if not self._any:
            return []
        box = box_round(column.footprint, level.bottom, level.top)
        placed = list(self._placed.near(box, NEAR_MISS, STACK_GAP / 2))
        return placed + [source for source in self._unplaced if not source.storey or source.storey in storeys][:1]


def _bare_floors(stack: Stack, floors: list[float], made: list[Level], plates: Floors) -> Iterator[Level]:
    """The floors that meet a stack with no beam. One at its foot is a footing, or lies on the ground."""

    def taken(bottom: float, top: float) -> bool:
        return any(overlap((bottom, top), (level.bottom, level.top)) > -NEAR_MISS for level in made)

    tops = {level.top for level in made}
    for top in sorted(floors):
        if top not in tops and top - stack.bottom >= PEDESTAL and not taken(top, top):
            floor = plates.at(stack, top)
            if floor and floor.top - stack.bottom >= PEDESTAL and not taken(*floor.levels):
                yield floor


def _across_beams(
    level: Level, column: ColumnMember, angle: float, arms: tuple[Arm, ...], plates: Floors
) -> Plate | None:
    """The slab, where it alone spans to the next column across beams that all run one way."""
    axes = {arm.face.axis for arm in arms}
    if len(axes) > 1 or not any(arm.slabs for arm in arms) or any(contact.gap > TOUCHING for contact in level.contacts):
        return None
    along: Axis = axes.pop()
    if all(face.axis is along for face in plates.spans(level, column, angle)):
        return None
    found = plates.plate(replace(level, doubts=[], unsupported=[]), column, angle)
    if found is None or not found.slabs or all(face.axis is along for face, _ in found.plate.spans):
        return None
    thickness = min(side.thickness or found.plate.thickness for arm in arms for side in arm.slabs)
    return (
        replace(found.plate, thickness=thickness, drop=None, solid=None, beams_along=along)
        if thickness >= THINNEST
        else None
    )


def _site(
    level: Level,
    floors: list[float],
    building: Building,
    filing: Filing,
    around: Surroundings,
    unread: _Unread,
    plates: Floors,
) -> Site | None:
    below, above = column_below(level), column_above(level)
    column = below or (above or level.contacts[0].column if level.contacts else None)
    if column is None:
        return None
    angle, arms = find_arms(level, column, around)
    if level.contacts and not arms:
        return None
    members = _members(level, arms, [member for member in (below, above) if member])
    middle = (level.top + level.bottom) / 2
    # A round column takes the axes of its band beams; a rectangular one keeps its own.
    axes = angle if arms and isinstance(column.section, Circle) else None
    if below and only_bands(column.section, arms) and (found := plates.plate(level, column, axes)):
        plate: Plate | None = found.plate
        angle, arms, middle = found.angle, (), level.top - found.plate.depth / 2
        copies = [each.source.id for each in level.stack.columns if _shorter_copy(each, below)]
        members = replace(
            members,
            columns=tuple(sorted({*members.columns, *copies})),
            slabs=tuple(sorted({*members.slabs, *found.slabs})),
        )
    elif arms:
        plate = _across_beams(level, column, angle, arms, plates)
    else:
        return None
    height_below, height_above = storey_heights(level, floors)
    if below is None or level.top - level.stack.bottom < PEDESTAL:
        level.unsupported.append(message("shape.foundation"))
    upper = above if height_above else None
    if upper and height_above and height_above < PEDESTAL:
        level.doubts.append(message("doubt.short_storey", height=length(height_above)))
    for member in (column, upper):
        level.repairs += [member.repair] if member and member.repair else []
        level.doubts += [member.doubt] if member and member.doubt else []
        level.unsupported += [member.unsupported] if member and member.unsupported else []
    if arms and upper and twisted(column.section, upper.section, upper.angle - column.angle):
        level.unsupported.append(message("shape.twisted", member=upper.source))

    storey = names.storey_at(level.top, building.storeys)
    sources = [column.source, *(arm.source for arm in arms), *([above.source] if above else [])]
    for source in unread.near(level, column, {storey, *(source.storey for source in sources)}):
        level.doubts.append(message("doubt.unread", member=source))

    def shape(member: ColumnMember, height: float | None, middle: float) -> ColumnShape:
        return _column_shape(member, filing.source_at(member, middle), height, column, angle)

    return Site(
        f"{names.grid_name(column, building.grid)}/{storey}",
        Origin.MODEL,
        shape(column, height_below, level.top - height_below / 2),
        shape(upper, height_above, level.top + height_above / 2) if upper and height_above else None,
        tuple(arm if arm.source.storey else replace(arm, source=replace(arm.source, storey=storey)) for arm in arms),
        column_stub=round(level.stack.top - level.top, 1) if above and not upper else 0.0,
        storey=storey,
        centre=(*column.centre, middle),
        angle=angle,
        members=members,
        doubts=tuple(dict.fromkeys(level.doubts)),
        beyond_scope=tuple(dict.fromkeys(level.beyond_scope)),
        unsupported=tuple(dict.fromkeys(level.unsupported)),
        kind=JointKind.BEAM_COLUMN if arms else JointKind.SLAB_COLUMN,
        plate=plate,
    )


def _shorter_copy(column: ColumnMember, of: ColumnMember) -> bool:
    inside = of.bottom - TOUCHING <= column.bottom and column.top <= of.top
    return inside and column.section == of.section and math.dist(column.centre, of.centre) <= TOUCHING


def _column_shape(
    member: ColumnMember, source: Source, height: float | None, lower: ColumnMember, angle: float
) -> ColumnShape:
    section, rotation = member.section, 0.0
    if isinstance(section, Rectangle):
        rotation = off_square(member.angle - angle)
        if round((member.angle - angle - rotation) / 90) % 2:
            section = Rectangle(section.y, section.x)
    x, y = local(member.centre, lower.centre, heading(angle))
    return ColumnShape(source, section, height, round(rotation, 2) + 0.0, (tenths(x), tenths(y)))


def _members(level: Level, arms: tuple[Arm, ...], ends: list[ColumnMember]) -> Members:
    low = min(level.bottom, *(column.top for column in ends), level.top) - TOUCHING
    high = max([level.top, *(column.bottom for column in ends)]) + TOUCHING
    columns = [*level.stack.between(low, high), *(contact.column for contact in level.contacts)]
    return Members(
        tuple(sorted({column.source.id for column in columns})),
        tuple(sorted({contact.beam.source.id for contact in level.contacts})),
        tuple(sorted({side.source.id for arm in arms for side in arm.slabs})),
    )


def _named_apart(sites: list[Site]) -> list[Site]:
    """Where two joints share a grid point and a storey, add the level, and then the exact place."""
    details: tuple[Callable[[Site], str], ...] = (
        lambda site: names.elevation(site.centre[2] + site.depth / 2),
        lambda site: names.coordinates(site.centre[:2], 3),
    )
    for detail in details:
        ids = [folded(site.id) for site in sites]  # as a project selects them
        counts = Counter(ids)
        if len(counts) == len(sites):
            break
        varied = Counter(zip(ids, map(detail, sites), strict=True))
        sites = [
            replace(site, id=f"{site.id} ({detail(site)})") if varied[id, detail(site)] < counts[id] else site
            for id, site in zip(ids, sites, strict=True)
        ]
    return sites
