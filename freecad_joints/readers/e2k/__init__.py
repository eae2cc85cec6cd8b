"""Reads ETABS text models (.e2k)."""

from pathlib import Path

from ...files import read_text
from ..imported_model import ImportedModel
from .model import read_model
from .records import parse

LARGEST = 200_000_000  # bytes


def import_e2k(path: Path, name: str | None = None) -> ImportedModel:
    """Read an ETABS text model. `name` is what messages call the file, where `path` is only a copy."""
    return read_model(parse(read_text(path, LARGEST), name or str(path)))
