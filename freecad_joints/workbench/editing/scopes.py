"""What an edit applies to, and the change of the project that makes it so."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cached_property

from ...model.joint_geometry import JointGeometry
from ...model.message import Message, message, text_group
from ...model.provenance import Origin
from ...model.sections import Rectangle, Section
from ...project.rules import Rule, RuleBook
from ...project.toml.writing import Change, OfJoint, Selection
from .members import EditedMember, members_of
from .pages import Page


@text_group("scope")
class Scope(StrEnum):
    """Which joints or members an edit applies to."""

    JOINT = "joint"
    SELECTION = "selection"
    MEMBER = "member"
    SECTION_ON_STOREY = "section_on_storey"
    SECTION = "section"


@dataclass(frozen=True)
class Edit:
    """The changes of the project that one edit makes."""

    changes: tuple[Change, ...]
    joints: frozenset[str]  # those that it can reach


@dataclass(frozen=True)
class MemberGroup:
    """The members that one rule selects."""

    table: str
    section: Section | None = None
    storeys: tuple[str, ...] = ()  # all, if none is named
    ids: tuple[str, ...] = ()

    @property
    def selection(self) -> Selection:
        """The rule's table and its `where`."""
        where = {"id": list(self.ids), "section": self.section, "storey": [literal(name) for name in self.storeys]}
        return Selection(self.table, {key: value for key, value in where.items() if value})

    @property
    def turned(self) -> "MemberGroup | None":
        """The same columns, named by their section the other way round."""
        if self.table != "columns" or not isinstance(self.section, Rectangle) or self.section.x == self.section.y:
            return None
        return replace(self, section=Rectangle(self.section.y, self.section.x))

    @cached_property
    def _rule(self) -> RuleBook:
        return RuleBook([Rule("", dict(self.selection.where), {})], turnable=self.table == "columns")

    def holds(self, member: EditedMember) -> bool:
        """Whether the group's rule selects a member. It takes a storey's name in any letter case."""
        return member.table == self.table and bool(self._rule.matching(member.source, member.section))


def literal(name: str) -> str:
    """A name as a rule must spell it. There * is wild, so it becomes ?, which stands for any one letter."""
    return name.replace("*", "?")


def scopes_of(page: Page, selected: int) -> dict[Scope, Message]:
    """The scopes that a page offers when so many joints are selected, each with its words."""
    scopes = {Scope.JOINT: message("form.scope_joint")}
    if selected > 1:
        scopes[Scope.SELECTION] = message("form.scope_selection", count=selected)
    if not page.members:
        return scopes
    first = page.members[0]
    if first.geometry.origin is Origin.MODEL and len(page.members) == 1:
        scopes[Scope.MEMBER] = message("form.scope_member", name=first.source.name or first.source.id)
    sections = list(dict.fromkeys(member.section for member in page.members if member.section))
    members = message(f"form.{first.table}", sections=sections)
    if first.source.storey:
        storeys = list(dict.fromkeys(member.source.storey for member in page.members))
        scopes[Scope.SECTION_ON_STOREY] = message("form.scope_storey", members=members, storeys=storeys)
    return scopes | {Scope.SECTION: message("form.scope_all", members=members)}


def page_edit(
    page: Page,
    scope: Scope,
    values: Mapping[str, object],
    selected: Sequence[JointGeometry],
    geometries: Iterable[JointGeometry],
) -> Edit:
    """The edit that gives a page's values to a scope. A value of None takes an earlier edit back.

    `selected` begins with the page's own joint.
    """
    if scope in (Scope.JOINT, Scope.SELECTION):
        chosen = selected[:1] if scope is Scope.JOINT else selected
        changes = [(OfJoint(geometry.id, part), values) for geometry in chosen for part in _paths(page, geometry)]
        return Edit(tuple(changes), frozenset(geometry.id for geometry in chosen))
    groups = dict.fromkeys(_group(member, scope) for member in page.members)
    return group_edit([(group, values) for group in groups], geometries)


def group_edit(wanted: Sequence[tuple[MemberGroup, Mapping[str, object]]], geometries: Iterable[JointGeometry]) -> Edit:
    """The edit that gives values to groups of members.

    Earlier edits of the same keys, for one joint or for the turned section, would win over it, so they are taken back.
    """
    changes: list[Change] = [
        (group.turned.selection, dict.fromkeys(values)) for group, values in wanted if group.turned
    ]
    changes += [(group.selection, values) for group, values in wanted]
    joints = set()
    for geometry in geometries:
        for member in members_of(geometry):
            for group, values in wanted:
                if group.holds(member):
                    joints.add(geometry.id)
                    changes.append((OfJoint(geometry.id, member.part), dict.fromkeys(values)))
        # Where the model has no slab, a beam that is given a flange stands for one in the slabs' rules.
        flanges = [EditedMember(geometry, "slab", beam.source) for beam in geometry.framing_beams if not beam.slabs]
        if any(group.holds(flange) for flange in flanges for group, _ in wanted):
            joints.add(geometry.id)
    return Edit(tuple(changes), frozenset(joints))


def _paths(page: Page, geometry: JointGeometry) -> list[str]:
    """The paths of the members at any joint that a page stands for. The joint itself has the path ""."""
    if not page.members:
        return [""]
    return list(dict.fromkeys(each.part for each in members_of(geometry) if page.id in (each.part, each.table)))


def _group(member: EditedMember, scope: Scope) -> MemberGroup:
    if scope is Scope.MEMBER:
        # With its section, so that a column that is turned at its other joint takes the values turned too.
        return MemberGroup(member.table, member.section, ids=(member.source.id,))
    storeys = (member.source.storey,) if scope is Scope.SECTION_ON_STOREY and member.source.storey else ()
    return MemberGroup(member.table, member.section, storeys)
