"""The `[ductility]` table."""

from dataclasses import dataclass

from ...joints.beam_column.keys import factor
from ..toml.table_reader import TableReader
from ..values.plain import Reader, flag, one_of


@dataclass(frozen=True)
class DuctilitySettings:
    r: float | None = None  # the response factor that the design assumed
    concrete: str = "mander"
    fu_over_fy: float = 1.25
    seismic_hooks: bool | None = None  # of 135°; None leaves it to each joint's class
    expected_strengths: bool = True  # in the pushover


DUCTILITY: dict[str, Reader] = {
    "r": factor(1.0, 10.0),
    "concrete": one_of(("mander", "kent-park")),
    "fu_over_fy": factor(1.0, 1.8),
    "seismic_hooks": flag,
    "expected_strengths": flag,
}


def read_ductility(reader: TableReader, table: object) -> DuctilitySettings | None:
    """None if the project has no such table."""
    return None if table is None else DuctilitySettings(**reader.read(table, DUCTILITY, "ductility"))
