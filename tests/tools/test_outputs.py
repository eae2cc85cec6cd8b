"""The tool that records the outputs, and compares a checkout with them."""

import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def outputs(checkout, *arguments):
    command = [sys.executable, "-m", "tools.outputs", *map(str, arguments)]
    return subprocess.run(command, cwd=checkout, capture_output=True, text=True)


def test_a_checkout_matches_its_recording_and_a_changed_copy_does_not(tmp_path):
    recording, copy = tmp_path / "recording", tmp_path / "copy"
    recorded = outputs(ROOT, "record", recording, "--only", "examples/joint-en", "--shared", tmp_path / "absent")
    assert recorded.returncode == 0, recorded.stdout + recorded.stderr
    same = outputs(ROOT, "compare", recording)
    assert same.returncode == 0, same.stdout + same.stderr

    for package in ("freecad_joints", "tools"):
        shutil.copytree(ROOT / package, copy / package)
    for catalogue in (copy / "freecad_joints").rglob("*.toml"):
        text = catalogue.read_text(encoding="utf-8")
        catalogue.write_text(text.replace("Joint shear", "Panel shear"), encoding="utf-8")
    changed = outputs(copy, "compare", recording)
    assert changed.returncode == 1
    assert "examples/joint-en differs" in changed.stdout
    assert "report.docx" in changed.stdout
    assert "Panel shear" in changed.stdout
