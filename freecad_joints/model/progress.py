"""How long work tells its caller where it is."""

from collections.abc import Callable, Iterator, Sequence
from enum import StrEnum
from typing import TypeVar

from .message import text_group

T = TypeVar("T")


@text_group("stage")
class Stage(StrEnum):
    READING = "reading"
    MEASURING = "measuring"
    FINDING = "finding"
    CHECKING = "checking"
    WRITING = "writing"


# Called with the items done and their total. It may raise, to cancel the work.
Progress = Callable[[Stage, int, int], None]


def counted(items: Sequence[T], stage: Stage, progress: Progress | None) -> Iterator[T]:
    for done, item in enumerate(items):
        if progress and done % 20 == 0:
            progress(stage, done, len(items))
        yield item
