"""The bars, spacings, sizes and concretes that a remedy may use."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from ...model.bars import US_BARS
from ...model.results import JointResult, Results
from ...model.units import INCH, SIZES, STRESS
from ...project.settings.design import DesignLimits
from .state import cast_beams

METRIC_BARS = (12.0, 14.0, 16.0, 18.0, 20.0, 22.0, 25.0, 28.0, 32.0)
METRIC_HOOPS = (10.0, 12.0, 14.0, 16.0)
EIGHTHS_BARS = tuple(US_BARS[size] for size in range(4, 11))
EIGHTHS_HOOPS = tuple(US_BARS[size] for size in range(3, 6))
THINNEST_COLUMN_BAR = US_BARS[5]  # unless the project lists its own sizes
GRADES = {
    "MPa": (21, 24, 28, 35, 42, 49, 56, 63, 70),
    "kgf/cm2": (210, 240, 280, 350, 420, 490, 560, 630, 700),
    "psi": (3000, 3500, 4000, 5000, 6000, 7000, 8000, 9000, 10_000),
}
LEAST_GRADE_STEP = 1.03  # a concrete less than this much stronger is the same grade in another unit
SIZE_TOLERANCE = 4.0  # mm; a model's 499 counts as 500
_SAMPLED_JOINTS = 200  # to tell which bars and units the project uses


@dataclass(frozen=True, kw_only=True)
class AvailableSizes:
    """The sizes that can be bought and built, and how far the project lets a remedy go."""

    bars: tuple[float, ...]
    hoops: tuple[float, ...]
    spacing_step: float
    min_spacing: float
    size_step: float
    max_growth: float
    max_fc: float
    thinnest_in_columns: float

    def spacings(self, present: float) -> list[float]:
        """The present spacing, round or not, and then each closer round one."""
        return [present, *reversed(multiples(self.spacing_step, self.min_spacing, present - 0.5))]

    def next_size(self, size: float) -> float:
        """The next round size of a member."""
        return rounded_up(size + SIZE_TOLERANCE, self.size_step)

    def next_grade(self, fc: float) -> float | None:
        """The next usual strength of concrete, in the unit of the present one, if the project allows it."""
        unit = stress_unit(fc)
        grades = (float(grade) * SIZES[STRESS][unit] for grade in GRADES[unit])
        return next((grade for grade in grades if LEAST_GRADE_STEP * fc < grade <= self.max_fc * 1.001), None)


def available_sizes_of(limits: DesignLimits, results: Results) -> AvailableSizes:
    """The project's limits. What it leaves unsaid follows most of the bars and sizes that it gives."""
    sample = results.joints[:_SAMPLED_JOINTS]
    eighths = limits.market == "eighths" if limits.market else _has_bars_in_eighths(sample)
    inches = _has_sizes_in_inches(sample)
    return AvailableSizes(
        bars=tuple(sorted(set(limits.bars))) or (EIGHTHS_BARS if eighths else METRIC_BARS),
        hoops=tuple(sorted(set(limits.hoop_bars))) or (EIGHTHS_HOOPS if eighths else METRIC_HOOPS),
        spacing_step=limits.spacing_step or (INCH / 2 if inches else 10.0),
        min_spacing=limits.min_spacing,
        size_step=limits.size_step or (2 * INCH if inches else 50.0),
        max_growth=limits.max_growth,
        max_fc=limits.max_fc,
        thinnest_in_columns=0.0 if limits.bars else THINNEST_COLUMN_BAR,
    )


def _has_bars_in_eighths(joints: Sequence[JointResult]) -> bool:
    sets = [result.members.column.bars for result in joints if result.members]
    sets += [beam.top for result in joints for beam in cast_beams(result.parts)]
    return _mostly(bars.value.largest != round(bars.value.largest) for bars in sets if not bars.assumed)


def _has_sizes_in_inches(joints: Sequence[JointResult]) -> bool:
    sections = [result.members.column.shape.section for result in joints if result.members]
    return _mostly(is_whole(size / INCH) and not is_whole(size / 10) for each in sections for size in each.sizes)


def stress_unit(stress: float) -> str:
    """The unit in which a stress was most likely written."""
    steps = {"MPa": 0.5, "kgf/cm2": 5, "psi": 100}
    return next((unit for unit, step in steps.items() if is_whole(stress / SIZES[STRESS][unit] / step)), "MPa")


def multiples(step: float, least: float, most: float) -> list[float]:
    """The multiples of a step from `least` to `most`, both included."""
    return [round(step * n, 3) for n in range(math.ceil(least / step - 1e-6), math.floor(most / step + 1e-6) + 1)]


def rounded_up(value: float, step: float) -> float:
    return round(step * math.ceil(value / step - 1e-6), 3)


def is_whole(value: float) -> bool:
    return abs(value - round(value)) < 1e-3


def _mostly(answers: Iterable[bool]) -> bool:
    listed = list(answers)
    return 2 * sum(listed) > len(listed)
