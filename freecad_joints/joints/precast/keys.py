"""The keys of a precast beam's seat, which go wherever a beam's keys do, and those of `[precast]`."""

import re
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from freecad_joints.errors import error
from freecad_joints.kinds.keys import KindKeys
from freecad_joints.model.bars import Bars
from freecad_joints.model.units import FORCE, LENGTH, MOMENT, STRESS
from freecad_joints.project.values import notation
from freecad_joints.project.values.plain import Reader, flag, one_of
from freecad_joints.project.values.quantities import Measure, tidy

from .codes import CODES
from .model import Basis, Bedding, ConnectionType, Density, Interface, SeismicRole, Support, TieEnd

if TYPE_CHECKING:
    from freecad_joints.project.file import Project

MONOLITHIC = "monolithic"


@dataclass(frozen=True)
class Factor:
    least: float
    most: float

    def __call__(self, typed: object) -> float:
        text = tidy(typed).replace(",", ".")
        if not re.fullmatch(r"\d{1,3}(\.\d+)?", text) or not self.least <= float(text) <= self.most:
            raise error("precast.not_factor", text=str(typed), least=self.least, most=self.most)
        return float(text)


@dataclass(frozen=True)
class OrNone:
    read: Reader

    def __call__(self, typed: object) -> object:
        return None if notation.is_none(typed) else self.read(typed)


def one_bar_or_more(typed: object) -> Bars:
    if single := re.fullmatch(r"1\s*([^\d+][^+]*)", tidy(typed)):
        return Bars(((1, notation.bar(single[1])),))
    return notation.bars(typed)


_concrete = Measure(STRESS, 10, 150, '"35 MPa", "350 kgf/cm2"')
_size = Measure(LENGTH, 20, 3000, '"250 mm"')
_small = Measure(LENGTH, 0, 1000, '"15 mm"')
_along_bar = Measure(LENGTH, 50, 6000, '"900 mm"')
_radius = Measure(LENGTH, 10, 1000, '"100 mm"')
_force = Measure(FORCE, 0, 2e7, '"150 kN", "15 tonf"')
_moment = Measure(MOMENT, 0, 2e10, '"220 kN.m", "22 tonf.m"')

SEAT: dict[str, Reader] = {
    "connection": one_of((*ConnectionType, MONOLITHIC)),
    "support": one_of(Support),
    "corbel_size": notation.rectangle,
    "corbel_edge_depth": _size,
    "corbel_projection": _size,
    "corbel_cover": Measure(LENGTH, 10, 150, '"30 mm"'),
    "corbel_tie": notation.bars,
    "corbel_stirrups": OrNone(one_bar_or_more),
    "corbel_fc": _concrete,
    "fcu": _concrete,
    "interface": one_of(Interface),
    "tie_end": one_of(TieEnd),
    "cross_bar": notation.bar,
    "tie_radius": _radius,
    "tie_length": _along_bar,
    "seat_length": _size,
    "seat_tolerance": _small,
    "seat_reaction": Measure(FORCE, 1000, 2e7, '"150 kN", "15 tonf"'),
    "seat_sustained": _force,
    "seat_tension": _force,
    "seat_dowels": OrNone(one_bar_or_more),
    "dapped": flag,
    "bedding": one_of(Bedding),
    "pad_length": _size,
    "pad_width": _size,
    "pad_setback": _small,
    "column_splice": OrNone(Measure(FORCE, 0, 1e8, '"400 kN", "none"')),
    **dict.fromkeys(("top_moment", "bottom_moment"), _moment),
    **dict.fromkeys(("top_length", "bottom_length"), _along_bar),
    **dict.fromkeys(("top_radius", "bottom_radius"), _radius),
    "lever_arm": Measure(LENGTH, 50, 5000, '"500 mm"'),
    **dict.fromkeys(("ve", "vn"), _force),
    "splice_distance": OrNone(Measure(LENGTH, 0, 10_000, '"300 mm", "none"')),
    **dict.fromkeys(("se", "phi_sn", "column_se", "column_phi_sn", "column_mpr"), _moment),
}
PRECAST: dict[str, Reader] = {
    "code": one_of(CODES),
    "connection": one_of(ConnectionType),
    "framing": one_of(SeismicRole),
    "high_seismic": flag,
    "density": one_of(Density),
    "steel_factor": Factor(0.85, 0.95),
    "r0": Factor(1.0, 8.0),
    "r0_basis": one_of(Basis),
    "r0_monolithic": Factor(1.0, 8.0),
}


KEYS = KindKeys()


def settings_of(project: "Project") -> dict[str, Any]:
    return project.precast
