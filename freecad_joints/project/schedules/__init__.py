"""Schedules of columns and beams, in spreadsheets. Each row becomes a rule."""

from .reading import Schedule, embedded, read_schedules

__all__ = ["Schedule", "embedded", "read_schedules"]
