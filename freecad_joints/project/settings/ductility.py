"""The `[ductility]` table."""

from dataclasses import dataclass

from ..fields import by_key, setting
from ..toml.table_reader import TableReader
from ..values.plain import factor, flag, one_of


@dataclass(frozen=True)
class DuctilitySettings:
    """What a project sets for the ductility analyses."""

    r: float | None = None  # the response factor that the design assumed
    concrete: str = "mander"
    fu_over_fy: float = 1.25
    seismic_hooks: bool | None = None  # of 135°; None leaves it to each joint's class
    expected_strengths: bool = True  # in the pushover


DUCTILITY = by_key(
    setting(
        "r",
        factor(1.0, 10.0),
        "The R that the design assumed, 1 to 10. Results are then also given as μΔ/0.8, which is R as COVENIN "
        "1756-2001 means it. Under other codes R holds overstrength too: leave `r` out and read μΔ",
        "None",
    ),
    setting(
        "concrete",
        one_of(("mander", "kent-park")),
        "`mander`, or `kent-park` as modified by Scott, Park and Priestley",
        "`mander`",
    ),
    setting("fu_over_fy", factor(1.0, 1.8), "The bars' tensile strength over their yield strength", "1.25"),
    setting(
        "seismic_hooks",
        flag,
        "Whether hoops have 135° hooks",
        "True for a class of medium or high ductility: Type 2, special, intermediate, DES and DMO",
    ),
    setting(
        "expected_strengths",
        flag,
        "The pushover takes 1.5·f′c and 1.25·fy. Set `false` if the project's strengths are tested ones",
        "`true`",
    ),
)


def read_ductility(reader: TableReader, table: object) -> DuctilitySettings | None:
    """Read the `[ductility]` table. Gives None if the project has none."""
    return None if table is None else DuctilitySettings(**reader.read(table, DUCTILITY, "ductility"))
