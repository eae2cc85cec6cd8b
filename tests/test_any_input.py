"""Whatever happens to a file that we parse ourselves, the user gets a result or our own error."""

import os
import re
from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import freecad_joints
from freecad_joints import JointsError
from freecad_joints.errors import describe
from freecad_joints.joints.beam_column.model import BeamColumnJoint
from freecad_joints.text import Translator
from tools.example_building import EXAMPLES

FRAME = Path(__file__).parent / "data" / "frame.e2k"
SCHEDULE = """Cuadro de columnas
Marca;Nivel;Sección (cm);Barras;Barras por cara;Estribos;Ramas;Rec. (cm);Pu mín (t);Pu máx (t)
C1;Piso 1.ª;70x50;4Ø22+8Ø20;4x4;Ø12 c/10 cm;4x4;4;20,5;80

Viga;Superior izq.;Superior der.;Inferior;Estribos;f'c (kg/cm2)
B1;3Ø20 / 2Ø16;3Ø20;2Ø20;Ø10@100;280
"""
FORCES = """TABLE:  Element Forces - Columns
Story,Column,Unique Name,Output Case,Case Type,Step Type,Station,P,V2,V3,M2,M3
,,,,,,m,kN,kN,kN,kN-m,kN-m
Piso 1.ª,C1,1,U1,Combination,Max,0,-100.5,5,5,1,1
Piso 1.ª,C1,1,U1,Combination,Min,0,-300,-5,-5,-1,-1
Piso 1.ª,C1,1,U1,Combination,Max,2.8,-90,5,5,1,1
Piso 1.ª,C1,1,U1,Combination,Min,2.8,-290,-5,-5,-1,-1
"""
TABLES = {
    "schedule": (SCHEDULE, '[[schedules]]\nfile = "t.csv"'),
    "forces": (FORCES, '[forces]\nfile = "t.csv"\ncombinations = ["U*"]'),
}
ODD = ["", "0", "-1", "1", "2", "99", "1e308", "1e-9", "nan", "inf", "9" * 400, "true", "[]", "{}", "[[1]]", "*", "\0"]
ODD += ['"', "\n", ",", ";", "0.001", "٣", "Ø", "=1+1", "{x}"]
# For a longer hunt, set JOINTS_EXAMPLES to some thousands.
examples = settings(max_examples=int(os.environ.get("JOINTS_EXAMPLES", 100)))


@st.composite
def damaged(draw, text):
    """With a few words or numbers replaced, or lines lost or repeated."""
    chance = draw(st.randoms(use_true_random=True))
    text = re.sub(r"(?m)(^| +)# .*", "", text)
    for _ in range(chance.choice((1, 1, 2, 3))):
        pattern = chance.choice((r"\d+(?:\.\d+)?", r"\d+(?:\.\d+)?", r'"[^"\n]*"|[^\W\d]+', r".+\n"))
        found = list(re.finditer(pattern, text))
        spot = chance.choice(found)
        others = [each[0] for each in found]
        put = chance.choice(["", spot[0] * 2] if "\n" in spot[0] else chance.choice((ODD, others)))
        text = text[: spot.start()] + put + text[spot.end() :]
    return text


def check(path, **options):
    try:
        results = freecad_joints.check(path, **options)
    except JointsError as failure:
        assert describe(failure, Translator("es", "mks"))
        raise
    assert freecad_joints.to_json(results)
    return results


@pytest.mark.parametrize("name", ["joint.toml", "flat_slab.toml", "precast.toml"])
@examples
@given(data=st.data())
def test_a_project_file(tmp_path, name, data):
    (tmp_path / name).write_text(data.draw(damaged((EXAMPLES / name).read_text(encoding="utf-8"))), encoding="utf-8")
    with suppress(JointsError):
        check(tmp_path / name)


@examples
@given(text=damaged(FRAME.read_text(encoding="utf-8")))
def test_an_etabs_model(tmp_path, text):
    (tmp_path / "m.e2k").write_text(text, encoding="utf-8")
    with suppress(JointsError):
        check(tmp_path / "m.e2k")


def with_table(folder, kind, text):
    (folder / "t.csv").write_text(text, encoding="utf-8")
    (folder / "p.toml").write_text(TABLES[kind][1], encoding="utf-8")
    return check(FRAME, project=folder / "p.toml")


@pytest.mark.parametrize(("kind", "loads"), [("schedule", (201.0, 784.5)), ("forces", (90, 290))])
def test_the_whole_tables_are_read(tmp_path, kind, loads):
    [result] = [
        each for each in with_table(tmp_path, kind, TABLES[kind][0]).joints if each.geometry.id == "A-1/Piso 1.ª"
    ]
    assert [load / 1000 for load in result.part(BeamColumnJoint).column.axial.value] == pytest.approx(loads, abs=0.05)


@pytest.mark.parametrize("kind", TABLES)
@examples
@given(data=st.data())
def test_a_table(tmp_path, kind, data):
    with suppress(JointsError):
        with_table(tmp_path, kind, data.draw(damaged(TABLES[kind][0])))
