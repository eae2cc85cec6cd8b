"""A slab-column joint's bars in 3D: in the joint's axes, with z = 0 at the top of the slab."""

from collections.abc import Iterator

from freecad_joints.geometry.plan import Bounds, Point3
from freecad_joints.model.results import JointResult

from ..analysis.punching_geometry import PunchingGeometry
from . import bars
from .concrete import COLUMN_SHOWN, in_plan, punching_geometry_of

_BarLine = tuple[str, float, tuple[Point3, ...]]


def bar_lines(result: JointResult) -> list[_BarLine]:
    """The use, diameter and centre line of each bar and stud."""
    punching = punching_geometry_of(result)
    shown = bars.shown_bounds(punching)
    return [*_slab_bars(punching, shown), *_shear_steel(punching, shown), *_column_bars(punching)]


def _slab_bars(punching: PunchingGeometry, shown: Bounds) -> Iterator[_BarLine]:
    for run in bars.bar_runs(punching, shown):
        for place in run.places:
            for start, end in bars.spans_in_plan(punching, run, place, shown):
                path = [(min(max(u, start), end), z) for u, z in bars.side_view(punching, run)]
                points = tuple((*in_plan(run.axis, u, place), z) for u, z in dict.fromkeys(path))
                yield "top_bar" if run.top else "bottom_bar", run.diameter, points


def _shear_steel(punching: PunchingGeometry, shown: Bounds) -> Iterator[_BarLine]:
    steel, cover = punching.joint.shear_steel, punching.joint.cover.value
    if steel is None:
        return
    for face, studs in bars.rails_in(punching, shown):
        for stud in studs:
            bottom = cover - bars.thickness_at(punching, face, stud[face.axis.position])
            yield "stirrup", steel.bars.value.diameter, ((*stud, bottom), (*stud, -cover))


def _column_bars(punching: PunchingGeometry) -> Iterator[_BarLine]:
    layout = punching.joint.column.layout.value
    foot = -punching.slab_geometry.depth - COLUMN_SHOWN
    head = -layout.cover if punching.joint.geometry.roof else COLUMN_SHOWN
    for x, y, diameter in layout.placed:
        yield "column_bar", diameter, ((x, y, foot), (x, y, head))
