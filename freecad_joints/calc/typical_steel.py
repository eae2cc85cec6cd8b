"""The figures of a code by which steel is sized where a project gives none.

No check reads them. None has a default, so that no code takes another's unannounced.
"""

from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class ConfiningRatio:
    """The ratio of confining steel that a core needs, as a multiple of f′c / fyt."""

    gross_to_core: float  # the factor of Ag / Ac − 1
    least: float

    def factor(self, gross_over_core: float) -> float:
        """The multiple for a section whose gross area is so many times that of its core."""
        return max(self.gross_to_core * (gross_over_core - 1), self.least)


@dataclass(frozen=True, kw_only=True)
class TieSpacing:
    """The limits on the spacing of hoops or stirrups."""

    share_of_size: float
    bar_diameters: float  # of the thinnest bar that they hold
    most: float

    def limit(self, *, size: float, smallest_bar: float) -> float:
        """The least of the three limits."""
        return min(self.share_of_size * size, self.bar_diameters * smallest_bar, self.most)


@dataclass(frozen=True, kw_only=True)
class TypicalSteel:
    """The least steel of a code's most ductile frames, which typical bars and hoops are sized to meet."""

    column_ratio: float  # of the gross section
    slab_ratio: float  # of each layer, top and bottom
    hoops: ConfiningRatio  # Ash / (s bc), in a rectangular column
    spiral: ConfiningRatio  # ρs, in a round one
    vertical_hoops: float  # Ash / (s bc) of a roof joint's vertical stirrups, as a multiple of f′c / fyt
    hoop_spacing: TieSpacing  # by the column's least size
    stirrup_spacing: TieSpacing  # by the beam's effective depth
    vertical_hoop_spacing: TieSpacing  # by the beam's width
