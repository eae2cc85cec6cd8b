"""IFC files, through ifcopenshell."""

from pathlib import Path

from ...files import require
from ...model.progress import Progress
from ..survey import Survey


def survey_ifc(path: Path, name: str | None = None, progress: Progress | None = None) -> Survey:
    """`name` is what messages call the file, where `path` is only a copy."""
    require("ifcopenshell.geom", "ifcopenshell")
    from .elements import survey_elements
    from .opening import open_ifc

    return survey_elements(open_ifc(path, name or str(path)), progress)
