"""The strengths, covers and bars that the model itself gives each joint: see docs/models.md."""

from .values import Modelled

__all__ = ["Modelled"]
