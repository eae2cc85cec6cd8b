"""The figure of a joint's interaction diagrams, for the report and the panel."""

import io
from typing import Any

from ..checks.common.interaction import PHI_TENSION, Diagram, Point, diagrams
from ..checks.titles import code_title
from ..files import require
from ..model.joint import Joint
from ..model.units import FORCE, MOMENT, convert
from ..text import Wording
from ..text.digest import gathered

_COLOURS = {False: "#1F2F45", True: "#8E44AD"}  # of the columns below and above; neither is a status colour
_SIZE = 8  # points


def interaction_png(joint: Joint, say: Wording, size: tuple[float, float] = (174, 82), dpi: int = 170) -> bytes:
    """A panel for each direction, or one where they are alike. `size` is in mm."""
    require("matplotlib", "matplotlib")
    from matplotlib.backends.backend_agg import FigureCanvasAgg
    from matplotlib.figure import Figure

    by_axis = gathered(diagrams(joint), lambda diagram: diagram.axis)
    panels = gathered(by_axis, lambda axis: tuple(_outline(diagram) for diagram in by_axis[axis]))
    figure = Figure(figsize=(size[0] / 25.4, size[1] / 25.4), dpi=dpi, layout="constrained")
    plots = figure.subplots(1, len(panels), sharey=True, squeeze=False)[0]
    for plot, axes in zip(plots, panels.values(), strict=True):
        _panel(plot, by_axis[axes[0]], say)
        plot.set_title(say("interaction.along", axes=[axis.value for axis in axes]), fontsize=_SIZE + 1)
    if len(panels) == 1:
        plots[0].set_box_aspect(0.6)
    plots[0].set_ylabel(f"P ({say.unit(FORCE)})", fontsize=_SIZE)
    # The legend hangs under the panels, where it can hide no curve.
    handles, labels = plots[0].get_legend_handles_labels()
    below = (3 + 4 * ((len(labels) + 1) // 2)) / size[1]
    figure.get_layout_engine().set(rect=(0, below, 1, 1 - below))
    figure.legend(handles, labels, loc="lower center", ncol=2, fontsize=_SIZE - 1, frameon=False)
    data = io.BytesIO()
    FigureCanvasAgg(figure).print_png(data)
    return data.getvalue()


def interaction_caption(joint: Joint, say: Wording) -> str:
    made = diagrams(joint)
    reduction = made[0].reduction
    factors = {"least": reduction.compression, "most": PHI_TENSION, "cap": reduction.cap}
    caption = say("interaction.caption", code=code_title(reduction.code), **factors)
    return f"{caption} {say('interaction.overloaded')}" if any(each.overloaded for each in made) else caption


def _outline(diagram: Diagram) -> tuple[int, ...]:
    """The same for diagrams that differ by rounding alone."""
    return tuple(round(point.moment / 1e5) for point in (*diagram.nominal, *diagram.loads))


def _panel(plot: Any, columns: list[Diagram], say: Wording) -> None:
    shared = len({diagram.nominal for diagram in columns}) == 1
    for diagram in columns:
        colour = _COLOURS[diagram.above]
        name = say("member.column_above" if diagram.above else "member.column")
        if not (shared and diagram.above):
            for key, points, line in (("nominal", diagram.nominal, "-"), ("reduced", diagram.reduced, "--")):
                label = say(f"interaction.{key}") if shared else f"{name}: {say(f'interaction.{key}').lower()}"
                plot.plot(*_shown(points, say), line, color=colour, linewidth=1.2, label=label)
        moments, loads = _shown(diagram.loads, say)
        plot.hlines(loads, 0, moments, color=colour, linewidth=0.6, linestyle=":")
        label = f"{name}: $P_u$ = {'; '.join(say.quantity(load.axial, FORCE) for load in diagram.loads)}"
        marker = "s" if diagram.above else "o"
        plot.plot(moments, loads, marker, color=colour, markersize=4.5, clip_on=False, label=label)
    plot.axhline(0, color="black", linewidth=0.5)
    plot.set_xlim(left=0)
    plot.set_xlabel(f"M ({say.unit(MOMENT)})", fontsize=_SIZE)
    plot.tick_params(labelsize=_SIZE - 1)
    plot.grid(color="#E3E6EA", linewidth=0.5)


def _shown(points: tuple[Point, ...], say: Wording) -> tuple[list[float], list[float]]:
    return (
        [convert(point.moment, MOMENT, say.units)[0] for point in points],
        [convert(point.axial, FORCE, say.units)[0] for point in points],
    )
