"""Frozen data shared by every layer. Lengths are in mm, forces in N, stresses in MPa."""
