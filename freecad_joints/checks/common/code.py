"""What a code edition is to the rest of the program."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from enum import StrEnum

from ...model.joint import Joint
from ...model.results import Check
from .classes import STAND_INS

# Takes the clause to cite. Gives no check where it does not apply.
Rule = Callable[[Joint, str], Iterable[Check]]


class Evidence(StrEnum):
    """How a rule is confirmed."""

    EXAMPLE = "example"  # a published figure is reproduced in the tests
    SECONDARY = "secondary"
    NONE = "none"


@dataclass(frozen=True)
class Provision:
    check: str
    clause: str
    evidence: Evidence
    rule: Rule
    part: str | None = None  # where one check has several provisions


@dataclass(frozen=True)
class Code:
    id: str
    title: str
    classes: tuple[str, ...]  # the first is the default, and the most demanding
    rules: tuple[Callable[[Joint], Iterable[Check]], ...]
    provisions: Mapping[str, tuple[Provision, ...]] = field(default_factory=dict)  # by class
    # Keys of texts, besides the groups `convention` and `unchecked` that hold under every code.
    conventions: tuple[str, ...] = ()
    unchecked: tuple[str, ...] = ()

    def class_for(self, stated: str) -> str:
        """This code's class for one of any code."""
        return next(name for name in (stated, *STAND_INS[stated]) if name in self.classes)
