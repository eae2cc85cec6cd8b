"""A Word report as text: a line for each paragraph and each row of a table, with the equations written out."""

import hashlib
import re
import zipfile

from lxml import etree

_W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
_M = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
_TEXTS = {f"{_W}t", f"{_M}t", f"{_W}instrText"}
_SKIPPED = {f"{_W}rPr", f"{_M}rPr", f"{_M}ctrlPr", f"{_W}tblPr", f"{_W}tblGrid", f"{_W}trPr", f"{_W}sectPr"}


def report_text(path):
    lines = []
    with zipfile.ZipFile(path) as archive:
        for name in sorted(archive.namelist()):
            if re.fullmatch(r"word/(document|header\d*|footer\d*|footnotes)\.xml", name):
                lines += [f"[{name}]", _text(etree.fromstring(archive.read(name)))]
            elif name.startswith("word/media/"):
                lines.append(f"[{name}] {hashlib.sha256(archive.read(name)).hexdigest()[:16]}")
    return "\n".join(lines)


def _text(element):
    """The parts of an equation keep their names in Word's markup, as in `f(num(a)den(b))`."""
    tag = element.tag
    if tag in _TEXTS:
        return element.text or ""
    if tag in _SKIPPED:
        return ""
    inner = "".join(map(_text, element))
    if tag.startswith(_M) and tag != f"{_M}r":
        return f"{tag.removeprefix(_M)}({inner}{element.get(f'{_M}val', '')})"
    if tag == f"{_W}pStyle":
        return f"<{element.get(f'{_W}val')}> "
    if tag == f"{_W}shd":  # A cell's colour shows a verdict.
        return f"<#{element.get(f'{_W}fill')}> "
    if tag == f"{_W}tc":
        return inner.strip().replace("\n", " ¶ ") + " | "
    if tag in (f"{_W}p", f"{_W}tr"):
        return f"{inner}\n"
    return inner
