"""The architect's file, as the text that our entities are added to."""

import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from ...errors import error
from ...files import require
from ...model.modelled import OWN_CAGE, OWN_DETAIL
from ...model.provenance import Origin
from ...model.results import Results

SUFFIXES = (".ifc", ".ifczip")
OWN_JOINT, OWN_SETS = "FreeCAD Joints joint", "FreeCADJoints_"
ENTITY = re.compile(r"^#(\d+) ?=(.*)\n", re.MULTILINE)
_TEXT, _REFERENCE = re.compile(r"'[^']*'"), re.compile(r"#(\d+)")


def is_ifc(path: Path) -> bool:
    return path.suffix.lower() in SUFFIXES


def open_source(path: Path) -> Any:
    require("ifcopenshell", "ifcopenshell")
    from ...readers.ifc.opening import open_ifc

    return open_ifc(path, str(path))


def refuse_another(model: Path, results: Results) -> Path:
    """Gives `model`, unless it is an IFC file of another building than the one that was checked."""
    sites = [result.geometry for result in results.joints if result.geometry.origin is Origin.MODEL]
    if sites and is_ifc(model) and model.resolve() not in results.inputs:
        ids = {each.GlobalId for each in open_source(model).by_type("IfcProduct")}
        if all(ids.isdisjoint(site.members.columns) for site in sites):
            raise error("ifc_export.other_model", file=str(model))
    return model


def is_own_bar(bar: Any) -> bool:
    return bar.ObjectType in (OWN_CAGE, OWN_DETAIL)


def without_earlier_export(model: Any) -> str:
    """The file's text, less what we once added to it, even if another program has saved it since."""
    own = [
        *filter(is_own_bar, model.by_type("IfcReinforcingBar")),
        *(group for group in model.by_type("IfcGroup") if group.ObjectType == OWN_JOINT),
        *(each for each in model.by_type("IfcPropertySet") if (each.Name or "").startswith(OWN_SETS)),
    ]
    if not own:
        return str(model.to_string())
    gone = {each.id() for each in own}
    users = {user.id(): user for each in own for user in model.get_inverse(each)}
    gone |= {id for id, user in users.items() if id not in gone and not _let_go(user, gone)}
    # On the text, since ifcopenshell takes minutes to remove as many entities.
    text = model.to_string().replace("\r\n", "\n")
    uses = {int(id): list(map(int, _REFERENCE.findall(_TEXT.sub("", rest)))) for id, rest in ENTITY.findall(text)}
    rooted = {each.id() for each in model.by_type("IfcRoot")} - gone
    reached = _reached(gone, uses, rooted)
    unused = reached - _reached(uses.keys() - reached, uses, gone)
    return ENTITY.sub(lambda line: "" if int(line[1]) in unused else line[0], text)


def _let_go(user: Any, gone: set[int]) -> bool:
    """Takes those that are gone out of an entity's lists, and tells whether it still means anything."""

    def is_gone(value: Any) -> bool:
        return hasattr(value, "is_a") and value.id() in gone

    values = list(user)
    lost = [is_gone(value) or (isinstance(value, tuple) and value and all(map(is_gone, value))) for value in values]
    if any(lost) and not user.is_a("IfcTypeObject"):
        return False
    for index, value in enumerate(values):
        if isinstance(value, tuple) and any(map(is_gone, value)):
            user[index] = [each for each in value if not is_gone(each)] or None
    return True


def _reached(starts: Iterable[int], uses: dict[int, list[int]], stops: set[int]) -> set[int]:
    found, waiting = set(starts), list(starts)
    while waiting:
        for id in uses.get(waiting.pop(), ()):
            if id not in found and id not in stops:
                found.add(id)
                waiting.append(id)
    return found
