"""The bars, spacings, sizes and concretes that a remedy may use."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from ..joints.beam_column.model import BeamColumnJoint
from ..model.bars import US_BARS
from ..model.results import Results
from ..model.units import INCH, SIZES, STRESS
from ..project.settings.design import DesignLimits

METRIC_BARS = (12.0, 14.0, 16.0, 18.0, 20.0, 22.0, 25.0, 28.0, 32.0)
METRIC_HOOPS = (10.0, 12.0, 14.0, 16.0)
EIGHTHS_BARS = tuple(US_BARS[size] for size in range(4, 11))
EIGHTHS_HOOPS = tuple(US_BARS[size] for size in range(3, 6))
GRADES = {
    "MPa": (21, 24, 28, 35, 42, 49, 56, 63, 70),
    "kgf/cm2": (210, 240, 280, 350, 420, 490, 560, 630, 700),
    "psi": (3000, 3500, 4000, 5000, 6000, 7000, 8000, 9000, 10_000),
}
_LOOKED_AT = 200  # joints, to tell the market


@dataclass(frozen=True)
class AvailableSizes:
    bars: tuple[float, ...]
    hoops: tuple[float, ...]
    spacing_step: float
    min_spacing: float
    size_step: float
    max_growth: float
    max_fc: float
    thinnest_in_columns: float

    def spacings(self, widest: float) -> list[float]:
        """Widest first. The present one stays on offer, round or not."""
        return [widest, *reversed(multiples(self.spacing_step, self.min_spacing, widest - 0.5))]

    def next_size(self, size: float) -> float:
        """A model's 499 mm counts as 500."""
        return rounded_up(size + 4, self.size_step)

    def next_grade(self, fc: float) -> float | None:
        unit = stress_unit(fc)
        grades = (float(grade) * SIZES[STRESS][unit] for grade in GRADES[unit])
        return next((grade for grade in grades if 1.03 * fc < grade <= self.max_fc * 1.001), None)


def available_sizes_of(limits: DesignLimits, results: Results) -> AvailableSizes:
    """What the project leaves unsaid follows most of the bars and sizes that it gives."""
    joints = [part for result in results.joints[:_LOOKED_AT] if (part := result.part(BeamColumnJoint))]
    columns = [result.members.column for result in results.joints[:_LOOKED_AT] if result.members]
    given = [column.bars for column in columns if column] + [beam.top for joint in joints for beam in joint.beams]
    eighths = _mostly(bars.value.largest != round(bars.value.largest) for bars in given if not bars.assumed)
    if limits.market:
        eighths = limits.market == "eighths"
    sizes = [size for column in columns if column for size in column.shape.section.sizes]
    inches = _mostly(is_whole(size / INCH) and not is_whole(size / 10) for size in sizes)
    return AvailableSizes(
        tuple(sorted(set(limits.bars))) or (EIGHTHS_BARS if eighths else METRIC_BARS),
        tuple(sorted(set(limits.hoop_bars))) or (EIGHTHS_HOOPS if eighths else METRIC_HOOPS),
        limits.spacing_step or (INCH / 2 if inches else 10.0),
        limits.min_spacing,
        limits.size_step or (2 * INCH if inches else 50.0),
        limits.max_growth,
        limits.max_fc,
        0.0 if limits.bars else US_BARS[5],
    )


def stress_unit(stress: float) -> str:
    """The unit in which it was most likely written."""
    steps = {"MPa": 0.5, "kgf/cm2": 5, "psi": 100}
    return next((unit for unit, step in steps.items() if is_whole(stress / SIZES[STRESS][unit] / step)), "MPa")


def multiples(step: float, least: float, most: float) -> list[float]:
    return [round(step * n, 3) for n in range(math.ceil(least / step - 1e-6), math.floor(most / step + 1e-6) + 1)]


def rounded_up(value: float, step: float) -> float:
    return round(step * math.ceil(value / step - 1e-6), 3)


def is_whole(value: float) -> bool:
    return abs(value - round(value)) < 1e-3


def _mostly(answers: Iterable[bool]) -> bool:
    listed = list(answers)
    return 2 * sum(listed) > len(listed)
