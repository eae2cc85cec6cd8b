"""The keys that a slab takes where it meets a column, and the `[slab_column]` table."""

import re
from collections.abc import Callable
from dataclasses import asdict, dataclass, field
from typing import TYPE_CHECKING, Any

from freecad_joints.errors import error
from freecad_joints.geometry.plan import Point
from freecad_joints.joints.precast.keys import OrNone
from freecad_joints.kinds.keys import KindKeys
from freecad_joints.mechanics.punching import bounds_of, rectangle
from freecad_joints.model.joint_geometry import Face
from freecad_joints.model.sections import Axis, Circle, Rectangle
from freecad_joints.model.units import FORCE, LENGTH, MOMENT, PRESSURE, STRESS
from freecad_joints.project.keys import Keys, Reader, Values, count, flag, one_of, several, text, word
from freecad_joints.project.toml.table_reader import TableReader
from freecad_joints.project.values import notation
from freecad_joints.project.values.quantities import Measure, tidy

from .model import ACI_318, ACI_352, JMethod, SlabEnd, SlabLoad, SlabSettings, SlabSystem

if TYPE_CHECKING:
    from freecad_joints.project.file import Project

MOST_DRIFT = 0.1
_MOMENTS = ("moment_x", "moment_y")

_shear = Measure(FORCE, -5e7, 5e7, '"480 kN", "49 tonf"')
_moment = Measure(MOMENT, -2e10, 2e10, '"45 kN.m", "4.6 tonf.m"')
_strength = Measure(MOMENT, 0, 2e10, '"45 kN.m", "4.6 tonf.m"')
_force = Measure(FORCE, 0, 5e7, '"400 kN", "41 tonf"')
_pressure = Measure(PRESSURE, 0, 0.2, '"12 kN/m2", "1200 kgf/m2"')
_distance = Measure(LENGTH, -20_000, 20_000, '"600 mm"')
_length = Measure(LENGTH, 0, 10_000, '"800 mm"')
_depth = Measure(LENGTH, 50, 3000, '"300 mm"')


@dataclass(frozen=True)
class EachWay:
    """One value for both directions, or one along x and one along y."""

    read: Reader
    example: str
    most: int = 2

    def __call__(self, typed: object) -> tuple[Any, Any]:
        values = several(self.read, 1, self.most, self.example)(typed)
        return values[0], values[-1]


@dataclass(frozen=True, eq=False)
class Tables:
    """A list of small tables, or a single one, that is read as one value."""

    keys: Keys
    build: Callable[[Values], Any]
    take_apart: Callable[[Any], Values]
    required: tuple[str, ...] = ()
    least: int = 0
    most: int = 500
    single: bool = False

    def __call__(self, typed: object) -> Any:
        if self.single:
            return self.build(_table(self.keys, typed, "{ }"))
        tables = (typed if isinstance(typed, list) else [typed]) or [{}] * self.least
        if len(tables) > self.most:
            raise error("slab.too_many", most=self.most)
        numbered = enumerate(tables, start=1)
        return tuple(self.build(_table(self.keys, table, f"[{number}]", self.required)) for number, table in numbered)

    def written(self, value: Any) -> list[Values]:
        return [self.take_apart(each) for each in ([value] if self.single else value)]


@dataclass(frozen=True)
class CodeName:
    choices: tuple[str, ...] = (ACI_318, ACI_352)

    def __call__(self, typed: object) -> str:
        return one_of(self.choices)(word(typed).replace(" ", "").replace(".1r", ".1"))


def _table(keys: Keys, typed: object, name: str, required: tuple[str, ...] = ()) -> Values:
    reader = TableReader("")
    values = reader.read(typed, keys, name, required)
    for problem in reader.problems[:1]:
        found = dict(problem.values)
        raise error("slab.within", place=found["place"], cause=found["cause"])
    for key in required:
        if key not in values:
            raise error("project.missing", key=key)
    return values


def _opening(values: Values) -> tuple[Point, ...]:
    size, (x, y) = values["size"], values["at"]
    if isinstance(size, Circle):
        return tuple((x + u, y + v) for u, v in size.outline()[::3])
    return rectangle((x - size.x / 2, y - size.y / 2, x + size.x / 2, y + size.y / 2))


def _opening_values(outline: tuple[Point, ...]) -> Values:
    """Any outline but a typed circle's is given back as the rectangle round it."""
    x0, y0, x1, y1 = bounds_of(outline)
    x, y = round(x1 - x0, 1), round(y1 - y0, 1)
    size = Circle(x) if len(outline) == 24 and x == y else Rectangle(x, y)
    return {"size": size, "at": (round((x0 + x1) / 2, 1), round((y0 + y1) / 2, 1))}


def _edges(values: Values) -> tuple[tuple[Face, float], ...]:
    return tuple((face, values[face.value]) for face in Face if face.value in values)


def _load(values: Values) -> SlabLoad:
    return SlabLoad(**values, left_out=tuple(key for key in _MOMENTS if key not in values))


def _load_values(load: SlabLoad) -> Values:
    stated = {"shear", *_MOMENTS} - set(load.left_out)
    return {key: value for key, value in asdict(load).items() if key in LOAD and (value or key in stated)}


def _drift(typed: object) -> float:
    found = re.fullmatch(r"(\d*[.,]?\d+) ?(%?)", tidy(typed))
    drift = float(found[1].replace(",", ".")) / (100 if found[2] else 1) if found else -1.0
    if not 0 <= drift <= MOST_DRIFT:
        raise error("slab.not_drift", text=str(typed))
    return drift


def _lap_from(typed: object) -> float | None:
    return None if tidy(typed).lower() in ("column", "columna") else _length(typed)


_mats = EachWay(notation.ties, '["Ø16@150", "Ø16@125"]')

LOAD: Keys = {
    "name": text,
    "shear": _shear,
    "moment_x": _moment,
    "moment_y": _moment,
    "earthquake": flag,
    "area_load": _pressure,
}
OPENING: Keys = {"size": notation.section, "at": several(_distance, 2, 2, '["900 mm", "0 mm"]')}
BUILDING: Keys = {"system": one_of(SlabSystem), "drift": _drift}
SHAPE: Keys = {
    "edges": Tables(
        {face.value: _distance for face in Face},
        _edges,
        lambda edges: {face.value: e for face, e in edges},
        single=True,
    ),
    "openings": Tables(OPENING, _opening, _opening_values, ("size", "at"), most=50),
    "drop": OrNone(notation.rectangle),
    "drop_thickness": _depth,
    "capital": OrNone(notation.section),
    "capital_depth": _depth,
    "solid": notation.rectangle,
    "spans": EachWay(Measure(LENGTH, 1000, 30_000, '"6 m"'), '["6 m", "5.5 m"]'),
    "beams_along": one_of(Axis),
}
STEEL: Keys = {
    "cover": Measure(LENGTH, 10, 150, '"20 mm"'),
    "d": _depth,
    "top_bars": _mats,
    "strip_bars": _mats,
    "bottom_bars": _mats,
    "integrity_bars": EachWay(notation.bars, '["2Ø20", "3Ø16"]'),
    "lap": OrNone(_length),
    "lap_from": _lap_from,
    "bar_ends": one_of(SlabEnd),
    "embedment": _length,
    "studs": notation.ties_or_none,
    "stirrups": notation.ties_or_none,
    "rails": EachWay(count, "[3, 3]"),
    "first_line": Measure(LENGTH, 10, 1000, '"80 mm"'),
    "extent": Measure(LENGTH, 50, 5000, '"900 mm"'),
    "stud_fy": Measure(STRESS, 200, 830, '"350 MPa"'),
    "continuous_top": _mats,
    "midspan_continuous": flag,
    "edge_bars": notation.bars,
    "edge_beam": notation.rectangle,
    "edge_stirrups": notation.ties,
    "sand_lightweight": flag,
    "puddled": flag,
}
FORCES: Keys = {
    "loads": Tables(LOAD, _load, _load_values, ("shear",), least=1),
    "gravity_shear": _force,
    "sagging": EachWay(_strength, '["20 kN.m", "0 kN.m"]'),
    "floor_load": _pressure,
    "dead_load": _pressure,
    "yields": flag,
    "beam_shear": _force,
    "beam_torsion": _strength,
}
AT_COLUMN: Keys = BUILDING | SHAPE | STEEL | FORCES
SETTINGS: Keys = {"code": CodeName(), "j_method": one_of(JMethod), "use_jxy": flag, "raise_gamma_f": flag, **BUILDING}


@dataclass(frozen=True)
class SlabColumn:
    settings: SlabSettings = field(default_factory=SlabSettings)
    values: Values = field(default_factory=dict)  # what every slab takes, unless it is given its own


def read_slab_column(reader: TableReader, table: object) -> SlabColumn:
    values = reader.read(table, SETTINGS, "slab_column")
    shared = {key: values.pop(key) for key in BUILDING if key in values}
    return SlabColumn(SlabSettings(**values), shared)


KEYS = KindKeys()


def settings_of(project: "Project") -> SlabColumn:
    return project.slab_column
