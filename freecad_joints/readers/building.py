"""Measures the solids of an imported model, and so makes a building's members of them."""

from collections.abc import Sequence
from dataclasses import replace

from ..model.members import BeamMember, Building, ColumnMember, Role, Skipped, SlabMember, sizes_of
from ..model.message import Message, message, some
from ..model.progress import Progress, Stage, counted
from ..model.units import length
from .block import upright_of
from .imported_model import ImportedModel, Solid
from .materials import Material, material_of
from .measure import NotMeasurable, measure_beam, measure_column
from .measure.bodies import bodies

LONGEST_MEMBER = 2_000_000.0  # mm; anything longer is in the wrong unit
WIDEST_BEAM = 2500.0  # a "beam" this wide, and `FLATTEST_BEAM` times as wide as it is deep, is a slab
FLATTEST_BEAM = 5

Member = ColumnMember | BeamMember | SlabMember


def measure(imported_model: ImportedModel, progress: Progress | None = None) -> Building:
    """Measure every concrete solid of a model. One that cannot be measured is listed as skipped."""
    members: list[Member] = []
    skipped, warnings = list(imported_model.skipped), list(imported_model.warnings)
    of_unknown_material = []
    stated = {}
    for solid in counted(imported_model.solids, Stage.MEASURING, progress):
        source = solid.source
        material = Material.CONCRETE if solid.chosen else material_of(solid.materials, (source.type, source.name))
        if material is Material.OTHER:
            named = solid.materials[0] if solid.materials else source.type or source.name
            skipped.append(Skipped(source, message("skipped.not_concrete", material=named)))
            continue
        try:
            members += _members(solid, material is Material.CONCRETE, warnings)
        except NotMeasurable as failure:
            skipped.append(Skipped(source, failure.reason, unread=failure.unread, box=failure.box))
            continue
        stated[source.id], remark = solid.grade
        if solid.role is not Role.SLAB:
            if remark:
                warnings.append(remark)
            if material is Material.UNKNOWN:
                of_unknown_material.append(source.id)
    if of_unknown_material:
        count = len(set(of_unknown_material))
        warnings.append(message("warning.taken_as_concrete", count=count, members=some(of_unknown_material)))
    return Building(
        columns=tuple(member for member in members if isinstance(member, ColumnMember)),
        beams=tuple(member for member in members if isinstance(member, BeamMember)),
        slabs=tuple(member for member in members if isinstance(member, SlabMember)),
        storeys=tuple(imported_model.storeys),
        grid=tuple(imported_model.grid),
        skipped=tuple(skipped),
        warnings=tuple(dict.fromkeys(warnings)),
        stated=stated,
        bars=tuple(imported_model.bars),
        unread_bars=tuple(imported_model.unread_bars),
        bodies=tuple(bodies(imported_model)),
    )


def _members(solid: Solid, concrete: bool, warnings: list[Message]) -> Sequence[Member]:
    """The members that one solid makes. `concrete` is False if the model does not say what it is made of."""
    box = solid.box
    sizes = sizes_of(box)
    if not all(size <= LONGEST_MEMBER for size in sizes):  # written so that a NaN fails too
        raise NotMeasurable(message("skipped.absurd_size", size=length(max(sizes))))
    shape = upright_of(solid.shape) or solid.triangles
    try:
        if solid.role is Role.COLUMN:
            columns = measure_column(solid.source, shape, concrete)
            return (
                [replace(column, geometry_warning=solid.geometry_warning) for column in columns]
                if solid.geometry_warning
                else columns
            )
        if solid.role is Role.BEAM:
            beam = measure_beam(solid.source, shape, concrete)
            # FreeCAD calls any structure a beam that is longer than it is high.
            if solid.chosen or beam.width < max(WIDEST_BEAM, FLATTEST_BEAM * beam.depth):
                return [replace(beam, geometry_warning=solid.geometry_warning) if solid.geometry_warning else beam]
            warnings.append(message("warning.beam_is_slab", member=solid.source))
    except NotMeasurable as failure:
        failure.box = box
        raise
    except (ArithmeticError, ValueError) as failure:  # one degenerate mesh must not stop the rest
        raise NotMeasurable(message("skipped.bad_shape"), box=box) from failure
    return [SlabMember(solid.source, solid.triangles, solid.floor)]
