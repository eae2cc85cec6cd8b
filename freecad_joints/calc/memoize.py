"""A cache of one answer, for what all the rules of a joint ask one after another."""

from collections.abc import Callable
from functools import wraps
from typing import TypeVar

SubjectT = TypeVar("SubjectT")
AnswerT = TypeVar("AnswerT")


def memoize_last(function: Callable[[SubjectT], AnswerT]) -> Callable[[SubjectT], AnswerT]:
    """Keep a function's answer for as long as its argument is the same object. Both must be frozen.

    `lru_cache` would hash the whole joint at every call, which costs more than it saves.
    """
    latest: tuple[SubjectT, AnswerT] | None = None

    @wraps(function)
    def memoized(subject: SubjectT) -> AnswerT:
        nonlocal latest
        kept = latest  # another thread may replace it
        if kept is None or kept[0] is not subject:
            kept = latest = subject, function(subject)
        return kept[1]

    return memoized
