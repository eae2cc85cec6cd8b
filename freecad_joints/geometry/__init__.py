"""Geometry that knows nothing of concrete: points and polygons in plan, and a spatial index."""
