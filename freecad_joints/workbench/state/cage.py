"""The bars that "Show cage" draws, for any kind of joint."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...geometry.plan import Point3
from ...kinds.presenting import BarGroup
from ...model.results import JointResult
from ...presentation.detailing import cage_of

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


class ShownBar(NamedTuple):
    use: str
    diameter: float
    line: Sequence[Point3]  # in the joint's axes, with z = 0 at its top


_last: list[tuple[JointResult, list[ShownBar]]] = []  # the view and its legend both ask


def bars_of(result: JointResult) -> list[ShownBar]:
    if not _last or _last[0][0] is not result:
        _last[:] = [(result, [bar for group in cage_of(result) for bar in _single_bars(group)])]
    return _last[0][1]


def uses_of(result: JointResult) -> list[str]:
    present = {bar.use for bar in bars_of(result)}
    return [use for use in COLOURS if use in present]


def _single_bars(group: BarGroup) -> Iterator[ShownBar]:
    use = _LIKE.get(group.use, group.use)
    for dx, dy, dz in group.repeats:
        for path in group.paths:
            yield ShownBar(use, group.diameter, [(x + dx, y + dy, z + dz) for x, y, z in path])
    for diameter, path in group.heads:
        yield ShownBar(use, diameter, path)
