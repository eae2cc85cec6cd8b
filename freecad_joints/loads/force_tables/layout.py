"""Finding the tables in a sheet by their headings, and reading their numbers in their units."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import cached_property

from ...model.message import Message, message
from ...model.units import FORCE, LENGTH, SIZES
from ...project.spreadsheets import Cell, SheetRow, Worksheet, cell_text
from ...project.values.quantities import tidy


class Holds(Enum):
    FORCES = auto()
    POINTS = auto()
    ENDS = auto()
    AXES = auto()


_HEADINGS = {
    "storey": "story storey piso nivel",
    "label": "column columnbay label columna",
    "name": "uniquename frame joint",
    "case": "outputcase loadcasecombo loadcase load combo combination combinacion combinación",
    "type": "casetype",
    "step": "steptype",
    "number": "stepnumber stepnum",
    "station": "station loc estacion estación",
    "inner": "elemstation",
    "i": "uniquepti jointi",
    "j": "uniqueptj jointj",
    "other": "beam brace pier spandrel beambay bracebay link",
    **{key: key for key in ("p", "v2", "v3", "m2", "m3", "x", "y", "z", "globalx", "globaly", "globalz", "angle")},
}
_KEYS = {heading: key for key, headings in _HEADINGS.items() for heading in headings.split()}
_FORCES = {name.lower(): size for name, size in SIZES[FORCE].items()}
_FORCES |= {"lb": _FORCES["lbf"], "kips": _FORCES["kip"], "tf": _FORCES["tonf"], "kg": _FORCES["kgf"], "mn": 1e6}
_LENGTHS = SIZES[LENGTH]
UNITS = {
    "force": _FORCES,
    "length": _LENGTHS,
    "moment": {
        force + framing_beam: size * length
        for force, size in _FORCES.items()
        for framing_beam, length in _LENGTHS.items()
    },
    "angle": {"deg": 1.0, "degrees": 1.0, "": 1.0},
}
_EXAMPLES = {"force": "kN, tonf, kgf, kip", "length": "m, cm, mm, ft, in", "moment": "kN-m, tonf-m", "angle": "deg"}
_PLAIN = {mark: re.compile(rf"[+-]?(?:\d+[{mark}]?\d*|[{mark}]\d+)(?:[eE][+-]?\d+)?") for mark in ".,"}
_GROUPED = {
    mark: re.compile(rf"[+-]?[1-9]\d{{0,2}}(?:[{group} ']\d{{3}})+(?:[{mark}]\d+)?") for mark, group in (".,", ",.")
}
_TOTAL = re.compile(r"(?:grand |sub)?total(?:es)?:?|suma?:?", re.IGNORECASE)
_NUMERIC = ("station", "p", "v2", "v3", "m2", "m3", "x", "y", "z", "globalx", "globaly", "globalz", "angle")


@dataclass
class ForceTable:
    file: str
    sheet: str
    holds: Holds
    heading: SheetRow
    places: dict[str, int]
    problems: list[Message]
    rows: list[SheetRow] = field(default_factory=list)
    units: SheetRow | None = None

    def complain(self, row: SheetRow, cause: Message) -> None:
        place = message("forces.sheet_row" if self.sheet else "forces.row", sheet=self.sheet, row=row.number)
        self.problems.append(message("error.at", file=self.file, place=place, cause=cause))

    def texts(self, key: str) -> list[str]:
        place = self.places.get(key)
        return [""] * len(self.rows) if place is None else [cell_text(row.cell(place)) for row in self.rows]

    def numbers(self, key: str, kind: str, rows: list[SheetRow]) -> list[float]:
        """In mm and N. NaN for a column that is absent, and for what cannot be read, which is complained of."""
        if key not in self.places:
            return [math.nan] * len(rows)
        place, size = self.places[key], self._unit(key, kind)
        values = []
        for row in rows:
            cell = row.cell(place)
            readings = {cell} if isinstance(cell, float) else _readings(cell, self._marks)
            if len(readings) == 1 and math.isfinite(value := readings.pop()):
                values.append(value * size)
                continue
            cause = "forces.ambiguous" if len(readings) > 1 else "forces.not_number"
            self.complain(row, message(cause, text=cell_text(cell), heading=self.heading.cell(place)))
            values.append(math.nan)
        return values

    def _unit(self, key: str, kind: str) -> float:
        heading = cell_text(self.heading.cell(self.places[key]))
        inside = re.search(r"[(\[](.*)[)\]]", heading)
        typed = inside[1] if inside else cell_text(self.units.cell(self.places[key])) if self.units else ""
        size = UNITS[kind].get(re.sub(r"[\s.·*-]", "", tidy(typed).lower()))
        if size is None:
            cause = message(
                "forces.unit" if typed else "forces.no_unit", text=typed, heading=heading, units=_EXAMPLES[kind]
            )
            self.complain(self.units or self.heading, cause)
        return size or 1.0

    @cached_property
    def _marks(self) -> str:
        """The decimal mark, if the table's numbers show which it is; otherwise both."""
        places = [self.places[key] for key in _NUMERIC if key in self.places]
        cells = {cell for row in self.rows[:2000] for place in places if isinstance(cell := row.cell(place), str)}
        shown = {
            mark
            for cell in cells
            for mark, other in (".,", ",.")
            if _readings(cell, mark) and not _readings(cell, other)
        }
        return shown.pop() if len(shown) == 1 else ".,"


def _readings(text: str, marks: str) -> set[float]:
    if not text.isascii():
        text = tidy(text).replace("’", "'")
    found = set()
    for mark in marks:
        if _PLAIN[mark].fullmatch(text):
            found.add(float(text.replace(",", ".")))
        elif _GROUPED[mark].fullmatch(text):
            found.add(float(re.sub(rf"[^\d{mark}-]", "", text).replace(",", ".")))
    return found


def find_tables(sheet: Worksheet, file: str, problems: list[Message]) -> Iterator[ForceTable]:
    """A sheet may hold several, one under another. They are whole only once all have been taken."""
    table, title = None, ""
    for row in sheet.rows:
        first = next(cell for cell in row.cells if cell != "")
        if isinstance(first, str) and first[:6].upper() == "TABLE:":
            table, title = None, first.lower()
        elif places := _places(row):
            holds = _holds(places, title)
            same = table if table and table.heading.cells == row.cells else None  # as at the top of each page
            table = holds and ForceTable(file, sheet.name, holds, row, places, problems, units=same and same.units)
            if table:
                if twice := _twice(row):
                    table.complain(row, message("forces.twice", heading=twice))
                yield table
        elif table and len(row.cells) - row.cells.count("") > 1:  # a lone cell is a note
            if not table.rows and not any(re.search(r"\d", cell_text(cell)) for cell in row.cells):
                table.units = row
            elif sheet.separator == "," and len(row.cells) > len(table.heading.cells):
                table.complain(row, message("schedule.too_many_cells"))
            elif not _TOTAL.fullmatch(cell_text(first)):
                table.rows.append(row)


def _key(cell: Cell) -> str | None:
    return _KEYS.get(re.sub(r"[(\[].*|[\W_]", "", cell.lower())) if isinstance(cell, str) else None


def _places(row: SheetRow) -> dict[str, int]:
    """Where each known heading is, if this is a row of headings."""
    if isinstance(row.cells[-1], float) or not any(map(_key, row.cells[:4])):
        return {}
    places = {key: place for place, cell in reversed(list(enumerate(row.cells))) if (key := _key(cell))}
    return places if len(places) > 1 and not any(map(_is_number, row.cells)) else {}


def _is_number(cell: Cell) -> bool:
    return isinstance(cell, float) or bool(_readings(cell, ".,"))


def _twice(row: SheetRow) -> str:
    keys = [_key(cell) for cell in row.cells]
    return next((cell_text(row.cells[keys.index(key)]) for key in (*_NUMERIC, "case") if keys.count(key) > 1), "")


def _holds(places: dict[str, int], title: str) -> Holds | None:
    has = places.keys()
    if "other" in has or not has & {"label", "name"}:
        return None
    if has >= {"case", "p"} and not re.search("beam|brace|pier|spandrel|link", title):
        return Holds.FORCES
    if "name" in has and (has >= {"x", "y", "z"} or has >= {"globalx", "globaly", "globalz"}):
        return Holds.POINTS
    if has >= {"name", "i", "j"}:
        return Holds.ENDS
    return Holds.AXES if "angle" in has and "local axes" in title and "frame" in title else None
