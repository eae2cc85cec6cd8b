"""Tables as an Excel workbook. It is written directly, which is quick and needs no library."""

import re
import zipfile
from collections.abc import Iterator, Sequence
from html import escape
from pathlib import Path
from string import ascii_uppercase

from ...files import replacing
from ..graphics.tints import pale
from .rows import Colour, ResultTable, Value

MOST_ROWS = 1_048_576
MOST_LETTERS = 32_767

_ROOT = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_ROOT}/spreadsheetml/2006/main"'
_RELATION = f"{_ROOT}/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_NUMBER, _TEXT, _HEADING, _FIRST_TINT = range(4)  # the cell styles, in their order
_GENERAL_FORMAT, _TEXT_FORMAT = 0, 49  # Excel's own; a cell formatted as text stays text even when it is edited
_REGULAR, _BOLD = range(2)  # the fonts, in their order
_NO_FILL, _FIRST_FILL = 0, 2  # Excel reserves the first two fills


def save_workbook(tables: Sequence[ResultTable], path: Path) -> None:
    """Write a workbook with a sheet for each table."""
    colours = sorted({colour for table in tables for colour in table.colours})
    numbers = range(1, len(tables) + 1)
    parts = {"styles.xml": "styles"} | {f"worksheets/sheet{number}.xml": "worksheet" for number in numbers}
    parts["sharedStrings.xml"] = "sharedStrings"
    overrides = "".join(
        f'<Override PartName="/xl/{name}" ContentType="{_TYPE}.{part_type}+xml"/>'
        for name, part_type in {"workbook.xml": "sheet.main", **parts}.items()
    )
    sheets = "".join(
        f'<sheet name="{escape(table.name)}" sheetId="{number}" r:id="rId{number}"/>'
        for number, table in zip(numbers, tables, strict=True)
    )
    files = {
        "[Content_Types].xml": f'<Types xmlns="{_ROOT}/package/2006/content-types"><Default Extension="rels" '
        'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        f'<Default Extension="xml" ContentType="application/xml"/>{overrides}</Types>',
        "_rels/.rels": _relations({"xl/workbook.xml": "officeDocument"}),
        "xl/workbook.xml": f'<workbook {_MAIN} xmlns:r="{_RELATION}"><bookViews><workbookView/></bookViews>'
        f"<sheets>{sheets}</sheets></workbook>",
        "xl/_rels/workbook.xml.rels": _relations(parts),
        "xl/styles.xml": _styles(colours),
    }
    texts: dict[str, int] = {}
    for number, table in zip(numbers, tables, strict=True):
        files[f"xl/worksheets/sheet{number}.xml"] = "".join(_sheet(table, colours, texts))
    files["xl/sharedStrings.xml"] = f"<sst {_MAIN}>{''.join(map(_shared, texts))}</sst>"
    with replacing(path) as scratch, zipfile.ZipFile(scratch, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, xml in files.items():
            archive.writestr(name, f'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n{xml}')


def _relations(parts: dict[str, str]) -> str:
    listed = "".join(
        f'<Relationship Id="rId{number}" Type="{_RELATION}/{part_type}" Target="{name}"/>'
        for number, (name, part_type) in enumerate(parts.items())
    )
    return f'<Relationships xmlns="{_ROOT}/package/2006/relationships">{listed}</Relationships>'


def _styles(colours: list[Colour]) -> str:
    fills = ['<patternFill patternType="none"/>', '<patternFill patternType="gray125"/>']
    fills += [f'<patternFill patternType="solid"><fgColor rgb="FF{pale(each)}"/></patternFill>' for each in colours]
    formats = [
        (_GENERAL_FORMAT, _REGULAR, _NO_FILL),
        (_TEXT_FORMAT, _REGULAR, _NO_FILL),
        (_TEXT_FORMAT, _BOLD, _NO_FILL),
        *((_TEXT_FORMAT, _REGULAR, fill) for fill in range(_FIRST_FILL, len(fills))),
    ]
    cells = "".join(
        f'<xf numFmtId="{shown}" fontId="{font}" fillId="{fill}" borderId="0" xfId="0" applyNumberFormat="1"'
        ' applyFont="1" applyFill="1"/>'
        for shown, font, fill in formats
    )
    font = '<sz val="10"/><name val="Arial"/></font>'
    return (
        f'<styleSheet {_MAIN}><fonts count="2"><font>{font}<font><b/>{font}</fonts>'
        f'<fills count="{len(fills)}">{"".join(f"<fill>{fill}</fill>" for fill in fills)}</fills>'
        '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>'
        '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>'
        f'<cellXfs count="{len(formats)}">{cells}</cellXfs>'
        '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'
    )


def _sheet(table: ResultTable, colours: list[Colour], texts: dict[str, int]) -> Iterator[str]:
    area = f"A1:{ascii_uppercase[len(table.headings) - 1]}{len(table.rows) + 1}"
    yield f'<worksheet {_MAIN}><dimension ref="{area}"/><sheetViews><sheetView workbookViewId="0">'
    yield '<pane xSplit="1" ySplit="1" topLeftCell="B2" activePane="bottomRight" state="frozen"/>'
    yield "</sheetView></sheetViews><cols>"
    for number, width in enumerate(table.widths, 1):
        yield f'<col min="{number}" max="{number}" width="{width}" customWidth="1"/>'
    yield "</cols><sheetData>"
    yield _row(1, table.headings, [_HEADING] * len(table.headings), texts)
    for place, row in enumerate(table.rows):
        styles = [_TEXT] * len(row)
        if table.tinted is not None:
            styles[table.tinted] = _FIRST_TINT + colours.index(table.colours[place])
        yield _row(place + 2, row, styles, texts)
    yield f'</sheetData><autoFilter ref="{area}"/></worksheet>'


def _row(number: int, values: Sequence[Value], styles: list[int], texts: dict[str, int]) -> str:
    """One row's XML, in which no cell is a formula. `texts` numbers the workbook's texts, and gains this row's."""
    cells = []
    for column, value, style in zip(ascii_uppercase, values, styles, strict=False):
        if isinstance(value, float):
            cells.append(f'<c r="{column}{number}" s="{_NUMBER}"><v>{value!r}</v></c>')
        elif value:
            cells.append(f'<c r="{column}{number}" s="{style}" t="s"><v>{texts.setdefault(value, len(texts))}</v></c>')
    return f'<row r="{number}">{"".join(cells)}</row>'


def _shared(text: str) -> str:
    # Excel reads _x0041_ as the letter A.
    safe = re.sub("_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", text[:MOST_LETTERS])
    return f'<si><t xml:space="preserve">{escape(safe, quote=False)}</t></si>'
