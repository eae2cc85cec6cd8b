"""From a joint's geometry to the complete joint, with a part for each kind that checks it."""

from ..inputs.member_builder import MemberBuilder
from ..kinds import all_kinds
from ..kinds.building import BuildContext
from ..loads.joint_loads import JointLoads
from ..model.joint import Joint
from ..model.joint_geometry import JointGeometry
from ..model.joint_members import JointMembers
from ..model.message import Message
from ..project.file import Project
from ..project.typed_joints import TypedJoint
from .detecting import DetectedModel


class JointBuilder:
    """Builds the joints of one model under one project: first their members, then their loads, then their parts."""

    def __init__(self, detected: DetectedModel, project: Project) -> None:
        self.members = MemberBuilder(project, detected.modelled)
        self.loads = JointLoads(detected.building, project)
        context = BuildContext(
            project=project, building=detected.building, sources=self.members.sources, loads=self.loads
        )
        kinds = sorted(all_kinds(), key=lambda kind: kind.build_order)
        self._part_builders = [kind.builder(context) for kind in kinds]

    def with_parts(self, members: JointMembers, found: JointGeometry, typed: TypedJoint | None) -> Joint:
        """The joint that these loaded members make. `found` is its geometry before the project resized any of them."""
        joint = Joint(members.geometry, members)
        for builder in self._part_builders:
            joint = builder.build(joint, found, typed)
        return joint

    def warnings(self) -> list[Message]:
        """What is worth a warning, once every joint is built."""
        of_parts = [warning for builder in self._part_builders for warning in builder.warnings()]
        return [*self.members.warnings(), *of_parts, *self.loads.warnings]
