"""A schedule's rows as rules, with every problem named by its row and heading."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ...errors import JointsError, error, problems
from ...model.bars import US_BARS
from ...model.message import Message, message
from ...model.provenance import Origin
from ..fields import Values
from ..keys import WHERE
from ..rules import Rule
from ..schema import schema
from ..spreadsheets import Cell, SheetRow, Worksheet, cell_text
from ..toml.hints import bare
from ..toml.table_reader import TableReader, read_value
from ..values import notation, plain
from ..values.quantities import Measure
from ..values.reader import Reader
from . import cells
from .headings import HALVES, SELECTORS, UNUSED, Heading, heading, is_notes
from .layout import ScheduleTable, tables

_NUMBER_OR_MM = tuple(map(str, US_BARS))[:-2]  # 14 and 18 are rare as numbers, and common in millimetres


class ScheduleEntry(NamedTuple):
    table: str
    where: Values  # these two as they would be typed in a project
    typed: Values
    rule: Rule


@dataclass
class Schedule:
    entries: list[ScheduleEntry] = field(default_factory=list)
    warnings: list[Message] = field(default_factory=list)

    def rules(self, table: str) -> tuple[Rule, ...]:
        return tuple(entry.rule for entry in self.entries if entry.table == table)


def read_schedule(sheets: Sequence[Worksheet], file: str, schedule: Schedule) -> None:
    reader, entries, any_table = TableReader(file), [], False
    for sheet in sheets:
        found = [] if sheet.hidden else list(tables(sheet))
        any_table |= bool(found)
        if sheet.rows and not found:
            key = "schedule.hidden_sheet" if sheet.hidden else "schedule.other_sheet"
            schedule.warnings.append(message(key, file=file, sheet=sheet.name))
        for table in found:
            entries += _TableReading(reader, sheet.name, table, schedule.warnings).entries()
    if not any_table:
        raise error("schedule.no_headings", file=file)
    if not entries:
        schedule.warnings.append(message("schedule.empty", file=file))
    reader.finish()
    schedule.entries += entries


class _TableReading:
    def __init__(self, reader: TableReader, sheet: str, table: ScheduleTable, warnings: list[Message]) -> None:
        self._reader, self._sheet, self._table, self._warnings = reader, sheet, table, warnings
        self._columns: dict[str, int] = {}
        self._kind = ""
        self._filled: set[str] = set()

    def entries(self) -> list[ScheduleEntry]:
        before = len(self._reader.problems)
        self._read_headings()
        if len(self._reader.problems) > before:
            return []
        self._look_at_asides()
        return [entry for row in self._table.rows for entry in self._read_row(row)]

    def _place(self, line: int, *fields: str) -> Message:
        place = message("schedule.row", row=line)
        place = message("schedule.in_sheet", sheet=self._sheet, place=place) if self._sheet else place
        texts = [self._heading(name).text for name in fields]
        return message("schedule.cell", place=place, heading=texts) if texts else place

    def _heading(self, name: str) -> Heading:
        return self._table.headings[self._columns[name]]

    def _read_headings(self) -> None:
        line, headings, rows, _ = self._table
        fields = {each.field for each in headings}
        named = {each.table for each in (*headings, heading(self._sheet))} - {""}
        of_beams = any(name.startswith(("top", "bottom")) for name in fields)
        of_columns = bool(fields & {"bars", "count", "axial", "axial_least", "bars_per_face"})
        self._kind = "beams" if of_beams else "columns" if of_columns else named.pop() if len(named) == 1 else ""
        if not self._kind or (of_beams and fields & {"bars", "count"}):
            self._reader.complain(self._place(line), message("schedule.which_members"))
            return
        unknown = []
        for column, each in enumerate(headings):
            if each.field in self._columns:
                cause = message("schedule.same_heading", one=self._heading(each.field).text, other=each.text)
                self._reader.complain(self._place(line), cause)
            elif self._suits(each.field):
                self._columns[each.field] = column
            elif each.field != UNUSED and any(cells.holds_bars(row.cell(column)) for row in rows):
                # Left out in silence, added bars would make the joint's shear seem less.
                self._reader.complain(self._place(line), message("schedule.stray_bars", heading=each.text))
            elif each.field != UNUSED and each.text and any(row.cell(column) != "" for row in rows):
                unknown.append(each.text)
            elif is_notes(each) and any(cells.mentions_bars(row.cell(column)) for row in rows):
                cause = message("schedule.bars_in_notes", heading=each.text)
                self._warnings.append(message("error.at", file=self._reader.file, place=self._place(line), cause=cause))
        if unknown:
            cause = message("schedule.unknown_headings", headings=unknown)
            self._warnings.append(message("error.at", file=self._reader.file, place=self._place(line), cause=cause))

    def _look_at_asides(self) -> None:
        """They are not read, so they must not be all that tells the storeys apart."""
        asides = {row.number: cell_text(row.cells[-1]) for row in self._table.asides}
        if not self._columns.keys() & {"storey", "id"}:
            for line, text in ((self._table.line, self._sheet), *asides.items()):
                if cells.names_a_storey(text):
                    self._reader.complain(self._place(line), message("schedule.storey_aside", text=text))
        for line, text in asides.items():
            if cells.mentions_steel(text):
                cause = message("schedule.bars_in_aside")
                self._warnings.append(message("error.at", file=self._reader.file, place=self._place(line), cause=cause))

    def _suits(self, name: str) -> bool:
        fields = schema().rules[self._kind].fields
        if self._kind == "beams":
            return name in (*SELECTORS, "spacing") or _less_end(_for_beams(name)) in fields
        parts = (half for halves in HALVES.values() for half in halves)
        return name != "end" and name in (*SELECTORS, *parts, "spacing", "joint_hoops", *fields)

    def _read_row(self, row: SheetRow) -> list[ScheduleEntry]:
        filled = {name: cell for name, at in self._columns.items() if not cells.is_blank(cell := row.cell(at))}
        earlier, self._filled = self._filled, self._filled | filled.keys()
        if not filled.keys() - set(SELECTORS) or bare(cell_text(row.cell(0))).rstrip(":") in ("total", "totales"):
            return []
        here = self._place(row.number)
        if len(row.cells) > len(self._table.headings):
            self._reader.complain(here, message("schedule.too_many_cells"))
            return []
        for name in ("mark", "storey"):
            if name in earlier and name not in filled:
                self._reader.complain(self._place(row.number, name), message("schedule.blank_name"))
                return []
        if "joint_hoops" in self._columns.keys() - filled.keys() and cell_text(row.cell(self._columns["joint_hoops"])):
            self._reader.complain(self._place(row.number, "joint_hoops"), message("schedule.dash_for_hoops"))
            return []
        if not filled.keys() & set(SELECTORS):
            self._reader.complain(here, message("schedule.no_members"))
            return []
        for level in ("top", "bottom"):
            if level in filled and (ends := [name for name in (f"{level}_left", f"{level}_right") if name in filled]):
                self._reader.complain(self._place(row.number, level, *ends), message("schedule.whole_and_ends"))
                return []
        typed, read = self._values(row.number, {name: cell for name, cell in filled.items() if not cells.is_any(cell)})
        entries = []
        where = [key for key in typed if key in WHERE]
        for end in ("", "left", "right"):
            keys = {
                key: key.removesuffix(f"_{end}")
                for key in typed
                if key not in where and (key.endswith(f"_{end}") if end else not key.endswith(("_left", "_right")))
            }
            if keys:
                selects = {key: read[key] for key in where} | ({"end": (end,)} if end else {})
                rule = Rule(here, selects, {keys[key]: read[key] for key in keys}, Origin.TABLE, self._reader.file)
                written = {key: typed[key] for key in where} | ({"end": end} if end else {})
                entries.append(ScheduleEntry(self._kind, written, {keys[key]: typed[key] for key in keys}, rule))
        return entries

    def _values(self, line: int, filled: dict[str, Cell]) -> tuple[Values, Values]:
        """As typed and as read, by the project's keys."""
        groups: dict[str, tuple[str, ...]] = {name: (name,) for name in filled}
        for key, halves in (*HALVES.items(), ("hoops", ("hoops", "spacing"))):
            given = [half for half in halves if half in filled]
            if len(given) == 2 and (key not in filled or key in halves):
                groups = {name: own for name, own in groups.items() if name not in halves} | {key: halves}
            elif given and given != ["hoops"]:
                cause = "schedule.twice" if key in filled else "schedule.half"
                self._reader.complain(self._place(line, *given), message(cause))
                groups = {name: own for name, own in groups.items() if name not in halves}
        if "joint_hoops" in groups:
            groups["hoops"] = groups.pop("joint_hoops")
        known = {**schema().rules[self._kind].fields, **WHERE}
        typed, read = {}, {}
        for name, own in groups.items():
            key = _for_beams(name) if self._kind == "beams" else name
            reader = known[_less_end(key)].read
            own_cells, units = [filled[each] for each in own], [self._heading(each).unit for each in own]
            try:
                value = (
                    _of_halves(key, own_cells, units)
                    if len(own) == 2
                    else _of_cell(key, reader, own_cells[0], units[0])
                )
                read[key] = read_value(reader, value)
                typed[key] = value
            except JointsError as failure:
                self._reader.complain(self._place(line, *own), problems(failure)[0])
        return typed, read


def _less_end(name: str) -> str:
    return name.removesuffix("_left").removesuffix("_right")


def _for_beams(name: str) -> str:
    """The beam's key that has the headings of a column's key, as `stirrups` has those of `hoops`."""
    known = schema()
    if name not in known.column:
        return name
    headings = known.column[name].headings
    return next((field.key for field in known.beam.values() if field.headings == headings), name)


def _of_halves(key: str, halves: list[Cell], units: list[str]) -> object:
    """The value that a project would have for two cells that make one key."""
    first, second = (cells.with_unit(cell, unit) for cell, unit in zip(halves, units, strict=True))
    match key:
        case "bars":
            return f"{cells.whole(halves[0])} {_bar_size(second)}"
        case "hoops" | "stirrups":
            return f"{_bar_size(first)}@{second.lstrip('@')}"
        case "section":
            return f"{first}x{second}"
        case "axial":
            return [first, second]
    return [cells.whole(cell) for cell in halves]


def _bar_size(text: str) -> str:
    if text in _NUMBER_OR_MM:
        raise error("schedule.bar_size", text=text)
    return f"Ø{text}" if text[0].isdigit() else text


def _of_cell(key: str, reader: Reader[Any], cell: Cell, unit: str) -> object:
    """The value that a project would have for one cell, by the sort of value that its key takes."""
    text, is_list = cells.with_unit(cell, unit), isinstance(reader, plain.ListOf)
    if is_list and reader.item is plain.text:
        names = cells.names(cell, ranges=key == "storey")
        return names if len(names) > 1 else names[0]
    if is_list and isinstance(reader.item, Measure):
        return [cells.with_unit(each, unit) for each in text.split(";")]
    if reader.item is plain.count:
        return cells.pair(cell) if is_list else cells.whole(cell)
    if reader.item.choices:
        return cells.choice(cell)
    if reader is plain.flag:
        return cells.flag(cell)
    if reader in (notation.bars, notation.bar_rows):
        return cell_text(cell)
    if isinstance(reader, plain.OrNone) and bare(text) == "no":
        return "none"
    return text
