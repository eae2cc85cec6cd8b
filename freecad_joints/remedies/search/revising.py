"""The revisions that may mend a violation, gathered from the kinds of all the joint's parts."""

from ...kinds import kind_of
from ...model.results import Check, JointResult
from ...model.sections import Section
from ..problem.available_sizes import SIZE_TOLERANCE
from ..problem.cost import design_key
from ..problem.state import DesignState
from ..problem.variables import ConcreteRevision, DesignContext, Revision
from ..problem.violations import Violation
from ..revisions.practice import detailing_revision


def steel_revisions(violation: Violation, state: DesignState) -> list[Revision]:
    """The changes of steel that may mend a violation. The parts are asked in the order in which they were built."""
    if revision := detailing_revision(violation, state):
        return [revision]
    revisions: list[Revision] = []
    for part in reversed(state.joint.parts):
        revisions += filter(None, kind_of(part).remedies.steel_revisions(part, violation, state))
    return revisions


def concrete_revisions(violation: Violation, state: DesignState, context: DesignContext) -> list[ConcreteRevision]:
    """The next steps in size or in strength that may mend a violation, and that stay within the project's limits."""
    revisions: list[ConcreteRevision] = []
    for part in reversed(state.joint.parts):
        revisions += kind_of(part).remedies.concrete_revisions(part, violation, context)
    return [revision for revision in revisions if revision.changes and _within_limits(revision, context)]


def has_no_known_remedy(check: Check, result: JointResult) -> bool:
    """Whether one of a result's checks belongs to a kind of joint that declares no remedies."""
    parts = (part for part in result.parts if kind_of(part).remedies.is_default)
    return any(own.id == check.id for part in parts for own in kind_of(part).check(part))


def _within_limits(revision: ConcreteRevision, context: DesignContext) -> bool:
    for name, value in revision.changes.items():
        key = design_key(name)
        original = context.original.get(name)
        if original is None and key.grows_from:
            original = context.original.get(key.grows_from)
        if original is None or not key.growth_is_limited:
            continue
        sizes = zip(value.sizes, original.sizes, strict=True) if isinstance(value, Section) else [(value, original)]
        if any(new - old > context.available.max_growth + SIZE_TOLERANCE for new, old in sizes):
            return False
    return True
