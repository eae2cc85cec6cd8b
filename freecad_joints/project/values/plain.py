"""Readers of the plain kinds of value: texts, flags, counts, choices and lists."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from enum import StrEnum
from typing import Any

from ...errors import error
from .quantities import tidy

Reader = Callable[[Any], Any]


def text(typed: object) -> str:
    if not isinstance(typed, str | int) or isinstance(typed, bool) or not str(typed).strip():
        raise error("value.not_text", text=str(typed))
    return str(typed).strip()


def word(typed: object) -> str:
    return tidy(text(typed)).lower()


def flag(typed: object) -> bool:
    if isinstance(typed, str) and word(typed) in ("true", "false"):
        return word(typed) == "true"
    if not isinstance(typed, bool):
        raise error("value.not_flag", text=str(typed))
    return typed


def count(typed: object) -> int:
    if isinstance(typed, str) and re.fullmatch(r"[0-9]{1,3}", typed.strip()):
        typed = int(typed)
    if not isinstance(typed, int) or not 2 <= typed <= 50:
        raise error("value.not_count", text=str(typed), least=2, most=50)
    return typed


@dataclass(frozen=True)
class OneOf:
    choices: tuple[str, ...]

    def __call__(self, typed: object) -> str:
        if word(typed) not in self.choices:
            raise error("value.not_one_of", text=str(typed), choices=[str(choice) for choice in self.choices])
        return self.choices[self.choices.index(word(typed))]


@dataclass(frozen=True)
class Several:
    read: Reader
    least: int
    most: int
    example: str

    def __call__(self, typed: object) -> tuple[Any, ...]:
        items = typed if isinstance(typed, list) else [typed]
        if not self.least <= len(items) <= self.most:
            raise error("value.not_list", text=str(typed), example=self.example)
        return tuple(map(self.read, items))


def one_of(choices: Iterable[str] | type[StrEnum]) -> OneOf:
    return OneOf(tuple(choices))


several = Several
