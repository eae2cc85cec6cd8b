"""Installs a missing Python package where FreeCAD's Addon Manager would, without a second numpy."""

import importlib
import shutil
import subprocess
import sys
import tempfile
from contextlib import suppress
from pathlib import Path

import FreeCAD
import numpy

from ..errors import JointsError, describe, error, problems
from .panels.dialogs import ask, tell
from .state.job import Job
from .state.workspace import Workspace

_NO_WINDOW = getattr(subprocess, "CREATE_NO_WINDOW", 0)  # only Windows has it
_installed: set[str] = set()


def missing_package(failure: JointsError) -> str | None:
    """The package whose absence caused a failure, unless installing it has already been tried."""
    first = problems(failure)[0]
    if first.key != "error.missing_library":
        return None
    package = str(dict(first.values)["package"])
    return None if package in _installed else package


def offer_to_install(workspace: Workspace, title: str, package: str) -> bool:
    """Ask whether to install a package, and do so. The answer is whether it can now be imported."""
    tr, folder = workspace.tr, _folder()
    if not ask(workspace, title, tr("install.offer", package=package, folder=str(folder)), {True: tr("install.go")}):
        return False
    try:
        with workspace.job(tr("install.running", package=package)) as job:
            home = Path(FreeCAD.getHomePath())
            job.run(lambda: _install(package, _python(home, package), folder, job))
    except JointsError as failure:
        tell(workspace, title, describe(failure, tr), warning=True)
        return False
    _installed.add(package)
    if str(folder) not in sys.path:
        sys.path.append(str(folder))
    sys.path_importer_cache.pop(str(folder), None)
    importlib.invalidate_caches()
    return True


def _folder() -> Path:
    folder = Path(FreeCAD.getUserAppDataDir(), "AdditionalPythonPackages")
    return folder / "py{}{}".format(*sys.version_info) if FreeCAD.Version()[0] != "0" else folder


def _python(home: Path, package: str) -> str:
    """FreeCAD's Python, taken as the first one found of the same version. `sys.executable` is FreeCAD itself."""
    version = "{}.{}".format(*sys.version_info)
    folders = (home / "bin", Path(sys.executable).parent, Path(sys.prefix, "bin"), Path(sys.prefix))
    beside = [str(folder / name) for folder in folders for name in (f"python{version}", "python.exe", "python")]
    for name in filter(None, map(shutil.which, (*beside, f"python{version}"))):
        with suppress(OSError, subprocess.SubprocessError):
            answer = subprocess.run([name, "-V"], capture_output=True, timeout=60, creationflags=_NO_WINDOW).stdout
            if answer.startswith(f"Python {version}.".encode()):
                return name
    raise error("install.no_python", package=package)


def _install(package: str, python: str, folder: Path, job: Job) -> None:
    """Install a package by way of a scratch folder, so that a failure leaves no half of it behind."""
    try:
        with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
            target, pins, log = (Path(scratch, name) for name in ("packages", "pins.txt", "pip.log"))
            pins.write_text(f"numpy=={numpy.__version__}\n", encoding="ascii")
            pip = [python, "-m", "pip", "install", "--disable-pip-version-check", "--no-input", "--no-compile"]
            command = [*pip, "--only-binary=:all:", "--constraint", pins.name, "--target", target.name, package]
            if _run(command, log, job):
                last = log.read_text(errors="replace").strip().rpartition("\n")[2]
                key = "install.no_pip" if last.endswith("No module named pip") else "install.failed"
                raise error(key, package=package, cause=last)
            folder.mkdir(parents=True, exist_ok=True)
            for entry in target.iterdir():
                if not entry.name.startswith("numpy") and entry.name != "bin" and not (folder / entry.name).exists():
                    shutil.move(entry, folder)
    except OSError as failure:
        raise error("install.failed", package=package, cause=str(failure)) from failure


def _run(command: list[str], log: Path, job: Job) -> int:
    """Run a command until it ends or the job is cancelled, and give its exit status."""
    with log.open("wb") as output:
        process = subprocess.Popen(
            command, cwd=log.parent, stdin=subprocess.DEVNULL, stdout=output, stderr=output, creationflags=_NO_WINDOW
        )
        try:
            while True:
                job.stop_if_cancelled()
                with suppress(subprocess.TimeoutExpired):
                    return process.wait(0.1)
        finally:
            process.kill()
            process.wait()
