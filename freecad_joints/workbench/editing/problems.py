"""A project's problems for someone who has never seen its file."""

from collections.abc import Iterable

from ...errors import JointsError, problems
from ...model.message import Message
from ...text import Wording
from ...text.results import assumed_names


def explained(failure: JointsError, say: Wording) -> str:
    return "\n".join(dict.fromkeys(without_file(problem, say) for problem in problems(failure)))


def one_of_each_cause(misfits: Iterable[Message]) -> list[Message]:
    return list({dict(misfit.values)["cause"]: misfit for misfit in reversed(list(misfits))}.values())[::-1]


def without_file(problem: Message, say: Wording) -> str:
    values = dict(problem.values)
    if problem.key == "error.in_joint":
        try:
            where = assumed_names((str(values["key"]),), say)
        except (KeyError, ValueError):  # a key that has no name of its own
            where = str(values["key"])
        return say("form.in_joint", joint=values["joint"], field=where, cause=values["cause"])
    if problem.key == "error.at":
        return say("form.in_field", field=str(values["place"]).rpartition("].")[2], cause=values["cause"])
    return say.show(problem)
