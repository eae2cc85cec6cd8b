"""A project's problems for someone who has never seen its file."""

from collections.abc import Iterable

from ...errors import JointsError, problems
from ...model.message import Message
from ...presentation.results import assumed_names
from ...text import Translator


def explained(failure: JointsError, tr: Translator) -> str:
    return "\n".join(dict.fromkeys(without_file(problem, tr) for problem in problems(failure)))


def one_of_each_cause(validation_errors: Iterable[Message]) -> list[Message]:
    return list(
        {dict(on_invalid.values)["cause"]: on_invalid for on_invalid in reversed(list(validation_errors))}.values()
    )[::-1]


def without_file(problem: Message, tr: Translator) -> str:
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
