"""Outputs that cannot be written are refused before the model is opened."""

import os
import shutil
import subprocess
import sys

import pytest

from freecad_joints.cli import main

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="it needs Linux's locks and pipes")


def test_a_report_that_another_program_holds(tmp_path, capsys):
    """Linux locks a running program as Windows locks a document that is open in Word."""
    report = shutil.copy(shutil.which("sleep"), tmp_path / "report.docx")
    with subprocess.Popen(["sleep", "60"], executable=report) as holder:
        try:
            assert main(["check", str(tmp_path / "absent.ifc"), "--report", str(report)]) == 2
        finally:
            holder.kill()
    assert "open in another program" in capsys.readouterr().err


def test_a_pipe_is_not_replaced_by_a_file(tmp_path, capsys):
    os.mkfifo(pipe := tmp_path / "pipe")
    assert main(["check", str(tmp_path / "absent.ifc"), "--json", str(pipe)]) == 2
    assert "a device or a pipe" in capsys.readouterr().err and pipe.is_fifo()
