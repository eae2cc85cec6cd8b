"""Precast joints: beams that rest on a corbel or on the column."""
