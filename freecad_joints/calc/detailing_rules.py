"""What a code says of how bars are spaced, bent and confined.

No figure has a default, so that no code takes another's unannounced. A rule that is given as text is a formula, in
millimetres, which is both computed and printed. `d_b` is the diameter of the bar.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from types import MappingProxyType
from typing import TYPE_CHECKING

from ..model.formula import formula
from .typical_steel import TypicalSteel

if TYPE_CHECKING:
    from .code import Ductility


def _evaluate(text: str, **values: float) -> float:
    compiled = formula(text)
    return float(compiled.evaluate(*compiled.operands_in(values)))


@dataclass(frozen=True, kw_only=True)
class ClearSpacing:
    """The least clear distance between parallel bars."""

    clause: str
    formula: str  # of d_b, and of d_agg, the size of the largest aggregate

    def least(self, diameter: float, aggregate: float) -> float:
        return _evaluate(self.formula, d_b=diameter, d_agg=aggregate)


@dataclass(frozen=True, kw_only=True)
class Bend:
    """A standard bend at the end of a bar, and the straight tail that follows it."""

    # For bars up to each size, the smallest first: the mandrel's diameter in bar diameters. The last size is infinite.
    mandrels: Mapping[float, float]
    tail_formula: str  # of d_b

    def __post_init__(self) -> None:
        object.__setattr__(self, "mandrels", MappingProxyType(dict(self.mandrels)))

    def radius(self, diameter: float) -> float:
        """The radius of the bend, to the bar's centre line."""
        mandrel = next(mandrel for largest, mandrel in self.mandrels.items() if diameter <= largest)
        return diameter * ((mandrel + 1) / 2)

    def radius_round(self, diameter: float, held: float) -> float:
        """The radius of a tie's centre line round the bar that it holds, which may be thicker than the mandrel."""
        return max(self.radius(diameter), (diameter + held) / 2)

    def tail(self, diameter: float) -> float:
        """The straight length beyond the bend."""
        return _evaluate(self.tail_formula, d_b=diameter)


@dataclass(frozen=True, kw_only=True)
class StandardHook(Bend):
    """The 90° hook of a longitudinal bar."""

    clause: str

    def length(self, diameter: float) -> float:
        """The distance from the bar's centre line to the tip of its hook."""
        return self.radius(diameter) + self.tail(diameter)


@dataclass(frozen=True, kw_only=True)
class Heads:
    """The sizes of heads, all in diameters of their bar or stud."""

    bar_head: float  # the diameter of a headed bar's head
    least_pitch: float  # between the centres of headed bars
    stud_head: float  # the diameter of a shear stud's head


@dataclass(frozen=True, kw_only=True)
class Laps:
    """The laps that are drawn without being calculated."""

    round_hoop: float  # the overlap of a circular hoop's ends
    hairpin: float  # the return leg of a slab's hairpin, in bar diameters


@dataclass(frozen=True, kw_only=True)
class OffsetBars:
    """How column bars reach a column of another size above."""

    clause: str
    dowels_from: float  # the step of a face from which bars are dowelled instead of bent
    run_per_step: float  # a bent bar's slope is at most 1 in this


@dataclass(frozen=True, kw_only=True)
class ColumnLimits:
    """The ordinary detailing that a column must keep when a remedy gives it new bars or a new size."""

    most_steel_ratio: float  # of the gross section
    most_clear_to_held_bar: float  # from a bar that no leg holds to one that is held
    widest_hoops: float  # in a ductile frame, in diameters of the thinnest bar


@dataclass(frozen=True, kw_only=True)
class ConfinedZones:
    """How far beyond a joint the close spacing of hoops and stirrups is kept."""

    column_formula: str  # of h_c, the column's larger size, and l_clear, its clear height
    beam_formula: str  # of h_b, the beam's depth
    first_stirrup: float  # from the column's face

    def in_column(self, size: float, clear_height: float) -> float:
        return _evaluate(self.column_formula, h_c=size, l_clear=clear_height)

    def in_beam(self, depth: float) -> float:
        return _evaluate(self.beam_formula, h_b=depth)


@dataclass(frozen=True, kw_only=True)
class SheetNotes:
    """The keys of the texts that put a code's rules into words on the sheets."""

    hooks: str
    heads: str
    tie_hooks: str  # takes {tail}, the least tail of any tie
    stirrup_hooks: str  # the same, where the column has a spiral and no hoops
    stirrup_zone: str  # takes {first} and {zone}
    spiral: str
    beam_laps: str  # takes {bars}, those that stop short of the joint
    column_splice: str  # takes {bars}, those of the column above
    studs: str  # takes {fy}


@dataclass(frozen=True, eq=False, kw_only=True)
class DetailingRules:
    """A code's clear spacings, bends, hooks and confined zones. Caches tell two sets of rules apart by identity."""

    code_id: str  # of the code whose clauses these are, which `bar_fit` cites
    placing_clause: str  # on the placing of bars in general
    beam_spacing: ClearSpacing
    column_spacing: ClearSpacing
    hook: StandardHook
    tie_hook: Bend  # of 135°, on hoops, crossties and stirrups
    heads: Heads
    laps: Laps
    offset_bars: OffsetBars
    column_limits: ColumnLimits
    confined_zones: "Mapping[Ductility, ConfinedZones]"  # for the ductility of each of the code's classes
    corbel_stirrup_zone: float  # the share of d, under the tie, over which a corbel's stirrups are spread
    notes: SheetNotes
    typical_steel: TypicalSteel  # sizes the bars and hoops that a project leaves out
    # Where the bars as placed differ from those that were checked, every check is run again. Only a code whose
    # provisions are known to obey the bound of `bar_layout.recheck` may skip the checks that have enough to spare.
    skips_safe_rechecks: bool = False

    def __post_init__(self) -> None:
        # Every result holds its code, so a table that could be changed would carry from one run to the next.
        object.__setattr__(self, "confined_zones", MappingProxyType(dict(self.confined_zones)))
