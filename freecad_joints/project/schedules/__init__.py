"""Schedules of columns and beams, in spreadsheets. Each row becomes a rule."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from ...errors import JointsError, problems
from ...model.message import message
from ...model.provenance import Origin
from ..keys import SCHEDULE
from ..rules import Rule
from ..spreadsheets import read_sheets
from ..toml.table_reader import TableReader
from ..toml.writing import tables_of, with_tables, without_tables
from .precedence import closeness, contradictions
from .rows import Schedule, ScheduleEntry, read_schedule

__all__ = ["Schedule", "embedded", "read_schedules"]

MOST_ROWS = 20_000


def read_schedules(
    reader: TableReader, tables: object, folder: Path, earlier: Iterable[ScheduleEntry] = ()
) -> Schedule:
    """The `[[schedules]]` of a project, whose reader takes their problems."""
    schedule = Schedule(list(earlier))
    for place, table in reader.each(tables, "schedules"):
        if name := reader.read(table, SCHEDULE, place, ("file",)).get("file"):
            path = folder / name.replace("\\", "/")
            try:
                read_schedule(read_sheets(path, MOST_ROWS), str(path), schedule)
            except JointsError as failure:
                reader.problems += problems(failure)
    reader.problems += dict.fromkeys(contradictions(schedule.entries))
    schedule.entries.sort(key=closeness)
    return schedule


def embedded(text: str, folder: Path, own: Mapping[str, Sequence[Rule]] | None = None) -> str:
    """A project that needs no other file for its schedules: their rows are in it, as rules.

    Given its `own` rules as read, by table, the rows that it holds already are ranked with the new ones.
    """
    tables = tables_of(text, "schedules")
    if not tables:
        return text
    reader = TableReader(str(folder))
    earlier = []
    for name, read in (own or {}).items():
        for table, rule in zip(tables_of(text, name), (each for each in read if not each.file), strict=True):
            if rule.origin is Origin.TABLE:
                typed = {key: value for key, value in table.items() if key not in ("where", "origin")}
                earlier.append(
                    ScheduleEntry(name, table.get("where", {}), typed, replace(rule, place=message("schedule.earlier")))
                )
        text = without_tables(text, name, origin=Origin.TABLE.value)
    schedule = read_schedules(reader, tables, folder, earlier)
    reader.finish()
    rules = [
        (entry.table, {"where": entry.where, "origin": str(Origin.TABLE), **entry.typed}) for entry in schedule.entries
    ]
    return with_tables(without_tables(text, "schedules"), rules)
