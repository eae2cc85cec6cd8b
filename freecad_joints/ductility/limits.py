"""The plastic rotations that ASCE 41-17 allows a hinge."""

from typing import NamedTuple


class RotationLimits(NamedTuple):
    """The modelling parameters of a hinge, by the standard's own letters."""

    a: float  # the plastic rotation at which its strength drops
    b: float  # that at which it fails
    c: float  # the share of its strength between the two


BEAM_RESIDUAL_STRENGTH = 0.2
# The ratios of hoops in the tests that the formulas for columns were fitted to.
LEAST_HOOP_RATIO, GREATEST_HOOP_RATIO = 0.0005, 0.0175

# (a, b) at low and at high shear, for little steel and then for much.
_CONFORMING = ((0.025, 0.05), (0.02, 0.04)), ((0.02, 0.03), (0.015, 0.02))
_NONCONFORMING = ((0.02, 0.03), (0.01, 0.015)), ((0.01, 0.015), (0.005, 0.01))


def is_conforming(*, spacing: float, d: float, shear_of_hoops: float, design_shear: float) -> bool:
    """Whether a beam's hoops conform, by ASCE 41-17: they are within d/3, and carry three quarters of the shear."""
    return spacing <= d / 3 and shear_of_hoops >= 0.75 * design_shear


def beam_limits(*, conforming: bool, steel_index: float, shear_index: float) -> RotationLimits:
    """The limits of a beam that flexure controls. The indices are (ρ − ρ')/ρbal and V/(bw·d·√f'c)."""
    table = _CONFORMING if conforming else _NONCONFORMING
    steel, shear = _share(steel_index, 0.0, 0.5), _share(shear_index, 0.25, 0.5)

    def interpolated(place: int) -> float:
        little, much = (low[place] + shear * (high[place] - low[place]) for low, high in table)
        return little + steel * (much - little)

    return RotationLimits(a=interpolated(0), b=interpolated(1), c=BEAM_RESIDUAL_STRENGTH)


def column_limits(
    *, axial_ratio: float, hoop_ratio: float, shear_ratio: float, fc: float, fyt: float
) -> RotationLimits:
    """The limits of a rectangular column. `shear_ratio` is its shear at flexural yield over its shear strength."""
    if hoop_ratio < LEAST_HOOP_RATIO:
        return RotationLimits(a=0.0, b=0.0, c=0.0)
    load, hoops = max(axial_ratio, 0.0), min(hoop_ratio, GREATEST_HOOP_RATIO)
    a = max(0.0, 0.042 - 0.043 * load + 0.63 * hoops - 0.023 * max(shear_ratio, 0.2))
    b = (0.5 / (5 + min(load, 0.5) / 0.8 * fc / (hoops * fyt)) - 0.01) * (1 - _share(load, 0.5, 0.7))
    return RotationLimits(a=a, b=max(a, b), c=max(0.0, 0.24 - 0.4 * load))


def _share(value: float, low: float, high: float) -> float:
    """How far a value lies from one bound to the other, from 0 to 1."""
    return min(1.0, max(0.0, (value - low) / (high - low)))
