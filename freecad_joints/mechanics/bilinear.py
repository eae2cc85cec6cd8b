"""The two straight lines that stand for a capacity curve."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from .roots import find_root

STRENGTH_LEFT = 0.8  # of the peak, at the ultimate point
SECANT_AT = 0.6  # of the yield shear, by ASCE 41-17


class Bilinear(NamedTuple):
    """The corners of the two lines, and the sway at which the curve ends."""

    yield_sway: float
    yield_shear: float
    peak_sway: float
    peak_shear: float
    ultimate_sway: float

    @property
    def ductility(self) -> float:
        return self.ultimate_sway / self.yield_sway


def bilinear(sways: Sequence[float], shears: Sequence[float]) -> Bilinear:
    """Fit two lines that enclose the curve's own area up to its peak. The first is the secant at 0.6 of its top."""
    x, y = np.array(sways, dtype=float), np.array(shears, dtype=float)
    top = int(y.argmax())
    peak_sway, peak = float(x[top]), float(y[top])
    area = float(np.diff(x[: top + 1]) @ (y[:top] + y[1 : top + 1])) / 2

    def crossing(after: int, shear: float) -> float:
        return float(x[after - 1] + (x[after] - x[after - 1]) * (shear - y[after - 1]) / (y[after] - y[after - 1]))

    def yield_sway(shear: float) -> float:
        return crossing(int((y >= SECANT_AT * shear).argmax()), SECANT_AT * shear) / SECANT_AT

    def excess(shear: float) -> float:
        return (shear * peak_sway + peak * (peak_sway - yield_sway(shear))) / 2 - area

    tolerance, least = 1e-9 * area, 1e-3 * peak
    balanced = excess(peak) > tolerance and excess(least) < 0
    shear = find_root(excess, least, peak, tolerance) if balanced else peak
    fallen = np.flatnonzero(y[top:] <= STRENGTH_LEFT * peak)
    ultimate = crossing(top + int(fallen[0]), STRENGTH_LEFT * peak) if len(fallen) else float(x[-1])
    return Bilinear(
        yield_sway=min(yield_sway(shear), peak_sway),
        yield_shear=shear,
        peak_sway=peak_sway,
        peak_shear=peak,
        ultimate_sway=ultimate,
    )
