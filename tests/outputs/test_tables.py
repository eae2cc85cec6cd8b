import csv
import json

import openpyxl
import pytest

import freecad_joints
from tests.support.projects import results_of
from tools.example_building import EXAMPLES
from tools.models.projects import typed

NAMES = ["=1+1", "+3.60", "-A1", "@SUM(A1)", "＝2", 'a,"b";=c', "1-2", "<b>&", "_x0041_", "Ñandú"]


def csv_rows(path):
    assert path.read_bytes().startswith(b"\xef\xbb\xbf")
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def test_the_workbook_holds_what_the_json_does(example, tmp_path):
    freecad_joints.write_table(example, tmp_path / "t.XLSX")
    book, joints = openpyxl.load_workbook(tmp_path / "t.XLSX"), json.loads(freecad_joints.to_json(example))["joints"]
    assert book.sheetnames == ["Joints", "Checks", "Warnings"]
    assert [row[0] for row in book["Joints"].values][1:] == [joint["id"] for joint in joints]
    headings, *rows = book["Checks"].values
    columns = [headings.index(name) for name in ("Joint", "Check id", "Direction", "Demand", "Capacity", "D/C")]
    assert [[row[column] for column in columns] for row in rows] == [
        [joint["id"], *(check[key] for key in ("id", "direction", "demand", "capacity", "ratio"))]
        for joint in joints
        for check in joint["checks"]
    ]


def test_a_csv_in_spanish_and_kilograms(tmp_path):
    freecad_joints.write_table(
        freecad_joints.check(EXAMPLES / "joint.toml"), tmp_path / "t.csv", lang="es", units="mks"
    )
    [row] = [row for row in csv_rows(tmp_path / "t.csv") if row["Verificación"] == "Cortante en el nudo (y)"]
    assert (row["Numeral"], row["Unidad"], row["Resultado"]) == ("4.3.1", "tonf", "No cumple")
    assert float(row["Capacidad"]) == pytest.approx(0.85 * 0.083 * 15 * 21**0.5 * 450 * 500 / 9806.65, rel=1e-5)


def test_names_stay_text(tmp_path):
    project = typed("east")
    project["joints"] = [project["joints"][0] | {"name": name} for name in NAMES]
    results = results_of(project)
    freecad_joints.write_table(results, tmp_path / "t.xlsx")
    book = openpyxl.load_workbook(tmp_path / "t.xlsx")
    assert [cell.value for cell in book["Joints"]["A"][1:]] == NAMES
    assert {cell.data_type for sheet in book for row in sheet for cell in row} == {"s", "n"}
    freecad_joints.write_table(results, tmp_path / "t.csv")
    names = list(dict.fromkeys(row["Joint"] for row in csv_rows(tmp_path / "t.csv")))
    assert names == [f"'{name}" for name in NAMES[:5]] + NAMES[5:]
