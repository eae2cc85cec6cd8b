"""Reads FreeCAD documents: the open one, or a file through FreeCAD's console program."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from ...model.members import Role
from ...model.progress import Progress
from ..formats import IFC, format_of, importable_formats
from ..imported_model import ImportedModel, Unclassified
from .console import scan_in_console
from .document import IFC_PROPERTY, Scan, scan_document
from .tree import ROLE_PROPERTY

__all__ = ["IFC_PROPERTY", "ROLE_PROPERTY", "import_document", "import_fcstd", "read_model"]

ModelReader = Callable[[Path, str], ImportedModel]  # of a file that a document holds, and its name for messages


def read_model(path: Path, name: str, progress: Progress | None = None) -> ImportedModel:
    """Read a model file that a document holds, or links to."""
    # The workbench brings in only known suffixes. Any other is that of a NativeIFC project's file.
    model_format = format_of(path, importable_formats()) or IFC
    return model_format.read(path, name, progress)


def import_document(
    document: Any, progress: Progress | None = None, read_model: ModelReader = read_model
) -> ImportedModel:
    """Read an open document, and the model files that it holds."""
    scan = scan_document(document, progress=progress)
    return _imported_model(scan, lambda chosen: scan_document(document, chosen).imported_model, read_model)


def import_fcstd(path: Path) -> ImportedModel:
    """Read an .FCStd file from outside FreeCAD."""

    def read(chosen: Mapping[str, Role]) -> ImportedModel:
        with scan_in_console(path, chosen) as scan:
            return scan.imported_model

    with scan_in_console(path, None) as scan:
        return _imported_model(scan, read, read_model)


def _imported_model(
    scan: Scan, read: Callable[[Mapping[str, Role]], ImportedModel], read_model: ModelReader
) -> ImportedModel:
    scan.imported_model.others.append(Unclassified(scan.unclassified, read, scan.suspects))
    for path, name in scan.model_files:
        scan.imported_model.add(read_model(Path(path), name))
    return scan.imported_model
