"""Opens an IFC file, and refuses one that is not whole."""

import re
import shutil
import tempfile
import zipfile
import zlib
from contextlib import suppress
from pathlib import Path
from typing import Any

import ifcopenshell

from ...errors import error
from ...files import reading
from ...model.message import message

LARGEST = 2_000_000_000  # bytes, unpacked
_END_BYTES = 4096  # at each end of a file, within which its first and last keywords are looked for


def open_ifc(path: Path, name: str) -> Any:
    """Open an IFC file, zipped or not, as ifcopenshell's model. `name` is what messages call it."""
    with reading(path):
        with path.open("rb") as file:
            zipped = file.read(2) == b"PK"
        if not zipped:
            return _open_text(path, name)
        with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
            return _open_text(_unzipped(path, name, Path(folder)), name)


def _unzipped(path: Path, name: str, folder: Path) -> Path:
    try:
        with zipfile.ZipFile(path) as archive:
            entries = [entry for entry in archive.infolist() if entry.filename.lower().endswith(".ifc")]
            entries = [entry for entry in entries if not entry.filename.startswith("__MACOSX/")]
            if len(entries) != 1:
                raise error("ifc.zip_content", file=name, count=len(entries))
            _refuse_too_large(entries[0].file_size, name)
            with archive.open(entries[0]) as packed, (folder / "model.ifc").open("wb") as unpacked:
                shutil.copyfileobj(packed, unpacked)
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError) as failure:
        raise error("ifc.unreadable", file=name, cause=str(failure)) from failure
    return folder / "model.ifc"


def _open_text(path: Path, name: str) -> Any:
    size = path.stat().st_size
    _refuse_too_large(size, name)
    with path.open("rb") as file:
        head = file.read(_END_BYTES)
        file.seek(max(0, size - _END_BYTES))
        tail = file.read()
    if b"ISO-10303-21" not in head:
        raise error("ifc.not_ifc", file=name)
    # ifcopenshell opens a file that was cut short without a word, and interior joints would become edge ones.
    if not re.search(rb"END-ISO-10303-21\s*;", tail):
        raise error("error.cut_short", file=name)
    ifcopenshell.get_log()  # empties it
    try:
        model = ifcopenshell.open(str(path), ".ifc")
    except Exception as failure:  # its errors share no base class across versions
        raise error("ifc.unreadable", file=name, cause=str(failure)) from failure
    _refuse_damage(model, ifcopenshell.get_log(), name)
    units = (unit for group in model.by_type("IfcUnitAssignment") for unit in group.Units or ())
    if not any(unit.is_a("IfcNamedUnit") and unit.UnitType == "LENGTHUNIT" for unit in units):
        raise error("ifc.no_unit", file=name)
    return model


def _refuse_damage(model: Any, log: str, name: str) -> None:
    """Refuse a file with a garbled or missing line, which may have been a beam. ifcopenshell only logs it."""
    if found := re.search(r"Entity with name '(?!IFC\w+' ).* at offset (\d+)", log, re.IGNORECASE):
        raise error("ifc.damaged", file=name, place=message("ifc.at_byte", offset=found[1]))
    for missing, user in re.findall(r"reference #(\d+) used by instance #(\d+)", log):
        with suppress(RuntimeError):
            if model.by_id(int(user)).is_a() in ("IfcRelContainedInSpatialStructure", "IfcRelAggregates"):
                raise error("ifc.damaged", file=name, place=message("ifc.lacks", entity=missing))


def _refuse_too_large(size: int, name: str) -> None:
    if size > LARGEST:
        raise error("error.too_large", file=name, megabytes=LARGEST // 1_000_000)
