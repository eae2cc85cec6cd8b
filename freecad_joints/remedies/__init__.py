"""What to change so that joints pass: remedies for one, a design for all, and what sizes alone allow."""

from .advice import Advice, Change, Remedy, remedies
from .allowance import Allowance, allowances
from .building import Design, adopt, design

__all__ = ["Advice", "Allowance", "Change", "Design", "Remedy", "adopt", "allowances", "design", "remedies"]
