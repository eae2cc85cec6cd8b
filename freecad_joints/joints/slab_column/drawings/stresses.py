"""The plan of each critical section, with the stresses of the combination that governs it."""

import math

from freecad_joints.drafting import Layer, Picture, View
from freecad_joints.drafting.figures import Align
from freecad_joints.geometry.plan import Point, cross, dot, minus, moved
from freecad_joints.mechanics.punching import bounds_of, clearance, rectangle, shadow_of
from freecad_joints.model.results import JointResult
from freecad_joints.model.units import STRESS, convert
from freecad_joints.text import Translator
from freecad_joints.text.translator import number

from ..codes import governing
from ..codes.aci_common.punching_geometry import NEAR, Perimeter, PunchingGeometry
from ..codes.aci_common.shear import stresses_of
from .bars import rails_in
from .concrete import draw_slab, name_edges, window, zone_of

WIDTH = 95.0  # on the paper
TALLEST = 11.0  # the greatest stress, on the paper
DOWNWARD, UPWARD, PEAK = (250, 205, 170), (180, 210, 245), (204, 24, 30)


def figures(result: JointResult, tr: Translator) -> list[Picture]:
    zone = zone_of(result)
    checked = {check.id for check in result.checks if check.steps}
    return [_plan(zone, perimeter, tr) for perimeter in zone.perimeters if perimeter.check in checked]


def _plan(zone: PunchingGeometry, perimeter: Perimeter, tr: Translator) -> Picture:
    section, action = perimeter.section, governing(zone, perimeter)
    field = stresses_of(zone, perimeter, action)
    near = [opening for opening in zone.slab_geometry.openings if clearance(opening, section.outline) < NEAR * zone.h]
    nearest = [min(opening, key=lambda point: math.hypot(*point)) for opening in near]
    x0, y0, x1, y1 = around = bounds_of([*section.outline, *nearest])
    size = max(x1 - x0, y1 - y0)
    shown = window(zone, around, 0.45 * size)
    view = View(1.9 * size / WIDTH, tr)
    draw_slab(view, zone, shown)
    for _, points in rails_in(zone, shown) if perimeter.check == "punching_outer_section" else ():
        for point in points:
            view.disc(Layer.STEEL, point, 0.7 * view.scale)
    for opening in near:
        for ray in shadow_of(opening) or ():
            touching = min(opening, key=lambda point: abs(cross(ray, point)))
            inside = min((shown[i + 2 * (ray[i] > 0)] / ray[i] for i in (0, 1) if abs(ray[i]) > 1e-9), default=0.0)
            view.line(Layer.AXES, [(0.0, 0.0), moved((0.0, 0.0), ray, min(dot(touching, ray), inside))])

    def stress(point: Point) -> float:
        return field.at(minus(point, section.centroid))

    peak = max((end for piece in section.pieces for end in piece[:2]), key=lambda end: abs(stress(end)))
    tall = TALLEST * view.scale / (abs(stress(peak)) or 1.0)
    labels: dict[Point, tuple[Point, Point]] = {}
    for start, end, _ in section.pieces:
        size = math.dist(start, end)
        outward = (end[1] - start[1]) / size, (start[0] - end[0]) / size
        a, b = stress(start), stress(end)
        zero = moved(start, (-outward[1], outward[0]), size * a / (a - b)) if a * b < 0 else None
        for part in [(start, zero), (zero, end)] if zero else [(start, end)]:
            tips = [moved(point, outward, tall * abs(stress(point))) for point in part]
            view.area([*part, *tips[::-1]], colour=DOWNWARD if sum(map(stress, part)) >= 0 else UPWARD)
            view.line(Layer.DIMENSIONS, [part[0], *tips, part[1]])
        for point in (start, end):
            if not any(math.dist(point, other) < 1 for other in labels) or abs(outward[1]) > 0.99:
                key = next((other for other in labels if math.dist(point, other) < 1), point)
                labels[key] = moved(point, outward, tall * abs(stress(point)) + 2.2 * view.scale), outward
    for start, end, _ in section.pieces:
        view.line(Layer.CRITICAL, [start, end])
    for point, (place, outward) in sorted(labels.items(), key=lambda label: math.dist(label[0], peak)):
        worst = math.dist(point, peak) < 1
        align: Align = "centre" if abs(outward[0]) < 0.5 else "left" if outward[0] > 0 else "right"
        inset = (5 * view.scale, 2.5 * view.scale)  # clear of a free edge
        x, y = (min(max(place[i], shown[i] + inset[i]), shown[i + 2] - inset[i]) for i in (0, 1))
        text = number(convert(stress(point), STRESS, tr.units)[0], 3)
        view.text(text, (x, y), align, 2.8 if worst else 2.2, outward, PEAK if worst else None)
    view.disc(Layer.CRITICAL, peak, 1.8 * view.scale, colour=PEAK)
    x, y, framing_beam = *section.centroid, 1.5 * view.scale
    view.line(Layer.CONCRETE, [(x - framing_beam, y), (x + framing_beam, y)])
    view.line(Layer.CONCRETE, [(x, y - framing_beam), (x, y + framing_beam)])
    (east, south), (_, north), (west, _), _ = rectangle(section.bounds)
    view.dimension((west, shown[1]), (east, shown[1]), shown[1] - view.row)
    view.dimension((shown[0], south), (shown[0], north), shown[0] - view.row, vertical=True)
    name_edges(view, zone, shown)
    check, unit = tr(f"check.{perimeter.check}"), tr.unit(STRESS)
    return view.picture(tr("slab_drawing.caption", check=check, unit=unit, load=action.title))
