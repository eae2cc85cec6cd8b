"""The same joints under several codes, and where the verdicts part."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from ..model.joint import Joint
from ..model.results import Check, CheckStatus, JointResult
from ..model.site import Site
from . import CODES, check_joint
from .common.estimate import ESTIMATE


@dataclass(frozen=True)
class Row:
    """One check under each code; None where a code does not ask for it."""

    checks: tuple[Check | None, ...]

    @property
    def example(self) -> Check:
        """Any of them, to name the row by."""
        return next(check for check in self.checks if check)

    @property
    def parts(self) -> bool:
        """Whether it stops the joint under some codes only. A check that is not asked for stops nothing."""
        return len({check.status if check else CheckStatus.PASS for check in self.checks}) > 1


@dataclass(frozen=True)
class JointComparison:
    site: Site
    results: tuple[JointResult, ...]  # in the order of the codes

    @property
    def parts(self) -> bool:
        return len({result.status for result in self.results}) > 1

    @cached_property
    def rows(self) -> tuple[Row, ...]:
        """Every check that can decide a verdict under any of the codes."""
        tables = [
            {(check.id, check.direction, check.part): check for check in result.checks if check.status != "info"}
            for result in self.results
        ]
        keys = list(dict.fromkeys(key for table in tables for key in table))
        ids = [id for id, _, _ in keys]
        keys.sort(key=lambda key: ids.index(key[0]))
        return tuple(Row(tuple(table.get(key) for table in tables)) for key in keys)


@dataclass(frozen=True)
class Comparison:
    codes: tuple[str, ...]
    joints: tuple[JointComparison, ...]

    @property
    def titles(self) -> list[str]:
        return [CODES[code].title for code in self.codes]


def compare(results: Iterable[JointResult], codes: Sequence[str]) -> Comparison:
    """Check the beam-column joints among `results` again, with the same inputs, under each code."""
    joints = (
        JointComparison(result.site, tuple(_under(result, result.joint, code) for code in codes))
        for result in results
        if isinstance(result.joint, Joint) and result.site.kind == "beam-column"
    )
    return Comparison(tuple(codes), tuple(joints))


def _under(result: JointResult, joint: Joint, code: str) -> JointResult:
    if code == joint.code:
        return result
    stated = joint.stated_class or joint.joint_class
    again = check_joint(replace(joint, code=code, joint_class=CODES[code].class_for(stated), stated_class=stated))
    # Checks that belong to no code, such as whether the bars fit, count under each.
    own = {ESTIMATE, *(provision.check for provision in CODES[joint.code].provisions[joint.joint_class])}
    kept = (check for check in result.checks if check.id not in own)
    return replace(again, checks=(*again.checks, *kept))
