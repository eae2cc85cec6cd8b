"""Finds which solids of a FreeCAD document are members, through clones, links, arrays and groups."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from ...model.members import Role

ROLE_PROPERTY = "JointsRole"  # on an object that the user has marked
_IFC_TYPES = {"Column": Role.COLUMN, "Beam": Role.BEAM, "Slab": Role.SLAB}
_CONTAINERS = {
    "Part::Compound": ("Links",),
    "Part::MultiFuse": ("Shapes",),
    "Part::Fuse": ("Base", "Tool"),
    "App::LinkGroup": ("ElementList",),
}
DEEPEST = 20  # copies of copies, or groups in groups; a ring of them would never end


class DocumentSolid(NamedTuple):
    """One solid of a member, as FreeCAD has it."""

    solid: Any  # in the coordinates of the object's parent
    role: Role
    original: Any  # the object that has the role
    chosen: bool  # by the user


def proxy_type(item: Any) -> str:
    """The type of a scripted object, such as "Structure"; empty for any other."""
    proxy = item.Proxy if "Proxy" in item.PropertiesList else None
    return str(getattr(proxy, "Type", ""))


def solids_of(item: Any) -> list[Any]:
    import Part

    shape = Part.getShape(item)
    return [] if shape.isNull() else list(shape.Solids)


def _own(item: Any, name: str) -> Any:
    """A property of the object itself: a link would also answer with its original's."""
    return getattr(item, name) if name in item.PropertiesList else None


def _is_array(item: Any) -> bool:
    return proxy_type(item).endswith("Array") or item.isDerivedFrom("Part::Cut")


def _copied(item: Any) -> Any:
    """What this object is a copy, or several copies, of."""
    if item.isDerivedFrom("App::Link"):
        linked = item.LinkedObject
        return linked[0].getSubObject(linked[1], retType=1) if isinstance(linked, tuple) else linked
    if _is_array(item):
        return item.Base
    if proxy_type(item) == "Clone" and len(item.Objects) == 1:
        return item.Objects[0]
    return item.Source if item.isDerivedFrom("Part::Mirroring") else _own(item, "CloneOf")


def rebar_of(item: Any) -> Any:
    """The rebar that an object is or copies, or None."""
    for _ in range(DEEPEST):
        copied = _copied(item)
        if copied is None:
            break
        item = copied
    return item if _own(item, "IfcType") == "Reinforcing Bar" else None


def _children(item: Any) -> list[Any]:
    return held_by(item) or list(_own(item, "Group") or ())


def held_by(item: Any) -> list[Any]:
    """The objects that a container other than a part moves with its own placement."""
    for container_type, names in _CONTAINERS.items():
        if item.isDerivedFrom(container_type):
            values = (getattr(item, name) for name in names)
            return [each for value in values for each in (value if isinstance(value, list) else [value]) if each]
    return []


def copies_rebars(item: Any, depth: int = 0) -> bool:
    """Whether an object is a copy of a group that holds rebars."""
    if depth and rebar_of(item):
        return True
    if not depth and not _copied(item):
        return False
    return depth < DEEPEST and any(copies_rebars(source, depth + 1) for source in _made_from(item))


def _made_from(item: Any) -> list[Any]:
    """The object that this one copies, or else its children."""
    copied = _copied(item)
    return [copied] if copied else _children(item)


class Tree:
    """The roles of a document's objects, and which of them only give their shape to another."""

    def __init__(self, document: Any, chosen: Mapping[str, Role]) -> None:
        self._document, self._chosen = document, chosen
        self._used_up: set[str] = set()
        for item in document.Objects:
            if _is_array(item) and item.Base:
                self._use_up(item.Base)
            elif self.role(item):
                for part in (_own(item, "Base"), *(_own(item, "Additions") or ())):
                    if hasattr(part, "Name"):
                        self._used_up.add(part.Name)

    def _use_up(self, item: Any) -> None:
        self._used_up.add(item.Name)
        for child in _children(item):
            self._use_up(child)

    def is_used_up(self, item: Any) -> bool:
        """Whether an object only gives its shape to another, which is read instead."""
        return item.Name in self._used_up or item.isDerivedFrom("App::LinkElement")

    def _mark(self, item: Any) -> Role | None:
        """The role that the user gave an object, in the project or in its property."""
        chosen = self._chosen.get(item.Name) if item.Document is self._document else None
        mark = str(_own(item, ROLE_PROPERTY)).lower()
        return chosen or (Role(mark) if mark in list(Role) else None)

    def role(self, item: Any) -> Role | None:
        """An object's own role. A copy has none, and takes its original's."""
        mark = self._mark(item)
        if mark or item.isDerivedFrom("App::Link"):
            return mark
        if _own(item, "CloneOf") and self._mark(item.CloneOf) not in (None, Role.EXCLUDED):
            return None
        return _IFC_TYPES.get(str(_own(item, "IfcType")).removesuffix(" Standard Case"))

    def holds_members(self, item: Any) -> bool:
        """Whether an object is a member or copies some. A mere group's children are read by themselves."""
        return bool(self.role(item)) or (_copied(item) is not None and any(self._originals(item)))

    def _originals(self, item: Any, depth: int = 0) -> Iterator[Any]:
        if self.role(item):
            yield item
        elif depth < DEEPEST:
            for source in _made_from(item):
                yield from self._originals(source, depth + 1)

    def parts(self, item: Any) -> tuple[list[DocumentSolid], bool]:
        """The member solids of an object, and whether those are all that it should have."""
        if role := self.role(item):
            pieces = [DocumentSolid(solid, role, item, self._mark(item) is not None) for solid in solids_of(item)]
            return pieces, bool(pieces) or role is Role.EXCLUDED
        copied = _copied(item)
        if copied is None:
            return self._parts_of_group(item)
        pattern, whole = self.parts(copied)
        originals, solids = solids_of(copied), solids_of(item)
        if self.role(copied):
            pieces = [pattern[0]._replace(solid=solid) for solid in solids] if pattern else []
            return pieces, whole and bool(solids)
        # A copy of a group has the group's solids, in their order, once for each copy.
        matches = [next((piece for piece in pattern if _same(piece.solid, solid)), None) for solid in originals]
        if not originals or len(solids) % len(originals):
            return [], False
        matched = ((matches[number % len(originals)], solid) for number, solid in enumerate(solids))
        whole = whole and len([match for match in matches if match]) >= len(pattern)
        return [piece._replace(solid=solid) for piece, solid in matched if piece], whole

    def _parts_of_group(self, group: Any) -> tuple[list[DocumentSolid], bool]:
        found = [self.parts(child) for child in _children(group) if any(self._originals(child))]
        pieces = [piece for part, _ in found for piece in part]
        if group.isDerivedFrom("App::Part") or held_by(group):
            pieces = [piece._replace(solid=piece.solid.transformed(group.Placement.toMatrix())) for piece in pieces]
        return pieces, all(whole for _, whole in found)


def _same(a: Any, b: Any) -> bool:
    return bool(
        a.CenterOfMass.distanceToPoint(b.CenterOfMass) < 0.1 and abs(a.Volume - b.Volume) <= 1e-6 * abs(a.Volume)
    )
