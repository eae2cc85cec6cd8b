"""Slab-column joints, as the rest of the program sees them."""

from collections.abc import Iterable

from freecad_joints.inputs.validation import validation_errors
from freecad_joints.kinds import JointKind
from freecad_joints.kinds.building import BuildContext, PartBuilder
from freecad_joints.kinds.detecting import Detector
from freecad_joints.kinds.remedying import KindRemedies
from freecad_joints.model.members import Building
from freecad_joints.model.message import Message
from freecad_joints.model.results import Check

from .analysis.punching_geometry import PunchingGeometry
from .codes import CODES
from .detect.detector import SlabColumnDetector
from .inputs.builder import SlabColumnBuilder
from .keys import KEYS
from .model import SlabColumnJoint
from .presenter import SlabColumnPresenter


class SlabColumnKind(JointKind[SlabColumnJoint]):
    """A column that carries a flat slab. Each of its codes is a `SlabCode`."""

    id = SlabColumnJoint.kind
    keys = KEYS
    presenter = SlabColumnPresenter()
    build_order = 30
    brittle_checks = dict.fromkeys(("punching_shear", "punching_drop_section", "punching_outer_section"), "punching")

    @property
    def remedies(self) -> KindRemedies:
        from .remedies import REMEDIES

        return REMEDIES

    def detector(self, building: Building) -> Detector:
        return SlabColumnDetector(building)

    def builder(self, context: BuildContext) -> PartBuilder:
        return SlabColumnBuilder(context)

    def validation_errors(self, part: SlabColumnJoint) -> Iterable[tuple[str, Message]]:
        # Where there are beams, the joint's beam-column part answers for the members.
        of_members = () if part.geometry.framing_beams else validation_errors(part.members)
        return *of_members, *part.validation_errors

    def check(self, part: SlabColumnJoint) -> tuple[Check, ...]:
        """The checks that the part's code asks for. Its rules share one layout of the slab round the column."""
        return part.code.check(PunchingGeometry(part), part.joint_class)


KIND = SlabColumnKind(CODES)
