"""The plan of each critical section, with the stresses of the combination that governs it."""

import math
from collections.abc import Callable, Sequence

from freecad_joints.drafting import Layer, Picture, View
from freecad_joints.drafting.figures import Align
from freecad_joints.geometry.plan import Bounds, Point, bounds_of, cross, dot, minus, moved
from freecad_joints.mechanics.punching import clearance, rectangle, shadow_of
from freecad_joints.model.results import JointResult
from freecad_joints.model.units import STRESS, convert
from freecad_joints.text import Translator
from freecad_joints.text.translator import number

from ..analysis.punching_geometry import Perimeter, PunchingGeometry
from .bars import rails_in
from .concrete import draw_slab, name_edges, punching_geometry_of, window

WIDTH = 95.0  # on the paper
TALLEST = 11.0  # the greatest stress, on the paper
DOWNWARD, UPWARD, PEAK = (250, 205, 170), (180, 210, 245), (204, 24, 30)


def figures(result: JointResult, tr: Translator) -> list[Picture]:
    """A figure for each critical section that was checked."""
    punching = punching_geometry_of(result)
    checked = {check.id for check in result.checks if check.part is None}  # the parts are about the loads alone
    return [_plan(punching, perimeter, tr) for perimeter in punching.perimeters if perimeter.check in checked]


def _plan(punching: PunchingGeometry, perimeter: Perimeter, tr: Translator) -> Picture:
    section, action = perimeter.section, punching.joint.code.governing(punching, perimeter)
    field = punching.joint.code.stresses(punching, perimeter, action)

    def stress(point: Point) -> float:
        return field.at(minus(point, section.centroid))

    openings = punching.slab_geometry.openings
    near = [opening for opening in openings if clearance(opening, section.outline) < punching.near]
    nearest_corners = [min(opening, key=lambda point: math.hypot(*point)) for opening in near]
    x0, y0, x1, y1 = around = bounds_of([*section.outline, *nearest_corners])
    size = max(x1 - x0, y1 - y0)
    shown = window(punching, around, 0.45 * size)
    view = View(1.9 * size / WIDTH, tr)
    draw_slab(view, punching, shown)
    if perimeter.check == "punching_outer_section":
        for _, points in rails_in(punching, shown):
            for point in points:
                view.disc(Layer.STEEL, point, 0.7 * view.scale)
    for opening in near:
        for ray in shadow_of(opening) or ():
            _draw_tangent(view, opening, ray, shown)
    _draw_stresses(view, [piece[:2] for piece in section.pieces], stress, shown)
    (x, y), half = section.centroid, 1.5 * view.scale
    view.line(Layer.CONCRETE, [(x - half, y), (x + half, y)])
    view.line(Layer.CONCRETE, [(x, y - half), (x, y + half)])
    (east, south), (_, north), (west, _), _ = rectangle(section.bounds)
    view.dimension((west, shown[1]), (east, shown[1]), shown[1] - view.row)
    view.dimension((shown[0], south), (shown[0], north), shown[0] - view.row, vertical=True)
    name_edges(view, punching, shown)
    check, unit = tr(f"check.{perimeter.check}"), tr.unit(STRESS)
    return view.picture(tr("slab_drawing.caption", check=check, unit=unit, load=action.title))


def _draw_tangent(view: View, opening: Sequence[Point], ray: Point, shown: Bounds) -> None:
    """Draw a ray from the column's centre to where it touches an opening, or leaves the view."""
    touching = min(opening, key=lambda point: abs(cross(ray, point)))
    to_borders = [(shown[i + 2] if ray[i] > 0 else shown[i]) / ray[i] for i in (0, 1) if abs(ray[i]) > 1e-9]
    length = min(dot(touching, ray), min(to_borders, default=0.0))
    view.line(Layer.AXES, [(0.0, 0.0), moved((0.0, 0.0), ray, length)])


def _draw_stresses(
    view: View, sides: list[tuple[Point, Point]], stress: Callable[[Point], float], shown: Bounds
) -> None:
    """Draw the sides of a critical section, each with its diagram of stress outside it, and label their ends."""
    peak = max((end for side in sides for end in side), key=lambda end: abs(stress(end)))
    per_stress = TALLEST * view.scale / (abs(stress(peak)) or 1.0)
    labels: dict[Point, tuple[Point, Point]] = {}  # for each corner, where its label goes and the way out from it
    for start, end in sides:
        length = math.dist(start, end)
        outward = (end[1] - start[1]) / length, (start[0] - end[0]) / length
        parts = [(start, end)]
        at_start, at_end = stress(start), stress(end)
        if at_start * at_end < 0:
            zero = moved(start, (-outward[1], outward[0]), length * at_start / (at_start - at_end))
            parts = [(start, zero), (zero, end)]
        for part in parts:
            tips = [moved(point, outward, per_stress * abs(stress(point))) for point in part]
            view.area([*part, *tips[::-1]], colour=DOWNWARD if sum(map(stress, part)) >= 0 else UPWARD)
            view.line(Layer.DIMENSIONS, [part[0], *tips, part[1]])
        for point in (start, end):
            labelled = next((other for other in labels if math.dist(point, other) < 1), None)
            if labelled is None or abs(outward[1]) > 0.99:  # a corner's label goes above or below it, if it can
                place = moved(point, outward, per_stress * abs(stress(point)) + 2.2 * view.scale)
                labels[labelled or point] = place, outward
    for side in sides:
        view.line(Layer.CRITICAL, side)
    inset = 5 * view.scale, 2.5 * view.scale  # clear of a free edge
    for point in sorted(labels, key=lambda point: math.dist(point, peak)):
        place, outward = labels[point]
        x, y = (min(max(place[i], shown[i] + inset[i]), shown[i + 2] - inset[i]) for i in (0, 1))
        text = number(convert(stress(point), STRESS, view.tr.units)[0], 3)
        height, colour = (2.8, PEAK) if math.dist(point, peak) < 1 else (2.2, None)
        view.text(text, (x, y), _align(outward), height=height, away=outward, colour=colour)
    view.disc(Layer.CRITICAL, peak, 1.8 * view.scale, colour=PEAK)


def _align(outward: Point) -> Align:
    if abs(outward[0]) < 0.5:
        return "centre"
    return "left" if outward[0] > 0 else "right"
