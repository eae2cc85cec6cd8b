"""Beam-column joints that are cast in place."""
