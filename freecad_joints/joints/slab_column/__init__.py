"""Slab-column joints: a column that carries a slab with no beam between them."""
