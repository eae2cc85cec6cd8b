"""What a code for beam-column joints declares, beyond what every code does."""

from dataclasses import dataclass, field

from freecad_joints.calc.code import Code

from ..analysis.sway import FlangeRule
from ..model import BeamColumnJoint


@dataclass(frozen=True, kw_only=True)
class RemedyFigures:
    """The figures of a code that steer remedies and allowances. The checks alone decide what passes."""

    least_dowel_lap: float  # of an offset column
    most_beam_steel_ratio: float  # of b·d
    least_bottom_steel_share: float  # of the top steel, at a joint
    confining_width_share: float  # of the column's face, for a beam to confine the joint
    hook_hoop_spacing: float  # in diameters of a hooked bar; hoops this close shorten it
    compression_hoop_spacing: float  # hoops this close shorten a bar in compression
    widest_vertical_hoops: float  # in a roof joint


@dataclass(frozen=True, eq=False, kw_only=True)
class BeamColumnCode(Code[BeamColumnJoint]):
    """One edition of a code for beam-column joints.

    No field has a default, so that no code takes another's ways unannounced.
    """

    # The width of slab that works with a beam at a plastic hinge, for the assessment of ductility.
    hinge_flange: FlangeRule = field(repr=False)
    remedy_figures: RemedyFigures = field(repr=False)
