"""Groups the columns that stand on one another, however the model divides them."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from ..geometry.index import Index
from ..geometry.plan import extent, heading, overlap
from ..model.members import ColumnMember
from .tolerances import STACK_GAP, TOUCHING


@dataclass(frozen=True, eq=False)
class Stack:
    """The columns that stand on one another, from a foundation to a roof."""

    columns: tuple[ColumnMember, ...]  # from the bottom up

    @property
    def bottom(self) -> float:
        return self.columns[0].bottom

    def has(self, column: ColumnMember) -> bool:
        return id(column) in self._identities

    @cached_property
    def _identities(self) -> set[int]:
        return set(map(id, self.columns))

    @cached_property
    def top(self) -> float:
        return max(column.top for column in self.columns)

    def between(self, low: float, high: float) -> list[ColumnMember]:
        """The columns that have some part between two levels."""
        return [column for column in self.columns if column.bottom <= high and column.top >= low]


def stack_columns(columns: Sequence[ColumnMember]) -> list[Stack]:
    """Group columns into stacks: those that overlap in plan and nearly meet in height are one."""
    index = Index((column.box, number) for number, column in enumerate(columns))
    stacks, taken = [], set()
    for first in range(len(columns)):
        if first in taken:
            continue
        taken.add(first)
        stack = [first]
        for number in stack:  # grows as it is walked
            for other in index.near(columns[number].box, height=STACK_GAP):
                if other not in taken and overlap_in_plan(columns[number], columns[other]):
                    taken.add(other)
                    stack.append(other)
        stacks.append(Stack(tuple(sorted((columns[number] for number in stack), key=lambda column: column.bottom))))
    return stacks


def overlap_in_plan(a: ColumnMember, b: ColumnMember) -> bool:
    """Whether two columns overlap by more than a graze, so that the twins of a movement joint stay apart."""
    if a.centre == b.centre and min(*a.section.sizes, *b.section.sizes) > 2 * TOUCHING:
        return True
    directions = [heading(angle + turn) for angle in {a.angle, b.angle} for turn in (0, 90)]
    return all(
        overlap(extent(a.footprint, direction), extent(b.footprint, direction)) > TOUCHING for direction in directions
    )
