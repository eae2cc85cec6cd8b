"""The slab round the column, in plan."""

from freecad_joints.drafting import Layer, View
from freecad_joints.geometry.plan import Bounds, Point, bounds_of, clipped, edges
from freecad_joints.mechanics.punching import OUTWARD, reach, rectangle, within
from freecad_joints.model.joint_geometry import Face
from freecad_joints.model.results import JointResult
from freecad_joints.model.sections import Axis

from ..analysis.punching_geometry import PunchingGeometry
from ..model import SlabColumnJoint

COLUMN_GREY = (205, 205, 205)
WHITE = (255, 255, 255)
COLUMN_SHOWN = 400.0  # above and below the slab


def in_plan(axis: Axis, along: float, across: float) -> Point:
    """A point so far along an axis, and so far across it."""
    return (along, across) if axis is Axis.X else (across, along)


def punching_geometry_of(result: JointResult) -> PunchingGeometry:
    """The geometry on which a result's slab was checked."""
    joint = result.part(SlabColumnJoint)
    assert joint
    return PunchingGeometry(joint)


def window(punching: PunchingGeometry, around: Bounds, margin: float) -> Bounds:
    """The part of the slab within a margin of some bounds."""
    x0, y0, x1, y1 = around
    return within((x0 - margin, y0 - margin, x1 + margin, y1 + margin), punching.limits)


def at_edge(punching: PunchingGeometry, shown: Bounds, face: Face) -> bool:
    """Whether the part that is shown ends at a free edge on this side."""
    return (face, reach(shown, face)) in punching.limits


def openings_in(punching: PunchingGeometry, shown: Bounds) -> list[list[Point]]:
    """The openings, cut to the part that is shown."""
    found = []
    for opening in punching.slab_geometry.openings:
        part = list(opening)
        for face, (x, y) in OUTWARD.items():
            part = clipped(part, (-x, -y), -reach(shown, face))
        if len(part) > 2:
            found.append(part)
    return found


def draw_slab(view: View, punching: PunchingGeometry, shown: Bounds) -> None:
    """Draw the slab and the column. A free edge is a full line, and a side where the slab goes on a broken one."""
    view.area(rectangle(shown))
    for face, (start, end) in zip(Face, edges(rectangle(shown)), strict=True):
        if at_edge(punching, shown, face):
            view.line(Layer.CONCRETE, [start, end])
        else:
            view.cut_off(start, end)
    limits = tuple((face, reach(shown, face)) for face in Face)
    slab = punching.slab_geometry
    drop = slab.drop.bounds if slab.drop else None
    for bounds in filter(None, (drop, slab.solid)):
        for face, side in zip(Face, edges(rectangle(within(bounds, limits))), strict=True):
            if 0 < reach(bounds, face) < reach(shown, face):
                view.line(Layer.HIDDEN, side)
    if capital := slab.capital:
        outline = capital.section.outline()
        for face, at in punching.limits:
            outline = clipped(outline, OUTWARD[face.opposite], -at)
        view.line(Layer.HIDDEN, outline, closed=True)
    for opening in openings_in(punching, shown):
        view.area(opening, colour=WHITE)
        view.line(Layer.CONCRETE, opening, closed=True)
        if len(opening) == 4:
            view.line(Layer.DIMENSIONS, opening[::2])
            view.line(Layer.DIMENSIONS, opening[1::2])
    outline = punching.joint.column.shape.section.outline()
    view.area(outline, colour=COLUMN_GREY)
    view.line(Layer.CONCRETE, outline, closed=True)


def name_edges(view: View, punching: PunchingGeometry, shown: Bounds) -> None:
    """Write "free edge" beside each that is shown."""
    x0, y0, x1, y1 = bounds_of([*rectangle(shown), *punching.joint.column.shape.section.outline()])
    gap, text = 2.5 * view.scale, view.tr("slab_drawing.free_edge")
    for face in Face:
        if at_edge(punching, shown, face):
            if face in (Face.NORTH, Face.SOUTH):
                view.text(text, (0.25 * x0 + 0.75 * x1, y1 + gap if face.sign > 0 else y0 - gap), away=OUTWARD[face])
            else:
                place = (x1 + gap / 2 if face.sign > 0 else x0 - gap / 2, 0.15 * y0 + 0.85 * y1)
                view.text(text, place, "left" if face.sign > 0 else "right")
