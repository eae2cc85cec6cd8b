"""ETABS text models (.e2k)."""

from pathlib import Path

from ...files import read_text
from ..survey import Survey
from .model import survey_model
from .records import parse

LARGEST = 200_000_000  # bytes


def survey_e2k(path: Path, name: str | None = None) -> Survey:
    return survey_model(parse(read_text(path, LARGEST), name or str(path)))
