"""The panel's rich text. Names from the model are escaped, and text colours are the theme's."""

from collections.abc import Iterable
from html import escape

from ..checks import CODES
from ..model.provenance import Origin
from ..model.results import Check, JointResult, Results, Status
from ..text import Wording
from ..text.formulas import Span, comparison, worked_lines
from ..text.results import COLOURS, assumed_names, check_name, check_verdict, joint_data, joint_kind

STALE = (225, 225, 225)
_TAGS = {"symbol": "i", "sub": "sub", "super": "sup"}


def legend(results: Results | None, stale: bool, say: Wording) -> str:
    if results is None:
        return escape(say("gui.not_checked_yet"))
    if stale:
        return f"<b>{escape(say('gui.stale'))}</b>"
    if not results.joints:
        return escape(say("warning.no_joints"))
    counts = results.counts().items()
    return " &nbsp; ".join(_chip(COLOURS[status], f"{count} {say.show(status)}") for status, count in counts)


def title(result: JointResult | None, stale: bool, say: Wording) -> str:
    if result is None:
        return escape(say("gui.pick"))
    status = _chip(STALE, say("gui.out_of_date")) if stale else _chip(COLOURS[result.status], say.show(result.status))
    name = f"<b>{escape(say.show(result.site.id))}</b> · {escape(joint_kind(result.site, say))} · {status}"
    return "<br>".join([name, *(escape(say.show(note)) for note in (*result.out_of_scope, *result.site.doubts)[:3])])


def working(check: Check, say: Wording) -> str:
    heading = f"<b>{escape(check_name(check, say))}</b> · {CODES[check.code].title} §{check.clause}"
    verdict = f"{_chip(COLOURS[check.verdict], check_verdict(check, say))} &nbsp; {_spans(comparison(check, say))}"
    remarks = [escape(say.show(note)) for note in check.notes]
    if check.assumed:
        remarks.append(f"<b>{escape(say.show(Origin.ASSUMED))}</b> — {escape(assumed_names(check.assumed, say))}")
    rows = [
        (escape(line.label), _spans(line.spans)) if line.spans else (escape(line.label),)
        for line in worked_lines(check, say)
    ]
    return "<br>".join([heading, verdict, *remarks]) + _table(rows)


def data(result: JointResult, say: Wording) -> str:
    rows: list[tuple[str, ...]] = []
    part = None
    for datum in joint_data(result, say):
        rows += [(escape(datum.part),)] * (datum.part != part)
        part, origin = datum.part, say.show(datum.origin)
        shown = _chip(COLOURS[Status.LIKELY_FAIL], origin) if datum.origin is Origin.ASSUMED else escape(origin)
        rows.append((escape(datum.name), escape(datum.value), shown))
    return _table(rows)


def warnings(results: Results, say: Wording) -> str:
    texts = [
        *map(say.show, results.warnings),
        *(f"{say.show(item.source)}: {say.show(item.reason)}" for item in results.skipped),
    ]
    return "".join(f"<p>{escape(text)}</p>" for text in texts)


def _chip(colour: tuple[int, int, int], text: str) -> str:
    return f'<span style="color: rgb{colour}">■</span>&nbsp;{escape(text).replace(" ", "&nbsp;")}'


def _spans(spans: list[Span]) -> str:
    return "".join(
        f"<{tag}>{escape(span.text)}</{tag}>" if (tag := _TAGS.get(span.style)) else escape(span.text) for span in spans
    )


def _table(rows: Iterable[tuple[str, ...]]) -> str:
    """A row of one cell is a heading."""
    lines = []
    for first, *rest in rows:
        cells = "".join(f"<td>{cell}</td>" for cell in rest)
        lines.append(f'<td width="28%">{first}</td>{cells}' if rest else f'<td colspan="3"><b>{first}</b></td>')
    return f'<table cellpadding="2" width="100%">{"".join(f"<tr>{line}</tr>" for line in lines)}</table>'
