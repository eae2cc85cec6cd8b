"""The plots of ductility as PNG. Sizes are in mm."""

import math
from collections.abc import Sequence
from typing import Any

from ...drafting.plotting import GREY, INK, LETTERS, SECOND, Size, in_units, panels, png, ruled
from ...ductility.directions import DirectionDuctility
from ...ductility.lines import LinePushover
from ...ductility.members import MemberEnd
from ...ductility.method_b import SOFT_ABOVE
from ...geometry.plan import Point
from ...model.units import FORCE, LENGTH, MOMENT
from ...text import Translator
from .words import capital, member_end_name

_MOST_NUMBERED = 60  # members; the hinges of a larger frame are too small for their numbers
_SWAY_SHOWN = 0.07  # of a frame's width
_HINGE_AT = 0.24  # of a member's length, from its end


def curves_png(
    member_ends: Sequence[MemberEnd], tr: Translator, size: Size, dpi: float = 170, across: int = 2
) -> bytes:
    """Moment against curvature, with a panel for each beam end or column."""
    across = min(across, len(member_ends))
    figure, plots = panels(size, dpi, math.ceil(len(member_ends) / across), across)
    for plot in plots[len(member_ends) :]:
        plot.set_visible(False)
    per, unit = (304.8, "1/ft") if tr.units == "us" else (1000.0, "1/m")
    for plot, end in zip(plots, member_ends, strict=False):
        load = f"P = {tr.quantity(end.axial, FORCE)}"
        names = [tr("ductility.hogging"), tr("ductility.sagging")] if end.face else [load]
        for bending, name, colour in zip(end.bendings, names, (INK, SECOND), strict=False):
            if (curve := bending.curve) is None:
                plot.plot([], [], " ", label=f"{name}: {tr('curve_limit.overloaded')}")
                continue
            label = f"{name}: μφ = {curve.ductility:.1f} ({tr(f'curve_limit.{curve.limit}')})"
            moments = in_units([state.moment for state in curve.states], MOMENT, tr)
            plot.plot([per * state.curvature for state in curve.states], moments, color=colour, lw=1.3, label=label)
            xs = [0, per * min(curve.yield_curvature, curve.ultimate.curvature), per * curve.ultimate.curvature]
            ys = in_units([0, curve.yield_moment, curve.ultimate.moment], MOMENT, tr)
            plot.plot(xs, ys, "--o", color=colour, lw=0.6, ms=3.5, markevery=[1, 2])
        _dress(plot, f"φ ({unit})", f"M ({tr.unit(MOMENT)})", capital(member_end_name(end, tr)))
        plot.legend(loc="lower right", fontsize=LETTERS - 1, framealpha=0.85, edgecolor="none")
    return png(figure)


def pushover_png(pushed: LinePushover, tr: Translator, size: Size, dpi: float = 170) -> bytes:
    """The capacity curve and the order of hinging: side by side, or one over the other if the size is tall."""
    curve, fit, other = pushed.curve, pushed.fit, pushed.other
    assert curve and fit and other
    rows, columns = (1, 2) if size[0] > size[1] else (2, 1)
    figure, (plot, elevation) = panels(size, dpi, rows, columns)

    def draw(sways: Sequence[float], shears: Sequence[float], line: str, **look: object) -> None:
        plot.plot(in_units(sways, LENGTH, tr), in_units(shears, FORCE, tr), line, **look)

    def toward(sense: int) -> str:
        return tr("ductility.toward", way=f"{'+' if sense > 0 else '−'}{pushed.line.axis}")

    draw(curve.sways, curve.shears, "-", color=INK, lw=1.4, label=toward(pushed.sense), zorder=3)
    draw(other.sways, other.shears, "-", color=GREY, lw=0.8, label=toward(-pushed.sense))
    corners = [0, fit.yield_sway, fit.peak_sway], [0, fit.yield_shear, fit.peak_shear]
    draw(*corners, "--o", color=SECOND, lw=0.9, ms=3.5, markevery=[1], label=tr("ductility.bilinear"), zorder=4)
    for sway, name in ((fit.yield_sway, "Δy"), (fit.ultimate_sway, "Δu")):
        [x] = in_units([sway], LENGTH, tr)
        plot.axvline(x, color=SECOND, lw=0.6, ls=":")
        plot.text(x, 0.45, f"{name} ", transform=plot.get_xaxis_transform(), ha="right", size=LETTERS, color=SECOND)
    x_label = f"{tr('ductility_heading.sway')} ({tr.unit(LENGTH)})"
    y_label = f"{tr('ductility_heading.shear')} ({tr.unit(FORCE)})"
    title = tr("ductility.if_not_brittle") if pushed.failures else f"μΔ = {fit.ductility:.2f}"
    _dress(plot, x_label, y_label, f"{tr('ductility.frame', frame=pushed.line.name)}: {title}")
    plot.legend(loc="lower center", fontsize=LETTERS - 1, framealpha=0.85, edgecolor="none")
    _hinges(elevation, pushed, tr)
    return png(figure)


def storeys_png(direction: DirectionDuctility, tr: Translator, size: Size, dpi: float = 170) -> bytes:
    """The indices that may make each storey soft and, unless the frame is brittle, its ductility."""
    storeys, sway = direction.storeys, direction.sway
    figure, plots = panels(size, dpi, 1, 2 if sway else 1, sharey=True)
    rows, step = range(len(storeys)), 1 + len(storeys) // 16
    for key, values, limit, colour, mark in (
        ("sway_index", [storey.properties.sway_index for storey in storeys], SOFT_ABOVE, INK, "o"),
        ("shear_index", [storey.properties.shear_index for storey in storeys], 1.0, SECOND, "s"),
    ):
        plots[0].plot(values, rows, f"-{mark}", color=colour, lw=1, ms=3.5, label=tr(f"ductility_heading.{key}"))
        plots[0].axvline(limit, color=colour, lw=0.8, ls=":")
    _dress(plots[0], tr("ductility.soft_beyond"), "", "")
    plots[0].set_yticks(rows[::step], [_plain(tr.show(storey.name)) for storey in storeys[::step]])
    plots[0].legend(loc="lower left", bbox_to_anchor=(0, 1), fontsize=LETTERS - 1, frameon=False, borderaxespad=0)
    if sway:
        plots[1].barh(
            rows, sway.storeys, 0.6, color=[SECOND if each.properties.soft else GREY for each in storeys], zorder=2
        )
        plots[1].axvline(sway.ductility, color=INK, lw=1.2, zorder=3)
        _dress(plots[1], tr("ductility.storey_ductility"), "", tr("ductility.whole", mu=f"{sway.ductility:.2f}"))
    plots[0].set_ylim(-0.5, len(storeys) - 0.5)
    return png(figure)


def _hinges(plot: Any, pushed: LinePushover, tr: Translator) -> None:
    """Draw the swayed frame, with its hinges in the order in which they yield."""
    frame, curve = pushed.frame, pushed.curve
    assert frame and curve
    left, right = min(node.x for node in frame.nodes), max(node.x for node in frame.nodes)
    scale = pushed.sense * _SWAY_SHOWN * (right - left) / max(max(map(abs, curve.floors)), 1e-9)
    places = [
        (node.x + (0 if node.floor is None else scale * curve.floors[node.floor]), node.z) for node in frame.nodes
    ]
    xs: list[float | None] = []
    zs: list[float | None] = []
    for member in frame.members:
        (x0, z0), (x1, z1) = places[member.start], places[member.end]
        xs += [x0, x1, None]  # None lifts the pen
        zs += [z0, z1, None]
    plot.plot(xs, zs, color=GREY, lw=1)
    feet = [place for place, node in zip(places, frame.nodes, strict=True) if node.floor is None]
    plot.plot(*zip(*feet, strict=True), "_", color=INK, ms=12)
    dropped, numbered = {event.hinge for event in curve.dropped}, len(frame.members) <= _MOST_NUMBERED
    holding: list[Point] = []
    weakened: list[Point] = []
    for order, event in enumerate(curve.yielded, 1):
        member, share = frame.members[event.hinge // 2], 1 - _HINGE_AT if event.hinge % 2 else _HINGE_AT
        (x0, z0), (x1, z1) = places[member.start], places[member.end]
        place = x0 + share * (x1 - x0), z0 + share * (z1 - z0)
        marks, colour = (weakened, "white") if event.hinge in dropped else (holding, INK)
        marks.append(place)
        if numbered:
            plot.text(*place, str(order), size=5.5, ha="center", va="center_baseline", color=colour, zorder=4)
    size = 9.5 if numbered else max(1.5, 50 / len(frame.members) ** 0.5)
    for marks, key, fill, edge in ((holding, "yielded", "white", INK), (weakened, "dropped", SECOND, SECOND)):
        if marks:
            plot.plot(
                *zip(*marks, strict=True), "o", label=tr(f"ductility.{key}"), ms=size, mfc=fill, mec=edge, mew=0.6
            )
    plot.set_title(tr("ductility.order" if numbered else "ductility.hinges"), fontsize=LETTERS + 1)
    plot.set_axis_off()
    if curve.yielded:
        plot.legend(
            loc="upper center",
            bbox_to_anchor=(0.5, 0),
            ncol=2,
            fontsize=LETTERS - 1,
            frameon=False,
            markerscale=6 / size,
        )


def _dress(plot: Any, x: str, y: str, title: str) -> None:
    plot.set_xlabel(x, fontsize=LETTERS)
    plot.set_ylabel(y, fontsize=LETTERS)
    plot.set_title(_plain(title if len(title) <= 52 else f"{title[:30]}…{title[-21:]}"), fontsize=LETTERS + 1)
    plot.set_xlim(left=0)
    plot.set_ylim(bottom=0)
    ruled(plot)


def _plain(text: str) -> str:
    """A text that matplotlib will not read as a formula between dollar signs."""
    return text.replace("$", r"\$")
