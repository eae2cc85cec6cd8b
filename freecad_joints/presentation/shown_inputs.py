"""The inputs that a sheet shows, as their fields declare. They are the inputs' share of a detail's key."""

from collections.abc import Container, Hashable, Iterator, Mapping
from dataclasses import fields, is_dataclass
from typing import Any, NamedTuple

from ..calc.code import Code
from ..model.joint_geometry import ColumnShape, FramingBeam, JointGeometry, SlabGeometry
from ..model.provenance import Input
from ..project.schema import field_of

_HOLD_NO_INPUTS = (Code, JointGeometry, ColumnShape, FramingBeam, SlabGeometry)


class ShownInput(NamedTuple):
    """An input as a sheet shows it.

    It is known by its place in the record, and not by its name. The name has the face of its beam in it, and that
    of a strength depends on which members share it.
    """

    place: str  # such as `materials.fy`
    value: Hashable
    assumed: bool


def shown_inputs(record: object, *, but: Container[str] = (), swap_axes: bool = False) -> frozenset[ShownInput]:
    """Every `Input` within a part or one of its members whose field is `on_drawing`, however deeply it is held.

    `but` has the places of the inputs, or of whole records, that this sheet does not show as they are given. To forget
    one there can only part like joints, and never make unlike ones share a sheet. `swap_axes` gives the inputs as
    they are after a quarter turn.
    """
    shown = set()
    for place, item in _inputs_within(record, "", but):
        field = field_of(item.name)
        if field.on_drawing:
            value = item.value[::-1] if swap_axes and field.along_axes else item.value
            shown.add(ShownInput(place, value, assumed=bool(item.assumed)))
    return frozenset(shown)


def _inputs_within(record: object, prefix: str, but: Container[str]) -> Iterator[tuple[str, Input[Any]]]:
    for name, value in _contents(record).items():
        place = f"{prefix}{name}"
        if value is None or place in but:
            continue
        if isinstance(value, Input):
            yield place, value
        elif not isinstance(value, _HOLD_NO_INPUTS):
            yield from _inputs_within(value, f"{place}.", but)


def _contents(record: object) -> Mapping[Any, object]:
    """What a record or a collection holds, by name or by index. A plain value holds nothing."""
    if is_dataclass(record):
        return {field.name: getattr(record, field.name) for field in fields(record)}
    if isinstance(record, tuple | list):
        return dict(enumerate(record))
    return record if isinstance(record, Mapping) else {}
