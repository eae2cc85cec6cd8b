"""What the panels and the 3D view show, and the work that changes it. Needs Qt, but not FreeCAD."""
