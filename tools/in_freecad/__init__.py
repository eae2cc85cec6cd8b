"""Starts the real FreeCAD, and works its window as a user does."""
