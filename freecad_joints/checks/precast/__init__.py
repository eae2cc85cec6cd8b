"""Precast connections: corbels, seats, the anchorage of hybrid joints, and the limits on precast frames."""

from collections import defaultdict
from collections.abc import Iterator

from ...model.precast import Bearing, ConnectionType, Density, PrecastJoint
from ...model.results import Check, CheckStatus, JointResult
from .. import check_joint
from ..common.calculation import worst
from . import frames, hybrid, shear_friction, strut_and_tie
from .shear_friction import FRICTION
from .worksheet import ACI, BS, CODES, NSR, worksheet

__all__ = ["ACI", "BS", "CODES", "FRICTION", "NSR", "check_precast"]


def check_precast(joint: PrecastJoint) -> JointResult:
    """Of two opposite seats, the worse. Beams that act as monolithic get the beam-column checks too."""
    alike: dict[object, list[Check]] = defaultdict(list)
    for check in _every_check(joint):
        unchecked = check.status is CheckStatus.NOT_CHECKED
        alike[check.id, check.part, check.direction, unchecked and (check.out_of_scope, check.notes)].append(check)
    own = tuple(check for checks in alike.values() for check in worst(checks))
    return JointResult(joint.site, joint.cast, own + (check_joint(joint.cast).checks if joint.cast else ()), joint)


def _every_check(joint: PrecastJoint) -> Iterator[Check]:
    for bearing in joint.bearings:
        scope = _scope(joint, bearing)
        yield scope
        if scope.out_of_scope:
            continue
        method = strut_and_tie if joint.code == BS else shear_friction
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
    if not connection.covered:
        calc.note("precast.not_covered", face=bearing.face, connection=connection)
    elif joint.code == BS and joint.system.density is not Density.NORMAL:
        calc.note("precast.bs_lightweight")
    else:
        calc.note("precast.covered", face=bearing.face, connection=connection)
        return calc.satisfied("precast_scope", _chapter(joint))
    return calc.not_checked("precast_scope", _chapter(joint), out_of_scope=True)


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
    return {ACI: "16.2", NSR: "C.16", BS: "5.2, 5.3"}[joint.code]
