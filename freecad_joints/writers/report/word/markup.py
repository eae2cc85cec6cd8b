"""Pieces of WordprocessingML, as text: python-docx's objects are too slow for a long report."""

from typing import NamedTuple
from xml.sax.saxutils import escape

from ....presentation.formulas import Span
from ....text.translator import plain
from ...graphics.tints import pale

NAMESPACES = " ".join(
    f'xmlns:{prefix}="http://schemas.openxmlformats.org/{path}"'
    for prefix, path in {
        "w": "wordprocessingml/2006/main",
        "m": "officeDocument/2006/math",
        "r": "officeDocument/2006/relationships",
        "wp": "drawingml/2006/wordprocessingDrawing",
        "mc": "markup-compatibility/2006",
    }.items()
)
EMU_PER_MM = 36_000  # Word's unit for pages and pictures
TAB = "<w:r><w:tab/></w:r>"
_LOOKS = {
    "plain": "",
    "symbol": "<w:i/>",
    "sub": '<w:vertAlign w:val="subscript"/>',
    "super": '<w:vertAlign w:val="superscript"/>',
}


class Tinted(NamedTuple):
    """A table cell whose background is a pale shade of a status colour."""

    text: str
    colour: tuple[int, int, int]


class Strong(NamedTuple):
    """A text in bold."""

    text: str


Text = str | Strong | Tinted | list[Span]


def twips(mm: float) -> int:
    """A length in twentieths of a point."""
    return round(mm * 1440 / 25.4)


def quoted(text: str) -> str:
    """A text made safe for XML, within an element or an attribute."""
    return escape(plain(text), {'"': "&quot;"})


def run(text: str, look: str = "") -> str:
    """A run of text. `look` is the XML of its properties."""
    options = f"<w:rPr>{look}</w:rPr>" if look else ""
    return f'<w:r>{options}<w:t xml:space="preserve">{quoted(text)}</w:t></w:r>'


def runs(text: Text) -> str:
    """The runs of any kind of text."""
    match text:
        case str():
            return run(text)
        case Strong():
            return run(text.text, "<w:b/>")
        case Tinted():
            return run(text.text)
    return "".join(run(span.text, _LOOKS[span.style]) for span in text)


def letters(text: Text) -> int:
    """How many letters a text has."""
    if isinstance(text, list):
        return sum(len(span.text) for span in text)
    return len(text if isinstance(text, str) else text.text)


def linked(content: str, anchor: str) -> str:
    """Runs that link to a bookmark."""
    return f'<w:hyperlink w:anchor="{anchor}">{content}</w:hyperlink>'


def paragraph(content: str, style_id: str, options: str = "") -> str:
    """A paragraph of runs. `options` is the XML of its properties, besides its style."""
    return f'<w:p><w:pPr><w:pStyle w:val="{quoted(style_id)}"/>{options}</w:pPr>{content}</w:p>'


def field_marks(instruction: str) -> list[str]:
    """What the runs of a field hold: three before its result, and one after."""
    begin, separate, end = (f'<w:fldChar w:fldCharType="{kind}"/>' for kind in ("begin", "separate", "end"))
    return [begin, f'<w:instrText xml:space="preserve"> {instruction} </w:instrText>', separate, end]


def field(instruction: str, result: str) -> str:
    """A field, which shows `result` until Word updates it."""
    *opening, closing = (f"<w:r>{mark}</w:r>" for mark in field_marks(instruction))
    return "".join([*opening, run(result), closing])


def for_word_alone(content: str) -> str:
    """A run whose content LibreOffice passes over."""
    return (
        '<w:r><mc:AlternateContent xmlns:w15="http://schemas.microsoft.com/office/word/2012/wordml">'
        f'<mc:Choice Requires="w15">{content}</mc:Choice><mc:Fallback/></mc:AlternateContent></w:r>'
    )


def shading(colour: tuple[int, int, int], strength: float) -> str:
    """The property that gives a paragraph or a cell a pale background."""
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{pale(colour, strength)}"/>'


def drawing(relation: str, number: int, width: float, height: float, description: str) -> str:
    """A run with the picture that `relation` refers to. Its size is in mm, and `number` must be unique."""
    size = f'cx="{round(width * EMU_PER_MM)}" cy="{round(height * EMU_PER_MM)}"'
    main, picture = (f"http://schemas.openxmlformats.org/drawingml/2006/{name}" for name in ("main", "picture"))
    return (
        f'<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent {size}/>'
        f'<wp:docPr id="{number}" name="Figure {number}" descr="{quoted(description)}"/>'
        f'<a:graphic xmlns:a="{main}"><a:graphicData uri="{picture}"><pic:pic xmlns:pic="{picture}">'
        f'<pic:nvPicPr><pic:cNvPr id="{number}" name="figure.png"/><pic:cNvPicPr/></pic:nvPicPr>'
        f'<pic:blipFill><a:blip r:embed="{relation}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>'
        f'<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm>'
        '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>'
        "</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
    )
