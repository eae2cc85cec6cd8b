"""Joints typed in the project file, with no model."""

from dataclasses import dataclass

from ..geometry.plan import overlap
from ..model.joint_geometry import ColumnShape, Face, FramingBeam, JointGeometry, KindId, SlabSide, twisted
from ..model.members import Source
from ..model.message import message
from ..model.provenance import Origin
from . import keys
from .joint_overrides import PARTS
from .keys import Values, only
from .precedence import for_each_level
from .toml.table_reader import TableReader, as_typed


@dataclass(frozen=True)
class TypedJoint:
    """A site, and the values written in it, which win over the rules."""

    place: str
    geometry: JointGeometry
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
    geometry = JointGeometry(
        top["name"],
        Origin.PROJECT,
        _shape(source, column),
        _shape(source, column | above) if "column_above" in top else None,
        tuple(_framing_beam(source, face, beams, "slab" in top) for face in Face if face in beams),
        column_stub=top.get("column_stub", 0.0),
        storey=source.storey,
        kind=top.get("kind", KindId.BEAM_COLUMN),
    )
    _look_over(reader, place, geometry, beams, "slab" in top)
    return TypedJoint(place, geometry, top.get("class"), only(top, keys.MATERIALS), column, above, beams, slab)


def _shape(source: Source, values: Values) -> ColumnShape:
    rotation, shift = values.get("rotation", 0.0), values.get("shift", (0.0, 0.0))
    return ColumnShape(source, values["size"], values.get("height"), rotation, shift)


def _framing_beam(source: Source, face: Face, beams: dict[Face, Values], has_slab: bool) -> FramingBeam:
    values = beams[face]
    # The slab lies toward the beams that cross this one; with none, on both sides.
    crossing = sum(other.axis is not face.axis and "stub" not in beams[other] for other in beams)
    gaps = values.get("slab_gaps") if has_slab else ()
    if not isinstance(gaps, tuple):  # one value, or none, for every such side
        gaps = (gaps,) * (crossing or 2)
    return FramingBeam(
        source,
        face,
        values["size"].x,
        values["size"].y,
        offset=values.get("offset", 0.0),
        span=values.get("span"),
        stub=values.get("stub"),
        slabs=tuple(SlabSide(source, None, gap) for gap in gaps),
    )


def _look_over(
    reader: TableReader, place: str, geometry: JointGeometry, beams: dict[Face, Values], has_slab: bool
) -> None:
    """Values that are each possible, but cannot stand together."""
    if all(framing_beam.stub is not None for framing_beam in geometry.framing_beams):
        reader.complain(f"{place}.beams", message("project.no_beam"))
        return
    if geometry.column_stub and not geometry.roof:
        reader.complain(f"{place}.column_stub", message("project.stub_and_column"))
    for name, shape in (("column", geometry.column), ("column_above", geometry.column_above)):
        if shape and shape.height is not None and shape.height < 2 * geometry.depth:
            reader.complain(f"{place}.{name}.height", message("project.low_storey"))
    if above := geometry.column_above:
        if twisted(geometry.column.section, above.section, above.rotation - geometry.column.rotation):
            reader.complain(f"{place}.column_above.rotation", message("project.twisted"))
        if any(abs(move) >= size / 2 for move, size in zip(above.shift, geometry.column.section.sizes, strict=True)):
            reader.complain(f"{place}.column_above.shift", message("project.off_column"))
    for framing_beam in geometry.framing_beams:
        here = f"{place}.beams.{framing_beam.face}"
        half = geometry.column.section.sizes[framing_beam.face.axis.other.position] / 2
        if overlap(framing_beam.sides, (-half, half)) <= 0:
            reader.complain(f"{here}.offset", message("project.misses_column"))
        for key in ("slab_gaps", "flange_width", "slab_steel"):
            if beams[framing_beam.face].get(key) and not has_slab:
                reader.complain(f"{here}.{key}", message("project.needs_slab"))
