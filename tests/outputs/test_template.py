"""The firm's own template."""

import zipfile

import docx
import pytest
from docx.enum.section import WD_ORIENT
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.shared import Mm

from freecad_joints import JointsError
from freecad_joints.writers.report import check_report
from tests.support.projects import results_of
from tests.support.word import report
from tools.models.projects import typed


@pytest.fixture(scope="module")
def results():
    return results_of(typed("east", above=None))


def firm(path, *texts, width=215.9, footer=""):
    """As a Spanish Word saves it: its own style ids, no lists, and few styles."""
    document = docx.Document()
    for style in list(document.styles):
        if style.name not in ("Normal", "Heading 1"):
            style.delete()
    document.styles["Heading 1"].style_id = "Ttulo1"
    [lists] = [key for key, each in document.part.rels.items() if each.reltype == RELATIONSHIP_TYPE.NUMBERING]
    del document.part.rels[lists]
    section = document.sections[0]
    section.page_width, section.left_margin, section.right_margin = Mm(width), Mm(35), Mm(25)
    section.header.paragraphs[0].text, section.footer.paragraphs[0].text = "Membrete", footer
    for part in (section.header, section.footer):
        part.paragraphs[0]._p.style = None
    for text in texts:
        paragraph = document.add_paragraph()
        for piece in (text[:5], text[5:]):  # Word splits what was typed into runs
            paragraph.add_run(piece)
    document.save(path)
    return path


def as_dotx(path):
    with zipfile.ZipFile(path) as source, zipfile.ZipFile(path.with_suffix(".dotx"), "w") as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(b"document.main+xml", b"template.main+xml"))
    return path.with_suffix(".dotx")


def test_its_page_styles_header_and_text_are_kept(results, tmp_path):
    template = as_dotx(firm(tmp_path / "firm.docx", "Carta", "{{ Report }}", "Anexos", footer="Calle 1"))
    before = template.read_bytes()
    read = report(results, tmp_path, template=template)
    lines = read.text().splitlines()
    assert (lines[0], lines[1], lines[-1]) == ("Carta", "Calculation report", "Anexos")
    assert "{{" not in read.text() and template.read_bytes() == before
    used = set(read.find(".//w:pStyle/@w:val | .//w:tblStyle/@w:val"))
    assert "Ttulo1" in used and used <= set(read.style_names)
    assert len(set(read.style_names.values())) == len(read.style_names)
    room = (215.9 - 60) / 25.4
    assert all(int(width) == pytest.approx(room * 1440, abs=2) for width in read.find(".//w:tblW/@w:w"))
    assert max(map(int, read.find(".//wp:extent/@cx"))) <= room * 914_400
    section = docx.Document(tmp_path / "r.docx").sections[0]  # which would refuse a .dotx
    assert section.header.paragraphs[0].text == "Membrete" and section.footer.paragraphs[0].text == "Calle 1"
    assert " PAGE " in section.footer._element.xml


def test_it_goes_into_the_section_of_the_placeholder(results, tmp_path):
    document = docx.Document(firm(tmp_path / "firm.docx", "{{report}}"))
    wide = document.add_section()
    wide.orientation, wide.page_width, wide.page_height = WD_ORIENT.LANDSCAPE, Mm(420), Mm(297)
    document.save(tmp_path / "firm.docx")
    read = report(results, tmp_path, template=tmp_path / "firm.docx")
    assert len(read.find(".//w:sectPr")) == 2
    assert max(map(int, read.find(".//w:tblW/@w:w"))) < 160 / 25.4 * 1440


def test_a_report_serves_as_a_template_and_its_pages_are_numbered_once(results, tmp_path):
    first = report(results, tmp_path)
    (tmp_path / "r.docx").rename(tmp_path / "old.docx")
    read = report(results, tmp_path, template=tmp_path / "old.docx")
    assert read.style_names == first.style_names
    assert read.parts["word/footer1.xml"].count(b" PAGE ") == 1
    for path in (".//wp:docPr/@id", ".//w:bookmarkStart/@w:id", ".//w:bookmarkStart/@w:name"):
        assert len(read.find(path)) == len(set(read.find(path))) == 2 * len(first.find(path))


def test_what_cannot_be_a_template_is_refused(tmp_path):
    (tmp_path / "old.doc").write_bytes(b"\xd0\xcf\x11\xe0")
    with zipfile.ZipFile(tmp_path / "other.docx", "w") as archive:
        archive.writestr("a.txt", "a")
    for template, says in (
        (tmp_path / "none.docx", "no such file"),
        (tmp_path / "old.doc", "Save it from Word"),
        (tmp_path / "other.docx", "Save it from Word"),
        (firm(tmp_path / "a5.docx", width=148), "88 × "),
        (firm(tmp_path / "twice.docx", "{{report}}", "{{report}}"), "must stand once"),
        (firm(tmp_path / "inside.docx", "See {{report}} here"), "must stand once"),
    ):
        with pytest.raises(JointsError, match=f"{template.name}.*{says}"):
            check_report(tmp_path / "r.docx", template)
