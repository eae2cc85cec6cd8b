"""From members to joints, by geometry alone."""

from .joints import find_joints

__all__ = ["find_joints"]
