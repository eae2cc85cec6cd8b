"""The settings of a whole project, page by page."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from ...errors import error
from ...joints.beam_column.keys import OPTIONS
from ...joints.precast.keys import PRECAST
from ...joints.slab_column.keys import SETTINGS
from ...kinds import class_under, project_codes
from ...model.provenance import Origin
from ...project import keys
from ...project.file import Project
from ...project.settings.forces import FORCES
from ...project.settings.loads import FLOOR, LOADS
from ...project.toml.syntax import parse_toml
from ...project.toml.writing import Change, Setting
from .fields import Entry, FormField


@dataclass(frozen=True)
class SettingsGroup:
    """Its heading is the text `settings.<id>`."""

    id: str
    table: str  # `loads.roof` is a table within a table
    keys: Callable[[Project], keys.Keys]
    applies: Callable[[Project], bool] = lambda _: True

    def entries(self, text: str, project: Project) -> list[Entry]:
        typed = _typed(text, self.table)
        found = []
        for key, read in self.keys(project).items():
            field = FormField(key, read, self.id)
            if key in ("code", "class") and not self.table:
                value = (
                    project.code if key == "code" else class_under(project_codes()[project.code], project.joint_class)
                )
                found.append(Entry(field, value, Origin.PROJECT))
            else:
                found.append(Entry(field, read(typed[key]), Origin.PROJECT) if key in typed else Entry(field))
        return found

    def change(self, text: str, values: Mapping[str, object]) -> Change:
        outer, _, inner = self.table.partition(".")
        if isinstance(rows := values.get("storeys"), list):
            values = {**values, "storeys": {row["storey"]: keys.only(row, FLOOR) for row in rows}}
        if not inner:
            return Setting(outer), values
        whole = {key: value for key, value in (_typed(text, self.table) | dict(values)).items() if value is not None}
        return Setting(outer), {inner: whole or None}


@dataclass(frozen=True)
class _ByStorey:
    """`[loads.storeys]` as the rows of a grid."""

    single = False

    @property
    def keys(self) -> dict[str, Any]:
        return {"storey": keys.text, **FLOOR}

    def __call__(self, typed: Any) -> list[dict[str, object]]:
        rows = typed if isinstance(typed, list) else [{"storey": name, **row} for name, row in typed.items()]
        if not all("storey" in row for row in rows):
            raise error("form.needs_storey")
        return [{key.lower(): self.keys[key.lower()](value) for key, value in row.items()} for row in rows]

    def written(self, rows: list[dict[str, object]]) -> list[dict[str, object]]:
        return rows


def _typed(text: str, table: str) -> dict[str, Any]:
    found: Any = {"": parse_toml(text, "")[0]}
    for name in ("", *filter(None, table.split("."))):
        found = {key.lower(): value for key, value in found.get(name, {}).items()}
    return dict(found)


def _code_and_class(project: Project) -> keys.Keys:
    return {"code": keys.one_of(project_codes()), "class": keys.one_of(project_codes()[project.code].classes)}


CODE = SettingsGroup("code", "", _code_and_class)
MATERIALS = SettingsGroup("materials", "materials", lambda _: keys.MATERIALS)
CHOICES = SettingsGroup("options", "options", lambda _: OPTIONS)
# The tabs of the dialog, by the key of their text.
TABS = {
    "general": (CODE, MATERIALS),
    "options": (CHOICES,),
    "loads": (
        SettingsGroup(
            "loads",
            "loads",
            lambda _: {key: read for key, read in LOADS.items() if key != "roof"} | {"storeys": _ByStorey()},
        ),
        SettingsGroup("roof", "loads.roof", lambda _: FLOOR),
        SettingsGroup(
            "forces",
            "forces",
            lambda _: {key: read for key, read in FORCES.items() if key != "file"},
            lambda project: project.forces is not None,
        ),
    ),
    "slab_column": (SettingsGroup("slab_column", "slab_column", lambda _: SETTINGS),),
    "precast": (SettingsGroup("precast", "precast", lambda _: PRECAST),),
    "title": (SettingsGroup("title", "title", lambda _: keys.TITLE),),
}
