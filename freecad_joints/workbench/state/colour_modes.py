"""How a joint is coloured. Its sign always tells its status, so that colour never does alone."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from ...model.results import Check, CheckStatus, JointResult, Status
from ...presentation.results import COLOURS

Colour = tuple[int, int, int]


class Band(NamedTuple):
    """One line of a legend."""

    text: str  # a key of the catalogues
    colour: Colour


class Badge(NamedTuple):
    """How one joint or check is marked: a coloured square, with the sign of a status on it."""

    colour: Colour
    sign: Status | None


STALE = Band("gui.out_of_date", (225, 225, 225))
STALE_BADGE = Badge(STALE.colour, None)
ABSENT = Band("band.absent", (200, 200, 200))
STATUS_BANDS = {status: Band(f"status.{status}", COLOURS[status]) for status in Status}
# No green: a low ratio may rest on assumed data.
FAR_OVER, OVER, NEAR, MIDDLE, LOW = RATIO_BANDS = (
    Band("band.far_over", (150, 10, 40)),
    Band("band.over", (240, 110, 60)),
    Band("band.near", (250, 225, 130)),
    Band("band.middle", (140, 190, 225)),
    Band("band.low", (50, 100, 175)),
)
_FAR_OVER_RATIO, _NEAR_RATIO, _MIDDLE_RATIO = 1.2, 0.9, 0.7  # each band starts above its ratio
UNRATED = Band("band.unrated", COLOURS[Status.OUT_OF_SCOPE])


class Rating(NamedTuple):
    """The verdict on a joint under all its checks, or under one of them."""

    status: Status | None  # None where that check does not apply
    check: Check | None  # the one that governs


def rate(result: JointResult, check_id: str | None) -> Rating:
    """Rate a joint by the checks with one id, or by all of them if none is given."""
    if check_id is None:
        return Rating(result.status, result.governing)
    if not result.checks:
        return Rating(Status.OUT_OF_SCOPE, None)
    checks = [check for check in result.checks if check.id == check_id and check.status is not CheckStatus.INFO]
    if not checks:
        return Rating(None, None)
    worst = min(checks, key=urgency)
    if result.out_of_scope and worst.status is not CheckStatus.FAIL:  # its checks are only a guide
        return Rating(Status.OUT_OF_SCOPE, worst)
    return Rating(worst.verdict, worst)


def urgency(check: Check) -> tuple[bool, int, float]:
    """The key that sorts checks from the worst to the best, with those that only inform last."""
    return check.status is CheckStatus.INFO, check.verdict.rank, -(check.ratio or 0.0)


def ratio_band(check: Check | None) -> Band:
    """The band of a check's ratio. A failure that has no ratio counts as far over."""
    if check and check.status is CheckStatus.FAIL:
        return OVER if check.ratio is not None and check.ratio <= _FAR_OVER_RATIO else FAR_OVER
    if check is None or check.ratio is None:
        return UNRATED
    if check.ratio > _NEAR_RATIO:
        return NEAR
    return MIDDLE if check.ratio > _MIDDLE_RATIO else LOW


@dataclass(frozen=True)
class ColourMode:
    """A way to colour joints. Its name is the text `colouring.<id>`."""

    id: str
    bands: tuple[Band, ...]
    band: Callable[[JointResult, Rating], Band]


def _by_status(_: JointResult, rating: Rating) -> Band:
    return STATUS_BANDS[rating.status] if rating.status else ABSENT


def _by_ratio(_: JointResult, rating: Rating) -> Band:
    if rating.status is None:
        return ABSENT
    return UNRATED if rating.status is Status.OUT_OF_SCOPE else ratio_band(rating.check)


BY_STATUS = ColourMode("status", tuple(STATUS_BANDS.values()), _by_status)
MODES = [BY_STATUS, ColourMode("ratio", (*RATIO_BANDS, UNRATED), _by_ratio)]


@dataclass(frozen=True)
class Colouring:
    """The user's choice of how the joints are coloured, and by which check."""

    mode: ColourMode = BY_STATUS
    check: str | None = None  # None for all


def status_badge(status: Status | None, stale: bool = False) -> Badge:
    """The badge of a status. One that is out of date has neither its colour nor its sign."""
    if stale:
        return STALE_BADGE
    return Badge(COLOURS[status] if status else ABSENT.colour, status)
