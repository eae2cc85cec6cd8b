"""A building swayed in one direction, by methods A and B."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate
from statistics import fmean, median, mode
from typing import NamedTuple

from ..joints.beam_column.analysis.directions import column_size
from ..model.joint_members import Beam, Column
from ..model.message import Message, message, some
from ..model.results import GREATEST_RATIO, Check
from ..model.sections import Axis
from . import method_a
from .layout import Spot, floors_of
from .members import MemberSections, Part
from .method_a import Screen
from .method_b import Mechanism, StoreyMechanism, Sway, sway
from .sections import column_section, strength

_JOINT_SHEAR = ("joint_shear", "vertical_shear", "punching_shear", "punching_drop_section", "punching_outer_section")


class Break(NamedTuple):
    """A joint or a member that fails before the frame can sway."""

    spot: Spot
    what: Check | Part
    ratio: float

    @property
    def cause(self) -> str:
        if isinstance(self.what, Check):
            return self.what.id
        return "axial_load" if self.what.overloaded else "beam_shear" if self.what.face else "column_shear"


class NamedStorey(NamedTuple):
    name: str  # of the floor that it carries
    data: StoreyMechanism
    beam: Part  # those that can turn least
    column: Part


class MethodA(NamedTuple):
    screen: Screen | None  # None if the beam's steel does not yield
    beam: Part
    column: Part
    overstressed: bool
    column_demand: float | None  # the μφ that weak columns would need for the R assumed


@dataclass(frozen=True)
class DirectionDuctility:
    axis: Axis
    storeys: tuple[NamedStorey, ...]
    flexural: Sway | None  # what it would give if nothing broke
    breaks: tuple[Break, ...]  # the worst first
    method_a: MethodA | None
    assumed: tuple[str, ...]
    notes: tuple[Message, ...]

    @property
    def sway(self) -> Sway | None:
        return None if self.breaks else self.flexural

    @property
    def mechanism(self) -> Mechanism | None:
        return Mechanism.BRITTLE if self.breaks else self.flexural.mechanism if self.flexural else None

    @property
    def governing(self) -> Part | None:
        """The hinge that runs out first."""
        if self.flexural is None:
            return None
        storey = self.storeys[self.flexural.storey]
        return storey.column if self.flexural.in_column else storey.beam


def direction(
    axis: Axis, spots: Sequence[Spot], parts: Sequence[Part], members: MemberSections, r_assumed: float | None
) -> DirectionDuctility:
    own = [part for part in parts if part.axis is axis]
    swaying = [part for part in own if part.sways]
    notes: list[Message] = []
    modelled = any(spot.modelled for spot in spots)
    storeys = _storeys(axis, spots, swaying, members, notes) if modelled else []
    if own and not modelled:
        notes.append(message("ductility.no_model"))
    if idle := [part.spot.geometry.id for part in own if not part.sways]:
        notes.append(message("ductility.idle_beams", joints=some(idle)))
    checks = {spot: list(shear_checks(spot, axis)) for spot in spots}
    framed = {part.spot for part in swaying if part.face}
    if unchecked := [spot.geometry.id for spot in framed if all(check.ratio is None for check in checks[spot])]:
        notes.append(message("ductility.shear_not_checked", joints=some(unchecked)))
    assumed = {name for part in swaying for name in part.assumed}
    assumed |= {name for found in checks.values() for check in found for name in check.assumed}
    return DirectionDuctility(
        axis,
        tuple(storeys),
        sway([storey.data for storey in storeys]) if storeys else None,
        breaks_among(axis, spots, swaying),
        _method_a(swaying, len(storeys), r_assumed),
        tuple(sorted(assumed)),
        tuple(notes),
    )


def shear_checks(spot: Spot, axis: Axis) -> Iterator[Check]:
    return (check for check in spot.result.checks if check.id in _JOINT_SHEAR and check.direction in (axis, None))


def breaks_among(axis: Axis, spots: Iterable[Spot], parts: Iterable[Part]) -> tuple[Break, ...]:
    """Those on given data first, then by how far they are overloaded."""
    found = [
        Break(spot, check, check.ratio or GREATEST_RATIO)
        for spot in spots
        for check in shear_checks(spot, axis)
        if check.status == "fail"
    ]
    found += [
        Break(part.spot, part, GREATEST_RATIO if part.overloaded else part.shear / max(part.shear_strength, 1.0))
        for part in parts
        if part.brittle
    ]
    return tuple(sorted(found, key=lambda each: (bool(each.what.assumed), -round(each.ratio, 6))))


def _storeys(
    axis: Axis, spots: Sequence[Spot], parts: Sequence[Part], members: MemberSections, notes: list[Message]
) -> list[NamedStorey]:
    at: dict[Spot, list[Part]] = defaultdict(list)
    for part in parts:
        at[part.spot].append(part)
    floors = [(level, mode(spot.geometry.storey for spot in own), own) for level, own in floors_of(spots)]
    framed = [any(part.face for spot in own for part in at[spot]) for _, _, own in floors]
    count = (*framed, False).index(False)
    if not count or any(framed[count:]):
        notes.append(message("ductility.no_beams", storey=floors[count][1]))
        return []
    if count < len(floors):
        notes.append(message("ductility.top_left_out", storey=floors[count][1]))
    indices = [_sway_index(axis, own, at, members, alone=count == 1) for _, _, own in floors[:count]]
    storeys = []
    for number, (level, name, own) in enumerate(floors[:count]):
        beams = [(part, part.member) for spot in own for part in at[spot] if isinstance(part.member, Beam)]
        beam = min((part for part, _ in beams), key=_least_turning)
        column = min((part for spot in own for part in at[spot] if not part.face), key=_least_turning)
        data = StoreyMechanism(
            level - floors[number - 1][0] if number else median(level - spot.top + spot.height for spot in own),
            fmean(member.shape.span or part.clear for part, member in beams),
            fmean(part.clear for part, _ in beams),
            fmean(member.shape.depth for _, member in beams),
            beam.capacity,
            column.capacity,
            max(indices[max(number - 1, 0) : number + 1]),
            fmean(part.bendings[0].section.steel.yields_at for part, _ in beams),
        )
        storeys.append(NamedStorey(name, data, beam, column))
    columns = [[part for spot in own for part in at[spot] if not part.face] for _, _, own in floors[:count]]
    shears = _shear_indices(axis, [storey.data for storey in storeys], columns, members)
    return [each._replace(data=each.data._replace(shear_index=n)) for each, n in zip(storeys, shears, strict=True)]


def _shear_indices(
    axis: Axis, storeys: list[StoreyMechanism], columns: list[list[Part]], members: MemberSections
) -> list[float]:
    """By virtual work, under forces in proportion to each floor's weight times its height."""

    def moment(column: Part) -> float:
        assert isinstance(column.member, Column)
        return strength(column.bendings[0].section, fmean(column.member.axial.value))

    levels = list(accumulate(storey.height for storey in storeys))
    forces, work = [], sum(moment(part) for part in columns[0] if part.spot.below is None)
    for storey, level, own in zip(storeys, levels, columns, strict=True):
        forces.append(level * max(sum(part.spot.floor_load for part in own), 1.0))
        work += sum(members.beam_moments(part.spot, axis) for part in own) * storey.bay / storey.clear_span
    scale = work / sum(force * level for force, level in zip(forces, levels, strict=True))
    indices = []
    for number, own in enumerate(columns):
        # A column that a landing cuts in two counts once, by its weaker length.
        resisted = {part.spot.stack: math.inf for part in own}
        for part in own:
            resisted[part.spot.stack] = min(resisted[part.spot.stack], 2 * moment(part) / part.clear)
        indices.append(min(scale * sum(forces[number:]) / max(sum(resisted.values()), 1.0), GREATEST_RATIO))
    return indices


def _least_turning(part: Part) -> float:
    return round(part.capacity, 9)  # so that rounding does not choose among equals


def _sway_index(
    axis: Axis, floor: list[Spot], at: dict[Spot, list[Part]], members: MemberSections, alone: bool
) -> float:
    """Beams' strength over columns'. A roof does not count, unless it is the only floor."""
    beams = columns = 0.0
    for spot in floor:
        moments = members.beam_moments(spot, axis)
        if spot.joint and moments and (alone or not spot.geometry.roof):
            beams += moments
            columns += sum(part.bendings[0].strength for part in at[spot] if not part.face)
            if above := spot.joint.column_above:
                section = column_section(above, axis, False, members.settings)
                columns += min(strength(section, load) for load in above.axial.value)
    return min(beams / max(columns, 1.0), GREATEST_RATIO)


def _method_a(parts: Sequence[Part], storeys: int, r_assumed: float | None) -> MethodA | None:
    ductilities, ratios = {}, {}
    for part in parts:
        if isinstance(part.member, Column):
            ratios[part] = part.axial / (part.member.shape.section.area * part.member.materials.fc.value)
        elif joint := part.spot.joint:
            least = min(each.ductility if each else -math.inf for each in part.closed_forms)
            ductilities[part] = method_a.weak_beam_ductility(least, part.member.shape.depth, joint.column.height.value)
    if not ductilities:
        return None
    beam, column = min(ductilities, key=ductilities.__getitem__), max(ratios, key=ratios.__getitem__)
    demand = None
    if r_assumed and storeys and isinstance(column.member, Column):
        sizes = column_size(column.member.shape, column.axis), column.member.height.value
        demand = method_a.weak_column_demand(max(1.0, method_a.TOTAL_SWAY * r_assumed), storeys, *sizes)
    screen = method_a.screen(list(ductilities.values()), list(ratios.values()), r_assumed)
    overstressed = any(each and each.overstressed for each in beam.closed_forms)
    return MethodA(screen if all(beam.closed_forms) else None, beam, column, overstressed, demand)
