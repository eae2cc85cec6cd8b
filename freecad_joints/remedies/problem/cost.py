"""What a change adds and what it costs, from the keys that the members and the kinds of joint declare."""

from collections.abc import Iterable, Mapping
from functools import cache
from typing import Any, NamedTuple

from ...kinds import JointKind, all_kinds
from ...model.joint_members import Anchorage
from . import prices
from .keys import DesignKey
from .member_keys import HEADS, MEMBER_KEYS
from .values import Values, key_of, member_of, table_of

_PLAIN_KEY = DesignKey()


class Added(NamedTuple):
    """The material that a change adds."""

    steel: float  # kg
    concrete: float  # mm³


def design_key(name: str) -> DesignKey:
    """The declaration of the key of a value, such as `beams.east.top`."""
    return _keys_of(name).get(key_of(name), _PLAIN_KEY)


def _keys_of(path: str) -> Mapping[str, DesignKey]:
    return _declared(tuple(all_kinds())).get(table_of(path), {})


@cache
def _declared(kinds: tuple[JointKind[Any], ...]) -> dict[str, dict[str, DesignKey]]:
    tables = {table: dict(keys) for table, keys in MEMBER_KEYS.items()}
    for kind in kinds:
        for table, keys in kind.remedies.keys.items():
            tables.setdefault(table, {}).update(keys)
    return tables


def approach_of(changes: Values) -> str | None:
    """The name of the approach that most sets these changes apart, if they take any."""
    taken = [design_key(name).approach for name in changes]
    if Anchorage.HEAD in changes.values():
        taken.append(HEADS)
    approach = min(filter(None, taken), default=None)
    return approach.name if approach else None


def cost(before: Values, after: Values, changes: Values) -> float:
    """The cost of changes, in kilograms of placed steel. Material that they happen to save earns nothing."""
    differing = [name for name, value in changes.items() if value != before.get(name)]
    total = 0.0
    for name in sorted({_priced_as(name) for name in differing}):
        key = design_key(name)
        total += key.price + (key.surcharge(name, before, after) if key.surcharge else 0.0)
    for member in sorted({member_of(name) for name in differing}):
        keys = {f"{member}.{key}": declared for key, declared in _keys_of(member).items()}
        for name, key in keys.items():
            if key.steel and name in after:
                total += max(0.0, _placed_steel(name, key, after) - _placed_steel(name, key, before))
        for name, key in keys.items():
            if key.concrete and name in after:
                total += prices.CONCRETE * max(0.0, _volume(name, key, after) - _volume(name, key, before))
    return total


def added(before: Values, after: Values, names: Iterable[str]) -> Added:
    """The steel and the concrete that the named values add. What is saved counts as negative."""
    keys = {name: design_key(name) for name in names}
    return Added(
        steel=sum(_mass(name, key, after) - _mass(name, key, before) for name, key in keys.items()),
        concrete=sum(_volume(name, key, after) - _volume(name, key, before) for name, key in keys.items()),
    )


def steel_mass(name: str, values: Values) -> float:
    """The mass of the bars that one value describes."""
    return _mass(name, design_key(name), values)


def _priced_as(name: str) -> str:
    leader = design_key(name).drawn_with
    return f"{member_of(name)}.{leader}" if leader else name


def _placed_steel(name: str, key: DesignKey, values: Values) -> float:
    placing = key.price_per_bar * values[name].count if key.price_per_bar else 0.0
    return _mass(name, key, values) + placing


def _mass(name: str, key: DesignKey, values: Values) -> float:
    value = values.get(name)
    return key.steel(value, member_of(name), values) * prices.STEEL_DENSITY if key.steel and value else 0.0


def _volume(name: str, key: DesignKey, values: Values) -> float:
    value = values.get(name)
    return key.concrete(value, member_of(name), values) if key.concrete and value else 0.0
