"""What a code says of the strength of concrete sections."""

from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class ConcreteRules:
    """A code's stress block, and the safety factors of a column's strength."""

    source: str  # the id of the code whose factors these are
    fixed_transition: bool
