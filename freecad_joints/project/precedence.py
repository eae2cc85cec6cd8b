"""The values that several sources give one member, and which of them win."""

from collections.abc import Callable, Iterable, Mapping
from functools import cache, cached_property
from typing import Any, NamedTuple, TypeVar

from ..model.provenance import Input, Origin
from .fields import Values
from .keys import MATERIALS
from .schema import schema

T = TypeVar("T")

_LEVELS = ("top", "bottom")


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
        """The keys whose values no longer hold once a source of this origin gives `key` another value."""
        # The user's own layout still holds for as many bars of another size.
        replaced = key in self.values and not (key == "bars" and value.count == self.values[key].count)
        outdated = []
        for field in schema().dependants(key):
            its_origin = self.origins.get(field.key)
            described_the_old = replaced and key in field.reset_by and its_origin not in (None, origin)
            if its_origin is Origin.MODEL or described_the_old:
                outdated.append(field.key)
        return outdated
