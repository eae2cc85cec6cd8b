"""The piece of slab that is drawn round a column."""

from ...geometry.plan import Point
from ...model.joint_geometry import Face, JointGeometry


def slab_patch(geometry: JointGeometry, reach: float) -> list[Point]:
    """Out to `reach` from the column's faces, or to a free edge."""
    edges, sizes = dict(geometry.slab_geometry.edges if geometry.slab_geometry else ()), geometry.column.section.sizes
    east, north, west, south = (sizes[face.axis.position] / 2 + min(edges.get(face, reach), reach) for face in Face)
    return [(east, north), (-west, north), (-west, -south), (east, -south)]
