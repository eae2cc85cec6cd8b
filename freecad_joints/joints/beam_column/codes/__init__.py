"""The codes for beam-column joints. Each edition is a table of provisions, and `aci_common` has the shared rules."""

from freecad_joints.calc.code import Code

from ..model import BeamColumnJoint
from . import aci318_11, aci318_14, aci318_19, aci352_02, aci352_85, nec_15, nsr_10
from .partial_check import failures

__all__ = ["CODES", "failures"]

# The first is a project's default.
CODES: dict[str, Code[BeamColumnJoint]] = {
    edition.CODE.id: edition.CODE for edition in (aci352_02, aci352_85, aci318_19, aci318_14, aci318_11, nsr_10, nec_15)
}
