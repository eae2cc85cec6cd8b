"""What a joint's sizes and concrete allow, whatever bars it has. Its kind works the figures out."""

from collections.abc import Iterable
from dataclasses import dataclass

from ..kinds import kind_of
from ..model.bars import Ties
from ..model.results import JointResult, Results
from ..model.sections import Axis
from ..pipeline.evaluating import source_of
from .problem.available_sizes import available_sizes_of
from .problem.state import cast_beams
from .problem.values import key_of

_FIGURED_KEYS = ("top", "bottom", "hoops", "legs", "vertical_hoops")  # an allowance takes the place of these


@dataclass(frozen=True, kw_only=True)
class DirectionAllowance:
    """What the beams along one axis may have.

    A figure is None where the code sets no such limit at this joint, and 0 where not even the least will do.
    """

    axis: Axis
    top_steel: float | None  # the most area in each beam
    through_bar: float | None  # the largest diameters
    hooked_bar: float | None
    headed_bar: float | None


@dataclass(frozen=True, kw_only=True)
class Allowance:
    """The most steel, the largest bars and the lightest hoops that one joint may have."""

    directions: tuple[DirectionAllowance, ...]
    column_bar: float | None
    hoops: Ties | None  # None if none that are available will do
    legs: tuple[int, int] | None


def allowances(results: Results, joints: Iterable[JointResult] | None = None) -> dict[str, Allowance]:
    """The allowance of each of these joints, or of all, by its id. A joint whose kind gives none is left out."""
    source = source_of(results)
    if source is None:
        return {}
    _, project = source
    available = available_sizes_of(project.limits, results)
    allowed = {}
    for result in results.joints if joints is None else joints:
        for part in result.parts:
            if allowance := kind_of(part).remedies.allowance(part, result, available):
                allowed[result.geometry.id] = allowance
    return allowed


def lacks_beam_bars(result: JointResult) -> bool:
    """Whether a joint has beams cast in, and none of them has bars yet."""
    beams = cast_beams(result.parts)
    return bool(beams) and all(beam.top.assumed for beam in beams)


def assumed_in_allowance(result: JointResult) -> list[str]:
    """The names of the assumed inputs that bear on what a joint allows."""
    return [name for name in result.assumed if key_of(name) not in _FIGURED_KEYS]
