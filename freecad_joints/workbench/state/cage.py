"""The bars that "Show cage" draws, for any kind of joint."""

from collections.abc import Sequence
from typing import NamedTuple

from ...detailing import slab
from ...detailing.cage import build_cage
from ...detailing.corbel import lines
from ...model.plan import Point3
from ...model.results import JointResult
from ...model.site import JointKind

# By use, whose name is the text `cage.<use>`.
COLOURS = {
    "column_bar": (60, 110, 200),
    "hoop": (40, 44, 52),
    "top_bar": (205, 90, 50),
    "bottom_bar": (235, 170, 60),
    "tie": (170, 40, 60),
    "stirrup": (125, 132, 142),
    "vertical_hoop": (140, 80, 170),
}
_LIKE = {"dowel": "column_bar", "crosstie": "hoop", "spiral": "hoop"}


class Bar(NamedTuple):
    use: str
    diameter: float
    line: Sequence[Point3]  # in the joint's axes, with z = 0 at its top


_last: list[tuple[JointResult, list[Bar]]] = []  # the view and its legend both ask


def has_cage(result: JointResult) -> bool:
    return result.joint is not None or _is_slab(result) or bool(lines.corbels(result))


def bars_of(result: JointResult) -> list[Bar]:
    if not _last or _last[0][0] is not result:
        sets = build_cage(result) if result.joint else ()
        bars: list[tuple[str, float, Sequence[Point3]]] = lines.bar_lines(result)
        bars += [(str(each.use), *bar) for each in sets for bar in (*each.bars, *each.heads)]
        bars += slab.bar_lines(result) if _is_slab(result) else ()
        _last[:] = [(result, [Bar(_LIKE.get(use, use), diameter, line) for use, diameter, line in bars])]
    return _last[0][1]


def uses_of(result: JointResult) -> list[str]:
    present = {bar.use for bar in bars_of(result)}
    return [use for use in COLOURS if use in present]


def _is_slab(result: JointResult) -> bool:
    return result.site.kind is JointKind.SLAB_COLUMN and result.connection is not None
