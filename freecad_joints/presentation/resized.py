"""The concrete that the project gives another size than the model does."""

import math
from collections.abc import Sequence

from ..kinds import kind_of
from ..model.message import Message, message
from ..model.provenance import Origin
from ..model.results import JointResult
from ..text import Translator
from .results import member_name

_SAME_SIZE = 2.0  # mm


def resized(result: JointResult) -> list[Message]:
    """A sentence for each piece of the joint's concrete whose size is not the model's."""
    if result.geometry.origin is not Origin.MODEL or not result.members:
        return []
    found = [
        message("resized.member", member=member_name(size.name.rpartition(".")[0]), size=size.value)
        for size in result.members.sizes
    ]
    return found + [change for part in result.parts for change in kind_of(part).presenter.resized(part)]


def new_sizes(result: JointResult, tr: Translator) -> str:
    """The sentences of `resized` as one text, which is empty if nothing is resized."""
    return "; ".join(map(tr.show, resized(result)))


def sizes_differ(first: Sequence[float], second: Sequence[float]) -> bool:
    """Whether two lists of sizes differ by more than a model's rounding."""
    return len(first) != len(second) or math.dist(first, second) > _SAME_SIZE
