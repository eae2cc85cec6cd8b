"""The one error that users and their scripts meet."""

from .model.message import Message, message
from .text import Translator


class JointsError(Exception):
    """The input cannot be used, or an output cannot be written.

    Its text has one line for each problem, naming the file, the place and the cause.
    """

    def __init__(self, *problems: Message) -> None:
        super().__init__(*problems)
        self._problems = problems

    def __str__(self) -> str:
        return describe(self, Translator())


def error(key: str, /, **values: object) -> JointsError:
    """An error with one problem, which is the text `key` with these values."""
    return JointsError(message(key, **values))


def problems(failure: JointsError) -> tuple[Message, ...]:
    """The messages of an error. They are not an attribute, since the error's attributes would be public."""
    return failure._problems


def describe(failure: JointsError, tr: Translator) -> str:
    """An error's text in the user's language, with a line for each problem."""
    return "\n".join(map(tr.show, problems(failure)))
