"""Reads an .FCStd file from outside FreeCAD, by running FreeCAD's console program on it."""

import json
import os
import shutil
import subprocess
import tempfile
import zipfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import astuple
from pathlib import Path, PureWindowsPath

import numpy as np

from ...errors import error
from ...files import reading
from ...model.members import Role, Skipped, Source, Storey, bounds
from ...model.message import message
from ...model.modelled import ModelledBar
from ..imported_model import ImportedModel, Solid
from .document import Scan, scan_document

LONGEST_WAIT = 1800  # seconds

# This copy of the package is loaded under another name: FreeCAD may hold a different one in Mod,
# and adding ours to its path would also hand it a numpy built for another Python.
_SCRIPT = """
import importlib, importlib.util, sys
spec = importlib.util.spec_from_file_location("joints_reader", {package!a})
sys.modules["joints_reader"] = importlib.util.module_from_spec(spec)
importlib.import_module("joints_reader.readers.freecad.console").save_scan({document!a}, {folder!a}, {chosen!a})
"""


@contextmanager
def scan_in_console(path: Path, chosen: Mapping[str, Role] | None) -> Iterator[Scan]:
    """Scan a document, as `scan_document` does. The model files that it names last as long as the context."""
    with reading(path), path.open("rb") as file:
        if not zipfile.is_zipfile(file):
            raise error("freecad.unreadable", file=str(path), cause=message("freecad.not_document"))
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        script, result = Path(folder, "scan_for_joints.py"), Path(folder, "scan.json")
        roles = None if chosen is None else {name: role.value for name, role in chosen.items()}
        package = str(Path(__file__).resolve().parents[2] / "__init__.py")
        script.write_text(
            _SCRIPT.format(package=package, document=str(path.resolve()), folder=folder, chosen=roles), encoding="ascii"
        )
        try:
            run = subprocess.run(
                [_program(path), str(script)], stdin=subprocess.DEVNULL, capture_output=True, timeout=LONGEST_WAIT
            )
        except (OSError, subprocess.TimeoutExpired) as failure:
            raise error("freecad.unreadable", file=str(path), cause=str(failure)) from failure
        if not result.exists():
            said = (run.stderr or run.stdout).decode(errors="replace").strip().splitlines()
            raise error("freecad.unreadable", file=str(path), cause=said[-1] if said else run.returncode)
        yield _loaded(result)


def _program(path: Path) -> str:
    """Find FreeCAD's console program. `path` is the file that the error names if there is none."""
    usual = [
        *sorted(Path(os.environ.get("PROGRAMFILES", "/")).glob("FreeCAD*/bin/FreeCADCmd.exe"), reverse=True),
        *sorted(Path(os.environ.get("LOCALAPPDATA", "/")).glob("Programs/FreeCAD*/bin/FreeCADCmd.exe"), reverse=True),
        Path("/Applications/FreeCAD.app/Contents/Resources/bin/freecadcmd"),
    ]
    chosen = os.environ.get("FREECAD_CMD")
    for name in [chosen] if chosen else ["freecadcmd", "FreeCADCmd", "freecad.cmd", *map(str, usual)]:
        if found := shutil.which(name):
            return found
    raise error("freecad.not_found", file=str(path))


def save_scan(document: str, folder: str, chosen: dict[str, str] | None) -> None:
    """Scan a document, and save the scan in a folder. This runs inside FreeCAD."""
    import FreeCAD

    roles = None if chosen is None else {name: Role(role) for name, role in chosen.items()}
    scan = scan_document(FreeCAD.openDocument(document), roles)
    imported_model = scan.imported_model
    # FreeCAD deletes the files that a document includes when it exits.
    files = [*scan.model_files, *scan.tables]
    copies = [(_copied(path, Path(folder, str(number))), name) for number, (path, name) in enumerate(files)]
    saved = {
        "solids": [
            (astuple(each.source), each.role, each.triangles.tolist(), each.materials, each.chosen, each.card)
            for each in imported_model.solids
        ],
        "skipped": [(astuple(each.source), each.reason.key, each.unread) for each in imported_model.skipped],
        "storeys": [astuple(each) for each in imported_model.storeys],
        "unclassified": [astuple(source) for source in scan.unclassified],
        "suspects": [astuple(source) for source in scan.suspects],
        "bars": [(bar.diameter, bar.points.tolist()) for bar in imported_model.bars],
        "unread_bars": imported_model.unread_bars,
        "project": imported_model.project,
        "model_files": copies[: len(scan.model_files)],
        "tables": copies[len(scan.model_files) :],
    }
    Path(folder, "scan.json").write_text(json.dumps(saved), encoding="ascii")


def _copied(path: str, stem: Path) -> str:
    """The path of a copy with the same suffix. A missing file keeps its path, and its reader reports it."""
    return shutil.copyfile(path, f"{stem}{Path(path).suffix}") if os.path.isfile(path) else path


def _loaded(path: Path) -> Scan:
    """The scan that `save_scan` saved."""
    saved = json.loads(path.read_text(encoding="ascii"))
    imported_model = ImportedModel(
        solids=[
            Solid(Source(*source), Role(role), np.array(mesh), tuple(names), chosen=chosen, card=card)
            for source, role, mesh, names, chosen, card in saved["solids"]
        ],
        skipped=[Skipped(Source(*source), message(key), unread) for source, key, unread in saved["skipped"]],
        storeys=[Storey(*storey) for storey in saved["storeys"]],
        bars=[ModelledBar(diameter, np.array(points)) for diameter, points in saved["bars"]],
        unread_bars=[(name, box and bounds(np.array(box))) for name, box in saved["unread_bars"]],
        tables={
            PureWindowsPath(name).name: Path(file).read_bytes()
            for file, name in saved["tables"]
            if os.path.isfile(file)
        },
        project=saved["project"],
    )
    return Scan(
        imported_model=imported_model,
        model_files=[(file, name) for file, name in saved["model_files"]],
        unclassified=[Source(*source) for source in saved["unclassified"]],
        suspects=[Source(*source) for source in saved["suspects"]],
    )
