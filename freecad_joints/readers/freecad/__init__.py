"""FreeCAD documents: the open one, or a file read by FreeCAD's console program."""

from pathlib import Path
from typing import Any

from ..ifc import survey_ifc
from ..solids import Survey
from .console import scan_in_console
from .document import IFC_PROPERTY, Scan, scan_document

__all__ = ["IFC_PROPERTY", "survey_document", "survey_file"]


def survey_document(document: Any) -> Survey:
    return _with_ifc_files(scan_document(document))


def survey_file(path: Path) -> Survey:
    with scan_in_console(path) as scan:
        return _with_ifc_files(scan)


def _with_ifc_files(scan: Scan) -> Survey:
    for path, name in scan.ifc_files:
        scan.survey.add(survey_ifc(Path(path), name))
    return scan.survey
