"""The bars that a joint is exported with, or why it has none.

Whoever reads bars in a model takes them as given, so none that is assumed may be among them.
"""

from collections.abc import Sequence
from enum import StrEnum
from typing import NamedTuple

from ...geometry.index import Index
from ...geometry.plan import Point3
from ...kinds import kind_of
from ...model.message import text_group
from ...model.results import JointResult
from ...presentation.detailing import cage_of
from ...presentation.resized import resized
from ...text import Translator

Paths = Sequence[Sequence[Point3]]


@text_group("omission")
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
    geometry = result.geometry
    if not result.parts:
        return Omission.UNCHECKED
    if modelled.near((geometry.centre, geometry.centre), max(geometry.column.section.sizes), geometry.depth / 2):
        return Omission.MODELLED
    if resized(result):
        return Omission.RESIZED
    if geometry.geometry_warnings or geometry.beyond_scope:
        return Omission.DOUBT
    inputs = [item for part in result.parts for item in kind_of(part).presenter.cage_inputs(part)]
    if any(item.assumed for item in inputs):
        return Omission.ASSUMED
    return Omission.CLASH if any(check.id == "bar_fit" for check in result.failing) else None


def bundles(result: JointResult, tr: Translator) -> list[Bundle]:
    found = []
    for group in cage_of(result):
        if group.assumed:
            continue
        found.append(
            Bundle(
                mark=group.mark,
                name=tr.show(group.description),
                role=group.role,
                size=group.diameter,
                paths=group.paths,
                repeats=group.repeats,
                length=group.length,
                readable=group.readable,
            )
        )
        if group.heads:
            paths = [path for _, path in group.heads]
            found.append(Bundle(f"{group.mark}h", tr("ifc_export.heads"), "NOTDEFINED", group.heads[0][0], paths))
    return found
