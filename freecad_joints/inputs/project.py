"""The project file: settings, materials, rules and typed joints."""

import re
import tomllib
from dataclasses import dataclass, field
from pathlib import Path

from ..checks import CODES, DEFAULT_CODE
from ..errors import error
from ..files import read_text
from ..model.message import message
from ..model.options import Options
from ..model.results import Title
from . import vocabulary
from .options import read_options
from .rules import Rule
from .tables import TableReader, as_typed
from .typed import TypedJoint, read_typed_joint
from .vocabulary import Keys, Values

FORMAT = 1

_RULES = {
    "columns": vocabulary.COLUMN,
    "beams": vocabulary.BEAM,
    "slabs": vocabulary.SLAB,
    "members": vocabulary.MEMBER,
}
_TOP: Keys = {
    "format": as_typed,
    "code": vocabulary.word,
    "class": vocabulary.word,
    **dict.fromkeys(("title", "options", "materials", *_RULES, "joints"), as_typed),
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


def load_project(path: Path, code: str | None = None) -> Project:
    return parse_project(read_text(path), str(path), code)


def parse_project(text: str, file: str, code: str | None = None) -> Project:
    """`code`, if given, takes the place of the file's own."""
    if code is not None and code not in CODES:
        raise error("error.unknown_code", text=code, choices=list(CODES))
    reader = TableReader(file)
    document = _toml(text, file)
    version = next((value for key, value in document.items() if key.lower() == "format"), FORMAT)
    if version != FORMAT:  # before the keys, which another format may have changed
        raise error("project.format", file=file, found=str(version), known=FORMAT)
    top = reader.read(document, _TOP, "")
    code = code or top.get("code", DEFAULT_CODE)
    if code not in CODES:
        reader.complain("code", message("error.unknown_code", text=code, choices=list(CODES)))
        code = DEFAULT_CODE
    materials = reader.read(top.get("materials", {}), vocabulary.MATERIALS, "materials")
    rules = {name: _rules(reader, top.get(name, []), name) for name in _RULES}
    joints = _typed_joints(reader, top.get("joints", []))
    options = read_options(reader, top.get("options", {}), "options")
    title = Title(**reader.read(top.get("title", {}), vocabulary.TITLE, "title"))

    classes = CODES[code].classes
    joint_class = top.get("class", classes[0])
    for place, chosen in [("class", joint_class), *((f"{each.place}.class", each.joint_class) for each in joints)]:
        if chosen and chosen not in classes:
            reader.complain(place, message("value.not_one_of", text=chosen, choices=classes))
    reader.finish()
    return Project(file, code, joint_class, materials, joints=joints, options=options, title=title, **rules)


def _toml(text: str, file: str) -> Values:
    try:
        return tomllib.loads(text)
    except (ValueError, RecursionError) as failure:
        lines = text.split("\n")
        found = re.search(r"at line (\d+)", str(failure))
        number = int(found[1]) if found else len(text.rstrip().split("\n"))
        cause = str(failure).partition(" (at ")[0]
        raise error(
            "project.syntax", file=file, line=number, text=lines[number - 1].strip()[:80], cause=cause
        ) from None


def _rules(reader: TableReader, tables: object, name: str) -> tuple[Rule, ...]:
    selectors = {
        key: read for key, read in vocabulary.WHERE.items() if key != "section" or name in ("columns", "beams")
    }
    rules = []
    for place, table in reader.each(tables, name):
        values = reader.read(
            table, {"where": as_typed, **_RULES[name]}, place, ("where", "role") if name == "members" else ()
        )
        rules.append(Rule(place, reader.read(values.pop("where", {}), selectors, f"{place}.where"), values))
    return tuple(rules)


def _typed_joints(reader: TableReader, tables: object) -> tuple[TypedJoint, ...]:
    joints: dict[str, TypedJoint] = {}
    for place, table in reader.each(tables, "joints"):
        if joint := read_typed_joint(reader, table, place):
            if joint.site.id in joints:
                reader.complain(f"{place}.name", message("project.same_name", name=joint.site.id))
            joints[joint.site.id] = joint
    return tuple(joints.values())
