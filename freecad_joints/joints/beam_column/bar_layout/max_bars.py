"""An upper bound on the bars of a row that can enter a joint.

A search that finds no arrangement does not prove that none exists, so only this bound can fail a row.
"""

import math
from typing import NamedTuple

from freecad_joints.model.sections import Axis

from .bar_offsets import TOUCH
from .nominal_rows import NominalBarRow
from .placed import Layout

_NONE_YET = -1e9


class BeamRow(NamedTuple):
    """The bars of a beam that must pass a column's face."""

    bars: int
    low: float  # the limits of their offsets
    high: float
    pitch: float  # the least between their centres


class ColumnFace(NamedTuple):
    """The bars on that face of the column."""

    bars: int
    corner: float  # the offset of each corner bar
    pitch: float  # the least between their centres


class _Packing(NamedTuple):
    """The offsets of the last bars of each kind that were packed across the face."""

    beam_bar: float
    column_bar: float


def max_bars_bound(layout: Layout, row: NominalBarRow) -> int:
    """The most bars of a row that enter, with no other beam in their way and the column's inner bars anywhere.

    Where the column's bars are not in straight lines along the beam, only the beam's own width limits them.
    """
    steel, layer, column = layout.steel, row.layer, layout.steel.lower.layout
    size, across = min(slot.size for slot in row.slots), layer.face.axis.other
    beam = BeamRow(
        bars=len(row.slots),
        low=layer.sides[0] + layer.inset + size / 2,
        high=layer.sides[1] - layer.inset - size / 2,
        pitch=size + steel.gaps.in_beam(size),
    )
    bent = any(math.dist(bar.foot, bar.head) > 0.01 for bar in layout.column_bars)
    if column.per_face is None or steel.lower.rotation or bent:
        return min(beam.bars, max(0, int((beam.high - beam.low + TOUCH) // beam.pitch) + 1))
    column_bar = column.bars.smallest
    face = ColumnFace(
        bars=column.per_face[across.position],
        corner=column.spread(across) / 2,
        pitch=min(*map(column.pitch, Axis), column_bar + steel.gaps.in_column(column_bar)),
    )
    return most_interleaved(beam, face, apart=(size + column_bar) / 2)


def most_interleaved(beam: BeamRow, face: ColumnFace, *, apart: float) -> int:
    """The most beam bars in any order of beam and column bars across the face, each packed against those before it."""
    packings = {0: [_Packing(_NONE_YET, _NONE_YET)]}  # by the number of beam bars placed
    for index in range(face.bars):
        _add_beam_bars(packings, beam, apart)
        packings = _with_column_bar(packings, face, index, apart)
    _add_beam_bars(packings, beam, apart)
    return max(packings)


def _add_beam_bars(packings: dict[int, list[_Packing]], beam: BeamRow, apart: float) -> None:
    for count in range(beam.bars):
        longer = []
        for last in packings.get(count, ()):
            offset = max(beam.low, last.beam_bar + beam.pitch, last.column_bar + apart)
            if offset <= beam.high + TOUCH:
                longer.append(_Packing(offset, last.column_bar))
        if longer:
            packings[count + 1] = _tightest(packings.get(count + 1, []) + longer)


def _with_column_bar(
    packings: dict[int, list[_Packing]], face: ColumnFace, index: int, apart: float
) -> dict[int, list[_Packing]]:
    """The packings that leave room for the column's next bar, with that bar added. The corner bars cannot move."""
    still_to_come = face.bars - 1 - index
    low = -face.corner if still_to_come else face.corner
    high = face.corner - face.pitch * still_to_come if index else -face.corner
    kept: dict[int, list[_Packing]] = {}
    for count, alike in packings.items():
        for last in alike:
            offset = max(low, last.column_bar + face.pitch, last.beam_bar + apart)
            if offset <= high + TOUCH:
                kept.setdefault(count, []).append(_Packing(last.beam_bar, offset))
    return kept


def _tightest(packings: list[_Packing]) -> list[_Packing]:
    """The packings that no other betters in both its beam bar and its column bar."""
    kept: list[_Packing] = []
    for packing in sorted(packings):
        if not kept or packing.column_bar < kept[-1].column_bar:
            kept.append(packing)
    return kept
