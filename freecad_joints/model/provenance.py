"""Where each input came from, so that a verdict can say what it rests on."""

from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any, Generic, TypeVar

from .message import text_group

T = TypeVar("T", covariant=True)
V = TypeVar("V")

# Listed as assumed by every check of a joint whose shape in the model is in doubt.
GEOMETRY = "geometry"


@text_group("origin")
class Origin(StrEnum):
    MODEL = "model"
    PROJECT = "project"
    TABLE = "table"  # a schedule, or the forces of an analysis
    EDIT = "edit"  # the user's, in the workbench
    ASSUMED = "assumed"


_ASSUMED = Origin.ASSUMED  # looking up a member is slow in Python 3.11


@dataclass(frozen=True)
class Input(Generic[T]):
    """One input of a joint. `name` is its path in a typed joint, such as `beams.east.top`."""

    name: str
    value: T
    origin: Origin
    estimated: bool = False  # by the load takedown, even if the project has accepted it
    assumed: tuple[str, ...] = field(init=False, repr=False, compare=False)  # its name, if it is

    def __post_init__(self) -> None:
        object.__setattr__(self, "assumed", (self.name,) if self.origin is _ASSUMED else ())


@dataclass(frozen=True)
class Derived(Generic[T]):
    """A value worked out from inputs, with the names of the assumed ones among them."""

    value: T
    assumed: tuple[str, ...]


def derived(value: V, *sources: Input[Any]) -> Derived[V]:
    return Derived(value, tuple([name for source in sources for name in source.assumed]))
