"""What every reader of 3D models hands over, and how that becomes a building."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from ..model.members import (
    BeamMember,
    Building,
    ColumnMember,
    GridLine,
    Role,
    Skipped,
    SlabMember,
    Source,
    Storey,
    Triangles,
    bounds,
)
from ..model.message import Message, message
from ..model.units import length
from .materials import Material, material_of
from .measure import NotMeasurable, measure_beam, measure_column

LONGEST_MEMBER = 2_000_000.0  # mm; anything longer is in the wrong unit
WIDEST_BEAM = 2500.0


@dataclass(frozen=True, eq=False)
class Solid:
    source: Source
    role: Role
    triangles: Triangles = field(repr=False)
    materials: tuple[str, ...] = ()  # names and categories, as the model has them


@dataclass
class Survey:
    """A model as it was found, before anything is measured."""

    solids: list[Solid] = field(default_factory=list)
    skipped: list[Skipped] = field(default_factory=list)
    storeys: list[Storey] = field(default_factory=list)
    grid: list[GridLine] = field(default_factory=list)
    warnings: list[Message] = field(default_factory=list)
    project: str = ""  # the text of the project file that a FreeCAD document holds

    def add(self, other: "Survey") -> None:
        self.solids += other.solids
        self.skipped += other.skipped
        self.storeys += other.storeys
        self.grid += other.grid
        self.warnings += other.warnings


def measure(survey: Survey) -> Building:
    members: list[ColumnMember | BeamMember | SlabMember] = []
    skipped, warnings, unnamed = list(survey.skipped), list(survey.warnings), []
    for solid in survey.solids:
        source = solid.source
        material = material_of(solid.materials, (source.type, source.name))
        if material is Material.OTHER:
            named = solid.materials[0] if solid.materials else source.type or source.name
            skipped.append(Skipped(source, message("skipped.not_concrete", material=named)))
            continue
        try:
            members += _members(solid, material is Material.CONCRETE, warnings)
        except NotMeasurable as failure:
            skipped.append(Skipped(source, failure.reason, failure.unread, bounds(solid.triangles)))
        else:
            if material is Material.UNKNOWN and solid.role is not Role.SLAB:
                unnamed.append(source.id)
    if unnamed:
        warnings.append(message("warning.taken_as_concrete", count=len(set(unnamed)), members=some(unnamed)))
    return Building(
        tuple(member for member in members if isinstance(member, ColumnMember)),
        tuple(member for member in members if isinstance(member, BeamMember)),
        tuple(member for member in members if isinstance(member, SlabMember)),
        tuple(survey.storeys),
        tuple(survey.grid),
        tuple(skipped),
        tuple(warnings),
    )


def some(ids: Iterable[str], most: int = 5) -> tuple[str, ...]:
    ordered = sorted(set(ids))
    return (*ordered[:most], "…") if len(ordered) > most else tuple(ordered)


def _members(solid: Solid, concrete: bool, warnings: list[Message]) -> Iterable[ColumnMember | BeamMember | SlabMember]:
    size = max(high - low for low, high in zip(*bounds(solid.triangles), strict=True))
    if not size <= LONGEST_MEMBER:
        raise NotMeasurable(message("skipped.absurd_size", size=length(size)))
    if solid.role is Role.COLUMN:
        return measure_column(solid.source, solid.triangles, concrete)
    if solid.role is Role.BEAM:
        beam = measure_beam(solid.source, solid.triangles, concrete)
        # FreeCAD calls any structure a beam that is longer than it is high.
        if beam.width < max(WIDEST_BEAM, 5 * beam.depth):
            return [beam]
        warnings.append(message("warning.beam_is_slab", member=solid.source))
    return [SlabMember(solid.source, solid.triangles)]
