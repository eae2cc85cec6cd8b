"""Whether a seat can be checked at all, and what of it is left to the engineer.

These rules are our own. Each cites the code's chapter on precast connections.
"""

from collections.abc import Callable, Iterator, Sequence

from freecad_joints.calc.calculation import Calculation
from freecad_joints.calc.code import Rule
from freecad_joints.mechanics.materials import CONCRETE_WEIGHT
from freecad_joints.model.results import Check
from freecad_joints.model.units import FORCE, Quantity

from ...model import Bedding
from .seat import BeamSeat

# An exclusion says whether a seat is beyond a code, and if so notes why on the worksheet.
Exclusion = Callable[[Calculation, BeamSeat], bool]

# The least share of a solid rectangle's weight that a beam puts on its seat, as a tee, a hollow or an overhang may.
LEAST_WEIGHT_SHARE = 0.5


def scope(exclusions: Sequence[Exclusion]) -> Rule[BeamSeat]:
    """The rule that a seat's type of connection is covered, and that none of a code's exclusions holds."""

    def check(seat: BeamSeat, clause: str) -> Iterator[Check]:
        calc, face = seat.worksheet(), seat.bearing.face
        connection = calc.use(seat.bearing.connection)
        if not connection.covered:
            calc.note("precast.not_covered", face=face, connection=connection)
        elif not any(excludes(calc, seat) for excludes in exclusions):
            calc.note("precast.covered", face=face, connection=connection)
            yield calc.satisfied("precast_scope", clause)
            return
        yield calc.not_checked("precast_scope", clause, out_of_scope=True)

    return check


def implausible_reaction(seat: BeamSeat, clause: str) -> Iterator[Check]:
    """A given reaction that cannot be right keeps the seat from passing."""
    bearing = seat.bearing
    beam, reaction, sustained = bearing.beam.shape, bearing.reaction, bearing.sustained
    own_weight = CONCRETE_WEIGHT * beam.width * beam.depth * bearing.span.value / 2
    uses_sustained = seat.joint.code.uses_sustained_reaction and bearing.bedding.value is Bedding.PAD
    used = (reaction, sustained) if uses_sustained else (reaction,)
    given = [force.value for force in used if not force.assumed]
    both_given = uses_sustained and not (reaction.assumed or sustained.assumed)

    calc = seat.worksheet()
    if given and min(given) < LEAST_WEIGHT_SHARE * own_weight:
        forces = {"reaction": Quantity(min(given), FORCE), "weight": Quantity(own_weight, FORCE)}
        calc.note("precast.reaction_too_small", face=bearing.face, **forces)
    elif both_given and sustained.value > reaction.value:
        forces = {"reaction": Quantity(reaction.value, FORCE), "sustained": Quantity(sustained.value, FORCE)}
        calc.note("precast.sustained_too_large", face=bearing.face, **forces)
    else:
        return
    yield calc.not_checked("corbel_bearing", clause, part="reaction")


def semi_rigid_moment(seat: BeamSeat, clause: str) -> Iterator[Check]:
    """The moment in a semi-rigid connection is never checked."""
    calc = seat.worksheet()
    calc.note("precast.semi_rigid", face=seat.bearing.face)
    yield calc.not_checked("connection_moment", clause)


def dapped_end(seat: BeamSeat, clause: str) -> Iterator[Check]:
    """A beam's dapped end is never checked."""
    if seat.bearing.dapped:
        calc = seat.worksheet()
        calc.note("precast.dapped", face=seat.bearing.face)
        yield calc.not_checked("dapped_end", clause)
