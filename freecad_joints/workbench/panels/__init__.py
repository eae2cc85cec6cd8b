"""The docks and dialogs. They know a `Workspace` and Qt, and nothing of FreeCAD."""
