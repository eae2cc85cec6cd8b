"""Where every longitudinal bar of a beam-column joint lies. The cage and the check of fit both read this.

A bar's *offset* is its distance across its beam from the column's centre, and its *reach* is how far beyond that
centre it ends. Levels are measured up from the top of the beams. `along` is 0 for x and 1 for y.
"""

from .arrangement import arrange, arrange_with_issues
from .columns import ColumnBar
from .placed import Layout
from .placement_issues import anchorage_checks
from .rows import PlacedRow
from .steel import JointSteel

__all__ = ["ColumnBar", "JointSteel", "Layout", "PlacedRow", "anchorage_checks", "arrange", "arrange_with_issues"]
