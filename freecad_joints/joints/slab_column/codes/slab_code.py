"""What a code for slab-column joints declares, beyond what every code does."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from freecad_joints.calc.code import Code
from freecad_joints.mechanics.punching import Stresses
from freecad_joints.model.joint_geometry import SlabGeometry
from freecad_joints.model.sections import Axis

from ..analysis.actions import Action
from ..analysis.punching_geometry import Perimeter, PunchingGeometry, SectionRules
from ..model import SlabEnd, SlabLoad


class NeededSteel(NamedTuple):
    """What a mat of bars must give."""

    area_per_width: float
    widest_spacing: float


@dataclass(frozen=True, kw_only=True)
class ReinforcedStrength:
    """The finding of what makes up a punching strength with studs or stirrups, as stresses and before any ceiling."""

    safety_factor: float  # multiplies the sum of the other two
    concrete: float
    steel: float


@dataclass(frozen=True, kw_only=True)
class SizingBasis:
    """What a slab's assumed steel is sized for."""

    slab_geometry: SlabGeometry
    column_side: float  # the shorter
    spans: tuple[float, float]
    fy: float
    loads: Sequence[SlabLoad]
    floor_load: float  # factored, per area
    dead_load: float  # service, per area


@dataclass(frozen=True, kw_only=True)
class TypicalValues:
    """What stands in for missing data under one code. The steel suits the loads, so that what fails is the concrete."""

    # Unbalanced moments under gravity, as shares of the shear times the span.
    edge_moment: float
    inner_moment: float
    top_steel: Callable[[SizingBasis], NeededSteel]
    bottom_steel: Callable[[SizingBasis, float], NeededSteel]  # it is also given the top steel's area per width
    integrity_area: Callable[[SizingBasis], float]
    bar_ends: SlabEnd
    rail_gap: float  # effective depths
    first_line: float  # effective depths
    rail_extent: float  # slab thicknesses


@dataclass(frozen=True, kw_only=True)
class SlabRemedyFigures:
    """The limits of a code within which remedies propose drop panels and studs. The checks alone decide what passes."""

    spans_per_drop_width: float  # the span over the least width of a panel
    least_drop_thickness: float  # in slab thicknesses, the slab included
    # In effective depths.
    furthest_first_line: float
    widest_line_spacing: float
    widest_rail_gap: float


@dataclass(frozen=True, eq=False, kw_only=True)
class SlabCode(Code[PunchingGeometry]):
    """One edition of a code for slab-column joints. Its classes are named as `SlabColumnJoint.joint_class` names them.

    No field has a default, so that no code takes another's ways unannounced.
    """

    sections: SectionRules = field(repr=False)
    typical: TypicalValues = field(repr=False)
    remedy_figures: SlabRemedyFigures = field(repr=False)
    counts_shear_steel: bool = field(repr=False)  # studs and stirrups add to the punching strength
    # The id of the code, perhaps this one, whose class `slab_across` checks a slab that spans across beams.
    code_across_beams: str = field(repr=False)

    # For the drawings, which show what was checked.
    governing: Callable[[PunchingGeometry, Perimeter], Action] = field(repr=False)  # the combination on a section
    stresses: Callable[[PunchingGeometry, Perimeter, Action], Stresses] = field(repr=False)
    # How far the band of top bars along an axis passes each side of the support.
    transfer_margins: Callable[[PunchingGeometry, Axis], list[float]] = field(repr=False)
