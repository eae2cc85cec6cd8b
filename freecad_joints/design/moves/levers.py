"""A lever is one choice of steel, such as a column's hoops. A move narrows what some levers may be."""

from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from ..market import Market, multiples
from ..state import Values

Option = tuple[Any, ...]  # a value for each of the lever's names
Want = Callable[..., bool]  # of those values


class Scene(NamedTuple):
    """What a lever's options depend on."""

    values: Values  # with the levers of earlier stages set
    original: Values  # as the project has them
    market: Market


class Lever(NamedTuple):
    stage: int  # ties depend on the main bars, so what was learnt of them is forgotten when those change
    names: tuple[str, ...]
    options: Callable[["Lever", Scene], Iterable[Option]]  # the lightest first
    kind: str = ""  # by which it can be avoided
    detail: Any = None


Move = dict[Lever, Want]
MAIN_BARS, ENDS, TIES = range(3)


def anything(*_: object) -> bool:
    return True


def setting(names: Iterable[str], value: object, kind: str = "") -> Move:
    return {Lever(ENDS, tuple(names), _the_value, kind, value): anything}


def at_least(name: str, least: float, step: float, most: float) -> Move:
    """A length, in round steps."""
    return {Lever(TIES, (name,), _lengths, detail=(step, most)): lambda length: length >= least - 1e-6}


def _the_value(lever: Lever, _: Scene) -> list[Option]:
    return [(lever.detail,) * len(lever.names)]


def _lengths(lever: Lever, scene: Scene) -> list[Option]:
    step, most = lever.detail
    return [(length,) for length in multiples(step, scene.values.get(lever.names[0]) or step, most)]
