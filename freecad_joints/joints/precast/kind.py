"""Precast joints, as the rest of the program sees them."""

from collections.abc import Iterable

from freecad_joints.kinds import JointKind
from freecad_joints.kinds.building import BuildContext, PartBuilder
from freecad_joints.kinds.detecting import Detector
from freecad_joints.kinds.remedying import KindRemedies
from freecad_joints.model.members import Building
from freecad_joints.model.message import Message
from freecad_joints.model.results import Check

from .codes import CODES
from .codes.precast_code import check_precast
from .detect.detector import PrecastDetector
from .inputs.builder import PrecastBuilder
from .inputs.validation import seat_validation_errors
from .keys import KEYS
from .model import PrecastJoint
from .presenter import PrecastPresenter


class PrecastKind(JointKind[PrecastJoint]):
    """Beams that rest on a corbel or on the column. It is built after the beam-column part, whose beams it takes."""

    id = PrecastJoint.kind
    keys = KEYS
    presenter = PrecastPresenter()
    build_order = 20

    @property
    def remedies(self) -> KindRemedies:
        from .remedies import REMEDIES

        return REMEDIES

    def detector(self, building: Building) -> Detector:
        return PrecastDetector(building)

    def builder(self, context: BuildContext) -> PartBuilder:
        return PrecastBuilder(context)

    def validation_errors(self, part: PrecastJoint) -> Iterable[tuple[str, Message]]:
        return seat_validation_errors(part)

    def check(self, part: PrecastJoint) -> tuple[Check, ...]:
        return check_precast(part)


KIND = PrecastKind(CODES.values())
