"""FreeCAD documents: the open one, or a file read by FreeCAD's console program."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from ...model.members import Role
from ...model.progress import Progress
from ..e2k import import_e2k
from ..ifc import import_ifc
from ..imported_model import ImportedModel, Others
from .console import scan_in_console
from .document import IFC_PROPERTY, Scan, scan_document
from .tree import ROLE_PROPERTY

__all__ = ["IFC_PROPERTY", "ROLE_PROPERTY", "import_document", "import_fcstd", "read_model"]

ModelReader = Callable[[Path, str], ImportedModel]  # of a file that a document holds, and its name for messages


def read_model(path: Path, name: str, progress: Progress | None = None) -> ImportedModel:
    return import_e2k(path, name) if path.suffix.lower() in (".e2k", ".$et") else import_ifc(path, name, progress)


def import_document(
    document: Any, progress: Progress | None = None, read_model: ModelReader = read_model
) -> ImportedModel:
    scan = scan_document(document, progress=progress)
    return _imported_model(scan, lambda chosen: scan_document(document, chosen).imported_model, read_model)


def import_fcstd(path: Path) -> ImportedModel:
    def read(chosen: Mapping[str, Role]) -> ImportedModel:
        with scan_in_console(path, chosen) as scan:
            return scan.imported_model

    with scan_in_console(path, None) as scan:
        return _imported_model(scan, read, read_model)


def _imported_model(
    scan: Scan, read: Callable[[Mapping[str, Role]], ImportedModel], read_model: ModelReader
) -> ImportedModel:
    scan.imported_model.others.append(Others(scan.others, read, scan.suspects))
    for path, name in scan.ifc_files:
        scan.imported_model.add(read_model(Path(path), name))
    return scan.imported_model
