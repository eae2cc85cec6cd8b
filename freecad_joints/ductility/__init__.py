"""Ductility, from each section to the whole frame. All of it is advisory: see docs/ductility.md."""

from .assessment import Assessment, assess

__all__ = ["Assessment", "assess"]
