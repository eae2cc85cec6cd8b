"""Text that is put into a language and a unit system only when it is shown."""

from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True)
class Message:
    """A key of the text catalogues, and the values for its placeholders."""

    key: str
    values: tuple[tuple[str, object], ...] = ()


def message(key: str, /, **values: object) -> Message:
    # Lists become tuples, so that like messages can be told and merged by their hash.
    return Message(
        key, tuple((name, tuple(value) if isinstance(value, list) else value) for name, value in values.items())
    )


def some(ids: Iterable[str], most: int = 5) -> tuple[str, ...]:
    """The first few of many names, for a message."""
    ordered = sorted(set(ids))
    return (*ordered[:most], "…") if len(ordered) > most else tuple(ordered)
