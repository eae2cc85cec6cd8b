"""The piece of slab that is drawn round a column."""

from ...model.plan import Point
from ...model.site import Face, Site


def slab_patch(site: Site, reach: float) -> list[Point]:
    """Out to `reach` from the column's faces, or to a free edge."""
    edges, sizes = dict(site.plate.edges if site.plate else ()), site.column.section.sizes
    east, north, west, south = (sizes[face.axis.position] / 2 + min(edges.get(face, reach), reach) for face in Face)
    return [(east, north), (-west, north), (-west, -south), (east, -south)]
