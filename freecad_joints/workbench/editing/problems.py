"""A project's problems, in words for someone who has never seen its file."""

from collections.abc import Iterable

from ...errors import JointsError, problems
from ...model.message import Message, message
from ...presentation.results import assumed_names
from ...text import Translator
from .fields import FormField


def explained(failure: JointsError, tr: Translator) -> str:
    """The problems of a failure, one to a line."""
    return "\n".join(dict.fromkeys(without_file(problem, tr) for problem in problems(failure)))


def one_of_each_cause(validation_errors: Iterable[Message]) -> list[Message]:
    """The first validation error of each cause, in the order in which the causes last came."""
    latest_first = {dict(problem.values)["cause"]: problem for problem in reversed(list(validation_errors))}
    return list(reversed(latest_first.values()))


def without_file(problem: Message, tr: Translator) -> str:
    """A problem in words that name its field or its joint, and not its place in the project file."""
    values = dict(problem.values)
    if problem.key == "error.in_joint":
        try:
            where = assumed_names((str(values["key"]),), tr)
        except (KeyError, ValueError):  # a key that has no name of its own
            where = str(values["key"])
        return tr("form.in_joint", joint=values["joint"], field=where, cause=values["cause"])
    if problem.key == "error.at":
        return tr("form.in_field", field=str(values["place"]).rpartition("].")[2], cause=values["cause"])
    return tr.show(problem)


def in_field(field: FormField, failure: JointsError, tr: Translator) -> Message:
    """The problem of a text that could not be read, named by the label of its field."""
    return message("form.in_field", field=field.label(tr), cause=problems(failure)[0])
