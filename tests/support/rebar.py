"""A joint's bars as centre lines, placed by hand for `one_joint()`, and written as IFC."""

import math

import numpy as np

from tools.models.ifc_writer import IfcWriter


def ring(half_x, half_y, z):
    """A hoop with 135° hooks at one corner."""
    corners = [(half_x, half_y), (-half_x, half_y), (-half_x, -half_y), (half_x, -half_y), (half_x, half_y)]
    tail = (half_x - 60, half_y - 60)
    return [(x, y, z) for x, y in (tail, *corners, tail)]


def column_bars(bottom=0, top=6200, shift=0):
    """4Ø25+8Ø20 in a 500 square."""
    places = (-185, -62, 62, 185)
    return [
        (25 if abs(x) == abs(y) else 20, [(x - shift * np.sign(x), y, bottom), (x - shift * np.sign(x), y, top)])
        for x in places
        for y in places
        if 185 in (abs(x), abs(y))
    ]


def hoops(levels):
    """Ø12 with 40 of cover, two Ø10 crossties along x and one along y."""
    bars = []
    for z in levels:
        bars.append((12, ring(204, 204, z)))
        bars += [(10, [(-200, y, z + 11), (200, y, z + 11)]) for y in (-62, 62)]
        bars.append((10, [(62, -200, z - 11), (62, 200, z - 11)]))
    return bars


def beam_bars(far=-188, tail=320, through=False):
    """Along x in a 400x500 beam: 3Ø20 over 2Ø16 on top, 2Ø20 below, and Ø10@120 stirrups."""
    bars = []
    for size, z, ys, turn in ((20, 3040, (-140, 0, 140), -1), (16, 2995, (-140, 140), -1), (20, 2660, (-140, 140), 1)):
        for y in ys:
            end = [(-3000, y, z)] if through else [(far, y, z), *[(far, y, z + turn * tail)] * bool(tail)]
            bars.append((size, [(3000, y, z), *end]))
    for x in range(300, 2000, 120):
        bars += [(10, [(side * x, y, 2850 + z) for y, z, _ in ring(155, 205, 0)]) for side in (1, -1)[: 1 + through]]
    return bars


def turned(bars, angle, shift):
    cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    return [(size, np.array(points) @ [[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]] + shift) for size, points in bars]


def writer_with_bars(prisms, bars, curve="polyline", **options):
    writer = IfcWriter({}, {}, **options)
    for prism in prisms:
        writer.add(prism)
    for size, points in bars:
        add_bar(writer, [writer.new("SweptDiskSolid", _curve(writer, points, curve), size / 2 / writer.size)])
    return writer


def add_bar(writer, items, name=None):
    shape = writer.new("ProductDefinitionShape", None, None, [writer.representation("AdvancedSweptSolid", items)])
    return writer.rooted("ReinforcingBar", name, ObjectPlacement=writer.placement(), Representation=shape)


def _curve(writer, points, kind):
    if kind == "indexed":
        return writer.new("IndexedPolyCurve", writer.new("CartesianPointList3D", list(map(writer.scaled, points))))
    if kind == "polyline":
        return writer.polyline(points)
    pieces = [writer.polyline(points[start : start + 2]) for start in range(len(points) - 1)]
    segments = [writer.new("CompositeCurveSegment", "CONTINUOUS", True, piece) for piece in pieces]
    return writer.new("CompositeCurve", segments, False)
