"""What to change so that joints pass: remedies for one, a design for all, and what sizes alone allow.

`problem` states a joint as values, variables and costs, `revisions` holds the changes that suit any column or
beam, and `search` finds the cheapest that pass. Each kind of joint adds its own through `kinds.remedying`.
"""

from .advice import Advice, Remedy, find_remedies
from .allowance import Allowance, allowances
from .building import Design, adopt, design
from .changes import Change

__all__ = ["Advice", "Allowance", "Change", "Design", "Remedy", "adopt", "allowances", "design", "find_remedies"]
