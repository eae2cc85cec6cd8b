"""The joints as the list and the 3D view show them: rated, filtered and sorted."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

from ...model.results import CheckStatus, JointResult, Status
from .colour_modes import Band, Colouring, Look, Rating, rate

FAILING = frozenset({Status.FAIL, Status.LIKELY_FAIL})


class JointRow(NamedTuple):
    result: JointResult
    rating: Rating
    band: Band

    @property
    def id(self) -> str:
        return self.result.geometry.id

    @property
    def look(self) -> Look:
        return Look(self.band.colour, self.rating.status)


def row_of(result: JointResult, colouring: Colouring) -> JointRow:
    rating = rate(result, colouring.check)
    return JointRow(result, rating, colouring.mode.band(result, rating))


@dataclass(frozen=True)
class Filter:
    storey: str | None = None
    statuses: frozenset[Status] | None = None
    failing_check: str | None = None
    name: str = ""

    def admits(self, row: JointRow) -> bool:
        geometry = row.result.geometry
        return (
            self.storey in (None, geometry.storey)
            and (self.statuses is None or row.rating.status in self.statuses)
            and (not self.name or self.name.casefold() in geometry.id.casefold())
            and (
                self.failing_check is None
                or any(each.id == self.failing_check and each.status is CheckStatus.FAIL for each in row.result.checks)
            )
        )


@lru_cache(maxsize=50_000)
def natural(name: str) -> tuple[Any, ...]:
    """Sorts A-2 before A-10."""
    parts = re.split(r"([0-9]{1,18})", name.casefold())
    return tuple(int(part) if number % 2 else part for number, part in enumerate(parts))


def _ratio(row: JointRow) -> float:
    return (row.rating.check and row.rating.check.ratio) or 0.0


_RANKS = {status: rank for rank, status in enumerate([*Status, None])}
# The list's columns, by the key of their heading. Each sorts the worst first.
ORDERS: dict[str, Callable[[JointRow], Any]] = {
    "joint": lambda row: natural(row.id),
    "ratio": lambda row: -_ratio(row),
    "status": lambda row: (_RANKS[row.rating.status], -_ratio(row)),
    "storey": lambda row: (round(row.result.geometry.centre[2] / 1000), natural(row.id)),
    "governing": lambda row: (row.rating.check.id if row.rating.check else "", -_ratio(row)),
}


def storeys(results: Sequence[JointResult]) -> list[str]:
    """From the ground up."""
    levels = {result.geometry.storey: result.geometry.centre[2] for result in results if result.geometry.storey}
    return sorted(levels, key=lambda name: (levels[name], natural(name)))
