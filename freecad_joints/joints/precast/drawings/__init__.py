"""The detail of a precast joint: each unlike seat with its corbel, and the joint's cast part if it has one."""

from .detail_key import detail_key
from .sheet import content, figures

__all__ = ["content", "detail_key", "figures"]
