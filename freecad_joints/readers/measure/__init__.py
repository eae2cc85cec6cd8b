"""Takes members' sizes from their solids, since names and properties are too often wrong."""

from .beams import measure_beam
from .columns import measure_column
from .cuts import NotMeasurable

__all__ = ["NotMeasurable", "measure_beam", "measure_column"]
