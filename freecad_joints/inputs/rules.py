"""Rules: which members each selects, and what they give a member between them."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

from ..model.members import Source
from ..model.message import Message, message
from ..model.sections import Rectangle, Section
from .vocabulary import Values

SIZE_WITHIN = 3.0  # mm
_ALONG_X_AND_Y = ("bars_per_face", "legs")


@dataclass(frozen=True, eq=False)
class Rule:
    place: str
    where: Values
    values: Values


class RuleBook:
    """The rules for one kind of member. It remembers which of them have been of use."""

    def __init__(self, rules: Sequence[Rule], *, turnable: bool = False) -> None:
        self._rules = rules
        self._turnable = turnable
        self._used: set[Rule] = set()

    def values_for(self, source: Source, section: Section | None = None, *, sized_only: bool = False) -> Values:
        """A later rule wins, key by key.

        A column rule for 500x600 also serves a 600x500 column, turned with it, but yields to the
        rules that name that column the way it stands.
        """
        turned = Rectangle(section.y, section.x) if self._turnable and isinstance(section, Rectangle) else None
        values: Values = {}
        exact: set[str] = set()
        for rule in self._rules:
            if not _names_match(rule, source):
                continue
            if _same(rule, section):
                values |= rule.values
                exact.update(rule.values)
            elif _same(rule, turned):
                free = {key: value for key, value in rule.values.items() if key not in exact}
                values |= {key: value[::-1] if key in _ALONG_X_AND_Y else value for key, value in free.items()}
            elif "section" not in rule.where and not sized_only:
                values |= rule.values
            else:
                continue
            self._used.add(rule)
        return values

    def unused(self, file: str) -> list[Message]:
        idle = [rule for rule in self._rules if rule not in self._used]
        return [message("warning.unused_rule", file=file, place=rule.place) for rule in idle]


def _same(rule: Rule, section: Section | None) -> bool:
    wanted = rule.where.get("section")
    if wanted is None or section is None or type(wanted) is not type(section):
        return False
    return all(abs(a - b) <= SIZE_WITHIN for a, b in zip(wanted.sizes, section.sizes, strict=True))


def _names_match(rule: Rule, source: Source) -> bool:
    # A GlobalId differs from its neighbours' by letter case alone.
    return rule.where.get("id", source.id) == source.id and all(
        _pattern(rule.where[key]).fullmatch(_folded(getattr(source, key)))
        for key in ("storey", "name", "type")
        if key in rule.where
    )


@cache
def _pattern(typed: str) -> re.Pattern[str]:
    """Only * and ? are wild: brackets are common in the names that modellers give."""
    first, *rest = (re.escape(part).replace(r"\?", ".") for part in _folded(typed).split("*"))
    # Atomic groups keep a pattern with many stars from taking exponential time.
    middle = "".join(f"(?>.*?{part})" for part in rest[:-1])
    return re.compile(first + middle + "".join(f".*{part}" for part in rest[-1:]))


def _folded(name: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", name).casefold().split())
