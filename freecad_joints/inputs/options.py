"""The `[options]` table."""

from ..model.options import Options
from .tables import TableReader
from .vocabulary import Keys

OPTIONS: Keys = {}


def read_options(reader: TableReader, table: object, place: str) -> Options:
    return Options(**reader.read(table, OPTIONS, place))
