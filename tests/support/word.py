"""A Word report read back as a reader would see it."""

import re
import zipfile

from lxml import etree

from freecad_joints.text import Translator
from freecad_joints.writers.report import save_report

NS = {
    "w": "http://schemas.openxmlformats.org/wordprocessingml/2006/main",
    "m": "http://schemas.openxmlformats.org/officeDocument/2006/math",
    "wp": "http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing",
}
_BRACKETS = {"(": "", "{": "", "|": "abs", "⌈": "ceil", "⌊": "floor"}


def tag(element):
    return etree.QName(element).localname


def linear(element):
    """An equation as Python would write it, with `_` before a subscript."""
    parts = [linear(child) for child in element if not tag(child).endswith("Pr")]
    match tag(element):
        case "t":
            return (element.text or "").replace("\u200b", "").replace("⋅", "*").replace("−", "-")
        case "f":
            return "(({})/({}))".format(*parts)
        case "rad":
            return f"sqrt({parts[1]})"
        case "sSup":
            return "{}**({})".format(*parts)
        case "sSub":
            return "{}_{}".format(*parts)
        case "sSubSup":
            return "{0}{2}_{1}".format(*parts)
        case "d":
            opening = element.xpath("string(m:dPr/m:begChr/@m:val)", namespaces=NS)
            if opening == "{":
                parts = [linear(row) for row in element.xpath("m:e/m:eqArr/m:e", namespaces=NS)]
            return f"{_BRACKETS[opening]}({','.join(parts)})"
    return "".join(parts)


def text_of(element):
    pieces = element.xpath(".//w:t | .//m:oMath", namespaces=NS)
    return "".join(linear(each) if tag(each) == "oMath" else each.text or "" for each in pieces).replace("\xa0", " ")


class Read:
    def __init__(self, path):
        with zipfile.ZipFile(path) as archive:
            self.parts = {name: archive.read(name) for name in archive.namelist()}
        self.body = self.part("document")[0]
        self.style_names = {
            style.xpath("string(@w:styleId)", namespaces=NS): style.xpath("string(w:name/@w:val)", namespaces=NS)
            for style in self.find("w:style", self.part("styles"))
        }

    def part(self, name):
        return etree.fromstring(self.parts[f"word/{name}.xml"])

    def find(self, path, within=None):
        return (self.body if within is None else within).xpath(path, namespaces=NS)

    def styled(self, name):
        """The texts of the paragraphs in a style."""
        paragraphs = ((each, self.find("string(w:pPr/w:pStyle/@w:val)", each)) for each in self.find("w:p"))
        return [text_of(each) for each, style in paragraphs if self.style_names.get(style, "").lower() == name.lower()]

    def blocks(self, chapter=None):
        """The paragraphs and tables of the whole, or under one heading."""
        inside = chapter is None
        for block in self.body:
            style = self.style_names.get(self.find("string(w:pPr/w:pStyle/@w:val)", block), "")
            if chapter and style.lower() in ("heading 1", "toc heading"):
                inside = text_of(block) == chapter
            if inside:
                yield block

    def rows(self, chapter=None):
        rows = (row for block in self.blocks(chapter) for row in self.find("w:tr", block))
        return [[text_of(cell) for cell in self.find("w:tc", row)] for row in rows]

    def text(self, chapter=None):
        return "\n".join(text_of(each) for block in self.blocks(chapter) for each in block.iter(f"{{{NS['w']}}}p"))

    def worked(self):
        return [found[1] for text in self.styled("heading 2") if (found := re.match("Joint (.*) · ", text))]


def report(results, folder, lang="en", units="si", **options):
    save_report(results, folder / "r.docx", Translator(lang, units), **options)
    return Read(folder / "r.docx")
