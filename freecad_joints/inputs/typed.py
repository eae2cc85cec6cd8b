"""Joints typed in the project file, with no model."""

from dataclasses import dataclass

from ..model.members import Source
from ..model.message import message
from ..model.plan import overlap
from ..model.provenance import Origin
from ..model.site import Arm, ColumnShape, Face, JointKind, Site, SlabSide, twisted
from . import vocabulary as keys
from .layers import for_each_level
from .single import PARTS
from .tables import TableReader, as_typed
from .vocabulary import Values, only


@dataclass(frozen=True)
class TypedJoint:
    """A site, and the values written in it, which win over the rules."""

    place: str
    site: Site
    joint_class: str | None
    materials: Values
    column: Values
    column_above: Values
    beams: dict[Face, Values]
    slab: Values


def read_typed_joint(reader: TableReader, table: object, place: str) -> TypedJoint | None:
    """None if it has a problem, which the reader then holds."""
    before = len(reader.problems)
    known = keys.JOINT | PARTS | keys.MATERIALS | keys.COLUMN | keys.BEAM
    top = reader.read(table, known, place, required=("name", "column", "beams"))

    def part(name: str, its_keys: keys.Keys, required: tuple[str, ...] = ()) -> Values:
        return reader.read(top[name], its_keys, f"{place}.{name}", required) if name in top else {}

    column = only(top, keys.COLUMN) | part("column", keys.COLUMN_SHAPE | keys.COLUMN_RULE, ("size",))
    above = only(top, {"dowel_lap": as_typed}) | part("column_above", keys.COLUMN_ABOVE_SHAPE | keys.COLUMN_ABOVE)
    slab = part("slab", keys.SLAB_RULE)
    beams = {}
    for face, beam in part("beams", dict.fromkeys((face.value for face in Face), as_typed)).items():
        own = reader.read(beam, keys.BEAM_SHAPE | keys.BEAM_RULE, f"{place}.beams.{face}", ("size",))
        if "stub" in own and only(own, keys.BEAM):
            reader.complain(f"{place}.beams.{face}", message("project.stub_bars"))
        beams[Face(face)] = for_each_level(only(top, keys.BEAM)) | for_each_level(own)
    if len(reader.problems) > before:
        return None

    source = Source(top["name"], top["name"], storey=top.get("storey", ""))
    site = Site(
        top["name"],
        Origin.PROJECT,
        _shape(source, column),
        _shape(source, column | above) if "column_above" in top else None,
        tuple(_arm(source, face, beams, "slab" in top) for face in Face if face in beams),
        column_stub=top.get("column_stub", 0.0),
        storey=source.storey,
        kind=top.get("kind", JointKind.BEAM_COLUMN),
    )
    _look_over(reader, place, site, beams, "slab" in top)
    return TypedJoint(place, site, top.get("class"), only(top, keys.MATERIALS), column, above, beams, slab)


def _shape(source: Source, values: Values) -> ColumnShape:
    rotation, shift = values.get("rotation", 0.0), values.get("shift", (0.0, 0.0))
    return ColumnShape(source, values["size"], values.get("height"), rotation, shift)


def _arm(source: Source, face: Face, beams: dict[Face, Values], has_slab: bool) -> Arm:
    values = beams[face]
    # The slab lies toward the beams that cross this one; with none, on both sides.
    crossing = sum(other.axis is not face.axis and "stub" not in beams[other] for other in beams)
    gaps = values.get("slab_gaps") if has_slab else ()
    if not isinstance(gaps, tuple):  # one value, or none, for every such side
        gaps = (gaps,) * (crossing or 2)
    return Arm(
        source,
        face,
        values["size"].x,
        values["size"].y,
        offset=values.get("offset", 0.0),
        span=values.get("span"),
        stub=values.get("stub"),
        slabs=tuple(SlabSide(source, None, gap) for gap in gaps),
    )


def _look_over(reader: TableReader, place: str, site: Site, beams: dict[Face, Values], has_slab: bool) -> None:
    """Values that are each possible, but cannot stand together."""
    if all(arm.stub is not None for arm in site.arms):
        reader.complain(f"{place}.beams", message("project.no_beam"))
        return
    if site.column_stub and not site.roof:
        reader.complain(f"{place}.column_stub", message("project.stub_and_column"))
    for name, shape in (("column", site.column), ("column_above", site.column_above)):
        if shape and shape.height is not None and shape.height < 2 * site.depth:
            reader.complain(f"{place}.{name}.height", message("project.low_storey"))
    if above := site.column_above:
        if twisted(site.column.section, above.section, above.rotation - site.column.rotation):
            reader.complain(f"{place}.column_above.rotation", message("project.twisted"))
        if any(abs(move) >= size / 2 for move, size in zip(above.shift, site.column.section.sizes, strict=True)):
            reader.complain(f"{place}.column_above.shift", message("project.off_column"))
    for arm in site.arms:
        here = f"{place}.beams.{arm.face}"
        half = site.column.section.sizes[arm.face.axis.other.position] / 2
        if overlap(arm.sides, (-half, half)) <= 0:
            reader.complain(f"{here}.offset", message("project.misses_column"))
        for key in ("slab_gaps", "flange_width", "slab_steel"):
            if beams[arm.face].get(key) and not has_slab:
                reader.complain(f"{here}.{key}", message("project.needs_slab"))
