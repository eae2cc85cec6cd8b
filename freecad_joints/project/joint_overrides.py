"""Values for one joint, which a `[[joints]]` table picks by its `id`."""

from dataclasses import dataclass

from ..joints.slab_column.keys import AT_COLUMN
from ..model.joint_geometry import Face
from ..model.provenance import Origin
from . import keys
from .keys import Values
from .toml.table_reader import TableReader, as_typed

PARTS = dict.fromkeys(("column", "column_above", "beams", "slab"), as_typed)


@dataclass(frozen=True, eq=False)
class JointOverride:
    place: str
    id: str
    origin: Origin
    own: Values  # of the joint itself, and what every member of it takes
    column: Values
    column_above: Values
    beams: dict[Face, Values]
    slab: Values


def read_joint_override(reader: TableReader, table: object, place: str) -> JointOverride:
    top = reader.read(table, keys.SINGLE_JOINT | PARTS | keys.MATERIALS | keys.COLUMN | keys.BEAM, place)

    def part(name: str, its_keys: keys.Keys) -> Values:
        return reader.read(top[name], its_keys, f"{place}.{name}") if name in top else {}

    beams = {
        Face(face): reader.read(beam, keys.SINGLE_BEAM, f"{place}.beams.{face}")
        for face, beam in part("beams", dict.fromkeys((face.value for face in Face), as_typed)).items()
    }
    return JointOverride(
        place,
        top.get("id", ""),
        top.get("origin", Origin.PROJECT),
        {key: value for key, value in top.items() if key not in PARTS},
        part("column", keys.COLUMN_RULE),
        part("column_above", keys.COLUMN_ABOVE),
        beams,
        part("slab", keys.SLAB_RULE | AT_COLUMN),
    )
