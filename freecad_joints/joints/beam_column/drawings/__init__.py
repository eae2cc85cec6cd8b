"""The detail of a beam-column joint."""

from freecad_joints.kinds.presenting import DetailRenderer

from .detail_key import detail_key, turn, unturned_key
from .sheet import content, figures

RENDERER = DetailRenderer(content=content, figures=figures, detail_key=detail_key, turn=turn)

__all__ = ["RENDERER", "content", "detail_key", "figures", "turn", "unturned_key"]
