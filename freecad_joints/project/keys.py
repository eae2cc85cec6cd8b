"""The keys of the project file, and how each one's value is read. Rules and typed joints share them."""

from typing import Any

from ..joints.precast.keys import SEAT
from ..model.joint_geometry import KindId
from ..model.joint_members import Anchorage
from ..model.members import Role
from ..model.provenance import Origin
from ..model.units import ANGLE, AREA, FORCE, LENGTH, STRESS
from .values import notation
from .values.plain import Reader, count, flag, one_of, several, text, word
from .values.quantities import Measure

__all__ = ["Keys", "Reader", "Values", "count", "flag", "one_of", "only", "several", "text", "word"]

Keys = dict[str, Reader]
Values = dict[str, Any]


def only(values: Values, wanted: Keys) -> Values:
    return {key: value for key, value in values.items() if key in wanted}


_pair = several(count, 2, 2, "[4, 4]")
_concrete = Measure(STRESS, 10, 130, '"21 MPa", "210 kgf/cm2"')
_embedment = Measure(LENGTH, 0, 5000, '"400 mm"')
_names = several(text, 1, 10_000, '["Level 1", "Level 2"]')
_steel = Measure(STRESS, 200, 830, '"420 MPa", "4200 kgf/cm2"')
_cover = Measure(LENGTH, 10, 150, '"40 mm"')
_depth = Measure(LENGTH, 50, 5000, '"450 mm"')
_area = Measure(AREA, 0, 100_000, '"2550 mm2"')
_offset = Measure(LENGTH, -2500, 2500, '"50 mm"')
_stub = Measure(LENGTH, 0, 5000, '"500 mm"')
_gap = Measure(LENGTH, 0, 50_000, '"4.6 m"')
_gaps = several(_gap, 0, 2, '["4.6 m", "4.6 m"]')

MATERIALS: Keys = {
    "fc": _concrete,
    "fy": _steel,
    "fyt": _steel,
    "lightweight": flag,
    "epoxy": flag,
    "aggregate": Measure(LENGTH, 5, 75, '"19 mm"'),
}
TITLE: Keys = dict.fromkeys(("project", "location", "client", "firm", "engineer", "licence"), text)
COLUMN: Keys = {
    "bars": notation.bars,
    "bars_per_face": _pair,
    "hoops": notation.ties,
    "legs": _pair,
    "crossties": notation.bar,
    "spiral": flag,
    "cover": _cover,
    "axial": several(Measure(FORCE, -5e7, 1e8, '"600 kN", "60 tonf"'), 1, 1000, '["600 kN", "1400 kN"]'),
    "dowel_lap": Measure(LENGTH, 100, 5000, '"800 mm"'),
    "vertical_hoops": notation.ties_or_none,
    "vertical_legs": count,
    "joint_fc": _concrete,
}
BEAM: Keys = {
    "top": notation.bar_rows,
    "bottom": notation.bar_rows,
    "stirrups": notation.ties,
    "cover": _cover,
    "anchorage": one_of(Anchorage),
    "top_anchorage": one_of(Anchorage),
    "bottom_anchorage": one_of(Anchorage),
    "top_embedment": _embedment,
    "bottom_embedment": _embedment,
    "top_d": _depth,
    "bottom_d": _depth,
    "top_area": _area,
    "bottom_area": _area,
    "flange_width": Measure(LENGTH, 100, 10_000, '"1500 mm"'),
    "slab_steel": _area,
    "shear": Measure(FORCE, 1000, 2e7, '"150 kN"'),
    "stirrup_legs": count,
    **SEAT,
}
SLAB: Keys = {
    "thickness": Measure(LENGTH, 30, 1500, '"150 mm"'),
    "topping": Measure(LENGTH, 30, 300, '"50 mm"'),
    "top": notation.slab_layer,
    "bottom": notation.slab_layer,
}
COLUMN_RULE: Keys = COLUMN | MATERIALS | {"size": notation.section}
COLUMN_ABOVE: Keys = {key: read for key, read in COLUMN_RULE.items() if key != "joint_fc"}  # that is the next joint's
BEAM_RULE: Keys = BEAM | MATERIALS | {"size": notation.rectangle}
SLAB_RULE: Keys = SLAB | MATERIALS
ORIGIN: Keys = {"origin": one_of((Origin.PROJECT, Origin.TABLE, Origin.EDIT))}
WHERE: Keys = {
    "section": notation.section,
    **dict.fromkeys(("storey", "name", "type", "id", "mark", "grid"), _names),
    "position": several(one_of(("interior", "edge", "corner")), 1, 3, '"edge"'),
    "end": several(one_of(("left", "right", "exterior", "interior")), 1, 4, '"left"'),
}
MEMBER: Keys = {"role": one_of(Role)}

# What a model would say, and a typed joint must.
COLUMN_SHAPE: Keys = {
    "size": notation.section,
    "height": Measure(LENGTH, 500, 30_000, '"3.1 m"'),
    "rotation": Measure(ANGLE, -45, 45, '"30 deg"'),
}
COLUMN_ABOVE_SHAPE: Keys = COLUMN_SHAPE | {"shift": several(_offset, 2, 2, '["50 mm", "0 mm"]')}
BEAM_SHAPE: Keys = {
    "size": notation.rectangle,
    "offset": _offset,
    "span": Measure(LENGTH, 500, 50_000, '"6 m"'),
    "stub": _stub,
    "slab_gaps": lambda typed: _gaps(typed) if isinstance(typed, list) else _gap(typed),
}
JOINT: Keys = {
    "name": text,
    "kind": one_of(KindId),
    "storey": text,
    "class": word,
    "column_stub": _stub,
}
SINGLE_JOINT: Keys = {"id": text, "class": word, "accept_geometry": flag}
SINGLE_JOINT |= {"origin": one_of((Origin.PROJECT, Origin.TABLE, Origin.EDIT, Origin.ASSUMED))}
SINGLE_BEAM: Keys = BEAM_RULE | {"offset": _offset}
