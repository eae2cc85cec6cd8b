"""Kinds of quantity, and the units in which each is typed and shown."""

from dataclasses import dataclass
from enum import Enum

KGF = 9.80665
TONF = 1000 * KGF
LBF = 4.4482216152605
INCH = 25.4


class Dimension(Enum):
    NUMBER = "number"
    LENGTH = "length"
    AREA = "area"
    AREA_PER_WIDTH = "area_per_width"
    STRESS = "stress"
    FORCE = "force"
    MOMENT = "moment"
    ANGLE = "angle"
    PRESSURE = "pressure"  # load per area

    __hash__ = object.__hash__  # an Enum's own is written in Python


NUMBER, LENGTH, AREA, AREA_PER_WIDTH, STRESS, FORCE, MOMENT, ANGLE, PRESSURE = Dimension


@dataclass(frozen=True)
class Quantity:
    """A value in mm, N and MPa that is converted only when it is shown."""

    value: float
    dimension: Dimension


# The size of each unit in mm, N, MPa and degrees.
SIZES: dict[Dimension, dict[str, float]] = {
    NUMBER: {"": 1},
    LENGTH: {"mm": 1, "cm": 10, "m": 1000, "in": INCH, "ft": 12 * INCH},
    AREA: {"mm2": 1, "cm2": 100, "in2": INCH**2},
    AREA_PER_WIDTH: {"mm2/m": 1e-3, "cm2/m": 0.1, "in2/ft": INCH / 12},
    STRESS: {"MPa": 1, "kgf/cm2": KGF / 100, "psi": LBF / INCH**2, "ksi": 1000 * LBF / INCH**2},
    FORCE: {"kN": 1000, "tonf": TONF, "kip": 1000 * LBF, "N": 1, "kgf": KGF, "lbf": LBF},
    MOMENT: {"kN.m": 1e6, "tonf.m": 1000 * TONF, "kip.ft": 12_000 * LBF * INCH},
    ANGLE: {"deg": 1},
    PRESSURE: {"kN/m2": 1e-3, "kPa": 1e-3, "kgf/m2": KGF / 1e6, "tonf/m2": TONF / 1e6, "psf": LBF / (12 * INCH) ** 2},
}

SYSTEMS: dict[str, dict[Dimension, str]] = {
    name: dict(zip(Dimension, units, strict=True))
    for name, units in {
        "si": ("", "mm", "mm2", "mm2/m", "MPa", "kN", "kN.m", "deg", "kN/m2"),
        "mks": ("", "cm", "cm2", "cm2/m", "kgf/cm2", "tonf", "tonf.m", "deg", "kgf/m2"),
        "us": ("", "in", "in2", "in2/ft", "psi", "kip", "kip.ft", "deg", "psf"),
    }.items()
}


def convert(value: float, kind: Dimension, system: str) -> tuple[float, str]:
    """The number and the unit that show an internal value in a unit system."""
    unit = SYSTEMS[system][kind]
    return value / SIZES[kind][unit], unit


def length(mm: float) -> Quantity:
    return Quantity(mm, LENGTH)
