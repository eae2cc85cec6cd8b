"""The shape of a typed joint, as its dialog edits it."""

from collections.abc import Collection, Mapping
from copy import deepcopy
from itertools import count
from typing import Any

from ...model.joint_geometry import Face, KindId
from ...project import keys
from ...project.toml.writing import OfJoint, changed, tables_of, with_tables, without_tables
from .fields import FormField

Path = tuple[str, ...]

_BEAM = {"size": "400x500 mm"}
_FRAME = {"column": {"size": "500x500 mm", "height": "3 m"}, "column_above": {}}
STARTS: dict[KindId, keys.Values] = {
    KindId.BEAM_COLUMN: _FRAME | {"beams": {face.value: _BEAM for face in Face}},
    KindId.SLAB_COLUMN: _FRAME | {"kind": KindId.SLAB_COLUMN.value, "slab": {"thickness": "220 mm"}},
    KindId.PRECAST: _FRAME | {"kind": KindId.PRECAST.value, "beams": {"east": {"size": "350x600 mm"}}},
}
OWN: dict[Path, FormField] = {
    ("name",): FormField("name", keys.text),
    ("storey",): FormField("storey", keys.text),
    ("column", "size"): FormField("column_size", keys.COLUMN_SHAPE["size"]),
    ("column", "height"): FormField("height", keys.COLUMN_SHAPE["height"]),
    ("column", "rotation"): FormField("rotation", keys.COLUMN_SHAPE["rotation"]),
    ("column_above", "size"): FormField("above_size", keys.COLUMN_SHAPE["size"]),
    ("column_above", "shift"): FormField("shift", keys.COLUMN_ABOVE_SHAPE["shift"]),
    ("column_stub",): FormField("column_stub", keys.JOINT["column_stub"]),
    ("slab", "thickness"): FormField("slab_thickness", keys.SLAB["thickness"]),
}
BEAM_KEYS = ("size", "offset", "span", "stub")
OF_BEAMS: dict[Path, FormField] = {
    ("beams", face.value, key): FormField(key, keys.BEAM_SHAPE[key], "beams") for face in Face for key in BEAM_KEYS
}


def free_name(taken: Collection[str]) -> str:
    return next(name for number in count(1) if (name := f"J-{number}") not in taken)


def typed_table(text: str, name: str) -> keys.Values:
    return next(_lowered(table) for table in tables_of(text, "joints") if _name(table) == name)


def value_at(table: Mapping[str, Any], path: Path) -> object:
    found: Any = table
    for step in path:
        found = found.get(step) if isinstance(found, Mapping) else None
    return found


def with_values(table: keys.Values, values: Mapping[Path, object], above: bool) -> keys.Values:
    """A beam goes with its size, and a slab with its thickness."""
    table = deepcopy(table)
    table["beams"] = {face: dict(beam) for face, beam in table.get("beams", {}).items()}
    for (*steps, key), value in values.items():
        holder = table
        for step in steps:
            holder = holder.setdefault(step, {})
        holder.pop(key, None)
        if value is not None:
            holder[key] = value
    table["beams"] = {face: beam for face, beam in table["beams"].items() if "size" in beam}
    table.setdefault("column_above", {})
    idle = {"beams": not table["beams"], "column_above": not above, "column_stub": above}
    idle["slab"] = values.get(("slab", "thickness"), "") is None or not table.get("slab")
    kept = {key: value for key, value in table.items() if not idle.get(key)}
    return {key: kept[key] for key in ("name", "kind") if key in kept} | kept


def with_joint(text: str, table: keys.Values, earlier: str | None, resized: Collection[Path]) -> str:
    """In place of the joint named `earlier`. Its edited sizes, which would hide the new ones, go."""
    if earlier is not None:
        undone = [(OfJoint(earlier, ".".join(path[:-1])), {path[-1]: None}) for path in resized]
        text = changed(_without_table(text, earlier), undone, edit=True)
    return with_tables(text, [("joints", table)])


def without_joint(text: str, name: str) -> str:
    return without_tables(_without_table(text, name), "joints", id=name)


def _without_table(text: str, name: str) -> str:
    return without_tables(text, "joints", name=typed_table(text, name)["name"])


def _name(table: keys.Values) -> str | None:
    return keys.text(table["name"]) if "name" in table else None


def _lowered(table: keys.Values) -> keys.Values:
    return {key.lower(): _lowered(value) if isinstance(value, dict) else value for key, value in table.items()}
