"""Project files written from Python data."""

import copy
import json

# Enough for an interior joint of 500x500 and 400x500 members to pass.
RULES = {
    "materials": {"fc": "28 MPa", "fy": "420 MPa"},
    "columns": [
        {
            "bars": "12Ø20",
            "bars_per_face": [4, 4],
            "hoops": "Ø12@100",
            "legs": [4, 4],
            "cover": "40 mm",
            "axial": ["600 kN", "1400 kN"],
        }
    ],
    "beams": [{"top": "4Ø20", "bottom": "3Ø20", "stirrups": "Ø10@100", "cover": "40 mm"}],
}


def toml(project):
    return "".join(f"{json.dumps(key)} = {_inline(value)}\n" for key, value in project.items())


def _inline(value):
    if isinstance(value, dict):
        return "{" + ", ".join(f"{json.dumps(key)} = {_inline(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_inline, value)) + "]"
    return json.dumps(value, ensure_ascii=False)


def typed(faces="east north west south", *, column=(), above=(), beam=(), rules=RULES, **keys):
    """A project with one joint. `above=None` makes it a roof, and a face's name changes its beam."""
    joint = {"name": "J", "column": {"size": "500x500 mm", "height": "3.1 m", **dict(column)}}
    if above is not None:
        joint["column_above"] = dict(above)
    joint["beams"] = {face: {"size": "400x500 mm", **dict(beam), **keys.pop(face, {})} for face in faces.split()}
    if "joint_class" in keys:
        keys["class"] = keys.pop("joint_class")
    return {**copy.deepcopy(rules), "joints": [joint | keys]}
