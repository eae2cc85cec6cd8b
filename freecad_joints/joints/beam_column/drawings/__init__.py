"""The detail of a beam-column joint."""

from .detail_key import detail_key, turn, unturned_key
from .sheet import content, figures

__all__ = ["content", "detail_key", "figures", "turn", "unturned_key"]
