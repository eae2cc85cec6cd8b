"""Text that is put into a language and a unit system only when it is shown."""

from collections.abc import Iterable

from .record import record


@record
class Message:
    """A key of the text catalogues, and the values for its placeholders."""

    key: str
    values: tuple[tuple[str, object], ...] = ()


def message(key: str, /, **values: object) -> Message:
    # Lists become tuples, so that like messages can be told and merged by their hash.
    for name, value in values.items():
        if isinstance(value, list):
            values[name] = tuple(value)
    return Message(key, tuple(values.items()))


def some(ids: Iterable[str], most: int = 5) -> tuple[str, ...]:
    """The first few of many names, for a message."""
    ordered = sorted(set(ids))
    return (*ordered[:most], "…") if len(ordered) > most else tuple(ordered)
