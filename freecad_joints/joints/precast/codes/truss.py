"""The strut and the tie that carry a corbel's load, for its figure."""

import math
from typing import NamedTuple

from freecad_joints.model.results import CheckStatus

from ..model import Bearing, Corbel, PrecastJoint
from . import shear_friction, strut_and_tie
from .worksheet import BS, weakest_concrete


class Truss(NamedTuple):
    shear_span: float
    effective_depth: float
    load: float
    tension: float
    lever_arm: float | None = None  # None where the corbel is beyond its method, or no strut balances the load
    strut: float = 0.0
    tie: float = 0.0


def truss(joint: PrecastJoint, bearing: Bearing, corbel: Corbel) -> Truss:
    if joint.code.id == BS:
        calc = strut_and_tie.opened(joint, bearing, corbel)
        loads = Truss(calc["a_v"], calc["d"], calc["V_u"], bearing.tension.value)
        if not 0 < calc["a_v"] < calc["d"] or strut_and_tie.strut(calc, joint).status is CheckStatus.FAIL:
            return loads
        next(strut_and_tie.steel(calc, joint, bearing, corbel))
        return loads._replace(lever_arm=calc["z"], strut=calc["F_c"], tie=calc["T"])
    calc = shear_friction.opened(joint, bearing, corbel)
    loads = Truss(calc["a_v"], calc["d"], calc["V_u"], calc["N_uc"])
    shear_friction.moments(calc, weakest_concrete(calc, joint, bearing))
    if calc["a_v"] > calc["d"] or calc["N_uc"] > calc["V_u"] or calc["M_u"] > calc["M_max"]:
        return loads
    # Shear friction has no strut of its own: this one ends at the middle of the flexural stress block.
    z = calc["d"] * (1 + math.sqrt(1 - calc["M_u"] / calc["M_max"])) / 2
    thrust = calc["M_u"] / z
    return loads._replace(lever_arm=z, strut=math.hypot(calc["V_u"], thrust), tie=thrust + calc["N_uc"])
