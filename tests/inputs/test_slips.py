"""Slips of the keyboard: those that are forgiven, and what is said of the rest."""

import pytest

from freecad_joints import JointsError
from freecad_joints.project.file import parse_project


def said(text):
    with pytest.raises(JointsError) as raised:
        parse_project(text, "p")
    return str(raised.value).splitlines()


@pytest.mark.parametrize(
    "text",
    [
        'format = "1"\n[materials]\nfc = "21 MPa"\nepoxy = true',
        '[materials]\nfc\xa0=\xa0"21\xa0MPa"\nepoxy = True',
        "[materials]\nfc = “21 MPa”\nepoxy = ‘true’\nfy = ''",
    ],
)
def test_what_is_forgiven(text):
    assert parse_project(text, "p").materials == {"fc": 21, "epoxy": True}


def test_curly_quotes_stay_in_a_name_and_an_inch_sign_in_a_bar():
    project = parse_project('[title]\nproject = "Torre “A”"\n[[columns]]\nbars = “12Ø3/4””', "p")
    assert (project.title.project, project.columns[0].values["bars"].largest) == ("Torre “A”", pytest.approx(19.05))


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ('[[joints]]\nid = "J"\nbeams.este = {}', 'Did you mean "east"'),
        ('[[columns]]\nrecubrimiento = "4 cm"', 'Did you mean "cover"'),
        ('[[columns]]\nrecubrimento = "4 cm"', 'Did you mean "cover"'),
        ('[[beams]]\nestribos = "Ø10@100"', 'Did you mean "stirrups"'),
        ('[[columns]]\nwhere."Sección" = "400x400"', 'Did you mean "section"'),
        ('[materials]\nclass = "type1"', "belongs at the top of the file"),
        ('[[columns]]\ntop = "4Ø20"', "but in: [[beams]]"),
        ('[[columns]]\nstorey = "1"', "but in: where"),
        ('[materials]\ncolour = "grey"', "The keys here are: fc"),
        ('[[columns]]\nbars = "12Ø3/4""', "single quotes"),
        ('[[columns]]\nhoops = "Ø3/8"@10 cm"', "single quotes"),
        ('[[schedules]]\nfile = "C:\\Users\\a.csv"', "Write a path with /"),
        ("[columns]\n[columns]", "double brackets"),
        ('[[columns]]\nhoops = "Ø10@10"', '"Ø10@10 cm", "Ø10@100 mm"'),
        ('[[columns]]\nwhere.section = "0.5x0.5"', '"0.5x0.5 m"'),
        ('[[columns]]\nwhere.storey = ""', "should be a text"),
    ],
)
def test_what_is_said(text, says):
    [line] = said(text)
    assert says in line


def test_lines_that_cannot_be_read_and_values_that_are_wrong_come_together():
    lines = said('[materials]\nfc = 21 MPa\nfy = "42 kN"\n[[joints]]\nname = J\ncolumn.size = "400x400"\nbeams = 4 x')
    assert [line.split(":")[1].strip() for line in lines] == ["line 2", "line 5", "line 7", "materials.fy"]
