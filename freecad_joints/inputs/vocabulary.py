"""The keys of the project file, and how each one's value is read. Rules and typed joints share them."""

from collections.abc import Callable
from enum import StrEnum
from typing import Any, TypeVar

from ..errors import error
from ..model.joint import Anchorage
from ..model.members import Role
from ..model.units import ANGLE, AREA, FORCE, LENGTH, STRESS
from . import notation
from .quantities import Measure, tidy

T = TypeVar("T")
Reader = Callable[[Any], Any]
Keys = dict[str, Reader]
Values = dict[str, Any]


def text(typed: object) -> str:
    if not isinstance(typed, str | int) or isinstance(typed, bool) or not str(typed).strip():
        raise error("value.not_text", text=str(typed))
    return str(typed).strip()


def word(typed: object) -> str:
    return tidy(text(typed)).lower()


def flag(typed: object) -> bool:
    if not isinstance(typed, bool):
        raise error("value.not_flag", text=str(typed))
    return typed


def count(typed: object) -> int:
    if not isinstance(typed, int) or not 2 <= typed <= 50:
        raise error("value.not_count", text=str(typed), least=2, most=50)
    return typed


def one_of(choices: type[StrEnum]) -> Reader:
    def read(typed: object) -> StrEnum:
        if word(typed) not in list(choices):
            raise error("value.not_one_of", text=str(typed), choices=[choice.value for choice in choices])
        return choices(word(typed))

    return read


def several(read: Callable[[Any], T], least: int, most: int, example: str) -> Callable[[object], tuple[T, ...]]:
    def read_all(typed: object) -> tuple[T, ...]:
        items = typed if isinstance(typed, list) else [typed]
        if not least <= len(items) <= most:
            raise error("value.not_list", text=str(typed), example=example)
        return tuple(map(read, items))

    return read_all


_pair = several(count, 2, 2, "[4, 4]")
_steel = Measure(STRESS, 200, 830, '"420 MPa", "4200 kgf/cm2"')
_cover = Measure(LENGTH, 10, 150, '"40 mm"')
_depth = Measure(LENGTH, 50, 5000, '"450 mm"')
_area = Measure(AREA, 0, 100_000, '"2550 mm2"')
_offset = Measure(LENGTH, -2500, 2500, '"50 mm"')
_stub = Measure(LENGTH, 0, 5000, '"500 mm"')
_gap = Measure(LENGTH, 0, 50_000, '"4.6 m"')
_gaps = several(_gap, 0, 2, '["4.6 m", "4.6 m"]')

MATERIALS: Keys = {
    "fc": Measure(STRESS, 10, 130, '"21 MPa", "210 kgf/cm2"'),
    "fy": _steel,
    "fyt": _steel,
    "lightweight": flag,
    "epoxy": flag,
    "aggregate": Measure(LENGTH, 5, 75, '"19 mm"'),
}
TITLE: Keys = dict.fromkeys(("project", "location", "client", "firm", "engineer", "licence"), text)
COLUMN: Keys = {
    "bars": notation.bars,
    "bars_per_face": _pair,
    "hoops": notation.ties,
    "legs": _pair,
    "crossties": notation.bar,
    "spiral": flag,
    "cover": _cover,
    "axial": several(Measure(FORCE, -5e7, 1e8, '"600 kN", "60 tonf"'), 1, 1000, '["600 kN", "1400 kN"]'),
    "dowel_lap": Measure(LENGTH, 100, 5000, '"800 mm"'),
    "vertical_hoops": notation.ties_or_none,
    "vertical_legs": count,
}
BEAM: Keys = {
    "top": notation.bars,
    "bottom": notation.bars,
    "stirrups": notation.ties,
    "cover": _cover,
    "anchorage": one_of(Anchorage),
    "top_d": _depth,
    "bottom_d": _depth,
    "top_area": _area,
    "bottom_area": _area,
    "flange_width": Measure(LENGTH, 100, 10_000, '"1500 mm"'),
    "slab_steel": _area,
    "shear": Measure(FORCE, 1000, 2e7, '"150 kN"'),
    "stirrup_legs": count,
}
SLAB: Keys = {
    "thickness": Measure(LENGTH, 30, 1500, '"150 mm"'),
    "top": notation.slab_layer,
    "bottom": notation.slab_layer,
}
WHERE: Keys = {"section": notation.section, "storey": text, "name": text, "type": text, "id": text}
MEMBER: Keys = {"role": one_of(Role)}

# What a model would say, and a typed joint must.
COLUMN_SHAPE: Keys = {
    "size": notation.section,
    "height": Measure(LENGTH, 500, 30_000, '"3.1 m"'),
    "rotation": Measure(ANGLE, -45, 45, '"30 deg"'),
}
COLUMN_ABOVE_SHAPE: Keys = COLUMN_SHAPE | {"shift": several(_offset, 2, 2, '["50 mm", "0 mm"]')}
BEAM_SHAPE: Keys = {
    "size": notation.rectangle,
    "offset": _offset,
    "span": Measure(LENGTH, 500, 50_000, '"6 m"'),
    "stub": _stub,
    "slab_gaps": lambda typed: _gaps(typed) if isinstance(typed, list) else _gap(typed),
}
JOINT: Keys = {"name": text, "storey": text, "class": word, "column_stub": _stub}
