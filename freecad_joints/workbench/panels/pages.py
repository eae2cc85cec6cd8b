"""The panels' rich text. Names from the model are escaped, and text colours are the theme's."""

from collections.abc import Iterable
from html import escape

from ...kinds import code_title
from ...model.provenance import Origin
from ...model.results import Check, CheckStatus, JointResult, Status
from ...presentation.digest import cited
from ...presentation.joint_data import joint_data
from ...presentation.results import assumed_names, check_name, check_verdict, joint_kind
from ...text import Translator
from ...text.formulas import Span, comparison, worked_lines
from ..signs import image_tag
from ..state.colour_modes import Look, status_look

_TAGS = {"symbol": "i", "sub": "sub", "super": "sup"}
_MOST_NOTES = 3


def chip(look: Look, text: str) -> str:
    return f"{image_tag(look)}&nbsp;{escape(text).replace(' ', '&nbsp;')}"


def check_look(check: Check, stale: bool = False) -> Look:
    return status_look(None if check.status is CheckStatus.INFO else check.verdict, stale)


def title(result: JointResult, stale: bool, tr: Translator) -> str:
    status = chip(status_look(result.status, stale), tr("gui.out_of_date") if stale else tr.show(result.status))
    lines = [
        f"<b>{escape(tr.show(result.geometry.id))}</b> &nbsp; <b>{status}</b>",
        escape(joint_kind(result.geometry, tr)),
    ]
    notes = [tr.show(note) for note in (*result.out_of_scope, *result.geometry.geometry_warnings)]
    return "<br>".join([*lines, *map(escape, notes[:_MOST_NOTES]), *["…"] * (len(notes) > _MOST_NOTES)])


def working(check: Check, stale: bool, tr: Translator) -> str:
    heading = f"<b>{escape(check_name(check, tr))}</b> · {escape(cited(code_title(check.code), check.clause))}"
    verdict = chip(check_look(check, stale), tr("gui.out_of_date") if stale else check_verdict(check, tr))
    remarks = [escape(tr.show(note)) for note in check.notes]
    if check.assumed:
        remarks.append(f"<b>{escape(tr.show(Origin.ASSUMED))}</b> — {escape(assumed_names(check.assumed, tr))}")
    rows = [
        (escape(line.label), _spans(line.spans)) if line.spans else (escape(line.label),)
        for line in worked_lines(check, tr)
    ]
    return "<br>".join([heading, f"{verdict} &nbsp; {_spans(comparison(check, tr))}", *remarks]) + html_table(rows)


def data(result: JointResult, tr: Translator) -> str:
    rows: list[tuple[str, ...]] = []
    part = None
    for datum in joint_data(result, tr):
        rows += [(escape(datum.part),)] * (datum.part != part)
        part, value = datum.part, escape(datum.value)
        assumed = datum.origin is Origin.ASSUMED
        rows.append((escape(datum.name), f"<b><i>{value}</i></b>" if assumed else value, origin(datum.origin, tr)))
    notes = "".join(
        f"<p>{escape(tr.show(note))}</p>" for note in (*result.out_of_scope, *result.geometry.geometry_warnings)
    )
    return notes + html_table(rows, first="42%")


def origin(source: Origin, tr: Translator) -> str:
    text = tr.show(source)
    return f"<b>{chip(status_look(Status.INCOMPLETE), text)}</b>" if source is Origin.ASSUMED else escape(text)


def html_table(rows: Iterable[tuple[str, ...]], first: str = "30%") -> str:
    """A row of one cell is a heading."""
    lines = []
    for head, *rest in rows:
        cells = "".join(f"<td>{cell}</td>" for cell in rest)
        lines.append(f'<td width="{first}">{head}</td>{cells}' if rest else f'<td colspan="3"><b>{head}</b></td>')
    return f'<table cellpadding="2" width="100%">{"".join(f"<tr>{line}</tr>" for line in lines)}</table>'


def _spans(spans: list[Span]) -> str:
    return "".join(
        f"<{tag}>{escape(span.text)}</{tag}>" if (tag := _TAGS.get(span.style)) else escape(span.text) for span in spans
    )
