"""The document that the report is written into: a blank one, or the firm's template."""

import io
import itertools
import re
import zipfile
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

import docx
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.part import XmlPart
from docx.oxml import parse_xml
from docx.oxml.ns import nsmap, qn
from docx.section import Section
from docx.shared import Mm
from lxml import etree  # type: ignore[import-untyped, unused-ignore]

from ....errors import JointsError, error
from ....files import reading
from .markup import EMU_PER_MM, NAMESPACES, TAB, field, paragraph, run

PLACEHOLDER = "{{report}}"
LARGEST = 100_000_000  # bytes, unzipped
NARROWEST = 110.0  # mm of text
_ID_BLOCK = 2_000_000  # ids that are kept for our bookmarks and pictures
_LONGEST_PROPERTY = 255  # letters
# Word's defaults, in mm, for what a template leaves unsaid.
_PAGE_WIDTH, _PAGE_HEIGHT, _MARGIN, _COLUMN_GAP = 215.9, 279.4, 25.4, 12.7
_TEMPLATE_TYPE = b"application/vnd.openxmlformats-officedocument.wordprocessingml.template.main+xml"
_GOVERNING_SECTION = "following::w:sectPr[not(ancestor::w:sectPrChange)]"
_CONTENT = ".//w:t | .//w:drawing | .//w:pict | .//w:object | .//w:br | .//w:sectPr | .//w:fldChar | .//w:bookmarkEnd"
_ENDS_PAGE = './/w:sectPr | (.//w:t | .//w:br)[last()][@w:type="page"]'
# What follows updateFields in the schema of the settings.
_LATER_SETTINGS = re.compile(
    "hdrShapeDefaults|footnotePr|endnotePr|compat|docVars|rsids|mathPr|attachedSchema|themeFontLang|clrSchemeMapping"
    "|doNotIncludeSubdocsInStats|doNotAutoCompressPictures|forceUpgrade|captions|readModeInkLockDown|smartTagType"
    "|schemaLibrary|shapeDefaults|doNotEmbedSmartTags|decimalSymbol|listSeparator"
)


class Template:
    """An open document, and the place in it where the report goes."""

    def __init__(self, path: Path | None = None) -> None:
        self.own = path is None
        try:
            self.document: Any = _blank() if path is None else _opened(path)
            self._body = self.document.element.body
            self._body.get_or_add_sectPr()
            self._place, self.follows_text = self._find_place(path)
            self._section = Section(self._place.xpath(_GOVERNING_SECTION)[0], self.document.part)
            self.width, self.height = _text_area(self._section)
            self.free_id = _free_id(self.document)
        except JointsError:
            raise
        except Exception as failure:  # zipfile, lxml and python-docx have many ways to refuse a file
            raise error("template.not_word", file=str(path)) from failure
        if self.width < NARROWEST or self.height < NARROWEST:
            raise error("template.narrow", file=str(path), width=round(self.width), height=round(self.height))

    def _find_place(self, path: Path | None) -> tuple[Any, bool]:
        """An empty paragraph that the report will replace, and whether the template has text before it."""
        marked = [each for each in self._body.iter(qn("w:p")) if _text(each) == PLACEHOLDER]
        if len(marked) > 1 or any(each.getparent() is not self._body for each in marked):
            raise error("template.placeholder", file=str(path), placeholder=PLACEHOLDER)
        if not marked and PLACEHOLDER in _text(self._body):
            raise error("template.placeholder", file=str(path), placeholder=PLACEHOLDER)
        place = parse_xml(f"<w:p {NAMESPACES}/>")
        (marked[0] if marked else self._body.sectPr).addprevious(place)
        for each in marked:
            each.clear_content()  # it stays, for it may end a section
        before = place.getprevious()
        while before is not None and before.tag == qn("w:p") and not before.xpath(_CONTENT):
            self._body.remove(before)
            before = place.getprevious()
        # Anything but a break of page or section leaves the template's page in use.
        return place, before is not None and not (before.tag == qn("w:p") and before.xpath(_ENDS_PAGE))

    def fill(self, xml: str) -> None:
        """Put the report's XML in its place."""
        # lxml moves a large tree from one document to another in quadratic time, so the whole is parsed anew.
        self._place.addprevious(etree.Comment("report"))
        self._body.remove(self._place)
        root = self.document.element
        before, _, after = etree.tostring(root, encoding="unicode").rpartition("<!--report-->")
        start = re.search(r"<\w+:body\b", before)
        assert start
        opening, rest = before[: start.end()], before[start.end() :]
        declared = rest.partition(">")[0]
        lacking = " ".join(each for each in NAMESPACES.split() if each not in declared)
        self.document.part._element = parse_xml(f"{opening} {lacking}{rest}{xml}{after}")

    def number_pages(self, text: str, style_id: str, tabs: str) -> None:
        """Add page numbers to the footer, unless the template has them already."""
        parts = [each for each in (self._section.header, self._section.footer) if _defined(each)]
        codes = [code for part in parts for code in part._element.xpath(".//w:instrText/text() | .//@w:instr")]
        if any(re.search(r"\bPAGE\b", code, re.IGNORECASE) for code in codes):
            return
        footer = self._section.footer._element
        if not footer.xpath(_CONTENT):
            footer[:] = []
        # Alignment is simpler than a tab, where a template's style brings stops of its own.
        numbers = field("PAGE", "1") + run(" / ") + field("NUMPAGES", "1")
        line = paragraph(run(text) + TAB + numbers, style_id, tabs) if self.own else _to_the_right(numbers, style_id)
        footer.extend(parse_xml(f"<w:ftr {NAMESPACES}>{line}</w:ftr>"))

    def describe(self, title: str, subject: str, author: str, language: str) -> None:
        """Set the document's properties."""
        properties = self.document.core_properties
        properties.title = title[:_LONGEST_PROPERTY]
        properties.subject = subject[:_LONGEST_PROPERTY]
        properties.author = author[:_LONGEST_PROPERTY]
        properties.language, properties.comments, properties.last_modified_by = language, "", ""
        properties.created = properties.modified = datetime.now(UTC)
        if self.own:
            self.document.styles.element.xpath(".//w:lang")[0].set(qn("w:val"), language)

    def update_fields_on_opening(self) -> None:
        """Have Word update the fields on opening, since only Word knows on which page a heading falls."""
        settings = self.document.settings.element
        for old in settings.findall(qn("w:updateFields")):
            settings.remove(old)
        # Extensions, which have namespaces of their own, come last.
        later = (
            place
            for place, child in enumerate(settings)
            if not str(child.tag).startswith(qn("w:")) or _LATER_SETTINGS.fullmatch(child.tag.rpartition("}")[2])
        )
        settings.insert(next(later, len(settings)), parse_xml(f'<w:updateFields {NAMESPACES} w:val="true"/>'))


def _text(element: Any) -> str:
    return "".join(piece.text or "" for piece in element.iter(qn("w:t"))).replace(" ", "").lower()


def _free_id(document: Any) -> int:
    """The first of many numbers that no bookmark or picture has, in the body, a header or a footer."""
    trees = (part.element for part in document.part.package.iter_parts() if isinstance(part, XmlPart))
    ids = etree.XPath(".//wp:docPr/@id | .//w:bookmarkStart/@w:id", namespaces=nsmap)
    taken = {int(each) for tree in trees for each in ids(tree)}
    starts = itertools.count(_ID_BLOCK, _ID_BLOCK)
    return next(start for start in starts if not any(start <= each < start + _ID_BLOCK for each in taken))


def _defined(part: Any) -> bool:
    """Whether a header or footer exists, in this section or an earlier one. Reading one would create it."""
    while part is not None and part.is_linked_to_previous:
        part = part._prior_headerfooter
    return part is not None


def _to_the_right(content: str, style_id: str) -> str:
    return paragraph(content, style_id, '<w:jc w:val="right"/>')


def _text_area(section: Any) -> tuple[float, float]:
    """The width of one column of text and its height, in mm."""

    def mm(length: int | None, default: float = _MARGIN) -> float:
        return default if length is None else float(abs(length)) / EMU_PER_MM

    width = (
        mm(section.page_width, _PAGE_WIDTH) - mm(section.left_margin) - mm(section.right_margin) - mm(section.gutter, 0)
    )
    height = mm(section.page_height, _PAGE_HEIGHT) - mm(section.top_margin) - mm(section.bottom_margin)
    columns = int(next(iter(section._sectPr.xpath("w:cols/@w:num")), 1))
    return (width - _COLUMN_GAP * (columns - 1)) / columns, height


def _opened(path: Path) -> Any:
    """Open a .docx or a .dotx. The latter differs only in its content type, which python-docx refuses."""
    with reading(path), path.open("rb") as file:
        data = file.read(LARGEST + 1)
    if len(data) > LARGEST:
        raise error("error.too_large", file=str(path), megabytes=LARGEST // 1_000_000)
    copy = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(copy, "w") as target:
        if sum(entry.file_size for entry in source.infolist()) > LARGEST:
            raise error("error.too_large", file=str(path), megabytes=LARGEST // 1_000_000)
        for name in source.namelist():
            content = source.read(name)
            if name == "[Content_Types].xml":
                content = content.replace(_TEMPLATE_TYPE, CONTENT_TYPE.WML_DOCUMENT_MAIN.encode())
            target.writestr(name, content)
    return docx.Document(copy)


def _blank() -> Any:
    """python-docx's own empty document on A4, less its styles, lists and thumbnail."""
    document: Any = docx.Document()
    text = '<w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:cs="Arial"/><w:sz w:val="19"/><w:lang w:val="en"/>'
    document.styles.element[:] = parse_xml(
        f"<w:styles {NAMESPACES}><w:docDefaults><w:rPrDefault><w:rPr>{text}</w:rPr></w:rPrDefault></w:docDefaults>"
        '<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/></w:style>'
        "</w:styles>"
    )
    document.part.numbering_part.element[:] = []
    mode = 'w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"'
    compatibility = f"<w:settings {NAMESPACES}><w:compat><w:compatSetting {mode}/></w:compat></w:settings>"
    document.settings.element[:] = parse_xml(compatibility)
    for relations in (document.part.rels, document.part.package.rels):
        for key, relation in list(relations.items()):
            if relation.reltype == RELATIONSHIP_TYPE.THUMBNAIL or relation.reltype.endswith("stylesWithEffects"):
                del relations[key]
    section = document.sections[0]
    section.page_width, section.page_height = Mm(210), Mm(297)
    section.left_margin, section.right_margin = Mm(20), Mm(16)
    section.top_margin, section.bottom_margin, section.footer_distance = Mm(18), Mm(20), Mm(10)
    section.different_first_page_header_footer = True
    return document
