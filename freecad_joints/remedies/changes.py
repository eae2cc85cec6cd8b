"""The values of a joint that differ: those that a remedy changes, and the sizes that override the model's."""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from ..kinds import all_kinds
from ..model.joint_geometry import JointGeometry
from ..model.results import JointResult, Results
from ..model.sections import Rectangle
from ..pipeline.evaluating import source_of
from .problem.cost import design_key
from .problem.state import DesignState, checked_state
from .problem.values import COLUMNS, JOINT_FC, Values, member_of


class Change(NamedTuple):
    """One value of a joint, before and after."""

    name: str  # its path in a joint of the project file
    before: Any
    after: Any
    assumed: bool = False  # and so it stays

    @property
    def geometry(self) -> bool:
        """Whether it changes a size, which the architect must know."""
        return design_key(self.name).is_size


def is_of_concrete(name: str) -> bool:
    """Whether a value is a size or a strength of concrete, and not of steel."""
    return design_key(name).is_size or name == JOINT_FC


def changes_of(original: DesignState, values: Values) -> tuple[Change, ...]:
    """The values that differ from a joint's original ones: the concrete's first, and in each group the columns'."""

    def order(name: str) -> tuple[bool, bool, str]:
        return not is_of_concrete(name), member_of(name) not in COLUMNS, member_of(name)

    before = original.values
    differing = sorted((name for name in values if values[name] != before.get(name)), key=order)
    return tuple(Change(name, before.get(name), values[name], original.is_assumed(name)) for name in differing)


def overridden_sizes(results: Results, joints: Iterable[JointResult]) -> Iterator[tuple[str, Change]]:
    """The sizes that the project puts in the place of the model's, each with its joint's id."""
    source = source_of(results)
    if source is None:
        return
    detected, _ = source
    modelled = {geometry.id: geometry for geometry in detected.found.geometries}
    for result in joints:
        geometry = modelled.get(result.geometry.id)
        if geometry is None or geometry is result.geometry or not result.parts:
            continue
        before, after = _sizes(geometry), checked_state(result).values | _sizes(result.geometry)
        for name in before:
            if name in after and after[name] != before[name]:
                yield geometry.id, Change(name, before[name], after[name])


def _sizes(geometry: JointGeometry) -> Values:
    """The sizes in a geometry, member by member, under the names that a joint's values give them."""
    sizes: Values = {
        "column.size": geometry.column.section,
        "column_above.size": geometry.column_above and geometry.column_above.section,
    }
    for beam in geometry.framing_beams:
        sizes[f"{beam.path}.size"] = Rectangle(beam.width, beam.depth)
        sizes[f"{beam.path}.offset"] = beam.offset
    for kind in all_kinds():
        sizes.update(kind.remedies.modelled_sizes(geometry))
    members = [member_of(name) for name in sizes]
    return {name: sizes[name] for name in sorted(sizes, key=lambda name: members.index(member_of(name)))}
