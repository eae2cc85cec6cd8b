"""Reading a file's tables by their keys, gathering every problem instead of stopping at the first."""

from collections.abc import Collection, Iterator, Sequence
from functools import lru_cache
from typing import Any

from ...errors import JointsError, problems
from ...model.message import Message, message
from ..keys import Keys, Reader, Values
from ..values.plain import Several
from .hints import unknown_key


def as_typed(value: Any) -> Any:
    """The reader of a key whose value is a table, to be read in its turn."""
    return value


def read_value(read: Reader, typed: object) -> Any:
    return _read_text(read, typed) if isinstance(typed, str) else read(typed)


@lru_cache(maxsize=20_000)
def _read_text(read: Reader, text: str) -> Any:
    """Thousands of rules repeat a few texts."""
    return read(text)


class TableReader:
    def __init__(self, file: str, slips: Sequence[Message] = ()) -> None:
        self.file = file
        self.homes: dict[str, Collection[str]] = {}  # each table's keys, to tell where a stray one belongs
        self.problems: list[Message] = list(slips)
        self._whole = not slips  # a key on a line that could not be read is not missing

    def complain(self, place: str | Message, cause: Message) -> None:
        self.problems.append(message("error.at", file=self.file, place=place, cause=cause))

    def finish(self) -> None:
        if self.problems:
            raise JointsError(*dict.fromkeys(self.problems))

    def read(self, table: object, keys: Keys, place: str, required: tuple[str, ...] = ()) -> Values:
        """The values that could be read. Keys may be in any letter case. One left blank is not given."""
        if not isinstance(table, dict):
            self.complain(place, message("project.not_table"))
            return {}
        values, seen = {}, set()
        for typed, value in table.items():
            key = typed.lower()
            here = f"{place}.{typed}" if place else typed
            if key in seen:
                self.complain(here, message("project.twice"))
            elif key not in keys:
                self.complain(here, unknown_key(key, keys, self.homes))
            elif _is_blank(value, keys[key]) and not place.endswith("where") and key != "id":
                continue
            else:
                try:
                    values[key] = read_value(keys[key], value)
                except JointsError as failure:
                    self.complain(here, problems(failure)[0])
            seen.add(key)
        for key in required:
            if key not in seen and self._whole:
                self.complain(place, message("project.missing", key=key))
            elif key not in seen:
                self.problems.append(self.problems[0])  # it still counts against its table
        return values

    def each(self, tables: object, name: str) -> Iterator[tuple[str, object]]:
        """The tables of a `[[name]]` array, with their places. A lone `[name]` counts as one."""
        for number, table in enumerate(tables if isinstance(tables, list) else [tables], start=1):
            yield f"{name}[{number}]", table


def _is_blank(value: object, read: Reader) -> bool:
    return (value == "" and read is not as_typed) or (value == [] and isinstance(read, Several) and read.least > 0)
