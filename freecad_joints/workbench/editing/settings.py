"""The settings of a whole project, page by page."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from ...errors import JointsError, error
from ...kinds import class_under, default_kind, project_codes
from ...kinds.keys import SettingsTable
from ...model.provenance import Origin
from ...project import keys
from ...project.fields import Field, Fields, GridReader, Values, by_key, only, without
from ...project.file import Project
from ...project.schema import schema
from ...project.settings.forces import FORCES
from ...project.settings.loads import FLOOR, LOADS
from ...project.toml.syntax import parse_toml
from ...project.toml.writing import Change, Setting
from ...project.values.codes import CodeOf
from ...project.values.plain import one_of
from .fields import Entry, FormField


@dataclass(frozen=True)
class SettingsGroup:
    """The keys of one table, under the heading `settings.<id>`."""

    id: str
    table: str  # `loads.roof` is a table within a table
    fields: Callable[[Project], Fields]
    applies: Callable[[Project], bool] = lambda _: True

    def entries(self, text: str, project: Project) -> list[Entry]:
        """What the project's text gives for each field."""
        fields = self.fields(project)
        if self.table:
            values = {key: fields[key].read(typed) for key, typed in only(_typed(text, self.table), fields).items()}
        else:
            values = _code_and_class_in_force(project)
        return [
            Entry(FormField(field, self.id), values.get(key), Origin.PROJECT if key in values else None)
            for key, field in fields.items()
        ]

    def change(self, text: str, values: Mapping[str, object]) -> Change:
        """The change of the project that sets these values. None takes one away."""
        outer, _, inner = self.table.partition(".")
        rows = values.get("storeys")
        if self.table == "loads" and isinstance(rows, list):
            values = {**values, "storeys": {row["storey"]: only(row, FLOOR) for row in rows}}
        if not inner:
            return Setting(outer), values
        whole = {key: value for key, value in (_typed(text, self.table) | dict(values)).items() if value is not None}
        return Setting(outer), {inner: whole or None}


class _ByStorey(GridReader):
    """Reads `[loads.storeys]` as the rows of a grid."""

    def __call__(self, typed: Any) -> list[Values]:
        rows = typed if isinstance(typed, list) else [{"storey": name, **row} for name, row in typed.items()]
        if not all("storey" in row for row in rows):
            raise error("form.needs_storey")
        return [{key.lower(): self.columns[key.lower()].read(value) for key, value in row.items()} for row in rows]

    def rows(self, value: list[Values]) -> list[Values]:
        return value


def class_field(code: str) -> Field:
    """The key `class`, offering only the classes of one code."""
    return replace(keys.HEAD["class"], read=one_of(project_codes()[code].classes))


def _code_and_class(project: Project) -> Fields:
    return by_key(replace(keys.HEAD["code"], read=CodeOf(default_kind().id)), class_field(project.code))


def _code_and_class_in_force(project: Project) -> Values:
    """The project's code and class. The class is left out if the code has none that can stand in for it."""
    values = {"code": project.code}
    with suppress(JointsError):
        values["class"] = class_under(project_codes()[project.code], project.joint_class)
    return values


def _typed(text: str, table: str) -> Values:
    """A table as it is typed, with its keys in small letters."""
    found = _lowered(parse_toml(text, "")[0])
    for name in filter(None, table.split(".")):
        found = _lowered(found.get(name, {}))
    return found


def _lowered(table: Values) -> Values:
    return {key.lower(): value for key, value in table.items()}


_STOREYS = replace(LOADS["storeys"], read=_ByStorey(by_key(keys.JOINT["storey"]) | FLOOR))

CODE = SettingsGroup("code", "", _code_and_class)
MATERIALS = SettingsGroup("materials", "materials", lambda _: keys.MATERIALS)
_TITLE = SettingsGroup("title", "title", lambda _: keys.TITLE)
_LOADS = (
    SettingsGroup("loads", "loads", lambda _: without(LOADS, "roof") | by_key(_STOREYS)),
    SettingsGroup("roof", "loads.roof", lambda _: FLOOR),
    SettingsGroup("forces", "forces", lambda _: without(FORCES, "file"), lambda project: project.forces is not None),
)


def code_options() -> tuple[SettingsGroup, ...]:
    """The settings that go with the project's code: the default kind's table, if it has one."""
    return tuple(map(_group_of, schema().default_settings))


def tabs() -> dict[str, tuple[SettingsGroup, ...]]:
    """The tabs of the settings dialog, each named by the text `settings.tab_<name>`. Each kind's table has one."""
    of_kinds = {name: (_group_of(table),) for name, table in schema().settings.items()}
    of_default_kind = only(of_kinds, [table.name for table in schema().default_settings])
    return {"general": (CODE, MATERIALS), **of_default_kind, "loads": _LOADS, **of_kinds, "title": (_TITLE,)}


def _group_of(table: SettingsTable[Any]) -> SettingsGroup:
    return SettingsGroup(table.name, table.name, lambda _: table.fields)
