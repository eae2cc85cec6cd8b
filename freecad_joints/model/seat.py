"""Where a precast beam rests: the concrete alone, as a model shows it or a user types it."""

from dataclasses import dataclass

from .members import Source


@dataclass(frozen=True)
class CorbelShape:
    """The sizes of a concrete corbel."""

    width: float
    depth: float  # at the column's face
    edge_depth: float  # at its tip
    projection: float
    source: Source | None = None  # if it is a solid of its own
    fc: float | None = None  # that the model gives such a solid


@dataclass(frozen=True)
class Seat:
    """The area on which one end of a beam bears, and what supports it."""

    length: float  # from the support's edge to the beam's end
    width: float  # that the beam and the support share
    corbel: CorbelShape | None = None  # without one, the beam rests on the column's top or in a recess
    dap: float = 0.0  # how far above the beam's soffit its end is borne
    steel: bool = False  # the bracket is not of concrete
    plain: bool = True  # False if it lacks concrete that its sizes imply: it is stepped, ribbed or round
