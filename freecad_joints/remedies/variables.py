"""A lever is one choice of steel, such as a column's hoops. A move narrows what some levers may be."""

from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from .available_sizes import AvailableSizes, multiples
from .state import Values

Option = tuple[Any, ...]  # a value for each of the lever's names
Constraint = Callable[..., bool]  # of those values


class DesignContext(NamedTuple):
    """What a lever's options depend on."""

    values: Values  # with the levers of earlier stages set
    original: Values  # as the project has them
    available: AvailableSizes


class DesignVariable(NamedTuple):
    stage: int  # ties depend on the main bars, so what was learnt of them is forgotten when those change
    names: tuple[str, ...]
    options: Callable[["DesignVariable", DesignContext], Iterable[Option]]  # the lightest first
    kind: str = ""  # by which it can be avoided
    detail: Any = None


Revision = dict[DesignVariable, Constraint]
MAIN_BARS, ENDS, TIES = range(3)


def anything(*_: object) -> bool:
    return True


def setting(names: Iterable[str], value: object, kind: str = "") -> Revision:
    return {DesignVariable(ENDS, tuple(names), _the_value, kind, value): anything}


def at_least(name: str, least: float, step: float, most: float) -> Revision:
    """A length, in round steps."""
    return {DesignVariable(TIES, (name,), _lengths, detail=(step, most)): lambda length: length >= least - 1e-6}


def _the_value(variable: DesignVariable, _: DesignContext) -> list[Option]:
    return [(variable.detail,) * len(variable.names)]


def _lengths(variable: DesignVariable, scene: DesignContext) -> list[Option]:
    step, most = variable.detail
    return [(length,) for length in multiples(step, scene.values.get(variable.names[0]) or step, most)]
