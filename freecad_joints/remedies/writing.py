"""A design as the text of a project: the user's own, with a `[[joints]]` table for each joint that changes."""

from collections.abc import Mapping

from ..model.bars import Ties
from ..model.provenance import Origin
from ..model.sections import Section
from ..model.units import INCH, LENGTH, SIZES, STRESS, Quantity
from ..project.toml.spelling import spelt
from ..project.toml.writing import OfJoint, changed, with_tables
from ..text import Translator
from .available_sizes import is_whole, stress_unit
from .state import Values, split
from .trials import by_member


def with_changes(text: str, tables: Mapping[str, Mapping[Origin, Values]], units: str) -> str:
    """What was given changes as an edit, which beats every source. What was assumed is written as assumed."""
    edits, assumed = [], []
    for id, by_origin in tables.items():
        for member, values in _typed(by_origin.get(Origin.EDIT, {}), units).items():
            edits.append((OfJoint(id, member), values))
        if members := _typed(by_origin.get(Origin.ASSUMED, {}), units):
            table: Values = {"id": id, "origin": str(Origin.ASSUMED)}
            for member, values in members.items():
                group, face = split(member)
                table.update({group: table.get(group, {}) | {face: values}} if group else {member: values})
            assumed.append(("joints", table))
    text = changed(text, edits, edit=True) if edits else text
    return with_tables(text, assumed) if assumed else text


def _typed(values: Values, units: str) -> dict[str, Values]:
    return by_member({name: as_typed(split(name)[1], values[name], units) for name in sorted(values)})


def as_typed(key: str, value: object, units: str) -> object:
    """In a unit in which it is exact, so that the file gives what was checked."""
    if isinstance(value, tuple):
        return [as_typed(key, each, units) for each in value]
    if isinstance(value, float) and key in ("joint_fc", "stud_fy"):
        unit = stress_unit(value)
        return f"{value / SIZES[STRESS][unit]:g} {unit}"
    if isinstance(value, float) and key in ("crossties", "cross_bar"):
        return Translator(units=units).bar(value)
    lengths = value.sizes if isinstance(value, Section) else [value.spacing if isinstance(value, Ties) else value]
    if units == "us" and not all(is_whole(4 * each / INCH) for each in lengths if isinstance(each, float)):
        units = "si"
    return spelt(key, Quantity(value, LENGTH) if isinstance(value, float) else value, Translator(units=units))
