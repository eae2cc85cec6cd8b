"""Slab-column joints, as the search for remedies sees them."""

from collections.abc import Iterable

from freecad_joints.kinds.remedying import KindRemedies
from freecad_joints.model.joint_geometry import JointGeometry
from freecad_joints.remedies.problem.state import DesignState
from freecad_joints.remedies.problem.values import Entry
from freecad_joints.remedies.problem.variables import ConcreteRevision, DesignContext, Revision
from freecad_joints.remedies.problem.violations import Violation

from ..model import SlabColumnJoint
from .concrete import concrete_revisions
from .shear_steel import shear_steel_revisions
from .steel import column_revisions, slab_bar_revisions
from .values import KEYS, slab_sizes, slab_values


class SlabColumnRemedies(KindRemedies):
    keys = KEYS

    def values(self, part: SlabColumnJoint) -> Iterable[Entry]:
        return slab_values(part)

    def modelled_sizes(self, geometry: JointGeometry) -> Iterable[Entry]:
        return slab_sizes(geometry.slab_geometry) if geometry.slab_geometry else ()

    def steel_revisions(self, part: SlabColumnJoint, violation: Violation, state: DesignState) -> Iterable[Revision]:
        yield from column_revisions(violation, state)
        yield from slab_bar_revisions(violation, state)
        if part.code.counts_shear_steel:
            yield from shear_steel_revisions(violation, part)

    def concrete_revisions(
        self, part: SlabColumnJoint, violation: Violation, context: DesignContext
    ) -> Iterable[ConcreteRevision]:
        return concrete_revisions(violation, context, part.code.remedy_figures)
