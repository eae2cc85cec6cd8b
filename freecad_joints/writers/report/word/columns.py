"""The widths of a table's columns."""

from collections.abc import Sequence

from .markup import Tinted
from .styles import CELL_MARGIN

_LONGEST_WORD = 14  # letters; a longer name may break


def column_sizes(shares: Sequence[float], rows: Sequence[Sequence[object]], width: float, letter: float) -> list[float]:
    """Divide `width` by the columns' shares, but so that no word is broken. `letter` is a letter's width in mm."""
    longest = [0] * len(shares)
    for row in rows:
        if len(row) != len(shares):  # a heading across the table
            continue
        for place, cell in enumerate(row):
            text = cell.text if isinstance(cell, Tinted) else cell
            if isinstance(text, str) and len(text) > longest[place]:
                longest[place] = max(longest[place], *map(len, text.split(" ")))
    least = [min(count, _LONGEST_WORD) * letter + 2 * CELL_MARGIN for count in longest]
    sizes = [max(share * width / sum(shares), each) for share, each in zip(shares, least, strict=True)]
    over, slack = sum(sizes) - width, sum(sizes) - sum(least)
    if slack <= over:
        return [size * width / sum(sizes) for size in sizes]
    return [size - (size - each) * over / slack for size, each in zip(sizes, least, strict=True)]
