"""Beam-column joints, as the search for remedies sees them."""

from collections.abc import Collection, Iterable, Sequence

from freecad_joints.kinds.remedying import KindRemedies
from freecad_joints.model.joint_members import Beam
from freecad_joints.model.results import Check, JointResult
from freecad_joints.remedies.allowance import Allowance
from freecad_joints.remedies.problem.available_sizes import AvailableSizes
from freecad_joints.remedies.problem.state import DesignState
from freecad_joints.remedies.problem.variables import ConcreteRevision, DesignContext, Revision
from freecad_joints.remedies.problem.violations import Violation

from ..codes import failures
from ..model import BeamColumnJoint
from .allowance import allowance_of
from .beams import beam_revisions
from .columns import column_bar_revisions, hoop_revisions, vertical_hoop_revisions
from .concrete import concrete_revisions


class BeamColumnRemedies(KindRemedies):
    """A beam-column joint has no values or keys of its own, since it is all columns and beams."""

    defers_bar_fit = True

    def beams(self, part: BeamColumnJoint) -> Sequence[Beam]:
        return part.beams

    def in_ductile_frame(self, part: BeamColumnJoint) -> bool:
        return part.is_ductile and not part.design_class.gravity_only

    def steel_revisions(self, part: BeamColumnJoint, violation: Violation, state: DesignState) -> Iterable[Revision]:
        figures = part.code.remedy_figures
        yield from column_bar_revisions(violation, state, figures)
        yield from hoop_revisions(violation, state, figures)
        if part.beams:
            yield from beam_revisions(violation, state)
            yield from vertical_hoop_revisions(violation, state, figures)

    def concrete_revisions(
        self, part: BeamColumnJoint, violation: Violation, context: DesignContext
    ) -> Iterable[ConcreteRevision]:
        return concrete_revisions(violation, context, part)

    def failures(self, part: BeamColumnJoint, check_ids: Collection[str]) -> Sequence[Check]:
        return failures(part, check_ids)

    def allowance(self, part: BeamColumnJoint, result: JointResult, available: AvailableSizes) -> Allowance:
        return allowance_of(part, result, available)
