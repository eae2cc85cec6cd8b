"""The detail of a slab-column joint, and the plans of its critical sections."""

from freecad_joints.kinds.presenting import DetailRenderer

from .detail_key import detail_key
from .lines import bar_lines
from .sheet import content
from .stresses import figures

RENDERER = DetailRenderer(content=content, figures=figures, detail_key=detail_key, report_scale=50)

__all__ = ["RENDERER", "bar_lines", "content", "detail_key", "figures"]
