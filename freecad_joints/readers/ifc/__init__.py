"""Reads IFC files, through ifcopenshell."""

from pathlib import Path

from ...files import require
from ...model.progress import Progress
from ..imported_model import ImportedModel


def import_ifc(path: Path, name: str | None = None, progress: Progress | None = None) -> ImportedModel:
    """Read an IFC file. `name` is what messages call it, where `path` is only a copy."""
    require("ifcopenshell.geom", "ifcopenshell")
    from .elements import import_elements
    from .opening import open_ifc

    return import_elements(open_ifc(path, name or str(path)), progress)
