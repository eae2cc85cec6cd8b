"""The `[design]` table: the bars that the user can buy, and how far a remedy may go."""

from dataclasses import dataclass

from ...model.units import LENGTH, STRESS
from ..toml.table_reader import TableReader
from ..values import notation
from ..values.plain import Reader, one_of, several
from ..values.quantities import Measure

AVOIDABLE = ("heads", "fc", "column_size", "beam_width", "beam_offset", "studs", "drop", "corbel_size")


@dataclass(frozen=True)
class DesignLimits:
    """What is None or empty follows the project's own bars and sizes."""

    market: str | None = None
    bars: tuple[float, ...] = ()
    hoop_bars: tuple[float, ...] = ()
    spacing_step: float | None = None
    min_spacing: float = 50.0
    size_step: float | None = None
    max_growth: float = 400.0
    max_fc: float = 35.0
    avoid: tuple[str, ...] = ()


DESIGN: dict[str, Reader] = {
    "market": one_of(("metric", "eighths")),
    "bars": several(notation.bar, 1, 20, '["Ø16", "Ø20", "Ø25"]'),
    "hoop_bars": several(notation.bar, 1, 10, '["Ø10", "Ø12"]'),
    "spacing_step": Measure(LENGTH, 5, 100, '"10 mm"'),
    "min_spacing": Measure(LENGTH, 40, 300, '"50 mm"'),
    "size_step": Measure(LENGTH, 20, 300, '"50 mm"'),
    "max_growth": Measure(LENGTH, 0, 1000, '"400 mm"'),
    "max_fc": Measure(STRESS, 10, 100, '"35 MPa", "350 kgf/cm2"'),
    "avoid": several(one_of(AVOIDABLE), 0, len(AVOIDABLE), '["heads", "fc"]'),
}


def read_limits(reader: TableReader, table: object) -> DesignLimits:
    return DesignLimits(**reader.read(table, DESIGN, "design"))
