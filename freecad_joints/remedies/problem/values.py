"""A joint's values as one flat table, by their paths in a joint of the project file, such as `beams.east.top`."""

from typing import Any

Values = dict[str, Any]
Entry = tuple[str, Any]  # a name, with its value or its `Input`; None where the joint has no such thing

COLUMNS = ("column", "column_above")
JOINT_FC = "column.joint_fc"


def member_of(name: str) -> str:
    """The path of the member that a value describes, such as `beams.east`."""
    return name.rpartition(".")[0]


def key_of(name: str) -> str:
    """The last word of a value's name, such as `top`."""
    return name.rpartition(".")[2]


def table_of(name: str) -> str:
    """The first word of the name of a value or of a member, such as `beams`."""
    return name.partition(".")[0]


def names_in(values: Values, member: str, keys: tuple[str, ...]) -> tuple[str, ...]:
    """The names of those of a member's keys that have a value."""
    names = (f"{member}.{key}" for key in keys)
    return tuple(name for name in names if name in values)


def by_member(values: Values) -> dict[str, Values]:
    """The values of each member, by their keys."""
    members: dict[str, Values] = {}
    for name, value in values.items():
        members.setdefault(member_of(name), {})[key_of(name)] = value
    return members
