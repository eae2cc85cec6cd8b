"""The slab round the column, in plan."""

from freecad_joints.drafting import Layer, View
from freecad_joints.geometry.plan import Point, clipped, edges
from freecad_joints.mechanics.punching import OUTWARD, bounds_of, reach, rectangle, within
from freecad_joints.model.joint_geometry import Bounds, Face
from freecad_joints.model.results import JointResult

from ..codes.aci_common.punching_geometry import PunchingGeometry
from ..model import SlabColumnJoint

COLUMN_GREY = (205, 205, 205)
WHITE = (255, 255, 255)


def zone_of(result: JointResult) -> PunchingGeometry:
    joint = result.part(SlabColumnJoint)
    assert joint
    return PunchingGeometry(joint)


def window(zone: PunchingGeometry, around: Bounds, margin: float) -> Bounds:
    x0, y0, x1, y1 = around
    return within((x0 - margin, y0 - margin, x1 + margin, y1 + margin), zone.limits)


def at_edge(zone: PunchingGeometry, shown: Bounds, face: Face) -> bool:
    return (face, reach(shown, face)) in zone.limits


def openings_in(zone: PunchingGeometry, shown: Bounds) -> list[list[Point]]:
    found = []
    for opening in zone.slab_geometry.openings:
        part = list(opening)
        for face, (x, y) in OUTWARD.items():
            part = clipped(part, (-x, -y), -reach(shown, face))
        found += [part] * (len(part) > 2)
    return found


def draw_slab(view: View, zone: PunchingGeometry, shown: Bounds) -> None:
    """A free edge is a full line, and a side where the slab goes on a broken one."""
    view.area(rectangle(shown))
    for face, (start, end) in zip(Face, edges(rectangle(shown)), strict=True):
        if at_edge(zone, shown, face):
            view.line(Layer.CONCRETE, [start, end])
        else:
            view.cut_off(start, end)
    limits = tuple((face, reach(shown, face)) for face in Face)
    for bounds in filter(
        None, (zone.slab_geometry.drop.bounds if zone.slab_geometry.drop else None, zone.slab_geometry.solid)
    ):
        for face, side in zip(Face, edges(rectangle(within(bounds, limits))), strict=True):
            if 0 < reach(bounds, face) < reach(shown, face):
                view.line(Layer.HIDDEN, side)
    if capital := zone.slab_geometry.capital:
        outline = capital.section.outline()
        for face, at in zone.limits:
            outline = clipped(outline, OUTWARD[face.opposite], -at)
        view.line(Layer.HIDDEN, outline, closed=True)
    for opening in openings_in(zone, shown):
        view.area(opening, colour=WHITE)
        view.line(Layer.CONCRETE, opening, closed=True)
        if len(opening) == 4:
            view.line(Layer.DIMENSIONS, opening[::2])
            view.line(Layer.DIMENSIONS, opening[1::2])
    outline = zone.joint.column.shape.section.outline()
    view.area(outline, colour=COLUMN_GREY)
    view.line(Layer.CONCRETE, outline, closed=True)


def name_edges(view: View, zone: PunchingGeometry, shown: Bounds) -> None:
    x0, y0, x1, y1 = bounds_of([*rectangle(shown), *zone.joint.column.shape.section.outline()])
    gap, text = 2.5 * view.scale, view.tr("slab_drawing.free_edge")
    for face in Face:
        if at_edge(zone, shown, face):
            if face in (Face.NORTH, Face.SOUTH):
                view.text(text, (0.25 * x0 + 0.75 * x1, y1 + gap if face.sign > 0 else y0 - gap), away=OUTWARD[face])
            else:
                place = (x1 + gap / 2 if face.sign > 0 else x0 - gap / 2, 0.15 * y0 + 0.85 * y1)
                view.text(text, place, "left" if face.sign > 0 else "right")
