"""The project's `[loads]` table."""

from dataclasses import dataclass, field
from fnmatch import fnmatchcase

from ...model.message import message
from ...model.names import folded
from ...model.units import PRESSURE
from .. import keys as vocabulary
from ..keys import Keys, Values
from ..toml.table_reader import TableReader, as_typed
from ..values.quantities import Measure

_load = Measure(PRESSURE, 0, 0.05, '"2 kN/m2", "200 kgf/m2"')
FLOOR: Keys = {"dead": _load, "live": _load, "slab": Measure(PRESSURE, 5e-4, 0.04, '"3.6 kN/m2", "350 kgf/m2"')}
LOADS: Keys = FLOOR | {"roof": as_typed, "storeys": as_typed, "walls": vocabulary.flag, "accept": vocabulary.flag}


@dataclass(frozen=True)
class LoadSettings:
    floor: Values = field(default_factory=dict)
    roof: Values = field(default_factory=dict)
    storeys: dict[str, Values] = field(default_factory=dict)  # by a name with wildcards; a later one wins
    walls: bool = False
    accept: bool = False


def named(name: str, pattern: str) -> bool:
    """As in rules, only * and ? are wild."""
    return fnmatchcase(folded(name), folded(pattern).replace("[", "[[]"))


def read_loads(reader: TableReader, table: object) -> LoadSettings:
    known = len(reader.problems)
    values = reader.read(table, LOADS, "loads")
    if values.get("accept") and len(reader.problems) == known and not {"dead", "live"} <= values.keys():
        reader.complain("loads.accept", message("loads.accept_what"))
    storeys = values.get("storeys", {})
    if not isinstance(storeys, dict):
        reader.complain("loads.storeys", message("project.not_table"))
        storeys = {}
    return LoadSettings(
        {key: values[key] for key in FLOOR if key in values},
        reader.read(values.get("roof", {}), FLOOR, "loads.roof"),
        {name: reader.read(each, FLOOR, f"loads.storeys.{name}") for name, each in storeys.items()},
        values.get("walls", False),
        values.get("accept", False),
    )
