"""Text that is put into a language and a unit system only when it is shown."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Message:
    """A key of the text catalogues, and the values for its placeholders."""

    key: str
    values: tuple[tuple[str, object], ...] = ()


def message(key: str, /, **values: object) -> Message:
    return Message(key, tuple(values.items()))
