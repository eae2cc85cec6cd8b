"""The typical materials, covers and bars that stand in for missing ones, and that `init` gives as examples.

The steel is sized to meet the seismic detailing rules of the project's code, so that what fails on a bare
model points at the concrete's sizes and not at our guess. The figures here are habits; a code's are in `TypicalSteel`.
"""

import math

from ..calc.typical_steel import TypicalSteel
from ..model.bars import Bars, Ties, bar_area
from ..model.joint_members import BarPosition
from ..model.sections import Circle, Section

FC = 21.0
FY = 420.0

_BAR_SIZES = (12.0, 14.0, 16.0, 18.0, 20.0, 22.0, 25.0, 28.0, 32.0, 36.0)
_HOOP_SIZES = (10.0, 12.0, 14.0, 16.0)
_BEAM_RATIOS = {BarPosition.TOP: 0.007, BarPosition.BOTTOM: 0.004}  # of the gross section
_COLUMN_BAR_PITCH = 150.0
_COLUMN_BAR_INSET = 50.0  # from a face to the centres of the bars
_LEAST_ROUND_COLUMN_BARS = 6
_BEAM_WIDTH_PER_BAR = 100
_EXTRA_BAR_FROM = 300  # a beam at least this wide has one more bar
_BEAM_BAR_INSET = 70.0  # a beam's depth less its effective depth
_SPIRAL_MARGIN = 1.05  # a turn is measured on its centre line, which is shorter than the outside of the core
_SPACING_STEP = 5.0
_LEAST_SPACING = 25.0


def cover(least_size: float) -> float:
    """The clear cover, which is less in a thin member."""
    if least_size >= 250:
        return 40.0
    return 25.0 if least_size >= 150 else 15.0


def bars_per_face(section: Section, count: int | None) -> tuple[int, int]:
    """The bars on a face along x and along y. A given count is shared between the faces by their lengths."""
    x, y = (max(size - 2 * _COLUMN_BAR_INSET, 1.0) for size in section.sizes)
    if count is None:
        return max(2, math.ceil(x / _COLUMN_BAR_PITCH) + 1), max(2, math.ceil(y / _COLUMN_BAR_PITCH) + 1)
    gaps = count // 2
    along_x = max(1, min(gaps - 1, round(gaps * x / (x + y))))
    return along_x + 1, max(1, gaps - along_x) + 1


def column_bars(section: Section, per_face: tuple[int, int] | None, typical: TypicalSteel) -> Bars:
    """The thinnest bars that give a column its least steel. A round one has no `per_face`, and an even count."""
    if per_face:
        count = 2 * sum(per_face) - 4
    else:
        circle = math.pi * (section.sizes[0] - 2 * _COLUMN_BAR_INSET)
        count = max(_LEAST_ROUND_COLUMN_BARS, 2 * math.ceil(circle / (2 * _COLUMN_BAR_PITCH)))
    return _bars(count, typical.column_ratio * section.area)


def hoops(
    section: Section,
    typical: TypicalSteel,
    *,
    bars: Bars,
    legs: tuple[int, int] | None,
    cover: float,
    fc_over_fy: float,
) -> Ties:
    """The thinnest hoops that confine a column's core."""
    spacing = _rounded_down(typical.hoop_spacing.limit(size=min(section.sizes), smallest_bar=bars.smallest))
    core_x, core_y = (max(size - 2 * cover, 1.0) for size in section.sizes)
    gross_over_core = math.prod(section.sizes) / (core_x * core_y)
    if isinstance(section, Circle) or legs is None:
        per_leg = _SPIRAL_MARGIN * typical.spiral.factor(gross_over_core) * core_x / 4
    else:
        per_leg = typical.hoops.factor(gross_over_core) * max(core_y / legs[0], core_x / legs[1])
    return Ties(_thinnest(_HOOP_SIZES, per_leg * spacing * fc_over_fy), spacing)


def beam_bars(position: BarPosition, *, width: float, depth: float) -> Bars:
    """The top or the bottom bars of a beam, in one row."""
    count = int(width // _BEAM_WIDTH_PER_BAR)
    if width >= _EXTRA_BAR_FROM:
        count += 1
    return _bars(max(2, count), _BEAM_RATIOS[position] * width * depth)


def stirrups(typical: TypicalSteel, *, depth: float, smallest_bar: float) -> Ties:
    """The stirrups of a beam next to the joint."""
    limit = typical.stirrup_spacing.limit(size=depth - _BEAM_BAR_INSET, smallest_bar=smallest_bar)
    return Ties(_HOOP_SIZES[0], _rounded_down(limit))


def vertical_legs(top_bars: int) -> int:
    """The legs of a roof joint's vertical stirrups, which hold every other top bar."""
    return top_bars // 2 + 1


def vertical_hoops(
    typical: TypicalSteel, *, beam_width: float, smallest_bar: float, core: float, legs: int, fc_over_fy: float
) -> Ties:
    """The thinnest vertical stirrups that confine a roof joint."""
    spacing = _rounded_down(typical.vertical_hoop_spacing.limit(size=beam_width, smallest_bar=smallest_bar))
    return Ties(_thinnest(_HOOP_SIZES, typical.vertical_hoops * spacing * core * fc_over_fy / legs), spacing)


def _bars(count: int, area: float) -> Bars:
    return Bars(((count, _thinnest(_BAR_SIZES, area / count)),))


def _thinnest(diameters: tuple[float, ...], area: float) -> float:
    """The first diameter whose bar has this area, or the last if none has."""
    return next((diameter for diameter in diameters if bar_area(diameter) >= area), diameters[-1])


def _rounded_down(spacing: float) -> float:
    return max(_LEAST_SPACING, _SPACING_STEP * math.floor(spacing / _SPACING_STEP))
