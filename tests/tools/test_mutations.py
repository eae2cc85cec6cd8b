"""The tool that changes the codes' figures, and says which changes the tests notice."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from tools.mutations.marks import EQUIVALENT, NOT_FIGURES, UNSETTLED
from tools.mutations.mutants import code_files, mutants_of

ROOT = Path(__file__).resolve().parents[2]
FIGURES = "tests/precast/test_precast_figures.py"


def mutations(*arguments):
    command = [sys.executable, "-m", "tools.mutations", *map(str, arguments)]
    return subprocess.run(
        command, cwd=ROOT, capture_output=True, encoding="utf-8", env=os.environ | {"PYTHONUTF8": "1"}
    )


def test_every_mark_names_a_number_that_is_there():
    names = [mutant.name for file in code_files() for mutant in mutants_of(file)]
    pieces = [piece for marks in (NOT_FIGURES, EQUIVALENT, UNSETTLED) for each in marks.values() for piece in each]
    assert [piece for piece in pieces if not any(piece in name for name in names)] == []


@pytest.mark.skipif(not hasattr(os, "fork"), reason="each trial is a fork")
def test_figures_survive_the_tests_of_something_else_and_not_their_own(tmp_path):
    # The constant R0 is read on import, and the 0.24 of the hook is in a formula.
    saved = tmp_path / "survivors.txt"
    first = mutations("--only", "precast/codes/nsr_10", "--save", saved, f"{FIGURES}::test_both_sides_of_a_warning")
    assert first.returncode == 1, first.stdout + first.stderr
    assert "UNTESTED_R0 = «1.5»" in first.stdout
    assert "«0.24» * psi_e" in first.stdout
    second = mutations("--retry", saved, FIGURES)
    assert second.returncode == 0, second.stdout + second.stderr
    assert f"{len(saved.read_text(encoding='utf-8').splitlines())} killed" in second.stdout
