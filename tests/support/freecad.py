"""Runs a scenario in the real FreeCAD, with the checkout in the Mod folder of a scratch home."""

import json
import os
import shutil
import signal
import site
import subprocess
from contextlib import suppress
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]

_START = """
import sys
sys.path.insert(0, {root!r})
from tests.support.driver import drive
drive({scenario!r}, {folder!r}, {values!r})
"""
# No start page: it is a web browser, and slow to come up.
_SETTINGS = """<?xml version="1.0" encoding="UTF-8"?>
<FCParameters><FCParamGroup Name="Root"><FCParamGroup Name="BaseApp"><FCParamGroup Name="Preferences">
<FCParamGroup Name="General"><FCText Name="AutoloadModule">PartWorkbench</FCText></FCParamGroup>
<FCParamGroup Name="Mod">
<FCParamGroup Name="Start"><FCBool Name="ShowOnStartup" Value="0"/></FCParamGroup>
</FCParamGroup>
</FCParamGroup></FCParamGroup></FCParamGroup></FCParameters>
"""


def run_scenario(scenario, folder, *, gui, libraries=True, **values):
    """The facts that tests/freecad/scenarios/<scenario>.py recorded."""
    program = "freecad" if gui else "freecadcmd"
    assert shutil.which(program), "FreeCAD is not installed: run scripts/test, which installs it"
    home = folder / "home"
    (home / "Mod").mkdir(parents=True, exist_ok=True)
    if not (home / "Mod" / "Joints").exists():
        (home / "Mod" / "Joints").symlink_to(ROOT)
    (home / "user.cfg").write_text(_SETTINGS)
    packages = home / "AdditionalPythonPackages"  # where the Addon Manager installs them
    if libraries and not packages.exists():
        packages.symlink_to(site.getsitepackages()[0])
    script = folder / f"start_{scenario}.py"
    script.write_text(
        _START.format(root=str(ROOT), scenario=scenario, folder=str(folder), values=values), encoding="utf-8"
    )
    environment = os.environ | {
        "HOME": str(home),
        "FREECAD_USER_HOME": str(home),
        "QT_QPA_PLATFORM": "xcb",
        "LC_ALL": "C.UTF-8",
    }
    if os.geteuid() == 0:
        environment["QTWEBENGINE_DISABLE_SANDBOX"] = "1"  # 0.20 dies without it as root
    command = ["xvfb-run", "-a", "-s", "-screen 0 1500x950x24 -dpi 96"] * gui + [program, str(script)]
    log, facts = folder / "freecad.log", folder / "facts.json"
    facts.unlink(missing_ok=True)
    with log.open("wb") as output:
        process = subprocess.Popen(
            command,
            env=environment,
            cwd=folder,
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=output,
            start_new_session=True,
        )
        try:
            process.wait(timeout=240)
        finally:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
    said = log.read_text(errors="replace")
    assert facts.exists(), said
    found = json.loads(facts.read_text())
    assert "error" not in found, found["error"]
    assert "Traceback" not in said, said
    return found
