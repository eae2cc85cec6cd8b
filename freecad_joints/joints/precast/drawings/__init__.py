"""The detail of a precast joint: each unlike seat with its corbel, and the joint's cast part if it has one."""

from freecad_joints.kinds.presenting import DetailRenderer

from .detail_key import detail_key
from .sheet import content, figures

RENDERER = DetailRenderer(content=content, figures=figures, detail_key=detail_key, report_scale=20)

__all__ = ["RENDERER", "content", "detail_key", "figures"]
