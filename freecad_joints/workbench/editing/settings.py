"""The settings of a whole project, page by page."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from ...checks import CODES
from ...errors import error
from ...inputs import vocabulary as keys
from ...inputs.forces.settings import FORCES
from ...inputs.options import OPTIONS
from ...inputs.precast.vocabulary import PRECAST
from ...inputs.project import Project
from ...inputs.slab.keys import SETTINGS
from ...inputs.syntax import parse_toml
from ...inputs.takedown.settings import FLOOR, LOADS
from ...inputs.writing import Change, Setting
from ...model.provenance import Origin
from .fields import Entry, Field


@dataclass(frozen=True)
class Section:
    """Its heading is the text `settings.<id>`."""

    id: str
    table: str  # `loads.roof` is a table within a table
    keys: Callable[[Project], keys.Keys]
    applies: Callable[[Project], bool] = lambda _: True

    def entries(self, text: str, project: Project) -> list[Entry]:
        typed = _typed(text, self.table)
        found = []
        for key, read in self.keys(project).items():
            field = Field(key, read, self.id)
            if key in ("code", "class") and not self.table:
                value = project.code if key == "code" else CODES[project.code].class_for(project.joint_class)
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
    return {"code": keys.one_of(CODES), "class": keys.one_of(CODES[project.code].classes)}


CODE = Section("code", "", _code_and_class)
MATERIALS = Section("materials", "materials", lambda _: keys.MATERIALS)
CHOICES = Section("options", "options", lambda _: OPTIONS)
# The tabs of the dialog, by the key of their text.
TABS = {
    "general": (CODE, MATERIALS),
    "options": (CHOICES,),
    "loads": (
        Section(
            "loads",
            "loads",
            lambda _: {key: read for key, read in LOADS.items() if key != "roof"} | {"storeys": _ByStorey()},
        ),
        Section("roof", "loads.roof", lambda _: FLOOR),
        Section(
            "forces",
            "forces",
            lambda _: {key: read for key, read in FORCES.items() if key != "file"},
            lambda project: project.forces is not None,
        ),
    ),
    "slab_column": (Section("slab_column", "slab_column", lambda _: SETTINGS),),
    "precast": (Section("precast", "precast", lambda _: PRECAST),),
    "title": (Section("title", "title", lambda _: keys.TITLE),),
}
