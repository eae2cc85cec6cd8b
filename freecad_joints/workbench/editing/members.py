"""The members of a joint, and the values in force for each."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, fields
from typing import Any

from ...inputs.layers import Given
from ...inputs.project import Project
from ...inputs.sources import Sources
from ...model.members import Source
from ...model.provenance import Input, Origin
from ...model.results import JointResult
from ...model.sections import Rectangle, Section
from ...model.site import Arm, Site
from ...model.slab import SlabJoint
from ...pipeline import Located
from .fields import Entry, Field

_OF_FLANGE = {"thickness": "slab_thickness", "top": "slab_top", "bottom": "slab_bottom"}


@dataclass(frozen=True, eq=False)
class Member:
    """A column, a beam or a slab, where it meets one joint."""

    site: Site  # as found or typed: rules select by that size, whatever size they then give
    part: str  # `column`, `column_above`, `beams.east` or `slab`
    source: Source
    section: Section | None = None
    arm: Arm | None = None

    @property
    def table(self) -> str:
        """Of the rules for it."""
        return "beams" if self.arm else "slabs" if self.part == "slab" else "columns"


def members_of(site: Site) -> Iterator[Member]:
    for part, shape in (("column", site.column), ("column_above", site.column_above)):
        if shape:
            yield Member(site, part, shape.source, shape.section)
    arms = [arm for arm in site.arms if arm.stub is None]
    for arm in arms:
        yield Member(site, f"beams.{arm.face}", arm.source, Rectangle(arm.width, arm.depth), arm)
    slabs = [site.plate.source] if site.plate else []
    for source in dict.fromkeys(slabs + [side.source for arm in arms for side in arm.slabs]):
        yield Member(site, "slab", source)


class InForce:
    """What a project and a model give each member, with the assumptions that its checks then made."""

    def __init__(self, project: Project, located: Located) -> None:
        self._sources = Sources(project, located.modelled)
        self._typed = {typed.site.id: typed for typed in project.joints}
        self.sites = {site.id: site for site in (*located.found.sites, *(typed.site for typed in project.joints))}

    def of_joint(self, site: Site) -> Given:
        return self._sources.joint(site, self._typed.get(site.id))

    def given(self, member: Member) -> Given:
        site, typed = member.site, self._typed.get(member.site.id)
        if member.arm:
            return self._sources.beam(site, member.arm, typed)
        if member.part == "slab":
            return self._sources.slab(site, member.source, typed)
        return self._sources.column(site, member.part == "column_above", typed)

    def entries(self, member: Member, fields: Iterable[Field], inputs: dict[str, Input[Any]]) -> list[Entry]:
        """`inputs` are those of its joint's result."""
        given, entries = self.given(member), []
        for field in fields:
            key = field.key
            names = [f"{member.part}.{key}"]
            if member.part == "slab" and key in _OF_FLANGE:
                names += [name for name in inputs if name.endswith(f".{_OF_FLANGE[key]}")]
            used = next((inputs[name] for name in names if name in inputs), None)
            own = given.given(key)
            # Force tables and estimates have the last word on a load; bars of the model that do not fit give way.
            overruled = used and (own is None or used.origin in (Origin.TABLE, Origin.ASSUMED))
            found = used if overruled else own or inputs.get(key)
            if found is None and key == "size":
                found = Input(key, member.section, member.site.origin)
            entries.append(Entry(field, found.value, found.origin) if found else Entry(field))
        return entries


def inputs_of(result: JointResult) -> dict[str, Input[Any]]:
    found = [*(result.connection.data() if result.connection else ()), *(result.joint.inputs() if result.joint else ())]
    if isinstance(slab := result.connection, SlabJoint):  # whose `data` has put its pairs and loads into words
        parts: list[Any] = [slab, *filter(None, [slab.shear_steel])]
        values = (getattr(part, each.name) for part in parts for each in fields(part))
        found += [item for item in values if isinstance(item, Input)]
        shapes = {"edges": slab.plate.edges, "openings": slab.plate.openings}
        found += [Input(f"slab.{key}", value, slab.site.origin) for key, value in shapes.items() if value]
    return {item.name: item for item in found}


def shared(entries: Iterable[Entry]) -> Entry:
    """One entry for several members. It is assumed if any of them is."""
    first, *rest = entries
    origins = {each.origin for each in (first, *rest)}
    origin = next(
        (each for each in (Origin.ASSUMED, Origin.EDIT, first.origin, *Origin) if each and each in origins), None
    )
    varies = any((each.value, each.origin is None) != (first.value, first.origin is None) for each in rest)
    return Entry(first.field, first.value, origin, varies)
