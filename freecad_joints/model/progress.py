"""How long work tells its caller where it is."""

from collections.abc import Callable, Iterator, Sequence
from enum import StrEnum
from typing import TypeVar

from .message import text_group

T = TypeVar("T")

REPORT_EVERY = 20  # items


@text_group("stage")
class Stage(StrEnum):
    """A stage of the work, as a progress bar names it."""

    READING = "reading"
    MEASURING = "measuring"
    FINDING = "finding"
    CHECKING = "checking"
    WRITING = "writing"


# Called with the items done and their total. It may raise, to cancel the work.
Progress = Callable[[Stage, int, int], None]


def counted(items: Sequence[T], stage: Stage, progress: Progress | None) -> Iterator[T]:
    """Yield the items, and report the progress through them now and then."""
    for done, item in enumerate(items):
        if progress and done % REPORT_EVERY == 0:
            progress(stage, done, len(items))
        yield item
