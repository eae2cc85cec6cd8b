"""Every joint of a building, and every member that is in none."""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import chain

from ..geometry.index import Index
from ..geometry.plan import heading, local, off_square, overlap, tenths
from ..joints.precast.detect.seats import Seats
from ..joints.slab_column.detect import Floors, only_bands
from ..model.joint_geometry import ColumnShape, FramingBeam, JointGeometry, KindId, MemberIds, SlabGeometry, twisted
from ..model.members import THINNEST, Building, ColumnMember, Skipped, Source, box_round
from ..model.message import Message, message, some
from ..model.names import folded
from ..model.provenance import Origin
from ..model.sections import Axis, Circle, Rectangle
from ..model.units import length
from . import names
from .beams import cast_beams
from .contacts import Contact, approaches, without_neighbours
from .framing_beams import Surroundings, find_framing_beams
from .levels import FloorLevel, column_above, column_below, doubt_if_loose, find_levels, floor_levels, storey_heights
from .slabs import SlabIndex
from .stacks import Stack, stack_columns
from .storey_assignment import StoreyAssignment
from .tolerances import NEAR_MISS, STACK_GAP, TOUCHING
from .webs import Webs

PEDESTAL = 1500.0  # beams whose top is less than this above the column's foot are ground beams


@dataclass(frozen=True)
class DetectedJoints:
    geometries: tuple[JointGeometry, ...]
    skipped: tuple[Skipped, ...]
    warnings: tuple[Message, ...]


def find_joints(building: Building) -> DetectedJoints:
    seats = Seats(building)
    building = seats.building
    slabs = SlabIndex(building.slabs)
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
    unread, storeys_of = _Unread(building.skipped), StoreyAssignment(building)
    plates = Floors(building, slabs, index)
    geometries = []
    for stack, levels in stacks:
        floors = floor_levels(stack, levels, slabs)
        made: list[FloorLevel] = []
        # The second part is lazy: it sees which levels of beams have made a joint.
        for level in chain(levels, _bare_floors(stack, floors, made, plates)):
            if geometry := _joint_geometry(level, floors, building, storeys_of, around, unread, plates):
                geometries.append(seats.settled(geometry, level) if geometry.framing_beams else geometry)
                made.append(level)
                warnings += level.repairs
    geometries.sort(
        key=lambda geometry: (
            round(geometry.centre[2] + geometry.depth / 2),
            round(geometry.centre[0]),
            round(geometry.centre[1]),
        )
    )
    geometries = _named_apart(geometries)
    warnings += [
        message("warning.at_joint", joint=geometry.id, what=doubt)
        for geometry in geometries
        for doubt in geometry.geometry_warnings
    ]
    if geometries and not building.slabs:
        warnings.append(message("warning.no_slabs"))
    elif bare := [geometry.id for geometry in geometries if _lacks_a_slab(geometry)]:
        warnings.append(message("warning.no_slab_here", count=len(bare), joints=some(bare)))

    joined = {member for geometry in geometries for member in (*geometry.members.columns, *geometry.members.beams)}
    loose = [Skipped(column.source, message("skipped.no_floor")) for column in building.columns]
    loose += [Skipped(beam.source, message("skipped.no_column")) for beam in beams]
    loose += seats.unused(geometries)
    skipped = {*building.skipped, *(item for item in (*too_thin, *loose) if item.source.id not in joined)}
    ordered = sorted(skipped, key=lambda item: (item.source.id, item.reason.key))
    return DetectedJoints(tuple(geometries), tuple(ordered), tuple(dict.fromkeys((*building.warnings, *warnings))))


def _lacks_a_slab(geometry: JointGeometry) -> bool:
    checked = geometry.kind == KindId.BEAM_COLUMN and not geometry.unsupported
    return checked and not any(framing_beam.slabs for framing_beam in geometry.framing_beams)


class _Unread:
    """The members that could not be read, any of which may belong to a joint."""

    def __init__(self, skipped: Iterable[Skipped]) -> None:
        unread = [item for item in skipped if item.unread]
        self._any = bool(unread)
        self._placed = Index((item.box, item.source) for item in unread if item.box)
        self._unplaced = [item.source for item in unread if item.box is None]

    def near(self, level: FloorLevel, column: ColumnMember, storeys: set[str]) -> list[Source]:
        if not self._any:
            return []
        box = box_round(column.footprint, level.bottom, level.top)
        placed = list(self._placed.near(box, NEAR_MISS, STACK_GAP / 2))
        return placed + [source for source in self._unplaced if not source.storey or source.storey in storeys][:1]


def _bare_floors(stack: Stack, floors: list[float], made: list[FloorLevel], plates: Floors) -> Iterator[FloorLevel]:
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
    level: FloorLevel, column: ColumnMember, angle: float, framing_beams: tuple[FramingBeam, ...], plates: Floors
) -> SlabGeometry | None:
    """The slab, where it alone spans to the next column across beams that all run one way."""
    axes = {framing_beam.face.axis for framing_beam in framing_beams}
    if (
        len(axes) > 1
        or not any(framing_beam.slabs for framing_beam in framing_beams)
        or any(contact.gap > TOUCHING for contact in level.contacts)
    ):
        return None
    along: Axis = axes.pop()
    if all(face.axis is along for face in plates.spans(level, column, angle)):
        return None
    found = plates.slab_geometry(replace(level, geometry_warnings=[], unsupported=[]), column, angle)
    if found is None or not found.slabs or all(face.axis is along for face, _ in found.slab_geometry.spans):
        return None
    thickness = min(
        side.thickness or found.slab_geometry.thickness for framing_beam in framing_beams for side in framing_beam.slabs
    )
    return (
        replace(found.slab_geometry, thickness=thickness, drop=None, solid=None, beams_along=along)
        if thickness >= THINNEST
        else None
    )


def _joint_geometry(
    level: FloorLevel,
    floors: list[float],
    building: Building,
    storeys_of: StoreyAssignment,
    around: Surroundings,
    unread: _Unread,
    plates: Floors,
) -> JointGeometry | None:
    below, above = column_below(level), column_above(level)
    column = below or (above or level.contacts[0].column if level.contacts else None)
    if column is None:
        return None
    angle, framing_beams = find_framing_beams(level, column, around)
    if level.contacts and not framing_beams:
        return None
    members = _members(level, framing_beams, [member for member in (below, above) if member])
    middle = (level.top + level.bottom) / 2
    # A round column takes the axes of its band beams; a rectangular one keeps its own.
    axes = angle if framing_beams and isinstance(column.section, Circle) else None
    if below and only_bands(column.section, framing_beams) and (found := plates.slab_geometry(level, column, axes)):
        slab_geometry: SlabGeometry | None = found.slab_geometry
        angle, framing_beams, middle = found.angle, (), level.top - found.slab_geometry.depth / 2
        copies = [each.source.id for each in level.stack.columns if _shorter_copy(each, below)]
        members = replace(
            members,
            columns=tuple(sorted({*members.columns, *copies})),
            slabs=tuple(sorted({*members.slabs, *found.slabs})),
        )
    elif framing_beams:
        slab_geometry = _across_beams(level, column, angle, framing_beams, plates)
    else:
        return None
    height_below, height_above = storey_heights(level, floors)
    if below is None or level.top - level.stack.bottom < PEDESTAL:
        level.unsupported.append(message("shape.foundation"))
    upper = above if height_above else None
    if upper and height_above and height_above < PEDESTAL:
        level.geometry_warnings.append(message("doubt.short_storey", height=length(height_above)))
    for member in (column, upper):
        level.repairs += [member.repair] if member and member.repair else []
        level.geometry_warnings += [member.doubt] if member and member.doubt else []
        level.unsupported += [member.unsupported] if member and member.unsupported else []
    if framing_beams and upper and twisted(column.section, upper.section, upper.angle - column.angle):
        level.unsupported.append(message("shape.twisted", member=upper.source))

    storey = names.storey_at(level.top, building.storeys)
    sources = [
        column.source,
        *(framing_beam.source for framing_beam in framing_beams),
        *([above.source] if above else []),
    ]
    for source in unread.near(level, column, {storey, *(source.storey for source in sources)}):
        level.geometry_warnings.append(message("doubt.unread", member=source))

    def shape(member: ColumnMember, height: float | None, middle: float) -> ColumnShape:
        return _column_shape(member, storeys_of.source_at(member, middle), height, column, angle)

    return JointGeometry(
        f"{names.grid_name(column, building.grid)}/{storey}",
        Origin.MODEL,
        shape(column, height_below, level.top - height_below / 2),
        shape(upper, height_above, level.top + height_above / 2) if upper and height_above else None,
        tuple(
            framing_beam
            if framing_beam.source.storey
            else replace(framing_beam, source=replace(framing_beam.source, storey=storey))
            for framing_beam in framing_beams
        ),
        column_stub=round(level.stack.top - level.top, 1) if above and not upper else 0.0,
        storey=storey,
        centre=(*column.centre, middle),
        angle=angle,
        members=members,
        geometry_warnings=tuple(dict.fromkeys(level.geometry_warnings)),
        beyond_scope=tuple(dict.fromkeys(level.beyond_scope)),
        unsupported=tuple(dict.fromkeys(level.unsupported)),
        kind=KindId.BEAM_COLUMN if framing_beams else KindId.SLAB_COLUMN,
        slab_geometry=slab_geometry,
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


def _members(level: FloorLevel, framing_beams: tuple[FramingBeam, ...], ends: list[ColumnMember]) -> MemberIds:
    low = min(level.bottom, *(column.top for column in ends), level.top) - TOUCHING
    high = max([level.top, *(column.bottom for column in ends)]) + TOUCHING
    columns = [*level.stack.between(low, high), *(contact.column for contact in level.contacts)]
    return MemberIds(
        tuple(sorted({column.source.id for column in columns})),
        tuple(sorted({contact.beam.source.id for contact in level.contacts})),
        tuple(sorted({side.source.id for framing_beam in framing_beams for side in framing_beam.slabs})),
    )


def _named_apart(geometries: list[JointGeometry]) -> list[JointGeometry]:
    """Where two joints share a grid point and a storey, add the level, and then the exact place."""
    details: tuple[Callable[[JointGeometry], str], ...] = (
        lambda geometry: names.elevation(geometry.centre[2] + geometry.depth / 2),
        lambda geometry: names.coordinates(geometry.centre[:2], 3),
    )
    for detail in details:
        ids = [folded(geometry.id) for geometry in geometries]  # as a project selects them
        counts = Counter(ids)
        if len(counts) == len(geometries):
            break
        varied = Counter(zip(ids, map(detail, geometries), strict=True))
        geometries = [
            replace(geometry, id=f"{geometry.id} ({detail(geometry)})")
            if varied[id, detail(geometry)] < counts[id]
            else geometry
            for id, geometry in zip(ids, geometries, strict=True)
        ]
    return geometries
