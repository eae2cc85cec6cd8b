"""The `[design]` table: the bars that the user can buy, and how far a remedy may go."""

from dataclasses import dataclass

from ...kinds import all_kinds
from ...model.units import LENGTH, STRESS
from ..fields import by_key, setting
from ..toml.table_reader import TableReader
from ..values import notation
from ..values.plain import ListOf, OneOf, one_of
from ..values.quantities import Measure

MOST_AVOIDED = 50
_OF_ANY_KIND = ("heads", "fc", "column_size", "beam_width", "beam_offset")


def _avoidable() -> list[str]:
    """The ways of mending a joint that a project may rule out."""
    return [*_OF_ANY_KIND, *(name for kind in all_kinds() for name in kind.keys.avoidable)]


@dataclass(frozen=True)
class DesignLimits:
    """The limits that a project sets on remedies. One that is None or empty follows its own bars and sizes."""

    market: str | None = None
    bars: tuple[float, ...] = ()
    hoop_bars: tuple[float, ...] = ()
    spacing_step: float | None = None
    min_spacing: float = 50.0
    size_step: float | None = None
    max_growth: float = 400.0
    max_fc: float = 35.0
    avoid: tuple[str, ...] = ()


DESIGN = by_key(
    setting(
        "market",
        one_of(("metric", "eighths")),
        "`metric` (Ø12 to Ø32; hoops Ø10 to Ø16) or `eighths` (#4 to #10; hoops #3 to #5)",
        "As most of your bars",
    ),
    setting(
        "bars",
        ListOf(notation.bar, 1, 20, '["Ø16", "Ø20", "Ø25"]'),
        'The bar sizes that you can buy: `["Ø16", "Ø20", "Ø25"]`',
        "The market's",
    ),
    setting(
        "hoop_bars", ListOf(notation.bar, 1, 10, '["Ø10", "Ø12"]'), "The hoop sizes that you can buy", "The market's"
    ),
    setting(
        "spacing_step",
        Measure(LENGTH, 5, 100, '"10 mm"'),
        "The step in the spacing of hoops, stirrups and studs",
        "10 mm, or ½ in if sizes are in inches",
    ),
    setting("min_spacing", Measure(LENGTH, 40, 300, '"50 mm"'), "Their least spacing", "50 mm"),
    setting("size_step", Measure(LENGTH, 20, 300, '"50 mm"'), "The step in a member's sides", "50 mm, or 2 in"),
    setting("max_growth", Measure(LENGTH, 0, 1000, '"400 mm"'), "The most that a side may grow", "400 mm"),
    setting(
        "max_fc",
        Measure(STRESS, 10, 100, '"35 MPa", "350 kgf/cm2"'),
        "The strongest concrete for the joint, which goes by the usual grades",
        "35 MPa",
    ),
    setting("avoid", ListOf(OneOf(_avoidable), 0, MOST_AVOIDED, '["heads", "fc"]'), "Any of {choices}", "None"),
)


def read_limits(reader: TableReader, table: object) -> DesignLimits:
    """Read the `[design]` table."""
    return DesignLimits(**reader.read(table, DESIGN, "design"))
