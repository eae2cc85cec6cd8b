"""Beams that rest on a corbel, on a column's top or in its recess, and so make a precast joint."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from freecad_joints.detect.contacts import Contact, approaches
from freecad_joints.detect.levels import FloorLevel
from freecad_joints.detect.stacks import Stack
from freecad_joints.detect.tolerances import LOWEST_STOREY, TOUCHING
from freecad_joints.geometry.index import Index
from freecad_joints.geometry.plan import Point, bearing, heading, local
from freecad_joints.model.joint_geometry import Face, JointGeometry, KindId, MemberIds
from freecad_joints.model.members import BeamMember, Building, ColumnMember, Role, Skipped
from freecad_joints.model.message import message
from freecad_joints.model.seat import Seat
from freecad_joints.model.sections import Circle

from .bearings import LONGEST_CORBEL, THICKEST_BED, THINNEST_NIB, beam_end, seat_on, within_reach
from .ledges import Ledge, Mesh

SWOLLEN = 1.1  # times the area of the shaft
FOOTING_WITHIN = 300.0  # a block that comes this near a column's foot is its footing


@dataclass(frozen=True, eq=False)
class Seated(Contact):
    """The gaps round a seated beam are meant, so it is in contact however wide they are."""

    seats: tuple[tuple[Point, Seat], ...] = ()  # with the way that the beam leaves each

    @cached_property
    def gap(self) -> float:
        return 0.0

    @cached_property
    def height_gap(self) -> float:
        return 0.0


class Seats:
    """`building` is the one given, less the corbels that it called columns, beams or slabs."""

    def __init__(self, building: Building) -> None:
        self._given = building
        meshes = [Mesh(body) for body in building.bodies]
        self._blocks = Index((mesh.body.box, mesh) for mesh in meshes if mesh.body.block)
        self._any_blocks = any(body.block for body in building.bodies)
        self._meshes: dict[str, list[Mesh]] = defaultdict(list)
        for mesh in meshes:
            self._meshes[mesh.body.source.id].append(mesh)
        columns = self._shafts(building.columns)
        self._corbels = self._separate_corbels(columns)
        self.building = building
        if self._corbels or columns is not building.columns:
            gone = self._corbels
            self.building = replace(
                building,
                columns=tuple(column for column in columns if column.source.id not in gone),
                beams=tuple(beam for beam in building.beams if beam.source.id not in gone),
                slabs=tuple(slab for slab in building.slabs if slab.source.id not in gone),
                skipped=tuple(item for item in building.skipped if item.source.id not in gone),
            )

    def marked(self, stack: Stack, contacts: list[Contact]) -> list[Contact]:
        """The same contacts, those that are seated saying so."""
        ledges = list(self._ledges(stack)) if contacts else []

        def filled(point: Point, level: float) -> bool:
            in_beam = any(each.bottom < level < each.top and _over(each.beam, point) for each in contacts)
            return in_beam or any(self._holds(column, point, level) for column in stack.between(level, level))

        marked, levels = [], sorted(ledge.level for ledge in ledges)
        for contact in contacts:
            lowest = bisect_left(levels, contact.bottom - THICKEST_BED)
            if lowest == len(levels) or not within_reach(levels[lowest], contact):
                marked.append(contact)
                continue
            near = [ledge for ledge in ledges if within_reach(ledge.level, contact)]
            seats = []
            for sign in (1, -1) if not contact.grazes else ():
                if end := beam_end(contact, sign, self._mesh(contact.beam)):
                    others = (each for each in near if not each.mesh or each.mesh.body.source != contact.beam.source)
                    found = [seat for ledge in others if (seat := seat_on(ledge, end, filled))]
                    # A corbel flush with the column's top is the weaker of the two supports.
                    seats += [(end.direction, max(found, key=_weakness))] if found else []
            parts = contact.beam, contact.column, contact.faces, contact.bottom, contact.top
            marked.append(Seated(*parts, seats=tuple(seats)) if seats else contact)
        return marked

    def settled(self, geometry: JointGeometry, level: FloorLevel) -> JointGeometry:
        """The site with its seats, if it has any."""
        seats = {
            (contact.beam.source.id, list(Face)[round((bearing(direction) - geometry.angle) / 90) % 4]): seat
            for contact in level.contacts
            if isinstance(contact, Seated)
            for direction, seat in contact.seats
        }
        if not seats:
            unmeasured = any(reason.key == "shape.seated" for reason in geometry.unsupported)
            return replace(geometry, kind=KindId.PRECAST) if unmeasured else geometry
        framing_beams = tuple(
            replace(framing_beam, seat=seats.get((framing_beam.source.id, framing_beam.face)))
            for framing_beam in geometry.framing_beams
        )
        if not any(framing_beam.seat for framing_beam in framing_beams):  # the seated beam lies hidden behind another
            return replace(geometry, geometry_warnings=(*geometry.geometry_warnings, message("doubt.hidden_seat")))
        if not all(seat.plain for seat in seats.values()):
            geometry = replace(geometry, geometry_warnings=(*geometry.geometry_warnings, message("doubt.odd_seat")))
        ids = {seat.corbel.source.id for seat in seats.values() if seat.corbel and seat.corbel.source}

        def listed(known: tuple[str, ...], *roles: Role | None) -> tuple[str, ...]:
            return tuple(sorted({*known, *(id for id in ids if self._meshes[id][0].body.role in roles)}))

        known = geometry.members
        members = MemberIds(
            listed(known.columns, Role.COLUMN, None), listed(known.beams, Role.BEAM), listed(known.slabs, Role.SLAB)
        )
        return replace(geometry, kind=KindId.PRECAST, framing_beams=framing_beams, members=members)

    def unused(self, geometries: Iterable[JointGeometry]) -> list[Skipped]:
        """The blocks that would otherwise be in no joint and in no list."""
        kept = {column.source.id for column in self.building.columns}
        taken = {column.source.id for column in self._given.columns} - kept | self._corbels
        loose = [body.source for body in self._given.bodies if body.role is None or body.source.id in taken]
        if not loose:
            return []
        joined = {
            id
            for geometry in geometries
            for id in (*geometry.members.columns, *geometry.members.beams, *geometry.members.slabs)
        }
        return [Skipped(source, message("skipped.idle_block")) for source in loose if source.id not in joined]

    @cached_property
    def _beams(self) -> Index[BeamMember]:
        return Index((beam.box, beam) for beam in self._given.beams)

    def _shafts(self, columns: tuple[ColumnMember, ...]) -> tuple[ColumnMember, ...]:
        """A deep corbel is measured as a short length of wider column: give that length back to the shaft."""
        swollen = [column for column in columns if column.top - column.bottom <= LOWEST_STOREY and self._bears(column)]
        if not swollen:
            return columns
        index = Index((column.box, number) for number, column in enumerate(columns))
        kept: list[ColumnMember | None] = list(columns)
        place = {id(column): number for number, column in enumerate(columns)}
        for column in sorted(swollen, key=lambda column: column.bottom):
            for number in index.near(column.box, 0, LOWEST_STOREY):
                shaft = kept[number]
                if (
                    shaft
                    and shaft.top - shaft.bottom > column.top - column.bottom
                    and abs(shaft.top - column.bottom) <= TOUCHING
                    and _inside(column, shaft.centre)
                    and (column.section.area > SWOLLEN * shaft.section.area or column.unsupported)
                ):
                    kept[number], kept[place[id(column)]] = replace(shaft, top=column.top), None
                    break
        return tuple(column for column in kept if column)

    def _bears(self, column: ColumnMember) -> bool:
        """Whether a beam's underside comes near a ledge of this short length, or of the next above it."""
        levels = [ledge.level for mesh in self._meshes.get(column.source.id, ()) for ledge in mesh.ledges]
        levels = [level for level in levels if column.bottom + THINNEST_NIB < level <= column.bottom + LOWEST_STOREY]
        return bool(levels) and any(
            beam.box[0][2] - THICKEST_BED <= level <= beam.box[1][2] - THINNEST_NIB
            for beam in self._beams.near(column.box, 10 * TOUCHING, LONGEST_CORBEL)
            for level in levels
        )

    def _separate_corbels(self, columns: Sequence[ColumnMember]) -> set[str]:
        corbels = set()
        for column in columns if self._any_blocks else ():
            if any(mesh.body.source != column.source for mesh in self._blocks.near(column.box, TOUCHING)):
                stack = Stack((column,))
                for contact in self.marked(stack, approaches(stack, self._beams)):
                    seats = [seat for _, seat in contact.seats] if isinstance(contact, Seated) else []
                    corbels |= {seat.corbel.source.id for seat in seats if seat.corbel and seat.corbel.source}
        return corbels

    def _ledges(self, stack: Stack) -> Iterator[Ledge]:
        meshes: dict[Mesh, None] = {}
        for column in stack.columns:
            if mesh := self._mesh(column):
                meshes[mesh] = None
            else:
                yield Ledge(column.top, [column.footprint])
            if self._any_blocks:
                blocks = self._blocks.near(column.box, TOUCHING)
                meshes |= {block: None for block in blocks if block.body.box[0][2] > stack.bottom + FOOTING_WITHIN}
        for mesh in meshes:
            yield from mesh.ledges

    def _mesh(self, member: ColumnMember | BeamMember) -> Mesh | None:
        """The copies in an array share their source, so the place must agree too."""
        for mesh in self._meshes.get(member.source.id, ()):
            if all(a <= d and c <= b for a, b, c, d in zip(*mesh.body.box, *_shrunk(member), strict=True)):
                return mesh
        return None

    def _holds(self, column: ColumnMember, point: Point, level: float) -> bool:
        if mesh := self._mesh(column):
            return any(low < level < high for low, high in mesh.spans(point))
        return _inside(column, point)


def _shrunk(member: ColumnMember | BeamMember) -> tuple[list[float], list[float]]:
    low, high = member.box
    return [part + TOUCHING for part in low], [part - TOUCHING for part in high]


def _weakness(seat: Seat) -> tuple[bool, bool, float]:
    return seat.corbel is not None, seat.steel, seat.length


def _over(beam: BeamMember, point: Point) -> bool:
    along, across = local(point, beam.start, beam.direction)
    return 0 <= along <= beam.length and abs(across) <= beam.width / 2


def _inside(column: ColumnMember, point: Point) -> bool:
    x, y = local(point, column.centre, heading(column.angle))
    if isinstance(column.section, Circle):
        return x * x + y * y <= column.section.diameter**2 / 4
    return abs(x) <= column.section.x / 2 and abs(y) <= column.section.y / 2
