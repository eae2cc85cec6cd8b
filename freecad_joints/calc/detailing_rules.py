"""What a code says of how bars are spaced and bent."""

from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class DetailingRules:
    """A code's clear spacings, bends, hooks and confined zones."""
