"""The ductility of a checked building."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from ..errors import error
from ..model.members import Building
from ..model.message import Message, message, some
from ..model.progress import Progress, Stage, counted
from ..model.results import JointResult
from ..model.sections import Axis
from ..project.file import Project
from ..project.settings.ductility import DuctilitySettings
from ..project.settings.loads import named
from .directions import DirectionDuctility, direction
from .layout import Spot, spots_of
from .lines import FrameLine, Parts, Pushed, lines_of, pushed
from .members import MemberSections, Part
from .sections import Unconfined

GRAVITY = "gravity_loads"  # assumed, unless the project gives both dead and live
STRONGEST_CONCRETE = 55.0  # MPa; the laws were fitted to weaker


@dataclass(frozen=True, eq=False)
class Assessment:
    settings: DuctilitySettings
    parts: tuple[Part, ...]
    directions: tuple[DirectionDuctility, ...]
    lines: tuple[FrameLine, ...]
    notes: tuple[Message, ...]
    guessed: tuple[str, ...] = ()  # what every frame assumes, whatever its members
    chosen: tuple[FrameLine, ...] = ()  # those whose pushover is shown
    _pushed: dict[FrameLine, Pushed] = field(default_factory=dict, repr=False)

    @cached_property
    def by_place(self) -> Parts:
        return {(part.spot, part.axis, part.face): part for part in self.parts if part.spot.modelled}

    def push(self, line: FrameLine) -> Pushed:
        if line not in self._pushed:
            found = pushed(line, self.by_place, self.settings.expected_strengths)
            self._pushed[line] = replace(found, assumed=(*found.assumed, *self.guessed))
        return self._pushed[line]

    @property
    def pushovers(self) -> list[Pushed]:
        return [self.push(line) for line in self.chosen]

    def choosing(self, patterns: Sequence[str]) -> "Assessment":
        """With the pushover of the lines of these names, in which * and ? are wild."""
        for pattern in patterns:
            if not self.lines:
                raise error("ductility.no_lines")
            if not any(named(line.name, pattern) for line in self.lines):
                raise error("ductility.no_line", name=pattern, names=[line.name for line in self.lines])
        return replace(
            self, chosen=tuple(line for line in self.lines if any(named(line.name, each) for each in patterns))
        )


def assess(
    joints: Sequence[JointResult], building: Building, project: Project, progress: Progress | None = None
) -> Assessment:
    """Joints that are typed beside a model get their sections worked out, but are no part of its frames."""
    settings = project.ductility or DuctilitySettings()
    spots, members = spots_of(joints, building, project.loads), MemberSections(settings)
    parts = [part for spot in counted(spots, Stage.CHECKING, progress) for part in members.parts(spot)]
    modelled = any(spot.modelled for spot in spots)
    guessed = (GRAVITY,) if modelled and not {"dead", "live"} <= project.loads.floor.keys() else ()
    whole = [spot for spot in spots if spot.modelled == modelled]
    own = [part for part in parts if part.spot.modelled == modelled]
    directions = [direction(axis, whole, own, members, settings.r) for axis in Axis]
    directions = [replace(each, assumed=(*each.assumed, *guessed) if parts else each.assumed) for each in directions]
    lines = lines_of(spots, building.grid)
    chosen = tuple(line for each in directions for line in _telling(each, lines))
    notes = tuple(_notes(spots, parts, project))
    return Assessment(settings, tuple(parts), tuple(directions), tuple(lines), notes, guessed, chosen)


def _telling(direction: DirectionDuctility, lines: Sequence[FrameLine]) -> list[FrameLine]:
    """The line of the element that governs, or else the largest."""
    governing = direction.breaks[0] if direction.breaks else direction.governing
    own = [line for line in lines if line.axis is direction.axis]
    return sorted(own, key=lambda line: (not (governing and governing.spot in line.spots), -len(line.spots)))[:1]


def _notes(spots: Sequence[Spot], parts: Sequence[Part], project: Project) -> Iterator[Message]:
    if not parts:
        yield message("ductility.nothing")
    if project.loads.walls:
        yield message("ductility.walls")
    concretes = [(part.spot, part.bendings[0].section.concrete) for part in parts]
    found = {
        "left_out": [spot for spot in spots if spot.joint is None],
        "irregular": [spot for spot in spots if spot.planted],
        **{f"unconfined_{why}": [part.spot for part in parts if part.unconfined is why] for why in Unconfined},
        "strong_concrete": [spot for spot, concrete in concretes if concrete.fc > STRONGEST_CONCRETE],
        "uneven": [
            spot for spot, each in concretes if each.hoops and max(each.hoops.ratios) > 2 * min(each.hoops.ratios)
        ],
    }
    yield from (
        message(f"ductility.{key}", joints=some(spot.geometry.id for spot in own)) for key, own in found.items() if own
    )
