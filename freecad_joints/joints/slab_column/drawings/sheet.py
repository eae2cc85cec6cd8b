"""The sheet of a slab-column joint: two plans, two sections, notes and a schedule."""

from collections.abc import Hashable, Iterator
from dataclasses import replace
from typing import Any

from freecad_joints.drafting import Content, Scheduled, View
from freecad_joints.geometry.plan import Point3
from freecad_joints.kinds import code_title
from freecad_joints.mechanics.punching import bounds_of, rectangle
from freecad_joints.model.joint_geometry import Bounds
from freecad_joints.model.members import Source
from freecad_joints.model.provenance import Input
from freecad_joints.model.results import JointResult
from freecad_joints.model.sections import Axis
from freecad_joints.model.units import LENGTH, STRESS, Dimension, Quantity
from freecad_joints.text import Translator

from ..codes.aci_common.punching_geometry import NEAR, PunchingGeometry
from . import bars, views
from .concrete import at_edge, window, zone_of

SCALES = (10, 20, 25, 50, 75, 100)


def content(result: JointResult, tr: Translator) -> Content:
    zone = zone_of(result)
    shown = _shown(zone)
    marks = {run: mark for mark, run in enumerate(_runs(zone, shown), start=1)}

    def drawn(scale: int) -> list[View]:
        detail = views.SlabDetail(zone, shown, marks, scale, tr)
        closer = views.SlabDetail(zone, shown, marks, 25, tr) if scale == 50 else detail  # a slab is thin
        return [detail.top_plan(), detail.bottom_plan(), *map(closer.section, Axis)]

    return Content(
        drawn,
        f"{tr('slab_drawing.subject')}, {tr.show(result.geometry.position).lower()}",
        code_title(zone.joint.code.id),
        [tr("drawing.units", unit=tr.unit(LENGTH)), *_notes(zone, tr)],
        list(_schedule(zone, shown, marks, tr)),
        SCALES,
    )


def detail_key(result: JointResult) -> Hashable:
    zone = zone_of(result)
    joint, column, steel = zone.joint, zone.joint.column, zone.joint.shear_steel
    stated: list[Input[Any] | None] = [
        joint.thickness,
        joint.fc,
        joint.fy,
        joint.cover,
        joint.top,
        joint.bottom,
        joint.integrity,
        joint.lap,
    ]
    stated += [
        joint.anchorage,
        joint.embedment,
        joint.edge_bars,
        column.bars,
        column.bars_per_face,
        column.hoops,
        column.cover,
    ]
    stated += [steel.bars, steel.rails, steel.first_line, steel.extent, steel.fyt] if steel else []
    shown = _shown(zone)
    edges = tuple(limit for limit in zone.limits if at_edge(zone, shown, limit[0]))
    return (
        replace(joint.slab_geometry, source=Source(""), spans=(), edges=edges),
        zone.drop,  # it has dimensions only if it counts, which depends on d
        joint.code.id,
        column.shape.section,
        joint.geometry.roof,
        bool(steel and steel.studs),
        *(bars.band_of(zone, axis) for axis in Axis),
        *(item and (item.value, bool(item.assumed)) for item in stated),
    )


def bar_lines(result: JointResult) -> list[tuple[str, float, tuple[Point3, ...]]]:
    """The use, diameter and centre line of each bar and stud, in the joint's axes. The slab's top is at zero."""
    zone = zone_of(result)
    shown, cover = _shown(zone), zone.joint.cover.value
    lines: list[tuple[str, float, tuple[Point3, ...]]] = []
    for run in _runs(zone, shown):
        for place in run.places:
            for start, end in bars.spans_in_plan(zone, run, place, shown):
                path = [(min(max(u, start), end), z) for u, z in bars.leaning(zone, run)]
                points = [(u, place, z) if run.axis is Axis.X else (place, u, z) for u, z in dict.fromkeys(path)]
                lines.append(("top_bar" if run.top else "bottom_bar", run.diameter, tuple(points)))
    if steel := zone.joint.shear_steel:
        for face, studs in bars.rails_in(zone, shown):
            for x, y in studs:
                bottom = cover - bars.thickness_at(zone, face, (x, y)[face.axis.position])
                lines.append(("stirrup", steel.bars.value.diameter, ((x, y, bottom), (x, y, -cover))))
    layout = zone.joint.column.layout.value
    foot, head = (
        -zone.slab_geometry.depth - views.COLUMN_SHOWN,
        -layout.cover if result.geometry.roof else views.COLUMN_SHOWN,
    )
    return lines + [("column_bar", diameter, ((x, y, foot), (x, y, head))) for x, y, diameter in layout.placed]


def _runs(zone: PunchingGeometry, shown: Bounds) -> list[bars.Run]:
    top = [bars.top_run(zone, axis, shown) for axis in Axis]
    return top + [run for axis in Axis for run in bars.integrity_runs(zone, axis, shown)]


def _shown(zone: PunchingGeometry) -> Bounds:
    """All the steel that is drawn, the drop, and every edge at which bars end."""
    reach = max([NEAR * zone.h, *zone.near_edges.values(), *bars.line_distances(zone)])
    x0, y0, x1, y1 = zone.support
    corners = [(x0 - reach, y0 - reach), (x1 + reach, y1 + reach)]
    corners += rectangle(zone.slab_geometry.drop.bounds) if zone.slab_geometry.drop else ()
    corners += zip(bars.band_of(zone, Axis.Y), bars.band_of(zone, Axis.X), strict=True)
    return window(zone, bounds_of(corners), 200.0)


def _notes(zone: PunchingGeometry, tr: Translator) -> Iterator[str]:
    joint = zone.joint

    def shown(item: Input[Any], kind: Dimension | None = None, axis: Axis | None = None) -> str:
        value = item.value[axis.position] if axis else item.value
        return views.flagged(tr.show(Quantity(value, kind) if kind else value), item, tr)

    yield tr(
        "slab_drawing.note_materials",
        thickness=shown(joint.thickness, LENGTH),
        fc=shown(joint.fc, STRESS),
        fy=shown(joint.fy, STRESS),
        cover=shown(joint.cover, LENGTH),
    )
    yield tr("slab_drawing.note_top")
    yield tr("slab_drawing.note_bottom", x=shown(joint.bottom, axis=Axis.X), y=shown(joint.bottom, axis=Axis.Y))
    if joint.lap.value is None:
        yield tr("slab_drawing.note_continuous")
    else:
        yield tr("slab_drawing.note_lapped", lap=shown(joint.lap, LENGTH))
    yield tr("slab_drawing.note_ties", bars=shown(joint.column.bars), ties=shown(joint.column.hoops))
    if zone.near_edges:
        yield tr("slab_drawing.note_ends", ends=shown(joint.anchorage))
        if joint.edge_bars:
            yield tr("slab_drawing.note_edge_bars", bars=shown(joint.edge_bars))
    if joint.slab_geometry.openings:
        yield tr("slab_drawing.note_openings")
    if steel := joint.shear_steel:
        yield (
            tr("slab_drawing.note_studs", fy=shown(steel.fyt, STRESS))
            if steel.studs
            else tr("slab_drawing.note_stirrups")
        )


def _schedule(zone: PunchingGeometry, shown: Bounds, marks: dict[bars.Run, int], tr: Translator) -> Iterator[Scheduled]:
    for run, mark in marks.items():
        name = tr("slab_drawing.top" if run.top else "slab_drawing.integrity", axis=run.axis.value)
        yield Scheduled(mark, name, run.diameter, len(run.places), run.length, run.path, partial=True)
    if steel := zone.joint.shear_steel:
        count, height = (
            sum(len(points) for _, points in bars.rails_in(zone, shown)),
            zone.slab_geometry.depth - 2 * zone.joint.cover.value,
        )
        name = tr("slab_drawing.stud" if steel.studs else "slab_drawing.stirrup")
        shape = ((0.0, 0.0), (0.0, height))
        yield Scheduled(len(marks) + 1, name, steel.bars.value.diameter, count, height, shape, partial=not steel.studs)
