"""Finds the storey that a length of column is in, for the rules that select by storey."""

from dataclasses import replace
from functools import cached_property

from ..model.members import Building, ColumnMember, Source
from .names import storey_under
from .tolerances import LOWEST_STOREY


class StoreyAssignment:
    """Files lengths of column under storeys, in the way that the model does.

    Most programs file a column under the floor that it stands on; some, under the one that it carries.
    """

    def __init__(self, building: Building) -> None:
        self._building = building
        self._elevations = {storey.name: storey.elevation for storey in building.storeys}

    def source_at(self, column: ColumnMember, middle: float) -> Source:
        """The column's source, with the storey of its length round the level `middle`."""
        if column.source.storey and not self._passes_a_floor(column):
            return column.source
        storey = storey_under(middle, self._building.storeys)
        if self._is_filed_by_top(column) and self._most_are_filed_by_top:
            above = [(elevation, name) for name, elevation in self._elevations.items() if elevation > middle]
            storey = min(above)[1] if above else storey
        return replace(column.source, storey=storey or column.source.storey)

    def _passes_a_floor(self, column: ColumnMember) -> bool:
        low, high = column.bottom + LOWEST_STOREY / 2, column.top - LOWEST_STOREY / 2
        return any(low < elevation < high for elevation in self._elevations.values())

    def _is_filed_by_top(self, column: ColumnMember) -> bool:
        return self._elevations.get(column.source.storey, column.bottom) > column.top - LOWEST_STOREY / 2

    @cached_property
    def _most_are_filed_by_top(self) -> bool:
        return 2 * sum(map(self._is_filed_by_top, self._building.columns)) > len(self._building.columns)
