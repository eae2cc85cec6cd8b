"""The column's bars: straight, bent to their places above, dowelled, or hooked under a roof."""

from collections.abc import Iterator
from enum import StrEnum, auto

from freecad_joints.geometry.plan import heading, moved
from freecad_joints.model.message import message

from ..bar_layout import ColumnBar, Layout
from ..model import BeamColumnJoint
from .sets import SKETCH_LENGTH, BarSet, Path, Use, hook_end, hooked_sketch
from .zones import PAST_LAST_TIE, column_zone

_LEAST_OFFSET = 3.0  # a bar that moves less is drawn straight
_STRAIGHT_SKETCH = ((0.0, 0.0), (SKETCH_LENGTH, 0.0))
_OFFSET_SKETCH = ((0.0, 0.0), (5.0, 0.0), (9.0, 1.0), (SKETCH_LENGTH, 1.0))


class _Form(StrEnum):
    HOOKED = auto()
    DOWEL = auto()
    OFFSET = auto()
    STRAIGHT = auto()
    STOPPED = auto()  # under a column that has no bar to meet it


def column_bars(joint: BeamColumnJoint, layout: Layout) -> Iterator[BarSet]:
    """The column's bars and dowels, in a set for each form and size."""
    alike: dict[tuple[_Form, float], list[Path]] = {}
    for bar in layout.column_bars:
        form, path = _form_and_path(joint, layout, bar)
        alike.setdefault((form, bar.size), []).append(path)
    hook = layout.steel.rules.hook
    for (form, size), paths in alike.items():
        is_dowel = form is _Form.DOWEL
        column = joint.column_above if joint.column_above and is_dowel else joint.column
        sketches = {_Form.HOOKED: hooked_sketch(size, hook), _Form.OFFSET: _OFFSET_SKETCH}
        yield BarSet(
            use=Use.DOWEL if is_dowel else Use.COLUMN_BAR,
            description=message(f"mark.column_{form}"),
            assumed=any(item and item.assumed for item in (column.bars, column.bars_per_face)),
            size=size,
            paths=tuple(paths),
            shape=sketches.get(form, _STRAIGHT_SKETCH),
            legs=(hook.length(size) + size / 2,) if form is _Form.HOOKED else (),
            partial=True,
            above=is_dowel,
        )


def _form_and_path(joint: BeamColumnJoint, layout: Layout, bar: ColumnBar) -> tuple[_Form, Path]:
    steel, upper = layout.steel, joint.column_above
    dowel_foot, cover = _dowel_foot(layout), steel.lower.layout.cover
    bottom = (*bar.foot, min(-steel.depth - column_zone(joint, joint.column), dowel_foot) - PAST_LAST_TIE)
    top = column_zone(joint, upper) + PAST_LAST_TIE if upper else steel.stub - cover
    if hook := layout.hooks.get(bar):
        bend = hook_end((hook.level, 0.0), bar.size, steel.rules.hook)
        return _Form.HOOKED, (bottom, *((*moved(bar.foot, heading(hook.degrees), run), z) for z, run in bend))
    if not bar.below:
        return _Form.DOWEL, ((*bar.foot, dowel_foot), (*bar.foot, top))
    if abs(bar.head[0] - bar.foot[0]) + abs(bar.head[1] - bar.foot[1]) > _LEAST_OFFSET:
        low, high = layout.crank
        return _Form.OFFSET, (bottom, (*bar.foot, low), (*bar.head, high), (*bar.head, top))
    if bar.above or not upper:
        return _Form.STRAIGHT, (bottom, (*bar.foot, top))
    return _Form.STOPPED, (bottom, (*bar.foot, -cover))


def _dowel_foot(layout: Layout) -> float:
    """The level at which dowels begin: a lap below the ends of the lower bars, or else at the joint's bottom."""
    steel = layout.steel
    if steel.upper and steel.upper.dowel_lap:
        return -steel.lower.layout.cover - steel.upper.dowel_lap
    return -steel.depth
