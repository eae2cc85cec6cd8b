"""The column's bars: straight, bent to their places above, dowelled, or hooked under a roof."""

from collections.abc import Iterator

from freecad_joints.drafting import bends
from freecad_joints.geometry.plan import Point, heading, moved
from freecad_joints.model.message import message

from ..bar_layout import Layout
from ..model import BeamColumnJoint
from .sets import BarSet, Path, Use
from .zones import column_zone

_BEYOND = 50.0  # of a bar, past the last hoop
_STRAIGHT = ((0.0, 0.0), (14.0, 0.0))
_OFFSET = ((0.0, 0.0), (5.0, 0.0), (9.0, 1.0), (14.0, 1.0))


def dowel_foot(joint: BeamColumnJoint, layout: Layout) -> float:
    """The level at which dowels begin: a lap below the ends of the lower bars, or else at the joint's bottom."""
    lap = layout.steel.upper.dowel_lap if layout.steel.upper else None
    return -layout.steel.lower.layout.cover - lap if lap else -joint.geometry.depth


def column_bars(joint: BeamColumnJoint, layout: Layout) -> Iterator[BarSet]:
    steel, upper = layout.steel, joint.column_above
    foot, cover = dowel_foot(joint, layout), steel.lower.layout.cover
    bottom = min(-steel.depth - column_zone(joint, joint.column), foot) - _BEYOND
    top = column_zone(joint, upper) + _BEYOND if upper else steel.stub - cover
    alike: dict[tuple[str, float], list[Path]] = {}
    for bar in layout.uprights:
        path: Path
        if hook := layout.hooks.get(bar):
            bend = bends.hook((hook.level, 0.0), bar.size)
            kind = "hooked"
            path = ((*bar.foot, bottom), *((*moved(bar.foot, heading(hook.degrees), run), z) for z, run in bend))
        elif not bar.below:
            kind, path = "dowel", ((*bar.foot, foot), (*bar.foot, top))
        elif abs(bar.head[0] - bar.foot[0]) + abs(bar.head[1] - bar.foot[1]) > 3:
            low, high = layout.crank
            kind, path = "offset", ((*bar.foot, bottom), (*bar.foot, low), (*bar.head, high), (*bar.head, top))
        elif bar.above or not upper:
            kind, path = "straight", ((*bar.foot, bottom), (*bar.foot, top))
        else:
            kind, path = "stopped", ((*bar.foot, bottom), (*bar.foot, -cover))
        alike.setdefault((kind, bar.size), []).append(path)
    for (kind, size), paths in alike.items():
        column = upper if upper and kind == "dowel" else joint.column
        shape: tuple[Point, ...] = _OFFSET if kind == "offset" else _STRAIGHT
        if kind == "hooked":
            shape = ((-60 * size, 0.0), *bends.hook((0.0, 0.0), size))
        yield BarSet(
            Use.DOWEL if kind == "dowel" else Use.COLUMN_BAR,
            message(f"mark.column_{kind}"),
            any(item and item.assumed for item in (column.bars, column.bars_per_face)),
            size,
            tuple(paths),
            shape,
            (bends.hook_length(size) + size / 2,) if kind == "hooked" else (),
            partial=True,
            above=kind == "dowel",
        )
