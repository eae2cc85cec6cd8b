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

__all__ = ["IFC_PROPERTY", "ROLE_PROPERTY", "survey_document", "survey_file"]


def survey_document(document: Any, progress: Progress | None = None) -> Survey:
    return _survey(scan_document(document), lambda chosen: scan_document(document, chosen).survey, progress)


def survey_file(path: Path) -> Survey:
    def read(chosen: Mapping[str, Role]) -> Survey:
        with scan_in_console(path, chosen) as scan:
            return scan.survey

    with scan_in_console(path, None) as scan:
        return _survey(scan, read)


def _survey(scan: Scan, read: Callable[[Mapping[str, Role]], Survey], progress: Progress | None = None) -> Survey:
    scan.survey.others.append(Others(scan.others, read, scan.suspects))
    for path, name in scan.ifc_files:
        is_e2k = Path(path).suffix.lower() in (".e2k", ".$et")
        scan.survey.add(survey_e2k(Path(path), name) if is_e2k else survey_ifc(Path(path), name, progress))
    return scan.survey
