"""Which of two rows wins where both reach a member. In a list of members their order means nothing."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import reduce
from operator import and_, or_

from ...model.message import Message, message
from ...model.names import folded
from ..precedence import for_top_and_bottom
from .rows import ScheduleEntry

_CLOSEST_FIRST = ("id", "grid", "mark", "section", "storey", "end")


def closeness(entry: ScheduleEntry) -> tuple[object, ...]:
    """Greater for the row that says more closely which members it is for."""
    where = entry.rule.where
    named = [key in where for key in _CLOSEST_FIRST]
    spelt = [not set("*?") & set("".join(where.get(key, ()))) for key in _CLOSEST_FIRST if key != "section"]
    return "id" in where or "grid" in where, len(where), *named, *spelt


def contradictions(entries: Sequence[ScheduleEntry]) -> Iterator[Message]:
    """Rows that are as close as an earlier one, share members with it, and give them other values."""
    equals: dict[object, list[ScheduleEntry]] = defaultdict(list)
    for entry in entries:
        equals[entry.table, entry.rule.where.get("section"), closeness(entry)].append(entry)
    for group in equals.values():
        # Sets of rows as the bits of a number: a schedule may have 20,000.
        naming: dict[object, int] = defaultdict(int)
        giving: dict[object, int] = defaultdict(int)
        for number, (*_, rule) in enumerate(group):
            values = for_top_and_bottom(rule.values)
            names = [
                [(key, name if key == "id" else folded(name)) for name in own]
                for key, own in rule.where.items()
                if key != "section"
            ]
            unlike = reduce(or_, (giving[key] & ~giving[key, value] for key, value in values.items()))
            if found := reduce(and_, (reduce(or_, map(naming.__getitem__, own)) for own in names), unlike):
                other = group[found.bit_length() - 1].rule
                place = other.place
                if other.file not in ("", rule.file):
                    place = message("project.place", file=other.file, place=place)
                cause = message("schedule.contradiction", other=place)
                yield message("error.at", file=rule.file, place=rule.place, cause=cause)
            for name in (name for own in names for name in own):
                naming[name] |= 1 << number
            for given in (*values, *values.items()):
                giving[given] |= 1 << number
