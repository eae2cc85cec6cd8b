"""The shape of a typed joint, as its dialog edits it."""

from collections.abc import Collection, Mapping
from copy import deepcopy
from dataclasses import replace
from itertools import count
from typing import Any

from ...kinds import default_kind, kind_named
from ...model.joint_geometry import Face
from ...project import keys
from ...project.fields import Values
from ...project.toml.writing import OfJoint, changed, tables_of, with_tables, without_tables
from .fields import FormField

Path = tuple[str, ...]

_COLUMNS = {"column": {"size": "500x500 mm", "height": "3 m"}, "column_above": {}}

# The dialog shows several members at once, so some of their keys go by a fuller name.
OWN: dict[Path, FormField] = {
    ("name",): FormField(keys.JOINT["name"]),
    ("storey",): FormField(keys.JOINT["storey"]),
    ("column", "size"): FormField(replace(keys.COLUMN_SIZE, key="column_size")),
    ("column", "height"): FormField(keys.COLUMN_SHAPE["height"]),
    ("column", "rotation"): FormField(keys.COLUMN_SHAPE["rotation"]),
    ("column_above", "size"): FormField(replace(keys.COLUMN_SIZE, key="above_size")),
    ("column_above", "shift"): FormField(keys.COLUMN_ABOVE_SHAPE["shift"]),
    ("column_stub",): FormField(keys.JOINT["column_stub"]),
    ("slab", "thickness"): FormField(keys.FLANGE["thickness"]),
}
BEAM_KEYS = ("size", "offset", "span", "stub")
OF_BEAMS: dict[Path, FormField] = {
    ("beams", face.value, key): FormField(keys.BEAM_SHAPE[key], "beams") for face in Face for key in BEAM_KEYS
}


def new_joint(kind_id: str) -> Values:
    """The table that "New joint" starts from, but for its name."""
    named = {} if kind_id == default_kind().id else {"kind": kind_id}
    return deepcopy({**_COLUMNS, **named, **kind_named(kind_id).keys.typed.new_joint})


def free_name(taken: Collection[str]) -> str:
    """The first of J-1, J-2 and so on that no joint has."""
    names = (f"J-{number}" for number in count(1))
    return next(name for name in names if name not in taken)


def typed_table(text: str, name: str) -> Values:
    """The table of a typed joint, with its keys in small letters."""
    return next(_lowered(table) for table in tables_of(text, "joints") if _name(table) == name)


def value_at(table: Mapping[str, Any], path: Path) -> object:
    """The value at a path within a table, or None if it has none."""
    found: Any = table
    for step in path:
        found = found.get(step) if isinstance(found, Mapping) else None
    return found


def with_values(table: Values, values: Mapping[Path, object], above: bool) -> Values:
    """A joint's table with new values. A beam whose size is None is taken away, and so is a slab with no thickness."""
    table = deepcopy(table)
    table["beams"] = {id: dict(beam) for id, beam in table.get("beams", {}).items()}
    for (*steps, key), value in values.items():
        holder = table
        for step in steps:
            holder = holder.setdefault(step, {})
        holder.pop(key, None)
        if value is not None:
            holder[key] = value
    table["beams"] = {id: beam for id, beam in table["beams"].items() if "size" in beam}
    table.setdefault("column_above", {})
    table.pop("column_stub" if above else "column_above", None)
    if not table["beams"]:
        del table["beams"]
    if values.get(("slab", "thickness"), "") is None or not table.get("slab"):
        table.pop("slab", None)
    head = {key: table[key] for key in ("name", "kind") if key in table}
    return head | table


def with_joint(text: str, table: Values, earlier: str | None, resized: Collection[Path]) -> str:
    """The text with a typed joint, in place of the one named `earlier`.

    Earlier edits of the sizes that are `resized` would hide the new ones, so they are taken back.
    """
    if earlier is not None:
        undone = [(OfJoint(earlier, ".".join(path[:-1])), {path[-1]: None}) for path in resized]
        text = changed(_without_table(text, earlier), undone, edit=True)
    return with_tables(text, [("joints", table)])


def without_joint(text: str, name: str) -> str:
    """The text less a typed joint and its overrides."""
    return without_tables(_without_table(text, name), "joints", id=name)


def _without_table(text: str, name: str) -> str:
    return without_tables(text, "joints", name=typed_table(text, name)["name"])


def _name(table: Values) -> str | None:
    return keys.JOINT["name"].read(table["name"]) if "name" in table else None


def _lowered(table: Values) -> Values:
    return {key.lower(): _lowered(value) if isinstance(value, dict) else value for key, value in table.items()}
