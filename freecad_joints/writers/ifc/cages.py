"""The bars that a joint is exported with, or why it has none.

Whoever reads bars in a model takes them as given, so none that is assumed may be among them.
"""

from collections.abc import Sequence
from enum import StrEnum
from typing import NamedTuple

from ...detailing import slab
from ...detailing.cage import build_cage
from ...detailing.corbel import lines
from ...detect.index import Index
from ...model.plan import Point3
from ...model.results import JointResult
from ...model.slab import SlabJoint
from ...text import Wording
from ...text.digest import gathered
from ..resized import resized

Paths = Sequence[Sequence[Point3]]


class Omission(StrEnum):
    UNCHECKED = "unchecked"
    MODELLED = "modelled"
    RESIZED = "resized"
    DOUBT = "doubt"
    ASSUMED = "assumed"
    CLASH = "clash"


class Bundle(NamedTuple):
    """Bars of one kind, in the joint's axes, with z = 0 at its top."""

    mark: str
    name: str
    role: str  # as IFC calls it
    size: float
    paths: Paths
    repeats: Sequence[Point3] = ((0.0, 0.0, 0.0),)
    length: float | None = None  # of one bar, if the cage holds all of it
    readable: bool = False  # by our own reader, which knows only the cages of beam-column joints


def omission(result: JointResult, modelled: Index[bool]) -> Omission | None:
    """`modelled` has the boxes of the bars that the model already holds."""
    site = result.site
    if not result.subjects:
        return Omission.UNCHECKED
    if modelled.near((site.centre, site.centre), max(site.column.section.sizes), site.depth / 2):
        return Omission.MODELLED
    if resized(result):
        return Omission.RESIZED
    if site.doubts or site.beyond_scope:
        return Omission.DOUBT
    inputs = [item for subject in result.subjects for item in subject.steel_inputs()]
    if result.joint and (above := result.joint.column_above):
        inputs += filter(None, (above.bars, above.bars_per_face, above.hoops, above.legs, above.cover))
    if any(item.assumed for item in inputs):
        return Omission.ASSUMED
    return Omission.CLASH if any(check.id == "bar_fit" for check in result.failing) else None


def bundles(result: JointResult, say: Wording) -> list[Bundle]:
    found = []
    for each in build_cage(result) if result.joint else ():
        if not each.assumed:
            role = "MAIN" if each.spacing is None else "SHEAR" if each.face else "LIGATURE"
            mark, name, length = str(each.mark), say.show(each.description), None if each.partial else each.length
            found.append(Bundle(mark, name, role, each.size, each.paths, each.repeats, length, readable=True))
            if each.heads:
                heads = [path for _, path in each.heads]
                found.append(Bundle(f"{mark}h", say("ifc_export.heads"), "NOTDEFINED", each.heads[0][0], heads))
    others = [*lines.bar_lines(result), *_slab_bars(result)]
    for (use, size), bars in gathered(others, lambda bar: bar[:2]).items():
        role = "SHEAR" if use == "stirrup" else "MAIN"
        found.append(Bundle(f"{use}-{size:g}", say(f"cage.{use}"), role, size, [path for _, _, path in bars]))
    return found


def _slab_bars(result: JointResult) -> Sequence[tuple[str, float, Sequence[Point3]]]:
    joint = result.connection
    if not isinstance(joint, SlabJoint) or result.site.arms:
        return ()
    steel = joint.shear_steel
    studs = (steel.bars, steel.rails, steel.first_line, steel.extent) if steel else ()
    assumed = {"column_bar": joint.column.layout.assumed, "stirrup": any(item.assumed for item in studs)}
    return [bar for bar in slab.bar_lines(result) if not assumed.get(bar[0])]
