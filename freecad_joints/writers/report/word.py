"""The report's look, and the few things that it asks of python-docx."""

from collections.abc import Iterable, Sequence
from datetime import UTC, datetime
from typing import Any, NamedTuple

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Mm, Pt, RGBColor

from ...text.formulas import Span

TEXT_WIDTH = 174  # mm, on A4
FONT = "Arial"
_INK = RGBColor(0x1F, 0x2F, 0x45)


class Tinted(NamedTuple):
    """A table cell whose background is a pale shade of a status colour."""

    text: str
    colour: tuple[int, int, int]


Cell = str | Tinted | list[Span]


class Word:
    def __init__(self, title: str, subject: str, language: str) -> None:
        self.document: Any = docx.Document()
        properties = self.document.core_properties
        properties.title, properties.subject, properties.language = title, subject[:255], language
        properties.author = properties.comments = ""
        properties.created = properties.modified = datetime.now(UTC)
        section = self.document.sections[0]
        section.page_width, section.page_height = Mm(210), Mm(297)
        section.left_margin = section.right_margin = Mm((210 - TEXT_WIDTH) / 2)
        section.top_margin, section.bottom_margin = Mm(18), Mm(20)
        self._define_styles(language)
        # python-docx searches all the styles each time that it is given one by name.
        self._style_ids = {style.name: style.style_id for style in self.document.styles}
        footer = section.footer.paragraphs[0]
        footer.text = f"{title} · {subject}\t"
        footer._p.append(_element("w:fldSimple", instr="PAGE"))
        self.paragraph(title, "Title")
        self.paragraph(subject, "Subtitle")

    def _define_styles(self, language: str) -> None:
        styles = self.document.styles
        for name in ("Table Text", "Table Heading", "Remark"):
            styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH).base_style = styles["Normal"]
        sizes = {  # points: type, space before, space after
            "Normal": (9.5, 0, 5),
            "Title": (24, 0, 6),
            "Subtitle": (13, 0, 10),
            "Heading 1": (15, 16, 6),
            "Heading 2": (13, 14, 4),
            "Heading 3": (10.5, 10, 3),
            "List Bullet": (9.5, 0, 2),
            "Table Text": (8, 1, 1),
            "Table Heading": (8, 1.5, 1.5),
            "Remark": (9, 3, 2),
            "Footer": (8, 0, 0),
        }
        for name, (size, before, after) in sizes.items():
            style = styles[name]
            for themed in style.element.xpath(".//w:rFonts"):
                themed.getparent().remove(themed)
            style.font.name, style.font.size = FONT, Pt(size)
            layout = style.paragraph_format
            layout.space_before, layout.space_after, layout.line_spacing = Pt(before), Pt(after), 1.0
            if "Heading" in name or "itle" in name:
                style.font.color.rgb = _INK
        styles["Table Heading"].font.bold = styles["Table Heading"].paragraph_format.keep_with_next = True
        styles["Normal"].element.get_or_add_rPr().append(_element("w:lang", val=language))
        stops = styles["Footer"].paragraph_format.tab_stops
        stops.clear_all()
        stops.add_tab_stop(Mm(TEXT_WIDTH), WD_TAB_ALIGNMENT.RIGHT)

    def paragraph(self, text: Cell, style: str = "Normal", *, new_page: bool = False) -> None:
        paragraph = self.document.add_paragraph()
        self._fill(paragraph, text, style)
        if new_page:
            paragraph.paragraph_format.page_break_before = True

    def bullets(self, texts: Iterable[str]) -> None:
        for text in texts:
            self.paragraph(text, "List Bullet")

    def table(
        self, widths: Sequence[int], headings: Sequence[str], rows: Iterable[Sequence[Cell]], right: Sequence[int] = ()
    ) -> None:
        """A row with one cell spans the table. `right` lists the columns of figures."""
        table = self.document.add_table(0, len(widths))
        table.autofit = False
        borders = _element("w:tblBorders")
        for edge in ("top", "bottom", "insideH"):
            borders.append(_element(f"w:{edge}", val="single", sz="4", color="C5CBD3"))
        table._tbl.tblPr.xpath("w:tblLayout")[0].addprevious(borders)
        for column, width in zip(table.columns, widths, strict=True):
            column.width = Mm(width * TEXT_WIDTH / sum(widths))
        heading_row = [[Tinted(heading, (90, 110, 140)) for heading in headings]] if headings else []
        for number, values in enumerate([*heading_row, *rows]):
            row, is_heading = table.add_row(), number < len(heading_row)
            options = row._tr.get_or_add_trPr()
            options.extend(_element(f"w:{name}") for name in ("cantSplit", "tblHeader")[: 1 + is_heading])
            cells = row.cells
            if len(values) == 1:
                cells[0]._tc.grid_span, cells[0].width = len(widths), Mm(TEXT_WIDTH)
                for cell in cells[1:]:
                    row._tr.remove(cell._tc)
            for place, (cell, value) in enumerate(zip(cells, values, strict=False)):
                paragraph = cell.paragraphs[0]
                self._fill(paragraph, value, "Table Heading" if is_heading or len(values) == 1 else "Table Text")
                if place in right:
                    paragraph.alignment = WD_ALIGN_PARAGRAPH.RIGHT
                if isinstance(value, Tinted):
                    pale = "".join(f"{round(255 - 0.28 * (255 - part)):02X}" for part in value.colour)
                    cell._tc.get_or_add_tcPr().append(_element("w:shd", val="clear", fill=pale))

    def _fill(self, paragraph: Any, content: Cell, style: str) -> None:
        paragraph._p.style = self._style_ids[style]
        spans = content if isinstance(content, list) else [Span(content if isinstance(content, str) else content.text)]
        for span in spans:
            font = paragraph.add_run(span.text).font
            if span.style != "plain":
                setattr(font, {"symbol": "italic", "sub": "subscript", "super": "superscript"}[span.style], True)


def _element(tag: str, **attributes: str) -> Any:
    return OxmlElement(tag, {qn(f"w:{name}"): value for name, value in attributes.items()})
