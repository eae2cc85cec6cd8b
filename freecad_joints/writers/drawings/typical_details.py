"""Joints that are drawn alike share one typical detail, whatever their loads and whichever way they face."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from functools import cached_property

from ...model.results import JointResult, Status
from ...presentation.detailing import renderer_of


@dataclass(frozen=True)
class TypicalDetail:
    """One drawing, and the joints that it serves."""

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
        """The degrees anticlockwise by which the detail is turned to suit each joint, by the joint's id."""
        drawn = self.governing
        renderer = renderer_of(drawn)
        return {
            each.geometry.id: renderer.turn(each, drawn) if renderer and each is not drawn else 0
            for each in self.joints
        }


def typical_details(joints: Iterable[JointResult]) -> list[TypicalDetail]:
    """Group joints into details, in the order of their first joints. A joint that was not checked has no detail.

    Passing joints never share a detail with others, so that theirs needs no stamp.
    """
    groups: dict[Hashable, list[JointResult]] = {}
    for result in joints:
        if renderer := renderer_of(result):
            groups.setdefault((renderer, result.status is Status.PASS, renderer.detail_key(result)), []).append(result)
    return [TypicalDetail(f"T{number}", tuple(group)) for number, group in enumerate(groups.values(), start=1)]


def detail_labels(details: Iterable[TypicalDetail]) -> dict[str, str]:
    """The name of each joint's detail, followed by its turn where it has one, by the joint's id."""
    return {
        joint: f"{detail.name} {turn}°" if turn else detail.name
        for detail in details
        for joint, turn in detail.turns.items()
    }
