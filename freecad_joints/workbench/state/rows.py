"""The joints as the list and the 3D view show them: rated, filtered and sorted."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

from ...model.results import JointResult, Status
from .colour_modes import Badge, Band, Colouring, Rating, rate

FAILING = frozenset({Status.FAIL, Status.LIKELY_FAIL})


class JointRow(NamedTuple):
    """A joint with its rating and its band, under the chosen colouring."""

    result: JointResult
    rating: Rating
    band: Band

    @property
    def id(self) -> str:
        return self.result.geometry.id

    @property
    def badge(self) -> Badge:
        return Badge(self.band.colour, self.rating.status)


def row_of(result: JointResult, colouring: Colouring) -> JointRow:
    rating = rate(result, colouring.check)
    return JointRow(result, rating, colouring.mode.band(result, rating))


@dataclass(frozen=True, kw_only=True)
class Filter:
    """Which joints the list and the 3D view show. What is not given admits every joint."""

    storey: str | None = None
    statuses: frozenset[Status] | None = None
    failing_check: str | None = None
    name: str = ""

    def admits(self, row: JointRow) -> bool:
        geometry = row.result.geometry
        if self.storey not in (None, geometry.storey) or self.name.casefold() not in geometry.id.casefold():
            return False
        if self.statuses is not None and row.rating.status not in self.statuses:
            return False
        return self.failing_check is None or any(check.id == self.failing_check for check in row.result.failing)


@lru_cache(maxsize=50_000)
def natural_key(name: str) -> tuple[Any, ...]:
    """The key that sorts names by the numbers in them, so that A-2 comes before A-10."""
    pieces = re.split(r"([0-9]{1,18})", name.casefold())  # every second piece is a number
    return tuple(int(piece) if place % 2 else piece for place, piece in enumerate(pieces))


def _ratio(row: JointRow) -> float:
    check = row.rating.check
    return check.ratio if check and check.ratio else 0.0


_RANKS = {status: rank for rank, status in enumerate([*Status, None])}
# The list's columns, by the key of their heading. Each sorts the worst first.
ORDERS: dict[str, Callable[[JointRow], Any]] = {
    "joint": lambda row: natural_key(row.id),
    "ratio": lambda row: -_ratio(row),
    "status": lambda row: (_RANKS[row.rating.status], -_ratio(row)),
    "storey": lambda row: (round(row.result.geometry.centre[2] / 1000), natural_key(row.id)),
    "governing": lambda row: (row.rating.check.id if row.rating.check else "", -_ratio(row)),
}


def storeys(results: Sequence[JointResult]) -> list[str]:
    """The names of the joints' storeys, from the ground up."""
    levels = {result.geometry.storey: result.geometry.centre[2] for result in results if result.geometry.storey}
    return sorted(levels, key=lambda name: (levels[name], natural_key(name)))
