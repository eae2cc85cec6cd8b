"""The name of any code that a check may cite, whatever the kind of joint."""

from . import CODES

_OF_OTHER_KINDS = {
    "aci318-19": "ACI 318-19",
    "aci352.1-89": "ACI 352.1R-89",
    "nsr-10": "NSR-10",
    "bs8110": "BS 8110-1:1997",
}


def code_title(code: str) -> str:
    return CODES[code].title if code in CODES else _OF_OTHER_KINDS[code]
