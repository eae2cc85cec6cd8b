"""The legend that lies over the 3D view."""

from collections import Counter
from html import escape
from typing import Any

from ...model.results import JointResult, Status
from ...text import Translator
from ..qt import Qt, QtGui
from ..state.colour_modes import ABSENT, BY_STATUS, STALE, STALE_BADGE, STATUS_BANDS, Badge, status_badge
from ..state.workspace import Workspace
from .pages import chip


def make_legend(parent: Any) -> Any:
    """An empty legend, hidden, which lets clicks through to the view."""
    legend = QtGui.QLabel(parent)
    legend.setObjectName("JointsLegend")
    legend.setTextFormat(Qt.RichText)
    legend.setAttribute(Qt.WA_TransparentForMouseEvents)
    # It has a background of its own, and so needs its own ink.
    legend.setStyleSheet("background: rgba(255, 255, 255, 225); color: #1c2128; border-radius: 4px; padding: 4px")
    legend.hide()
    return legend


def legend_text(workspace: Workspace) -> str:
    """The rich text that explains the colours now in the 3D view."""
    tr = workspace.tr
    if workspace.stale:
        return f"<b>{chip(STALE_BADGE, tr(STALE.text))}</b><br>{escape(tr('gui.check_again'))}"
    if result := workspace.caged_joint:
        return "<br>".join(_cage_lines(result, tr))
    return "".join(f"<div>{line}</div>" for line in _colouring_lines(workspace))


def _cage_lines(result: JointResult, tr: Translator) -> list[str]:
    from ..state.cage import colour_of, uses_of

    lines = [f"<b>{escape(tr('gui.cage_of', joint=result.geometry.id))}</b>"]
    lines += [chip(Badge(colour_of(use), None), tr(f"cage.{use}")) for use in uses_of(result)]
    if any(steel.assumed for part in result.parts for steel in part.steel_inputs()):
        lines.append(f"<b>{chip(status_badge(Status.INCOMPLETE), tr('gui.cage_assumed'))}</b>")
    return lines


def _colouring_lines(workspace: Workspace) -> list[str]:
    tr, colouring = workspace.tr, workspace.colouring
    lines = [f"<b>{escape(tr(f'colouring.{colouring.mode.id}'))}</b>"]
    if colouring.check:
        lines.append(escape(tr(f"check.{colouring.check}")))
    lines.append(_band_counts(workspace))
    if colouring.mode is not BY_STATUS:  # the colours then say nothing of the signs
        present = {row.rating.status for row in workspace.all_rows}
        lines += [chip(Badge(ABSENT.colour, status), tr.show(status)) for status in STATUS_BANDS if status in present]
    if len(workspace.rows) < len(workspace.all_rows):
        lines.append(escape(tr("gui.shown", shown=len(workspace.rows), count=len(workspace.all_rows))))
    return lines


def _band_counts(workspace: Workspace) -> str:
    """A table of how many joints are in each band."""
    counts = Counter(row.band for row in workspace.all_rows)
    signs = {band: status for status, band in STATUS_BANDS.items()}
    bands = list(workspace.colouring.mode.bands)
    if ABSENT in counts:
        bands.append(ABSENT)
    rows = "".join(
        f"<tr><td>{chip(Badge(band.colour, signs.get(band)), workspace.tr(band.text))}</td>"
        f'<td align="right">&nbsp;&nbsp;{counts[band]}</td></tr>'
        for band in bands
    )
    return f'<table cellspacing="1">{rows}</table>'
