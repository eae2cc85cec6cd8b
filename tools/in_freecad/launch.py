"""Runs a scenario in the real FreeCAD, with the checkout in the Mod folder of a scratch home."""

import json
import os
import shutil
import signal
import site
import subprocess
from contextlib import contextmanager, nullcontext, suppress
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
# scripts/test-freecad-1 sets this to packages that are built for its FreeCAD's Python.
LIBRARIES = os.environ.get("JOINTS_LIBRARIES") or site.getsitepackages()[0]

_START = """
import sys
sys.path.insert(0, {root!r})
from tools.in_freecad.driver import drive
drive({scenario!r}, {folder!r}, {values!r})
"""
# No start page: it is a web browser, and slow to come up.
_SETTINGS = """<?xml version="1.0" encoding="UTF-8"?>
<FCParameters><FCParamGroup Name="Root"><FCParamGroup Name="BaseApp"><FCParamGroup Name="Preferences">
<FCParamGroup Name="General">
<FCText Name="AutoloadModule">PartWorkbench</FCText><FCBool Name="ShowSplasher" Value="0"/>
</FCParamGroup>
<FCParamGroup Name="View"><FCBool Name="UseNavigationAnimations" Value="0"/></FCParamGroup>
<FCParamGroup Name="Mod">
<FCParamGroup Name="Start"><FCBool Name="ShowOnStartup" Value="0"/></FCParamGroup>
</FCParamGroup>
</FCParamGroup></FCParamGroup></FCParamGroup></FCParameters>
"""


def run_in_freecad(scenario, folder, *, gui, libraries=True, **values):
    """The facts that a scenario recorded. `scenario` is the dotted name of its module.

    Of `values`, `environment` adds to FreeCAD's variables, `add_on=False` leaves the Mod folder empty,
    and `patience` is in seconds.
    """
    program = "freecad" if gui else "freecadcmd"
    assert shutil.which(program), "FreeCAD is not installed: run scripts/test, which installs it"
    home = folder / "home"
    (home / "Mod").mkdir(parents=True, exist_ok=True)
    if values.get("add_on", True) and not (home / "Mod" / "Joints").exists():
        (home / "Mod" / "Joints").symlink_to(ROOT)
    (home / "user.cfg").write_text(_SETTINGS)
    packages = home / "AdditionalPythonPackages"  # where the Addon Manager installs them
    if libraries and not packages.is_symlink():
        packages.symlink_to(LIBRARIES)
    script = folder / "start_scenario.py"
    script.write_text(
        _START.format(root=str(ROOT), scenario=scenario, folder=str(folder), values=values), encoding="utf-8"
    )
    environment = os.environ | {
        "HOME": str(home),
        "FREECAD_USER_HOME": str(home),
        "QT_QPA_PLATFORM": "xcb",
        "LC_ALL": "C.UTF-8",
        "LP_NUM_THREADS": "0",  # the software renderer's threads only get in the way of other tests
    }
    environment |= values.get("environment", {})
    if os.geteuid() == 0:
        environment["QTWEBENGINE_DISABLE_SANDBOX"] = "1"  # 0.20 dies without it as root
    log, facts = folder / "freecad.log", folder / "facts.json"
    facts.unlink(missing_ok=True)
    with log.open("wb") as output, _screen(output) if gui else nullcontext({}) as display:
        process = subprocess.Popen(
            [program, str(script)],
            env=environment | display,
            cwd=folder,
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=output,
            start_new_session=True,
        )
        try:
            process.wait(timeout=values.get("patience", 600))
        finally:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
    logged = log.read_text(errors="replace")
    assert facts.exists(), logged
    found = json.loads(facts.read_text())
    assert "error" not in found, found["error"]
    assert "Traceback" not in logged or not values.get("add_on", True), logged  # FreeCAD tells of a missing add-on so
    return found


@contextmanager
def _screen(log):
    """Start an X server. Xvfb finds a free display by itself; `xvfb-run -a` can give the same one to two tests."""
    command = ["Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0", "1366x768x24", "-dpi", "96"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=log, text=True) as server:
        try:
            yield {"DISPLAY": f":{int(server.stdout.readline())}"}
        finally:
            server.terminate()
