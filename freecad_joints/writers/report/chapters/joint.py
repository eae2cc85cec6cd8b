"""One joint's section: its data and their origins, its figures, and each check from clause to verdict."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ....checks.titles import code_title
from ....detailing.kinds import drawer
from ....detailing.paper import View
from ....detailing.sheets import joint_figures
from ....model.provenance import Origin
from ....model.results import Check, CheckStatus, JointResult, Status, Step
from ....model.site import JointKind
from ....text import Wording
from ....text.digest import cited, gathered, some, topic
from ....text.formulas import worked_lines
from ....text.results import COLOURS, assumed_names, check_name, demand_and_capacity, joint_data, joint_kind, ratio_text
from ...interaction import interaction_caption, interaction_png
from ..repeats import without_repeats
from ..subject import FEW, Report
from ..word import Cell, Equation, Image, Tinted, Word
from .shared import code_and_class, headings, image, status_cell, verdict_cell

_DIAGRAM_HEIGHT = 80.0  # mm
_MOST_VIEWS = 4


def joint_section(
    word: Word, report: Report, joints: Sequence[JointResult], why: str, only: Sequence[Check] | None = None
) -> None:
    """`joints` are alike. With `only`, it is in brief: no figures, and the working of those checks alone."""
    say, result = report.say, joints[0]
    word.heading(say("report.joint", joint=result.site.id, kind=joint_kind(result.site, say)), 2)
    word.table((1, 5), (), _identity(report, joints, why, brief=only is not None))
    word.heading(say("report.data"), 3)
    word.table((26, 120, 22), headings(say, "member", "values", "origin"), _data(result, say))
    if only is None:
        word.figures(_figures(word, result, say), say("report.figure"))
    word.heading(say("report.checks"), 3)
    codes = {each.code for each in result.subjects}

    def clause(check: Check) -> str:
        return check.clause if codes == {check.code} else _citation(check)

    word.table(
        (58, 30, 20, 20, 10, 38),
        headings(say, "check", "clause", "demand", "capacity", "ratio", "verdict"),
        [
            (name, clause(check), *demand_and_capacity(check, say), ratio_text(check), verdict_cell(check, say))
            for name, check in _named(result.checks, say)
        ],
        right=(2, 3, 4),
    )
    if only is None:  # a building's report has no room for the working of what is only advice
        advice = report.unlimited or report.selected or len(report.joints) <= FEW
        only = [check for check in result.checks if advice or check.status is not CheckStatus.INFO]
    seen: set[Step] = set()
    for name, check in _named(only, say):
        word.heading(f"{name} · {_citation(check)}", 3)
        word.table((22, 78), (), _working(without_repeats(check, seen), say))


def _citation(check: Check) -> str:
    return cited(code_title(check.code), check.clause)


def _identity(report: Report, joints: Sequence[JointResult], why: str, brief: bool) -> Iterator[Sequence[Cell]]:
    say, result = report.say, joints[0]
    yield say("heading.status"), status_cell(result.status, say)
    yield say("heading.code"), "; ".join(code_and_class(each.code, each.joint_class, say) for each in result.subjects)
    if result.site.id in report.details:
        stamp = "" if result.status is Status.PASS else f". {say('report.not_for_construction')}"
        yield say("heading.detail"), report.details[result.site.id] + stamp
    if len(joints) > 1:
        yield say("heading.same"), some([other.site.id for other in joints[1:]], 120, say)
    notes = [why, say("report.in_brief") * brief, *map(say.show, (*result.out_of_scope, *result.site.doubts))]
    yield from ((say("heading.note"), note) for note in notes if note)


def _data(result: JointResult, say: Wording) -> Iterator[Sequence[Cell]]:
    """One row for each member and origin, so that what is assumed stands apart."""
    for (part, origin), data in gathered(joint_data(result, say), lambda datum: (datum.part, datum.origin)).items():
        shown = Tinted(say.show(origin), COLOURS[Status.LIKELY_FAIL]) if origin is Origin.ASSUMED else say.show(origin)
        values = [f"{datum.name}: {datum.value}" for datum in data]
        step = len(values) if len(values) <= 14 else 3  # a slab's or a corbel's would be a wall of text
        for start in range(0, len(values), step):
            yield part, "; ".join(values[start : start + step]), shown


def _figures(word: Word, result: JointResult, say: Wording) -> Iterator[Image]:
    figures = list(joint_figures(result, say))
    kind = drawer(result)
    if kind and result.site.kind is not JointKind.BEAM_COLUMN:  # whose own figures show forces, and not bars
        content = kind.content(result, say)
        scale = 50 if result.site.kind is JointKind.SLAB_COLUMN else 20
        for view in content.views(scale)[:_MOST_VIEWS]:
            if isinstance(view, View) and all(each.caption != view.title.capitalize() for each in figures):
                figures.append(view.picture(view.title.capitalize()))
    yield from map(image, figures)
    if result.joint:
        size = (min(word.width - 2, 172.0), _DIAGRAM_HEIGHT)
        yield Image(interaction_png(result.joint, say, size), *size, interaction_caption(result.joint, say))


def _named(checks: Sequence[Check], say: Wording) -> Iterator[tuple[str, Check]]:
    """A check that is the same in both directions is given once."""
    for first, *rest in gathered(checks, lambda check: replace(check, direction=None)).values():
        directions = [check.direction.value for check in (first, *rest) if check.direction]
        yield (
            (f"{topic(first, say)} ({say.show(directions)})" if rest and directions else check_name(first, say)),
            first,
        )


def _working(check: Check, say: Wording) -> Iterator[Sequence[Cell]]:
    for label, spans, step in worked_lines(check, say):
        yield (label, Equation(step, say) if step else spans) if spans else (label,)
    yield from ((say("heading.note"), say.show(note)) for note in check.notes)
    if check.assumed:
        yield say.show(Origin.ASSUMED), assumed_names(check.assumed, say)
    yield verdict_cell(check, say), Equation(check, say) if check.compared and check.ratio is not None else ""
