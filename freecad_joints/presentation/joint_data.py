"""A joint's sizes and inputs, as the rows of a table."""

import math
from typing import Any, NamedTuple

from ..kinds import kind_of
from ..model.joint_geometry import ColumnShape
from ..model.provenance import GEOMETRY, Input, Origin
from ..model.results import JointResult
from ..model.sections import Rectangle
from ..model.units import ANGLE, LENGTH
from ..project.schema import field_of
from ..project.values import notation
from ..text import Translator
from .results import member_and_quantity, member_name


class Datum(NamedTuple):
    """One input of a joint, as a row of a table."""

    member: str  # or the joint itself, or its materials
    name: str
    value: str
    origin: Origin


def joint_data(result: JointResult, tr: Translator) -> list[Datum]:
    """The joint's sizes and inputs, member by member, less the assumptions that nothing used."""
    rows = _size_rows(result, tr)
    for part in reversed(result.parts):
        presenter = kind_of(part).presenter
        used = [item for item in presenter.data(part) if not item.assumed or item.name in result.assumed]
        rows += [_row(item, _input_value(item, tr), tr) for item in (*used, *presenter.choices(part))]
    order = list(dict.fromkeys([tr("member.materials"), *(row.member for row in rows)]))
    return sorted(dict.fromkeys(rows), key=lambda row: order.index(row.member))


def _row(item: Input[Any], value: str, tr: Translator) -> Datum:
    member, quantity = member_and_quantity(item.name, tr)
    if item.estimated:
        value = tr("input.estimated", value=value)
    return Datum(member=member, name=quantity, value=value, origin=item.origin)


def _size_rows(result: JointResult, tr: Translator) -> list[Datum]:
    geometry, rows = result.geometry, []
    origins = {size.name: size.origin for size in result.members.sizes} if result.members else {}
    for key, shape in (("column", geometry.column), ("column_above", geometry.column_above)):
        if shape:
            origin = origins.get(f"{key}.size", geometry.origin)
            rows.append(Datum(tr(f"member.{key}"), tr("input.size"), _column_size(shape, tr), origin))
    if geometry.column_stub:
        stub = tr.quantity(geometry.column_stub, LENGTH)
        rows.append(Datum(tr("member.column"), tr("input.column_stub"), stub, geometry.origin))
    for beam in geometry.framing_beams:
        part, origin = tr.show(member_name(beam.path)), origins.get(f"{beam.path}.size", geometry.origin)
        rows.append(Datum(part, tr("input.size"), tr.show(Rectangle(beam.width, beam.depth)), origin))
        for key, value in (("offset", beam.offset), ("stub", beam.stub)):
            if value:
                rows.append(Datum(part, tr(f"input.{key}"), tr.quantity(value, LENGTH), geometry.origin))
    return rows


def _column_size(shape: ColumnShape, tr: Translator) -> str:
    parts = [tr.show(shape.section)]
    if shape.rotated:
        parts.append(tr("joint.turned", angle=tr.quantity(shape.rotation, ANGLE)))
    if any(shape.shift):
        parts.append(tr("joint.shifted", by=[tr.quantity(along, LENGTH) for along in shape.shift]))
    return ", ".join(parts)


def _input_value(item: Input[Any], tr: Translator) -> str:
    if item.value is None:
        return tr("input.none")
    if item.name == GEOMETRY and isinstance(item.value, tuple):
        return tr("joint.accepted", doubts=" ".join(map(tr.show, item.value)))
    values = item.value if isinstance(item.value, tuple) else (item.value,)
    return ", ".join(_number(item.name, value, tr) if isinstance(value, float) else tr.show(value) for value in values)


def _number(name: str, value: float, tr: Translator) -> str:
    """A number of the input `name`, in the unit of its field."""
    field = field_of(name)
    if field.read is notation.bar:
        return tr.bar(value)
    return tr.quantity(value, field.dimension) if math.isfinite(value) else tr("input.no_neighbour")
