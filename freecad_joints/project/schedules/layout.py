"""Finding the tables in a sheet, among titles, notes, merged cells and headings of two lines."""

from collections.abc import Iterator
from typing import NamedTuple

from ..spreadsheets import SheetRow, Worksheet, cell_text
from .headings import SELECTORS, UNUSED, Heading, heading, is_subheading


class ScheduleTable(NamedTuple):
    line: int  # of its headings
    headings: list[Heading]
    rows: list[SheetRow]
    asides: list[SheetRow]  # the titles above it, and the notes and subheadings in it


def tables(sheet: Worksheet) -> Iterator[ScheduleTable]:
    rows, table, number = _unmerged(sheet), None, 0
    asides: list[SheetRow] = []
    while number < len(rows):
        row, below = rows[number], rows[number + 1 : number + 2]
        number += 1
        if len(set(row.cells) - {""}) == 1:
            asides.append(row)
            if len(row.cells) > 1 and row.cells[0] == row.cells[-1]:
                continue  # merged across the table
        one_line = [heading(cell_text(cell)) for cell in row.cells]
        found = one_line
        if any(each.field in SELECTORS for each in one_line) and below and _is_lower_half(row, below[0]):
            found = _two_lines(row, below[0])
        fields = {each.field for each in found} - {"", UNUSED}
        if fields.intersection(SELECTORS) and fields.difference(SELECTORS):
            if table:
                yield table
            table, asides = ScheduleTable(row.number, found, [], asides), []
            number += found is not one_line
        elif table:
            table.rows.append(row)
            if row not in asides[-1:]:  # those after its last row may head the next table
                table.asides.extend(asides)
                asides = []
    if table:
        table.asides.extend(asides)
        yield table


def _is_lower_half(upper: SheetRow, lower: SheetRow) -> bool:
    own = [cell for column, cell in enumerate(lower.cells) if cell not in ("", upper.cell(column))]
    return (
        len(set(upper.cells) - {""}) > 1
        and bool(own)
        and all(isinstance(cell, str) and is_subheading(cell) for cell in own)
    )


def _two_lines(upper: SheetRow, lower: SheetRow) -> list[Heading]:
    headings, above = [], ""
    for column in range(max(len(upper.cells), len(lower.cells))):
        own, below = cell_text(upper.cell(column)), cell_text(lower.cell(column))
        above = own or (above if below else "")  # a text file has a merged heading only in its first column
        headings.append(heading(above if below == above else f"{above} {below}".strip()))
    return headings


def _unmerged(sheet: Worksheet) -> list[SheetRow]:
    """Every cell of a merged range has its value."""
    rows = {row.number: list(row.cells) for row in sheet.rows}
    for top, left, bottom, right in sheet.merged:
        if left < len(rows.get(top, ())):
            value = rows[top][left]
            for number in range(top, min(bottom, sheet.rows[-1].number) + 1):
                if cells := rows.get(number):
                    cells += [""] * (right + 1 - len(cells))
                    cells[left : right + 1] = [value] * (right + 1 - left)
    return [SheetRow(number, tuple(cells)) for number, cells in rows.items()]
