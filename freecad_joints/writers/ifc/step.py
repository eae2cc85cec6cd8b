"""New entities as STEP text: many times as quick as making them in ifcopenshell, and alike in all its versions."""

import re
import time
import uuid
from typing import NamedTuple

from ...geometry.plan import Point3
from ...text.translator import plain
from ...version import VERSION
from .attributes import attribute_names

_DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$"
_NAMESPACE = uuid.UUID("a3d2b6e4-1c0f-4f57-8a6b-7e95c4d0183b")
LONGEST_LABEL = 255


class Raw(str):
    """STEP text, such as a reference or an enumeration. Any other string is quoted."""


class Units(NamedTuple):
    """The sizes of a file's units."""

    millimetres: float = 1.0
    square_metres: float = 1.0
    radians: float = 1.0

    def scaled(self, point: Point3) -> tuple[float, ...]:
        """A point in millimetres, in the file's unit of length."""
        return tuple(part / self.millimetres for part in point)


def label(text: str) -> str:
    """A text cut to the length that an `IfcLabel` allows."""
    return text if len(text) <= LONGEST_LABEL else text[: LONGEST_LABEL - 1] + "…"


def typed(type_name: str, value: object) -> Raw:
    """A value with its type, such as `IFCREAL(0.5)`, for an attribute that allows several types."""
    return Raw(f"IFC{type_name.upper()}({_written(value)})")


class StepWriter:
    """Writes entities as lines of STEP text. Attributes are given by name, and those left out are unset."""

    def __init__(self, last: int, schema: str, project: str) -> None:
        """Number the entities from after `last`. `project` sets our GlobalIds apart from those of other buildings."""
        self.lines: list[str] = []
        self.is_ifc2x3 = schema == "IFC2X3"
        self._attributes = attribute_names(schema)
        self._last, self._project = last, project
        self._shared: dict[str, Raw] = {}
        self._history = self._owner_history() if self.is_ifc2x3 else None

    def new(self, entity: str, /, **attributes: object) -> Raw:
        """Write an entity, and return the reference to it."""
        return self._add(self._text(entity, attributes))

    def shared(self, entity: str, /, **attributes: object) -> Raw:
        """Write an entity unless an equal one was shared before, and return the reference to it."""
        text = self._text(entity, attributes)
        if text not in self._shared:
            self._shared[text] = self._add(text)
        return self._shared[text]

    def rooted(self, entity: str, key: str, /, **attributes: object) -> Raw:
        """Write an entity that has a GlobalId. The same `key` gives the same GlobalId in every export."""
        number = uuid.uuid5(_NAMESPACE, ascii((self._project, entity, key))).int
        # A GlobalId is the 128 bits as 22 digits of six bits each.
        global_id = "".join(_DIGITS[number >> shift & 63] for shift in range(126, -1, -6))
        return self.new(entity, GlobalId=global_id, OwnerHistory=self._history, **attributes)

    def point(self, *coordinates: float) -> Raw:
        """The reference to a point."""
        return self.shared("CartesianPoint", Coordinates=coordinates)

    def direction(self, *ratios: float) -> Raw:
        """The reference to a direction."""
        return self.shared("Direction", DirectionRatios=ratios)

    def axes(self, origin: tuple[float, ...] = (0.0, 0.0, 0.0), x: tuple[float, ...] | None = None) -> Raw:
        """The reference to upright axes at `origin`, whose x has the direction `x` if one is given."""
        directions = {"Axis": self.direction(0.0, 0.0, 1.0), "RefDirection": self.direction(*x)} if x else {}
        return self.shared("Axis2Placement3D", Location=self.point(*origin), **directions)

    def _text(self, entity: str, attributes: dict[str, object]) -> str:
        names = self._attributes[entity]
        if unknown := attributes.keys() - names:
            raise TypeError(f"Ifc{entity} has no attribute {min(unknown)}")
        return f"IFC{entity.upper()}{_written([attributes.get(name) for name in names])}"

    def _add(self, text: str) -> Raw:
        self._last += 1
        self.lines.append(f"#{self._last}={text};\n")
        return Raw(f"#{self._last}")

    def _owner_history(self) -> Raw:
        """The owner's history, which IFC2X3 demands of every entity that has a GlobalId."""
        name = "FreeCAD Joints"
        maker = self.new("Organization", Name=name)
        user = self.new("PersonAndOrganization", ThePerson=self.new("Person", FamilyName=name), TheOrganization=maker)
        program = self.new(
            "Application",
            ApplicationDeveloper=maker,
            Version=VERSION,
            ApplicationFullName=name,
            ApplicationIdentifier="freecad-joints",
        )
        return self.new(
            "OwnerHistory",
            OwningUser=user,
            OwningApplication=program,
            ChangeAction=Raw(".ADDED."),
            CreationDate=int(time.time()),
        )


def _written(value: object) -> str:
    match value:
        case Raw():
            return value
        case float():
            return f"{value + 0.0:.10f}".rstrip("0")
        case None:
            return "$"
        case str():
            escaped = plain(value).replace("\\", "\\\\").replace("'", "''")
            return "'" + re.sub("[^ -~]", lambda letter: _coded(ord(letter[0])), escaped) + "'"
        case tuple() | list():
            return f"({','.join(map(_written, value))})"
        case _:
            return str(value)


def _coded(letter: int) -> str:
    return f"\\X2\\{letter:04X}\\X0\\" if letter <= 0xFFFF else f"\\X4\\{letter:08X}\\X0\\"
