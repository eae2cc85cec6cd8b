"""Messages and values as text, in one language and one unit system."""

import math
import re
from dataclasses import dataclass
from enum import Enum
from functools import cache

from ..model.bars import US_BARS, Bars, BarSize, Ties
from ..model.members import Source
from ..model.message import TEXT_GROUPS, Message
from ..model.sections import Circle, Rectangle
from ..model.units import ANGLE, INCH, LENGTH, NUMBER, SYSTEMS, Dimension, Quantity, convert
from .catalogues import LANGUAGES, texts_of_group

_UNIT_SIGNS = str.maketrans({"2": "²", ".": "·"})
# XML cannot hold these, and a terminal would obey them.
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_MOST_DECIMALS = 15
_GROUPED_FROM = 1e4
_SHORT_BELOW = 9000  # a smaller number cannot round up to one that is written in groups


def plain(text: str) -> str:
    """A name from a model or a file, on one line and with no control characters."""
    return _CONTROL.sub(" ", text)


def number(value: float, digits: int = 4) -> str:
    """A number to `digits` significant figures, never with an exponent. A long one is in groups of three."""
    if value == 0:
        return "0"
    if not math.isfinite(value):
        return "∞"
    short = f"{value:.{digits}g}"
    if "e" not in short and abs(value) < _SHORT_BELOW and digits <= 6:
        return short
    decimals = min(digits - 1 - math.floor(math.log10(abs(value))), _MOST_DECIMALS)
    rounded = round(value, decimals)
    if decimals > 0:
        return f"{rounded:.{decimals}f}".rstrip("0").rstrip(".")
    return f"{rounded:,.0f}".replace(",", "\N{NO-BREAK SPACE}" if abs(rounded) >= _GROUPED_FROM else "")


@cache
def _unit(system: str, dimension: Dimension) -> str:
    return SYSTEMS[system][dimension].translate(_UNIT_SIGNS).replace("deg", "°")


@dataclass(frozen=True)
class Translator:
    """Puts messages and values into words. Calling it with a key gives that text, with its values filled in."""

    language: str = "en"
    units: str = "si"

    def __post_init__(self) -> None:
        if self.language not in LANGUAGES or self.units not in SYSTEMS:
            raise ValueError(f"lang must be one of {LANGUAGES}, and units one of {tuple(SYSTEMS)}")

    def __call__(self, key: str, /, **values: object) -> str:
        text = texts_of_group(self.language, key.partition(".")[0])[key]
        return text.format(**{name: self.show(value) for name, value in values.items()})

    def show(self, value: object) -> str:
        """Any value as the user reads it: a number, a message, a quantity, bars, a section, or a list of those."""
        match value:
            case float():
                return number(value)
            case Message():
                return self(value.key, **dict(value.values))
            case Quantity():
                return self.quantity(value.value, value.dimension)
            case tuple() | list():
                return ", ".join(map(self.show, value))
            case Enum():
                return self(f"{TEXT_GROUPS[type(value)]}.{value.value}")
            case Source():
                return plain(f"{value.name} ({value.id})" if value.name not in ("", value.id) else value.id)
            case BarSize():
                return self.bar(value.diameter)
            case Bars():
                rows = ("+".join(f"{count}{self.bar(size)}" for count, size in row.groups) for row in value.rows)
                return " / ".join(rows)
            case Ties():
                return f"{self.bar(value.diameter)} @ {self.quantity(value.spacing, LENGTH)}"
            case Rectangle():
                return f"{self.amount(value.x, LENGTH)}×{self.quantity(value.y, LENGTH)}"
            case Circle():
                return f"Ø{self.quantity(value.diameter, LENGTH)}"
            case _:
                return plain(str(value))

    def amount(self, value: float, dimension: Dimension) -> str:
        """A value in the chosen units, without the unit's name."""
        return number(convert(value, dimension, self.units)[0])

    def unit(self, dimension: Dimension) -> str:
        """The name of the unit in which a dimension is shown."""
        return _unit(self.units, dimension)

    def quantity(self, value: float, dimension: Dimension) -> str:
        """A value in the chosen units, followed by the unit's name."""
        space = "" if dimension in (NUMBER, ANGLE) else "\N{NO-BREAK SPACE}"
        return f"{self.amount(value, dimension)}{space}{self.unit(dimension)}"

    def bar(self, diameter: float) -> str:
        """A bar by the name under which it is sold, whatever the unit system."""
        eighths = diameter / INCH * 8
        in_eighths = math.isclose(eighths, round(eighths))
        for size, mm in US_BARS.items():
            if math.isclose(mm, diameter) and (self.units == "us" or not in_eighths):
                return f"#{size}"
        if not in_eighths:
            return f"Ø{number(diameter)}"
        whole, rest = divmod(round(eighths), 8)
        common = math.gcd(rest, 8)
        parts = [str(whole)] if whole else []
        if rest:
            parts.append(f"{rest // common}/{8 // common}")
        return f'Ø{" ".join(parts)}"'
