"""Joints that are drawn alike share one typical detail, whatever their loads and whichever way they face."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from functools import cached_property

from ...model.results import JointResult, Status
from ...presentation.detailing import renderer_of


@dataclass(frozen=True)
class TypicalDetail:
    name: str  # T1, T2, …
    joints: tuple[JointResult, ...]

    @cached_property
    def governing(self) -> JointResult:
        """The joint with the worst status, and of those the highest ratio."""

        def severity(result: JointResult) -> tuple[int, float]:
            check = result.governing
            return result.status.rank, -(check.ratio or 0.0) if check else 0.0

        return min(self.joints, key=severity)

    @cached_property
    def turns(self) -> dict[str, int]:
        """By each joint's id, the degrees anticlockwise by which the detail is turned to suit it."""
        drawn = self.governing
        kind = renderer_of(drawn)
        return {each.geometry.id: kind.turn(each, drawn) if kind and each is not drawn else 0 for each in self.joints}


def typical_details(joints: Iterable[JointResult]) -> list[TypicalDetail]:
    """In the order of their first joints. A joint that was not checked has no detail.

    Passing joints never share a detail with others, so that theirs needs no stamp.
    """
    groups: dict[Hashable, list[JointResult]] = {}
    for result in joints:
        if kind := renderer_of(result):
            groups.setdefault((kind, result.status is Status.PASS, kind.detail_key(result)), []).append(result)
    return [TypicalDetail(f"T{number}", tuple(group)) for number, group in enumerate(groups.values(), start=1)]


def detail_labels(details: Iterable[TypicalDetail]) -> dict[str, str]:
    """Like `detail_names`, with the turn after a name where there is one."""
    return {
        joint: f"{detail.name} {turn}°" if turn else detail.name
        for detail in details
        for joint, turn in detail.turns.items()
    }


def detail_names(details: Iterable[TypicalDetail]) -> dict[str, str]:
    """The name of each joint's detail, by the joint's id."""
    return {result.geometry.id: detail.name for detail in details for result in detail.joints}
