"""Slab-column joints written from Python data."""

COLUMN = {"size": "500x500 mm", "bars": "12Ø20", "bars_per_face": [4, 4], "hoops": "Ø10@100", "cover": "40 mm"}
# Enough for an interior joint to pass by either code.
SLAB = {
    "thickness": "220 mm",
    "d": "180 mm",
    "cover": "20 mm",
    "spans": "6 m",
    "top_bars": "Ø16@125",
    "bottom_bars": "Ø12@150",
    "integrity_bars": "3Ø20",
    "lap": "none",
    "bar_ends": "hook",
    "floor_load": "12 kPa",
    "dead_load": "7 kPa",
    "loads": [{"shear": "400 kN", "moment_x": "40 kN.m", "moment_y": "0 kN.m"}],
}
LEGACY = {"code": "aci352.1-89"}
WEST = {"west": "0 mm"}


def flat(system="gravity", *, settings=(), column=(), above=(), materials=(), **slab):
    """A project with one joint. A value of None leaves its key out."""

    def given(*tables):
        return {key: value for table in tables for key, value in dict(table).items() if value is not None}

    joint = {
        "name": "J",
        "kind": "slab-column",
        "column": given({**COLUMN, **dict(column)}),
        "slab": given(SLAB | slab),
    }
    return {
        "slab_column": given(settings, {"system": system}),
        "materials": given({"fc": "28 MPa", "fy": "420 MPa", **dict(materials)}),
        "joints": [joint if above is None else joint | {"column_above": dict(above)}],
    }


def load(shear, x=0, y=0, **rest):
    return {"shear": f"{shear:.4f} kN", "moment_x": f"{x:.4f} kN.m", "moment_y": f"{y:.4f} kN.m", **rest}
