"""The report's body, block by block, with a running estimate of its length in pages."""

import io
import itertools
import math
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from ....files import replacing
from . import markup
from .columns import column_sizes
from .equations import EM, INDENT, Equation
from .markup import Text, Tinted, twips
from .styles import CELL_MARGIN, INK, STYLES, TABLE, Styles
from .template import Template

Cell = Text | Equation

POINT = 25.4 / 72
_GAP = 5.0  # mm between pictures
_DEEPEST_LISTED = 2  # the level of heading down to which the contents go
_KEEP, _NEW_PAGE = "<w:keepNext/>", "<w:pageBreakBefore/>"


class _Heading(NamedTuple):
    text: str
    level: int
    anchor: str


class Image(NamedTuple):
    """A figure, with its size on the page."""

    png: bytes
    width: float  # mm
    height: float
    caption: str


class _Block(NamedTuple):
    content: str | list[Image] | None  # None stands for the table of contents
    end: float  # how far down the document it ends, in pages
    heading: _Heading | None = None


class Word:
    """The body of a Word document. Its blocks are kept until it is saved, so that they can be taken back."""

    def __init__(self, template: Template) -> None:
        self._template = template
        self._styles = Styles(template.document, template.width)
        self._blocks: list[_Block] = []
        self._picture_ids = itertools.count(template.free_id)
        self._break = template.follows_text
        self.width, self.height = template.width, template.height  # of the text, in mm

    @property
    def pages(self) -> float:
        """An estimate of the length so far, on the long side."""
        return self._blocks[-1].end if self._blocks else 0.0

    def mark(self) -> int:
        """The present place, to `rewind` to."""
        return len(self._blocks)

    def rewind(self, mark: int) -> None:
        """Take back all that was written since the mark."""
        del self._blocks[mark:]

    def new_page(self) -> None:
        """Start the next paragraph or heading on a new page."""
        self._break = bool(self._blocks) or self._break

    def heading(self, text: str, level: int) -> None:
        """Add a heading. Those of the upper levels get a bookmark, for the contents to link to."""
        number = self._template.free_id + len(self._blocks)
        heading = _Heading(text, level, f"_Toc9{number:07}")
        content = markup.run(text)
        if level <= _DEEPEST_LISTED:
            start = f'<w:bookmarkStart w:id="{number}" w:name="{heading.anchor}"/>'
            content = f'{start}{content}<w:bookmarkEnd w:id="{number}"/>'
        self._paragraph(content, len(text), f"heading {level}", heading=heading)

    def paragraph(self, text: Text, style: str = "Body Text", *, keep: bool = False, drop: float = 0.0) -> None:
        """Add a paragraph. `keep` holds it to what follows, and `drop` is the share of a page to leave above it."""
        spacing = f'<w:spacing w:before="{twips(drop * self.height)}"/>' if drop else ""
        self._paragraph(markup.runs(text), markup.letters(text), style, keep=keep, layout=spacing)

    def bullets(self, texts: Iterable[Text]) -> None:
        """Add a bulleted list."""
        for text in texts:
            self.paragraph(text, "List Bullet")

    def banner(self, text: str, colour: tuple[int, int, int]) -> None:
        """Add a prominent line on a pale shade of a colour."""
        self._paragraph(markup.run(text), len(text), "Joints Lead", layout=markup.shading(colour, 0.2))

    def contents(self) -> None:
        """Keep a place for the table of contents, which is made on saving."""
        self._add(None, self.height / 2)

    def figures(self, images: Iterable[Image], label: str) -> None:
        """Add figures at their own size, if the page allows. Those that fit side by side share a numbered caption."""
        rows: list[list[Image]] = []
        for image in images:
            scale = min(1.0, (self.width - 1) / image.width, 0.85 * self.height / image.height)
            if not rows or sum(each.width + _GAP for each in rows[-1]) + image.width > self.width - 1:
                rows.append([])
            rows[-1].append(image._replace(width=scale * image.width, height=scale * image.height))
        for row in rows:
            self._add(row, max(image.height for image in row) + 3, spare=10)
            count = sum(isinstance(block.content, list) for block in self._blocks)
            number = markup.field(f"SEQ {label} \\* ARABIC", str(count))
            caption = "  |  ".join(image.caption for image in row)
            content = markup.run(f"{label} ") + number + markup.run(f". {caption}")
            self._paragraph(content, len(label) + len(caption), "caption")

    def table(
        self,
        widths: Sequence[float],
        headings: Sequence[str],
        rows: Iterable[Sequence[Cell]],
        right: Sequence[int] = (),
        style: str = "Joints Cell",
    ) -> None:
        """Add a table, unless it has no rows.

        `widths` are the columns' shares, and `right` lists the columns of figures. A row with one cell is a heading
        across the table.
        """
        listed = list(rows)
        if not listed:
            return
        # A template's typeface may be a wide one.
        letter = (0.56 if self._template.own else 0.68) * STYLES[style].size * POINT
        sizes = column_sizes(widths, [headings, *listed], self.width, letter)
        made = []
        if headings:
            made.append(self._row([Tinted(text, INK) for text in headings], sizes, right, style=None, keep=True))
        last = len(listed) - 1
        for place, row in enumerate(listed):
            # Neither the first row nor the last is left alone on a page.
            made.append(self._row(row, sizes, right, style=style, keep=place < last and place in (0, last - 1)))
        options = (
            f'<w:tblStyle w:val="{markup.quoted(self._styles[TABLE])}"/>'
            f'<w:tblW w:w="{twips(self.width)}" w:type="dxa"/><w:tblLayout w:type="fixed"/>'
        )
        grid = "".join(f'<w:gridCol w:w="{twips(size)}"/>' for size in sizes)
        body = "".join(xml for xml, _ in made)
        xml = f"<w:tbl><w:tblPr>{options}</w:tblPr><w:tblGrid>{grid}</w:tblGrid>{body}</w:tbl>"
        self._add(xml, 1.03 * sum(height for _, height in made))

    def save(self, path: Path, footer: str) -> None:
        """Put the blocks into the template, and write the document."""
        parts = [self._xml(block) for block in self._blocks]
        if parts[-1].endswith("</w:tbl>"):  # a body may not end in a table
            parts.append(markup.paragraph("", self._styles["Joints Cell"]))
        self._template.number_pages(footer, self._styles["footer"], self._styles.tabs("footer"))
        self._template.update_fields_on_opening()
        self._template.fill("".join(parts))
        with replacing(path) as scratch:
            self._template.document.save(str(scratch))

    def _paragraph(
        self,
        content: str,
        letters: int,
        style: str,
        *,
        keep: bool = False,
        layout: str = "",
        heading: _Heading | None = None,
    ) -> None:
        options = _KEEP if keep else ""
        if self._break:
            options += _NEW_PAGE
        xml = markup.paragraph(content, self._styles[style], options + layout)
        self._add(xml, _height(letters, style, self.width), heading, spare=15 if heading else 0)

    def _add(
        self, content: str | list[Image] | None, mm: float, heading: _Heading | None = None, spare: float = 0
    ) -> None:
        """Add a block that is `mm` high. With `spare`, it cannot be split and needs that much room after it."""
        start, length = self.pages, mm / self.height
        if self._break or (spare and start % 1 + length + spare / self.height > 1):
            start = math.ceil(start)
        self._break = False
        self._blocks.append(_Block(content, start + length, heading))

    def _row(
        self, cells: Sequence[Cell], sizes: Sequence[float], right: Sequence[int], style: str | None, keep: bool
    ) -> tuple[str, float]:
        """A row's XML and its height in mm. With no style, it is the heading that each page repeats."""
        options = "<w:cantSplit/><w:tblHeader/>" if style is None else "<w:cantSplit/>"
        spans = len(cells) == 1 < len(sizes)
        made = []
        for place, (cell, size) in enumerate(zip(cells, [self.width] if spans else sizes, strict=True)):
            layout = _KEEP if keep else ""
            if place in right and not spans:
                layout += '<w:jc w:val="right"/>'
            own = "Joints Cell Heading" if spans or style is None else style
            content, height = self._cell(cell, size - 2 * CELL_MARGIN, own, layout)
            look = f'<w:tcW w:w="{twips(size)}" w:type="dxa"/>'
            if spans:
                look += f'<w:gridSpan w:val="{len(sizes)}"/>'
            if isinstance(cell, Tinted):
                look += markup.shading(cell.colour, 0.14 if cell.colour == INK else 0.28)
            made.append((f'<w:tc><w:tcPr>{look}<w:vAlign w:val="center"/></w:tcPr>{content}</w:tc>', height))
        xml = f"<w:tr><w:trPr>{options}</w:trPr>{''.join(xml for xml, _ in made)}</w:tr>"
        return xml, max(height for _, height in made) + 0.2

    def _cell(self, cell: Cell, room: float, style: str, layout: str) -> tuple[str, float]:
        if not isinstance(cell, Equation):
            xml = markup.paragraph(markup.runs(cell), self._styles[style], layout)
            return xml, _height(markup.letters(cell), style, room)
        lines = cell.lines(room)
        indented = f'{layout}<w:ind w:left="{twips(INDENT * EM)}"/>'
        paragraphs = (
            markup.paragraph(
                f'<m:oMathPara><m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr><m:oMath>{line.xml}</m:oMath>'
                "</m:oMathPara>",
                self._styles["Joints Equation"],
                indented if place else layout,
            )
            for place, line in enumerate(lines)
        )
        return "".join(paragraphs), sum(line.height * EM + 2 * POINT for line in lines)

    def _xml(self, block: _Block) -> str:
        if block.content is None:
            return self._contents()
        if isinstance(block.content, str):
            return block.content
        drawings = []
        for png, width, height, caption in block.content:
            relation, _ = self._template.document.part.get_or_add_image(io.BytesIO(png))
            drawings.append(markup.drawing(relation, next(self._picture_ids), width, height, caption))
        return markup.paragraph(markup.run("   ").join(drawings), self._styles["Joints Figure"])

    def _contents(self) -> str:
        """A TOC field with its entries in place. Word fills in their pages on opening.

        LibreOffice freezes the pages of a TOC as they are stored, so it is shown the entries without the field.
        """
        *opening, closing = map(markup.for_word_alone, markup.field_marks('TOC \\o "1-2" \\h \\z \\u'))
        headings = [block.heading for block in self._blocks if block.heading and block.heading.level <= _DEEPEST_LISTED]
        lines, chapter, section = [], 0, 0
        for place, (text, level, anchor) in enumerate(headings):
            chapter, section = (chapter + 1, 0) if level == 1 else (chapter, section + 1)
            entry = markup.run(text) + markup.TAB
            if self._styles.numbered_headings:
                entry = markup.run(f"{chapter}.{section}" if section else str(chapter)) + markup.TAB + entry
            content = markup.linked(entry + markup.field(f"PAGEREF {anchor} \\h", "–"), anchor)
            if place == 0:
                content = "".join(opening) + content
            if place == len(headings) - 1:
                content += closing
            lines.append(markup.paragraph(content, self._styles[f"toc {level}"], self._styles.tabs(f"toc {level}")))
        return "".join(lines)


def _height(letters: int, style: str, room: float) -> float:
    """The height of a paragraph, in mm. A letter of Arial is about half an em wide."""
    look = STYLES[style]
    lines = max(1, math.ceil(letters * 0.5 * look.size * POINT / room))
    return (lines * 1.15 * look.size + look.before + look.after) * POINT
