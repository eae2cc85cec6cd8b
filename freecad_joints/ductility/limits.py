"""The plastic rotations that ASCE 41-17 allows a hinge."""

from typing import NamedTuple


class DuctilityLimits(NamedTuple):
    a: float  # where its strength drops
    b: float  # where it fails
    c: float  # the share of its strength between the two


# (a, b) at low and at high shear, for little steel and then for much.
_CONFORMING = ((0.025, 0.05), (0.02, 0.04)), ((0.02, 0.03), (0.015, 0.02))
_OTHER = ((0.02, 0.03), (0.01, 0.015)), ((0.01, 0.015), (0.005, 0.01))


def beam_limits(conforming: bool, steel_index: float, shear_index: float) -> DuctilityLimits:
    """The indices are (ρ − ρ')/ρbal and V/(bw·d·√f'c)."""
    table = _CONFORMING if conforming else _OTHER
    steel, shear = _share(steel_index, 0.0, 0.5), _share(shear_index, 0.25, 0.5)

    def between(place: int) -> float:
        little, much = (low[place] + shear * (high[place] - low[place]) for low, high in table)
        return little + steel * (much - little)

    return DuctilityLimits(between(0), between(1), 0.2)


def column_limits(axial_ratio: float, hoop_ratio: float, shear_ratio: float, fc: float, fyt: float) -> DuctilityLimits:
    """`shear_ratio` is the shear at flexural yield over the shear strength."""
    if hoop_ratio < 0.0005:  # outside the tests that the formulas were fitted to
        return DuctilityLimits(0.0, 0.0, 0.0)
    load, hoops = max(axial_ratio, 0.0), min(hoop_ratio, 0.0175)
    a = max(0.0, 0.042 - 0.043 * load + 0.63 * hoops - 0.023 * max(shear_ratio, 0.2))
    b = (0.5 / (5 + min(load, 0.5) / 0.8 * fc / (hoops * fyt)) - 0.01) * (1 - _share(load, 0.5, 0.7))
    return DuctilityLimits(a, max(a, b), max(0.0, 0.24 - 0.4 * load))


def _share(value: float, low: float, high: float) -> float:
    return min(1.0, max(0.0, (value - low) / (high - low)))
