"""The detail of a slab-column joint, and the plans of its critical sections."""

from .detail_key import detail_key
from .lines import bar_lines
from .sheet import content
from .stresses import figures

__all__ = ["bar_lines", "content", "detail_key", "figures"]
