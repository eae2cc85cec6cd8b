"""The project's `[forces]` table."""

from dataclasses import dataclass
from enum import StrEnum

from ...model.units import LENGTH
from .. import keys as vocabulary
from ..keys import Keys, several
from ..toml.table_reader import TableReader
from ..values.quantities import Measure


class Match(StrEnum):
    LABEL = "label"
    COORDINATES = "coordinates"


FORCES: Keys = {
    "file": several(vocabulary.text, 1, 20, '["forces.xlsx", "points.xlsx"]'),
    "combinations": several(vocabulary.text, 0, 2000, '["1.2D+1.6L", "0.9D*"]'),
    "match": vocabulary.one_of(Match),
    "offset": several(Measure(LENGTH, -2e10, 2e10, '"12.5 m"'), 2, 3, '["12.5 m", "0 m", "-3 m"]'),
    "accept": vocabulary.flag,
}


@dataclass(frozen=True)
class ForceSettings:
    file: tuple[str, ...] = ()
    combinations: tuple[str, ...] = ()
    match: Match | None = None
    offset: tuple[float, ...] = ()  # what is added to the analysis's coordinates to give the model's
    accept: bool = False


def read_forces(reader: TableReader, table: object) -> ForceSettings | None:
    return None if table is None else ForceSettings(**reader.read(table, FORCES, "forces", ("file",)))
