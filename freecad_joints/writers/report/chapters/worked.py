"""The joints that are worked out: the governing one of each type, as far as the pages allow."""

from collections.abc import Hashable, Sequence
from typing import NamedTuple

from ....model.progress import Stage
from ....model.results import Check, JointResult
from ....presentation.digest import causes, gathered, plural, some
from ....presentation.joint_data import joint_data
from ..selection import by_type, failure, severity
from ..subject import FEW, Report
from ..word import Word
from .joint import joint_section

_BRIEF = 1.5  # pages kept for each joint that waits its turn


class _Turn(NamedTuple):
    joints: Sequence[JointResult]  # with the same data and the same arithmetic
    why: str
    checks: Sequence[Check] | None = None  # to be worked; None for all, with the figures
    needed: bool = True  # it is given in brief, if not in full


def worked(word: Word, report: Report) -> None:
    tr, turns = report.tr, _turns(report)
    if not turns:
        return
    word.new_page()
    word.heading(tr("report.worked"), 1)
    every = sum(len(turn.joints) for turn in turns) == sum(bool(result.checks) for result in report.joints)
    word.paragraph(tr("report.repeats"))
    if not every:
        word.paragraph(tr("report.worked_are"))
        word.paragraph(tr("report.the_rest"))
    last_page, waiting, full, left_out = report.room(report.last_page), sum(turn.needed for turn in turns), True, []
    for place, (joints, why, checks, needed) in enumerate(turns):
        if report.progress:
            report.progress(Stage.WRITING, place, len(turns))
        waiting -= needed
        mark = word.mark()
        if full and checks is None:
            if place:
                word.new_page()
            joint_section(word, report, joints, why)
            if full := not place or word.pages + _BRIEF * waiting <= last_page:
                continue
            word.rewind(mark)
        result = joints[0]
        # A failure is explained even if the pages have run out.
        if checks or (needed and word.pages + _BRIEF <= last_page) or (needed and result.failing):
            chosen = checks or result.failing or [check for check in [result.governing] if check]
            joint_section(word, report, joints, why, chosen)
        else:
            left_out += [each.geometry.id for each in joints]
    if left_out:
        word.paragraph(tr("report.no_room", names=some(left_out, 30, tr)), "Joints Remark")
        word.paragraph(tr("report.the_rest"), "Joints Remark")


def _turns(report: Report) -> list[_Turn]:
    tr, types = report.tr, by_type(report.joints)
    checked = sorted((result for joints in types for result in joints), key=severity)
    twins = _twins(checked, report)
    turns = [
        _Turn(twins[first.geometry.id], plural("report.governs", 1 + len(rest), tr) if rest else "")
        for first, *rest in types
    ]
    taken = {result.geometry.id for turn in turns for result in turn.joints}
    rest = [twins[result.geometry.id] for result in checked if result.geometry.id not in taken]
    others = list({id(joints): joints for joints in rest}.values())
    if report.unlimited or len(turns) + len(others) <= FEW:
        return turns + [_Turn(joints, "") for joints in others]

    # Each kind of failure is worked once, in the joint where it is worst.
    shown = {failure(check) for turn in turns for check in turn.joints[0].failing}
    missing = gathered(
        (each for each in causes(checked) if failure(each.worst) not in shown), lambda each: each.joints[0].geometry.id
    )
    if report.selected:
        others.sort(key=lambda joints: not any(result.geometry.id in missing for result in joints))
        return turns + [
            _Turn(joints, "", needed=any(each.geometry.id in missing for each in joints)) for joints in others
        ]
    return turns + [
        _Turn(twins[name], tr("report.worst_case"), [each.worst for each in found]) for name, found in missing.items()
    ]


def _twins(joints: Sequence[JointResult], report: Report) -> dict[str, list[JointResult]]:
    """For each joint, those that its section would serve word for word."""

    def translator(result: JointResult) -> Hashable:
        geometry = result.geometry
        shape = (
            geometry.kind,
            geometry.slab_geometry and geometry.slab_geometry.openings,
            tuple(joint_data(result, report.tr)),
        )
        return shape, result.checks, geometry.geometry_warnings, result.out_of_scope, report.details.get(geometry.id)

    twins = {}
    # Ratios tell most joints apart, and cost far less.
    for near in gathered(joints, severity).values():
        for alike in gathered(near, translator).values() if len(near) > 1 else [near]:
            twins.update({result.geometry.id: alike for result in alike})
    return twins
