"""One table says which formats of model are read."""

import subprocess
import sys
from pathlib import Path

import pytest

from freecad_joints.readers.formats import FORMATS, format_of
from freecad_joints.readers.freecad import read_model
from tools.example_building import EXAMPLES


@pytest.mark.parametrize(
    ("name", "title"),
    [("a.IFC", "IFC model"), ("a.b.ifczip", "IFC model"), ("a.fcstd", "FreeCAD document"), ("a.$ET", "ETABS model")],
)
def test_a_suffix_names_its_format_in_any_letter_case(name, title):
    assert format_of(Path(name)).title == title


@pytest.mark.parametrize("name", ["a.rvt", "ifc", "a.ifc.txt", "a.toml"])
def test_any_other_suffix_names_none(name):
    assert format_of(Path(name)) is None


def test_the_manual_names_every_suffix():
    manual = (EXAMPLES.parent / "docs" / "models.md").read_text(encoding="utf-8")
    assert [suffix for each in FORMATS for suffix in each.all_suffixes if f"`{suffix}`" not in manual] == []


def test_the_file_of_a_native_ifc_project_is_read_whatever_its_suffix(tmp_path):
    original, renamed = EXAMPLES / "building.ifc", tmp_path / "building.step"
    renamed.write_bytes(original.read_bytes())
    expected = [solid.source for solid in read_model(original, "a").solids]
    assert expected
    assert [solid.source for solid in read_model(renamed, "b").solids] == expected


def test_the_table_loads_no_reader():
    code = "import sys, freecad_joints.readers.formats\n"
    code += "print(*sorted(name for name in sys.modules if name.startswith(('freecad_joints.', 'numpy'))))"
    run = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True, cwd=EXAMPLES.parent)
    assert run.stdout.split() == ["freecad_joints.readers", "freecad_joints.readers.formats"]
