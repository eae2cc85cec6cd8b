"""Schedules of columns and beams, in spreadsheets. Each row becomes a rule."""

from pathlib import Path

from ...errors import JointsError, problems
from ...model.provenance import Origin
from ..sheets import read_sheets
from ..tables import TableReader
from ..values import text as read_text
from ..vocabulary import Keys
from ..writing import tables_of, with_tables, without_tables
from .precedence import closeness, contradictions
from .rows import Schedule, read_schedule

__all__ = ["SCHEDULE", "Schedule", "embedded", "read_schedules"]

SCHEDULE: Keys = {"file": read_text}
MOST_ROWS = 20_000


def read_schedules(reader: TableReader, tables: object, folder: Path) -> Schedule:
    """The `[[schedules]]` of a project, whose reader takes their problems."""
    schedule = Schedule()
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


def embedded(text: str, folder: Path) -> str:
    """A project that needs no other file for its schedules: their rows are in it, as rules."""
    tables = tables_of(text, "schedules")
    if not tables:
        return text
    reader = TableReader(str(folder))
    schedule = read_schedules(reader, tables, folder)
    reader.finish()
    rules = [
        (entry.table, {"where": entry.where, "origin": str(Origin.TABLE), **entry.typed}) for entry in schedule.entries
    ]
    return with_tables(without_tables(text, "schedules"), rules)
