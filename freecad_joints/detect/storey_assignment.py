"""The storey that a length of column is in, for the rules that select by storey."""

from dataclasses import replace
from functools import cached_property

from ..model.members import Building, ColumnMember, Source
from .names import storey_under
from .tolerances import LOWEST_STOREY


class StoreyAssignment:
    """Most programs file a column under the floor that it stands on; some, under the one that it carries."""

    def __init__(self, building: Building) -> None:
        self._building = building
        self._elevations = {storey.name: storey.elevation for storey in building.storeys}

    def source_at(self, column: ColumnMember, middle: float) -> Source:
        """Each length of a column through several floors is filed as the other columns are."""
        if column.source.storey and not self._passes_a_floor(column):
            return column.source
        storey = storey_under(middle, self._building.storeys)
        if self._by_head(column) and self._mostly_by_head:
            above = [(elevation, name) for name, elevation in self._elevations.items() if elevation > middle]
            storey = min(above)[1] if above else storey
        return replace(column.source, storey=storey or column.source.storey)

    def _passes_a_floor(self, column: ColumnMember) -> bool:
        low, high = column.bottom + LOWEST_STOREY / 2, column.top - LOWEST_STOREY / 2
        return any(low < elevation < high for elevation in self._elevations.values())

    def _by_head(self, column: ColumnMember) -> bool:
        return self._elevations.get(column.source.storey, column.bottom) > column.top - LOWEST_STOREY / 2

    @cached_property
    def _mostly_by_head(self) -> bool:
        return 2 * sum(map(self._by_head, self._building.columns)) > len(self._building.columns)
