"""Finds the joints among a building's members, by geometry alone. Each kind's `Detector` says which are its own."""

from .joints import DetectedJoints, find_joints

__all__ = ["DetectedJoints", "find_joints"]
