"""The dimensions of quantities, and the units in which each is typed and shown."""

from dataclasses import dataclass
from enum import Enum

# In N and mm.
KGF = 9.80665
TONF = 1000 * KGF
LBF = 4.4482216152605
INCH = 25.4


class Dimension(Enum):
    """What a quantity measures, which decides its unit."""

    NUMBER = "number"
    LENGTH = "length"
    AREA = "area"
    AREA_PER_WIDTH = "area_per_width"
    STRESS = "stress"
    FORCE = "force"
    MOMENT = "moment"
    ANGLE = "angle"
    PRESSURE = "pressure"  # load per area


# The short names that the rules are written with.
NUMBER = Dimension.NUMBER
LENGTH = Dimension.LENGTH
AREA = Dimension.AREA
AREA_PER_WIDTH = Dimension.AREA_PER_WIDTH
STRESS = Dimension.STRESS
FORCE = Dimension.FORCE
MOMENT = Dimension.MOMENT
ANGLE = Dimension.ANGLE
PRESSURE = Dimension.PRESSURE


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

# The unit in which each system shows each dimension.
SYSTEMS: dict[str, dict[Dimension, str]] = {
    "si": {
        NUMBER: "",
        LENGTH: "mm",
        AREA: "mm2",
        AREA_PER_WIDTH: "mm2/m",
        STRESS: "MPa",
        FORCE: "kN",
        MOMENT: "kN.m",
        ANGLE: "deg",
        PRESSURE: "kN/m2",
    },
    "mks": {
        NUMBER: "",
        LENGTH: "cm",
        AREA: "cm2",
        AREA_PER_WIDTH: "cm2/m",
        STRESS: "kgf/cm2",
        FORCE: "tonf",
        MOMENT: "tonf.m",
        ANGLE: "deg",
        PRESSURE: "kgf/m2",
    },
    "us": {
        NUMBER: "",
        LENGTH: "in",
        AREA: "in2",
        AREA_PER_WIDTH: "in2/ft",
        STRESS: "psi",
        FORCE: "kip",
        MOMENT: "kip.ft",
        ANGLE: "deg",
        PRESSURE: "psf",
    },
}


def convert(value: float, dimension: Dimension, system: str) -> tuple[float, str]:
    """The number and the unit that show an internal value in a unit system."""
    unit = SYSTEMS[system][dimension]
    return value / SIZES[dimension][unit], unit


def length(mm: float) -> Quantity:
    return Quantity(mm, LENGTH)
