"""The typical values that stand in for missing data. Each is marked as assumed where it is used.

The column's steel is sized to meet the usual seismic detailing rules, so that what fails on a
bare model points at the concrete's sizes and not at our guess.
"""

import math

from ..model.bars import Bars, Ties, bar_area
from ..model.sections import Circle, Section

FC = 21.0
FY = 420.0
STOREY_HEIGHT = 3000.0
SPAN = 6000.0
SLAB_THICKNESS = 150.0
SLAB_RATIO = 0.0018  # of each layer, top and bottom
AXIAL_SHARES = (0.05, 0.30)  # of Ag f'c
COLUMN_RATIO = 0.01
TOP_RATIO = 0.007  # of a beam's gross section
BOTTOM_RATIO = 0.004
BAR_PITCH = 150.0

_BARS = (12.0, 14.0, 16.0, 18.0, 20.0, 22.0, 25.0, 28.0, 32.0, 36.0)
_HOOPS = (10.0, 12.0, 14.0, 16.0)


def cover(least_size: float) -> float:
    return 40.0 if least_size >= 250 else 25.0 if least_size >= 150 else 15.0


def bars_per_face(section: Section, count: int | None) -> tuple[int, int]:
    """For a given number of bars, shared between the faces in proportion to their lengths."""
    x, y = (max(size - 100, 1.0) for size in section.sizes)
    if count is None:
        return max(2, math.ceil(x / BAR_PITCH) + 1), max(2, math.ceil(y / BAR_PITCH) + 1)
    gaps = count // 2
    along_x = max(1, min(gaps - 1, round(gaps * x / (x + y))))
    return along_x + 1, max(1, gaps - along_x) + 1


def column_bars(section: Section, per_face: tuple[int, int] | None) -> Bars:
    count = 2 * sum(per_face) - 4 if per_face else max(6, 2 * math.ceil(math.pi * (section.sizes[0] - 100) / 300))
    return Bars(((count, _smallest(_BARS, COLUMN_RATIO * section.area / count)),))


def hoops(section: Section, bars: Bars, legs: tuple[int, int] | None, cover: float, fc_over_fy: float) -> Ties:
    spacing = _rounded_down(min(100, min(section.sizes) / 4, 6 * bars.smallest))
    core = [max(size - 2 * cover, 1.0) for size in section.sizes]
    shell = math.prod(section.sizes) / math.prod(core) - 1
    if isinstance(section, Circle) or legs is None:
        each = 1.05 * max(0.45 * shell, 0.12) * core[0] / 4
    else:
        each = max(0.3 * shell, 0.09) * max(core[1] / legs[0], core[0] / legs[1])
    return Ties(_smallest(_HOOPS, each * spacing * fc_over_fy), spacing)


def axial(section: Section, fc: float) -> tuple[float, ...]:
    return tuple(share * section.area * fc for share in AXIAL_SHARES)


def beam_bars(width: float, depth: float, ratio: float) -> Bars:
    count = max(2, int(width // 100) + (width >= 300))
    return Bars(((count, _smallest(_BARS, ratio * width * depth / count)),))


def stirrups(depth: float, smallest_bar: float) -> Ties:
    return Ties(10.0, _rounded_down(min((depth - 70) / 4, 6 * smallest_bar, 150)))


def vertical_legs(top_bars: int) -> int:
    return top_bars // 2 + 1


def vertical_hoops(beam_width: float, smallest_bar: float, core: float, legs: int, fc_over_fy: float) -> Ties:
    spacing = _rounded_down(min(beam_width / 4, 6 * smallest_bar, 100))
    return Ties(_smallest(_HOOPS, 0.09 * spacing * core * fc_over_fy / legs), spacing)


def _smallest(diameters: tuple[float, ...], area: float) -> float:
    return next((diameter for diameter in diameters if bar_area(diameter) >= area), diameters[-1])


def _rounded_down(spacing: float) -> float:
    return max(25.0, 5.0 * math.floor(spacing / 5))
