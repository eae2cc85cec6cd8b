"""A schedule's rows as rules, with every problem named by its row and heading."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ...errors import JointsError, error, problems
from ...model.bars import US_BARS
from ...model.message import Message, message
from ...model.provenance import Origin
from .. import keys as vocabulary
from ..keys import Keys, Values
from ..rules import Rule
from ..spreadsheets import Cell, SheetRow, Worksheet, cell_text
from ..toml.hints import bare
from ..toml.table_reader import TableReader, read_value
from . import cells
from .headings import SELECTORS, UNUSED, Heading, heading, is_notes
from .layout import ScheduleTable, tables

_KEYS = {"columns": vocabulary.COLUMN_RULE, "beams": vocabulary.BEAM_RULE}
_NUMBER_OR_MM = tuple(map(str, US_BARS))[:-2]  # 14 and 18 are rare as numbers, and common in millimetres
_FOR_BEAMS = {"hoops": "stirrups", "legs": "stirrup_legs"}
# Fields that make one key between them.
_HALVES = {
    "section": ("b", "h"),
    "bars": ("count", "diameter"),
    "bars_per_face": ("bars_x", "bars_y"),
    "legs": ("legs_x", "legs_y"),
    "axial": ("axial_least", "axial_greatest"),
}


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
        if self._kind == "beams":
            return (
                name in (*SELECTORS, *_FOR_BEAMS, "spacing")
                or name.removesuffix("_left").removesuffix("_right") in _KEYS["beams"]
            )
        parts = (half for halves in _HALVES.values() for half in halves)
        return name != "end" and name in (*SELECTORS, *parts, "spacing", "joint_hoops", *_KEYS["columns"])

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
        where = [key for key in typed if key in vocabulary.WHERE]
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
        for key, halves in (*_HALVES.items(), ("hoops", ("hoops", "spacing"))):
            given = [half for half in halves if half in filled]
            if len(given) == 2 and (key not in filled or key in halves):
                groups = {name: own for name, own in groups.items() if name not in halves} | {key: halves}
            elif given and given != ["hoops"]:
                cause = "schedule.twice" if key in filled else "schedule.half"
                self._reader.complain(self._place(line, *given), message(cause))
                groups = {name: own for name, own in groups.items() if name not in halves}
        if "joint_hoops" in groups:
            groups["hoops"] = groups.pop("joint_hoops")
        known: Keys = _KEYS[self._kind] | vocabulary.WHERE
        typed, read = {}, {}
        for name, own in groups.items():
            key = _FOR_BEAMS.get(name, name) if self._kind == "beams" else name
            try:
                value = _typed(key, [filled[each] for each in own], [self._heading(each).unit for each in own])
                read[key] = read_value(known[key.removesuffix("_left").removesuffix("_right")], value)
                typed[key] = value
            except JointsError as failure:
                self._reader.complain(self._place(line, *own), problems(failure)[0])
        return typed, read


_READ_AS: dict[str, Callable[[Cell], object]] = {
    **dict.fromkeys(("bars_per_face", "legs"), cells.pair),
    **dict.fromkeys(("vertical_legs", "stirrup_legs"), cells.whole),
    **dict.fromkeys(("anchorage", "top_anchorage", "bottom_anchorage", "end"), cells.choice),
    **dict.fromkeys(("top", "bottom", "bars", "top_left", "top_right", "bottom_left", "bottom_right"), cell_text),
    "spiral": cells.flag,
}


def _typed(key: str, own: list[Cell], units: list[str]) -> object:
    texts = [cells.with_unit(cell, unit) for cell, unit in zip(own, units, strict=True)]
    if len(own) == 2:
        if key in ("bars", "hoops", "stirrups"):
            size = texts[key == "bars"]
            if size in _NUMBER_OR_MM:
                raise error("schedule.bar_size", text=size)
            size = f"Ø{size}" if size[0].isdigit() else size
            return f"{cells.whole(own[0])} {size}" if key == "bars" else f"{size}@{texts[1].lstrip('@')}"
        return "x".join(texts) if key == "section" else texts if key == "axial" else list(map(cells.whole, own))
    if key in ("mark", "storey", "grid", "id"):
        names = cells.names(own[0], ranges=key == "storey")
        return names if len(names) > 1 else names[0]
    if key == "axial":
        return [cells.with_unit(load, units[0]) for load in texts[0].split(";")]
    if key == "vertical_hoops" and bare(texts[0]) == "no":
        return "none"
    return _READ_AS[key](own[0]) if key in _READ_AS else texts[0]
