"""The codes for precast joints. Each is a `PrecastCode`, declared in the module `code` of its own package."""

from .aci318_19.code import CODE as ACI_318_19
from .bs8110.code import CODE as BS_8110
from .common.truss import truss
from .nsr_10.code import CODE as NSR_10
from .precast_code import PrecastCode

__all__ = ["CODES", "PrecastCode", "truss"]

# The first is the default.
CODES = {code.id: code for code in (ACI_318_19, NSR_10, BS_8110)}
