"""A building swayed in one direction, by methods A and B."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import accumulate, takewhile
from statistics import fmean, median, mode
from typing import NamedTuple

from ..joints.beam_column.analysis.directions import column_size
from ..model.joint_members import Beam, Column
from ..model.message import Message, message, some
from ..model.results import GREATEST_RATIO, Check, CheckStatus
from ..model.sections import Axis
from . import method_a
from .layout import Spot, floors_of
from .members import MemberSections, Part
from .method_a import Screen
from .method_b import Mechanism, StoreyProperties, Sway, sway
from .sections import column_section

_JOINT_SHEAR = ("joint_shear", "vertical_shear", "punching_shear", "punching_drop_section", "punching_outer_section")


class BrittleFailure(NamedTuple):
    """A joint or a member that fails before the frame can sway."""

    spot: Spot
    element: Check | Part  # a joint is known by the check that it fails
    ratio: float

    @property
    def cause(self) -> str:
        if isinstance(self.element, Check):
            return self.element.id
        if self.element.overloaded:
            return "axial_load"
        return "beam_shear" if self.element.face else "column_shear"


class NamedStorey(NamedTuple):
    """A storey of the model, with the beam and the column in it that can turn least."""

    name: str  # of the floor that it carries
    properties: StoreyProperties
    beam: Part
    column: Part


class MethodA(NamedTuple):
    """What method A finds in one direction, with the least ductile beam and the most loaded column."""

    screen: Screen | None  # None if the beam's steel does not yield
    beam: Part
    column: Part
    overstressed: bool
    column_demand: float | None  # the μφ that weak columns would need for the R assumed


@dataclass(frozen=True, kw_only=True)
class DirectionDuctility:
    """The ductility of a building along one axis."""

    axis: Axis
    storeys: tuple[NamedStorey, ...]
    flexural: Sway | None  # what it would give if nothing broke
    failures: tuple[BrittleFailure, ...]  # the worst first
    method_a: MethodA | None
    assumed: tuple[str, ...]
    notes: tuple[Message, ...]

    @property
    def sway(self) -> Sway | None:
        """The sway by method B. A brittle frame has none."""
        return None if self.failures else self.flexural

    @property
    def mechanism(self) -> Mechanism | None:
        if self.failures:
            return Mechanism.BRITTLE
        return self.flexural.mechanism if self.flexural else None

    @property
    def governing(self) -> Part | None:
        """The hinge that runs out first."""
        if self.flexural is None:
            return None
        storey = self.storeys[self.flexural.storey]
        return storey.column if self.flexural.in_column else storey.beam


class _Floor(NamedTuple):
    """A floor's joints, with their beams and the columns under them that resist sway in one direction."""

    level: float
    name: str
    spots: list[Spot]
    beams: list[Part]
    columns: list[Part]


def assess_direction(
    axis: Axis, spots: Sequence[Spot], parts: Sequence[Part], members: MemberSections
) -> DirectionDuctility:
    """The ductility along one axis of the frame that these joints and members make."""
    along = [part for part in parts if part.axis is axis]
    swaying = [part for part in along if part.resists_sway]
    notes: list[Message] = []
    storeys: list[NamedStorey] = []
    if any(spot.modelled for spot in spots):
        floors, notes = _framed_floors(_floors(spots, swaying))
        storeys = _storeys(axis, floors, members) if floors else []
    elif along:
        notes.append(message("ductility.no_model"))
    if idle := [part.spot.geometry.id for part in along if not part.resists_sway]:
        notes.append(message("ductility.idle_beams", joints=some(idle)))
    checks = {spot: _shear_checks(spot, axis) for spot in spots}
    framed = {part.spot for part in swaying if part.face}
    if unchecked := [spot.geometry.id for spot in framed if all(check.ratio is None for check in checks[spot])]:
        notes.append(message("ductility.shear_not_checked", joints=some(unchecked)))
    assumed = {name for part in swaying for name in part.assumed}
    for of_joint in checks.values():
        assumed.update(name for check in of_joint for name in check.assumed)
    return DirectionDuctility(
        axis=axis,
        storeys=tuple(storeys),
        flexural=sway([storey.properties for storey in storeys]) if storeys else None,
        failures=brittle_failures(axis, spots, swaying),
        method_a=_method_a(swaying, len(storeys), members.settings.r),
        assumed=tuple(sorted(assumed)),
        notes=tuple(notes),
    )


def brittle_failures(axis: Axis, spots: Iterable[Spot], parts: Iterable[Part]) -> tuple[BrittleFailure, ...]:
    """The joints and members that break first: those on given data, then the rest, by how far each is overloaded."""
    found = []
    for spot in spots:
        failed = [check for check in _shear_checks(spot, axis) if check.status is CheckStatus.FAIL]
        found += [BrittleFailure(spot, check, check.ratio or GREATEST_RATIO) for check in failed]
    for part in parts:
        if part.brittle:
            ratio = GREATEST_RATIO if part.overloaded else part.shear / max(part.shear_strength, 1.0)
            found.append(BrittleFailure(part.spot, part, ratio))
    return tuple(sorted(found, key=lambda failure: (bool(failure.element.assumed), -round(failure.ratio, 6))))


def _shear_checks(spot: Spot, axis: Axis) -> list[Check]:
    return [check for check in spot.result.checks if check.id in _JOINT_SHEAR and check.direction in (axis, None)]


def _floors(spots: Sequence[Spot], parts: Sequence[Part]) -> list[_Floor]:
    parts_at: dict[Spot, list[Part]] = defaultdict(list)
    for part in parts:
        parts_at[part.spot].append(part)
    floors = []
    for level, its_spots in floors_of(spots):
        its_parts = [part for spot in its_spots for part in parts_at[spot]]
        floor = _Floor(
            level=level,
            name=mode(spot.geometry.storey for spot in its_spots),
            spots=its_spots,
            beams=[part for part in its_parts if part.face],
            columns=[part for part in its_parts if not part.face],
        )
        floors.append(floor)
    return floors


def _framed_floors(floors: list[_Floor]) -> tuple[list[_Floor], list[Message]]:
    """The floors that make a frame, and a note of any left out. Only those at the top may lack beams."""
    framed = list(takewhile(lambda floor: floor.beams, floors))
    rest = floors[len(framed) :]
    if not rest:
        return framed, []
    if not framed or any(floor.beams for floor in rest):
        return [], [message("ductility.no_beams", storey=rest[0].name)]
    return framed, [message("ductility.top_left_out", storey=rest[0].name)]


def _storeys(axis: Axis, floors: list[_Floor], members: MemberSections) -> list[NamedStorey]:
    sway_indices = [_sway_index(axis, floor, members, only_floor=len(floors) == 1) for floor in floors]
    storeys = []
    for number, floor in enumerate(floors):
        if number:
            height = floor.level - floors[number - 1].level
        else:
            height = median(floor.level - spot.top + spot.height for spot in floor.spots)
        shapes = [part.member.shape for part in floor.beams if isinstance(part.member, Beam)]
        beam, column = min(floor.beams, key=_rounded_capacity), min(floor.columns, key=_rounded_capacity)
        properties = StoreyProperties(
            height=height,
            bay=fmean(shape.span or part.clear for shape, part in zip(shapes, floor.beams, strict=True)),
            clear_span=fmean(part.clear for part in floor.beams),
            beam_depth=fmean(shape.depth for shape in shapes),
            beam_rotation=beam.capacity,
            column_rotation=column.capacity,
            sway_index=max(sway_indices[max(number - 1, 0) : number + 1]),  # of the floors under and over it
            yield_strain=fmean(part.bendings[0].section.hinge.steel.yields_at for part in floor.beams),
        )
        storeys.append(NamedStorey(floor.name, properties, beam, column))
    shear_indices = _shear_indices(axis, [storey.properties for storey in storeys], floors, members)
    return [
        storey._replace(properties=storey.properties._replace(shear_index=index))
        for storey, index in zip(storeys, shear_indices, strict=True)
    ]


def _shear_indices(
    axis: Axis, storeys: list[StoreyProperties], floors: list[_Floor], members: MemberSections
) -> list[float]:
    """Each storey's shear index by virtual work, under forces in proportion to each floor's weight times its height."""

    def moment(column: Part) -> float:
        assert isinstance(column.member, Column)
        return column.bendings[0].section.strength(fmean(column.member.axial.value))

    heights = list(accumulate(storey.height for storey in storeys))
    forces = []
    work = sum(moment(column) for column in floors[0].columns if column.spot.below is None)
    for storey, height, floor in zip(storeys, heights, floors, strict=True):
        forces.append(height * max(sum(column.spot.floor_load for column in floor.columns), 1.0))
        of_beams = sum(members.beam_moments(column.spot, axis) for column in floor.columns)
        work += of_beams * storey.bay / storey.clear_span
    scale = work / sum(force * height for force, height in zip(forces, heights, strict=True))
    indices = []
    for number, floor in enumerate(floors):
        # A column that a landing cuts in two counts once, by its weaker length.
        resisted: dict[int, float] = defaultdict(lambda: math.inf)
        for column in floor.columns:
            resisted[column.spot.stack] = min(resisted[column.spot.stack], 2 * moment(column) / column.clear)
        indices.append(min(scale * sum(forces[number:]) / max(sum(resisted.values()), 1.0), GREATEST_RATIO))
    return indices


def _rounded_capacity(part: Part) -> float:
    return round(part.capacity, 9)  # so that the last digits do not choose among equals


def _sway_index(axis: Axis, floor: _Floor, members: MemberSections, *, only_floor: bool) -> float:
    """The strength of a floor's beams over that of its columns. A roof does not count, unless it is the only floor."""
    beams = columns = 0.0
    for column in floor.columns:
        spot, joint = column.spot, column.spot.joint
        moments = members.beam_moments(spot, axis)
        if joint and moments and (only_floor or not spot.geometry.roof):
            beams += moments
            columns += column.bendings[0].strength
            if above := joint.column_above:
                section = column_section(above, axis, joint.code.concrete, members.settings, confined=False)
                columns += min(section.strength(load) for load in above.axial.value)
    return min(beams / max(columns, 1.0), GREATEST_RATIO)


def _method_a(parts: Sequence[Part], storeys: int, r_assumed: float | None) -> MethodA | None:
    ductilities, axial_ratios = {}, {}
    for part in parts:
        if isinstance(part.member, Column):
            axial_ratios[part] = part.axial / (part.member.shape.section.area * part.member.materials.fc.value)
        elif joint := part.spot.joint:
            least = min(each.ductility if each else -math.inf for each in part.closed_forms)
            ductilities[part] = method_a.weak_beam_ductility(
                least, beam_depth=part.member.shape.depth, storey_height=joint.column.height.value
            )
    if not ductilities:
        return None
    beam, column = min(ductilities, key=ductilities.__getitem__), max(axial_ratios, key=axial_ratios.__getitem__)
    column_demand = None
    if r_assumed and storeys and isinstance(column.member, Column):
        column_demand = method_a.weak_column_demand(
            max(1.0, method_a.TOTAL_SWAY * r_assumed),
            storeys=storeys,
            column_depth=column_size(column.member.shape, column.axis),
            storey_height=column.member.height.value,
        )
    screen = method_a.screen(list(ductilities.values()), list(axial_ratios.values()), r_assumed)
    return MethodA(
        screen=screen if all(beam.closed_forms) else None,
        beam=beam,
        column=column,
        overstressed=any(each and each.overstressed for each in beam.closed_forms),
        column_demand=column_demand,
    )
