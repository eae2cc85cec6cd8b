"""Method B: a frame's ductility from the rotations that its hinges can take, storey by storey.

The yield drift, the sway index and the profile of drift follow Priestley, Calvi and Kowalsky (2007).
"""

from collections.abc import Sequence
from enum import StrEnum
from typing import NamedTuple

from ..model.message import text_group

SOFT_ABOVE = 0.85  # the sway index beyond which a storey may hinge in its columns
LOW_RISE = 4  # storeys; a taller frame's drift falls off with height


@text_group("mechanism")
class Mechanism(StrEnum):
    """How a frame reaches its limit."""

    BEAM_SWAY = "beam_sway"
    COLUMN_SWAY = "column_sway"
    BRITTLE = "brittle"


class StoreyProperties(NamedTuple):
    """What method B needs to know of a storey. The sizes of its beams are their means."""

    height: float
    bay: float
    clear_span: float
    beam_depth: float
    beam_rotation: float  # the least plastic rotation that its beams can take
    column_rotation: float
    sway_index: float  # the beams' strength over the columns'
    yield_strain: float
    # Its shear when every beam has hinged, over the shear that hinges its own columns. The sway
    # index alone misses a weak storey under a strong one, since it sums the columns of both.
    shear_index: float = 0.0

    @property
    def soft(self) -> bool:
        """Whether the storey may hinge in its columns."""
        return self.sway_index > SOFT_ABOVE or self.shear_index > 1

    @property
    def yield_drift(self) -> float:
        return 0.5 * self.yield_strain * self.bay / self.beam_depth

    @property
    def beam_drift(self) -> float:
        """The plastic drift that its beams' hinges allow."""
        return self.beam_rotation * self.clear_span / self.bay

    @property
    def column_sway(self) -> float:
        """The plastic displacement that its columns' hinges allow."""
        return self.column_rotation * max(self.height - self.beam_depth, 0.0)


class Sway(NamedTuple):
    """How far a frame's roof can sway, and what stops it."""

    mechanism: Mechanism
    elastic: float
    plastic: float
    storey: int  # that governs
    in_column: bool  # the hinge that governs is a column's
    storeys: tuple[float, ...]  # the ductility of each by itself

    @property
    def ductility(self) -> float:
        return 1 + self.plastic / self.elastic


class _Limit(NamedTuple):
    """The plastic sway of the roof at which one storey's hinges run out."""

    plastic: float
    mechanism: Mechanism
    storey: int
    in_column: bool


def sway(storeys: Sequence[StoreyProperties]) -> Sway:
    """The sway of a frame whose storeys are listed from the ground up."""
    height, ground = sum(storey.height for storey in storeys), storeys[0]
    effective_height = height if len(storeys) <= LOW_RISE else 3 * height**2 / (4 * height - ground.height)
    limits = [_Limit(ground.column_rotation * effective_height, Mechanism.BEAM_SWAY, 0, in_column=True)]
    ductilities = []
    for number, storey in enumerate(storeys):
        limits.append(_Limit(storey.beam_drift * effective_height, Mechanism.BEAM_SWAY, number, in_column=False))
        drifts = [storey.beam_drift]
        if number == 0:
            drifts.append(storey.column_rotation)
        if storey.soft:  # it goes first, so that it governs in a tie
            limits.insert(0, _Limit(storey.column_sway, Mechanism.COLUMN_SWAY, number, in_column=True))
            drifts.append(storey.column_sway / storey.height)
        ductilities.append(1 + min(drifts) / storey.yield_drift)
    first = min(limits, key=lambda limit: limit.plastic)
    return Sway(
        mechanism=first.mechanism,
        elastic=sum(storey.yield_drift * storey.height for storey in storeys),
        plastic=first.plastic,
        storey=first.storey,
        in_column=first.in_column,
        storeys=tuple(ductilities),
    )
