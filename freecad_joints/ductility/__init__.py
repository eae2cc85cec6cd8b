"""Ductility, from each section to the whole frame. All of it is advisory: see docs/ductility.md."""

from .assessment import Assessment, Deferred, assess

__all__ = ["Assessment", "Deferred", "assess"]
