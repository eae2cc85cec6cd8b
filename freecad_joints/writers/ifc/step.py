"""New entities as STEP text: many times as quick as making them in ifcopenshell, and alike in all its versions."""

import re
import time
import uuid
from typing import NamedTuple

from ...geometry.plan import Point3
from ...text.translator import plain
from ...version import VERSION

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
        return tuple(part / self.millimetres for part in point)


def label(text: str) -> str:
    return text if len(text) <= LONGEST_LABEL else text[: LONGEST_LABEL - 1] + "…"


def typed(kind: str, value: object) -> Raw:
    return Raw(f"IFC{kind.upper()}({_written(value)})")


class StepWriter:
    def __init__(self, last: int, schema: str, project: str) -> None:
        """The `project` sets our GlobalIds apart from those of other buildings."""
        self.lines: list[str] = []
        self.schema, self.old, self._last, self._project = schema, schema == "IFC2X3", last, project
        self._shared: dict[str, Raw] = {}
        self._history = self._owner_history() if self.old else None

    def new(self, kind: str, *values: object) -> Raw:
        return self._add(f"IFC{kind.upper()}{_written(values)}")

    def shared(self, kind: str, *values: object) -> Raw:
        """Equal ones are written once."""
        text = f"IFC{kind.upper()}{_written(values)}"
        return self._shared.get(text) or self._shared.setdefault(text, self._add(text))

    def rooted(self, kind: str, key: str, *values: object) -> Raw:
        """The same `key` gives the same GlobalId in every export. `values` begin with the name."""
        number = uuid.uuid5(_NAMESPACE, ascii((self._project, kind, key))).int
        id = "".join(_DIGITS[number >> shift & 63] for shift in range(126, -1, -6))
        return self.new(kind, id, self._history, *values)

    def point(self, *place: float) -> Raw:
        return self.shared("CartesianPoint", place)

    def axes(self, origin: tuple[float, ...] = (0.0, 0.0, 0.0), x: tuple[float, ...] | None = None) -> Raw:
        directions = [self.shared("Direction", way) for way in ((0.0, 0.0, 1.0), x)] if x else [None, None]
        return self.shared("Axis2Placement3D", self.point(*origin), *directions)

    def _add(self, text: str) -> Raw:
        self._last += 1
        self.lines.append(f"#{self._last}={text};\n")
        return Raw(f"#{self._last}")

    def _owner_history(self) -> Raw:
        name = "FreeCAD Joints"
        maker = self.new("Organization", None, name, None, None, None)
        user = self.new("PersonAndOrganization", self.new("Person", None, name, *[None] * 6), maker, None)
        program = self.new("Application", maker, VERSION, name, "freecad-joints")
        return self.new("OwnerHistory", user, program, None, Raw(".ADDED."), None, None, None, int(time.time()))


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
