"""Precast connections: corbels, seats, the anchorage of hybrid joints, and the limits on precast frames."""

from collections import defaultdict
from collections.abc import Iterator

from freecad_joints.aci.grades import noted_beyond_grades
from freecad_joints.calc.calculation import worst
from freecad_joints.calc.code import Evidence, Listing
from freecad_joints.mechanics.materials import CONCRETE_WEIGHT
from freecad_joints.model.results import Check, CheckStatus
from freecad_joints.model.units import FORCE, Quantity

from ..model import Bearing, Bedding, ConnectionType, Density, Interface, PrecastJoint
from . import frames, hybrid, shear_friction, strut_and_tie
from .shear_friction import FRICTION
from .truss import truss
from .worksheet import ACI, BS, CODES, NSR, weakest_concrete, worksheet

__all__ = ["ACI", "BS", "CODES", "FRICTION", "LISTING", "NSR", "check_precast", "truss"]

_EXAMPLE, _SECONDARY, _NONE = Evidence
LISTING = (
    Listing(
        "Precast: corbels by ACI 318-19; NSR-10",
        (
            ("corbel_geometry", "16.5.1.1, 16.5.2.2; C.11.8.1, C.11.8.2", _SECONDARY),
            ("corbel_shear", "16.5.2.4, 16.5.2.5; C.11.8.3.2, C.11.6.5", _EXAMPLE),
            ("corbel_tie", "16.5.5.1; C.11.8.3.5, C.11.8.5", _EXAMPLE),
            ("corbel_stirrups", "16.5.5.2, 16.5.6.6; C.11.8.4", _EXAMPLE),
            ("corbel_bearing", "22.8.3.2; C.10.14.1", _SECONDARY),
            ("corbel_tie_anchorage", "16.5.2.3, 16.5.6, 25.4.3; C.11.8.6, C.11.8.7, C.12.5", _NONE),
        ),
    ),
    Listing(
        "Precast: corbels and hybrid connections by BS 8110-1:1997",
        (
            ("corbel_geometry", "5.2.7.1", _NONE),
            ("corbel_shear", "3.4.5.2", _EXAMPLE),
            ("corbel_strut", "5.2.7.2.1", _EXAMPLE),
            ("corbel_tie", "5.2.7.2.1", _EXAMPLE),
            ("corbel_stirrups", "5.2.7.2.3, 3.4.5.9", _SECONDARY),
            ("corbel_bearing", "5.2.3.4", _NONE),
            ("corbel_tie_anchorage", "5.2.7.2.2, 3.12.8", _NONE),
            ("moment_compression", "3.4.4.4", _NONE),
            ("moment_bar_yield", "3.4.4", _EXAMPLE),
            ("moment_anchorage", "3.12.8.3", _EXAMPLE),
            ("moment_bend", "3.12.8.25", _NONE),
        ),
    ),
    Listing(
        "Precast: frames by ACI 318-19; NSR-10",
        (
            ("precast_scope", "16.2; C.16", _NONE),
            ("precast_system", "NSR-10 A.3.1.7, A.1.4.2", _SECONDARY),
            ("seat_length", "16.2.6; C.16.6.2.2", _SECONDARY),
            ("precast_integrity", "16.2.1, 16.2.4; C.16.5.1", _SECONDARY),
            ("precast_special_frame", "18.9; C.21.8", _SECONDARY),
        ),
        ("unchecked_precast.parts", "unchecked_precast.effects"),
    ),
)


def check_precast(joint: PrecastJoint) -> tuple[Check, ...]:
    """Of two opposite seats, the worse."""
    alike: dict[object, list[Check]] = defaultdict(list)
    for check in _every_check(joint):
        unchecked = check.status is CheckStatus.NOT_CHECKED
        alike[check.id, check.part, check.direction, unchecked and (check.out_of_scope, check.notes)].append(check)
    return tuple(check for checks in alike.values() for check in worst(checks))


def _every_check(joint: PrecastJoint) -> Iterator[Check]:
    for bearing in joint.bearings:
        scope = _scope(joint, bearing)
        yield scope
        if scope.out_of_scope:
            continue
        yield from _doubtful_reaction(joint, bearing)
        method = strut_and_tie if joint.code.id == BS else shear_friction
        yield from (
            method.corbel(joint, bearing, bearing.corbel) if bearing.corbel else [method.crushing(joint, bearing)]
        )
        yield from hybrid.tension_anchorage(joint, bearing)
        yield from frames.seat_length(joint, bearing)
        yield from frames.integrity(joint, bearing)
        yield from frames.special_frame(joint, bearing)
        yield from _left_to_the_engineer(joint, bearing)
    yield from frames.system(joint)


def _scope(joint: PrecastJoint, bearing: Bearing) -> Check:
    calc = worksheet(joint, bearing)
    connection = calc.use(bearing.connection)
    concrete = weakest_concrete(worksheet(joint, bearing), joint, bearing, with_beam=True)
    if not connection.covered:
        calc.note("precast.not_covered", face=bearing.face, connection=connection)
    elif joint.code.id == BS and joint.system.density is not Density.NORMAL:
        calc.note("precast.bs_lightweight")
    elif joint.code.id == BS and bearing.corbel and bearing.corbel.interface.value is not Interface.MONOLITHIC:
        calc.note("precast.bs_interface")
    elif not noted_beyond_grades(calc, concrete, joint.materials.fy.value, 690 if joint.code.id == ACI else 550):
        calc.note("precast.covered", face=bearing.face, connection=connection)
        return calc.satisfied("precast_scope", _chapter(joint))
    return calc.not_checked("precast_scope", _chapter(joint), out_of_scope=True)


def _doubtful_reaction(joint: PrecastJoint, bearing: Bearing) -> Iterator[Check]:
    """Half of a simple span's own weight allows for a tee, a hollow or an overhang."""
    framing_beam, reaction, sustained = bearing.beam.shape, bearing.reaction, bearing.sustained
    weight = CONCRETE_WEIGHT * framing_beam.width * framing_beam.depth * bearing.span.value / 2
    used = (reaction, sustained) if joint.code.id == ACI and bearing.bedding.value is Bedding.PAD else (reaction,)
    given = [item.value for item in used if not item.assumed]
    calc = worksheet(joint, bearing)
    if given and min(given) < weight / 2:
        forces = {"reaction": Quantity(min(given), FORCE), "weight": Quantity(weight, FORCE)}
        calc.note("precast.reaction_too_small", face=bearing.face, **forces)
    elif len(given) == 2 and sustained.value > reaction.value:
        forces = {"reaction": Quantity(reaction.value, FORCE), "sustained": Quantity(sustained.value, FORCE)}
        calc.note("precast.sustained_too_large", face=bearing.face, **forces)
    else:
        return
    yield calc.not_checked("corbel_bearing", _chapter(joint), part="reaction")


def _left_to_the_engineer(joint: PrecastJoint, bearing: Bearing) -> Iterator[Check]:
    def unchecked(id: str, note: str) -> Check:
        calc = worksheet(joint, bearing)
        calc.note(note, face=bearing.face)
        return calc.not_checked(id, _chapter(joint))

    if bearing.connection.value is ConnectionType.SEMI_RIGID:
        yield unchecked("connection_moment", "precast.semi_rigid")
    if bearing.dapped:
        yield unchecked("dapped_end", "precast.dapped")


def _chapter(joint: PrecastJoint) -> str:
    return {ACI: "16.2", NSR: "C.16", BS: "5.2, 5.3"}[joint.code.id]
