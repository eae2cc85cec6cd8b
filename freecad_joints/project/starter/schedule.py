"""A blank schedule, with a row for each section in each storey."""

import codecs
import csv
import io
import re
from pathlib import Path

from ...errors import error
from ...files import replacing, require, write_text
from ...text import Translator
from ...text.translator import plain
from ..fields import Field
from ..schedules.headings import HALVES
from ..schema import schema
from ..toml.spelling import spelt
from ..values.quantities import Measure
from .groups import SectionGroup, Sections

Rows = list[list[object]]


def write_blank_schedule(path: Path, sections: Sections, tr: Translator) -> None:
    """Write a schedule for these sections, as a workbook or a text file according to its suffix."""
    tables = {
        tr("blank_heading.columns"): _rows(sections.columns, "columns", tr),
        tr("blank_heading.beams"): _rows(sections.beams, "beams", tr),
    }
    if path.suffix.lower() == ".xlsx":
        _write_workbook(path, tables)
    elif path.suffix.lower() == ".csv":
        _write_csv(path, tables, ";" if tr.language == "es" else ",")
    else:
        raise error("starter.schedule_type", file=str(path))


def _headings(field: Field, tr: Translator) -> list[str]:
    """The headings of a key. A list of quantities, such as the least and the greatest load, has one for each."""
    if not isinstance(field.read.item, Measure):
        return [tr(f"blank_heading.{field.key}")]
    return [
        f"{tr(f'blank_heading.{name}')} ({tr.unit(field.dimension)})" for name in HALVES.get(field.key, [field.key])
    ]


def _rows(groups: list[SectionGroup], table: str, tr: Translator) -> Rows:
    """The headings and the rows for columns or for beams. They ask for the usual keys of the reinforcement table."""
    usual = [field for field in schema().tabled[table] if field.form.rank is not None and field.headings]
    to_fill = [heading for field in usual for heading in _headings(field, tr)]
    blanks = [""] * len(to_fill)
    rows: Rows = [[*(tr(f"blank_heading.{key}") for key in ("storey", "section", "members")), *to_fill]]
    for group in groups:
        section = str(spelt("section", group.section, tr))
        rows += [[plain(storey) or "*", section, len(ids), *blanks] for storey, ids in group.storeys.items()]
    return rows


def _write_csv(path: Path, tables: dict[str, Rows], separator: str) -> None:
    text = io.StringIO()
    writer = csv.writer(text, delimiter=separator)
    for title, rows in tables.items():
        writer.writerow([title])
        for storey, *rest in rows:
            # A spreadsheet would take "+3.20" for a number and "=…" for a formula. In a name, ? is any one sign.
            writer.writerow([re.sub(r"^[=+@-]", "?", str(storey)), *rest])
        writer.writerow([])
    write_text(path, codecs.BOM_UTF8.decode() + text.getvalue())  # Excel needs the mark to show Ø


def _write_workbook(path: Path, tables: dict[str, Rows]) -> None:
    require("openpyxl", "openpyxl")
    import openpyxl

    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in tables.items():
        sheet = book.create_sheet(title)
        for number, row in enumerate(rows, start=1):
            for column, value in enumerate(row, start=1):
                cell = sheet.cell(number, column, value or None)
                if isinstance(value, str):
                    cell.number_format = "@"  # or 4/4 would be turned into a date
                    cell.data_type = "s" if value else "n"
        for cell, texts in zip(sheet[1], zip(*rows, strict=True), strict=True):
            cell.font = openpyxl.styles.Font(bold=True)
            cell.fill = openpyxl.styles.PatternFill("solid", fgColor="DDE5F0")
            sheet.column_dimensions[cell.column_letter].width = max(14, *(len(str(text)) + 3 for text in texts))
        sheet.freeze_panes = "C2"
    with replacing(path) as scratch:
        book.save(scratch)
