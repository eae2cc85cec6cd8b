"""FreeCAD documents: the open one, or a file read by FreeCAD's console program."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from ...model.members import Role
from ...model.progress import Progress
from ..e2k import survey_e2k
from ..ifc import survey_ifc
from ..survey import Others, Survey
from .console import scan_in_console
from .document import IFC_PROPERTY, Scan, scan_document
from .tree import ROLE_PROPERTY

__all__ = ["IFC_PROPERTY", "ROLE_PROPERTY", "read_model", "survey_document", "survey_file"]

ModelReader = Callable[[Path, str], Survey]  # of a file that a document holds, and its name for messages


def read_model(path: Path, name: str, progress: Progress | None = None) -> Survey:
    return survey_e2k(path, name) if path.suffix.lower() in (".e2k", ".$et") else survey_ifc(path, name, progress)


def survey_document(document: Any, progress: Progress | None = None, read_model: ModelReader = read_model) -> Survey:
    scan = scan_document(document, progress=progress)
    return _survey(scan, lambda chosen: scan_document(document, chosen).survey, read_model)


def survey_file(path: Path) -> Survey:
    def read(chosen: Mapping[str, Role]) -> Survey:
        with scan_in_console(path, chosen) as scan:
            return scan.survey

    with scan_in_console(path, None) as scan:
        return _survey(scan, read, read_model)


def _survey(scan: Scan, read: Callable[[Mapping[str, Role]], Survey], read_model: ModelReader) -> Survey:
    scan.survey.others.append(Others(scan.others, read, scan.suspects))
    for path, name in scan.ifc_files:
        scan.survey.add(read_model(Path(path), name))
    return scan.survey
