"""The sheets and the explanatory figures of a joint of any kind."""

from collections.abc import Sequence

from ...drafting import Picture, Sheet
from ...drafting.frame import SheetHeading, compose
from ...model.results import Check, CheckStatus, JointResult, Results, Status
from ...presentation.detailing import renderer_of
from ...presentation.digest import severity
from ...presentation.results import assumed_quantities, check_name, ratio_text
from ...text import Translator
from .typical_details import TypicalDetail

_MOST_FAILING = 14


def joint_sheets(result: JointResult, results: Results, tr: Translator, paper: str = "A3") -> list[Sheet]:
    """The sheets of one joint's detail, under the joint's own name. There are none if it has no bars."""
    name = tr("drawing.joint", joint=result.geometry.id)
    return _sheets(TypicalDetail("", (result,)), name, (), results, tr, paper)


def detail_sheets(detail: TypicalDetail, results: Results, tr: Translator, paper: str = "A3") -> list[Sheet]:
    """The sheets of a typical detail, with the list of the joints that it serves."""
    joints = [f"{tr.show(joint)}\xa0({turn}°)" if turn else tr.show(joint) for joint, turn in detail.turns.items()]
    return _sheets(detail, tr("drawing.typical", name=detail.name), joints, results, tr, paper)


def joint_figures(result: JointResult, tr: Translator) -> Sequence[Picture]:
    """Small captioned pictures, for a page of a report or a panel."""
    renderer = renderer_of(result)
    return renderer.figures(result, tr) if renderer else ()


def _sheets(
    detail: TypicalDetail, name: str, joints: Sequence[str], results: Results, tr: Translator, paper: str
) -> list[Sheet]:
    result = detail.governing
    renderer = renderer_of(result)
    if renderer is None:
        return []
    heading = SheetHeading(
        name=name,
        number=detail.name,
        model=results.name,
        title=results.title,
        status=tr.show(result.status),
        stamped=result.status is not Status.PASS,
        joints=joints,
        failing=_failing(detail, tr),
        unsettled=_unsettled(detail, tr),
    )
    return compose(renderer.content(result, tr), heading, tr, paper)


def _unsettled(detail: TypicalDetail, tr: Translator) -> list[str]:
    """Why a detail that fails no check may still be stamped."""
    checks = (check for result in detail.joints for check in result.checks if check.status is CheckStatus.NOT_CHECKED)
    unchecked = list(dict.fromkeys(check_name(check, tr) for check in checks))
    assumed = assumed_quantities(sorted({name for result in detail.joints for name in result.assumed}), tr)
    lists = {"drawing.unchecked": unchecked, "drawing.assumed_data": assumed}
    return [tr(key, names=names) for key, names in lists.items() if names]


def _failing(detail: TypicalDetail, tr: Translator) -> list[str]:
    """Each check that fails in any of the joints, at its worst."""

    found: dict[str, list[tuple[Check, str]]] = {}
    for result in detail.joints:
        for check in result.failing:
            found.setdefault(check_name(check, tr), []).append((check, result.geometry.id))
    lines = []
    for name, failures in found.items():
        check = min((check for check, _ in failures), key=severity)
        count = len({joint for _, joint in failures})
        text = name if check.ratio is None else f"{name}: {ratio_text(check)}"
        if check.assumed:
            text = tr("drawing.on_assumed", text=text)
        if count < len(detail.joints):
            text = tr("drawing.in_some", text=text, count=count, total=len(detail.joints))
        lines.append((severity(check), text))
    texts = [text for _, text in sorted(lines)]
    more = len(texts) - _MOST_FAILING
    return texts if more <= 1 else [*texts[:_MOST_FAILING], tr("drawing.more", count=more)]
