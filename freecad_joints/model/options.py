"""The engineer's choices where a code leaves one."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Options:
    """None leaves the choice to the code."""

    alpha: float | None = None
