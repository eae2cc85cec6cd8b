"""What an edit applies to, and the change of the project that makes it so."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cached_property

from ...inputs.rules import Rule, RuleBook
from ...inputs.writing import Change, OfJoint, Selection
from ...model.message import Message, message
from ...model.provenance import Origin
from ...model.sections import Rectangle, Section
from ...model.site import Site
from .members import Member, members_of
from .pages import Page


class Scope(StrEnum):
    JOINT = "joint"
    SELECTION = "selection"
    MEMBER = "member"
    SECTION_ON_STOREY = "section_on_storey"
    SECTION = "section"


@dataclass(frozen=True)
class Edit:
    changes: tuple[Change, ...]
    joints: frozenset[str]  # those that it can reach


@dataclass(frozen=True)
class Group:
    """The members that one rule selects."""

    table: str
    section: Section | None = None
    storeys: tuple[str, ...] = ()  # all, if none is named
    ids: tuple[str, ...] = ()

    @property
    def selection(self) -> Selection:
        where = {"id": list(self.ids), "section": self.section, "storey": [literal(name) for name in self.storeys]}
        return Selection(self.table, {key: value for key, value in where.items() if value})

    @property
    def turned(self) -> "Group | None":
        """The same columns, named by their section the other way round."""
        if self.table != "columns" or not isinstance(self.section, Rectangle) or self.section.x == self.section.y:
            return None
        return replace(self, section=Rectangle(self.section.y, self.section.x))

    @cached_property
    def _rule(self) -> RuleBook:
        return RuleBook([Rule("", dict(self.selection.where), {})], turnable=self.table == "columns")

    def holds(self, member: Member) -> bool:
        """As its rule will, which takes a storey's name in any letter case."""
        return member.table == self.table and bool(self._rule.matching(member.source, member.section))


def literal(name: str) -> str:
    """In a rule * is wild, and ? stands for any one letter, a star too."""
    return name.replace("*", "?")


def scopes_of(page: Page, selected: int) -> dict[Scope, Message]:
    scopes = {Scope.JOINT: message("form.scope_joint")}
    if selected > 1:
        scopes[Scope.SELECTION] = message("form.scope_selection", count=selected)
    if not page.members:
        return scopes
    first = page.members[0]
    if first.site.origin is Origin.MODEL and len(page.members) == 1:
        scopes[Scope.MEMBER] = message("form.scope_member", name=first.source.name or first.source.id)
    sections = list(dict.fromkeys(member.section for member in page.members if member.section))
    members = message(f"form.{first.table}", sections=sections)
    if first.source.storey:
        storeys = list(dict.fromkeys(member.source.storey for member in page.members))
        scopes[Scope.SECTION_ON_STOREY] = message("form.scope_storey", members=members, storeys=storeys)
    return scopes | {Scope.SECTION: message("form.scope_all", members=members)}


def page_edit(
    page: Page, scope: Scope, values: Mapping[str, object], selected: Sequence[Site], sites: Iterable[Site]
) -> Edit:
    """`selected` begins with the page's own joint. A value of None takes an earlier edit back."""
    if scope in (Scope.JOINT, Scope.SELECTION):
        chosen = selected[:1] if scope is Scope.JOINT else selected
        changes = [(OfJoint(site.id, part), values) for site in chosen for part in _parts(page, site)]
        return Edit(tuple(changes), frozenset(site.id for site in chosen))
    groups = dict.fromkeys(_group(member, scope) for member in page.members)
    return group_edit([(group, values) for group in groups], sites)


def group_edit(wanted: Sequence[tuple[Group, Mapping[str, object]]], sites: Iterable[Site]) -> Edit:
    """Edits of single joints would win over the new rules, and so lose those keys."""
    changes: list[Change] = [
        (other.selection, dict.fromkeys(values)) for group, values in wanted if (other := group.turned)
    ]
    changes += [(group.selection, values) for group, values in wanted]
    joints = set()
    for site in sites:
        for member in members_of(site):
            for group, values in wanted:
                if group.holds(member):
                    joints.add(site.id)
                    changes.append((OfJoint(site.id, member.part), dict.fromkeys(values)))
        # Where the model has no slab, a beam that is given a flange stands for one in the slabs' rules.
        flanges = [Member(site, "slab", arm.source) for arm in site.arms if not arm.slabs]
        if any(group.holds(flange) for flange in flanges for group, _ in wanted):
            joints.add(site.id)
    return Edit(tuple(changes), frozenset(joints))


def _parts(page: Page, site: Site) -> list[str]:
    if not page.members:
        return [""]
    return list(dict.fromkeys(each.part for each in members_of(site) if page.id in (each.part, each.table)))


def _group(member: Member, scope: Scope) -> Group:
    if scope is Scope.MEMBER:
        # With its section, so that a column that is turned at its other joint takes the values turned too.
        return Group(member.table, member.section, ids=(member.source.id,))
    storeys = (member.source.storey,) if scope is Scope.SECTION_ON_STOREY and member.source.storey else ()
    return Group(member.table, member.section, storeys)
