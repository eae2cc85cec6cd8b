"""The bars that "Show cage" draws, for any kind of joint."""

from collections.abc import Sequence
from typing import NamedTuple

from ...detailing.cage import build_cage
from ...model.plan import Point3
from ...model.results import JointResult

# By use, whose name is the text `cage.<use>`.
COLOURS = {
    "column_bar": (60, 110, 200),
    "hoop": (40, 44, 52),
    "top_bar": (205, 90, 50),
    "bottom_bar": (235, 170, 60),
    "stirrup": (125, 132, 142),
    "vertical_hoop": (140, 80, 170),
}


class Bar(NamedTuple):
    use: str
    diameter: float
    line: Sequence[Point3]  # in the joint's axes, with z = 0 at its top


_last: list[tuple[JointResult, list[Bar]]] = []  # the view and its legend both ask


def has_cage(result: JointResult) -> bool:
    return result.joint is not None


def bars_of(result: JointResult) -> list[Bar]:
    if not _last or _last[0][0] is not result:
        sets = build_cage(result) if result.joint else ()
        bars = [Bar(_known(each.use), *bar) for each in sets for bar in (*each.bars, *getattr(each, "heads", ()))]
        _last[:] = [(result, bars)]
    return _last[0][1]


def uses_of(result: JointResult) -> list[str]:
    present = {bar.use for bar in bars_of(result)}
    return [use for use in COLOURS if use in present]


def _known(use: str) -> str:
    return str(use) if use in COLOURS else "stirrup"
