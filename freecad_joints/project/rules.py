"""Rules: which members each selects, and what they give a member between them."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice, starmap
from typing import Any

from ..model.members import Source
from ..model.message import Message, message, some
from ..model.names import folded
from ..model.provenance import Origin
from ..model.sections import Rectangle, Section
from .fields import Values
from .precedence import InputSource, for_each_level
from .schema import schema

SIZE_WITHIN = 3.0  # mm
MOST_IDLE = 20  # names looked for in one list
_NAMES = ("id", "name", "grid", "mark", "type", "storey")
_SELECTORS = (*_NAMES, "end")  # the most selective first
_SOURCES = (Origin.TABLE, Origin.PROJECT, Origin.EDIT)


@dataclass(frozen=True, eq=False)
class Rule:
    place: str | Message
    where: Values  # a section, and for each other key the names of which any will do
    values: Values
    origin: Origin = Origin.PROJECT
    file: str = ""  # if it is not the project's


Matches = tuple[tuple[Rule, bool], ...]  # a member's rules in order, and whether each must be turned


class RuleBook:
    """The rules for one kind of member. It remembers which of them have been of use."""

    def __init__(self, rules: Sequence[Rule], *, turnable: bool = False) -> None:
        self._rules = rules
        self._turnable = turnable
        self._used: set[Rule] = set()
        self._met: dict[str, set[str]] = defaultdict(set)  # the names of all the members asked about, by key
        self._matches: dict[object, Matches] = {}
        # A project can have a rule for each member, so a rule is filed under a name that it spells out.
        self._filed: dict[tuple[str, str], list[int]] = {}
        self._unfiled: list[int] = []
        self._for_section: dict[Section | None, list[int]] = {}
        for number, rule in enumerate(rules):
            spelt = (key for key in _SELECTORS if key in rule.where and not re.search("[*?]", "".join(rule.where[key])))
            if key := next(spelt, None):
                for name in rule.where[key]:
                    self._filed.setdefault((key, name if key == "id" else folded(name)), []).append(number)
            else:
                self._unfiled.append(number)
        self._asked = {key for rule in rules for key in rule.where if key != "section"}
        self.asks_for_ends = bool(self._asked & {"end", "position"})

    def values_for(self, source: Source, section: Section | None = None, *, sized_only: bool = False) -> Values:
        if not self._rules:
            return {}
        matches = self.matching(source, section)
        if sized_only:
            matches = tuple((rule, turned) for rule, turned in matches if "section" in rule.where)
        return {key: value for layer in layered(matches) for key, value in layer.values.items()}

    def matching(
        self, source: Source, section: Section | None = None, grid: str = "", ends: tuple[str, ...] = ()
    ) -> Matches:
        """A column rule for 500x600 also serves a 600x500 column, turned with it."""
        if not self._rules:
            return ()
        names = {key: _names(key, source, grid, ends) for key in self._asked}
        alike = (section, *names.values())
        if (matches := self._matches.get(alike)) is None:
            matches = self._matches[alike] = tuple(
                (self._rules[number], turned)
                for number in self._candidates(names, section)
                if (turned := self._turned(number, section)) is not None and _names_match(self._rules[number], names)
            )
            self._used.update(rule for rule, _ in matches)
            for key, own in names.items():
                self._met[key].update(own)
        return matches

    def unused(self, file: str) -> list[Message]:
        of_use = {(rule.file, rule.place) for rule in self._used}
        idle = [rule for rule in self._rules if rule not in self._used]
        # One row of a schedule can be a rule for each end of its beams.
        warnings = (
            message(
                "schedule.unused_row" if rule.file else "warning.unused_rule", file=rule.file or file, place=rule.place
            )
            for rule in idle
            if (rule.file, rule.place) not in of_use
        )
        return list(dict.fromkeys((*warnings, *self._idle_names(file))))

    def _idle_names(self, file: str) -> Iterator[Message]:
        """Those in a list that no member has: the rule is of use, and a slip in one would go unseen."""
        for rule in filter(self._used.__contains__, self._rules):
            for key, names in rule.where.items():
                if key in _NAMES and len(names) > 1 and (idle := _unmet(key, names, self._met[key])):
                    yield message("warning.unused_names", file=rule.file or file, place=rule.place, names=some(idle))

    def _candidates(self, names: dict[str, tuple[str, ...]], section: Section | None) -> list[int]:
        if section not in self._for_section:
            self._for_section[section] = [each for each in self._unfiled if self._turned(each, section) is not None]
        filed = [number for key, own in names.items() for name in own for number in self._filed.get((key, name), ())]
        return sorted({*filed, *self._for_section[section]}) if filed else self._for_section[section]

    def _turned(self, number: int, section: Section | None) -> bool | None:
        """Whether a rule must be turned to suit a section. None if it is for another."""
        wanted = self._rules[number].where.get("section")
        if wanted is None or same_size(wanted, section):
            return False
        return True if self._turnable and same_size(_turn("size", wanted), section) else None


def _unmet(key: str, names: tuple[str, ...], met: set[str]) -> list[str]:
    """A schedule's cell gives its whole text and its parts, as `Nivel 1, 2` does, and either may be the name."""

    def holds(whole: str, part: str) -> bool:
        return whole != part and part in whole and bool(re.search(rf"(?<!\w){re.escape(part)}(?!\w)", whole))

    def is_met(name: str) -> bool:
        return (name if key == "id" else folded(name)) in met or (
            ("*" in name or "?" in name) and _any_of(key, [name], tuple(met))
        )

    found = set(filter(is_met, names))
    idle = (
        name
        for name in names
        if name not in found
        and not any(holds(each, name) for each in found)
        and not any(holds(name, each) for each in names)
    )
    return list(islice(idle, MOST_IDLE))


def layered(matches: Matches) -> list[InputSource]:
    """Weakest first: rules for every member, schedules, rules that select, edits.

    Within the project a later rule wins, key by key, but a turned one yields to those that name
    the column the way it stands. A turned row yields only to one that is as close, and an edit to none.
    """
    general: Values = {}
    layers: dict[Origin, Values] = {origin: {} for origin in _SOURCES}
    exact: dict[tuple[Origin, str], int] = {}  # how closely each key was given the way the column stands
    for rule, turned in matches:
        values = for_each_level(rule.values)
        close = len(rule.where) if rule.origin is Origin.TABLE else 0
        if turned:
            values = {key: _turn(key, value) for key, value in values.items() if exact.get((rule.origin, key)) != close}
        elif "section" in rule.where and rule.origin is not Origin.EDIT:
            exact |= {(rule.origin, key): close for key in values}
        if rule.where or rule.origin is not Origin.PROJECT:
            layers[rule.origin].update(values)
        else:
            general.update(values)
            for key in values:
                layers[Origin.PROJECT].pop(key, None)
    return [InputSource(Origin.PROJECT, general), *starmap(InputSource, layers.items())]


def giving(matches: Matches, key: str, value: object) -> Rule | None:
    """The last of a member's rules that gives it this value."""
    for rule, turned in reversed(matches):
        if key in rule.values and value == (_turn(key, rule.values[key]) if turned else rule.values[key]):
            return rule
    return None


def same_size(one: Section, other: Section | None) -> bool:
    if other is None or type(one) is not type(other):
        return False
    (x, y), (other_x, other_y) = one.sizes, other.sizes
    return abs(x - other_x) <= SIZE_WITHIN and abs(y - other_y) <= SIZE_WITHIN


def _turn(key: str, value: Any) -> Any:
    if isinstance(value, Rectangle):
        return Rectangle(value.y, value.x)
    return value[::-1] if isinstance(value, tuple) and schema().column_rule[key].along_axes else value


def _names(key: str, source: Source, grid: str, ends: tuple[str, ...]) -> tuple[str, ...]:
    """What a member answers to under one key of `where`."""
    match key:
        case "id":  # a GlobalId differs from its neighbours' by letter case alone
            return (source.id,)
        case "end" | "position":
            return ends
        case "grid":
            first, _, second = folded(grid).partition("-")
            return (folded(grid), first + second, f"{second}-{first}") if grid else ()
        case "mark":  # Revit names a member Family:Type:Number
            parts = (source.name, source.type, *source.name.split(":"), *source.type.split(":"))
            return tuple(folded(part) for part in dict.fromkeys(parts) if part)
    return (folded(getattr(source, key)),)


def _names_match(rule: Rule, names: dict[str, tuple[str, ...]]) -> bool:
    return all(_any_of(key, wanted, names[key]) for key, wanted in rule.where.items() if key != "section")


def _any_of(key: str, wanted: Iterable[str], names: tuple[str, ...]) -> bool:
    if key == "id":
        return names[0] in wanted
    return any(
        _pattern(each).fullmatch(name) if "*" in each or "?" in each else folded(each) == name
        for each in wanted
        for name in names
    )


@lru_cache(maxsize=10_000)
def _pattern(typed: str) -> re.Pattern[str]:
    """Only * and ? are wild: brackets are common in the names that modellers give."""
    first, *rest = (re.escape(part).replace(r"\?", ".") for part in folded(typed).split("*"))
    # Atomic groups keep a pattern with many stars from taking exponential time.
    middle = "".join(f"(?>.*?{part})" for part in rest[:-1])
    return re.compile(first + middle + "".join(f".*{part}" for part in rest[-1:]))
