import shutil
import subprocess
import sys
import zipfile
from xml.etree import ElementTree

import freecad_joints
from freecad_joints.version import VERSION
from tests.support.freecad import ROOT


def test_the_manifest_names_this_version_and_files_that_exist():
    manifest = ElementTree.parse(ROOT / "package.xml").getroot()
    assert manifest.findtext("{*}version") == VERSION
    assert (ROOT / manifest.findtext("{*}icon")).exists()
    assert (ROOT / manifest.find("{*}license").get("file")).exists()


def test_importing_the_package_loads_nothing():
    code = "import sys, freecad_joints; print([m for m in sys.modules if m.startswith(('freecad_joints.', 'numpy'))])"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout == "[]\n"
    assert all(callable(getattr(freecad_joints, name)) for name in freecad_joints.__all__)


def test_the_wheel_checks_an_ifc_away_from_the_checkout(tmp_path):
    source = tmp_path / "source"
    shutil.copytree(ROOT / "freecad_joints", source / "freecad_joints")
    for name in ("pyproject.toml", "README.md", "LICENSE"):
        shutil.copy(ROOT / name, source)
    build = [sys.executable, "-m", "pip", "wheel", "-q", "--no-deps", "--no-build-isolation", "-w", tmp_path, source]
    subprocess.run(build, check=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "installed")
    assert "freecad-joints = freecad_joints.cli:main" in next(tmp_path.glob("installed/*/entry_points.txt")).read_text()
    # From its own folder, Python finds the unpacked wheel before the checkout.
    command = [sys.executable, "-m", "freecad_joints", "check", ROOT / "examples" / "building.ifc", "--lang", "es"]
    run = subprocess.run(command, cwd=tmp_path / "installed", capture_output=True, text=True, check=True)
    assert "nudos viga-columna: 33" in run.stdout
