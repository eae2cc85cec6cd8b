"""Which joints a report covers, and which of those it works out."""

import difflib
import fnmatch
import re
from collections.abc import Hashable, Iterable, Sequence

from ...errors import JointsError, error
from ...model.message import message
from ...model.names import folded
from ...model.results import CheckStatus, JointResult, Status
from ...model.sections import Circle
from ...presentation.digest import gathered


def selected(joints: Sequence[JointResult], names: Iterable[str]) -> tuple[JointResult, ...]:
    """The joints that `names` choose. In a name that is no joint's own id, * and ? are wild and case is ignored."""
    ids = {result.geometry.id: folded(result.geometry.id) for result in joints}
    chosen, problems = set(), []
    for name in [names] if isinstance(names, str) else names:
        found = [name] if name in ids else _matching(name, ids)
        chosen.update(found)
        if not found:
            near = difflib.get_close_matches(name[:200], ids, cutoff=0.3) or list(ids)[:3]
            problems.append(message("output.no_such_joint", name=name, near=near or "–"))
    if problems:
        raise JointsError(*problems)
    if not chosen:
        raise error("output.no_joint_chosen")
    return tuple(result for result in joints if result.geometry.id in chosen)


def _matching(name: str, ids: dict[str, str]) -> list[str]:
    pattern = re.compile(fnmatch.translate(folded(name).replace("[", "[[]")))
    return [id for id, plain in ids.items() if pattern.match(plain)]


def joint_severity(result: JointResult) -> tuple[int, float, float]:
    """A key that sorts joints from the worst. Many share the ratio of a spacing, so the sum of ratios decides a tie."""
    ratios = [check.ratio or 0.0 for check in result.checks if check.status is not CheckStatus.INFO]
    rank = len(Status) if result.status is Status.OUT_OF_SCOPE else result.status.rank
    governing = result.governing.ratio if result.governing else None
    return rank, -(governing or 0.0), -sum(ratios)


def by_type(joints: Iterable[JointResult]) -> list[list[JointResult]]:
    """The joints that have checks, grouped by type. In each type, and among the types, the worst comes first."""
    return list(gathered(sorted((result for result in joints if result.checks), key=joint_severity), _type).values())


def _type(result: JointResult) -> Hashable:
    geometry = result.geometry
    codes = tuple((part.code.id, part.joint_class) for part in result.parts)
    return geometry.kind, geometry.position, geometry.roof, isinstance(geometry.column.section, Circle), codes
