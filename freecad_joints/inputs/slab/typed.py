"""A slab-column joint typed in the project file."""

from ...mechanics.punching import position_of
from ...model.members import Source
from ...model.message import message
from ...model.provenance import Origin
from ...model.site import ColumnShape, JointKind, Plate, Site
from .. import vocabulary as keys
from ..tables import TableReader, as_typed
from ..typed import TypedJoint
from ..vocabulary import Values, only
from .keys import AT_COLUMN

# What "New joint" starts from.
NEW_JOINT: Values = {
    "kind": JointKind.SLAB_COLUMN.value,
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
    site = Site(
        top["name"],
        Origin.PROJECT,
        lower,
        upper if "column_above" in top else None,
        (),
        storey=source.storey,
        kind=JointKind.SLAB_COLUMN,
        plate=Plate(source, slab["thickness"], position_of(lower.section, slab["thickness"], slab.get("edges", ()))),
    )
    return TypedJoint(place, site, None, only(top, keys.MATERIALS), column, above, {}, slab)
