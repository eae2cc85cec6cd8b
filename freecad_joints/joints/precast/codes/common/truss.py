"""The strut and the tie that carry a corbel's load, for its figure."""

from dataclasses import dataclass

from ...model import Bearing, Corbel, PrecastJoint
from .seat import BeamSeat


@dataclass(frozen=True, kw_only=True)
class Truss:
    """The loads on a corbel, and the forces that balance them."""

    shear_span: float
    effective_depth: float
    load: float
    tension: float
    equivalent: bool  # the code's method has no strut of its own, so this one only illustrates it
    lever_arm: float | None = None  # None where the corbel is beyond its method, or no strut balances the load
    strut: float = 0.0
    tie: float = 0.0


def truss(joint: PrecastJoint, bearing: Bearing, corbel: Corbel) -> Truss:
    """The truss of one corbel, by the method of the joint's code."""
    return joint.code.truss(BeamSeat(joint, bearing), corbel)
