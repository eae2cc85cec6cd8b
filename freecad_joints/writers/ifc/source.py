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
from ...readers.formats import IFC

SUFFIXES = IFC.suffixes
OWN_JOINT, OWN_SETS = "FreeCAD Joints joint", "FreeCADJoints_"
ENTITY = re.compile(r"^#(\d+) ?=(.*)\n", re.MULTILINE)
_TEXT, _REFERENCE = re.compile(r"'[^']*'"), re.compile(r"#(\d+)")


def is_ifc(path: Path) -> bool:
    """Whether a file is IFC, by its suffix."""
    return path.suffix.lower() in SUFFIXES


def open_source(path: Path) -> Any:
    """Open the architect's file with ifcopenshell."""
    require("ifcopenshell", "ifcopenshell")
    from ...readers.ifc.opening import open_ifc

    return open_ifc(path, str(path))


def refuse_another(model: Path, results: Results) -> Path:
    """Return `model`, or raise an error if it is an IFC file of another building than the one that was checked."""
    geometries = [result.geometry for result in results.joints if result.geometry.origin is Origin.MODEL]
    if geometries and is_ifc(model) and model.resolve() not in results.inputs:
        ids = {each.GlobalId for each in open_source(model).by_type("IfcProduct")}
        if all(ids.isdisjoint(geometry.members.columns) for geometry in geometries):
            raise error("ifc_export.other_model", file=str(model))
    return model


def is_own_bar(bar: Any) -> bool:
    """Whether an `IfcReinforcingBar` was written by an earlier export."""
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
    referrers = {referrer.id(): referrer for each in own for referrer in model.get_inverse(each)}
    emptied = set()
    for id, referrer in referrers.items():
        if id not in gone and not _detach(referrer, gone):
            emptied.add(id)
    gone |= emptied
    # The entities are cut from the text, since ifcopenshell takes minutes to remove as many.
    text = model.to_string().replace("\r\n", "\n")
    uses = {int(id): list(map(int, _REFERENCE.findall(_TEXT.sub("", rest)))) for id, rest in ENTITY.findall(text)}
    rooted = {each.id() for each in model.by_type("IfcRoot")} - gone
    reached = _reached(gone, uses, rooted)
    unused = reached - _reached(uses.keys() - reached, uses, gone)
    return ENTITY.sub(lambda line: "" if int(line[1]) in unused else line[0], text)


def _detach(referrer: Any, gone: set[int]) -> bool:
    """Take the entities in `gone` out of another's lists, and return whether that one still means anything."""

    def is_gone(value: Any) -> bool:
        return hasattr(value, "is_a") and value.id() in gone

    values = list(referrer)
    lost = [is_gone(value) or (isinstance(value, tuple) and value and all(map(is_gone, value))) for value in values]
    if any(lost) and not referrer.is_a("IfcTypeObject"):
        return False
    for index, value in enumerate(values):
        if isinstance(value, tuple) and any(map(is_gone, value)):
            referrer[index] = [each for each in value if not is_gone(each)] or None
    return True


def _reached(starts: Iterable[int], uses: dict[int, list[int]], stops: set[int]) -> set[int]:
    """The entities that `starts` refer to, directly or through others, without passing through `stops`."""
    found, waiting = set(starts), list(starts)
    while waiting:
        for id in uses.get(waiting.pop(), ()):
            if id not in found and id not in stops:
                found.add(id)
                waiting.append(id)
    return found
