"""Readers of the plain sorts of value: texts, flags, counts, factors, choices and lists."""

import math
import re
from collections.abc import Callable, Iterable, Iterator
from enum import StrEnum
from typing import Any, TypeVar

from ...errors import error
from ...model.units import LENGTH, SYSTEMS, Dimension
from .quantities import NUMBER, tidy
from .reader import Reader

T = TypeVar("T")

LEAST_COUNT, MOST_COUNT = 2, 50
SPACING_SIGN = "@|c/|cada"


class Notation(Reader[T]):
    """Makes a reader of any function, given the dimension of what that function reads."""

    def __init__(self, read: Callable[[object], T], dimension: Dimension) -> None:
        super().__init__(dimension)
        self._read = read

    def __call__(self, typed: object) -> T:
        return self._read(typed)

    def readings(self, text: str, units: str) -> Iterator[object]:
        plain = tidy(text)
        with_unit = f"{plain} {SYSTEMS[units][LENGTH]}"
        if re.fullmatch(NUMBER, plain):
            yield from self.number_readings(plain, units)
            yield with_unit
        elif plain[-1:].isdigit() and self.ends_in_a_length(plain):
            yield with_unit
        yield text

    def number_readings(self, number: str, units: str) -> Iterator[object]:
        """What a bare number most likely stands for."""
        if re.fullmatch(r"[0-9]{1,9}([.,][0-9]{1,9})?", number):
            yield int(number) if number.isdigit() else float(number.replace(",", "."))

    def ends_in_a_length(self, text: str) -> bool:
        """Whether the last number of this text is a length, as a spacing is."""
        return bool(re.search(SPACING_SIGN, text.lower()))


class _Text(Reader[str]):
    def __call__(self, typed: object) -> str:
        if not isinstance(typed, str | int) or isinstance(typed, bool) or not str(typed).strip():
            raise error("value.not_text", text=str(typed))
        return str(typed).strip()


class _Flag(Reader[bool]):
    def __call__(self, typed: object) -> bool:
        if isinstance(typed, str) and word(typed) in ("true", "false"):
            return word(typed) == "true"
        if not isinstance(typed, bool):
            raise error("value.not_flag", text=str(typed))
        return typed

    def readings(self, text: str, units: str) -> Iterator[object]:
        yield text == "true"


class _AsTyped(Reader[Any]):
    def __call__(self, typed: object) -> Any:
        return typed

    def is_blank(self, typed: object) -> bool:
        return False


def _count(typed: object) -> int:
    if isinstance(typed, str) and re.fullmatch(r"[0-9]{1,3}", typed.strip()):
        typed = int(typed)
    if not isinstance(typed, int) or not LEAST_COUNT <= typed <= MOST_COUNT:
        raise error("value.not_count", text=str(typed), least=LEAST_COUNT, most=MOST_COUNT)
    return typed


text = _Text(Dimension.NUMBER)
flag = _Flag(Dimension.NUMBER)
count = Notation(_count, Dimension.NUMBER)
as_typed = _AsTyped(Dimension.NUMBER)  # for a table within a table, which is read in its turn


def word(typed: object) -> str:
    """A text in small letters, to be compared with a list of choices."""
    return tidy(text(typed)).lower()


def is_none(typed: object) -> bool:
    """Whether a value is the word "none", in English or Spanish."""
    return isinstance(typed, str) and tidy(typed).lower() in ("none", "ninguno", "ninguna")


def factor(least: float, most: float) -> Reader[float]:
    """The reader of a number with no unit, within limits."""

    def read(typed: object) -> float:
        try:
            value = float(str(typed).replace(",", "."))
        except ValueError:
            value = math.nan
        if not least <= value <= most:
            raise error("value.not_code_factor", text=str(typed), least=least, most=most)
        return value

    return Notation(read, Dimension.NUMBER)


class OneOf(Notation[str]):
    """Reads one of some words. They are listed anew each time, since kinds and codes may be registered late."""

    def __init__(self, list_choices: Callable[[], Iterable[str]]) -> None:
        super().__init__(self._choose, Dimension.NUMBER)
        self._list_choices = list_choices

    @property
    def choices(self) -> tuple[str, ...]:
        return tuple(self._list_choices())

    def _choose(self, typed: object) -> str:
        choices = self.choices
        if word(typed) not in choices:
            raise error("value.not_one_of", text=str(typed), choices=[str(choice) for choice in choices])
        return choices[choices.index(word(typed))]  # the member itself, if the choices are an enum


def one_of(choices: Iterable[str] | type[StrEnum]) -> OneOf:
    """The reader of one of a fixed list of words."""
    listed = tuple(choices)
    return OneOf(lambda: listed)


class _Wrapper(Reader[Any]):
    def __init__(self, item: Reader[Any]) -> None:
        super().__init__(item.dimension)
        self._item = item

    @property
    def item(self) -> Reader[Any]:
        return self._item


class OrNone(_Wrapper):
    """Reads a value, or "none" as None."""

    def __call__(self, typed: object) -> Any:
        return None if is_none(typed) else self.item(typed)

    def readings(self, text: str, units: str) -> Iterator[object]:
        return self.item.readings(text, units)


class ListOf(_Wrapper):
    """Reads a list of values as a tuple. One value alone counts as a list."""

    def __init__(self, item: Reader[Any], least: int, most: int, example: str) -> None:
        super().__init__(item)
        self.least, self.most, self.example = least, most, example

    def __call__(self, typed: object) -> tuple[Any, ...]:
        items = typed if isinstance(typed, list) else [typed]
        if not self.least <= len(items) <= self.most:
            raise error("value.not_list", text=str(typed), example=self.example)
        return tuple(map(self.item, items))

    def is_blank(self, typed: object) -> bool:
        return typed == "" or (typed == [] and self.least > 0)


class EachWay(ListOf):
    """Reads one value for both directions, or one along x and one along y. It always gives both."""

    def __init__(self, item: Reader[Any], example: str) -> None:
        super().__init__(item, 1, 2, example)

    def __call__(self, typed: object) -> tuple[Any, Any]:
        values = super().__call__(typed)
        return values[0], values[-1]

    def is_blank(self, typed: object) -> bool:
        return typed == ""
