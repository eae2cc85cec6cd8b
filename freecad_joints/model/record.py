"""Data classes for what a building has hundreds of thousands of."""

from collections.abc import Callable
from dataclasses import dataclass, field, fields
from enum import EnumType, StrEnum
from functools import cache
from operator import attrgetter
from typing import TYPE_CHECKING, Any, Generic, TypeVar, dataclass_transform

T = TypeVar("T")


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def record(cls: type[T]) -> type[T]:
    """A data class that mypy keeps frozen. Freezing it at run time too makes each four times as slow to build."""
    made: Any = dataclass(unsafe_hash=True)(cls)
    for each in fields(made):
        if each.name in vars(cls):  # `__init__` has the default; on the class it slows every reading of the field
            delattr(cls, each.name)
    # Python makes room for the attributes that the first instances have. One that outgrows it gets a slow dictionary.
    first = object.__new__(cls)
    later = [name for base in cls.__mro__ for name, value in vars(base).items() if isinstance(value, cached)]
    for name in (*(each.name for each in fields(made)), *later, "_hash"):
        object.__setattr__(first, name, None)
    return cls


def hashed_once(cls: type[T]) -> type[T]:
    """For a record that many joints share, and that is often part of a cache's key."""
    made: Any = cls
    made._hash = cached(made.__hash__, "_hash")
    made.__hash__ = lambda self: self._hash
    return cls


def changed(old: T, **changes: object) -> T:
    """`dataclasses.replace` in a third of the time. mypy does not check the changes, so keep it for hot places."""
    kind: Any = type(old)
    names, values_of = _fields(kind)
    values = list(values_of(old))
    for name, value in changes.items():
        values[names[name]] = value
    new: T = kind(*values)
    return new


@cache
def _fields(kind: Any) -> tuple[dict[str, int], Callable[[Any], tuple[object, ...]]]:
    names = [each.name for each in fields(kind) if each.init]
    return {name: place for place, name in enumerate(names)}, attrgetter(*names)


class cached(Generic[T]):
    """`functools.cached_property`, less the lock that it takes in Python 3.11."""

    def __init__(self, work_out: Callable[[Any], T], name: str = "") -> None:
        self._work_out, self._name = work_out, name or work_out.__name__

    def __get__(self, instance: object, owner: type | None = None) -> T:
        if instance is None:
            return self  # type: ignore[return-value]
        value = self._work_out(instance)
        object.__setattr__(instance, self._name, value)
        return value


class _Listed(EnumType):
    if not TYPE_CHECKING:

        def __iter__(cls):
            return iter(cls._member_map_.values())


class QuickEnum(StrEnum, metaclass=_Listed):
    """A loop over it costs a third as much. It may have no aliases."""
