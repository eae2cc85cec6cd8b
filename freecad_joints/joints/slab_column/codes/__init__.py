"""The codes for slab-column joints: a package for each edition, and `aci_common` for what those of ACI share."""

from . import aci318_19, aci352_1_89

CODES = (aci318_19.CODE, aci352_1_89.CODE)  # the first is the default
