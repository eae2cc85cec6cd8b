"""From members to joints, by geometry alone."""

from .sites import find_sites

__all__ = ["find_sites"]
