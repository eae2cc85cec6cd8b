"""Finds the seats of precast beams in a model's solids."""
