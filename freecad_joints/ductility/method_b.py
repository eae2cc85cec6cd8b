"""Method B: a frame's ductility from the rotations that its hinges can take, storey by storey."""

from collections.abc import Sequence
from enum import StrEnum
from typing import NamedTuple

from ..model.message import text_group

SOFT_ABOVE = 0.85  # the sway index beyond which a storey may hinge in its columns
LOW_RISE = 4  # storeys; a taller frame's drift falls off with height


@text_group("mechanism")
class Mechanism(StrEnum):
    BEAM_SWAY = "beam_sway"
    COLUMN_SWAY = "column_sway"
    BRITTLE = "brittle"


class StoreyMechanism(NamedTuple):
    height: float
    bay: float
    clear_span: float
    beam_depth: float
    beam_rotation: float  # the least plastic rotation that its beams can take
    column_rotation: float
    sway_index: float
    yield_strain: float
    # Its shear when every beam has hinged, over the shear that hinges its own columns. The sway
    # index alone misses a weak storey under a strong one, since it sums the columns of both.
    shear_index: float = 0.0

    @property
    def soft(self) -> bool:
        return self.sway_index > SOFT_ABOVE or self.shear_index > 1

    @property
    def yield_drift(self) -> float:
        return 0.5 * self.yield_strain * self.bay / self.beam_depth

    @property
    def beam_drift(self) -> float:
        return self.beam_rotation * self.clear_span / self.bay

    @property
    def column_sway(self) -> float:
        return self.column_rotation * max(self.height - self.beam_depth, 0.0)


class Sway(NamedTuple):
    mechanism: Mechanism
    elastic: float  # of the roof
    plastic: float
    storey: int  # that governs
    in_column: bool  # the hinge that governs is a column's
    storeys: tuple[float, ...]  # the ductility of each by itself

    @property
    def ductility(self) -> float:
        return 1 + self.plastic / self.elastic


def sway(storeys: Sequence[StoreyMechanism]) -> Sway:
    """From the ground up."""
    height, ground = sum(storey.height for storey in storeys), storeys[0]
    lever = height if len(storeys) <= LOW_RISE else 3 * height**2 / (4 * height - ground.height)
    ways = [(ground.column_rotation * lever, Mechanism.BEAM_SWAY, 0, True)]
    own = []
    for number, storey in enumerate(storeys):
        ways.append((storey.beam_drift * lever, Mechanism.BEAM_SWAY, number, False))
        drifts = [storey.beam_drift, *([storey.column_rotation] if number == 0 else [])]
        if storey.soft:
            ways.insert(0, (storey.column_sway, Mechanism.COLUMN_SWAY, number, True))
            drifts.append(storey.column_sway / storey.height)
        own.append(1 + min(drifts) / storey.yield_drift)
    plastic, mechanism, number, in_column = min(ways, key=lambda way: way[0])
    elastic = sum(storey.yield_drift * storey.height for storey in storeys)
    return Sway(mechanism, elastic, plastic, number, in_column, tuple(own))
