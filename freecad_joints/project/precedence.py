"""The values that several sources give one member, and which of them win."""

from collections.abc import Callable, Iterable, Mapping
from functools import cache, cached_property
from typing import Any, NamedTuple, TypeVar

from ..model.provenance import Input, Origin
from .keys import MATERIALS, Values

T = TypeVar("T")

_LEVELS = ("top", "bottom")
# What describes certain bars, and means nothing once another source has replaced them.
_GOES_WITH = {
    "bars": ("bars_per_face",),
    **{level: (f"{level}_d", f"{level}_area", f"{level}_embedment") for level in _LEVELS},
    **{f"{level}_anchorage": (f"{level}_embedment",) for level in _LEVELS},
}
# A model shows one cage: what was read off it does not outlive a change to the rest.
_DRAWN_WITH = {
    "bars": ("legs", "crossties", "dowel_lap"),
    "hoops": ("legs", "crossties", "spiral"),
    "vertical_hoops": ("vertical_legs",),
    "stirrups": ("stirrup_legs",),
    "size": ("top_d", "bottom_d"),
    "fy": ("fyt",),
    **{level: (f"{level}_anchorage",) for level in _LEVELS},
}


class InputSource(NamedTuple):
    origin: Origin
    values: Values


def for_each_level(values: Values) -> Values:
    """`anchorage` is short for the same at the top and at the bottom."""
    if "anchorage" not in values:
        return values
    both = {f"{level}_anchorage": values["anchorage"] for level in _LEVELS}
    return both | {key: value for key, value in values.items() if key != "anchorage"}


@cache
def _name(path: str, key: str) -> str:
    return f"{path}.{key}" if path else key


class MemberInputs:
    """One member's values, handed out as inputs that know their origin. Layers come weakest first.

    Members of which the same is said share one, so it never changes.
    """

    def __init__(self, path: str, layers: Iterable[InputSource] = ()) -> None:
        self.path = path
        self._values: Values = {}
        self._origins: dict[str, Origin] = {}
        self.values: Mapping[str, Any] = self._values
        self.origins: Mapping[str, Origin] = self._origins
        self._elsewhere: dict[str, MemberInputs] = {}
        for origin, values in layers:
            if values:
                self._lay(origin, for_each_level(values))

    @cached_property
    def materials(self) -> tuple[object, ...]:
        """Equal for members in one place of a joint that are made of the same."""
        return self.path, *map(self.values.get, MATERIALS), *map(self.origins.get, MATERIALS)

    def at(self, path: str) -> "MemberInputs":
        """The same, of a member in another place of a joint."""
        if path != self.path and path not in self._elsewhere:
            other = self._elsewhere[path] = MemberInputs(path)
            other.values, other.origins = other._values, other._origins = self._values, self._origins
        return self._elsewhere.get(path, self)

    def given(self, key: str) -> Input[Any] | None:
        return Input(_name(self.path, key), self._values[key], self._origins[key]) if key in self._values else None

    def get(self, key: str, otherwise: Callable[[], T]) -> Input[T]:
        return self.given(key) or self.named(key, otherwise(), Origin.ASSUMED)

    def measured(self, key: str, value: T | None, origin: Origin, otherwise: T) -> Input[T]:
        return self.named(key, otherwise, Origin.ASSUMED) if value is None else self.named(key, value, origin)

    def named(self, key: str, value: T, origin: Origin) -> Input[T]:
        return Input(_name(self.path, key), value, origin)

    def or_else(self, origin: Origin, values: Mapping[str, Any]) -> "MemberInputs":
        """With other values for the keys that it lacks."""
        other = MemberInputs(self.path)
        other._values |= {**values, **self._values}
        other._origins |= dict.fromkeys(values, origin) | self._origins
        return other

    def assuming(self, values: Values) -> "MemberInputs":
        """In the place of typical values, so only where no source gives any."""
        values = {key: value for key, value in for_each_level(values).items() if key not in self.values}
        bars, per_face = ((values | self._values).get(key) for key in ("bars", "bars_per_face"))
        if bars and per_face and bars.count != 2 * sum(per_face) - 4:  # they were assumed for other bars
            values = {key: value for key, value in values.items() if key not in ("bars", "bars_per_face")}
        return self.or_else(Origin.ASSUMED, values)

    def _lay(self, origin: Origin, values: Values) -> None:
        if self._origins and {*self._origins.values()} != {origin}:
            for key, value in values.items():
                if value != self.values.get(key):
                    for other in self._outdated(key, value, origin):
                        del self._values[other], self._origins[other]
        self._values |= values
        self._origins |= dict.fromkeys(values, origin)

    def _outdated(self, key: str, value: Any, origin: Origin) -> list[str]:
        goes_with = _GOES_WITH.get(key, ())
        drawn = [other for other in goes_with + _DRAWN_WITH.get(key, ()) if self.origins.get(other) is Origin.MODEL]
        # The user's own layout still holds for as many bars of another size.
        if key not in self.values or (key == "bars" and value.count == self.values[key].count):
            return drawn
        return drawn + [other for other in goes_with if self.origins.get(other, origin) not in (origin, Origin.MODEL)]
