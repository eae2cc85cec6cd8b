"""A joint's rules ask the same questions one after another, and share the answers."""

from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar, cast

F = TypeVar("F", bound=Callable[..., Any])


def memoize_last(work_out: F) -> F:
    """Keep the answer for as long as the first argument is the same object, and the others are equal."""
    latest: tuple[object, object, object] = None, None, None

    @wraps(work_out)
    def answer(subject: object, *others: object) -> object:
        nonlocal latest
        kept = latest  # another thread may change it
        if kept[0] is not subject or kept[1] != others:
            kept = latest = subject, others, work_out(subject, *others)
        return kept[2]

    return cast(F, answer)
