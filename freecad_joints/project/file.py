"""The project file: settings, materials, rules and typed joints."""

from collections.abc import Collection
from dataclasses import dataclass, field
from pathlib import Path

from ..errors import error
from ..files import read_text
from ..joints.beam_column.keys import OPTIONS, read_options
from ..joints.beam_column.options import Options
from ..joints.precast.keys import PRECAST
from ..joints.slab_column.inputs.typed_joint import read_slab_joint
from ..joints.slab_column.keys import AT_COLUMN, SETTINGS, SlabColumn, read_slab_column
from ..kinds import class_names, default_code, project_codes
from ..model.joint_geometry import KindId
from ..model.message import Message, message
from ..model.names import folded
from ..model.provenance import Origin
from ..model.results import Title
from . import keys as vocabulary
from .joint_overrides import JointOverride, read_joint_override
from .keys import Keys, Values
from .rules import Rule
from .schedules import read_schedules
from .settings.design import DESIGN, DesignLimits, read_limits
from .settings.ductility import DUCTILITY, DuctilitySettings, read_ductility
from .settings.forces import ForceSettings, read_forces
from .settings.loads import LOADS, LoadSettings, read_loads
from .toml.syntax import parse_toml
from .toml.table_reader import TableReader, as_typed
from .typed_joints import TypedJoint, read_typed_joint

FORMAT = 1

_RULES = {
    "columns": vocabulary.COLUMN_RULE,
    "beams": vocabulary.BEAM_RULE,
    "slabs": vocabulary.SLAB_RULE | AT_COLUMN,
    "members": vocabulary.MEMBER,
}
_NOT_SELECTED_BY = {
    "columns": ("end", "position"),
    "beams": ("position",),
    "slabs": ("section", "end"),
    "members": ("section", "end", "grid", "position"),
}
_TOP: Keys = {
    "format": as_typed,
    "code": vocabulary.word,
    "class": vocabulary.word,
    **dict.fromkeys(("title", "options", "materials", "loads", "forces", "precast", "slab_column"), as_typed),
    **dict.fromkeys((*_RULES, "schedules", "joints", "ductility", "design"), as_typed),
}
_HOMES: dict[str, Collection[str]] = {
    "": ("format", "code", "class"),
    "[materials]": vocabulary.MATERIALS,
    "[title]": vocabulary.TITLE,
    "[options]": OPTIONS,
    "[loads]": LOADS,
    "[ductility]": DUCTILITY,
    "[design]": DESIGN,
    "[[columns]]": vocabulary.COLUMN,
    "[[beams]]": vocabulary.BEAM,
    "[[slabs]]": vocabulary.SLAB | AT_COLUMN,
    "[slab_column]": SETTINGS,
    "where = { … }": vocabulary.WHERE,
}


@dataclass(frozen=True)
class Project:
    file: str
    code: str
    joint_class: str
    materials: Values = field(default_factory=dict)
    columns: tuple[Rule, ...] = ()
    beams: tuple[Rule, ...] = ()
    slabs: tuple[Rule, ...] = ()
    members: tuple[Rule, ...] = ()
    joints: tuple[TypedJoint, ...] = ()
    options: Options = Options()
    title: Title = Title()
    singles: tuple[JointOverride, ...] = ()
    folder: Path = Path()  # what the paths in the project are relative to
    warnings: tuple[Message, ...] = ()
    loads: LoadSettings = field(default_factory=LoadSettings)
    forces: ForceSettings | None = None
    precast: Values = field(default_factory=dict)
    slab_column: SlabColumn = field(default_factory=SlabColumn)
    ductility: DuctilitySettings | None = None
    limits: DesignLimits = DesignLimits()


def load_project(path: Path, code: str | None = None) -> Project:
    return parse_project(read_text(path), str(path), code, path.parent)


def parse_project(text: str, file: str, code: str | None = None, folder: Path | None = None) -> Project:
    """`code`, if given, takes the place of the file's own. `folder` is that of `file` unless given."""
    if code is not None and code not in project_codes():
        raise error("error.unknown_code", text=code, choices=list(project_codes()))
    document, slips = parse_toml(text, file)
    reader = TableReader(file, slips)
    version = next((value for key, value in document.items() if key.lower() == "format"), FORMAT)
    if str(version).strip().removesuffix(".0") != str(FORMAT):  # before the keys, which another format may have changed
        raise error("project.format", file=file, found=str(version), known=FORMAT)
    reader.homes = _HOMES
    folder = folder or Path(file).parent
    top = reader.read(document, _TOP, "")
    code = code or top.get("code", default_code().id)
    if code not in project_codes():
        reader.complain("code", message("error.unknown_code", text=code, choices=list(project_codes())))
        code = default_code().id
    materials = reader.read(top.get("materials", {}), vocabulary.MATERIALS, "materials")
    schedule = read_schedules(reader, top.get("schedules", []), folder)
    rules = {name: schedule.rules(name) + _rules(reader, top.get(name, []), name) for name in _RULES}
    joints, singles = _joints(reader, top.get("joints", []))
    options = read_options(reader, top.get("options", {}), "options")
    loads, forces = read_loads(reader, top.get("loads", {})), read_forces(reader, top.get("forces"))
    precast = reader.read(top.get("precast", {}), PRECAST, "precast")
    slab_column = read_slab_column(reader, top.get("slab_column", {}))
    ductility = read_ductility(reader, top.get("ductility"))
    limits = read_limits(reader, top.get("design", {}))
    title = Title(**reader.read(top.get("title", {}), vocabulary.TITLE, "title"))

    joint_class = top.get("class", project_codes()[code].default_class)
    classes = {"class": joint_class} | {f"{each.place}.class": each.joint_class for each in joints}
    for place, chosen in (classes | {f"{each.place}.class": each.own.get("class") for each in singles}).items():
        if chosen and chosen not in class_names():
            reader.complain(place, message("value.not_one_of", text=chosen, choices=class_names()))
    reader.finish()
    return Project(
        file,
        code,
        joint_class,
        materials,
        joints=joints,
        singles=singles,
        options=options,
        title=title,
        precast=precast,
        loads=loads,
        forces=forces,
        slab_column=slab_column,
        ductility=ductility,
        limits=limits,
        folder=folder,
        warnings=tuple(schedule.warnings),
        **rules,
    )


def _rules(reader: TableReader, tables: object, name: str) -> tuple[Rule, ...]:
    selectors = {key: read for key, read in vocabulary.WHERE.items() if key not in _NOT_SELECTED_BY.get(name, ())}
    known = {"where": as_typed, **_RULES[name], **vocabulary.ORIGIN}
    rules = []
    for place, table in reader.each(tables, name):
        values = reader.read(table, known, place, ("where", "role") if name == "members" else ())
        where = reader.read(values.pop("where", {}), selectors, f"{place}.where")
        rules.append(Rule(place, where, values, values.pop("origin", Origin.PROJECT)))
    return tuple(rules)


def _joints(reader: TableReader, tables: object) -> tuple[tuple[TypedJoint, ...], tuple[JointOverride, ...]]:
    """A table with a `name` makes a joint. One with an `id` adds to a joint that exists."""
    joints: dict[str, TypedJoint] = {}
    singles = []
    for place, table in reader.each(tables, "joints"):
        if isinstance(table, dict) and "id" in map(str.lower, table):
            singles.append(read_joint_override(reader, table, place))
        elif joint := (read_slab_joint if _is_slab(table) else read_typed_joint)(reader, table, place):
            if (name := folded(joint.geometry.id)) in joints:
                reader.complain(f"{place}.name", message("project.same_name", name=joint.geometry.id))
            joints[name] = joint
    return tuple(joints.values()), tuple(singles)


def _is_slab(table: object) -> bool:
    kinds = [value for key, value in table.items() if key.lower() == "kind"] if isinstance(table, dict) else []
    return any(str(kind).strip().lower() == KindId.SLAB_COLUMN for kind in kinds)
