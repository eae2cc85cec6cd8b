"""The stress block and the strength reduction factors of ACI 318."""

from ..calc.concrete_rules import ConcreteRules
from ..mechanics.strength import block_share

__all__ = ["CONCRETE_2019", "block_share", "concrete_before_2019"]

CONCRETE_2019 = ConcreteRules(source="aci318-19", fixed_transition=False)


def concrete_before_2019(source: str) -> ConcreteRules:
    return ConcreteRules(source=source, fixed_transition=True)
