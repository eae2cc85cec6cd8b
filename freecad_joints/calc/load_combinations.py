"""How a code factors and combines loads."""

from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class Combination:
    """The factors on the dead, live and earthquake loads that act together. The earthquake acts in either sense."""

    dead: float
    live: float = 0.0
    earthquake: float = 0.0

    @property
    def gravity_terms(self) -> str:
        """The dead and live loads as an engineer writes them, such as `1.35 D + 1.5 L`."""
        terms = ((self.dead, "D"), (self.live, "L"))
        return " + ".join(load if factor == 1 else f"{factor:g} {load}" for factor, load in terms if factor)


@dataclass(frozen=True, kw_only=True)
class LoadCombinations:
    """A code's combinations for strength design. It needs at least one of gravity alone, and one with earthquake."""

    gravity: tuple[Combination, ...]
    seismic: tuple[Combination, ...]
    orthogonal_share: float  # of the earthquake in one direction, what acts with all of that in the other
    # A table of forces lacks this code's light combination, or its heavy ones, if its lightest gravity load is more
    # than this share of its heaviest.
    light_share: float

    def __post_init__(self) -> None:
        if not self.gravity or not self.seismic:
            raise ValueError("a code needs a combination of gravity alone, and one with earthquake")

    @property
    def all(self) -> tuple[Combination, ...]:
        return *self.gravity, *self.seismic

    @property
    def light(self) -> Combination:
        """The seismic combination with the least gravity load."""
        return min(self.seismic, key=_weight)

    @property
    def heavy(self) -> Combination:
        """The heaviest seismic combination or, where none outweighs the light one, the heaviest of gravity alone."""
        heaviest = max(self.seismic, key=_weight)
        return heaviest if _weight(heaviest) > _weight(self.light) else self.heaviest_gravity

    @property
    def heaviest_gravity(self) -> Combination:
        """The combination of gravity alone that has the greatest factors."""
        return max(self.gravity, key=_weight)


def _weight(combination: Combination) -> float:
    return combination.dead + combination.live
