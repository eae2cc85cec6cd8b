"""The figure of a corbel's strut and tie."""

import math

from freecad_joints.drafting import Colour, Layer, Picture, View
from freecad_joints.geometry.plan import Point, bearing, heading, minus, moved
from freecad_joints.model.units import ANGLE, FORCE
from freecad_joints.text import Translator

from ..codes import truss
from ..model import PrecastJoint
from .bars import BED, CorbelCage, SeatDetail
from .views import concrete

STRUT, TIE, LOAD = (36, 112, 214), (204, 24, 30), (30, 30, 30)
STRUT_FILL = (205, 222, 245)
HEIGHT = 42.0  # of the corbel on the paper, unless it is very long


def strut_and_tie(joint: PrecastJoint, detail: SeatDetail, cage: CorbelCage, tr: Translator) -> Picture:
    """A corbel's loads, and the strut and tie that carry them if any can."""
    assert detail.bearing.corbel
    forces = truss(joint, detail.bearing, detail.bearing.corbel)
    view = View(max(cage.depth / HEIGHT, (cage.projection + detail.column[0]) / (2 * HEIGHT)), tr)
    row, node, back = view.row, (forces.shear_span, cage.tie_level), -detail.column[0]

    def force(symbol: str, value: float) -> str:
        return f"{symbol} = {tr.quantity(value, FORCE)}"

    concrete(view, detail, 3.4 * row, -cage.depth - 1.5 * row)
    if forces.lever_arm:
        foot, half = (0.0, cage.tie_level - forces.lever_arm), min(forces.effective_depth - forces.lever_arm, row)
        way = heading(bearing(minus(node, foot)))
        corners = (foot, 1), (foot, -1), (node, -1), (node, 1)
        view.area([moved(end, way, 0, side * half * way[0]) for end, side in corners], colour=STRUT_FILL)
        view.line(Layer.CRITICAL, [foot, node], 0.7 * view.scale, colour=STRUT)
        view.line(Layer.BEAM_BARS, [(-cage.reach, cage.tie_level), node], 0.7 * view.scale, colour=TIE)
        for point in (foot, node):
            view.disc(Layer.CRITICAL, point, 1.8 * view.scale, colour=LOAD)
        view.text(force("T", forces.tie), (back / 2, cage.tie_level + row / 2), colour=TIE)
        middle = node[0] / 2, (node[1] + foot[1]) / 2
        angle = tr.quantity(round(math.degrees(math.atan2(forces.lever_arm, forces.shear_span)), 1), ANGLE)
        view.label(f"{force('C', forces.strut)}; {angle}", middle, (cage.projection + row / 2, middle[1]))
        view.dimension(node, foot, -row, vertical=True, label="z = {}")
    _arrow(view, (node[0], BED + 2.6 * row), (node[0], BED), LOAD)
    view.text(force("Vu", forces.load), (node[0] + row / 3, BED + 2.4 * row), "left")
    if forces.tension:
        tip = max(cage.projection, node[0] + 1.5 * row), BED + row / 3
        _arrow(view, (node[0], tip[1]), tip, LOAD)
        view.text(force("Nuc", forces.tension), (tip[0] + row / 4, tip[1]), "left")
    view.dimension((0, -cage.depth), node, -cage.depth - row, label="av = {}")
    view.dimension((back, cage.tie_level), (0, -cage.depth), back - row, vertical=True, label="d = {}")
    method = "no_truss"
    if forces.lever_arm:
        method = "equivalent_truss" if forces.equivalent else "truss"
    return view.picture(tr(f"corbel.{method}", face=detail.bearing.face))


def _arrow(view: View, start: Point, tip: Point, colour: Colour) -> None:
    way, head = heading(bearing(minus(tip, start))), 2.6 * view.scale
    view.line(Layer.TEXT, [start, moved(tip, way, -head)], 0.4 * view.scale, colour=colour)
    view.area([tip, moved(tip, way, -head, head / 3), moved(tip, way, -head, -head / 3)], Layer.TEXT, colour)
