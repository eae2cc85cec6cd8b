"""Data classes for what a building has hundreds of thousands of."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, Generic, TypeVar, dataclass_transform

T = TypeVar("T")


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def record(cls: type[T]) -> type[T]:
    """A data class that mypy keeps frozen. Freezing it at run time too makes each four times as slow to build."""
    return dataclass(unsafe_hash=True)(cls)


class cached(Generic[T]):
    """`functools.cached_property`, less the lock that it takes in Python 3.11."""

    def __init__(self, work_out: Callable[[Any], T]) -> None:
        self._work_out, self._name = work_out, work_out.__name__

    def __get__(self, instance: object, owner: type | None = None) -> T:
        if instance is None:
            return self  # type: ignore[return-value]
        value = self._work_out(instance)
        object.__setattr__(instance, self._name, value)
        return value
