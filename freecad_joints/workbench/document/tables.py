"""Force tables. A document holds copies of the files, and the checks read them from a scratch folder."""

import hashlib
import shutil
import tempfile
from collections.abc import Mapping
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from ...files import reading

TABLE_PROPERTY = "JointsTable"  # the name by which the project knows the file
TABLE_TYPE = "App::DocumentObjectFileIncluded"


def stored_tables(document: Any) -> Path | None:
    """A scratch folder with a document's force tables, or None if it has none."""
    names = {Path(getattr(item, TABLE_PROPERTY)).name: Path(item.File) for item in _holders(document) if item.File}
    files = {name: included(document, path) for name, path in names.items()}
    return staged({name: path for name, path in files.items() if path.is_file()})  # the checks say which is missing


def included(document: Any, path: Path) -> Path:
    """Where an included file is now. Save As moves a document's scratch folder, and a property may name the old."""
    moved = Path(document.TransientDir, path.name)
    return moved if not path.exists() and moved.exists() else path


def store_tables(document: Any, folder: Path | None) -> None:
    """Replace a document's force tables with the files of a folder."""
    if folder == stored_tables(document):
        return
    for item in _holders(document):
        document.removeObject(item.Name)
    for path in sorted(folder.iterdir()) if folder else ():
        item = document.addObject(TABLE_TYPE, "ForceTable")
        item.addProperty("App::PropertyString", TABLE_PROPERTY, "Joints", "The table's name in the project")
        item.Label = path.name
        setattr(item, TABLE_PROPERTY, path.name)
        item.File = include(document, path)
        for name in (TABLE_PROPERTY, "File"):
            item.setEditorMode(name, ["ReadOnly"])
        item.purgeTouched()


def include(document: Any, path: Path) -> tuple[str, str]:
    """The value of a file property that holds a copy of a file.

    FreeCAD takes over a file in the document's own scratch folder; any other it may lock.
    """
    with reading(path):
        copy = shutil.copyfile(path, document.getTempFileName("joints"))
    return copy, f"{Path(copy).name.replace('.', '-')}{path.suffix.lower()}"


def staged(files: Mapping[str, Path]) -> Path | None:
    """A folder with these files under these names. The same names and bytes give the same folder."""
    if not files:
        return None
    digests = sorted((name, _digest(path)) for name, path in files.items())
    folder = Path(_scratch().name, hashlib.sha256(ascii(digests).encode()).hexdigest()[:16])
    folder.mkdir(parents=True, exist_ok=True)
    for name, path in files.items():
        if not (folder / name).exists():
            with reading(path):
                shutil.copyfile(path, folder / name)
    return folder


def _holders(document: Any) -> list[Any]:
    return [item for item in document.findObjects(TABLE_TYPE) if TABLE_PROPERTY in item.PropertiesList]


def _digest(path: Path) -> str:
    with reading(path):
        status = path.stat()
        return _digest_of(path, status.st_size, status.st_mtime_ns)


@lru_cache(maxsize=100)
def _digest_of(path: Path, *_: int) -> str:
    """The hash of a file. The other arguments only keep the cache from answering for an older version."""
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


@cache
def _scratch() -> "tempfile.TemporaryDirectory[str]":
    return tempfile.TemporaryDirectory(prefix="joints-", ignore_cleanup_errors=True)
