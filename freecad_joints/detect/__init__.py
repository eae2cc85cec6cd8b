"""From members to joints, by geometry alone."""

from .sites import Found, find_sites

__all__ = ["Found", "find_sites"]
