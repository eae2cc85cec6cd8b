"""The sheets and the explanatory figures of a joint of any kind."""

from collections.abc import Sequence

from ..model.results import Check, CheckStatus, JointResult, Results, Status
from ..text import Wording
from ..text.results import assumed_quantities, check_name, ratio_text
from .kinds import drawer
from .paper import Picture, Sheet
from .paper.frame import Heading, compose
from .typical import Typical

_MOST_FAILING = 14


def joint_sheets(result: JointResult, results: Results, say: Wording, paper: str = "A3") -> list[Sheet]:
    """One joint's detail under its own name; none if it has no bars."""
    name = say("drawing.joint", joint=result.site.id)
    return _sheets(Typical("", (result,)), name, (), results, say, paper)


def detail_sheets(detail: Typical, results: Results, say: Wording, paper: str = "A3") -> list[Sheet]:
    joints = [say.show(joint) + f"\xa0({turn}°)" * bool(turn) for joint, turn in detail.turns.items()]
    return _sheets(detail, say("drawing.typical", name=detail.name), joints, results, say, paper)


def joint_figures(result: JointResult, say: Wording) -> Sequence[Picture]:
    """Small captioned pictures, for a page of a report or a panel."""
    kind = drawer(result)
    return kind.figures(result, say) if kind else ()


def _sheets(
    detail: Typical, name: str, joints: Sequence[str], results: Results, say: Wording, paper: str
) -> list[Sheet]:
    result = detail.governing
    kind = drawer(result)
    if kind is None:
        return []
    status, stamped = say.show(result.status), result.status is not Status.PASS
    heading = Heading(
        name,
        detail.name,
        results.name,
        results.title,
        status,
        stamped,
        joints,
        _failing(detail, say),
        _unsettled(detail, say),
    )
    return compose(kind.content(result, say), heading, say, paper)


def _unsettled(detail: Typical, say: Wording) -> list[str]:
    """Why a detail that fails no check may still be stamped."""
    checks = (check for result in detail.joints for check in result.checks if check.status is CheckStatus.NOT_CHECKED)
    unchecked = list(dict.fromkeys(check_name(check, say) for check in checks))
    assumed = assumed_quantities(sorted({name for result in detail.joints for name in result.assumed}), say)
    lists = {"drawing.unchecked": unchecked, "drawing.assumed_data": assumed}
    return [say(key, names=names) for key, names in lists.items() if names]


def _failing(detail: Typical, say: Wording) -> list[str]:
    """Each check that fails in any of the joints, at its worst."""

    def severity(check: Check) -> tuple[int, float]:
        return check.verdict.rank, -(check.ratio or 0.0)

    found: dict[str, list[tuple[Check, str]]] = {}
    for result in detail.joints:
        for check in result.failing:
            found.setdefault(check_name(check, say), []).append((check, result.site.id))
    lines = []
    for name, failures in found.items():
        check, count = min((check for check, _ in failures), key=severity), len({joint for _, joint in failures})
        text = name if check.ratio is None else f"{name}: {ratio_text(check)}"
        if check.assumed:
            text = say("drawing.on_assumed", text=text)
        if count < len(detail.joints):
            text = say("drawing.in_some", text=text, count=count, total=len(detail.joints))
        lines.append((severity(check), text))
    texts = [text for _, text in sorted(lines)]
    more = len(texts) - _MOST_FAILING
    return texts if more <= 1 else [*texts[:_MOST_FAILING], say("drawing.more", count=more)]
