"""The typical sizes and loads that stand in for missing ones. Each is marked as assumed where it is used."""

from ..model.sections import Section

STOREY_HEIGHT = 3000.0
SPAN = 6000.0
SLAB_THICKNESS = 150.0
AXIAL_SHARES = (0.05, 0.30)  # of Ag f′c


def axial(section: Section, fc: float) -> tuple[float, ...]:
    """The least and the greatest axial load of a typical column."""
    return tuple(share * section.area * fc for share in AXIAL_SHARES)
