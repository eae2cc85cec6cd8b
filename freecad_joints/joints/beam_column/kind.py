"""Beam-column joints, as the rest of the program sees them."""

from collections.abc import Iterable, Iterator
from dataclasses import fields, replace

from freecad_joints.calc.code import Code
from freecad_joints.inputs.validation import validation_errors
from freecad_joints.kinds import JointKind, class_under
from freecad_joints.kinds.building import BuildContext, PartBuilder
from freecad_joints.kinds.detecting import Detector
from freecad_joints.kinds.remedying import KindRemedies
from freecad_joints.model.joint import Joint
from freecad_joints.model.joint_geometry import Face, FramingBeam, JointGeometry
from freecad_joints.model.joint_members import JointMembers
from freecad_joints.model.members import Building
from freecad_joints.model.message import Message, message
from freecad_joints.model.results import Check, JointResult
from freecad_joints.project.typed_joints import TypedJoint

from .analysis.best_estimate import estimates
from .bar_fit import with_bar_fit
from .codes import CODES, FIRST_COMPARED
from .codes.aci352_02.confinement import define_hoop_adequacy
from .codes.beam_column_code import BeamColumnCode
from .detect import BeamColumnDetector
from .keys import KEYS, settings_of
from .model import BeamColumnJoint
from .presenter import BeamColumnPresenter


class BeamColumnBuilder(PartBuilder):
    """Adds the beam-column part, under the project's code and options."""

    def build(self, joint: Joint, found: JointGeometry, typed: TypedJoint | None) -> Joint:
        """Any column with beams is a beam-column joint, until another kind takes its beams."""
        if not joint.geometry.framing_beams:
            return joint
        if shared := tuple(_shared_faces(joint.geometry)):
            geometry = replace(joint.geometry, unsupported=(*joint.geometry.unsupported, *shared))
            joint = replace(joint, geometry=geometry, members=replace(joint.members, geometry=geometry))
        project, members = self.context.project, joint.members
        code = _beam_column_code(KIND.codes[project.code])
        part = BeamColumnJoint(
            **{field.name: getattr(members, field.name) for field in fields(JointMembers)},
            code=code,
            joint_class=class_under(code, members.stated_class),
            options=settings_of(project),
        )
        return joint.with_part(part)


def _shared_faces(geometry: JointGeometry) -> Iterator[Message]:
    """A reason for each further beam on a face. The rules know of one beam on each, and would miss its forces."""
    first_on: dict[Face, FramingBeam] = {}
    for beam in geometry.framing_beams:
        if first := first_on.get(beam.face):
            yield message("shape.two_beams", face=beam.face, member=beam.source, kept=first.source)
        else:
            first_on[beam.face] = beam


def _beam_column_code(code: Code[BeamColumnJoint]) -> BeamColumnCode:
    if not isinstance(code, BeamColumnCode):
        raise TypeError(f"the code {code.id!r} of beam-column joints must be a BeamColumnCode")
    return code


class BeamColumnKind(JointKind[BeamColumnJoint]):
    """The kind of joint in which beams are cast with their column. Each of its codes is a `BeamColumnCode`."""

    id = BeamColumnJoint.kind
    keys = KEYS
    presenter = BeamColumnPresenter()
    build_order = 10
    brittle_checks = dict.fromkeys(("joint_shear", "vertical_shear"), "joint_shear")
    first_compared = FIRST_COMPARED

    @property
    def remedies(self) -> KindRemedies:
        from .remedies import REMEDIES

        return REMEDIES

    def detector(self, building: Building) -> Detector:
        return BeamColumnDetector(building)

    def builder(self, context: BuildContext) -> PartBuilder:
        return BeamColumnBuilder(context)

    def validation_errors(self, part: BeamColumnJoint) -> Iterable[tuple[str, Message]]:
        return validation_errors(part)

    def check(self, part: BeamColumnJoint) -> tuple[Check, ...]:
        """The code's checks, and then the best estimate of the shear strength, which every code shows."""
        checks = super().check(part)
        return *checks, *estimates(part, checks, define_hoop_adequacy)

    def with_bar_fit(self, result: JointResult) -> JointResult:
        return with_bar_fit(result)

    def under_code(self, part: BeamColumnJoint, code: Code[BeamColumnJoint]) -> BeamColumnJoint:
        stated = part.stated_class or part.joint_class
        return replace(part, code=_beam_column_code(code), joint_class=class_under(code, stated), stated_class=stated)


KIND = BeamColumnKind(CODES.values())
