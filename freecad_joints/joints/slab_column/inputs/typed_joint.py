"""A slab-column joint typed in the project file."""

from freecad_joints.mechanics.punching import position_of
from freecad_joints.model.joint_geometry import ColumnShape, JointGeometry, KindId, SlabGeometry
from freecad_joints.model.members import Source
from freecad_joints.model.message import message
from freecad_joints.model.provenance import Origin
from freecad_joints.project import keys
from freecad_joints.project.keys import Values, only
from freecad_joints.project.toml.table_reader import TableReader, as_typed
from freecad_joints.project.typed_joints import TypedJoint

from ..keys import AT_COLUMN

# What "New joint" starts from.
NEW_JOINT: Values = {
    "kind": KindId.SLAB_COLUMN.value,
    "column": {"size": "500x500 mm"},
    "column_above": {},
    "slab": {"thickness": "220 mm"},
}
_OWN: keys.Keys = {"kind": as_typed, "name": keys.text, "storey": keys.text}
_PARTS = dict.fromkeys(("column", "column_above", "slab"), as_typed)


def read_slab_joint(reader: TableReader, table: object, place: str) -> TypedJoint | None:
    """None if it has a problem, which the reader then holds."""
    before = len(reader.problems)
    top = reader.read(table, _OWN | _PARTS | keys.MATERIALS, place, required=("name", "column", "slab"))

    def part(name: str, its_keys: keys.Keys, required: tuple[str, ...] = ()) -> Values:
        return reader.read(top[name], its_keys, f"{place}.{name}", required) if name in top else {}

    shape = {key: read for key, read in keys.COLUMN_SHAPE.items() if key != "rotation"}  # its sides are the axes
    column = part("column", shape | keys.COLUMN_RULE, ("size",))
    above = part("column_above", shape | keys.COLUMN_ABOVE)
    slab = part("slab", only(keys.SLAB, {"thickness": as_typed}) | keys.MATERIALS | AT_COLUMN, ("thickness",))
    if len(reader.problems) > before:
        return None
    if "name" not in top or "size" not in column or "thickness" not in slab:
        reader.complain(place, message("project.missing", key="name, column.size, slab.thickness"))
        return None
    source = Source(top["name"], top["name"], storey=top.get("storey", ""))
    lower, upper = (ColumnShape(source, each["size"], each.get("height")) for each in (column, column | above))
    geometry = JointGeometry(
        top["name"],
        Origin.PROJECT,
        lower,
        upper if "column_above" in top else None,
        (),
        storey=source.storey,
        kind=KindId.SLAB_COLUMN,
        slab_geometry=SlabGeometry(
            source, slab["thickness"], position_of(lower.section, slab["thickness"], slab.get("edges", ()))
        ),
    )
    return TypedJoint(place, geometry, None, only(top, keys.MATERIALS), column, above, {}, slab)
