"""The same joints under several codes, and where the verdicts part."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

from ..model.joint import JointPart
from ..model.joint_geometry import JointGeometry
from ..model.results import Check, CheckStatus, JointResult
from . import kind_of
from .registry import code_title, project_codes


@dataclass(frozen=True)
class ComparedCheck:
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
    geometry: JointGeometry
    results: tuple[JointResult, ...]  # in the order of the codes

    @property
    def parts(self) -> bool:
        return len({result.status for result in self.results}) > 1

    @cached_property
    def rows(self) -> tuple[ComparedCheck, ...]:
        """Every check that can decide a verdict under any of the codes."""
        tables = [
            {(check.id, check.direction, check.part): check for check in result.checks if check.status != "info"}
            for result in self.results
        ]
        keys = list(dict.fromkeys(key for table in tables for key in table))
        ids = [id for id, _, _ in keys]
        keys.sort(key=lambda key: ids.index(key[0]))
        return tuple(ComparedCheck(tuple(table.get(key) for table in tables)) for key in keys)


@dataclass(frozen=True)
class Comparison:
    codes: tuple[str, ...]
    joints: tuple[JointComparison, ...]

    @property
    def titles(self) -> list[str]:
        return [code_title(code) for code in self.codes]


def compare(results: Iterable[JointResult], codes: Sequence[str]) -> Comparison:
    """Check again, with the same inputs, under each code, those of the joints that follow the project's code."""
    joints = (
        JointComparison(result.geometry, tuple(_under(result, part, code) for code in codes))
        for result in results
        if (part := compared_part(result))
    )
    return Comparison(tuple(codes), tuple(joints))


def compared_part(result: JointResult) -> JointPart | None:
    """The part that a comparison checks again: that of the joint's own kind, if it follows the project's code."""
    own = next((part for part in result.parts if part.kind == result.geometry.kind), None)
    return own if own and kind_of(own).codes is project_codes() else None


def _under(result: JointResult, part: JointPart, code_id: str) -> JointResult:
    if code_id == part.code.id:
        return result
    kind, code = kind_of(part), project_codes()[code_id]
    again = kind.under_code(part, code)
    # Checks that belong to no such code, as whether the bars fit, count under each.
    replaced = {check.id for check in kind.check(part)}
    kept = (check for check in result.checks if check.id not in replaced)
    return JointResult(result.geometry, (again,), (*kind.check(again), *kept))
