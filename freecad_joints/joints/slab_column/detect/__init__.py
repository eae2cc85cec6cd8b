"""The slab round a column: its thickness, free edges, openings and drop, from the slabs' meshes."""

from .floors import Floor, Floors, only_bands

__all__ = ["Floor", "Floors", "only_bands"]
