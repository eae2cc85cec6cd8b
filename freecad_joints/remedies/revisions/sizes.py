"""Larger columns."""

from collections.abc import Iterable, Iterator

from ...model.sections import Axis, Circle, Rectangle, Section
from ..problem.member_keys import COLUMN_SIZE
from ..problem.variables import ConcreteRevision, DesignContext

_BELOW, _ABOVE = "column.size", "column_above.size"


def larger_columns(context: DesignContext, axes: Iterable[Axis] = Axis, *, above: bool) -> Iterator[ConcreteRevision]:
    """One step of size along each axis, for the column below and, with `above`, for the one above.

    The smaller of the two grows, and the one below is never left smaller than that.
    """
    values = context.values
    names = [_BELOW, _ABOVE] if above and _ABOVE in values else [_BELOW]
    for axis in axes:
        size = context.available.next_size(min(values[name].sizes[axis.position] for name in names))
        grown = {name: _enlarged(values[name], axis, size) for name in names}
        if _ABOVE in grown:
            grown[_BELOW] = supporting(grown[_BELOW], upper=grown[_ABOVE], upper_before=values[_ABOVE])
        changes = {name: section for name, section in grown.items() if section != values[name]}
        yield ConcreteRevision(COLUMN_SIZE, changes)


def supporting(lower: Section, *, upper: Section, upper_before: Section) -> Section:
    """The lower column, made as large as the upper one in each direction in which that has grown."""
    for axis in Axis:
        if upper.sizes[axis.position] > upper_before.sizes[axis.position]:
            lower = _enlarged(lower, axis, upper.sizes[axis.position])
    return lower


def _enlarged(section: Section, axis: Axis, size: float) -> Section:
    if size <= section.sizes[axis.position]:
        return section
    if isinstance(section, Circle):
        return Circle(size)
    return Rectangle(size, section.y) if axis is Axis.X else Rectangle(section.x, size)
