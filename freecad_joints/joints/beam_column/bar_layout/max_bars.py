"""What no arrangement can better. A search that finds nothing proves nothing, so only this fails a row."""

import math
from functools import lru_cache

from freecad_joints.model.sections import Axis

from .nominal_rows import NominalBarRow
from .placed import Layout
from .steel import least_beam_gap, least_column_gap

_TOUCH = 1e-6


def most_that_enter(placed: Layout, nominal_row: NominalBarRow) -> int:
    """Of a row's bars, with no other beam in their way and the column's inner bars anywhere along their face.

    Where the column's bars are not in straight lines along the beam, only the beam's own width limits them.
    """
    steel = placed.steel
    layer, layout = nominal_row.layer, steel.lower.layout
    size, across = min(slot.size for slot in nominal_row.slots), layer.face.axis.other
    low, high = layer.sides[0] + layer.inset + size / 2, layer.sides[1] - layer.inset - size / 2
    pitch = size + least_beam_gap(size, steel.aggregate)
    bent = any(math.dist(bar.foot, bar.head) > 0.01 for bar in placed.uprights)
    if layout.per_face is None or steel.lower.rotation or bent:
        return min(len(nominal_row.slots), max(0, int((high - low + _TOUCH) // pitch) + 1))
    bar = layout.bars.smallest
    least = min(*map(layout.pitch, Axis), bar + least_column_gap(bar, steel.aggregate))
    face = layout.per_face[across.position], layout.spread(across) / 2, least
    return _interleaved((len(nominal_row.slots), low, high, pitch), face, (size + bar) / 2)


@lru_cache(maxsize=1024)
def _interleaved(row: tuple[int, float, float, float], face: tuple[int, float, float], apart: float) -> int:
    """Tries every order of beam and column bars across the face, each bar packed against those before it."""
    (count, low, high, pitch), (columns, corner, least) = row, face
    # By the number of beam bars placed: where the last of them, and the last column bar, may be.
    states = {0: [(-1e9, -1e9)]}
    for placed in range(columns + 1):
        for number in range(count):
            lanes = ((max(low, lane + pitch, bar + apart), bar) for lane, bar in states.get(number, ()))
            if found := [state for state in lanes if state[0] <= high + _TOUCH]:
                states[number + 1] = _foremost(states.get(number + 1, []) + found)
        if placed < columns:
            first = corner if placed == columns - 1 else -corner
            last = corner - least * (columns - 1 - placed) if placed else -corner
            moves = {n: [(at, max(first, bar + least, at + apart)) for at, bar in each] for n, each in states.items()}
            states = {n: kept for n, each in moves.items() if (kept := [s for s in each if s[1] <= last + _TOUCH])}
    return max(states)


def _foremost(states: list[tuple[float, float]]) -> list[tuple[float, float]]:
    """Less those that another is ahead of in both."""
    kept: list[tuple[float, float]] = []
    for state in sorted(states):
        if not kept or state[1] < kept[-1][1]:
            kept.append(state)
    return kept
