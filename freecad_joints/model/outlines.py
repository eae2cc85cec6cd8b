"""A joint's concrete in plan, in its own axes, for the drawings, the 3D view and the sketches."""

from ..geometry.plan import Point, turned
from .joint_geometry import ColumnShape, Face, FramingBeam, JointGeometry
from .sections import Axis


def column_outline(column: ColumnShape) -> list[Point]:
    """The corners of a column, turned and shifted as it stands."""
    shift_x, shift_y = column.shift
    corners = (turned(corner, column.rotation) for corner in column.section.outline())
    return [(x + shift_x, y + shift_y) for x, y in corners]


def at_face(face: Face, along: float, across: float) -> Point:
    """The point that is `along` from the column's centre toward a face, and `across` from there toward +x or +y."""
    outward = face.sign * along
    return (outward, across) if face.axis is Axis.X else (across, outward)


def on_beam(beam: FramingBeam, *, along: float, across: float) -> Point:
    """The point that is `along` a beam from the column's centre, and `across` from there toward +x or +y."""
    return at_face(beam.face, along, across)


def beam_outline(beam: FramingBeam, reach: float) -> list[Point]:
    """The corners of a beam, from the column's centre out to `reach`."""
    one_side, other_side = beam.sides
    corners = ((0.0, one_side), (reach, one_side), (reach, other_side), (0.0, other_side))
    return [on_beam(beam, along=along, across=across) for along, across in corners]


def slab_patch(geometry: JointGeometry, reach: float) -> list[Point]:
    """The corners of the slab round a column, out to `reach` from its faces or to a free edge."""
    edges = dict(geometry.slab_geometry.edges if geometry.slab_geometry else ())
    sizes = geometry.column.section.sizes
    east, north, west, south = (sizes[face.axis.position] / 2 + min(edges.get(face, reach), reach) for face in Face)
    return [(east, north), (-west, north), (-west, -south), (east, -south)]
