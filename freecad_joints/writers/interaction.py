"""The figure of a joint's interaction diagrams, for the report and the panel."""

from typing import Any

from ..checks.common.interaction import PHI_TENSION, Diagram, Point, diagrams
from ..checks.titles import code_title
from ..model.joint import Joint
from ..model.units import FORCE, MOMENT
from ..text import Wording
from ..text.digest import gathered
from .plotting import INK, LETTERS, SECOND, Size, in_units, panels, png, ruled

_COLOURS = {False: INK, True: SECOND}  # of the columns below and above


def interaction_png(joint: Joint, say: Wording, size: Size = (174, 82), dpi: int = 170) -> bytes:
    """A panel for each direction, or one where they are alike. `size` is in mm."""
    by_axis = gathered(diagrams(joint), lambda diagram: diagram.axis)
    alike = gathered(by_axis, lambda axis: tuple(_outline(diagram) for diagram in by_axis[axis]))
    figure, plots = panels(size, dpi, 1, len(alike), sharey=True)
    for plot, axes in zip(plots, alike.values(), strict=True):
        _panel(plot, by_axis[axes[0]], say)
        plot.set_title(say("interaction.along", axes=[axis.value for axis in axes]), fontsize=LETTERS + 1)
    if len(alike) == 1:
        plots[0].set_box_aspect(0.6)
    plots[0].set_ylabel(f"P ({say.unit(FORCE)})", fontsize=LETTERS)
    # The legend hangs under the panels, where it can hide no curve.
    handles, labels = plots[0].get_legend_handles_labels()
    below = (3 + 4 * ((len(labels) + 1) // 2)) / size[1]
    figure.get_layout_engine().set(rect=(0, below, 1, 1 - below))
    figure.legend(handles, labels, loc="lower center", ncol=2, fontsize=LETTERS - 1, frameon=False)
    return png(figure)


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
    plot.set_xlabel(f"M ({say.unit(MOMENT)})", fontsize=LETTERS)
    ruled(plot)


def _shown(points: tuple[Point, ...], say: Wording) -> tuple[list[float], list[float]]:
    return (
        in_units((point.moment for point in points), MOMENT, say),
        in_units((point.axial for point in points), FORCE, say),
    )
