"""The bars that "Show cage" draws, for any kind of joint."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...geometry.plan import Point3
from ...kinds.presenting import BarGroup
from ...model.results import JointResult
from ...presentation.detailing import cage_of
from .colour_modes import Colour

# The colour of each use of a bar, in the order of the legend, which names it by the text `cage.<use>`.
_COLOURS = {
    "column_bar": (60, 110, 200),
    "hoop": (40, 44, 52),
    "top_bar": (205, 90, 50),
    "bottom_bar": (235, 170, 60),
    "tie": (170, 40, 60),
    "stirrup": (125, 132, 142),
    "vertical_hoop": (140, 80, 170),
}
_OTHER_USE = (90, 150, 150)  # for a use that only one kind of joint knows
_SHOWN_AS = {"dowel": "column_bar", "crosstie": "hoop", "spiral": "hoop"}


class ShownBar(NamedTuple):
    """One bar, as the 3D view draws it."""

    use: str
    diameter: float
    line: Sequence[Point3]  # in the joint's axes, with z = 0 at its top


def bars_of(result: JointResult) -> list[ShownBar]:
    """Every single bar of a joint."""
    return [bar for group in cage_of(result) for bar in _single_bars(group)]


def uses_of(result: JointResult) -> list[str]:
    """The uses that a joint's bars have, in the order of the legend."""
    present = {_shown_use(group) for group in cage_of(result) if group.paths or group.heads}
    return [use for use in _COLOURS if use in present] + sorted(present - _COLOURS.keys())


def colour_of(use: str) -> Colour:
    return _COLOURS.get(use, _OTHER_USE)


def _shown_use(group: BarGroup) -> str:
    return _SHOWN_AS.get(group.use, group.use)


def _single_bars(group: BarGroup) -> Iterator[ShownBar]:
    use = _shown_use(group)
    for dx, dy, dz in group.repeats:
        for path in group.paths:
            yield ShownBar(use, group.diameter, [(x + dx, y + dy, z + dz) for x, y, z in path])
    for diameter, path in group.heads:
        yield ShownBar(use, diameter, path)
