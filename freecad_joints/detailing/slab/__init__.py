"""The detail of a slab-column joint, and the plans of its critical sections."""

from .sheet import content, likeness
from .stresses import figures

__all__ = ["content", "figures", "likeness"]
