"""The values of a slab that a remedy reads or changes, and what each change costs."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from freecad_joints.model.bars import Bars, Ties, bar_area
from freecad_joints.model.joint_geometry import Drop, SlabGeometry
from freecad_joints.model.sections import Rectangle
from freecad_joints.remedies.problem import prices
from freecad_joints.remedies.problem.keys import Approach, DesignKey, Magnitude
from freecad_joints.remedies.problem.values import Entry, Values
from freecad_joints.remedies.revisions.ties import area_per_length

from ..model import SlabColumnJoint

DROP = Approach(20, "drop")
STUDS = Approach(60, "studs")

PATCH_WIDTH, PATCH_LENGTH = 2000.0, 3000.0  # mm of slab over which its bars are weighed


def slab_values(joint: SlabColumnJoint) -> Iterator[Entry]:
    """The slab's values, under their names in a project."""
    items: dict[str, Any] = {
        "top_bars": joint.top,
        "strip_bars": joint.strip_top,
        "bottom_bars": joint.bottom,
        "integrity_bars": joint.integrity,
        "bar_ends": joint.anchorage,
        "thickness": joint.thickness,
        "spans": joint.spans,
        "lap": joint.lap,
        "continuous_top": joint.continuous_top,
        "embedment": joint.embedment,
        "puddled": joint.puddled,
        "edge_stirrups": joint.edge_stirrups,
    }
    if drop := joint.slab_geometry.drop:
        items |= {"drop": _plan_size(drop), "drop_thickness": drop.thickness}
    if steel := joint.shear_steel:
        items["studs" if steel.studs else "stirrups"] = steel.bars
        items |= {"rails": steel.rails, "first_line": steel.first_line, "extent": steel.extent}
        items["stud_fy"] = steel.fyt if steel.studs else None
    return ((f"slab.{key}", item) for key, item in items.items())


def slab_sizes(slab: SlabGeometry) -> Iterator[Entry]:
    """The sizes of the slab and of its drop panel."""
    yield "slab.thickness", slab.thickness
    yield "slab.drop", slab.drop and _plan_size(slab.drop)
    yield "slab.drop_thickness", slab.drop and slab.drop.thickness


def _plan_size(drop: Drop) -> Rectangle:
    least_x, least_y, greatest_x, greatest_y = drop.bounds
    return Rectangle(greatest_x - least_x, greatest_y - least_y)


def _shear_steel(ties: Ties, member: str, values: Values) -> float:
    lines = (values["slab.extent"] - values["slab.first_line"]) / ties.spacing + 1
    return float(lines * 2 * sum(values["slab.rails"]) * values["slab.thickness"] * bar_area(ties.diameter))


def _mats(mats: tuple[Ties, Ties], member: str, values: Values) -> float:
    return sum(map(area_per_length, mats)) * (PATCH_WIDTH * PATCH_LENGTH)


def _integrity_bars(each_way: tuple[Bars, Bars], member: str, values: Values) -> float:
    return sum(bars.area for bars in each_way) * PATCH_LENGTH


def _drop_concrete(plan: Rectangle, member: str, values: Values) -> float:
    return float(plan.area * (values["slab.drop_thickness"] - values["slab.thickness"]))


_MATS = DesignKey(steel=_mats)
_WITH_STUDS = DesignKey(drawn_with="studs")

KEYS = {
    "slab": {
        "studs": DesignKey(steel=_shear_steel, approach=STUDS),
        "stirrups": DesignKey(steel=_shear_steel),
        "rails": _WITH_STUDS,
        "extent": _WITH_STUDS,
        "first_line": replace(_WITH_STUDS, is_minor=True),
        "stud_fy": replace(_WITH_STUDS, is_minor=True, magnitude=Magnitude.STRESS),
        "top_bars": _MATS,
        "strip_bars": _MATS,
        "bottom_bars": _MATS,
        "continuous_top": _MATS,
        "integrity_bars": DesignKey(steel=_integrity_bars),
        "puddled": DesignKey(price=prices.SPECIAL_POUR),
        "drop": DesignKey(
            price=prices.RESIZING, concrete=_drop_concrete, approach=DROP, is_size=True, growth_is_limited=False
        ),
        "drop_thickness": DesignKey(drawn_with="drop", approach=DROP, is_size=True, grows_from="slab.thickness"),
    }
}
