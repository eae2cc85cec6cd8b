"""What every reader of a value can do: read it, write it again, and make sense of a form's text."""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterator
from typing import Any, Generic, TypeVar

from ...model.units import NUMBER, Dimension, Quantity, convert
from ...text import Translator

T_co = TypeVar("T_co", covariant=True)

FIGURES = 6  # significant ones, in a value that is written to a project


class Reader(ABC, Generic[T_co]):
    """Reads one sort of value as an engineer types it. Its `dimension` is NUMBER if that value has no unit."""

    none_text = "input.none"  # the key of the words that a form shows for a value of None

    def __init__(self, dimension: Dimension) -> None:
        self.dimension = dimension

    @abstractmethod
    def __call__(self, typed: object) -> T_co:
        """The value in mm, N and MPa. Raises JointsError if it cannot be read."""

    @property
    def item(self) -> "Reader[Any]":
        """The reader of one plain value, where this one takes a list of them or "none" instead."""
        return self

    @property
    def choices(self) -> tuple[str, ...]:
        """Every word that it takes, if they can be listed."""
        return ()

    def is_blank(self, typed: object) -> bool:
        """Whether a key with this value counts as not given."""
        return typed == ""

    def spelt(self, value: float, tr: Translator) -> object:
        """The TOML value that is read as this number."""
        return value if self.dimension is NUMBER else spelt_quantity(value, self.dimension, tr)

    def shown(self, value: float, tr: Translator) -> Quantity | str:
        """This number as a form shows it."""
        return f"{value:g}" if self.dimension is NUMBER else Quantity(value, self.dimension)

    def readings(self, text: str, units: str) -> Iterator[object]:
        """The TOML values that a form's text may stand for in a system of units, the likeliest first."""
        yield text


def spelt_quantity(value: float, dimension: Dimension, tr: Translator) -> str:
    """A number and its unit, as they would be typed."""
    amount, unit = convert(value, dimension, tr.units)
    decimals = max(0, FIGURES - 1 - math.floor(math.log10(abs(amount)))) if amount else 0
    return f"{spelt_number(amount, decimals)} {unit}".strip()


def spelt_number(amount: float, decimals: int) -> str:
    """A number with no idle zeros. One with just three decimals gets a fourth, or it could be read as thousands."""
    digits = f"{amount:.{decimals}f}"
    if decimals:
        digits = digits.rstrip("0").rstrip(".")
    return f"{digits}0" if len(digits.partition(".")[2]) == 3 else digits
