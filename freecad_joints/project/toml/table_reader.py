"""Reading a file's tables by their keys, gathering every problem instead of stopping at the first."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any

from ...errors import JointsError, problems
from ...model.message import Message, message
from ..fields import Fields, Values
from ..values.reader import Reader
from .hints import Hints


def read_value(read: Reader[Any], typed: object) -> Any:
    """A typed value as its reader reads it. Raises JointsError if it cannot be read."""
    return _read_text(read, typed) if isinstance(typed, str) else read(typed)


@lru_cache(maxsize=20_000)
def _read_text(read: Reader[Any], text: str) -> Any:
    """Read a text once, since thousands of rules repeat a few texts."""
    return read(text)


class TableReader:
    """Reads the tables of one file, and holds their problems until `finish`."""

    def __init__(self, file: str, syntax_errors: Sequence[Message] = (), hints: Hints | None = None) -> None:
        """Start with the file's syntax errors. Without `hints`, an unknown key is compared only with its table's."""
        self.file = file
        self._hints = hints
        self.problems: list[Message] = list(syntax_errors)
        self._has_every_line = not syntax_errors  # a key on a line that could not be read is not missing

    def complain(self, place: str | Message, cause: Message) -> None:
        """Note a problem at a place in the file."""
        self.problems.append(message("error.at", file=self.file, place=place, cause=cause))

    def finish(self) -> None:
        """Raise all the problems that were noted, if there are any."""
        if self.problems:
            raise JointsError(*dict.fromkeys(self.problems))

    def read(self, table: object, fields: Fields, place: str, required: tuple[str, ...] = ()) -> Values:
        """The values that could be read. Keys may be in any letter case. One left blank is not given."""
        if not isinstance(table, dict):
            self.complain(place, message("project.not_table"))
            return {}
        values, seen = {}, set()
        for typed, value in table.items():
            key = typed.lower()
            # Left blank, these would select every member or joint, so they are read and refused.
            may_be_blank = not place.endswith("where") and key != "id"
            here = f"{place}.{typed}" if place else typed
            if key in seen:
                self.complain(here, message("project.twice"))
            elif key not in fields:
                hints = self._hints or Hints({}, fields.values())
                self.complain(here, hints.unknown_key(key, fields))
            elif may_be_blank and fields[key].read.is_blank(value):
                continue
            else:
                try:
                    values[key] = read_value(fields[key].read, value)
                except JointsError as failure:
                    self.complain(here, problems(failure)[0])
            seen.add(key)
        for key in required:
            if key not in seen and self._has_every_line:
                self.complain(place, message("project.missing", key=key))
            elif key not in seen:
                self.problems.append(self.problems[0])  # it still counts against its table
        return values

    def part(self, outer: Values, name: str, fields: Fields, place: str = "", required: tuple[str, ...] = ()) -> Values:
        """The values of the table `name` within the one at `place`, which was read as `outer`. Empty if it has none."""
        if name not in outer:
            return {}
        return self.read(outer[name], fields, f"{place}.{name}" if place else name, required)

    def each(self, tables: object, name: str) -> Iterator[tuple[str, object]]:
        """The tables of a `[[name]]` array, with their places. A lone `[name]` counts as one."""
        for number, table in enumerate(tables if isinstance(tables, list) else [tables], start=1):
            yield f"{name}[{number}]", table
