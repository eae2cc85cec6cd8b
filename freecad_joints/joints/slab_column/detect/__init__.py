"""Finds slab-column joints, and measures the slab's thickness, free edges, openings and drop from its mesh."""
