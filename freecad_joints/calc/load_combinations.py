"""How a code factors and combines loads."""

from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class LoadCombinations:
    """A code's factors on dead, live and earthquake loads."""
