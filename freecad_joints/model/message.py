"""Text that is put into a language and a unit system only when it is shown."""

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
