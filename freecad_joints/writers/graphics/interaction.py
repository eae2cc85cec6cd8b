"""The figure of a joint's interaction diagrams, for the report and the panel."""

from typing import Any

from ...calc.concrete_rules import PartialFactors
from ...calc.interaction import Diagram, DiagramPoint, diagrams
from ...drafting.plotting import INK, LETTERS, SECOND, Size, in_units, panels, png, ruled
from ...kinds import code_title
from ...model.joint import JointPart
from ...model.units import FORCE, MOMENT
from ...presentation.digest import gathered
from ...text import Translator

_SAME_MOMENT = 1e5  # N·mm; diagrams that agree to this share a panel


def interaction_png(part: JointPart, tr: Translator, size: Size = (174, 82), dpi: int = 170) -> bytes:
    """The figure has a panel for each direction, or one where they are alike. `size` is in mm."""
    by_axis = gathered(diagrams(part.members, part.code), lambda diagram: diagram.axis)
    alike = gathered(by_axis, lambda axis: tuple(_outline(diagram) for diagram in by_axis[axis]))
    figure, plots = panels(size, dpi, 1, len(alike), sharey=True)
    for plot, axes in zip(plots, alike.values(), strict=True):
        _panel(plot, by_axis[axes[0]], tr)
        plot.set_title(tr("interaction.along", axes=[axis.value for axis in axes]), fontsize=LETTERS + 1)
    if len(alike) == 1:
        plots[0].set_box_aspect(0.6)
    plots[0].set_ylabel(f"P ({tr.unit(FORCE)})", fontsize=LETTERS)
    # The legend hangs under the panels, where it can hide no curve.
    handles, labels = plots[0].get_legend_handles_labels()
    legend_rows = (len(labels) + 1) // 2
    below = (3 + 4 * legend_rows) / size[1]
    figure.get_layout_engine().set(rect=(0, below, 1, 1 - below))
    figure.legend(handles, labels, loc="lower center", ncol=2, fontsize=LETTERS - 1, frameon=False)
    return png(figure)


def interaction_caption(part: JointPart, tr: Translator) -> str:
    """The figure's caption. It gives the safety factors, and names the code that they come from."""
    rules, drawn = part.code.concrete, diagrams(part.members, part.code)
    source = code_title(rules.source)
    if isinstance(rules.safety, PartialFactors):
        caption = tr(
            "interaction.caption_partial", code=source, concrete=rules.safety.concrete, steel=rules.safety.steel
        )
    else:
        phi = drawn[0].reduction
        caption = tr("interaction.caption", code=source, least=phi.compression, most=phi.tension, cap=phi.axial_cap)
    if any(diagram.overloaded for diagram in drawn):
        return f"{caption} {tr('interaction.overloaded')}"
    return caption


def _outline(diagram: Diagram) -> tuple[int, ...]:
    """A key that is the same for diagrams that differ by rounding alone."""
    return tuple(round(point.moment / _SAME_MOMENT) for point in (*diagram.nominal, *diagram.loads))


def _panel(plot: Any, columns: list[Diagram], tr: Translator) -> None:
    same_curves = len({diagram.nominal for diagram in columns}) == 1
    for diagram in columns:
        colour = SECOND if diagram.above else INK
        name = tr("member.column_above" if diagram.above else "member.column")
        if not (same_curves and diagram.above):
            for key, points, line in (("nominal", diagram.nominal, "-"), ("reduced", diagram.reduced, "--")):
                label = tr(f"interaction.{key}") if same_curves else f"{name}: {tr(f'interaction.{key}').lower()}"
                plot.plot(*_shown(points, tr), line, color=colour, linewidth=1.2, label=label)
        moments, loads = _shown(diagram.loads, tr)
        plot.hlines(loads, 0, moments, color=colour, linewidth=0.6, linestyle=":")
        label = f"{name}: $P_u$ = {'; '.join(tr.quantity(load.axial, FORCE) for load in diagram.loads)}"
        marker = "s" if diagram.above else "o"
        plot.plot(moments, loads, marker, color=colour, markersize=4.5, clip_on=False, label=label)
    plot.axhline(0, color="black", linewidth=0.5)
    plot.set_xlim(left=0)
    plot.set_xlabel(f"M ({tr.unit(MOMENT)})", fontsize=LETTERS)
    ruled(plot)


def _shown(points: tuple[DiagramPoint, ...], tr: Translator) -> tuple[list[float], list[float]]:
    return (
        in_units((point.moment for point in points), MOMENT, tr),
        in_units((point.axial for point in points), FORCE, tr),
    )
