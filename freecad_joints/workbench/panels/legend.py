"""The legend that lies over the 3D view."""

from collections import Counter
from html import escape
from typing import Any

from ...model.results import Status
from ..qt import Qt, QtGui
from ..state.colour_modes import ABSENT, BY_STATUS, STALE, STATUS_BANDS, Look, status_look
from ..state.workspace import Workspace
from .pages import chip


def make_legend(parent: Any) -> Any:
    legend = QtGui.QLabel(parent)
    legend.setObjectName("JointsLegend")
    legend.setTextFormat(Qt.RichText)
    legend.setAttribute(Qt.WA_TransparentForMouseEvents)
    # It has a background of its own, and so needs its own ink.
    legend.setStyleSheet("background: rgba(255, 255, 255, 225); color: #1c2128; border-radius: 4px; padding: 4px")
    legend.hide()
    return legend


def legend_text(workspace: Workspace) -> str:
    tr, colouring = workspace.tr, workspace.colouring
    if workspace.stale:
        return f"<b>{chip(Look(STALE.colour, None), tr(STALE.text))}</b><br>{escape(tr('gui.check_again'))}"
    if result := workspace.caged_joint:
        from ..state.cage import COLOURS, uses_of

        lines = [f"<b>{escape(tr('gui.cage_of', joint=result.geometry.id))}</b>"]
        lines += [chip(Look(COLOURS[use], None), tr(f"cage.{use}")) for use in uses_of(result)]
        if any(item.assumed for part in result.parts for item in part.steel_inputs()):
            lines.append(f"<b>{chip(status_look(Status.INCOMPLETE), tr('gui.cage_assumed'))}</b>")
        return "<br>".join(lines)
    counts = Counter(row.band for row in workspace.all_rows)
    signs = {band: status for status, band in STATUS_BANDS.items()}
    rows = "".join(
        f"<tr><td>{chip(Look(band.colour, signs.get(band)), tr(band.text))}</td>"
        f'<td align="right">&nbsp;&nbsp;{counts[band]}</td></tr>'
        for band in (*colouring.mode.bands, *[ABSENT] * (ABSENT in counts))
    )
    lines = [f"<b>{escape(tr(f'colouring.{colouring.mode.id}'))}</b>"]
    lines += [escape(tr(f"check.{colouring.check}"))] if colouring.check else []
    lines.append(f'<table cellspacing="1">{rows}</table>')
    if colouring.mode is not BY_STATUS:
        present = {row.rating.status for row in workspace.all_rows}
        plain = status_look(None).colour
        lines += [chip(Look(plain, status), tr.show(status)) for status in STATUS_BANDS if status in present]
    if len(workspace.rows) < len(workspace.all_rows):
        lines.append(escape(tr("gui.shown", shown=len(workspace.rows), count=len(workspace.all_rows))))
    return "".join(f"<div>{line}</div>" for line in lines)
