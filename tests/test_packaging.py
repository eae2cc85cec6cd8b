import os
import shutil
import subprocess
import sys
import zipfile
from xml.etree import ElementTree

import pytest

import freecad_joints
from freecad_joints.version import VERSION
from tests.support.freecad import run_scenario
from tools.in_freecad.launch import ROOT


def test_the_manifest_names_this_version_and_files_that_exist():
    manifest = ElementTree.parse(ROOT / "package.xml").getroot()
    assert manifest.findtext("{*}version") == VERSION
    assert (ROOT / manifest.findtext("{*}icon")).exists()
    assert (ROOT / manifest.find("{*}license").get("file")).exists()


def test_importing_the_package_loads_nothing():
    code = "import sys, freecad_joints; print([m for m in sys.modules if m.startswith(('freecad_joints.', 'numpy'))])"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout == "[]\n"
    assert all(callable(getattr(freecad_joints, name)) for name in freecad_joints.__all__)


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    """A git repository of the files as they now are."""
    folder = tmp_path_factory.mktemp("source")
    for name in ("freecad_joints", "icons", "examples"):
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", "LICENSE", "package.xml", "Init.py", "InitGui.py"):
        shutil.copy(ROOT / name, folder)
    git = ["git", "-C", folder, "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for command in (["init", "-q"], ["add", "."], ["commit", "-qm", "All", "--no-gpg-sign"]):
        subprocess.run([*git, *command], check=True)
    return folder


@pytest.mark.parametrize("way", ["wheel", "git"])
def test_installed_away_from_the_checkout_it_does_the_main_job(tmp_path, source, way):
    pip, offline = [sys.executable, "-m", "pip", "-q"], ["--no-deps", "--no-build-isolation", "--no-index"]
    folder, package = tmp_path / "Edificio Peñas 2", f"git+{source.as_uri()}"
    if way == "wheel":
        subprocess.run([*pip, "wheel", *offline, "-w", tmp_path, source], check=True)
        package = next(tmp_path.glob("*.whl"))
    subprocess.run([*pip, "install", *offline, "--target", folder / "bibliotecas", package], check=True)
    shutil.copy(ROOT / "examples" / "joint.toml", folder / "nudo ñ.toml")
    model = ROOT / "examples" / "building.ifc"
    environment = os.environ | {"PYTHONPATH": str(folder / "bibliotecas")}

    def run(*arguments):
        return subprocess.run(arguments, cwd=folder, env=environment, capture_output=True, text=True, check=True).stdout

    assert "bibliotecas" in run(sys.executable, "-c", "import freecad_joints; print(freecad_joints.__file__)")
    command = [folder / "bibliotecas" / "bin" / "freecad-joints", "check", "--lang", "es"]
    assert "33 nudos" in run(*command, shutil.copy(model, folder / "diseño.ifc"))
    run(*command, "nudo ñ.toml", "--report", "cálculo.docx", "--drawings", "planos 1º")
    assert zipfile.is_zipfile(folder / "cálculo.docx")
    assert list((folder / "planos 1º").glob("*.dxf"))


def test_a_plain_copy_in_the_mod_folder_does_the_main_job(tmp_path, source):
    folder = tmp_path / "José Peña"
    shutil.copytree(source, folder / "home" / "Mod" / "Joints", ignore=shutil.ignore_patterns(".git", "build"))
    facts = run_scenario("installed", folder, gui=False)
    assert facts["package"].startswith(str(folder))
    assert (facts["joints"], facts["drawn"]) == (33, True)
    assert zipfile.is_zipfile(folder / "cálculo.docx")
