"""The codes for beam-column joints. Each edition is a table of provisions, and `aci_common` has the shared rules."""

from . import aci318_11, aci318_14, aci318_19, aci352_02, aci352_85, nec_15, nsr_10
from .beam_column_code import BeamColumnCode
from .partial_check import failures

__all__ = ["CODES", "FIRST_COMPARED", "BeamColumnCode", "failures"]

# The first is a project's default.
CODES: dict[str, BeamColumnCode] = {
    edition.CODE.id: edition.CODE for edition in (aci352_02, aci352_85, aci318_19, aci318_14, aci318_11, nsr_10, nec_15)
}


FIRST_COMPARED = (aci352_02.CODE.id, aci318_19.CODE.id)
