"""Varied joints, and their cages measured in 3D with no use of the layout's own reasoning."""

import math
import random
from itertools import combinations, pairwise

import numpy as np

from freecad_joints.joints.beam_column.cage import Use
from freecad_joints.model.bars import bar_area
from freecad_joints.model.sections import Circle

MAIN = (Use.COLUMN_BAR, Use.DOWEL, Use.TOP_BAR, Use.BOTTOM_BAR)


def varied(seed):
    """A typed joint with every kind of column, beam and bar end."""
    pick = random.Random(seed).choice
    x, y = pick((300, 400, 500, 600, 800)), pick((400, 500, 600, 700))
    round_ = pick((False, False, False, True))

    def column(step):
        per_face = [min(pick((3, 4, 5)), (side - step) // 120) for side in (x, y)]
        common = {"hoops": f"Ø{pick((10, 12))}@{pick((75, 100, 150))}", "cover": pick(("30 mm", "40 mm"))}
        if round_:
            return common | {
                "size": f"Ø{y + 100 - step}",
                "bars": f"{pick((8, 10, 12))}Ø20",
                "spiral": pick((True, False)),
            }
        bars = f"{2 * sum(per_face) - 4}Ø{pick((16, 20, 25))}"
        return common | {"size": f"{x - step}x{y - step}", "bars": bars, "bars_per_face": per_face, "legs": per_face}

    def beam():
        width = pick((300, 350, 400, 400, 800))
        count, size = pick((2, 3, 4)) + 2 * (width > 500), pick((12, 16, 20, 22))
        return {
            "size": f"{width}x{pick((450, 500, 500, 520, 600, 700))}",
            "offset": f"{pick((0, 0, 0, 0, 30, -50))} mm",
            "top": pick((f"{count}Ø{size}", f"{count}Ø{size}", f"3Ø{size} / 2Ø12", "2Ø20+1Ø14")),
            "bottom": f"{pick((2, 3))}Ø{pick((14, 18, 20))}",
            "stirrups": f"Ø{pick((8, 10))}@{pick((80, 100))}",
            "cover": pick(("30 mm", "40 mm")),
            **pick(({},) * 6 + ({"anchorage": "head"}, {"top_anchorage": "straight"}, {"top_embedment": "260 mm"})),
        }

    faces = [face for face in ("east", "north", "west", "south") if pick((True, True, False))] or ["west"]
    lower = column(0) | {"rotation": pick((0, 0, 0, 0, 3, 20, -35, 45))}
    joint = {"name": "J", "column": lower, "beams": {face: beam() for face in faces}}
    smaller = {"size": column(50)["size"]}
    above = pick((None, None, {}, {}, {}, smaller, column(50), column(50) | {"dowel_lap": "800 mm"}))
    if above is not None:
        joint["column_above"] = above
    return {"materials": {"fc": "35 MPa", "fy": "420 MPa"}, "joints": [joint]}


def everyday(seed):
    """A joint of a common frame: columns of 30 to 60 cm, beams of 25x35 to 40x60, and bars of Ø12 to Ø25 in one row."""
    pick, sizes = random.Random(seed).choice, (12, 14, 16, 18, 20, 22, 25)
    x = pick((300, 350, 400, 450, 500, 600))
    y = pick((x, x, min(600, x + 100)))
    per_face = [3 if side < 450 else pick((3, 4)) if side < 600 else pick((4, 5)) for side in (x, y)]
    count = 2 * sum(per_face) - 4
    bars = f"{count}Ø{pick([size for size in sizes if 0.01 <= count * bar_area(size) / (x * y) <= 0.025])}"

    def beam(face, through):
        width = pick([each for each in (250, 300, 350, 400) if each <= face])
        depth = pick([each for each in (350, 400, 450, 500, 600) if width + 100 <= each <= 2 * width + 50])
        while True:
            top, size = pick((2, 3, 3, 4, 4, 5)), pick(sizes)
            fits = top * size + (top - 1) * 26 <= width - 100 and 20 * size <= through
            if fits and 0.0034 <= top * bar_area(size) / (width * (depth - 60)) <= 0.015:
                rows = {"top": f"{top}Ø{size}", "bottom": f"{pick((top, max(2, top - 1)))}Ø{size}"}
                return {"size": f"{width}x{depth}", "stirrups": "Ø10@70", "cover": "40 mm", **rows}

    along_x, along_y = beam(y, x), beam(x, y)
    if x == y and pick((False, True)):
        along_y = along_x
    faces = pick(("east north west south", "east north west", "east north south", "east north")).split()
    column = {"size": f"{x}x{y}", "height": "3 m", "bars": bars, "bars_per_face": per_face, "legs": per_face[::-1]}
    column |= {"hoops": "Ø10@70" if y < 500 else "Ø12@70", "cover": "40 mm", "axial": ["300 kN", "600 kN"]}
    beams = {face: dict(along_x if face in ("east", "west") else along_y) for face in faces}
    joint = {"name": "J", "column": column, "beams": beams}
    joint |= pick(({"column_above": {}},) * 3 + ({"vertical_hoops": "Ø10@65", "vertical_legs": 3},))
    materials = {"fc": pick(("21 MPa", "28 MPa")), "fy": "420 MPa"}
    return {"materials": materials, "code": pick(("aci318-19", "aci352-02", "aci318-14")), "joints": [joint]}


def _segments(bars):
    """Starts, ends, radii, and the bar that each belongs to."""
    rows = [(a, b, size / 2, number) for number, size, path in bars for a, b in pairwise(path)]
    return [np.array(column) for column in zip(*rows, strict=True)]


def overlaps(first, second=None):
    """The depth by which bars cut into one another, by the numbers of each pair that do."""
    p, p_end, p_radius, p_number = _segments(first)
    q, q_end, q_radius, q_number = _segments(second or first)
    low, high = np.minimum(p, p_end) - p_radius[:, None], np.maximum(p, p_end) + p_radius[:, None]
    q_low, q_high = np.minimum(q, q_end) - q_radius[:, None], np.maximum(q, q_end) + q_radius[:, None]
    near = ((low[:, None] < q_high) & (q_low < high[:, None])).all(axis=2)
    i, j = (near & (p_number[:, None] != q_number)).nonzero()
    u, v, w = (p_end - p)[i], (q_end - q)[j], p[i] - q[j]
    a, b, c, d, e = ((m * n).sum(axis=1) for m, n in ((u, u), (u, v), (v, v), (u, w), (v, w)))
    s = np.clip((b * e - c * d) / np.maximum(a * c - b * b, 1e-9), 0, 1)
    t = np.clip((b * s + e) / c, 0, 1)
    s = np.clip((b * t - d) / a, 0, 1)
    depths = p_radius[i] + q_radius[j] - np.linalg.norm(w + u * s[:, None] - v * t[:, None], axis=1)
    found = {}
    for pair, depth in zip(zip(p_number[i], q_number[j], strict=True), depths, strict=True):
        found[pair] = max(depth, found.get(pair, 0))
    return found


def main_bars(cage):
    """The set of each longitudinal bar, and the bars, numbered."""
    sets = [(bars, bar) for bars in cage if bars.use in MAIN for bar in bars.bars]
    return [bars for bars, _ in sets], [(number, *bar) for number, (_, bar) in enumerate(sets)]


def head_rims(cage):
    """Each head as thin rings round its two faces, numbered as its bar is."""
    owners, bars = main_bars(cage)
    rings = []
    for owner, (number, _, path) in zip(owners, bars, strict=True):
        for size, ends in owner.heads:
            if ends[1] == path[-1]:
                across = np.cross(np.subtract(*ends), (0, 0, 1)) / owner.size
                for centre in (*ends, np.mean(ends, axis=0)):
                    turns = np.linspace(0, 2 * math.pi, 13)
                    ring = [
                        centre + (size / 2 - 1) * (across * math.cos(a) + np.array((0, 0, math.sin(a)))) for a in turns
                    ]
                    rings.append((number, 2.0, ring))
    return rings


def _in_column(shape, points, inset):
    angle = math.radians(shape.rotation)
    x, y = (points[:, :2] - shape.shift).T
    x, y = x * math.cos(angle) + y * math.sin(angle), y * math.cos(angle) - x * math.sin(angle)
    width, depth = (side / 2 - inset for side in shape.section.sizes)
    return np.hypot(x, y) <= width if isinstance(shape.section, Circle) else (abs(x) <= width) & (abs(y) <= depth)


def _in_concrete(geometry, points):
    z = points[:, 2]
    inside = _in_column(geometry.column, points, 0) & (z <= geometry.column_stub)
    if geometry.column_above:
        inside |= _in_column(geometry.column_above, points, 0) & (z >= 0)
    outline = np.array([(*point, 0) for point in geometry.column.section.outline()])
    angle = math.radians(geometry.column.rotation)
    for framing_beam in geometry.framing_beams:
        along = framing_beam.face.axis.position
        way = (math.sin(angle), math.cos(angle)) if along else (math.cos(angle), -math.sin(angle))
        half, out = (outline[:, :2] @ way).max(), framing_beam.face.sign * points[:, along]
        within = abs(points[:, 1 - along] - framing_beam.offset) <= framing_beam.width / 2
        inside |= (
            within
            & (-half <= out)
            & (out <= half + (framing_beam.stub or math.inf))
            & (-framing_beam.depth <= z)
            & (z <= 0)
        )
    return inside


def uncovered(geometry, bars, cover):
    """The points of a set's centre lines that have less than `cover` of concrete round them, along any axis."""
    points = []
    for _, path in bars.bars:
        path = np.array(path)
        shares = np.linspace(0, 1, 9 if bars.use in MAIN else 2)[:-1, None, None]
        points.append((path[:-1] + shares * (path[1:] - path[:-1])).reshape(-1, 3))
        # A bar's cut end needs cover beyond its end, not beyond its axis.
        points.append(path[-1:] + (path[-2] - path[-1]) * bars.size / 2 / np.linalg.norm(path[-2] - path[-1]))
    points = np.concatenate(points)
    probes = np.concatenate([np.eye(3), -np.eye(3)]) * (cover + bars.size / 2)
    covered = np.all([_in_concrete(geometry, points + probe) for probe in probes], axis=0)
    return points[~covered].round().tolist()


def least_gap(bars):
    """Clear, between the parallel bars of one beam at one level."""
    starts = [(size, path[0]) for size, path in bars]
    gaps = (math.dist(a, b) - (m + n) / 2 for (m, a), (n, b) in combinations(starts, 2))
    return min(gaps, default=math.inf)
