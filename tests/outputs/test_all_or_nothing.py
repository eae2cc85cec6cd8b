"""A set of outputs is replaced whole or not at all."""

import hashlib
import os
import shutil
import subprocess
from itertools import count
from pathlib import Path

import pytest

import freecad_joints
from freecad_joints.cli import main
from freecad_joints.errors import JointsError
from freecad_joints.files import all_or_nothing, write_text
from freecad_joints.text import Translator
from freecad_joints.writers.drawings import save_drawings
from tests.support.example import EXAMPLES
from tests.support.projects import results_of
from tools.models.projects import typed

JOINT = str(EXAMPLES / "joint.toml")
LEDGER = ".freecad-joints-drawings"


def draw(folder, *names, progress=None):
    project = typed()
    joint = project["joints"][0]
    project["joints"] = [joint | {"name": name, "top": f"3Ø{16 + 2 * n}"} for n, name in enumerate(names)]
    return save_drawings(results_of(project), folder, Translator(), formats=["svg"], progress=progress)


def state(folder):
    """Every file and folder in it, hidden ones included."""
    return {path.relative_to(folder).as_posix(): path.is_file() and path.read_bytes() for path in folder.rglob("*")}


def lock(monkeypatch, file):
    """As on Windows, where a file that is open can be neither renamed nor replaced."""
    replace = os.replace

    def refusing(source, target):
        if file in (Path(source), Path(target)):
            raise PermissionError(13, "Permission denied")
        replace(source, target)

    monkeypatch.setattr(os, "replace", refusing)


@pytest.fixture
def used(tmp_path):
    """An earlier set with one sheet edited, and a file of the user's."""
    draw(tmp_path, "A", "B", "C")
    (tmp_path / "T1_A.svg").write_text("edited")
    (tmp_path / "notes.txt").write_text("my own")
    return tmp_path


@pytest.mark.parametrize("name", ["T1_A.svg", "T3_C.svg", "index.csv", LEDGER])
def test_one_locked_file_leaves_the_folder_as_it_was(name, used, monkeypatch):
    before = state(used)
    lock(monkeypatch, used / name)
    with pytest.raises(JointsError, match=f"{name}: it cannot be written"):
        draw(used, "A", "D")
    assert state(used) == before
    monkeypatch.undo()
    draw(used, "A", "D")
    kept = {"notes.txt", "superseded", "superseded/T1_A.1.svg"}
    assert set(state(used)) == {"T1_A.svg", "T2_D.svg", "index.csv", LEDGER} | kept


def test_an_immutable_sheet_leaves_the_folder_as_it_was(used):
    before, sheet = state(used), used / "T3_C.svg"
    if not shutil.which("chattr") or subprocess.run(["chattr", "+i", sheet], check=False).returncode:
        pytest.skip("files cannot be made immutable here")
    try:
        with pytest.raises(JointsError, match=r"T3_C\.svg: it cannot be written"):
            draw(used, "D")
    finally:
        subprocess.run(["chattr", "-i", sheet], check=True)
    assert state(used) == before


def test_a_cancel_while_drawing_leaves_the_folder_as_it_was(used):
    def cancel(done, total):
        if done == 1:
            raise KeyboardInterrupt

    before = state(used)
    with pytest.raises(KeyboardInterrupt):
        draw(used, "D", "E", progress=cancel)
    assert state(used) == before


@pytest.mark.parametrize("step", range(8))  # five files go and three come
def test_a_cancel_after_any_renaming_leaves_the_folder_as_it_was(step, used, monkeypatch):
    before, replace, steps = state(used), os.replace, count()

    def cancelling(source, target):
        replace(source, target)
        if next(steps) == step:
            raise KeyboardInterrupt

    monkeypatch.setattr(os, "replace", cancelling)
    with pytest.raises(KeyboardInterrupt):
        draw(used, "A")
    assert state(used) == before


def test_a_sheet_edited_while_the_new_set_is_drawn_is_kept(used):
    draw(used, "D", progress=lambda *_: (used / "T2_B.svg").write_text("just saved"))
    assert (used / "superseded/T2_B.1.svg").read_text() == "just saved"


def test_a_file_saved_in_the_way_while_the_new_set_is_drawn_is_spared(used):
    before = state(used)
    with pytest.raises(JointsError, match=r"T1_D\.svg is in the way"):
        draw(used, "D", progress=lambda *_: (used / "T1_D.svg").write_text("my own"))
    assert state(used) == before | {"T1_D.svg": b"my own"}


def test_a_folder_whose_list_names_drawings_that_are_gone_works(tmp_path):
    results = freecad_joints.check(JOINT)
    paths = freecad_joints.write_drawings(results, tmp_path, formats=("svg",))
    for path in paths:
        path.unlink()
    assert freecad_joints.write_drawings(results, tmp_path, formats=("svg",)) == paths
    entries = [f"{hashlib.sha256(path.read_bytes()).hexdigest()} {path.name}\n" for path in paths]
    assert (tmp_path / LEDGER).read_text(encoding="utf-8") == "".join(entries)


def test_a_folder_in_the_place_of_the_last_file_undoes_the_others(tmp_path):
    (tmp_path / "old.txt").write_text("old")
    (tmp_path / "taken").mkdir()
    before = state(tmp_path)
    with pytest.raises(JointsError, match="taken: it cannot be written"), all_or_nothing():
        for name in ("old.txt", "new/deep/new.txt", "taken"):
            write_text(tmp_path / name, "new")
    assert state(tmp_path) == before


def test_an_old_file_that_cannot_be_moved_back_is_kept_and_named(tmp_path, monkeypatch):
    (tmp_path / "old.txt").write_text("old")
    replace = os.replace

    def once(source, target):
        replace(source, target)
        lock(monkeypatch, tmp_path / "old.txt")

    monkeypatch.setattr(os, "replace", once)
    with pytest.raises(JointsError, match="could not be moved back") as raised, all_or_nothing():
        for name in ("old.txt", "new.txt"):
            write_text(tmp_path / name, "new")
    [kept] = tmp_path.iterdir()
    assert kept.read_text() == "old" and f"{kept} → {tmp_path / 'old.txt'}" in str(raised.value)


@pytest.mark.parametrize("obstacle", [["--ifc", "copy.ifc"], ["--json", "sheets/index.csv"], ["--paper", "a4"]])
def test_one_output_of_check_that_fails_leaves_the_others_as_they_were(obstacle, tmp_path, monkeypatch, capsys):
    """Typed joints have no model to copy, the index has its own name, and a folder stands where the book goes."""
    monkeypatch.chdir(tmp_path)
    arguments = ["check", JOINT, "--json", "results.json", "--table", "table.csv", "--drawings", "sheets"]
    assert main([*arguments, "--formats", "svg"]) == 0
    if "--paper" in obstacle:
        (tmp_path / "sheets/drawings.pdf").mkdir()
    before, _ = state(tmp_path), capsys.readouterr()
    assert main([*arguments, "--formats", "svg,pdf", "--lang", "es", *obstacle]) == 2
    said = capsys.readouterr()
    assert not said.out and len(said.err.splitlines()) == 1
    assert state(tmp_path) == before


@pytest.mark.parametrize("command", [["check"], ["ductility"], ["compare", "--codes", "aci318-19,aci352-02"]])
def test_locked_json_leaves_the_report_as_it_was(command, tmp_path, monkeypatch, capsys):
    report, json = tmp_path / "report.docx", tmp_path / "results.json"
    for file in (report, json):
        file.write_text("earlier")
    before = state(tmp_path)
    lock(monkeypatch, json)
    assert main([*command, JOINT, "--report", str(report), "--json", str(json)]) == 2
    assert "results.json: it cannot be written" in capsys.readouterr().err
    assert state(tmp_path) == before


def test_an_init_that_fails_leaves_no_schedule_to_refuse_the_next(tmp_path):
    (tmp_path / "file").write_text("not a folder")
    arguments = ["init", JOINT, "--schedule", str(tmp_path / "schedule.csv"), "--out"]
    assert main([*arguments, str(tmp_path / "file/project.toml")]) == 2
    assert set(state(tmp_path)) == {"file"}
    assert main([*arguments, str(tmp_path / "project.toml")]) == 0
