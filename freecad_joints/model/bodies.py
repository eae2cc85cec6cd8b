"""The solids in which a precast seat may hide, since a member's section says nothing of its corbels and daps."""

import re
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from ..geometry.plan import Box

if TYPE_CHECKING:
    from .members import Role, Source, Triangles

SMALLEST_BLOCK = 60.0  # less is a pad or an insert
LARGEST_BLOCK = (2600.0, 2600.0, 1500.0)  # a double corbel, turned in plan

_CORBEL = re.compile(r"corbel|bracket|m[eé]nsula|mensola|[ck]on[sz]ol|corbeau|m[ií]sula", re.IGNORECASE)


@dataclass(frozen=True, eq=False)
class Body:
    """The mesh of a solid that is more than a plain box, or is small enough to be a corbel."""

    source: "Source"
    role: "Role | None"  # None if the model does not call it a member
    triangles: "Triangles" = field(repr=False)
    box: "Box"
    block: bool = False  # small enough to be a corbel by itself
    concrete: bool = True
    fc: float | None = None


def is_block(box: "Box") -> bool:
    """Whether a solid is of a size to be a corbel by itself."""
    return all(SMALLEST_BLOCK <= high - low <= most for low, high, most in zip(*box, LARGEST_BLOCK, strict=True))


def named_corbel(source: "Source") -> bool:
    """Whether a member's name or type calls it a corbel, in any of several languages."""
    return bool(_CORBEL.search(f"{source.name} {source.type}"))
