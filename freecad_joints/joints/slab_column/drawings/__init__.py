"""The detail of a slab-column joint, and the plans of its critical sections."""

from .sheet import bar_lines, content, detail_key
from .stresses import figures

__all__ = ["bar_lines", "content", "detail_key", "figures"]
