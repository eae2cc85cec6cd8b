"""What a new revision of a model did to its joints."""

from collections.abc import Mapping
from typing import NamedTuple

from ...model.results import Results, Status


class VerdictChange(NamedTuple):
    """A joint whose verdict differs between two revisions."""

    joint: str
    before: Status | None  # None if it is new
    after: Status | None  # None if it is gone


def verdicts(results: Results) -> dict[str, Status]:
    """The status of each joint, by its id."""
    return {result.geometry.id: result.status for result in results.joints}


def changes(before: Mapping[str, Status], after: Mapping[str, Status]) -> list[VerdictChange]:
    """The changed verdicts, then the new joints, then those that are gone, with the worst first in each."""
    found = [VerdictChange(joint, before.get(joint), after.get(joint)) for joint in {**after, **before}]
    return sorted(
        (change for change in found if change.before is not change.after),
        key=lambda change: (change.after is None, change.before is None, change.after.rank if change.after else 0),
    )
