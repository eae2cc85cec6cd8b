"""Precast joints: a typed one with nothing assumed, and the prisms of a modelled one."""

import copy

from .prisms import Prism, beam, column
from .projects import RULES, typed

# On a 500x500 column: d = 450 - 30 - 8 = 412, and av = 280 - 60 - 75 = 145.
SEAT = {
    "connection": "corbel_pinned",
    "corbel_size": "350x450 mm",
    "corbel_edge_depth": "250 mm",
    "corbel_projection": "280 mm",
    "corbel_cover": "30 mm",
    "corbel_tie": "4Ø16",
    "corbel_stirrups": "3Ø10",
    "cross_bar": "Ø16",
    "tie_radius": "130 mm",
    "tie_length": "800 mm",
    "interface": "monolithic",
    "seat_length": "260 mm",
    "seat_tolerance": "15 mm",
    "bedding": "pad",
    "pad_length": "150 mm",
    "pad_width": "300 mm",
    "pad_setback": "60 mm",
    "seat_reaction": "300 kN",
    "seat_sustained": "180 kN",
    "seat_tension": "0 kN",
    "seat_dowels": "1Ø20",
    "column_splice": "none",
}
HYBRID = {
    "connection": "hybrid_moment",
    "top_moment": "150 kN.m",
    "bottom_moment": "0 kN.m",
    "top_length": "800 mm",
    "top_radius": "120 mm",
}
SETTINGS = {"framing": "gravity", "high_seismic": False}


def seated(faces="east", *, precast=(), materials=(), beam=(), **keys):
    """A key given as None is left out."""
    parts = {key: keys.pop(key) for key in ("column", "above", "east", "west", "north", "south") if key in keys}
    seat = {key: value for key, value in (SEAT | keys).items() if value is not None}
    rules = copy.deepcopy(RULES)
    rules["materials"] |= dict(materials)
    rules["precast"] = {key: value for key, value in (SETTINGS | dict(precast)).items() if value is not None}
    shape = {"size": "350x600 mm", "span": "8 m", **dict(beam)}
    return typed(faces, beam=shape, rules=rules, kind="precast", **parts, **seat)


def profile(role, name, corners, width, **rest):
    """An elevation in x and z, anticlockwise, extruded across y."""
    return Prism(role, name, (0.0, width / 2, 0.0), (0.0, -1.0, 0.0), (1.0, 0.0, 0.0), width, corners, **rest)


def corbel_outline(top=2490, depth=400, edge=200, projection=300):
    return [(200, top - depth), (200 + projection, top - edge), (200 + projection, top), (200, top)]


def on_corbel(role="Slab", gap=20, bed=10, name="corbel", material="Concrete", **shape):
    """A 400x400 column, and a 300x600 beam with its soffit at 2500 on a corbel to the east."""
    outline = corbel_outline(top=2500 - bed, **shape)
    resting = beam("beam", (200 + gap, 0), (6000, 0), 3100, (300, 600))
    if role == "own":
        return [profile("Column", "column", [(-200, 0), (200, 0), *outline, (200, 6200), (-200, 6200)], 400), resting]
    return [column("column", 0, 0, 0, 6200, (400, 400)), profile(role, name, outline, 400, material=material), resting]
