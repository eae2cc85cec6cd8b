"""What a new revision of a model did to its joints."""

from collections.abc import Mapping
from typing import NamedTuple

from ...model.results import Results, Status


class WorkspaceChange(NamedTuple):
    joint: str
    before: Status | None  # None if it is new
    after: Status | None  # None if it is gone


def verdicts(results: Results) -> dict[str, Status]:
    return {result.geometry.id: result.status for result in results.joints}


def changes(before: Mapping[str, Status], after: Mapping[str, Status]) -> list[WorkspaceChange]:
    """Changed verdicts, then new joints, then those that are gone; the worst first in each."""
    found = [WorkspaceChange(joint, before.get(joint), after.get(joint)) for joint in {**after, **before}]
    return sorted(
        (change for change in found if change.before is not change.after),
        key=lambda change: (change.after is None, change.before is None, change.after.rank if change.after else 0),
    )
