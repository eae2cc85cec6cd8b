"""The report's styles. A template's own are found by name, since their ids vary with Word's language."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.oxml import parse_xml
from docx.parts.numbering import NumberingPart

from .markup import NAMESPACES, quoted, twips

INK = (31, 47, 69)
CELL_MARGIN = 1.4  # mm
_INKED = '<w:b/><w:color w:val="{:02X}{:02X}{:02X}"/>'.format(*INK)
_RULE = 'w:val="single" w:sz="4" w:space="0" w:color="C5CBD3"'
_KEEP = "<w:keepNext/><w:keepLines/>"


@dataclass(frozen=True)
class Style:
    """The look of one of our paragraph styles."""

    size: float  # points, as are the spaces
    before: float = 0
    after: float = 0
    look: str = ""
    flow: str = ""  # the paragraph's options that come before its numbering
    align: str = "left"
    indent: float | None = 0  # mm; None leaves it to the numbering
    outline: int | None = None


STYLES = {
    "Body Text": Style(9.5, 0, 5),
    "Title": Style(26, 0, 10, look=_INKED),
    "Subtitle": Style(15, 0, 40, look='<w:color w:val="55627A"/>'),
    "heading 1": Style(15, 16, 6, look=_INKED, flow=_KEEP, indent=None, outline=0),
    "heading 2": Style(12, 12, 4, look=_INKED, flow=_KEEP, indent=None, outline=1),
    "heading 3": Style(10, 9, 3, look=_INKED, flow=_KEEP, outline=2),
    "TOC Heading": Style(15, 16, 8, look=_INKED, flow=_KEEP),
    "toc 1": Style(9.5, 5, 1, look="<w:b/>"),
    "toc 2": Style(9.5, 0, 1, indent=6),
    "List Bullet": Style(9.5, 0, 3, indent=None),
    "caption": Style(8.5, 2, 8, look="<w:i/>", flow="<w:keepLines/>", align="center"),
    "footer": Style(8, look='<w:color w:val="55627A"/>'),
    "Joints Lead": Style(11, 0, 6, look=_INKED, flow=_KEEP),
    "Joints Label": Style(10, 9, 3, look=_INKED, flow=_KEEP),
    "Joints Remark": Style(8.5, 4, 2),
    "Joints Cover": Style(11, 5, 5),
    "Joints Figure": Style(9.5, 6, 0, flow=_KEEP, align="center"),
    "Joints Cell": Style(8, 1, 1),
    "Joints Cell Heading": Style(8, 1.5, 1.5, look="<w:b/>", flow=_KEEP),
    "Joints Equation": Style(10, 1, 1, look='<w:rFonts w:ascii="Cambria" w:hAnsi="Cambria"/>'),
}
TABLE = "Joints Table"
_PARAGRAPH_OR_TABLE = 'self::*[@w:type="paragraph" or @w:type="table"]'


class _ListLevel(NamedTuple):
    style: str
    number_format: str
    text: str
    indent: int  # mm


_LISTS = {
    "headings": [_ListLevel("heading 1", "decimal", "%1", 9), _ListLevel("heading 2", "decimal", "%1.%2", 12)],
    "bullets": [_ListLevel("List Bullet", "bullet", "•", 5)],
}


class Styles:
    """Adds to a document the styles that it lacks, and gives the id of each style by its name."""

    def __init__(self, document: Any, text_width: float) -> None:
        self._document, self._root, self._width = document, document.styles.element, text_width
        present = {(style.name_val or "").lower(): style for style in self._root.style_lst}
        usable = {name: style for name, style in present.items() if style.styleId and style.xpath(_PARAGRAPH_OR_TABLE)}
        taken = {(style.styleId or "").lower() for style in self._root.style_lst}
        self._ids = {name: usable[name.lower()].styleId for name in (*STYLES, TABLE) if name.lower() in usable}
        self.added = [name for name in (*STYLES, TABLE) if name not in self._ids]
        for name in self.added:
            self._ids[name] = name.title().replace(" ", "")
            while self._ids[name].lower() in taken:
                self._ids[name] += "0"
        self._base = next(iter(self._root.xpath('w:style[@w:type="paragraph"][@w:default="1"]/@w:styleId')), None)
        self._numbering: dict[str, str] = {}
        lists = [key for key, levels in _LISTS.items() if all(level.style in self.added for level in levels)]
        for key in lists:
            self._add_list(_LISTS[key])
        self.numbered_headings = "headings" in lists
        for name in self.added:
            # Two styles may not share a name, whatever their types.
            shown = f"{name} (Joints)" if name.lower() in present else name
            self._root.append(parse_xml(self._table() if name == TABLE else self._paragraph(name, shown)))

    def __getitem__(self, name: str) -> str:
        return str(self._ids[name])

    def _paragraph(self, name: str, shown: str) -> str:
        style = STYLES[name]
        layout = [
            style.flow,
            self._numbering.get(name, ""),
            self.tabs(name),
            f'<w:spacing w:before="{round(style.before * 20)}" w:after="{round(style.after * 20)}"',
            ' w:line="240" w:lineRule="auto"/>',
            "" if style.indent is None else f'<w:ind w:left="{twips(style.indent)}" w:right="0" w:firstLine="0"/>',
            f'<w:jc w:val="{style.align}"/>',
            "" if style.outline is None else f'<w:outlineLvl w:val="{style.outline}"/>',
        ]
        own = ' w:customStyle="1"' if shown.startswith("Joints") or shown != name else ""
        base = f'<w:basedOn w:val="{quoted(self._base)}"/>' if self._base else ""
        # Running text keeps the size that a template gives to its own.
        size = "" if name in ("Body Text", "List Bullet") else f'<w:sz w:val="{round(style.size * 2)}"/>'
        return (
            f'<w:style {NAMESPACES} w:type="paragraph"{own} w:styleId="{self[name]}"><w:name w:val="{shown}"/>{base}'
            f"<w:qFormat/><w:pPr>{''.join(layout)}</w:pPr><w:rPr>{style.look}{size}</w:rPr></w:style>"
        )

    def tabs(self, name: str) -> str:
        """The tab stops of a style of the contents or of the footer, as XML. Other styles have none."""
        leader = {"toc 1": "dot", "toc 2": "dot", "footer": "none"}.get(name)
        if leader is None:
            return ""
        after_number = {"toc 1": 6, "toc 2": 16}.get(name) if self.numbered_headings else None
        first = f'<w:tab w:val="left" w:pos="{twips(after_number)}"/>' if after_number else ""
        return f'<w:tabs>{first}<w:tab w:val="right" w:leader="{leader}" w:pos="{twips(self._width)}"/></w:tabs>'

    def _table(self) -> str:
        rules = "".join(f"<w:{edge} {_RULE}/>" for edge in ("top", "bottom", "insideH"))
        margins = "".join(f'<w:{side} w:w="{twips(CELL_MARGIN)}" w:type="dxa"/>' for side in ("left", "right"))
        return (
            f'<w:style {NAMESPACES} w:type="table" w:customStyle="1" w:styleId="{self[TABLE]}">'
            f'<w:name w:val="{TABLE}"/><w:tblPr><w:tblBorders>{rules}</w:tblBorders>'
            f"<w:tblCellMar>{margins}</w:tblCellMar></w:tblPr></w:style>"
        )

    def _add_list(self, levels: list[_ListLevel]) -> None:
        root = self._numbering_part().element
        number = max(map(int, root.xpath("w:abstractNum/@w:abstractNumId")), default=-1) + 1
        described = "".join(
            f'<w:lvl w:ilvl="{level}"><w:start w:val="1"/><w:numFmt w:val="{form}"/><w:pStyle w:val="{self[name]}"/>'
            f'<w:lvlText w:val="{text}"/><w:lvlJc w:val="left"/>'
            f'<w:pPr><w:ind w:left="{twips(indent)}" w:hanging="{twips(indent)}"/></w:pPr></w:lvl>'
            for level, (name, form, text, indent) in enumerate(levels)
        )
        abstract = f'<w:abstractNum {NAMESPACES} w:abstractNumId="{number}"><w:multiLevelType w:val="multilevel"/>'
        root.insert_element_before(parse_xml(f"{abstract}{described}</w:abstractNum>"), "w:num", "w:numIdMacAtCleanup")
        in_use = root.add_num(number).numId
        for level, (name, *_) in enumerate(levels):
            self._numbering[name] = f'<w:numPr><w:ilvl w:val="{level}"/><w:numId w:val="{in_use}"/></w:numPr>'

    def _numbering_part(self) -> Any:
        main = self._document.part
        try:
            return main.part_related_by(RELATIONSHIP_TYPE.NUMBERING)
        except KeyError:
            empty = parse_xml(f"<w:numbering {NAMESPACES}/>")
            part = NumberingPart(PackURI("/word/numbering.xml"), CONTENT_TYPE.WML_NUMBERING, empty, main.package)
            main.relate_to(part, RELATIONSHIP_TYPE.NUMBERING)
            return part
