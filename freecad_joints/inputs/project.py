"""The project file: settings, materials, rules and typed joints."""

from collections.abc import Collection
from dataclasses import dataclass, field
from pathlib import Path

from ..checks import CLASSES, CODES, DEFAULT_CODE
from ..errors import error
from ..files import read_text
from ..model.message import Message, message
from ..model.names import folded
from ..model.options import Options
from ..model.provenance import Origin
from ..model.results import Title
from ..model.site import JointKind
from . import vocabulary
from .ductility import DUCTILITY, DuctilitySettings, read_ductility
from .forces.settings import Forces, read_forces
from .limits import DESIGN, Limits, read_limits
from .options import OPTIONS, read_options
from .precast.vocabulary import PRECAST
from .rules import Rule
from .schedules import read_schedules
from .single import SingleJoint, read_single_joint
from .slab.keys import AT_COLUMN, SETTINGS, SlabColumn, read_slab_column
from .slab.typed import read_slab_joint
from .syntax import parse_toml
from .tables import TableReader, as_typed
from .takedown.settings import LOADS, Loads, read_loads
from .typed import TypedJoint, read_typed_joint
from .vocabulary import Keys, Values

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
    singles: tuple[SingleJoint, ...] = ()
    folder: Path = Path()  # what the paths in the project are relative to
    warnings: tuple[Message, ...] = ()
    loads: Loads = field(default_factory=Loads)
    forces: Forces | None = None
    precast: Values = field(default_factory=dict)
    slab_column: SlabColumn = field(default_factory=SlabColumn)
    ductility: DuctilitySettings | None = None
    limits: Limits = Limits()


def load_project(path: Path, code: str | None = None) -> Project:
    return parse_project(read_text(path), str(path), code, path.parent)


def parse_project(text: str, file: str, code: str | None = None, folder: Path | None = None) -> Project:
    """`code`, if given, takes the place of the file's own. `folder` is that of `file` unless given."""
    if code is not None and code not in CODES:
        raise error("error.unknown_code", text=code, choices=list(CODES))
    document, slips = parse_toml(text, file)
    reader = TableReader(file, slips)
    version = next((value for key, value in document.items() if key.lower() == "format"), FORMAT)
    if str(version).strip().removesuffix(".0") != str(FORMAT):  # before the keys, which another format may have changed
        raise error("project.format", file=file, found=str(version), known=FORMAT)
    reader.homes = _HOMES
    folder = folder or Path(file).parent
    top = reader.read(document, _TOP, "")
    code = code or top.get("code", DEFAULT_CODE)
    if code not in CODES:
        reader.complain("code", message("error.unknown_code", text=code, choices=list(CODES)))
        code = DEFAULT_CODE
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

    joint_class = top.get("class", CODES[code].classes[0])
    classes = {"class": joint_class} | {f"{each.place}.class": each.joint_class for each in joints}
    for place, chosen in (classes | {f"{each.place}.class": each.own.get("class") for each in singles}).items():
        if chosen and chosen not in CLASSES:
            reader.complain(place, message("value.not_one_of", text=chosen, choices=list(CLASSES)))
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


def _joints(reader: TableReader, tables: object) -> tuple[tuple[TypedJoint, ...], tuple[SingleJoint, ...]]:
    """A table with a `name` makes a joint. One with an `id` adds to a joint that exists."""
    joints: dict[str, TypedJoint] = {}
    singles = []
    for place, table in reader.each(tables, "joints"):
        if isinstance(table, dict) and "id" in map(str.lower, table):
            singles.append(read_single_joint(reader, table, place))
        elif joint := (read_slab_joint if _is_slab(table) else read_typed_joint)(reader, table, place):
            if (name := folded(joint.site.id)) in joints:
                reader.complain(f"{place}.name", message("project.same_name", name=joint.site.id))
            joints[name] = joint
    return tuple(joints.values()), tuple(singles)


def _is_slab(table: object) -> bool:
    kinds = [value for key, value in table.items() if key.lower() == "kind"] if isinstance(table, dict) else []
    return any(str(kind).strip().lower() == JointKind.SLAB_COLUMN for kind in kinds)
