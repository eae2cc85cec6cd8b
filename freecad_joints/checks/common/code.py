"""What a code edition is to the rest of the program."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from ...model.joint import Joint
from ...model.results import Check

# Gives no check where it does not apply.
Rule = Callable[[Joint], Iterable[Check]]


@dataclass(frozen=True)
class Code:
    id: str
    title: str
    classes: tuple[str, ...]  # the first is the default, and the most demanding
    rules: tuple[Rule, ...]
