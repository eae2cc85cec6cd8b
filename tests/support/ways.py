"""One building, modelled in each of the ways that architects do."""

import math
import random
from dataclasses import dataclass, replace
from itertools import pairwise, product

from hypothesis import strategies as st

from tools.models.prisms import beam, column, placed, slab
from tools.models.projects import RULES

XS, YS, FLOORS, SLAB = (0, 6000, 11000), (0, 5000, 9500), (0, 3400, 6500), 150
SIZES = {(1, 1): 700, (0, 1): (500, 700), (2, 2): (650, 550)}  # the rest are 600 square
BEAMS = {"x": (350, 550), "y": (400, 500)}
OFFSETS = {("x", 0): -75}  # one line of beams is off its columns' centres
PROJECT = RULES | {
    "columns": [*RULES["columns"], {"vertical_hoops": "Ø12@80", "vertical_legs": 3}],
    "slabs": [{"top": "Ø8@200", "bottom": "Ø8@200"}],
}

BEAM_ENDS = ("face", "axis", "far face", "through", "pieces")
COLUMN_RUNS = ("storey", "through", "under slab", "under beams", "stubs", "twice")


@dataclass(frozen=True)
class Way:
    beam_ends: str = "face"
    column_runs: str = "storey"
    slab_cuts_beams: bool = False
    angle: float = 0.0
    mirror: bool = False
    shift: tuple = (0.0, 0.0, 0.0)
    order: int = 0

    def back(self, point):
        """Where a point lies in the plain building, to the nearest 10 mm."""
        x, y, z = (value - move for value, move in zip(point, self.shift, strict=True))
        cos, sin = math.cos(math.radians(self.angle)), math.sin(math.radians(self.angle))
        x, y = cos * x + sin * y, (cos * y - sin * x) * (-1 if self.mirror else 1)
        return tuple(round(value + 1, -1) for value in (x, y, z))


ways = st.builds(
    Way,
    st.sampled_from(BEAM_ENDS),
    st.sampled_from(COLUMN_RUNS),
    st.booleans(),
    st.sampled_from((0.0, 45.0, 90.0, 44.5)) | st.floats(-180, 180),
    st.booleans(),
    st.sampled_from(((0.0, 0.0, 0.0), (-31_234.5, 877.0, -12_000.0), (7.8e8, 9.97e9, 2.85e6))),
    st.integers(0, 100),
)


def building(way):
    members = [*_columns(way.column_runs), *_beams(way)]
    members += [slab("S", (-300, -300), (XS[-1] + 325, YS[-1] + 300), top, SLAB) for top in FLOORS[1:]]
    members = [replace(each, name=f"{each.name}{number}") for number, each in enumerate(members)]
    random.Random(way.order).shuffle(members)
    return placed(members, way.angle, way.shift, way.mirror)


def findings(results, way):
    """What must not depend on the way: turning swaps x and y, so each check's ratios are only sorted."""
    found = {}
    for result in results.joints:
        geometry, ratios = result.geometry, {}
        for check in result.checks:
            ratios.setdefault((check.id, check.part, check.status), []).append(check.ratio or 0.0)
        kind = (
            geometry.position,
            geometry.roof,
            result.status,
            result.assumed and "assumed",
            len(geometry.framing_beams),
        )
        found |= {
            (way.back(geometry.centre), kind, key, number): ratio
            for key, values in ratios.items()
            for number, ratio in enumerate(sorted(values))
        }
    return found


def _half(place, axis):
    size = SIZES.get(place, (600, 600))
    # A beam reaches a round column's face at its own sides.
    return size[axis] / 2 if isinstance(size, tuple) else math.sqrt((size / 2) ** 2 - 200**2)


def _columns(runs):
    storeys = list(pairwise(FLOORS))
    lengths = {
        "storey": storeys,
        "through": [(FLOORS[0], FLOORS[-1])],
        "under slab": [(bottom, top - SLAB) for bottom, top in storeys],
        "under beams": [(bottom, top - 500) for bottom, top in storeys],
        "stubs": [piece for bottom, top in storeys for piece in ((bottom, top - 400), (top - 400, top))],
        "twice": [*storeys, storeys[0]],
    }[runs]
    for (i, x), (j, y) in product(enumerate(XS), enumerate(YS)):
        yield from (column("C", x, y, bottom, top, SIZES.get((i, j), (600, 600))) for bottom, top in lengths)


def _beams(way):
    for top, (axis, name) in product(FLOORS[1:], enumerate("xy")):
        along, across = (XS, YS) if name == "x" else (YS, XS)
        for line, at in enumerate(across):
            at += OFFSETS.get((name, line), 0)
            halves = [_half((n, line) if name == "x" else (line, n), axis) for n in range(len(along))]
            width, depth = BEAMS[name]
            cut = SLAB * way.slab_cuts_beams
            for ends in _pieces(along, halves, way.beam_ends):
                start, end = ((place, at) if name == "x" else (at, place) for place in ends)
                yield beam("B", start, end, top - cut, (width, depth - cut))


def _pieces(along, halves, ends):
    if ends == "through":
        return [(along[0], along[-1])]
    short = {"face": 1, "axis": 0, "far face": -1, "pieces": 1}[ends]
    spans = [(a + short * p, b - short * q) for (a, p), (b, q) in pairwise(zip(along, halves, strict=True))]
    if ends != "pieces":
        return spans
    return [piece for a, b in spans for piece in pairwise((a, a + 250, (a + b) / 2, b))]
